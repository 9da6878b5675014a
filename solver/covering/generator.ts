/** The correlated instances of Brusco, Jacobs and Thompson (1999), sections 3.2 and 3.3. */
import { indexesOf } from '../core/arithmetic.ts';
import type { Input } from '../core/model.ts';
import type { Random } from '../core/random.ts';

export interface Family {
  readonly rows: number;
  readonly columns: number;
  readonly density: number;
  /** 1 for all; the number of rows covered; or that number, give or take one. */
  readonly costs: 'unicost' | 'pscp' | 'nscp';
}

const CLUSTER = 20;
const TRADED = 0.1;

export function generateCovering(random: Random, family: Family): Input {
  const clusters = Math.ceil(family.columns / CLUSTER);
  const columns = Array.from({ length: clusters }, () => clusterOf(random, family))
    .flat()
    .slice(0, family.columns);
  // At a low density or in a small instance, a row can be missed by every cluster.
  const covered = new Set(columns.flat());
  for (let row = 0; row < family.rows; row++) if (!covered.has(row)) random.pick(columns).push(row);

  const costOf = ({ length }: number[]): number => {
    if (family.costs === 'unicost') return 1;
    return Math.max(1, length + (family.costs === 'nscp' ? random.integer(-1, 1) : 0));
  };
  const options = columns.map((rows, at) => ({ option: `O${at + 1}`, cost: costOf(rows) }));
  const coverage = columns.flatMap((rows, at) =>
    rows.map((row) => ({ option: options[at].option, requirement: `R${row + 1}` })),
  );
  return { tables: { options, coverage }, settings: {}, units: {} };
}

function clusterOf(random: Random, { rows, density }: Family): number[][] {
  const all = indexesOf({ length: rows });
  let first: number[] = [];
  while (first.length === 0) first = all.filter(() => random.chance(density));
  const outside = [...new Set(all).difference(new Set(first))];
  const traded = Math.min(outside.length, Math.floor(TRADED * first.length + 0.5));
  const variants = Array.from({ length: CLUSTER - 1 }, () => [
    ...random.shuffle([...first]).slice(traded),
    ...random.shuffle(outside).slice(0, traded),
  ]);
  return [first, ...variants];
}
