export function sumOf<T>(values: Iterable<T>, term: (value: T, index: number) => number): number {
  let total = 0;
  const list = Array.isArray(values) ? (values as T[]) : [...values];
  // An iterator would cost more than most terms do.
  for (let index = 0; index < list.length; index++) total += term(list[index], index);
  return total;
}

/** Unlike `Math.max(...values)`, it takes any number of values. It gives 0 when there are none. */
export function largestOf<T>(values: Iterable<T>, measure: (value: T) => number): number {
  let largest = 0;
  for (const value of values) largest = Math.max(largest, measure(value));
  return largest;
}

/** The greatest common divisor of whole numbers; 1 when all are zero. */
export function commonDivisor(values: Iterable<number>): number {
  let divisor = 0;
  for (let value of values) {
    while (value > 0) [divisor, value] = [value, divisor % value];
  }
  return divisor || 1;
}

export function indexesOf(values: { readonly length: number }): number[] {
  return Array.from({ length: values.length }, (_, index) => index);
}

/** The first index at which a rising list reaches the value, or its length. */
export function firstAtLeast(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
