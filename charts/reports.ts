import { balancingReport } from './balancing/report.ts';
import { capacityReport } from './capacity/report.ts';
import { coveringReport } from './covering/report.ts';
import { investmentReport } from './investment/report.ts';
import type { ModelReport, ReportSubject } from './model-report.ts';
import { networkReport } from './network/report.ts';
import { packingReport } from './packing/report.ts';
import { periodsReport } from './periods/report.ts';
import { programReport } from './program/report.ts';
import { servicesReport } from './services/report.ts';
import { transshipmentReport } from './transshipment/report.ts';
import { vehiclesReport } from './vehicles/report.ts';

/** By model. One that is not listed gets a report from its declaration alone. */
export const MODEL_REPORTS: Readonly<
  Partial<Record<string, (subject: ReportSubject) => ModelReport>>
> = {
  packing: packingReport,
  capacity: capacityReport,
  transshipment: transshipmentReport,
  network: networkReport,
  services: servicesReport,
  vehicles: vehiclesReport,
  covering: coveringReport,
  balancing: balancingReport,
  investment: investmentReport,
  periods: periodsReport,
  program: programReport,
};
