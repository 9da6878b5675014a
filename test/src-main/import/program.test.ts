import { describe, expect, it, onTestFinished } from 'vitest';
import { program } from '../../../solver/program/model.ts';
import { MODELS } from '../../../solver/registry.ts';
import { exportPlan } from '../../../src-main/export/export.ts';
import { templateWorkbook } from '../../../src-main/export/template.ts';
import { loadInput } from '../../../src-main/hosts/cli/inputs.ts';
import { ImportDesk } from '../../../src-main/import/drafts/desk.ts';
import { loadBenchmark } from '../../../src-main/import/formats/registry.ts';
import { guessModel } from '../../../src-main/import/guess-model.ts';
import { scratchFolder } from '../../support/files.ts';
import { importFiles, readNamed } from '../../support/imports.ts';
import { DEPOT, readTexts } from '../../support/smps.ts';
import { planOf } from '../export/plans.ts';

const { input } = readTexts(DEPOT);
const [core, time, stoch] = Object.values(DEPOT);
const guess = (files) => guessModel(MODELS, readNamed(files).sheets).name;

function folderOf(files) {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  for (const [name, text] of Object.entries(files)) folder.write(name, text);
  return folder;
}

describe('SMPS files on the command line', () => {
  it.each([[['a.MPS']], [['A.stoch']], [['A.stoch', 'a.MPS', 'a.Time']], [['.']]])(
    'are found from %j',
    (names) => {
      const folder = folderOf({ 'a.MPS': core, 'a.Time': time, 'A.stoch': stoch });
      const loaded = loadInput(
        program,
        names.map((name) => folder.at(name)),
        {},
      );
      expect(loaded.input).toEqual(input);
      expect(loaded.paths).toHaveLength(3);
      expect(loaded.sources.changes).toBe('A.stoch');
    },
  );

  it('are not mixed up with an MPS file of the same name', () => {
    const folder = folderOf({ ...DEPOT, 'depot.mps': core });
    expect(loadBenchmark('program', 'smps', [folder.path])).toEqual(input);
    expect(loadBenchmark('program', 'smps', [folder.at('depot.mps')]).tables.outcomes).toEqual([]);
  });

  it('must be one whole program', () => {
    const folder = folderOf({ 'a.cor': core, 'a.tim': time, 'b.cor': core });
    expect(() => loadInput(program, [folder.at('a.cor')], {})).toThrow(
      'a.sto: The stoch file is missing.',
    );
    expect(() => loadInput(program, [folder.at('c.cor')], {})).toThrow('c.cor');
    expect(() => loadInput(program, [folder.path], {})).toThrow('Choose one of a.cor, b.cor.');
  });
});

describe('SMPS files in the window', () => {
  const desk = new ImportDesk(() => undefined);
  Object.entries(DEPOT).forEach(([name, text], id) =>
    desk.add({ id, source: { name, bytes: Buffer.from(text) } }),
  );
  const job = { fileIds: [0, 1, 2], model: 'program', choices: {}, mappings: [] };

  it('are previewed as a program, with their lines', () => {
    expect(desk.guessModel(job)).toBe('program');
    expect(desk.preview(job).tables[0]).toMatchObject({ file: 'depot.cor', rowCount: 2 });
    expect(desk.preview({ ...job, fileIds: [0, 2] }).problems).toMatchObject([
      { file: 'depot.tim' },
    ]);
    expect(desk.preview({ ...job, model: 'packing' }).problems[0].cause).toMatch(/is an SMPS file/);
  });

  it("replace a study's constant, and keep its other settings", () => {
    const current = { settings: { constant: 5, risk_weight: 0.5 } };
    expect(desk.finish({ ...job, current }).input.settings).toMatchObject({
      constant: 0,
      risk_weight: 0.5,
    });
  });
});

describe("a program's spreadsheets", () => {
  it('come back from a template with tiny and huge numbers, and a constraint called Total', async () => {
    const { input: awkward } = readTexts({
      'depot.cor': core
        .replaceAll('DEMAND', 'Total')
        .replace('2.0', '1.23456789e-12')
        .replace('ENDATA', ' MI BND RUSH\nENDATA'),
      'depot.tim': time.replace('DEMAND', 'Total'),
      'depot.sto': stoch
        .replaceAll('DEMAND', 'Total')
        .replace('0.3', '1e-11')
        .replace('0.5', '0.79999999999'),
    });
    const files = { 'depot.xlsx': await templateWorkbook(program, awkward) };
    expect(guess(files)).toBe('program');
    expect(importFiles(files, {}, undefined, program).input.tables).toEqual(awkward.tables);
  });

  it("come back from a plan's workbook", async () => {
    const files = { 'plan.xlsx': await exportPlan(await planOf(program, input, 200), 'xlsx') };
    expect(guess(files)).toBe('program');
    expect(importFiles(files, {}, undefined, program).input.tables).toEqual(input.tables);
  });

  it('may have probabilities as percentages and fractions', () => {
    const files = {
      'variables.csv': 'variable,stage\nx,1\ny,2',
      'outcomes.csv': 'scenario,stage,probability\na,2,50%\nb,2,1/3\nc,2,0.1666',
    };
    const { outcomes, problems } = importFiles(files, {}, undefined, program);
    expect(problems).toEqual([]);
    expect(outcomes.map(({ probability }) => probability)).toEqual([0.5, 1 / 3, 0.1666]);
  });

  it.each(['variables', 'constraints', 'changes', 'outcomes'])(
    'are not seen in an order with notes called %s',
    (name) => {
      const files = { 'items.csv': 'item,size\na,1', [`${name}.csv`]: 'Variable,Value\nFuel,2' };
      expect(guess(files)).toBe('packing');
    },
  );
});
