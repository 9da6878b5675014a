/** Writes a plan as tables, with the planner's own names and units. */
import { sumOf } from '../core/arithmetic.ts';
import { fromUnits } from '../core/decimal.ts';
import { tidied, withoutNoise } from '../core/format.ts';
import type { Input } from '../core/model.ts';
import { numberAt } from '../core/table.ts';
import type { Row, Tables } from '../core/table.ts';
import type { Brief, Network } from './network.ts';
import { costOfRoute, fixedCostOf, FLOW_WIDTH } from './problem.ts';
import type { Plan } from './problem.ts';

interface Flow {
  readonly scenario: number;
  readonly origin: number;
  readonly facility: number;
  readonly destination: number;
  readonly amount: number;
  readonly transport: number;
  readonly handling: number;
}

export function tabulate({ brief, input }: Network, plan: Plan): Tables {
  const byScenario = plan.routings.map((_, scenario) => flowsIn(brief, plan, scenario));
  const flows = byScenario.flat();
  const isUncertain = brief.scenarios[0].name !== null;
  return {
    facilities: facilityRows(brief, input, plan, byScenario),
    flows: flows.map((flow) => ({
      ...(isUncertain && { scenario: brief.scenarios[flow.scenario].name }),
      ...routeOf(brief, flow),
      quantity: withoutNoise(fromUnits(flow.amount, brief.scale)),
      cost: tidied(flow.transport + flow.handling),
    })),
    mean_flows: isUncertain ? meanFlowRows(brief, flows) : [],
    scenarios: isUncertain ? scenarioRows(brief, plan, byScenario) : [],
    changes: [],
    logit_flows: [],
    places: placeRows(input),
  };
}

function flowsIn(brief: Brief, { routings }: Plan, scenario: number): Flow[] {
  const routing = routings[scenario];
  return Array.from({ length: routing.length / FLOW_WIDTH }, (_, at) => {
    const [origin, facility, destination, amount] = routing.subarray(
      at * FLOW_WIDTH,
      (at + 1) * FLOW_WIDTH,
    );
    const transport = amount * costOfRoute(brief, origin, facility, destination);
    const handling = amount * brief.scenarios[scenario].handling[facility];
    return { scenario, origin, facility, destination, amount, transport, handling };
  });
}

/** A mean has three more decimals than the planner's quantities. */
function quantityOf({ scale }: Brief, amount: number): number {
  return withoutNoise(fromUnits(Math.round(1000 * amount) / 1000, scale));
}

function routeOf({ names }: Brief, { origin, facility, destination }: Flow): Row {
  return {
    origin: names.origin[origin],
    facility: names.facility[facility],
    destination: names.destination[destination],
  };
}

function facilityRows(
  brief: Brief,
  { tables }: Input,
  { siting }: Plan,
  byScenario: readonly Flow[][],
): Row[] {
  const throughputs = siting.map(() => byScenario.map(() => 0));
  for (const { facility, scenario, amount } of byScenario.flat())
    throughputs[facility][scenario] += amount;
  const inUnit = (amount: number): number => quantityOf(brief, amount);
  return tables.facilities.map((row, at) => ({
    facility: row.facility,
    open: siting[at] === 1 ? 'yes' : 'no',
    throughput: inUnit(
      sumOf(
        brief.scenarios,
        ({ probability }, scenario) => probability * throughputs[at][scenario],
      ),
    ),
    throughput_low: inUnit(Math.min(...throughputs[at])),
    throughput_high: inUnit(Math.max(...throughputs[at])),
    min: numberAt(row, 'min', 0),
    max: row.max ?? null,
    fixed_cost: row.fixed_cost,
  }));
}

function meanFlowRows(brief: Brief, flows: readonly Flow[]): Row[] {
  const keyOf = ({ origin, facility, destination }: Flow): number =>
    (facility * brief.demands.length + destination) * brief.supplies.length + origin;
  return [...Map.groupBy(flows, keyOf)]
    .sort(([a], [b]) => a - b)
    .map(([, own]) => {
      const mean = sumOf(
        own,
        ({ scenario, amount }) => brief.scenarios[scenario].probability * amount,
      );
      return { ...routeOf(brief, own[0]), quantity: quantityOf(brief, mean) };
    });
}

function scenarioRows(brief: Brief, { siting }: Plan, byScenario: readonly Flow[][]): Row[] {
  return brief.scenarios.map(({ name, probability }, at) => {
    const transport = sumOf(byScenario[at], (flow) => flow.transport);
    const handling = sumOf(byScenario[at], (flow) => flow.handling);
    return {
      scenario: name,
      probability,
      cost: tidied(fixedCostOf(brief, siting) + transport + handling),
      transport_cost: tidied(transport),
      handling_cost: tidied(handling),
    };
  });
}

function placeRows({ tables }: Input): Row[] {
  const kinds = {
    origin: tables.origins,
    facility: tables.facilities,
    destination: tables.destinations,
  };
  return Object.entries(kinds).flatMap(([kind, rows]) =>
    rows
      .filter(({ latitude }) => typeof latitude === 'number')
      .map((row) => ({ kind, place: row[kind], latitude: row.latitude, longitude: row.longitude })),
  );
}
