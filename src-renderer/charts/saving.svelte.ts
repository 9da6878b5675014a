/** How a card learns of the charts within it, so that it can offer to save them. */
import { getContext, setContext, untrack } from 'svelte';
import { SvelteSet } from 'svelte/reactivity';
import type { ChartSpec } from '../../charts/spec.ts';

/** Some of a chart, as it is when the user saves. The first legend counts. */
export type PicturePart = () => Partial<ChartSpec> | Promise<Partial<ChartSpec>>;

export interface PictureParts {
  readonly charts: SvelteSet<PicturePart>;
  /** Legends and notes, which are no picture by themselves. */
  readonly captions: SvelteSet<PicturePart>;
}

const CARD = Symbol('card');

export function gatherPictureParts(): PictureParts {
  return setContext(CARD, { charts: new SvelteSet(), captions: new SvelteSet() });
}

/** Adds to the picture of the card around the calling component, for as long as that is shown. */
export function addToPicture(part: PicturePart, kind: keyof PictureParts = 'charts'): void {
  const parts = getContext<PictureParts | undefined>(CARD)?.[kind];
  $effect(() => {
    untrack(() => parts?.add(part));
    return () => parts?.delete(part);
  });
}
