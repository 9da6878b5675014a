/** A scenario tree that is given node by node. */
import type { Input } from '../../core/model.ts';
import { InputError } from '../../core/problems.ts';
import type { InputProblem } from '../../core/problems.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import type { Horizon, TreeNode } from '../problem.ts';
import { periodKey } from './calendar.ts';
import { NO_MARKET, quotesFor } from './market.ts';
import { addsUp, inPercent, needsScaling, sharesOf, totalOf } from './shares.ts';
import { NOW, startsEarly } from './start.ts';

const TOP = -1;
/** How people and programs write that a node has no parent, unless a node is called so. */
const NO_PARENT = /^(|-1?|–|0|none|null|n\/?a|root)$/i;

/** By row. */
interface Links {
  /** Undefined for a name that no node has. */
  readonly parents: readonly (number | undefined)[];
  readonly children: ReadonlyMap<number | undefined, readonly number[]>;
  /** The rows that descend from the first period, and how far. */
  readonly depths: ReadonlyMap<number, number>;
}

function linksOf(rows: readonly Row[]): Links {
  const places = new Map(rows.map((cells, row) => [textAt(cells, 'node'), row]));
  const parents = rows.map((cells, row) => {
    const name = textAt(cells, 'parent');
    const place = places.get(name);
    const isOwnRoot = place === row && row === 0;
    return isOwnRoot || (place === undefined && NO_PARENT.test(name)) ? TOP : place;
  });
  const children = Map.groupBy(rows.keys(), (row) => parents[row]);
  const depths = new Map((children.get(TOP) ?? []).map((row) => [row, 0]));
  for (const [row, depth] of depths) {
    for (const child of children.get(row) ?? []) depths.set(child, depth + 1);
  }
  return { parents, children, depths };
}

function problemAt(row: number, column: string, cause: string): InputProblem {
  return { table: 'tree', row, column, cause };
}

export function treeProblems(rows: readonly Row[]): InputProblem[] {
  const links = linksOf(rows);
  const broken = [...unknownParents(rows, links), ...cycles(rows, links)];
  if (broken.length > 0) return broken;
  return [...earlyEnds(rows, links), ...periodClashes(rows, links), ...unevenChances(rows, links)];
}

function unknownParents(rows: readonly Row[], { children }: Links): InputProblem[] {
  return (children.get(undefined) ?? []).map((row) =>
    problemAt(
      row,
      'parent',
      `There is no node "${rows[row].parent}". Name a node of the period before, or leave it blank in the first period.`,
    ),
  );
}

function cycles(rows: readonly Row[], { parents, depths }: Links): InputProblem[] {
  const seen = new Set(depths.keys());
  return [...rows.keys()].flatMap((start) => {
    const trail: number[] = [];
    let row: number | undefined = start;
    for (; row !== undefined && !seen.has(row); row = parents[row]) {
      seen.add(row);
      trail.push(row);
    }
    if (row === undefined || !trail.includes(row)) return [];
    const names = [...trail.slice(trail.indexOf(row)), row].map((at) => `"${rows[at].node}"`);
    return problemAt(
      row,
      'parent',
      `The parents go round in a circle: ${names.join(' follows ')}.`,
    );
  });
}

function earlyEnds(rows: readonly Row[], { children, depths }: Links): InputProblem[] {
  const last = [...depths.values()].at(-1) ?? 0;
  return [...depths]
    .filter(([row, depth]) => depth < last && !children.has(row))
    .map(([row, depth]) =>
      problemAt(
        row,
        'node',
        `The branch ends at "${rows[row].node}", in period ${depth + 1} of ${last + 1}. Continue it to the last period, with a demand of 0 if need be.`,
      ),
    );
}

/** For each depth, the first name that a row gives its period. */
function namedPeriods(rows: readonly Row[], { depths }: Links): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  for (const [row, depth] of depths) names[depth] ??= textAt(rows[row], 'period') || undefined;
  return names;
}

function periodClashes(rows: readonly Row[], links: Links): InputProblem[] {
  const names = namedPeriods(rows, links);
  const keys = names.map((name) => periodKey(name ?? ''));
  return [...links.depths].flatMap(([row, depth]) => {
    const own = textAt(rows[row], 'period');
    if (own === '' || keys.indexOf(periodKey(own)) === depth) return [];
    const cause =
      periodKey(own) === keys[depth]
        ? `"${own}" is also the period of a node before it. Each node is one period after its parent.`
        : `Its parents put it in period "${names[depth]}", not "${own}". Each node is one period after its parent.`;
    return problemAt(row, 'period', cause);
  });
}

