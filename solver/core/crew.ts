export type Perform<Task, Outcome> = (task: Task) => Promise<Outcome>;

/**
 * The threads of a run, sharing out tasks. Whichever is free takes the next one, so an outcome must
 * depend on its task alone. The results are then the same for any number of threads.
 */
export interface Crew {
  /** On the lead, which takes its turns too. The outcomes are in the order of the tasks. */
  share<Task, Outcome>(tasks: readonly Task[], perform: Perform<Task, Outcome>): Promise<Outcome[]>;
  /**
   * On the lead. Each thread gets the `next` task as soon as it is free, until there is none. What
   * has been received by then depends on timing.
   */
  stream<Task, Outcome>(
    next: () => Task | undefined,
    perform: Perform<Task, Outcome>,
    receive: (task: Task, outcome: Outcome) => void,
  ): Promise<void>;
  /** On a helper, until the run ends. */
  serve<Task, Outcome>(perform: Perform<Task, Outcome>): Promise<void>;
}

export const ALONE: Crew = {
  async share(tasks, perform) {
    const outcomes = [];
    for (const task of tasks) outcomes.push(await perform(task));
    return outcomes;
  },
  async stream(next, perform, receive) {
    for (let task = next(); task !== undefined; task = next()) receive(task, await perform(task));
  },
  serve: () => Promise.resolve(),
};
