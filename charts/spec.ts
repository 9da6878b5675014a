import type { EChartsCoreOption } from 'echarts/core';
import type { Key } from './keys.ts';
import type { ChartStyle, Colours } from './style.ts';

/** An entry of a legend, in a colour of the theme or of its own. */
export interface PictureKey extends Omit<Key, 'colour'> {
  readonly colour: Key['colour'] | { readonly own: string };
}

export interface Plot {
  /** In pixels. */
  readonly height: number;
  readonly build: (style: ChartStyle, width: number) => EChartsCoreOption;
  /** It tells apart the plots of a chart that has several. */
  readonly caption?: string;
}

/** A chart that stands alone, in a report or as a saved picture. */
export interface ChartSpec {
  readonly title: string;
  readonly note?: string;
  /** Several are drawn two abreast. */
  readonly plots: readonly Plot[];
  readonly keys?: readonly PictureKey[];
}

export function categoryKeys(categories: readonly string[], colours: Colours): PictureKey[] {
  return [...new Set(categories)].map((label) => ({
    label,
    mark: 'box',
    colour: { own: colours(label) },
  }));
}
