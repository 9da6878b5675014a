<script lang="ts">
  import type { Result } from '../../../solver/core/result.ts';
  import { numberAt } from '../../../solver/core/table.ts';
  import type { Cell } from '../../../solver/core/table.ts';
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import Chart from '../../charts/Chart.svelte';
  import ChartFooter from '../../charts/ChartFooter.svelte';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import type { RowSelection } from '../dashboard.ts';
  import Absent from './Absent.svelte';
  import { averageMoney } from '../../../charts/shared/money.ts';
  import { stressChart, stressKeys, trendsOf } from '../../../charts/capacity/stress.ts';
  import type { Trend } from '../../../charts/capacity/stress.ts';

  interface Props {
    result: Result;
    plan: PlanSummary;
    showRows: (selection: RowSelection) => void;
  }
  let { result, plan, showRows }: Props = $props();

  const trends = $derived(trendsOf(result.tables));
  const money = $derived(averageMoney(format, result.units.money));
  const hint = $derived.by(() => {
    if (trends.length === 0) return '';
    const [{ days, summary }] = trends;
    const offset = format.percent(numberAt(summary, 'offset'));
    return `This booking, kept for ${format.count(days.length, 'period')} while demand shifts by about ${offset} of its range.`;
  });

  const share = (cell: Cell): string => (typeof cell === 'number' ? format.percent(cell) : '–');

  function showDays({ name, title }: Trend): void {
    showRows({ table: 'stress_days', label: title, includes: (row) => row.trend === name });
  }
</script>

<Card title="Stress test" {hint}>
  {#if trends.length > 0}
    <div class="trends">
      {#each trends as trend (trend.name)}
        {@const { title, story, summary } = trend}
        <div role="group" aria-label={title}>
          <h3>{title}</h3>
          <p class="muted clipped">{story}</p>
          <Chart
            label="{title}: the cost of each period"
            caption={title}
            height={130}
            build={(style) => stressChart(trend, result, style)}
            onpickx={() => showDays(trend)}
          />
          <dl>
            <dt>Average cost</dt>
            <dd><b>{money(numberAt(summary, 'cost'))}</b></dd>
            <dt>Booked bins used</dt>
            <dd>{share(summary.booked_used)}</dd>
            <dt>Bins bought spot</dt>
            <dd>{share(summary.spot_share)}</dd>
            <dt>Periods short</dt>
            <dd class:alarming={summary.days_short !== 0}>{summary.days_short}</dd>
          </dl>
        </div>
      {/each}
    </div>
    <ChartFooter keys={stressKeys(trends)} />
  {:else}
    <Absent part="stress" {plan} />
  {/if}
</Card>

<style>
  .trends {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    margin-bottom: 10px;
    border-block: 1px solid var(--line);
    font-size: 12px;
  }
  .trends > div + div {
    border-left: 1px solid var(--line);
  }
  h3 {
    margin: 10px 14px 0;
    font-size: 13px;
  }
  p {
    margin: 0 14px 4px;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 2px;
    margin: 0 14px 10px;
  }
  dt {
    color: var(--muted);
  }
  dd {
    text-align: right;
  }
  b,
  .alarming {
    font-weight: 640;
  }
  .alarming {
    color: var(--bad);
  }
</style>
