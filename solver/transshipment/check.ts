/**
 * The independent checker. Supplies, demands, limits and fixed costs come from the planner's own rows,
 * and all totals from the plan's. Only the cost of each lane and of handling is taken as it was read.
 */
import { sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import type { Verdict } from '../core/model.ts';
import { numberAt, textAt } from '../core/table.ts';
import type { Cell, Row, Tables } from '../core/table.ts';
import type { Brief, Network } from './network.ts';

/** An LP's flows are right to this share of the total demand. */
const MARGIN = 1e-9;

interface Bill {
  readonly inbound: number;
  readonly transport: number;
  readonly handling: number;
}

export function checkSiting(network: Network, tables: Tables): Verdict {
  const { brief, input } = network;
  const open = new Set(
    tables.facilities.filter((row) => row.open === 'yes').map((row) => row.facility),
  );
  const byScenario = Map.groupBy(tables.flows, (row) => row.scenario ?? null);
  const violations = brokenDecisions(brief, open);
  if (byScenario.size > brief.scenarios.length)
    violations.push('Some flows are of an unknown scenario.');

  const biller = billerFor(brief);
  const mean = { inbound: 0, transport: 0, handling: 0 };
  brief.scenarios.forEach(({ name, probability, handling }) => {
    const flows = byScenario.get(name) ?? [];
    const faults = brokenLimits(network, flows, open);
    for (const flow of flows) {
      const bill = biller(flow, handling);
      if (!(bill.transport < Infinity && numberAt(flow, 'quantity') > 0))
        faults.push(`There is no such flow as ${JSON.stringify(flow)}.`);
      mean.inbound += probability * bill.inbound;
      mean.transport += probability * bill.transport;
      mean.handling += probability * bill.handling;
    }
    for (const fault of faults)
      violations.push(name === null ? fault : `Scenario "${name}": ${fault}`);
  });

  const fixedCost = sumOf(input.tables.facilities, (row) =>
    open.has(row.facility) ? numberAt(row, 'fixed_cost') : 0,
  );
  const figures = {
    facilitiesOpen: open.size,
    quantity: tidied(sumOf(input.tables.destinations, (row) => numberAt(row, 'demand'))),
    fixedCost: tidied(fixedCost),
    transportCost: tidied(mean.transport),
    ...(brief.lanes.kind === 'legs' && {
      inboundCost: tidied(mean.inbound),
      outboundCost: tidied(mean.transport - mean.inbound),
    }),
    handlingCost: tidied(mean.handling),
  };
  return {
    violations,
    objective: tidied(fixedCost + mean.transport + mean.handling),
    complete: true,
    figures,
  };
}

function brokenDecisions(
  { names, fixings, leastOpen, mostOpen }: Brief,
  open: ReadonlySet<Cell>,
): string[] {
  const defied = names.facility.filter((name, at) => fixings[at] === Number(!open.has(name)));
  const isCountWrong = open.size < leastOpen || open.size > mostOpen;
  return [
    ...defied.map((name) => `Hub "${name}" is not as it was forced to be.`),
    ...(isCountWrong ? [`${open.size} hubs are open, outside ${leastOpen} to ${mostOpen}.`] : []),
  ];
}

function brokenLimits(
  { brief, input }: Network,
  flows: readonly Row[],
  open: ReadonlySet<Cell>,
): string[] {
  const { origins, destinations, facilities } = input.tables;
  const rounding = brief.scale.rounds ? (destinations.length + 1) / 10 ** brief.scale.places : 0;
  const margin = MARGIN * sumOf(destinations, (row) => numberAt(row, 'demand')) + rounding;
  function outside(
    column: string,
    rows: readonly Row[],
    limitsOf: (row: Row) => [number, number],
  ): string[] {
    const totals = new Map<Cell, number>();
    for (const flow of flows)
      totals.set(flow[column], (totals.get(flow[column]) ?? 0) + numberAt(flow, 'quantity'));
    return rows.flatMap((row) => {
      const [total, [least, most]] = [totals.get(row[column]) ?? 0, limitsOf(row)];
      const isWithin = total >= least - margin && total <= most + margin;
      return isWithin
        ? []
        : `The ${column} "${textAt(row, column)}" has ${total}, outside ${least} to ${most}.`;
    });
  }
  return [
    ...outside('origin', origins, (row) => [0, numberAt(row, 'supply', Infinity)]),
    ...outside('destination', destinations, (row) => [
      numberAt(row, 'demand'),
      numberAt(row, 'demand'),
    ]),
    ...outside('facility', facilities, (row) =>
      open.has(row.facility) ? [numberAt(row, 'min', 0), numberAt(row, 'max', Infinity)] : [0, 0],
    ),
  ];
}

/** An unknown place makes the bill NaN. */
function billerFor({
  names,
  lanes,
  scale,
}: Brief): (flow: Row, handling: readonly number[]) => Bill {
  const [origins, facilities, destinations] = [names.origin, names.facility, names.destination].map(
    (list) => new Map<Cell, number>(list.map((name, at) => [name, at])),
  );
  return (flow, handling) => {
    const [from, via, to] = [
      origins.get(flow.origin),
      facilities.get(flow.facility),
      destinations.get(flow.destination),
    ];
    if (from === undefined || via === undefined || to === undefined)
      return { inbound: 0, transport: Number.NaN, handling: 0 };
    const units = numberAt(flow, 'quantity') * 10 ** scale.places;
    const inbound = lanes.kind === 'legs' ? lanes.inbound[via][from] : 0;
    const rest =
      lanes.kind === 'legs' ? lanes.outbound[via][to] : lanes.routes[via][to * origins.size + from];
    return {
      inbound: units * inbound,
      transport: units * (inbound + rest),
      handling: units * handling[via],
    };
  };
}
