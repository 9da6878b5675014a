/** A list that was made by a program may head its lengths just "Value". */
import type { Column } from '../../solver/core/table.ts';
import { answersAbout } from './choices.ts';
import type { Choices } from './choices.ts';
import { isVague } from './headers.ts';
import type { Header } from './headers.ts';
import type { Located } from './locate.ts';
import { numberIn } from './numbers.ts';
import type { Findings } from './problems.ts';
import { MOST_EXAMPLES } from './questions.ts';
import { textOf, titleOf } from './sheet.ts';

const ROWS_SAMPLED = 40;

/** For a table without a size: its only column of numbers not in use, if the header says nothing. */
export function vagueSizeIn(
  table: Located,
  column: Column,
  unused: readonly Header[],
  choices: Choices,
  findings: Findings,
): number | undefined {
  const { sheet, schema, firstDataRow } = table;
  const rows = sheet.rows.slice(firstDataRow, firstDataRow + ROWS_SAMPLED);
  const numbersUnder = ({ index }: Header): string[] =>
    rows
      .map((cells) => cells[index])
      .filter((cell) => (numberIn(cell, '.') ?? numberIn(cell, ',')) !== undefined)
      .map(textOf);
  const numeric = unused.filter((header) => numbersUnder(header).length > 0);
  const [header] = numeric;
  if (numeric.length !== 1 || !isVague(header)) return undefined;
  if (header.unit?.kind === 'money' || /\p{Sc}/u.test(numbersUnder(header).join()))
    return undefined;

  const answer = answersAbout(schema.name, choices).vagueSize;
  const examples = numbersUnder(header).slice(0, MOST_EXAMPLES).join(', ');
  findings.ask({
    topic: 'vagueSize',
    subject: schema.name,
    place: titleOf(sheet),
    text: `Is "${header.text}" the ${column.name}?`,
    readings: [
      { value: 'take', label: `Yes, it is the ${column.name}`, example: examples },
      { value: 'leave', label: 'No', example: 'Choose another column below' },
    ],
    answer,
  });
  if (answer === 'leave') return undefined;
  const taken = `took the ${column.name} from "${header.text}", the only other column of numbers.`;
  if (!answer) findings.guess('vagueSize', `${titleOf(sheet)}: ${taken}`);
  return header.index;
}
