import { largestOf, sumOf } from '../core/arithmetic.ts';
import { patternOf } from './pattern.ts';
import type { Pattern, Portion } from './pattern.ts';
import { clash, needsIn, piecesThatFit } from './problem.ts';
import type { ItemClass, Problem } from './problem.ts';

/** One bin that is being filled. */
export class Hold {
  readonly room: number[];
  readonly portions: Portion[] = [];
  readonly #classes: Problem['classes'];
  readonly #type: number;
  readonly #segregated: ItemClass[] = [];

  constructor(problem: Problem, type: number) {
    this.room = [...problem.types[type].limits];
    this.#classes = problem.classes;
    this.#type = type;
  }

  get pattern(): Pattern {
    return patternOf(this.#type, this.portions);
  }

  /** How many of `available` pieces of a class it can still take. */
  takes(item: number, available: number): number {
    const itemClass = this.#classes[item];
    const needs = needsIn(itemClass, this.#type);
    if (!needs) return 0;
    let count = available;
    for (let resource = 0; resource < needs.length && count > 0; resource++) {
      count = piecesThatFit(this.room[resource], needs[resource], count);
    }
    if (count === 0 || !itemClass.segregation) return count;
    if (this.#segregated.some((other) => clash(itemClass, other))) return 0;
    return clash(itemClass, itemClass) ? 1 : count;
  }

  add(item: number, count: number): void {
    const itemClass = this.#classes[item];
    needsIn(itemClass, this.#type)?.forEach(
      (need, resource) => (this.room[resource] -= need * count),
    );
    if (itemClass.segregation) this.#segregated.push(itemClass);
    this.portions.push({ item, count });
  }
}

/** Sums several resources into one figure, each as a share of the largest bin's. */
export class Bulk {
  readonly #perUnit: readonly number[];

  constructor({ types }: Problem) {
    this.#perUnit = types[0].limits.map(
      (_, resource) => 1 / (largestOf(types, ({ limits }) => limits[resource]) || 1),
    );
  }

  of(amounts: readonly number[]): number {
    let total = 0;
    for (let resource = 0; resource < amounts.length; resource++)
      total += amounts[resource] * this.#perUnit[resource];
    return total;
  }

  /** In the type in which a piece takes least. */
  ofClass({ needs, needsByType }: ItemClass): number {
    if (!needsByType) return this.of(needs);
    return Math.min(...needsByType.map((inType) => (inType ? this.of(inType) : Infinity)));
  }
}

/** One resource and no rule between pieces, so that a bin is an ordinary knapsack. */
export function isOneDimensional({ classes, types }: Problem): boolean {
  return (
    types[0].limits.length === 1 && !classes.some((item) => item.needsByType ?? item.segregation)
  );
}

export function totalPieces({ classes }: Problem): number {
  return sumOf(classes, (item) => item.demand);
}
