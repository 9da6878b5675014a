import type { PictureKey } from '../spec.ts';
import type { ChartStyle } from '../style.ts';
import { moved, overlaid, shortened, textWidth } from './drawing.ts';
import type { Drawing } from './drawing.ts';
import { hex } from './plot.ts';

const SIZE = 11;
const LINE_HEIGHT = 18;
const MARK_WIDTH = 18;
const GAP = 14;
const MOST_KEYS = 24;

const MARKS: Readonly<Record<PictureKey['mark'], string>> = {
  box: '<rect x="2" y="4" width="10" height="10" rx="2" stroke="none"/>',
  shade: '<rect x="2" y="4" width="10" height="10" rx="2" stroke="none" opacity="0.25"/>',
  line: '<path d="M0 9H14" stroke-width="2"/>',
  dashes: '<path d="M0 9H14" stroke-width="2" stroke-dasharray="3 2"/>',
  dot: '<circle cx="7" cy="9" r="4.5" stroke="none"/>',
  ring: '<circle cx="7" cy="9" r="4" fill="none" stroke-width="1.5"/>',
  diamond: '<path d="M7 3 13 9 7 15 1 9Z" stroke="none"/>',
  triangle: '<path d="M7 4 12 14H2Z" stroke="none"/>',
};

export function drawLegend(keys: readonly PictureKey[], width: number, style: ChartStyle): Drawing {
  let [x, y] = [0, 0];
  function entry(label: string, shapes: string): Drawing {
    const text = shortened(label, width - MARK_WIDTH, SIZE);
    const length = MARK_WIDTH + textWidth(text, SIZE);
    if (x > 0 && x + length > width) [x, y] = [0, y + LINE_HEIGHT];
    const labels = [{ text, x: MARK_WIDTH, y: LINE_HEIGHT / 2, size: SIZE, colour: style.muted }];
    const placed = moved({ height: LINE_HEIGHT, shapes, labels }, x, y);
    x += length + GAP;
    return placed;
  }
  const entries = keys.slice(0, MOST_KEYS).map(({ label, mark, colour }) => {
    const paint = hex(typeof colour === 'string' ? style[colour] : colour.own);
    return entry(label, `<g fill="${paint}" stroke="${paint}">${MARKS[mark]}</g>`);
  });
  if (keys.length > MOST_KEYS) entries.push(entry(`and ${keys.length - MOST_KEYS} more`, ''));
  return overlaid(entries);
}
