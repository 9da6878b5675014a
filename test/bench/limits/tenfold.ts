/** Time and memory for every model, at a usual size and at ten times that. */
import { generateBalancing } from '../../../solver/balancing/generator.ts';
import { generate, SETS, SPREADS } from '../../../solver/capacity/generator.ts';
import type { Input } from '../../../solver/core/model.ts';
import { Random } from '../../../solver/core/random.ts';
import { generateCovering } from '../../../solver/covering/generator.ts';
import { generateInvestment } from '../../../solver/investment/generator.ts';
import { generateRLike } from '../../../solver/network/generator.ts';
import { generatePeriods } from '../../../solver/periods/generator.ts';
import { generateServices } from '../../../solver/services/generator.ts';
import { generateOnMap } from '../../../solver/transshipment/generator.ts';
import { generateVehicles } from '../../../solver/vehicles/generator.ts';
import { ORDER_KINDS, orderLines } from '../generated.ts';
import { facilityLocation } from '../hedging/generators/facility-location.ts';
import type { Observed } from '../measure.ts';
import { markdownTable, percent } from '../report.ts';
import { inSeconds, runModel } from '../runs.ts';
import type { ReportFlags } from '../runs.ts';

interface Scale {
  readonly usual: number;
  readonly of: string;
  readonly draw: (random: Random, size: number) => Input;
}

const HUBS = {
  origins: 3,
  facilities: 30,
  scenarios: 20,
  spareFactor: 3,
  leastShare: 0,
  fixedRate: 6,
};
const LANES = { nodes: 20, arcs: 120, commodities: 40, correlation: 0.2, level: 3 } as const;
const TIMETABLE = { windows: 'loose', variability: 2, range: 'medium', penalties: 2 } as const;

const SCALES: Readonly<Record<string, Scale>> = {
  packing: {
    usual: 10_000,
    of: 'lines',
    draw: (random, lines) => orderLines(random, ORDER_KINDS[2], lines),
  },
  capacity: {
    usual: 100,
    of: 'scenarios',
    draw: (random, scenarios) => generate(random, { ...SETS.T10, shares: SPREADS.SP2, scenarios }),
  },
  transshipment: {
    usual: 200,
    of: 'destinations',
    draw: (random, destinations) => generateOnMap(random, { ...HUBS, destinations }),
  },
  network: {
    usual: 16,
    of: 'scenarios',
    draw: (random, scenarios) =>
      generateRLike({ ...LANES, scenarios, seed: random.integer(1, 1000) }),
  },
  services: {
    usual: 25,
    of: 'shipments',
    draw: (random, shipments) => generateServices(random, { ...TIMETABLE, shipments }),
  },
  vehicles: {
    usual: 20,
    of: 'scenarios',
    draw: (random, scenarios) =>
      generateVehicles(random, { correlation: 'M', costs: 2, scenarios }),
  },
  periods: {
    usual: 50,
    of: 'paths',
    draw: (random, paths) =>
      generatePeriods(random, { periods: 6, paths, branching: `${paths / 10} x 5 x 2` }),
  },
  program: {
    usual: 25,
    of: 'scenarios',
    draw: (random, scenarios) => facilityLocation(random.integer(1, 1000), { scenarios }),
  },
  covering: {
    usual: 400,
    of: 'requirements',
    draw: (random, rows) =>
      generateCovering(random, { rows, columns: 2000, density: 0.02, costs: 'nscp' }),
  },
  balancing: {
    usual: 1000,
    of: 'items',
    draw: (random, items) => generateBalancing(random, { items, bins: items / 20, largest: 1e4 }),
  },
  investment: {
    usual: 876,
    of: 'hours',
    draw: (random, hours) => generateInvestment(random, { nodes: 6, hours }),
  },
};

function figuresOf({ result, firstPlan, megabytes }: Observed): string[] {
  return [
    inSeconds(firstPlan),
    inSeconds(result.seconds),
    percent(result.gap, 2),
    `${Math.round(megabytes)} MB`,
  ];
}

export async function tenfold(flags: ReportFlags): Promise<string> {
  const rows: string[][] = [];
  for (const [model, { usual, of, draw }] of Object.entries(SCALES)) {
    for (const size of [usual, 10 * usual]) {
      const run = await runModel(model, draw(new Random(flags.seed), size), flags, { seconds: 10 });
      rows.push([
        size === usual ? `\`${model}\`` : '',
        `${size.toLocaleString('en')} ${of}`,
        ...figuresOf(run),
      ]);
    }
  }
  return markdownTable(['Model', 'Size', 'First plan', 'Time', 'Gap', 'Memory'], rows);
}
