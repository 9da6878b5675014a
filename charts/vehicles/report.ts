import type { Figure } from '../figure.ts';
import type { ModelReport, ReportSubject } from '../model-report.ts';
import { AGAINST_AVERAGE, savingFigure, savingSpec } from '../network/average.ts';
import { outsourcingOf, outsourcingSpec } from '../network/outsourcing.ts';
import { sharesSpec } from '../shared/bars.ts';
import { costBands } from '../shared/distribution.ts';
import { hedgingCharts } from '../shared/hedging.ts';
import { roundMoney } from '../shared/money.ts';
import { timetableSpec } from '../timetable/diagram.ts';
import { scenariosOf } from '../transshipment/network.ts';
import { verdictOnAverage } from './average.ts';
import { costShares, spreadSpec, vehicleFigures } from './costs.ts';
import { describeFleet, rotationsIn, timetableNote, timetableOf } from './rotations.ts';

export function vehiclesReport(subject: ReportSubject): ModelReport {
  const { result, format } = subject;
  const [rotations, outsourcing] = [rotationsIn(result), outsourcingOf(result.tables)];
  const split = sharesSpec(costShares(result), roundMoney(format, result.units.money), format);
  return {
    figures: vehicleFigures(result, format),
    charts: [
      rotations.length > 0
        ? [timetableSpec(timetableOf(result), 'Timetable', timetableNote(result))]
        : [],
      [split, savingSpec(result, format)].filter((spec) => spec !== undefined),
      outsourcing.cells.length > 0 ? [outsourcingSpec(outsourcing, result, format)] : [],
      result.tables.scenarios.length > 1
        ? [spreadSpec(costBands(scenariosOf(result.tables)), result)]
        : [],
      ...hedgingCharts(subject),
    ],
    findings: findingsOf(subject),
  };
}

function findingsOf({ result, format }: ReportSubject): Figure[] {
  const rotations = rotationsIn(result).map((rotation) => ({
    label: rotation.name,
    value: describeFleet(rotation, format),
    detail: rotation.path,
  }));
  const [saving, detail] = [savingFigure(result, format), verdictOnAverage(result, format)];
  return saving
    ? [{ label: AGAINST_AVERAGE, value: saving.value, detail }, ...rotations]
    : rotations;
}
