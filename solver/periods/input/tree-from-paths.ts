/**
 * Builds a tree forwards: the paths of a node are clustered by the next period's demand and price,
 * and each cluster becomes a child with their means. No node is told anything about later periods.
 */
import { sumOf } from '../../core/arithmetic.ts';
import type { Input } from '../../core/model.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Horizon, TreeNode } from '../problem.ts';
import { automaticBranching, parseBranching } from './branching.ts';
import { centreOf, cluster, groupAlike } from './cluster.ts';
import type { Point } from './cluster.ts';
import { NO_MARKET, quotesFor } from './market.ts';
import type { Quote } from './market.ts';
import { listPaths } from './paths.ts';
import { inPercent, needsScaling, sharesOf } from './shares.ts';
import { NOW, startsEarly } from './start.ts';

/** One period of one path. */
interface Step extends Point {
  readonly quote: Quote;
  readonly row?: number;
}
type Path = readonly Step[];

/** A mean is rounded to these, so that it can be read. */
const MEAN_DIGITS = 4;

export function treeFromPaths(input: Input): { horizon: Horizon; warnings: string[] } {
  const { periods: given, paths: listed, warnings } = readPaths(input);
  const isCertain = groupAlike(listed.map(([first]) => first)).length === 1;
  const isEarly = startsEarly(input.settings, isCertain);
  const periods = isEarly ? [NOW, ...given] : given;
  const paths = listed.map((path): Path => {
    const idle = { weight: path[0].weight, demand: 0, price: 0, quote: NO_MARKET };
    return isEarly ? [idle, ...path] : path;
  });
  const branching =
    parseBranching(textAt(input.settings, 'branching')) ??
    automaticBranching(paths.map((path) => path.slice(1)));
  const { nodes, members } = grow(paths, periods, branching);
  const horizon = { periods, startsEarly: isEarly, nodes };
  if (members.every((steps) => groupAlike(steps).length === 1)) {
    return { horizon, warnings: [...warnings, ...foresightWarning(horizon)] };
  }
  const { detailKept, note } = lossOfDetail(paths, nodes, members);
  const scenarios = nodes.filter(({ period }) => period === periods.length - 1).length;
  const shape = branching.join(' x ').replace('Infinity', 'exact');
  const merged = `The ${paths.length} paths were merged into a tree of ${scenarios} scenarios, with branching ${shape}. ${note}`;
  return { horizon: { ...horizon, detailKept }, warnings: [...warnings, merged] };
}

function readPaths(input: Input): {
  periods: readonly string[];
  paths: Path[];
  warnings: string[];
} {
  const rows = input.tables.paths;
  const { periods, paths: listed } = listPaths(rows);
  const quotes = quotesFor(input, 'paths', (row) => textAt(rows[row], 'period'));
  const stated = listed.map(({ probability }) => probability);
  const paths = sharesOf(stated).flatMap((weight, path) => {
    const steps: Step[] = [];
    listed[path].rows.forEach((row, at) => {
      const [demand, quote] = [numberAt(rows[row], 'demand'), quotes[row]];
      steps[listed[path].periods[at]] = { weight, demand, price: quote.spotPrice ?? 0, quote, row };
    });
    return weight > 0 ? [steps] : [];
  });
  const dropped = listed.length - paths.length;
  const warnings = [
    needsScaling(stated) && 'Probabilities that nearly add up to 100% were scaled to 100%.',
    dropped > 0 && `Paths that have no probability are left out: ${dropped}.`,
  ].filter((warning) => warning !== false);
  return { periods, paths, warnings };
}

function grow(
  paths: readonly Path[],
  periods: readonly string[],
  branching: readonly number[],
): { nodes: TreeNode[]; members: Step[][] } {
  const nodes: TreeNode[] = [];
  const members: Step[][] = [];
  const counts = periods.map(() => 0);
  function add(own: readonly Path[], period: number, parent: number): void {
    const steps = own.map((path) => path[period]);
    const name = period === 0 ? periods[0] : `${periods[period]} #${++counts[period]}`;
    const index = nodes.push({ name, parent, period, ...merge(steps) }) - 1;
    members.push(steps);
    if (period === periods.length - 1) return;
    const next = own.map((path) => ({ ...path[period + 1], path }));
    for (const group of cluster(next, branching[Math.min(period, branching.length - 1)])) {
      add(
        group.map(({ path }) => path),
        period + 1,
        index,
      );
    }
  }
  add(paths, 0, -1);
  return { nodes, members };
}

function merge(steps: readonly Step[]): Omit<TreeNode, 'name' | 'parent' | 'period'> {
  const meanOf = (some: readonly Step[], axis: 'demand' | 'price'): number =>
    some.every((step) => step[axis] === some[0][axis])
      ? some[0][axis]
      : Number(centreOf(some)[axis].toPrecision(MEAN_DIGITS));
  const priced = steps.filter(({ quote }) => quote.spotPrice !== null);
  const { row } = steps.reduce((peak, step) => (step.demand > peak.demand ? step : peak));
  return {
    probability: sumOf(steps, ({ weight }) => weight),
    demand: meanOf(steps, 'demand'),
    ...(priced.length > 0 ? { ...priced[0].quote, spotPrice: meanOf(priced, 'price') } : NO_MARKET),
    paths: steps.length,
    source: row === undefined ? undefined : { table: 'paths', row },
  };
}

function lossOfDetail(
  paths: readonly Path[],
  nodes: readonly TreeNode[],
  members: readonly (readonly Step[])[],
): { detailKept: number; note: string } {
  const varianceOf = (steps: readonly Step[]): number => {
    const { demand: mean } = centreOf(steps);
    return sumOf(steps, ({ weight, demand }) => weight * (demand - mean) ** 2);
  };
  const isDemandKept = members.every((steps) =>
    steps.every(({ demand }) => demand === steps[0].demand),
  );
  if (isDemandKept)
    return { detailKept: 1, note: 'It keeps their demand, and averages their prices.' };

  const whole = sumOf(paths[0], (_, period) => varianceOf(paths.map((path) => path[period])));
  const detailKept = Math.max(0, 1 - sumOf(members, varianceOf) / whole);
  const error = sumOf(members, (steps, node) =>
    sumOf(steps, ({ weight, demand }) => weight * Math.abs(demand - nodes[node].demand)),
  );
  const total = sumOf(nodes, ({ probability, demand }) => probability * demand);
  const kept = inPercent(Math.floor(100 * detailKept) / 100);
  const off = inPercent(Math.ceil((1000 * error) / total) / 1000);
  const note = `It keeps ${kept} of the variance of demand, and a path is on average ${off} from its node. Costs and bounds are those of the tree, which has lower peaks than the paths.`;
  return { detailKept, note };
}

function foresightWarning({ periods, nodes }: Horizon): string[] {
  const [first, last] = [1, periods.length - 1].map(
    (at) => nodes.filter(({ period }) => period === at).length,
  );
  if (periods.length < 3 || first === 1 || first < last) return [];
  return [
    `The paths part in period "${periods[1]}" and never branch again, so from then on the plan knows the future, and its cost is on the low side.`,
  ];
}
