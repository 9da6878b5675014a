<script lang="ts">
  import { hubCostChart } from '../../../charts/transshipment/costs.ts';
  import type { Result } from '../../../solver/core/result.ts';
  import Chart from '../../charts/Chart.svelte';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import type { RowSelection } from '../dashboard.ts';
  import { costBands, rowsOfBand } from '../../../charts/shared/distribution.ts';
  import type { PricedScenario } from '../../../charts/shared/distribution.ts';
  import { averageMoney } from '../../../charts/shared/money.ts';

  interface Props {
    result: Result;
    scenarios: readonly PricedScenario[];
    showRows: (selection: RowSelection) => void;
  }
  let { result, scenarios, showRows }: Props = $props();

  const bands = $derived(costBands(scenarios));
  const money = $derived(averageMoney(format, result.units.money));
</script>

<Card
  title="What these hubs may cost"
  hint="The chance of each cost, as handling costs vary. Click a bar for its scenarios."
>
  <Chart
    label="The probability of each cost, with the expected cost"
    height={180}
    build={(style) => hubCostChart(bands, result, style)}
    onpick={(index) => showRows(rowsOfBand(bands[index], money))}
  />
</Card>
