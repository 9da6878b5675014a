import { indexesOf, largestOf, sumOf } from '../core/arithmetic.ts';
import type { Input } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import { Random } from '../core/random.ts';
import { numberAt, readYesNo, textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import { choicesIn } from '../hedging/settings.ts';
import type { Brief } from './brief.ts';
import { readChance, scenarioCount } from './input/chance.ts';
import { Core } from './input/core.ts';
import { allNodes, sampledNodes } from './input/expand.ts';
import type { NamedNode } from './input/expand.ts';
import { attitudeOf } from './settings.ts';
import type { Attitude, Statement } from './statement.ts';
import { assemble } from './tree/assemble.ts';
import { describeTotal, probabilityTotals } from './validate.ts';

export interface StochasticProgram {
  readonly statement: Omit<Statement, 'nodes'> & { readonly nodes: readonly NamedNode[] };
  readonly attitude: Attitude;
  readonly variableNames: readonly string[];
  readonly constraintNames: readonly string[];
  /** Of the program as it was given, sampled or not. */
  readonly scenarioCount: number;
  /** For a sample: the root's children come in this many independent batches of equal size. */
  readonly batches: number | null;
  readonly brief: Brief;
}

const JUDGING_BATCHES = 10;
const REPLICATIONS = 6;
/** A first plan comes from a sample this much smaller. */
const PILOT_SHARE = 1 / 20;
/** A plan has a number for each variable at each node, and several are held at a time. */
const MOST_VALUES = 2e7;
const MOST_TOTALS_LISTED = 3;

export function prepareProgram(input: Input): { problem: StochasticProgram; warnings: string[] } {
  const { tables, settings } = input;
  const core = new Core(tables);
  const { variables, constraints } = core;
  const stageCount = 1 + largestOf(variables, ({ stage }) => stage);
  const chance = readChance(tables, core, stageCount);
  const count = scenarioCount(chance);
  const isSampled = chance.blocks.length > 0 && count > numberAt(settings, 'max_scenarios');
  const attitude = attitudeOf(settings);
  refuseServiceLevel(attitude, stageCount, isSampled);

  const widths = indexesOf({ length: stageCount }).map((depth) =>
    sumOf(variables, ({ stage }) => Number(stage === depth)),
  );
  const stated = (nodes: NamedNode[]): StochasticProgram['statement'] => {
    refuseTooManyValues(nodes, widths);
    return { variables, constraints, constant: numberAt(settings, 'constant'), nodes };
  };
  const random = new Random(numberAt(settings, 'scenario_seed'));
  const draw = (size: number, batches = 1): StochasticProgram['statement'] =>
    stated(sampledNodes(chance, { size, batches }, random));
  const size = numberAt(settings, 'sample_size');
  const statement = isSampled ? draw(size / 2, JUDGING_BATCHES) : stated(allNodes(chance));
  const sizes = isSampled ? [PILOT_SHARE * size, ...Array<number>(REPLICATIONS).fill(size)] : [];

  const variableNames = tables.variables.map((row) => textAt(row, 'variable'));
  const problem = {
    statement,
    attitude,
    variableNames,
    constraintNames: (tables.constraints ?? []).map((row) => textAt(row, 'constraint')),
    scenarioCount: count,
    batches: isSampled ? JUDGING_BATCHES : null,
    brief: {
      tree: assemble(statement, attitude),
      samples: sizes.map((own) => assemble(draw(own), attitude)),
      decisionNames: variableNames.filter((_, at) => variables[at].stage === 0),
      skipsAnalysis: readYesNo(settings.analysis) === false,
      choices: choicesIn(settings),
    },
  };
  const warnings = probabilityWarnings(tables.outcomes ?? []);
  if (isSampled) warnings.push(samplingWarning(count, stageCount));
  return { problem, warnings };
}

function refuseServiceLevel(attitude: Attitude, stageCount: number, isSampled: boolean): void {
  if (attitude.serviceLevel >= 1) return;
  const cause = [
    stageCount !== 2 && `needs two stages, and this program has ${stageCount}`,
    attitude.riskWeight > 0 &&
      'does not go with risk aversion, since a dropped scenario has no cost',
    isSampled && 'cannot be promised from a sample. Raise max_scenarios, or list the scenarios',
  ].find((obstacle) => obstacle !== false);
  if (!cause) return;
  throw new InputError([
    { setting: 'service_level', cause: `A service level below 100% ${cause}.` },
  ]);
}

function refuseTooManyValues(nodes: readonly NamedNode[], widths: readonly number[]): void {
  const depths: number[] = [];
  for (const { parent } of nodes) depths.push(parent < 0 ? 0 : depths[parent] + 1);
  const values = sumOf(depths, (depth) => widths[depth]);
  if (values <= MOST_VALUES) return;
  const [has, most] = [values, MOST_VALUES].map((count) => count.toLocaleString('en'));
  const cause = `The tree has ${has} variables over all its nodes, and ${most} is the most. Use fewer scenarios; for blocks, set max_scenarios or sample_size lower.`;
  throw new InputError([{ cause }]);
}

function probabilityWarnings(outcomes: readonly Row[]): string[] {
  const uneven = probabilityTotals(outcomes).filter(([, total]) => Math.abs(total - 1) > 1e-9);
  const warnings = uneven
    .slice(0, MOST_TOTALS_LISTED)
    .map(([block, total]) => `${describeTotal(block, total)}, and are used as written.`);
  if (uneven.length > MOST_TOTALS_LISTED) {
    warnings.push(`The same holds for ${uneven.length - MOST_TOTALS_LISTED} more of the blocks.`);
  }
  const impossible = outcomes.filter((row) => row.probability === 0).length;
  if (impossible > 0) warnings.push(`Outcomes without probability are left out: ${impossible}.`);
  return warnings;
}

function samplingWarning(count: number, stageCount: number): string {
  const many = count < 1e15 ? count.toLocaleString('en') : 'more than a quadrillion';
  const bias =
    stageCount > 2
      ? ' Later decisions are fitted to the sample, so with more than two stages it tends to be too low.'
      : '';
  return `There are ${many} scenarios, so the cost is an estimate from a sample, and no bound is proved.${bias}`;
}
