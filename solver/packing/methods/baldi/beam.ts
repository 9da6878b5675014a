/** Beam search (section 6): the branch-and-price tree level by level, with only a few nodes of each. */
import type { Board } from '../../search/board.ts';
import { ROOT } from '../../search/explorer.ts';
import type { Explorer, Node } from '../../search/explorer.ts';

/** `planCost` gives the cost of the heuristic plan that was made at the node expanded last. */
export function beamSearch(
  board: Board,
  explorer: Explorer,
  width: number,
  planCost: () => number,
): void {
  /** The lowest bound of the nodes that fell out of the beam. Nothing higher is proved. */
  let abandoned = Infinity;
  let level: readonly Node[] = [ROOT];
  while (level.length > 0 && board.proceed()) {
    const solved = level.map((node) => {
      const { bound, children } = explorer.expand(node);
      return { bound, children, gap: Math.abs(planCost() - bound) };
    });
    const open = solved.filter(({ children }) => children?.length !== 0);
    const kept = open
      .filter(({ children }) => children)
      .sort((a, b) => a.gap - b.gap)
      .slice(0, width);
    for (const node of open) if (!kept.includes(node)) abandoned = Math.min(abandoned, node.bound);

    level = kept.flatMap(({ children }) => children ?? []);
    board.proveCost(Math.min(explorer.cutoff, abandoned, ...level.map(({ bound }) => bound)));
  }
}
