import type { ModelReport, ReportSubject } from '../model-report.ts';
import { sharesSpec } from '../shared/bars.ts';
import { costBands } from '../shared/distribution.ts';
import { hedgingCharts } from '../shared/hedging.ts';
import { averageMoney } from '../shared/money.ts';
import type { ChartSpec } from '../spec.ts';
import { costShares, hubCostChart, hubFigures } from './costs.ts';
import { mapSpec } from './map/chart.ts';
import { sceneOf } from './map/scene.ts';
import { flowsOf, hubsOf, scenariosOf } from './network.ts';
import { heightOf, sankeyChart, sankeyOf } from './sankey.ts';
import { throughputSpec } from './throughput.ts';

export function transshipmentReport(subject: ReportSubject): ModelReport {
  const { result, format } = subject;
  const { tables, units } = result;
  const [hubs, flows, scenarios] = [hubsOf(tables), flowsOf(tables), scenariosOf(tables)];
  const sankey = sankeyOf(flows, hubs);
  const routes: ChartSpec = {
    title: 'From origins to destinations',
    note: scenarios.length > 1 ? 'On average.' : '',
    plots: [
      { height: heightOf(sankey), build: (style) => sankeyChart(sankey, units.measure, style) },
    ],
  };
  const costs: ChartSpec = {
    title: 'What these hubs may cost',
    note: 'The chance of each cost, as handling costs vary.',
    plots: [{ height: 170, build: (style) => hubCostChart(costBands(scenarios), result, style) }],
  };
  return {
    figures: hubFigures(result, format),
    charts: [
      tables.places?.length > 0 ? [mapSpec(sceneOf(tables.places, flows, hubs), format)] : [],
      [
        throughputSpec(hubs, units.measure, format),
        sharesSpec(costShares(result), averageMoney(format, units.money), format),
      ],
      flows.length > 0 ? [routes] : [],
      scenarios.length > 1 ? [costs] : [],
      ...hedgingCharts(subject),
    ],
  };
}
