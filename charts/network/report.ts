import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import type { Figure } from '../figure.ts';
import type { ModelReport, ReportSubject } from '../model-report.ts';
import { sharesSpec } from '../shared/bars.ts';
import { costBands } from '../shared/distribution.ts';
import { hedgingCharts } from '../shared/hedging.ts';
import { roundMoney } from '../shared/money.ts';
import { scenariosOf } from '../transshipment/network.ts';
import {
  AGAINST_AVERAGE,
  differencesOf,
  savingFigure,
  savingSpec,
  verdictOnAverage,
} from './average.ts';
import {
  costShares,
  distributionSpec,
  laneFigures,
  scenarioCostsSpec,
  scenariosByCost,
} from './costs.ts';
import { networkSpec } from './map/chart.ts';
import { layoutOf } from './map/layout.ts';
import { networkKeys } from './map/scene.ts';
import { outsourcingOf, outsourcingSpec } from './outsourcing.ts';
import { describeFocus, handoversOf, lanesOf } from './plan.ts';
import type { Lane } from './plan.ts';
import { fullestLanes, utilisationSpec } from './utilisation.ts';

const MOST_LANES_NAMED = 10;

export function networkReport(subject: ReportSubject): ModelReport {
  const { result, format } = subject;
  const { tables, units } = result;
  const lanes = lanesOf(tables);
  const [open, outsourcing] = [fullestLanes(lanes), outsourcingOf(tables)];
  const [note, isAverage] = [describeFocus({}, tables), tables.scenarios.length > 1];
  const network = { layout: layoutOf(tables), lanes, handovers: handoversOf(tables) };
  const saving = savingSpec(result, format);
  return {
    figures: laneFigures(result, format),
    charts: [
      [networkSpec(network, note, networkKeys(isAverage))],
      [
        sharesSpec(costShares(result), roundMoney(format, units.money), format),
        ...(saving ? [saving] : []),
      ],
      open.length > 0 ? [utilisationSpec(open, { note, isUncertain: isAverage }, format)] : [],
      outsourcing.cells.length > 0 ? [outsourcingSpec(outsourcing, result, format)] : [],
      isAverage
        ? [
            distributionSpec(costBands(scenariosOf(tables)), result),
            scenarioCostsSpec(scenariosByCost(tables), result),
          ]
        : [],
      ...hedgingCharts(subject),
    ],
    findings: findingsOf(result, lanes, format),
  };
}

function findingsOf(result: Result, lanes: readonly Lane[], format: NumberFormat): Figure[] {
  const verdict = verdictOnAverage(result, format);
  if (!verdict) return [];
  const differences = differencesOf(lanes, result.tables).map(({ label, lanes: own }) => {
    const names = own.slice(0, MOST_LANES_NAMED).map(({ name }) => name);
    const more = own.length > names.length ? `, and ${own.length - names.length} more` : '';
    return {
      label,
      value: format.count(own.length, 'lane'),
      detail: `${names.join(', ')}${more}.`,
    };
  });
  const value = savingFigure(result, format)?.value ?? '';
  return [{ label: AGAINST_AVERAGE, value, detail: verdict }, ...differences];
}
