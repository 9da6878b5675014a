import type { Column } from './table.ts';

/** The input columns that put a place on a map. */
export function coordinateColumns(whenBlank: string): Column[] {
  const optional = { type: 'number', rare: true, whenBlank } as const;
  return [
    {
      name: 'latitude',
      label: 'Latitude',
      ...optional,
      min: -90,
      max: 90,
      help: 'In degrees north.',
      synonyms: ['lat'],
    },
    {
      name: 'longitude',
      label: 'Longitude',
      ...optional,
      min: -180,
      max: 180,
      help: 'In degrees east.',
      synonyms: ['lon', 'lng', 'long'],
    },
  ];
}
