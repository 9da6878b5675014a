/** SAWM, the annealing of Brusco, Thompson and Jacobs (1997) that swaps pieces of similar size. */
import { sumOf } from '../../core/arithmetic.ts';
import type { Random } from '../../core/random.ts';
import type { Desk } from '../desk.ts';
import { largestFirst } from '../state.ts';
import type { State } from '../state.ts';
import { morphListsOf } from './morphs.ts';
import type { MorphLists } from './morphs.ts';
import { Walk } from './walk.ts';

export interface Variant {
  readonly morphs: number;
  readonly start: 'low' | 'high';
  readonly cooling: number;
}

export const VARIANTS: readonly Variant[] = [10, 30, 60].flatMap((morphs) =>
  (['high', 'low'] as const).flatMap((start) =>
    [0.95, 0.98].map((cooling) => ({ morphs, start, cooling })),
  ),
);

/** The five of the paper's Table 3, in the order in which they add most. The first is its best. */
export const PORTFOLIO: readonly Variant[] = [
  { morphs: 10, start: 'high', cooling: 0.95 },
  { morphs: 30, start: 'high', cooling: 0.95 },
  { morphs: 10, start: 'low', cooling: 0.95 },
  { morphs: 60, start: 'low', cooling: 0.98 },
  { morphs: 10, start: 'low', cooling: 0.98 },
];

const TEMPERATURES = 250;
const TRIALS = 20_000;
const ACCEPTED_AT_FIRST = { low: 0.2, high: 0.5 };
const SAMPLE = { swaps: 1000, morphs: 30 };
/** All of a piece's morphs may share its bin. */
const MOST_DRAWS = 5;
const CHANCE_OF_SINGLE_MOVE = 0.1;

export function annealWithMorphs(desk: Desk, variant: Variant, singleMoves: boolean): void {
  const { random } = desk.context;
  const walk = new Walk(desk, largestFirst(desk.instance));
  const lists = morphListsOf(desk.instance.sizes, variant.morphs);
  const trial = (): void => {
    if (singleMoves && random.chance(CHANCE_OF_SINGLE_MOVE)) return walk.tryRandomMove();
    const piece = walk.randomPiece();
    walk.trySwap(piece, drawMorph(lists, piece, walk.state, random));
  };
  let temperature = temperatureFor(sampleRises(walk, random), ACCEPTED_AT_FIRST[variant.start]);
  for (let left = TEMPERATURES; left > 0 && walk.run(temperature, TRIALS, trial); left--) {
    temperature *= variant.cooling;
  }
}

/** One in another bin; or the piece itself, if none is found. */
function drawMorph(lists: MorphLists, piece: number, state: State, random: Random): number {
  const count = lists.counts[piece];
  for (let left = count > 0 ? MOST_DRAWS : 0; left > 0; left--) {
    const morph = lists.morphs[piece * lists.width + random.integer(0, count - 1)];
    if (state.assignment[morph] !== state.assignment[piece]) return morph;
  }
  return piece;
}

function sampleRises(walk: Walk, random: Random): number[] {
  const { state } = walk;
  const { sizes } = state.instance;
  const lists = morphListsOf(sizes, SAMPLE.morphs);
  const rises = Array.from({ length: SAMPLE.swaps }, () => {
    const piece = walk.randomPiece();
    const morph = drawMorph(lists, piece, state, random);
    return state.riseOf(
      state.assignment[piece],
      state.assignment[morph],
      sizes[piece] - sizes[morph],
    );
  });
  return rises.filter((rise) => rise > 0);
}

/** The temperature at which this share of the rises is accepted, on average. */
export function temperatureFor(rises: readonly number[], share: number): number {
  if (rises.length === 0) return 1;
  let [low, high] = [Math.min(...rises) / 100, Math.max(...rises) * 100];
  while (high > low * 1.0001) {
    const middle = Math.sqrt(low * high);
    const accepted = sumOf(rises, (rise) => Math.exp(-rise / middle)) / rises.length;
    if (accepted < share) low = middle;
    else high = middle;
  }
  return high;
}
