import { indexesOf, largestOf, sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import type { Row, Tables } from '../core/table.ts';
import { dot } from '../linear/program.ts';
import { Grid } from './grid.ts';
import { TOLERANCE } from './problem.ts';
import type { InvestmentPlan, InvestmentProblem } from './problem.ts';
import { limitsOf } from './system.ts';

/** For sums that are there to be read. What the checker adds up keeps all its digits. */
function readable(value: number): number {
  return Math.abs(value) >= 1e4 ? Math.round(100 * value) / 100 : Number(value.toPrecision(7));
}

export function tabulate(problem: InvestmentProblem, plan: InvestmentPlan): Tables {
  const { sources, nodes, links } = problem.system;
  const writer = new Writer(problem, plan);
  const { firstShortage, firstFlow, flows } = writer.grid;
  const steered = flows.flatMap(({ link, steered }, at) =>
    steered ? [[firstFlow + at, links[link].name] as const] : [],
  );
  return {
    sources: writer.sources(),
    upgrades: writer.upgrades(),
    links: writer.links(),
    policies: writer.policies(),
    prices: [],
    periods: writer.periods(),
    dispatch: writer.byPeriod(
      'source',
      'output',
      sources.map(({ name }, at) => [at, name]),
    ),
    flows: writer.byPeriod('link', 'flow', steered),
    shortages: writer.byPeriod(
      'node',
      'shortage',
      nodes.map(({ name }, at) => [firstShortage + at, name]),
    ),
    iterations: [],
  };
}

class Writer {
  readonly grid: Grid;
  readonly #problem: InvestmentProblem;
  readonly #plan: InvestmentPlan;
  readonly #periods: readonly number[];
  readonly #hours: number;
  /** For each source. */
  readonly #energies: readonly number[];

  constructor(problem: InvestmentProblem, plan: InvestmentPlan) {
    const { system, year } = problem;
    this.grid = new Grid(system);
    this.#problem = problem;
    this.#plan = plan;
    this.#periods = indexesOf(year.weights);
    this.#hours = sumOf(year.weights, Number);
    this.#energies = system.sources.map((_, source) =>
      this.#overYear((period) => this.#valueAt(period, source)),
    );
  }

  sources(): Row[] {
    const { sources, nodes } = this.#problem.system;
    return sources.map(({ name, node, technology, existing, buildCost, operatingCost }, at) => {
      const [built, energy] = [this.#plan.build[at], this.#energies[at]];
      return {
        source: name,
        node: nodes[node].name,
        technology,
        existing,
        built,
        energy: readable(energy),
        utilisation: readable(energy / ((existing + built) * this.#hours || 1)),
        build_cost: readable(built * buildCost),
        operating_cost: readable(energy * operatingCost),
      };
    });
  }

  upgrades(): Row[] {
    const { upgrades, links, sources } = this.#problem.system;
    return upgrades.flatMap(({ name, link, capacity, cost }, at) => {
      const share = this.#plan.build[sources.length + at];
      if (share === 0) return [];
      return {
        upgrade: name,
        link: links[link].name,
        share,
        capacity: readable(share * capacity),
        cost: readable(share * cost),
      };
    });
  }

  links(): Row[] {
    const { links, nodes } = this.#problem.system;
    const byLink = Map.groupBy(this.grid.flows.entries(), ([, { link }]) => link);
    return links.map(({ name, from, to, capacity }, link) => {
      const own = byLink.get(link) ?? [];
      const added = sumOf(
        own.flatMap(([, flow]) => flow.upgrades),
        ([entry, more]) => this.#plan.build[entry] * more,
      );
      const loads = this.#periods.map((period) =>
        Math.abs(sumOf(own, ([flow]) => this.#valueAt(period, this.grid.firstFlow + flow))),
      );
      const fullHours = this.#overYear((period) =>
        Number(loads[period] > (capacity + added) * (1 - TOLERANCE)),
      );
      return {
        link: name,
        from: nodes[from].name,
        to: nodes[to].name,
        capacity: readable(capacity + added),
        added: readable(added),
        peak: readable(largestOf(loads, Number)),
        full: readable(fullHours / this.#hours),
      };
    });
  }

  policies(): Row[] {
    const { system, year } = this.#problem;
    const limits = limitsOf(system, year);
    return system.policies.map(({ name, sign, share, penalty, rates }, at) => {
      const achieved = dot(rates, this.#energies);
      const miss = sign * (achieved - limits[at]);
      const missed = miss > TOLERANCE * Math.abs(limits[at]) ? miss : 0;
      return {
        policy: name,
        sense: sign > 0 ? 'at most' : 'at least',
        limit: readable(limits[at]),
        achieved: readable(achieved),
        share: share || null,
        missed: readable(missed),
        penalty: readable(missed * penalty),
      };
    });
  }

  periods(): Row[] {
    const { system, year, periodNames } = this.#problem;
    const { grid } = this;
    return periodNames.map((period, at) => ({
      period,
      weight: readable(year.weights[at]),
      demand: readable(sumOf(system.nodes, (_, node) => grid.demandAt(year, node, at))),
      shortage: tidied(
        sumOf(system.nodes, (_, node) => this.#valueAt(at, grid.firstShortage + node)),
      ),
    }));
  }

  /** A row for each period and column that has a value. */
  byPeriod(
    subject: string,
    measure: string,
    columns: readonly (readonly [column: number, name: string])[],
  ): Row[] {
    const rows: Row[] = [];
    this.#problem.periodNames.forEach((period, at) => {
      for (const [column, name] of columns) {
        const value = this.#valueAt(at, column);
        if (value !== 0) rows.push({ period, [subject]: name, [measure]: value });
      }
    });
    return rows;
  }

  #valueAt(period: number, column: number): number {
    return this.#plan.operations[period * this.grid.width + column];
  }

  #overYear(valueAt: (period: number) => number): number {
    return sumOf(this.#periods, (period) => this.#problem.year.weights[period] * valueAt(period));
  }
}
