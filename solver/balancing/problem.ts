import { commonDivisor, sumOf } from '../core/arithmetic.ts';
import { chooseScale, LARGEST_TOTAL, toUnits } from '../core/decimal.ts';
import type { Scale } from '../core/decimal.ts';
import type { Input } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import { numberAt, readYesNo, textAt } from '../core/table.ts';
import type { Instance } from './instance.ts';
import { MOST_BINS, MOST_PIECES } from './schema.ts';

export type Objective = 'deviation' | 'largest';

export interface Item {
  readonly name: string;
  /** In the scale's units. */
  readonly size: number;
  readonly quantity: number;
}

/** All that a search thread gets. */
export interface Brief {
  /** It leaves out pieces of no size. */
  readonly instance: Instance;
  readonly objective: Objective;
  readonly scale: Scale;
  /** The scale's units in one of the instance's. */
  readonly step: number;
  /** Whether the morph-based annealing also moves single pieces. */
  readonly singleMoves: boolean;
}

export interface BalancingProblem {
  readonly brief: Brief;
  /** The largest first, as in the instance. */
  readonly items: readonly Item[];
  readonly binNames: readonly string[];
}

export function prepareBalancing(input: Input): { problem: BalancingProblem; warnings: string[] } {
  const { tables, settings } = input;
  const binNames = binNamesOf(input);
  const rows = tables.items.filter((row) => numberAt(row, 'quantity', 1) > 0);
  const total = sumOf(rows, (row) => numberAt(row, 'size') * numberAt(row, 'quantity', 1));
  checkSize(
    sumOf(rows, (row) => numberAt(row, 'quantity', 1)),
    total,
  );
  const scale = chooseScale(
    rows.map((row) => numberAt(row, 'size')),
    total,
  );
  const items = rows
    .map((row) => ({
      name: textAt(row, 'item'),
      size: toUnits(numberAt(row, 'size'), scale),
      quantity: numberAt(row, 'quantity', 1),
    }))
    .sort((a, b) => b.size - a.size);
  const step = commonDivisor(items.map(({ size }) => size));
  const sizes = items.flatMap(({ size, quantity }) =>
    size > 0 ? new Array<number>(quantity).fill(size / step) : [],
  );
  const brief: Brief = {
    instance: { sizes: Float64Array.from(sizes), bins: binNames.length },
    objective: textAt(settings, 'objective').toLowerCase() === 'largest' ? 'largest' : 'deviation',
    scale,
    step,
    singleMoves: readYesNo(settings.single_moves) === true,
  };
  const warnings = scale.rounds ? [`Sizes are rounded to ${scale.places} decimal places.`] : [];
  return { problem: { brief, items, binNames }, warnings };
}

/** A number that is set counts for more than the table, so that a what-if can try another. */
function binNamesOf({ tables, settings }: Input): string[] {
  const names = (tables.bins ?? []).map((row) => textAt(row, 'bin'));
  const wanted = numberAt(settings, 'bins', names.length);
  if (wanted === 0) {
    const cause =
      'Say how many trucks, docks or teams share the work, or list them in a bins table.';
    throw new InputError([{ setting: 'bins', cause }]);
  }
  if (wanted > MOST_BINS) {
    const cause = `There can be at most ${MOST_BINS.toLocaleString('en')} bins.`;
    throw new InputError([{ table: 'bins', cause }]);
  }
  const all = new Set(names.slice(0, wanted));
  for (let number = all.size + 1; all.size < wanted; number++) all.add(String(number));
  return [...all];
}

function checkSize(pieces: number, total: number): void {
  const [found, most] = [pieces, MOST_PIECES].map((count) => count.toLocaleString('en'));
  const cause =
    (pieces > MOST_PIECES && `There are ${found} pieces, and at most ${most} can be balanced.`) ||
    (total > LARGEST_TOTAL && 'The sizes add up to more than 10¹⁵. Use a larger unit.');
  if (cause) throw new InputError([{ table: 'items', cause }]);
}
