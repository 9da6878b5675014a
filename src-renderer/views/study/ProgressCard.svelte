<script lang="ts">
  import type { Progress } from '../../../solver/core/result.ts';
  import Chart from '../../charts/Chart.svelte';
  import Legend from '../../charts/Legend.svelte';
  import { PROGRESS_KEYS, progressChart } from '../../../charts/shared/progress.ts';
  import Card from '../../components/Card.svelte';

  interface Props {
    trace: readonly Progress[];
    currency: string | undefined;
    /** The run's time limit, while it is going. */
    limit: number | undefined;
  }
  let { trace, currency, limit }: Props = $props();
</script>

<Card title="Cost and bound">
  {#snippet actions()}
    <Legend keys={PROGRESS_KEYS} />
  {/snippet}
  <Chart
    label="The plan's cost and the proved bound, over time"
    height={124}
    build={(style) => progressChart(trace, currency, style)}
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
