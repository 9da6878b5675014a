/** A fault in the input, placed by the model's own tables. The import adds file, sheet and cell. */
export interface InputProblem {
  /** What is wrong, as a sentence for the planner. */
  readonly cause: string;
  readonly table?: string;
  /** An index into the table's rows. */
  readonly row?: number;
  readonly column?: string;
  readonly setting?: string;
}

/** Carries every problem that was found, so that the user can mend them in one go. */
export class InputError extends Error {
  readonly problems: readonly InputProblem[];

  constructor(problems: readonly InputProblem[]) {
    super(problems.map(describeInputProblem).join('\n'));
    this.name = 'InputError';
    this.problems = problems;
  }
}

export function describeInputProblem(problem: InputProblem): string {
  const place = [
    problem.table,
    problem.row !== undefined && `row ${problem.row + 1}`,
    problem.column && `column ${problem.column}`,
    problem.setting && `setting ${problem.setting}`,
  ].filter(Boolean);
  return place.length > 0 ? `${place.join(', ')}: ${problem.cause}` : problem.cause;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
