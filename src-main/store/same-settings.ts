import type { Database } from 'better-sqlite3';
import { withDefaults } from '../../solver/core/model.ts';
import type { Settings } from '../../solver/core/model.ts';
import { MODELS } from '../../solver/registry.ts';
import { encodeSettings } from './datasets.ts';

/**
 * Gives SQL `same_settings(model, a, b)`. What was stored before a model gained a setting lacks it,
 * and means the same as what has it at its default.
 */
export function defineSameSettings(database: Database): void {
  database.function(
    'same_settings',
    { deterministic: true },
    (name: string, a: string, b: string) =>
      Number(a === b || completed(name, a) === completed(name, b)),
  );
}

function completed(name: string, json: string): string {
  const model = MODELS.find((candidate) => candidate.name === name);
  return model ? encodeSettings(withDefaults(model, JSON.parse(json) as Settings)) : json;
}
