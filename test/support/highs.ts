import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { HighsRuntime } from '../../solver/core/highs.ts';

export function newRuntime() {
  const wasm = createRequire(import.meta.url).resolve('highs/runtime');
  return new HighsRuntime(() => readFileSync(wasm));
}

export const runtime = newRuntime();
