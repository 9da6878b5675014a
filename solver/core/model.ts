import type { Adjuster } from './adjuster.ts';
import type { RunContext } from './context.ts';
import type { NumberFormat } from './format.ts';
import type { InputProblem } from './problems.ts';
import type { Resource } from './resources.ts';
import type { Estimate, Figures, Result } from './result.ts';
import type { Cell, Field, TableSchema, Tables, Units } from './table.ts';

export type Settings = Readonly<Record<string, Cell>>;

/** Everything that defines a question. It is plain data, stored with each study and plan. */
export interface Input {
  readonly tables: Tables;
  readonly settings: Settings;
  readonly units: Units;
  /** Absent where there is just one, and it has no name. */
  readonly resources?: readonly Resource[];
}

export interface Setting extends Field {
  /** Null for a setting that may be left blank. */
  readonly default: Cell;
  readonly whenBlank?: string;
  /** The heading under which a form shows it. */
  readonly group?: string;
  /** It says how files are read, so it has no effect once they have been. */
  readonly atImport?: boolean;
  /** Some programs repeat a setting on every row of a table. The import reads it from there. */
  readonly asColumn?: readonly { table: string; header: string; factor: number }[];
}

export interface Example {
  /** Its tables are the files of resources/examples/<model>/<name>. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
}

export interface MethodDeclaration {
  readonly name: string;
  readonly help: string;
}

/**
 * The data half of a model. The import, the grid, the settings form, the template, the export and
 * the command line's help are all derived from it.
 */
export interface ModelDeclaration {
  readonly name: string;
  readonly title: string;
  readonly question: string;
  readonly tables: readonly TableSchema[];
  readonly settings: readonly Setting[];
  /** The first is the default. */
  readonly methods: readonly MethodDeclaration[];
  readonly resultTables: readonly TableSchema[];
  /** The result table that a single CSV file holds. */
  readonly mainResultTable: string;
  readonly figures: readonly Field[];
  readonly examples: readonly Example[];
  /** Whether the model has an `adjuster`. `declarationOf` sets it. */
  readonly adjustable?: boolean;
  /** Whether the model has `toMps`. `declarationOf` sets it. */
  readonly hasMps?: boolean;
}

export interface Method<Problem, Solution> extends MethodDeclaration {
  /** Whether the other threads work for the lead, through the context's crew, or search beside it. */
  readonly crewed?: boolean;
  /** Throws an InputError if the problem has a rule that the method cannot keep. */
  admit?(problem: Problem): void;
  /**
   * Runs on every thread of the run, and reports through the context. The run ends when the lead
   * thread returns; a method with no use for more threads returns at once on the others.
   */
  solve(problem: Problem, context: RunContext<Solution>): Promise<void>;
}

/** What the checker works out from a plan's rows. */
export interface Verdict {
  /** Broken rules. A plan with any is never shown. */
  readonly violations: readonly string[];
  readonly objective: number;
  /** Where the objective is a difference, the size of its terms. The tolerance is a share of that. */
  readonly magnitude?: number;
  /** Present if the objective was measured on a sample. */
  readonly estimate?: Estimate;
  /** Whether everything that must be served is served. */
  readonly complete: boolean;
  readonly figures: Figures;
}

export interface MpsExport {
  readonly lines: Iterable<string>;
  /** Where the file is not the whole question. */
  readonly warning?: string;
}

/** `Problem` and `Solution` cross threads, so both must survive a structured clone. */
export interface Model<Problem = unknown, Solution = unknown> extends ModelDeclaration {
  readonly methods: readonly Method<Problem, Solution>[];
  /** The relative error within which two objectives are equal: 0 where arithmetic is exact. */
  readonly tolerance: number;
  /** The relative gap within which a plan counts as proved, if that is less than the tolerance. */
  readonly proofTolerance?: number;
  /** Rules that span cells. It sees only rows whose single cells are valid; others are null. */
  validate(
    tables: CheckedRows,
    resources?: readonly Resource[],
    settings?: Settings,
  ): InputProblem[];
  /** Turns valid input into the form that the search wants. It may throw an InputError. */
  prepare(input: Input): { problem: Problem; warnings: string[] };
  /** Throws whatever `prepare` would, but sooner. An import uses it, since it needs no problem. */
  screen?(input: Input): void;
  /** Every thread gets a copy of the problem. These make it a small one, with what searches read. */
  toThread?(problem: Problem): unknown;
  inThread?(copy: unknown): Problem;
  /** Writes a solution as result tables, with the user's own ids. The shortfall is a proved one. */
  tabulate(
    problem: Problem,
    solution: Solution,
    leastShortfall: number,
  ): { tables: Tables; warnings: string[] };
  /** Recomputes feasibility and cost from the rows. It must share no code with the search. */
  check(problem: Problem, tables: Tables): Verdict;
  /** A phrase for each rule in force, beyond those that every plan of the model keeps. */
  describeRules?(problem: Problem, format: NumberFormat): string[];
  /** For a model whose plans can be changed by hand. */
  readonly adjuster?: Adjuster<Problem>;
  /** For a model that can state a problem as one linear program, for other solvers. */
  toMps?(problem: Problem): MpsExport;
  /** See `Result.criterion`. */
  criterionOf?(problem: Problem): string;
  /** See `Result.scope`. */
  scopeOf?(problem: Problem): string | undefined;
  /** The decision, in a sentence or two. */
  describe(result: Omit<Result, 'decision'>, format: NumberFormat): string;
}

/** A table's rows at their own indexes, with null for each that has a problem already. */
export type CheckedRows = Readonly<Record<string, readonly (Tables[string][number] | null)[]>>;

/** The declaration alone, which can be sent to the window. */
export function declarationOf(model: Model): ModelDeclaration {
  return {
    name: model.name,
    title: model.title,
    question: model.question,
    tables: model.tables,
    settings: model.settings,
    methods: model.methods.map(({ name, help }) => ({ name, help })),
    resultTables: model.resultTables,
    mainResultTable: model.mainResultTable,
    figures: model.figures,
    examples: model.examples,
    adjustable: model.adjuster !== undefined,
    hasMps: model.toMps !== undefined,
  };
}

export function withDefaults(model: ModelDeclaration, settings: Settings): Settings {
  const defaults = model.settings.map((setting) => [setting.name, setting.default] as const);
  return { ...Object.fromEntries(defaults), ...settings };
}
