import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, describe, expect, it } from 'vitest';
import { connect } from '../../support/client.ts';
import { scratchFolder, workbookOf } from '../../support/files.ts';
import { hardOrder } from '../../support/packing.ts';
import { startServer, stowage } from '../../support/processes.ts';

const scratch = scratchFolder();
const server = await startServer(scratch.at('shared'));
const { origin, port, pathname } = new URL(server.url);
afterAll(async () => {
  await server.stop();
  scratch.remove();
});

async function statusOf(path, headers = {}) {
  const [response] = await once(get(origin, { path, headers }), 'response');
  response.resume();
  return response.statusCode;
}

describe('who may talk to it', () => {
  it('serves its own page, on loopback, under a strict policy', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
    const response = await fetch(server.url);
    expect(response.headers.get('content-security-policy')).toMatch(
      /^default-src 'none'; script-src 'self';/,
    );
    expect(await (await connect(server.url)).call('studies.list')).toEqual([]);
  });

  it('refuses a missing token, a foreign Host or Origin, and any file but its own', async () => {
    expect(await statusOf('/')).toBe(403);
    expect(await statusOf(`/${'a'.repeat(32)}/`)).toBe(403);
    expect(await statusOf(pathname, { host: `other.example:${port}` })).toBe(403);
    expect(await statusOf(pathname, { origin: 'https://other.example' })).toBe(403);
    expect(await statusOf(`${pathname}../main/cli.js`)).toBe(404);
    await expect(connect(`${origin}/`)).rejects.toThrow('401');
    await expect(connect(server.url, { origin: 'https://other.example' })).rejects.toThrow('401');
  });
});

describe('starting and ending', () => {
  it.runIf(process.platform === 'linux')(
    'falls back from Electron, and says why in one line',
    async () => {
      const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
      const fallback = await startServer(scratch.at('fallback'), { env }, []);
      const { stderr } = await fallback.stop();
      expect(stderr.split('\n')[0]).toBe(
        'Using the browser, because there is no display for the desktop window.',
      );
    },
  );

  it('explains a port that is taken', async () => {
    const args = [
      'app',
      '--browser',
      '--no-open',
      '--port',
      port,
      '--data-dir',
      scratch.at('other'),
    ];
    expect(await stowage(args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('in use'),
    });
  });

  it('refuses a second instance on its data folder, and keeps its run going', async () => {
    const client = await connect(server.url);
    const id = await client.solve(await client.importStudy(workbookOf(hardOrder())));
    const args = ['app', '--browser', '--no-open', '--data-dir', scratch.at('shared')];
    expect(await stowage(args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(
        `already running with the studies in ${scratch.at('shared')}`,
      ),
    });
    expect(await client.call('plans.get', { id })).toMatchObject({ state: 'running' });
    await client.call('plans.stop', { id });
  });
});
