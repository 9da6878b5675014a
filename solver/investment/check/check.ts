/** Runs the plan's rows through every period: limits, balances and the voltage law, and then the cost. */
import { largestOf, sumOf } from '../../core/arithmetic.ts';
import { tidied } from '../../core/format.ts';
import type { Verdict } from '../../core/model.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row, Tables } from '../../core/table.ts';
import type { InvestmentProblem } from '../problem.ts';
import { PowerFlow } from './power-flow.ts';

/** Of the highest demand of all nodes together. Rows are rounded to eight digits of a node's. */
const SLACK = 1e-6;
const MOST_VIOLATIONS = 20;

export function checkInvestment(problem: InvestmentProblem, tables: Tables): Verdict {
  return new Audit(problem, tables).verdict();
}

class Audit {
  readonly #problem: InvestmentProblem;
  readonly #tables: Tables;
  readonly #violations: string[] = [];
  /** By period and node. */
  readonly #demands: readonly Float64Array[];
  readonly #injections: readonly Float64Array[];
  readonly #slack: number;

  constructor(problem: InvestmentProblem, tables: Tables) {
    this.#problem = problem;
    this.#tables = tables;
    this.#demands = problem.periodNames.map((_, period) =>
      Float64Array.from(
        problem.system.nodes,
        ({ demand, series }) => demand * this.#profile(series, period),
      ),
    );
    this.#injections = this.#demands.map((demands) => demands.map((demand) => -demand));
    this.#slack = SLACK * (largestOf(this.#demands, (demands) => sumOf(demands, Number)) || 1);
  }

  verdict(): Verdict {
    const { system, year } = this.#problem;
    const { sources, nodes, upgrades, policies } = system;
    const [built, shares] = [this.#built(), this.#shares()];
    const [energies, unserved] = [this.#runSources(built), this.#runShortages()];
    this.#runFlows(shares);
    const energy = sumOf(
      this.#demands,
      (demands, period) => year.weights[period] * sumOf(demands, Number),
    );
    const costs = {
      buildCost: sumOf(sources, ({ buildCost }, at) => buildCost * built[at]),
      upgradeCost: sumOf(upgrades, ({ cost }, at) => cost * shares[at]),
      operatingCost: sumOf(sources, ({ operatingCost }, at) => operatingCost * energies[at]),
      shortageCost: sumOf(nodes, ({ shortageCost }, at) => shortageCost * unserved[at]),
      penaltyCost: sumOf(policies, ({ sign, rates, limit, share, penalty }) => {
        const achieved = sumOf(rates, (rate, at) => rate * energies[at]);
        return penalty * Math.max(0, sign * (achieved - limit - share * energy));
      }),
    };
    const figures = {
      ...costs,
      built: sumOf(built, Number),
      upgrades: shares.filter((share) => share > 0).length,
      energy,
      unserved: sumOf(unserved, Number) / (energy || 1),
    };
    return {
      violations: this.#violations,
      objective: tidied(sumOf(Object.values(costs), Number)),
      complete: true,
      figures: Object.fromEntries(
        Object.entries(figures).map(([name, value]) => [name, tidied(value)]),
      ),
    };
  }

  #profile(series: number, period: number): number {
    return this.#problem.year.series[series]?.[period] ?? 1;
  }

  #fault(text: string): void {
    if (this.#violations.length < MOST_VIOLATIONS) this.#violations.push(text);
  }

  /** A column of a table, for each of the named things. Zero for one without a row. */
  #columnFor(
    things: readonly { name: string }[],
    rows: readonly Row[],
    key: string,
    column: string,
  ): number[] {
    const values = new Map(rows.map((row) => [textAt(row, key), numberAt(row, column)]));
    if (things.filter(({ name }) => values.has(name)).length !== rows.length)
      this.#fault(`A row has an unknown ${key}, or repeats one.`);
    return things.map(({ name }) => values.get(name) ?? 0);
  }

  #built(): number[] {
    const { sources } = this.#problem.system;
    const built = this.#columnFor(sources, this.#tables.sources, 'source', 'built');
    sources.forEach(({ name, room }, at) => {
      if (!(built[at] >= 0 && built[at] <= room * (1 + 1e-9)))
        this.#fault(`"${name}" cannot be built that large.`);
    });
    return built;
  }

  #shares(): number[] {
    const { upgrades, divisible } = this.#problem.system;
    const shares = this.#columnFor(upgrades, this.#tables.upgrades, 'upgrade', 'share');
    if (
      !shares.every((share) => share === 0 || share === 1 || (divisible && share > 0 && share < 1))
    )
      this.#fault('An upgrade is built in part, or more than once.');
    return shares;
  }

  /** Visits each row of a table by period. No two may be about the same thing in the same period. */
  #eachRow(
    things: readonly { name: string }[],
    table: string,
    [key, column]: readonly string[],
    visit: (thing: number, period: number, value: number) => boolean,
  ): void {
    const periods = new Map(this.#problem.periodNames.map((name, at) => [name, at]));
    const places = new Map(things.map(({ name }, at) => [name, at]));
    const seen = new Uint8Array(periods.size * things.length);
    for (const row of this.#tables[table]) {
      const [thing, period] = [places.get(textAt(row, key)), periods.get(textAt(row, 'period'))];
      const isNew =
        thing !== undefined && period !== undefined && seen[period * things.length + thing]++ === 0;
      if (!isNew || !visit(thing, period, numberAt(row, column)))
        this.#fault(
          `The ${column} of "${row[key]}" in the period "${row.period}" is not possible.`,
        );
    }
  }

  #runSources(built: readonly number[]): number[] {
    const { system, year } = this.#problem;
    const energies = system.sources.map(() => 0);
    this.#eachRow(system.sources, 'dispatch', ['source', 'output'], (source, period, output) => {
      const { node, existing, series } = system.sources[source];
      this.#injections[period][node] += output;
      energies[source] += year.weights[period] * output;
      return (
        output >= -this.#slack &&
        output <= (existing + built[source]) * this.#profile(series, period) + this.#slack
      );
    });
    return energies;
  }

  #runShortages(): number[] {
    const { system, year } = this.#problem;
    const unserved = system.nodes.map(() => 0);
    this.#eachRow(system.nodes, 'shortages', ['node', 'shortage'], (node, period, shortage) => {
      this.#injections[period][node] += shortage;
      unserved[node] += year.weights[period] * shortage;
      return shortage >= -this.#slack && shortage <= this.#demands[period][node] + this.#slack;
    });
    return unserved;
  }

  /** What the steered flows leave at each node must pass over the other lines, by the voltage law. */
  #runFlows(shares: readonly number[]): void {
    const { links, upgrades, nodes } = this.#problem.system;
    const limits = links.map(({ reactance, capacity }) => (reactance === null ? capacity : 0));
    upgrades.forEach(({ link, capacity }, at) => (limits[link] += shares[at] * capacity));
    this.#eachRow(links, 'flows', ['link', 'flow'], (link, period, flow) => {
      this.#injections[period][links[link].from] -= flow;
      this.#injections[period][links[link].to] += flow;
      return Math.abs(flow) <= limits[link] + this.#slack;
    });
    const network = new PowerFlow(nodes.length, links);
    this.#injections.forEach((injections, period) => {
      const { flows, imbalance } = network.solve(injections);
      const overloaded = network.lines.find(
        ({ capacity }, at) => !(Math.abs(flows[at]) <= capacity + this.#slack),
      );
      const when = `in the period "${this.#problem.periodNames[period]}"`;
      if (!(imbalance <= this.#slack)) this.#fault(`Supply and demand differ ${when}.`);
      if (overloaded) this.#fault(`"${overloaded.name}" is overloaded ${when}.`);
    });
  }
}
