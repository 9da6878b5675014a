import { sumOf } from '../core/arithmetic.ts';
import type { RunContext } from '../core/context.ts';
import { tidied } from '../core/format.ts';
import type { Figures } from '../core/result.ts';
import type { Row } from '../core/table.ts';
import { dot } from '../linear/program.ts';
import { Grid } from './grid.ts';
import { standAloneOperations } from './operations/stand-alone.ts';
import { TOLERANCE } from './problem.ts';
import type { InvestmentPlan, InvestmentProblem, Options } from './problem.ts';
import { scaledSystem, scalingOf, withUsefulUpgrades } from './scaling.ts';
import type { Scaling } from './scaling.ts';
import { buildCostsOf, limitsOf } from './system.ts';
import type { Build, Periods } from './system.ts';

/** A row of the log. Amounts are in the solver's money. */
export interface Iteration {
  readonly phase: 'clusters' | 'relaxed cuts' | 'cuts';
  readonly clusters: number;
  readonly captured?: number;
  /** What this iteration's plan costs, over all periods. */
  readonly cost?: number;
  readonly estimatedCost?: number;
  readonly margin?: number;
  readonly estimatedBound?: number;
  readonly embeddedDual?: number;
}

/** The digits of the peak demand to which a build is stated, and the further ones of its operations. */
const [BUILD_DIGITS, MORE_DIGITS] = [7, 1];

/** Where the methods hand in plans and bounds. They work in the solver's units, and the run in the planner's. */
export class Desk {
  readonly grid: Grid;
  readonly year: Periods;
  readonly options: Options;
  readonly context: RunContext<InvestmentPlan>;
  readonly buildCosts: readonly number[];
  readonly #problem: InvestmentProblem;
  readonly #scaling: Scaling;
  /** A power of ten: so many of a build's last digit make one of the planner's units. */
  readonly #fineness: number;
  readonly #iterations: Row[] = [];
  #prices: readonly number[] = [];
  #figures: Figures = {};

  constructor(problem: InvestmentProblem, context: RunContext<InvestmentPlan>) {
    const { system, year, options } = problem;
    const scaling = scalingOf(system, year);
    this.grid = new Grid(scaledSystem(withUsefulUpgrades(system, year), scaling));
    this.year = { ...year, weights: year.weights.map((hours) => hours / scaling.hours) };
    this.options = options;
    this.context = context;
    this.buildCosts = buildCostsOf(this.grid.system);
    this.#problem = problem;
    this.#scaling = scaling;
    this.#fineness = 10 ** Math.max(0, BUILD_DIGITS - Math.floor(Math.log10(scaling.power)));
  }

  get hasWholeUpgrades(): boolean {
    return this.grid.system.upgrades.length > 0 && !this.grid.system.divisible;
  }

  get best(): number {
    return (this.context.best?.objective ?? Infinity) / this.#scaling.money;
  }

  get bound(): number {
    return Math.max(0, this.context.bound.objective) / this.#scaling.money;
  }

  /** 1 where there is no plan. */
  get gap(): number {
    return this.best > 0 ? 1 - this.bound / this.best : 0;
  }

  /** Counts a step, and says whether there is time left and the gap is still open. */
  proceed(targetGap: number): boolean {
    return this.context.step() && this.gap > Math.max(targetGap, TOLERANCE);
  }

  /** In figures that a planner can write down. Capacity is rounded up, so that what was met stays met. */
  tidy(build: Build): Build {
    const { sources } = this.grid.system;
    const digits = this.#fineness * this.#scaling.power;
    return build.map((amount, entry) => {
      if (entry >= sources.length) return Math.min(1, Math.max(0, Number(amount.toFixed(9))));
      return Math.min(sources[entry].room, Math.max(0, Math.ceil(amount * digits - 0.01) / digits));
    });
  }

  withWholeUpgrades(build: Build): Build {
    return build.map((amount, entry) =>
      entry < this.grid.firstShortage ? amount : Math.round(amount),
    );
  }

  offer(scaledBuild: Build, scaledOperations: Float64Array): void {
    const { power } = this.#scaling;
    const digits = this.#fineness * 10 ** MORE_DIGITS;
    const build = scaledBuild.map((amount, entry) =>
      tidied(entry < this.grid.firstShortage ? amount * power : amount),
    );
    const { firstShortage, firstFlow, width } = this.grid;
    const operations = scaledOperations.map((value, at) => {
      const rounded = Math.round(value * power * digits) / digits;
      // A shortage is so dear that rounding it could take the cost below the bound.
      const isShortage = at % width >= firstShortage && at % width < firstFlow;
      return isShortage && rounded > 0 ? tidied(value * power) : rounded;
    });
    const solution = { build, operations };
    this.context.offer({ shortfall: 0, objective: this.#costOf(solution), solution });
  }

  offerStandAlone(): void {
    this.offer(
      new Float64Array(this.buildCosts.length),
      standAloneOperations(this.grid, this.year),
    );
  }

  prove(bound: number): void {
    this.context.prove({ objective: Math.max(0, bound) * this.#scaling.money });
  }

  /** The policies' prices in the clustered model. */
  notePrices(prices: readonly number[]): void {
    this.#prices = prices;
  }

  noteEstimate(cost: number, margin: number): void {
    const { money } = this.#scaling;
    this.#figures = { estimatedCost: cost * money, estimatedCostMargin: margin * money };
  }

  log({ phase, clusters, captured, embeddedDual, ...amounts }: Iteration): void {
    const inMoney = (amount = Infinity): number | null =>
      Number.isFinite(amount) ? tidied(amount * this.#scaling.money) : null;
    this.#iterations.push({
      iteration: this.#iterations.length + 1,
      phase,
      clusters,
      captured: captured ?? null,
      bound: inMoney(Math.min(this.bound, this.best)),
      best: inMoney(this.best),
      cost: inMoney(amounts.cost),
      estimated_cost: inMoney(amounts.estimatedCost),
      margin: inMoney(amounts.margin),
      estimated_bound: inMoney(amounts.estimatedBound),
      embedded_dual: embeddedDual === undefined ? null : Number(embeddedDual.toFixed(6)),
    });
    this.explain();
  }

  /** A better plan sweeps the analysis away, so this follows each. */
  explain(): void {
    const { money, amounts } = this.#scaling;
    const prices = this.#prices.map((price, at) => ({
      policy: this.grid.system.policies[at].name,
      estimated_price: Number(((price * money) / amounts[at]).toPrecision(6)),
    }));
    const tables = { iterations: [...this.#iterations], prices };
    this.context.explain({ tables, figures: this.#figures, warnings: [] });
  }

  #costOf({ build, operations }: InvestmentPlan): number {
    const { system, year } = this.#problem;
    const { width, firstFlow } = this.grid;
    const totals = new Float64Array(firstFlow);
    year.weights.forEach((hours, period) => {
      for (let column = 0; column < firstFlow; column++)
        totals[column] += hours * operations[period * width + column];
    });
    const limits = limitsOf(system, year);
    const prices = [
      ...system.sources.map((one) => one.operatingCost),
      ...system.nodes.map((one) => one.shortageCost),
    ];
    const penalties = sumOf(
      system.policies,
      ({ sign, rates, penalty }, at) =>
        penalty * Math.max(0, sign * (dot(rates, totals) - limits[at])),
    );
    return dot(buildCostsOf(system), build) + dot(prices, totals) + penalties;
  }
}
