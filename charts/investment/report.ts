import type { ModelReport, ReportSubject } from '../model-report.ts';
import { sharesSpec } from '../shared/bars.ts';
import { roundMoney } from '../shared/money.ts';
import { boundsSpec, estimatesSpec, sampledFigures } from './bounds.ts';
import { buildSpec, congestionSpec, mixSpec } from './build.ts';
import { costShares, investmentFigures, policyFigures } from './costs.ts';
import { dispatchOf, dispatchSpec, peakWeek } from './dispatch.ts';

export function investmentReport({ result, format }: ReportSubject): ModelReport {
  const dispatch = dispatchOf(result);
  const [year, week] = [{ start: 0, end: dispatch.periods.length }, peakWeek(dispatch)];
  const charts = [
    [buildSpec(result, format), mixSpec(result, format)],
    [dispatchSpec(result, dispatch, year, format)],
    week
      ? [{ ...dispatchSpec(result, dispatch, week, format), title: 'Dispatch around the peak' }]
      : [],
    [
      sharesSpec(costShares(result), roundMoney(format, result.units.money), format),
      congestionSpec(result, format),
    ],
    [boundsSpec(result), estimatesSpec(result)],
  ];
  return {
    figures: investmentFigures(result, format),
    charts: charts.map((row) => row.filter((spec) => spec !== null)),
    findings: [
      ...result.tables.policies.flatMap((policy) => policyFigures(policy, result, format)),
      ...sampledFigures(result, format),
    ],
  };
}
