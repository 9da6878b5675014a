import { z } from 'zod';
import type { Store } from '../../store/store.ts';
import { LONGEST_TAG, MOST_TAGS } from '../../study-file/format.ts';
import { LONGEST_NAME } from '../handler.ts';

export const TAGS = z
  .array(
    z.string().trim().min(1).max(LONGEST_TAG, `A tag can have ${LONGEST_TAG} characters at most`),
  )
  .max(MOST_TAGS, `A study can have ${MOST_TAGS} tags at most`);

export function distinctTags(tags: readonly string[]): string[] {
  const spellings = Map.groupBy(tags, (tag) => tag.normalize().toLowerCase());
  return [...spellings.values()].map(([first]) => first);
}

/** "Week 12 (what-if)", or "Week 12 (what-if 2)" if that is taken. Without a note, "Week 12 (2)". */
export function freeName(store: Store, name: string, note = ''): string {
  const taken = new Set(store.studies.list().map((study) => study.name));
  for (let copy = 1; ; copy++) {
    const words = `${note} ${copy > 1 ? copy : ''}`.trim();
    const suffix = words && ` (${words})`;
    const candidate = name.slice(0, LONGEST_NAME - suffix.length).toWellFormed() + suffix;
    if (!taken.has(candidate)) return candidate;
  }
}
