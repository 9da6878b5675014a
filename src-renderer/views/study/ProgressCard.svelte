<script lang="ts">
  import type { Progress } from '../../../solver/core/result.ts';
  import Chart from '../../charts/Chart.svelte';
  import Legend from '../../charts/Legend.svelte';
  import { progressChart, progressKeys } from '../../../charts/shared/progress.ts';
  import Card from '../../components/Card.svelte';

  interface Props {
    trace: readonly Progress[];
    currency: string | undefined;
    criterion?: string;
    /** The run's time limit, while it is going. */
    limit: number | undefined;
  }
  let { trace, currency, criterion = 'Cost', limit }: Props = $props();
</script>

<Card title="{criterion} and bound">
  {#snippet actions()}
    <Legend keys={progressKeys(criterion)} />
  {/snippet}
  <Chart
    label="The plan's {criterion.toLowerCase()} and the proved bound, over time"
    height={124}
    build={(style) => progressChart(trace, currency, style, criterion)}
  />
  {#if limit}<progress max={limit} value={trace.at(-1)?.seconds ?? 0} aria-label="Time used"
    ></progress>{/if}
</Card>

<style>
  progress {
    width: 100%;
    height: 3px;
    margin-top: -3px;
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: var(--line);
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
</style>
