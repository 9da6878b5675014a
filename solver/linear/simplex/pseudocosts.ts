/** By how much branching on each variable has raised the bound, for each unit that it was moved. */
export class Pseudocosts {
  /** Two entries for each variable: down, and up. */
  readonly #gains: Float64Array;
  readonly #counts: Float64Array;
  #meanGain = 1;
  #branchings = 0;

  constructor(variables: number) {
    this.#gains = new Float64Array(2 * variables);
    this.#counts = new Float64Array(2 * variables);
  }

  /** `shift` is how far the branch moved the variable, up or down. */
  record(variable: number, shift: number, rise: number): void {
    if (Math.abs(shift) < 1e-6) return;
    const at = 2 * variable + Number(shift > 0);
    const gain = Math.max(0, rise) / Math.abs(shift);
    this.#gains[at] += (gain - this.#gains[at]) / ++this.#counts[at];
    this.#meanGain += (gain - this.#meanGain) / ++this.#branchings;
  }

  /** What a branch is expected to add to the bound. An untried one is taken to be average. */
  #rise(variable: number, shift: number): number {
    const at = 2 * variable + Number(shift > 0);
    return Math.abs(shift) * (this.#counts[at] > 0 ? this.#gains[at] : this.#meanGain);
  }

  score(variable: number, fraction: number): number {
    return (1e-6 + this.#rise(variable, -fraction)) * (1e-6 + this.#rise(variable, 1 - fraction));
  }
}
