<script lang="ts">
  import { AGAINST_AVERAGE, savingSpec } from '../../../charts/network/average.ts';
  import { verdictOnAverage } from '../../../charts/vehicles/average.ts';
  import Chart from '../../charts/Chart.svelte';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import Absence from '../shared/Absence.svelte';

  let { result, plan }: Pick<DashboardProps, 'result' | 'plan'> = $props();

  const verdict = $derived(verdictOnAverage(result, format));
  const bars = $derived(savingSpec(result, format)?.plots[0]);
</script>

<Card title={AGAINST_AVERAGE}>
  {#if verdict}
    <p>{verdict}</p>
    {#if bars}
      <Chart label={verdict} height={bars.height} build={(style) => bars.build(style, 0)} />
    {/if}
  {:else if result.tables.scenarios.length < 2}
    <Absence reason="Demand is certain here. Give it by scenario, or as a range, to compare." />
  {:else if plan.state === 'running'}
    <Absence reason="This follows once the timetable is settled." pending />
  {:else}
    <Absence
      reason="Not worked out. Keep “Compare with the average” on under Data, and let a solve finish."
    />
  {/if}
</Card>

<style>
  p {
    padding: 0 14px 8px;
  }
</style>
