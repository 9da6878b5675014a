import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Input, Settings } from '../../../solver/core/model.ts';
import { loadBenchmark } from '../../../src-main/import/formats/registry.ts';

/** As `family/name`. */
export function instancesOf(dataDir: string, family: string): string[] {
  if (!existsSync(join(dataDir, family))) return [];
  return readdirSync(join(dataDir, family))
    .filter((file) => file.endsWith('.cor'))
    .map((file) => `${family}/${file.slice(0, -'.cor'.length)}`);
}

export function loadProgram(dataDir: string, instance: string, settings: Settings = {}): Input {
  const input = loadBenchmark('program', 'smps', [join(dataDir, `${instance}.cor`)]);
  return { ...input, settings: { ...input.settings, analysis: 'no', ...settings } };
}
