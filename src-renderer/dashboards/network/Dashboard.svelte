<script lang="ts">
  import {
    costShares,
    distributionSpec,
    laneFigures,
    scenarioCostsSpec,
    scenariosByCost,
  } from '../../../charts/network/costs.ts';
  import { outsourcingOf, outsourcingSpec } from '../../../charts/network/outsourcing.ts';
  import {
    describeFocus,
    lanesOf,
    rowsOfLanes,
    rowsOfOutsourcing,
  } from '../../../charts/network/plan.ts';
  import type { Focus } from '../../../charts/network/plan.ts';
  import { fullestLanes, utilisationSpec } from '../../../charts/network/utilisation.ts';
  import { wholeTable } from '../../../charts/selection.ts';
  import { costBands, rowsOfBand } from '../../../charts/shared/distribution.ts';
  import { roundMoney } from '../../../charts/shared/money.ts';
  import { nameOfCost } from '../../../charts/transshipment/costs.ts';
  import { scenariosOf } from '../../../charts/transshipment/network.ts';
  import Card from '../../components/Card.svelte';
  import Figures from '../../components/Figures.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import Absence from '../shared/Absence.svelte';
  import CostCard from '../shared/CostCard.svelte';
  import Hedging from '../shared/Hedging.svelte';
  import Parts from '../shared/Parts.svelte';
  import SpecCard from '../shared/SpecCard.svelte';
  import AverageCard from './AverageCard.svelte';
  import FocusPicker from './FocusPicker.svelte';
  import NetworkCard from './NetworkCard.svelte';

  let { result, plan, commonFigures, progress, showRows }: DashboardProps = $props();

  const { tables, units } = $derived(result);
  const isUncertain = $derived(tables.scenarios.length > 1);
  const money = $derived(roundMoney(format, units.money));
  const shares = $derived(costShares(result));
  const outsourcing = $derived(outsourcingOf(tables));

  /** What the network and the utilisation show. Another plan may lack what was chosen in this one. */
  let chosen = $state.raw<Focus>({});
  const focus = $derived({
    scenario: tables.scenarios.some((row) => row.scenario === chosen.scenario)
      ? chosen.scenario
      : undefined,
    commodity: tables.commodities.some((row) => row.commodity === chosen.commodity)
      ? chosen.commodity
      : undefined,
  });
  const lanes = $derived(lanesOf(tables, focus));
  const fullest = $derived(fullestLanes(lanes));
  const isAverage = $derived(isUncertain && focus.scenario === undefined);

  function showScenario(name: unknown): void {
    showRows({
      table: 'scenarios',
      alsoIn: ['flows', 'outsourced'],
      label: String(name),
      includes: (row) => row.scenario === name,
    });
  }
</script>

<Parts
  parts={{
    Network: answer,
    Utilisation: utilisation,
    Outsourcing: handedOver,
    ...(isUncertain && { Scenarios: spread }),
    Convergence: convergence,
  }}
  ontables={() => showRows(wholeTable('arcs'))}
/>

{#snippet answer()}
  <Figures figures={[...laneFigures(result, format), commonFigures.gap]} />
  <div class="answer">
    <NetworkCard {result} {lanes} {focus} {isAverage} {showRows}>
      {#snippet actions()}
        <FocusPicker {result} {focus} withCommodity onchange={(next) => (chosen = next)} />
      {/snippet}
    </NetworkCard>
    <div class="beside">
      <CostCard
        {shares}
        name={nameOfCost(result)}
        total={result.objective}
        {money}
        hint={isUncertain ? 'On average.' : ''}
      />
      <AverageCard {result} {plan} {lanes} {showRows} />
    </div>
  </div>
{/snippet}

{#snippet utilisation()}
  {#if fullest.length > 0}
    {@const note = describeFocus({ scenario: focus.scenario }, tables)}
    <SpecCard
      spec={utilisationSpec(fullest, { note, isUncertain }, format)}
      onpick={(at) => showRows(rowsOfLanes(fullest[at].name, [fullest[at]], focus))}
    >
      {#snippet actions()}
        <FocusPicker {result} {focus} onchange={(next) => (chosen = next)} />
      {/snippet}
    </SpecCard>
  {:else}
    <Card title="Lane utilisation"><Absence reason="No lane is contracted." /></Card>
  {/if}
{/snippet}

{#snippet handedOver()}
  {#if outsourcing.cells.length > 0}
    <SpecCard
      spec={outsourcingSpec(outsourcing, result, format)}
      onpick={(at) => showRows(rowsOfOutsourcing(outsourcing.cells[at]))}
    />
  {:else}
    <Card title="What is outsourced">
      <Absence reason="Nothing. The lanes carry all of the demand." />
    </Card>
  {/if}
{/snippet}

{#snippet spread()}
  {@const bands = costBands(scenariosOf(tables))}
  {@const byCost = scenariosByCost(tables)}
  <div class="halves">
    <SpecCard
      spec={distributionSpec(bands, result)}
      onpick={(at) => showRows(rowsOfBand(bands[at], money))}
    />
    <SpecCard
      spec={scenarioCostsSpec(byCost, result)}
      onpick={(at) => showScenario(byCost[at].scenario)}
    />
  </div>
{/snippet}

{#snippet convergence()}
  <Hedging {result} {progress} {showRows} />
{/snippet}

<style>
  .answer,
  .beside {
    display: grid;
    gap: 12px;
  }
  .answer {
    grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
    min-height: 540px;
  }
  .beside {
    grid-template: auto 1fr / minmax(0, 1fr);
  }
</style>
