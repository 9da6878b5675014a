/**
 * Randomised, parallel and asynchronous hedging (Bareilles et al., 2020). The state is one point z
 * for each block: its node means are the consensus, and ρ times the rest is the prices. Solving one
 * block moves only its own point, so no block waits for another.
 */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import type { Random } from '../core/random.ts';
import { subproblemOf } from './engine.ts';
import type { Arrival, Decision, Dispatch, Hedgeable, Subproblem } from './problem.ts';
import type { Recipe } from './recipe.ts';
import { heldOf, meansOf, moveMean } from './state.ts';
import type { State } from './state.ts';

/** The threads drain at the end of each iteration, so it should not be too short. */
const FEWEST_DRAWS = 16;
/** The κ of the paper's Theorem 4.1. */
const THEOREM_MARGIN = 0.99;
/** The squared steps wander from one iteration to the next. Only this much growth is divergence. */
const DIVERGENCE = 10;

/** An iteration has as many draws as there are blocks. */
export class Randomised {
  /** ‖z‖, and the length of the step that solving every block once would make. */
  size = 0;
  stepLength = Infinity;
  /** For the latest iteration, in order: n for the nth dispatch, and −n for its arrival. */
  events: number[] = [];
  readonly #problem: Hedgeable;
  readonly #recipe: Recipe;
  readonly #random: Random;
  readonly #chances: readonly number[];
  /** For each block, the square of its latest step. */
  readonly #steps: number[];
  #damping = 1;
  #leastStep = Infinity;
  #longestDelay = 0;
  #points: number[][] = [];
  #mean: number[] = [];
  #decisions: Decision[] = [];

