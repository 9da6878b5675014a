/** Scenarios drawn from a few ranges: the number of pieces, a mix of sizes, and the spot market. */
import { decimalPlaces } from '../../core/decimal.ts';
import { withoutNoise } from '../../core/format.ts';
import type { Input, Settings } from '../../core/model.ts';
import { InputError } from '../../core/problems.ts';
import { Random } from '../../core/random.ts';
import { placeResources } from '../../core/resources.ts';
import { numberAt } from '../../core/table.ts';
import type { Cell, Row } from '../../core/table.ts';
import type { Drafts } from './demand.ts';

/** As many again are drawn to test the booking on, up to this. */
const MOST_FRESH = 200;
const MOST_PIECES_DRAWN = 5e6;
/** A range of sizes is cut into no more steps than this, so that equal pieces can be merged. */
const MOST_STEPS = 50;

export function fromRanges({ tables, settings, resources }: Input): Drafts {
  const random = new Random(numberAt(settings, 'scenario_seed', 1));
  const count = numberAt(settings, 'scenario_count');
  const fresh = Math.min(count, MOST_FRESH);
  const most = numberAt(settings, 'count_high');
  if ((count + fresh) * most > MOST_PIECES_DRAWN) {
    const cause = `${count} scenarios of up to ${most} pieces are too many to draw. Use fewer scenarios, or larger units.`;
    throw new InputError([{ setting: 'count_high', cause }]);
  }
  const sizes = placeResources(resources).map(({ suffix }) => `size${suffix}`);
  const mix = new Mix(tables.items, sizes);
  const drafts = Array.from({ length: count + fresh }, (_, at) => ({
    name: at < count ? `draw ${at + 1}` : `fresh ${at - count + 1}`,
    weight: 1,
    heldBack: at >= count,
    items: mix.draw(random.integer(numberAt(settings, 'count_low', most), most), random),
  }));
  return { drafts, warnings: [] };
}

class Mix {
  /** For each row of the mix, a row for each size that it can have. */
  readonly #variants: readonly (readonly Row[])[];
  readonly #cumulative: number[] = [];

  constructor(rows: readonly Row[], sizes: readonly string[]) {
    this.#variants = rows.map((row) => variantsOf(row, sizes));
    for (const row of rows) {
      this.#cumulative.push((this.#cumulative.at(-1) ?? 0) + numberAt(row, 'quantity', 1));
    }
  }

  draw(pieces: number, random: Random): Row[] {
    const counts = new Map<Row, number>();
    for (let piece = 0; piece < pieces; piece++) {
      const row = random.pick(this.#variants[this.#rowAt(random.fraction())]);
      counts.set(row, (counts.get(row) ?? 0) + 1);
    }
    return [...counts].map(([row, quantity]) => ({ ...row, quantity }));
  }

  #rowAt(fraction: number): number {
    let [low, high] = [0, this.#cumulative.length - 1];
    const share = fraction * this.#cumulative[high];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#cumulative[middle] > share) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** Sizes have as many decimals as the two ends do. Further resources grow in proportion. */
function variantsOf(row: Row, [first, ...others]: readonly string[]): Row[] {
  const low = numberAt(row, first);
  const high = numberAt(row, 'up_to', low);
  const factor = 10 ** Math.max(decimalPlaces(low), decimalPlaces(high));
  const steps = Math.min(Math.round((high - low) * factor), MOST_STEPS);
  if (steps === 0) return [row];
  return Array.from({ length: steps + 1 }, (_, step) => {
    const size = Math.round((low + ((high - low) * step) / steps) * factor) / factor;
    const variant: Record<string, Cell> = { ...row, [first]: size };
    for (const column of low > 0 ? others : []) {
      variant[column] = Number(((numberAt(row, column, 0) * size) / low).toPrecision(4));
    }
    return variant;
  });
}

/** One premium for the whole market, as rates move together; availability varies by type. */
export function drawSpot(bins: readonly Row[], settings: Settings, random: Random): Row[] {
  const low = numberAt(settings, 'premium_low', numberAt(settings, 'premium_high'));
  if (Number.isNaN(low)) return [];
  const premium = low + (numberAt(settings, 'premium_high', low) - low) * random.fraction();
  const most = numberAt(settings, 'available_high', Infinity);
  return bins.map((bin) => {
    const booked = numberAt(bin, 'cost', 1);
    const factor = 10 ** Math.max(2, decimalPlaces(booked));
    return {
      type: bin.type,
      cost: withoutNoise(Math.round(booked * (1 + premium) * factor) / factor),
      available:
        most < Infinity ? random.integer(numberAt(settings, 'available_low', most), most) : null,
    };
  });
}
