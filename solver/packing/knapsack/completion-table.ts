import type { Good } from './goods.ts';

/** One buffer for the thread, since allocating megabytes for each table would cost more than filling it. */
let buffer = new Float64Array(0);

/**
 * For each good and each room, the most that this good and all later ones can add. Making a new
 * table ends the life of the one before.
 */
export class CompletionTable {
  readonly #width: number;
  readonly #values: Float64Array;

  /** Weights must be whole numbers. Rounding them down keeps every entry an upper bound. */
  constructor(goods: readonly Omit<Good, 'item'>[], capacity: number) {
    const width = (this.#width = capacity + 1);
    const cells = (goods.length + 1) * width;
    if (buffer.length < cells) buffer = new Float64Array(cells);
    this.#values = buffer.fill(0, cells - width, cells);

    for (let at = goods.length - 1; at >= 0; at--) {
      const row = buffer
        .copyWithin(at * width, (at + 1) * width, (at + 2) * width)
        .subarray(at * width, (at + 1) * width);
      const { weight, value, available } = goods[at];
      for (let size = 1, left = value > 0 ? available : 0; left > 0; left -= size, size *= 2) {
        const count = Math.min(size, left);
        if (weight * count <= capacity) addBundle(row, weight * count, value * count);
      }
    }
  }

  valueFrom(good: number, room: number): number {
    return this.#values[good * this.#width + Math.min(room, this.#width - 1)];
  }
}

function addBundle(row: Float64Array, weight: number, value: number): void {
  const shift = weight | 0;
  for (let room = row.length - 1; room >= shift; room--) {
    const withBundle = row[room - shift] + value;
    if (withBundle > row[room]) row[room] = withBundle;
  }
}
