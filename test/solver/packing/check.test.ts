import { describe, expect, it } from 'vitest';
import { packing } from '../../../solver/packing/model.ts';
import { packingInput, withVolume } from '../../support/packing.ts';

const input = packingInput(
  [
    { item: 'A', size: 0.4, quantity: 2 },
    { item: 'B', size: 0.1, profit: 0.7 },
  ],
  [{ type: 'box', capacity: 0.9, cost: 1.1, min: 1, max: 2 }],
  { kerf: 0.1 },
);

const box = (bin) => ({ bin, type: 'box', cost: 1.1 });
const put = (bin, item, quantity) => ({ bin, item, quantity });
const sound = {
  bins: [box('1'), box('2')],
  assignments: [put('1', 'A', 2), put('2', 'B', 1)],
  unpacked: [],
};

const check = (changes) => packing.check(packing.prepare(input).problem, { ...sound, ...changes });

describe('the checker', () => {
  it('passes a sound plan, and adds its decimals exactly', () => {
    expect(check({})).toMatchObject({
      violations: [],
      objective: 1.5,
      complete: true,
      figures: { binsUsed: 2, fill: 0.5, binCost: 2.2, profit: 0.7, piecesPacked: 3 },
    });
  });

  it('calls a plan incomplete only for compulsory pieces', () => {
    const without = (item, assignments) =>
      check({ assignments, unpacked: [{ item, quantity: 1, reason: 'why' }] });
    expect(without('B', [put('1', 'A', 2)]).complete).toBe(true);
    expect(without('A', [put('1', 'A', 1), put('1', 'B', 1)]).complete).toBe(false);
  });

  it.each([
    ['overload by kerf alone', { assignments: [put('1', 'A', 2), put('1', 'B', 1)] }, /overloaded/],
    ['a lost piece', { assignments: [put('1', 'A', 1), put('2', 'B', 1)] }, /1 of 2 "A"/],
    ['a piece packed twice', { assignments: [...sound.assignments, put('2', 'A', 1)] }, /3 of 2/],
    ['an unknown item', { assignments: [...sound.assignments, put('2', 'C', 1)] }, /not an item/],
    ['an unknown bin', { assignments: [put('1', 'A', 2), put('9', 'B', 1)] }, /unknown bin/],
    ['half a piece', { assignments: [put('1', 'A', 1.5), put('2', 'A', 0.5)] }, /quantity of 1.5/],
    ['an unknown type', { bins: [box('1'), { ...box('2'), type: 'crate' }] }, /unknown type/],
    ['a bin listed twice', { bins: [box('1'), box('1'), box('2')] }, /twice/],
    ['a wrong cost', { bins: [box('1'), { ...box('2'), cost: 1 }] }, /wrong cost/],
    ['a wrong load', { bins: [box('1'), { ...box('2'), load: 0.2 }] }, /wrong load/],
    ['too many bins', { bins: [box('1'), box('2'), box('3')] }, /3 bins of "box"/],
    ['too few bins', { bins: [], assignments: [] }, /0 bins of "box"/],
    ['no reason', { unpacked: [{ item: 'B', quantity: 1 }] }, /without a reason/],
  ])('catches %s', (_, changes, message) => {
    expect(check(changes).violations.join('\n')).toMatch(message);
  });
});

describe('the checker, on rules', () => {
  /** Two pieces of A share the first box, and one of B has the second, unless `assignments` differ. */
  function violations({ a, b, bin, settings, tables, assignments = sound.assignments }) {
    const items = [
      { item: 'A', size: 2, size_volume: 1, quantity: 2, group: 'food', ...a },
      { item: 'B', size: 1, size_volume: 4, group: 'acid', ...b },
    ];
    const bins = [
      { type: 'box', capacity: 10, capacity_volume: 8, cost: 1.1, ...bin },
      { type: 'reefer', capacity: 10 },
    ];
    const base = withVolume(packingInput(items, bins, settings));
    const { problem } = packing.prepare({ ...base, tables: { ...base.tables, ...tables } });
    return packing.check(problem, { ...sound, assignments }).violations.join('\n');
  }
  const mixed = [put('1', 'A', 1), put('2', 'A', 1), put('2', 'B', 1)];
  const conflict = (group, other) => ({ conflicts: [{ group, other }] });
  const override = (cells) => ({ overrides: [{ item: 'A', type: 'box', ...cells }] });

  it.each([
    ['a least fill met in either resource', { bin: { min_fill: 0.4 } }],
    ['a piece that has both names of a conflict', { tables: conflict('acid', 'B') }],
    [
      'an override that allows',
      { a: { bin_types: 'reefer' }, tables: override({ allowed: 'yes' }) },
    ],
    ['a whole set', { a: { together: 'kit' }, settings: { separate_groups: 'yes' } }],
  ])('passes %s', (_, changes) => {
    expect(violations(changes)).toBe('');
  });

  it.each([
    ['a second resource', { bin: { capacity_volume: 3.9 } }, /2 is overloaded in volume/],
    ['a size in one type', { tables: override({ size: 5.1 }) }, /1 is overloaded in weight/],
    ['a ban', { tables: override({ allowed: 'no' }) }, /"A" may not go/],
    ['a list of types', { b: { bin_types: 'reefer' } }, /"B" may not go/],
    ['the most items', { settings: { max_items: 1 } }, /more than 1 pieces/],
    ['a least fill, without kerf', { settings: { min_fill: 0.41, kerf: 1 } }, /1 is below/],
    ['the total of bins', { settings: { max_bins: 1 } }, /More than 1 bins/],
    ['separate groups', { settings: { separate_groups: 'yes' }, assignments: mixed }, /mixes/],
    ['a conflict', { tables: conflict('B', 'food'), assignments: mixed }, /"B" with "food"/],
    ['a conflict with itself', { tables: conflict('food', 'food') }, /"food" with "food"/],
    ['a set', { a: { together: 'kit' }, b: { together: 'kit' } }, /only a part of "kit"/],
  ])('catches a breach of %s', (_, changes, message) => {
    expect(violations(changes)).toMatch(message);
  });
});
