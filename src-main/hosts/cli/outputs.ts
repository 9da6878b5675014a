import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { EXPORT_FORMATS, exportPlan } from '../../export/export.ts';
import type { ExportFormat } from '../../export/export.ts';
import type { ExportedPlan } from '../../export/plan-workbook.ts';
import { replaceFile } from '../../export/write-file.ts';
import { UserError } from '../../user-error.ts';

export interface Output {
  readonly path: string;
  readonly format: ExportFormat;
}

/** Called before the solve, so that a mistyped name does not cost the user a long run. */
export function planOutputs(paths: readonly string[], inputPaths: readonly string[]): Output[] {
  const inputs = inputPaths.map((path) => realpathSync(path));
  return paths.map((path) => {
    const format = EXPORT_FORMATS.find((name) => extname(path).toLowerCase() === `.${name}`);
    if (!format) throw new UserError(`--out ${path}: the name must end in .xlsx, .csv or .json.`);
    if (!existsSync(dirname(path))) throw new UserError(`--out ${path}: there is no such folder.`);
    if (existsSync(path) && inputs.includes(realpathSync(path))) {
      throw new UserError(`--out ${path}: this is one of the input files. Choose another name.`);
    }
    return { path, format };
  });
}

/** A CSV file whose name ends in that of a result table, as in `plan-unpacked.csv`, gets that table. */
export async function writeOutput(plan: ExportedPlan, { path, format }: Output): Promise<void> {
  const stem = `_${basename(path, extname(path))}`.toLowerCase().replace(/[-. ]/g, '_');
  // The longest, since `plan-mean_flows.csv` also ends in `flows`.
  const table = plan.model.resultTables
    .filter(({ name }) => stem.endsWith(`_${name}`))
    .sort((a, b) => b.name.length - a.name.length)
    .at(0);
  replaceFile(path, await exportPlan(plan, format, table?.name));
}
