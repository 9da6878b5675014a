/** The crossovers of §4.2. Each keeps some places of the first parent, and fills the rest alike. */
import type { Random } from '../../../core/random.ts';

/** A permutation of the pieces. */
export type Chromosome = readonly number[];

export function crossover(first: Chromosome, second: Chromosome, random: Random): Chromosome {
  const cuts = (count: number): number[] =>
    Array.from({ length: count }, () => random.integer(0, first.length)).sort((a, b) => a - b);
  const draw = random.fraction();
  if (draw < 0.4) return twoPoint(first, second, cuts(2));
  if (draw < 0.7) return threePoint(first, second, cuts(3));
  return similarJob(first, second, cuts(1));
}

export function twoPoint(first: Chromosome, second: Chromosome, [a, b]: number[]): Chromosome {
  return inherit(first, second, (at) => at < a || at >= b);
}

export function threePoint(first: Chromosome, second: Chromosome, [a, b, c]: number[]): Chromosome {
  return inherit(first, second, (at) => at < a || (at >= b && at < c));
}

export function similarJob(first: Chromosome, second: Chromosome, [a]: number[]): Chromosome {
  return inherit(first, second, (at) => at < a || first[at] === second[at]);
}

function inherit(first: Chromosome, second: Chromosome, keeps: (at: number) => boolean): number[] {
  const kept = new Uint8Array(first.length);
  for (let at = 0; at < first.length; at++) if (keeps(at)) kept[first[at]] = 1;
  let next = 0;
  return first.map((piece) => {
    if (kept[piece]) return piece;
    while (kept[second[next]]) next++;
    return second[next++];
  });
}
