/** One run of the engine, with the parts of a recipe put together. */
import type { Random } from '../core/random.ts';
import { boundAtPrices, expectedBound, quantileBound } from './bounds.ts';
import { iterate, startHedging } from './engine.ts';
import type { Parts } from './engine.ts';
import { adjustmentsOf } from './fixing.ts';
import { FrankWolfe } from './frank-wolfe.ts';
import { Incumbents } from './incumbents.ts';
import { Log } from './log.ts';
import { penaltyOf } from './penalties.ts';
import type { Hedgeable } from './problem.ts';
import { Randomised } from './randomised.ts';
import type { Recipe } from './recipe.ts';
import type { State } from './state.ts';
import { stoppingRule } from './stopping.ts';

export interface Extras {
  readonly select?: Parts['select'];
  /** Ends the run before its own rule does. */
  readonly isDone?: Parts['isDone'];
  /** See `FrankWolfeOptions`. */
  readonly interval?: number;
  readonly onIteration?: (log: Log, state: State) => void;
}

export class HedgingRun {
  readonly state: State;
  readonly log = new Log();
  readonly incumbents: Incumbents;
  readonly frankWolfe: FrankWolfe | undefined;
  readonly randomised: Randomised | undefined;
  readonly #problem: Hedgeable;
  readonly #recipe: Recipe;
  readonly #parts: Parts;
  #isOver = false;

  constructor(problem: Hedgeable, recipe: Recipe, random: Random, extras: Extras = {}) {
    const { select, isDone, interval, onIteration } = extras;
    this.#problem = problem;
    this.#recipe = recipe;
    this.incumbents = new Incumbents(problem, recipe.incumbent);
    if (recipe.step === 'frank-wolfe')
      this.frankWolfe = new FrankWolfe(problem, { ...recipe, interval });
    if (recipe.scheduler !== 'all') this.randomised = new Randomised(problem, recipe, random);
    const hasConverged = stoppingRule(recipe, problem, this.randomised);
    this.#parts = {
      penalty: penaltyOf(recipe, problem),
      step: this.frankWolfe?.step,
      schedule: this.randomised?.schedule,
      select,
      adjustments: adjustmentsOf(recipe, problem, random),
      certify: async (state) => {
        this.log.record(state);
        await this.#certify(state, interval);
        onIteration?.(this.log, state);
      },
      isDone: (state) => hasConverged(state) || (isDone?.(state) ?? false),
    };
    this.state = startHedging(problem, this.#parts);
  }

  /** One iteration. Gives whether there may be another. */
  async advance(): Promise<boolean> {
    if (this.#isOver) return false;
    this.#isOver = !(await iterate(this.state, this.#problem, this.#parts));
    // A block without a solution has ended iteration 0.
    if (this.state.iterations === 0 && this.state.bounds.length > 0) this.#boundWithoutPrices();
    return !this.#isOver;
  }

  async finish(): Promise<void> {
    const { state } = this;
    if (state.iterations === 0) return;
    await this.incumbents.atEnd(state, this.frankWolfe?.vertices);
    if (this.#recipe.bound === 'final') await this.#boundAtPrices();
  }

  async #certify(state: State, interval = 1): Promise<void> {
    if (state.iterations === 1) this.#boundWithoutPrices();
    if ((state.iterations - 1) % interval === 0) await this.incumbents.afterIteration(state);
    if (this.#recipe.bound === 'prices') await this.#boundAtPrices();
  }

  #boundWithoutPrices(): void {
    const { probabilities, bounds } = this.state;
    const { serviceLevel } = this.#problem.traits;
    if (serviceLevel >= 1) this.#problem.prove(expectedBound(probabilities, bounds));
    if (this.#recipe.bound === 'quantile') {
      this.#problem.prove(quantileBound(probabilities, bounds, serviceLevel));
    }
  }

  async #boundAtPrices(): Promise<void> {
    if (this.#problem.gap !== 0) await boundAtPrices(this.#problem, this.state, this.state.prices);
  }
}
