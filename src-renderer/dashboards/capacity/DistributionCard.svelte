<script lang="ts">
  import type { Result } from '../../../solver/core/result.ts';
  import Chart from '../../charts/Chart.svelte';
  import ChartFooter from '../../charts/ChartFooter.svelte';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import type { RowSelection } from '../dashboard.ts';
  import { costBands, rowsOfBand } from '../../../charts/shared/distribution.ts';
  import { averageMoney } from '../../../charts/shared/money.ts';
  import { distributionChart, distributionKeys } from '../../../charts/capacity/distribution.ts';
  import type { Scenario } from '../../../charts/capacity/scenarios.ts';

  interface Props {
    result: Result;
    scenarios: readonly Scenario[];
    showRows: (selection: RowSelection) => void;
  }
  let { result, scenarios, showRows }: Props = $props();

  const bands = $derived(costBands(scenarios));
  const hint = $derived(
    result.figures.scenariosShort > 0
      ? 'Nothing is charged for what is left behind.'
      : 'The chance of each cost. Click a bar for its scenarios.',
  );

  function showBand(index: number): void {
    showRows(rowsOfBand(bands[index], averageMoney(format, result.units.money)));
  }
</script>

<Card title="What a period may cost" {hint}>
  <Chart
    label="The probability of each cost, with the expected cost and that of bad periods"
    height={180}
    build={(style) => distributionChart(bands, result, style)}
    onpick={showBand}
  />
  <ChartFooter keys={distributionKeys(scenarios, result.figures.tailShare, format)} />
</Card>
