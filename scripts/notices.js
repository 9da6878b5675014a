// Gathers the licences of all that the build has bundled, and of what ships beside it, into one file.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PREAMBLE = `Third-party notices

Stowage includes the work of others, under the licences below.

- The solver HiGHS, which the package "highs" carries, is by the HiGHS team and under the MIT licence.
- SQLite, which "better-sqlite3" carries, is in the public domain.
- The map outlines in "world-atlas" are from Natural Earth, and in the public domain.
- An installed Stowage has the licences of Electron and Chromium beside its program.`;

/** What no bundle reports: a native module, a font, and a notice that the Apache licence asks for. */
const UNBUNDLED = {
  'better-sqlite3 (MIT)': 'better-sqlite3/LICENSE',
  'Inter (OFL-1.1)': '@expo-google-fonts/inter/LICENSE_FONT',
  'echarts: notice': 'echarts/NOTICE',
};
/** As Vite writes it. A licence's own headings have no version. */
const PACKAGE_HEADING = /^## (?=\S+ - \d)/m;

/** @param {string} out The build's folder. */
export function writeNotices(out) {
  const folder = join(out, 'main', 'licences');
  const reports = readdirSync(folder).map((name) => join(folder, name));
  const bundled = [...reports, join(out, 'renderer', 'licences.md')].flatMap((report) =>
    readFileSync(report, 'utf8').split(PACKAGE_HEADING).slice(1),
  );
  const others = Object.entries(UNBUNDLED).map(
    ([name, file]) => `${name}\n\n${readFileSync(join('node_modules', file), 'utf8')}`,
  );
  const entries = new Set([...bundled, ...others].map((entry) => entry.trim()));
  const sorted = [...entries].sort((a, b) => a.localeCompare(b, 'en'));
  const text = [PREAMBLE, ...sorted].join(`\n\n${'-'.repeat(80)}\n\n`);
  writeFileSync(join(out, 'THIRD-PARTY-NOTICES.txt'), `${text}\n`);
}
