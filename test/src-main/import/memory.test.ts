import { afterEach, beforeEach, expect, it } from 'vitest';
import { ImportDesk } from '../../../src-main/import/drafts/desk.ts';
import { ImportThread } from '../../../src-main/import/drafts/thread.ts';
import { decodeDataset } from '../../../src-main/store/datasets.ts';
import { Store } from '../../../src-main/store/store.ts';
import { scratchFolder, workbook } from '../../support/files.ts';

const BINS = { 'bins.csv': 'type,capacity\nbar,6000' };
let scratch, store;

beforeEach(() => {
  scratch = scratchFolder();
  store = new Store(scratch.path);
});

afterEach(() => {
  store.close();
  scratch.remove();
});

function open(files, choices = {}, model = 'packing') {
  const desk = new ImportDesk(() => undefined);
  const fileIds = Object.entries(files).map(([name, content], id) => {
    desk.add({ id, source: { name, bytes: Buffer.from(content) } });
    return id;
  });
  const job = { fileIds, model, choices, mappings: store.mappings.list() };
  return { desk, job, preview: desk.preview(job) };
}

function commit(...draft) {
  const { desk, job } = open(...draft);
  const { input, learnt, outdated } = desk.finish(job);
  store.mappings.forget(outdated);
  for (const mapping of learnt) store.mappings.save(mapping);
  return { ...decodeDataset(input), settings: input.settings };
}

const choosing = (items) => ({ tables: { items } });

it('remembers nothing of an import that needed no correction', () => {
  commit({ 'items.csv': 'item,size\na,1', ...BINS });
  expect(store.mappings.list()).toEqual([]);
});

it('finds a chosen column when it has moved, in a file of another name', () => {
  commit({ 'items 1.csv': 'item,Saw,Plan\na,1,2', ...BINS }, choosing({ columns: { size: 2 } }));
  const next = { 'export.csv': 'Title\n\nPLAN,New,item,Saw\n7,x,b,8', ...BINS };
  expect(open(next).preview.remembered).toMatchObject([{ text: 'export.csv: size from "PLAN".' }]);
  expect(commit(next).tables.items).toMatchObject([{ item: 'b', size: 7 }]);

  expect(commit(next, choosing({ columns: { size: 3 } })).tables.items[0].size).toBe(8);
  expect(commit(next).tables.items[0].size).toBe(8);
  expect(store.mappings.list()).toHaveLength(1);
});

it.each([
  ['lacks the chosen column', 'item,size,Saw\na,1,2'],
  ['shares only a few headers', 'item,size,Plan,Colour,Depot,Customer\na,1,2,b,c,d'],
])('leaves alone a file that %s', (_, next) => {
  commit({ 'items.csv': 'item,size,Plan\na,1,2', ...BINS }, choosing({ columns: { size: 2 } }));
  expect(open({ 'items.csv': next, ...BINS }).preview.remembered).toEqual([]);
});

it('does not take bins for items that were headed alike', () => {
  const table = 'id,size,copies\na,1,2';
  commit({ 'items.csv': table, ...BINS }, choosing({ columns: { quantity: null } }));
  expect(open({ 'bins.csv': table }).preview.remembered).toEqual([]);
});

it('does not let "none" hide a column that has been added since', () => {
  const none = choosing({ columns: { quantity: null } });
  commit({ 'items.csv': 'item,size,units\na,1,5', ...BINS }, none);
  const quantityIn = (items) => commit({ 'items.csv': items, ...BINS }).tables.items[0].quantity;
  expect(quantityIn('units,item,size\n5,a,1')).toBeNull();
  expect(quantityIn('item,size,units,qty\na,1,5,3')).toBe(3);
});

it('remembers the sheet, and a sheet that was declined', () => {
  const sheet = (size) => [
    ['item', 'size'],
    ['a', size],
  ];
  const conflicts = [
    ['group', 'other'],
    ['x', 'y'],
  ];
  const first = workbook({ items: sheet(1), Revised: sheet(2), conflicts });
  commit(
    { 'a.xlsx': first, ...BINS },
    { tables: { items: { sheet: 1 }, conflicts: { sheet: null } } },
  );
  const next = workbook({ conflicts, Revised: sheet(4), items: sheet(3) });
  expect(commit({ 'b.xlsx': next, ...BINS }).tables).toMatchObject({
    items: [{ size: 4 }],
    conflicts: [],
  });
});

it('remembers the resources', () => {
  const files = { 'items.csv': 'item,cpu,ram\na,1,2', 'bins.csv': 'type,cpu,ram\nm,4,8' };
  const { resources } = commit(files, { resources: [['cpu'], ['ram']] });
  expect(resources).toHaveLength(2);
  expect(commit({ ...files, 'items.csv': 'ram,cpu,item\n3,4,b' }).resources).toEqual(resources);
});

it('keeps an answer through a week that does not need it', () => {
  const sizeIn = (cell, choices) =>
    commit({ 'items.csv': `item;size\na;1.200\nb;${cell}`, ...BINS }, choices).tables.items[0].size;
  expect(sizeIn('1', { decimalMark: '.' })).toBe(1.2);
  expect(sizeIn('3,5')).toBe(1200);
  expect(sizeIn('1')).toBe(1.2);
});

it('remembers the question, until the user goes back to the guess', () => {
  const rows = Array.from({ length: 12 }, (_, month) => `2026-${month + 1}-15,a,1`);
  const files = { 'items.csv': `Ship date,item,size\n${rows.join('\n')}`, ...BINS };
  const guess = ({ desk, job } = open(files)) => desk.guessModel(job);
  expect(guess()).toBe('capacity');
  commit(files, {}, 'packing');
  expect(guess()).toBe('packing');
  commit(files, {}, 'capacity');
  expect(guess()).toBe('capacity');
});

it('reads the other files again when one kills the thread', async () => {
  const worker = new URL('../../../src-main/import/files/worker.ts', import.meta.url);
  scratch.write(
    'frailty.mjs',
    `import { parentPort } from 'node:worker_threads';
     parentPort.on('message', ({ job }) => {
       if (job.source?.name !== 'huge') return;
       parentPort.postMessage = () => undefined;
       throw new Error('No memory.');
     });`,
  );
  const script = scratch.write('frail.mjs', `import './frailty.mjs'; import '${worker}';`);
  const shares = [];
  const thread = new ImportThread(script, (_, share) => shares.push(share));
  const fileIds = [
    await thread.add({ name: 'items.csv', bytes: Buffer.from('item,size\na,1') }),
    await thread.add({ name: 'huge', bytes: Buffer.from('') }),
  ];
  const preview = await thread.ask('preview', {
    fileIds,
    model: 'packing',
    choices: {},
    mappings: [],
  });
  await thread.drop(fileIds);
  expect(preview.problems).toEqual([{ file: 'huge', cause: 'It could not be read: No memory.' }]);
  expect([preview.tables[0].rowCount, shares.at(-1)]).toEqual([1, 1]);
});
