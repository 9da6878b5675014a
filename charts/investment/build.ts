/** What is built, and how the sources and links are used over the year. */
import { sumOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Row } from '../../solver/core/table.ts';
import { rowsWith } from '../selection.ts';
import type { RowSelection } from '../selection.ts';
import { barSpec } from '../shared/bars.ts';
import type { Bar } from '../shared/bars.ts';
import type { ChartSpec } from '../spec.ts';
import { LIGHT } from '../style.ts';
import { technologiesOf, totalOf } from './technologies.ts';

/** A chart with the rows behind each of its bars. */
export interface LinkedSpec extends ChartSpec {
  readonly rows: readonly RowSelection[];
}

type LinkedBar = Bar & { readonly rows: RowSelection };

function linked(title: string, bars: readonly LinkedBar[], note?: string): LinkedSpec | null {
  if (bars.length === 0) return null;
  return { ...barSpec(title, bars, note), rows: bars.map(({ rows }) => rows) };
}

export function powerText(value: number, { units }: Result, format: NumberFormat): string {
  return `${format.rounded(value, 4)} ${units.measure ?? ''}`.trim();
}

export function buildSpec(result: Result, format: NumberFormat): LinkedSpec | null {
  const bar = (row: Row, subject: string, amount: string, colour: string): LinkedBar => ({
    label: textAt(row, subject),
    value: numberAt(row, amount),
    text: `+ ${powerText(numberAt(row, amount), result, format)}`,
    colour,
    rows: rowsWith(`${subject}s`, subject, textAt(row, subject)),
  });
  const sources = technologiesOf(result.tables.sources).flatMap(({ sources: own, colour }) =>
    own.map((source) => bar(source, 'source', 'built', colour)),
  );
  const links = result.tables.links.map((link) => bar(link, 'link', 'added', LIGHT.muted));
  const bars = [sources, links].flatMap((some) =>
    some.filter(({ value }) => value > 0).sort((a, b) => b.value - a.value),
  );
  return linked('What to build', bars, result.figures.upgrades > 0 ? 'Links are grey.' : '');
}

export function mixSpec(result: Result, format: NumberFormat): LinkedSpec | null {
  const whole = sumOf(result.tables.sources, (source) => numberAt(source, 'energy')) || 1;
  const bars = technologiesOf(result.tables.sources)
    .map((technology) => {
      const capacity = totalOf(technology, 'existing') + totalOf(technology, 'built');
      const value = totalOf(technology, 'energy') / whole;
      const text = `${format.percent(value)} from ${powerText(capacity, result, format)}`;
      const { name, colour } = technology;
      return {
        label: name,
        value,
        text,
        colour,
        capacity,
        rows: rowsWith('sources', 'technology', name),
      };
    })
    .filter(({ capacity }) => capacity > 0)
    .sort((a, b) => b.value - a.value);
  return linked('Where the energy comes from', bars, 'Over the year.');
}

export function congestionSpec(result: Result, format: NumberFormat): LinkedSpec | null {
  const bars = result.tables.links
    .filter((link) => numberAt(link, 'capacity') > 0 && numberAt(link, 'full') > 0)
    .map((link) => ({
      label: textAt(link, 'link'),
      value: numberAt(link, 'full'),
      rest: 1 - numberAt(link, 'full'),
      text: `${format.percent(numberAt(link, 'full'))} at ${powerText(numberAt(link, 'capacity'), result, format)}`,
      rows: rowsWith('links', 'link', textAt(link, 'link')),
    }))
    .sort((a, b) => b.value - a.value);
  return linked('Links at their limit', bars, 'As a share of the year.');
}