  constructor(problem: Hedgeable, recipe: Recipe, random: Random) {
    const { probabilities } = problem;
    this.#problem = problem;
    this.#recipe = recipe;
    this.#random = random;
    this.#chances = probabilities.map((own) =>
      recipe.draws === 'uniform' ? 1 / probabilities.length : own,
    );
    this.#steps = probabilities.map(() => Infinity);
  }

  readonly schedule = async (state: State): Promise<boolean> => {
    this.#readState(state);
    const draws = Math.max(FEWEST_DRAWS, this.#points.length);
    const isAsynchronous = this.#recipe.scheduler === 'async';
    const isWhole = await (isAsynchronous
      ? this.#stream(state, draws)
      : this.#inBatches(state, draws));
    if (isWhole) this.#writeState(state);
    return isWhole;
  };

  /** The points are made anew from the prices, which so survive a change of ρ. */
  #readState({ holdings, mean, prices, rho, solutions, ownCosts }: State): void {
    this.#mean = [...mean];
    this.#points = holdings.map(({ variables }, block) =>
      variables.map((variable, at) => mean[variable] + prices[block][at] / rho[variable]),
    );
    this.#decisions = solutions.map((values, block) => ({
      values,
      cost: ownCosts[block],
      bound: -Infinity,
    }));
  }

  #writeState(state: State): void {
    this.#mean = meansOf(state, this.#points);
    state.solutions = this.#decisions.map(({ values }) => values);
    state.ownCosts = this.#decisions.map(({ cost }) => cost);
    for (const block of indexesOf(this.#points)) state.prices[block] = this.#pricesOf(state, block);
    moveMean(state, this.#mean);
    const expected = (squares: readonly number[]): number =>
      Math.sqrt(sumOf(squares, (square, block) => state.probabilities[block] * square));
    this.size = expected(this.#points.map((point) => sumOf(point, (value) => value ** 2)));
    this.stepLength = expected(this.#steps);
    if (this.stepLength ** 2 > DIVERGENCE * this.#leastStep ** 2) {
      this.#damping /= 2;
      this.#leastStep = this.stepLength;
    }
    this.#leastStep = Math.min(this.#leastStep, this.stepLength);
  }

  async #inBatches(state: State, draws: number): Promise<boolean> {
    const length = this.#recipe.scheduler === 'batch' ? this.#recipe.batchSize : 1;
    for (let drawn = 0; drawn < draws; drawn += length) {
      // A block that is drawn twice from one snapshot would take a double step.
      const blocks = [...new Set(Array.from({ length }, () => this.#draw()))];
      const subproblems = blocks.map((block) => this.#subproblemOf(state, block));
      const decisions = await this.#problem.solve(subproblems);
      if (!decisions) return false;
      decisions.forEach((decision, at) => this.#move(state, subproblems[at], decision, 1));
    }
    return true;
  }

  async #stream(state: State, draws: number): Promise<boolean> {
    const sent = new Map<Subproblem, { ticket: number; updatesBefore: number }>();
    let [tickets, updates, isWhole] = [0, 0, true];
    this.events = [];
    const dispatch: Dispatch = () => {
      if (tickets === draws || !isWhole) return undefined;
      const subproblem = this.#subproblemOf(state, this.#draw());
      sent.set(subproblem, { ticket: ++tickets, updatesBefore: updates });
      this.events.push(tickets);
      return subproblem;
    };
    const arrive: Arrival = (subproblem, decision) => {
      const { ticket = 0, updatesBefore = 0 } = sent.get(subproblem) ?? {};
      sent.delete(subproblem);
      this.events.push(-ticket);
      this.#longestDelay = Math.max(this.#longestDelay, updates++ - updatesBefore);
      if (decision) this.#move(state, subproblem, decision, this.#stepSizeOf(subproblem.scenario));
      else isWhole = false;
    };
    const problem = this.#problem;
    const inTurn = indexesOf({ length: draws }).flatMap((at) => [at + 1, -at - 1]);
    await (problem.stream?.(dispatch, arrive) ?? replay(problem, inTurn, dispatch, arrive));
    return isWhole;
  }

  /** 2η / (S·q). At η = S·q / 2, this is the step of the sequential method. */
  #stepSizeOf(block: number): number {
    const count = this.#chances.length;
    const least = this.#chances.reduce((a, b) => Math.min(a, b));
    const eta = {
      halving: (this.#damping * count * least) / 2,
      theorem: (THEOREM_MARGIN * count * least) / (2 * this.#longestDelay * Math.sqrt(least) + 1),
      one: 1,
    }[this.#recipe.asyncStep];
    return (2 * eta) / (count * this.#chances[block]);
  }

  #draw(): number {
    let left = this.#random.fraction();
    return Math.max(
      0,
      this.#chances.findIndex((chance) => (left -= chance) < 0),
    );
  }

  #pricesOf({ holdings, rho }: State, block: number): number[] {
    return holdings[block].variables.map(
      (variable, at) => rho[variable] * (this.#points[block][at] - this.#mean[variable]),
    );
  }

  #subproblemOf(state: State, block: number): Subproblem {
    const centre = heldOf(this.#mean, state.holdings[block]);
    return { ...subproblemOf(state, block), centre, prices: this.#pricesOf(state, block) };
  }

  /** The step is measured from the mean as it was at dispatch. */
  #move(
    state: State,
    { scenario: block, centre }: Subproblem,
    decision: Decision,
    size: number,
  ): void {
    if (!centre || !Number.isFinite(decision.cost)) return;
    const { variables, shares } = state.holdings[block];
    this.#decisions[block] = decision;
    this.#steps[block] = 0;
    variables.forEach((variable, at) => {
      const step = decision.values[at] - centre[at];
      this.#steps[block] += step ** 2;
      this.#points[block][at] += size * step;
      this.#mean[variable] +=
        (size * step * state.probabilities[block] * shares[at]) / state.masses[variable];
    });
  }
}

/** Goes through the events of an asynchronous iteration again, on one thread, to the same state. */
export async function replay(
  problem: Hedgeable,
  events: readonly number[],
  dispatch: Dispatch,
  arrive: Arrival,
): Promise<void> {
  const sent = new Map<number, Subproblem | undefined>();
  for (const event of events) {
    if (event > 0) sent.set(event, dispatch());
    const subproblem = sent.get(-event);
    if (subproblem) arrive(subproblem, (await problem.solve([subproblem]))?.[0] ?? null);
  }
}
