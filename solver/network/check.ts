/**
 * The independent checker. Lanes, costs and demands come from the planner's own rows, and all totals
 * from the plan's. Only the probabilities and any drawn demands are taken as they were prepared.
 */
import { sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import type { Input, Verdict } from '../core/model.ts';
import { numberAt, readYesNo, textAt } from '../core/table.ts';
import type { Cell, Row, Tables } from '../core/table.ts';
import type { LaneNetwork } from './prepare.ts';

/** A balance or a load may be off by a share of itself, and a far smaller one of the whole demand. */
const MARGIN = { own: 1e-7, whole: 1e-11 };

type Totals = Map<Cell, number>;

/** The rows of one scenario. */
interface Outcome {
  readonly demands: Totals;
  readonly flows: readonly Row[];
  readonly outsourced: readonly Row[];
}

export function checkLanes(network: LaneNetwork, tables: Tables): Verdict {
  const { brief, input } = network;
  const open = new Set(tables.arcs.filter((row) => row.open === 'yes').map((row) => row.arc));
  const rules = new Rules(input, open);
  const [flows, outsourced] = [tables.flows, tables.outsourced].map(byScenario);
  const demandsIn = demandReader(network);
  const strange = new Set([...flows.keys(), ...outsourced.keys()]).difference(
    new Set(brief.names.scenarios),
  );
  const violations = [
    ...rules.brokenDecisions(),
    ...[...strange].map((name) => `There is no scenario "${name}".`),
  ];

  const mean = { transport: 0, outsourcing: 0, demand: 0, outsourced: 0, load: 0 };
  brief.names.scenarios.forEach((name, at) => {
    const own = {
      demands: demandsIn(at),
      flows: flows.get(name) ?? [],
      outsourced: outsourced.get(name) ?? [],
    };
    for (const fault of rules.brokenIn(own))
      violations.push(name ? `Scenario "${name}": ${fault}` : fault);
    const { probability } = brief.scenarios[at];
    const expected = (rows: readonly Row[], weigh: (row: Row) => number): number =>
      probability * sumOf(rows, (row) => numberAt(row, 'quantity') * weigh(row));
    mean.transport += expected(own.flows, (row) => rules.unitCostOf(row));
    mean.outsourcing += expected(own.outsourced, (row) => rules.outsourcingCostOf(row));
    mean.outsourced += expected(own.outsourced, () => 1);
    mean.load += expected(own.flows, (row) => Number(rules.capacityOf(row.arc) < Infinity));
    mean.demand += probability * sumOf(own.demands.values(), (amount) => amount);
  });

  const contracted = input.tables.arcs.filter((row) => open.has(row.arc));
  const fixedCost = sumOf(contracted, (row) => numberAt(row, 'fixed_cost'));
  const capacity = sumOf(contracted, (row) => numberAt(row, 'capacity', 0));
  return {
    violations,
    objective: tidied(fixedCost + mean.transport + mean.outsourcing),
    complete: true,
    figures: {
      arcsOpen: open.size,
      quantity: Number(mean.demand.toPrecision(8)),
      outsourcedShare: tidied(mean.outsourced / (mean.demand || 1)),
      ...(capacity > 0 && { utilisation: tidied(mean.load / capacity) }),
      fixedCost: tidied(fixedCost),
      transportCost: tidied(mean.transport),
      outsourcingCost: tidied(mean.outsourcing),
    },
  };
}

function byScenario(rows: readonly Row[]): Map<string, Row[]> {
  return Map.groupBy(rows, (row) => textAt(row, 'scenario'));
}

function add(totals: Totals, key: Cell, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

function totalsBy(column: string, rows: readonly Row[] = []): Totals {
  const totals: Totals = new Map();
  for (const row of rows) add(totals, row[column], numberAt(row, 'quantity'));
  return totals;
}

function demandReader({ brief, input, source }: LaneNetwork): (scenario: number) => Totals {
  const { commodities, demand } = input.tables;
  if (source === 'drawn') {
    return (at) =>
      new Map(commodities.map((row, index) => [row.commodity, brief.scenarios[at].demands[index]]));
  }
  const rows = byScenario(demand);
  const common = totalsBy('commodity', rows.get(''));
  return (at) =>
    new Map([...common, ...totalsBy('commodity', rows.get(brief.names.scenarios[at]))]);
}

class Rules {
  readonly #open: ReadonlySet<Cell>;
  readonly #arcs: ReadonlyMap<Cell, Row>;
  readonly #commodities: ReadonlyMap<Cell, Row>;
  readonly #exceptions: ReadonlyMap<string, Row>;
  readonly #usualOutsourcing: number;

  constructor({ tables, settings }: Input, open: ReadonlySet<Cell>) {
    const { arcs, commodities, arc_costs: exceptions = [] } = tables;
    this.#open = open;
    this.#arcs = new Map(arcs.map((row) => [row.arc, row]));
    this.#commodities = new Map(commodities.map((row) => [row.commodity, row]));
    this.#exceptions = new Map(exceptions.map((row) => [`${row.arc}\0${row.commodity}`, row]));
    this.#usualOutsourcing = numberAt(settings, 'outsourcing_cost', Infinity);
  }

  capacityOf(arc: Cell): number {
    return numberAt(this.#arcs.get(arc) ?? {}, 'capacity', Infinity);
  }

  /** Infinite for a flow that is not allowed. */
  unitCostOf({ arc, commodity }: Row): number {
    const lane = this.#arcs.get(arc);
    const exception = this.#exceptions.get(`${arc}\0${commodity}`);
    if (!lane || !this.#commodities.has(commodity)) return Infinity;
    const usual = numberAt(lane, 'unit_cost', 0);
    if (!exception) return usual;
    return readYesNo(exception.barred) ? Infinity : numberAt(exception, 'unit_cost', usual);
  }

  outsourcingCostOf({ commodity }: Row): number {
    const row = this.#commodities.get(commodity);
    return row ? numberAt(row, 'outsourcing_cost', this.#usualOutsourcing) : Infinity;
  }

  brokenDecisions(): string[] {
    const defied = [...this.#arcs.values()].filter(
      (row) =>
        textAt(row, 'forced').toLowerCase() === (this.#open.has(row.arc) ? 'closed' : 'open'),
    );
    return [
      ...[...this.#open.difference(this.#arcs)].map((arc) => `There is no lane "${arc}".`),
      ...defied.map(({ arc }) => `Lane "${arc}" is not as it was forced to be.`),
    ];
  }

  brokenIn(outcome: Outcome): string[] {
    const { flows, outsourced, demands } = outcome;
    const isAllowed = (row: Row, cost: number): boolean =>
      cost < Infinity && numberAt(row, 'quantity') > 0;
    const forbidden = [
      ...flows.filter((row) => !isAllowed(row, this.unitCostOf(row))),
      ...outsourced.filter((row) => !isAllowed(row, this.outsourcingCostOf(row))),
    ];
    const slack = MARGIN.whole * sumOf(demands.values(), (amount) => amount);
    return [
      ...forbidden.map((row) => `${JSON.stringify(row)} is not allowed.`),
      ...this.#overloads(flows, slack),
      ...this.#imbalances(outcome, slack),
    ];
  }

  #overloads(flows: readonly Row[], slack: number): string[] {
    return [...totalsBy('arc', flows)].flatMap(([arc, load]) => {
      if (!this.#open.has(arc)) return `Lane "${arc}" is closed, but carries ${load}.`;
      const capacity = this.capacityOf(arc);
      const fits = load <= capacity * (1 + MARGIN.own) + slack;
      return fits ? [] : `Lane "${arc}" carries ${load}, above its capacity of ${capacity}.`;
    });
  }

  #imbalances({ flows, outsourced, demands }: Outcome, slack: number): string[] {
    const byCommodity = Map.groupBy(flows, (row) => row.commodity);
    const handedOver = totalsBy('commodity', outsourced);
    return [...this.#commodities].flatMap(([commodity, { origin, destination }]) => {
      const demand = demands.get(commodity) ?? 0;
      const carried = demand - (handedOver.get(commodity) ?? 0);
      const margin = MARGIN.own * demand + slack;
      if (carried < -margin) return `More of "${commodity}" is outsourced than there is.`;
      const left: Totals = new Map([
        [origin, carried],
        [destination, -carried],
      ]);
      for (const flow of byCommodity.get(commodity) ?? []) {
        const { from, to } = this.#arcs.get(flow.arc) ?? {};
        add(left, from, -numberAt(flow, 'quantity'));
        add(left, to, numberAt(flow, 'quantity'));
      }
      return [...left]
        .filter(([, amount]) => !(Math.abs(amount) <= margin))
        .map(([node, amount]) => `"${commodity}" is out of balance by ${amount} at "${node}".`);
    });
  }
}
