import type { PackingMethod } from '../method.ts';

export const BALDI: readonly PackingMethod[] = [];
