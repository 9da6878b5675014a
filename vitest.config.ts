import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import type { TestSpecification } from 'vitest/node';

const SOLVER_TESTS = 'test/solver/**/*.test.ts';

/** A slow file that came last would leave the other cores idle. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number =>
      Number(/test\/(install|e2e)\//.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'app', include: ['test/**/*.test.ts'], exclude: [SOLVER_TESTS] },
      },
      // The solver keeps no state, so its tests can share a process, with HiGHS compiled once.
      { extends: true, test: { name: 'solver', include: [SOLVER_TESTS], isolate: false } },
    ],
    sequence: { sequencer: SlowFirst },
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
