import { sumOf } from '../../../solver/core/arithmetic.ts';
import type { Result } from '../../../solver/core/result.ts';
import type { Figure } from '../../components/Figures.svelte';
import { format } from '../../lib/locale.ts';
import type { Layout } from './layouts.ts';

export function packingFigures({ figures, units }: Result, layouts: readonly Layout[]): Figure[] {
  const { binsUsed, fill, piecesPacked, piecesShort, piecesDeclined } = figures;
  const spare = sumOf(layouts, ({ capacity, load, bins }) => (capacity - load) * bins.length);
  const leftOut = piecesShort + piecesDeclined;
  const kind = piecesShort === 0 ? 'optional ' : '';
  return [
    {
      label: 'Bins',
      value: format.number(binsUsed),
      detail: format.count(layouts.length, 'layout'),
    },
    {
      label: 'Fill',
      value: format.percent(fill),
      detail: `${format.number(Number(spare.toPrecision(6)), units.measure)} unused`,
    },
    {
      label: 'Pieces packed',
      value: format.number(piecesPacked),
      detail: leftOut === 0 ? 'none left out' : `${format.number(leftOut)} ${kind}left out`,
      alarming: piecesShort > 0,
    },
  ];
}
