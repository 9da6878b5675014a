import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { readBack, scratchFolder, workbookOf } from '../../support/files.ts';
import { hardOrder } from '../../support/packing.ts';
import { childrenOf, startStowage, stowage } from '../../support/processes.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
scratch.write('items.csv', 'item,size,quantity\nx,4,8\n');
scratch.write('bins.csv', 'type,capacity,cost,max\nA,9,7,8\nB,10,3,2\n');
scratch.write('odd.txt', 'Nr;Was;Wieviel\n1;Rohr;12\n');
scratch.write('bad.txt', 'item,size\na,ten\nb,\n');
scratch.write('hard.bin', workbookOf(hardOrder()));

const run = (line) => stowage(line.split(' '), { cwd: scratch.path });
const json = async (line) => JSON.parse((await run(`${line} --json`)).stdout);

describe('stowage solve', () => {
  it('prints one JSON object and nothing else, and writes the same plan to files', async () => {
    const outs = '--out plan.xlsx --out plan.json --out plan.csv --out plan-bins.csv';
    const { status, stdout, stderr } = await run(
      `solve packing items.csv bins.csv --json --seed 5 ${outs}`,
    );
    const result = JSON.parse(stdout);
    expect([status, stderr]).toEqual([0, '']);
    expect(result).toMatchObject({
      ...{ model: 'packing', status: 'optimal', objective: 20, bound: 20, gap: 0, method: 'auto' },
      ...{ seed: 5, seconds: expect.any(Number), warnings: [], figures: { binsUsed: 4 } },
    });
    const written = (name) => readFileSync(scratch.at(name));
    expect(JSON.parse(written('plan.json'))).toEqual(result);
    expect(readBack(written('plan.xlsx'))).toMatchObject(result.tables);
    expect(String(written('plan.csv'))).toMatch(/^bin,item,quantity/);
    expect(String(written('plan-bins.csv'))).toMatch(/^bin,type,cost/);
  });

  it('takes settings, a named table and chosen columns, and exits 1 on a partial plan', async () => {
    expect(await json('solve packing items.csv bins.csv --set kerf=2')).toMatchObject({
      objective: 34,
    });
    const columns = '--column items.size=wieviel --column items.item=B';
    const { status, stdout } = await run(`solve packing items=odd.txt bins.csv ${columns}`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/1 × Rohr +Too large for any bin/);
  });

  it.each([
    ['solve packing items=bad.txt bins.csv', /row 2, column B "size": "ten".*\n.*row 3, column B/],
    ['solve packing items=odd.txt bins.csv', /No column is recognised[^]*--column/],
    ['solve packing items.csv', /No bins table was found/],
    ['solve packing none.xlsx', /none.xlsx: There is no such file/],
    ['solve boxes items.csv', /no model "boxes"/],
    ['solve packing items.csv bins.csv --method best', /no method "best"/],
    ['solve packing items.csv bins.csv --set kerf=wide', /setting kerf: "wide" is not a number/],
    ['solve packing items.csv bins.csv --set gap=1', /no such setting/],
    ['solve packing items.csv bins.csv --time soon', /--time/],
    ['solve packing items.csv bins.csv --out plan.doc', /must end in/],
    ['solve packing items.csv bins.csv --out bins.csv', /one of the input files/],
    ['sovle', /unknown command/],
  ])('exits 2 on "%s"', async (line, message) => {
    expect(await run(line)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  it('stops at the time limit with a plan and a bound', async () => {
    const result = await json('solve packing hard.bin --time 0.5');
    expect(result.status).toBe('feasible');
    expect(result.gap).toBe((result.objective - result.bound) / result.objective);
  });

  it.skipIf(process.platform === 'win32')('exits 70 when the solver is killed', async () => {
    const { child, ended } = startStowage([
      'solve',
      'packing',
      scratch.at('hard.bin'),
      '--time',
      '999',
    ]);
    const solver = await vi.waitUntil(() => childrenOf(child.pid)[0], { timeout: 60_000 });
    process.kill(solver, 'SIGKILL');
    expect(await ended).toMatchObject({
      status: 70,
      stderr: expect.stringContaining('stopped unexpectedly'),
    });
  });
});

describe('resources and rules on the command line', () => {
  scratch.write('tasks.txt', 'name,cpu,num_gpu\na,2,1\nb,2,1\nc,3,0\n');
  scratch.write('machines.txt', 'name,cpu,gpu\nm1,8,1\nm2,8,1\nm3,8,0\n');
  const files = 'items=tasks.txt bins=machines.txt';

  it('takes them from flags alone, and names them in the summary', async () => {
    const flags = '--set resources=cpu,num_gpu:gpu --set max_per_type=1 --set min_fill=50%';
    const { status, stdout } = await run(`solve packing ${files} ${flags}`);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Use 1 × m1 and 1 × m2,/);
    expect(stdout).toContain('Resources: cpu, gpu.\nRules: a least fill (50%).');
  });
});

describe('capacity on the command line', () => {
  scratch.write('demand.txt', 'date,item,size,qty\n01/02/2026,a,10,1\n01/03/2026,a,10,9\n');
  scratch.write('trucks.txt', 'type,capacity,cost,max\n40 ft,10,10,3\n20 ft,5,7,1\n');
  const solve = (...flags) =>
    stowage(['solve', 'capacity', 'demand.txt', 'trucks.txt', '--threads', '1', ...flags], {
      cwd: scratch.path,
    });

  it('judges the input with the flags, and exits 0 when the service level is met', async () => {
    const sets = ['period=month', 'service_level=50', 'booking=40 ft=3; 20 ft=1', 'analysis=no'];
    const flags = sets.flatMap((set) => ['--set', set]);
    const { status, stdout } = await solve('--date-order', 'dmy', ...flags);
    expect(stdout).toMatch(/^Book 3 × 40 ft and 1 × 20 ft.*"2026-03" is not carried/);
    expect(stdout).not.toContain('Expected cost');
    expect(status).toBe(0);
  });

  it('exits 2 on a scenario that cannot be carried', async () => {
    expect(await solve()).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^demand.txt: Scenario/),
    });
  });

  it('folds one fault on many rows, so that another is seen', async () => {
    const rows = Array.from({ length: 300 }, (_, at) => `soon ${at},a,${at === 250 ? 'big' : 1}`);
    scratch.write('many.txt', ['date,item,size', ...rows].join('\n'));
    const lines = (await run('solve capacity many.txt trucks.txt')).stderr.trim().split('\n');
    expect(lines.slice(3)).toEqual([
      expect.stringMatching(/column A "date": .* in 297 more rows: 5, 6,/),
      'many.txt, row 252, column C "size": "big" is not a number.',
    ]);
  });

  it('describes settings in their groups, with their choices', async () => {
    expect((await run('models capacity')).stdout).toMatch(
      /Settings: Decision[^]*Default: 100%[^]*Settings: Scenarios[^]*One of: day, week, month/,
    );
  });
});

describe('the other commands', () => {
  it('writes an example that solves, and does not overwrite it', async () => {
    expect((await run('template packing example.xlsx --example')).status).toBe(0);
    expect((await run('template packing example.xlsx')).status).toBe(2);
    expect((await run('solve packing example.xlsx --time 0.5')).stdout).toMatch(/^Use \d+ × /);
  });

  it('describes the models from their declarations', async () => {
    expect((await run('models')).stdout).toContain('Which bins do I use');
    expect((await run('models packing')).stdout).toMatch(/quantity\?[^]*kerf[^]*auto/);
  });
});
