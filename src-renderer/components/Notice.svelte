<script lang="ts">
  import { CircleAlert, Info, TriangleAlert } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  const ICONS = { info: Info, warn: TriangleAlert, bad: CircleAlert };

  let { tone, children }: { tone: keyof typeof ICONS; children: Snippet } = $props();
  const Icon = $derived(ICONS[tone]);
</script>

<div class="notice {tone}" role={tone === 'bad' ? 'alert' : 'status'}>
  <span class="icon"><Icon size={16} /></span>
  <div class="body">{@render children()}</div>
</div>

<style>
  .notice {
    display: flex;
    gap: 10px;
    padding: 10px 14px;
    border-radius: var(--radius);
    background: var(--accent-soft);
    --tone: var(--accent);
  }
  .warn {
    background: var(--warn-soft);
    --tone: var(--warn);
  }
  .bad {
    background: var(--bad-soft);
    --tone: var(--bad);
  }
  .icon {
    display: flex;
    padding-top: 1px;
    color: var(--tone);
  }
  .body {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
    font-variant-numeric: normal;
  }
</style>
