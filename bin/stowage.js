#!/usr/bin/env node
// Stowage is built for Node 24, and its SQLite binding crashes on Node 20. An older Node hands over
// to the one that is installed with Stowage, so this file alone must run on Node 20.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const REQUIRED_NODE = 24;
const FAULT = 70;
const cli = new URL('../out/main/cli.js', import.meta.url);

/** @returns {string | undefined} */
function findBundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    const binary = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    return existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} message */
function giveUp(message) {
  console.error(message);
  process.exitCode = FAULT;
}

function handOver() {
  const node = findBundledNode();
  if (!node) {
    const advice = 'Run it with a newer Node, or allow the install script of the "node" package.';
    return giveUp(`Stowage needs Node ${REQUIRED_NODE}. ${advice}`);
  }
  const args = [fileURLToPath(cli), ...process.argv.slice(2)];
  // The IPC channel carries nothing. It closes if this process is killed, which tells the child.
  const child = spawn(node, args, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // On Windows, Ctrl+C reaches the child by itself, and `kill` would end it without warning.
    process.on(signal, () => process.platform !== 'win32' && child.kill(signal));
  }
  child.on('error', (error) => giveUp(`Node ${REQUIRED_NODE} could not start: ${error.message}`));
  child.on('exit', (code) => (process.exitCode = code ?? FAULT));
}

if (!existsSync(cli)) giveUp('Stowage is not built yet. Run "npm install" in its folder.');
else if (parseInt(process.versions.node) >= REQUIRED_NODE) await import(cli.href);
else handOver();
