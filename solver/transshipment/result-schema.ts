import { amount, count, money, percent, text, yesno } from '../core/columns.ts';
import type { Field, TableSchema } from '../core/table.ts';
import { hedgingFigures, hedgingTables } from '../hedging/report.ts';

const facility = text('facility', 'Hub', 'The hub.');
const scenario = text('scenario', 'Scenario', 'The scenario.');
const route = [
  text('origin', 'Origin', 'Where it comes from.'),
  facility,
  text('destination', 'Destination', 'Where it goes.'),
];

export const resultTables: readonly TableSchema[] = [
  {
    name: 'facilities',
    label: 'Hubs',
    help: 'Which hubs to open, and what passes through each.',
    decision: ['open', 'throughput'],
    columns: [
      facility,
      yesno('open', 'Open', 'Whether to open it.'),
      amount('throughput', 'Throughput', 'What passes through it, on average.'),
      amount('throughput_low', 'Lowest', 'The least in any scenario.'),
      amount('throughput_high', 'Highest', 'The most in any scenario.'),
      amount('min', 'Least allowed', 'Its least throughput.'),
      { ...amount('max', 'Most allowed', 'Its most throughput.'), whenBlank: 'unlimited' },
      money('fixed_cost', 'Fixed cost', 'The cost of having it open.'),
    ],
  },
  {
    name: 'flows',
    label: 'Flows',
    help: 'What goes on each route, in each scenario.',
    columns: [
      { ...scenario, rare: true, whenBlank: 'the only one' },
      ...route,
      amount('quantity', 'Quantity', 'How much.'),
      money('cost', 'Cost', 'Its transport and handling.'),
    ],
  },
  {
    name: 'mean_flows',
    label: 'Average flows',
    help: 'What goes on each route, on average over the scenarios.',
    optional: true,
    columns: [...route, amount('quantity', 'Quantity', 'How much, on average.')],
  },
  {
    name: 'scenarios',
    label: 'Scenarios',
    help: 'What each scenario costs with these hubs.',
    optional: true,
    columns: [
      scenario,
      percent('probability', 'Probability', 'Its chance.'),
      money('cost', 'Cost', 'Fixed costs, transport and handling.'),
      money('transport_cost', 'Transport', 'Its transport alone.'),
      money('handling_cost', 'Handling', 'Its handling alone.'),
    ],
  },
  {
    name: 'changes',
    label: 'Open or close',
    help: 'What opening or closing one hub would cost, with all others as they are.',
    optional: true,
    columns: [
      facility,
      text('action', 'Action', 'Open, or close.'),
      {
        ...money('change', 'Extra cost', 'How much more the plan would cost.'),
        whenBlank: 'not known',
      },
      {
        ...money(
          'least_change',
          'At least',
          'Where there was no time to work it out, a bound on it.',
        ),
        rare: true,
        whenBlank: 'none',
      },
      yesno(
        'possible',
        'Possible',
        'No, if the demand could then not be carried within the limits.',
      ),
      yesno(
        'allowed',
        'Allowed',
        'No, if it goes against a forced hub or the limits on the number open.',
      ),
    ],
  },
  {
    name: 'logit_flows',
    label: 'Logit flows',
    help: "The approximation's expected flows. They are shares, and no routing.",
    optional: true,
    columns: [...route, amount('quantity', 'Quantity', 'How much is expected.')],
  },
  {
    name: 'places',
    label: 'Places',
    help: 'The places that have coordinates.',
    optional: true,
    columns: [
      text('kind', 'Kind', 'Origin, facility or destination.'),
      text('place', 'Place', 'Its name.'),
      { name: 'latitude', label: 'Latitude', type: 'number', help: 'In degrees north.' },
      { name: 'longitude', label: 'Longitude', type: 'number', help: 'In degrees east.' },
    ],
  },
  ...hedgingTables,
];

export const figures: readonly Field[] = [
  count('facilitiesOpen', 'Hubs open', 'How many hubs are open.'),
  amount('quantity', 'Carried', 'The total demand.'),
  money('fixedCost', 'Fixed cost', 'That of the open hubs.'),
  money('transportCost', 'Transport cost', 'On average.'),
  money(
    'inboundCost',
    'Inbound',
    'The part of the transport up to the hubs, where costs are by leg.',
  ),
  money('outboundCost', 'Outbound', 'The part from the hubs on.'),
  money('handlingCost', 'Handling cost', 'On average.'),
  money('approximateCost', "The approximation's value", 'It is neither a cost nor a bound.'),
  ...hedgingFigures,
];
