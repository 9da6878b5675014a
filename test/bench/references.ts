import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';

export interface Reference {
  /** The cost of a published plan. No bound of ours may exceed it. */
  readonly objective: number | null;
  /** A published bound. No plan of ours may be below it. */
  readonly bound: number | null;
  /** One unit in the last digit that the cost is printed to. */
  readonly digit?: number;
}

/** By instance name. Empty if the data folder has no list of published values. */
export function readReferences(
  dataDir: string,
  file = 'best-known-packing.csv',
): Map<string, Reference> {
  const path = join(dataDir, file);
  if (!existsSync(path)) return new Map();
  const options = { header: true, skipEmptyLines: true };
  const { data } = Papa.parse<Record<string, string>>(readFileSync(path, 'utf8'), options);
  const numberIn = (text: string): number | null => (text ? Number(text) : null);
  return new Map(
    data.map((row) => [
      row.file,
      {
        objective: numberIn(row.objective),
        bound: numberIn(row.lower_bound),
        digit: 10 ** -(row.objective.split('.').at(1)?.length ?? 0),
      },
    ]),
  );
}
