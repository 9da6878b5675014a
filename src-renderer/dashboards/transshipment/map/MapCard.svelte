<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ChartSpec } from '../../../../charts/spec.ts';
  import type { Row } from '../../../../solver/core/table.ts';
  import ChartFooter from '../../../charts/ChartFooter.svelte';
  import PicturePart from '../../../charts/PicturePart.svelte';
  import Card from '../../../components/Card.svelte';
  import { format } from '../../../lib/locale.ts';
  import { averageAmount, onePlace } from '../../../../charts/transshipment/network.ts';
  import type { Flow, Hub, Places } from '../../../../charts/transshipment/network.ts';
  import { labelsOf, MAP_KEYS, sceneOf } from '../../../../charts/transshipment/map/scene.ts';
  import type { Site } from '../../../../charts/transshipment/map/scene.ts';
  import Viewport from './Viewport.svelte';

  interface Props {
    places: readonly Row[];
    flows: readonly Flow[];
    hubs: readonly Hub[];
    unit: string | undefined;
    actions: Snippet;
    onpick: (places: Places) => void;
  }
  let { places, flows, hubs, unit, actions, onpick }: Props = $props();

  const { sites, lanes, missing } = $derived(sceneOf(places, flows, hubs));
  const amount = $derived(averageAmount(format, unit));
  const hint = $derived(
    missing > 0
      ? `Not shown: ${format.count(missing, 'place')} without coordinates.`
      : 'Drag to move. Click a place for its flows.',
  );
  /** The open hub under the pointer, whose lanes stand out. */
  let pointed = $state<string>();

  const isOpenHub = ({ kind, hub }: Site): boolean => kind === 'facility' && hub !== undefined;

  async function picture(): Promise<ChartSpec> {
    const { mapSpec } = await import('../../../../charts/transshipment/map/chart.ts');
    return mapSpec({ sites, lanes, missing }, format);
  }

  function describe({ kind, name, quantity, hub }: Site): string {
    if (kind === 'origin') return `${name} sends ${amount(quantity)}`;
    if (kind === 'destination') return `${name} receives ${amount(quantity)}`;
    return hub ? `${name} handles ${amount(quantity)}` : `${name} stays closed`;
  }
</script>

<Card title="Map" {hint} {actions}>
  <Viewport
    fitTo={sites}
    label="A map of the origins, hubs and destinations, and the flows between them"
  >
    {#snippet content(scale)}
      {#each lanes as { end, place, hub, width }, index (index)}
        <line
          class:faded={pointed !== undefined && pointed !== hub.id}
          x1={hub.x * scale}
          y1={hub.y * scale}
          x2={place.x * scale}
          y2={place.y * scale}
          style:stroke={end === 'origin' ? 'var(--muted)' : hub.hub?.colour}
          stroke-width={width}
        />
      {/each}
      {#each sites as site (site.id)}
        {@const r = site.radius}
        <!-- The lists and tables around the map offer the same rows to the keyboard. -->
        <g
          class="site {site.kind}"
          role="presentation"
          transform="translate({site.x * scale} {site.y * scale})"
          style:--colour={site.hub?.colour}
          onclick={() => onpick(onePlace(site.kind, site.name))}
          onpointerenter={() => (pointed = isOpenHub(site) ? site.id : undefined)}
          onpointerleave={() => (pointed = undefined)}
        >
          <title>{describe(site)}</title>
          {#if site.kind === 'origin'}
            <path d="M0,{-r - 1} {r},{r - 2} {-r},{r - 2}Z" />
          {:else if isOpenHub(site)}
            <path d="M0,{-r - 1} {r + 1},0 0,{r + 1} {-r - 1},0Z" />
          {:else}
            <circle {r} />
          {/if}
        </g>
      {/each}
      {#each labelsOf(sites, scale) as { site, at } (site.id)}
        <text class:hub={site.kind === 'facility'} x={at.x} y={at.y}>{site.name}</text>
      {/each}
    {/snippet}
  </Viewport>
  <ChartFooter keys={MAP_KEYS} />
  <PicturePart spec={picture} />
</Card>

<style>
  line {
    stroke-linecap: round;
    stroke-opacity: 0.55;
  }
  .faded {
    stroke-opacity: 0.08;
  }
  .site {
    stroke: var(--surface);
    cursor: pointer;
  }
  .destination {
    fill: var(--colour, var(--muted));
    fill-opacity: 0.8;
    stroke-width: 0.6;
  }
  .origin {
    fill: var(--text);
  }
  .facility path {
    fill: var(--colour);
    stroke: var(--text);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .facility circle {
    fill: var(--surface);
    stroke: var(--muted);
    stroke-width: 1.5;
  }
  text {
    fill: var(--muted);
    stroke: var(--surface);
    stroke-width: 3;
    stroke-linejoin: round;
    paint-order: stroke;
    font-size: 11px;
    text-anchor: middle;
    dominant-baseline: central;
    pointer-events: none;
  }
  .hub {
    fill: var(--text);
    font-size: 12px;
    font-weight: 620;
  }
</style>
