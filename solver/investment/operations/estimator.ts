/** The paper's estimate of the operating cost: the mean over batches of sampled periods (equation 8). */
import { sumOf } from '../../core/arithmetic.ts';
import { meanWithMargin } from '../../core/statistics.ts';
import { cluster, randomSample, stratifiedSample } from '../clusters.ts';
import type { Desk } from '../desk.ts';
import type { Build } from '../system.ts';
import { Operator } from './operator.ts';
import type { Cut, Precision } from './operator.ts';

export interface Estimate {
  readonly cost: number;
  /** Half the width of the 95% confidence interval. */
  readonly margin: number;
  /** The mean of the batches' cuts. It is an estimate too, and proves nothing. */
  readonly cut: Cut;
}

export class Estimator {
  readonly #desk: Desk;
  readonly #draw: () => Operator;
  #batches: Operator[] = [];

  constructor(desk: Desk) {
    const { grid, year, options, context } = desk;
    const { random } = context;
    const strata = options.evaluation === 'stratified' && cluster(year, options.batchSize, context);
    this.#desk = desk;
    this.#draw = () => {
      const sample = strata
        ? stratifiedSample(year, strata, random)
        : randomSample(year, options.batchSize, random);
      return new Operator(grid, context, sample);
    };
    this.redraw();
  }

  /** A search keeps its batches, and so comes to favour what is lucky on them. Its choice is judged on new ones. */
  redraw(): void {
    this.#batches = Array.from({ length: this.#desk.options.batches }, this.#draw);
  }

  async estimate(build: Build, precision: Precision): Promise<Estimate | undefined> {
    const [costs, cuts]: [number[], Cut[]] = [[], []];
    for (const batch of this.#batches) {
      const evaluation = await batch.evaluate(build, precision);
      if (!evaluation) return undefined;
      costs.push(evaluation.cost);
      cuts.push(evaluation.cut);
    }
    const meanOf = (term: (cut: Cut) => number): number => sumOf(cuts, term) / cuts.length;
    const { mean, margin } = meanWithMargin(costs.map((value) => ({ value, weight: 1 })));
    const cut = {
      build,
      prices: cuts[0].prices.map((_, policy) => meanOf(({ prices }) => prices[policy])),
      value: meanOf(({ value }) => value),
      slopes: build.map((_, entry) => meanOf(({ slopes }) => slopes[entry])),
    };
    return { cost: mean, margin, cut };
  }
}
