import type { Budget } from '../../core/budget.ts';
import type { Program, Variable } from '../../core/highs.ts';
import { mergeBatches } from '../pattern.ts';
import type { Pattern } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import type { Board } from './board.ts';

/**
 * The best choice among given patterns, by HiGHS, starting from the best plan. It offers what it
 * finds, and proves nothing: the patterns are only some of all.
 */
export async function coverByMip(
  board: Board,
  patterns: readonly Pattern[],
  seconds: number,
): Promise<void> {
  const highs = await board.context.highs();
  highs.withProgram((program) =>
    coverWith(program, board, patterns, board.context.budget.share(1, seconds)),
  );
}

function coverWith(program: Program, board: Board, pool: readonly Pattern[], budget: Budget): void {
  const { problem, best } = board;
  const columns = mergeBatches([...best.packing, ...pool.map((pattern) => ({ pattern, bins: 0 }))]);
  program.addConstraints([
    ...problem.classes.map(({ demand }) => ({ lower: demand, upper: Infinity })),
    ...problem.types.map(({ min, max }) => ({ lower: min, upper: max })),
    { lower: 0, upper: problem.maxBins },
  ]);
  const declines = declinesOf(problem);
  program.addVariables([
    ...columns.map(({ pattern }) => variableOf(problem, pattern)),
    ...declines,
  ]);

  const onSolution = (values: Float64Array): void => {
    board.offer(
      columns.map(({ pattern }, index) => ({ pattern, bins: Math.round(values[index]) })),
    );
  };
  const start =
    best.shortfall === 0
      ? Float64Array.from([
          ...columns.map(({ bins }) => bins),
          ...declines.map(({ upper }) => upper),
        ])
      : undefined;
  const { best: found } = program.solveMip(budget, { start, onSolution });
  if (found) onSolution(found.values);
}

function variableOf({ classes, types }: Problem, { type, portions }: Pattern): Variable {
  const indices = [
    ...portions.map(({ item }) => item),
    classes.length + type,
    classes.length + types.length,
  ];
  const values = [...portions.map(({ count }) => count), 1, 1];
  return {
    cost: types[type].cost,
    lower: 0,
    upper: Infinity,
    integer: true,
    entries: { indices, values },
  };
}

function declinesOf({ classes }: Problem): Variable[] {
  return classes.flatMap(({ tiers }, item) =>
    tiers.map(({ profit, count }) => ({
      cost: profit,
      lower: 0,
      upper: count,
      entries: { indices: [item], values: [1] },
    })),
  );
}
