import { amount, count, money, number, percent, text } from '../core/columns.ts';
import type { Column, Field, TableSchema } from '../core/table.ts';

const period = text('period', 'Period', 'The period.');
const source = text('source', 'Source', 'The source.');
const link = text('link', 'Link', 'The link.');
const policy = text('policy', 'Policy', 'The policy.');

function ifAny(column: Column): Column {
  return { ...column, rare: true, whenBlank: 'does not apply' };
}

export const resultTables: readonly TableSchema[] = [
  {
    name: 'sources',
    label: 'Sources',
    help: 'What to build of each source, and how it is used.',
    key: ['source'],
    decision: ['built'],
    columns: [
      source,
      text('node', 'Node', 'Where it stands.'),
      text('technology', 'Technology', 'Its kind.'),
      amount('existing', 'Existing', 'The capacity that it has already.'),
      amount('built', 'Built', 'The capacity to add.'),
      number('energy', 'Energy', 'Its output times the hours, over the year.'),
      percent('utilisation', 'Utilisation', 'Its mean output as a share of its capacity.'),
      money('build_cost', 'Build cost', 'For the year.'),
      money('operating_cost', 'Operating cost', 'For the year.'),
    ],
  },
  {
    name: 'upgrades',
    label: 'Upgrades',
    help: 'The upgrades to build.',
    key: ['upgrade'],
    decision: ['share'],
    columns: [
      text('upgrade', 'Upgrade', 'The upgrade.'),
      link,
      percent('share', 'Share built', 'All of it, unless part upgrades are allowed.'),
      amount('capacity', 'Added capacity', 'Either way.'),
      money('cost', 'Cost', 'For the year.'),
    ],
  },
  {
    name: 'links',
    label: 'Links',
    help: 'How each link is used.',
    key: ['link'],
    columns: [
      link,
      text('from', 'From', 'One end.'),
      text('to', 'To', 'The other end.'),
      amount('capacity', 'Capacity', 'With its upgrades.'),
      amount('added', 'Added', 'What the upgrades add.'),
      amount('peak', 'Highest flow', 'Either way.'),
      percent('full', 'Time at its limit', 'The share of the year in which it can carry no more.'),
    ],
  },
  {
    name: 'policies',
    label: 'Policies',
    help: 'How each policy is met.',
    key: ['policy'],
    columns: [
      policy,
      text('sense', 'Sense', 'At least, or at most.'),
      number('limit', 'Limit', 'As an amount for the year.'),
      number('achieved', 'Achieved', 'The amount of this plan.'),
      ifAny(percent('share', 'Target share', 'Of the demand.')),
      number('missed', 'Missed by', 'Zero if it is met.'),
      money('penalty', 'Penalty', 'What the miss costs.'),
    ],
  },
  {
    name: 'prices',
    label: 'Policy prices',
    help: "Estimates from the clustered model, with the plan's upgrades settled. They are no bounds.",
    columns: [
      policy,
      money(
        'estimated_price',
        'Estimated price',
        'What it would cost to make the policy one unit stricter.',
      ),
    ],
  },
  {
    name: 'periods',
    label: 'Periods',
    help: 'Each period, for all nodes together.',
    columns: [
      period,
      number('weight', 'Hours', 'The hours that it stands for.'),
      amount('demand', 'Demand', 'Of all nodes.'),
      amount('shortage', 'Shortage', 'The demand that is not served.'),
    ],
  },
  {
    name: 'dispatch',
    label: 'Dispatch',
    help: 'What each source gives in each period. One that gives nothing has no row.',
    columns: [period, source, amount('output', 'Output', 'What it gives.')],
  },
  {
    name: 'flows',
    label: 'Steered flows',
    help: 'What is sent over upgrades, and over links without a reactance. Other flows follow from the voltage law.',
    columns: [
      period,
      link,
      amount('flow', 'Flow', 'Negative where it runs against the direction of the link.'),
    ],
  },
  {
    name: 'shortages',
    label: 'Shortages',
    help: 'Where and when demand is not served.',
    columns: [
      period,
      text('node', 'Node', 'The node.'),
      amount('shortage', 'Shortage', 'What it lacks.'),
    ],
  },
  {
    name: 'iterations',
    label: 'Iterations',
    help: 'How the bounds closed. Estimates come from samples, and prove nothing.',
    key: ['iteration'],
    columns: [
      count('iteration', 'Iteration', 'Its number.'),
      text(
        'phase',
        'Phase',
        'A bound from clusters, or a round of cuts. Relaxed cuts allow part upgrades.',
      ),
      count('clusters', 'Clusters', 'In the model that was solved.'),
      ifAny(
        percent(
          'captured',
          'Variance captured',
          "The share of the profiles' variance that lies between the clusters.",
        ),
      ),
      money('bound', 'Proved bound', 'No plan can cost less.'),
      ifAny(money('best', 'Best plan', 'The least cost so far, over all periods.')),
      ifAny(money('cost', 'This plan', "The cost of this iteration's build, over all periods.")),
      ifAny(money('estimated_cost', 'Estimated cost', "Of this iteration's build, on samples.")),
      ifAny(
        money('margin', 'Margin', "Half the width of that estimate's 95% confidence interval."),
      ),
      ifAny(
        money(
          'estimated_bound',
          'Estimated bound',
          'From sampled cuts. It can exceed the optimum.',
        ),
      ),
      ifAny(
        number(
          'embedded_dual',
          'Weight of the clusters',
          'From 0 to 1: the part that the clustered model has in the bound.',
        ),
      ),
    ],
  },
];

export const figures: readonly Field[] = [
  amount('built', 'Capacity built', 'Of all sources.'),
  count('upgrades', 'Upgrades built', 'On the links.'),
  money('buildCost', 'Cost of new sources', 'For the year.'),
  money('upgradeCost', 'Cost of upgrades', 'For the year.'),
  money('operatingCost', 'Operating cost', 'Of all sources, for the year.'),
  money('shortageCost', 'Cost of shortages', 'For the demand that is not served.'),
  money('penaltyCost', 'Penalties', 'For policies that are missed.'),
  number('energy', 'Energy demanded', 'Demand times hours, over the year.'),
  percent('unserved', 'Unserved', 'The share of that which is not served.'),
  money(
    'estimatedCost',
    'Estimated cost',
    'Of the build that did best on samples, estimated again on new ones.',
  ),
  money(
    'estimatedCostMargin',
    'Margin of the estimate',
    'Half the width of its 95% confidence interval.',
  ),
];
