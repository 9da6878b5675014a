/** Each shipment has a cost on every arc of the space–time network, and each draw a delay on every leg. */
import type { Input } from '../../core/model.ts';
import { InputError } from '../../core/problems.ts';
import { numberAt } from '../../core/table.ts';

const MOST_COSTS = 5_000_000;
const MOST_DELAYS = 20_000_000;

const written = (count: number): string => count.toLocaleString('en');

export function refuseIfTooLarge({ tables, settings }: Input, legs: number): void {
  const { terminals, shipments } = tables;
  const periods = numberAt(settings, 'periods');
  const mostShipments = Math.floor(MOST_COSTS / (legs + 2 * terminals.length * periods));
  if (shipments.length > mostShipments) {
    const network = `${written(terminals.length)} terminals, ${written(periods)} periods and ${written(legs)} legs`;
    const cause = `With ${network}, a plan can have at most ${written(mostShipments)} shipments, and there are ${written(shipments.length)}. Merge those that travel together, or use longer periods.`;
    throw new InputError([{ table: 'shipments', cause }]);
  }
  const mostDraws = Math.floor(MOST_DELAYS / legs);
  const setting = ['scenarios', 'simulations'].find((name) => numberAt(settings, name) > mostDraws);
  if (!setting) return;
  const cause = `With ${written(legs)} legs, there can be at most ${written(mostDraws)} draws.`;
  throw new InputError([{ setting, cause }]);
}
