/** Settings between the form and the study. A percentage is typed as 80, and held as 0.8. */
import { withoutNoise } from '../../../solver/core/format.ts';
import type { Setting, Settings } from '../../../solver/core/model.ts';
import type { InputProblem } from '../../../solver/core/problems.ts';
import type { Cell } from '../../../solver/core/table.ts';
import type { Study } from '../../../src-main/app/api.ts';
import { call } from '../../lib/api.ts';

/** Its many settings are for the few who study the methods, so they stay out of sight until set. */
export const FOLDED_GROUP = 'Hedging methods';

export function isSet(setting: Setting, settings: Settings): boolean {
  return valueOf(setting, settings) !== setting.default;
}

export function valueOf(setting: Setting, settings: Settings): Cell {
  return settings[setting.name] ?? setting.default;
}

export function shown({ type }: Setting, value: Cell): Cell {
  return type === 'percent' && typeof value === 'number' ? withoutNoise(100 * value) : value;
}

export function limitsOf({ type, min, max }: Setting): { min?: number; max?: number } {
  if (type !== 'percent') return { min, max };
  return { min: withoutNoise(100 * (min ?? 0)), max: withoutNoise(100 * (max ?? 1)) };
}

export function typed({ type, default: blank }: Setting, text: string): Cell {
  if (text === '') return blank;
  if (type === 'percent') return withoutNoise(Number(text) / 100);
  return type === 'number' || type === 'integer' ? Number(text) : text;
}

export async function changeSettings({ id }: Study, settings: Settings): Promise<void> {
  await call('studies.changeSettings', { id, settings });
}

export function problemOf(name: string, problems: readonly InputProblem[]): string | undefined {
  return problems.find(({ setting }) => setting === name)?.cause;
}

/** Messages name settings as the command line does, and the window knows them by their labels. */
export function withLabels(message: string, settings: readonly Setting[]): string {
  return message.replaceAll(/\b[a-z]+(_[a-z]+)+\b/g, (word) => {
    const setting = settings.find(({ name }) => name === word);
    return setting ? `“${setting.label}”` : word;
  });
}
