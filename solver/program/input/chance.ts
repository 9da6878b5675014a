/** What is random in a program: one tree of scenarios, and blocks that are independent of it. */
import { sumOf } from '../../core/arithmetic.ts';
import { InputError } from '../../core/problems.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row, Tables } from '../../core/table.ts';
import type { Change } from '../statement.ts';
import { placeOf, stageIn } from './core.ts';
import type { Core } from './core.ts';

export interface BlockOutcome {
  readonly probability: number;
  /** By the stage of the numbers that they change. */
  readonly changes: readonly (readonly Change[] | undefined)[];
}

export interface Block {
  readonly stage: number;
  readonly outcomes: readonly BlockOutcome[];
}

export interface Branch {
  /** The probabilities of the scenarios through it, added up as written. */
  weight: number;
  changes: readonly Change[];
  readonly children: Branch[];
  /** The first scenario through it. */
  readonly scenario: string;
}

export interface Chance {
  readonly root: Branch;
  readonly blocks: readonly Block[];
}

interface Written {
  readonly change: Change;
  /** In the table of changes. */
  readonly row: number;
}

export function outcomeKey(row: Row): string {
  return `${textAt(row, 'block')}\n${textAt(row, 'outcome')}`;
}

export function readChance(tables: Tables, core: Core, stageCount: number): Chance {
  const { outcomes = [], changes = [] } = tables;
  const written = new Map(outcomes.map((row): [string, Written[]] => [outcomeKey(row), []]));
  changes.forEach((cells, row) => {
    const own = written.get(outcomeKey(cells));
    for (const change of core.changesIn(cells)) own?.push({ change, row });
  });
  const writtenFor = (row: Row): Written[] => written.get(outcomeKey(row)) ?? [];
  const byBlock = Map.groupBy(outcomes, (row) => textAt(row, 'block'));

  const scenarios = new Scenarios(core, stageCount);
  for (const row of byBlock.get('') ?? []) scenarios.add(row, writtenFor(row));
  byBlock.delete('');
  const blocks = [...byBlock.values()].map((rows) => ({
    stage: stageIn(rows[0]),
    outcomes: rows
      .map((row) => blockOutcome(row, writtenFor(row), core))
      .filter(({ probability }) => probability > 0),
  }));
  return { root: scenarios.finish(), blocks };
}

function blockOutcome(row: Row, written: readonly Written[], core: Core): BlockOutcome {
  const changes: Change[][] = [];
  for (const { change, row: at } of written) {
    if (core.stageOf(change) < stageIn(row)) throw tooEarly(row, at, core.stageOf(change));
    (changes[core.stageOf(change)] ??= []).push(change);
  }
  return { probability: numberAt(row, 'probability'), changes };
}

class Scenarios {
  readonly #core: Core;
  /** The nodes that have the usual numbers, for a scenario without a parent to branch from. */
  readonly #trunk: Branch[] = [];
  readonly #paths = new Map<string, readonly Branch[]>();

  constructor(core: Core, stageCount: number) {
    this.#core = core;
    for (let stage = 0; stage < stageCount; stage++) {
      this.#trunk.push({ weight: 0, changes: [], children: [], scenario: '' });
      this.#trunk[stage - 1]?.children.push(this.#trunk[stage]);
    }
  }

  add(row: Row, written: readonly Written[]): void {
    const scenario = textAt(row, 'outcome');
    const path = [...(this.#paths.get(textAt(row, 'parent')) ?? this.#trunk)];
    const byStage = Map.groupBy(written, ({ change }) => this.#core.stageOf(change));
    // There is one first stage. Only the first scenario can give it numbers of its own.
    const setsRoot = this.#paths.size === 0 && stageIn(row) === 0;
    path.forEach((inherited, stage) => {
      const own = byStage.get(stage) ?? [];
      if (stage === 0 && setsRoot) {
        inherited.changes = overruled([], own);
      } else if (stage < Math.max(1, stageIn(row))) {
        const clash = own.find(({ change }) => change.value !== this.#valueAt(inherited, change));
        if (clash) throw tooEarly(row, clash.row, stage);
      } else {
        const changes = overruled(inherited.changes, own);
        path[stage] = { weight: 0, changes, children: [], scenario };
        path[stage - 1].children.push(path[stage]);
      }
      path[stage].weight += numberAt(row, 'probability');
    });
    this.#paths.set(scenario, path);
  }

  finish(): Branch {
    if (this.#paths.size === 0) for (const branch of this.#trunk) branch.weight = 1;
    return { ...withoutImpossible(this.#trunk[0]), weight: 1 };
  }

  #valueAt(branch: Branch, change: Change): number {
    const earlier = branch.changes.find((other) => placeOf(other) === placeOf(change));
    return earlier?.value ?? this.#core.usualValueOf(change);
  }
}

function overruled(inherited: readonly Change[], own: readonly Written[]): readonly Change[] {
  const changes = own.map(({ change }) => change);
  if (inherited.length === 0) return changes;
  const places = new Set(changes.map(placeOf));
  return [...inherited.filter((change) => !places.has(placeOf(change))), ...changes];
}

function withoutImpossible(branch: Branch): Branch {
  const children = branch.children.filter(({ weight }) => weight > 0).map(withoutImpossible);
  return { ...branch, children };
}

function tooEarly(outcome: Row, row: number, stage: number): InputError {
  const known = Math.max(2, numberAt(outcome, 'stage'));
  const cause = `This changes a number of stage ${stage + 1}, but "${textAt(outcome, 'outcome')}" is not known until stage ${known}.`;
  return new InputError([{ table: 'changes', row, cause }]);
}

/** It may be far more than any array can hold. */
export function scenarioCount({ root, blocks }: Chance): number {
  const leavesUnder = ({ children }: Branch): number => sumOf(children, leavesUnder) || 1;
  return blocks.reduce((count, { outcomes }) => count * outcomes.length, leavesUnder(root));
}
