const LEAST_PAUSE_MS = 80;
/** The action gets at most a fifth of the time, however slow it is. */
const PAUSE_PER_MS_WORKED = 4;

/** Runs an action soon after each request, with a pause in between that grows with its cost. */
export class Throttle {
  readonly #action: () => void;
  #timer: NodeJS.Timeout | undefined;
  /** There is a pause before the first too, within which an easy problem is solved undisturbed. */
  #notBefore = performance.now() + LEAST_PAUSE_MS;

  constructor(action: () => void) {
    this.#action = action;
  }

  request(): void {
    this.#timer ??= setTimeout(() => this.#run(), Math.max(0, this.#notBefore - performance.now()));
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #run(): void {
    this.#timer = undefined;
    const start = performance.now();
    this.#action();
    const end = performance.now();
    this.#notBefore = end + Math.max(LEAST_PAUSE_MS, (end - start) * PAUSE_PER_MS_WORKED);
  }
}
