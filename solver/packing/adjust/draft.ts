import { largestOf } from '../../core/arithmetic.ts';
import type { Destination, Draft, Fault, Pieces, Step } from '../../core/adjuster.ts';
import { InputError } from '../../core/problems.ts';
import { numberAt } from '../../core/table.ts';
import type { Row, Tables } from '../../core/table.ts';
import type { Order, OrderBin } from '../order.ts';
import { binRow, unpackedRow } from '../tabulate.ts';
import type { Line } from '../tabulate/unmerge.ts';
import { changed, linesIn, objectiveOf, writeLoads } from './loads.ts';
import type { Contents, Inspector, Load } from './loads.ts';

/** What all drafts of one plan share. */
export interface Ground {
  readonly order: Order;
  readonly indexes: ReadonlyMap<string, number>;
  readonly inspector: Inspector;
  readonly reasonFor: (line: Line) => string;
}

export class PackingDraft implements Draft {
  readonly #ground: Ground;
  readonly #loads: Map<string, Load>;
  #rest: Contents;

  constructor(ground: Ground, loads: Iterable<Load>, rest: Contents) {
    this.#ground = ground;
    this.#loads = new Map(Array.from(loads, (load) => [load.bin, load]));
    this.#rest = rest;
  }

  after(steps: readonly Step[]): Draft {
    const draft = new PackingDraft(this.#ground, this.#loads.values(), this.#rest);
    for (const step of steps) {
      if (step.kind === 'type') draft.#setType(step.bin, step.type);
      else draft.#move(step, step.to);
    }
    return draft;
  }

  get objective(): number {
    return objectiveOf(this.#ground.order, this.#needed());
  }

  faults(): Fault[] {
    const loads = this.#needed();
    const ofBins = loads.flatMap((load) =>
      this.#ground.inspector.faultsOf(load).map((cause) => ({ bin: load.bin, cause })),
    );
    const ofCounts = [...excesses(this.#ground.order, loads), ...lacks(this.#ground.order, loads)];
    return [...ofBins, ...ofCounts.map((cause) => ({ bin: null, cause }))];
  }

  destinations(pieces: Pieces): Destination[] {
    const { order } = this.#ground;
    const lines = this.#linesOf(pieces);
    const others = [...this.#loads.values()].filter(({ bin }) => bin !== pieces.from);
    const bin = String(largestOf(this.#loads.keys(), Number) + 1);
    const remaining = this.after([{ ...pieces, kind: 'move', to: null }]) as PackingDraft;
    const inUse = remaining.#needed().filter(({ contents }) => contents.size > 0);
    const counts = Map.groupBy(inUse, ({ type }) => type);

    const trial = (load: Load, isNew: boolean): Destination => {
      const filled = { ...load, contents: changed(load.contents, lines, 1) };
      const used = counts.get(load.type)?.length ?? 0;
      const isSpare = used < load.type.max && inUse.length < order.maxBins;
      const lacking = load.contents.size === 0 && !isSpare ? 'No further one is available.' : null;
      const fill = numberAt(binRow(order, load.type, linesIn(filled.contents), bin, 0), 'fill');
      return {
        bin: load.bin,
        type: load.type.id,
        isNew,
        fill: Number.isFinite(fill) ? fill : null,
        obstacle: this.#ground.inspector.faultsOf(filled).at(0) ?? lacking,
      };
    };
    return [
      ...others.map((load) => trial(load, false)),
      ...order.bins.map((type) => trial({ bin, type, contents: new Map() }, true)),
    ];
  }

  rowsOf(bins: ReadonlySet<string>): Tables {
    return this.#write([...bins].flatMap((bin) => this.#loads.get(bin) ?? []));
  }

  tables(): Tables {
    return this.#write(this.#needed());
  }

  #write(loads: readonly Load[]): Tables {
    const { order, reasonFor } = this.#ground;
    const unpacked: Row[] = linesIn(this.#rest)
      .sort((a, b) => a.item - b.item)
      .map((line) => unpackedRow(order, line, reasonFor(line)));
    return { ...writeLoads(order, loads), unpacked };
  }

  /** An empty bin stays only as far as its type's min must be paid for. */
  #needed(): Load[] {
    return [...Map.groupBy(this.#loads.values(), ({ type }) => type)].flatMap(([type, loads]) => {
      const used = loads.filter(({ contents }) => contents.size > 0);
      const empty = loads.filter(({ contents }) => contents.size === 0);
      return [...used, ...empty.slice(0, Math.max(0, type.min - used.length))];
    });
  }

  #setType(bin: string, name: string): void {
    const type = this.#ground.order.bins.find(({ id }) => id === name);
    if (!type) refuse(`"${name}" is not a bin type of this study.`);
    if (!/^[1-9]\d{0,8}$/.test(bin)) refuse(`"${bin}" is not the number of a bin.`);
    this.#loads.set(bin, { bin, type, contents: this.#loads.get(bin)?.contents ?? new Map() });
  }

  #move(pieces: Pieces, to: string | null): void {
    const lines = this.#linesOf(pieces);
    this.#fill(pieces.from, changed(this.#contentsOf(pieces.from), lines, -1));
    this.#fill(to, changed(this.#contentsOf(to), lines, 1));
  }

  /** A piece that must stay with others brings them along. */
  #linesOf({ item: id, quantity, from }: Pieces): Line[] {
    const { order, indexes } = this.#ground;
    const contents = this.#contentsOf(from);
    const item = indexes.get(id);
    if (item === undefined || (contents.get(item) ?? 0) < quantity) {
      refuse(
        `${from === null ? 'What is left out' : `Bin ${from}`} does not have ${quantity} × "${id}".`,
      );
    }
    const { together } = order.items[item];
    if (together === null) return [{ item, quantity }];
    return linesIn(contents).filter((line) => order.items[line.item].together === together);
  }

  #contentsOf(bin: string | null): Contents {
    return bin === null ? this.#rest : this.#loadOf(bin).contents;
  }

  #fill(bin: string | null, contents: Contents): void {
    if (bin === null) this.#rest = contents;
    else this.#loads.set(bin, { ...this.#loadOf(bin), contents });
  }

  #loadOf(bin: string): Load {
    return this.#loads.get(bin) ?? refuse(`The plan has no bin ${bin}.`);
  }
}

export function countOf(type: OrderBin, byType: ReadonlyMap<OrderBin, readonly Load[]>): number {
  return byType.get(type)?.length ?? 0;
}

/** The limits on numbers of bins that the loads exceed. */
export function excesses({ bins, maxBins }: Order, loads: readonly Load[]): string[] {
  const byType = Map.groupBy(loads, ({ type }) => type);
  const causes = bins
    .filter((type) => countOf(type, byType) > type.max)
    .map((type) => `${countOf(type, byType)} × "${type.id}" are used, but its max is ${type.max}.`);
  if (loads.length > maxBins)
    causes.push(`${loads.length} bins are used, but the limit is ${maxBins}.`);
  return causes;
}

function lacks({ bins }: Order, loads: readonly Load[]): string[] {
  const byType = Map.groupBy(loads, ({ type }) => type);
  return bins
    .filter((type) => countOf(type, byType) < type.min)
    .map((type) => `${countOf(type, byType)} × "${type.id}" are used, but its min is ${type.min}.`);
}

function refuse(cause: string): never {
  throw new InputError([{ cause }]);
}
