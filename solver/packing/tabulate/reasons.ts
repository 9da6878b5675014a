/** Why a parcel is left out. Each reason claims no more than is known. */
import { largestOf } from '../../core/arithmetic.ts';
import type { Instance } from '../instance.ts';
import { axesOf, fits } from '../instance/axes.ts';
import type { Axis } from '../instance/axes.ts';
import type { Kind } from '../instance/kinds.ts';
import { Gauge } from '../instance/parcels.ts';
import type { Parcel } from '../instance/parcels.ts';
import { clashesWithItself } from '../instance/segregation.ts';
import type { Order } from '../order.ts';
import type { FilledBin } from './unmerge.ts';

/** A kind that a parcel may use, with what it would take there. */
interface Option {
  readonly kind: Kind;
  readonly needs: readonly number[];
}

export class Reasons {
  readonly #order: Order;
  readonly #kinds: readonly Kind[];
  readonly #axes: readonly Axis[];
  readonly #gauge: Gauge;
  readonly #isTorn: (parcel: Parcel) => boolean;
  /** The kinds of which the plan could start another bin. */
  readonly #spare: readonly Kind[];
  readonly #atMaxBins: boolean;

  constructor({ order, kinds }: Instance, bins: readonly FilledBin[]) {
    this.#order = order;
    this.#kinds = kinds;
    this.#axes = axesOf(order);
    this.#gauge = new Gauge(order, this.#axes, kinds);
    this.#isTorn = clashesWithItself(order);
    this.#atMaxBins = bins.length >= order.maxBins;
    const byKind = Map.groupBy(bins, (bin) => bin.kind);
    this.#spare = kinds.filter(({ max }, kind) => {
      const used = byKind.get(kind) ?? [];
      return used.some((bin) => bin.lines.length === 0) || (used.length < max && !this.#atMaxBins);
    });
  }

  /** For a parcel that no plan can pack. */
  excluded(parcel: Parcel): string {
    const reason = this.#obstacle(parcel);
    if (!parcel.isSet) return reason;
    const label = this.#order.items[parcel.items[0]].together;
    return `"${label}" must stay together. ${reason}`;
  }

  /** `proved` says that every plan leaves out something that could be packed by itself. */
  leftOver(parcel: Parcel, proved: boolean): string {
    if (parcel.profit !== null) {
      return 'Optional, and no room was found that its profit would pay for.';
    }
    const open = this.#options(parcel, this.#spare).filter(isRoomy);
    // Only a proof that something must stay behind justifies blaming the bins.
    if (!proved || open.some(isFullEnough)) return 'No room was found in the time given.';
    if (open.length > 0) return 'A further bin for it would stay below its least fill.';
    return this.#atMaxBins ? 'The limit on the total of bins is reached.' : 'The bins ran out.';
  }

  #obstacle(parcel: Parcel): string {
    if (this.#isTorn(parcel)) return 'Some of its pieces must not share a bin.';
    const options = this.#options(parcel, this.#kinds);
    if (options.length === 0) return 'No bin type is allowed for it.';
    const bin = options.length < this.#kinds.length ? 'bin that it may use' : 'bin';
    const roomy = options.filter(isRoomy);
    if (roomy.length === 0) return this.#tooLarge(options, bin);
    if (this.#order.isRemainder) return `No ${bin} that is large enough is left to use.`;
    const inStock = roomy.some(({ kind }) =>
      kind.members.some((at) => this.#order.bins[at].max > 0),
    );
    const why = inStock ? 'the mins of other types use up the total of bins' : 'their max is 0';
    return `No ${bin} that is large enough is available: ${why}.`;
  }

  #tooLarge(options: readonly Option[], bin: string): string {
    const axis = this.#axes.find((_, at) =>
      options.every(({ kind, needs }) => needs[at] > kind.limits[at]),
    );
    if (!axis) return `Too large for any ${bin}: none has room in every resource at once.`;
    const { resource } = axis;
    if (resource === null) {
      const most = largestOf(options, ({ kind }) => kind.bin.maxItems);
      return `Too many pieces for any ${bin}: the limit is ${most}.`;
    }
    const { resources } = this.#order;
    const { name, unit } = resources[resource];
    const largest = largestOf(options, ({ kind }) => kind.bin.capacities[resource]);
    const where = resources.length > 1 ? ` in ${name}` : '';
    return `Too large${where} for any ${bin}: the largest holds ${largest}${unit ? ` ${unit}` : ''}.`;
  }

  #options(parcel: Parcel, kinds: readonly Kind[]): Option[] {
    return kinds.flatMap((kind) => {
      const needs = this.#gauge.needsIn(parcel, kind);
      return needs ? [{ kind, needs }] : [];
    });
  }
}

function isRoomy({ kind, needs }: Option): boolean {
  return fits(needs, kind.limits);
}

function isFullEnough({ kind: { leastLoads }, needs }: Option): boolean {
  return !leastLoads || needs.some((need, axis) => need >= leastLoads[axis]);
}
