import type { PackingMethod } from '../method.ts';

export const BALDACCI: readonly PackingMethod[] = [];
