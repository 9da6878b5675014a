import { withoutNoise } from '../../solver/core/format.ts';

export type Measure = 'weight' | 'volume' | 'length';

export interface Unit {
  readonly symbol: string;
  readonly kind: Measure | 'money';
  /** In kilograms, litres or millimetres. Currencies have none, and are never converted. */
  readonly size?: number;
}

type Entry = readonly [symbol: string, size: number | undefined, ...spellings: string[]];

const ENTRIES: Readonly<Record<Unit['kind'], readonly Entry[]>> = {
  weight: [
    ['g', 0.001, 'gram', 'grams'],
    ['kg', 1, 'kgs', 'kilo', 'kilos', 'kilogram', 'kilograms'],
    ['t', 1000, 'mt', 'tonne', 'tonnes', 'ton', 'tons'],
    ['oz', 0.028349523125, 'ounces'],
    ['lb', 0.45359237, 'lbs', 'pounds'],
  ],
  volume: [
    ['ml', 0.001, 'cm3'],
    ['l', 1, 'dm3', 'ltr', 'litre', 'litres', 'liter', 'liters'],
    ['ft³', 28.316846592, 'ft3', 'cuft', 'cft'],
    ['m³', 1000, 'm3', 'cbm'],
  ],
  length: [
    ['mm', 1, 'millimetres', 'millimeters'],
    ['cm', 10, 'centimetres', 'centimeters'],
    ['m', 1000, 'metre', 'metres', 'meter', 'meters', 'ldm'],
    ['in', 25.4, 'inch', 'inches', '"'],
    ['ft', 304.8, 'foot', 'feet'],
  ],
  money: [
    ['€', undefined, 'eur', 'euro', 'euros'],
    ['$', undefined, 'usd', 'us$'],
    ['£', undefined, 'gbp'],
    ['¥', undefined, 'jpy'],
    ['₹', undefined, 'inr'],
    ['zł', undefined, 'pln'],
    ['R$', undefined, 'brl'],
    ...'kr CHF SEK NOK DKK CZK HUF RON CAD AUD NZD SGD HKD CNY MXN ZAR AED'
      .split(' ')
      .map((code): Entry => [code, undefined]),
  ],
};

const BY_SPELLING = new Map<string, Unit>();
for (const kind of ['weight', 'volume', 'length', 'money'] as const) {
  for (const [symbol, size, ...spellings] of ENTRIES[kind]) {
    const unit = { symbol, kind, size };
    for (const spelling of [symbol, ...spellings]) BY_SPELLING.set(spellingKey(spelling), unit);
  }
}

function spellingKey(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s.^]/g, '');
}

export function findUnit(text: string): Unit | undefined {
  return BY_SPELLING.get(spellingKey(text));
}

/** Undefined if the one cannot be stated in the other. */
export function convert(value: number, from: Unit, to: Unit): number | undefined {
  if (from === to) return value;
  if (from.kind !== to.kind || !from.size || !to.size) return undefined;
  return withoutNoise((value * from.size) / to.size);
}
