import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ImportError } from '../../../src-main/import/problems.ts';
import { seeded } from '../../support/properties.ts';
import { DEPOT, depotWith, readTexts } from '../../support/smps.ts';

const tablesOf = (files) => readTexts(files).input.tables;
const cellsOf = (rows) => rows.map(Object.values);
const changesOf = (files) =>
  tablesOf(files).changes.map(({ outcome, part, value }) => [outcome, part, value]);
const readCore = (...lines) => readTexts({ 'one.mps': [...lines, 'ENDATA'].join('\n') });
const edited = (name, from, to, files = DEPOT) => ({
  ...files,
  [name]: files[name].replace(from, to),
});
const everyFile = (change) =>
  Object.fromEntries(Object.entries(DEPOT).map(([name, text]) => [name, change(text)]));

describe('SMPS files', () => {
  it('become the tables of a program', () => {
    const { variables, constraints, coefficients, outcomes, changes } = tablesOf(DEPOT);
    expect(cellsOf(variables)).toEqual([
      ['STOCK', 1, 2, 0, null, 'no'],
      ['RUSH', 2, 5, 0, 100, 'no'],
    ]);
    expect(cellsOf(constraints)).toEqual([
      ['SPACE', 1, null, 40],
      ['DEMAND', 2, 20, null],
    ]);
    expect(coefficients).toHaveLength(3);
    expect(cellsOf(outcomes)[2]).toEqual(['RHS of DEMAND', '3', null, 2, 0.2]);
    expect(cellsOf(changes)[2]).toEqual(['RHS of DEMAND', '3', null, 'DEMAND', 'lower', 30]);
  });

  it.each([
    ['tabs and CRLF', (text) => text.replace(/ +/g, '\t').replaceAll('\n', '\r\n')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['a comment in Latin-1', (text) => Buffer.from(`* Dépôt\n\n${text}\x1a`, 'latin1')],
    ['no indentation', (text) => text.replace(/^ +/gm, '')],
    ['no titles', (text) => text.replace(/.*\n/, '')],
    ['small keywords', (text) => text.replace(/^\w+/gm, (word) => word.toLowerCase())],
    ['Fortran numbers', (text) => text.replace('30.0', '.3D+02')],
    ['no periods in INDEP', (text) => text.replace(/LATER +0/g, '0')],
    ['the objective as the first row', (text) => text.replace(/SPACE +NOW/, 'COST NOW')],
    ['unnamed vectors', (text) => text.replace(/RHS +SPACE/, 'SPACE').replace('BND', '')],
  ])('read the same with %s', (_, change) => {
    expect(tablesOf(everyFile(change))).toEqual(tablesOf(DEPOT));
  });

  it('may have blanks in names, in fixed columns', () => {
    const { variables, changes } = tablesOf(
      everyFile((text) => text.replaceAll('STOCK', 'ST CK').replaceAll('DEMAND', 'DE AND')),
    );
    expect([variables[0].variable, changes[0].constraint]).toEqual(['ST CK', 'DE AND']);
  });

  it('may give each row and column its period', () => {
    const time =
      'TIME\nPERIODS EXPLICIT\n NOW\n LATER\nROWS\n DEMAND LATER\n SPACE NOW\nCOLUMNS\n RUSH LATER\n STOCK NOW\nENDATA';
    const files = { ...DEPOT, 'depot.tim': time };
    expect(tablesOf(files)).toEqual(tablesOf(DEPOT));
    expect(() => readTexts(edited('depot.tim', ' RUSH LATER\n', '', files))).toThrow(
      'depot.cor, line 9: The time file gives "RUSH" no period.',
    );
  });
});

describe('a core file', () => {
  it.each([
    ['G', -3, 10, 13],
    ['L', 3, 7, 10],
    ['E', 3, 10, 13],
    ['E', -3, 7, 10],
    ['L', 1e30, null, 10],
  ])('gives a row %s with the range %d its limits', (type, range, lower, upper) => {
    const { input } = readCore(
      'ROWS',
      ' N c',
      ` ${type} r`,
      'COLUMNS',
      ' x r 1',
      'RHS',
      ' b r 10',
      'RANGES',
      ` g r ${range}`,
    );
    expect(input.tables.constraints[0]).toMatchObject({ lower, upper });
  });

  it.each([
    [['LO b x -2', 'UP b x -1'], -2, -1, 'no'],
    [['UP b x -1'], -1e30, -1, 'no'],
    [['FX b x 3'], 3, 3, 'no'],
    [['FR b x'], -1e30, null, 'no'],
    [['UP b x 4', 'MI x'], -1e30, 4, 'no'],
    [['UP b x 4', 'PL b x'], 0, null, 'no'],
    [['BV b x 1'], 0, 1, 'yes'],
    [['UI b x 1e+30'], 0, null, 'yes'],
    [['LI b x -Inf'], -1e30, null, 'yes'],
    [['UP b x 4', 'UP other x 5'], 0, 4, 'no'],
  ])('reads the bounds %j', (bounds, lower, upper, integer) => {
    const { input } = readCore('ROWS', ' N c', 'COLUMNS', ' x c 1', 'BOUNDS', ...bounds);
    expect(input.tables.variables[0]).toMatchObject({ lower, upper, integer });
  });

  it('turns a maximum into a minimum, and says what it assumed', () => {
    const { input, notes } = readCore(
      'OBJSENSE\n MAX\nROWS\n N gain\n N other\nCOLUMNS',
      " m 'MARKER' 'INTORG'\n x gain 3 other 1\n m 'MARKER' 'INTEND'\n y gain -1",
      'RHS\n b gain -7',
    );
    expect(cellsOf(input.tables.variables)).toEqual([
      ['x', 1, -3, 0, null, 'yes'],
      ['y', 1, 1, 0, null, 'no'],
    ]);
    expect(input.settings).toEqual({ constant: -7 });
    expect(notes.join('\n')).toMatch(/maximised.*\n.*left out: other\.\n.*not only 0 or 1: x\./);
  });
});

describe('a stoch file', () => {
  it.each([
    ['REPLACE', 3, 2],
    ['ADD', 23, 7],
    ['MULTIPLY', 60, 10],
  ])('applies %s to the numbers of the core', (how, demand, cost) => {
    const files = depotWith(
      `SCENARIOS DISCRETE ${how}`,
      " SC a 'ROOT' 0.5 LATER",
      ' RHS1 DEMAND 3',
      ' SC b a 0.5 LATER',
      ' RUSH COST 2',
    );
    expect(changesOf(files)).toEqual([
      ['a', 'lower', demand],
      ['b', 'cost', cost],
    ]);
    expect(tablesOf(files).outcomes.map(({ parent }) => parent)).toEqual([null, 'a']);
  });

  it("takes what a block's outcome leaves out from its first", () => {
    const files = depotWith(
      'BLOCKS DISCRETE',
      ' BL b LATER 0.5',
      ' RUSH COST 6 DEMAND 2',
      ' BL b LATER 0.5',
      ' RUSH COST 7',
      ' FX BND RUSH 9',
    );
    expect(changesOf(files).slice(2)).toEqual([
      ['2', 'coefficient', 2],
      ['2', 'cost', 7],
      ['2', 'both', 9],
    ]);
  });

  it('moves both limits of an equation, and of a row with a range', () => {
    expect(changesOf(edited('depot.cor', ' G ', ' E '))[0]).toEqual(['1', 'both', 10]);
    const ranged = edited('depot.cor', 'BOUNDS', 'RANGES\n R DEMAND 4\nBOUNDS');
    expect(changesOf(ranged).slice(0, 2)).toEqual([
      ['1', 'lower', 10],
      ['1', 'upper', 14],
    ]);
  });

  it('may make a bound an independent variable', () => {
    const files = depotWith('INDEP DISCRETE', ' UP BND RUSH 1 0.5', ' UP BND RUSH 2 LATER 0.5');
    expect(changesOf(files)).toEqual([
      ['1', 'upper', 1],
      ['2', 'upper', 2],
    ]);
  });
});

describe('a faulty SMPS file', () => {
  it.each([
    ['depot.cor', '5.0', '5,0', 'line 9: Expected a number, but found "5,0".'],
    ['depot.cor', 'ENDATA', '', 'line 13: The file ends here without ENDATA.'],
    ['depot.cor', 'BOUNDS', 'BOUND', 'line 12: "BOUND" is not the name of a section.'],
    ['depot.cor', 'BOUNDS', 'QUADOBJ', /line 12: .* cannot have quadratic terms/],
    ['depot.cor', ' UP ', ' SC ', /line 13: .* cannot have semicontinuous/],
    ['depot.cor', 'ENDATA', ' LO BND RUSH 101\nENDATA', 'line 14: 100 is below the lower limit'],
    [
      'depot.cor',
      'RHS\n',
      ' RUSH SPACE 1\nRHS\n',
      'line 10: "RUSH" is decided in stage 2, too late',
    ],
    ['depot.tim', 'RUSH ', 'STOCK', 'line 4: In depot.cor, "STOCK" must come after'],
    ['depot.sto', 'DEMAND', 'DEMND', 'line 3: "DEMND" is not among the ROWS of depot.cor.'],
    ['depot.sto', 'RHS', 'RUHS', 'line 3: "RUHS" is neither a column'],
    ['depot.sto', 'LATER', 'SOON', 'line 3: "SOON" is not a period.'],
    ['depot.sto', 'DISCRETE', 'NORMAL', /line 2: .* continuous distributions \(NORMAL\)/],
    ['depot.sto', '0.2', '0.1', /line 5: The probabilities .* add up to 0.9,/],
    ['depot.sto', /DEMAND/g, 'SPACE', 'line 3: This changes a number of stage 1'],
    [
      'depot.sto',
      'ENDATA',
      'BLOCKS\n BL b LATER 1\n RHS DEMAND 1',
      'line 8: Line 3 changes RHS of DEMAND too',
    ],
  ])('%s with %s as %j is refused at its line', (name, from, to, message) => {
    const read = () => readTexts(edited(name, from, to));
    expect(read).toThrow(`${name}, line`);
    expect(read).toThrow(message);
  });

  it('gives a program or an error that names a file, however it is damaged', async () => {
    const originals = [
      DEPOT,
      depotWith(
        'SCENARIOS ADD',
        ' SC a ROOT 0.5 NOW',
        ' UP BND RUSH 3',
        ' SC b a 0.5 LATER',
        ' RUSH COST 2',
      ),
      depotWith(
        'BLOCKS MULTIPLY',
        ' BL b LATER 0.5',
        ' STOCK DEMAND 2',
        ' BL b LATER 0.5',
        ' RHS DEMAND 7',
      ),
    ];
    const words = originals.flatMap((files) => Object.values(files).join(' ').split(/\s+/));
    const word = fc.oneof(
      fc.constantFrom(...words),
      fc.constantFrom(
        '',
        '\n',
        '0',
        '-1',
        '1e308',
        '-Inf',
        '__proto__',
        "'MARKER'",
        '\nRANGES\n',
        'FR',
      ),
      fc.string({ unit: 'binary', maxLength: 4 }),
    );
    const damage = fc.tuple(fc.constantFrom(...Object.keys(DEPOT)), fc.nat(), fc.nat(3), word);
    const property = fc.property(
      fc.constantFrom(...originals),
      fc.array(damage, { minLength: 1, maxLength: 3 }),
      (original, damages) => {
        const files = { ...original };
        for (const [name, at, length, text] of damages) {
          const pieces = files[name].split(/(\s+)/);
          files[name] = pieces.toSpliced(at % pieces.length, length, text).join('');
        }
        try {
          expect(tablesOf(files).variables.length).toBeGreaterThan(0);
        } catch (error) {
          if (!(error instanceof ImportError)) throw error;
          for (const { file } of error.problems) expect(files).toHaveProperty([file]);
          expect(error.message).not.toMatch(/undefined|NaN|\[object/);
        }
      },
    );
    await fc.assert(property, seeded(2000));
  });
});
