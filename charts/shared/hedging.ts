import type { ReportSubject } from '../model-report.ts';
import type { ChartSpec } from '../spec.ts';
import { consensusSpec, opinionsOf } from './consensus.ts';
import { iterationsSpec } from './iterations.ts';
import { progressSpec } from './progress.ts';

/** The rows of any model's report that tell how its search went. A row without data is empty. */
export function hedgingCharts({ result, trace = [], format }: ReportSubject): ChartSpec[][] {
  const opinions = opinionsOf(result.tables);
  const { iterations = [] } = result.tables;
  return [
    trace.length > 1 ? [progressSpec(trace, result.units.money)] : [],
    opinions.length > 0 ? [consensusSpec(opinions, format)] : [],
    iterations.length > 1 ? [iterationsSpec(iterations)] : [],
  ];
}
