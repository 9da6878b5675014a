import type { Figure } from '../../../charts/figure.ts';
import { packingFigures as figuresIn } from '../../../charts/packing/figures.ts';
import type { Layout } from '../../../charts/packing/layouts.ts';
import type { ShownResource } from '../../../charts/packing/resources.ts';
import type { Result } from '../../../solver/core/result.ts';
import { format } from '../../lib/locale.ts';

/** In the window's number format. */
export function packingFigures(
  result: Result,
  layouts: readonly Layout[],
  resources: readonly ShownResource[],
): Figure[] {
  return figuresIn(result, layouts, resources, format);
}
