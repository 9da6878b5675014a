export * from '../../../charts/capacity/scenarios.ts';
