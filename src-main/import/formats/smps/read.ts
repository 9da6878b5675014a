/** A stochastic program in SMPS: a core file, a time file and a stoch file. */
import { withDefaults } from '../../../../solver/core/model.ts';
import type { Input } from '../../../../solver/core/model.ts';
import { describeInputProblem, InputError } from '../../../../solver/core/problems.ts';
import type { InputProblem } from '../../../../solver/core/problems.ts';
import { validateInput } from '../../../../solver/core/validate.ts';
import { program } from '../../../../solver/program/model.ts';
import { finite } from '../../../../solver/program/mps-writer.ts';
import { ImportError } from '../../problems.ts';
import type { ImportProblem } from '../../problems.ts';
import type { SourceFile } from '../../sheet.ts';
import { CoreFile } from './core.ts';
import { problemOn, readEitherWay } from './lines.ts';
import { StochFile } from './stoch.ts';
import { tablesOf } from './tables.ts';
import type { PlacedTables } from './tables.ts';
import { oneStage, readTime } from './time.ts';

/** A core file alone is a program of one stage. */
export interface SmpsFiles {
  readonly core: SourceFile;
  readonly time?: SourceFile;
  readonly stoch?: SourceFile;
}

export interface ReadSmps {
  readonly input: Input;
  readonly placed: PlacedTables;
  /** The file of each table that has rows. */
  readonly sources: Record<string, string>;
  readonly notes: readonly string[];
}

/** Whether a row is at fault does not depend on how many scenarios are drawn. */
const SMALLEST_SAMPLE = { max_scenarios: 1, sample_size: 4 };

export function readSmps(files: SmpsFiles, encoding?: string): ReadSmps {
  const { time: timeFile, stoch: stochFile } = files;
  const core = readEitherWay(files.core, encoding, (file) => new CoreFile(file));
  const stages = timeFile
    ? readEitherWay(timeFile, encoding, (file) => readTime(file, core))
    : oneStage(core);
  const stoch =
    stochFile && readEitherWay(stochFile, encoding, (file) => new StochFile(file, core, stages));
  const placed = tablesOf(core, stages, stoch?.outcomes ?? []);
  const constant = -core.sign * finite(core.objective.rhs ?? 0);
  const input: Input = {
    tables: Object.fromEntries(
      Object.entries(placed).map(([name, rows]) => [name, rows.map(({ cells }) => cells)]),
    ),
    settings: constant === 0 ? {} : { constant },
    units: {},
  };
  const problems = objectionsTo(input).map((problem) => place(problem, placed, core.name));
  if (problems.length > 0) throw new ImportError(problems);
  const filled = Object.entries(placed).filter(([, rows]) => rows.length > 0);
  const sources = Object.fromEntries(filled.map(([name, rows]) => [name, rows[0].line.file]));
  const alone = `${core.name}: There is no time or stoch file, so nothing is random.`;
  return { input, placed, sources, notes: [...core.notes, ...(stoch?.notes ?? [alone])] };
}

/** Those that no setting can mend. */
function objectionsTo(input: Input): readonly InputProblem[] {
  const invalid = validateInput(program, input);
  if (invalid.length > 0) return invalid;
  try {
    program.prepare({ ...input, settings: withDefaults(program, SMALLEST_SAMPLE) });
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems.filter(({ table }) => table !== undefined);
  }
}

function place(problem: InputProblem, placed: PlacedTables, file: string): ImportProblem {
  const line = placed[problem.table ?? '']?.[problem.row ?? -1]?.line;
  return line ? problemOn(line, problem.cause) : { file, cause: describeInputProblem(problem) };
}
