/** The product as a user gets it: installed away from the checkout, and started by the oldest Node. */
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { ROOT, scratchFolder } from '../support/files.ts';
import { startServer, stowage } from '../support/processes.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

/** The user's own shell: the system's Node, and nothing that `npm test` added. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV)/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
};

const sh = (command, cwd) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** The working tree as a repository of its own, so that uncommitted work is tested too. */
function snapshot() {
  const copy = scratch.at('source');
  const files = sh('git ls-files -z --cached --others --exclude-standard', ROOT).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(copy, file));
  }
  sh(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm snapshot',
    copy,
  );
  return copy;
}

async function expectWorking(command, cwd) {
  const options = { command: [command], cwd, env };
  expect((await stowage(['template', 'packing', 'order.xlsx', '--example'], options)).status).toBe(
    0,
  );
  const solved = await stowage(
    ['solve', 'packing', 'order.xlsx', '--time', '1', '--json'],
    options,
  );
  expect(solved).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(solved.stdout).figures.binsUsed).toBeGreaterThan(0);

  const server = await startServer(join(cwd, 'data'), options);
  const page = await (await fetch(server.url)).text();
  expect((await server.stop()).status).toBe(0);
  expect(page).toContain('<title>Stowage</title>');
  expect(existsSync(join(cwd, 'data', 'stowage.sqlite'))).toBe(true);
}

describe.skipIf(process.platform === 'win32')('an installed Stowage', { timeout: 400_000 }, () => {
  it('works from `npm pack`, installed globally', async () => {
    const prefix = scratch.at('global');
    mkdirSync(prefix);
    const tarball = sh(`npm pack --silent --pack-destination "${prefix}"`, ROOT).trim();
    sh(`npm install --global --prefix "${prefix}" ./${tarball}`, prefix);
    await expectWorking(join(prefix, 'bin', 'stowage'), prefix);
  });

  it('works from a git URL, installed in a project', async () => {
    const project = scratch.at('project');
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    sh(`npm install "git+${pathToFileURL(snapshot())}"`, project);
    await expectWorking(join(project, 'node_modules', '.bin', 'stowage'), project);
  });
});
