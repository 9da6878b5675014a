/**
 * A tabu search on one scenario's design, by moving flow around cycles. Crainic et al. (2009) only
 * cite theirs (Ghamlouche, Crainic and Gendreau, 2003), so this one is our substitute for it.
 */
import { indexesOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import { FREE, widest } from '../../flows/problem.ts';
import type { Design } from '../../flows/problem.ts';
import type { Judge, Verdict } from '../search/judge.ts';
import { Cycles } from './cycles.ts';

const MOST_STALE_MOVES = 6;
const TENURE = { least: 2, most: 4 };
/** In each move: the edges that a cycle is sought for, and the cycles that are routed. */
const TRIED = { used: 30, unused: 10, routed: 6 };

/** It goes on from the judge's best design. */
export function searchByCycles(judge: Judge, random: Random): void {
  const { problem } = judge;
  const cycles = new Cycles(problem);
  const tabuUntil = problem.arcs.map(() => 0);
  // A lane that pays to be open is open, used or not.
  const isGift = (arc: number): boolean =>
    problem.fixings[arc] === FREE && problem.fixedCosts[arc] < 0;
  const start = judge.best?.design.map((open, arc) => (isGift(arc) ? 1 : open));
  let { design } = judge.judge(start ?? widest(problem.fixings), Infinity);
  for (
    let [move, stale] = [1, 0];
    judge.best && stale < MOST_STALE_MOVES && judge.proceed();
    move++
  ) {
    const before = judge.cutoff;
    const isTabu = (edge: number): boolean => tabuUntil[edge] >= move;
    const next = bestOf(judge, design, candidatesFrom(design, { judge, cycles, random, isTabu }));
    next?.design.forEach((open, arc) => {
      if (open !== design[arc]) tabuUntil[arc] = move + random.integer(TENURE.least, TENURE.most);
    });
    design = next?.design ?? design;
    stale = judge.cutoff < before ? 0 : stale + 1;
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
