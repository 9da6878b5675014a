/** Finds the loads of one bin whose excess is low against the prices of their pieces. */
import type { Portion } from '../../packing/pattern.ts';
import type { SizeClass } from '../instance.ts';

export interface Load {
  readonly portions: readonly Portion[];
  /** The bin's part in a plan's excess over a perfect pack. */
  readonly excess: number;
}

export class Pricing {
  readonly #classes: readonly SizeClass[];
  readonly #floor: number;
  /** By class and by the weight so far: the least excess less prices, using that class and the later ones. */
  readonly #toGo: Float64Array[];
  #prices: ArrayLike<number> = [];

  /** No load is heavier than `heaviest`. */
  constructor(classes: readonly SizeClass[], floor: number, heaviest: number) {
    this.#classes = classes;
    this.#floor = floor;
    const last = Float64Array.from({ length: heaviest + 1 }, (_, weight) => this.#excessAt(weight));
    this.#toGo = [...classes.map(() => new Float64Array(heaviest + 1)), last];
  }

  /** Returns the least excess less prices of any load. */
  setPrices(prices: ArrayLike<number>): number {
    this.#prices = prices;
    for (let item = this.#classes.length - 1; item >= 0; item--) {
      const { size, count } = this.#classes[item];
      const own = this.#toGo[item];
      const price = prices[item];
      own.set(this.#toGo[item + 1]);
      for (let copy = 1; copy <= count && copy * size < own.length; copy++) {
        for (let weight = 0; weight + size < own.length; weight++) {
          const taken = own[weight + size] - price;
          if (taken < own[weight]) own[weight] = taken;
        }
      }
    }
    return this.#toGo[0][0];
  }

  /** For each class, the best load whose largest piece is of that class, if it comes below the limit. */
  bestLoads(limit: number): Load[] {
    return this.#classes.flatMap((_, first) => {
      const portions: Portion[] = [];
      let [weight, value] = [0, 0];
      for (let item = first; item < this.#classes.length; item++) {
        const choices = this.#choices(item, weight).slice(item === first ? 1 : 0);
        if (choices.length === 0) return [];
        const { count } = choices.reduce((a, b) => (b.toGo < a.toGo ? b : a));
        if (count > 0) portions.push({ item, count });
        weight += count * this.#classes[item].size;
        value += count * this.#prices[item];
      }
      const excess = this.#excessAt(weight);
      return excess - value < limit ? [{ portions, excess }] : [];
    });
  }

  /** Every load that comes to the limit or below; or nothing, if there are more than `most`. */
  allLoads(limit: number, most: number): Load[] | undefined {
    const loads: Load[] = [];
    const extend = (
      portions: readonly Portion[],
      item: number,
      weight: number,
      room: number,
    ): void => {
      if (item === this.#classes.length)
        return void loads.push({ portions, excess: this.#excessAt(weight) });
      for (const { count, toGo } of this.#choices(item, weight)) {
        if (toGo > room || loads.length > most) continue;
        const longer = count > 0 ? [...portions, { item, count }] : portions;
        extend(
          longer,
          item + 1,
          weight + count * this.#classes[item].size,
          room + count * this.#prices[item],
        );
      }
    };
    extend([], 0, 0, limit);
    return loads.length > most ? undefined : loads;
  }

  #choices(item: number, weight: number): { count: number; toGo: number }[] {
    const { size, count: available } = this.#classes[item];
    const next = this.#toGo[item + 1];
    const choices = [];
    for (let count = 0; count <= available && weight + count * size < next.length; count++) {
      choices.push({ count, toGo: next[weight + count * size] - count * this.#prices[item] });
    }
    return choices;
  }

  #excessAt(weight: number): number {
    return (weight - this.#floor) * (weight - this.#floor - 1);
  }
}
