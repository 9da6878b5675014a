import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // By default a core is left idle, which doubles the time on a machine with two.
    maxWorkers: '100%',
    // No test measures speed. These only end one that hangs.
    testTimeout: 120_000,
    hookTimeout: 240_000,
    env: {
      // Neither our launcher nor the electron package may start Electron's download in a test.
      ELECTRON_SKIP_BINARY_DOWNLOAD: '1',
      ELECTRON_OVERRIDE_DIST_PATH: 'no-electron-in-tests',
      // The tests start the same bundles hundreds of times.
      NODE_COMPILE_CACHE: resolve('node_modules/.cache/node'),
      LC_ALL: 'en_GB.UTF-8',
    },
  },
});
