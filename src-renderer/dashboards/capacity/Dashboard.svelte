<script lang="ts">
  import { wholeTable } from '../../../charts/selection.ts';
  import { numberAt, textAt } from '../../../solver/core/table.ts';
  import { coloursFor } from '../../../charts/style.ts';
  import Figures from '../../components/Figures.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import Hedging from '../shared/Hedging.svelte';
  import Parts from '../shared/Parts.svelte';
  import BookingCard from './BookingCard.svelte';
  import CurveCard from './CurveCard.svelte';
  import { bookingPoints, servicePoints } from '../../../charts/capacity/curves.ts';
  import DistributionCard from './DistributionCard.svelte';
  import { capacityFigures } from '../../../charts/capacity/figures.ts';
  import Findings from './Findings.svelte';
  import ScenarioExplorer from './ScenarioExplorer.svelte';
  import { scenariosOf } from '../../../charts/capacity/scenarios.ts';
  import StressCard from './StressCard.svelte';

  let { result, plan, input, commonFigures, progress, showRows }: DashboardProps = $props();

  const scenarios = $derived(scenariosOf(result));
  const { booking, booking_curve = [], service_curve = [] } = $derived(result.tables);
  // By the study's own order of types, so that a type has one colour in all of its plans.
  const colours = $derived(
    coloursFor([...input.tables.bins, ...booking].map((row) => textAt(row, 'type'))),
  );
  const figures = $derived(
    capacityFigures(result, numberAt(plan.settings, 'risk_weight', 0), format),
  );

  function showTable(table: string): void {
    showRows(wholeTable(table));
  }
</script>

<Parts
  parts={{
    Booking: answer,
    Scenarios: explorer,
    'What if': whatIf,
    'Stress test': stress,
    Convergence: convergence,
  }}
  ontables={() => showTable('booking')}
/>

{#snippet answer()}
  <Figures figures={[...figures, commonFigures.gap]} />
  <div class="halves answer">
    <BookingCard {result} {colours} />
    <DistributionCard {result} {scenarios} {showRows} />
  </div>
{/snippet}

{#snippet explorer()}
  <ScenarioExplorer {result} {scenarios} {colours} {showRows} />
{/snippet}

{#snippet whatIf()}
  <div class="halves">
    <CurveCard
      title="If you book more or fewer"
      hint="Only “{booking_curve.at(0)?.type}” changes."
      points={bookingPoints(booking_curve, format)}
      {plan}
      onpick={() => showTable('booking_curve')}
    />
    <CurveCard
      title="Cost against service level"
      hint={plan.settings.booking ? 'With your booking.' : 'The best booking found for each.'}
      points={servicePoints(service_curve, numberAt(plan.settings, 'service_level', 1), format)}
      {plan}
      onpick={() => showTable('service_curve')}
    />
  </div>
  <Findings {result} {plan} />
{/snippet}

{#snippet stress()}
  <StressCard {result} {plan} {showRows} />
{/snippet}

{#snippet convergence()}
  <Hedging {result} {progress} {showRows} />
{/snippet}

<style>
  .answer {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  }
</style>
