import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { build } from 'vite';
import type { Plugin } from 'vite';
import { writeNotices } from './scripts/notices.js';

/** What runs outside Electron's main process. Each is one file, so it can be unpacked from an asar. */
const STANDALONE_BUNDLES = {
  cli: 'src-main/hosts/cli/main.ts',
  'solver-node': 'src-main/hosts/node/solver-entry.ts',
  'solver-electron': 'src-main/hosts/electron/solver-entry.ts',
  'solver-worker': 'src-main/runs/process/worker.ts',
  'import-worker': 'src-main/import/files/worker.ts',
  'export-worker': 'src-main/export/worker.ts',
  'scenario-worker': 'src-main/app/scenarios/worker.ts',
  'comparison-worker': 'src-main/app/comparisons/worker.ts',
  'study-file-worker': 'src-main/study-file/worker.ts',
};

/** The last two are optional speed-ups, which `ws` does without. */
const NATIVE_PACKAGES = ['better-sqlite3', 'bufferutil', 'utf-8-validate'];

/** What the bundles read at run time, by its place in out/main. */
const ASSETS = {
  'highs.wasm': 'highs/runtime',
  'fonts/regular.ttf': '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf',
  'fonts/bold.ttf': '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf',
  // fontkit, which shapes the text of a PDF, looks for its table of characters beside the bundle.
  'data.trie': 'unicode-properties/data.trie',
};

function copyAssets(): void {
  mkdirSync('out/main/fonts', { recursive: true });
  for (const [name, source] of Object.entries(ASSETS)) {
    copyFileSync(createRequire(import.meta.url).resolve(source), `out/main/${name}`);
  }
}

function standaloneBundles(): Plugin {
  return {
    name: 'stowage:standalone-bundles',
    async writeBundle() {
      for (const [name, entry] of Object.entries(STANDALONE_BUNDLES)) {
        await build({
          configFile: false,
          logLevel: 'warn',
          ssr: { noExternal: true },
          build: {
            ssr: entry,
            target: 'node24',
            outDir: 'out/main',
            emptyOutDir: false,
            license: { fileName: `licences/${name}.md` },
            rolldownOptions: {
              external: NATIVE_PACKAGES,
              output: { entryFileNames: `${name}.js`, codeSplitting: false },
            },
          },
        });
      }
      copyAssets();
    },
  };
}

// Packages in `dependencies` stay outside the bundles; those in `devDependencies` go inside.
export default defineConfig({
  main: {
    plugins: [standaloneBundles()],
    build: {
      target: 'node24',
      license: { fileName: 'licences/electron.md' },
      rolldownOptions: { input: { electron: 'src-main/hosts/electron/main.ts' } },
    },
  },
  preload: {
    build: {
      target: 'node24',
      rolldownOptions: {
        input: { preload: 'src-main/hosts/electron/preload.ts' },
        // A sandboxed preload cannot be an ES module.
        output: { format: 'cjs' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    // The window is built last, so by then every bundle has reported its licences.
    plugins: [svelte(), { name: 'stowage:notices', writeBundle: () => writeNotices('out') }],
    build: {
      minify: true,
      license: { fileName: 'licences.md' },
      // The window loads from the disk, where one large file costs nothing.
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: 'src-renderer/index.html' },
    },
  },
});
