<script lang="ts" generics="Shown extends Layout">
  import type { Snippet } from 'svelte';
  import { binsSpec } from '../../../charts/packing/bins.ts';
  import { largestOf } from '../../../solver/core/arithmetic.ts';
  import type { Colours } from '../../../charts/style.ts';
  import { addToPicture } from '../../charts/saving.svelte.ts';
  import VirtualList from '../../components/VirtualList.svelte';
  import { format } from '../../lib/locale.ts';
  import BinBar from './BinBar.svelte';
  import { extentOf, nameOfBins } from '../../../charts/packing/layouts.ts';
  import type { Layout } from '../../../charts/packing/layouts.ts';
  import type { ShownResource } from '../../../charts/packing/resources.ts';

  interface Props {
    layouts: readonly Shown[];
    colours: Colours;
    resources: readonly ShownResource[];
    /** The one that the bars show. */
    resource: ShownResource;
    onpick: (layout: Shown) => void;
    /** A further column, after the name. */
    remark?: Snippet<[Shown]>;
  }
  let { layouts, colours, resources, resource, onpick, remark }: Props = $props();

  let highlighted = $state<string | null>(null);
  const longest = $derived(largestOf(layouts, ({ usages }) => extentOf(usages[resource.index])));

  addToPicture(() => binsSpec(layouts, resource, colours));

  function fillText(fill: number | null): string {
    return fill === null ? '–' : format.percent(fill);
  }

  function fillsOf({ usages }: Layout): string {
    return resources
      .map(({ label, index }) => `${label}: ${fillText(usages[index].fill)}`)
      .join('\n');
  }
</script>

<VirtualList items={layouts} rowHeight={44}>
  {#snippet row(layout)}
    {@const usage = layout.usages[resource.index]}
    <div role="listitem">
      <button
        class:remarked={remark}
        style:--colour={colours(layout.type)}
        style:--length="{(100 * extentOf(usage)) / (longest || 1)}%"
        onclick={() => onpick(layout)}
      >
        <span class="name">
          <span class="clipped" title={layout.type}>
            <b>{format.number(layout.bins.length)} ×</b>
            {layout.type}
          </span>
          <small class="muted clipped">{nameOfBins(layout)}</small>
        </span>
        {#if remark}<span>{@render remark(layout)}</span>{/if}
        <BinBar {layout} {resource} {highlighted} onhover={(item) => (highlighted = item)} />
        <span class="numeric">
          <span>{fillText(usage.fill)}</span>
          <small class="muted clipped">{format.number(usage.load, resource.unit)}</small>
        </span>
        {#if resources.length > 1}
          <span class="gauges" role="img" aria-label={fillsOf(layout)} title={fillsOf(layout)}>
            {#each layout.usages as { fill }, index (index)}
              <span class:shown={index === resource.index} style:--fill="{100 * (fill ?? 0)}%"
              ></span>
            {/each}
          </span>
        {/if}
      </button>
    </div>
  {/snippet}
</VirtualList>

<style>
  button {
    display: grid;
    grid-template-columns: 158px minmax(0, 1fr) 70px;
    grid-auto-flow: column;
    grid-auto-columns: max-content;
    align-items: center;
    gap: 10px;
    width: 100%;
    height: 100%;
    padding: 0 6px 0 14px;
    border-top: 1px solid var(--line);
    outline-offset: -2px;
    line-height: 1.25;
    text-align: left;
  }
  .remarked {
    grid-template-columns: 158px 132px minmax(0, 1fr) 70px;
  }
  button:hover {
    background: var(--page);
  }
  .name,
  .numeric {
    display: grid;
  }
  .name {
    padding-left: 8px;
    border-left: 3px solid var(--colour);
    font-size: 12.5px;
    font-variant-numeric: normal;
  }
  .gauges {
    display: flex;
    gap: 2px;
    height: 26px;
  }
  .gauges span {
    --ink: color-mix(in srgb, var(--colour) 45%, var(--surface));
    width: 5px;
    border-radius: 1.5px;
    background: linear-gradient(to top, var(--ink) var(--fill), var(--line) var(--fill));
  }
  .gauges .shown {
    --ink: var(--colour);
  }
  b {
    font-weight: 640;
  }
  small {
    font-size: 11px;
  }
</style>
