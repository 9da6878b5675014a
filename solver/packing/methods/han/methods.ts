import type { PackingMethod } from '../method.ts';

export const HAN: readonly PackingMethod[] = [];
