import { resolve } from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { messageOf } from '../../../solver/core/problems.ts';
import { DATE_ORDERS } from '../../import/dates/parse.ts';
import { ImportError } from '../../import/problems.ts';
import { installationAt, VERSION } from '../../installation.ts';
import { LARGEST_SEED, LONGEST_RUN_SECONDS, MOST_THREADS, MOST_WORK } from '../../runs/run.ts';
import { isUsersToMend } from '../../user-error.ts';
import { openApp } from './app.ts';
import type { AppFlags } from './app.ts';
import { EXIT } from './exit-status.ts';
import { describeModel, listModels } from './models.ts';
import { listProblems } from './problems.ts';
import { solveFiles } from './solve.ts';
import type { SolveFlags } from './solve.ts';
import { printable } from './summary.ts';
import { writeTemplate } from './template.ts';

const installation = installationAt(resolve(import.meta.dirname, '..', '..'));

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= LONGEST_RUN_SECONDS) return Number(text);
  throw new InvalidArgumentError(`It must be more than 0 and at most ${LONGEST_RUN_SECONDS}.`);
}

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

const program = new Command('stowage')
  .description(
    "Turns a planner's spreadsheets into checked plans. With no command, opens the window.",
  )
  .version(VERSION)
  .exitOverride();

program
  .command('app')
  .description('open the window')
  .argument('[files...]', 'spreadsheets, SMPS or .dow files to import, or a study file to open')
  .option('--browser', 'use the browser instead of Electron, and print its address')
  .option('--port <n>', "the browser's port (default: any free one)", wholeNumber(0, 65535))
  .option('--no-open', 'do not start the browser')
  .option('--data-dir <dir>', 'where studies are stored')
  .action(async (files: string[], flags: AppFlags) => {
    process.exitCode = await openApp(installation, flags, files);
  });

program
  .command('solve')
  .description('solve from files, and print a summary')
  .argument('<model>', 'see "stowage models"')
  .argument('<input...>', 'a workbook, files, a folder, TABLE=FILE, or SMPS or .dow files')
  .option('--time <seconds>', 'the time limit (default: 10, or a week with --work)', seconds)
  .option(
    '--work <steps>',
    'a limit on the steps of each thread, for a repeatable plan',
    wholeNumber(1, MOST_WORK),
  )
  .option('--method <name>', 'see "stowage models MODEL" (default: auto)')
  .option('--seed <n>', 'the random seed (default: 1)', wholeNumber(0, LARGEST_SEED))
  .option(
    '--threads <n>',
    'search threads (default: one a core, up to 8)',
    wholeNumber(1, MOST_THREADS),
  )
  .option('--set <name=value>', 'a setting of the model; may be repeated', repeated)
  .option('--column <table.column=header>', 'which column is which; may be repeated', repeated)
  .addOption(
    new Option('--decimal <mark>', 'how to read numbers such as 1.200').choices(['point', 'comma']),
  )
  .addOption(
    new Option('--date-order <order>', 'how to read dates such as 01/02/2026').choices(DATE_ORDERS),
  )
  .addOption(
    new Option('--totals <choice>', 'what to do with rows that may be totals').choices([
      'skip',
      'keep',
    ]),
  )
  .option('--encoding <name>', 'the code page of text files that are not Unicode')
  .option('--format <name>', 'read a benchmark format')
  .option(
    '--out <file>',
    'write the plan as .xlsx, .csv or .json, a report as .pdf or .html, or the extensive form as .mps; may be repeated',
    repeated,
  )
  .option(
    '--loading-list <file>',
    'write what goes in each bin as .pdf or .html; may be repeated',
    repeated,
  )
  .option('--scenario <name>', "the loading list's scenario (default: the first)")
  .option('--json', 'print the result as JSON')
  .action(async (model: string, inputs: string[], flags: SolveFlags) => {
    process.exitCode = await solveFiles(installation, model, inputs, flags);
  });

program
  .command('template')
  .description('write a blank workbook with help')
  .argument('<model>')
  .argument('<file>', 'a name ending in .xlsx')
  .option('--example', 'fill it with an example')
  .action((model: string, file: string, flags: { example?: boolean }) =>
    writeTemplate(installation, model, file, flags.example ?? false),
  );

program
  .command('models')
  .description("list the models, or one model's tables, settings and methods")
  .argument('[model]')
  .action((model?: string) => console.log(model ? describeModel(model) : listModels()));

function exitStatusFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.complete : EXIT.badInput;
  if (isUsersToMend(error)) {
    const message = error instanceof ImportError ? listProblems(error.problems) : error.message;
    console.error(printable(message));
    return EXIT.badInput;
  }
  console.error(`Stowage failed, through a fault of its own: ${messageOf(error)}`);
  return EXIT.fault;
}

// If the launcher that started us is killed, end as if we had been asked to.
process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
process.channel?.unref();
// A reader such as `head` may leave early. That is no reason to fail.
process.stdout.on('error', () => undefined);

try {
  const args = process.argv.slice(2);
  await program.parseAsync(args.length > 0 ? args : ['app'], { from: 'user' });
} catch (error) {
  process.exitCode = exitStatusFor(error);
}
