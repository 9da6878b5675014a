/** The genetic algorithm of Haouari and Serairi (2009), §4. */
import { isBetter } from '../../../core/score.ts';
import type { Score } from '../../../core/score.ts';
import type { Packing } from '../../pattern.ts';
import type { Board } from '../../search/board.ts';
import { offerPlans, proceedOf, proveByVolume } from '../heuristic-run.ts';
import { crossover } from './crossover.ts';
import type { Chromosome } from './crossover.ts';
import { Genome } from './genome.ts';
import type { Bin } from './genome.ts';
import { mutate } from './mutation.ts';
import { subsetSumPlans } from './subset-sum.ts';

const POPULATION = 200;
const CROSSOVER_RATE = 0.9;
const MUTATION_RATE = 0.9;
const GENERATIONS_PER_PIECE = 10;
const MOST_IDLE_GENERATIONS = 50;

interface Individual extends Score {
  readonly chromosome: Chromosome;
}

export function solveGenetic(board: Board): void {
  const seeds: Packing[] = [];
  const plans = subsetSumPlans(board.problem, proceedOf(board));
  offerPlans(board, plans, (plan) => seeds.push(plan));
  proveByVolume(board);
  new Evolution(board).run(seeds);
}

class Evolution {
  readonly #board: Board;
  readonly #genome: Genome;

  constructor(board: Board) {
    this.#board = board;
    this.#genome = new Genome(board.problem);
  }

  run(seeds: readonly Packing[]): void {
    const generations = GENERATIONS_PER_PIECE * this.#genome.allPieces().length;
    let population = this.#firstGeneration(seeds);
    let idle = 0;
    for (let age = 0; age < generations && idle < MOST_IDLE_GENERATIONS; age++) {
      if (!this.#board.proceed()) return;
      const parents = population;
      const elite = fittest(parents);
      population = this.#fillUp([elite], () => this.#breed(parents));
      idle = isBetter(fittest(population), elite) ? 0 : idle + 1;
    }
  }

  #firstGeneration(seeds: readonly Packing[]): Individual[] {
    const genome = this.#genome;
    const seeded = seeds.map((plan) => this.#evaluate(genome.encode(genome.binsOf(plan))));
    return this.#fillUp(seeded, () =>
      this.#evaluate(this.#board.random.shuffle(genome.allPieces())),
    );
  }

  #fillUp(population: Individual[], create: () => Individual): Individual[] {
    while (population.length < POPULATION && this.#board.proceed()) population.push(create());
    return population;
  }

  #breed(parents: readonly Individual[]): Individual {
    const { random } = this.#board;
    const tournament = (): Chromosome =>
      fittest([random.pick(parents), random.pick(parents)]).chromosome;
    const first = tournament();
    const child = random.chance(CROSSOVER_RATE) ? crossover(first, tournament(), random) : first;
    const bins = this.#genome.decode(child);
    if (!random.chance(MUTATION_RATE)) return this.#evaluate(child, bins);
    const mutated = mutate(this.#genome, bins, proceedOf(this.#board));
    if (mutated === bins) return this.#evaluate(child, bins);
    return this.#evaluate(this.#genome.encode(mutated));
  }

  #evaluate(
    chromosome: Chromosome,
    bins: readonly Bin[] = this.#genome.decode(chromosome),
  ): Individual {
    const score = this.#genome.score(bins);
    if (isBetter(score, this.#board.best)) offerPlans(this.#board, [this.#genome.packingOf(bins)]);
    return { chromosome, ...score };
  }
}

function fittest(individuals: readonly Individual[]): Individual {
  return individuals.reduce((best, other) => (isBetter(other, best) ? other : best));
}