function chancesOf(rows: readonly Row[], some: readonly number[]): (number | null)[] {
  return some
    .map((row) => rows[row].probability)
    .map((cell) => (typeof cell === 'number' ? cell : null));
}

/** The families whose chances do not make 100%, and those that do not make their parent's. */
function misfits(rows: readonly Row[], { children }: Links): Record<'given' | 'overall', number[]> {
  const failing = (fits: (stated: (number | null)[], parent: number) => boolean): number[] =>
    [...children].flatMap(([parent = TOP, own]) =>
      fits(chancesOf(rows, own), parent) ? [] : parent,
    );
  return {
    given: failing((stated) => addsUp(stated)),
    overall: failing((stated, parent) =>
      parent === TOP
        ? addsUp(stated)
        : !stated.includes(null) && addsUp(stated, reachOf(rows, parent)),
    ),
  };
}

function reachOf(rows: readonly Row[], parent: number): number {
  return parent === TOP ? 1 : numberAt(rows[parent], 'probability', 1);
}

/** They may be chances of reaching each node. The reading that fits better is the one to mend. */
function unevenChances(rows: readonly Row[], links: Links): InputProblem[] {
  const { given, overall } = misfits(rows, links);
  const isOverall = overall.length < given.length;
  return (isOverall ? overall : given).map((parent) => {
    const own = links.children.get(parent) ?? [];
    const family = parent === TOP ? 'in the first period' : `after "${rows[parent].node}"`;
    const [total, whole] = [totalOf(chancesOf(rows, own)), isOverall ? reachOf(rows, parent) : 1];
    const cause = `The probabilities ${family} add up to ${inPercent(total)}, and must add up to ${inPercent(whole)}.`;
    return problemAt(own[own.length - 1], 'probability', cause);
  });
}

export function readTree(input: Input): { horizon: Horizon; warnings: string[] } {
  const rows = input.tables.tree;
  const links = linksOf(rows);
  const { children, depths } = links;
  const periods = namedPeriods(rows, links).map((name, depth) => name ?? String(depth + 1));
  const quotes = quotesFor(input, 'tree', (row) => periods[depths.get(row) ?? 0]);
  const tops = children.get(TOP) ?? [];
  const isEarly = startsEarly(input.settings, tops.length === 1);
  if (!isEarly && tops.length > 1) {
    const cause = `The first period has ${tops.length} nodes, so it cannot be now. Set it to next, or give them one parent.`;
    throw new InputError([{ setting: 'first_period', cause }]);
  }

  const nodes: TreeNode[] = [];
  function descend(row: number, parent: number, reach: number): void {
    const own = children.get(row) ?? [];
    sharesOf(chancesOf(rows, own)).forEach((share, at) => {
      if (share === 0) return;
      const child = own[at];
      nodes.push({
        name: textAt(rows[child], 'node'),
        parent,
        period: (depths.get(child) ?? 0) + Number(isEarly),
        probability: reach * share,
        demand: numberAt(rows[child], 'demand'),
        ...quotes[child],
        source: { table: 'tree', row: child },
      });
      descend(child, nodes.length - 1, reach * share);
    });
  }
  if (isEarly) {
    const name = unusedName(NOW, rows);
    nodes.push({ name, parent: -1, period: 0, probability: 1, demand: 0, ...NO_MARKET });
  }
  descend(TOP, nodes.length - 1, 1);
  const dropped = rows.length + Number(isEarly) - nodes.length;
  return {
    horizon: { periods: isEarly ? [NOW, ...periods] : periods, startsEarly: isEarly, nodes },
    warnings: [
      ...chanceWarnings(rows, links),
      ...(dropped > 0 ? [`Nodes that have no probability are left out: ${dropped}.`] : []),
    ],
  };
}

function unusedName(name: string, rows: readonly Row[]): string {
  return rows.some(({ node }) => node === name) ? unusedName(`${name}*`, rows) : name;
}

function chanceWarnings(rows: readonly Row[], links: Links): string[] {
  if (misfits(rows, links).given.length > 0) {
    return [
      "Each node's probability is read as that of reaching it, since children add up to their parent's.",
    ];
  }
  const isScaled = [...links.children.values()].some((own) => needsScaling(chancesOf(rows, own)));
  return isScaled ? ['Probabilities that nearly add up to 100% were scaled to 100%.'] : [];
}
