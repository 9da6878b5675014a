import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { connect, hasEnded } from '../../support/client.ts';
import { scratchFolder, workbookOf } from '../../support/files.ts';
import { packingInput } from '../../support/packing.ts';
import { startServer } from '../../support/processes.ts';

/** Loaded into every process and thread. It notes that it is there, and each way out that is tried. */
const watcher = (log) => `
  import { appendFileSync } from 'node:fs';
  import dgram from 'node:dgram';
  import dns from 'node:dns';
  import net from 'node:net';
  const note = (what) => appendFileSync(${JSON.stringify(log)}, what + '\\n');
  const lookUp = dns.lookup;
  dns.lookup = (host, ...rest) => (net.isIP(host) ? lookUp(host, ...rest) : note('lookup'));
  net.Socket.prototype.connect = () => note('connect');
  dgram.Socket.prototype.send = () => note('send');
  globalThis.fetch = () => note('fetch');
  note('watching');`;

it('makes no network request while it imports, solves and reports', async () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const script = pathToFileURL(scratch.write('watcher.mjs', watcher(scratch.at('log'))));
  const env = { ...process.env, NODE_OPTIONS: `--import=${script}` };
  const server = await startServer(scratch.at('data'), { env });
  const client = await connect(server.url);
  const id = await client.solve(
    await client.importStudy(workbookOf(packingInput([6, 6, 6], [{ capacity: 10 }]))),
  );
  await client.planWhen(id, hasEnded);
  for (const format of ['pdf', 'html', 'xlsx']) await client.call('plans.export', { id, format });
  await server.stop();

  const notes = readFileSync(scratch.at('log'), 'utf8').trim().split('\n');
  expect(notes.length).toBeGreaterThan(2);
  expect(new Set(notes)).toEqual(new Set(['watching']));
});
