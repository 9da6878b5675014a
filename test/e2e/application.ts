import { afterAll } from 'vitest';
import { scratchFolder } from '../support/files.ts';
import { startServer } from '../support/processes.ts';
import { launchChromium } from './browser.ts';

/** A server with no studies, and a browser. Both end with the test file. */
export async function startApplication() {
  const scratch = scratchFolder();
  const server = await startServer(scratch.path);
  const browser = await launchChromium();
  afterAll(async () => {
    await browser.close();
    await server.stop();
    scratch.remove();
  });
  return { scratch, server, browser };
}
