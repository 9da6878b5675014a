/** Baldacci, Coniglio, Cordeau and Furini: numerically exact branch-price-and-cut for identical bins. */
import type { Highs } from '../../../core/highs.ts';
import { ColumnGeneration } from '../../relaxation/column-generation.ts';
import type { Relaxation, RelaxOptions } from '../../relaxation/column-generation.ts';
import { Residual } from '../../residual.ts';
import type { Board } from '../../search/board.ts';
import { fractionalPairs, onBinContents, onPair, pairDecisions } from '../../search/branching.ts';
import type { Fork } from '../../search/branching.ts';
import { listPatterns } from '../../search/completions.ts';
import { dive } from '../../search/dive.ts';
import type { Node } from '../../search/explorer.ts';
import { Tree } from '../../search/tree.ts';
import { bestFit } from '../baldi/best-fit.ts';
import { proveByVolume } from '../heuristic-run.ts';
import type { PackingMethod } from '../method.ts';
import { boardOfPieces } from '../pieces.ts';
import { labelSetting } from './labels.ts';
import { poolPricer } from './pool.ts';
import { refineDuals } from './refine.ts';

const MOST_CUTS = 50;
const MOST_PATTERNS_LISTED = 500_000;
/** About a second, so that Stop is heard. */
const LISTING_EFFORT = 6e7;
const MOST_PAIRS_PROBED = 100;

/** The paper switches each of these off in turn. */
interface Components {
  readonly cuts: boolean;
  readonly enumeration: boolean;
  readonly probing: boolean;
}

function branchPriceAndCut(
  board: Board,
  lp: ColumnGeneration,
  highs: Highs,
  components: Components,
): void {
  const root = Residual.whole(board.problem, board.best.shortfall);
  const options = { mostCuts: components.cuts ? MOST_CUTS : 0, converge: true };
  const relaxation = solveRoot(board, lp, highs, root, options);
  if (!relaxation || !board.proceed()) return;
  if (components.enumeration) priceFromPool(board, lp, root, relaxation);

  const tree = new Tree(board, lp, root, {
    // The last rule is ours, for a node whose LP is whole but which its bound leaves open.
    branching: [onPair, onBinContents(400, 1)],
    relaxOptions: () => options,
    strengthen: (fork: Fork, node: Node) =>
      components.probing && !node.parent ? probe(board, fork) : fork.bound,
  });
  while (tree.hasWork && board.proceed()) tree.advance();
}

/** Phase I in floating point, a dive for a plan, and phase II with refined duals if a gap remains. */
function solveRoot(
  board: Board,
  lp: ColumnGeneration,
  highs: Highs,
  root: Residual,
  options: RelaxOptions,
): Relaxation | null {
  const onBound = (bound: number): void => board.proveCost(Math.min(bound, board.best.objective));
  lp.relax(root, { onBound });
  dive(board, lp, root, { noise: 0, retries: 10 });
  if (!lp.relax(root, { ...options, onBound })) return null;
  return lp.relax(root, {
    ...options,
    onBound,
    refine: (tableau, duals) => refineDuals(highs, board.context.budget, tableau, duals),
  });
}

/** If the patterns that a better plan could use are few enough to list, pricing is a look-up. */
function priceFromPool(
  board: Board,
  lp: ColumnGeneration,
  root: Residual,
  { certificate }: Relaxation,
): void {
  const listing = {
    anchors: [undefined],
    mostPatterns: MOST_PATTERNS_LISTED,
    effortLimit: LISTING_EFFORT,
    maximalOnly: false,
  };
  const [pool] = listPatterns(root, certificate, board.best.objective, listing).lists;
  if (pool) lp.pricer = poolPricer(pool);
}

/** Section 4.3: a pair both of whose children close proves the node. */
function probe(board: Board, fork: Fork): number {
  for (const pair of fractionalPairs(fork).slice(0, MOST_PAIRS_PROBED)) {
    if (!board.proceed()) break;
    const closes = pairDecisions(pair).every((decide) => {
      const child = fork.residual.copy();
      decide(child);
      return (fork.lp.relax(child, { floor: fork.bound })?.bound ?? -Infinity) >= fork.cutoff;
    });
    if (closes) return fork.cutoff;
  }
  return fork.bound;
}

function method(name: string, help: string, without?: keyof Components): PackingMethod {
  const components = {
    cuts: without !== 'cuts',
    enumeration: without !== 'enumeration',
    probing: without !== 'probing',
  };
  return {
    name,
    help,
    honours: [],
    mostPieces: 2000,
    async run(board) {
      board.offer(bestFit(board.problem));
      proveByVolume(board);
      if (!board.proceed()) return;
      const pieces = boardOfPieces(board);
      const highs = await board.context.highs();
      highs.withProgram((program) => {
        const lp = new ColumnGeneration(pieces, program, {
          pricer: labelSetting,
          offersCompletions: false,
        });
        branchPriceAndCut(pieces, lp, highs, components);
      });
    },
  };
}

export const BALDACCI: readonly PackingMethod[] = [
  method('bccf', 'Baldacci: numerically exact branch-price-and-cut, for one bin type.'),
  method('bccf-no-cuts', 'Baldacci: the same without triplet cuts.', 'cuts'),
  method(
    'bccf-no-enumeration',
    'Baldacci: the same without listing patterns at the root.',
    'enumeration',
  ),
  method('bccf-no-probing', "Baldacci: the same without probing the root's pairs.", 'probing'),
];
