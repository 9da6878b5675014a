import { count, measure, money, percent, text, yesno } from '../core/columns.ts';
import type { Column, Field, TableSchema } from '../core/table.ts';
import { hedgingFigures, hedgingTables } from '../hedging/report.ts';
import * as packing from '../packing/result-schema.ts';

const scenario = text('scenario', 'Scenario', 'The scenario.');
const type = text('type', 'Type', 'The bin type.');
const booking = text('booking', 'Booking', 'The bins booked.');
const bookedCost = money('booked_cost', 'Booked cost', 'The price of the booking.');
const cost = money(
  'cost',
  'Cost',
  'That of the best plan found; blank if none meets the service level.',
);
const leastCost = money('least_cost', 'Least cost', 'No such plan costs less.');
const carriedShare = percent(
  'carried',
  'Can be carried',
  'The probability of the scenarios that were found to fit, with spot bins.',
);
const carried = yesno('carried', 'Carried', 'Whether everything is carried.');
const trend = text('trend', 'Trend', 'High, low, crisis or recovery.');
const demand: Column = {
  ...measure('demand', 'Demand', 'The total size, in the first resource.'),
  perResource: undefined,
};

// How a scenario is packed follows from the booking, so two plans are not compared by it.
const [bins, assignments, unpacked] = packing.resultTables.map(
  ({ name, label, help, columns }) => ({
    name,
    label,
    help,
    columns: [scenario, ...columns],
  }),
);

const planTables: readonly TableSchema[] = [
  {
    name: 'booking',
    label: 'Booking',
    help: 'How many bins of each type to book.',
    decision: ['quantity'],
    columns: [
      type,
      count('quantity', 'Quantity', 'How many to book.'),
      money('cost', 'Cost each', 'The price of booking one.'),
      money('total', 'Total', 'The price of all.'),
      measure('capacity', 'Capacity', 'The most that one holds.'),
    ],
  },
  {
    name: 'scenarios',
    label: 'Scenarios',
    help: 'What each scenario costs with this booking.',
    columns: [
      scenario,
      percent('probability', 'Probability', 'Its chance.'),
      money('cost', 'Cost', 'The booking and its spot bins, less any profit.'),
      money('spot_cost', 'Spot cost', 'Its spot bins alone.'),
      measure('demand', 'Demand', 'The total size of what must be carried.'),
      count('booked_bins', 'Booked bins used', 'How many of the booked bins it uses.'),
      count('spot_bins', 'Spot bins', 'How many bins it buys on the spot market.'),
      carried,
    ],
  },
  {
    ...bins,
    help: 'One row for each bin used in each scenario.',
    columns: bins.columns.toSpliced(3, 0, text('source', 'Source', 'Booked, or spot.')),
  },
  assignments,
  unpacked,
];

