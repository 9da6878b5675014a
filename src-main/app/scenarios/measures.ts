/** Whether a scenario set measures what a study does, and its rows in the study's columns. */
import type { Input } from '../../../solver/core/model.ts';
import { placeResources, PLAIN_RESOURCE, resourceKey } from '../../../solver/core/resources.ts';
import type { PlacedResource } from '../../../solver/core/resources.ts';
import type { Cell, Row } from '../../../solver/core/table.ts';

export interface Verdict {
  /** Why the set cannot be used. */
  readonly refusals: readonly string[];
  readonly notes: readonly string[];
}

export interface Measures extends Verdict {
  translate(rows: readonly Row[]): readonly Row[];
}

interface Pair {
  readonly wanted: PlacedResource;
  readonly given: PlacedResource;
}

export function matchMeasures(set: Input, study: Input): Measures {
  const [offered, needed] = [placeResources(set.resources), placeResources(study.resources)];
  const pairs = pairUp(offered, needed);
  const missing = needed.filter((one) => !pairs.some(({ wanted }) => wanted === one));
  const spare = offered.filter((one) => !pairs.some(({ given }) => given === one));
  const units = pairs.map(({ wanted, given }) =>
    compareUnits(wanted.name, set.units[given.dimension], study.units[wanted.dimension]),
  );
  const refusals = units.flatMap((verdict) => verdict.refusals);
  if (missing.length > 0) {
    refusals.push(
      `The study's bins are limited by ${listOf(missing)}, but the set measures only ${listOf(offered)}.`,
    );
  } else if (pairs[0].given !== offered[0] && set.tables.items.some(hasRangeOfSizes)) {
    refusals.push(
      `The set's ranges are of ${offered[0].name}, but the study's first measure is ${needed[0].name}.`,
    );
  }
  const notes = units.flatMap((verdict) => verdict.notes);
  if (spare.length > 0) {
    notes.push(`The set's ${listOf(spare)} is left out, as the study's bins have no such limit.`);
  }
  return { refusals, notes, translate: (rows) => translate(rows, offered, pairs) };
}

export function compareUnits(what: string, ofSet?: string, ofStudy?: string): Verdict {
  if (ofSet === ofStudy) return { refusals: [], notes: [] };
  if (ofSet && ofStudy) {
    const refusal = `The set has its ${what} in ${ofSet}, but the study in ${ofStudy}.`;
    return { refusals: [refusal], notes: [] };
  }
  const [silent, other] = ofSet ? ['study', 'set'] : ['set', 'study'];
  const note = `The ${silent} has no unit for the ${what}, so it is taken to be ${ofSet ?? ofStudy}, as in the ${other}.`;
  return { refusals: [], notes: [note] };
}

/** By name. A lone resource without a name goes with any other lone one. */
function pairUp(offered: readonly PlacedResource[], needed: readonly PlacedResource[]): Pair[] {
  const both = [...offered, ...needed];
  if (both.length === 2 && both.some(({ name }) => name === PLAIN_RESOURCE)) {
    return [{ wanted: needed[0], given: offered[0] }];
  }
  return needed.flatMap((wanted) => {
    const given = offered.find(({ name }) => resourceKey(name) === resourceKey(wanted.name));
    return given ? [{ wanted, given }] : [];
  });
}

function translate(
  rows: readonly Row[],
  offered: readonly PlacedResource[],
  pairs: readonly Pair[],
): readonly Row[] {
  const isInOrder = pairs.every(({ wanted, given }) => wanted.suffix === given.suffix);
  if (isInOrder && pairs.length === offered.length) return rows;
  const sizes = new Set(offered.map(({ suffix }) => `size${suffix}`));
  return rows.map((row) => {
    const others = Object.entries(row).filter(([column]) => !sizes.has(column));
    const own = pairs.map(({ wanted, given }): [string, Cell] => [
      `size${wanted.suffix}`,
      row[`size${given.suffix}`] ?? null,
    ]);
    return Object.fromEntries([...others, ...own]);
  });
}

function hasRangeOfSizes(row: Row): boolean {
  return typeof row.up_to === 'number';
}

function listOf(resources: readonly PlacedResource[]): string {
  return resources.map(({ name }) => name).join(' and ');
}
