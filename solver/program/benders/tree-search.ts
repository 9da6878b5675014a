/**
 * Branch and bound on the first stage, with Benders cuts wherever it is whole. The cuts know only
 * the relaxed recourse. So with integers there, a first stage that they cannot rule out is evaluated
 * exactly, and the search branches on until that first stage stands alone. A node gets one piece of
 * work at a time, and only while its bound is the lowest.
 */
import TinyQueue from 'tinyqueue';
import type { Range } from '../../core/highs.ts';
import { evaluate } from '../search/evaluate.ts';
import { hasIntegers, hasWholeLinks } from '../tree/tree.ts';
import type { Decomposition } from './decomposition.ts';

interface Node {
  readonly ranges: readonly Range[];
  readonly bound: number;
}

/** For plans on the way, the recourse need not be proved. */
const ROUGH_GAP = 0.01;
const NUDGE = 5e-5;
const FIRST_PLAN_AFTER_PROBES = 4;

export class FirstStageSearch {
  readonly #parts: Decomposition;
  readonly #hasIntegerRecourse: boolean;
  readonly #open = new TinyQueue<Node>([], (a, b) => a.bound - b.bound);
  /** By first stage, the bound on the plans that have it. */
  readonly #evaluated = new Map<string, number>();
  /** By first stage, its cost with the recourse relaxed. Infinite until that is known exactly. */
  readonly #probed = new Map<string, number>();
  #leastClosed = Infinity;
  #promising: { root: Float64Array; cost: number } | undefined;

  constructor(parts: Decomposition) {
    this.#parts = parts;
    this.#hasIntegerRecourse = hasIntegers(parts.desk.tree, 1);
  }

  async run(): Promise<void> {
    const { desk, ranges } = this.#parts;
    let node: Node | undefined = { ranges, bound: desk.plans.bound };
    for (; node && !desk.plans.isClosed; node = this.#open.pop()) {
      if (!desk.proceed() || !(await this.#advance(node))) return;
      desk.plans.prove(Math.min(this.#leastClosed, this.#open.peek()?.bound ?? Infinity));
    }
  }

  /** Closes the node, or puts it or its children in the queue. Gives false if the run must stop. */
  async #advance({ ranges, bound: before }: Node): Promise<boolean> {
    const parts = this.#parts;
    const { desk, master } = parts;
    const { status, objective, values } = master.solve(ranges, desk.budget);
    if (status !== 'optimal' || !master.bounds) return status === 'infeasible';
    const node = { ranges, bound: Math.max(before, objective + desk.tree.constant) };
    if (node.bound >= desk.plans.cutoff) return this.#close(node.bound);
    const fractional = parts.mostFractional(values);
    if (fractional >= 0) return this.#split(node, fractional, Math.floor(values[fractional]));
    if (node.bound > (this.#open.peek()?.bound ?? Infinity)) return this.#requeue(node);

    const { integer } = master.form.program;
    const point = values.map((value, at) => (integer[at] ? Math.round(value) + 0 : value));
    const root = point.slice(0, ranges.length);
    const isTight = (cost = Infinity): boolean =>
      cost - node.bound <= 1e-8 * Math.max(1, Math.abs(node.bound));
    if (!isTight(this.#probed.get(root.join()))) {
      const isFirstVisit = !this.#probed.has(root.join());
      const probe = await parts.probe(isFirstVisit ? this.#nudged(point) : point);
      if (!probe) return false;
      this.#probed.set(root.join(), isFirstVisit ? Infinity : probe.cost);
      if (isFirstVisit) await this.#tryPromising(root, probe.cost);
      if (isFirstVisit || (probe.newCuts > 0 && !isTight(probe.cost))) return this.#requeue(node);
    }
    return this.#hasIntegerRecourse ? this.#isolate(node, root) : this.#close(node.bound);
  }

  /**
   * At a corner, many cuts touch the cost. Those from just inside are the strongest of them
   * elsewhere (Magnanti and Wong, 1981), and most corners never need another.
   */
  #nudged(point: Float64Array): Float64Array {
    const { ranges, master } = this.#parts;
    return point.map((value, at) => {
      if (!master.form.program.integer[at] || ranges[at].lower === ranges[at].upper) return value;
      return value + (value < ranges[at].upper ? NUDGE : -NUDGE);
    });
  }

  /** Each time that the probes have doubled, the best of them becomes a plan, in case the time runs out. */
  async #tryPromising(root: Float64Array, cost: number): Promise<void> {
    const { desk } = this.#parts;
    if (cost < (this.#promising?.cost ?? Infinity)) this.#promising = { root, cost };
    const probes = this.#probed.size;
    if (
      !this.#promising ||
      probes < FIRST_PLAN_AFTER_PROBES ||
      !Number.isInteger(Math.log2(probes))
    )
      return;
    if (desk.plans.cost - this.#promising.cost <= ROUGH_GAP * Math.abs(this.#promising.cost))
      return;
    const { root: best } = this.#promising;
    if (best.length === desk.tree.stages[0].width)
      await evaluate(desk, best, { screens: false, gap: ROUGH_GAP });
  }

  async #isolate(node: Node, root: Float64Array): Promise<boolean> {
    const { desk, master } = this.#parts;
    const exact =
      this.#evaluated.get(root.join()) ?? (await evaluate(desk, root, { screens: false }))?.bound;
    if (exact === undefined) return false;
    this.#evaluated.set(root.join(), exact);
    if (node.bound >= desk.plans.cutoff) return this.#close(node.bound);
    const { integer } = master.form.program;
    const free = node.ranges.findIndex(({ lower, upper }, at) => integer[at] && upper - lower >= 1);
    if (free >= 0)
      return this.#split(node, free, Math.min(root[free], node.ranges[free].upper - 1));
    // A continuous link could still take other values than the one that was evaluated.
    return this.#close(hasWholeLinks(desk.tree) ? Math.max(node.bound, exact) : node.bound);
  }

  #split({ ranges, bound }: Node, variable: number, below: number): true {
    this.#requeue({ bound, ranges: ranges.with(variable, { ...ranges[variable], upper: below }) });
    return this.#requeue({
      bound,
      ranges: ranges.with(variable, { ...ranges[variable], lower: below + 1 }),
    });
  }

  #requeue(node: Node): true {
    this.#open.push(node);
    return true;
  }

  #close(bound: number): true {
    this.#leastClosed = Math.min(this.#leastClosed, bound);
    return true;
  }
}
