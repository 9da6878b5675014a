/** Writes the tables of a stochastic program. Stages count from 1. */
import type { Input, Settings } from '../../../../solver/core/model.ts';
import type { Row } from '../../../../solver/core/table.ts';

export type Term = readonly [variable: string, value: number];

interface Limits {
  readonly lower?: number;
  readonly upper?: number;
}

interface Variable extends Limits {
  readonly cost?: number;
  readonly integer?: boolean;
}

interface Outcome {
  readonly outcome: string;
  readonly stage: number;
  readonly probability: number;
  readonly block?: string;
  readonly parent?: string;
}

export interface Change {
  readonly part: 'cost' | 'lower' | 'upper' | 'both' | 'coefficient';
  readonly value: number;
  readonly variable?: string;
  readonly constraint?: string;
}

export const BINARY = { upper: 1, integer: true };

export class ProgramBuilder {
  readonly #variables: Row[] = [];
  readonly #constraints: Row[] = [];
  readonly #coefficients: Row[] = [];
  readonly #outcomes: Row[] = [];
  readonly #changes: Row[] = [];

  /** Returns the name. */
  variable(variable: string, stage: number, { integer, ...numbers }: Variable = {}): string {
    this.#variables.push({ variable, stage, ...numbers, integer: integer ? 'yes' : 'no' });
    return variable;
  }

  /** Returns the name. */
  constraint(constraint: string, stage: number, terms: readonly Term[], limits: Limits): string {
    this.#constraints.push({ constraint, stage, ...limits });
    for (const [variable, value] of terms) this.#coefficients.push({ constraint, variable, value });
    return constraint;
  }

  outcome(row: Outcome, changes: readonly Change[]): void {
    const { outcome, block = null } = row;
    this.#outcomes.push({ ...row });
    for (const change of changes) this.#changes.push({ block, outcome, ...change });
  }

  /** Equally likely, and known in the second stage. */
  scenarios(count: number, draw: () => Change[]): void {
    for (const number of oneTo(count)) {
      this.outcome({ outcome: `S${number}`, stage: 2, probability: 1 / count }, draw());
    }
  }

  input(settings: Settings = {}): Input {
    const tables = {
      variables: this.#variables,
      constraints: this.#constraints,
      coefficients: this.#coefficients,
      outcomes: this.#outcomes,
      changes: this.#changes,
    };
    return { tables, settings, units: {} };
  }
}

export function termsOf(variables: readonly string[], value = 1): Term[] {
  return variables.map((variable) => [variable, value]);
}

export function exactly(value: number): Limits {
  return { lower: value, upper: value };
}

export function oneTo(last: number): number[] {
  return Array.from({ length: last }, (_, at) => at + 1);
}
