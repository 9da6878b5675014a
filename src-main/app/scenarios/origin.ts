/** What the Data tab says about tables that came from no file. */
import type { Origin } from '../../store/records.ts';

export const TYPED_MIX = 'the mix typed in the Scenarios tab';

/** The tables in `sources` have new rows; those without a source are said to come from nowhere. */
export function revised(
  origin: Origin,
  sources: Origin['sources'],
  notes: readonly string[],
): Origin {
  return { sources: { ...origin.sources, ...sources }, notes };
}

export function keptNote(name: string): string {
  return `What the study had before is kept as the scenario set "${name}".`;
}
