export * from '../../../charts/capacity/stress.ts';
