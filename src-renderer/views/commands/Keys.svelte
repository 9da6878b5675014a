<script lang="ts">
  import { keyCaps } from './shortcuts.ts';

  let { shortcut }: { shortcut: string } = $props();
</script>

<span>
  {#each keyCaps(shortcut) as cap (cap)}<kbd>{cap}</kbd>{/each}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    gap: 3px;
  }
  kbd {
    min-width: 20px;
    padding: 0 5px;
    border: 1px solid var(--line-strong);
    border-radius: 4px;
    background: var(--surface);
    color: var(--muted);
    font: 11.5px/18px var(--font);
    text-align: center;
  }
</style>
