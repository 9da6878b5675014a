import { z } from 'zod';
import { messageOf } from '../../solver/core/problems.ts';
import type { Installation } from '../installation.ts';
import type { SpawnSolver } from '../runs/protocol.ts';
import { RunQueue } from '../runs/queue.ts';
import { Store } from '../store/store.ts';
import { isUsersToMend, UserError } from '../user-error.ts';
import type { Api, AppEvent, Request, Response } from './api.ts';
import { bookingApi } from './booking.ts';
import { hubsApi } from './hubs.ts';
import { generalApi } from './general.ts';
import { catalogApi } from './catalogs.ts';
import { editApi } from './edits.ts';
import { studyFileApi } from './study-files.ts';
import { comparisonApi } from './comparisons.ts';
import { adjustmentApi } from './adjustments.ts';
import { sweepApi } from './sweeps.ts';
import { exportApi } from './exports.ts';
import { Encoded } from './handler.ts';
import type { Handler } from './handler.ts';
import { importApi } from './imports.ts';
import { planApi } from './plans.ts';
import { runRecorder } from './run-recorder.ts';
import { runApi } from './runs.ts';
import { scenarioSetApi } from './scenario-sets.ts';
import { scenarioApi } from './scenarios.ts';
import { previewer } from './scenarios/previewer.ts';
import { studyApi } from './studies.ts';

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

/** The whole application without a window. A host carries its messages, and nothing more. */
export class App {
  readonly #store: Store;
  readonly #queue: RunQueue;
  readonly #handlers: ReadonlyMap<string, Handler<unknown, unknown>>;
  readonly #windows = new Set<(message: string) => void>();

  constructor({ dataDir, installation, spawnSolver }: AppOptions) {
    this.#store = new Store(dataDir);
    this.#store.plans.markUnfinishedAsInterrupted();
    this.#store.sweeps.markUnfinishedAsInterrupted();
    const services = {
      store: this.#store,
      installation,
      emit: (event: AppEvent) => this.#emit(event),
    };
    this.#queue = new RunQueue(spawnSolver, runRecorder(services));
    const preview = previewer(services);
    const api: Api = {
      ...generalApi(services),
      ...studyApi(services, this.#queue),
      ...importApi(services),
      ...planApi(services, this.#queue),
      ...scenarioApi(services, preview),
      ...scenarioSetApi(services, preview),
      ...catalogApi(services),
      ...editApi(services),
      ...studyFileApi(services),
      ...comparisonApi(services),
      ...adjustmentApi(services, this.#queue),
      ...sweepApi(services, this.#queue),
      ...runApi(services, this.#queue),
      ...exportApi(services),
      ...bookingApi(),
      ...hubsApi(),
    };
    this.#handlers = new Map(Object.entries(api));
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
    return this.#queue.keys.length;
  }

  /** Stops every run, keeping its best plan. */
  async close(): Promise<void> {
    this.#windows.clear();
    await this.#queue.stopAll();
    this.#store.close();
  }

  async #answer({ id, method, params }: Request): Promise<Response> {
    try {
      const handler = this.#handlers.get(method);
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
  if (error instanceof z.ZodError) {
    return error.issues
      .map(({ path, message }) => `${String(path.at(-1) ?? 'request')}: ${message}.`)
      .join(' ');
  }
  console.error(error);
  return `Something went wrong in Stowage: ${messageOf(error)}`;
}
