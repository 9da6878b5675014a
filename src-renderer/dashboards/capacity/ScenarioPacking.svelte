<!-- @component One scenario's bins, booked and spot, and what it leaves out. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { rowsWith } from '../../../charts/selection.ts';
  import type { Result } from '../../../solver/core/result.ts';
  import type { Row } from '../../../solver/core/table.ts';
  import type { Colours } from '../../../charts/style.ts';
  import PictureNote from '../../charts/PictureNote.svelte';
  import Card from '../../components/Card.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { format } from '../../lib/locale.ts';
  import type { RowSelection } from '../dashboard.ts';
  import BinList from '../packing/BinList.svelte';
  import { nameOfBins } from '../../../charts/packing/layouts.ts';
  import type { Layout } from '../../../charts/packing/layouts.ts';
  import type { ShownResource } from '../../../charts/packing/resources.ts';
  import LeftBehind from './LeftBehind.svelte';
  import { isInBins, layoutsIn } from '../../../charts/capacity/scenarios.ts';
  import type { Scenario } from '../../../charts/capacity/scenarios.ts';

  interface Props {
    result: Result;
    scenario: Scenario;
    colours: Colours;
    resources: readonly ShownResource[];
    resource: ShownResource;
    showRows: (selection: RowSelection) => void;
    /** Chooses the scenario. */
    picker: Snippet;
  }
  let { result, scenario, colours, resources, resource, showRows, picker }: Props = $props();

  const SOURCES = [
    { value: null, label: 'All' },
    { value: false, label: 'Booked' },
    { value: true, label: 'Spot' },
  ];
  let wantsSpot = $state<boolean | null>(null);

  const price = (amount: number): string => format.money(amount, result.units.money);
  const isOwn = (row: Row): boolean => row.scenario === scenario.name;
  const layouts = $derived(layoutsIn(result, scenario.name));
  const isMixed = $derived(scenario.bookedBins > 0 && scenario.spotBins > 0);
  const shown = $derived(
    isMixed && wantsSpot !== null ? layouts.filter(({ isSpot }) => isSpot === wantsSpot) : layouts,
  );
  const leftOut = $derived(result.tables.unpacked.filter(isOwn));
  const summary = $derived.by(() => {
    const { cost, bookedBins, spotBins, spotCost } = scenario;
    const booked = format.count(result.figures.binsBooked, 'booked bin');
    const spot =
      spotBins > 0
        ? `${format.count(spotBins, 'spot bin')} for ${price(spotCost)}`
        : 'no spot bins';
    return `Costs ${price(cost)}. Uses ${format.number(bookedBins)} of ${booked}, and ${spot}.`;
  });

  function showContents(layout: Layout): void {
    const label = `${nameOfBins(layout)}, ${scenario.name}`;
    showRows({ table: 'assignments', label, includes: isInBins(scenario.name, layout) });
  }

  function showLeftOut(): void {
    const { name } = scenario;
    showRows(rowsWith('unpacked', 'scenario', name));
  }
</script>

<Card title="Packing" hint={summary}>
  {#snippet actions()}
    {#if isMixed}
      <Segmented
        label="Source"
        options={SOURCES}
        value={wantsSpot}
        onchange={(value) => (wantsSpot = value)}
      />
    {/if}
    {@render picker()}
  {/snippet}
  {#if leftOut.length > 0}
    <div class="left-out">
      <LeftBehind isShort={scenario.outcome === 'short'} rows={leftOut} onshowall={showLeftOut} />
    </div>
  {/if}
  {#if layouts.length > 0}
    <div class="bins">
      <BinList layouts={shown} {colours} {resources} {resource} onpick={showContents}>
        {#snippet remark({ isSpot, cost })}
          <span class="source clipped" class:spot={isSpot}>
            {isSpot ? `Spot, ${price(cost)}` : 'Booked'}
          </span>
        {/snippet}
      </BinList>
    </div>
  {:else}
    <p class="muted">This scenario uses no bins.</p>
  {/if}
  <PictureNote note="Scenario: {scenario.name}." />
</Card>

<style>
  .left-out,
  p {
    margin: 0 14px 10px;
  }
  .bins {
    display: flex;
    flex-direction: column;
    max-height: 374px;
  }
  .source {
    display: block;
    width: fit-content;
    max-width: 100%;
    padding: 3px 9px;
    border-radius: 99px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 11.5px;
    font-weight: 560;
  }
  .spot {
    background: color-mix(in srgb, var(--spot) 40%, var(--surface));
    color: var(--text);
  }
</style>
