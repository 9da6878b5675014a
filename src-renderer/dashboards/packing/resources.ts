export * from '../../../charts/packing/resources.ts';
