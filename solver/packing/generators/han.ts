/**
 * Files on storage devices, after section 5 of Han, Diehr and Cook (1994). The paper gives the
 * devices' costs and the needs on a magnetic disk. The needs on the other devices are our completion.
 */
import type { Input } from '../../core/model.ts';
import type { Random } from '../../core/random.ts';

export interface HanClass {
  readonly files: number;
  /** A file's mean space and mean I/O load, as shares of a magnetic disk. */
  readonly mean: number;
}

export const HAN_CLASSES: readonly HanClass[] = [
  ...[30, 40, 50].map((files) => ({ files, mean: 0.2 })),
  ...[30, 40, 50, 75, 100].map((files) => ({ files, mean: 0.1 })),
  ...[30, 40, 50].map((files) => ({ files, mean: 0.05 })),
];

/** The share of a file that changes in a day. */
export const UPDATE_RATES: readonly number[] = [0.01, 0.02, 0.03, 0.04, 0.05];

/** Needs are whole ten-thousandths of a device. */
const CAPACITY = 10_000;

const DEVICES = [
  { type: 'MD', cost: 10 },
  { type: 'EOD', cost: 8 },
  { type: 'WORM30', cost: 7 },
  { type: 'WORM60', cost: 6 },
];

export function generateHan(random: Random, { files, mean }: HanClass, updateRate: number): Input {
  const drawn = Array.from({ length: files }, (_, index) => ({
    item: `File ${index + 1}`,
    needs: drawFile(random, mean, updateRate).map(([space, io]) => ({
      size: Math.ceil(space * CAPACITY),
      size_io: Math.ceil(io * CAPACITY),
    })),
  }));
  return {
    resources: [{ name: 'space' }, { name: 'io' }],
    tables: {
      items: drawn.map(({ item, needs }) => ({ item, ...needs[0] })),
      bins: DEVICES.map((device) => ({ ...device, capacity: CAPACITY, capacity_io: CAPACITY })),
      overrides: drawn.flatMap(({ item, needs }) =>
        DEVICES.map(({ type }, at) => ({ item, type, ...needs[at] })).slice(1),
      ),
    },
    settings: {},
    units: {},
  };
}

/** A file's shares of space and I/O on each device. */
function drawFile(random: Random, mean: number, updateRate: number): [number, number][] {
  const space = 2 * mean * random.fraction();
  let io = Infinity;
  while (io > 1) io = -mean * Math.log(1 - random.fraction());
  // Optical disks seek slowly, an erasable one erases before it writes, and a WORM only appends.
  const randomAccess = 0.5 * random.fraction();
  const slowdown = 1 + 1.5 * randomAccess;
  return [
    [space, io],
    [space, io * (slowdown + 10 * updateRate * randomAccess)],
    [space * (1 + 30 * updateRate), io * slowdown],
    [space * (1 + 60 * updateRate), io * slowdown],
  ];
}
