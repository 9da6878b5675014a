/**
 * A page in Chromium with nothing watching it. Playwright copies every message of a page's socket to
 * its own process, which for megabytes of tables takes longer than what is being measured.
 */
import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { createInterface } from 'node:readline';
import { WebSocket } from 'ws';
import { findChromium } from '../../../scripts/find-chromium.js';
import { CHROMIUM_FLAGS } from '../../e2e/browser.ts';

const FLAGS = [
  ...CHROMIUM_FLAGS,
  '--headless',
  '--no-sandbox',
  '--no-first-run',
  '--disable-extensions',
  '--window-size=1280,860',
  '--remote-debugging-port=0',
];

async function addressOf(chromium) {
  for await (const line of createInterface(chromium.stderr)) {
    const address = /listening on (ws:\S+)/.exec(line)?.[1];
    if (address) return address;
  }
  throw new Error('Chromium did not start.');
}

/** Runs in the page. */
async function until(selector, text = '') {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const find = () =>
    [...document.querySelectorAll(selector)].find((one) => one.textContent.includes(text));
  while (!find()) await frame();
  await frame();
  return find();
}

export async function openBarePage(profile) {
  const chromium = spawn(findChromium(), [...FLAGS, `--user-data-dir=${profile}`]);
  const socket = new WebSocket(await addressOf(chromium));
  chromium.stderr.resume();
  await once(socket, 'open');
  let lastId = 0;

  async function send(method, params, sessionId) {
    const id = ++lastId;
    const messages = on(socket, 'message');
    socket.send(JSON.stringify({ id, method, params, sessionId }));
    for await (const [data] of messages) {
      const { id: answered, result, error } = JSON.parse(data);
      if (answered !== id) continue;
      if (error || result.exceptionDetails) throw new Error(`${method}: ${data}`);
      return result;
    }
  }

  const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
  const run = (expression, returnByValue) =>
    send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue }, sessionId);

  return {
    /** Loads the application afresh. Its scripts can then call `until(selector, text)`. */
    async load(url) {
      await send('Page.navigate', { url: 'about:blank' }, sessionId);
      await send('Page.navigate', { url }, sessionId);
      await run(`(globalThis.until = ${until})('main *').then(() => true)`, true);
    },
    async evaluate(script, ...values) {
      return (await run(`(${script})(...${JSON.stringify(values)})`, true)).result.value;
    },
    async chooseFile(path) {
      const { objectId } = (await run("until('main input[type=file]')", false)).result;
      await send('DOM.setFileInputFiles', { files: [path], objectId }, sessionId);
    },
    async close() {
      await Promise.all([send('Browser.close'), once(chromium, 'exit')]);
    },
  };
}
