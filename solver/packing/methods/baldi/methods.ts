/** Baldi, Crainic, Perboli and Tadei (2014): bins of any cost and count, and optional items. */
import { scoreOf } from '../../pattern.ts';
import { ColumnGeneration } from '../../relaxation/column-generation.ts';
import { Residual } from '../../residual.ts';
import type { Board } from '../../search/board.ts';
import { branchAndPrice } from '../../search/branch-and-price.ts';
import { onBinContents, onBinCount, onPair } from '../../search/branching.ts';
import type { Fork } from '../../search/branching.ts';
import { Explorer } from '../../search/explorer.ts';
import { finish } from '../../search/finish.ts';
import { coverByMip } from '../../search/pattern-mip.ts';
import { proveByVolume } from '../heuristic-run.ts';
import type { PackingMethod } from '../method.ts';
import { boardOfPieces } from '../pieces.ts';
import { Aggregate } from './aggregate.ts';
import { beamSearch } from './beam.ts';
import { bestFit } from './best-fit.ts';
import { threeOracles } from './oracles.ts';

const SET_COVERING_SECONDS = 20;
const LP_PARTS = { pricer: threeOracles, offersCompletions: false };
/** The last rule is ours, for the rare node with whole counts and pairs that its bound leaves open. */
const BRANCHING = [onBinCount(() => 1), onPair, onBinContents(400, 1)];

/** Every method starts from best fit. */
function method(
  name: string,
  help: string,
  goOn: (board: Board) => Promise<unknown> | void,
): PackingMethod {
  return {
    name,
    help,
    honours: ['severalTypes', 'maxCounts', 'minCounts', 'totalBins', 'optionalItems'],
    mostPieces: 2000,
    async run(board) {
      board.offer(bestFit(board.problem));
      await goOn(board);
      if (board.context.bound.objective === -Infinity) proveByVolume(board);
    },
  };
}

/** The aggregate model packs every compulsory item, so it says nothing of a partial plan. */
function aggregateOf(board: Board): Aggregate | undefined {
  return board.best.shortfall === 0 ? Aggregate.of(board.problem) : undefined;
}

function proveAggregate(board: Board): void {
  const optimum = aggregateOf(board)?.solve(Residual.whole(board.problem));
  if (optimum) board.proveCost(optimum.objective);
}

/** Gives the board of single pieces on which the LP was solved, and its columns. */
async function proveByColumns(
  board: Board,
): Promise<{ pieces: Board; columns: ColumnGeneration['patterns'] }> {
  const pieces = boardOfPieces(board);
  const highs = await board.context.highs();
  return highs.withProgram((program) => {
    const lp = new ColumnGeneration(pieces, program, LP_PARTS);
    const onBound = (bound: number): void =>
      pieces.proveCost(Math.min(bound, pieces.best.objective));
    lp.relax(Residual.whole(pieces.problem, pieces.best.shortfall), { onBound, converge: true });
    return { pieces, columns: lp.patterns };
  });
}

async function setCovering(board: Board): Promise<void> {
  proveAggregate(board);
  const { pieces, columns } = await proveByColumns(board);
  // A quarter of the time at most, so that a short limit leaves the tree some.
  const seconds = Math.min(SET_COVERING_SECONDS, board.context.budget.secondsLeft / 4);
  if (pieces.proceed()) await coverByMip(pieces, columns, seconds);
}

/** Section 5.4: the aggregate model above the node's bound, and best fit in the bins that it picks. */
function rounding(pieces: Board): (fork: Fork) => number {
  const aggregate = aggregateOf(pieces);
  return ({ residual, bound }) => {
    const optimum = residual.fixed.length === 0 ? aggregate?.solve(residual, bound) : undefined;
    if (optimum && optimum.objective < Infinity)
      pieces.offer(bestFit(pieces.problem, [...optimum.bins]));
    return optimum?.objective ?? bound;
  };
}

async function exact(board: Board, floorRow: boolean): Promise<void> {
  await setCovering(board);
  if (!board.proceed()) return;
  const pieces = boardOfPieces(board);
  await branchAndPrice(pieces, {
    ...LP_PARTS,
    floorRow,
    branching: BRANCHING,
    relaxOptions: () => ({}),
    strengthen: rounding(pieces),
  });
}

async function beam(board: Board, width: number): Promise<void> {
  proveAggregate(board);
  const pieces = boardOfPieces(board);
  const { problem } = pieces;
  let planCost = Infinity;
  const planAtNode = ({ residual, bound }: Fork): number => {
    const plan = finish(problem, bestFit(problem, residual.min));
    planCost = scoreOf(problem, plan).objective;
    pieces.offer(plan);
    return bound;
  };
  (await board.context.highs()).withProgram((program) => {
    const lp = new ColumnGeneration(pieces, program, LP_PARTS);
    const root = Residual.whole(problem, pieces.best.shortfall);
    const explorer = new Explorer(pieces, lp, root, {
      branching: BRANCHING,
      strengthen: planAtNode,
    });
    beamSearch(pieces, explorer, width, () => planCost);
  });
}

export const BALDI: readonly PackingMethod[] = [
  method(
    'baldi-bfd',
    'Baldi: best fit decreasing, opening a bin for optional items where they pay for it.',
    () => undefined,
  ),
  method('baldi-lb1', 'Baldi: the bound from total size and total capacity.', proveAggregate),
  method('baldi-lb2', 'Baldi: the bound from the pattern LP.', proveByColumns),
  method('baldi-lb3', 'Baldi: the higher of the two bounds.', (board) => {
    proveAggregate(board);
    return proveByColumns(board);
  }),
  method('baldi-sc', "Baldi: a MIP over the pattern LP's columns.", setCovering),
  method('baldi-bp', 'Baldi: branch-and-price on bin counts and pairs of items.', (board) =>
    exact(board, false),
  ),
  method(
    'baldi-bp-floor',
    "Baldi: the same, with the parent's bound as a row of each LP.",
    (board) => exact(board, true),
  ),
  ...[1, 2, 3, 4].map((width) =>
    method(`beam${width}`, `Baldi: beam search, keeping ${width} of each level's nodes.`, (board) =>
      beam(board, width),
    ),
  ),
];
