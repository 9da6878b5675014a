/** The frame around a published heuristic or bound, so that each run ends with a plan and a bound. */
import type { Packing } from '../pattern.ts';
import type { Problem } from '../problem.ts';
import { volumeBound } from '../relaxation/volume-bound.ts';
import { Residual } from '../residual.ts';
import type { Board } from '../search/board.ts';
import { construct } from '../search/construct.ts';

/** Counts a step, and says whether there is time to go on. */
export type Proceed = () => boolean;

/** It works only when its next plan is asked for. */
export type Heuristic = (problem: Problem, proceed: Proceed) => Generator<Packing | null>;

export function proceedOf(board: Board): Proceed {
  return () => board.context.step();
}

/**
 * Offers the plans as they come, without improvements of ours. A null is a plan that was stopped
 * half way. Only if there is no other does first fit decreasing stand in.
 */
export function offerPlans(
  board: Board,
  plans: Iterable<Packing | null>,
  onPlan?: (plan: Packing) => void,
): void {
  // Made first, because there is no time left by the moment it is needed.
  const standIn = board.context.best ? [] : construct(Residual.whole(board.problem));
  for (const plan of plans) {
    if (!plan) break;
    board.offer(plan, { asIs: true });
    onPlan?.(plan);
  }
  if (!board.context.best) board.offer(standIn);
}

export function proveByVolume(board: Board): void {
  board.proveCost(volumeBound(Residual.whole(board.problem, board.best.shortfall)));
}

/** The papers' bounds assume that everything is packed, so they say nothing of a partial plan. */
export function proveIfComplete(board: Board, bound: () => number): void {
  if (board.best.shortfall > 0) proveByVolume(board);
  else board.proveCost(bound());
}

/** A method that offers a heuristic's plans, and proves what their volume shows. */
export function heuristic(plansOf: Heuristic): (board: Board) => void {
  return (board) => {
    offerPlans(board, plansOf(board.problem, proceedOf(board)));
    proveByVolume(board);
  };
}
