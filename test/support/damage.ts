/** Files and cells as they arrive after a bad copy, a cut-off download or a slip at the keyboard. */
const ODD_WORDS = [
  '',
  '0',
  '-1',
  '0.5',
  '1e9',
  '1e999',
  '99999999999',
  'NaN',
  'x',
  '*',
  '"',
  "'MARKER'",
  '__proto__',
  'constructor',
  '½',
  '\0',
];

const pick = (random, values) => values[random.integer(0, values.length - 1)];

function damageOnce(random, parts, odd) {
  const at = random.integer(0, Math.max(0, parts.length - 1));
  const other = pick(random, parts);
  const ways = [
    () => parts.slice(0, at),
    () => parts.toSpliced(at, 1),
    () => parts.toSpliced(at, 0, other),
    () => parts.toSpliced(at, 1, other),
    () => parts.toSpliced(at, 1, pick(random, odd)),
    () => parts.toSpliced(at, 1, pick(random, odd)),
  ];
  return pick(random, ways)();
}

/** One to three faults, each in a line, a word or a character. */
export function damageText(random, text, odd = ODD_WORDS) {
  let damaged = text;
  for (let faults = random.integer(1, 3); faults > 0; faults--) {
    const unit = pick(random, [
      /(?<=\n)/,
      /(?<=\s)(?=\S)|(?<=\S)(?=\s)/,
      /(?<=\s)(?=\S)|(?<=\S)(?=\s)/,
      '',
    ]);
    damaged = damageOnce(random, damaged.split(unit), odd).join('');
  }
  return damaged;
}

export function damageBytes(random, bytes) {
  return Buffer.from(damageOnce(random, [...bytes], [0, 1, 127, 255]));
}

const ODD_VALUES = [
  null,
  -1,
  0,
  0.5,
  1e300,
  '',
  'x',
  '__proto__',
  true,
  [],
  {},
  [[]],
  [{}],
  undefined,
];

/** A copy with one value, at any depth, removed or replaced. */
export function damageJson(random, json) {
  const copy = structuredClone(json);
  const placesIn = (holder) =>
    Object.entries(holder).flatMap(([key, value]) => [
      [holder, key],
      ...(value && typeof value === 'object' ? placesIn(value) : []),
    ]);
  const [holder, key] = pick(random, placesIn(copy));
  holder[key] = pick(random, ODD_VALUES);
  return copy;
}
