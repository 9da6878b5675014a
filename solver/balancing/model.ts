import type { NumberFormat } from '../core/format.ts';
import type { Model } from '../core/model.ts';
import type { Result } from '../core/result.ts';
import { checkBalancing } from './check.ts';
import type { Assignment } from './instance.ts';
import { METHODS } from './methods.ts';
import { prepareBalancing } from './problem.ts';
import type { BalancingProblem } from './problem.ts';
import { examples, figures, resultTables, settings, tables } from './schema.ts';
import { tabulate } from './tabulate.ts';

export const balancing: Model<BalancingProblem, Assignment> = {
  name: 'balancing',
  title: 'Balancing',
  question: 'How do I spread work evenly?',
  tables,
  examples,
  settings,
  resultTables,
  figures,
  mainResultTable: 'assignments',
  methods: METHODS,
  tolerance: 0,
  validate: () => [],
  prepare: prepareBalancing,
  toThread: ({ brief }) => ({ brief }),
  tabulate: (problem, assignment) => ({ tables: tabulate(problem, assignment), warnings: [] }),
  check: checkBalancing,
  criterionOf: ({ brief }) =>
    brief.objective === 'largest' ? 'Largest load' : 'Squared deviation',
  describe,
};

function describe({ figures, units }: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { pieces, bins, smallest, largest, target } = figures;
  const start = `Share ${format.count(pieces, 'piece')} among ${format.count(bins, 'bin')}`;
  const most = format.number(largest, units.measure);
  if (smallest === largest) return `${start}, with a load of exactly ${most} each.`;
  return `${start}, with loads from ${format.number(smallest)} to ${most} against a target of ${format.number(target)}.`;
}
