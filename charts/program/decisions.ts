/** What to decide now. Values have scales of their own, so the bars show what they cost. */
import type { NumberFormat } from '../../solver/core/format.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';
import { ledgerPlot } from '../shared/ledger.ts';
import type { LedgerRow } from '../shared/ledger.ts';
import type { ChartSpec } from '../spec.ts';
import { costText } from './figures.ts';

const MOST_SHOWN = 14;

/** Those that are not zero and weigh most in the cost, in the program's own order. */
export function leadingDecisions({ decisions }: Tables): Row[] {
  const taken = decisions.filter(({ value }) => value !== 0);
  const weightOf = (row: Row): number => Math.abs(numberAt(row, 'cost'));
  const leading = new Set(taken.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, MOST_SHOWN));
  return taken.length > 0
    ? taken.filter((row) => leading.has(row))
    : decisions.slice(0, MOST_SHOWN);
}

function noteOn({ decisions }: Tables, format: NumberFormat): string {
  const taken = decisions.filter(({ value }) => value !== 0).length;
  const zeros = decisions.length - taken;
  if (taken === 0) return 'Every variable is 0.';
  if (taken > MOST_SHOWN) return `The ${MOST_SHOWN} largest costs of ${format.number(taken)}.`;
  if (zeros === 0) return '';
  return zeros === 1 ? 'The one other is 0.' : `The other ${format.number(zeros)} are 0.`;
}

export function decisionsSpec(tables: Tables, format: NumberFormat): ChartSpec {
  const rows = leadingDecisions(tables).map((row): LedgerRow => {
    const cost = numberAt(row, 'cost');
    return {
      name: textAt(row, 'variable'),
      bar: cost,
      colour: cost < 0 ? 'tint' : 'accent',
      cells: [format.rounded(numberAt(row, 'value')), costText(cost, format)],
    };
  });
  return {
    title: 'What to decide now',
    note: noteOn(tables, format),
    plots: [ledgerPlot({ headings: ['Value', 'Cost'], rows })],
  };
}
