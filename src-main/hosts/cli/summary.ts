import { describeGuarantee, describeStatus, nameOfTotal } from '../../../solver/core/format.ts';
import type { NumberFormat } from '../../../solver/core/format.ts';
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import { placeResources, withResources } from '../../../solver/core/resources.ts';
import type { Progress, Result } from '../../../solver/core/result.ts';
import { readYesNo } from '../../../solver/core/table.ts';
import type { Row, Units } from '../../../solver/core/table.ts';
import { isQualified, listFigures } from '../../export/figures.ts';
import type { ListedFigure } from '../../export/figures.ts';
import { hasResources } from '../../import/resources.ts';
import type { Origin } from '../../store/records.ts';

const MOST_UNPACKED_LISTED = 10;
const MOST_DECISIONS_LISTED = 30;

/** Lines of two or more cells, with the cells aligned. */
export function aligned(rows: readonly (readonly string[])[]): string[] {
  const widthAt = (at: number): number => Math.max(...rows.map((row) => row[at]?.length ?? 0));
  return rows.map((row) =>
    `  ${row.map((cell, at) => cell.padEnd(widthAt(at))).join('  ')}`.trimEnd(),
  );
}

export function summarise(
  model: ModelDeclaration,
  result: Result,
  origin: Origin,
  format: NumberFormat,
): string {
  const figures = listFigures(withResources(model, result.resources).figures, result)
    .filter((figure) => figure.value || isQualified(figure))
    .map((figure) => [figure.field.label, describeFigure(figure, result.units, format)]);
  if (result.objective !== null)
    figures.unshift([nameOfTotal(result), format.money(result.objective, result.units.money)]);
  const sources = Object.entries(origin.sources).map(([table, source]) => [table, source ?? '']);
  // The guarantee that follows it names the scope.
  const status = describeStatus({ ...result, scope: undefined });

  const paragraphs = [
    [result.decision, `${status}. ${describeGuarantee(result, format)}`],
    aligned([...figures, ['Solved in', `${format.number(result.seconds)} s`]]),
    inForce(model, result),
    titled('Open', openHubs(result, format)),
    titled('Contract', openLanes(result, format)),
    titled('Choose', chosenOptions(result, format)),
    titled('Build', builtSources(result, format)),
    titled('Left out', leftOut(result, format)),
    titled('Read', aligned(sources)),
    titled(
      'Notes',
      result.warnings.map((warning) => `  ${warning}`),
    ),
  ];
  const text = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return printable(text.join('\n\n'));
}

function describeFigure(figure: ListedFigure, units: Units, format: NumberFormat): string {
  const [value, low, high, margin] = [figure.value, figure.low, figure.high, figure.margin].map(
    (amount) => (amount === undefined ? '' : format.cell(figure.field, amount, units)),
  );
  const oneEnd = (low && `at least ${low}`) || (high && `at most ${high}`);
  const range = low && high ? `between ${low} and ${high}` : oneEnd;
  if (!value) return range;
  return [value, margin && `± ${margin}`, range && `(${range})`].filter(Boolean).join(' ');
}

function inForce(model: ModelDeclaration, { resources = [], rules = [], units }: Result): string[] {
  const names = placeResources(resources).map(({ name, dimension }) =>
    units[dimension] ? `${name} (${units[dimension]})` : name,
  );
  return [
    ...(hasResources(model) ? [`Resources: ${names.join(', ')}.`] : []),
    ...(rules.length > 0 ? [`Rules: ${rules.join('; ')}.`] : []),
  ];
}

function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${title}:`, ...lines] : [];
}

function openHubs({ tables, units }: Result, format: NumberFormat): string[] {
  const open = (tables.facilities ?? []).filter((row) => readYesNo(row.open));
  const amounts = open.map((row) => format.number(Math.round(100 * Number(row.throughput)) / 100));
  const width = Math.max(0, ...amounts.map(({ length }) => length));
  return aligned(
    open.map((row, at) => [
      String(row.facility),
      `${amounts[at].padStart(width)} ${units.measure ?? ''}`,
    ]),
  );
}

function openLanes({ tables, units }: Result, format: NumberFormat): string[] {
  const open = (tables.arcs ?? []).filter((row) => readYesNo(row.open));
  return firstOf(open, ({ arc, from, to, load }) => {
    const amount = format.number(Math.round(10 * Number(load)) / 10);
    return [String(arc), `${from} → ${to}`, `${amount} ${units.measure ?? ''}`];
  });
}

function chosenOptions({ tables, units }: Result, format: NumberFormat): string[] {
  return firstOf(tables.chosen ?? [], ({ option, cost, covers, alone }) => [
    String(option),
    format.money(Number(cost), units.money),
    `covers ${covers}, and ${alone} of them alone`,
  ]);
}

function builtSources({ tables, units }: Result, format: NumberFormat): string[] {
  const built = (tables.sources ?? []).filter((row) => Number(row.built) > 0);
  return firstOf([...built, ...(tables.upgrades ?? [])], (row) => [
    String(row.source ?? row.upgrade),
    `${format.rounded(Number(row.built ?? row.capacity), 4)} ${units.measure ?? ''}`,
  ]);
}

function firstOf(rows: readonly Row[], cellsOf: (row: Row) => string[]): string[] {
  const listed = rows.slice(0, MOST_DECISIONS_LISTED).map(cellsOf);
  return [...aligned(listed), ...restOf(rows.length - listed.length)];
}

function restOf(count: number): string[] {
  return count > 0 ? [`  and ${count} more; --out plan.xlsx lists them all.`] : [];
}

function leftOut({ tables }: Result, format: NumberFormat): string[] {
  const rows = tables.unpacked ?? [];
  const listed = rows
    .slice(0, MOST_UNPACKED_LISTED)
    .map((row) => [
      ...(row.scenario ? [String(row.scenario)] : []),
      `${format.number(Number(row.quantity))} × ${row.item}`,
      String(row.reason),
    ]);
  return [...aligned(listed), ...restOf(rows.length - listed.length)];
}

export function progressLine(
  { seconds, objective, bound }: Progress,
  format: NumberFormat,
): string {
  const amount = (value: number | null): string => (value === null ? '…' : format.money(value));
  return `${seconds.toFixed(1)} s  best ${amount(objective)}  bound ${amount(bound)}  (Ctrl+C keeps this plan)`;
}

/** Users' text must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}
