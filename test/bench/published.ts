/** A folder of benchmark files, against their published values. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadFile } from '../../src-main/import/disk.ts';
import { readBenchmarkFile } from '../../src-main/import/formats/registry.ts';
import { contradiction } from './measure.ts';
import type { Measurement } from './measure.ts';
import { readReferences } from './references.ts';
import { FAMILY_COLUMNS, familyRow, instanceLine, markdownTable } from './report.ts';
import { runModel } from './runs.ts';
import type { Report } from './runs.ts';

interface Folder {
  readonly name: string;
  readonly model: string;
  readonly format: string;
  readonly seconds: number;
  /** The row of the table that a file counts for. */
  readonly groupOf: (file: string) => string;
}

export function againstPublished({
  name: folder,
  model,
  format,
  seconds,
  groupOf,
}: Folder): Report {
  return async (flags, dataDir) => {
    const references = readReferences(dataDir);
    const runs: Measurement[] = [];
    for (const name of readdirSync(join(dataDir, folder))) {
      const input = readBenchmarkFile(model, format, loadFile(join(dataDir, folder, name)));
      const observed = await runModel(model, input, { ...flags, verbose: false }, { seconds });
      const run = { name, ...observed, reference: references.get(`${folder}/${name}`) };
      const fault = contradiction(run);
      if (fault) throw new Error(`WRONG: ${name}: ${fault}.`);
      if (flags.verbose) console.error(instanceLine(run));
      runs.push(run);
    }
    const groups = Map.groupBy(runs, ({ name }) => groupOf(name));
    const rows = Array.from(groups, ([group, own]) => familyRow(group, flags.time ?? seconds, own));
    return markdownTable(FAMILY_COLUMNS, rows);
  };
}
