/**
 * The one way into HiGHS. It keeps the library's traps out of the models: programs are built from
 * arrays and disposed of, clocks are reset before each run, a stop is heard inside a run, the MIP
 * gap is zero unless asked otherwise, and an instance that has aborted is never used again.
 */
import loadHighs from 'highs';
import type { Highs as Library, InterruptCallbackEvent, Model as NativeModel } from 'highs';
import type { LinearProgram } from '../linear/program.ts';
import { Budget } from './budget.ts';
import { messageOf } from './problems.ts';

export interface SparseVector {
  readonly indices: readonly number[];
  readonly values: readonly number[];
}

export interface Range {
  readonly lower: number;
  readonly upper: number;
}

export interface Variable extends Range {
  readonly cost: number;
  readonly integer?: boolean;
  /** Its coefficients in the constraints that exist already. */
  readonly entries?: SparseVector;
}

export interface Constraint extends Range {
  /** Its coefficients on the variables that exist already. */
  readonly entries?: SparseVector;
}

/** `stopped` means that a limit was reached; `failed`, that HiGHS gave up or could not decide. */
export type ProgramStatus = 'optimal' | 'infeasible' | 'unbounded' | 'stopped' | 'failed';

export interface LpSolution {
  readonly status: ProgramStatus;
  readonly objective: number;
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  readonly duals: Float64Array;
  readonly iterations: number;
}

export interface MipOptions {
  readonly relativeGap?: number;
  readonly nodeLimit?: number;
  /** Hears of each rise in the dual bound. */
  readonly onBound?: (bound: number) => void;
  readonly start?: Float64Array;
  readonly onSolution?: (values: Float64Array) => void;
}

export interface MipSolution {
  readonly status: ProgramStatus;
  readonly best: { readonly objective: number; readonly values: Float64Array } | null;
  /** HiGHS's dual bound. It holds within HiGHS's tolerances only, so it is no exact proof. */
  readonly bound: number;
}

/** The WebAssembly instance died, usually at its 2 GiB limit. `ready()` gives a new one. */
export class HighsAbort extends Error {
  override readonly name = 'HighsAbort';
}

/** For a search that has other means, and goes on without the part that HiGHS was to play. */
export async function unlessAborted(use: () => Promise<void>): Promise<void> {
  try {
    await use();
  } catch (error) {
    if (!(error instanceof HighsAbort)) throw error;
  }
}

/** Loads HiGHS on demand, and again after an abort. There is one for each thread. */
export class HighsRuntime {
  readonly #readWasm: () => Uint8Array;
  #highs: Highs | null = null;

  constructor(readWasm: () => Uint8Array) {
    this.#readWasm = readWasm;
  }

  async ready(): Promise<Highs> {
    if (!this.#highs || this.#highs.aborted) {
      // Standard output belongs to the command line's JSON.
      const silent = { print: () => undefined, printErr: () => undefined };
      this.#highs = new Highs(await loadHighs({ wasmBinary: this.#readWasm(), ...silent }));
    }
    return this.#highs;
  }

  /** WebAssembly is compiled function by function, on first use. This gets the simplex compiled. */
  async preload(): Promise<void> {
    const free = { lower: 0, upper: Infinity };
    const budget = new Budget({ seconds: 10 });
    (await this.ready()).withProgram((program) => {
      program.addConstraints([1, 2].map((lower) => ({ lower, upper: Infinity })));
      for (const [cost, simplex] of [
        [3, 'dual'],
        [1, 'primal'],
      ] as const) {
        program.addVariables([
          { ...free, cost, entries: { indices: [0, 1], values: [cost, 4 - cost] } },
        ]);
        program.solveLp(budget, simplex);
      }
    });
  }
}

export class Highs {
  readonly #library: Library;
  #aborted = false;

  constructor(library: Library) {
    this.#library = library;
  }

  get aborted(): boolean {
    return this.#aborted;
  }

