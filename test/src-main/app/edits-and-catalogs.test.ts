import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { habitsOf, readEntries } from '../../../src-main/app/edits/entries.ts';
import { startApp } from '../../support/app.ts';
import { hasEnded } from '../../support/client.ts';
import { scratchFolder, workbook } from '../../support/files.ts';

let scratch, app, client, call;

function start() {
  ({ app, client } = startApp(scratch.path));
  call = client.call;
}

async function restart() {
  await app.close();
  start();
}

function withApp() {
  beforeEach(() => {
    scratch = scratchFolder();
    start();
  });
  afterEach(async () => {
    await app.close();
    scratch.remove();
  });
}

const example = (model, name) => call('studies.fromExample', { model, example: name });
const tablesOf = async (id) => (await call('studies.get', { id })).input.tables;
const change = (table, at, cells) => ({ table, kind: 'change', rows: [{ at, cells }] });

async function edit(studyId, ...edits) {
  const { datasetId } = await call('studies.outline', { id: studyId });
  return call('edits.apply', { studyId, revision: datasetId, edits, locale: 'en-GB' });
}

describe('typed entries', () => {
  const weight = { name: 'size', label: 'Weight', type: 'number', dimension: 'measure' };
  const date = { name: 'date', label: 'Date', type: 'date' };

  function read(column, texts, locale = 'en-GB', units = { measure: 'kg' }) {
    const notes = [];
    const context = { units, habits: habitsOf(locale), note: (text) => notes.push(text) };
    return { values: [...readEntries(column, texts, context).values()], notes };
  }

  it.each([
    ['en-GB', weight, ['1,200', '1.5', '2 t', ' '], [1200, 1.5, 2000, null]],
    ['de-DE', weight, ['1.200', '1,5'], [1200, 1.5]],
    ['de-DE', weight, ['1,200'], [1.2]],
    ['en-GB', weight, ['1.200', '3,5'], [1200, 3.5]],
    ['en-GB', weight, ['1.200', '3,5', '2.5'], ['1.200', 3.5, 2.5]],
    ['en-GB', weight, ['heavy', '3 m'], ['heavy', '3 m']],
    ['de-DE', { name: 'min_fill', type: 'percent' }, ['80', '12,5 %'], [0.8, 0.125]],
    ['de-DE', { name: 'allowed', type: 'yesno' }, ['Ja', 'N', 'maybe'], ['yes', 'no', 'maybe']],
    ['en-GB', date, ['01/02/2026', '31/02/2026'], ['2026-02-01', '31/02/2026']],
    ['en-US', date, ['01/02/2026'], ['2026-01-02']],
    ['en-GB', date, ['01/02/2026', '01/13/2026'], ['2026-01-02', '2026-01-13']],
    ['en-GB', { name: 'item', type: 'text' }, ['007', '=1+1'], ['007', '=1+1']],
  ])('reads them as they are meant in %s (%#)', (locale, column, texts, values) => {
    expect(read(column, texts, locale).values).toEqual(values);
  });

  it('says which of two meanings it took', () => {
    expect(read(weight, ['1.200']).notes).toEqual(['read "1.200" as 1.2, not 1200.']);
    expect(read(date, ['01/02/2026']).notes).toEqual(['read "01/02/2026" as 2026-02-01.']);
    expect(read(weight, ['12.5']).notes).toEqual([]);
  });

  it('drops no unit where the column has none to convert to', () => {
    expect(read(weight, ['2 t'], 'en-GB', {}).values).toEqual(['2 t']);
  });
});

