/** Files that the host opened for the window. They can arrive before there is a view to take them. */
import type { Download } from '../../../src-main/app/api.ts';
import { onEvent } from '../../lib/api.ts';

const waiting: File[][] = [];
let taker: ((files: File[]) => void) | undefined;

onEvent((event) => {
  if (event.kind !== 'files') return;
  const files = event.files.map(toFile);
  if (taker) taker(files);
  else waiting.push(files);
});

function toFile({ name, base64 }: Download): File {
  const text = atob(base64);
  return new File([new Uint8Array(text.length).map((_, at) => text.charCodeAt(at))], name);
}

/** Returns the function that stops taking them. */
export function takeOpenedFiles(take: (files: File[]) => void): () => void {
  taker = take;
  for (const files of waiting.splice(0)) take(files);
  return () => (taker = undefined);
}
