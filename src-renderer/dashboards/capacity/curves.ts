export * from '../../../charts/capacity/curves.ts';