const analysisTables: readonly TableSchema[] = [
  {
    name: 'alternatives',
    label: 'Alternatives',
    help: 'This booking, the one for average demand, and booking with a perfect forecast.',
    columns: [
      text('plan', 'Plan', 'Chosen, average or foresight.'),
      booking,
      cost,
      leastCost,
      carriedShare,
    ],
  },
  {
    name: 'booking_curve',
    label: 'More or fewer',
    help: 'The cost with more or fewer bins of the type that is booked most.',
    columns: [
      type,
      count('quantity', 'Quantity', 'How many are booked.'),
      count('change', 'Change', 'How many more than in the plan.'),
      bookedCost,
      cost,
      leastCost,
      carriedShare,
      yesno('allowed', 'Allowed', "Whether it is within the type's limits."),
    ],
  },
  {
    name: 'service_curve',
    label: 'Service levels',
    help: 'The best booking found for each service level.',
    columns: [
      percent('service_level', 'Service level', 'The level.'),
      booking,
      bookedCost,
      cost,
      leastCost,
    ],
  },
  {
    name: 'held_back',
    label: 'Held back',
    help: 'This booking in scenarios that played no part in choosing it.',
    columns: [
      scenario,
      demand,
      money('cost', 'Cost', 'The booking and spot bins; blank if not carried.'),
      carried,
    ],
  },
  {
    name: 'stress',
    label: 'Stress test',
    help: 'This booking over 365 periods in which demand leaves its forecast.',
    columns: [
      trend,
      percent('offset', 'Offset', 'How far demand moves, as a share of its span.'),
      money('cost', 'Cost', 'The average for a period.'),
      percent('booked_used', 'Booked bins used', 'The share of the booked bins that are used.'),
      percent('spot_share', 'Spot bins', 'The share of the bins used that are spot bins.'),
      percent('booked_share', 'Booked share of cost', 'The share of the cost that is the booking.'),
      count('days_short', 'Periods short', 'How often no way was found to carry everything.'),
    ],
  },
  {
    name: 'stress_days',
    label: 'Stress periods',
    help: 'Each period of the stress test.',
    columns: [
      trend,
      count('day', 'Period', 'From 1 to 365.'),
      demand,
      money('cost', 'Cost', 'The booking and spot bins.'),
      count('spot_bins', 'Spot bins', 'How many spot bins are bought.'),
      carried,
    ],
  },
].map((table) => ({ ...table, optional: true }));

export const resultTables: readonly TableSchema[] = [
  ...planTables,
  ...analysisTables,
  ...hedgingTables,
];

export const figures: readonly Field[] = [
  count('binsBooked', 'Bins booked', 'How many bins are booked.'),
  count('typesBooked', 'Types booked', 'How many bin types are booked.'),
  money('bookedCost', 'Booked cost', 'The price of the booking.'),
  money('spotCost', 'Expected spot cost', 'The average spent on spot bins.'),
  money('profit', 'Expected profit', 'The average that optional items earn.'),
  money('expectedCost', 'Expected cost', 'The average cost over the scenarios.'),
  money('tailCost', 'Cost in bad periods', 'The average cost of the dearest scenarios (CVaR).'),
  percent('tailShare', 'Share of bad periods', 'The probability of the dearest scenarios.'),
  percent('serviceLevel', 'Carried in full', 'The probability that everything is carried.'),
  count('scenariosShort', 'Scenarios not carried', 'How many scenarios leave something behind.'),
  percent('spotChance', 'Needs spot bins', 'The probability that spot bins are bought.'),
  percent('bookedUse', 'Booked bins used', 'The average share of the booked bins that are used.'),
  percent(
    'bookedFill',
    'Fill of booked bins',
    'The average fill of the booked bins that are used.',
  ),
  percent('spotFill', 'Fill of spot bins', 'The average fill of the spot bins.'),
  money(
    'vss',
    'Saved over the average plan',
    'What booking for average demand would cost more (VSS).',
  ),
  money('vssLow', 'Saved, at least', 'Present where the saving is known only as a range.'),
  money('vssHigh', 'Saved, at most', 'Present where the saving is known only as a range.'),
  percent(
    'averageShort',
    'Average plan falls short',
    'The probability that the booking for average demand was not found to cope, where it misses the service level.',
  ),
  money(
    'evpi',
    'Worth of a perfect forecast',
    'What knowing demand before booking would save (EVPI).',
  ),
  money('evpiLow', 'Forecast worth, at least', 'Present where its worth is known only as a range.'),
  money('evpiHigh', 'Forecast worth, at most', 'Present where its worth is known only as a range.'),
  money(
    'heldBackCost',
    'Cost on unseen scenarios',
    'An estimate: the average over the held-back scenarios, at the same service level.',
  ),
  money(
    'heldBackMargin',
    'Margin of that estimate',
    'Half the width of its 95% confidence interval.',
  ),
  percent(
    'heldBackCarried',
    'Unseen scenarios carried',
    'The share of the held-back scenarios that can be carried.',
  ),
  ...hedgingFigures,
];
