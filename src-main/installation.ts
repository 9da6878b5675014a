import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };

export const VERSION: string = manifest.version;

/** Where the built application keeps its parts. */
export interface Installation {
  readonly root: string;
  readonly renderer: string;
  readonly examples: string;
  /** The starter bin catalogs. */
  readonly catalogs: string;
  readonly icon: string;
  readonly notices: string;
  readonly preload: string;
  /** The path of one of the bundles that electron.vite.config.ts names. */
  readonly bundle: (name: string) => string;
}

/** `root` is the folder that holds package.json. */
export function installationAt(root: string): Installation {
  // A thread cannot start from inside an archive, so an installer leaves the bundles beside it.
  const unpacked = root.replace(/\.asar$/, '.asar.unpacked');
  return {
    root,
    renderer: join(root, 'out', 'renderer'),
    examples: join(root, 'resources', 'examples'),
    catalogs: join(root, 'resources', 'catalogs'),
    icon: join(root, 'resources', 'icon.png'),
    notices: join(root, 'out', 'THIRD-PARTY-NOTICES.txt'),
    preload: join(root, 'out', 'preload', 'preload.cjs'),
    bundle: (name) => join(unpacked, 'out', 'main', `${name}.js`),
  };
}
