import { amount, count, money, percent, text, yesno } from '../core/columns.ts';
import type { Column, Field, TableSchema } from '../core/table.ts';
import { hedgingFigures, hedgingTables } from '../hedging/report.ts';

function coordinate(name: string, label: string, help: string): Column {
  return { name, label, help, type: 'number', rare: true, whenBlank: 'not given' };
}

const arc = text('arc', 'Lane', 'The lane.');
const commodity = text('commodity', 'Commodity', 'The commodity.');
const scenario = text('scenario', 'Scenario', 'The scenario.');
const scenarioIfAny = { ...scenario, rare: true, whenBlank: 'the only one' };
/** For a lane that is closed, or has no limit. */
const NO_LIMIT = { whenBlank: '–' };

export const resultTables: readonly TableSchema[] = [
  {
    name: 'arcs',
    label: 'Lanes',
    help: 'Which lanes to contract, and what each carries.',
    key: ['arc'],
    decision: ['open'],
    columns: [
      arc,
      yesno('open', 'Open', 'Whether to contract it.'),
      text('from', 'From', 'Where it starts.'),
      text('to', 'To', 'Where it ends.'),
      amount('load', 'Load', 'What it carries, on average.'),
      amount('load_low', 'Lowest', 'The least in any scenario.'),
      amount('load_high', 'Highest', 'The most in any scenario.'),
      { ...amount('capacity', 'Capacity', 'The most that it can carry.'), whenBlank: 'unlimited' },
      { ...percent('utilisation', 'Utilisation', 'Its load over its capacity.'), ...NO_LIMIT },
      { ...percent('full', 'Full in', 'The probability that it is full.'), ...NO_LIMIT },
      money('fixed_cost', 'Fixed cost', 'The cost of contracting it.'),
    ],
  },
  {
    name: 'commodities',
    label: 'Commodities',
    help: 'How each commodity is served, on average.',
    key: ['commodity'],
    columns: [
      commodity,
      text('origin', 'Origin', 'Where it comes from.'),
      text('destination', 'Destination', 'Where it goes.'),
      amount('demand', 'Demand', 'How much must travel.'),
      amount('outsourced', 'Outsourced', 'How much of that goes to other carriers.'),
      money('cost', 'Cost', 'Its transport and outsourcing, without fixed costs.'),
      { ...text('path', 'Main path', 'The path that carries most of it.'), whenBlank: 'none' },
    ],
  },
  {
    name: 'flows',
    label: 'Flows',
    help: 'What each commodity sends on each lane, in each scenario.',
    columns: [
      scenarioIfAny,
      commodity,
      arc,
      amount('quantity', 'Quantity', 'How much.'),
      money('cost', 'Cost', 'Its transport on this lane.'),
    ],
  },
  {
    name: 'outsourced',
    label: 'Outsourced',
    help: 'What goes to other carriers, in each scenario.',
    columns: [
      scenarioIfAny,
      commodity,
      amount('quantity', 'Quantity', 'How much.'),
      percent('share', 'Share', "Of the commodity's demand in that scenario."),
      money('cost', 'Cost', 'What the other carriers charge.'),
    ],
  },
  {
    name: 'scenarios',
    label: 'Scenarios',
    help: 'What each scenario costs with these lanes.',
    optional: true,
    columns: [
      scenario,
      percent('probability', 'Probability', 'Its chance.'),
      money('cost', 'Cost', 'Fixed costs, transport and outsourcing.'),
      money('transport_cost', 'Transport', 'Its transport alone.'),
      money('outsourcing_cost', 'Outsourcing', 'Its outsourcing alone.'),
      amount('demand', 'Demand', 'Of all commodities.'),
      amount('outsourced', 'Outsourced', 'How much of that goes to other carriers.'),
    ],
  },
  {
    name: 'drawn_demand',
    label: 'Drawn demand',
    help: 'The scenarios that were drawn from the ranges.',
    optional: true,
    columns: [scenario, commodity, amount('quantity', 'Quantity', 'How much must travel.')],
  },
  {
    name: 'average_plan',
    label: 'Plan for the average',
    help: 'The lanes that one would contract for the average demand alone.',
    optional: true,
    columns: [arc],
  },
  {
    name: 'places',
    label: 'Places',
    help: 'The nodes that have coordinates.',
    optional: true,
    columns: [
      text('node', 'Node', 'Its name.'),
      coordinate('latitude', 'Latitude', 'In degrees north.'),
      coordinate('longitude', 'Longitude', 'In degrees east.'),
      coordinate('x', 'X', 'To the right.'),
      coordinate('y', 'Y', 'Upwards.'),
    ],
  },
  ...hedgingTables,
];

export const figures: readonly Field[] = [
  count('arcsOpen', 'Lanes open', 'How many lanes are contracted.'),
  amount('quantity', 'Demand', 'Of all commodities, on average.'),
  percent('outsourcedShare', 'Outsourced', 'The share of the demand that goes to other carriers.'),
  percent('utilisation', 'Utilisation', 'Load over capacity, on the open lanes that have a limit.'),
  money('fixedCost', 'Fixed cost', 'That of the open lanes.'),
  money('transportCost', 'Transport cost', 'On average.'),
  money('outsourcingCost', 'Outsourcing cost', 'On average.'),
  money(
    'averagePlanCost',
    'Cost of planning for the average',
    'What the lanes for the average demand would cost on the scenarios.',
  ),
  money('vss', 'Saving over planning for the average', 'How much less this plan costs.'),
  percent(
    'averagePlanShort',
    'Planning for the average fails in',
    'The probability of the scenarios that its lanes cannot carry.',
  ),
  ...hedgingFigures,
];
