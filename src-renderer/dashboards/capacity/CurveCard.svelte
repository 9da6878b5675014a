<script lang="ts">
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import Chart from '../../charts/Chart.svelte';
  import ChartFooter from '../../charts/ChartFooter.svelte';
  import Card from '../../components/Card.svelte';
  import Absent from './Absent.svelte';
  import { curveChart, curveKeys } from '../../../charts/capacity/curves.ts';
  import type { CurvePoint } from '../../../charts/capacity/curves.ts';

  interface Props {
    title: string;
    hint: string;
    points: readonly CurvePoint[];
    plan: PlanSummary;
    onpick: () => void;
  }
  let { title, hint, points, plan, onpick }: Props = $props();

  const costName = $derived(plan.settings.risk_weight ? 'Risk-weighted cost' : 'Expected cost');
</script>

<Card {title} hint={points.length > 0 ? hint : ''}>
  {#if points.length > 0}
    <Chart
      label="{title}. {hint}"
      height={170}
      build={(style) => curveChart(points, plan.result?.units.money, style)}
      onpickx={onpick}
    />
    <ChartFooter keys={curveKeys(points, costName)} />
  {:else}
    <Absent part="curve" {plan} />
  {/if}
</Card>
