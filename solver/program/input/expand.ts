/** From what is random to the nodes of a tree: all of them, or a sample. */
import { indexesOf, sumOf } from '../../core/arithmetic.ts';
import { InputError } from '../../core/problems.ts';
import type { Random } from '../../core/random.ts';
import type { StatedNode } from '../statement.ts';
import type { Block, BlockOutcome, Branch, Chance } from './chance.ts';

export interface NamedNode extends StatedNode {
  /** Empty where no scenario has a name. */
  readonly scenario: string;
}

/** One way for a stage to turn out. */
interface Turn {
  readonly branch: Branch;
  readonly outcomes: readonly BlockOutcome[];
  /** As a share of its parent's weight. */
  readonly share: number;
}

type TurnsAfter = (parent: Branch, blocks: readonly Block[], stage: number) => Turn[];

const MOST_NODES = 1e6;

export function allNodes(chance: Chance): NamedNode[] {
  if (nodeCount(chance) > MOST_NODES) throw tooLarge();
  return expand(chance, (parent, blocks) => {
    let turns = parent.children.map((branch): Turn => ({
      branch,
      outcomes: [],
      share: branch.weight / parent.weight,
    }));
    for (const { outcomes } of blocks) {
      turns = turns.flatMap((turn) =>
        outcomes.map((outcome) => ({
          branch: turn.branch,
          outcomes: [...turn.outcomes, outcome],
          share: turn.share * outcome.probability,
        })),
      );
    }
    return turns;
  });
}

function nodeCount({ root, blocks }: Chance): number {
  const ways = new Map<number, number>();
  for (const { stage, outcomes } of blocks) {
    ways.set(stage, (ways.get(stage) ?? 1) * outcomes.length);
  }
  function countFrom({ children }: Branch, stage: number): number {
    return 1 + sumOf(children, (child) => (ways.get(stage + 1) ?? 1) * countFrom(child, stage + 1));
  }
  return countFrom(root, 0);
}

/**
 * Independent batches that share only the root, each of about `size` scenarios. Within a batch, the
 * children of each node are a Latin hypercube: every block's outcomes come up in proportion.
 */
export function sampledNodes(
  chance: Chance,
  { size, batches }: { size: number; batches: number },
  random: Random,
): NamedNode[] {
  const randomStages = new Set([
    ...chance.blocks.filter(({ outcomes }) => outcomes.length > 1).map(({ stage }) => stage),
    ...forkingStages(chance.root, 1),
  ]);
  const fan = Math.max(2, Math.floor(size ** (1 / randomStages.size) + 1e-9));
  return expand(chance, (parent, blocks, stage) => {
    const count = randomStages.has(stage) ? fan : 1;
    const repeats = stage === 1 ? batches : 1;
    return indexesOf({ length: repeats }).flatMap(() => {
      const branches = stratified(parent.children, ({ weight }) => weight, count, random);
      const drawn = blocks.map(({ outcomes }) =>
        stratified(outcomes, ({ probability }) => probability, count, random),
      );
      return branches.map((branch, at) => ({
        branch,
        outcomes: drawn.map((outcomes) => outcomes[at]),
        share: 1 / (count * repeats),
      }));
    });
  });
}

function forkingStages({ children }: Branch, stage: number): number[] {
  const later = children.flatMap((child) => forkingStages(child, stage + 1));
  return children.length > 1 ? [stage, ...later] : later;
}

/** One draw from each of `count` equal slices of the distribution, in random order. */
function stratified<T>(
  choices: readonly T[],
  weightOf: (choice: T) => number,
  count: number,
  random: Random,
): T[] {
  const total = sumOf(choices, weightOf);
  let [at, reached] = [0, weightOf(choices[0])];
  const draws = Array.from({ length: count }, (_, slice) => {
    const point = (total * (slice + random.fraction())) / count;
    while (reached <= point && at < choices.length - 1) reached += weightOf(choices[++at]);
    return choices[at];
  });
  return random.shuffle(draws);
}

function expand({ root, blocks }: Chance, turnsAfter: TurnsAfter): NamedNode[] {
  const blocksByStage = Map.groupBy(blocks, ({ stage }) => stage);
  const nodes: NamedNode[] = [];

  function visit(
    turn: Turn,
    parent: number,
    stage: number,
    earlier: readonly BlockOutcome[],
  ): void {
    if (nodes.length === MOST_NODES) throw tooLarge();
    const { branch, share } = turn;
    const known = [...earlier, ...turn.outcomes];
    const changes = branch.changes.concat(...known.map((outcome) => outcome.changes[stage] ?? []));
    const weight = share * (nodes[parent]?.weight ?? 1);
    const node = nodes.push({ parent, weight, changes, scenario: branch.scenario }) - 1;
    if (branch.children.length === 0) return;
    const pending = known.filter((outcome) => outcome.changes.length > stage + 1);
    for (const next of turnsAfter(branch, blocksByStage.get(stage + 1) ?? [], stage + 1)) {
      visit(next, node, stage + 1, pending);
    }
  }

  const certain = (blocksByStage.get(0) ?? []).map(({ outcomes }) => outcomes[0]);
  visit({ branch: root, outcomes: certain, share: 1 }, -1, 0, []);
  return nodes;
}

function tooLarge(): InputError {
  const cause = `The scenario tree has more than ${MOST_NODES.toLocaleString('en')} nodes. Set max_scenarios or sample_size lower, or use fewer random stages.`;
  return new InputError([{ cause }]);
}
