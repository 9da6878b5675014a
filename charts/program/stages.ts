import { sumOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import { ledgerPlot } from '../shared/ledger.ts';
import type { LedgerRow } from '../shared/ledger.ts';
import type { ChartSpec } from '../spec.ts';
import { costText } from './figures.ts';
import type { TreeNode } from './tree.ts';

const MOST_LATER_ROWS = 12;

export interface StageCost {
  readonly name: string;
  readonly expected: number;
}

/** The first stage has the constant. Many later stages are taken several at a time. */
export function stageCosts([root, ...later]: readonly TreeNode[]): StageCost[] {
  const last = later.at(-1)?.stage ?? 1;
  const span = Math.ceil((last - 1) / MOST_LATER_ROWS);
  const groups = Map.groupBy(later, ({ stage }) => stage - ((stage - 2) % span));
  const costs = Array.from(groups, ([from, nodes]) => {
    const to = Math.min(last, from + span - 1);
    return {
      name: from === to ? `Stage ${from}` : `Stages ${from}–${to}`,
      expected: sumOf(nodes, ({ probability, cost }) => probability * cost),
    };
  });
  return [{ name: 'Now', expected: root.total }, ...costs];
}

export function stagesSpec(nodes: readonly TreeNode[], format: NumberFormat): ChartSpec {
  let total = 0;
  const rows = stageCosts(nodes).map(({ name, expected }): LedgerRow => {
    total += expected;
    return {
      name,
      bar: expected,
      colour: expected < 0 ? 'tint' : 'accent',
      cells: [costText(expected, format), costText(total, format)],
    };
  });
  return {
    title: 'Cost by stage',
    note: 'On average.',
    plots: [ledgerPlot({ headings: ['Cost', 'So far'], rows })],
  };
}
