import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { safeStem } from '../../../charts/file-name.ts';
import { capacity } from '../../../solver/capacity/model.ts';
import { packing } from '../../../solver/packing/model.ts';
import { transshipment } from '../../../solver/transshipment/model.ts';
import { loadingList } from '../../../src-main/export/report/loading-list.ts';
import { planReport } from '../../../src-main/export/report/plan-report.ts';
import { inParts } from '../../../src-main/export/report/tables.ts';
import { Fonts } from '../../../src-main/export/report/type/fonts.ts';
import { runsOf } from '../../../src-main/export/report/type/runs.ts';
import { ONE_OR_THREE } from '../../support/capacity.ts';
import { withSettings } from '../../support/inputs.ts';
import { packingInput } from '../../support/packing.ts';
import { exampleInput, FONTS, isInstalled, planOf, write } from './plans.ts';

const NAMES = ['=1+1', '<b>x</b>', '__proto__', '{a|b} {b}', '2x4 ->', 'Łódź', 'Κιβώτιο', 'Ящик'];
const awkward = await planOf(
  packing,
  packingInput(
    NAMES.map((item) => ({ item, size: 5 })),
    [
      { type: '__proto__', capacity: 10, max: 1 },
      { type: '</svg><script>', capacity: 10, cost: 2 },
    ],
  ),
);
const trucks = await planOf(capacity, ONE_OR_THREE);
const many = await planOf(
  packing,
  packingInput(
    Array.from({ length: 130 }, () => 6),
    [{ capacity: 10 }],
  ),
);

const tablesOf = ({ blocks }) => blocks.filter(({ kind }) => kind === 'table');
const picturesOf = ({ blocks }) => blocks.flatMap(({ pictures = [] }) => pictures);
const titlesOf = (report) => picturesOf(report).map(({ title }) => title);
const pagesOf = ({ bytes }) =>
  execFileSync('pdftotext', ['-layout', '-', '-'], { input: bytes, encoding: 'utf8' })
    .split('\f')
    .slice(0, -1);

describe('a report', () => {
  it("has each model's own charts", async () => {
    const hubs = withSettings(exampleInput(transshipment), { scenario_count: 2 });
    expect(titlesOf(planReport(await planOf(transshipment, hubs, 200)))).toContain('Map');
    expect(titlesOf(planReport(trucks))).toContain('What a period may cost');
    expect(titlesOf(planReport(awkward))).toContain('What goes in each bin');
  });

  it('follows from the declaration of a model that has none', () => {
    const report = planReport({ ...trucks, model: { ...capacity, name: 'another' } });
    expect(titlesOf(report)).toEqual(['Quantity by type']);
    const { figures } = report.blocks.find(({ kind }) => kind === 'figures');
    expect(figures.slice(0, 2)).toEqual([
      { label: 'Total cost', value: '30' },
      { label: 'Bins booked', value: '3' },
    ]);
  });

  it('says so where there is no plan', async () => {
    const result = {
      ...trucks.result,
      status: 'unknown',
      objective: null,
      figures: {},
      tables: {},
    };
    expect(String((await write({ ...trucks, result }, 'html')).bytes)).toContain('No plan found');
  });

  it('states its assumptions, and each note once', () => {
    const report = planReport({
      ...trucks,
      result: { ...trucks.result, warnings: ['Skipped a row.', 'Rounded a size.'] },
      settings: { ...trucks.settings, service_level: 0.9995 },
      origin: { sources: { bins: 'fleet.csv' }, notes: ['Skipped a row.'] },
      appVersion: '0.0.9',
    });
    const rows = tablesOf(report).flatMap((table) => table.rows.map((row) => row.join(': ')));
    expect(rows.filter((row) => row === 'Skipped a row.')).toHaveLength(1);
    expect(rows).toEqual(
      expect.arrayContaining([
        'Rounded a size.',
        'Service level: 99.95%',
        'Bins: 1 row from fleet.csv',
        'Seed: 1',
        'Version: Stowage 0.0.9',
      ]),
    );
  });

  it('cuts a long table short, and says where the rest is', () => {
    const { rows, note } = tablesOf(planReport(many)).find(({ title }) => title === 'Bins');
    expect(rows).toHaveLength(30);
    expect(note).toContain('first 30 of 130 rows; the workbook has them all');
  });

  it('splits a wide table without losing a column', () => {
    const labels = Array.from({ length: 30 }, (_, at) => `c${at}`);
    const parts = inParts({ columns: labels.map((label) => ({ label })), rows: [labels] });
    expect(parts.map(({ rows }) => rows[0].slice(0, 2).join())).toEqual(Array(3).fill('c0,c1'));
    expect(parts.flatMap(({ rows }) => rows[0].slice(2))).toEqual(labels.slice(2));
  });
});

