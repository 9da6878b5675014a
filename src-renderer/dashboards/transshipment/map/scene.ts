export * from '../../../../charts/transshipment/map/scene.ts';
