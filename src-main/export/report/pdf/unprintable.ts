/** The names that a PDF cannot print, and how the user is told. */
import type { Block, Report } from '../content.ts';
import type { Typesetter } from '../type/typesetter.ts';

const MOST_NAMES_TOLD = 10;
/** A longer text is a sentence, in which only some words are a name. */
const LONGEST_NAME = 40;

export function unprintableNames(
  { title, kind, blocks }: Report,
  typesetter: Typesetter,
): string[] {
  const isBad = (text: string): boolean => !typesetter.canPrint(text);
  const isName = (text: string): boolean => text.length <= LONGEST_NAME;
  const cells = blocks.flatMap((block) => (block.kind === 'table' ? block.rows.flat() : []));
  const bad = [...new Set([title, ...cells])].filter(isBad);
  const names = bad.filter(isName);
  const known = names.join('\n');
  const words = [kind, ...bad.filter((text) => !isName(text)), ...blocks.flatMap(phrasesIn)]
    .filter(isBad)
    .flatMap((text) => text.split(/[\s,.;:“”"()…]+/))
    .filter((word) => isBad(word) && !known.includes(word));
  return [...new Set([...names, ...words])];
}

/** All of a block's text but the cells of a table. */
function phrasesIn(block: Block): string[] {
  switch (block.kind) {
    case 'heading':
    case 'text':
      return [block.text];
    case 'figures':
      return block.figures.flatMap(({ label, value, detail = '' }) => [label, value, detail]);
    case 'charts':
      return block.pictures.flatMap(({ labels }) => labels.map(({ text }) => text));
    case 'table':
      return [
        block.title ?? '',
        ...block.columns.map(({ label }) => label),
        ...(block.boxes ?? []),
      ];
  }
}

/** For the window and the command line. In the PDF itself, the names have their boxes. */
export function describeUnprintable(names: readonly string[]): string {
  const told = names.slice(0, MOST_NAMES_TOLD).map((name) => `“${name}”`);
  const more = names.length > told.length ? ` and ${names.length - told.length} more` : '';
  const count = names.length === 1 ? '1 name' : `${names.length} names`;
  return (
    `The PDF cannot print ${count} in full, and has □ for each missing letter: ${told.join(', ')}${more}. ` +
    'The web page (.html) shows every name, and can be printed from a browser.'
  );
}
