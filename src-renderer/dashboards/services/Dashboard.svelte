<script lang="ts">
  import { wholeTable } from '../../../charts/selection.ts';
  import {
    costShares,
    isUncertain,
    nameOfCost,
    servicesFigures,
  } from '../../../charts/services/costs.ts';
  import { outsourcingSpec, punctualitySpec } from '../../../charts/services/punctuality.ts';
  import type { Listing } from '../../../charts/services/punctuality.ts';
  import { savingFigures, simulationSpec } from '../../../charts/services/saving.ts';
  import { rowsOfService, rowsOfShipment } from '../../../charts/services/timetable.ts';
  import { averageMoney } from '../../../charts/shared/money.ts';
  import Card from '../../components/Card.svelte';
  import Figures from '../../components/Figures.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps, RowSelection } from '../dashboard.ts';
  import Absence from '../shared/Absence.svelte';
  import CostCard from '../shared/CostCard.svelte';
  import Hedging from '../shared/Hedging.svelte';
  import Parts from '../shared/Parts.svelte';
  import SpecCard from '../shared/SpecCard.svelte';
  import PathCard from './PathCard.svelte';

  let { result, plan, commonFigures, progress, showRows }: DashboardProps = $props();

  const money = $derived(averageMoney(format, result.units.money));
  const shares = $derived(costShares(result));
  const outsourcing = $derived(outsourcingSpec(result, format));
  const savings = $derived(savingFigures(result, format));
  const simulation = $derived(simulationSpec(result, format));

  const showTable = (table: string): void => showRows(wholeTable(table));
</script>

<Parts
  parts={{
    Timetable: answer,
    ...(result.tables.legs.length > 0 && { Punctuality: punctuality }),
    Costs: costs,
    ...(isUncertain(result) && { Saving: saving }),
    Convergence: convergence,
  }}
  ontables={() => showTable('services')}
/>

{#snippet listing(spec: Listing | null, rowsOf: (name: string) => RowSelection)}
  {#if spec}<SpecCard {spec} onpick={(index) => showRows(rowsOf(spec.names[index]))} />{/if}
{/snippet}

{#snippet answer()}
  <Figures figures={[...servicesFigures(result, format), commonFigures.gap]} />
  <PathCard {result} {plan} {showRows} />
{/snippet}

{#snippet punctuality()}
  <div class="halves">
    {@render listing(punctualitySpec(result, 'service', format), rowsOfService)}
    {@render listing(punctualitySpec(result, 'shipment', format), rowsOfShipment)}
  </div>
{/snippet}

{#snippet costs()}
  <div class:halves={outsourcing !== null}>
    <CostCard
      {shares}
      name={nameOfCost(result)}
      total={result.objective}
      {money}
      hint={isUncertain(result) ? 'On average.' : ''}
    />
    {@render listing(outsourcing, rowsOfShipment)}
  </div>
{/snippet}

{#snippet saving()}
  {#if savings.length > 0}
    <Figures figures={savings} />
    {#if simulation}<SpecCard spec={simulation} onpick={() => showTable('simulation')} />{/if}
  {:else}
    <Card title="The saving over planning for the usual times">
      <Absence
        reason="It is worked out after the search, if “Compare and simulate” is on and there is time left."
      />
    </Card>
  {/if}
{/snippet}

{#snippet convergence()}
  <Hedging {result} {progress} {showRows} />
{/snippet}
