import type { Interpretation } from '../../import/interpret.ts';
import { describeProblem, listSome, placeOf } from '../../import/problems.ts';
import type { ImportProblem } from '../../import/problems.ts';
import type { Question } from '../../import/questions.ts';

const MOST_ALIKE_LISTED = 10;
const EXAMPLES_OF_MANY = 3;

/** A line for each problem, except that one fault on many rows of a column does not bury the rest. */
export function listProblems(problems: readonly ImportProblem[]): string {
  const kinds = Map.groupBy(problems, kindOf);
  const lines = problems.flatMap((problem) => {
    const alike = kinds.get(kindOf(problem)) ?? [];
    if (alike.length <= MOST_ALIKE_LISTED || !(problem.row ?? problem.line))
      return describeProblem(problem);
    if (problem === alike[EXAMPLES_OF_MANY]) return describeRest(alike.slice(EXAMPLES_OF_MANY));
    return alike.slice(0, EXAMPLES_OF_MANY).includes(problem) ? describeProblem(problem) : [];
  });
  return lines.join('\n');
}

function kindOf(problem: ImportProblem): string {
  const withoutValues = problem.cause.replace(/"[^"]*"|-?\d[\d.,]*/g, '');
  return `${placeOf({ ...problem, row: undefined, line: undefined })}\n${withoutValues}`;
}

function describeRest(rest: readonly ImportProblem[]): string {
  const rows = listSome(rest.map(({ row, line }) => row ?? line ?? ''));
  const cause = `The same kind of fault is in ${rest.length} more ${rest[0].line ? 'lines' : 'rows'}: ${rows}.`;
  return describeProblem({ ...rest[0], row: undefined, line: undefined, cause });
}

/** The notes. Each that tells of a guess also names the flag that settles it. */
export function notesWithFlags({ notes, guesses, questions }: Interpretation): string[] {
  return notes.map((note) => {
    const topic = guesses.get(note);
    const own = questions.filter((question) => question.topic === topic);
    const question = own.find(({ place }) => note.startsWith(place)) ?? own.at(0);
    if (topic === 'encoding' && !note.startsWith(question?.place ?? '\n')) {
      return `${note} Or name its code page with --encoding.`;
    }
    return question ? `${note} ${howToSettle(question)}` : note;
  });
}

/** For an import that failed: the open questions, since a wrong guess may be why. */
export function hintsFor({ questions }: Interpretation): ImportProblem[] {
  return questions
    .filter(({ answer }) => answer === undefined)
    .map((question) => ({ cause: `${question.place}: ${question.text} ${howToSettle(question)}` }));
}

function howToSettle({ topic, subject, readings }: Question): string {
  if (topic === 'vagueSize') return `To settle it, add --column ${subject}.COLUMN=HEADER.`;
  const flags = readings.map(({ value, example }) => {
    const byTopic = {
      decimalMark: `--decimal ${value === '.' ? 'point' : 'comma'}`,
      dateOrder: `--date-order ${value}`,
      totals: `--totals ${value}`,
      encoding: `--encoding ${value} (${example})`,
    };
    return byTopic[topic];
  });
  return `To settle it, add ${flags.join(' or ')}.`;
}
