/** The annealing of Rao and Iyengar, with random moves, as Brusco, Thompson and Jacobs (1997) ran it. */
import type { Desk } from '../desk.ts';
import { totalOf } from '../instance.ts';
import { largestFirst } from '../state.ts';
import { Walk } from './walk.ts';

const COOLING = 0.95;
const TRIALS = 5e6;

/** The instance must have two pieces and two bins. */
export function annealAtRandom(desk: Desk, start: 'random' | 'largest first'): void {
  const { instance, context } = desk;
  const { sizes, bins } = instance;
  const scattered = (): Int32Array =>
    Int32Array.from(sizes, () => context.random.integer(0, bins - 1));
  const walk = new Walk(desk, start === 'random' ? scattered() : largestFirst(instance));
  const first = (2 * sizes[0] * (totalOf(instance) - sizes[0])) / Math.log(sizes.length);
  const last = (2 * sizes[sizes.length - 1] ** 2) / Math.log(sizes.length);
  const temperatures = Math.max(2, Math.ceil(Math.log(last / first) / Math.log(COOLING)));
  const move = (): void => walk.tryRandomMove();
  const swap = (): void => walk.trySwap(walk.randomPiece(), walk.randomPiece());
  for (let done = 0; done < temperatures; done++) {
    // The paper does not say when moves give way to swaps. We take halfway.
    const trial = 2 * done < temperatures ? move : swap;
    if (!walk.run(first * COOLING ** done, Math.ceil(TRIALS / temperatures), trial)) return;
  }
}
