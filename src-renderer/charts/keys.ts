export * from '../../charts/keys.ts';
