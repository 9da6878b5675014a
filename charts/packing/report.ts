import { binColours } from '../model-report.ts';
import type { ModelReport, ReportSubject } from '../model-report.ts';
import { barSpec } from '../shared/bars.ts';
import { categoryKeys } from '../spec.ts';
import type { ChartSpec } from '../spec.ts';
import { binsSpec } from './bins.ts';
import { costBars, fillChart } from './charts.ts';
import { packingFigures } from './figures.ts';
import { fillBands, layoutsOf, totalsByType } from './layouts.ts';
import { fullestOf, shownResources } from './resources.ts';

export function packingReport({ result, input, format }: ReportSubject): ModelReport {
  const { tables, units, objective } = result;
  const layouts = layoutsOf(tables, result.resources);
  if (layouts.length === 0) return { charts: [] };
  const resources = shownResources(result);
  const totals = totalsByType(layouts);
  const colours = binColours(input, tables.bins);
  const cost = {
    label: result.figures.profit > 0 ? 'Net cost' : 'Cost',
    value: format.money(objective ?? 0, units.money),
    detail: 'in total',
  };
  const fills: ChartSpec = {
    title: 'Bins by fill',
    note: resources.length > 1 ? 'Each in its fullest resource.' : '',
    plots: [{ height: 120, build: (style) => fillChart(fillBands(layouts), colours, style) }],
    keys: categoryKeys(
      totals.map(({ type }) => type),
      colours,
    ),
  };
  return {
    figures: [cost, ...packingFigures(result, layouts, resources, format)],
    charts: [
      [barSpec('Cost by bin type', costBars(totals, colours, units.money, format)), fills],
      [binsSpec(layouts, fullestOf(resources), colours)],
    ],
  };
}
