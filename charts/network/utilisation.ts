/** How full the open lanes are. */
import { largestOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import { ledgerPlot } from '../shared/ledger.ts';
import type { ChartSpec } from '../spec.ts';
import { averageAmount } from '../transshipment/network.ts';
import type { Lane } from './plan.ts';

const MOST_LANES = 25;

function shareOf({ load, capacity }: Lane): number {
  return load > 0 ? Number((load / capacity).toPrecision(6)) : 0;
}

/** The fullest first. Those without a limit follow, by their load. */
export function fullestLanes(lanes: readonly Lane[]): Lane[] {
  return lanes
    .filter(({ isOpen }) => isOpen)
    .sort((a, b) => shareOf(b) - shareOf(a) || b.load - a.load);
}

/** `lanes` are those of `fullestLanes`. */
export function utilisationSpec(
  lanes: readonly Lane[],
  { note, isUncertain }: { note: string; isUncertain: boolean },
  format: NumberFormat,
): ChartSpec {
  const shown = lanes.slice(0, MOST_LANES);
  const amount = averageAmount(format);
  const hasLimits = shown.some(({ capacity }) => capacity < Infinity);
  const heaviest = largestOf(shown, ({ load }) => load) || 1;
  const headings = hasLimits ? ['Load', 'Used', ...(isUncertain ? ['Full in'] : [])] : ['Load'];
  const rows = shown.map((lane) => {
    const cells =
      lane.capacity < Infinity
        ? [
            `${amount(lane.load)} of ${amount(lane.capacity)}`,
            format.percent(shareOf(lane)),
            format.percent(lane.full),
          ]
        : [amount(lane.load), '–', '–'];
    const colour = lane.isFull ? ('warn' as const) : ('accent' as const);
    return {
      name: lane.name,
      bar: hasLimits ? shareOf(lane) : lane.load / heaviest,
      colour,
      cells,
    };
  });
  const cut = lanes.length > shown.length ? ` The fullest ${shown.length} of ${lanes.length}.` : '';
  return {
    title: 'Lane utilisation',
    note: `${note}${cut}`.trim(),
    plots: [ledgerPlot({ headings, rows, whole: 1 })],
  };
}
