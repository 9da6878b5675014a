/** A capacity study's own scenarios: their preview, and what can be typed in place of a file. */
import { z } from 'zod';
import { capacity } from '../../solver/capacity/model.ts';
import type { Input } from '../../solver/core/model.ts';
import type { InputProblem } from '../../solver/core/problems.ts';
import { withResources } from '../../solver/core/resources.ts';
import type { Row } from '../../solver/core/table.ts';
import { validateInput } from '../../solver/core/validate.ts';
import { CELLS, handler, ID } from './handler.ts';
import type { Handler, Services } from './handler.ts';
import { keptNote, revised, TYPED_MIX } from './scenarios/origin.ts';
import type { ScenarioPreview } from './scenarios/preview.ts';
import type { Previewer } from './scenarios/previewer.ts';
import { capacityStudy, keepAsSet } from './scenarios/recipe.ts';
import { generalOffers, rulesFor } from './scenarios/rules.ts';

export interface ScenarioApi {
  'scenarios.preview': Handler<{ studyId: number }, ScenarioPreview>;
  /** Makes a mix of sizes the study's demand. If it gives any problems, nothing has changed. */
  'scenarios.setMix': Handler<{ studyId: number; rows: readonly Row[] }, InputProblem[]>;
  /** Makes way for a spot premium. */
  'scenarios.dropSpotTable': Handler<{ studyId: number }, void>;
}

const STUDY = z.strictObject({ studyId: ID });
const MOST_MIX_ROWS = 1000;

export function scenarioApi({ store, emit }: Services, preview: Previewer): ScenarioApi {
  function changed(studyId: number): void {
    emit({ kind: 'changed', studyId, what: 'study' });
    emit({ kind: 'scenarioSets' });
  }

  function setMix(studyId: number, rows: readonly Row[]): InputProblem[] {
    const study = capacityStudy(store, studyId);
    const { input, notes } = withMix(store.studies.get(studyId).input, rows);
    const problems = validateInput(capacity, input).filter(({ table }) => table === 'items');
    if (problems.length > 0) return problems;

    store.transaction(() => {
      if (study.origin.sources.items !== TYPED_MIX || notes.length > 0) {
        // Without a source, the set goes back to its own scenario or date column.
        const before = { ...study, settings: { ...study.settings, demand: null } };
        notes.unshift(keptNote(keepAsSet(store, before, 'Before the mix')));
      }
      const sources = { items: TYPED_MIX, scenarios: undefined };
      store.studies.replaceInput(studyId, input, revised(study.origin, sources, notes));
    });
    changed(studyId);
    return [];
  }

  function dropSpotTable(studyId: number): void {
    const study = capacityStudy(store, studyId);
    const { input } = store.studies.get(studyId);
    store.transaction(() => {
      const notes = [...study.origin.notes, keptNote(keepAsSet(store, study, 'With spot table'))];
      store.studies.replaceInput(
        studyId,
        { ...input, tables: { ...input.tables, spot: [] } },
        revised(study.origin, { spot: undefined }, notes),
      );
    });
    changed(studyId);
  }

  return {
    'scenarios.preview': handler(STUDY, ({ studyId }) =>
      preview(capacityStudy(store, studyId), true),
    ),

    'scenarios.setMix': handler(
      STUDY.extend({ rows: z.array(CELLS).max(MOST_MIX_ROWS) }),
      ({ studyId, rows }) => setMix(studyId, rows),
    ),

    'scenarios.dropSpotTable': handler(STUDY, ({ studyId }) => dropSpotTable(studyId)),
  };
}

function withMix(study: Input, rows: readonly Row[]): { input: Input; notes: string[] } {
  const columns = withResources(capacity, study.resources)
    .tables.filter(({ name }) => name === 'items')
    .flatMap((table) => table.columns.map(({ name }) => name));
  const items = rows.map((row) =>
    Object.fromEntries(columns.map((column) => [column, row[column] ?? null])),
  );
  const { conflicts, overrides, notes } = rulesFor(items, study.tables.bins, [study.tables]);
  const offers = generalOffers(study.tables);
  const tables = { ...study.tables, items, scenarios: [], spot: offers.spot, conflicts, overrides };
  return {
    input: { ...study, tables, settings: { ...study.settings, demand: 'ranges' } },
    notes: [...offers.notes, ...notes],
  };
}
