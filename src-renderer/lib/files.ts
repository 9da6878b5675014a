import type { Download } from '../../src-main/app/api.ts';

/** As in src-main/limits.ts. A larger file is refused before it is read into the page. */
export const LARGEST_FILE_MB = 200;

export function toBase64(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve((reader.result as string).replace(/^data:.*?base64,|^data:$/, ''));
    reader.onerror = () => reject(new Error('It could not be read. Choose files, not a folder.'));
    reader.readAsDataURL(file);
  });
}

/** A browser puts the file in its downloads; Electron asks where to save it. */
export function save({ name, base64 }: Download): void {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  saveBlob(name, bytes);
}

export function saveBlob(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
