import { folded, hasEvery, wordsOf } from '../../lib/search.ts';
import type { Page, Section } from './markdown.ts';

export interface Hit {
  readonly page: Page;
  readonly section: Section;
  readonly excerpt: string;
}

const LEAD_IN = 50;
const EXCERPT_LENGTH = 190;

/** The sections that have every word: first those with them in the heading, then in page order. */
export function searchPages(pages: readonly Page[], query: string): Hit[] {
  const words = wordsOf(query);
  if (words.length === 0) return [];
  const hits = pages.flatMap((page) =>
    page.sections
      .filter(({ heading, text }) => hasEvery(words, `${heading} ${text}`))
      .map((section) => ({ page, section, excerpt: excerptOf(section.text, words[0]) })),
  );
  const rank = ({ section }: Hit): number => (hasEvery(words, section.heading) ? 0 : 1);
  return hits.sort((a, b) => rank(a) - rank(b));
}

function excerptOf(text: string, word: string): string {
  const found = folded(text).indexOf(word);
  const start = found > LEAD_IN ? text.lastIndexOf(' ', found - LEAD_IN) + 1 : 0;
  const end = text.indexOf(' ', start + EXCERPT_LENGTH);
  const excerpt = end < 0 ? text.slice(start) : `${text.slice(start, end)} …`;
  return start > 0 ? `… ${excerpt}` : excerpt;
}
