<script lang="ts">
  import { X } from '@lucide/svelte';

  let { label, onclear }: { label: string; onclear: () => void } = $props();
</script>

<button class="row" onclick={onclear} aria-label="Clear filter: {label}">
  <span class="clipped">{label}</span>
  <X size={13} />
</button>

<style>
  button {
    gap: 4px;
    max-width: 240px;
    padding: 2px 6px 2px 10px;
    border-radius: 99px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 12px;
    font-weight: 560;
  }
</style>
