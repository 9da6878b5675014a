import { NumberFormat } from '../../../solver/core/format.ts';
import { declarationOf, withDefaults } from '../../../solver/core/model.ts';
import { findMethod } from '../../../solver/core/referee.ts';
import { findModel } from '../../../solver/registry.ts';
import type { Installation } from '../../installation.ts';
import type { Job } from '../../runs/protocol.ts';
import { defaultOptions, LONGEST_RUN_SECONDS, Run } from '../../runs/run.ts';
import type { Outcome } from '../../runs/run.ts';
import { forkSolver } from '../node/spawn-solver.ts';
import { EXIT } from './exit-status.ts';
import { loadInput } from './inputs.ts';
import type { InputFlags } from './inputs.ts';
import { planLoadingLists, planOutputs, writeMps, writeOutputs } from './outputs.ts';
import type { LoadingListFlags } from './outputs.ts';
import { progressLine, summarise } from './summary.ts';

export interface SolveFlags extends InputFlags, LoadingListFlags {
  readonly time?: number;
  readonly work?: number;
  readonly method?: string;
  readonly seed?: number;
  readonly threads?: number;
  readonly out?: readonly string[];
  readonly json?: boolean;
}

const CLEAR_LINE = '\r\u001b[K';

/** Resolves with the exit status. */
export async function solveFiles(
  installation: Installation,
  modelName: string,
  args: readonly string[],
  flags: SolveFlags,
): Promise<number> {
  const model = findModel(modelName);
  const defaults = defaultOptions(model);
  const options = {
    method: findMethod(model, flags.method ?? defaults.method).name,
    seconds: flags.time ?? (flags.work ? LONGEST_RUN_SECONDS : defaults.seconds),
    work: flags.work,
    seed: flags.seed ?? defaults.seed,
    threads: flags.threads ?? defaults.threads,
  };
  const { input, paths, ...origin } = loadInput(model, args, flags);
  const outputs = [
    ...planOutputs(flags.out ?? [], paths, model),
    ...planLoadingLists(model, flags, paths),
  ];
  writeMps(model, input, outputs);
  const format = new NumberFormat();

  const outcome = await runInForeground(
    installation,
    { model: model.name, input, options },
    format,
  );
  if (outcome.failure) console.error(outcome.failure.message);
  if (outcome.result) {
    const result = { ...outcome.result, warnings: [...origin.notes, ...outcome.result.warnings] };
    console.log(flags.json ? JSON.stringify(result) : summarise(model, result, origin, format));
    const plan = {
      model: declarationOf(model),
      title: `${model.title.replace(/ planning$/, '')} plan`,
      result,
      settings: withDefaults(model, input.settings),
      input,
      origin,
      options,
      createdAt: new Date().toISOString(),
    };
    await writeOutputs(plan, outputs, installation);
  }
  return exitStatusOf(outcome);
}

async function runInForeground(
  installation: Installation,
  job: Job,
  format: NumberFormat,
): Promise<Outcome> {
  const show = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
  };
  const run = new Run(forkSolver(installation), job, ({ progress }) =>
    show(progressLine(progress, format)),
  );
  process.on('SIGINT', () => run.stop());
  process.on('SIGTERM', () => run.stop());
  const outcome = await run.outcome;
  show('');
  return outcome;
}

function exitStatusOf({ result, failure }: Outcome): number {
  if (failure) return failure.badInput ? EXIT.badInput : EXIT.fault;
  const complete = result?.status === 'optimal' || result?.status === 'feasible';
  return complete ? EXIT.complete : EXIT.incomplete;
}
