import studies from './migrations/1-studies.ts';
import resources from './migrations/2-resources.ts';
import scenarioSets from './migrations/3-scenario-sets.ts';
import studyKeeping from './migrations/4-study-keeping.ts';
import catalogs from './migrations/5-catalogs.ts';
import mappings from './migrations/6-mappings.ts';
import whatIfs from './migrations/7-what-ifs.ts';

/**
 * Migration n takes the database from version n − 1 to n; the version is SQLite's `user_version`.
 * Add to the end only. A migration that has been released is never edited.
 */
export const MIGRATIONS: readonly string[] = [
  studies,
  resources,
  scenarioSets,
  studyKeeping,
  catalogs,
  mappings,
  whatIfs,
];
