import type { Result, Status } from './result.ts';
import { unitOf } from './table.ts';
import type { Cell, Field, Units } from './table.ts';

export const STATUS_LABELS: Readonly<Record<Status, string>> = {
  optimal: 'Proved optimal',
  feasible: 'Complete plan',
  partial: 'Partial plan',
  infeasible: 'No plan exists',
  unknown: 'No plan found',
};

/** For wherever the status stands without the guarantee, which would otherwise name its scope. */
export function describeStatus({
  status,
  scope,
  estimate,
}: Pick<Result, 'status' | 'scope' | 'estimate'>): string {
  if (estimate && status === 'feasible') return 'Estimate';
  if (scope && status === 'optimal') return `Best ${scope}`;
  if (scope && status === 'infeasible') return `No plan ${scope}`;
  return STATUS_LABELS[status];
}

export function nameOfTotal({
  estimate,
  criterion,
}: Pick<Result, 'estimate' | 'criterion'>): string {
  return criterion ?? (estimate ? 'Estimated total cost' : 'Total cost');
}

/** A limit of 1e30 is not written out in full. */
const HUGE = 1e18;

/** Numbers as the user writes them. Without a locale, the system's is used. */
export class NumberFormat {
  readonly #plain: Intl.NumberFormat;
  readonly #cents: Intl.NumberFormat;
  readonly #wholeCents: Intl.NumberFormat;
  readonly #percent: Intl.NumberFormat;
  readonly #gap: Intl.NumberFormat;
  readonly #scientific: Intl.NumberFormat;

  constructor(locale?: string) {
    this.#plain = new Intl.NumberFormat(locale, { maximumFractionDigits: 9 });
    this.#cents = new Intl.NumberFormat(locale, {
      minimumFractionDigits: 2,
      maximumFractionDigits: 9,
    });
    this.#wholeCents = new Intl.NumberFormat(locale, {
      minimumFractionDigits: 2,
      maximumFractionDigits: 2,
    });
    this.#percent = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 1 });
    this.#gap = new Intl.NumberFormat(locale, { style: 'percent', maximumSignificantDigits: 2 });
    this.#scientific = new Intl.NumberFormat(locale, {
      notation: 'scientific',
      maximumSignificantDigits: 4,
    });
  }

  number(value: number, unit?: string): string {
    const style = Math.abs(value) >= HUGE ? this.#scientific : this.#plain;
    return withUnit(style.format(withoutNoise(value)), unit);
  }

  /** For a number of any size: cut to some digits, but never in its whole part, and never to zero. */
  rounded(value: number, digits = 6): string {
    const size = Math.abs(value);
    if (size >= 1e15 || (size > 0 && size < 1e-5)) return this.#scientific.format(value);
    return this.number(
      size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)),
    );
  }

  /** A price keeps all of its digits. An average, whose digits do not end, is cut to cents, or to four digits. */
  money(value: number, currency?: string): string {
    const amount = withoutNoise(value);
    if (Number.isInteger(amount)) return this.number(amount, currency);
    const isSmall = Math.abs(amount) < 1;
    const isPrice = Number(amount.toPrecision(isSmall ? 12 : 6)) === amount;
    if (isSmall && !isPrice)
      return withUnit(this.#cents.format(Number(amount.toPrecision(4))), currency);
    return withUnit((isPrice ? this.#cents : this.#wholeCents).format(amount), currency);
  }

  /** Reads 100% only when it is, and one chance in a million does not read as none. */
  percent(fraction: number): string {
    if (fraction > 1e-9 && fraction < 0.0005) return this.#gap.format(fraction);
    return this.#percent.format(fraction < 1 ? Math.min(fraction, 0.999) : fraction);
  }

  /** Rounded up to two digits, so that "at most" stays true and no open gap reads as 0%. */
  gap(fraction: number): string {
    if (fraction <= 0) return this.#gap.format(0);
    const step = 10 ** (Math.floor(Math.log10(fraction)) - 1);
    return this.#gap.format(Math.ceil(fraction / step - 1e-9) * step);
  }

  /** "1 bin", "1,200 bins". */
  count(value: number, noun: string): string {
    return `${this.number(value)} ${noun}${value === 1 ? '' : 's'}`;
  }

  cell(field: Field, value: Cell, units: Units = {}): string {
    if (typeof value !== 'number') return value ?? '';
    if (field.type === 'percent') return this.percent(value);
    const unit = unitOf(field, units);
    return field.dimension === 'money' ? this.money(value, unit) : this.number(value, unit);
  }
}

/** A double holds 15 decimal digits; what follows is left over from binary arithmetic. */
export function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(15));
}

/** A sum over many scenarios loses its last digits, and 99.99999999999% should read as 100%. */
export function tidied(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(12));
}

const MOST_LISTED = 8;

/** Users' names in a sentence: "A", "B" and 3 more. */
export function listed(names: readonly string[]): string {
  const quoted = names.slice(0, MOST_LISTED).map((name) => `"${name}"`);
  const more = names.length > MOST_LISTED ? [`${names.length - MOST_LISTED} more`] : [];
  return new Intl.ListFormat('en-GB').format([...quoted, ...more]);
}

function withUnit(text: string, unit: string | undefined): string {
  return unit ? `${text} ${unit}` : text;
}

/** How far a plan can be from the best one, in the planner's words. */
export function describeGuarantee(
  result: Pick<
    Result,
    'status' | 'objective' | 'bound' | 'gap' | 'units' | 'scope' | 'estimate' | 'criterion'
  >,
  format: NumberFormat,
): string {
  if (result.objective === null) return '';
  if (result.estimate) {
    const [low, high] = [result.estimate.low, result.estimate.high].map((end) =>
      format.money(end, result.units.money),
    );
    return `The cost comes from a sample. Its 95% confidence interval is ${low} to ${high}.`;
  }
  const criterion = result.criterion?.toLowerCase();
  if (result.bound === null)
    return `Nothing is proved yet about the best possible ${criterion ?? 'cost'}.`;
  if (criterion) {
    if (result.gap === 0) return `No plan can have a lower ${criterion}.`;
    return `No plan can have a ${criterion} below ${format.money(result.bound)}.`;
  }
  const service = result.status === 'partial' && 'that serves as much';
  const rivals = ['plan', result.scope, service].filter(Boolean).join(' ');
  if (result.gap === 0) return `No ${rivals} can cost less.`;
  const floor = `No ${rivals} can cost less than ${format.money(result.bound, result.units.money)}`;
  if (result.gap === null) return `${floor}.`;
  return `${floor}, so at most ${format.gap(result.gap)} could be saved.`;
}
