<script lang="ts">
  import Notice from './Notice.svelte';

  interface Props {
    notes: readonly string[];
    tone?: 'info' | 'warn' | 'bad';
  }
  let { notes, tone = 'info' }: Props = $props();
</script>

{#if notes.length > 0}
  <Notice {tone}>
    {#each notes as note, index (index)}<p>{note}</p>{/each}
  </Notice>
{/if}

<style>
  p + p {
    margin-top: 4px;
  }
</style>
