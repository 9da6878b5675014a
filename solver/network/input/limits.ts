/** A plan has rows for each commodity in each scenario, and all of them are stored and checked. */
import type { Input } from '../../core/model.ts';
import { InputError } from '../../core/problems.ts';
import { numberAt, textAt } from '../../core/table.ts';
import { isRanged } from './demand.ts';

const MOST_ROWS = { arcs: 2000, commodities: 2000 };
/** Commodities times scenarios. */
const MOST_DEMANDS = 100_000;

const written = (count: number): string => count.toLocaleString('en');

export function refuseIfTooLarge({ tables, settings }: Input): void {
  for (const [table, most] of Object.entries(MOST_ROWS)) {
    if (tables[table].length <= most) continue;
    const cause = `There are ${written(tables[table].length)} ${table}, and the most is ${written(most)}.`;
    throw new InputError([{ table, cause }]);
  }
  const { demand, commodities, scenarios = [] } = tables;
  const most = Math.floor(MOST_DEMANDS / commodities.length);
  const limit = `With ${written(commodities.length)} commodities, a plan can have at most ${written(most)} scenarios`;
  if (demand.some(isRanged)) {
    if (numberAt(settings, 'scenario_count') <= most) return;
    throw new InputError([{ setting: 'scenario_count', cause: `${limit}.` }]);
  }
  const count =
    scenarios.filter((row) => row.probability !== 0).length ||
    new Set(demand.map((row) => textAt(row, 'scenario')).filter(Boolean)).size;
  if (count <= most) return;
  throw new InputError([{ table: 'demand', cause: `${limit}, and there are ${written(count)}.` }]);
}
