import { capacityReport } from './capacity/report.ts';
import type { ModelReport, ReportSubject } from './model-report.ts';
import { packingReport } from './packing/report.ts';
import { periodsReport } from './periods/report.ts';
import { programReport } from './program/report.ts';
import { transshipmentReport } from './transshipment/report.ts';

/** By model. One that is not listed gets a report from its declaration alone. */
export const MODEL_REPORTS: Readonly<
  Partial<Record<string, (subject: ReportSubject) => ModelReport>>
> = {
  packing: packingReport,
  capacity: capacityReport,
  transshipment: transshipmentReport,
  periods: periodsReport,
  program: programReport,
};
