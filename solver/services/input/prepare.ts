/** From valid tables to the question. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Input, Settings } from '../../core/model.ts';
import { weightsOf } from '../../core/probabilities.ts';
import { Random } from '../../core/random.ts';
import { numberAt, readYesNo, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import { FREE } from '../../flows/problem.ts';
import { checkWindows } from '../obstacles.ts';
import { TARGETS } from '../problem.ts';
import type { Leg, Link, Question, Service, Shipment, Target } from '../problem.ts';
import { drawScenarios, STREAM, usualScenario } from '../travel-times.ts';
import { refuseIfTooLarge } from './limits.ts';
import { endsOf, hopsOf, keyOf, legsByService, scenarioRows, windowOf } from './rows.ts';
import type { Ends } from './rows.ts';

/** How much sooner than usual a link can be travelled, unless its row says. */
const USUAL_LEAD = 0.3;
/** The paper's penalty of 5 stands beside fixed costs of about 4. */
const RHO_FOR_FIXED_COST = 1.25;

interface Places {
  readonly terminalAt: (row: Row, column: string) => number;
  readonly linkAt: (ends: Ends) => number;
}

function placesIn({ tables }: Input): Places {
  const terminals = new Map(tables.terminals.map((row, at) => [textAt(row, 'terminal'), at]));
  const links = new Map(tables.links.map((row, at) => [keyOf(endsOf(row)), at]));
  return {
    terminalAt: (row, column) => terminals.get(textAt(row, column)) ?? -1,
    linkAt: (ends) => links.get(keyOf(ends)) ?? -1,
  };
}

function linkOf(row: Row): Link {
  const usual = numberAt(row, 'usual_time');
  return {
    usual,
    deviation: numberAt(row, 'deviation', 0),
    least: numberAt(row, 'min', usual - USUAL_LEAD),
    most: numberAt(row, 'max', Infinity),
  };
}

/** The first of the rows that has a number in the column. */
function firstIn(rows: readonly Row[], column: string, blank: number): number {
  return rows.reduceRight((later, row) => numberAt(row, column, later), blank);
}

function targetOf(rows: readonly Row[], settings: Settings, prefix: string): Target {
  const read = (column: string): number =>
    firstIn(rows, column, numberAt(settings, `${prefix}_${column}`));
  return {
    latePenalty: read('late_penalty'),
    veryLatePenalty: read('very_late_penalty'),
    tolerance: read('tolerance'),
  };
}

function timetableOf(
  { tables, settings }: Input,
  places: Places,
): { services: Service[]; legs: Leg[] } {
  const routes = legsByService(tables.legs ?? []);
  const legs: Leg[] = [];
  const services = tables.services.map((row, service): Service => {
    const name = textAt(row, 'service');
    let departure = numberAt(row, 'departure') - 1;
    const own = (routes.get(name) ?? [row]).map((leg) => {
      const links = hopsOf(leg).map(places.linkAt);
      const overLinks = (column: string): number =>
        sumOf(links, (at) => numberAt(tables.links[at], column, 0));
      const arrival = departure + overLinks('usual_time');
      legs.push({
        service,
        from: places.terminalAt(leg, 'from'),
        to: places.terminalAt(leg, 'to'),
        links,
        departure,
        arrival,
        unitCost: firstIn([leg, row], 'unit_cost', overLinks('unit_cost')),
        ...targetOf([leg, row], settings, 'service'),
      });
      departure = arrival + numberAt(settings, 'stop_time');
      return legs.length - 1;
    });
    const fixing = Number(readYesNo(row.run) ?? FREE);
    return {
      name,
      capacity: numberAt(row, 'capacity'),
      fixedCost: numberAt(row, 'fixed_cost'),
      fixing,
      legs: own,
    };
  });
  return { services, legs };
}

