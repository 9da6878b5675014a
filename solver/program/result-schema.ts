import { count, money, number, percent, text, yesno } from '../core/columns.ts';
import type { Field, TableSchema } from '../core/table.ts';
import { hedgingFigures, hedgingTables } from '../hedging/report.ts';

const variable = text('variable', 'Variable', 'The variable.');
const node = count('node', 'Node', 'A point of the scenario tree. Node 1 is now.');
const value = number('value', 'Value', 'Its value.');

export const resultTables: readonly TableSchema[] = [
  {
    name: 'decisions',
    label: 'Decisions',
    help: 'What to decide now.',
    decision: ['value'],
    columns: [variable, value, money('cost', 'Cost', 'The value times its cost.')],
  },
  {
    name: 'nodes',
    label: 'Scenario tree',
    help: 'Each point at which something is decided, and what that costs.',
    key: ['node'],
    columns: [
      node,
      { ...count('parent', 'Parent', 'The node before it.'), whenBlank: 'none' },
      count('stage', 'Stage', 'Its stage.'),
      {
        ...text('scenario', 'Scenario', 'The first scenario through it.'),
        rare: true,
        whenBlank: 'none',
      },
      percent('probability', 'Probability', 'The chance of reaching it.'),
      money('cost', 'Cost', 'Of what is decided there.'),
      money('total', 'Cost so far', 'Of all that is decided on the way there, and there.'),
      {
        ...yesno('dropped', 'Dropped', 'Whether the service level leaves it uncovered.'),
        rare: true,
        whenBlank: 'no',
      },
      {
        ...text(
          'values',
          'Values',
          'In a large plan, instead of the recourse: VARIABLE:VALUE, with the variables numbered from 1.',
        ),
        rare: true,
        whenBlank: 'none',
      },
    ],
  },
  {
    name: 'recourse',
    label: 'Later decisions',
    help: 'What to do at each later node. A variable that is not listed is zero.',
    optional: true,
    key: ['node', 'variable'],
    columns: [node, variable, value],
  },
  ...hedgingTables,
];

/** What the methods on a tree add to any model's figures. */
export const treeFigures: readonly Field[] = [
  money(
    'evpi',
    'Worth of a perfect forecast',
    'What knowing the scenario beforehand would save (EVPI).',
  ),
  ...hedgingFigures,
];

export const figures: readonly Field[] = [
  count('stages', 'Stages', 'How many times something is decided.'),
  count('scenarios', 'Scenarios', 'How many the plan was evaluated on.'),
  money('firstStageCost', 'Cost now', 'Of the first stage, with the constant.'),
  money('recourseCost', 'Expected cost later', 'Of the later stages, on average.'),
  money('tailCost', 'Cost in bad scenarios', 'The average cost of the dearest scenarios (CVaR).'),
  percent('serviceLevel', 'Covered', 'The probability of the scenarios that are covered.'),
  money(
    'estimateLow',
    'Estimate, from',
    "The lower end of the 95% confidence interval of the plan's cost.",
  ),
  money('estimateHigh', 'Estimate, to', 'The upper end of that interval.'),
  money(
    'optimumEstimate',
    'Estimated bound',
    'The mean of the bounds of independent samples. On average it is below the optimum.',
  ),
  money('optimumMargin', 'Margin of that bound', 'Half the width of its 95% confidence interval.'),
  ...treeFigures,
];
