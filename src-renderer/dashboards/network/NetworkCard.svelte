<script lang="ts">
  import type { Snippet } from 'svelte';
  import { layoutOf } from '../../../charts/network/map/layout.ts';
  import { networkKeys, NODE_RADIUS, pathOf, sceneOf } from '../../../charts/network/map/scene.ts';
  import type { Stroke } from '../../../charts/network/map/scene.ts';
  import {
    describeFocus,
    handoversOf,
    rowsOfLanes,
    rowsOfOutsourcing,
  } from '../../../charts/network/plan.ts';
  import type { Focus, Lane } from '../../../charts/network/plan.ts';
  import type { ChartSpec } from '../../../charts/spec.ts';
  import { averageAmount } from '../../../charts/transshipment/network.ts';
  import ChartFooter from '../../charts/ChartFooter.svelte';
  import PicturePart from '../../charts/PicturePart.svelte';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import Viewport from '../transshipment/map/Viewport.svelte';

  interface Props extends Pick<DashboardProps, 'result' | 'showRows'> {
    lanes: readonly Lane[];
    focus: Focus;
    isAverage: boolean;
    actions: Snippet;
  }
  let { result, lanes, focus, isAverage, actions, showRows }: Props = $props();

  const { tables } = $derived(result);
  const layout = $derived(layoutOf(tables));
  const network = $derived({ layout, lanes, handovers: handoversOf(tables, focus) });
  const amount = $derived(averageAmount(format, result.units.measure));
  const keys = $derived(networkKeys(isAverage));
  const hint = $derived(
    layout.unplaced > 0
      ? `No map: ${format.count(layout.unplaced, 'node')} without coordinates.`
      : 'Click a lane for its flows.',
  );
  /** The node under the pointer, whose lanes stand out. */
  let pointed = $state<string>();

  const touches = ({ from, to }: Pick<Lane, 'from' | 'to'>, node: string): boolean =>
    from === node || to === node;
  const isFaded = (ends: Pick<Lane, 'from' | 'to'>): boolean =>
    pointed !== undefined && !touches(ends, pointed);
  const showLane = (lane: Lane): void => showRows(rowsOfLanes(lane.name, [lane], focus));

  function showNode(name: string): void {
    showRows(
      rowsOfLanes(
        name,
        lanes.filter((lane) => touches(lane, name)),
        focus,
      ),
    );
  }

  function describe({ name, load, ownLoad, capacity }: Lane): string {
    const limit = capacity < Infinity ? ` of ${amount(capacity)}` : '';
    const own = focus.commodity === undefined ? '' : `; ${focus.commodity} has ${amount(ownLoad)}`;
    return `${name} carries ${amount(load)}${limit}${own}`;
  }

  async function picture(): Promise<ChartSpec> {
    const { networkSpec } = await import('../../../charts/network/map/chart.ts');
    return networkSpec(network, describeFocus(focus, tables), keys);
  }
</script>

{#snippet arrowed({ curve, width, colour, arrow }: Stroke)}
  <path class="target" d={pathOf(curve)} />
  <path class="line" d={pathOf(curve)} style:stroke="var(--{colour})" stroke-width={width} />
  <polygon points={arrow.join(' ')} style:fill="var(--{colour})" />
{/snippet}

<Card title="The network" {hint} {actions}>
  <Viewport
    fitTo={layout.sites}
    isMap={layout.isMap}
    label="The nodes, the lanes between them and their loads"
  >
    {#snippet content(scale)}
      {@const { closed, open, outsourced, nodes } = sceneOf(network, scale)}
      <!-- The tables below offer the same rows to the keyboard. -->
      {#each closed as { lane, curve } (lane.arc)}
        <g
          class="closed"
          class:faded={isFaded(lane)}
          role="presentation"
          onclick={() => showLane(lane)}
        >
          <title>{lane.name} is not contracted</title>
          <path class="target" d={pathOf(curve)} />
          <path class="line" d={pathOf(curve)} />
        </g>
      {/each}
      {#each outsourced as stroke (stroke.handover.commodity)}
        {@const { commodity, quantity } = stroke.handover}
        <g
          class="outsourced"
          class:faded={isFaded(stroke.handover)}
          role="presentation"
          onclick={() => showRows(rowsOfOutsourcing({ ...focus, commodity }))}
        >
          <title>{commodity}: {amount(quantity)} outsourced</title>
          {@render arrowed(stroke)}
        </g>
      {/each}
      {#each open as stroke (stroke.lane.arc)}
        {@const { lane, curve, casing } = stroke}
        <g
          class="lane"
          class:faded={isFaded(lane)}
          class:idle={lane.ownLoad === 0}
          role="presentation"
          onclick={() => showLane(lane)}
        >
          <title>{describe(lane)}</title>
          <path class="casing" d={pathOf(curve)} stroke-width={casing} />
          {@render arrowed(stroke)}
        </g>
      {/each}
      {#each nodes as { name, x, y, isServed } (name)}
        <circle
          class:served={isServed}
          role="presentation"
          cx={x}
          cy={y}
          r={NODE_RADIUS}
          onclick={() => showNode(name)}
          onpointerenter={() => (pointed = name)}
          onpointerleave={() => (pointed = undefined)}
        >
          <title>{name}</title>
        </circle>
      {/each}
      {#each nodes as { name, label } (name)}
        {#if label}<text x={label.x} y={label.y}>{name}</text>{/if}
      {/each}
    {/snippet}
  </Viewport>
  <ChartFooter {keys} />
  <PicturePart spec={picture} />
</Card>

<style>
  g,
  circle {
    cursor: pointer;
  }
  path {
    fill: none;
  }
  .target {
    stroke: transparent;
    stroke-width: 8;
  }
  .closed .line {
    stroke: var(--muted);
    stroke-opacity: 0.2;
  }
  .closed:hover .line {
    stroke-opacity: 0.8;
  }
  .outsourced .line {
    stroke-dasharray: 5 3;
  }
  .casing {
    stroke: var(--tint);
    stroke-opacity: 0.7;
  }
  .lane:hover .casing {
    stroke-opacity: 1;
  }
  .idle {
    opacity: 0.45;
  }
  .faded {
    opacity: 0.12;
  }
  circle {
    fill: var(--surface);
    stroke: var(--muted);
    stroke-width: 2;
  }
  .served {
    stroke: var(--text);
  }
  text {
    fill: var(--text);
    stroke: var(--surface);
    stroke-width: 3;
    stroke-linejoin: round;
    paint-order: stroke;
    font-size: 12px;
    font-weight: 620;
    text-anchor: middle;
    dominant-baseline: central;
    pointer-events: none;
  }
</style>
