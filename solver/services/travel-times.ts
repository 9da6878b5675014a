/** Travel times from a gamma distribution that starts at a link's least time and peaks at its usual one. */
import type { Random } from '../core/random.ts';
import type { Link, TravelScenario } from './problem.ts';

/** The streams of one seed, so that no sample repeats another. Each stability sample takes the next. */
export const STREAM = { planning: 0, simulation: 1, stability: 2 };
const MOST_REDRAWS = 200;

export function usualScenario(links: readonly Link[]): TravelScenario {
  return { name: 'usual', probability: 1, times: links.map(({ usual }) => usual) };
}

export function drawScenarios(
  links: readonly Link[],
  count: number,
  random: Random,
): TravelScenario[] {
  return Array.from({ length: count }, (_, at) => ({
    name: String(at + 1),
    probability: 1 / count,
    times: links.map((link) => drawTime(link, random)),
  }));
}

export function drawTime({ usual, deviation, least, most }: Link, random: Random): number {
  const lead = usual - least;
  const scale = (Math.hypot(lead, 2 * deviation) - lead) / 2;
  if (scale <= 0) return usual;
  for (let draw = 0; draw < MOST_REDRAWS; draw++) {
    const time = least + scale * drawGamma(1 + lead / scale, random);
    if (time <= most) return time;
  }
  // The range is then so much narrower than the deviation that the density is all but flat in it.
  return least + random.fraction() * (most - least);
}

/** Marsaglia and Tsang (2000), for a shape of 1 or more. */
function drawGamma(shape: number, random: Random): number {
  const base = shape - 1 / 3;
  for (;;) {
    const normal = random.normal();
    const cube = (1 + normal / Math.sqrt(9 * base)) ** 3;
    if (cube <= 0) continue;
    const limit = normal ** 2 / 2 + base * (1 - cube + Math.log(cube));
    if (Math.log(1 - random.fraction()) < limit) return base * cube;
  }
}
