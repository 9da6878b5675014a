/** Chooses among plans of equal cost, by trading pieces between pairs of bins. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import type { Packing } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import { Effort } from './effort.ts';
import { evenOut } from './even-out.ts';
import { Layouts } from './layouts.ts';
import { tidy } from './tidy.ts';

export interface PolishOptions {
  /** Even fills, instead of few patterns and classes kept together. */
  readonly evenLoads: boolean;
  readonly random: Random;
  /** Whether to go on. */
  readonly step: () => boolean;
}

const EFFORT = { least: 40_000, perBin: 50, most: 300_000 };

/** The same pieces in the same bins' types. Every bin that it changes keeps every rule. */
export function polish(problem: Problem, packing: Packing, options: PolishOptions): Packing {
  const { evenLoads, random, step } = options;
  const bins = sumOf(packing, (batch) => batch.bins);
  if (bins < 2 || !step()) return packing;

  const layouts = new Layouts(packing);
  const effort = new Effort(Math.min(EFFORT.least + EFFORT.perBin * bins, EFFORT.most), step);
  const improve = evenLoads ? evenOut : tidy;
  improve(problem, layouts, random, effort);
  return layouts.toPacking();
}
