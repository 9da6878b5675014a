import { FAMILIES } from '../families.ts';
import { markdownTable, meanOf } from '../report.ts';
import { runTrials, share } from './comparison.ts';
import type { ReportOptions } from './comparison.ts';

/** Table 4: proved in an hour, of all 250 instances. */
const PUBLISHED = {
  bccf: 128,
  'bccf-no-cuts': 123,
  'bccf-no-probing': 119,
  'bccf-no-enumeration': 94,
};
/** The paper's mean on the smallest instances is 13.6 s, so a shorter limit would say nothing. */
const LEAST_SECONDS = 20;

/** The paper has no generator, so this report needs the data folder. */
export async function report(options: ReportOptions, dataDir: string): Promise<string> {
  const instances =
    FAMILIES.find(({ name }) => name === 'bpp-ani-201')?.instances(dataDir, options.seed) ?? [];
  if (instances.length === 0) return '';
  const seconds = Math.max(options.seconds, LEAST_SECONDS);
  const published: Record<string, string> = {
    ...Object.fromEntries(Object.entries(PUBLISHED).map(([name, count]) => [name, `${count}/250`])),
    auto: '–',
  };
  const trials = await runTrials(instances, ({ load }) => load(), Object.keys(published), {
    ...options,
    perClass: 1,
    seconds,
  });
  const rows = Object.keys(published).map((method) => [
    method,
    share(trials, (trial) => trial[method].cost === trial[method].bound),
    `${meanOf(trials, (trial) => trial[method].seconds).toFixed(1)} s`,
    published[method],
  ]);
  return [
    '### Baldacci, Coniglio, Cordeau and Furini',
    `ANI instances of 201 items, ${seconds} s each. The paper proves all 50 of them, in 13.6 s on average; ` +
      'it compares its variants only on all sizes together.',
    markdownTable(['Method', 'Proved', 'Mean time', 'Paper, all sizes'], rows),
  ].join('\n\n');
}
