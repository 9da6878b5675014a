import { Worker } from 'node:worker_threads';
import { messageOf } from '../../../solver/core/problems.ts';
import { UserError } from '../../user-error.ts';
import type { SourceFile } from '../sheet.ts';
import type { FilesJob, ImportDesk } from './desk.ts';
import type { DeskMessage, DeskMethod, DeskRequest, JobOf } from './protocol.ts';

/** A window that is closed in mid-import never drops its files, so the oldest go by themselves. */
const MOST_FILES_HELD = 50;
/** Most cells outlive the young generation. A small one is copied often, and a large one is slow to map. */
const LIMITS = { maxYoungGenerationSizeMb: 96 };

/**
 * An `ImportDesk` on a thread of its own, which lives for as long as it holds a file. The bytes stay
 * here too, so a file that kills the thread becomes a problem and costs the other files nothing.
 */
export class ImportThread {
  readonly #script: string;
  readonly #onProgress: (name: string, share: number) => void;
  readonly #files = new Map<number, SourceFile & { fault?: string }>();
  /** The files that the present thread has read. */
  readonly #read = new Set<number>();
  #worker: Worker | undefined;
  #lastFileId = 0;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(script: string, onProgress: (name: string, share: number) => void) {
    this.#script = script;
    this.#onProgress = onProgress;
  }

  /** Lets the thread load while a file is still on its way. */
  warmUp(): void {
    if (this.#worker) return;
    this.#worker = this.#start();
    this.#worker.unref();
  }

  /** Gives the file's id, once it has been read. */
  async add(source: SourceFile): Promise<number> {
    const id = ++this.#lastFileId;
    this.#files.set(id, source);
    await this.#inTurn(() => this.#load([id]));
    if (this.#files.has(id - MOST_FILES_HELD)) await this.drop([id - MOST_FILES_HELD]);
    return id;
  }

  drop(fileIds: readonly number[]): Promise<void> {
    return this.#inTurn(async () => {
      for (const id of fileIds) {
        this.#files.delete(id);
        this.#read.delete(id);
      }
      if (this.#files.size === 0) this.#stop();
      else if (this.#worker) await this.#send('drop', fileIds);
    });
  }

  ask<M extends 'guessModel' | 'preview' | 'finish'>(
    method: M,
    job: JobOf<M> & FilesJob,
  ): Promise<ReturnType<ImportDesk[M]>> {
    return this.#inTurn(async () => {
      await this.#load(job.fileIds);
      return this.#send(method, job);
    });
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#lastTurn.then(work);
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }

  async #load(fileIds: readonly number[]): Promise<void> {
    for (const id of fileIds) {
      const file = this.#files.get(id);
      if (!file || this.#read.has(id)) continue;
      if (file.fault) {
        await this.#send('addUnreadable', { id, name: file.name, cause: file.fault });
      } else {
        try {
          await this.#send('add', { id, source: file });
        } catch (error) {
          const fault = `It could not be read: ${messageOf(error)}`;
          this.#files.set(id, { name: file.name, bytes: new Uint8Array(), fault });
          return this.#load(fileIds);
        }
      }
      this.#read.add(id);
    }
  }

  #send<M extends DeskMethod>(method: M, job: JobOf<M>): Promise<ReturnType<ImportDesk[M]>> {
    const worker = (this.#worker ??= this.#start());
    const { promise, resolve, reject } = Promise.withResolvers<ReturnType<ImportDesk[M]>>();
    const onMessage = (message: DeskMessage): void => {
      if ('share' in message) this.#onProgress(message.name, message.share);
      else if ('reply' in message) resolve(message.reply as ReturnType<ImportDesk[M]>);
      else reject(message.isUsers ? new UserError(message.error) : new Error(message.error));
    };
    worker.on('message', onMessage).on('error', reject).ref();
    worker.postMessage({ method, job } satisfies DeskRequest);
    // A thread that merely holds files must not hold up a quit.
    return promise.finally(() => worker.off('message', onMessage).off('error', reject).unref());
  }

  /** A thread may also die between two requests, which must not end the application. */
  #start(): Worker {
    const worker = new Worker(this.#script, { resourceLimits: LIMITS });
    return worker.on('error', () => {
      if (this.#worker === worker) this.#stop();
    });
  }

  #stop(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
    this.#read.clear();
  }
}
