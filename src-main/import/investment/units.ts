/** Power comes in kW, MW and GW, and one file may well price it in two of them. */
import { withoutNoise } from '../../../solver/core/format.ts';
import { named } from '../../../solver/core/table.ts';
import type { Row } from '../../../solver/core/table.ts';
import type { Extracted } from '../extract.ts';
import { parseHeader } from '../headers.ts';
import type { Header } from '../headers.ts';
import { splitAtPer } from '../network/basis.ts';
import type { Findings } from '../problems.ts';
import { titleOf } from '../sheet.ts';
import { convert, findUnit, findUnitOfKind } from '../units.ts';
import type { CommonUnits } from '../values.ts';

const BRACKETED = /^(.*?)\s*[([]\s*(?:in\s+)?([^)\]]*)[)\]]$/;
/** "Existing MW", "Build cost €/kW" and "cost_per_mwh". */
const TRAILING =
  /^(.+?)[\s_]+(?:in[\s_]+)?((?:(?:\p{Sc}|[a-z]{3})?[\s_]*(?:\/|per[\s_])\s*)?[kmg]wh?\b.*)$/iu;
/** Build costs are for a year, and operating costs for an hour, whether the header says so or not. */
const FOR_ITS_TIME = /^(?:([kmg]w)h?)?[\s·.*-]*(?:years?|yr|y|a|annum|jahr|h|hour)?$/i;
const ENERGY = /^([kmg]w)h\b/i;
const SERIES_UNIT = /^(.+?)[\s_]*(?:[([]\s*([kmg]w|%|p\.?u\.?)\s*[)\]]|(%))$/i;

/** The header read again, for a unit of power or a price for one. */
export function withPower(header: Header): Header {
  const [, name, stated] = BRACKETED.exec(header.text) ?? TRAILING.exec(header.text) ?? [];
  if (stated === undefined) return header;
  const [first, ...divisors] = splitAtPer(stated);
  const { words, unit: inName } = parseHeader(name, header.index);
  const power = findUnitOfKind('power', first);
  if (power && divisors.length === 0) return { ...header, words, unit: power, remark: undefined };
  if (divisors.length === 0) return header;

  const unit = findUnit(first) ?? inName;
  const price = { ...header, words, unit, remark: unit || !first ? undefined : first };
  const matches = divisors.map((divisor) => FOR_ITS_TIME.exec(divisor));
  // A penalty is for whatever its policy counts, such as a tonne of CO2.
  if (matches.includes(null))
    return words.includes('penalty') ? price : { ...price, basis: { text: divisors.join('/') } };
  const per = findUnitOfKind('power', matches.find((match) => match?.[1])?.[1] ?? '');
  return per ? { ...price, basis: { text: per.symbol, unit: per, amount: 1 } } : price;
}

/** A series called "North (GW)" or "Wind (%)" is the series "North" or "Wind", and is converted. So are limits on energy. */
export function inCommonPower(
  tables: readonly Extracted[],
  units: CommonUnits,
  findings: Findings,
): Extracted[] {
  const asked = new Set(
    tables.flatMap(({ rows, schema }) =>
      isProfiles(schema) ? [] : rows.map((row) => row.profile),
    ),
  );
  return tables.map((table) => {
    if (table.schema.name === 'policies') return withLimitsConverted(table, units, findings);
    if (!isProfiles(table.schema)) return table;
    const note = (text: string): void => findings.note(`${titleOf(table.sheet)}: ${text}`);
    const bySeries = Map.groupBy(table.rows, ({ series }) => series);
    const changes = new Map(
      [...bySeries].map(([series, rows]) => [series, changeFor(String(series), rows, units, note)]),
    );
    const rows = table.rows.map((row) => {
      const change = changes.get(row.series);
      if (!change) return row;
      const value =
        typeof row.value === 'number' ? withoutNoise(row.value * change.factor) : row.value;
      return { ...row, series: asked.has(row.series) ? row.series : change.name, value };
    });
    return { ...table, rows };
  });
}

/** A limit is in whatever its policy counts. It is converted only where that is energy. */
function withLimitsConverted(table: Extracted, units: CommonUnits, findings: Findings): Extracted {
  const source = table.sources.get(named(table.schema.columns, 'limit'));
  const stated = table.headers.find(({ index }) => index === source)?.remark ?? '';
  const unit = findUnitOfKind('power', ENERGY.exec(stated)?.[1] ?? '');
  if (!unit) return table;
  const common = units.commonOr('measure', unit);
  if (unit !== common)
    findings.note(`${titleOf(table.sheet)}: converted ${unit.symbol}h to ${common.symbol}h.`);
  const rows = table.rows.map((row) =>
    typeof row.limit === 'number'
      ? { ...row, limit: convert(row.limit, unit, common) ?? row.limit }
      : row,
  );
  return { ...table, rows };
}

export function isProfiles({ name }: { readonly name: string }): boolean {
  return name === 'profiles';
}

function changeFor(
  series: string,
  rows: readonly Row[],
  units: CommonUnits,
  note: (text: string) => void,
): { name: string; factor: number } | undefined {
  const [, name, bracketed, sign] = SERIES_UNIT.exec(series) ?? [];
  if (name === undefined) return undefined;
  const power = findUnitOfKind('power', bracketed ?? '');
  if (power) {
    const common = units.commonOr('measure', power);
    const factor = convert(1, power, common) ?? 1;
    if (factor !== 1) note(`converted "${series}" to ${common.symbol}.`);
    return { name, factor };
  }
  // Cells that have the sign themselves are fractions by now.
  const isInPercent = (bracketed ?? sign) === '%' && rows.some(({ value }) => Number(value) > 1.1);
  return { name, factor: isInPercent ? 0.01 : 1 };
}
