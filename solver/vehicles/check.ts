/** Works out from a plan's rows whether it keeps the rules, and what it costs. It knows nothing of the time–space network. */
import { sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import type { Verdict } from '../core/model.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Row, Tables } from '../core/table.ts';
import { AVERAGE_DIGITS } from './problem.ts';
import type { Consignment, Leg, Terms } from './problem.ts';

/** As a share of a demand or a capacity. */
const SLACK = 1e-6;

export function checkVehicles(terms: Terms, tables: Tables): Verdict {
  return new Audit(terms, tables).verdict();
}

function add<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

class Audit {
  readonly #terms: Terms;
  readonly #tables: Tables;
  readonly #violations: string[] = [];
  readonly #legs: ReadonlyMap<string, Leg>;
  readonly #vehicles = new Map<Leg, number>();
  readonly #meanLoads = new Map<Leg, number>();
  readonly #outsourced = { quantity: 0, cost: 0 };

  constructor(terms: Terms, tables: Tables) {
    const { legs, terminals, firstPeriod } = terms;
    const keyOf = ({ from, to, departs }: Leg): string =>
      JSON.stringify([terminals[from], terminals[to], departs + firstPeriod]);
    this.#terms = terms;
    this.#tables = tables;
    this.#legs = new Map(legs.map((leg) => [keyOf(leg), leg]));
  }

  verdict(): Verdict {
    this.#checkVehicles();
    this.#checkRotations();
    this.#checkFreight();
    const figures = this.#figures();
    const { loadedCost, emptyCost, waitingCost, handlingCost, outsourcingCost } = figures;
    const objective = tidied(loadedCost + emptyCost + waitingCost + handlingCost + outsourcingCost);
    return { violations: this.#violations, objective, complete: true, figures };
  }

  #require(holds: boolean, violation: string): void {
    if (!holds) this.#violations.push(violation);
  }

  /** The rows with their legs. A row of no known leg is a violation. */
  #withLegs(rows: readonly Row[] = []): [Row, Leg][] {
    return rows.flatMap((row): [Row, Leg][] => {
      const key = JSON.stringify([row.from, row.to, row.departs]);
      const leg = this.#legs.get(key);
      this.#require(leg !== undefined, `There is no move ${key}.`);
      return leg ? [[row, leg]] : [];
    });
  }

  #nameOf({ from, to, departs }: Leg): string {
    const { terminals, firstPeriod } = this.#terms;
    return `The move from ${terminals[from]} to ${terminals[to]} in period ${departs + firstPeriod}`;
  }

  #checkVehicles(): void {
    const { terminals, periods, firstPeriod } = this.#terms;
    const place = (terminal: number, time: number): string =>
      `${terminals[terminal]} in period ${(time % periods) + firstPeriod}`;
    const surplus = new Map<string, number>();
    for (const [row, leg] of this.#withLegs(this.#tables.moves))
      add(this.#vehicles, leg, numberAt(row, 'vehicles'));
    for (const [leg, vehicles] of this.#vehicles) {
      const isAllowed = Number.isInteger(vehicles) && vehicles > 0 && vehicles <= leg.most;
      this.#require(isAllowed, `${this.#nameOf(leg)} cannot have ${vehicles} vehicles.`);
      add(surplus, place(leg.from, leg.departs), -vehicles);
      add(surplus, place(leg.to, leg.departs + leg.duration), vehicles);
    }
    for (const [where, left] of surplus)
      this.#require(left === 0, `The vehicles do not balance at ${where}.`);
  }

  #checkRotations(): void {
    const steps = this.#withLegs(this.#tables.rotations);
    const undriven = new Map(this.#vehicles);
    for (const [rotation, own] of Map.groupBy(steps, ([row]) => row.rotation)) {
      own.forEach(([, leg], at) => {
        const [, next] = own[(at + 1) % own.length];
        const arrival = (leg.departs + leg.duration) % this.#terms.periods;
        const connects = next.from === leg.to && next.departs === arrival;
        this.#require(connects, `Rotation ${rotation} breaks after step ${at + 1}.`);
        add(undriven, leg, -1);
      });
    }
    for (const [leg, left] of undriven)
      this.#require(
        left === 0,
        `${this.#nameOf(leg)} is not in as many rotations as it has vehicles.`,
      );
  }

  #checkFreight(): void {
    const { scenarios, consignments } = this.#terms;
    const keyOf = (row: Row): string => JSON.stringify([textAt(row, 'scenario'), row.commodity]);
    const flows = Map.groupBy(this.#tables.flows, keyOf);
    const outsourced = Map.groupBy(this.#tables.outsourced, keyOf);
    for (const { name, probability, demands } of scenarios) {
      const loads = new Map<Leg, number>();
      consignments.forEach((own, at) => {
        const key = keyOf({ scenario: name, commodity: own.name });
        const given = sumOf(outsourced.get(key) ?? [], (row) => numberAt(row, 'quantity'));
        const mayGive = given === 0 || (given > 0 && own.outsourcingCost < Infinity);
        this.#require(mayGive, `${own.name} must be carried.`);
        this.#outsourced.quantity += probability * given;
        if (given > 0) this.#outsourced.cost += probability * given * own.outsourcingCost;
        const rides = this.#withLegs(flows.get(key));
        for (const [row, leg] of rides) add(loads, leg, numberAt(row, 'quantity'));
        this.#follow(own, rides, demands[at] - given, SLACK * demands[at]);
        for (const rows of [flows, outsourced]) rows.delete(key);
      });
      for (const [leg, load] of loads) {
        const vehicles = leg.from === leg.to ? 0 : (this.#vehicles.get(leg) ?? 0);
        const fits = vehicles > 0 && load <= vehicles * leg.capacity * (1 + SLACK);
        this.#require(fits, `${this.#nameOf(leg)} has no room for ${load}.`);
        add(this.#meanLoads, leg, probability * load);
      }
    }
    this.#require(flows.size + outsourced.size === 0, 'Some freight is of no known demand.');
  }

  /** Keeps the stock at each terminal, from the release on. What arrives in a period may leave in it. */
  #follow(own: Consignment, rides: readonly [Row, Leg][], carried: number, slack: number): void {
    const { periods, terminals } = this.#terms;
    const events = rides.flatMap(([row, { from, to, departs, duration }]) => {
      const amount = numberAt(row, 'quantity');
      const time = (departs - own.release + periods) % periods;
      this.#require(amount > 0, `${own.name} has a flow of ${amount}.`);
      this.#require(time + duration <= own.window, `${own.name} travels after its deadline.`);
      return [
        { time, terminal: from, change: -amount },
        { time: time + duration, terminal: to, change: amount },
      ];
    });
    const stock = terminals.map((_, at) => (at === own.origin ? carried : 0));
    for (const { terminal, change } of events.sort(
      (a, b) => a.time - b.time || b.change - a.change,
    )) {
      stock[terminal] += change;
      this.#require(
        stock[terminal] >= -slack,
        `${own.name} leaves ${terminals[terminal]} before it is there.`,
      );
    }
    const isDelivered = Math.abs(stock[own.destination] - carried) <= slack;
    this.#require(isDelivered, `${own.name} does not arrive in full.`);
  }

  #figures(): Record<string, number> {
    const { periods, firstPeriod, scenarios } = this.#terms;
    const run = [...this.#vehicles.keys()];
    const moves = run.filter(({ from, to }) => from !== to);
    const empty = moves.filter((leg) => !this.#meanLoads.has(leg));
    const limited = moves.filter(({ capacity }) => capacity < Infinity);
    const total = (legs: readonly Leg[], term: (leg: Leg) => number): number =>
      tidied(sumOf(legs, (leg) => (this.#vehicles.get(leg) ?? 0) * term(leg)));
    const costOf = (legs: readonly Leg[]): number => total(legs, ({ cost }) => cost);
    const carried = sumOf(limited, (leg) => this.#meanLoads.get(leg) ?? 0);
    const quantity = sumOf(scenarios, (own) => own.probability * sumOf(own.demands, Number));
    return {
      vehicles: total(run, ({ duration }) => duration) / periods,
      rotations: new Set(this.#tables.rotations.map(({ rotation }) => rotation)).size,
      moves: total(moves, () => 1),
      emptyMoves: total(empty, () => 1),
      periods,
      firstPeriod,
      quantity:
        scenarios.length > 1 ? Number(quantity.toPrecision(AVERAGE_DIGITS)) : tidied(quantity),
      outsourcedShare: tidied(this.#outsourced.quantity / quantity || 0),
      ...(limited.length > 0 && {
        utilisation: tidied(carried / total(limited, ({ capacity }) => capacity)),
      }),
      loadedCost: costOf(moves.filter((leg) => this.#meanLoads.has(leg))),
      emptyCost: costOf(empty),
      waitingCost: costOf(run.filter(({ from, to }) => from === to)),
      handlingCost: tidied(sumOf(this.#meanLoads, ([leg, load]) => leg.unitCost * load)),
      outsourcingCost: tidied(this.#outsourced.cost),
    };
  }
}
