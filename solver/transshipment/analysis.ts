/** What opening or closing each facility would cost, with all others as they are. */
import { indexesOf } from '../core/arithmetic.ts';
import type { Row } from '../core/table.ts';
import type { Desk } from './desk.ts';
import { tidied } from '../core/format.ts';
import type { Siting } from './problem.ts';
import { isAllowed, mayBalance } from './sitings.ts';

/** One of them may turn out better than the plan, and the analysis then starts again from there. */
export async function analyse(desk: Desk): Promise<void> {
  const { judge, context } = desk;
  const { best } = judge;
  if (!best) return;
  const flipped = best.siting.map((isOpen, at) => best.siting.with(at, 1 - isOpen));
  const lowers = flipped.map((siting) => lowerAt(desk, siting));
  const closestFirst = indexesOf(flipped)
    .filter((at) => lowers[at] < Infinity)
    .sort((a, b) => lowers[a] - lowers[b]);
  const report = (): void => {
    const changes = flipped.map((siting, facility) => changeRow(desk, facility, siting, best.cost));
    context.explain({ tables: { changes }, figures: {}, warnings: [] });
  };

  report();
  for (const facility of closestFirst) {
    if (!judge.proceed()) break;
    await judge.judge(flipped[facility]);
    if (judge.best !== best) return analyse(desk);
  }
  report();
}

/** Whatever the limits on the number open. */
function lowerAt({ brief, judge }: Desk, siting: Siting): number {
  const balances = mayBalance({ ...brief, leastOpen: 0, mostOpen: siting.length }, siting);
  return balances ? judge.lowerAt(siting) : Infinity;
}

function changeRow(desk: Desk, facility: number, siting: Siting, planCost: number): Row {
  const { brief, judge } = desk;
  const cost = judge.verdictOn(siting)?.cost;
  const lower = lowerAt(desk, siting);
  const isPossible = (cost ?? lower) < Infinity;
  // Other facilities of a typed siting may go against the table already. That is not this change's doing.
  const fixings = siting.with(facility, brief.forced[facility]);
  return {
    facility: brief.names.facility[facility],
    action: siting[facility] === 1 ? 'open' : 'close',
    change: cost !== undefined && isPossible ? tidied(cost - planCost) : null,
    least_change: cost === undefined && isPossible ? tidied(lower - planCost) : null,
    possible: isPossible ? 'yes' : 'no',
    allowed: isAllowed({ ...brief, fixings }, siting) ? 'yes' : 'no',
  };
}
