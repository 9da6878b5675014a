/** Keeps what the user is shown of a run of hedging: see report.ts. */
import { largestOf, sumOf } from '../core/arithmetic.ts';
import { tidied } from '../core/format.ts';
import type { Analysis } from '../core/score.ts';
import type { Row } from '../core/table.ts';
import { AGREEMENT, disagreement, expectedCost, isAgreed, isFixed } from './state.ts';
import type { State } from './state.ts';

const MOST_ROWS = 200;

export class Log {
  /** Whether a variable counts as forced, having been fixed while it was in dispute. */
  readonly #forced: boolean[] = [];
  readonly #agreedSince: (number | null)[] = [];
  #rows: Row[] = [];
  #spacing = 1;
  #latest: { state: State; row: Row } | undefined;

  record(state: State): void {
    const iteration = state.iterations - 1;
    state.mean.forEach((_, at) => {
      const agrees = isAgreed(state, at);
      this.#agreedSince[at] = agrees ? (this.#agreedSince[at] ?? iteration) : null;
      this.#forced[at] = isFixed(state, at) && (this.#forced[at] || !agrees);
    });
    const row = {
      iteration,
      contested: sumOf(state.mean, (_, at) => Number(!isAgreed(state, at))),
      residual: tidied(Math.sqrt(disagreement(state))),
      penalty: tidied(sumOf(state.rho, Number) / state.rho.length || 0),
      cost: tidied(expectedCost(state)),
    };
    this.#latest = { state, row };
    if (iteration % this.#spacing === 0) this.#rows.push(row);
    if (this.#rows.length < MOST_ROWS) return;
    this.#rows = this.#rows.filter((_, at) => at % 2 === 0);
    this.#spacing *= 2;
  }

  /** `names` are those of the first variables, which every block must hold first. */
  analysis(names: readonly string[]): Analysis {
    if (!this.#latest) return { tables: {}, figures: {}, warnings: [] };
    const { state, row } = this.#latest;
    const consensus = names.slice(0, state.mean.length).map((decision, at) => ({
      decision,
      state: this.#stateOf(state, at),
      low: tidied(state.low[at]),
      mean: tidied(state.mean[at]),
      high: tidied(state.high[at]),
      agreement: tidied(agreementOn(state, at)),
      since: this.#agreedSince[at],
    }));
    const iterations = this.#rows.at(-1) === row ? this.#rows : [...this.#rows, row];
    const figures = { iterations: state.iterations - 1, blocks: state.probabilities.length };
    return { tables: { consensus, iterations }, figures, warnings: [] };
  }

  #stateOf(state: State, variable: number): string {
    if (this.#forced[variable]) return 'fixed';
    return isAgreed(state, variable) ? 'settled' : 'contested';
  }
}

function agreementOn(state: State, variable: number): number {
  if (isAgreed(state, variable)) return 1;
  const masses = new Map<number, number>();
  state.solutions.forEach((solution, block) => {
    const key = Math.round(solution[variable] / AGREEMENT);
    masses.set(key, (masses.get(key) ?? 0) + state.probabilities[block] * state.selection[block]);
  });
  return largestOf(masses.values(), Number) / sumOf(masses.values(), Number);
}
