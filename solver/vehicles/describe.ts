import type { NumberFormat } from '../core/format.ts';
import type { Result } from '../core/result.ts';
import type { Terms } from './problem.ts';

export function describeTimetable(result: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { vehicles, moves, periods, quantity, outsourcedShare, outsourcingCost } = result.figures;
  const { loadedCost, emptyCost, waitingCost } = result.figures;
  const money = (amount: number): string => format.money(amount, result.units.money);
  const outsourcing = `${money(outsourcingCost)}${result.tables.scenarios.length > 1 ? ' on average' : ''}`;
  if (quantity === 0) return 'Run no vehicles, since there is no demand.';
  if (vehicles === 0) return `Run no vehicles. Outsourcing everything costs ${outsourcing}.`;
  const run = `Run ${format.count(vehicles, 'vehicle')} on ${format.count(moves, 'move')} every ${format.count(periods, 'period')}`;
  const rest =
    outsourcedShare > 0
      ? `Outsourcing ${format.percent(outsourcedShare)} of the demand adds ${outsourcing}.`
      : 'Nothing is outsourced.';
  return `${run}, for ${money(loadedCost + emptyCost + waitingCost)}. ${rest}`;
}

export function describeRules({ legs }: Terms, format: NumberFormat): string[] {
  return [false, true].flatMap((isWait) => {
    const own = legs.filter(({ from, to }) => (from === to) === isWait);
    const limits = [...new Set(own.map(({ most }) => most))];
    if (limits.length === 0) return [];
    const most = format.count(Math.max(...limits), 'vehicle');
    return `at most ${most} ${isWait ? 'waiting at a terminal' : 'on a move'}`;
  });
}