describe('a loading list', () => {
  it('groups identical bins, and counts the kerf against the capacity', async () => {
    const order = packingInput(
      [{ item: 'Post', size: 330, quantity: 6 }],
      [{ type: 'Bar', capacity: 1000 }],
      { kerf: 4 },
    );
    const list = loadingList(await planOf(packing, order));
    expect(list.kind).toBe('Cut list');
    expect(tablesOf(list).at(-1)).toMatchObject({
      title: 'Bins 1–2 · Bar',
      rows: [['Post', '3', '330', '990']],
      totals: [
        ['Total', '3', '', '990'],
        ['Kerf', '', '', '8'],
        ['Capacity', '', '', '1,000'],
        ['Left over', '', '', '2'],
      ],
      boxes: ['1', '2'],
    });
  });

  it('shows one scenario, and refuses one that the plan lacks', () => {
    const leads = trucks.result.tables.scenarios.map(
      ({ scenario }) =>
        loadingList(trucks, scenario).blocks.find(({ tone }) => tone === 'lead').text,
    );
    expect(leads).toEqual(['1 piece in 1 bin.', '3 pieces in 3 bins.']);
    expect(() => loadingList(trucks, 'never')).toThrow('This plan has no scenario "never". It has');
  });

  it('names what is in no bin', async () => {
    const list = loadingList(await planOf(packing, packingInput([12, 4], [{ capacity: 10 }])));
    expect(tablesOf(list).at(-1).rows).toEqual([['item 1', '1', expect.stringMatching(/large/i)]]);
  });
});

describe("users' text", () => {
  it('is drawn in charts as it was written, and alters no object', () => {
    const texts = picturesOf(planReport(awkward)).flatMap(({ labels }) =>
      labels.map(({ text }) => text),
    );
    expect(texts).toEqual(expect.arrayContaining(NAMES));
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  it.each(['report', 'loading-list'])('is no markup in the web page of a %s', async (document) => {
    const html = String((await write({ ...awkward, title: '<b>' }, 'html', { document })).bytes);
    expect(html).toContain('<td>&lt;b&gt;x&lt;/b&gt;</td>');
    expect(html).not.toMatch(/<b>|<script|\b(src|href)=/);
  });

  it.each([
    ['CON', '_CON'],
    ['nul.txt', '_nul.txt'],
    ['Com1 ', '_Com1'],
    ['Console', 'Console'],
    ['week 12. .', 'week 12'],
    ['a\u202efdp.exe', 'afdp.exe'],
    ['📦'.repeat(60), '📦'.repeat(37)],
  ])('makes a safe file name of %s', (text, stem) => expect(safeStem(text)).toBe(stem));

  it('is put in the order of the page where it runs from right to left', () => {
    const fonts = new Fonts({ own: FONTS, system: [] });
    const order = (line) => runsOf(line, fonts, false).map(({ text }) => text);
    expect(order('ארגז גדול (12)')).toEqual(['(12) ', 'גדול', ' ', 'ארגז']);
    expect(order('Box ארגז גדול')).toEqual(['Box ', 'גדול', ' ', 'ארגז']);
    expect(order('صندوق ١٢')).toEqual(['١', '٢', ' ', 'صندوق']);
  });
});

describe('a PDF', () => {
  const foreign = planOf(
    packing,
    packingInput(
      ['กล่อง 7', '木箱', 'Łódź'].map((item) => ({ item, size: 1 })),
      [{ capacity: 9 }],
    ),
  );

  it.each([
    ['en-US', '612 792'],
    ['de-DE', '595.28 841.89'],
    ['fr-CA', '612 792'],
  ])('has the paper of %s', async (locale, size) => {
    const { bytes } = await write({ ...trucks, locale }, 'pdf', { document: 'loading-list' });
    expect(bytes.toString('latin1')).toContain(`/MediaBox [0 0 ${size}]`);
  });

  it('tells which names it cannot print, where the web page has no need to', async () => {
    const { warning } = await write(await foreign, 'pdf');
    expect(warning).toMatch(/cannot print 2 names .*“กล่อง 7”, “木箱”\. The web page/);
    expect((await write(await foreign, 'html')).warning).toBeUndefined();
  });

  describe.skipIf(!isInstalled('pdftotext'))('read back', () => {
    it('has every name as it was written', async () => {
      const file = await write(awkward, 'pdf');
      expect(file.warning).toBeUndefined();
      for (const name of NAMES) expect(pagesOf(file).join()).toContain(name);
    });

    it('warns on its first page', async () => {
      expect(pagesOf(await write(await foreign, 'pdf'))[0]).toContain('cannot print 2 names');
    });

    it('numbers its pages, and repeats a header on each', async () => {
      const full = await planOf(packing, packingInput(Array(120).fill(1), [{ capacity: 200 }]));
      const pages = pagesOf(await write(full, 'pdf', { document: 'loading-list' }));
      expect(pages.length).toBeGreaterThan(2);
      pages.forEach((page, at) => {
        expect(page).toMatch(/Item +Pieces +Size +Total/);
        expect(page).toContain(`Page ${at + 1} of ${pages.length}`);
      });
      expect(pages.join().match(/item \d+/g)).toHaveLength(120);
    });
  });
});
