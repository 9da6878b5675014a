import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { capacity } from '../../../solver/capacity/model.ts';
import { keyOf } from '../../../solver/core/table.ts';
import { packing } from '../../../solver/packing/model.ts';
import { transshipment } from '../../../solver/transshipment/model.ts';
import { comparePlans } from '../../../src-main/app/comparisons/compare.ts';
import { compareTable } from '../../../src-main/app/comparisons/inputs.ts';
import { matchRows } from '../../../src-main/app/comparisons/match-rows.ts';

const [ITEMS] = packing.tables;
const items = (...rows) => rows.map(([item, size, quantity = 1]) => ({ item, size, quantity }));
const unnamed = (...sizes) => items(...sizes.map((size, index) => [`Row ${index + 2}`, size]));
const plain = (lines) => lines.map(({ label, before, after }) => [label, before, after]);

function contender({ input, tables = {}, figures = {}, options, ...rest }) {
  return {
    input: { tables: {}, settings: {}, units: {}, ...input },
    options: { method: 'auto', seconds: 10, seed: 1, threads: 1, ...options },
    appVersion: '1.0.0',
    outcome: { tables, figures },
    ...rest,
  };
}
const compare = (model, before, after) =>
  comparePlans(model, { before: contender(before), after: contender(after) }, 'en-GB');

describe('input rows', () => {
  it('are identified from the declaration', () => {
    const keys = ({ tables }) =>
      tables.map((table) =>
        keyOf(table)
          .map(({ name }) => name)
          .join(),
      );
    expect(keys(packing)).toEqual(['item', 'type', 'group,other', 'item,type']);
    expect(keys(capacity)).toContain('scenario,date,item');
    expect(keys(transshipment)).toContain('origin,facility,destination');
    expect(keyOf({ ...ITEMS, key: ['group'] })).toMatchObject([{ name: 'group' }]);
  });

  it('are matched through insertion, reordering and repeated names', () => {
    const before = items(['A', 1], ['__proto__', 2, 5], ['__proto__', 3, 7], ['C', 4], ['C', 4]);
    const after = items(['New', 9], ['C', 4], ['__proto__', 3, 8], ['__proto__', 2, 6], ['A', 1]);
    expect(matchRows(ITEMS, { before, after })).toEqual({
      changed: [
        { before: before[2], after: after[2] },
        { before: before[1], after: after[3] },
      ],
      added: [after[0]],
      removed: [before[4]],
      renumbered: false,
    });
  });

  it('are matched by their contents where they have no names', () => {
    const after = unnamed(9, 1, 2, 3);
    const matching = matchRows(ITEMS, { before: unnamed(1, 2, 3), after });
    expect(matching).toEqual({ changed: [], added: [after[0]], removed: [], renumbered: true });
  });

  it('give changes that turn one table into the other', async () => {
    const row = fc.tuple(
      fc.constantFrom('A', 'B', 'C'),
      fc.constantFrom(1, 2, '1', null),
      fc.nat(2),
    );
    const table = fc.array(row, { maxLength: 80, size: 'max' }).map((rows) => items(...rows));
    const sorted = (rows) => rows.map((one) => JSON.stringify(one)).sort();
    await fc.assert(
      fc.property(table, table, (before, after) => {
        const { changed, added, removed } = matchRows(ITEMS, { before, after });
        const gone = new Set([...removed, ...changed.map((pair) => pair.before)]);
        const kept = before.filter((one) => !gone.has(one));
        expect(sorted([...kept, ...added, ...changed.map((pair) => pair.after)])).toEqual(
          sorted(after),
        );
        expect(
          compareTable(ITEMS, { before, after: structuredClone(before).reverse() }),
        ).toBeUndefined();
      }),
    );
  });

  it('are counted in full, and listed in part', () => {
    const before = Array.from({ length: 2000 }, (_, size) => ({ item: 'Same', size }));
    const after = before.map((row) => ({ ...row, quantity: 2 }));
    const changes = compareTable(ITEMS, { before: [...before, { item: 'Gone', size: 1 }], after });
    expect(changes).toMatchObject({ changed: 2000, removed: 1, added: 0, rows: { more: 1985 } });
    expect(changes.rows.shown.at(-1).before.item).toBe('Gone');
    expect(changes.columns.map(({ name }) => name)).toEqual(['item', 'size', 'quantity']);
  });
});

