import type { PackingMethod } from '../method.ts';

export const CRAINIC_2011: readonly PackingMethod[] = [];
