import type { NumberFormat } from '../core/format.ts';
import type { Result } from '../core/result.ts';
import { textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';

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
  if (byType.length > MOST_TYPES_NAMED) {
    return `${format.count(bins.length, 'bin')} of ${byType.length} types`;
  }
  const phrases = byType
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([type, rows]) => `${format.number(rows.length)} × ${nameOf(type)}`);
  return new Intl.ListFormat('en-GB').format(phrases);
}

/** "3 × 2" would read as arithmetic. */
function nameOf(type: string): string {
  return /^[\d.,\s]+$/.test(type) ? `type ${type}` : type;
}
