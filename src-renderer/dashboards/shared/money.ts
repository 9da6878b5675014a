export * from '../../../charts/shared/money.ts';
