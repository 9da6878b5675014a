import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { hasLoadingList } from '../../../charts/loading.ts';
import type { Input, Model, ModelDeclaration } from '../../../solver/core/model.ts';
import { EXPORT_FORMATS, exportPlan } from '../../export/export.ts';
import { isReportFormat, REPORT_FORMATS } from '../../export/formats.ts';
import type { DocumentChoice } from '../../export/formats.ts';
import { makeInWorker } from '../../export/in-worker.ts';
import type { ExportJob } from '../../export/in-worker.ts';
import { exportMps } from '../../export/mps.ts';
import type { ExportedPlan } from '../../export/plan-workbook.ts';
import { checkWritable, replaceFile } from '../../export/write-file.ts';
import type { Installation } from '../../installation.ts';
import { UserError } from '../../user-error.ts';
import { printable } from './summary.ts';

export interface Output extends DocumentChoice {
  readonly path: string;
  readonly format: ExportJob['format'];
}

export interface LoadingListFlags {
  readonly loadingList?: readonly string[];
  readonly scenario?: string;
}

/** Called before the solve, so that a mistyped name does not cost the user a long run. */
export function planOutputs(
  paths: readonly string[],
  inputPaths: readonly string[],
  model?: Model,
): Output[] {
  const formats = [...EXPORT_FORMATS, ...REPORT_FORMATS, ...(model?.toMps ? ['mps' as const] : [])];
  return paths.map((path) => checked('--out', path, formats, inputPaths));
}

export function planLoadingLists(
  model: ModelDeclaration,
  { loadingList: paths = [], scenario }: LoadingListFlags,
  inputPaths: readonly string[],
): Output[] {
  if (scenario !== undefined && paths.length === 0) {
    throw new UserError('--scenario chooses what a loading list shows. Add --loading-list FILE.');
  }
  if (paths.length > 0 && !hasLoadingList(model)) {
    throw new UserError(`--loading-list: a ${model.name} plan has no bins to load.`);
  }
  return paths.map((path) => ({
    ...checked('--loading-list', path, REPORT_FORMATS, inputPaths),
    document: 'loading-list',
    scenario,
  }));
}

function checked(
  flag: string,
  path: string,
  formats: readonly Output['format'][],
  inputPaths: readonly string[],
): Output {
  const format = formats.find((name) => extname(path).toLowerCase() === `.${name}`);
  if (!format) {
    const endings = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
      formats.map((name) => `.${name}`),
    );
    throw new UserError(`${flag} ${path}: the name must end in ${endings}.`);
  }
  if (!existsSync(dirname(path))) throw new UserError(`${flag} ${path}: there is no such folder.`);
  if (existsSync(path) && inputPaths.some((input) => realpathSync(input) === realpathSync(path))) {
    throw new UserError(`${flag} ${path}: this is one of the input files. Choose another name.`);
  }
  checkWritable(path);
  return { path, format };
}

/** Before the solve, so that a program too hard to solve here can be taken elsewhere. */
export function writeMps(model: Model, input: Input, outputs: readonly Output[]): void {
  for (const { path } of outputs.filter(({ format }) => format === 'mps')) {
    const { bytes, warning } = exportMps(model, input);
    replaceFile(path, bytes);
    if (warning) console.error(printable(`${path}: ${warning}`));
  }
}

/** One that cannot be written does not cost the user the others. */
export async function writeOutputs(
  plan: ExportedPlan,
  outputs: readonly Output[],
  installation: Installation,
): Promise<void> {
  const refusals: string[] = [];
  for (const output of outputs) {
    try {
      await writeOutput(plan, output, installation);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refusals.push(error.message);
    }
  }
  if (refusals.length > 0) throw new UserError(refusals.join('\n'));
}

/** Reports are made by the installation's export worker, so they need one. MPS is for `writeMps`. */
export async function writeOutput(
  plan: ExportedPlan,
  output: Output,
  installation?: Installation,
): Promise<void> {
  const { path, format } = output;
  if (format === 'mps') return;
  if (!isReportFormat(format)) {
    return replaceFile(path, await exportPlan(plan, format, tableFor(path, plan.model)));
  }
  if (!installation) throw new Error('A report cannot be made without an installation.');
  const {
    result: { tables, ...summary },
    ...rest
  } = plan;
  const job = { ...output, plan: rest, summary, tablesJson: JSON.stringify(tables) };
  const file = await makeInWorker(installation.bundle('export-worker'), job, { detached: false });
  replaceFile(path, Buffer.from(file.base64, 'base64'));
  if (file.warning) console.error(printable(`${path}: ${file.warning}`));
}

/** A CSV file whose name ends in that of a result table, as in `plan-unpacked.csv`, gets that table. */
function tableFor(path: string, { resultTables }: ModelDeclaration): string | undefined {
  const stem = `_${basename(path, extname(path))}`.toLowerCase().replace(/[-. ]/g, '_');
  // The longest, since `plan-mean_flows.csv` also ends in `flows`.
  return resultTables
    .filter(({ name }) => stem.endsWith(`_${name}`))
    .sort((a, b) => b.name.length - a.name.length)
    .at(0)?.name;
}
