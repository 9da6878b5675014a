export * from '../../../charts/capacity/findings.ts';
