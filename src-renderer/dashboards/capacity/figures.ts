export * from '../../../charts/capacity/figures.ts';
