import { largestOf, sumOf } from '../../core/arithmetic.ts';
import { listed } from '../../core/format.ts';
import type { Input, Settings } from '../../core/model.ts';
import { InputError } from '../../core/problems.ts';
import { numberAt, readYesNo, textAt } from '../../core/table.ts';
import type { Row, Tables } from '../../core/table.ts';
import type { InvestmentProblem, Options } from '../problem.ts';
import { energyOf, FLAT } from '../system.ts';
import type { Periods, Policy, System, Upgrade } from '../system.ts';
import { periodNamesOf, seriesInUse, skipsIn } from './profiles.ts';
import type { SeriesInUse } from './profiles.ts';

const HOURS_IN_A_YEAR = 8760;
/** More than this is an amount of power, rather than a factor or a share of the peak. */
const LARGEST_FACTOR = 5;
/** Periods times sources and links. A plan has a row for many of these. */
export const MOST_DECISIONS = 5_000_000;

export function prepareInvestment(input: Input): {
  problem: InvestmentProblem;
  warnings: string[];
} {
  const tables = {
    links: [],
    upgrades: [],
    policies: [],
    coefficients: [],
    periods: [],
    ...input.tables,
  };
  const inUse = seriesInUse(tables);
  const seriesNames = [...new Set([...inUse.nodes, ...inUse.sources])].filter(
    (name) => name !== undefined,
  );
  const periodNames = periodNamesOf(tables);
  const system = systemOf(tables, input.settings, inUse, seriesNames);
  checkSize(system, periodNames.length);
  const year = yearOf(tables, input.settings, periodNames, seriesNames);
  const problem = { system, year, periodNames, options: optionsOf(input.settings) };
  return { problem, warnings: doubtsAbout(problem, tables, seriesNames) };
}

function checkSize({ sources, links, nodes }: System, periods: number): void {
  const decisions = periods * (sources.length + Math.max(links.length, nodes.length));
  if (decisions <= MOST_DECISIONS) return;
  const [found, most] = [decisions, MOST_DECISIONS].map((count) => count.toLocaleString('en'));
  const cause = `The periods times the sources and links come to ${found}, and the limit is ${most}. Use fewer periods with weights, or merge like sources.`;
  throw new InputError([{ table: 'profiles', cause }]);
}

function placesOf(names: readonly string[]): (name: string | undefined) => number {
  const places = new Map<string | undefined, number>(names.map((name, at) => [name, at]));
  return (name) => places.get(name) ?? FLAT;
}

function placesIn(rows: readonly Row[], column: string): (row: Row, cell?: string) => number {
  const placeOf = placesOf(rows.map((row) => textAt(row, column)));
  return (row, cell = column) => placeOf(textAt(row, cell));
}

function systemOf(
  tables: Tables,
  settings: Settings,
  inUse: SeriesInUse,
  seriesNames: readonly string[],
): System {
  const [nodeOf, seriesOf] = [placesIn(tables.nodes, 'node'), placesOf(seriesNames)];
  return {
    nodes: tables.nodes.map((row, at) => ({
      name: textAt(row, 'node'),
      demand: numberAt(row, 'demand', inUse.nodes[at] === undefined ? 0 : 1),
      series: seriesOf(inUse.nodes[at]),
      shortageCost: numberAt(row, 'shortage_cost', numberAt(settings, 'shortage_cost')),
    })),
    sources: tables.sources.map((row, at) => {
      const existing = numberAt(row, 'existing', 0);
      return {
        name: textAt(row, 'source'),
        technology: textAt(row, 'technology') || textAt(row, 'source'),
        node: nodeOf(row),
        existing,
        room: typeof row.build_cost === 'number' ? numberAt(row, 'max', Infinity) - existing : 0,
        buildCost: numberAt(row, 'build_cost', 0),
        operatingCost: numberAt(row, 'operating_cost', 0),
        series: seriesOf(inUse.sources[at]),
      };
    }),
    links: tables.links.map((row) => ({
      name: textAt(row, 'link'),
      from: nodeOf(row, 'from'),
      to: nodeOf(row, 'to'),
      capacity: numberAt(row, 'capacity', 0),
      reactance: numberAt(row, 'reactance', 0) || null,
    })),
    upgrades: upgradesOf(tables),
    policies: policiesOf(tables),
    divisible: readYesNo(settings.part_upgrades) === true,
  };
}

