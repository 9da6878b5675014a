export * from '../../charts/style.ts';
