/**
 * A bound on the squared deviation where no perfect pack exists. Column generation finds a price for
 * each size; the bound then follows from the prices alone. If few loads are within the gap that is
 * left, HiGHS chooses among all of them, which settles the matter.
 */
import { sumOf } from '../../core/arithmetic.ts';
import type { Budget } from '../../core/budget.ts';
import type { Highs, Program, Variable } from '../../core/highs.ts';
import { keyOf, patternOf } from '../../packing/pattern.ts';
import type { Desk } from '../desk.ts';
import { assignmentOf, classesOf, loadsOf, totalOf } from '../instance.ts';
import type { SizeClass } from '../instance.ts';
import { Pricing } from './pricing.ts';
import type { Load } from './pricing.ts';

const MOST_CLASSES = 400;
const MOST_CELLS = 5e6;
const MOST_UPDATES = 3e7;
const MOST_LOADS = 30_000;
/** Of the terms that a sum is made of. */
const ROUNDING = 1e-10;
/** HiGHS's bound holds within its tolerances. */
const TOLERANCE = 1e-6;

/** It keeps its loads from one turn to the next. */
export class PatternSearch {
  readonly #desk: Desk;
  readonly #classes: readonly SizeClass[];
  readonly #floor: number;
  readonly #loads = new Map<string, Load>();

  constructor(desk: Desk) {
    this.#desk = desk;
    this.#classes = classesOf(desk.instance);
    this.#floor = Math.floor(totalOf(desk.instance) / desk.instance.bins);
  }

  /** No bin of a plan that is as good as the best one is heavier. */
  get #heaviest(): number {
    return this.#floor + 1 + Math.ceil(Math.sqrt(this.#desk.bestExcess));
  }

  get isAffordable(): boolean {
    const heaviest = this.#heaviest;
    const copies = sumOf(this.#classes, ({ size, count }) => Math.min(count, heaviest / size));
    const { length } = this.#classes;
    return (
      length <= MOST_CLASSES && length * heaviest <= MOST_CELLS && copies * heaviest <= MOST_UPDATES
    );
  }

  advance(highs: Highs, budget: Budget): void {
    const pricing = new Pricing(this.#classes, this.#floor, this.#heaviest);
    this.#keepNew(this.#loadsOfBest());
    const limit = highs.withProgram((program) => this.#generate(program, pricing, budget));
    if (limit === undefined || !this.#desk.proceed()) return;
    const all = pricing.allLoads(limit, MOST_LOADS);
    highs.withProgram((program) => {
      const bound = this.#choose(program, all ?? [...this.#loads.values()], budget);
      if (all) this.#proveEven(bound * (1 - TOLERANCE / 1000) - TOLERANCE);
    });
  }

  /** Once it has converged, returns the most that a load of a better plan can come to, less prices. */
  #generate(program: Program, pricing: Pricing, budget: Budget): number | undefined {
    const desk = this.#desk;
    const { bins } = desk.instance;
    this.#addRows(program);
    let fresh = [...this.#loads.values()];
    while (!budget.exhausted && desk.proceed()) {
      budget.spendStep();
      program.addVariables(fresh.map((load) => this.#variableOf(load)));
      const { status, duals } = program.solveLp(budget, 'primal');
      if (status !== 'optimal') break;
      const least = pricing.setPrices(duals);
      const income = sumOf(this.#classes, ({ count }, item) => count * duals[item]);
      const size = sumOf(this.#classes, ({ count }, item) => count * Math.abs(duals[item]));
      const error = ROUNDING * (size + bins * Math.abs(least));
      const bound = income + bins * least - error;
      this.#proveEven(bound);
      fresh = this.#keepNew(pricing.bestLoads(duals[this.#classes.length] - TOLERANCE));
      if (fresh.length === 0) return least + (desk.bestExcess - 2 - bound) + error;
    }
    return undefined;
  }

  /** Returns a bound on the plans that are made of these loads. */
  #choose(program: Program, loads: readonly Load[], budget: Budget): number {
    if (loads.length === 0) return Infinity;
    this.#addRows(program);
    program.addVariables(loads.map((load) => ({ ...this.#variableOf(load), integer: true })));
    const { best, bound } = program.solveMip(budget);
    const chosen = loads.flatMap(({ portions }, at) =>
      Array.from({ length: Math.round(best?.values[at] ?? 0) }, () => portions),
    );
    if (best) this.#desk.offer(assignmentOf(this.#classes, chosen));
    return bound;
  }

  #proveEven(bound: number): void {
    if (bound > 0) this.#desk.proveExcess(2 * Math.ceil(bound / 2));
  }

  #addRows(program: Program): void {
    const counts = [...this.#classes.map(({ count }) => count), this.#desk.instance.bins];
    program.addConstraints(counts.map((count) => ({ lower: count, upper: count })));
  }

  #variableOf({ portions, excess }: Load): Variable {
    const indices = [...portions.map(({ item }) => item), this.#classes.length];
    const values = [...portions.map(({ count }) => count), 1];
    return { cost: excess, lower: 0, upper: Infinity, entries: { indices, values } };
  }

  #keepNew(loads: readonly Load[]): Load[] {
    return loads.filter((load) => {
      const key = keyOf({ type: 0, portions: load.portions });
      return !this.#loads.has(key) && this.#loads.set(key, load);
    });
  }

  #loadsOfBest(): Load[] {
    const { instance, best } = this.#desk;
    const pieces = this.#classes.flatMap(({ count }, item) =>
      Array.from({ length: count }, () => ({ item, count: 1 })),
    );
    const byBin = Map.groupBy(pieces, (_, piece) => best.assignment[piece]);
    return Array.from(loadsOf(instance, best.assignment), (weight, bin) => ({
      portions: patternOf(0, byBin.get(bin) ?? []).portions,
      excess: (weight - this.#floor) * (weight - this.#floor - 1),
    }));
  }
}
