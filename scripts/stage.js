// Gathers what an installer packs: `node scripts/stage.js [FOLDER]`, after a build. The checkout's own
// package.json will not do, since it depends on Electron and Node for those who install with npm.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const SQLITE = 'node_modules/better-sqlite3';
const PARTS = [
  'out/main',
  'out/preload',
  'out/renderer',
  'out/THIRD-PARTY-NOTICES.txt',
  'resources',
  `${SQLITE}/lib`,
  `${SQLITE}/LICENSE`,
];
/** The command line and its solver process need a Node of their own. */
const LEFT_OUT = ['out/main/cli.js', 'out/main/solver-node.js', 'out/main/licences'];

const root = fileURLToPath(new URL('..', import.meta.url));
const target = resolve(process.argv[2] ?? join(root, 'dist', 'app'));

/** @param {string} path */
function copy(path) {
  cpSync(join(root, path), join(target, path), { recursive: true, dereference: true });
}

/** @param {string} folder */
function manifestIn(folder) {
  return JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
}

/**
 * @param {string} folder
 * @param {object} manifest
 */
function writeManifest(folder, manifest) {
  writeFileSync(join(target, folder, 'package.json'), JSON.stringify(manifest, null, 2));
}

// Only our own folder is emptied. One that the caller names must be new.
if (!process.argv[2]) rmSync(target, { recursive: true, force: true });
mkdirSync(target, { recursive: !process.argv[2] });
PARTS.forEach(copy);
for (const path of LEFT_OUT) rmSync(join(target, path), { recursive: true });
// The binding uses Node-API, so one binary serves Node and Electron alike.
for (const binary of readdirSync(join(root, SQLITE, 'prebuilds'))) {
  if (binary.startsWith(process.platform)) copy(`${SQLITE}/prebuilds/${binary}`);
}

const { name, productName, version, description, type, main } = manifestIn('.');
const sqlite = manifestIn(SQLITE);
const dependencies = { [sqlite.name]: sqlite.version };
writeManifest('.', { name, productName, version, description, type, main, dependencies });
// What it depends on is needed only to compile it.
writeManifest(SQLITE, { ...sqlite, dependencies: {}, devDependencies: {}, scripts: {} });
// The bundles are unpacked without the manifest above, and must still count as modules.
writeManifest('out/main', { type });
