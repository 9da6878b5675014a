<script lang="ts">
  import { savingSpec } from '../../../charts/network/average.ts';
  import { outsourcingOf, outsourcingSpec } from '../../../charts/network/outsourcing.ts';
  import { roundMoney } from '../../../charts/network/plan.ts';
  import { nameOfCost } from '../../../charts/transshipment/costs.ts';
  import { costShares, vehicleFigures } from '../../../charts/vehicles/costs.ts';
  import Card from '../../components/Card.svelte';
  import Figures from '../../components/Figures.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import CostSplit from '../shared/CostSplit.svelte';
  import Hedging from '../shared/Hedging.svelte';
  import Parts from '../shared/Parts.svelte';
  import SpecCard from '../shared/SpecCard.svelte';
  import Rotations from './Rotations.svelte';

  let { result, commonFigures, progress, showRows }: DashboardProps = $props();

  const shares = $derived(costShares(result));
  const money = $derived(roundMoney(format, result.units.money));
  const saving = $derived(savingSpec(result, format));
  const outsourcing = $derived(outsourcingOf(result.tables));

  function showOutsourced(index: number): void {
    const { commodity = '' } = outsourcing.cells[index];
    showRows({
      table: 'outsourced',
      alsoIn: ['flows', 'commodities'],
      label: commodity,
      includes: (row) => row.commodity === commodity,
    });
  }
</script>

<Parts
  parts={{ Timetable: answer, Costs: costs, Convergence: convergence }}
  ontables={() => showRows({ table: 'moves', label: '', includes: () => true })}
/>

{#snippet answer()}
  <Figures figures={[...vehicleFigures(result, format), commonFigures.gap]} />
  {#if result.figures.vehicles > 0}<Rotations {result} {showRows} />{/if}
{/snippet}

{#snippet costs()}
  <div class:columns={saving}>
    <Card title="How the cost adds up" hint="For one cycle.">
      <CostSplit
        lines={shares.map(({ label, amount }) => ({ label, value: money(amount) }))}
        total={{ label: nameOfCost(result), value: money(result.objective ?? 0) }}
        {shares}
        {money}
      />
    </Card>
    {#if saving}
      <SpecCard spec={{ ...saving, note: 'Expected costs.' }} />
    {/if}
  </div>
  {#if outsourcing.cells.length > 0}
    <SpecCard spec={outsourcingSpec(outsourcing, result, format)} onpick={showOutsourced} />
  {/if}
{/snippet}

{#snippet convergence()}
  <Hedging {result} {progress} {showRows} />
{/snippet}

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 12px;
  }
</style>
