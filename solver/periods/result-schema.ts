import { amount, count, money, percent, text } from '../core/columns.ts';
import type { Column, Field, TableSchema } from '../core/table.ts';
import { hedgingTables } from '../hedging/report.ts';
import { treeFigures } from '../program/result-schema.ts';

const node = text('node', 'Node', 'One period, after one history.');
const period = text('period', 'Period', 'The period.');
const probability = percent('probability', 'Chance', 'The chance of reaching the node.');
const signing: readonly Column[] = [
  text('contract', 'Contract', 'The kind of contract.'),
  count('count', 'Sign', 'How many to sign.'),
  amount('capacity', 'Capacity', 'What they provide together, in each period.'),
  { ...text('from', 'From', 'Their first period.'), whenBlank: 'not signed' },
  {
    ...text('until', 'Until', 'Their last period. "+ 2" is two periods past the horizon.'),
    whenBlank: 'not signed',
  },
  money('cost', 'Cost', 'All that they commit to, at its value now.'),
];

export const resultTables: readonly TableSchema[] = [
  {
    name: 'now',
    label: 'Sign now',
    help: 'What to sign now.',
    decision: ['count'],
    columns: signing,
  },
  {
    name: 'later',
    label: 'Sign later',
    help: 'What to sign at each later node, once its demand is known.',
    key: ['node', 'contract'],
    decision: ['count'],
    columns: [node, period, probability, ...signing],
  },
  {
    name: 'outlook',
    label: 'By period',
    help: 'Each period, on average over its nodes.',
    columns: [
      period,
      amount('demand', 'Demand', 'On average.'),
      amount('low', 'Lowest', 'The lowest demand of any node.'),
      amount('high', 'Highest', 'The highest demand of any node.'),
      amount('held', 'Held', 'The capacity that you have already.'),
      amount('contracted', 'Contracted', 'From the contracts of this plan.'),
      amount('spot', 'Spot', 'Bought on the spot market.'),
      amount('shortage', 'Short', 'Demand that is not met.'),
      amount('idle', 'Idle', 'Capacity that is not used.'),
    ],
  },
  {
    name: 'nodes',
    label: 'Nodes',
    help: 'What happens at each node of the tree.',
    key: ['node'],
    columns: [
      node,
      { ...text('parent', 'Parent', 'The node before it.'), whenBlank: 'none' },
      period,
      probability,
      amount('demand', 'Demand', 'What is needed there.'),
      amount('capacity', 'Capacity', 'What is held or contracted there.'),
      amount('spot', 'Spot', 'What to buy on the spot market.'),
      { ...money('spot_price', 'Spot price', 'For one unit.'), whenBlank: 'no spot market' },
      amount('shortage', 'Short', 'Demand that is not met.'),
      money('cost', 'Cost', 'Of what is signed, bought and short there, at its value now.'),
      money('total', 'Cost so far', 'Of the node and all before it.'),
      {
        ...count('paths', 'Paths', 'The demand paths that go through it.'),
        rare: true,
        whenBlank: 'none',
      },
    ],
  },
  ...hedgingTables,
];

export const figures: readonly Field[] = [
  money('expectedCost', 'Expected cost', 'On average over the scenarios, at its value now.'),
  money('nowCost', 'Signed now', 'What the contracts that are signed now commit to.'),
  money('laterCost', 'Signed later', 'The same for later contracts, on average.'),
  money('spotCost', 'Spot', 'What is bought on the spot market, on average.'),
  money('shortageCost', 'Shortage', 'The cost of demand that is not met, on average.'),
  money('tailCost', 'Cost in bad scenarios', 'The average cost of the dearest scenarios (CVaR).'),
  money(
    'unchargedCost',
    'Owed past the horizon',
    'What contracts will still cost after the last period, on average, and is not counted.',
  ),
  percent('served', 'Demand met', 'The share of the expected demand that is met.'),
  percent(
    'utilisation',
    'Capacity used',
    'The share of held and contracted capacity that is used.',
  ),
  count('periods', 'Periods', 'Those that have a demand.'),
  count('scenarios', 'Scenarios', 'The ways through the tree.'),
  count('nodes', 'Nodes', 'The points at which something is decided.'),
  percent(
    'detailKept',
    'Detail kept',
    "The share of the variance of the paths' demand that the tree keeps.",
  ),
  ...treeFigures,
];
