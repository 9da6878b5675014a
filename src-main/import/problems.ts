import { UserError } from '../user-error.ts';
import type { Question, Topic } from './questions.ts';
import { columnLetter, originOf, textOf } from './sheet.ts';
import type { Position, Sheet } from './sheet.ts';

/** A fault in the input, placed as the user would look for it. */
export interface ImportProblem {
  readonly cause: string;
  readonly file?: string;
  readonly sheet?: string;
  /** As a spreadsheet numbers it, from 1. */
  readonly row?: number;
  /** In a text file that is not a table, from 1. */
  readonly line?: number;
  /** Its letter and header, such as `C "Weight"`. */
  readonly column?: string;
}

export class ImportError extends UserError {
  readonly problems: readonly ImportProblem[];

  constructor(problems: readonly ImportProblem[]) {
    super(problems.map(describeProblem).join('\n'));
    this.name = 'ImportError';
    this.problems = problems;
  }
}

export function placeOf({ file, sheet, row, line, column }: ImportProblem): string {
  const parts = [
    file,
    sheet && `sheet "${sheet}"`,
    row && `row ${row}`,
    line && `line ${line}`,
    column && `column ${column}`,
  ];
  return parts.filter(Boolean).join(', ');
}

export function describeProblem(problem: ImportProblem): string {
  const place = placeOf(problem);
  return place ? `${place}: ${problem.cause}` : problem.cause;
}

/** A problem in a table that has its header on `headerRow`. Indexes count from 0. */
export function problemAt(
  { sheet, headerRow }: { sheet: Sheet; headerRow: number },
  at: { row?: number; column?: number },
  cause: string,
): ImportProblem {
  if (sheet.unfolded) {
    const [{ from, corner }, cell] = originOf(sheet.unfolded, at.row ?? 0);
    const place = cell ? inMatrix(corner, cell, at.column) : {};
    return problemAt({ sheet: from, headerRow: corner.row }, place, cause);
  }
  const header = at.column === undefined ? '' : textOf(sheet.rows[headerRow]?.[at.column]);
  return {
    file: sheet.file,
    sheet: sheet.name ?? undefined,
    row: at.row === undefined ? undefined : at.row + 1,
    column:
      at.column === undefined ? undefined : columnLetter(at.column) + (header && ` "${header}"`),
    cause,
  };
}

function inMatrix(corner: Position, cell: Position, listColumn: number | undefined): Position {
  const names = [
    { row: cell.row, column: corner.column },
    { row: corner.row, column: cell.column },
  ];
  return names.at(listColumn ?? names.length) ?? cell;
}

/** Collects what an import finds, so that the user hears of everything at once. */
export class Findings {
  readonly problems: ImportProblem[] = [];
  readonly questions: Question[] = [];
  /** The notes that tell of a reading which an answer would settle, with the topic of each. */
  readonly guesses = new Map<string, Topic>();
  readonly #notes = new Set<string>();

  get notes(): string[] {
    return [...this.#notes];
  }

  /** Something that stops the import. */
  refuse(problem: ImportProblem): void {
    this.problems.push(problem);
  }

  /** Something that was guessed, skipped or converted. */
  note(text: string): void {
    this.#notes.add(text);
  }

  /** A note on the reading that was taken for want of an answer. */
  guess(topic: Topic, text: string): void {
    this.note(text);
    this.guesses.set(text, topic);
  }

  /** One answer serves a whole table, so only the first question on a topic is kept. */
  ask(question: Question): void {
    const { topic, subject } = question;
    const isAsked = this.questions.some((one) => one.topic === topic && one.subject === subject);
    if (!isAsked) this.questions.push(question);
  }
}

const MOST_LISTED = 8;

export function listSome(entries: readonly (string | number)[]): string {
  const more = entries.length - MOST_LISTED;
  return entries.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function quoteAll(texts: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(texts.map((text) => `"${text}"`));
}
