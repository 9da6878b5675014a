<!-- @component The mark by which a comparison knows one of its two plans. -->
<script lang="ts">
  import { LETTERS } from './wording.ts';

  let { side }: { side: keyof typeof LETTERS } = $props();
</script>

<span class={side}>{LETTERS[side]}</span>

<style>
  span {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 20px;
    height: 20px;
    border-radius: 5px;
    background: var(--line);
    color: var(--text);
    font-size: 12px;
    font-weight: 650;
  }
  .after {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
