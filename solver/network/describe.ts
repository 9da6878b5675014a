import type { NumberFormat } from '../core/format.ts';
import type { Result } from '../core/result.ts';
import type { LaneNetwork } from './prepare.ts';

export function describeLanes(result: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { arcsOpen, fixedCost, transportCost, outsourcingCost, outsourcedShare, quantity } =
    result.figures;
  const { arcs, scenarios } = result.tables;
  const money = (amount: number): string => format.money(amount, result.units.money);
  const average = scenarios.length > 1 ? ' on average' : '';
  if (arcsOpen === 0) {
    return quantity === 0
      ? 'Contract no lanes, since there is no demand.'
      : `Contract no lanes. Outsourcing everything costs ${money(outsourcingCost)}${average}.`;
  }
  const lanes =
    arcs.length === 1
      ? 'the one lane'
      : `${format.number(arcsOpen)} of the ${format.count(arcs.length, 'lane')}`;
  const rest =
    outsourcedShare > 0
      ? `, and outsourcing ${format.percent(outsourcedShare)} of the demand adds ${money(outsourcingCost)}`
      : ', and nothing is outsourced';
  return `Contract ${lanes}, for ${money(fixedCost)}. Transport adds ${money(transportCost)}${average}${rest}.`;
}

export function describeRules({ brief, source }: LaneNetwork, format: NumberFormat): string[] {
  const { fixings, scenarios } = brief;
  const forced = ['closed', 'open'].flatMap((state, value) => {
    const { length } = fixings.filter((fixing) => fixing === value);
    return length > 0 ? `${format.count(length, 'lane')} forced ${state}` : [];
  });
  const draws = `${format.count(scenarios.length, 'scenario')} drawn from the ranges`;
  return source === 'drawn' ? [...forced, draws] : forced;
}
