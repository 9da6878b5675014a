<script lang="ts">
  import {
    bandsOf,
    costShares,
    distributionSpec,
    nameOfCost,
    periodsFigures,
  } from '../../../charts/periods/costs.ts';
  import { coverSpec, fanOf, fanSpec } from '../../../charts/periods/fan.ts';
  import { nodesOf, rowsOfNodes, rowsOfPeriod } from '../../../charts/periods/nodes.ts';
  import { wholeTable } from '../../../charts/selection.ts';
  import { rowsOfBand } from '../../../charts/shared/distribution.ts';
  import { averageMoney } from '../../../charts/shared/money.ts';
  import Figures from '../../components/Figures.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import CostCard from '../shared/CostCard.svelte';
  import Hedging from '../shared/Hedging.svelte';
  import Parts from '../shared/Parts.svelte';
  import SpecCard from '../shared/SpecCard.svelte';
  import NowCard from './NowCard.svelte';
  import TreeCard from './TreeCard.svelte';

  let { result, plan, commonFigures, progress, showRows }: DashboardProps = $props();

  const { tables, units, figures } = $derived(result);
  const nodes = $derived(nodesOf(tables));
  const fan = $derived(fanOf(nodes, tables.outlook));
  const bands = $derived(bandsOf(nodes));
  const shares = $derived(costShares(result));
  const money = $derived(averageMoney(format, units.money));

  const showPeriod = (index: number): void => showRows(rowsOfPeriod(fan[index].period));
  const showBand = (index: number): void =>
    showRows(rowsOfNodes(bands[index].scenarios, rowsOfBand(bands[index], money).label));
</script>

<Parts
  parts={{
    Now: answer,
    ...(nodes.length > 1 && { Later: tree }),
    Outlook: outlook,
    Convergence: convergence,
  }}
  ontables={() => showRows(wholeTable('now'))}
/>

{#snippet answer()}
  <Figures figures={[...periodsFigures(result, plan.settings, format), commonFigures.gap]} />
  <div class="halves">
    <div class="side">
      <NowCard {result} {showRows} />
      <CostCard
        {shares}
        name={nameOfCost(result)}
        total={figures.expectedCost}
        {money}
        hint={figures.scenarios > 1 ? 'On average.' : ''}
      />
    </div>
    <SpecCard spec={fanSpec(fan, units.measure)} onpick={showPeriod} />
  </div>
{/snippet}

{#snippet tree()}
  <TreeCard {nodes} unit={units.measure} {showRows} />
{/snippet}

{#snippet outlook()}
  <div class:halves={figures.scenarios > 1}>
    <SpecCard spec={coverSpec(result)} onpick={showPeriod} />
    {#if figures.scenarios > 1}
      <SpecCard spec={distributionSpec(bands, result)} onpick={showBand} />
    {/if}
  </div>
{/snippet}

{#snippet convergence()}
  <Hedging {result} {progress} {showRows} />
{/snippet}

<style>
  .side {
    display: grid;
    gap: 12px;
    grid-template: 1fr auto / minmax(0, 1fr);
  }
</style>