function upgradesOf({ upgrades, links }: Tables): Upgrade[] {
  const linkOf = placesIn(links, 'link');
  const taken = new Set(upgrades.map((row) => textAt(row, 'upgrade')));
  const nameAfter = (link: string): string => {
    let number = 1;
    while (taken.has(`${link} #${number}`)) number++;
    taken.add(`${link} #${number}`);
    return `${link} #${number}`;
  };
  return upgrades.map((row) => ({
    name: textAt(row, 'upgrade') || nameAfter(textAt(row, 'link')),
    link: linkOf(row),
    capacity: numberAt(row, 'capacity'),
    cost: numberAt(row, 'cost'),
  }));
}

function policiesOf({ policies, coefficients, sources }: Tables): Policy[] {
  const sourceOf = placesIn(sources, 'source');
  return policies.map((row) => {
    const rates = sources.map(() => 0);
    for (const own of coefficients)
      if (own.policy === row.policy) rates[sourceOf(own)] = numberAt(own, 'value', 1);
    return {
      name: textAt(row, 'policy'),
      sign: textAt(row, 'sense').toLowerCase() === 'at most' ? 1 : -1,
      limit: numberAt(row, 'limit', 0),
      share: numberAt(row, 'share', 0),
      penalty: numberAt(row, 'penalty'),
      rates,
    };
  });
}

function yearOf(
  tables: Tables,
  settings: Settings,
  periodNames: readonly string[],
  seriesNames: readonly string[],
): Periods {
  const given = Float64Array.from(periodNames, (_, at) =>
    numberAt(tables.periods[at] ?? {}, 'weight', 1),
  );
  const total = sumOf(given, Number);
  const hours = numberAt(settings, 'hours', tables.periods.length > 0 ? total : HOURS_IN_A_YEAR);
  const [periodOf, seriesOf] = [placesOf(periodNames), placesOf(seriesNames)];
  const series = seriesNames.map(() => new Float64Array(periodNames.length));
  for (const row of tables.profiles) {
    const index = seriesOf(textAt(row, 'series'));
    if (index !== FLAT) series[index][periodOf(textAt(row, 'period'))] = numberAt(row, 'value');
  }
  return { weights: given.map((weight) => weight * (hours / total)), series };
}

function optionsOf(settings: Settings): Options {
  const evaluation = textAt(settings, 'evaluation').toLowerCase();
  return {
    targetGap: typeof settings.target_gap === 'number' ? settings.target_gap : null,
    mipGap: numberAt(settings, 'mip_gap'),
    evaluation: evaluation === 'random' || evaluation === 'exact' ? evaluation : 'stratified',
    batches: numberAt(settings, 'batches'),
    batchSize: numberAt(settings, 'batch_size'),
    mostClusters: numberAt(settings, 'max_clusters'),
    embeddedClusters: numberAt(settings, 'embedded_clusters'),
    boundClusters: numberAt(settings, 'bound_clusters'),
    warmCuts: numberAt(settings, 'warm_cuts'),
  };
}

function doubtsAbout(
  { system, year, periodNames }: InvestmentProblem,
  tables: Tables,
  seriesNames: readonly string[],
): string[] {
  const unused = [
    ...new Set(tables.profiles.map((row) => textAt(row, 'series'))).difference(
      new Set(seriesNames),
    ),
  ];
  const idle = system.sources
    .filter(({ existing, room }) => existing + room === 0)
    .map(({ name }) => name);
  const twice = system.nodes
    .filter(({ demand, series }) => {
      const peak = series === FLAT ? 1 : largestOf(year.series[series], Number);
      return Math.min(demand, peak) > LARGEST_FACTOR;
    })
    .map(({ name }) => name);
  const skips = tables.periods.length > 0 ? [] : skipsIn(periodNames);
  return [
    unused.length > 0 && `No node or source follows the series ${listed(unused)}.`,
    twice.length > 0 &&
      `A node's demand multiplies its series, and both look like amounts of power for ${listed(twice)}. If the series is the demand itself, leave the demand blank.`,
    idle.length > 0 && `With no capacity, and no build cost or no room for any: ${listed(idle)}.`,
    skips.length > 0 &&
      `Every series seems to have a gap after the period${skips.length > 1 ? 's' : ''} ${listed(skips)}. The other periods stand in for it.`,
    energyOf(system, year) === 0 &&
      'No node has any demand. Give each a demand, a profile or both.',
  ].filter((warning) => warning !== false);
}
