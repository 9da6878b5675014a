import type { Figure } from '../figure.ts';
import type { ModelReport, ReportSubject } from '../model-report.ts';
import { MOST_BARS } from '../shared/bars.ts';
import { backupSpec, coveringFigures, dutiesOf, dutiesSpec, someOf, uncoveredIn } from './cover.ts';

const MOST_NAMES = 30;

export function coveringReport({ result, format }: ReportSubject): ModelReport {
  const [duties, uncovered] = [dutiesOf(result.tables), uncoveredIn(result.tables)];
  const finding = (label: string, names: readonly string[], how: string): Figure => ({
    label,
    value: `${format.number(names.length)} ${how}`,
    detail: someOf(names, MOST_NAMES, format),
  });
  return {
    figures: coveringFigures(result, format),
    charts:
      duties.length > 0 ? [[dutiesSpec(duties, format), backupSpec(result.tables, format)]] : [],
    findings: [
      ...(uncovered.length > 0 ? [finding('No option', uncovered, 'uncovered')] : []),
      ...duties
        .slice(0, MOST_BARS)
        .map(({ option, alone }) => finding(option, alone, 'covered alone')),
    ],
  };
}
