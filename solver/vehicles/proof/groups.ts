/**
 * Scenarios in groups. With each group replaced by its mean, the problem is smaller and costs no
 * more, so it gives a bound. A timetable shows which groups hide the most cost, and those are split.
 */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { meanOf } from '../../flows/problem.ts';
import type { Design, Scenario } from '../../flows/problem.ts';
import { boundBy } from '../../flows/router.ts';
import type { Judge } from '../search/judge.ts';

type Group = readonly number[];

interface Split {
  /** The expected cost that merging the group hides. */
  readonly hidden: number;
  readonly parts: readonly Group[];
}

/** The groups on each level of a tree. */
const LEVELS = [2, 8, 32];

/** The merged scenarios, from coarse to fine. */
export function groupingsFor(judge: Judge, design: Design): Scenario[][] {
  const groups = new Groups(judge);
  return LEVELS.flatMap((most, level) =>
    groups.refine(design, most) || level === 0 ? [groups.merged] : [],
  );
}

export class Groups {
  readonly #judge: Judge;
  #groups: readonly Group[];

  constructor(judge: Judge) {
    this.#judge = judge;
    this.#groups = [indexesOf(judge.problem.scenarios)];
  }

  get count(): number {
    return this.#groups.length;
  }

  get merged(): Scenario[] {
    return this.#groups.map((group) => meanOf(this.#scenariosIn(group)));
  }

  /** Splits until there are so many groups, or no more than `hidden` is. Gives whether any was split. */
  refine(design: Design, most: number, hidden = -Infinity): boolean {
    const before = this.count;
    this.#judge.costing.router.open(design);
    const splits = new Map(this.#groups.map((group) => [group, this.#splitOf(group)]));
    while (splits.size < most) {
      const worst = [...splits]
        .filter(([group]) => group.length > 1)
        .sort(([, a], [, b]) => b.hidden - a.hidden || 0)
        .at(0);
      if (!worst) break;
      const [group, { parts }] = worst;
      splits.delete(group);
      for (const part of parts) splits.set(part, this.#splitOf(part));
      if (sumOf(splits.values(), (split) => split.hidden) <= hidden) break;
    }
    this.#groups = [...splits.keys()];
    return this.count > before;
  }

  #scenariosIn(group: Group): Scenario[] {
    return group.map((at) => this.#judge.problem.scenarios[at]);
  }

  /** Parts those that the dearest scenario's prices explain better from those that the mean's do. */
  #splitOf(group: Group): Split {
    if (group.length === 1) return { hidden: 0, parts: [group] };
    const { router } = this.#judge.costing;
    const scenarios = this.#scenariosIn(group);
    const mean = router.route(meanOf(scenarios).demands);
    const routed = scenarios.map(({ demands }) => router.route(demands));
    const surprises = scenarios.map(
      ({ probability, demands }, at) =>
        probability * (routed[at].cost - boundBy(mean.tariff, demands)) || 0,
    );
    const worst = routed[surprises.indexOf(Math.max(...surprises))];
    const leanings = scenarios.map(
      ({ demands }) => boundBy(worst.tariff, demands) - boundBy(mean.tariff, demands) || 0,
    );
    const order = indexesOf(group).sort((a, b) => leanings[b] - leanings[a] || 0);
    const leaning = leanings.filter((own) => own > 0).length;
    const cut = leaning > 0 && leaning < group.length ? leaning : Math.floor(group.length / 2);
    const parts = [order.slice(0, cut), order.slice(cut)].map((own) => own.map((at) => group[at]));
    return { hidden: sumOf(surprises, Number), parts };
  }
}
