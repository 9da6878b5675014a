export * from '../../../charts/packing/charts.ts';
