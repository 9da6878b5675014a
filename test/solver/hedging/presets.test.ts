import { expect, it } from 'vitest';
import { InputError } from '../../../solver/core/problems.ts';
import { DEFAULT_PRESET, PRESETS, recipeFor } from '../../../solver/hedging/presets.ts';
import { choicesIn } from '../../../solver/hedging/settings.ts';
import { TRAITS } from './toys.ts';

const plain = { name: 'plain', parts: () => ({}) };
const step = 'frank-wolfe';
const dropping = { serviceLevel: 0.9 };
const selecting = { selection: 'smooth', bound: 'none' };

it.each([
  [{ step, penalty: 'adaptive' }, {}, 'needs a constant penalty, which "adaptive" is not'],
  [{ step, fixing: 'lag' }, {}, '"frank-wolfe" does not go with the fixing "lag"'],
  [{ step, slamming: true }, {}, '"frank-wolfe" does not go with slamming'],
  [{ step, cycles: true }, {}, '"frank-wolfe" does not go with cycle detection'],
  [{ step, scheduler: 'batch' }, {}, 'so not the scheduler "batch"'],
  [{ step, selection: 'greedy' }, {}, '"frank-wolfe" does not go with the selection "greedy"'],
  [{ scheduler: 'async', fixing: 'zeros' }, {}, '"async" does not go with the fixing "zeros"'],
  [{ scheduler: 'sampled', ...selecting }, {}, '"sampled" does not go with the selection "smooth"'],
  [{ partition: 'random' }, { canBundle: false }, 'no blocks of several scenarios'],
  [{ stages: 'all' }, { canHedgeAllStages: false }, 'hedges only its first stage'],
  [selecting, { stages: 3 }, 'the selection "smooth" needs two stages'],
  [{}, dropping, 'needs a scenario selection'],
  [{ ...selecting, partition: 'bundles' }, dropping, 'not the blocks "bundles"'],
  [{ ...selecting, stages: 'all' }, dropping, 'does not go with the stages "all"'],
  [{ ...selecting, bound: 'prices' }, dropping, 'the bound "prices" does not hold'],
  [{ bound: 'quantile' }, {}, 'the bound "quantile" holds only where'],
])('refuses %o for %o, and for nothing else', (choices, traits, cause) => {
  const choose = () => recipeFor(plain, choices, { ...TRAITS, ...traits });
  expect(choose).toThrow(InputError);
  expect(choose).toThrow(cause);
  expect(choose).toThrow(/^The method "plain" cannot run: [^\n]+\.$/);
});

it('admits every preset as it stands, and lets a choice overrule it', () => {
  for (const preset of [DEFAULT_PRESET, ...PRESETS])
    expect(recipeFor(preset, { iterations: 7 }, TRAITS).iterations).toBe(7);
});

it('reads the settings that are not blank', () => {
  const settings = { hedging_mip_gap: 'Shrinking', hedging_cycles: 'no', hedging_rho: null };
  expect(choicesIn(settings)).toEqual({ mipGap: 'shrinking', cycles: false });
});
