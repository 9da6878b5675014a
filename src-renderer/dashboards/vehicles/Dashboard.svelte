<script lang="ts">
  import { outsourcingOf, outsourcingSpec } from '../../../charts/network/outsourcing.ts';
  import { rowsOfOutsourcing } from '../../../charts/network/plan.ts';
  import { wholeTable } from '../../../charts/selection.ts';
  import { costBands, rowsOfBand } from '../../../charts/shared/distribution.ts';
  import { roundMoney } from '../../../charts/shared/money.ts';
  import { nameOfCost } from '../../../charts/transshipment/costs.ts';
  import { scenariosOf } from '../../../charts/transshipment/network.ts';
  import { costShares, spreadSpec, vehicleFigures } from '../../../charts/vehicles/costs.ts';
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
  import Rotations from './Rotations.svelte';

  let { result, plan, commonFigures, progress, showRows }: DashboardProps = $props();

  const shares = $derived(costShares(result));
  const money = $derived(roundMoney(format, result.units.money));
  const outsourcing = $derived(outsourcingOf(result.tables));
</script>

<Parts
  parts={{ Timetable: answer, Costs: costs, Outsourcing: handedOver, Convergence: convergence }}
  ontables={() => showRows(wholeTable('moves'))}
/>

{#snippet answer()}
  <Figures figures={[...vehicleFigures(result, format), commonFigures.gap]} />
  {#if result.figures.vehicles > 0}<Rotations {result} {showRows} />{/if}
{/snippet}

{#snippet costs()}
  <div class="halves">
    <CostCard
      {shares}
      name={nameOfCost(result)}
      total={result.objective}
      {money}
      hint="For one cycle."
    />
    <AverageCard {result} {plan} />
  </div>
{/snippet}

{#snippet handedOver()}
  {#if outsourcing.cells.length > 0}
    <SpecCard
      spec={outsourcingSpec(outsourcing, result, format)}
      onpick={(at) => showRows(rowsOfOutsourcing(outsourcing.cells[at]))}
    />
  {:else}
    <Card title="What is outsourced"><Absence reason="Nothing. The vehicles carry it all." /></Card>
  {/if}
  {#if result.tables.scenarios.length > 1}
    {@const bands = costBands(scenariosOf(result.tables))}
    <SpecCard
      spec={spreadSpec(bands, result)}
      onpick={(at) => showRows(rowsOfBand(bands[at], money))}
    />
  {/if}
{/snippet}

{#snippet convergence()}
  <Hedging {result} {progress} {showRows} />
{/snippet}
