/** Works out what a build costs to run through a set of periods, with the policies in force. */
import { sumOf } from '../../core/arithmetic.ts';
import type { RunContext } from '../../core/context.ts';
import { dot } from '../../linear/program.ts';
import { withSolver } from '../../linear/solver.ts';
import { subsetOf } from '../clusters.ts';
import type { Grid } from '../grid.ts';
import { limitsOf } from '../system.ts';
import type { Build, Periods } from '../system.ts';
import { blend, boundOf, nextPrices } from './blend.ts';
import type { Pass } from './blend.ts';
import { dispatch } from './dispatch.ts';
import type { Dispatch, DispatchTask } from './dispatch.ts';

/** For any build, cost + prices × misses is at least `value` + `slopes` × (that build − this one). */
export interface Cut {
  readonly build: Build;
  readonly prices: readonly number[];
  readonly value: number;
  readonly slopes: Float64Array;
}

export interface Evaluation {
  /** With the penalties, of a way to run the build. */
  readonly cost: number;
  /** The tightest cut on that cost. */
  readonly cut: Cut;
  /** For each pass and each group of periods, a cut with the group's signed amounts in place of misses. */
  readonly groupCuts: readonly (readonly Cut[])[];
  readonly operations: () => Float64Array;
}

export interface Precision {
  /** The policies' prices to start from. */
  readonly prices: readonly number[];
  /** It ends once the cost is known this closely. */
  readonly slack: number;
}

interface FullPass extends Pass {
  readonly parts: readonly Dispatch[];
}

const PERIODS_PER_TASK = 250;
const MOST_PASSES = 60;
/** Each pass keeps its whole dispatch until the blend is settled. */
const MOST_VALUES_KEPT = 3e7;

export function performer(
  grid: Grid,
  context: RunContext<unknown>,
): (task: DispatchTask) => Promise<Dispatch | undefined> {
  return async (task) =>
    dispatch(grid, task, await context.highs(), context.budget.apart(Infinity));
}

export class Operator {
  readonly #grid: Grid;
  readonly #context: RunContext<unknown>;
  readonly #limits: readonly number[];
  readonly #periodCount: number;
  readonly #groupCount: number;
  readonly #parts: readonly { group: number; members: readonly number[]; periods: Periods }[];

  constructor(
    grid: Grid,
    context: RunContext<unknown>,
    periods: Periods,
    groups: readonly (readonly number[])[] = [[...periods.weights.keys()]],
  ) {
    this.#grid = grid;
    this.#context = context;
    this.#limits = limitsOf(grid.system, periods);
    this.#periodCount = periods.weights.length;
    this.#groupCount = groups.length;
    this.#parts = groups.flatMap((all, group) =>
      Array.from({ length: Math.ceil(all.length / PERIODS_PER_TASK) }, (_, part) => {
        const members = all.slice(part * PERIODS_PER_TASK, (part + 1) * PERIODS_PER_TASK);
        return { group, members, periods: subsetOf(periods, members) };
      }),
    );
  }

  /** Undefined if the run ends before one pass is through. */
  async evaluate(build: Build, precision: Precision): Promise<Evaluation | undefined> {
    const { policies } = this.#grid.system;
    const most = Math.min(
      MOST_PASSES,
      3 + MOST_VALUES_KEPT / (this.#periodCount * this.#grid.width),
    );
    const passes: FullPass[] = [];
    let best: ReturnType<typeof blend> | undefined;
    let prices: readonly number[] | undefined = policies.map(({ penalty }, at) =>
      Math.min(penalty, Math.max(0, precision.prices[at] ?? 0)),
    );
    while (prices) {
      const pass = await this.#pass(build, prices);
      if (!pass) break;
      passes.push(pass);
      const highs = await this.#context.highs();
      const budget = this.#context.budget.apart(Infinity, -Infinity);
      prices = withSolver(highs, budget, (solver) => {
        best = blend(passes, policies, solver);
        const isSettled = best.cost - Math.max(...passes.map(boundOf)) <= precision.slack;
        return isSettled || passes.length >= most
          ? undefined
          : nextPrices(passes, policies, solver);
      });
      if (!this.#context.step() || passes.some((old) => String(old.prices) === String(prices)))
        break;
    }
    return best && this.#evaluationOf(build, passes, best);
  }

  async #pass(build: Build, prices: readonly number[]): Promise<FullPass | undefined> {
    const tasks = this.#parts.map(({ periods }) => ({ build, prices, periods }));
    const parts = await this.#context.crew.share(tasks, performer(this.#grid, this.#context));
    if (!parts.every((part) => part !== undefined)) return undefined;
    const misses = this.#grid.system.policies.map(
      ({ sign }, at) => sign * (sumOf(parts, ({ amounts }) => amounts[at]) - this.#limits[at]),
    );
    return { prices, cost: sumOf(parts, ({ cost }) => cost), misses, parts };
  }

  #evaluationOf(
    build: Build,
    passes: readonly FullPass[],
    { shares, cost }: ReturnType<typeof blend>,
  ): Evaluation {
    const tightest = passes.reduce((a, b) => (boundOf(b) > boundOf(a) ? b : a));
    const byGroup = (pass: FullPass): Cut[] =>
      Array.from({ length: this.#groupCount }, (_, group) =>
        this.#cutOf(
          build,
          pass.prices,
          pass.parts.filter((_, at) => this.#parts[at].group === group),
        ),
      );
    return {
      cost,
      cut: { ...this.#cutOf(build, tightest.prices, tightest.parts), value: boundOf(tightest) },
      groupCuts: passes.map(byGroup),
      operations: () => this.#blended(passes, shares),
    };
  }

  #cutOf(build: Build, prices: readonly number[], parts: readonly Dispatch[]): Cut {
    const charges = this.#grid.system.policies.map(({ sign }, at) => sign * prices[at]);
    const value = sumOf(parts, ({ cost, amounts }) => cost + dot(charges, amounts));
    const slopes = build.map((_, entry) => sumOf(parts, (part) => part.slopes[entry]));
    return { build, prices, value, slopes };
  }

  #blended(passes: readonly FullPass[], shares: readonly number[]): Float64Array {
    const { width } = this.#grid;
    const all = new Float64Array(this.#periodCount * width);
    for (const [at, { parts }] of passes.entries()) {
      if (shares[at] === 0) continue;
      parts.forEach(({ operations }, part) =>
        this.#parts[part].members.forEach((period, row) => {
          for (let column = 0; column < width; column++)
            all[period * width + column] += shares[at] * operations[row * width + column];
        }),
      );
    }
    return all;
  }
}
