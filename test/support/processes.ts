import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './files.ts';

const CHECKOUT = [process.execPath, join(ROOT, 'bin', 'stowage.js')];

/** Starts the command line. `ended` resolves with its status and all that it printed. */
export function startStowage(args, { command = CHECKOUT, ...options } = {}) {
  const child = spawn(command[0], [...command.slice(1), ...args], options);
  const printed = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (printed.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status, ...printed }));
  return { child, ended };
}

export function stowage(args, options) {
  return startStowage(args, options).ended;
}

/** The application in its browser host. */
export async function startServer(dataDir, options = {}, flags = ['--browser']) {
  const { child, ended } = startStowage(
    ['app', ...flags, '--no-open', '--data-dir', dataDir],
    options,
  );
  const firstLine = once(createInterface(child.stdout), 'line');
  const [url] = await Promise.race([firstLine, ended.then(() => [])]);
  if (!url) throw new Error(`The application did not start: ${(await ended).stderr}`);
  return {
    url,
    pid: child.pid,
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

/** Living processes, as `ps` lists them. Not for Windows. */
export function processes() {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' });
  return lines
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

export function childrenOf(parent) {
  return processes()
    .filter((entry) => entry.parent === parent)
    .map((entry) => entry.pid);
}
