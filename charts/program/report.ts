import type { ModelReport, ReportSubject } from '../model-report.ts';
import { hedgingCharts } from '../shared/hedging.ts';
import { decisionsSpec } from './decisions.ts';
import { fanOf, fanSpec } from './fan.ts';
import { programFigures } from './figures.ts';
import { distributionSpec, droppedOf, droppedSpec, scenariosOf } from './scenarios.ts';
import { stagesSpec } from './stages.ts';
import { nodesOf } from './tree.ts';

export function programReport(subject: ReportSubject): ModelReport {
  const { result, settings, format } = subject;
  const { tables, figures } = result;
  const nodes = nodesOf(tables);
  const scenarios = scenariosOf(nodes, format);
  const dropped = droppedOf(scenarios);
  return {
    figures: programFigures(result, settings, format),
    charts: [
      tables.decisions.length > 0 ? [decisionsSpec(tables, format)] : [],
      figures.stages > 1 ? [stagesSpec(nodes, format)] : [],
      scenarios.length > 1 ? [distributionSpec(scenarios, result, format)] : [],
      dropped.length > 0 ? [droppedSpec(dropped, format)] : [],
      figures.stages > 2 ? [fanSpec(fanOf(nodes), format)] : [],
      ...hedgingCharts(subject),
    ],
  };
}
