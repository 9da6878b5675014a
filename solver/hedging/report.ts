/** What a run of hedging adds to any model's result. */
import { count, money, percent, text } from '../core/columns.ts';
import type { Column, Field, TableSchema } from '../core/table.ts';

function number(name: string, label: string, help: string): Column {
  return { name, label, help, type: 'number' };
}

export const hedgingTables: readonly TableSchema[] = [
  {
    name: 'consensus',
    label: 'Settled and contested',
    help: 'What the scenarios want for each decision: where hedging ended, or else each on its own.',
    optional: true,
    columns: [
      text('decision', 'Decision', 'What is decided now.'),
      text(
        'state',
        'State',
        'Settled if all scenarios agree, fixed if hedging forced them to, or contested.',
      ),
      number('low', 'Lowest', 'The least that any scenario wants.'),
      number('mean', 'Mean', 'What they want on average.'),
      number('high', 'Highest', 'The most that any scenario wants.'),
      percent(
        'agreement',
        'Agreement',
        'The probability of the scenarios behind the commonest value.',
      ),
      {
        ...count(
          'since',
          'Since iteration',
          'From when on they have agreed. In iteration 0, each decides on its own.',
        ),
        whenBlank: 'not yet',
      },
    ],
  },
  {
    name: 'iterations',
    label: 'Iterations',
    help: 'How hedging went. A long run lists only some of its iterations.',
    optional: true,
    key: ['iteration'],
    columns: [
      count('iteration', 'Iteration', 'In iteration 0, each scenario decides on its own.'),
      count('contested', 'Contested', 'The decisions on which the scenarios differ.'),
      number(
        'residual',
        'Disagreement',
        'The root of the expected squared distance from the mean.',
      ),
      number('penalty', 'Penalty', 'Its mean over the decisions.'),
      money(
        'cost',
        'Own cost',
        "The expected cost of the scenarios' own decisions. It is neither a plan's cost nor a bound.",
      ),
    ],
  },
];

export const hedgingFigures: readonly Field[] = [
  count('iterations', 'Iterations', 'Of hedging, after iteration 0.'),
  count('subproblems', 'Subproblems', 'How many hedging has solved.'),
  count('blocks', 'Blocks', 'The scenarios, bundles or subtrees that were hedged.'),
  count(
    'sharedPairs',
    'Shared pairs',
    'The pairs of a block and a node that it shares with another.',
  ),
];
