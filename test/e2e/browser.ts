import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-chromium.js';

export const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

export function launchChromium() {
  return chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
}

/** A page at the smallest size that we support. `complaints` collects what must never happen. */
export async function openPage(browser, options = {}) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    locale: 'en-GB',
    // While the page glides, a click can land beside what it was aimed at.
    reducedMotion: 'reduce',
    ...options,
  });
  const complaints = [];
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  page.on('pageerror', (error) => complaints.push(error.stack));
  page.on('request', (request) => {
    const isOurs = /^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url());
    if (!isOurs) complaints.push(`A request left the machine: ${request.url()}`);
  });
  return { page, complaints };
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const region = (page, name) => page.getByRole('region', { name, exact: true });

export async function chooseFile(page, name, buffer, buttonName = 'Choose files') {
  const chooser = page.waitForEvent('filechooser');
  await button(page, buttonName).click();
  await (
    await chooser
  ).setFiles({ name, buffer: Buffer.from(buffer), mimeType: 'application/octet-stream' });
}

export async function dropFile(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(bytes)]],
  );
  await page.dispatchEvent('body', 'dragover', { dataTransfer });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

export async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

export function waitForStatus(page, status) {
  return region(page, 'Decision').getByText(status, { exact: true }).waitFor();
}

/** Reloads the page with a gate between it and its server, to hold back chosen requests. */
export async function gateRequests(page) {
  const gates = new Map();
  await page.routeWebSocket(/socket$/, (socket) => {
    const server = socket.connectToServer();
    socket.onMessage(async (message) => {
      const gate = gates.get(JSON.parse(message).method);
      if (gate) gate.requests++;
      await gate?.opened;
      server.send(message);
    });
  });
  await page.reload();
  await button(page, 'Choose files').waitFor();
  return function hold(method) {
    const { promise, resolve } = Promise.withResolvers();
    gates.set(method, { requests: 0, opened: promise, release: resolve });
    return gates.get(method);
  };
}
