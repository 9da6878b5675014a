/** The top of the tree as one LP, with a variable for the mean cost of each group of subtrees below it. */
import type { Budget } from '../../core/budget.ts';
import type { Constraint, LpSolution, Program, Range } from '../../core/highs.ts';
import { relaxed } from '../../linear/program.ts';
import type { Cut } from '../tasks/cuts.ts';
import type { Form } from '../tree/form.ts';

const FREE: Range = { lower: -Infinity, upper: Infinity };
const LEAST_VIOLATION = 1e-9;
/** HiGHS drops smaller coefficients itself, without making up for them. */
const LEAST_SLOPE = 2e-9;
const SOLVES_BETWEEN_PURGES = 40;
const MOST_IDLE_SOLVES = 120;
/** Keeps the groups' probabilities well above HiGHS's tolerance. */
const COST_SCALE = 256;

export class Master {
  readonly form: Form;
  readonly #model: Program;
  readonly #firstColumns: ReadonlyMap<number, number>;
  readonly #hasCut: boolean[];
  /** For each cut, the solve in which it last mattered. One for feasibility always does. */
  #lastUsed: number[] = [];
  #solves = 0;

  constructor(model: Program, form: Form, masses: readonly number[]) {
    this.form = form;
    this.#model = model;
    this.#firstColumns = new Map(form.nodes.map((node, at) => [node, form.columnStarts[at]]));
    this.#hasCut = masses.map(() => false);
    model.load({
      ...relaxed(form.program),
      costs: form.program.costs.map((cost) => COST_SCALE * cost),
    });
    model.addVariables(masses.map((mass) => ({ cost: COST_SCALE * mass, ...FREE })));
  }

  /** Until every group has a cut, its cost is taken as zero, and the optimum is no bound. */
  get bounds(): boolean {
    return this.#hasCut.every(Boolean);
  }

  solve(ranges: readonly Range[], budget: Budget): LpSolution {
    const groups = this.#hasCut.map((hasCut) => (hasCut ? FREE : { lower: 0, upper: 0 }));
    this.#model.setVariableRanges([...ranges, ...groups]);
    const solved = this.#model.solveLp(budget);
    if (solved.status === 'optimal')
      this.#age(solved.duals.subarray(this.form.program.rowLower.length));
    return { ...solved, objective: solved.objective / COST_SCALE };
  }

  /** The cuts were made at the point, which may go on with the groups' costs. Gives how many cut it off. */
  add(cuts: readonly Cut[], point: Float64Array): number {
    const width = this.form.program.costs.length;
    const rows = cuts.flatMap((cut, group): Constraint[] => {
      if (!cut.isFeasible) return [this.#rowOf(cut, point, undefined)];
      const believed = this.#hasCut[group] ? (point[width + group] ?? -Infinity) : -Infinity;
      if (cut.value - believed <= LEAST_VIOLATION * (1 + Math.abs(cut.value))) return [];
      this.#hasCut[group] = true;
      return [this.#rowOf(cut, point, width + group)];
    });
    this.#model.addConstraints(rows);
    return rows.length;
  }

  /** cost − slopes·x ≥ value − slopes·point. A feasibility cut has no cost. */
  #rowOf({ value, slopes }: Cut, point: Float64Array, costColumn: number | undefined): Constraint {
    const indices = costColumn === undefined ? [] : [costColumn];
    const entries = { indices, values: indices.map(() => 1) };
    let lower = value;
    for (const [node, own] of slopes) {
      const first = this.#firstColumns.get(node) ?? 0;
      own.forEach((slope, at) => {
        if (Math.abs(slope) < LEAST_SLOPE) return;
        entries.indices.push(first + at);
        entries.values.push(-slope);
        lower -= slope * point[first + at];
      });
    }
    this.#lastUsed.push(costColumn === undefined ? Infinity : this.#solves);
    return { lower, upper: Infinity, entries };
  }

  #age(duals: Float64Array): void {
    this.#solves++;
    this.#lastUsed = this.#lastUsed.map((used, at) =>
      duals[at] === 0 ? used : Math.max(used, this.#solves),
    );
    const oldest = this.#solves - MOST_IDLE_SOLVES;
    if (this.#solves % SOLVES_BETWEEN_PURGES !== 0) return;
    const first = this.form.program.rowLower.length;
    this.#model.removeConstraints(
      this.#lastUsed.flatMap((used, at) => (used < oldest ? first + at : [])),
    );
    this.#lastUsed = this.#lastUsed.filter((used) => used >= oldest);
  }
}
