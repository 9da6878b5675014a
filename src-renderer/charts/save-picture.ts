import { safeStem } from '../../charts/file-name.ts';
import { svgOf } from '../../charts/picture/drawing.ts';
import { drawPicture } from '../../charts/picture/picture.ts';
import type { ChartSpec } from '../../charts/spec.ts';
import { saveBlob } from '../lib/files.ts';
import { format } from '../lib/locale.ts';
import type { PictureParts } from './saving.svelte.ts';

export type PictureFormat = 'png' | 'svg';

const WIDTH = 800;
/** Sharp on a slide and in print. */
const PNG_SCALE = 2;

export async function savePicture(
  title: string,
  parts: PictureParts,
  kind: PictureFormat,
): Promise<void> {
  const spec = await specOf(title, parts);
  const svg = svgOf(drawPicture(spec, WIDTH, format));
  saveBlob(`${safeStem(spec.title) || 'Chart'}.${kind}`, kind === 'svg' ? svg : await pngOf(svg));
}

async function specOf(title: string, { charts, captions }: PictureParts): Promise<ChartSpec> {
  const parts = await Promise.all([...charts, ...captions].map((part) => part()));
  return {
    title: parts.find((part) => part.title)?.title ?? title,
    note: parts.flatMap(({ note }) => note?.trim() || []).join(' '),
    plots: parts.flatMap(({ plots = [] }) => plots),
    keys: parts.find(({ keys }) => keys)?.keys,
  };
}

async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  // The page's policy admits images from data addresses, but not from blobs.
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
