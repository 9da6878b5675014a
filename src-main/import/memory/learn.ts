/** Puts what the user corrected in an import into mappings, which name headers and not positions. */
import type { ModelDeclaration } from '../../../solver/core/model.ts';
import type { Choices } from '../choices.ts';
import type { Interpretation } from '../interpret.ts';
import { nameOf } from '../locate.ts';
import type { Located } from '../locate.ts';
import { findTables } from '../find-tables.ts';
import type { Answers } from '../questions.ts';
import { sourceOf } from '../sheet.ts';
import type { Sheet } from '../sheet.ts';
import { headerKeys, namedKeys } from './mapping.ts';
import type { Corrections, Mapping } from './mapping.ts';

export interface Lesson {
  readonly model: ModelDeclaration;
  readonly sheets: readonly Sheet[];
  /** Those that were remembered too, so that they carry on. */
  readonly choices: Choices;
  readonly interpretation: Interpretation;
  /** The model that the files alone suggest, if it is another. */
  readonly insteadOf: string | undefined;
}

export function learn(lesson: Lesson): Mapping[] {
  const { model, sheets, choices, interpretation } = lesson;
  const guessed = findTables(model.tables, sheets, {});
  const declined = guessed
    .filter(({ schema }) => choices.tables?.[schema.name]?.sheet === null)
    .map((table) => mappingOf(model, table, { place: 'declined' }));
  const corrected = interpretation.tables.map((table, index) => {
    const isAsGuessed = guessed.some(
      ({ schema, sheet, headerRow }) =>
        schema.name === table.schema.name &&
        sourceOf(sheet) === sourceOf(table.sheet) &&
        headerRow === table.headerRow,
    );
    const isChosen = !isAsGuessed && choices.tables?.[table.schema.name] !== undefined;
    const statesResources = table.schema.columns.some(({ perResource }) => perResource);
    return mappingOf(model, table, {
      place: isChosen ? 'chosen' : undefined,
      columns: chosenColumns(table, lesson),
      resources: statesResources && !table.schema.optional ? choices.resources : undefined,
      answers: answersAbout(table, lesson),
      encoding: table.sheet.encoding?.isChosen ? table.sheet.encoding.name : undefined,
      insteadOf: index === 0 ? lesson.insteadOf : undefined,
    });
  });
  return [...declined, ...corrected].filter(
    ({ headers, corrections }) => headers.length > 0 && Object.values(corrections).some(Boolean),
  );
}

function mappingOf(model: ModelDeclaration, table: Located, corrections: Corrections): Mapping {
  return {
    model: model.name,
    table: table.schema.name,
    headers: namedKeys(keysOf(table, model)),
    sheetName: nameOf(sourceOf(table.sheet)),
    corrections,
  };
}

/** With the table as the model declares it, which is how the next file will be searched. */
function keysOf({ schema, sheet, headerRow }: Located, model: ModelDeclaration): string[] {
  const declared = model.tables.find(({ name }) => name === schema.name) ?? schema;
  return headerKeys(declared, sourceOf(sheet), sheet.unfolded?.corner.row ?? headerRow);
}

function chosenColumns(table: Located, { model, choices }: Lesson): Corrections['columns'] {
  const keys = keysOf(table, model);
  const chosen = Object.entries(choices.tables?.[table.schema.name]?.columns ?? {}).flatMap(
    ([name, source]) => {
      const key = source === null ? null : keys.at(source ?? Infinity);
      return key === undefined ? [] : [[name, key] as const];
    },
  );
  return chosen.length > 0 ? Object.fromEntries(chosen) : undefined;
}

function answersAbout(
  { schema }: Located,
  { choices, interpretation }: Lesson,
): Answers | undefined {
  const given = interpretation.questions
    .filter(
      ({ topic, subject, answer }) => topic !== 'encoding' && subject === schema.name && answer,
    )
    .map(({ topic, answer }) => [topic, answer] as const);
  const answers = { ...choices.earlierAnswers?.[schema.name], ...Object.fromEntries(given) };
  return Object.keys(answers).length > 0 ? answers : undefined;
}
