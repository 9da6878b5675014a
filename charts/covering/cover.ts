/** What each chosen option is there for, and how much backup the requirements have. */
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Tables } from '../../solver/core/table.ts';
import type { Figure } from '../figure.ts';
import type { RowSelection } from '../selection.ts';
import { barSpec } from '../shared/bars.ts';
import type { ChartSpec } from '../spec.ts';

/** Requirements with this many chosen options or more share a bar. */
const DEEPEST = 5;

export interface Duty {
  readonly option: string;
  readonly cost: number;
  readonly covers: number;
  /** The requirements that would be left uncovered without it. */
  readonly alone: readonly string[];
}

/** The hardest to do without comes first. */
export function dutiesOf({ chosen, covered }: Tables): Duty[] {
  const sole = Map.groupBy(
    covered.filter((row) => row.chosen === 1),
    (row) => textAt(row, 'option'),
  );
  return chosen
    .map((row) => ({
      option: textAt(row, 'option'),
      cost: numberAt(row, 'cost'),
      covers: numberAt(row, 'covers'),
      alone: (sole.get(textAt(row, 'option')) ?? []).map((own) => textAt(own, 'requirement')),
    }))
    .sort((a, b) => b.alone.length - a.alone.length || b.covers - a.covers);
}

export function uncoveredIn({ uncovered }: Tables): string[] {
  return uncovered.map((row) => textAt(row, 'requirement'));
}

/** "Arras, Reims and 3 more". */
export function someOf(names: readonly string[], most: number, format: NumberFormat): string {
  const more = names.length > most ? ` and ${format.number(names.length - most)} more` : '';
  return names.slice(0, most).join(', ') + more;
}

export function coveringFigures(
  { figures, objective, units }: Result,
  format: NumberFormat,
): Figure[] {
  const { chosen, options, covered, uncovered, coveredOnce } = figures;
  return [
    { label: 'Cost', value: format.money(objective ?? 0, units.money), detail: 'in total' },
    {
      label: 'Options chosen',
      value: format.number(chosen),
      detail: `of ${format.number(options)} on offer`,
    },
    {
      label: 'Requirements covered',
      value: format.number(covered),
      detail: uncovered > 0 ? `of ${format.number(covered + uncovered)}` : 'all of them',
      alarming: uncovered > 0,
    },
    {
      label: 'Without backup',
      value: format.number(coveredOnce),
      detail: 'covered by one option only',
    },
  ];
}

export function dutiesSpec(duties: readonly Duty[], format: NumberFormat): ChartSpec {
  const bars = duties.map(({ option, covers, alone }) => ({
    label: option,
    value: alone.length,
    rest: covers - alone.length,
    text: `${format.number(alone.length)} of ${format.number(covers)}`,
  }));
  return {
    ...barSpec('What each option covers', bars),
    keys: [
      { label: 'Alone', mark: 'box', colour: 'accent' },
      { label: 'Along with another', mark: 'box', colour: 'tint' },
    ],
  };
}

function depthOf(chosen: number): number {
  return Math.min(DEEPEST, chosen);
}

function nameOfDepth(depth: number): string {
  if (depth === DEEPEST) return `${depth} or more options`;
  return depth === 1 ? '1 option' : `${depth} options`;
}

export function backupSpec({ covered }: Tables, format: NumberFormat): ChartSpec {
  const depths = new Map(covered.map((row) => [row.requirement, depthOf(numberAt(row, 'chosen'))]));
  const byDepth = Map.groupBy(depths.values(), Number);
  const bars = Array.from({ length: Math.max(2, ...byDepth.keys()) }, (_, at) => {
    const value = byDepth.get(at + 1)?.length ?? 0;
    return { label: nameOfDepth(at + 1), value, text: format.count(value, 'requirement') };
  });
  return barSpec('Backup', bars, 'How many chosen options cover a requirement.');
}

export function rowsAtDepth(bar: number): RowSelection {
  return {
    table: 'covered',
    label: `Covered by ${nameOfDepth(bar + 1)}`,
    includes: (row) => depthOf(numberAt(row, 'chosen')) === bar + 1,
  };
}
