export * from '../../../charts/transshipment/sankey.ts';
