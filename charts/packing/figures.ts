import { sumOf } from '../../solver/core/arithmetic.ts';
import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import type { Figure } from '../figure.ts';
import { extentOf } from './layouts.ts';
import type { Layout } from './layouts.ts';
import { fullestOf } from './resources.ts';
import type { ShownResource } from './resources.ts';

/** Any more would crowd the row. The resource switch tells the fill of each. */
const MOST_FILLS_SHOWN = 3;

export function packingFigures(
  { figures }: Result,
  layouts: readonly Layout[],
  resources: readonly ShownResource[],
  format: NumberFormat,
): Figure[] {
  const { binsUsed, piecesPacked, piecesShort, piecesDeclined } = figures;
  const filled = resources.length > MOST_FILLS_SHOWN ? [fullestOf(resources)] : resources;
  const leftOut = piecesShort + piecesDeclined;
  const kind = piecesShort === 0 ? 'optional ' : '';
  return [
    {
      label: 'Bins',
      value: format.number(binsUsed),
      detail: format.count(layouts.length, 'layout'),
    },
    ...filled.map((resource) => ({
      label: resources.length > 1 ? `${resource.label} fill` : 'Fill',
      value: format.percent(resource.fill),
      detail: `${format.number(unusedIn(layouts, resource), resource.unit)} unused`,
    })),
    {
      label: 'Pieces packed',
      value: format.number(piecesPacked),
      detail: leftOut === 0 ? 'none left out' : `${format.number(leftOut)} ${kind}left out`,
      alarming: piecesShort > 0,
    },
  ];
}

function unusedIn(layouts: readonly Layout[], { index }: ShownResource): number {
  const unused = sumOf(
    layouts,
    ({ usages, bins }) => (extentOf(usages[index]) - usages[index].load) * bins.length,
  );
  return Number(unused.toPrecision(6));
}
