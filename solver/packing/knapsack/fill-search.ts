/**
 * Depth-first search over the ways to fill one bin, for what the knapsack table cannot do: several
 * resources, conflicts, cuts, capacities in the millions, and listing fills. Each level keeps only
 * the cargo that still fits. Two bounds prune it, both on a surrogate of the resources: Dantzig's,
 * and a completion table on a coarse grid.
 */
import { indexesOf } from '../../core/arithmetic.ts';
import type { Portion } from '../pattern.ts';
import type { Cargo, Knapsack } from './cargo.ts';
import { CompletionTable } from './completion-table.ts';
import { ROUNDING_MARGIN } from './goods.ts';
import { dot, surrogateMultipliers } from './surrogate.ts';

export interface Walk {
  /** Only fills worth this much are visited. `visit` may raise it. */
  threshold: number;
  /** In steps of about one candidate looked at. */
  readonly effortLimit: number;
  /** Only fills that hold this cargo, an index into the search's own list. */
  readonly anchor?: number;
  /** Returns false to give up. */
  visit(value: number): boolean;
}

export interface Precision {
  /** The completion table's columns; 0 for none. */
  readonly tableWidth: number;
  readonly surrogateRounds: number;
}

export class FillSearch {
  /** By falling value for the room taken. Equal cargo keeps its order. */
  readonly cargo: readonly Cargo[];
  effort = 0;
  readonly #knapsack: Knapsack;
  readonly #resources: number;
  readonly #multipliers: readonly number[];
  readonly #needs: Float64Array;
  readonly #sizes: Float64Array;
  readonly #values: Float64Array;
  readonly #available: Float64Array;
  readonly #table: CompletionTable | undefined;
  /** Table columns for each unit of surrogate room. */
  readonly #grid: number;
  /** For each cargo, the penalties that it counts towards, once for each of its pieces in them. */
  readonly #penaltiesOf: readonly number[][];
  readonly #room: number[];
  readonly #penaltyCounts: number[];
  readonly #path: { at: number; count: number }[] = [];
  /** For each depth, the candidates that fit beside the path. */
  readonly #levels: Int32Array[] = [];
  #effortLimit = 0;

  constructor(knapsack: Knapsack, { tableWidth, surrogateRounds }: Precision) {
    const { limits, penalties = [] } = knapsack;
    const multipliers = surrogateMultipliers(knapsack.cargo, limits, surrogateRounds);
    const rated = knapsack.cargo.map((unit) => {
      const size = dot(unit.needs, multipliers);
      return { unit, size, rate: unit.value / (size || Number.MIN_VALUE) };
    });
    rated.sort((a, b) => (a.rate === b.rate ? 0 : b.rate - a.rate));

    this.cargo = rated.map(({ unit }) => unit);
    this.#knapsack = knapsack;
    this.#resources = limits.length;
    this.#multipliers = multipliers;
    this.#needs = new Float64Array(rated.length * limits.length);
    this.#sizes = new Float64Array(rated.length);
    this.#values = new Float64Array(rated.length);
    this.#available = new Float64Array(rated.length);
    rated.forEach(({ unit, size }, at) => {
      this.#needs.set(unit.needs, at * limits.length);
      this.#sizes[at] = size;
      this.#values[at] = unit.value;
      this.#available[at] = unit.available;
    });
    this.#room = [...limits];
    this.#penaltyCounts = penalties.map(() => 0);
    this.#penaltiesOf =
      penalties.length === 0
        ? []
        : this.cargo.map(({ items }) =>
            items.flatMap((item) =>
              indexesOf(penalties).filter((at) => penalties[at].items.includes(item)),
            ),
          );
    this.#grid = limits.length === 1 ? Math.min(limits[0], tableWidth) : tableWidth;
    this.#table = tableWidth > 0 ? this.#buildTable() : undefined;
  }

