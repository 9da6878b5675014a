import type { Desk } from '../desk.ts';
import { replicate } from '../morphing/annealing.ts';
import { Morphs } from '../morphing/morphs.ts';
import { coreOf } from './cores.ts';
import type { Relaxed } from './lagrangian.ts';
import { FEWEST_FOR_NEIGHBOURHOODS, Neighbourhoods } from './neighbourhoods.ts';
import { RowWeighting } from './row-weighting.ts';

/** Entries that a local search reads in a step. */
const EFFORT_PER_STEP = 2e6;
/** Where columns are alike, morphing does better than all the rest, and gets so many steps for each of theirs. */
const MORPHING_FACTOR = 30;
/** The breadths of the cores that local search takes in turn. */
const BREADTHS = [1, 3, Infinity];

/** Row weighting on ever broader cores; morphs where columns are alike; neighbourhoods where covers are large. */
export class LocalSearches {
  readonly #desk: Desk;
  readonly #root: Relaxed;
  readonly #morphs: Morphs;
  readonly #neighbourhoods: Neighbourhoods;
  readonly #weightings: RowWeighting[] = [];

  constructor(desk: Desk, root: Relaxed) {
    this.#desk = desk;
    this.#root = root;
    this.#neighbourhoods = new Neighbourhoods(desk);
    this.#morphs = new Morphs(desk.instance);
  }

  advance(steps: number): void {
    const desk = this.#desk;
    BREADTHS.forEach((breadth, at) => {
      if (!desk.proceed()) return;
      this.#weightings[at] ??= new RowWeighting(
        desk,
        coreOf(desk.instance, this.#root, desk.toBeat, breadth),
      );
      for (let step = 0; step < steps && desk.proceed(); step++)
        this.#weightings[at].advance(EFFORT_PER_STEP);
    });
    if (desk.proceed() && this.#morphs.areCommon(desk.context.random))
      replicate(desk, this.#morphs, MORPHING_FACTOR * steps * EFFORT_PER_STEP);
    if (desk.bestCover.length < FEWEST_FOR_NEIGHBOURHOODS) return;
    for (let step = 0; step < 6 * steps && desk.proceed(); step++) this.#neighbourhoods.advance();
  }
}
