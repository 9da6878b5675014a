/** Against the extensive form, on more threads, and over many iterations. */
import { markdownTable } from '../report.ts';
import { inSeconds, runModel } from '../runs.ts';
import type { Report } from '../runs.ts';
import { instancesOf, loadProgram } from './instances.ts';

const ENOUGH = 0.01;
/** The extensive form gets this many times as long as `auto` took. */
const PATIENCE = 4;

export function scenariosIn(name: string): number {
  return Number(name.split('_').at(-1));
}

export const againstExtensive: Report = async (flags, dataDir) => {
  const most = flags.perClass > 1 ? Infinity : 100;
  const rows = [];
  for (const name of instancesOf(dataDir, 'sslp')) {
    if (scenariosIn(name) < 100 || scenariosIn(name) > most) continue;
    const input = loadProgram(dataDir, name);
    const ours = (await runModel('program', input, flags, { seconds: 600, enough: ENOUGH })).result;
    const limits = { method: 'extensive', seconds: PATIENCE * ours.seconds, enough: ENOUGH };
    const theirs = (await runModel('program', input, flags, limits)).result;
    const gap = theirs.gap === null ? 'none' : `${(100 * theirs.gap).toFixed(1)}%`;
    rows.push([name, inSeconds(ours.seconds), inSeconds(theirs.seconds), gap]);
  }
  return markdownTable(['Instance', '`auto` to 1%', 'Extensive form', 'Its gap by then'], rows);
};

export const closing: Report = async (flags, dataDir) => {
  const rows = [];
  for (const name of ['sslp/sslp_5_25_50', 'sslp/sslp_10_50_100']) {
    const options = { method: 'frank-wolfe', seconds: 600, enough: 1e-4 };
    const { result, megabytes } = await runModel(
      'program',
      loadProgram(dataDir, name),
      flags,
      options,
    );
    const { objective, bound, figures, seconds } = result;
    const numbers = [objective, bound, figures.iterations].map(String);
    rows.push([name, ...numbers, inSeconds(seconds), `${Math.round(megabytes)} MB`]);
  }
  return markdownTable(
    ['Frank–Wolfe to 0.01%', 'Cost', 'Bound', 'Iterations', 'Time', 'Memory'],
    rows,
  );
};

/** Under a limit on steps, each run does the same work. `auto` is stopped at a gap of 1%. */
export const threads: Report = async (flags, dataDir) => {
  const rows = [];
  for (const [name, method, iterations] of [
    ['sslp/sslp_10_50_100', 'auto', null],
    ['sslp/sslp_10_50_1000', 'auto', null],
    ['dcap/dcap233_500', 'frank-wolfe', 15],
  ] as const) {
    const input = loadProgram(dataDir, name, {
      hedging_iterations: iterations,
      hedging_incumbent: 'mean',
    });
    const times = [];
    for (const count of [1, 2]) {
      const enough = method === 'auto' ? ENOUGH : undefined;
      const options = { method, threads: count, seconds: 600, work: 1e6, enough };
      times.push((await runModel('program', input, flags, options)).result.seconds);
    }
    rows.push([name, method, ...times.map(inSeconds), `${(times[0] / times[1]).toFixed(2)}×`]);
  }
  return markdownTable(['Instance', 'Method', 'One thread', 'Two', 'Speed-up'], rows);
};

export const memory: Report = async (flags, dataDir) => {
  const rows = [];
  for (const iterations of [25, 100]) {
    const settings = {
      hedging_iterations: iterations,
      hedging_tolerance: 1e-12,
      hedging_incumbent: 'mean',
    };
    const input = loadProgram(dataDir, 'dcap/dcap233_200', settings);
    const { result, megabytes } = await runModel('program', input, flags, {
      method: 'frank-wolfe',
      seconds: 600,
    });
    rows.push([
      String(result.figures.iterations),
      inSeconds(result.seconds),
      `${Math.round(megabytes)} MB`,
    ]);
  }
  return markdownTable(['Iterations on dcap233_200', 'Time', 'Memory'], rows);
};
