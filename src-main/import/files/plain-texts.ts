/** The same short cut as that of plain-cells.ts, through a workbook's list of shared texts. */

export interface LiftedTexts {
  /** The list with only those that are styled or have escapes. */
  readonly rest: string;
  /** For each shared text: itself, or its place in the rest. */
  readonly texts: readonly (string | number)[];
}

const ENTRY = /<si>(?:<t(?: xml:space="preserve")?>([^<&\r]+)<\/t>|[^]*?)<\/si>/g;
/** Such an entry would be missed, and every later text would then go to the wrong cells. */
const UNUSUAL_ENTRY = /<si[\s/]|<\/si\s|<\w+:si\b|<sstItem|<!/;

export function liftPlainTexts(xml: string): LiftedTexts | undefined {
  if (UNUSUAL_ENTRY.test(xml)) return undefined;
  const texts: (string | number)[] = [];
  let left = 0;
  const rest = xml.replace(ENTRY, (whole, text: string | undefined) => {
    const isPlain = text !== undefined && !text.includes('_x');
    texts.push(isPlain ? text : left++);
    return isPlain ? '' : whole;
  });
  return { rest, texts };
}
