/** Annealing for plans and a tree for the proof, taking turns. */
import type { Random } from '../../core/random.ts';
import { Turns } from '../../core/turns.ts';
import { FREE, widest } from '../../flows/problem.ts';
import { Annealing } from './annealing.ts';
import type { Judge } from './judge.ts';
import { Proof } from './proof.ts';

export interface SearchOptions {
  readonly random: Random;
  /** The share of the effort that goes to the proof. */
  readonly proving: number;
  /** After each turn. Gives whether to go on. */
  readonly onTurn?: (bound: number) => boolean;
}

/** A rounded relaxation is worth annealing from if it is no further than this above the best plan. */
const LENIENCY = 0.05;
/** The most that rounding may cost, beside the proof's own effort. */
const SHARE_FOR_ROUNDING = 0.2;

/** Gives a bound on every design within the fixings, which is infinite if there is no plan. */
export function search(judge: Judge, { random, proving, onTurn }: SearchOptions): number {
  const { fixings } = judge.problem;
  if (!judge.best || !fixings.includes(FREE)) {
    const { lower } = judge.judge(widest(fixings), Infinity);
    if (!fixings.includes(FREE)) return lower;
    if (!judge.best) return lower === Infinity ? Infinity : -Infinity;
  }
  const annealing = new Annealing(judge, random);
  let rounding = 0;
  const proof = new Proof(judge, (shares) => {
    if (rounding > SHARE_FOR_ROUNDING * proof.effort) return;
    const [before, threshold] = [judge.effort, 0.02 + 0.5 * random.fraction() ** 2];
    const design = Array.from(shares, (share) => Number(share >= threshold));
    const verdict = judge.judge(design, judge.cutoff + LENIENCY * Math.abs(judge.cutoff));
    annealing.suggest(verdict.design, verdict.cost);
    rounding += judge.effort - before;
  });
  const turns = new Turns(
    () => judge.effort + annealing.effort + proof.effort,
    [
      { share: proving, advance: () => proof.advance() },
      { share: 1 - proving, advance: () => annealing.advance() },
    ],
  );
  while (proof.hasWork && judge.proceed()) {
    turns.next()?.advance();
    if (onTurn?.(proof.bound) === false) break;
  }
  if (process.env.DEBUG)
    console.log(
      'nodes',
      proof.tree?.nodes,
      'effort',
      judge.effort | 0,
      annealing.effort | 0,
      proof.effort | 0,
    );
  return proof.bound;
}
