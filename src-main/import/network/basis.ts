/** What a number is "per": the t of "Cost (€/t)", or the year of "Annual demand". */
import { parseHeader, wordsOf } from '../headers.ts';
import type { Header } from '../headers.ts';
import { findCountUnit, findUnit } from '../units.ts';
import type { Unit } from '../units.ts';

/** Without a unit, it is something that we do not know, such as the km of "€/km". */
export type Basis =
  | { readonly text: string; readonly unit: Unit; readonly amount: number }
  | { readonly text: string };

const PERIODS: Readonly<Record<string, RegExp>> = {
  year: /^(years?|yr|y|a|pa|annum|annual|yearly|jahr)$/,
  quarter: /^(quarter|quarterly)$/,
  month: /^(months?|mo|monthly|monat)$/,
  week: /^(weeks?|wk|weekly|woche)$/,
  day: /^(days?|d|daily|tag)$/,
};
const PER = /\s*\/\s*|(?:^|[\s_]+)(?:per|pro|je)[\s_]+/i;
const ANY_UNIT = /^(units?|pieces?|pcs?|each|ea|items?|stuck)$/;
const PLAIN_WORDS = /^(volume|weight)$/;

function periodCalled(word: string): string | undefined {
  return Object.keys(PERIODS).find((period) => PERIODS[period].test(word));
}

function anyUnit(text: string): Unit | undefined {
  return findUnit(text) ?? findCountUnit(text);
}

/** Undefined for "unit" and the like, which stand for whatever the quantities are counted in. */
export function parseBasis(text: string): Basis | undefined {
  const [, amount = '1', name] = /^(?:([1-9]\d*)\s*)?(.*)$/s.exec(text) ?? [];
  if (text === '' || ANY_UNIT.test(wordsOf(text).join(''))) return undefined;
  const unit = anyUnit(name);
  return unit && unit.kind !== 'money' ? { text, unit, amount: Number(amount) } : { text };
}

/** "12 €/t" is "12 €" and "t". */
export function splitAtPer(text: string): string[] {
  return text.split(PER).map((part) => part.trim());
}

/** The header read again as a network's, where units may be counts and may have a basis. */
export function withBasis(header: Header): Header {
  const title = header.text.replaceAll('（', '(').replaceAll('）', ')');
  const brackets = [...title.matchAll(/[([]([^)\]]*)[)\]]/g)].map(([, inner]) => inner);
  const outside = title.replace(/[([][^)\]]*[)\]]/g, ' ');
  const [[name, ...afterName], ...inBrackets] = [outside, ...brackets].map(splitAtPer);
  const divisors = [...afterName, ...inBrackets.flatMap((parts) => parts.slice(1))];
  const remarks = inBrackets.map(([first]) => first.replace(/^in\s+/i, '')).filter(Boolean);

  const plain = parseHeader(name, header.index);
  const isPeriod = (word: string): boolean => word.length > 2 && Boolean(periodCalled(word));
  const words = plain.words.filter((word) => !isPeriod(word));
  const counted = plain.unit ? undefined : findCountUnit(words.at(-1) ?? '');
  if (counted) words.splice(words.at(-2) === 'in' ? -2 : -1);
  const unit = remarks.map(anyUnit).find(Boolean) ?? plain.unit ?? counted;
  const periodIn = (text: string): string | undefined => periodCalled(wordsOf(text).join(''));
  const [period] = [...divisors, ...remarks, ...plain.words.filter(isPeriod)].flatMap(
    (text) => periodIn(text) ?? [],
  );
  return {
    ...header,
    words: words.length > 0 ? words.map(asQuantity) : impliedWords(unit),
    unit,
    remark: unit ? undefined : remarks.find((text) => !periodIn(text) && parseBasis(text)),
    basis: parseBasis(divisors.filter((text) => !periodIn(text)).join('/')),
    period,
  };
}

/** A planner's "volume" is whatever is shipped, in tonnes as well. */
function asQuantity(word: string): string {
  return PLAIN_WORDS.test(word) ? 'quantity' : word;
}

/** A header may be a unit alone, as "€/t" and "Pallets" are. */
function impliedWords(unit: Unit | undefined): string[] {
  if (!unit) return [];
  return [unit.kind === 'money' ? 'cost' : 'quantity'];
}

/** The basis of a rate, whose kilometre goes without saying: t in "€/t/km" and in "€/tkm". */
export function withoutKilometre(basis: Basis | undefined): Basis | undefined {
  return basis && parseBasis(basis.text.replace(/^km\/|[\s/·*-]*(km|kilomet(re|er))$/i, ''));
}

/** For a row of units below the headers, such as "t/year", "€/t" and "°". */
export function isNetworkUnit(text: string): boolean {
  return /^(°|deg|degrees)$/.test(text) || anyUnit(splitAtPer(text)[0]) !== undefined;
}
