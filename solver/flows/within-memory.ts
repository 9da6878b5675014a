import { HighsAbort } from '../core/highs.ts';
import { NO_ANALYSIS } from '../core/score.ts';
import type { Analysis } from '../core/score.ts';

const OUT_OF_MEMORY = 'HiGHS gave up, most likely for lack of memory. Use the method "auto".';

/** For an extensive form, which can outgrow HiGHS. The plan so far then stands, with a warning. */
export async function withinMemory(solve: () => Promise<void>): Promise<Analysis> {
  try {
    await solve();
    return NO_ANALYSIS;
  } catch (error) {
    if (!(error instanceof HighsAbort)) throw error;
    return { ...NO_ANALYSIS, warnings: [OUT_OF_MEMORY] };
  }
}
