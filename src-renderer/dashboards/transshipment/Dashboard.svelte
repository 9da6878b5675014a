<script lang="ts">
  import { wholeTable } from '../../../charts/selection.ts';
  import PictureNote from '../../charts/PictureNote.svelte';
  import Card from '../../components/Card.svelte';
  import Figures from '../../components/Figures.svelte';
  import Notice from '../../components/Notice.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import Absence from '../shared/Absence.svelte';
  import CostSplit from '../shared/CostSplit.svelte';
  import { averageMoney } from '../../../charts/shared/money.ts';
  import Hedging from '../shared/Hedging.svelte';
  import Parts from '../shared/Parts.svelte';
  import { PENDING, whyNoChanges } from './changes.ts';
  import ChangesCard from './ChangesCard.svelte';
  import { costShares, hubFigures, nameOfCost } from '../../../charts/transshipment/costs.ts';
  import DistributionCard from './DistributionCard.svelte';
  import MapCard from './map/MapCard.svelte';
  import {
    flowsOf,
    hubsOf,
    onePlace,
    rowsOf,
    scenariosOf,
  } from '../../../charts/transshipment/network.ts';
  import type { Places } from '../../../charts/transshipment/network.ts';
  import SankeyCard from './SankeyCard.svelte';
  import ThroughputCard from './ThroughputCard.svelte';

  let { result, plan, commonFigures, progress, showRows }: DashboardProps = $props();

  const { tables, units, figures } = $derived(result);
  const hubs = $derived(hubsOf(tables));
  const scenarios = $derived(scenariosOf(tables));
  const hasMap = $derived(tables.places?.length > 0);
  const money = $derived(averageMoney(format, units.money));
  const shares = $derived(costShares(result));

  /** The one on the map and in the Sankey diagram. Without one, they show the average. */
  let scenario = $state<string>();
  const flows = $derived(flowsOf(tables, scenario));

  const showPlaces = (places: Places): void => showRows(rowsOf(places, tables, scenario));
  const showHub = (name: string): void => showRows(rowsOf(onePlace('facility', name), tables));
</script>

<Parts
  parts={{
    Hubs: answer,
    Flows: sankey,
    ...(scenarios.length > 1 && { Scenarios: distribution }),
    'What if': whatIf,
    Convergence: convergence,
  }}
  ontables={() => showRows(wholeTable('facilities'))}
/>

{#snippet scenarioPicker()}
  {#if scenarios.length > 1}
    <select
      aria-label="Scenario"
      bind:value={() => scenario ?? '', (name) => (scenario = name || undefined)}
    >
      <option value="">Average flows</option>
      {#each scenarios as { name, cost } (name)}<option value={name}>
          {name}: {money(cost)}
        </option>{/each}
    </select>
    <PictureNote note={scenario ? `Scenario: ${scenario}.` : 'Average flows.'} />
  {/if}
{/snippet}

{#snippet answer()}
  <Figures figures={[...hubFigures(result, format), commonFigures.gap]} />
  {#if 'approximateCost' in figures}
    <Notice tone="info">
      The logit approximation chose these hubs, and its own value is {money(
        figures.approximateCost,
      )}. That is neither a cost nor a bound. The costs on this page come from routing the goods.
    </Notice>
  {/if}
  <div class="halves" class:mapped={hasMap}>
    <ThroughputCard {hubs} unit={units.measure} onpick={showHub} />
    <Card title="How the cost adds up" hint={scenarios.length > 1 ? 'On average.' : ''}>
      <CostSplit
        lines={shares.map(({ label, amount }) => ({ label, value: money(amount) }))}
        total={{ label: nameOfCost(result), value: money(result.objective ?? 0) }}
        {shares}
        {money}
      />
    </Card>
    {#if hasMap}
      <div class="map">
        <MapCard
          places={tables.places}
          {flows}
          {hubs}
          unit={units.measure}
          actions={scenarioPicker}
          onpick={showPlaces}
        />
      </div>
    {/if}
  </div>
{/snippet}

{#snippet sankey()}
  <SankeyCard {flows} {hubs} unit={units.measure} actions={scenarioPicker} onpick={showPlaces} />
{/snippet}

{#snippet distribution()}
  <DistributionCard {result} {scenarios} {showRows} />
{/snippet}

{#snippet whatIf()}
  {#if tables.changes?.length > 0}
    <div class="halves">
      <ChangesCard action="close" {result} {hubs} onpick={showHub} />
      <ChangesCard action="open" {result} {hubs} onpick={showHub} />
    </div>
  {:else}
    {@const reason = whyNoChanges(plan)}
    <Card title="If you open or close one hub">
      <Absence {reason} pending={reason === PENDING} />
    </Card>
  {/if}
{/snippet}

{#snippet convergence()}
  <Hedging {result} {progress} {showRows} />
{/snippet}

<style>
  .mapped {
    grid-template: 1fr auto / minmax(0, 4fr) minmax(0, 5fr);
  }
  .map {
    display: grid;
    grid-area: 1 / 2 / 3;
  }
  select {
    max-width: 150px;
    height: 28px;
  }
</style>
