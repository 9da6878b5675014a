export * from '../../../charts/shared/distribution.ts';
