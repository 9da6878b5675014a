import { describe, expect, it } from 'vitest';
import { packing } from '../../../solver/packing/model.ts';
import { templateWorkbook } from '../../../src-main/export/template.ts';
import { workbook } from '../../support/files.ts';
import { importFiles } from '../../support/imports.ts';

const importBoth = (items, bins, ...rest) =>
  importFiles({ 'items.csv': items, 'bins.csv': bins }, ...rest);
const namesOf = ({ input, problems }) =>
  problems.length > 0 ? problems : input.resources?.map(({ name }) => name);

const ITEMS = 'item,Weight (kg),Volume (l),Pallet places\na,700,500,1\nb,20,,0.5';
const BINS = 'type,Max volume (m3),Payload (t),Max pallets\nvan,9,1.1,4\nflatbed,,3,6';

describe('resources', () => {
  it('holds every shared measure, each in its own unit', () => {
    const imported = importBoth(ITEMS, BINS);
    expect(namesOf(imported)).toEqual(['weight', 'volume', 'pallet places']);
    expect(imported.input.units).toEqual({ measure: 'kg', measure_volume: 'l' });
    expect(imported.items[1]).toMatchObject({
      size: 20,
      size_volume: null,
      size_pallet_places: 0.5,
    });
    expect(imported.bins).toMatchObject([
      { capacity: 1100, capacity_volume: 9000, capacity_pallet_places: 4 },
      { capacity: 3000, capacity_volume: null },
    ]);
  });

  it.each([
    ['size', 'capacity', undefined],
    ['weight,size', 'capacity,weight', ['size', 'weight']],
    ['weight,length', 'weight,length', ['length', 'weight']],
    ['Weight,Volume', 'Capacity,Max volume', ['weight', 'volume']],
    ['weight,pallets', 'weight,pallets', ['weight', 'pallet places']],
    ['Weight,Pallets', 'Capacity', ['weight']],
    ['Weight per pallet,Pallets', 'Payload,Pallet places', ['weight']],
    ['weight,slots', 'weight,slots', ['weight']],
    ['size,size_slots', 'capacity,capacity_slots', ['size', 'slots']],
  ])('finds in %j and %j the resources %j', (items, bins, names) => {
    const table = (id, headers) => `${id},${headers}\na,${headers.replace(/[^,]+/g, '2')}`;
    expect(namesOf(importBoth(table('item', items), table('type', bins)))).toEqual(names);
  });

  it('does not guess which of two measures a bare capacity limits', () => {
    const { problems } = importBoth('item,weight,volume\na,1,2', 'type,capacity\nvan,8');
    expect(problems).toEqual([expect.stringMatching(/"weight" and "volume" could each be/)]);
  });

  it('puts a chosen size first, and keeps the other measures', () => {
    const imported = importBoth(ITEMS, BINS, { tables: { items: { columns: { size: 3 } } } });
    expect(namesOf(imported)).toEqual(['pallet places', 'weight', 'volume']);
    expect(imported.bins[0].capacity).toBe(4);
  });

  it('takes just the columns that are asked for, by one header or two', () => {
    const tables = ['name,weight,cpu,num_gpu\na,1,2,0', 'type,weight,Max CPU,gpu\nm,7,8,0'];
    const imported = importBoth(...tables, { resources: [['cpu'], ['num_gpu', 'gpu']] });
    expect(namesOf(imported)).toEqual(['cpu', 'gpu']);
    expect(imported.bins).toMatchObject([{ capacity: 8, capacity_gpu: 0 }]);
    expect(importBoth(...tables, { resources: [['cpu'], ['gpu']] }).problems).toEqual([
      expect.stringMatching(/^items.csv, row 1: The items have no column "gpu"/),
    ]);
  });

  it('reads the choice from a settings sheet', () => {
    const files = { 'items.csv': ITEMS, 'bins.csv': BINS, 'settings.csv': 'resources,weight' };
    expect(namesOf(importFiles(files))).toEqual(['weight']);
  });

  it("keeps a study's resources when one table is replaced", () => {
    const current = importBoth(ITEMS, BINS).input;
    const replace = (items) => importFiles({ 'items.csv': items }, {}, current);
    expect(replace('item,Places,Volume (m3),Weight (t)\nc,1,2,3').items).toMatchObject([
      { size: 3000, size_volume: 2000, size_pallet_places: 1 },
    ]);
    expect(replace('item,Places,Weight\nc,1,3').problems).toEqual([
      expect.stringContaining('No column is recognised as the size_volume'),
    ]);
  });
});

describe('rules', () => {
  const files = {
    'items.csv': 'item,Weight (kg),Volume,Group,Allowed types\na,7,5,food,van\nb,2,1,acid,',
    'bins.csv': 'type,Weight (kg),Volume,Min fill\nvan,9,9,80%\nbox,9,9,0.5\nbag,9,9,25',
    'apart.csv': 'Group,Not with\nfood,acid',
    'overrides.csv': 'item,type,Volume,Weight (g),allowed\nb,box,3,2500,\nb,bag,,,No',
    'settings.csv': 'Setting,Value\nMax bins,4\nEven loads,TRUE',
  };

  it('reads them from columns, tables and settings', () => {
    expect(importFiles(files)).toMatchObject({
      problems: [],
      items: [{ group: 'food', bin_types: 'van' }, {}],
      bins: [{ min_fill: 0.8 }, { min_fill: 0.5 }, { min_fill: 0.25 }],
      conflicts: [{ group: 'food', other: 'acid' }],
      overrides: [{ size: 2.5, size_volume: 3 }, { allowed: 'no' }],
      input: { settings: { max_bins: 4, even_loads: 'yes' } },
    });
  });

  it('gets the same back from a filled template', async () => {
    const { input } = importFiles(files);
    const again = importFiles({ 'a.xlsx': await templateWorkbook(packing, input) });
    expect(again).toMatchObject({ input, problems: [], notes: [] });
  });

  it('places an unknown name in its file', () => {
    expect(importFiles({ ...files, 'apart.csv': 'Group,Not with\nfood,fuel' }).problems).toEqual([
      'apart.csv, row 2, column B "Not with": "fuel" is neither a group nor an item in the items table.',
    ]);
  });

  it('does not take a sheet that only resembles a table of rules', () => {
    const old = workbook({
      'Last week': [
        ['item', 'type', 'size'],
        ['a', 'van', 1],
      ],
    });
    const imported = importFiles({ 'items.csv': ITEMS, 'bins.csv': BINS, 'old.xlsx': old });
    expect(imported).toMatchObject({ problems: [], overrides: [], conflicts: [] });
  });

  it('keeps them with a kept table, and says so when it does not', () => {
    const current = importFiles(files).input;
    expect(importFiles({ 'bins.csv': files['bins.csv'] }, {}, current).conflicts).toHaveLength(1);
    const fresh = importBoth(ITEMS, BINS, {}, current);
    expect(fresh.conflicts).toEqual([]);
    expect(fresh.notes).toContain(
      "The study's conflicts are not kept, because the new data has none.",
    );
  });
});
