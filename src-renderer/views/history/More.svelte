<script lang="ts">
  import { format } from '../../lib/locale.ts';

  let { count }: { count: number } = $props();
</script>

{#if count > 0}<p class="muted">and {format.number(count)} more</p>{/if}

<style>
  p {
    padding: 7px 14px;
    border-top: 1px solid var(--line);
  }
</style>
