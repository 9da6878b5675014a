/** "Food", "FOOD" and "Food." are one group. Left apart, two of them would escape its conflicts. */
import type { Row } from '../../solver/core/table.ts';
import type { Extracted } from './extract.ts';
import type { Findings } from './problems.ts';
import { titleOf } from './sheet.ts';

/** The items' columns in which rows belong together by sharing a label. */
const LABEL_COLUMNS = ['group', 'together'];

type Respellings = ReadonlyMap<string, string>;

export function unifySpellings(tables: readonly Extracted[], findings: Findings): Extracted[] {
  const items = tables.find(({ schema }) => schema.name === 'items');
  if (!items) return [...tables];
  const [group, together] = LABEL_COLUMNS.map((column) => {
    const respellings = respellingsIn(items.rows, column);
    for (const [rare, usual] of respellings) {
      findings.note(
        `${titleOf(items.sheet)}: read "${rare}" as "${usual}" in the ${column} column.`,
      );
    }
    return respellings;
  });
  // A conflict may name an item, which keeps its spelling.
  const inConflicts = new Map(group);
  for (const row of items.rows) inConflicts.delete(String(row.item));

  return tables.map((table) => {
    if (table === items) return respell(table, { group, together });
    if (table.schema.name !== 'conflicts') return table;
    return respell(table, { group: inConflicts, other: inConflicts });
  });
}

/** Each rarer spelling, with the commonest. */
export function respellingsIn(rows: readonly Row[], column: string): Respellings {
  const labels = rows.map((row) => row[column]).filter((label) => typeof label === 'string');
  const byFrequency = [...Map.groupBy(labels, (label) => label)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([label]) => label);
  const alike = [...Map.groupBy(byFrequency, spellingKey).values()];
  return new Map(alike.flatMap(([usual, ...rest]) => rest.map((rare) => [rare, usual] as const)));
}

/** Other punctuation counts: the hazard classes 4.1 and 41 are not the same. */
export function spellingKey(label: string): string {
  return label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[.,;]$/, '');
}

export function respell(
  table: Extracted,
  columns: Readonly<Record<string, Respellings>>,
): Extracted {
  const changed = Object.entries(columns).filter(([, respellings]) => respellings.size > 0);
  if (changed.length === 0) return table;
  const rows = table.rows.map((row) => {
    const cells = changed.map(([column, respellings]) => {
      const label = row[column];
      return [
        column,
        typeof label === 'string' ? (respellings.get(label) ?? label) : label,
      ] as const;
    });
    return { ...row, ...Object.fromEntries(cells) };
  });
  return { ...table, rows };
}
