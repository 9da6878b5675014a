<!-- @component How full a bin is, as a short bar and a figure. -->
<script lang="ts">
  import { format } from '../../lib/locale.ts';

  let { fill, colour = 'var(--accent)' }: { fill: number | null; colour?: string } = $props();
  const isOver = $derived(fill === null || fill > 1);
</script>

<span class="row" class:over={isOver}>
  <span class="track">
    <span style:width="{100 * Math.min(fill ?? 1, 1)}%" style:--colour={colour}></span>
  </span>
  <span class="numeric">{fill === null ? 'Over' : format.percent(fill)}</span>
</span>

<style>
  .row {
    flex: none;
    gap: 4px;
  }
  .track {
    display: flex;
    width: 56px;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }
  .track span {
    background: var(--colour);
  }
  .numeric {
    width: 48px;
  }
  .over {
    color: var(--bad);
    font-weight: 600;
  }
  .over .track span {
    background: var(--bad);
  }
</style>
