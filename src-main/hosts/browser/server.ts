/**
 * The window in the user's browser, for machines without Electron. Any page can send requests to
 * the loopback address, so each must carry this launch's token, our own Host, and our own Origin.
 */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { IncomingMessage, Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import type { WebSocket } from 'ws';
import type { AppEvent } from '../../app/api.ts';
import type { App } from '../../app/app.ts';
import { UserError } from '../../user-error.ts';
import { loadAssets } from '../assets.ts';

const LOOPBACK = '127.0.0.1';
const LARGEST_MESSAGE_BYTES = 400 * 2 ** 20;

export interface BrowserHost {
  readonly url: string;
  close(): void;
}

/** Port 0 takes any free one. `greeting` goes to the first page that connects, and to no other. */
export async function serveInBrowser(
  app: App,
  rendererDir: string,
  port: number,
  greeting?: AppEvent,
): Promise<BrowserHost> {
  const server = await listen(port);
  const host = `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  // In the path rather than a cookie, which other servers on this machine would be sent too.
  const prefix = `/${randomBytes(24).toString('base64url')}/`;
  const assets = loadAssets(rendererDir, `ws://${host}`);

  server.on('request', (request, response) => {
    const path = admittedPath(request, host, prefix);
    const asset = path !== undefined && request.method === 'GET' ? assets.get(path) : undefined;
    if (asset) response.writeHead(200, asset.headers).end(asset.body);
    else if (path !== undefined) response.writeHead(404).end();
    else response.writeHead(403).end('Open the address that Stowage printed when it started.');
  });

  const sockets = new WebSocketServer({
    server,
    maxPayload: LARGEST_MESSAGE_BYTES,
    verifyClient: ({ req }: { req: IncomingMessage }) =>
      req.headers.origin !== undefined && admittedPath(req, host, prefix) === 'socket',
  });
  sockets.on('connection', (socket) => relay(app, socket));
  if (greeting)
    sockets.once('connection', (socket) => socket.send(JSON.stringify({ event: greeting })));

  return {
    url: `http://${host}${prefix}`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}

async function listen(port: number): Promise<Server> {
  const server = createServer().listen(port, LOOPBACK);
  try {
    await once(server, 'listening');
    return server;
  } catch {
    throw new UserError(
      `Port ${port} is in use or not allowed. Choose another, or leave out --port.`,
    );
  }
}

/** The path after the token, or undefined if the request is not from our own page. */
function admittedPath(request: IncomingMessage, host: string, prefix: string): string | undefined {
  const { url = '', headers } = request;
  const expected = Buffer.from(prefix);
  const given = Buffer.from(url).subarray(0, expected.length);
  const hasToken = given.length === expected.length && timingSafeEqual(given, expected);
  const ownOrigin = headers.origin === undefined || headers.origin === `http://${host}`;
  return hasToken && ownOrigin && headers.host === host
    ? url.slice(prefix.length).split('?')[0]
    : undefined;
}

function relay(app: App, socket: WebSocket): void {
  const connection = app.connect((message) => socket.send(message));
  socket.on('message', (data) => connection.receive(data));
  socket.on('close', () => connection.close());
  socket.on('error', () => socket.terminate());
}
