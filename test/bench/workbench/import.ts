/** A workbook of 100,000 rows, from choosing the file to seeing the study, in Chromium. */
import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { utils, write } from '@e965/xlsx';
import { largestOf } from '../../../solver/core/arithmetic.ts';
import { Random } from '../../../solver/core/random.ts';
import { scratchFolder } from '../../support/files.ts';
import { startServer } from '../../support/processes.ts';
import { markdownTable } from '../report.ts';
import { inSeconds, medianOf } from '../runs.ts';
import type { Report } from '../runs.ts';
import { openBarePage } from './bare-page.ts';

const ROWS = 100_000;
const RUNS = 3;
const PAUSE_BETWEEN_CALLS_MS = 20;

/** With shared texts and date cells, as Excel saves it. */
function orderWorkbook(random: Random): Buffer {
  const rows = Array.from({ length: ROWS }, (_, at) => [
    `SKU-${100_000 + at}`,
    `Part ${random.integer(1, 2000)}`,
    random.integer(1, 9000) / 10,
    random.integer(1, 200) / 100,
    random.integer(1, 5),
    { t: 'n', v: random.integer(46_000, 46_020), z: 'dd/mm/yyyy' },
  ]);
  const sheets = {
    Orders: [['SKU', 'Description', 'Weight (kg)', 'Volume (m3)', 'Qty', 'Ship date'], ...rows],
    Trucks: [
      ['Type', 'Max weight (kg)', 'Volume (m3)', 'Cost'],
      ['Trailer', 24_000, 86, 900],
    ],
  };
  const book = utils.book_new();
  for (const [name, cells] of Object.entries(sheets)) {
    utils.book_append_sheet(book, utils.aoa_to_sheet(cells, { dense: true }), name);
  }
  return write(book, { type: 'buffer', compression: true, bookSST: true });
}

/** Runs in the page. It notes the gaps between frames, and the values that the bar shows. */
function watchFrames(): void {
  const watched = (globalThis.watched = {
    start: performance.now(),
    longestGap: 0,
    steps: new Set(),
  });
  let last = performance.now();
  requestAnimationFrame(function onFrame() {
    watched.longestGap = Math.max(watched.longestGap, performance.now() - last);
    last = performance.now();
    const step = document.querySelector('[role=progressbar]')?.ariaValueNow;
    if (step) watched.steps.add(step);
    requestAnimationFrame(onFrame);
  });
}

/** Runs in the page. It calls the application over and over, and notes the slowest answer. */
function watchAnswers(pause: number): void {
  const socket = new WebSocket(new URL('socket', location.href.replace(/^http/, 'ws')));
  let sent = 0;
  const ask = (): void => {
    sent = performance.now();
    socket.send(JSON.stringify({ id: 1, method: 'scenarioSets.list', params: {} }));
  };
  globalThis.slowestAnswer = 0;
  socket.onopen = ask;
  socket.onmessage = ({ data }) => {
    if (!('reply' in JSON.parse(data))) return;
    globalThis.slowestAnswer = Math.max(globalThis.slowestAnswer, performance.now() - sent);
    setTimeout(ask, pause);
  };
}

/** Runs in the page, from the moment that the file is chosen. */
async function confirmImport(): Promise<Record<string, number>> {
  const { until, watched } = globalThis;
  const create = await until('button:enabled', 'Create study');
  const preview = (performance.now() - watched.start) / 1000;
  create.click();
  await until('main button', 'Solve');
  const total = (performance.now() - watched.start) / 1000;
  const answer = globalThis.slowestAnswer;
  return { preview, total, gap: watched.longestGap, steps: watched.steps.size, answer };
}

/** In a new application each time, so that nothing is warm. */
async function measure(page, file: string, dataDir: string): Promise<Record<string, number>> {
  const server = await startServer(dataDir);
  try {
    await page.load(server.url);
    // Nobody chooses a file sooner, and Chromium is still busy with its own start.
    await setTimeout(2000);
    await page.evaluate(watchAnswers, PAUSE_BETWEEN_CALLS_MS);
    await page.evaluate(watchFrames);
    await page.chooseFile(file);
    return await page.evaluate(confirmImport);
  } finally {
    await server.stop();
  }
}

export const report: Report = async ({ seed }) => {
  const scratch = scratchFolder();
  const page = await openBarePage(scratch.at('profile'));
  try {
    const bytes = orderWorkbook(new Random(seed));
    writeFileSync(scratch.at('order.xlsx'), bytes);
    const runs: Record<string, number>[] = [];
    for (let run = 0; run < RUNS; run++) {
      runs.push(await measure(page, scratch.at('order.xlsx'), scratch.at(`data-${run}`)));
    }
    const row = (label: string, key: string, show: (value: number) => string): string[] => [
      label,
      show(medianOf(runs, (run) => run[key])),
      show(largestOf(runs, (run) => run[key])),
    ];
    const inMilliseconds = (time: number): string => `${Math.round(time)} ms`;
    return markdownTable(
      [
        `${ROWS.toLocaleString('en')} rows, ${(bytes.length / 1e6).toFixed(1)} MB`,
        'Median',
        'Most',
      ],
      [
        row('Until the preview', 'preview', inSeconds),
        row('Until the study is shown', 'total', inSeconds),
        row('Longest gap between frames', 'gap', inMilliseconds),
        row('Slowest answer to a call', 'answer', inMilliseconds),
        row('Steps of the progress bar', 'steps', String),
      ],
    );
  } finally {
    await page.close();
    scratch.remove();
  }
};
