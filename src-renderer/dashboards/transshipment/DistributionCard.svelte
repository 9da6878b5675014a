<script lang="ts">
  import type { EChartsCoreOption } from 'echarts/core';
  import type { Result } from '../../../solver/core/result.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { ChartStyle } from '../../charts/style.ts';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import type { RowSelection } from '../dashboard.ts';
  import { costBands, costHistogram, rowsOfBand } from '../shared/distribution.ts';
  import type { PricedScenario } from '../shared/distribution.ts';
  import { averageMoney } from '../shared/money.ts';

  interface Props {
    result: Result;
    scenarios: readonly PricedScenario[];
    showRows: (selection: RowSelection) => void;
  }
  let { result, scenarios, showRows }: Props = $props();

  const bands = $derived(costBands(scenarios));
  const money = $derived(averageMoney(format, result.units.money));

  function build(style: ChartStyle): EChartsCoreOption {
    const layers = [{ colour: 'accent', includes: () => true }] as const;
    const markers = [{ name: 'Expected', cost: result.objective ?? 0, colour: 'text' }] as const;
    return costHistogram({ bands, money, layers, markers }, style);
  }
</script>

<Card
  title="What these hubs may cost"
  hint="The chance of each cost, as handling costs vary. Click a bar for its scenarios."
>
  <Chart
    label="The probability of each cost, with the expected cost"
    height={180}
    {build}
    onpick={(index) => showRows(rowsOfBand(bands[index], money))}
  />
</Card>
