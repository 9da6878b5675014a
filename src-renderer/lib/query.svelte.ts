import { messageOf } from '../../solver/core/problems.ts';
import type { AppEvent } from '../../src-main/app/api.ts';
import { onEvent } from './api.ts';

/** Keeps a stream of changes from crowding out the user's own clicks. */
const PAUSE_PER_MS_LOADING = 3;

/** Something that the application knows, kept current while a component shows it. */
export class Query<T> {
  value = $state.raw<T>();
  error = $state<string>();
  /** Whether a newer value is on its way. */
  busy = $state(false);
  readonly #load: () => Promise<T>;
  #loading = false;
  #stale = false;

  /** Must be made while a component is being set up, and ends with it. */
  constructor(load: () => Promise<T>, isOutdatedBy: (event: AppEvent) => boolean) {
    this.#load = load;
    $effect(() => onEvent((event) => isOutdatedBy(event) && void this.#refresh()));
    // A load that is still due would read the props of a component that is gone.
    $effect(() => () => (this.#stale = false));
    void this.#refresh();
  }

  async #refresh(): Promise<void> {
    this.#stale = true;
    this.busy = true;
    if (this.#loading) return;
    this.#loading = true;
    while (this.#stale) {
      this.#stale = false;
      const start = performance.now();
      await this.#fetch();
      this.busy = this.#stale;
      const pause = (performance.now() - start) * PAUSE_PER_MS_LOADING;
      await new Promise((resolve) => setTimeout(resolve, Math.min(pause, 1000)));
    }
    this.#loading = false;
  }

  async #fetch(): Promise<void> {
    try {
      this.value = await this.#load();
      this.error = undefined;
    } catch (error) {
      this.error = messageOf(error);
    }
  }
}
