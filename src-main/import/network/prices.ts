/** A cost for one unit is right only in the unit of the quantities, and in their period. */
import { withoutNoise } from '../../../solver/core/format.ts';
import type { Setting } from '../../../solver/core/model.ts';
import type { Selection } from '../extract.ts';
import { problemAt } from '../problems.ts';
import type { Findings } from '../problems.ts';
import { textOf } from '../sheet.ts';
import type { RawCell } from '../sheet.ts';
import { convert, isDoubtfulTon } from '../units.ts';
import type { CommonUnits, Reading } from '../values.ts';
import { parseBasis, splitAtPer } from './basis.ts';
import type { Basis } from './basis.ts';
import { isPricePerQuantity } from './tables.ts';

/** A cell such as "12 €/t" taken apart. */
export interface PriceCell {
  readonly cell: RawCell | undefined;
  readonly basis?: Basis;
}

export function splitPrice(cell: RawCell | undefined): PriceCell {
  if (!cell || typeof cell === 'number') return { cell };
  const [price, ...divisors] = splitAtPer(textOf(cell));
  const per = divisors.join('/');
  if (!/\d/.test(price) || !/\p{L}/u.test(per)) return { cell };
  return {
    cell: typeof cell === 'string' ? price : { ...cell, text: price },
    basis: parseBasis(per),
  };
}

/** What to multiply a price by, or why it cannot be used. All quantities must have been read. */
export function priceFactor(
  basis: Basis | undefined,
  units: CommonUnits,
  note: (text: string) => void,
): Reading {
  if (!basis) {
    const met = units.metIn('measure');
    if (met.length < 2) return { value: 1 };
    return {
      fault:
        `Quantities are in ${met.join(' and ')}, so it is not clear what this cost is for. ` +
        `Add "per ${met[0]}" or "per ${met[1]}" to its heading.`,
    };
  }
  if (!('unit' in basis)) {
    return { fault: `This is a cost per ${basis.text}, but it must be for one unit of the goods.` };
  }
  const common = units.commonOr('measure', basis.unit);
  const ratio = isDoubtfulTon(common, basis.unit) ? undefined : convert(1, common, basis.unit);
  if (ratio === undefined) {
    return {
      fault: `This is a cost per ${basis.text}, but quantities are in ${common.symbol}. Use one of the two.`,
    };
  }
  const factor = withoutNoise(ratio / basis.amount);
  if (factor !== 1)
    note(`converted costs per ${basis.text} to costs per ${common.symbol} (× ${factor}).`);
  return { value: factor };
}

/** A rate that is typed in has no heading to say what it is for. */
export function noteRateBasis(
  settings: readonly Setting[],
  units: CommonUnits,
  findings: Findings,
): void {
  const [common, ...others] = units.metIn('measure');
  if (others.length === 0 || !settings.some((setting) => isPricePerQuantity(setting))) return;
  findings.note(
    `All quantities are now in ${common}, so a rate that you set is for one ${common}.`,
  );
}

/** A week's demand against a year's rent would close nearly every hub. */
export function checkBases(tables: readonly Selection[], findings: Findings): void {
  const totals = tables.flatMap((table) =>
    [...table.sources].flatMap(([column, source]) => {
      const header = table.headers.find(({ index }) => index === source);
      const isTotal = column.dimension && !isPricePerQuantity(column, table.schema);
      return header && isTotal ? [{ table, column, header }] : [];
    }),
  );
  const first = totals.find(({ header }) => header.period)?.header;
  for (const { table, column, header } of totals) {
    const refuse = (cause: string): void =>
      findings.refuse(problemAt(table, { column: header.index }, cause));
    if (header.basis && 'unit' in header.basis) {
      refuse(`This is per ${header.basis.text}, but the ${column.name} must be a total.`);
    } else if (header.period && first && header.period !== first.period) {
      refuse(
        `This is for a ${header.period}, but "${first.text}" is for a ${first.period}. State both for the same period.`,
      );
    }
  }
}