describe('edits of a study', () => {
  withApp();

  it('keeps them over a restart, and knows the data of a plan again after an undo', async () => {
    const id = await client.importStudy(
      workbook({
        items: [
          ['item', 'size'],
          ['A', 4],
        ],
        bins: [
          ['type', 'capacity'],
          ['Box', 10],
        ],
      }),
    );
    const planId = await client.solve(id);
    await client.planWhen(planId, hasEnded);
    const added = [{ at: 0, cells: { item: '__proto__', size: '3' } }];
    await edit(id, change('items', 0, { size: '5' }), {
      table: 'items',
      kind: 'insert',
      rows: added,
    });
    await restart();
    expect((await tablesOf(id)).items).toMatchObject([
      { item: '__proto__', size: 3, quantity: null },
      { item: 'A', size: 5 },
    ]);
    expect((await call('plans.get', { id: planId })).outdated).toBe(true);
    await edit(id, { table: 'items', kind: 'remove', at: [0] }, change('items', 0, { size: 4 }));
    expect((await call('plans.get', { id: planId })).outdated).toBe(false);
  });

  it('stores nothing of edits that are stale or do not fit the table', async () => {
    const studyId = await example('packing', 'steel');
    const { datasetId: revision } = await call('studies.outline', { id: studyId });
    await edit(studyId, change('items', 0, { size: '1' }));
    const before = await tablesOf(studyId);
    const good = change('items', 1, { size: '2' });
    expect(await call('edits.apply', { studyId, revision, edits: [good] })).toBe(null);
    await expect(edit(studyId, good, change('items', 99, {}))).rejects.toThrow('no row 100');
    await expect(edit(studyId, change('items', 0, { x: 1 }))).rejects.toThrow('no column "x"');
    await expect(edit(studyId, change('__proto__', 0, {}))).rejects.toThrow('no table');
    expect(await tablesOf(studyId)).toEqual(before);
  });

  it('previews no scenarios once the demand is gone, and says why', async () => {
    const studyId = await example('capacity', 'containers');
    const at = (await tablesOf(studyId)).items.map((_, row) => row);
    await edit(studyId, { table: 'items', kind: 'remove', at });
    const { scenarios, problems } = await call('scenarios.preview', { studyId });
    expect(scenarios).toEqual([]);
    expect(problems).toContainEqual({ table: 'items', cause: 'The items table has no rows.' });
  });

  it('places a problem on every column of every model that is filled with nonsense', async () => {
    for (const { name, examples, tables } of (await call('app.info')).models) {
      const studyId = await example(name, examples[0].name);
      const insertions = tables.map((table) => {
        const cells = Object.fromEntries(table.columns.map((column) => [column.name, '?!']));
        return {
          table: table.name,
          kind: 'insert',
          rows: [
            { at: 0, cells },
            { at: 1, cells: {} },
          ],
        };
      });
      await edit(studyId, ...insertions);
      const { problems } = await call('edits.problems', { studyId });
      for (const table of tables) {
        for (const column of table.columns.filter(({ type }) => type !== 'text')) {
          const place = { table: table.name, row: 0, column: column.name };
          expect(problems).toContainEqual({ ...place, cause: expect.stringContaining('"?!"') });
        }
      }
    }
  });
});

