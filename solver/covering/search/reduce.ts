/** Rules that shrink an instance and keep at least one of its cheapest covers. */
import { firstAtLeast, indexesOf } from '../../core/arithmetic.ts';
import { partOf } from '../instance.ts';
import type { Cover, Instance, Part } from '../instance.ts';

export interface Reduction extends Part {
  /** Columns of the whole that go with any cover of the part. */
  readonly forced: Cover;
}

const MOST_PASSES = 20;
/** Entries that the tests for subsets may read in all. Dense instances seldom have subsets. */
const MOST_EFFORT = 3e7;
const EFFORT_OF_LOOKUP = 8;

export function unreduced(instance: Instance): Reduction {
  return { instance, columns: indexesOf(instance.costs), forced: [] };
}

/** Every column that is left has a cost. */
export function reduce(whole: Instance): Reduction {
  const subsets = new SubsetFinder();
  let reduction = unreduced(whole);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const before = sizeOf(reduction);
    reduction = withoutForced(reduction);
    reduction = narrowed(reduction, usefulColumns(reduction.instance, subsets));
    reduction = narrowed(reduction, undefined, bindingRows(reduction.instance, subsets));
    if (sizeOf(reduction) === before) break;
  }
  return reduction;
}

function sizeOf({ instance }: Part): number {
  return instance.rowsOf.length + instance.columnsOf.length;
}

function narrowed(
  { instance, columns, forced }: Reduction,
  kept = indexesOf(instance.rowsOf),
  rows = indexesOf(instance.columnsOf),
): Reduction {
  const isAll = kept.length === columns.length && rows.length === instance.columnsOf.length;
  return {
    instance: isAll ? instance : partOf(instance, kept, rows).instance,
    columns: kept.map((column) => columns[column]),
    forced,
  };
}

/** Takes each column that is free, or is the only one for some row. */
function withoutForced(reduction: Reduction): Reduction {
  const { costs, rowsOf, columnsOf } = reduction.instance;
  const sole = columnsOf.filter(({ length }) => length === 1).map(([column]) => column);
  const taken = new Set([...sole, ...indexesOf(costs).filter((column) => costs[column] === 0)]);
  const covered = new Set([...taken].flatMap((column) => [...rowsOf[column]]));
  const rest = narrowed(
    reduction,
    indexesOf(rowsOf).filter((column) => !taken.has(column)),
    indexesOf(columnsOf).filter((row) => !covered.has(row)),
  );
  const forced = [...taken].map((column) => reduction.columns[column]);
  return { ...rest, forced: [...reduction.forced, ...forced] };
}

/** A column is useless if one other column, or the cheapest for each row, does its job for no more. */
function usefulColumns({ costs, rowsOf, columnsOf }: Instance, subsets: SubsetFinder): number[] {
  const cheapest = columnsOf.map((columns) =>
    columns.reduce((least, column) => Math.min(least, costs[column]), Infinity),
  );
  const isUseless = rowsOf.map(
    (rows, column) =>
      rows.length === 0 || costs[column] > rows.reduce((sum, row) => sum + cheapest[row], 0),
  );
  subsets.visit(rowsOf, columnsOf, {
    matters: (inner, outer) =>
      !isUseless[inner] && !isUseless[outer] && costs[outer] <= costs[inner],
    found: (inner) => (isUseless[inner] = true),
  });
  return indexesOf(rowsOf).filter((column) => !isUseless[column]);
}

/** A row needs no attention if whatever covers some other row covers it too. */
function bindingRows({ rowsOf, columnsOf }: Instance, subsets: SubsetFinder): number[] {
  const isImplied = columnsOf.map(() => false);
  subsets.visit(columnsOf, rowsOf, {
    matters: (inner, outer) => !isImplied[inner] && !isImplied[outer],
    found: (_, outer) => (isImplied[outer] = true),
  });
  return indexesOf(columnsOf).filter((row) => !isImplied[row]);
}

interface Visitor {
  matters(inner: number, outer: number): boolean;
  found(inner: number, outer: number): void;
}

/** Finds pairs of sets of which one lies within the other, for as long as its effort lasts. */
class SubsetFinder {
  #effort = 0;

  /** `holders` has, for each element, the sets that hold it, in rising order. */
  visit(sets: readonly Int32Array[], holders: readonly Int32Array[], visitor: Visitor): void {
    for (let inner = 0; inner < sets.length && this.#effort < MOST_EFFORT; inner++) {
      const elements = sets[inner];
      if (elements.length === 0) continue;
      const rarest = elements.reduce((a, b) => (holders[b].length < holders[a].length ? b : a));
      for (const outer of holders[rarest]) {
        this.#effort++;
        if (outer === inner || sets[outer].length < elements.length) continue;
        if (!visitor.matters(inner, outer)) continue;
        if (elements.every((element) => this.#holds(holders[element], outer)))
          visitor.found(inner, outer);
      }
    }
  }

  #holds(sorted: Int32Array, wanted: number): boolean {
    this.#effort += EFFORT_OF_LOOKUP;
    return sorted[firstAtLeast(sorted, wanted)] === wanted;
  }
}
