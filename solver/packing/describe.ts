import { sumOf } from '../core/arithmetic.ts';
import type { NumberFormat } from '../core/format.ts';
import type { Result } from '../core/result.ts';
import { textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import type { Order } from './order.ts';

const MOST_TYPES_NAMED = 4;

export function describePlan(result: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { binsUsed, binCost, profit, piecesShort } = result.figures;
  const money = (amount: number): string => format.money(amount, result.units.money);
  const sentences = [
    binsUsed === 0
      ? 'Use no bins.'
      : `Use ${listBins(result.tables.bins, format)}, at a cost of ${money(binCost)}.`,
  ];
  if (profit > 0) sentences.push(`Optional items earn ${money(profit)}.`);
  if (piecesShort > 0) {
    const verb = piecesShort === 1 ? 'is' : 'are';
    sentences.push(`${format.count(piecesShort, 'piece')} ${verb} left out.`);
  }
  return sentences.join(' ');
}

function listBins(bins: readonly Row[], format: NumberFormat): string {
  const byType = [...Map.groupBy(bins, (row) => textAt(row, 'type'))];
  return listCounts(
    byType.map(([type, rows]) => [type, rows.length]),
    format,
  );
}

/** So many bins of each type, the commonest first. */
export function listCounts(
  counts: readonly (readonly [string, number])[],
  format: NumberFormat,
): string {
  const bins = sumOf(counts, ([, count]) => count);
  if (counts.length > MOST_TYPES_NAMED) {
    const types = counts.length < bins ? ` of ${format.count(counts.length, 'type')}` : '';
    return format.count(bins, 'bin') + types;
  }
  const phrases = counts
    .toSorted(([, a], [, b]) => b - a)
    .map(([type, count]) => `${format.number(count)} × ${nameOf(type)}`);
  return new Intl.ListFormat('en-GB').format(phrases);
}

/** "3 × 2" would read as arithmetic. */
function nameOf(type: string): string {
  return /^[\d.,\s]+$/.test(type) ? `type ${type}` : type;
}

const MOST_CONFLICTS_NAMED = 2;

export function describeRules(order: Order, format: NumberFormat): string[] {
  const { items, bins, kerf, maxBins, resources } = order;
  const limited = sumOf(items, (item) => Number(item.binTypes !== null));
  const overridden = sumOf(items, (item) => Number(item.overrides !== null));
  const sets = new Set(items.flatMap((item) => item.together ?? [])).size;
  const maxItems = spanOf(
    bins.map((bin) => (bin.maxItems < Infinity ? bin.maxItems : null)),
    (count) => format.number(count),
  );
  const minFill = spanOf(
    bins.map((bin) => bin.minFill || null),
    (share) => format.percent(share),
  );
  return [
    kerf > 0 && `a kerf of ${format.number(kerf, resources[0].unit)}`,
    maxItems && `a limit on the pieces in a bin (${maxItems})`,
    minFill && `a least fill (${minFill})`,
    maxBins < Infinity && `at most ${format.count(maxBins, 'bin')} in all`,
    limited > 0 && `${format.count(limited, 'item')} limited to some bin types`,
    overridden > 0 && `${format.count(overridden, 'item')} with overrides`,
    order.separateGroups && 'one group in a bin',
    ...describeConflicts(order, format),
    sets > 0 && `${format.count(sets, 'set')} kept together`,
    order.evenLoads && 'even loads',
  ].filter((phrase) => typeof phrase === 'string');
}

function describeConflicts({ conflicts }: Order, format: NumberFormat): string[] {
  if (conflicts.length > MOST_CONFLICTS_NAMED) return [format.count(conflicts.length, 'conflict')];
  return conflicts.map(([name, other]) =>
    name === other ? `one piece of ${name} in a bin` : `${name} apart from ${other}`,
  );
}

/** The range of a limit over the bin types, where null is a type without it. */
function spanOf(
  limits: readonly (number | null)[],
  write: (limit: number) => string,
): string | null {
  const stated = limits.filter((limit) => limit !== null).sort((a, b) => a - b);
  if (stated.length === 0) return null;
  const span = [...new Set([stated[0], stated[stated.length - 1]])].map(write).join(' to ');
  return stated.length < limits.length ? `${span} in some types` : span;
}
