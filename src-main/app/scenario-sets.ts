/** A study that uses a set takes a copy, so nothing that happens to the set can reach it. */
import { z } from 'zod';
import { capacity } from '../../solver/capacity/model.ts';
import { withDefaults } from '../../solver/core/model.ts';
import type { Input } from '../../solver/core/model.ts';
import { describeInputProblem } from '../../solver/core/problems.ts';
import type { Recipe, ScenarioSet, ScenarioSetSummary } from '../store/records.ts';
import { UserError } from '../user-error.ts';
import { handler, ID, NAME, NOTHING } from './handler.ts';
import type { Handler, Services } from './handler.ts';
import { adopt } from './scenarios/adopt.ts';
import type { Adoption } from './scenarios/adopt.ts';
import type { Verdict } from './scenarios/measures.ts';
import { keptNote, revised, TYPED_MIX } from './scenarios/origin.ts';
import type { ScenarioPreview } from './scenarios/preview.ts';
import type { Previewer } from './scenarios/previewer.ts';
import { capacityStudy, keepAsSet, recipeOf } from './scenarios/recipe.ts';

interface Use {
  readonly id: number;
  readonly studyId: number;
  /** Whether the set's spot market replaces the study's. */
  readonly withSpot: boolean;
}

export interface ScenarioSetApi {
  'scenarioSets.list': Handler<Record<string, never>, ScenarioSetSummary[]>;
  'scenarioSets.get': Handler<{ id: number }, ScenarioSet>;
  'scenarioSets.preview': Handler<{ id: number }, ScenarioPreview>;
  /** Gives the new set's id. */
  'scenarioSets.save': Handler<{ studyId: number; name: string }, number>;
  'scenarioSets.rename': Handler<{ id: number; name: string }, void>;
  'scenarioSets.delete': Handler<{ id: number }, void>;
  /** What using the set would come to. It changes nothing. */
  'scenarioSets.fit': Handler<Use, Verdict>;
  /** With `keep`, the scenarios that it replaces become a set. */
  'scenarioSets.use': Handler<Use & { keep: boolean }, void>;
  /** With the bins that the set was saved with. Gives the study's id. */
  'scenarioSets.startStudy': Handler<{ id: number }, number>;
}

const SET = z.strictObject({ id: ID });
const USE = SET.extend({ studyId: ID, withSpot: z.boolean() });

export function scenarioSetApi({ store, emit }: Services, preview: Previewer): ScenarioSetApi {
  const sets = store.scenarioSets;
  const changed = (): void => emit({ kind: 'scenarioSets' });

  function inputOf({ datasetId, settings }: Recipe): Input {
    return { ...store.datasets.get(datasetId), settings };
  }

  function adoptionOf({ id, studyId, withSpot }: Use): Adoption {
    return adopt(inputOf(sets.get(id)), inputOf(capacityStudy(store, studyId)), withSpot);
  }

  function refuseTakenName(name: string, ownId?: number): void {
    if (sets.list().some((set) => set.name === name && set.id !== ownId)) {
      throw new UserError(`There is a scenario set called "${name}" already. Choose another name.`);
    }
  }

  async function save(studyId: number, name: string): Promise<number> {
    const [problem] = (await preview(recipeOf(capacityStudy(store, studyId)), false)).problems;
    if (problem) {
      throw new UserError(`The scenarios cannot be saved yet. ${describeInputProblem(problem)}`);
    }
    refuseTakenName(name);
    const study = capacityStudy(store, studyId);
    const id = sets.create(name, recipeOf(study), study.origin);
    changed();
    return id;
  }

  function use(request: Use, keep: boolean): void {
    const { input, refusals, notes } = adoptionOf(request);
    if (refusals.length > 0) throw new UserError(refusals.join(' '));
    const [set, study] = [sets.get(request.id), capacityStudy(store, request.studyId)];
    const source = `the scenario set "${set.name}"`;
    const sources = {
      items: set.origin.sources.items === TYPED_MIX ? TYPED_MIX : source,
      scenarios: undefined,
      ...(request.withSpot && { spot: input.tables.spot.length > 0 ? source : undefined }),
    };
    store.transaction(() => {
      const kept = keep ? [keptNote(keepAsSet(store, study, 'Replaced'))] : [];
      const all = [`The scenarios are a copy of ${source}.`, ...notes, ...kept];
      store.studies.replaceInput(study.id, input, revised(study.origin, sources, all));
    });
    emit({ kind: 'changed', studyId: study.id, what: 'study' });
    changed();
  }

  function startStudy(set: ScenarioSet): number {
    const input = { ...inputOf(set), settings: withDefaults(capacity, set.settings) };
    const notes = [`The data is a copy of the scenario set "${set.name}".`];
    const studyId = store.studies.create(capacity.name, set.name, input, { ...set.origin, notes });
    emit({ kind: 'changed', studyId, what: 'study' });
    return studyId;
  }

  return {
    'scenarioSets.list': handler(NOTHING, () => sets.list()),

    'scenarioSets.get': handler(SET, ({ id }) => sets.get(id)),

    'scenarioSets.preview': handler(SET, ({ id }) => preview(sets.get(id), false)),

    'scenarioSets.save': handler(z.strictObject({ studyId: ID, name: NAME }), ({ studyId, name }) =>
      save(studyId, name),
    ),

    'scenarioSets.rename': handler(SET.extend({ name: NAME }), ({ id, name }) => {
      refuseTakenName(name, id);
      sets.rename(id, name);
      changed();
    }),

    'scenarioSets.delete': handler(SET, ({ id }) => {
      sets.delete(id);
      changed();
    }),

    'scenarioSets.fit': handler(USE, (request) => {
      const { refusals, notes } = adoptionOf(request);
      return { refusals, notes };
    }),

    'scenarioSets.use': handler(USE.extend({ keep: z.boolean() }), ({ keep, ...request }) =>
      use(request, keep),
    ),

    'scenarioSets.startStudy': handler(SET, ({ id }) => startStudy(sets.get(id))),
  };
}
