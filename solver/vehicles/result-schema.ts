import { amount, count, money, percent, text } from '../core/columns.ts';
import type { Field, TableSchema } from '../core/table.ts';
import { hedgingFigures, hedgingTables } from '../hedging/report.ts';

const scenario = text('scenario', 'Scenario', 'The scenario.');
const scenarioIfAny = { ...scenario, rare: true, whenBlank: 'the only one' };
const commodity = text('commodity', 'Commodity', 'The commodity.');
const quantity = amount('quantity', 'Quantity', 'How much.');
const leg = [
  text('from', 'From', 'The terminal that it leaves.'),
  text('to', 'To', 'The terminal that it reaches. The same, for a wait.'),
  count('departs', 'Departs', 'The period in which it leaves.'),
];
const arrives = count(
  'arrives',
  'Arrives',
  'The period in which it arrives, maybe of a later cycle.',
);

export const resultTables: readonly TableSchema[] = [
  {
    name: 'moves',
    label: 'Moves',
    help: 'The moves to run in every cycle, and where vehicles wait.',
    key: ['from', 'to', 'departs'],
    decision: ['vehicles'],
    columns: [
      ...leg,
      arrives,
      count('vehicles', 'Vehicles', 'How many make it together.'),
      amount('load', 'Load', 'What they carry, on average.'),
      amount('load_high', 'Highest', 'The most in any scenario.'),
      {
        ...amount(
          'capacity',
          'Capacity',
          'What they can carry. Blank for a wait, or without a limit.',
        ),
        whenBlank: 'does not apply',
      },
      money('cost', 'Cost', 'For all of them, with their share of the cost of a vehicle.'),
    ],
  },
  {
    name: 'rotations',
    label: 'Rotations',
    help: 'What each vehicle does, step by step. A rotation that lasts several cycles takes as many vehicles.',
    key: ['rotation', 'step'],
    columns: [
      count('rotation', 'Rotation', 'Its number.'),
      count('step', 'Step', 'After the last comes the first.'),
      ...leg,
      arrives,
      count('duration', 'Duration', 'In periods.'),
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
      percent('chance', 'Outsourced in', 'The probability that any of it does.'),
      money('outsourcing_cost', 'Outsourcing', 'What they charge.'),
    ],
  },
  {
    name: 'flows',
    label: 'Flows',
    help: 'What rides on each move, in each scenario. Between its moves, freight waits.',
    key: ['scenario', 'commodity', 'from', 'to', 'departs'],
    columns: [scenarioIfAny, commodity, ...leg, quantity],
  },
  {
    name: 'outsourced',
    label: 'Outsourced',
    help: 'What goes to other carriers, in each scenario.',
    columns: [
      scenarioIfAny,
      commodity,
      quantity,
      percent('share', 'Share', 'Of its demand in that scenario.'),
      money('cost', 'Cost', 'What they charge.'),
    ],
  },
  {
    name: 'scenarios',
    label: 'Scenarios',
    help: 'What each scenario costs with this timetable.',
    optional: true,
    columns: [
      scenario,
      percent('probability', 'Probability', 'Its chance.'),
      money('cost', 'Cost', 'Vehicles, handling and outsourcing.'),
      amount('demand', 'Demand', 'Of all commodities.'),
      amount('outsourced', 'Outsourced', 'How much of that goes to other carriers.'),
    ],
  },
  ...hedgingTables,
];

export const figures: readonly Field[] = [
  count('vehicles', 'Vehicles', 'How many the timetable takes.'),
  count('rotations', 'Rotations', 'The closed tours that they drive.'),
  count('moves', 'Moves', 'In one cycle, without waits.'),
  count('emptyMoves', 'Empty moves', 'Those on legs that carry nothing in any scenario.'),
  count('periods', 'Periods', 'In one cycle.'),
  count('firstPeriod', 'First period', 'The number at which a cycle starts.'),
  amount('quantity', 'Demand', 'Of all commodities, on average.'),
  percent('outsourcedShare', 'Outsourced', 'The share of the demand that goes to other carriers.'),
  percent('utilisation', 'Utilisation', 'Load over capacity, on the moves that have a limit.'),
  money('loadedCost', 'Loaded moves', 'The cost of the moves that carry freight.'),
  money('emptyCost', 'Empty moves cost', 'The cost of those that only bring vehicles back.'),
  money('waitingCost', 'Waiting', 'The cost of the vehicles that wait.'),
  money('handlingCost', 'Handling', 'The unit costs of the moves, on average.'),
  money('outsourcingCost', 'Outsourcing cost', 'On average.'),
  money(
    'averagePlanCost',
    'Cost of planning for the average',
    'What the best timetable found for the average demand would cost on the scenarios.',
  ),
  money(
    'averagePlanTimetable',
    'Timetable for the average',
    'The part of that which is moves and waits.',
  ),
  money('vss', 'Saving over planning for the average', 'How much less this plan costs.'),
  percent(
    'averagePlanShort',
    'Planning for the average fails in',
    'The probability of the scenarios that its timetable cannot carry.',
  ),
  ...hedgingFigures,
];