describe('catalogs', () => {
  withApp();

  const named = async (name) => (await call('catalogs.list')).find((one) => one.name === name).id;
  const importCatalog = (name, text) =>
    call('catalogs.import', { name, base64: Buffer.from(text).toString('base64') });

  /** Each row's cells under their labels, whatever the order of the measures. */
  async function labelled(id) {
    const { table, rows, measures, units } = await call('catalogs.get', { id });
    const cells = rows.map((row) =>
      Object.fromEntries(table.columns.map(({ name, label }) => [label, row[name]])),
    );
    return { cells, measures: new Set(measures), currency: units.money };
  }

  it('adds the starters once, valid and with placeholder costs', async () => {
    const starters = await call('catalogs.list');
    expect(starters.map(({ name }) => name)).toEqual([
      'Road trucks',
      'Sea containers',
      'Standard pallets',
    ]);
    for (const { id, types, placeholders } of starters) {
      expect(placeholders).toBe(types);
      expect((await call('catalogs.get', { id })).faults.count).toBe(0);
    }
    await call('catalogs.delete', { id: starters[0].id });
    await restart();
    expect(await call('catalogs.list')).toEqual(starters.slice(1));
  });

  it.each(['xlsx', 'csv'])('imports its own %s file unchanged', async (format) => {
    const measures = [
      { name: 'weight', unit: 't' },
      { name: 'roll cages' },
      { name: 'pallet places' },
    ];
    const id = await call('catalogs.create', { name: 'a/b', measures, currency: 'eur' });
    const rows = [
      { type: '=1+1', capacity: 1.125, capacity_roll_cages: 4, cost: 9.5, min_fill: 0.7, max: 2 },
      {
        type: '__proto__',
        capacity: 2,
        capacity_pallet_places: 8,
        placeholder_cost: 5,
        note: 'Łódź',
      },
    ].map((cells, at) => ({ at, cells }));
    await call('catalogs.edit', {
      id,
      revision: 1,
      edits: [{ table: 'bins', kind: 'insert', rows }],
    });
    const file = await call('catalogs.export', { id, format });
    expect(file.name).toBe(`a b bins (placeholder costs).${format}`);
    const copy = await call('catalogs.import', file);
    expect(await labelled(copy.id)).toEqual(await labelled(id));
  });

  it('names the place of a fault in a file, and makes no catalog', async () => {
    await expect(importCatalog('f.csv', 'Truck;Payload (t)\nVan;viel\n')).rejects.toThrow(
      /f.csv, row 2, column B.*"viel" is not a number/,
    );
    expect(await call('catalogs.list')).toHaveLength(3);
  });

  it.each([
    ['Item,Weight (t)\nA,2\n', ['weight'], { capacity: 28.18 }],
    [
      'Item;Volume (l);Weight (kg)\nA;2,5;7\n',
      ['volume', 'weight'],
      { capacity: 33200, capacity_weight: 28180 },
    ],
  ])('serves as the bins beside the items %j', async (items, resources, first) => {
    const file = await call('catalogs.export', {
      id: await named('Sea containers'),
      format: 'xlsx',
    });
    const fileIds = [await client.addFile('order.csv', items), await call('imports.addFile', file)];
    const model = await call('imports.guessModel', { fileIds });
    const id = await call('imports.commit', { fileIds, model, name: 'Order', choices: {} });
    const { input, origin } = await call('studies.get', { id });
    expect(input.resources.map(({ name }) => name)).toEqual(resources);
    expect(input.tables.bins[0]).toMatchObject({ type: '20 ft standard', cost: 1000, ...first });
    expect(origin.notes.join()).toContain('(placeholder costs)');
  });

  it('converts units for a study, which later edits of the catalog leave alone', async () => {
    const studyId = await example('capacity', 'containers');
    const { id } = await importCatalog(
      'f.csv',
      'Truck;Volume (l);Payload (t);Price (€)\nVan;9500;1,2;80\n',
    );
    const use = { id, studyId, keep: true };
    expect((await call('catalogs.fit', use)).notes).toContain(
      'The weight is converted from t to kg.',
    );
    await call('catalogs.use', use);
    await call('catalogs.edit', { id, revision: 1, edits: [change('bins', 0, { cost: '1' })] });
    await call('catalogs.delete', { id });
    const { bins } = await tablesOf(studyId);
    expect(bins).toHaveLength(4);
    expect(bins[3]).toMatchObject({ type: 'Van', capacity: 1200, capacity_volume: 9.5, cost: 80 });
  });

  it('says what does not match', async () => {
    const studyId = await example('packing', 'freight');
    const pallets = { id: await named('Standard pallets'), studyId };
    const refusal = async (use) => (await call('catalogs.fit', use)).refusals.join();
    await expect(call('catalogs.use', pallets)).rejects.toThrow('limited by pallet places');
    expect(await refusal({ ...pallets, measures: ['volume', ''] })).toContain(
      "volume (m³) cannot be stated as the study's weight (kg)",
    );
    const fit = await call('catalogs.fit', { ...pallets, measures: [null, ''] });
    expect(fit.refusals).toEqual([]);
    expect(fit.notes[0]).toContain('Placeholder costs');
    expect(fit.warnings.join()).toContain('"Reefer" is not a type in the bins table');

    const { id } = await importCatalog(
      'f.csv',
      'Type,Max weight (kg),Pallet places,Cost ($)\nVan,900,4,5\n',
    );
    expect(await refusal({ id, studyId })).toContain('Currencies are never converted');
    const hubs = await example('transshipment', 'europe');
    await expect(call('catalogs.fit', { id, studyId: hubs })).rejects.toThrow('no bin types');
  });

  it("saves a study's bins, and converts them when their measures change", async () => {
    const studyId = await example('packing', 'freight');
    const id = await call('catalogs.fromStudy', { studyId, name: 'Fleet' });
    expect((await call('catalogs.fit', { id, studyId })).rows).toEqual(
      (await tablesOf(studyId)).bins,
    );
    const measures = [
      { name: 'volume', unit: 'm³' },
      { name: 'weight', unit: 't' },
    ];
    await call('catalogs.setMeasures', { id, measures });
    const { rows } = await call('catalogs.get', { id });
    expect(rows[0]).toMatchObject({ type: 'Semi-trailer', capacity: null, capacity_weight: 24 });
  });
});
