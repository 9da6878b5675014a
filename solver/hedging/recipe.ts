/** Which parts make up a run of hedging. docs/hedging.md describes each. */

export const OPTIONS = {
  partition: ['single', 'bundles', 'subtrees', 'random', 'mixture'],
  stages: ['shared', 'all'],
  scheduler: ['all', 'sampled', 'batch', 'async'],
  draws: ['uniform', 'probability'],
  asyncStep: ['halving', 'theorem', 'one'],
  step: ['proximal', 'frank-wolfe'],
  penalty: [
    'fixed',
    'cost',
    'sep',
    'gap',
    'geometric',
    'adaptive',
    'mulvey',
    'mulvey-drop',
    'mulvey-steep',
    'mulvey-steep-drop',
    'hvattum',
  ],
  fixing: ['none', 'lag', 'zeros'],
  mipGap: ['exact', 'shrinking'],
  selection: ['none', 'greedy', 'threshold', 'smooth', 'smooth-quick'],
  smoothing: ['scaled', 'literal'],
  bound: ['none', 'final', 'prices', 'frank-wolfe', 'quantile'],
  incumbent: ['mean', 'maximum', 'last', 'proximal', 'restricted'],
  stop: ['residual', 'relative', 'deviation', 'violation', 'step', 'gap'],
} as const;

type Chosen = { readonly [Part in keyof typeof OPTIONS]: (typeof OPTIONS)[Part][number] };

export interface Recipe extends Chosen {
  /** The most scenarios in a block. */
  readonly bundleSize: number;
  /** The draws from one snapshot, under the scheduler `batch`. */
  readonly batchSize: number;
  /** Frank–Wolfe linearises this far from the mean towards the block's own point. */
  readonly alpha: number;
  /** The most vertices that Frank–Wolfe adds for a block in one iteration. */
  readonly rounds: number;
  /** The penalty rule's one number. Null for the rule's own default. */
  readonly rho: number | null;
  /** Under the fixing `lag`: the agreeing iterations to wait for, for each block. */
  readonly lag: number;
  readonly slamming: boolean;
  readonly cycles: boolean;
  /** Null for the stopping rule's own default. */
  readonly tolerance: number | null;
  readonly iterations: number;
}

/** Progressive hedging as Rockafellar and Wets gave it. Each preset says where it differs. */
export const PLAIN: Recipe = {
  partition: 'single',
  bundleSize: 10,
  stages: 'shared',
  scheduler: 'all',
  draws: 'uniform',
  batchSize: 8,
  asyncStep: 'halving',
  step: 'proximal',
  alpha: 0,
  rounds: 1,
  penalty: 'fixed',
  rho: null,
  fixing: 'none',
  lag: 0,
  slamming: false,
  cycles: false,
  mipGap: 'exact',
  selection: 'none',
  smoothing: 'scaled',
  bound: 'final',
  incumbent: 'mean',
  stop: 'residual',
  tolerance: null,
  iterations: 1000,
};
