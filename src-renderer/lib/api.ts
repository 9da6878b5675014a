import type {
  AppEvent,
  Method,
  ParamsOf,
  ReplyOf,
  Request,
  Response,
} from '../../src-main/app/api.ts';
import { connect } from './connection.ts';

const LOST = 'Stowage is no longer running. Your studies are saved; start it again to go on.';

const pending = new Map<number, PromiseWithResolvers<unknown>>();
const listeners = new Set<(event: AppEvent) => void>();
let lastId = 0;
let lost = false;

const bridge = connect(() => {
  lost = true;
  for (const { reject } of pending.values()) reject(new Error(LOST));
  announce({ kind: 'trouble', message: LOST });
});

bridge.onMessage((message) => {
  const response = JSON.parse(message) as Response;
  if ('event' in response) return announce(response.event);
  const request = pending.get(response.id);
  pending.delete(response.id);
  if ('error' in response) request?.reject(new Error(response.error));
  else request?.resolve(response.reply);
});

function announce(event: AppEvent): void {
  for (const listener of listeners) listener(event);
}

/** Rejects with a message that is fit to show. */
export function call<M extends Method>(method: M, params: ParamsOf<M>): Promise<ReplyOf<M>> {
  if (lost) return Promise.reject(new Error(LOST));
  const request = Promise.withResolvers<unknown>();
  pending.set(++lastId, request);
  bridge.send(JSON.stringify({ id: lastId, method, params } satisfies Request));
  return request.promise as Promise<ReplyOf<M>>;
}

/** Returns the function that stops listening. */
export function onEvent(listener: (event: AppEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
