import { join } from 'node:path';
import { loadFile } from '../../import/disk.ts';
import { readFiles } from '../../import/files/read.ts';
import type { Services } from '../handler.ts';
import { readCatalog } from './files.ts';

/** By their files in resources/catalogs. */
const STARTERS = {
  'containers.csv': 'Sea containers',
  'trucks.csv': 'Road trucks',
  'pallets.csv': 'Standard pallets',
};

/** Each is added once in the life of a data folder, so one that was deleted stays away. */
export function addStarterCatalogs({ store, installation }: Services): void {
  for (const [file, name] of Object.entries(STARTERS)) {
    const preference = `starter catalog ${file}`;
    if (store.preference(preference)) continue;
    const { contents } = readCatalog(readFiles([loadFile(join(installation.catalogs, file))]));
    store.transaction(() => {
      store.catalogs.create(name, contents);
      store.setPreference(preference, 'added');
    });
  }
}
