/** What is odd about a valid network, and the demand that no lane can serve. */
import { indexesOf } from '../../core/arithmetic.ts';
import { InputError } from '../../core/problems.ts';
import { textAt } from '../../core/table.ts';
import type { Row, Tables } from '../../core/table.ts';
import { isOpen } from '../../flows/problem.ts';
import type { Commodity } from '../../flows/problem.ts';
import type { Lanes } from '../problem.ts';

const MOST_NAMED = 5;

/** Gives warnings. It throws if a demand that must be carried has no path. */
export function doubtsAbout(lanes: Lanes, tables: Tables): string[] {
  const { commodities, scenarios } = lanes;
  const isWanted = commodities.map((_, at) => scenarios.some(({ demands }) => demands[at] > 0));
  const hasPath = pathFinder(lanes);
  const cutOff = indexesOf(commodities).filter((at) => isWanted[at] && !hasPath(commodities[at]));
  const stranded = cutOff.filter((at) => commodities[at].outsourcingCost === Infinity);
  if (stranded.length > 0) {
    const remedy = 'Add a lane, give it an outsourcing cost, or set outsourcing_cost for all.';
    throw new InputError(
      stranded.map((row) => ({
        table: 'commodities',
        row,
        column: 'destination',
        cause: `${noPathFor(tables.commodities[row])}. ${remedy}`,
      })),
    );
  }
  const listed = new Set(tables.demand.map((row) => row.commodity));
  const unlisted = tables.commodities.filter((row) => !listed.has(row.commodity));
  return [
    ...firstFew(
      cutOff.map((at) => `${noPathFor(tables.commodities[at])}, so all of it is outsourced.`),
    ),
    ...firstFew(unlisted.map((row) => `Commodity "${row.commodity}" has no row of demand.`)),
    ...firstFew(repeatedDemand(tables.demand)),
    ...firstFew(looseEnds(tables)),
  ];
}

function firstFew(warnings: readonly string[]): readonly string[] {
  if (warnings.length <= MOST_NAMED) return warnings;
  const last = `${warnings[MOST_NAMED - 1]} The same goes for ${warnings.length - MOST_NAMED} more.`;
  return [...warnings.slice(0, MOST_NAMED - 1), last];
}

function noPathFor({ commodity, origin, destination }: Row): string {
  return `No path leads from "${origin}" to "${destination}" on the lanes that commodity "${commodity}" may use`;
}

function pathFinder({ arcs, fixings }: Lanes): (commodity: Commodity) => boolean {
  const usable = indexesOf(arcs).filter((at) => arcs[at].capacity > 0 && isOpen(arcs[at], fixings));
  const leaving = Map.groupBy(usable, (at) => arcs[at].tail);
  return ({ origin, destination, unitCosts }) => {
    const reached = new Set([origin]);
    for (const node of reached) {
      for (const at of leaving.get(node) ?? [])
        if (unitCosts[at] < Infinity) reached.add(arcs[at].head);
    }
    return reached.has(destination);
  };
}

function repeatedDemand(demand: readonly Row[]): string[] {
  const groups = Map.groupBy(demand, (row) => `${textAt(row, 'scenario')}\0${row.commodity}`);
  return [...groups.values()]
    .filter((rows) => rows.length > 1)
    .map((rows) => {
      const [{ commodity, scenario }] = rows;
      const where = scenario ? ` in scenario "${scenario}"` : '';
      return `Commodity "${commodity}" has ${rows.length} rows of demand${where}, which were added up.`;
    });
}

/** Without a table of nodes, a misspelt end of a lane makes a node that nothing else mentions. */
function looseEnds({ arcs, commodities, nodes = [] }: Tables): string[] {
  if (nodes.length > 0) return [];
  const served = new Set(commodities.flatMap((row) => [row.origin, row.destination]));
  const ends = arcs.flatMap(({ arc, from, to }) => [from, to].map((node) => ({ arc, node })));
  return [...Map.groupBy(ends, ({ node }) => node)]
    .filter(([node, own]) => own.length === 1 && !served.has(node))
    .map(
      ([node, [{ arc }]]) =>
        `Only lane "${arc}" mentions "${node}", so nothing can use it. Is the name right?`,
    );
}
