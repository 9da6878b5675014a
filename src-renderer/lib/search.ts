/** Text as a search compares it: without case or accents. */
export function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

export function wordsOf(query: string): string[] {
  return folded(query).split(/\s+/).filter(Boolean);
}

export function hasEvery(words: readonly string[], text: string): boolean {
  const searched = folded(text);
  return words.every((word) => searched.includes(word));
}
