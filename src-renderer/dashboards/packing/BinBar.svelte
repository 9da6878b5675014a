<!-- @component One bin as a bar: a segment for each item, and the unused room left blank. -->
<script lang="ts">
  import { sumOf } from '../../../solver/core/arithmetic.ts';
  import { format } from '../../lib/locale.ts';
  import type { Content, Layout } from './layouts.ts';

  interface Props {
    layout: Layout;
    unit: string | undefined;
    /** The item under the pointer, in this bin or another. */
    highlighted: string | null;
    onhover: (item: string | null) => void;
  }
  let { layout, unit, highlighted, onhover }: Props = $props();

  const MOST_SEGMENTS = 40;
  const shown = $derived(layout.contents.slice(0, MOST_SEGMENTS));
  const rest = $derived(layout.contents.slice(MOST_SEGMENTS));

  function shareOf(contents: readonly Content[]): string {
    return `${(100 * sumOf(contents, ({ size, quantity }) => size * quantity)) / layout.capacity}%`;
  }

  function labelOf({ item, quantity }: Content): string {
    return quantity > 1 ? `${format.number(quantity)} × ${item}` : item;
  }
</script>

<span class="bar">
  {#each shown as content (content.item)}
    <span
      class="segment"
      class:highlighted={content.item === highlighted}
      class:divided={content.quantity > 1 && content.quantity <= 30}
      style:width={shareOf([content])}
      style:--pieces={content.quantity}
      title="{labelOf(content)}, {format.number(content.size, unit)} each"
      role="presentation"
      onpointerenter={() => onhover(content.item)}
      onpointerleave={() => onhover(null)}
    >
      <span class="label clipped">{labelOf(content)}</span>
    </span>
  {/each}
  {#if rest.length > 0}
    <span class="segment" style:width={shareOf(rest)}>
      <span class="label clipped">{format.count(rest.length, 'more item')}</span>
    </span>
  {/if}
</span>

<style>
  .bar {
    display: flex;
    width: var(--length);
    height: 26px;
    overflow: hidden;
    border-radius: 4px;
    background: repeating-linear-gradient(135deg, var(--line) 0 1px, transparent 1px 5px);
    outline: 1px solid color-mix(in srgb, var(--colour) 55%, var(--surface));
  }
  .segment {
    flex: none;
    container-type: inline-size;
    background-color: color-mix(in srgb, var(--colour) 38%, var(--surface));
    box-shadow: inset -1.5px 0 var(--surface);
  }
  .segment:nth-child(even) {
    background-color: color-mix(in srgb, var(--colour) 24%, var(--surface));
  }
  .segment.highlighted {
    background-color: color-mix(in srgb, var(--colour) 72%, var(--surface));
  }
  /* A tick at the foot of the bar between pieces of one item. */
  .divided {
    background-image: linear-gradient(to left, var(--surface) 1.5px, transparent 1.5px);
    background-position: bottom left;
    background-repeat: repeat-x;
    background-size: calc(100% / var(--pieces)) 5px;
  }
  .label {
    display: block;
    padding: 0 5px;
    font-size: 11px;
    font-variant-numeric: normal;
    line-height: 25px;
  }
  @container (width < 38px) {
    .label {
      display: none;
    }
  }
</style>
