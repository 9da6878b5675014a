import { listed } from '../core/format.ts';
import type { NumberFormat } from '../core/format.ts';
import type { CheckedRows, Model } from '../core/model.ts';
import type { InputProblem } from '../core/problems.ts';
import type { Result } from '../core/result.ts';
import { problemsIn, unknownNames } from '../core/row-checks.ts';
import { textAt } from '../core/table.ts';
import { checkCovering } from './check.ts';
import type { Cover } from './instance.ts';
import { METHODS } from './methods.ts';
import { prepareCovering } from './problem.ts';
import type { CoveringProblem } from './problem.ts';
import { examples, figures, resultTables, tables } from './schema.ts';
import { tabulate } from './tabulate.ts';

export const covering: Model<CoveringProblem, Cover> = {
  name: 'covering',
  title: 'Covering',
  question: 'Which cheapest set of options covers every requirement?',
  tables,
  examples,
  settings: [],
  resultTables,
  figures,
  mainResultTable: 'chosen',
  methods: METHODS,
  tolerance: 0,
  validate,
  prepare: prepareCovering,
  toThread: ({ brief }) => ({ brief }),
  tabulate: (problem, cover) => ({ tables: tabulate(problem, cover), warnings: [] }),
  check: checkCovering,
  describe,
};

function validate(rows: CheckedRows): InputProblem[] {
  const isPriced = rows.options.some((row) => typeof row?.cost === 'number');
  return [
    ...unknownNames(rows, ['coverage', 'option'], ['options', 'option']),
    ...problemsIn('options', rows.options, ({ option, cost = null }) =>
      isPriced && cost === null
        ? ['cost', `"${option}" has no cost, though other options do. Write 0 if it is free.`]
        : undefined,
    ),
  ];
}

function describe(result: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { chosen, options, covered, uncovered } = result.figures;
  const cost = format.money(result.objective ?? 0, result.units.money);
  const what = `${uncovered === 0 && covered > 1 ? 'all ' : ''}${format.count(covered, 'requirement')}`;
  const choice = `Choose ${format.number(chosen)} of ${format.count(options, 'option')} to cover ${what}, at a cost of ${cost}.`;
  if (uncovered === 0) return choice;
  const names = result.tables.uncovered.map((row) => textAt(row, 'requirement'));
  return `${choice} No option covers ${listed(names)}.`;
}