it('lists the settings, units, resources and options that differ, even without a plan', () => {
  const resources = [{ name: 'weight' }, { name: 'volume' }];
  const volume = { resources, tables: { items: [{ item: 'A', size: 1, size_volume: 3 }] } };
  const { settings, run, tables, tallies } = compare(
    packing,
    { input: { ...volume, settings: { kerf: 0 }, units: { money: '€' } } },
    {
      input: { tables: { items: [{ item: 'A', size: 1 }] }, settings: { max_items: 3 } },
      options: { seed: 2 },
      appVersion: '1.1.0',
      outcome: null,
    },
  );
  expect(plain(settings).map(([, ...values]) => values)).toEqual([
    [null, 3],
    ['weight, volume', null],
    ['€', null],
  ]);
  expect(plain(run)).toEqual([
    ['Seed', '1', '2'],
    ['Stowage version', '1.0.0', '1.1.0'],
  ]);
  expect(tables[0].columns.at(-1).name).toBe('size_volume');
  expect(tallies).toEqual([]);
});

describe('decisions', () => {
  function packed(...bins) {
    const assignments = bins.flatMap(([, ...contents], bin) =>
      items(...contents).map((row) => ({ ...row, bin: String(bin + 1) })),
    );
    return { bins: bins.map(([type], bin) => ({ bin: String(bin + 1), type })), assignments };
  }

  it('of packing ignore the numbers of bins and the order of rows', () => {
    const { tallies, loads } = compare(
      packing,
      { tables: packed(['Van', ['A', 1, 2], ['B', 2]], ['Car', ['C', 3]], ['Car', ['C', 3]]) },
      {
        tables: packed(
          ['Car', ['C', 3]],
          ['Van', ['B', 2], ['A', 1], ['A', 1]],
          ['Bike', ['C', 3]],
        ),
      },
    );
    expect(plain(tallies[0].lines.shown)).toEqual([
      ['Car', 2, 1],
      ['Bike', 0, 1],
      ['Van', 1, 1],
    ]);
    expect(loads).toMatchObject([
      {
        alike: 2,
        before: { shown: [{ kind: 'Car', ids: { shown: ['3'] } }] },
        after: { shown: [{ kind: 'Bike', contents: { shown: [{ item: 'C', quantity: 1 }] } }] },
      },
    ]);
  });

  it('of packing know unnamed items by their size', () => {
    const input = (...sizes) => ({
      tables: { items: unnamed(...sizes) },
      units: { measure: 'mm' },
    });
    const { loads } = compare(
      packing,
      { input: input(5), tables: packed(['Bar', ['Row 2', 5]]) },
      { input: input(9, 5), tables: packed(['Bar', ['Row 2', 9]], ['Bar', ['Row 3', 5]]) },
    );
    expect(loads[0]).toMatchObject({
      alike: 1,
      after: { shown: [{ contents: { shown: [{ item: '9 mm' }] } }] },
    });
  });

  it('of capacity are the booking alone', () => {
    const plan = (quantity) => ({
      tables: { ...packed(['Van', ['A', quantity]]), booking: [{ type: 'Van', quantity }] },
      figures: { binsBooked: quantity, profit: 0 },
    });
    const { tallies, loads, figures } = compare(capacity, plan(3), plan(1));
    expect(tallies.map(({ lines }) => plain(lines.shown))).toEqual([[['Van', 3, 1]]]);
    expect([loads, plain(figures)]).toEqual([[], [['Bins booked', 3, 1]]]);
  });

  const hubs = (...open) => ({
    tables: { facilities: open.map((value, at) => ({ facility: `H${at}`, open: value })) },
  });

  it.each([
    ['its declared columns', transshipment],
    [
      'its main table, if it declares none',
      {
        ...transshipment,
        resultTables: [{ ...transshipment.resultTables[0], decision: undefined }],
      },
    ],
  ])('of hub location come from %s', (_, model) => {
    const { tallies } = compare(model, hubs('yes', 'no', 'yes'), hubs('yes', 'no', 'no', 'yes'));
    expect(plain(tallies[0].lines.shown)).toEqual([
      ['H2', 'yes', 'no'],
      ['H3', 'no', 'yes'],
      ['H0', 'yes', 'yes'],
    ]);
  });
});
