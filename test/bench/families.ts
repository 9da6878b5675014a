import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Input } from '../../solver/core/model.ts';
import { packing } from '../../solver/packing/model.ts';
import { loadInput } from '../../src-main/hosts/cli/inputs.ts';
import { baldiFamily, ORDER_LINES } from './generated.ts';

export interface Instance {
  /** Its path within the data folder, by which its published value is found. */
  readonly name: string;
  readonly load: () => Input;
}

export interface Family {
  readonly name: string;
  readonly seconds: number;
  /** Where the target is a gap, the run is stopped on reaching it, and the time is the time to that. */
  readonly enough?: number;
  /** Whether the baselines run on it. */
  readonly compared?: boolean;
  /** Whether its first plan and its memory are reported. */
  readonly large?: boolean;
  /** Empty if the data folder lacks the family. */
  readonly instances: (dataDir: string, seed: number) => Instance[];
}

function folderFamily(
  name: string,
  seconds: number,
  pattern: RegExp,
  load: (path: string) => Input,
): Family {
  const instances = (dataDir: string): Instance[] => {
    const folder = join(dataDir, name);
    const files = existsSync(folder)
      ? readdirSync(folder).filter((file) => pattern.test(file))
      : [];
    return files
      .sort()
      .map((file) => ({ name: `${name}/${file}`, load: () => load(join(folder, file)) }));
  };
  return { name, seconds, instances };
}

function reader(format: string): (path: string) => Input {
  return (path) => loadInput(packing, [path], { format }).input;
}

function inFormat(format: string, seconds: number, ...names: string[]): Family[] {
  return names.map((name) => folderFamily(name, seconds, /^(?!LICENSE|README)/i, reader(format)));
}

/** Planners' own files go through the same import as a user's. */
function importOrder(itemsPath: string): Input {
  return loadInput(packing, [itemsPath, itemsPath.replace(/_items\.csv$/, '_bins.csv')], {}).input;
}

function gpuCluster(dataDir: string): Instance[] {
  const folder = join(dataDir, 'real-gpu-cluster');
  const files = [
    `items=${join(folder, 'openb_pod_list_default.csv')}`,
    `bins=${join(folder, 'openb_node_list_all_node.csv')}`,
  ];
  const flags = {
    set: ['resources=cpu_milli,memory_mib,num_gpu:gpu', 'max_per_type=1'],
    column: ['bins.type=sn'],
  };
  return existsSync(folder)
    ? [{ name: 'real-gpu-cluster', load: () => loadInput(packing, files, flags).input }]
    : [];
}

function having(families: Family[], traits: Partial<Family>): Family[] {
  return families.map((family) => ({ ...family, ...traits }));
}

export const FAMILIES: readonly Family[] = [
  folderFamily('real-cut-orders', 10, /_items\.csv$/, importOrder),
  ...having(inFormat('vsbpp', 2, 'vsbpp-monaci'), { compared: true }),
  ...having(inFormat('vsbpp', 10, 'vsbpp-hemmelmayr-3types'), { compared: true }),
  ...inFormat('vsbpp', 10, 'vsbpp-hemmelmayr-7types', 'vsbpp-correia', 'vsbpp-crainic-set3'),
  ...inFormat('bpplib', 10, 'bpp-falkenauer-u', 'bpp-falkenauer-t', 'bpp-schwerin', 'bpp-waescher'),
  ...inFormat('bpplib', 10, 'bpp-scholl-1', 'bpp-scholl-2', 'bpp-scholl-3'),
  ...inFormat('bpplib', 60, 'bpp-hard28'),
  ...['bpp-ai', 'bpp-ani'].map((name) => ({
    ...folderFamily(name, 60, /^201_/, reader('bpplib')),
    name: `${name}-201`,
  })),
  ...([0, 1, 2] as const).map(baldiFamily),
  ...having([...inFormat('vsbpp', 60, 'vscsp-belov'), ...inFormat('csp', 60, 'bpp-gi')], {
    enough: 0.001,
  }),
  ...inFormat('vbp', 10, 'vbp-new', 'vbp-panigrahy'),
  ...inFormat('vbp2', 10, 'vbp2-caprara-toth'),
  ...inFormat('vbp', 10, 'vbp-triplet'),
  ORDER_LINES,
  { name: 'real-gpu-cluster', seconds: 60, large: true, instances: gpuCluster },
];
