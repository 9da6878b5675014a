import type { ModelReport, ReportSubject } from '../model-report.ts';
import { balancingFigures, deviationsSpec, loadsSpec } from './loads.ts';

export function balancingReport({ result, format }: ReportSubject): ModelReport {
  const deviations = deviationsSpec(result);
  return {
    figures: balancingFigures(result, format),
    charts: [[loadsSpec(result, format)], deviations ? [deviations] : []],
  };
}
