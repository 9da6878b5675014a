import type { NumberFormat } from '../../solver/core/format.ts';
import { barSpec } from '../shared/bars.ts';
import type { ChartSpec } from '../spec.ts';
import { averageAmount } from './network.ts';
import type { Hub } from './network.ts';

export function throughputSpec(
  hubs: readonly Hub[],
  unit: string | undefined,
  format: NumberFormat,
): ChartSpec {
  const open = hubs.filter(({ isOpen }) => isOpen);
  const [plain, amount] = [averageAmount(format), averageAmount(format, unit)];
  const bars = open.map(({ name, colour, throughput, max }) => ({
    label: name,
    value: throughput,
    text:
      max < Infinity ? `${plain(throughput)} of ${format.number(max, unit)}` : amount(throughput),
    colour,
  }));
  return barSpec('Throughput', bars, open.some(({ low, high }) => low < high) ? 'On average.' : '');
}
