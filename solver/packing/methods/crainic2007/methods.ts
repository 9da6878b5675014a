import type { PackingMethod } from '../method.ts';

export const CRAINIC_2007: readonly PackingMethod[] = [];
