<script lang="ts">
  import type { DraftProgress } from './draft.svelte.ts';

  let { label, share }: DraftProgress = $props();
  const percent = $derived(Math.round(100 * share));
</script>

<div class="panel">
  <p class="row">
    <span class="clipped spacer" role="status">{label}…</span>
    <span class="muted">{percent}%</span>
  </p>
  <div class="track" role="progressbar" aria-label="Import" aria-valuenow={percent}>
    <div class="done" style:scale="{share} 1"></div>
  </div>
</div>

<style>
  .panel {
    padding: 12px 14px 16px;
  }
  .track {
    height: 6px;
    margin-top: 8px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }
  .done {
    height: 100%;
    background: var(--accent);
    transform-origin: left;
    transition: scale 0.15s linear;
  }
</style>
