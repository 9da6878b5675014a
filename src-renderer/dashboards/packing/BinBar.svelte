<!-- @component One bin as a bar: a segment for each item, and the unused room left blank. -->
<script lang="ts">
  import { sumOf } from '../../../solver/core/arithmetic.ts';
  import { format } from '../../lib/locale.ts';
  import { extentOf } from '../../../charts/packing/layouts.ts';
  import type { Content, Layout } from '../../../charts/packing/layouts.ts';
  import type { ShownResource } from '../../../charts/packing/resources.ts';

  interface Props {
    layout: Layout;
    resource: ShownResource;
    /** The item under the pointer, in this bin or another. */
    highlighted: string | null;
    onhover: (item: string | null) => void;
  }
  let { layout, resource, highlighted, onhover }: Props = $props();

  const MOST_SEGMENTS = 40;
  const usage = $derived(layout.usages[resource.index]);
  const contents = $derived(layout.contents.filter((content) => sizeOf(content) > 0));
  const shown = $derived(contents.slice(0, MOST_SEGMENTS));
  const rest = $derived(contents.slice(MOST_SEGMENTS));

  function sizeOf({ sizes }: Content): number {
    return sizes[resource.index];
  }

  function shareOf(some: readonly Content[]): string {
    return `${(100 * sumOf(some, (content) => sizeOf(content) * content.quantity)) / extentOf(usage)}%`;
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
      title="{labelOf(content)}, {format.number(sizeOf(content), resource.unit)} each"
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
  {#if layout.minFill > 0 && usage.fill !== null}
    <span
      class="mark"
      style:left="{100 * layout.minFill}%"
      title="Least fill: {format.percent(layout.minFill)}{layout.usages.length > 1
        ? ', in any one resource'
        : ''}"
    ></span>
  {/if}
</span>

<style>
  .bar {
    position: relative;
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
  /* A notch at the top and at the foot, which leaves the label between them readable. */
  .mark {
    position: absolute;
    inset-block: 0;
    box-sizing: border-box;
    border: 4px solid transparent;
    border-block-color: color-mix(in srgb, var(--colour) 65%, var(--text));
    translate: -50%;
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
