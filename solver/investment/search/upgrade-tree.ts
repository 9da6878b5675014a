/**
 * Best-first branching on the upgrades. The master keeps its basis from node to node, so with few
 * upgrades this is far quicker than HiGHS, which starts afresh after every round of cuts.
 */
import TinyQueue from 'tinyqueue';
import type { Budget } from '../../core/budget.ts';
import type { Desk } from '../desk.ts';
import type { Build } from '../system.ts';
import type { Master, WholeSolution } from './master.ts';

const NEARLY_WHOLE = 1e-7;

interface Node {
  /** NaN where it is still open. */
  readonly settled: Build;
  /** Its parent's, until it has a build of its own. */
  readonly bound: number;
  readonly build?: Build;
}

/** As `Master.solveWhole`. Cut short, it rounds the last build that it has seen. */
export function branchOnUpgrades(desk: Desk, master: Master, budget: Budget): WholeSolution {
  const root: Node = { settled: new Float64Array(desk.buildCosts.length).fill(NaN), bound: 0 };
  const open = new TinyQueue([root], (a, b) => a.bound - b.bound);
  let latest: Build | undefined;
  // Any upgrades can be built, so no node is infeasible and the queue never runs empty.
  for (let node = root; ;) {
    node = open.pop() ?? node;
    const { settled, bound, build } = node;
    if (!build) {
      const proposal = budget.exhausted ? undefined : master.relax(budget, settled);
      if (!proposal) return { bound, build: latest && desk.withWholeUpgrades(latest) };
      open.push({ settled, bound: Math.max(bound, proposal.bound), build: proposal.build });
      continue;
    }
    latest = build;
    const entry = mostOpen(desk, build);
    if (entry < 0) return { bound, build: desk.withWholeUpgrades(build) };
    for (const share of [0, 1]) open.push({ settled: settled.with(entry, share), bound });
  }
}

/** The upgrade with the most cost in doubt, or −1 if all are whole. */
function mostOpen({ grid, buildCosts }: Desk, build: Build): number {
  let [best, most] = [-1, -1];
  for (let entry = grid.firstShortage; entry < build.length; entry++) {
    const doubt = Math.min(build[entry], 1 - build[entry]);
    if (doubt > NEARLY_WHOLE && doubt * buildCosts[entry] > most)
      [best, most] = [entry, doubt * buildCosts[entry]];
  }
  return best;
}
