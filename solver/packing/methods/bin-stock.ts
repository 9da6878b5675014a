import type { BinType, Problem } from '../problem.ts';

/** How many bins of each type are still unused. */
export class BinStock {
  readonly types: readonly BinType[];
  readonly #spare: number[];

  constructor({ types }: Pick<Problem, 'types'>, spare = types.map(({ max }) => max)) {
    this.types = types;
    this.#spare = spare;
  }

  copy(): BinStock {
    return new BinStock(this, [...this.#spare]);
  }

  spare(type: number): number {
    return this.#spare[type];
  }

  take(type: number, bins: number): void {
    this.#spare[type] -= bins;
  }

  giveBack(type: number, bins: number): void {
    this.#spare[type] += bins;
  }

  canHold(type: number, load: number): boolean {
    return this.#spare[type] > 0 && this.types[type].capacity >= load;
  }

  /** The cheapest type that has a bin left for the load. */
  cheapestFor(load: number): number | undefined {
    let cheapest: number | undefined;
    this.types.forEach(({ cost }, type) => {
      if (!this.canHold(type, load)) return;
      if (cheapest === undefined || cost < this.types[cheapest].cost) cheapest = type;
    });
    return cheapest;
  }
}
