/** Each layout as a bar with a segment for each item, for paper. The window's list is interactive. */
import type { EChartsCoreOption } from 'echarts/core';
import { largestOf } from '../../solver/core/arithmetic.ts';
import type { ChartSpec } from '../spec.ts';
import { frame, literal } from '../style.ts';
import type { ChartStyle, Colours } from '../style.ts';
import { extentOf, nameOfBins } from './layouts.ts';
import type { Layout } from './layouts.ts';
import type { ShownResource } from './resources.ts';

const MOST_LAYOUTS = 16;
const ROW_HEIGHT = 30;
const BAR = { left: 164, right: 70, top: 4, height: 20 };
/** A segment that is narrower than this has no room for a name. */
const LEAST_NAMED_WIDTH = 34;

export function binsSpec(
  layouts: readonly Layout[],
  resource: ShownResource,
  colours: Colours,
): ChartSpec {
  const shown = layouts.slice(0, MOST_LAYOUTS);
  const longest = largestOf(shown, ({ usages }) => extentOf(usages[resource.index])) || 1;
  const cut =
    layouts.length > shown.length && `The first ${shown.length} of ${layouts.length} layouts.`;

  function build(style: ChartStyle, width: number): EChartsCoreOption {
    const scale = (width - BAR.left - BAR.right) / longest;
    const graphic = shown.map((layout, at) => ({
      type: 'group',
      y: at * ROW_HEIGHT,
      children: [
        ...captions(layout, resource, width, style),
        ...segments(layout, resource, scale, colours(layout.type), style),
      ],
    }));
    return { ...frame(style), graphic };
  }
  return {
    title: 'What goes in each bin',
    note: `By ${resource.label.toLowerCase()}. Identical bins are grouped. ${cut || ''}`,
    plots: [{ height: ROW_HEIGHT * shown.length + 4, build }],
    keys: [],
  };
}

function captions(
  layout: Layout,
  { index }: ShownResource,
  width: number,
  style: ChartStyle,
): object[] {
  const { fill } = layout.usages[index];
  const room = { width: BAR.left - 22 };
  const name = `${style.format.number(layout.bins.length)} × ${layout.type}`;
  const share = fill === null ? '–' : style.format.percent(fill);
  return [
    text(name, 14, 9, style, room),
    text(nameOfBins(layout), 14, 21, style, { ...room, fontSize: 9.5, fill: style.muted }),
    text(share, width - 16, BAR.top + BAR.height / 2, style, { align: 'right' }),
  ];
}

function segments(
  { usages, contents }: Layout,
  { index }: ShownResource,
  scale: number,
  colour: string,
  style: ChartStyle,
): object[] {
  const box = (x: number, width: number, paint: object): object => ({
    type: 'rect',
    shape: { x, y: BAR.top, width, height: BAR.height },
    style: paint,
  });
  const { load } = usages[index];
  const parts = [
    box(BAR.left, scale * extentOf(usages[index]), { fill: style.surface, stroke: colour }),
    box(BAR.left, scale * load, { fill: colour, opacity: 0.3 }),
  ];
  let left = BAR.left;
  for (const { item, quantity, sizes } of contents) {
    const width = scale * quantity * sizes[index];
    if (width >= 2) parts.push(box(left, width, { fill: 'none', stroke: colour }));
    if (width >= LEAST_NAMED_WIDTH) {
      const name = quantity > 1 ? `${style.format.number(quantity)} × ${item}` : item;
      const look = { width: width - 6, fontSize: 10 };
      parts.push(text(name, left + 4, BAR.top + BAR.height / 2, style, look));
    }
    left += width;
  }
  return parts;
}

function text(words: string, x: number, y: number, style: ChartStyle, look: object): object {
  const font = { fontFamily: style.font, fontSize: 11, fill: style.text };
  const place = { verticalAlign: 'middle', overflow: 'truncate', ellipsis: '…' };
  return { type: 'text', x, y, style: { text: literal(words), ...font, ...place, ...look } };
}
