import type { NumberFormat } from '../core/format.ts';
import type { Result } from '../core/result.ts';
import { numberAt } from '../core/table.ts';
import type { Attitude } from './statement.ts';

const MOST_DECISIONS_NAMED = 4;

export function describeProgram(result: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { decisions } = result.tables;
  const { firstStageCost, recourseCost, stages, scenarios, estimateLow } = result.figures;
  const money = (amount: number): string => format.money(amount, result.units.money);
  const taken = decisions.filter((row) => row.value !== 0);
  const named = taken.map(
    (row) => `${row.variable} to ${format.number(Number(numberAt(row, 'value').toPrecision(6)))}`,
  );
  const what =
    taken.length > MOST_DECISIONS_NAMED
      ? `${format.number(taken.length)} of ${format.count(decisions.length, 'variable')}`
      : new Intl.ListFormat('en-GB').format(named) || 'every variable to 0';
  const now = `Set ${what} now, at a cost of ${money(firstStageCost)}.`;
  if (stages === 1) return now;
  const verb = recourseCost < 0 ? 'earn' : 'add';
  const later = stages === 2 ? `The second stage ${verb}s` : `The later stages ${verb}`;
  const over = format.count(scenarios, estimateLow === undefined ? 'scenario' : 'sampled scenario');
  return `${now} ${later} ${money(Math.abs(recourseCost))} on average over ${over}.`;
}

export function describeAttitude(attitude: Attitude, format: NumberFormat): string[] {
  const { riskWeight, riskLevel, serviceLevel } = attitude;
  return [
    serviceLevel < 1 && `at least ${format.percent(serviceLevel)} of the scenarios covered`,
    riskWeight > 0 &&
      `a weight of ${format.percent(riskWeight)} on the dearest ${format.percent(1 - riskLevel)}`,
  ].filter((phrase) => phrase !== false);
}
