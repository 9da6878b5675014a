/** Country outlines from Natural Earth, which are in the public domain. They load with the first map. */
import { feature } from 'topojson-client';
import atlas from 'world-atlas/countries-50m.json' with { type: 'json' };
import { boxAround, project, TURN } from './projection.ts';
import type { Box, Point } from './projection.ts';

export interface Outline {
  readonly path: string;
  readonly points: readonly Point[];
  readonly box: Box;
}

type Ring = readonly number[][];

function ringsOfCountries(): Ring[] {
  const topology = atlas as unknown as Parameters<typeof feature>[0];
  const countries = feature(topology, topology.objects.countries);
  const features = 'features' in countries ? countries.features : [countries];
  return (
    features
      // It circles the pole, so it has no closed outline in this projection.
      .filter(({ properties }) => properties?.name !== 'Antarctica')
      .flatMap(({ geometry }) => {
        if (geometry.type === 'Polygon') return geometry.coordinates;
        return geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : [];
      })
  );
}

/** A ring that crosses the date line carries on past it, instead of jumping across the map. */
function outlineOf(ring: Ring): Outline {
  let last = ring[0][0];
  const points = ring.map(([longitude, latitude]) => {
    last = longitude + TURN * Math.round((last - longitude) / TURN);
    return project(last, latitude);
  });
  const corners = points.map(({ x, y }) => `${x.toFixed(3)},${y.toFixed(3)}`);
  return { path: `M${corners.join(' ')}Z`, points, box: boxAround(points) };
}

export const OUTLINES: readonly Outline[] = ringsOfCountries().map(outlineOf);
