import type { Settings } from '../../core/model.ts';
import { textAt } from '../../core/table.ts';

/** The name of a period that is put before the user's own. */
export const NOW = 'Now';

/** Whether the first contracts are signed one period before the first that has a demand. */
export function startsEarly(settings: Settings, isFirstCertain: boolean): boolean {
  const chosen = textAt(settings, 'first_period').toLowerCase();
  return chosen === '' ? !isFirstCertain : chosen === 'next';
}
