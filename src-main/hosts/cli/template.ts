import { existsSync } from 'node:fs';
import { findModel } from '../../../solver/registry.ts';
import { templateWorkbook } from '../../export/template.ts';
import { replaceFile } from '../../export/write-file.ts';
import { loadExample } from '../../import/examples.ts';
import type { Installation } from '../../installation.ts';
import { UserError } from '../../user-error.ts';

export async function writeTemplate(
  installation: Installation,
  modelName: string,
  file: string,
  withExample: boolean,
): Promise<void> {
  const model = findModel(modelName);
  if (!/\.xlsx$/i.test(file)) throw new UserError(`${file}: a template's name must end in .xlsx.`);
  // Unlike a plan, a template that someone has filled in cannot be made again.
  if (existsSync(file))
    throw new UserError(`${file} exists already. Choose another name, or delete it.`);
  const input = withExample
    ? loadExample(installation.examples, model, model.examples[0])
    : undefined;
  replaceFile(file, await templateWorkbook(model, input));
  console.log(`Wrote ${file}.`);
}
