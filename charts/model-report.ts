import type { NumberFormat } from '../solver/core/format.ts';
import type { Input, Settings } from '../solver/core/model.ts';
import type { Progress, Result } from '../solver/core/result.ts';
import { textAt } from '../solver/core/table.ts';
import type { Row } from '../solver/core/table.ts';
import type { Figure } from './figure.ts';
import type { ChartSpec } from './spec.ts';
import { coloursFor } from './style.ts';
import type { Colours } from './style.ts';

export interface ReportSubject {
  /** It always has a plan. */
  readonly result: Result;
  /** With the defaults filled in. */
  readonly settings: Settings;
  readonly input?: Input;
  /** Cost and bound over time, where they were recorded. */
  readonly trace?: readonly Progress[];
  readonly format: NumberFormat;
}

/** What a model adds to its report. Whatever it leaves out follows from its declaration. */
export interface ModelReport {
  readonly figures?: readonly Figure[];
  /** Each row holds one chart, or two side by side. */
  readonly charts?: readonly (readonly ChartSpec[])[];
  /** Conclusions in words. */
  readonly findings?: readonly Figure[];
}

/** By the study's own order of types, so that a type has the colour that it has in the window. */
export function binColours(input: Input | undefined, rows: readonly Row[]): Colours {
  return coloursFor([...(input?.tables.bins ?? []), ...rows].map((row) => textAt(row, 'type')));
}
