export * from '../../../charts/packing/layouts.ts';
