/** Which services and shipments are least punctual, and what is left to other carriers. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import { ledgerPlot } from '../shared/ledger.ts';
import type { LedgerRow } from '../shared/ledger.ts';
import { averageMoney } from '../shared/money.ts';
import type { ChartSpec, PictureKey } from '../spec.ts';

const MOST_SHOWN = 12;
const LEAST_WITHIN_TOLERANCE = 0.5;
const MOSTLY_VERY_LATE: PictureKey = {
  label: 'Very late more often than not',
  mark: 'box',
  colour: 'warn',
};

/** A chart, and the name on each of its bars. */
export interface Listing extends ChartSpec {
  readonly names: readonly string[];
}

function cutNote(shown: number, all: number, which: string): string {
  return shown < all ? ` The ${shown} ${which} of ${all}.` : '';
}

/** Null if none runs, or none is carried. */
export function punctualitySpec(
  { tables, units }: Result,
  noun: 'service' | 'shipment',
  format: NumberFormat,
): Listing | null {
  const all = tables[`${noun}s`].filter((row) => typeof row.on_time === 'number');
  if (all.length === 0) return null;
  const by = (column: string, a: Row, b: Row): number => numberAt(a, column) - numberAt(b, column);
  const shown = all.sort((a, b) => by('on_time', a, b) || by('penalty', b, a)).slice(0, MOST_SHOWN);
  const money = averageMoney(format, units.money);
  const rows = shown.map((row): LedgerRow => ({
    name: textAt(row, noun),
    bar: numberAt(row, 'on_time'),
    colour: numberAt(row, 'within_tolerance') < LEAST_WITHIN_TOLERANCE ? 'warn' : 'accent',
    cells: [
      format.percent(numberAt(row, 'on_time')),
      format.percent(numberAt(row, 'within_tolerance')),
      money(numberAt(row, 'penalty')),
    ],
  }));
  const meaning = noun === 'service' ? 'At every stop.' : 'If connections are made.';
  return {
    title: `Punctuality by ${noun}`,
    note: `${meaning}${cutNote(shown.length, all.length, 'worst')}`,
    plots: [ledgerPlot({ headings: ['On time', 'In tolerance', 'Penalty'], rows, whole: 1 })],
    keys: rows.some(({ colour }) => colour === 'warn') ? [MOSTLY_VERY_LATE] : [],
    names: rows.map(({ name }) => name),
  };
}

/** Null if everything is carried. */
export function outsourcingSpec({ tables, units }: Result, format: NumberFormat): Listing | null {
  const all = tables.shipments.filter((row) => numberAt(row, 'outsourced') > 0);
  if (all.length === 0) return null;
  const costOf = (row: Row): number => numberAt(row, 'outsourcing_cost');
  const shown = all.sort((a, b) => costOf(b) - costOf(a)).slice(0, MOST_SHOWN);
  const rows = shown.map((row): LedgerRow => {
    const [outsourced, carried] = [numberAt(row, 'outsourced'), numberAt(row, 'carried')];
    const share = outsourced / (outsourced + carried);
    return {
      name: textAt(row, 'shipment'),
      bar: share,
      colour: 'spot',
      cells: [
        format.percent(share),
        format.number(Number(outsourced.toPrecision(6)), units.measure),
        averageMoney(format, units.money)(costOf(row)),
      ],
    };
  });
  return {
    title: 'Left to other carriers',
    note: `The share of each shipment that is outsourced.${cutNote(shown.length, all.length, 'dearest')}`,
    plots: [ledgerPlot({ headings: ['Share', 'Volume', 'Cost'], rows, whole: 1 })],
    names: rows.map(({ name }) => name),
  };
}
