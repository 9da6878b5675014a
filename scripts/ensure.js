// Brings a checkout up to date: `node scripts/ensure.js packages build browser`. Each step does
// nothing if its result is current. It runs before anything is installed, so on plain Node 20.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findChromium } from './find-chromium.js';

const BUILD_INPUTS = [
  'solver',
  'charts',
  'docs',
  'src-main',
  'src-renderer',
  'resources/icon.svg',
  'electron.vite.config.ts',
  'scripts/notices.js',
];
const MANIFESTS = ['package.json', 'package-lock.json'];

/**
 * Output goes to standard error, because `npm pack` and `npm start` print their results on the other.
 * @param {string} command
 * @param {NodeJS.ProcessEnv} [env]
 */
function run(command, env = {}) {
  console.error(`> ${command}`);
  const options = { shell: true, env: { ...process.env, ...env } };
  const { status } = spawnSync(command, { ...options, stdio: ['inherit', 2, 2] });
  if (status !== 0) throw new Error(`"${command}" failed.`);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

/**
 * Runs `make` unless `stamp` records that it was run on these very inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} make
 */
function whenChanged(stamp, inputs, make) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesAt)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  make();
  writeFileSync(stamp, digest);
}

function ensurePackages() {
  whenChanged('node_modules/.stowage-installed', ['package-lock.json'], () => {
    // As `prepare`, this usually follows an install. A global install from git skips dev packages.
    const justInstalled =
      process.env.npm_lifecycle_event === 'prepare' && existsSync('node_modules/vite');
    if (justInstalled) return;
    // `install` rather than `ci`, which would delete the very Node that may be running this script.
    const flags =
      '--no-save --include=dev --global=false --location=project --prefix=. --dry-run=false';
    run(`npm install ${flags}`, { STOWAGE_INSTALLING: '1' });
  });
}

function ensureBuild() {
  whenChanged('out/.built', [...BUILD_INPUTS, ...MANIFESTS], () => run('npm run --silent build'));
}

function ensureBrowser() {
  if (findChromium()) return;
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get update -qq && apt-get install -y -qq chromium', {
      DEBIAN_FRONTEND: 'noninteractive',
    });
  } else {
    run('npx playwright-core install chromium');
  }
}

/** @type {Record<string, () => void>} */
const STEPS = { packages: ensurePackages, build: ensureBuild, browser: ensureBrowser };

// The install that we start runs `prepare`, which is this script again.
if (!process.env.STOWAGE_INSTALLING) {
  process.chdir(fileURLToPath(new URL('..', import.meta.url)));
  for (const step of process.argv.slice(2)) STEPS[step]();
}
