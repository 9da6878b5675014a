import { sumOf } from '../../core/arithmetic.ts';
import type { Input } from '../../core/model.ts';
import { describeInputProblem, InputError } from '../../core/problems.ts';
import type { InputProblem } from '../../core/problems.ts';
import { numberAt, readYesNo } from '../../core/table.ts';
import { ShortestPaths } from '../../flows/shortest-paths.ts';
import { SpaceTime } from '../../flows/space-time.ts';
import { choicesIn } from '../../hedging/settings.ts';
import type { Consignment, Terms, VehiclesProblem } from '../problem.ts';
import { stateTimetable } from '../statement.ts';
import { readTerms } from './terms.ts';

/** Each commodity has a cost for each vehicle on each leg, and each thread a copy of them. */
const MOST_COSTS = 2e7;

export function prepareVehicles(input: Input): { problem: VehiclesProblem; warnings: string[] } {
  const { terms, warnings } = readTerms(input);
  refuseIfTooLarge(terms);
  const late = lateOnes(terms);
  const fatal = late.filter(({ isFatal }) => isFatal).map(({ problem }) => problem);
  if (fatal.length > 0) throw new InputError(fatal);
  const brief = {
    ...stateTimetable(terms),
    names: decisionNames(terms),
    wantsAnalysis: readYesNo(input.settings.analysis) ?? true,
    hedging: choicesIn(input.settings),
    blockGap: numberAt(input.settings, 'block_gap'),
  };
  return {
    problem: { ...terms, brief },
    warnings: [...warnings, ...late.map(({ problem }) => describeInputProblem(problem))],
  };
}

function refuseIfTooLarge({ legs, consignments }: Terms): void {
  const departures = sumOf(legs, ({ most }) => most);
  if (departures * consignments.length <= MOST_COSTS) return;
  const cause = `${departures} possible departures are too many for ${consignments.length} commodities. Use fewer periods, moves or vehicles on a move.`;
  throw new InputError([{ setting: 'periods', cause }]);
}

function decisionNames({ legs, terminals, firstPeriod }: Terms): string[] {
  return legs.flatMap(({ from, to, departs, most }) => {
    const what =
      from === to ? `Wait at ${terminals[from]}` : `${terminals[from]} → ${terminals[to]}`;
    const name = `${what}, period ${departs + firstPeriod}`;
    return Array.from({ length: most }, (_, at) => (at > 0 ? `${name}, vehicle ${at + 1}` : name));
  });
}

/** The commodities with some demand that no moves bring in time. */
function lateOnes(terms: Terms): { problem: InputProblem; isFatal: boolean }[] {
  const { terminals, consignments, scenarios } = terms;
  const quickestFor = quickestWays(terms);
  return consignments.flatMap((own, row) => {
    const quickest = quickestFor(own);
    if (quickest <= own.window || scenarios.every(({ demands }) => demands[row] === 0)) return [];
    const way = `from "${terminals[own.origin]}" to "${terminals[own.destination]}"`;
    const isCutOff = quickest === Infinity;
    const why = isCutOff
      ? `cannot arrive: no moves lead ${way}`
      : `cannot arrive in time: it has ${own.window} ${own.window === 1 ? 'period' : 'periods'}, and the quickest way ${way} takes ${quickest}`;
    const isFatal = own.outsourcingCost === Infinity;
    const remedy = isCutOff ? 'Add a move' : 'Give it more time';
    const sequel = isFatal ? `${remedy}, or an outsourcing cost.` : 'All of it is outsourced.';
    const cause = `"${own.name}" ${why}. ${sequel}`;
    const column = isCutOff ? 'destination' : 'deadline';
    return [{ problem: { table: 'commodities', row, column, cause }, isFatal }];
  });
}

/** In periods from the release, if every move ran. */
function quickestWays({ terminals, periods, legs }: Terms): (own: Consignment) => number {
  const grid = new SpaceTime(terminals.length, periods);
  const times = Array.from({ length: periods }, (_, time) => time);
  const waits = terminals.flatMap((_, at) =>
    times.map((departs) => ({ from: at, to: at, departs, duration: 1 })),
  );
  const steps = [...waits, ...legs];
  const arcs = steps.map(({ from, to, departs, duration }, decision) => ({
    tail: grid.nodeAt(from, departs),
    head: grid.nodeAt(to, departs + duration),
    capacity: Infinity,
    decision,
  }));
  const paths = new ShortestPaths({ nodeCount: grid.nodeCount, arcs });
  const durations = steps.map(({ duration }) => duration);
  const noTolls = new Float64Array(arcs.length);
  return ({ origin, destination, release }) => {
    paths.search(grid.nodeAt(origin, release), durations, noTolls);
    return Math.min(...times.map((time) => paths.distances[grid.nodeAt(destination, time)]));
  };
}
