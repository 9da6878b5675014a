import { execFile, spawnSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lpFile } from './lp-file.ts';
import { OVERRUN_SECONDS } from './mip.ts';
import type { Mip, Outcome } from './mip.ts';

/** CBC prints its time in hundredths, so a reading of zero is half of one at most. */
const SHORTEST_SECONDS = 0.005;

export function hasCbc(): boolean {
  return spawnSync('cbc', ['-quit']).status === 0;
}

/** With CBC's default strategy, which uses one thread, and no gap allowed. */
export async function solveInCbc(mip: Mip, seconds: number): Promise<Outcome> {
  const folder = await mkdtemp(join(tmpdir(), 'stowage-cbc-'));
  try {
    const file = join(folder, 'model.lp');
    await writeFile(file, lpFile(mip));
    return readLog(await runCbc(file, seconds), seconds);
  } finally {
    await rm(folder, { recursive: true });
  }
}

function runCbc(file: string, seconds: number): Promise<string> {
  const args = [file, '-timeMode', 'elapsed', '-seconds', `${seconds}`, '-ratioGap', '0', '-solve'];
  const options = {
    timeout: Math.ceil((seconds + OVERRUN_SECONDS) * 1000),
    killSignal: 'SIGKILL',
    maxBuffer: Infinity,
  } as const;
  return new Promise((resolve, reject) => {
    execFile('cbc', args, options, (error, log) =>
      error && !error.killed ? reject(error) : resolve(log),
    );
  });
}

/** The log of a run that was ended has no summary, but may still name the plans it found. */
function readLog(log: string, limit: number): Outcome {
  const last = (pattern: RegExp): number | null => {
    const match = [...log.matchAll(pattern)].at(-1);
    return match ? Number(match[1]) : null;
  };
  const proved = log.includes('Result - Optimal solution found');
  const objective = last(/^Objective value:\s+(\S+)/gm) ?? last(/Integer solution of (\S+)/g);
  const seconds = last(/^Time \(Wallclock seconds\):\s+(\S+)/gm) ?? last(/seconds\):\s+(\S+)$/gm);
  return {
    objective,
    bound: proved ? objective : last(/^Lower bound:\s+(\S+)/gm),
    proved,
    seconds: Math.max(seconds ?? limit, SHORTEST_SECONDS),
  };
}
