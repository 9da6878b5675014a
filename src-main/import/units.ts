import { withoutNoise } from '../../solver/core/format.ts';

export const MEASURES = ['weight', 'volume', 'length'] as const;
export type Measure = (typeof MEASURES)[number];

export interface Unit {
  readonly symbol: string;
  readonly kind: Measure | 'money' | 'count' | 'power' | 'time';
  /** In kilograms, litres, millimetres, kilowatts or seconds. Currencies have none, and are never converted. */
  readonly size?: number;
}

type Entry = readonly [symbol: string, size: number | undefined, ...spellings: string[]];

const ENTRIES: Readonly<Record<Measure | 'money', readonly Entry[]>> = {
  weight: [
    ['g', 0.001, 'gram', 'grams'],
    ['kg', 1, 'kgs', 'kilo', 'kilos', 'kilogram', 'kilograms'],
    ['t', 1000, 'mt', 'tonne', 'tonnes', 'metric ton', 'metric tons'],
    ['ton', 1000, 'tons'],
    ['short ton', 907.18474, 'short tons', 'us ton', 'us tons'],
    ['long ton', 1016.0469088, 'long tons'],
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
    ['¥', undefined, 'jpy', '円'],
    ['₹', undefined, 'inr'],
    ['zł', undefined, 'pln'],
    ['R$', undefined, 'brl'],
    ['CHF', undefined, 'sfr'],
    ['CZK', undefined, 'kč'],
    ['CAD', undefined, 'c$', 'ca$'],
    ['AUD', undefined, 'a$', 'au$'],
    ['CNY', undefined, 'rmb', 'cn¥', '元'],
    ['₩', undefined, 'krw'],
    ['₺', undefined],
    ['₽', undefined],
    ...'kr Rs SEK NOK DKK HUF RON NZD SGD HKD MXN ZAR AED'
      .split(' ')
      .map((code): Entry => [code, undefined]),
  ],
};

const BY_SPELLING = new Map<string, Unit>();
for (const kind of [...MEASURES, 'money'] as const) {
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

const COUNTS: readonly (readonly [Unit, RegExp])[] = Object.entries({
  pallets: /^(pallets?|pal|plts?|paletten?)$/,
  cartons: /^cartons?$/,
  parcels: /^parcels?$/,
  containers: /^containers?$/,
  truckloads: /^(truckloads?|trucks?|ftl)$/,
  TEU: /^teus?$/,
}).map(([symbol, spellings]) => [{ symbol, kind: 'count' }, spellings]);

/** Apart from the others, because to packing a pallet is a thing to be packed, and no unit. */
export function findCountUnit(text: string): Unit | undefined {
  return COUNTS.find(([, spellings]) => spellings.test(spellingKey(text)))?.[0];
}

const POWERS_AND_TIMES: readonly (readonly [Unit, RegExp])[] = [
  [{ symbol: 'kW', kind: 'power', size: 1 }, /^kw$/],
  [{ symbol: 'MW', kind: 'power', size: 1e3 }, /^mw$/],
  [{ symbol: 'GW', kind: 'power', size: 1e6 }, /^gw$/],
  [{ symbol: 's', kind: 'time', size: 1 }, /^(s|secs?|seconds?|sekunden)$/],
  [{ symbol: 'min', kind: 'time', size: 60 }, /^(mins?|minutes?|minuten)$/],
  [{ symbol: 'h', kind: 'time', size: 3600 }, /^(h|hrs?|hours?|std|stunden)$/],
];

/** Apart from the others, because in most tables "min" is the least of something. */
export function findUnitOfKind(kind: 'power' | 'time', text: string): Unit | undefined {
  return POWERS_AND_TIMES.find(
    ([unit, spellings]) => unit.kind === kind && spellings.test(spellingKey(text)),
  )?.[0];
}

/** The unit that a study's amounts are in. */
export function unitWithSymbol(symbol: string): Unit | undefined {
  const rare = POWERS_AND_TIMES.find(([unit]) => unit.symbol === symbol)?.[0];
  return findUnit(symbol) ?? findCountUnit(symbol) ?? rare;
}

/** A bare "ton" is a tonne among metric units, but any of three weights among the others. */
export function isDoubtfulTon(one: Unit, other: Unit): boolean {
  const symbols = [one.symbol, other.symbol];
  const imperial = ['lb', 'oz', 'short ton', 'long ton'];
  return symbols.includes('ton') && symbols.some((symbol) => imperial.includes(symbol));
}

/** Undefined if the one cannot be stated in the other. */
export function convert(value: number, from: Unit, to: Unit): number | undefined {
  if (from === to) return value;
  if (from.kind !== to.kind || !from.size || !to.size) return undefined;
  return withoutNoise((value * from.size) / to.size);
}
