import type { Setting, Settings } from '../../../solver/core/model.ts';
import type { Extracted } from '../extract.ts';
import { problemAt } from '../problems.ts';
import type { Findings } from '../problems.ts';
import type { FoundSetting } from '../settings.ts';
import { titleOf } from '../sheet.ts';

/**
 * Orders that are dated by week or month can be grouped by that period alone: in any other, a whole
 * month would fall on its first day. `stated` has the settings that the user gave.
 */
export function periodOfDates(
  settings: readonly Setting[],
  tables: readonly Extracted[],
  stated: Settings,
  findings: Findings,
): FoundSetting[] {
  return tables.flatMap((table) => {
    const { grain } = table;
    const setting = grain && settings.find(({ choices }) => choices?.includes(grain));
    if (!setting || grain === 'day') return [];
    const column = [...table.sources].find(([{ type }]) => type === 'date')?.[1];
    const place = problemAt(table, { column }, '');
    const wanted = String(stated[setting.name] ?? grain).toLowerCase();
    if (wanted === grain) {
      findings.note(
        `${titleOf(table.sheet)}: the dates are whole ${grain}s, so the ${setting.name} is a ${grain}.`,
      );
    } else {
      const cause = `The dates are whole ${grain}s, so the ${setting.name} cannot be a ${wanted}. Set it to ${grain}, or give each row its day.`;
      findings.refuse({ ...place, cause });
    }
    return [{ name: setting.name, value: grain, place }];
  });
}
