/** The figures and the chart that follow from a model's declaration alone. */
import type { Figure } from '../../../charts/figure.ts';
import { barSpec } from '../../../charts/shared/bars.ts';
import type { ChartSpec } from '../../../charts/spec.ts';
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { nameOfTotal } from '../../../solver/core/format.ts';
import type { NumberFormat } from '../../../solver/core/format.ts';
import { isNumeric, numberAt, textAt } from '../../../solver/core/table.ts';
import type { Field } from '../../../solver/core/table.ts';
import { listFigures } from '../figures.ts';
import type { ListedFigure } from '../figures.ts';
import type { ExportedPlan } from '../plan-workbook.ts';

/** Each with its meaning as its detail. */
export function declaredFigures({ model, result }: ExportedPlan, format: NumberFormat): Figure[] {
  function valueOf({ field, value, low, high, margin }: ListedFigure): string {
    const phrases = [
      ['', value],
      ['give or take ', margin],
      ['at least ', low],
      ['at most ', high],
    ] as const;
    return phrases
      .flatMap(([words, amount]) =>
        amount === undefined
          ? []
          : words + format.cell(field, readable(field, amount), result.units),
      )
      .join(', ');
  }
  const isPart = ({ name, perResource }: Field): boolean =>
    Boolean(perResource) && name.includes('_');
  const cost = format.money(result.objective ?? 0, result.units.money);
  return [
    { label: nameOfTotal(result), value: cost, detail: 'What the plan minimises.' },
    ...listFigures(model.figures, result).map((figure) => ({
      label: figure.field.label,
      value: valueOf(figure),
      // The help of a figure that is repeated for each resource speaks of them all.
      detail: isPart(figure.field) ? 'In that resource alone.' : figure.field.help,
    })),
  ];
}

/** The main table's first amount, summed by its first name. */
export function declaredCharts(
  { model, result }: ExportedPlan,
  format: NumberFormat,
): ChartSpec[][] {
  const columns = model.resultTables.find(({ name }) => name === model.mainResultTable)?.columns;
  const name = columns?.find(({ type }) => type === 'text');
  const amount = columns?.find((column) => isNumeric(column) && column.type !== 'percent');
  if (!name || !amount) return [];
  const groups = Map.groupBy(result.tables[model.mainResultTable] ?? [], (row) =>
    textAt(row, name.name),
  );
  const bars = Array.from(groups, ([label, rows]) => {
    const value = sumOf(rows, (row) => numberAt(row, amount.name, 0));
    return { label, value, text: format.cell(amount, readable(amount, value), result.units) };
  }).sort((a, b) => b.value - a.value);
  const title = `${amount.label} by ${name.label.toLowerCase()}`;
  return bars.length > 0 ? [[barSpec(title, bars, 'The largest first.')]] : [];
}

/** Money and shares are cut short by the number format; other averages are not. */
function readable({ type, dimension }: Field, value: number): number {
  if (type === 'percent' || dimension === 'money') return value;
  return Number(Math.abs(value) < 1000 ? value.toPrecision(6) : value.toFixed(2));
}
