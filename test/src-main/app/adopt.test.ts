import { expect, it } from 'vitest';
import { adopt } from '../../../src-main/app/scenarios/adopt.ts';

function inputOf(names, units, tables = {}) {
  return {
    resources: names?.map((name) => ({ name })),
    units,
    settings: {},
    tables: { items: [{ item: 'A', size: 1 }], bins: [{ type: 'Van' }], spot: [], ...tables },
  };
}

const KG = { measure: 'kg' };
const BOTH = inputOf(
  ['weight', 'volume'],
  { measure: 'kg', measure_volume: 'm³' },
  { items: [{ item: 'A', size: 400, size_volume: 2 }] },
);

it('matches resources by name, and says which it leaves out', () => {
  const byVolume = adopt(BOTH, inputOf(['volume'], { measure: 'm³' }), false);
  expect(byVolume.input.tables.items).toEqual([{ item: 'A', size: 2 }]);
  expect(byVolume).toMatchObject({
    refusals: [],
    notes: [expect.stringMatching(/weight is left/)],
  });

  const turned = inputOf(['volume', 'weight'], { measure: 'm³', measure_weight: 'kg' });
  expect(adopt(BOTH, turned, false).input.tables.items).toEqual([
    { item: 'A', size: 2, size_weight: 400 },
  ]);
});

it('takes a missing unit to be that of the other side, and says so', () => {
  expect(adopt(inputOf(undefined, {}), inputOf(['weight'], KG), false)).toMatchObject({
    refusals: [],
    notes: [expect.stringMatching(/set has no unit for the weight, so it is taken to be kg/)],
  });
});

it.each([
  [inputOf(['weight'], { measure: 't' }), inputOf(['weight'], KG), /in t, but the study in kg/],
  [inputOf(['weight'], KG), BOTH, /limited by volume, but the set measures only weight/],
  [
    { ...BOTH, tables: { items: [{ item: 'A', size: 1, up_to: 2, size_volume: 1 }] } },
    inputOf(['volume'], { measure: 'm³' }),
    /ranges are of weight/,
  ],
  [
    inputOf(undefined, { money: '$' }, { spot: [{ type: 'Van', cost: 1 }] }),
    inputOf(undefined, { money: '€' }),
    /spot prices in \$, but the study in €/,
  ],
  [
    inputOf(undefined, {}, { items: [{ item: 'A', size: 1, bin_types: 'Van; Reefer' }] }),
    inputOf(undefined, {}),
    /meant for "Reefer"/,
  ],
])('refuses a set whose numbers would mean something else (%#)', (set, study, message) => {
  expect(adopt(set, study, true).refusals[0]).toMatch(message);
});

it('keeps the conflicts of both sides that still name items', () => {
  const items = ['A', 'B'].map((item) => ({ item, size: 1 }));
  const [own, stale, brought] = ['B', 'Gone', 'A'].map((other) => ({ group: 'A', other }));
  const { input, notes } = adopt(
    inputOf(undefined, {}, { items, conflicts: [own, brought] }),
    inputOf(undefined, {}, { conflicts: [own, stale] }),
    false,
  );
  expect(input.tables.conflicts).toEqual([own, brought]);
  expect(notes).toEqual([expect.stringMatching(/^Conflicts .* left out: 1/)]);
});
