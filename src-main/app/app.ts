import { z } from 'zod';
import { messageOf } from '../../solver/core/problems.ts';
import { explainFileError, isStorageError } from '../file-errors.ts';
import type { Installation } from '../installation.ts';
import type { SpawnSolver } from '../runs/protocol.ts';
import { RunQueue } from '../runs/queue.ts';
import type { BackupSource } from '../store/restore.ts';
import { Store } from '../store/store.ts';
import { isUsersToMend, UserError } from '../user-error.ts';
import type { AppEvent, Request, Response } from './api.ts';
import { apiOver } from './features.ts';
import { Encoded } from './handler.ts';
import type { Handler } from './handler.ts';
import { runRecorder } from './run-recorder.ts';

export interface AppOptions {
  readonly dataDir: string;
  readonly installation: Installation;
  readonly spawnSolver: SpawnSolver;
}

/** A window's line to the application. */
export interface Connection {
  receive(message: unknown): void;
  close(): void;
}

const REQUEST = z.object({ id: z.int(), method: z.string(), params: z.unknown() });

/** All that depends on the database, and is made anew when a backup replaces it. */
interface Workspace {
  readonly store: Store;
  readonly queue: RunQueue;
  readonly handlers: ReadonlyMap<string, Handler<unknown, unknown>>;
}

/** The whole application without a window. A host carries its messages, and nothing more. */
export class App {
  readonly #options: AppOptions;
  readonly #windows = new Set<(message: string) => void>();
  #workspace: Workspace;
  #restoring: Promise<void> | undefined;

  constructor(options: AppOptions) {
    this.#options = options;
    this.#workspace = this.#open(new Store(options.dataDir));
  }

  connect(send: (message: string) => void): Connection {
    this.#windows.add(send);
    return {
      receive: (message) => {
        const request = parseRequest(message);
        if (!request) return;
        void this.#answer(request).then((response) => {
          if (this.#windows.has(send)) send(encode(response));
        });
      },
      close: () => this.#windows.delete(send),
    };
  }

  /** How many solves are running or waiting. */
  get activeRuns(): number {
    return this.#workspace.queue.keys.length;
  }

  /** Stops every run, keeping its best plan. */
  async close(): Promise<void> {
    this.#windows.clear();
    await this.#restoring?.catch(() => undefined);
    await this.#workspace.queue.stopAll();
    this.#workspace.store.close();
  }

  #open(store: Store): Workspace {
    const { installation, spawnSolver } = this.#options;
    store.plans.markUnfinishedAsInterrupted();
    store.sweeps.markUnfinishedAsInterrupted();
    const services = { store, installation, emit: (event: AppEvent) => this.#emit(event) };
    const queue = new RunQueue(spawnSolver, runRecorder(services));
    const api = apiOver(services, queue, (source) => this.#restore(source));
    return { store, queue, handlers: new Map(Object.entries(api)) };
  }

  async #restore(source: BackupSource): Promise<void> {
    const { store, queue } = this.#workspace;
    this.#restoring = store.restore(
      source,
      () => queue.stopAll(),
      (reopened) => (this.#workspace = this.#open(reopened)),
    );
    await this.#restoring.finally(() => (this.#restoring = undefined));
    this.#emit({ kind: 'restored' });
  }

  async #answer({ id, method, params }: Request): Promise<Response> {
    try {
      if (this.#restoring) throw new UserError('A backup is being restored.');
      const handler = this.#workspace.handlers.get(method);
      if (!handler) throw new UserError(`There is no method "${method}".`);
      return { id, reply: (await handler.handle(handler.schema.parse(params))) ?? null };
    } catch (error) {
      return { id, error: explain(error) };
    }
  }

  #emit(event: AppEvent): void {
    const message = JSON.stringify({ event } satisfies Response);
    for (const send of this.#windows) send(message);
  }
}

function encode(response: Response): string {
  if (!('reply' in response && response.reply instanceof Encoded)) return JSON.stringify(response);
  return `{"id":${response.id},"reply":${response.reply.json}}`;
}

/** A message without an id cannot be answered, so it is dropped. */
function parseRequest(message: unknown): Request | undefined {
  try {
    return REQUEST.parse(JSON.parse(String(message)));
  } catch {
    return undefined;
  }
}

function explain(error: unknown): string {
  if (isUsersToMend(error)) return error.message;
  if (isStorageError(error))
    return `Stowage could not use its database, and has changed nothing. ${explainFileError(error)}`;
  if (error instanceof z.ZodError) {
    return error.issues
      .map(({ path, message }) => `${String(path.at(-1) ?? 'request')}: ${message}.`)
      .join(' ');
  }
  console.error(error);
  return `Something went wrong in Stowage: ${messageOf(error)}`;
}
