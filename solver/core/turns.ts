/** One search, taking turns with others. */
export interface Contender<Outcome = void> {
  /** Its share of the effort, relative to the others. */
  readonly share: number;
  /** Whether it has anything to do; always, if absent. */
  readonly ready?: () => boolean;
  readonly advance: () => Outcome;
}

/** Shares out effort. What is spent between two calls of `next` is charged to the earlier choice. */
export class Turns<Outcome = void> {
  readonly #totalEffort: () => number;
  readonly #accounts: { readonly contender: Contender<Outcome>; spent: number }[];
  #current: { spent: number } | undefined;
  #charged = 0;

  constructor(totalEffort: () => number, contenders: readonly Contender<Outcome>[]) {
    this.#totalEffort = totalEffort;
    this.#accounts = contenders.map((contender) => ({ contender, spent: 0 }));
  }

  /** Of those that are ready, the one that is furthest behind its share. */
  next(): Contender<Outcome> | undefined {
    const effort = this.#totalEffort();
    if (this.#current) this.#current.spent += 1 + effort - this.#charged;
    this.#charged = effort;
    const next = this.#accounts
      .filter(({ contender }) => contender.ready?.() ?? true)
      .sort((a, b) => a.spent / a.contender.share - b.spent / b.contender.share)
      .at(0);
    this.#current = next;
    return next?.contender;
  }
}
