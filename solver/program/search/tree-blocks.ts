/** A tree as the hedging engine sees it. */
import { sumOf } from '../../core/arithmetic.ts';
import { ALONE } from '../../core/crew.ts';
import type { Figures } from '../../core/result.ts';
import { partitionOf } from '../../hedging/partition.ts';
import type {
  Arrival,
  Decision,
  Dispatch,
  Hedgeable,
  Holding,
  Subproblem,
  Traits,
} from '../../hedging/problem.ts';
import type { Recipe } from '../../hedging/recipe.ts';
import type { Desk } from '../desk.ts';
import type { BlockJob } from '../tasks/blocks.ts';
import { inChunks } from '../tasks/workshop.ts';
import type { Outcomes, Task } from '../tasks/workshop.ts';
import { sharesOfPaths } from '../tree/form.ts';
import { hasIntegers, numbersAt, stageOf, subtreeOf, valuesAt } from '../tree/tree.ts';
import type { Tree } from '../tree/tree.ts';
import { evaluateNear } from './evaluate.ts';
import { solveRestricted } from './extensive.ts';

export function traitsOf(tree: Tree): Traits {
  return {
    stages: tree.stages.length,
    hasIntegers: hasIntegers(tree),
    serviceLevel: tree.attitude.serviceLevel,
    hasRecourseCosts: subtreeOf(tree, 0).some(
      (node) => node > 0 && numbersAt(tree, node).costs.some(Boolean),
    ),
    canBundle: true,
    canHedgeAllStages: true,
  };
}

/** The variables are the columns of the hedged nodes, the root's first. */
export class TreeBlocks implements Hedgeable {
  readonly traits: Traits;
  readonly probabilities: readonly number[];
  readonly holdings: readonly Holding[];
  readonly costs: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: boolean[] = [];
  readonly #desk: Desk;
  readonly #blocks: readonly Omit<BlockJob, 'subproblem'>[];
  /** For each hedged node, its first variable. */
  readonly #firstVariables = new Map<number, number>();
  readonly #sharedPairs: number;
  #solved = 0;

  constructor(desk: Desk, recipe: Pick<Recipe, 'partition' | 'bundleSize' | 'stages'>) {
    const { tree, context } = desk;
    this.#desk = desk;
    this.traits = traitsOf(tree);
    const partition = partitionOf(tree.ends, recipe, context.random);
    const paths = partition.map((leaves) => sharesOfPaths(tree, leaves));
    const holders = new Int32Array(tree.parents.length);
    for (const shares of paths) for (const node of shares.keys()) holders[node]++;
    const isHedged = (node: number): boolean =>
      node === 0 || holders[node] > 1 || recipe.stages === 'all';
    for (const node of subtreeOf(tree, 0).filter(isHedged)) this.#addVariables(node);

    this.#sharedPairs = sumOf(holders, (count) => (count > 1 ? count : 0));
    this.probabilities = partition.map((leaves) =>
      sumOf(leaves, (leaf) => tree.probabilities[leaf]),
    );
    this.#blocks = partition.map((leaves, at) => ({
      leaves,
      hedged: [...paths[at].keys()].filter(isHedged),
    }));
    this.holdings = this.#blocks.map(({ hedged }, at) => ({
      variables: hedged.flatMap((node) => this.#variablesOf(node)),
      shares: hedged.flatMap((node) => this.#variablesOf(node).fill(paths[at].get(node) ?? 0)),
    }));
  }

  get bestCost(): number {
    return this.#desk.plans.cost - this.#desk.tree.constant;
  }

  get gap(): number {
    return this.#desk.plans.gap;
  }

  get figures(): Figures {
    return { subproblems: this.#solved, sharedPairs: this.#sharedPairs };
  }

  prove(bound: number): void {
    this.#desk.plans.prove(bound + this.#desk.tree.constant);
  }

  async solve(subproblems: readonly Subproblem[]): Promise<Decision[] | null> {
    if (!this.#desk.proceed()) return null;
    const chunks = inChunks(subproblems.map((subproblem) => this.#jobOf(subproblem)));
    const outcomes = await this.#desk.run(
      chunks.map((blocks) => ({ kind: 'blocks', blocks }) as const),
    );
    const decisions = outcomes.flat().filter((decision) => decision !== null);
    this.#solved += decisions.length;
    return decisions.length === subproblems.length ? decisions : null;
  }

  async stream(dispatch: Dispatch, arrive: Arrival): Promise<void> {
    const desk = this.#desk;
    const sent = new Map<Task, Subproblem>();
    const next = (): Task | undefined => {
      const subproblem = dispatch();
      if (!subproblem) return undefined;
      const task = desk.taskOf({ kind: 'blocks', blocks: [this.#jobOf(subproblem)] });
      sent.set(task, subproblem);
      return task;
    };
    // The order of arrival depends on timing, which a limit on steps rules out.
    const crew = desk.budget.isCounted ? ALONE : desk.context.crew;
    await crew.stream(next, desk.workshop.perform, (task, outcome) => {
      const subproblem = sent.get(task);
      const [decision] = outcome as Outcomes['blocks'];
      this.#solved++;
      if (subproblem) arrive(subproblem, desk.proceed() ? decision : null);
    });
  }

  async consider(target: readonly number[]): Promise<readonly number[] | null> {
    const { tree } = this.#desk;
    const wishOf = (node: number): Float64Array =>
      Float64Array.from(this.#variablesOf(node), (at) => target[at]);
    const later = [...this.#firstVariables.keys()].filter(
      (node) => node > 0 && tree.ends[node] > node + 1,
    );
    const targets = new Map(later.map((node) => [node, wishOf(node)]));
    const evaluation = await evaluateNear(this.#desk, wishOf(0), targets);
    if (!evaluation) return null;
    const { root, values } = evaluation;
    if (!values) return this.#firstVariables.size === 1 ? [...root] : null;
    return [...this.#firstVariables.keys()].flatMap((node) => [...valuesAt(tree, values, node)]);
  }

  settle(
    lower: readonly number[],
    upper: readonly number[],
    selection: readonly number[],
  ): Promise<void> {
    const leaves = this.#blocks.flatMap((block, at) => (selection[at] === 1 ? block.leaves : []));
    return solveRestricted(this.#desk, leaves, ({ program, nodes, columnStarts }) => {
      nodes.forEach((node, place) => {
        if (!this.#firstVariables.has(node)) return;
        program.lower.set(
          this.#variablesOf(node).map((at) => lower[at]),
          columnStarts[place],
        );
        program.upper.set(
          this.#variablesOf(node).map((at) => upper[at]),
          columnStarts[place],
        );
      });
    });
  }

  #addVariables(node: number): void {
    const { tree } = this.#desk;
    const { costs, lower, upper } = numbersAt(tree, node);
    this.#firstVariables.set(node, this.costs.length);
    stageOf(tree, node).integer.forEach((integer, column) => {
      this.costs.push(tree.scales[node] * costs[column]);
      this.lower.push(lower[column]);
      this.upper.push(upper[column]);
      this.integer.push(integer === 1);
    });
  }

  #variablesOf(node: number): number[] {
    const first = this.#firstVariables.get(node) ?? 0;
    return Array.from(
      { length: stageOf(this.#desk.tree, node).width },
      (_, column) => first + column,
    );
  }

  #jobOf({ scenario, prices, centre, rho, lower, upper, gap }: Subproblem): BlockJob {
    return {
      ...this.#blocks[scenario],
      subproblem: { scenario, prices, centre, rho, lower, upper, gap },
    };
  }
}