  /** Lends an empty minimisation to `use`. Its memory is not garbage-collected, so it ends here. */
  withProgram<T>(use: (program: Program) => T): T {
    let native: NativeModel | undefined;
    try {
      native = this.#library.createModel();
      return use(new Program(native, this.#library));
    } catch (error) {
      throw this.#explained(error);
    } finally {
      if (!this.#aborted) native?.dispose();
    }
  }

  /** The same for a program that is kept while other work is awaited. */
  async withProgramAsync<T>(use: (program: Program) => Promise<T>): Promise<T> {
    const native = this.#library.createModel();
    try {
      return await use(new Program(native, this.#library));
    } catch (error) {
      throw this.#explained(error);
    } finally {
      if (!this.#aborted) native.dispose();
    }
  }

  #explained(error: unknown): unknown {
    if (!isTrap(error)) return error;
    this.#aborted = true;
    return new HighsAbort(`HiGHS aborted: ${messageOf(error)}`, { cause: error });
  }
}

function isTrap(error: unknown): boolean {
  return error instanceof Error && error.name === 'RuntimeError';
}

const SIMPLEX_STRATEGY = { dual: 1, primal: 4 } as const;

/** A linear or mixed-integer minimisation that keeps its basis from one solve to the next. */
export class Program {
  readonly #native: NativeModel;
  readonly #constants: Library['constants'];
  #variableCount = 0;
  #constraintCount = 0;

  constructor(native: NativeModel, library: Library) {
    this.#native = native;
    this.#constants = library.constants;
    native.options.set({ output_flag: false });
  }

  /** Replaces all that it holds, and its basis. */
  load(program: LinearProgram): void {
    const { costs, lower, upper, integer, rowLower, rowUpper, starts, columns, values } = program;
    const size = { numCols: costs.length, numRows: rowLower.length };
    this.#native.passModel({
      ...size,
      colCost: costs,
      colLower: lower,
      colUpper: upper,
      rowLower,
      rowUpper,
      matrix: { format: 'csr', ...size, starts, indices: columns, values },
      ...(integer.includes(1) && { integrality: new Int32Array(integer) }),
    });
    this.#variableCount = size.numCols;
    this.#constraintCount = size.numRows;
  }

  /** For a program with the matrix that it holds. The basis stays. */
  reload({ costs, lower, upper, rowLower, rowUpper }: LinearProgram): void {
    this.setCosts(costs);
    this.#native.changeColsBounds(span(costs.length), lower, upper);
    if (rowLower.length > 0)
      this.#native.changeRowsBounds(span(rowLower.length), rowLower, rowUpper);
  }

  addVariables(variables: readonly Variable[]): void {
    if (variables.length === 0) return;
    const first = this.#variableCount;
    this.#native.addCols({
      cost: Float64Array.from(variables, (variable) => variable.cost),
      ...limitsOf(variables),
      matrix: {
        format: 'csc',
        numRows: this.#constraintCount,
        numCols: variables.length,
        ...compress(variables),
      },
    });
    this.#variableCount += variables.length;
    variables.forEach((variable, offset) => {
      if (!variable.integer) return;
      this.#native.changeColIntegrality(first + offset, this.#constants.variableType.integer);
    });
  }

  addConstraints(constraints: readonly Constraint[]): void {
    if (constraints.length === 0) return;
    this.#native.addRows({
      ...limitsOf(constraints),
      matrix: {
        format: 'csr',
        numRows: constraints.length,
        numCols: this.#variableCount,
        ...compress(constraints),
      },
    });
    this.#constraintCount += constraints.length;
  }

  /** The variables that remain close ranks. `indices` must rise. */
  removeVariables(indices: readonly number[]): void {
    if (indices.length === 0) return;
    this.#native.deleteCols({ kind: 'set', indices: Int32Array.from(indices) });
    this.#variableCount -= indices.length;
  }

  /** The constraints that remain close ranks. `indices` must rise. */
  removeConstraints(indices: readonly number[]): void {
    if (indices.length === 0) return;
    this.#native.deleteRows({ kind: 'set', indices: Int32Array.from(indices) });
    this.#constraintCount -= indices.length;
  }

  /** One cost for every variable. */
  setCosts(costs: Float64Array): void {
    this.#native.changeColsCost(span(costs.length), costs);
  }

  /** One range for every variable. */
  setVariableRanges(ranges: readonly Range[]): void {
    const { lower, upper } = limitsOf(ranges);
    this.#native.changeColsBounds(span(ranges.length), lower, upper);
  }

  /** One range for every constraint. */
  setConstraintRanges(ranges: readonly Range[]): void {
    const { lower, upper } = limitsOf(ranges);
    this.#native.changeRowsBounds(span(ranges.length), lower, upper);
  }

  /**
   * Goes on from the last basis; a program with integers is relaxed, and starts cold. Choose the
   * primal simplex after adding variables or changing costs, and the dual after changing ranges or
   * adding constraints. Presolve throws the basis away, so it suits only a first solve.
   */
  solveLp(
    budget: Budget,
    simplex: 'primal' | 'dual' = 'dual',
    { presolve = false } = {},
  ): LpSolution {
    this.#native.options.set({
      presolve: presolve ? 'on' : 'off',
      simplex_strategy: SIMPLEX_STRATEGY[simplex],
      solve_relaxation: true,
    });
    let status = this.#run(budget);
    if (status === 'failed') {
      // A basis carried through many changes can go numerically bad; a cold start usually cures it.
      this.#native.clearSolver();
      status = this.#run(budget);
    }
    if (status === 'failed') {
      // HiGHS may have nothing at all to give, and then throws when asked.
      const values = new Float64Array(this.#variableCount);
      const duals = new Float64Array(this.#constraintCount);
      return { status, objective: NaN, values, reducedCosts: values.slice(), duals, iterations: 0 };
    }
    const { colValue, colDual, rowDual } = this.#native.getSolution();
    return {
      status,
      objective: this.#native.getObjectiveValue(),
      values: colValue,
      reducedCosts: colDual,
      duals: rowDual,
      iterations: this.#info('simplex_iteration_count'),
    };
  }

  solveMip(budget: Budget, options: MipOptions = {}): MipSolution {
    this.#native.options.set({
      presolve: 'choose',
      solve_relaxation: false,
      simplex_strategy: SIMPLEX_STRATEGY.dual,
      mip_rel_gap: options.relativeGap ?? 0,
      mip_max_nodes: options.nodeLimit ?? 2 ** 31 - 1,
    });
    if (options.start) this.#native.setSolution({ colValue: options.start });
    const status = this.#run(budget, options);
    const found = this.#info('primal_solution_status') === this.#constants.solutionStatus.feasible;
    const best = found
      ? { objective: this.#native.getObjectiveValue(), values: this.#native.getSolution().colValue }
      : null;
    return { status, best, bound: this.#mipBound(status) };
  }

  #mipBound(status: ProgramStatus): number {
    if (status === 'infeasible') return Infinity;
    if (status === 'failed' || status === 'unbounded') return -Infinity;
    // Without integer variables HiGHS runs no tree, and leaves a meaningless zero as its bound.
    if (this.#info('mip_node_count') >= 0) return this.#info('mip_dual_bound');
    return status === 'optimal' ? this.#native.getObjectiveValue() : -Infinity;
  }

  #run(budget: Budget, { onSolution, onBound }: MipOptions = {}): ProgramStatus {
    // The time limit counts all runs of a model together, unless its clocks are reset.
    this.#native.zeroAllClocks();
    this.#native.options.set('time_limit', Math.min(budget.secondsLeft, 1e9));
    const poll = (event: InterruptCallbackEvent): undefined => {
      if (budget.exhausted) event.interrupt();
    };
    const { callbackType } = this.#constants;
    try {
      const { modelStatus } = this.#native.run({
        [callbackType.simplexInterrupt]: poll,
        // These come at fixed points of the search, so a work limit ends it at the same one each run.
        [callbackType.mipInterrupt]: (event) => {
          budget.spendStep();
          onBound?.(event.data.mip_dual_bound ?? -Infinity);
          poll(event);
        },
        [callbackType.mipImprovingSolution]: (event) => {
          if (event.data.mip_solution) onSolution?.(event.data.mip_solution);
        },
      });
      return this.#statusOf(modelStatus);
    } catch (error) {
      if (error instanceof Error && error.name === 'HighsError') return 'failed';
      throw error;
    }
  }

  #statusOf(code: number): ProgramStatus {
    const codes = this.#constants.modelStatus;
    switch (code) {
      case codes.optimal:
        return 'optimal';
      case codes.infeasible:
        return 'infeasible';
      case codes.unbounded:
        return 'unbounded';
      case codes.timeLimit:
      case codes.iterationLimit:
      case codes.solutionLimit:
      case codes.interrupted:
        return 'stopped';
      default:
        return 'failed';
    }
  }

  #info(name: string): number {
    return Number(this.#native.info.get(name));
  }
}

function span(length: number): { kind: 'range'; from: number; to: number } {
  return { kind: 'range', from: 0, to: length - 1 };
}

function limitsOf(ranges: readonly Range[]): { lower: Float64Array; upper: Float64Array } {
  const lower = new Float64Array(ranges.length);
  const upper = new Float64Array(ranges.length);
  ranges.forEach((range, index) => {
    lower[index] = range.lower;
    upper[index] = range.upper;
  });
  return { lower, upper };
}

function compress(lines: readonly { entries?: SparseVector }[]): {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
} {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach(({ entries }, line) => {
    starts[line + 1] = starts[line] + (entries?.indices.length ?? 0);
  });
  const indices = new Int32Array(starts[lines.length]);
  const values = new Float64Array(starts[lines.length]);
  lines.forEach(({ entries }, line) => {
    if (!entries) return;
    indices.set(entries.indices, starts[line]);
    values.set(entries.values, starts[line]);
  });
  return { starts, indices, values };
}