function shipmentOf(row: Row, settings: Settings, places: Places): Shipment {
  const available = numberAt(row, 'available') - 1;
  return {
    name: textAt(row, 'shipment'),
    origin: places.terminalAt(row, 'origin'),
    destination: places.terminalAt(row, 'destination'),
    volume: numberAt(row, 'volume'),
    available,
    due: available + windowOf(row, numberAt(settings, 'periods')),
    outsourcingCost: numberAt(row, 'outsourcing_cost', Infinity),
    ...targetOf([row], settings, 'delivery'),
  };
}

type Uncertainty = Pick<Question, 'scenarios' | 'sampling'> & { warnings: string[] };

function listedScenarios(
  rows: readonly Row[],
  links: readonly Link[],
  places: Places,
): Uncertainty {
  const heads = scenarioRows(rows);
  const { weights, warnings } = weightsOf(heads);
  const total = sumOf(weights, Number);
  const byName = Map.groupBy(rows, (row) => textAt(row, 'scenario'));
  const scenarios = [...byName].map(([name, own], at) => {
    const times = links.map(({ usual }) => usual);
    for (const row of own) times[places.linkAt(endsOf(row))] = numberAt(row, 'time');
    return { name, probability: weights[at] / total, times };
  });
  if (links.some(({ deviation }) => deviation > 0))
    warnings.push("The listed travel times are used, and the links' deviations are not.");
  return {
    scenarios: scenarios.filter(({ probability }) => probability > 0),
    sampling: null,
    warnings,
  };
}

function uncertaintyOf(
  { tables, settings }: Input,
  links: readonly Link[],
  places: Places,
): Uncertainty {
  if (tables.travel_times?.length > 0) return listedScenarios(tables.travel_times, links, places);
  if (links.every(({ deviation }) => deviation === 0))
    return { scenarios: [usualScenario(links)], sampling: null, warnings: [] };
  const seed = numberAt(settings, 'scenario_seed');
  return {
    scenarios: drawScenarios(
      links,
      numberAt(settings, 'scenarios'),
      new Random(seed, STREAM.planning),
    ),
    sampling: {
      seed,
      simulations: numberAt(settings, 'simulations'),
      stabilitySamples: numberAt(settings, 'stability_samples', 0),
    },
    warnings: [],
  };
}

export function prepareServices(input: Input): { problem: Question; warnings: string[] } {
  const { tables, settings } = input;
  const places = placesIn(input);
  const links = tables.links.map(linkOf);
  const { services, legs } = timetableOf(input, places);
  refuseIfTooLarge(input, legs.length);
  const { warnings, ...uncertainty } = uncertaintyOf(input, links, places);
  const choiceOf = (name: string): string => textAt(settings, name).toLowerCase();
  const meanFixedCost = sumOf(services, ({ fixedCost }) => fixedCost) / services.length;
  const problem: Question = {
    periods: numberAt(settings, 'periods'),
    terminals: tables.terminals.map((row) => ({
      name: textAt(row, 'terminal'),
      holdingCost: numberAt(row, 'holding_cost', 0),
    })),
    links,
    services,
    legs,
    shipments: tables.shipments.map((row) => shipmentOf(row, settings, places)),
    ...uncertainty,
    targets: TARGETS.find((targets) => targets === choiceOf('targets')) ?? 'both',
    goesByLatest: choiceOf('split_lateness') === 'latest',
    recovers: readYesNo(settings.recovery) ?? false,
    holdsUntilDue: readYesNo(settings.hold_until_due) ?? false,
    wantsAnalysis: readYesNo(settings.analysis) ?? true,
    hedging: {
      rho: numberAt(settings, 'hedging_rho', RHO_FOR_FIXED_COST * meanFixedCost || 1),
      consensus: numberAt(settings, 'hedging_consensus'),
      iterations: numberAt(settings, 'hedging_iterations'),
      gap: numberAt(settings, 'hedging_gap'),
    },
  };
  const isFree = (own: Target): boolean => own.latePenalty + own.veryLatePenalty === 0;
  if (problem.scenarios.length > 1 && [...legs, ...problem.shipments].every(isFree))
    warnings.push('No penalties are given, so delays cost nothing and do not shape the plan.');
  return { problem, warnings: [...warnings, ...checkWindows(problem)] };
}
