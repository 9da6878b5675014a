import { numberAt, textAt } from '../../../solver/core/table.ts';
import type { Row, Tables } from '../../../solver/core/table.ts';

/** A bin, or the place of what is left out, with its rows. */
export interface Place {
  readonly bin: string | null;
  /** Its row of the bins table. */
  readonly row: Row;
  readonly lines: readonly Row[];
}

export function binsOf({ bins, assignments }: Tables): Place[] {
  const byBin = Map.groupBy(assignments, (row) => textAt(row, 'bin'));
  return bins.map((row) => {
    const bin = textAt(row, 'bin');
    return { bin, row, lines: byBin.get(bin) ?? [] };
  });
}

/** A changed bin keeps its place in the list, and a new one goes last. */
export function withChanges(bins: readonly Place[], changes: readonly Place[]): Place[] {
  return [...new Map([...bins, ...changes].map((place) => [place.bin, place])).values()];
}

export function nameOf({ bin }: Pick<Place, 'bin'>): string {
  return bin === null ? 'Left out' : `Bin ${bin}`;
}

export function matches(place: Place, search: string): boolean {
  const wanted = search.trim().toLowerCase();
  const has = (text: string): boolean => text.toLowerCase().includes(wanted);
  return (
    has(nameOf(place)) ||
    has(textAt(place.row, 'type')) ||
    place.lines.some((line) => has(textAt(line, 'item')))
  );
}

export function fillOf({ row }: Place): number | null {
  return Number.isNaN(numberAt(row, 'fill')) ? null : numberAt(row, 'fill');
}
