/** One scenario may be a date cell here and text there, or 1 here and 01 there. It is one scenario. */
import type { Extracted } from './extract.ts';
import { parseDate } from './dates/parse.ts';
import type { Findings } from './problems.ts';
import { textOf, titleOf } from './sheet.ts';
import type { RawCell } from './sheet.ts';
import { respell, respellingsIn, spellingKey } from './spellings.ts';

export const SCENARIO = 'scenario';

/** The same for one value in any number format, unless the format adds words or leading zeros. */
export function scenarioNameIn(cell: RawCell): string {
  if (cell === null || typeof cell !== 'object' || 'fault' in cell) return textOf(cell);
  if (cell.date && Number.isInteger(cell.value)) return cell.date;
  return /^(?!0\d)[\d.,\s]+$/.test(cell.text) ? String(cell.value) : cell.text;
}

/** Every table takes the names of the first that has any. */
export function unifyScenarioNames(tables: readonly Extracted[], findings: Findings): Extracted[] {
  const home = tables.find(({ rows }) => rows.some((row) => row[SCENARIO]));
  if (!home) return [...tables];
  const own = respellingsIn(home.rows, SCENARIO);
  const known = namesIn(home).filter((name) => !own.has(name));
  return tables.map((table) => {
    const respellings = table === home ? own : matchNames(namesIn(table), known);
    const [first] = respellings;
    if (first) {
      const more = respellings.size > 1 ? `, and ${respellings.size - 1} more likewise` : '';
      findings.note(
        `${titleOf(table.sheet)}: read the scenario "${first[0]}" as "${first[1]}"${more}.`,
      );
    }
    return respell(table, { [SCENARIO]: respellings });
  });
}

function namesIn({ rows }: Extracted): string[] {
  return [...new Set(rows.map((row) => row[SCENARIO]))].filter((name) => typeof name === 'string');
}

/** A name that could be either of two known ones is left for the validation to refuse. */
export function matchNames(
  names: readonly string[],
  known: readonly string[],
): Map<string, string> {
  const exact = new Set(known);
  const strangers = names.filter((name) => !exact.has(name));
  if (strangers.length === 0) return new Map();
  const byMeaning = Map.groupBy(
    known.flatMap((name) => meaningsOf(name).map((meaning) => ({ name, meaning }))),
    ({ meaning }) => meaning,
  );
  const pairs = strangers.flatMap((stranger) => {
    const alike = meaningsOf(stranger).flatMap((meaning) => byMeaning.get(meaning) ?? []);
    const isClear = new Set(alike.map(({ name }) => name)).size === 1;
    return isClear ? [[stranger, alike[0].name] as const] : [];
  });
  return new Map(pairs);
}

/** 2026.1 and 2026.10 may be two months, so only whole numbers are compared by their value. */
function meaningsOf(name: string): string[] {
  const whole = /^0*(\d+?)(?:[.,]0+)?$/.exec(name)?.[1];
  const { dmy, mdy } = parseDate(name)?.readings ?? {};
  return [spellingKey(name), whole, dmy, mdy].filter((meaning) => meaning !== undefined);
}
