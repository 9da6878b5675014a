import { amount, count, money, percent, text, yesno } from '../core/columns.ts';
import type { Column, Field, TableSchema } from '../core/table.ts';
import { hedgingFigures, hedgingTables } from '../hedging/report.ts';

function unless(whenBlank: string, columns: readonly Column[]): Column[] {
  return columns.map((column) => ({ ...column, whenBlank }));
}

function punctuality(whose: string): Column[] {
  return [
    percent('on_time', 'On time', `The chance that ${whose} is not late at all.`),
    percent('within_tolerance', 'Within tolerance', 'The chance that it is not very late.'),
    { name: 'mean_delay', label: 'Mean delay', type: 'number', help: 'In periods.' },
    money('penalty', 'Expected penalty', 'For its delays, on average.'),
  ];
}

const service = text('service', 'Service', 'Your name for the service.');
const shipment = text('shipment', 'Shipment', 'Your name for the shipment.');
const leg = count('leg', 'Leg', "Its place among the service's legs.");
const journey = [
  text('from', 'From', 'The terminal that it leaves.'),
  text('to', 'To', 'The terminal that it reaches.'),
  count('departure', 'Departure', 'The period of the cycle in which it leaves.'),
  count('arrival', 'Arrival', 'The period of the cycle in which it is planned to arrive.'),
];

export const resultTables: readonly TableSchema[] = [
  {
    name: 'services',
    label: 'Services',
    help: 'Which services to run. Those that do are listed first.',
    key: ['service'],
    decision: ['run'],
    columns: [
      service,
      yesno('run', 'Run', 'Whether it is in the timetable.'),
      text('route', 'Route', 'Its stops.'),
      journey[2],
      money('fixed_cost', 'Fixed cost', 'For running it once.'),
      ...unless('it does not run', [
        percent('utilisation', 'Capacity used', 'On average over its legs.'),
        ...punctuality('it, at its worst stop,'),
      ]),
    ],
  },
  {
    name: 'legs',
    label: 'Timetable',
    help: 'The legs of the services that run.',
    key: ['service', 'leg'],
    columns: [
      service,
      leg,
      ...journey,
      count('duration', 'Duration', 'In periods, at the usual times.'),
      amount('load', 'Load', 'What it carries.'),
      amount('capacity', 'Capacity', 'What it could carry.'),
    ],
  },
  {
    name: 'shipments',
    label: 'Shipments',
    help: 'How each shipment fares.',
    key: ['shipment'],
    columns: [
      shipment,
      text('origin', 'Origin', 'Where it starts.'),
      text('destination', 'Destination', 'Where it is due.'),
      count('available', 'Available', 'The period of the cycle from which it can leave.'),
      count('due', 'Due', 'The period of the cycle by which it must be planned to arrive.'),
      amount('carried', 'Carried', 'On your own services.'),
      amount('outsourced', 'Outsourced', 'By another carrier.'),
      money('outsourcing_cost', 'Outsourcing cost', 'For that part.'),
      ...unless('it is outsourced', [
        count('slack', 'Slack', 'The periods by which its last part is planned to be early.'),
        ...punctuality('its last part'),
      ]),
    ],
  },
  {
    name: 'itineraries',
    label: 'Itineraries',
    help: 'The legs that each part of a shipment takes, in order.',
    key: ['shipment', 'part', 'service', 'leg'],
    columns: [
      shipment,
      count('part', 'Part', 'A shipment that is split has several.'),
      service,
      leg,
      ...journey,
      amount('quantity', 'Quantity', 'Of this part.'),
    ],
  },
  {
    name: 'terminals',
    label: 'Terminals',
    help: 'The traffic of each terminal in one cycle.',
    columns: [
      text('terminal', 'Terminal', 'Your name for the terminal.'),
      count('departures', 'Departures', 'The legs that start here.'),
      amount('outgoing', 'Outgoing', 'What they carry.'),
    ],
  },
  {
    name: 'scenarios',
    label: 'Scenarios',
    help: 'What the plan costs under each set of travel times that it was made for.',
    columns: [
      text('scenario', 'Scenario', 'Its name or number.'),
      percent('probability', 'Probability', 'Its chance.'),
      money('cost', 'Cost', 'With the penalties.'),
    ],
  },
  {
    name: 'simulation',
    label: 'Simulation',
    help: 'Estimates: mean costs under fresh travel times, with all penalties charged.',
    optional: true,
    columns: [
      text('plan', 'Plan', 'Which plan was tried.'),
      count('services', 'Services', 'How many it runs.'),
      money('set_up', 'Before penalties', 'Services, transport, holding and outsourcing.'),
      money('service_late', 'Services late', 'Their late penalties.'),
      money('service_very_late', 'Services very late', 'Their very late penalties.'),
      money('delivery_late', 'Deliveries late', 'Their late penalties.'),
      money('delivery_very_late', 'Deliveries very late', 'Their very late penalties.'),
      money('total', 'Estimated cost', 'All of these.'),
      money('margin', 'Margin', 'Either way, with 95% confidence.'),
    ],
  },
  {
    name: 'stability',
    label: 'Stability',
    help: 'The best timetables for other samples of as many scenarios.',
    optional: true,
    key: ['sample'],
    columns: [
      count('sample', 'Sample', 'Its number.'),
      money('in_sample', 'In sample', 'The expected cost on its own scenarios.'),
      money('out_of_sample', 'Out of sample', "That of its services on the simulation's draws."),
      percent('gap', 'Gap', 'How far it can be from the best for its scenarios.'),
    ],
  },
  ...hedgingTables,
];

export const figures: readonly Field[] = [
  count('servicesRun', 'Services run', 'In each cycle.'),
  count('periods', 'Periods', 'In one cycle.'),
  money('fixedCost', 'Fixed cost', 'Of the services that run.'),
  money('transportCost', 'Transport cost', 'For the loads on the legs.'),
  money('holdingCost', 'Holding cost', 'For waiting at terminals.'),
  money('outsourcingCost', 'Outsourcing cost', 'For what other carriers take.'),
  money('servicePenalty', 'Service penalties', 'On average.'),
  money('deliveryPenalty', 'Delivery penalties', 'On average.'),
  amount('carried', 'Carried', 'On your own services.'),
  amount('outsourced', 'Outsourced', 'By other carriers.'),
  percent('utilisation', 'Capacity used', 'Over all legs that run.'),
  percent('onTime', 'Delivered on time', 'The expected share of the volume that is carried.'),
  money('usualCost', 'Plan for the usual times', 'Its expected cost on the same scenarios.'),
  money('saving', 'Saving', 'Over the plan for the usual times, on the same scenarios.'),
  percent('usualGap', 'Gap of that plan', 'How far it can be from the best for the usual times.'),
  count('simulations', 'Fresh draws', 'In the simulation.'),
  money('simulatedCost', 'Simulated cost', 'An estimate, on fresh draws.'),
  money('simulatedMargin', 'Margin of the simulated cost', 'With 95% confidence.'),
  money('simulatedSaving', 'Simulated saving', 'An estimate, on fresh draws.'),
  money('simulatedSavingMargin', 'Margin of the simulated saving', 'With 95% confidence.'),
  percent('inSampleSpread', 'Spread in sample', 'From the dearest sample to the cheapest.'),
  percent('outOfSampleSpread', 'Spread out of sample', "The same, on the simulation's draws."),
  money(
    'hedgedCost',
    'Cost by hedging',
    "Of the second phase's plan. The one shown may be better.",
  ),
  ...hedgingFigures,
];
