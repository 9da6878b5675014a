import type { NumberFormat } from '../core/format.ts';
import type { Result } from '../core/result.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import { describeRules as describePackingRules, listCounts } from '../packing/describe.ts';
import type { Study } from './study.ts';

const MOST_SCENARIOS_NAMED = 3;

export function describeBooking(result: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { binsBooked, bookedCost, spotCost, spotChance, profit } = result.figures;
  const money = (amount: number): string => format.money(amount, result.units.money);
  const counts = result.tables.booking
    .map((row) => [textAt(row, 'type'), numberAt(row, 'quantity')] as const)
    .filter(([, quantity]) => quantity > 0);
  const uncovered = result.tables.scenarios.filter(({ carried }) => carried === 'no');
  return [
    binsBooked > 0
      ? `Book ${listCounts(counts, format)}, at a cost of ${money(bookedCost)}.`
      : 'Book nothing.',
    spotChance > 0 &&
      `Spot bins are needed ${format.percent(spotChance)} of the time, and add ${money(spotCost)} on average.`,
    profit > 0 && `Optional items earn ${money(profit)} on average.`,
    uncovered.length > 0 && describeUncovered(uncovered, format),
  ]
    .filter((sentence) => sentence !== false)
    .join(' ');
}

function describeUncovered(scenarios: readonly Row[], format: NumberFormat): string {
  const names = scenarios.map((row) => `"${textAt(row, 'scenario')}"`);
  const named =
    names.length > MOST_SCENARIOS_NAMED
      ? [
          ...names.slice(0, MOST_SCENARIOS_NAMED - 1),
          format.count(names.length - MOST_SCENARIOS_NAMED + 1, 'other'),
        ]
      : names;
  const list = new Intl.ListFormat('en-GB').format(named);
  return names.length === 1
    ? `Scenario ${list} is not carried in full.`
    : `Scenarios ${list} are not carried in full.`;
}

export function describeRules(
  { attitude, isTyped, sheets }: Study,
  format: NumberFormat,
): string[] {
  const { serviceLevel, riskWeight, riskLevel } = attitude;
  // Of the rules that count items, those of the scenario that has most to say.
  const packingRules = sheets
    .map(({ instance }) => describePackingRules(instance.order, format))
    .reduce((most, rules) => (rules.length > most.length ? rules : most));
  return [
    isTyped && 'your own booking',
    serviceLevel < 1 && `a service level of ${format.percent(serviceLevel)}`,
    riskWeight > 0 &&
      `${format.percent(riskWeight)} of the weight on the dearest ${format.percent(1 - riskLevel)} of scenarios`,
    ...packingRules,
  ].filter((phrase) => phrase !== false);
}
