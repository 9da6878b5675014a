/** How soon, and with how much memory, the command line refuses input that is past a limit. */
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from '../../support/files.ts';
import {
  bloatedWorkbook,
  farFlungCells,
  manyCells,
  manyRows,
  manyRowsInWorkbook,
  repeatedRows,
} from '../../support/oversized.ts';
import { stowage } from '../../support/processes.ts';
import { DEPOT, depotWith } from '../../support/smps.ts';
import { markdownTable } from '../report.ts';
import { inSeconds } from '../runs.ts';

const PEAK = `process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;
const command = [
  process.execPath,
  '--import',
  `data:text/javascript,${encodeURIComponent(PEAK)}`,
  join(ROOT, 'bin', 'stowage.js'),
];
const example = (...names) => join(ROOT, 'resources', 'examples', ...names);

function hugeFile({ write }) {
  const path = write('huge.csv', '');
  truncateSync(path, 3 * 2 ** 30);
  return path;
}

/** Two numbers with 1,000 values each. */
function hugeTree({ write }) {
  const lines = ['RHS DEMAND', 'RUSH COST'].flatMap((place) =>
    Array.from({ length: 1000 }, (_, at) => `  ${place} ${at + 1} LATER 0.001`),
  );
  const files = depotWith('INDEP DISCRETE', ...lines);
  return Object.keys(DEPOT).map((name) => write(name, files[name]));
}

const CASES = {
  'A file of 3 GB': (scratch) => ['packing', hugeFile(scratch)],
  'A workbook of 3 MB that unpacks to 3 GB': ({ write }) => [
    'packing',
    write('a.xlsx', bloatedWorkbook()),
  ],
  'The same, stating a false size': ({ write }) => [
    'packing',
    write('a.xlsx', bloatedWorkbook(290 * 2 ** 20)),
  ],
  'The same, stating none': ({ write }) => ['packing', write('a.xlsx', bloatedWorkbook(0))],
  'An ods row that recurs 900 million times': ({ write }) => [
    'packing',
    write('a.ods', repeatedRows()),
  ],
  '20,000 rows of 16,384 columns, nearly blank': ({ write }) => [
    'packing',
    write('a.xlsx', farFlungCells()),
  ],
  'A CSV file of over 2 million rows': ({ write }) => ['packing', write('a.csv', manyRows())],
  'A CSV file of 21 million cells': ({ write }) => ['packing', write('a.csv', manyCells())],
  'An order that needs a billion bins': ({ write }) => [
    'packing',
    write('items.csv', 'size,quantity\n9,1000000000'),
    write('bins.csv', 'capacity\n10'),
  ],
  'A billion pieces to balance': ({ write }) => [
    'balancing',
    write('items.csv', 'size,quantity\n9,1000000000'),
    '--set',
    'bins=4',
  ],
  'A million scenarios': () => [
    'capacity',
    example('capacity', 'containers'),
    '--set',
    'scenario_count=1000000',
  ],
  'A tree of over a million nodes, not sampled': (scratch) => [
    'program',
    ...hugeTree(scratch),
    '--set',
    'max_scenarios=1000000',
  ],
  // Last, since making it swells this process, and a child's peak starts from its parent's size.
  'A workbook of over 2 million rows': ({ write }) => [
    'packing',
    write('a.xlsx', manyRowsInWorkbook()),
  ],
};

export async function report({ verbose }) {
  const scratch = scratchFolder();
  const rows = [];
  for (const [name, argumentsIn] of Object.entries(CASES)) {
    const args = ['solve', ...argumentsIn(scratch)];
    const start = performance.now();
    const { status, stdout, stderr } = await stowage(args, { command });
    const seconds = (performance.now() - start) / 1000;
    if (verbose) console.error(stderr);
    if (status !== 2) throw new Error(`${name} was not refused: ${stdout}${stderr}`);
    const kilobytes = Number(stdout.trim().split('\n').at(-1));
    rows.push([name, inSeconds(seconds), `${Math.round(kilobytes / 1024)} MB`]);
  }
  scratch.remove();
  return markdownTable(['Input', 'Refused in', 'Memory'], rows);
}
