/** The report on a plan: the decision, figures, charts, assumptions and tables. */
import type { Figure } from '../../../charts/figure.ts';
import { drawPicture } from '../../../charts/picture/picture.ts';
import { MODEL_REPORTS } from '../../../charts/reports.ts';
import { estimateFigure } from '../../../charts/shared/estimate.ts';
import type { ChartSpec } from '../../../charts/spec.ts';
import { describeGuarantee, describeStatus, NumberFormat } from '../../../solver/core/format.ts';
import type { Result } from '../../../solver/core/result.ts';
import type { ExportedPlan } from '../plan-workbook.ts';
import { assumptions, dateline } from './assumptions.ts';
import { CHART_GAP, CHART_ROW_WIDTH, heading, paragraph } from './content.ts';
import type { Block, Report, Table } from './content.ts';
import { declaredCharts, declaredFigures } from './declared.ts';
import { resultTables } from './tables.ts';

const DECLARED_HEADLINES = 4;
const MOST_FIGURES_ABREAST = 5;

export function planReport(plan: ExportedPlan): Report {
  const { model, result, title, locale } = plan;
  const format = new NumberFormat(locale);
  const verdict = `${describeStatus(result)}. ${describeGuarantee(result, format)}`;
  const isComplete = result.status === 'optimal' || result.status === 'feasible';
  const tables = resultTables(plan);
  const blocks = [
    dateline(plan, model.question),
    paragraph(result.decision, 'lead'),
    paragraph(verdict, isComplete ? 'plain' : 'warning'),
    ...(plan.remark ? [paragraph(`${plan.remark}.`, 'muted')] : []),
    ...(result.objective === null ? [] : outcome(plan, format)),
    ...assumptions(plan, format),
    ...(tables.length > 0 ? [heading('Tables'), ...tables] : []),
  ];
  return { title, kind: 'Report', locale, blocks };
}

function outcome(plan: ExportedPlan, format: NumberFormat): Block[] {
  const own = MODEL_REPORTS[plan.model.name]?.({ ...plan, format }) ?? {};
  const declared = declaredFigures(plan, format);
  const headlines =
    own.figures ??
    declared.slice(0, DECLARED_HEADLINES).map(({ label, value }) => ({ label, value }));
  const charts = own.charts ?? declaredCharts(plan, format);
  return [
    ...figureRows([...headlines, gapFigure(plan.result, format)]),
    ...charts.filter((row) => row.length > 0).map((row) => chartRow(row, format)),
    ...(own.findings?.length ? [heading('Findings'), figureTable(own.findings)] : []),
    heading('Figures'),
    figureTable(declared),
  ];
}

function gapFigure({ gap, bound, units, scope, estimate }: Result, format: NumberFormat): Figure {
  if (estimate) return estimateFigure(estimate, units.money, format);
  const floor = format.money(bound ?? 0, units.money).replaceAll(' ', '\u00a0');
  return {
    label: 'Gap',
    value: gap === null ? '–' : format.gap(gap),
    detail: bound === null ? 'no bound' : `to a bound of ${floor} ${scope ?? ''}`.trim(),
  };
}

function figureRows(all: readonly Figure[]): Block[] {
  const abreast = Math.ceil(all.length / Math.ceil(all.length / MOST_FIGURES_ABREAST));
  const rows = Map.groupBy(all, (_, at) => Math.floor(at / abreast));
  return Array.from(rows.values(), (figures) => ({ kind: 'figures', figures }));
}

function chartRow(specs: readonly ChartSpec[], format: NumberFormat): Block {
  const width = Math.floor((CHART_ROW_WIDTH + CHART_GAP) / specs.length - CHART_GAP);
  return { kind: 'charts', pictures: specs.map((spec) => drawPicture(spec, width, format)) };
}

function figureTable(figures: readonly Figure[]): Table {
  return {
    kind: 'table',
    columns: [
      { label: '', share: 0.27 },
      { label: '', share: 0.23, numeric: true },
      { label: '', share: 0.5 },
    ],
    rows: figures.map(({ label, value, detail = '' }) => [label, value, detail]),
  };
}
