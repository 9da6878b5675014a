import { withDefaults } from '../../solver/core/model.ts';
import type { Input, Model } from '../../solver/core/model.ts';
import { UserError } from '../user-error.ts';
import type { WrittenFile } from './report/write.ts';

/** The whole text may be longer than a string can be. */
const CHARACTERS_AT_A_TIME = 1e6;

/** It states the question, so it needs no plan. */
export function exportMps(model: Model, input: Input, mostBytes = Infinity): WrittenFile {
  if (!model.toMps) throw new UserError(`A ${model.name} plan cannot be written as MPS.`);
  const { problem } = model.prepare({ ...input, settings: withDefaults(model, input.settings) });
  const { lines, warning } = model.toMps(problem);
  const chunks: Buffer[] = [];
  let text = '';
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < CHARACTERS_AT_A_TIME) continue;
    chunks.push(Buffer.from(text));
    text = '';
    if (chunks.length * CHARACTERS_AT_A_TIME > mostBytes) {
      throw new UserError(
        'The MPS file is too large for the window. Export the workbook, and give it to "stowage solve" with --out.',
      );
    }
  }
  return { bytes: Buffer.concat([...chunks, Buffer.from(text)]), warning };
}
