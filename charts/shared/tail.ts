import type { NumberFormat } from '../../solver/core/format.ts';
import type { Settings } from '../../solver/core/model.ts';
import { numberAt } from '../../solver/core/table.ts';

/** The cost in bad scenarios is a mean, and must not pass for the worst case. */
export function tailDetail(settings: Settings, format: NumberFormat): string {
  const level = numberAt(settings, 'risk_level', 0.9);
  return `mean of the dearest ${format.percent(1 - level)}`;
}
