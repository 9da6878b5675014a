export * from '../../../charts/transshipment/network.ts';
