<!-- @component Each open hub's throughput, between its limits. All are drawn to one scale. -->
<script lang="ts">
  import { throughputSpec } from '../../../charts/transshipment/throughput.ts';
  import { largestOf } from '../../../solver/core/arithmetic.ts';
  import ChartFooter from '../../charts/ChartFooter.svelte';
  import type { Key } from '../../../charts/keys.ts';
  import PicturePart from '../../charts/PicturePart.svelte';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import HubName from './HubName.svelte';
  import { averageAmount } from '../../../charts/transshipment/network.ts';
  import type { Hub } from '../../../charts/transshipment/network.ts';

  interface Props {
    hubs: readonly Hub[];
    unit: string | undefined;
    onpick: (hub: string) => void;
  }
  let { hubs, unit, onpick }: Props = $props();

  const open = $derived(hubs.filter(({ isOpen }) => isOpen));
  const amount = $derived(averageAmount(format, unit));
  const varies = $derived(open.some(({ low, high }) => low < high));
  // A limit that is far out of reach runs off the scale, rather than flatten every bar.
  const scale = $derived(
    Math.min(
      largestOf(open, ({ max, high }) => (max < Infinity ? max : high)),
      3 * largestOf(open, ({ high }) => high),
    ) || 1,
  );
  const keys = $derived(
    [
      varies && { label: 'Lowest to highest', mark: 'line', colour: 'text' },
      open.some(({ min }) => min > 0) && {
        label: 'Least allowed',
        mark: 'triangle',
        colour: 'muted',
      },
      open.some(({ max }) => max < Infinity) && {
        label: 'Most allowed',
        mark: 'shade',
        colour: 'muted',
      },
    ].filter((key) => key !== false) as Key[],
  );

  const along = (quantity: number): string => `${100 * Math.min(1, quantity / scale)}%`;

  function describe({ low, high, min, max }: Hub): string {
    const carried = low < high ? `${amount(low)} to ${amount(high)}` : amount(high);
    const most = max < Infinity ? `at most ${format.number(max, unit)}` : 'with no upper limit';
    return `Carries ${carried}. Allowed: at least ${format.number(min, unit)}, ${most}.`;
  }
</script>

<Card title="Throughput" hint="{varies ? 'On average. ' : ''}Click a hub for its flows.">
  <ul>
    {#each open as hub (hub.name)}
      {@const { name, colour, throughput, low, high, min, max } = hub}
      <li>
        <HubName {name} {colour} {onpick} />
        <div class="gauge" role="img" aria-label={describe(hub)} title={describe(hub)}>
          {#if max < Infinity}<span class="most" style:width={along(max)}></span>{/if}
          <span class="mean" style:width={along(throughput)} style:background={colour}></span>
          {#if low < high}<span
              class="range"
              style:left={along(low)}
              style:width={along(high - low)}
            ></span>{/if}
          {#if min > 0}<span class="least" style:left={along(min)}></span>{/if}
        </div>
        <span class="numeric">{amount(throughput)}</span>
        <span class="numeric muted" title="Of its most throughput">
          {#if max > 0 && max < Infinity}{format.percent(throughput / max)}{/if}
        </span>
      </li>
    {/each}
  </ul>
  <ChartFooter {keys} />
  <PicturePart spec={() => throughputSpec(hubs, unit, format)} />
</Card>

<style>
  ul {
    display: grid;
    grid-template-columns: fit-content(32%) minmax(0, 1fr) auto auto;
    column-gap: 10px;
    max-height: 272px;
    margin-bottom: 6px;
    padding: 0 14px;
    overflow: auto;
    scrollbar-width: thin;
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
    height: 26px;
  }
  .gauge {
    position: relative;
    height: 12px;
  }
  .gauge span {
    position: absolute;
  }
  .most,
  .mean {
    height: 100%;
    border-radius: 2px;
  }
  .most {
    background: var(--muted);
    opacity: 0.2;
  }
  .range {
    top: 2px;
    height: 8px;
    border-inline: 1px solid var(--text);
    background: linear-gradient(var(--text) 0 0) center / 100% 1.5px no-repeat;
  }
  .least {
    top: 100%;
    width: 8px;
    height: 5px;
    margin-left: -4px;
    background: var(--muted);
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
  }
</style>
