import { numberAt, textAt } from '../../solver/core/table.ts';
import type { Figure } from '../figure.ts';
import { binColours } from '../model-report.ts';
import type { ModelReport, ReportSubject } from '../model-report.ts';
import { fullestOf } from '../packing/resources.ts';
import { barSpec, sharesSpec } from '../shared/bars.ts';
import { costBands } from '../shared/distribution.ts';
import { hedgingCharts } from '../shared/hedging.ts';
import { averageMoney } from '../shared/money.ts';
import type { ChartSpec, Plot } from '../spec.ts';
import { bookingPoints, curveChart, curveKeys, servicePoints } from './curves.ts';
import type { CurvePoint } from './curves.ts';
import { demandChart, demandKeys } from './demand.ts';
import { distributionChart, distributionKeys } from './distribution.ts';
import { bookingShares, capacityFigures } from './figures.ts';
import { FINDINGS } from './findings.ts';
import { bookedResources, scenariosOf } from './scenarios.ts';
import { stressChart, stressKeys, trendsOf } from './stress.ts';

export function capacityReport(subject: ReportSubject): ModelReport {
  const { result, settings, format } = subject;
  return {
    figures: capacityFigures(result, numberAt(settings, 'risk_weight', 0), format),
    charts: [
      booking(subject),
      ...scenarioCharts(subject),
      curves(subject),
      stress(subject),
      ...hedgingCharts(subject),
    ],
    findings: findings(subject),
  };
}

function booking({ result, input, format }: ReportSubject): ChartSpec[] {
  const colours = binColours(input, result.tables.booking);
  const bars = result.tables.booking
    .map((row) => ({ label: textAt(row, 'type'), value: numberAt(row, 'quantity') }))
    .filter(({ value }) => value > 0)
    .map((bar) => ({ ...bar, text: format.count(bar.value, 'bin'), colour: colours(bar.label) }));
  const split = sharesSpec(bookingShares(result), averageMoney(format, result.units.money), format);
  return bars.length > 0 ? [barSpec('What to book', bars), split] : [split];
}

function scenarioCharts({ result, format }: ReportSubject): ChartSpec[][] {
  const resource = fullestOf(bookedResources(result));
  const { index } = resource;
  const scenarios = scenariosOf(result).sort((a, b) => a.demands[index] - b.demands[index]);
  const view = { scenarios, resource, currency: result.units.money };
  const costs: ChartSpec = {
    title: 'What a period may cost',
    note: result.figures.scenariosShort > 0 ? 'Nothing is charged for what is left behind.' : '',
    plots: [
      { height: 170, build: (style) => distributionChart(costBands(scenarios), result, style) },
    ],
    keys: distributionKeys(scenarios, result.figures.tailShare, format),
  };
  const demand: ChartSpec = {
    title: 'Demand against booked capacity',
    note: 'The scenarios, from the smallest to the largest.',
    plots: [{ height: 150, build: (style) => demandChart(view, style) }],
    keys: demandKeys(scenarios, resource, format),
  };
  return [[costs], [demand]];
}

function curves({ result, settings, format }: ReportSubject): ChartSpec[] {
  const { booking_curve = [], service_curve = [] } = result.tables;
  const costName = settings.risk_weight ? 'Risk-weighted cost' : 'Expected cost';
  function curve(title: string, note: string, points: readonly CurvePoint[]): ChartSpec[] {
    const build: Plot['build'] = (style) => curveChart(points, result.units.money, style);
    const keys = curveKeys(points, costName);
    return points.length > 0 ? [{ title, note, plots: [{ height: 160, build }], keys }] : [];
  }
  return [
    ...curve(
      'If you book more or fewer',
      `Only “${booking_curve.at(0)?.type}” changes.`,
      bookingPoints(booking_curve, format),
    ),
    ...curve(
      'Cost against service level',
      settings.booking ? 'With your booking.' : 'The best booking found for each.',
      servicePoints(service_curve, numberAt(settings, 'service_level', 1), format),
    ),
  ];
}

function stress({ result }: ReportSubject): ChartSpec[] {
  const trends = trendsOf(result.tables);
  const plots = trends.map((trend): Plot => ({
    caption: trend.title,
    height: 110,
    build: (style) => stressChart(trend, result, style),
  }));
  const note = 'This booking, kept while demand leaves its forecast.';
  return plots.length > 0 ? [{ title: 'Stress test', note, plots, keys: stressKeys(trends) }] : [];
}

function findings({ result, settings, format }: ReportSubject): Figure[] {
  return FINDINGS.flatMap(({ title, part, find }) => {
    const finding = find(result, format);
    const basis = part === 'comparison' && settings.risk_weight ? ' Costs are risk-weighted.' : '';
    return finding ? [{ label: title, value: finding.value, detail: finding.text + basis }] : [];
  });
}
