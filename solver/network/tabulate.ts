/** Writes a plan as tables, with the planner's own names. */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import type { Row, Tables } from '../core/table.ts';
import { fixedCostOf } from '../flows/problem.ts';
import type { Design, DesignPlan, Route } from '../flows/problem.ts';
import type { LaneNetwork } from './prepare.ts';
import type { Brief } from './problem.ts';

/** What one commodity does in one scenario. */
interface Shipment {
  readonly demand: number;
  readonly routes: readonly Route[];
  /** By arc. */
  readonly flows: ReadonlyMap<number, number>;
  readonly outsourced: number;
  readonly transportCost: number;
  readonly outsourcingCost: number;
}

/** By scenario, and then commodity. */
type Shipments = readonly (readonly Shipment[])[];

/** A route with less than this share of its demand is left over from arithmetic. */
const NOISE = 1e-11;
const NEARLY_FULL = 1 - 1e-6;

export function tabulate(network: LaneNetwork, { design, routings }: DesignPlan): Tables {
  const { brief, input, source } = network;
  const shipments = routings.map((routes, scenario) => shipmentsIn(brief, routes, scenario));
  function rowsFor(describe: (shipment: Shipment, commodity: number) => Row[]): Row[] {
    return shipments.flatMap((own, at) => {
      const scenario = source !== 'certain' && { scenario: brief.names.scenarios[at] };
      return input.tables.commodities.flatMap(({ commodity }, index) =>
        describe(own[index], index).map((cells) => ({ ...scenario, commodity, ...cells })),
      );
    });
  }
  return {
    arcs: arcRows(network, design, shipments),
    commodities: commodityRows(network, shipments),
    flows: rowsFor(({ flows }, commodity) =>
      Array.from(flows, ([arc, amount]) => ({
        arc: brief.names.arcs[arc],
        quantity: tidied(amount),
        cost: tidied(amount * brief.commodities[commodity].unitCosts[arc]),
      })),
    ),
    outsourced: rowsFor(outsourcedRows),
    scenarios: source === 'certain' ? [] : scenarioRows(brief, design, shipments),
    drawn_demand: source === 'drawn' ? rowsFor(({ demand }) => [{ quantity: demand }]) : [],
    average_plan: [],
    places: placeRows(input.tables),
  };
}

function shipmentsIn(brief: Brief, all: readonly Route[], scenario: number): Shipment[] {
  const byCommodity = Map.groupBy(all, ({ commodity }) => commodity);
  return brief.commodities.map(({ unitCosts, outsourcingCost }, commodity) => {
    const demand = brief.scenarios[scenario].demands[commodity];
    const own = (byCommodity.get(commodity) ?? []).filter(({ amount }) => amount > NOISE * demand);
    const routes = own.filter(({ arcs }) => arcs.length > 0);
    const flows = new Map<number, number>();
    for (const { arcs, amount } of routes) {
      for (const arc of arcs) flows.set(arc, (flows.get(arc) ?? 0) + amount);
    }
    const outsourced = sumOf(own, ({ arcs, amount }) => (arcs.length === 0 ? amount : 0));
    return {
      demand,
      routes,
      flows,
      outsourced,
      transportCost: sumOf(flows, ([arc, amount]) => amount * unitCosts[arc]),
      outsourcingCost: outsourced > 0 ? outsourced * outsourcingCost : 0,
    };
  });
}

/** A mean or a share has digits without end. */
function shortened(value: number): number {
  return Number(value.toPrecision(Math.max(6, Math.ceil(Math.log10(value + 1)) + 2)));
}

function expected({ scenarios }: Brief, valueIn: (scenario: number) => number): number {
  return shortened(sumOf(scenarios, ({ probability }, at) => probability * valueIn(at)));
}

function outsourcedRows({ outsourced, demand, outsourcingCost }: Shipment): Row[] {
  if (outsourced === 0) return [];
  const share = shortened(outsourced / demand);
  return [{ quantity: tidied(outsourced), share, cost: tidied(outsourcingCost) }];
}

function arcRows({ brief, input }: LaneNetwork, design: Design, shipments: Shipments): Row[] {
  const loads = brief.arcs.map(() => new Float64Array(shipments.length));
  shipments.forEach((own, scenario) => {
    for (const { flows } of own) for (const [arc, amount] of flows) loads[arc][scenario] += amount;
  });
  return input.tables.arcs.map((row, arc) => {
    const [own, { capacity }] = [loads[arc], brief.arcs[arc]];
    const isLimited = design[arc] === 1 && capacity > 0 && capacity < Infinity;
    return {
      arc: row.arc,
      open: design[arc] === 1 ? 'yes' : 'no',
      from: row.from,
      to: row.to,
      load: expected(brief, (at) => own[at]),
      load_low: shortened(own.reduce((least, load) => Math.min(least, load))),
      load_high: shortened(largestOf(own, (load) => load)),
      capacity: row.capacity ?? null,
      utilisation: isLimited ? expected(brief, (at) => own[at] / capacity) : null,
      full: isLimited ? expected(brief, (at) => Number(own[at] >= NEARLY_FULL * capacity)) : null,
      fixed_cost: row.fixed_cost,
    };
  });
}

function commodityRows(network: LaneNetwork, shipments: Shipments): Row[] {
  const { brief, input } = network;
  return input.tables.commodities.map(({ commodity, origin, destination }, index) => {
    const own = shipments.map((all) => all[index]);
    const stops = mainPathOf(brief, own)?.map((arc) => input.tables.arcs[arc].to);
    return {
      commodity,
      origin,
      destination,
      demand: expected(brief, (at) => own[at].demand),
      outsourced: expected(brief, (at) => own[at].outsourced),
      cost: expected(brief, (at) => own[at].transportCost + own[at].outsourcingCost),
      path: stops ? [origin, ...stops].join(' → ') : null,
    };
  });
}

function mainPathOf(brief: Brief, byScenario: readonly Shipment[]): readonly number[] | undefined {
  const weighted = byScenario.flatMap(({ routes }, at) =>
    routes.map(({ arcs, amount }) => ({ arcs, weight: amount * brief.scenarios[at].probability })),
  );
  return [...Map.groupBy(weighted, ({ arcs }) => arcs.join()).values()]
    .map((same) => ({ arcs: same[0].arcs, weight: sumOf(same, ({ weight }) => weight) }))
    .sort((a, b) => b.weight - a.weight)
    .at(0)?.arcs;
}

function scenarioRows(brief: Brief, design: Design, shipments: Shipments): Row[] {
  const fixedCost = fixedCostOf(brief, design);
  return shipments.map((own, at) => {
    const transport = sumOf(own, ({ transportCost }) => transportCost);
    const outsourcing = sumOf(own, ({ outsourcingCost }) => outsourcingCost);
    return {
      scenario: brief.names.scenarios[at],
      probability: tidied(brief.scenarios[at].probability),
      cost: tidied(fixedCost + transport + outsourcing),
      transport_cost: tidied(transport),
      outsourcing_cost: tidied(outsourcing),
      demand: tidied(sumOf(own, ({ demand }) => demand)),
      outsourced: tidied(sumOf(own, ({ outsourced }) => outsourced)),
    };
  });
}

function placeRows({ nodes = [] }: Tables): Row[] {
  return nodes
    .filter(({ latitude, x }) => typeof (latitude ?? x) === 'number')
    .map(({ node, latitude = null, longitude = null, x = null, y = null }) => ({
      node,
      latitude,
      longitude,
      x,
      y,
    }));
}
