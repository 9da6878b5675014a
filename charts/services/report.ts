import type { ModelReport, ReportSubject } from '../model-report.ts';
import { sharesSpec } from '../shared/bars.ts';
import { hedgingCharts } from '../shared/hedging.ts';
import { averageMoney } from '../shared/money.ts';
import { timetableSpec } from '../timetable/diagram.ts';
import { costShares, servicesFigures } from './costs.ts';
import { outsourcingSpec, punctualitySpec } from './punctuality.ts';
import { savingFigures, simulationSpec } from './saving.ts';
import { timetableOf } from './timetable.ts';

export function servicesReport(subject: ReportSubject): ModelReport {
  const { result, settings, format } = subject;
  const charts = [
    timetableSpec(timetableOf(result, settings)),
    sharesSpec(costShares(result), averageMoney(format, result.units.money), format),
    outsourcingSpec(result, format),
    punctualitySpec(result, 'service', format),
    punctualitySpec(result, 'shipment', format),
    simulationSpec(result, format),
  ];
  return {
    figures: servicesFigures(result, format),
    findings: savingFigures(result, format),
    charts: [...charts.map((chart) => (chart ? [chart] : [])), ...hedgingCharts(subject)],
  };
}
