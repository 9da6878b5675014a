export * from '../../../../charts/transshipment/map/projection.ts';
