<!-- @component Says why a card has nothing to show. -->
<script lang="ts">
  import { CircleDashed, LoaderCircle } from '@lucide/svelte';

  let { reason, pending = false }: { reason: string; pending?: boolean } = $props();
</script>

<p class="row muted">
  {#if pending}<LoaderCircle size={15} class="spin" />{:else}<CircleDashed size={15} />{/if}
  {reason}
</p>

<style>
  p {
    flex: auto;
    margin: 0 14px 14px;
    padding: 12px;
    border-radius: 6px;
    background: var(--page);
    font-size: 12px;
  }
</style>
