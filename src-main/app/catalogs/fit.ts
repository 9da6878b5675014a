/** What a study's bins would be with types from a catalog, or why they cannot be. */
import type { Input, Model } from '../../../solver/core/model.ts';
import { describeInputProblem } from '../../../solver/core/problems.ts';
import { tableWithResources } from '../../../solver/core/resources.ts';
import { textAt } from '../../../solver/core/table.ts';
import type { Row } from '../../../solver/core/table.ts';
import { validateInput } from '../../../solver/core/validate.ts';
import { listSome } from '../../import/problems.ts';
import type { Catalog } from '../../store/catalogs.ts';
import { capacitiesOf, conversionBetween, described, likeliestFor, restated } from './measures.ts';
import type { Capacity, Transfer } from './measures.ts';
import { BINS, binsTableOf, hasPlaceholderCost, priced } from './table.ts';

export interface CatalogChoice {
  /** The names of the types to take. Without it, all of them. */
  readonly types?: readonly string[];
  /**
   * For each of the study's resources, the name of the catalog's measure, or '' for no limit.
   * Those that are null or left out are matched by their names and units.
   */
  readonly measures?: readonly (string | null)[];
  /** Whether the study's own types stay, but for those of the same name. */
  readonly keep?: boolean;
}

export interface Fit {
  /** As in the choice, with null where nothing matches. */
  readonly measures: readonly (string | null)[];
  /** Why the catalog cannot be used so. */
  readonly refusals: readonly string[];
  readonly notes: readonly string[];
  /** What will need mending in the study's other tables. */
  readonly warnings: readonly string[];
  /** The study's new bins, if there are no refusals. */
  readonly rows: readonly Row[];
}

export const PLACEHOLDER_NOTE = 'Placeholder costs:';
const MOST_REFUSALS = 5;

export function fitCatalog(
  catalog: Catalog,
  model: Model,
  study: Input,
  choice: CatalogChoice,
): Fit {
  const table = tableWithResources(binsTableOf(model), study.resources ?? []);
  const { measures, transfers, refusals, notes } = matchMeasures(catalog, study, choice);
  const chosen = catalog.rows.filter((row) => choice.types?.includes(textAt(row, 'type')) ?? true);
  if (chosen.length === 0) refusals.push('Choose at least one bin type.');

  const money = conversionBetween(
    { name: 'cost', unit: catalog.units.money },
    { name: 'cost', unit: study.units.money },
  );
  if ('refusal' in money) refusals.push(`${money.refusal} Currencies are never converted.`);
  else if (money.note && !chosen.every(hasPlaceholderCost)) notes.push(money.note);
  if (refusals.length > 0) return { measures, refusals, notes: [], warnings: [], rows: [] };

  const taken = chosen.map((row) => restated(priced(row), table, transfers));
  const names = new Set(taken.map(({ type }) => type));
  const own = choice.keep ? (study.tables[BINS] ?? []).filter(({ type }) => !names.has(type)) : [];
  const rows = [...own, ...taken];
  const verdict = judge(model, study, rows, own.length);
  return { measures, ...verdict, notes: [...placeholderNotes(catalog, chosen), ...notes], rows };
}

function matchMeasures(
  catalog: Catalog,
  study: Input,
  choice: CatalogChoice,
): { measures: (string | null)[]; transfers: Transfer[]; refusals: string[]; notes: string[] } {
  const [offered, needed] = [capacitiesOf(catalog), capacitiesOf(study)];
  const measures = needed.map(
    (to, at) => choice.measures?.[at] ?? likeliestFor(to, needed, offered)?.name ?? null,
  );
  const transfers: Transfer[] = [];
  const refusals: string[] = [];
  const notes: string[] = [];
  for (const [at, to] of needed.entries()) {
    const from = offered.find(({ name }) => name === measures[at]);
    const conversion = from && conversionBetween(from, to);
    if (measures[at] === '' && at > 0)
      notes.push(`The catalog's types have no limit on ${to.name}.`);
    else if (!from || !conversion) refusals.push(unmatched(to, offered));
    else if ('refusal' in conversion) refusals.push(conversion.refusal);
    else {
      transfers.push({ from, to, apply: conversion.apply });
      if (conversion.note) notes.push(conversion.note);
    }
  }
  const spare = offered.filter(({ name }) => !measures.includes(name)).map(({ name }) => name);
  if (spare.length > 0) {
    notes.push(
      `The study has no measure of ${spare.join(' or ')}, so plans can exceed the catalog's.`,
    );
  }
  return { measures, transfers, refusals, notes };
}

function unmatched(wanted: Capacity, offered: readonly Capacity[]): string {
  const list = offered.map(described).join(', ');
  return `The study's bins are limited by ${described(wanted)}, but the catalog has: ${list}. Choose what stands for it, or add it to the catalog.`;
}

/** A fault in a row from the catalog is a refusal. Any other new one is the study's to mend. */
function judge(
  model: Model,
  study: Input,
  rows: readonly Row[],
  firstTaken: number,
): Pick<Fit, 'refusals' | 'warnings'> {
  const known = new Set(validateInput(model, study).map(describeInputProblem));
  const refusals: string[] = [];
  const others: string[] = [];
  const input = { ...study, tables: { ...study.tables, [BINS]: rows } };
  for (const problem of validateInput(model, input)) {
    const { table, row = -1, cause } = problem;
    const text = describeInputProblem(problem);
    if (table === BINS && row >= firstTaken) {
      refusals.push(`${textAt(rows[row], 'type') || 'A type without a name'}: ${cause}`);
    } else if (!known.has(text)) others.push(text);
  }
  const more = others.length > 1 ? ` There are ${others.length - 1} more such problems.` : '';
  return {
    refusals: refusals.slice(0, MOST_REFUSALS),
    warnings: others.slice(0, 1).map((first) => `You will have to mend ${first}${more}`),
  };
}

function placeholderNotes({ name }: Catalog, chosen: readonly Row[]): string[] {
  const types = chosen.filter(hasPlaceholderCost).map((row) => textAt(row, 'type'));
  if (types.length === 0) return [];
  return [
    `${PLACEHOLDER_NOTE} the catalog "${name}" had only invented costs for ${listSome(types)}. Enter your own before you act on a plan.`,
  ];
}
