export * from '../../../charts/capacity/distribution.ts';
