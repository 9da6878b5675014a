import type { ModelReport, ReportSubject } from '../model-report.ts';
import { sharesSpec } from '../shared/bars.ts';
import { hedgingCharts } from '../shared/hedging.ts';
import { averageMoney } from '../shared/money.ts';
import { bandsOf, costShares, distributionSpec, periodsFigures } from './costs.ts';
import { coverSpec, fanOf, fanSpec } from './fan.ts';
import { nodesOf } from './nodes.ts';
import { treeSpec } from './tree.ts';

export function periodsReport(subject: ReportSubject): ModelReport {
  const { result, settings, format } = subject;
  const { tables, units, figures } = result;
  const nodes = nodesOf(tables);
  return {
    figures: periodsFigures(result, settings, format),
    charts: [
      [fanSpec(fanOf(nodes, tables.outlook), units.measure)],
      [
        coverSpec(result),
        sharesSpec(costShares(result), averageMoney(format, units.money), format),
      ],
      nodes.length > 1 ? [treeSpec(nodes[0], units.measure)] : [],
      figures.scenarios > 1 ? [distributionSpec(bandsOf(nodes), result)] : [],
      ...hedgingCharts(subject),
    ],
  };
}
