export * from '../../../charts/transshipment/costs.ts';
