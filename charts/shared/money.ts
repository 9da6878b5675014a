import type { NumberFormat } from '../../solver/core/format.ts';

/** An average is not a price, so it is cut to cents; or to two digits, where that is finer. */
export function averageMoney(format: NumberFormat, currency?: string): (amount: number) => string {
  return (amount) => {
    const rounded = Math.abs(amount) < 0.1 ? amount.toPrecision(2) : amount.toFixed(2);
    return format.money(Number(rounded), currency);
  };
}

/** An average of thousands needs no cents. */
export function roundMoney(format: NumberFormat, currency?: string): (amount: number) => string {
  return (amount) => {
    const rounded = amount < 1 ? amount.toPrecision(4) : amount.toFixed(amount < 1000 ? 2 : 0);
    return format.money(Number(rounded), currency);
  };
}
