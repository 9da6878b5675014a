import type { NumberFormat } from '../core/format.ts';
import type { Result } from '../core/result.ts';
import { textAt } from '../core/table.ts';
import type { Network } from './network.ts';

const MOST_HUBS_NAMED = 8;

export function describeSiting(result: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { fixedCost, transportCost, handlingCost } = result.figures;
  const money = (amount: number): string => format.money(amount, result.units.money);
  const { facilities, scenarios } = result.tables;
  const open = facilities
    .filter((row) => row.open === 'yes')
    .map((row) => nameOf(textAt(row, 'facility')));
  const hubs =
    open.length > MOST_HUBS_NAMED
      ? `${open.length} of the ${facilities.length} hubs`
      : new Intl.ListFormat('en-GB').format(open);
  const running = handlingCost > 0 ? 'Transport and handling add' : 'Transport adds';
  const average = scenarios.length > 1 ? ' on average' : '';
  return `Open ${hubs}, at a cost of ${money(fixedCost)}. ${running} ${money(transportCost + handlingCost)}${average}.`;
}

/** "Open 3" would read as a count. */
function nameOf(facility: string): string {
  return /^[\d.,\s]+$/.test(facility) ? `hub ${facility}` : facility;
}

export function describeRules({ brief }: Network, format: NumberFormat): string[] {
  const { isTyped, forced, leastOpen, mostOpen } = brief;
  if (isTyped) return ['your own hubs'];
  const [closed, open] = [0, 1].map((state) => forced.filter((fixing) => fixing === state).length);
  return [
    open > 0 && `${format.count(open, 'hub')} forced open`,
    closed > 0 && `${format.count(closed, 'hub')} forced closed`,
    leastOpen > 0 && `at least ${format.count(leastOpen, 'hub')}`,
    mostOpen < forced.length && `at most ${format.count(mostOpen, 'hub')}`,
  ].filter((phrase) => phrase !== false);
}
