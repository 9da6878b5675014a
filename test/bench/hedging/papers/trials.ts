/** What the reports on the hedging papers share. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Input, Settings } from '../../../../solver/core/model.ts';
import { loadBenchmark } from '../../../../src-main/import/formats/registry.ts';
import type { Observed } from '../../measure.ts';
import { runModel } from '../../runs.ts';
import type { ReportFlags } from '../../runs.ts';

export type Outcome = Observed['result'] & {
  /** Whether it ran into its time limit. */
  readonly isCutShort: boolean;
};

export interface Variant {
  readonly method: string;
  readonly settings?: Settings;
}

export const EXTENSIVE: Variant = { method: 'extensive' };
export const CUT_SHORT = 'A * marks a run that reached its time limit.';

/** The limit of each run at the paper's sizes. */
const FULL_SECONDS = 600;
/** The share by which the solvers' tolerances may let a bound exceed a plan. */
const SLACK = 1e-6;

export function isFullSize({ perClass }: ReportFlags): boolean {
  return perClass > 1;
}

export function secondsFor(flags: ReportFlags, briefly: number): number {
  return flags.time ?? (isFullSize(flags) ? FULL_SECONDS : briefly);
}

export function sizeNote(flags: ReportFlags, reduced: string): string {
  return isFullSize(flags) ? '' : `${reduced}; --per-class 2 gives the paper's size.`;
}

export function withVariant(input: Input, { settings }: Variant): Input {
  return { ...input, settings: { ...input.settings, ...settings } };
}

export function outcomeOf(result: Observed['result'], seconds: number): Outcome {
  return { ...result, isCutShort: result.seconds >= 0.98 * seconds };
}

/** One after another, so that each has all the cores. */
export async function runEach(
  input: Input,
  variants: readonly Variant[],
  flags: ReportFlags,
  seconds: number,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const variant of variants) {
    const options = { method: variant.method, seconds };
    const { result } = await runModel('program', withVariant(input, variant), flags, options);
    outcomes.push(outcomeOf(result, seconds));
  }
  refuseContradiction(outcomes);
  return outcomes;
}

/** `known` is the cost of a plan from elsewhere. */
export function refuseContradiction(outcomes: readonly Outcome[], known = Infinity): void {
  const cheapest = Math.min(known, ...outcomes.map(costOf));
  for (const { method, bound } of outcomes) {
    if (bound !== null && bound > cheapest + SLACK * Math.abs(cheapest)) {
      throw new Error(`${method} proves ${bound}, but ${cheapest} is possible.`);
    }
  }
}

export function costOf({ objective }: Outcome): number {
  return objective ?? Infinity;
}

export function boundOf({ bound }: Outcome): number {
  return bound ?? -Infinity;
}

export function percentAbove(value: number, reference: number): number {
  return (100 * (value - reference)) / Math.abs(reference);
}

export function figure(value: number, digits = 2): string {
  if (!Number.isFinite(value)) return 'none';
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, '');
}

/** Ours, with the paper's in brackets where it has one. */
export function withPublished(ours: string, published?: string | number): string {
  return published === undefined ? ours : `${ours} (${published})`;
}

export function marked(text: string, ...outcomes: readonly Outcome[]): string {
  return outcomes.some(({ isCutShort }) => isCutShort) ? `${text}*` : text;
}

export function iterationsOf(outcome: Outcome, published?: number): string {
  return withPublished(marked(figure(outcome.figures.iterations, 0), outcome), published);
}

/** Undefined if the data folder lacks it. */
export function loadSmps(dataDir: string, file: string): Input | undefined {
  const path = join(dataDir, `${file}.cor`);
  return existsSync(path) ? loadBenchmark('program', 'smps', [path]) : undefined;
}

export function paragraph(...sentences: readonly string[]): string {
  return sentences.filter(Boolean).join(' ');
}
