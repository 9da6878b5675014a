import type { StudyListing } from '../../../src-main/app/api.ts';

type Searchable = Pick<StudyListing, 'name' | 'tags' | 'model' | 'modelTitle'>;

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS = new Map(
  Object.entries({ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' }),
);

function fold(text: string): string {
  const unaccented = text.normalize('NFKD').toLowerCase().replaceAll(/\p{M}/gu, '');
  return Array.from(unaccented, (letter) => PLAIN_LETTERS.get(letter) ?? letter).join('');
}

/** The studies that have every word in their name, tags or model. Case and accents do not count. */
export function searchStudies<Study extends Searchable>(
  studies: readonly Study[],
  words: string,
): Study[] {
  const wanted = fold(words).split(/\s+/);
  return studies.filter(({ name, tags, model, modelTitle }) => {
    const text = fold([name, ...tags, model, modelTitle].join(' '));
    return wanted.every((word) => text.includes(word));
  });
}
