import * as fc from 'fast-check';
import { packingInput } from '../../support/packing.ts';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const rarely = (arbitrary) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(null) }, { weight: 1, arbitrary });

const MOST_PIECES = 8;

function withFewPieces(items) {
  let left = MOST_PIECES;
  return items.map((item) => {
    const quantity = Math.min(item.quantity, left);
    left -= quantity;
    return { ...item, quantity };
  });
}

/** Orders small enough for brute force, with every feature of the model mixed in. */
export function smallOrders(unit = 1) {
  const item = fc.record({
    size: between(0, 14 * unit),
    quantity: between(1, 3),
    profit: rarely(between(0, 12)),
  });
  const bin = fc
    .record({
      capacity: between(5 * unit, 22 * unit),
      cost: between(0, 20),
      min: rarely(between(0, 2)),
      max: sometimes(between(0, 3)),
    })
    .map((row) => ({ ...row, max: row.max === null ? null : Math.max(row.max, row.min ?? 0) }));
  return fc
    .tuple(
      fc.noBias(fc.array(item, { minLength: 1, maxLength: 7 })),
      fc.array(bin, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(0, 0, 1, 2),
    )
    .map(([items, bins, kerf]) => packingInput(withFewPieces(items), bins, { kerf }));
}

const RESOURCES = ['weight', 'volume', 'places'];
const FILLS = [0.3, 0.5, 0.75, 0.9, 1];
const fewOf = (arbitrary, maxLength) => fc.noBias(fc.array(arbitrary, { maxLength }));
const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));

/** Small orders with further resources and rules. Each rule is on in about a third of them. */
export function smallOrdersWithRules(unit = 1) {
  const on = oneOf(true, false, false);
  const index = between(0, 20);
  const item = fc.record({
    size_volume: sometimes(between(0, 9 * unit)),
    size_places: between(0, 2),
    bin_types: sometimes(fewOf(index, 2)),
    group: oneOf(null, 'food', 'soap', 'acid'),
    together: oneOf(null, null, 'kit', 'set'),
    twin: oneOf(true, false, false),
  });
  const bin = fc.record({
    capacity_volume: fc.option(between(4 * unit, 16 * unit), { freq: 5 }),
    capacity_places: fc.option(between(0, 5), { freq: 5 }),
    max_items: sometimes(between(1, 4)),
    min_fill: sometimes(oneOf(0, ...FILLS)),
    twin: oneOf(true, false, false, false),
  });
  const override = fc.record({
    item: index,
    type: index,
    size: sometimes(between(0, 14 * unit)),
    size_volume: rarely(between(0, 9 * unit)),
    allowed: oneOf(null, null, 'yes', 'no'),
  });
  const switches = ['bin_types', 'together', 'max_items', 'min_fill', 'conflicts', 'overrides'];
  const extras = fc.record({
    resources: oneOf(1, 1, 2, 2, 3),
    on: fc.record(Object.fromEntries(switches.map((name) => [name, on]))),
    items: fc.array(item, { minLength: 7, maxLength: 7 }),
    bins: fc.array(bin, { minLength: 3, maxLength: 3 }),
    conflicts: fewOf(fc.tuple(index, index), 4),
    overrides: fewOf(override, 4),
    settings: fc.record({
      max_items: oneOf(null, null, null, null, null, 2, 3),
      min_fill: oneOf(null, null, null, null, null, 0.6),
      max_bins: rarely(between(1, 4)),
      separate_groups: oneOf('no', 'no', 'no', 'yes'),
      even_loads: oneOf('no', 'no', 'no', 'yes'),
    }),
  });
  return fc.tuple(smallOrders(unit), extras).map(([input, chosen]) => withRules(input, chosen));
}

function withRules({ tables, settings, units }, extras) {
  const { on } = extras;
  const bins = withTwins(tables.bins, extras.bins, (extra) => ({
    max_items: on.max_items ? extra.max_items : null,
    min_fill: on.min_fill ? extra.min_fill : null,
  }));
  const types = bins.map((row) => row.type);
  const items = withTwins(tables.items, extras.items, (extra, row) => ({
    bin_types: (on.bin_types && extra.bin_types?.map((at) => pick(types, at)).join(', ')) || null,
    // A set may not mix optional and compulsory pieces.
    together: on.together && extra.together ? `${extra.together} ${row.profit === null}` : null,
  }));
  const ids = items.map((row) => row.item);
  const names = [...items.flatMap((row) => row.group ?? []), ...ids];
  const conflicts = extras.conflicts.map(([a, b]) => ({
    group: pick(names, a),
    other: pick(names, b),
  }));
  const overrides = extras.overrides.map((row) => ({
    ...row,
    item: pick(ids, row.item),
    type: pick(types, row.type),
  }));
  const distinct = new Map(overrides.map((row) => [row.item + row.type, row]));
  const committed = bins.reduce((total, row) => total + (row.min ?? 0), 0);
  const { max_bins } = extras.settings;
  return {
    tables: {
      items,
      bins,
      conflicts: on.conflicts ? conflicts : [],
      overrides: on.overrides ? [...distinct.values()] : [],
    },
    settings: {
      ...settings,
      ...extras.settings,
      max_bins: max_bins && Math.max(max_bins, committed),
    },
    units,
    resources: RESOURCES.slice(0, extras.resources).map((name) => ({ name })),
  };
}

/** A twin has the shape of the row before it, so that there is something to merge. */
function withTwins(rows, extras, switched) {
  const result = [];
  rows.forEach((row, at) => {
    const { twin, ...extra } = extras[at];
    const original = twin ? result.at(-1) : undefined;
    const { item, quantity, profit, type, min, max } = row;
    const own = item ? { item, quantity, profit, together: null } : { type, min, max };
    result.push(original ? { ...original, ...own } : { ...row, ...extra, ...switched(extra, row) });
  });
  return result;
}

function pick(values, index) {
  return values[index % values.length];
}
