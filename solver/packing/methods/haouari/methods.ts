import type { PackingMethod } from '../method.ts';

export const HAOUARI: readonly PackingMethod[] = [];
