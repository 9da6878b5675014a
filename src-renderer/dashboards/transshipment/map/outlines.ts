export * from '../../../../charts/transshipment/map/outlines.ts';
