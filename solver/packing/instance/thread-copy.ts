/**
 * An instance as it crosses to a search thread. Cloning tens of thousands of small objects takes
 * longer than the first plan does, so the classes' numbers go in one array. The planner's items stay
 * behind, since no search reads them.
 */
import type { Instance } from '../instance.ts';
import type { ItemClass } from '../problem.ts';

type Rarities = Pick<ItemClass, 'needsByType' | 'tiers' | 'segregation'>;

export interface ThreadCopy {
  readonly outline: Instance;
  /** A row for each class: its counts, and then its needs. */
  readonly numbers: Float64Array;
  readonly rarities: ReadonlyMap<number, Rarities>;
}

const COUNTS = 3;
const PLAIN: Rarities = { tiers: [] };

export function toThread(instance: Instance): ThreadCopy {
  const { order, problem } = instance;
  const width = widthOf(instance);
  const numbers = new Float64Array(problem.classes.length * width);
  const rarities = new Map<number, Rarities>();
  problem.classes.forEach((itemClass, item) => {
    const { demand, compulsory, shortfall, needs, needsByType, tiers, segregation } = itemClass;
    numbers.set([demand, compulsory, shortfall, ...needs], item * width);
    if (needsByType || segregation || tiers.length > 0) {
      rarities.set(item, { needsByType, tiers, segregation });
    }
  });
  const outline = {
    ...instance,
    order: { ...order, items: [] },
    problem: { ...problem, classes: [] },
    members: [],
    excluded: [],
  };
  return { outline, numbers, rarities };
}

export function inThread({ outline, numbers, rarities }: ThreadCopy): Instance {
  const width = widthOf(outline);
  const classes: ItemClass[] = [];
  for (let row = 0; row < numbers.length; row += width) {
    const needs: number[] = [];
    for (let at = row + COUNTS; at < row + width; at++) needs.push(numbers[at]);
    const { needsByType, tiers, segregation } = rarities.get(classes.length) ?? PLAIN;
    classes.push({
      needs,
      weight: needs[0],
      needsByType,
      demand: numbers[row],
      compulsory: numbers[row + 1],
      tiers,
      shortfall: numbers[row + 2],
      segregation,
    });
  }
  return { ...outline, problem: { ...outline.problem, classes } };
}

function widthOf({ problem }: Instance): number {
  return COUNTS + problem.types[0].limits.length;
}
