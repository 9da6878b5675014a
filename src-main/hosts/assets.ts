import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';

const CONTENT_TYPES: Readonly<Partial<Record<string, string>>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

export interface Asset {
  readonly body: Uint8Array<ArrayBuffer>;
  readonly headers: Readonly<Record<string, string>>;
}

/**
 * The window's files, by their path in a URL. A request is looked up here and never touches the
 * disk, so no path can lead elsewhere. `connectTo` is the one address that the page may talk to.
 */
export function loadAssets(rendererDir: string, connectTo = "'none'"): Map<string, Asset> {
  const assets = new Map<string, Asset>();
  for (const path of filesIn(rendererDir)) {
    const contentType = CONTENT_TYPES[extname(path)];
    if (!contentType) continue;
    const file = join(rendererDir, path);
    const asset = { body: readFileSync(file), headers: headersFor(contentType, connectTo) };
    assets.set(path === 'index.html' ? '' : path, asset);
  }
  return assets;
}

/** With the plainest calls, since in an installed application the folder is inside an archive. */
function filesIn(folder: string): string[] {
  return readdirSync(folder).flatMap((name) =>
    statSync(join(folder, name)).isDirectory()
      ? filesIn(join(folder, name)).map((inner) => `${name}/${inner}`)
      : name,
  );
}

function headersFor(contentType: string, connectTo: string): Record<string, string> {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data:",
    `connect-src ${connectTo}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    'Content-Type': contentType,
    'Content-Security-Policy': policy.join('; '),
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store',
  };
}
