/** Each of our parsers answers damaged input with a result or a clear error. */
import { gunzipSync, gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { validateInput } from '../../../solver/core/validate.ts';
import { findModel } from '../../../solver/registry.ts';
import { parseDate } from '../../../src-main/import/dates/parse.ts';
import { readDow } from '../../../src-main/import/formats/dow/read.ts';
import { readBenchmarkFile } from '../../../src-main/import/formats/registry.ts';
import { parseNumber, parsePercent } from '../../../src-main/import/numbers.ts';
import { readStudyFile } from '../../../src-main/study-file/read.ts';
import { isUsersToMend } from '../../../src-main/user-error.ts';
import { damageBytes, damageJson, damageText } from '../../support/damage.ts';
import { workbookOf } from '../../support/files.ts';
import { importFiles } from '../../support/imports.ts';
import { packingInput } from '../../support/packing.ts';
import { forSeeds, seeded } from '../../support/properties.ts';
import { DEPOT, depotWith, readTexts } from '../../support/smps.ts';
import { fixture } from '../app/released-app.ts';

/** Words that show a message to be a program's own stumble. */
const STUMBLE =
  /undefined|\[object |is not (a function|iterable)|Cannot (read|destructure|convert)|Invalid array length/;

function resultOrClearError(read, shown) {
  try {
    return read();
  } catch (error) {
    expect(isUsersToMend(error), `${error.stack}\nfor ${JSON.stringify(shown)}`).toBe(true);
    expect(error.message, JSON.stringify(shown)).not.toMatch(STUMBLE);
    return undefined;
  }
}

/** What a parser lets through goes on to the model's own checks, which must cope with it too. */
function expectAnswer(model, read, shown) {
  const input = resultOrClearError(read, shown);
  const problems = input ? validateInput(findModel(model), input) : [];
  expect(problems.map(({ cause }) => cause).join(), JSON.stringify(shown)).not.toMatch(STUMBLE);
}

function damageOneOf(random, files) {
  const names = Object.keys(files);
  const name = names[random.integer(0, names.length - 1)];
  return { ...files, [name]: damageText(random, files[name]) };
}

const file = (name, text) => ({ name, bytes: Buffer.from(text) });

describe('a cell', () => {
  const NUMBERS = [
    '1,234.5',
    '1.234,5 kg',
    "1'000",
    '(12)',
    '€ 3 400',
    '1e-3',
    '12 %',
    '3/4',
    '−7',
  ];
  const DATES = [
    '2026-03-04',
    '4/3/26',
    '4 March 2026',
    'Mar-26',
    '2026-W10',
    'Q1 2026',
    '20260304',
    '2026-03-04T10:00:00Z',
  ];

  async function forCells(samples, check) {
    await fc.assert(fc.property(fc.string({ unit: 'binary' }), check), seeded(500));
    return forSeeds(3000, (random) =>
      check(damageText(random, samples[random.integer(0, samples.length - 1)])),
    );
  }

  it('is a finite number or none', () =>
    forCells(NUMBERS, (text) => {
      const written = parseNumber(text);
      for (const value of [written?.['.'], written?.[','], parsePercent(text)]) {
        expect(value === undefined || Number.isFinite(value), text).toBe(true);
      }
    }));

  it('is a day of the calendar or none', () =>
    forCells(DATES, (text) => {
      const readings = JSON.stringify(parseDate(text));
      expect(readings, text).not.toMatch(/NaN|Invalid/);
      for (const day of readings.match(/\d+-\d+-\d+/g) ?? [])
        expect(new Date(day).toISOString(), text).toContain(day);
    }));
});

describe('a benchmark file', () => {
  it.each([
    ['packing', 'bpplib', '3\n10\n6\n4\n5\n'],
    ['packing', 'csp', '2\n10\n6 3\n4 2\n'],
    ['packing', 'vsbpp', '2\n150 9 140\n100 3 90\n2\n100 2\n30 4\n'],
    ['packing', 'vbp', '2\n10 20\n2\n6 0 3\n4 9 1\n'],
    ['packing', 'vbp2', '2\n10 20\n1 6 7\n2 3 9\n'],
    ['transshipment', 'orlib-cap', '2 2\n50 7500.\n60 0.\n4\n10.0 20.0\n6\n9 8\n'],
    ['covering', 'orlib-scp', '2 3\n1 2 3\n2 1 2\n2 2 3\n'],
    ['balancing', 'pcmax', '4\n2\n5 6 7 8\n'],
  ])('of %s, as %s', (model, format, text) => {
    const read = (content) => readBenchmarkFile(model, format, file('a.txt', content));
    expect(validateInput(findModel(model), read(text))).toEqual([]);
    return forSeeds(200, (random) => {
      const damaged = damageText(random, text);
      expectAnswer(model, () => read(damaged), damaged);
    });
  });

  it('of a network, with its scenarios', () =>
    forSeeds(400, (random) => {
      const { dow, scen } = damageOneOf(random, {
        dow: ' MULTIGEN.DAT:\n 3 2 2\n 1 2 5 40 100 1 1\n 2 3 7 30 90 1 2\n 1 3 12\n 2 3 8\n',
        scen: '2\n0.25\t10\t6\n0.75\t14\t9.5\n',
      });
      expectAnswer(
        'network',
        () => readDow({ dow: file('a.dow', dow), scen: file('a.scen', scen) }).input,
        [dow, scen],
      );
    }));
});

it.each([
  ['independent values', DEPOT],
  [
    'blocks',
    depotWith(
      'BLOCKS DISCRETE',
      ' BL B LATER 0.4',
      '  RHS DEMAND 10',
      '  RUSH COST 4',
      ' BL B LATER 0.6',
      '  RHS DEMAND 30',
    ),
  ],
  [
    'scenarios',
    depotWith(
      'SCENARIOS DISCRETE',
      ' SC A ROOT 0.4 NOW',
      '  RHS DEMAND 10',
      ' SC B A 0.6 LATER',
      '  RUSH DEMAND 2',
    ),
  ],
])('SMPS files with %s', (_, files) => {
  expect(validateInput(findModel('program'), readTexts(files).input)).toEqual([]);
  return forSeeds(500, (random) => {
    const damaged = damageOneOf(random, files);
    expectAnswer('program', () => readTexts(damaged).input, damaged);
  });
});

describe('a spreadsheet', () => {
  const expectImport = (files) => expect(importFiles(files).problems.join()).not.toMatch(STUMBLE);

  it('as text', () =>
    forSeeds(200, (random) =>
      expectImport(
        damageOneOf(random, {
          'items.csv': 'Item; Weight (kg); Qty\n"Crate; large"; 1.250,5; 3\nDrum; 80; 12\n',
          'bins.csv': 'type, capacity, cost\nVan, 1500, 90\nTruck, 8000, 310\n',
        }),
      ),
    ));

  it('as a workbook', () => {
    const bytes = workbookOf(packingInput([6, 6, 4], [{ capacity: 10 }]));
    return forSeeds(100, (random) => expectImport({ 'order.xlsx': damageBytes(random, bytes) }));
  });
});

describe('a study file', () => {
  const bytes = fixture('format-1.stowage');
  const start = bytes.indexOf('\n') + 1;
  const json = JSON.parse(gunzipSync(bytes.subarray(start)));

  function expectStudy(damaged, shown) {
    const read = resultOrClearError(
      () => readStudyFile({ base64: damaged.toString('base64') }),
      shown,
    );
    expect(read?.leftOut.join() ?? '', JSON.stringify(shown)).not.toMatch(STUMBLE);
  }

  it('with damaged bytes', () =>
    forSeeds(300, (random) => expectStudy(damageBytes(random, bytes))));

  it('with damaged content', () =>
    forSeeds(600, (random) => {
      const content = damageJson(random, json);
      expectStudy(
        Buffer.concat([bytes.subarray(0, start), gzipSync(JSON.stringify(content))]),
        content,
      );
    }));
});
