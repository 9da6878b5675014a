/** A set of small whole numbers, with constant time to add, remove and pick by position. */
export class IndexSet {
  /** The first `size` are in the set, in no order. */
  readonly members: Int32Array;
  size = 0;
  readonly #places: Int32Array;

  constructor(capacity: number) {
    this.members = new Int32Array(capacity);
    this.#places = new Int32Array(capacity).fill(-1);
  }

  has(index: number): boolean {
    return this.#places[index] >= 0;
  }

  /** It must not be in the set. */
  add(index: number): void {
    this.#places[index] = this.size;
    this.members[this.size++] = index;
  }

  /** It must be in the set. The last member takes its position. */
  remove(index: number): void {
    const last = this.members[--this.size];
    this.members[this.#places[index]] = last;
    this.#places[last] = this.#places[index];
    this.#places[index] = -1;
  }

  toArray(): number[] {
    return Array.from(this.members.subarray(0, this.size));
  }
}
