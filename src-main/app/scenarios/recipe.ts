/** The part of a study that decides its scenarios. */
import { capacity } from '../../../solver/capacity/model.ts';
import { withDefaults } from '../../../solver/core/model.ts';
import type { Settings } from '../../../solver/core/model.ts';
import type { Recipe, StudyOutline } from '../../store/records.ts';
import type { Store } from '../../store/store.ts';
import { UserError } from '../../user-error.ts';
import { LONGEST_NAME } from '../handler.ts';

const NAMES = capacity.settings
  .filter(({ group }) => group === 'Scenarios')
  .map(({ name }) => name);

/** Defaults are written out, so that a set does not change if they do. */
function scenarioSettings(settings: Settings): Settings {
  const complete = withDefaults(capacity, settings);
  return Object.fromEntries(NAMES.map((name) => [name, complete[name]]));
}

export function recipeOf({ datasetId, settings }: Recipe): Recipe {
  return { datasetId, settings: scenarioSettings(settings) };
}

export function capacityStudy(store: Store, id: number): StudyOutline {
  const study = store.studies.outline(id);
  if (study.model !== capacity.name) {
    throw new UserError('Only a capacity booking study has scenarios.');
  }
  return study;
}

/** Saves scenarios that are about to be replaced, unless a set has them. Gives that set's name. */
export function keepAsSet(store: Store, study: StudyOutline, occasion: string): string {
  const recipe = recipeOf(study);
  const existing = store.scenarioSets.find(recipe);
  if (existing) return existing.name;

  const taken = new Set(store.scenarioSets.list().map(({ name }) => name));
  const stem = `${occasion}: ${study.name.slice(0, LONGEST_NAME / 2)}`;
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem} (${number})`;
  store.scenarioSets.create(name, recipe, study.origin);
  return name;
}
