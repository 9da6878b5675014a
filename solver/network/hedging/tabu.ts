/**
 * A tabu search on one scenario's design, by moving flow around cycles. Crainic et al. (2009) only
 * cite theirs (Ghamlouche, Crainic and Gendreau, 2003), so this one is our substitute for it.
 */
import { indexesOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import { FREE, widest } from '../../flows/problem.ts';
import type { Design } from '../../flows/problem.ts';
import type { Judge, Verdict } from '../search/judge.ts';
import { Moves } from '../search/moves.ts';
import { Cycles } from './cycles.ts';

const MOST_STALE_MOVES = 6;
const NEARLY_BEST = 0.09;
const MOST_MISSES = 40;
const TENURE = { least: 2, most: 4 };
/** In each move: the edges that a cycle is sought for, and the cycles that are routed. */
const TRIED = { used: 30, unused: 10, routed: 6 };

/** It goes on from the judge's best design. */
export function searchByCycles(judge: Judge, random: Random): void {
  const { problem } = judge;
  if (!problem.fixings.includes(FREE)) return void judge.judge(problem.fixings);
  const cycles = new Cycles(problem);
  const moves = new Moves(judge, random);
  const tabuUntil = problem.arcs.map(() => 0);
  // A lane that pays to be open is open, used or not.
  const isGift = (arc: number): boolean =>
    problem.fixings[arc] === FREE && problem.fixedCosts[arc] < 0;
  const start = judge.best?.design.map((open, arc) => (isGift(arc) ? 1 : open));
  let current = judge.judge(start ?? widest(problem.fixings), Infinity);
  for (
    let [move, stale] = [1, 0];
    judge.best && stale < MOST_STALE_MOVES && judge.proceed();
    move++
  ) {
    const before = judge.cutoff;
    const { design } = current;
    const isTabu = (edge: number): boolean => tabuUntil[edge] >= move;
    const candidates = candidatesFrom(design, { judge, cycles, random, isTabu });
    current = bestOf(judge, design, candidates) ?? current;
    current.design.forEach((open, arc) => {
      if (open !== design[arc]) tabuUntil[arc] = move + random.integer(TENURE.least, TENURE.most);
    });
    if (current.cost < before + NEARLY_BEST * Math.abs(before)) intensify(judge, moves, current);
    stale = judge.cutoff < before ? 0 : stale + 1;
  }
}

/** Cycles take the commodities as one, so a good design is polished by rerouting a few of them. */
function intensify(judge: Judge, moves: Moves, start: Verdict): void {
  let current = start;
  for (let misses = 0; misses < MOST_MISSES && !judge.budget.exhausted; misses++) {
    const verdict = judge.judge(moves.neighbourOf(current.design), current.cost);
    if (verdict.cost < current.cost) [current, misses] = [verdict, 0];
  }
}

interface Tools {
  readonly judge: Judge;
  readonly cycles: Cycles;
  readonly random: Random;
  readonly isTabu: (edge: number) => boolean;
}

/** The most promising first. */
function candidatesFrom(design: Design, { judge, cycles, random, isTabu }: Tools): Design[] {
  const { router, meanDemands } = judge.costing;
  router.open(design);
  cycles.startFrom(design, router.route(meanDemands).routes);
  const { flows } = cycles;
  const quantities = flows.filter((flow) => flow > 0);
  if (quantities.length === 0) return [];
  const edges = random.shuffle(indexesOf(flows).filter((edge) => !isTabu(edge)));
  const used = edges.filter((edge) => flows[edge] > 0).slice(0, TRIED.used);
  const unused = edges.filter((edge) => design[edge] === 0).slice(0, TRIED.unused);
  return [...used, ...unused]
    .flatMap((edge) => cycles.through(edge, random.pick(quantities), isTabu) ?? [])
    .sort((a, b) => a.estimate - b.estimate)
    .map((cycle) => cycle.design);
}

/** It may be worse than the present design. */
function bestOf(judge: Judge, present: Design, candidates: readonly Design[]): Verdict | undefined {
  const differs = (design: Design): boolean => design.some((open, arc) => open !== present[arc]);
  let best: Verdict | undefined;
  let routed = 0;
  for (const candidate of candidates.filter(differs)) {
    if (best && routed++ >= TRIED.routed) break;
    const verdict = judge.judge(candidate, best?.cost ?? Infinity);
    if (verdict.cost < (best?.cost ?? Infinity) && differs(verdict.design)) best = verdict;
  }
  return best;
}
