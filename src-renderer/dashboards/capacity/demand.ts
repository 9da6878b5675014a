export * from '../../../charts/capacity/demand.ts';
