import { balancing } from './balancing/model.ts';
import { capacity } from './capacity/model.ts';
import type { Model } from './core/model.ts';
import { InputError } from './core/problems.ts';
import { covering } from './covering/model.ts';
import { investment } from './investment/model.ts';
import { network } from './network/model.ts';
import { packing } from './packing/model.ts';
import { periods } from './periods/model.ts';
import { program } from './program/model.ts';
import { services } from './services/model.ts';
import { transshipment } from './transshipment/model.ts';
import { vehicles } from './vehicles/model.ts';

export const MODELS: readonly Model[] = [
  packing,
  capacity,
  transshipment,
  network,
  services,
  vehicles,
  covering,
  balancing,
  investment,
  periods,
  program,
];

export function findModel(name: string): Model {
  const model = MODELS.find((candidate) => candidate.name === name);
  if (model) return model;
  const known = MODELS.map((candidate) => candidate.name).join(', ');
  throw new InputError([{ cause: `There is no model "${name}". The models are: ${known}.` }]);
}
