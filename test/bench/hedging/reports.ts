import { autoOn, sampling } from './auto.ts';
import { againstExtensive, closing, memory, scenariosIn, threads } from './speed.ts';

export const PROGRAM_REPORTS = {
  'two-stage': autoOn('smps-two-stage'),
  multistage: autoOn('smps-multistage'),
  sslp: autoOn('sslp', (name) => scenariosIn(name) <= 100),
  dcap: autoOn('dcap', (name) => scenariosIn(name) <= 200),
  'large-sslp': autoOn('sslp', (name) => scenariosIn(name) > 100),
  'large-dcap': autoOn('dcap', (name) => scenariosIn(name) > 200),
  sizes: autoOn('sizes'),
  sampling,
  extensive: againstExtensive,
  closing,
  threads,
  memory,
};
