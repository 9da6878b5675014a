/** Which decisions the scenarios agree on. Their scales differ, so the bars show shares of agreement. */
import type { NumberFormat } from '../../solver/core/format.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row, Tables } from '../../solver/core/table.ts';
import type { Key } from '../keys.ts';
import type { ChartSpec } from '../spec.ts';
import { ledgerPlot } from './ledger.ts';
import type { LedgerRow } from './ledger.ts';

/** In the order in which they are listed. */
const STATES = [
  { state: 'contested', label: 'Contested', colour: 'warn' },
  { state: 'fixed', label: 'Fixed by hedging', colour: 'tint' },
  { state: 'settled', label: 'Settled', colour: 'accent' },
] as const;
const MOST_SHOWN = 12;
const HEADINGS = ['Agreement', 'Mean', 'Range', 'Agreed since'];
const DIGITS = 4;

export interface Opinion {
  readonly decision: string;
  readonly state: string;
  readonly low: number;
  readonly mean: number;
  readonly high: number;
  readonly agreement: number;
  readonly since: number | null;
}

function opinionOf(row: Row): Opinion {
  return {
    decision: textAt(row, 'decision'),
    state: textAt(row, 'state'),
    low: numberAt(row, 'low'),
    mean: numberAt(row, 'mean'),
    high: numberAt(row, 'high'),
    agreement: numberAt(row, 'agreement'),
    since: typeof row.since === 'number' ? row.since : null,
  };
}

function placeOf({ state }: Opinion): number {
  return STATES.findIndex((known) => known.state === state);
}

/** The most contested first; then those that took longest to settle, and the unused ones last. */
export function opinionsOf({ consensus = [] }: Tables): Opinion[] {
  return consensus
    .map(opinionOf)
    .sort(
      (a, b) =>
        placeOf(a) - placeOf(b) ||
        a.agreement - b.agreement ||
        (b.since ?? 0) - (a.since ?? 0) ||
        Number(a.mean === 0) - Number(b.mean === 0),
    );
}

/** Without hedging there are no iterations, and all that agree do so from the start. */
function sinceText(since: number | null, format: NumberFormat): string {
  if (since === null) return '–';
  return since === 0 ? 'the start' : `iteration ${format.number(since)}`;
}

function ledgerRow(opinion: Opinion, format: NumberFormat): LedgerRow {
  const { decision, low, mean, high, agreement, since } = opinion;
  const [from, middle, to] = [low, mean, high].map((value) => format.rounded(value, DIGITS));
  return {
    name: decision,
    bar: agreement,
    colour: STATES[placeOf(opinion)]?.colour ?? 'muted',
    cells: [
      format.percent(agreement),
      middle,
      from === to ? '–' : `${from} to ${to}`,
      sinceText(since, format),
    ],
  };
}

/** Each state that occurs, with its count over all decisions, shown or not. */
function consensusKeys(opinions: readonly Opinion[], format: NumberFormat): Key[] {
  return STATES.flatMap(({ state, label, colour }) => {
    const count = opinions.filter((opinion) => opinion.state === state).length;
    return count > 0 ? [{ label: `${label}: ${format.number(count)}`, mark: 'box', colour }] : [];
  });
}

export function consensusSpec(opinions: readonly Opinion[], format: NumberFormat): ChartSpec {
  const shown = opinions.slice(0, MOST_SHOWN);
  const rows = shown.map((opinion) => ledgerRow(opinion, format));
  const cut =
    shown.length < opinions.length
      ? ` The ${shown.length} most disputed of ${format.number(opinions.length)}.`
      : '';
  return {
    title: 'Settled and contested',
    note: `How far the scenarios agree on each decision, and what they want.${cut}`,
    plots: [ledgerPlot({ headings: HEADINGS, rows, whole: 1 })],
    keys: consensusKeys(opinions, format),
  };
}