  /** No fill is worth more. */
  get ceiling(): number {
    const all = Int32Array.from(indexesOf(this.cargo));
    const room = dot(this.#knapsack.limits, this.#multipliers);
    return Math.floor(Math.min(this.#dantzig(all, 0, all.length, room), this.#tableBound(0, room)));
  }

  /** The fill that is being visited. */
  get portions(): Portion[] {
    return this.#path.flatMap(({ at, count }) =>
      this.cargo[at].items.map((item) => ({ item, count })),
    );
  }

  /** Whether the fill that is being visited has no room for anything more. */
  get isMaximal(): boolean {
    this.effort += this.cargo.length;
    return this.cargo.every((unit, at) => {
      const inBin = this.#path.filter((step) => step.at === at);
      if (inBin.reduce((pieces, step) => pieces + step.count, 0) >= unit.available) return true;
      return (
        !this.#fits(at) || this.#path.some((step) => step.at !== at && this.#conflicts(step.at, at))
      );
    });
  }

  /** Returns whether every fill at or above the threshold was visited. */
  walk(walk: Walk): boolean {
    const { anchor } = walk;
    this.#effortLimit = this.effort + walk.effortLimit;
    const all = Int32Array.from(indexesOf(this.cargo));
    if (anchor === undefined) return this.#extend(walk, all, all.length, 0);

    const value = this.#put(anchor, 1);
    this.#available[anchor]--;
    const companions = all.filter((at) =>
      at === anchor
        ? this.#available[at] > 0 && this.#fits(at)
        : this.#fits(at) && !this.#conflicts(anchor, at),
    );
    const complete = this.#extend(walk, companions, companions.length, value);
    this.#available[anchor]++;
    this.#takeBack();
    return complete;
  }

  #extend(walk: Walk, candidates: Int32Array, length: number, value: number): boolean {
    if (value >= walk.threshold && !walk.visit(value)) return false;
    const room = dot(this.#room, this.#multipliers);
    const next = (this.#levels[this.#path.length] ??= new Int32Array(this.cargo.length));

    for (let position = 0; position < length; position++) {
      const at = candidates[position];
      const missing = walk.threshold - value;
      if (
        this.#tableBound(at, room) < missing ||
        this.#dantzig(candidates, position, length, room) < missing
      )
        break;
      for (let count = this.#mostOf(at); count > 0; count--) {
        if ((this.effort += 4) > this.#effortLimit) return false;
        const rest = this.#tableBound(at + 1, room - count * this.#sizes[at]);
        if (value + count * this.#values[at] + rest < walk.threshold) continue;
        const gained = this.#put(at, count);
        const complete = this.#extend(
          walk,
          next,
          this.#narrow(candidates, position, length, next),
          value + gained,
        );
        this.#takeBack();
        if (!complete) return false;
      }
    }
    return true;
  }

  /** Copies the candidates after `position` that still fit, and counts them. */
  #narrow(candidates: Int32Array, position: number, length: number, into: Int32Array): number {
    const added = candidates[position];
    const hasConflicts = this.#knapsack.conflict !== undefined;
    let kept = 0;
    for (let later = position + 1; later < length; later++) {
      const at = candidates[later];
      if (this.#fits(at) && !(hasConflicts && this.#conflicts(added, at))) into[kept++] = at;
    }
    this.effort += length - position;
    return kept;
  }

  #fits(at: number): boolean {
    const first = at * this.#resources;
    for (let resource = 0; resource < this.#resources; resource++) {
      if (this.#needs[first + resource] > this.#room[resource]) return false;
    }
    return true;
  }

  #conflicts(a: number, b: number): boolean {
    return this.#knapsack.conflict?.(this.cargo[a], this.cargo[b]) ?? false;
  }

  #mostOf(at: number): number {
    let count = this.#available[at];
    for (let resource = 0; resource < this.#resources; resource++) {
      const need = this.#needs[at * this.#resources + resource];
      if (need * count > this.#room[resource]) count = Math.floor(this.#room[resource] / need);
    }
    return count;
  }

  /** Returns the value gained, after penalties. */
  #put(at: number, count: number): number {
    this.#path.push({ at, count });
    return this.#shift(at, count);
  }

  #takeBack(): void {
    const last = this.#path.pop();
    if (last) this.#shift(last.at, -last.count);
  }

  #shift(at: number, count: number): number {
    for (let resource = 0; resource < this.#resources; resource++) {
      this.#room[resource] -= count * this.#needs[at * this.#resources + resource];
    }
    let gained = count * this.#values[at];
    const { penalties } = this.#knapsack;
    if (!penalties?.length) return gained;
    for (const index of this.#penaltiesOf[at]) {
      const before = Math.floor(this.#penaltyCounts[index] / 2);
      this.#penaltyCounts[index] += count;
      gained -= penalties[index].price * (Math.floor(this.#penaltyCounts[index] / 2) - before);
    }
    return gained;
  }

  #dantzig(candidates: Int32Array, from: number, length: number, surrogateRoom: number): number {
    // The margin on the room covers the rounding in sums of shares.
    let room = surrogateRoom + 1e-13;
    let total = 0;
    for (let position = from; position < length; position++) {
      const at = candidates[position];
      const size = this.#sizes[at] * this.#available[at];
      if (size > room)
        return (total + (room * this.#values[at]) / this.#sizes[at]) * ROUNDING_MARGIN;
      total += this.#values[at] * this.#available[at];
      room -= size;
    }
    return total * ROUNDING_MARGIN;
  }

  /** Rooms are nudged up by more than weights are, so rounding can only loosen the bound. */
  #tableBound(from: number, room: number): number {
    if (!this.#table) return Infinity;
    return (
      this.#table.valueFrom(from, Math.floor(Math.max(0, room) * this.#grid + 1e-4)) *
      ROUNDING_MARGIN
    );
  }

  #buildTable(): CompletionTable {
    const goods = this.cargo.map(({ value, available }, at) => ({
      weight: Math.floor(this.#sizes[at] * this.#grid * (1 + 1e-12)),
      value,
      available,
    }));
    this.effort += (goods.length * this.#grid) / 4;
    return new CompletionTable(goods, this.#grid);
  }
}

/** The best fill found within an effort limit, and whether it is proved best. */
export function bestFill(
  search: FillSearch,
  effortLimit: number,
): { portions: Portion[]; value: number; proved: boolean } {
  let best = { portions: [] as Portion[], value: 0 };
  const walk: Walk = {
    threshold: 1,
    effortLimit,
    visit(value) {
      best = { portions: search.portions, value };
      walk.threshold = value + 1;
      return true;
    },
  };
  const proved = search.walk(walk);
  return { ...best, proved };
}
