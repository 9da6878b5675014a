/** Goes down the stated tree with a plan's values, and notes each broken rule and each node's cost. */
import { indexesOf } from '../../core/arithmetic.ts';
import type { StochasticProgram } from '../prepare.ts';
import type { Change } from '../statement.ts';

/** As a share of the largest number in a rule, or of 1. */
const TOLERANCE = 2e-6;
const MOST_VIOLATIONS = 20;

export type Values = Iterable<readonly [variable: number, value: number]>;

export class Walk {
  readonly violations: string[] = [];
  readonly #program: StochasticProgram;
  /** Those of the latest node of each stage, which depth first are the ancestors. */
  readonly #values: Float64Array;
  readonly #variablesOf: ReadonlyMap<number, readonly number[]>;
  readonly #constraintsOf: ReadonlyMap<number, readonly number[]>;
  readonly #numbers: Record<Exclude<Change['kind'], 'coefficient'>, number[]>;
  readonly #coefficients: number[][];

  constructor(program: StochasticProgram) {
    const { variables, constraints } = program.statement;
    this.#program = program;
    this.#values = new Float64Array(variables.length);
    this.#variablesOf = Map.groupBy(indexesOf(variables), (at) => variables[at].stage);
    this.#constraintsOf = Map.groupBy(indexesOf(constraints), (at) => constraints[at].stage);
    this.#numbers = {
      cost: variables.map(({ cost }) => cost),
      lower: variables.map(({ lower }) => lower),
      upper: variables.map(({ upper }) => upper),
      rowLower: constraints.map(({ lower }) => lower),
      rowUpper: constraints.map(({ upper }) => upper),
    };
    this.#coefficients = constraints.map(({ terms }) => terms.map(({ value }) => value));
  }

  /** Gives the node's own cost. */
  visit(node: number, stage: number, values: Values): number {
    const { variables, nodes } = this.#program.statement;
    const own = this.#variablesOf.get(stage) ?? [];
    for (const variable of own) this.#values[variable] = 0;
    for (const [variable, value] of values) {
      if (variables[variable]?.stage === stage) this.#values[variable] = value;
      else this.complain(node, 'a value is given for a variable that is not of its stage');
    }
    const { changes } = nodes[node];
    const replaced = changes.map((change) => this.#put(change, change.value));
    let cost = 0;
    for (const variable of own) {
      this.#checkVariable(node, variable);
      cost += this.#numbers.cost[variable] * this.#values[variable];
    }
    for (const constraint of this.#constraintsOf.get(stage) ?? []) this.#checkRow(node, constraint);
    for (let at = changes.length - 1; at >= 0; at--) this.#put(changes[at], replaced[at]);
    return cost;
  }

  complain(node: number, fault: string): void {
    if (this.violations.length < MOST_VIOLATIONS)
      this.violations.push(`At node ${node + 1}, ${fault}.`);
  }

  /** Gives the number that was there. */
  #put(change: Change, value: number): number {
    const numbers =
      change.kind === 'coefficient'
        ? this.#coefficients[change.constraint]
        : this.#numbers[change.kind];
    const place = 'variable' in change ? change.variable : change.constraint;
    const at = change.kind === 'coefficient' ? change.term : place;
    const replaced = numbers[at];
    numbers[at] = value;
    return replaced;
  }

  #checkVariable(node: number, variable: number): void {
    const { statement, variableNames } = this.#program;
    const value = this.#values[variable];
    const { lower, upper } = this.#numbers;
    if (!isWithin(value, lower[variable], upper[variable], Math.abs(value))) {
      this.complain(node, `"${variableNames[variable]}" is ${value}, outside its limits`);
    } else if (statement.variables[variable].integer && !Number.isInteger(value)) {
      this.complain(node, `"${variableNames[variable]}" is ${value}, which is not whole`);
    }
  }

  #checkRow(node: number, constraint: number): void {
    const { statement, constraintNames } = this.#program;
    const { terms } = statement.constraints[constraint];
    const coefficients = this.#coefficients[constraint];
    let [sum, size] = [0, 0];
    for (let at = 0; at < terms.length; at++) {
      const product = coefficients[at] * this.#values[terms[at].variable];
      sum += product;
      size = Math.max(size, Math.abs(product));
    }
    const { rowLower, rowUpper } = this.#numbers;
    if (isWithin(sum, rowLower[constraint], rowUpper[constraint], size)) return;
    this.complain(node, `"${constraintNames[constraint]}" comes to ${sum}, outside its limits`);
  }
}

function isWithin(value: number, lower: number, upper: number, size: number): boolean {
  const slack = TOLERANCE * Math.max(1, size);
  return Number.isFinite(value) && value >= lower - slack && value <= upper + slack;
}
