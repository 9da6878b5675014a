/** What the page can load and ask for: our own files, and nothing else. */
import { protocol, session } from 'electron';
import type { Installation } from '../../installation.ts';
import { loadAssets } from '../assets.ts';

const SCHEME = 'stowage';
export const PAGE = `${SCHEME}://app/`;

/** Must be called before `app` is ready. A scheme of our own has none of file://'s privileges. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

export function prepareSession(installation: Installation): void {
  const assets = loadAssets(installation.renderer);
  protocol.handle(SCHEME, ({ url }) => {
    const asset = assets.get(new URL(url).pathname.slice(1));
    return asset
      ? new Response(asset.body, { headers: asset.headers })
      : new Response(null, { status: 404 });
  });
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) =>
    answer(false),
  );
  session.defaultSession.setPermissionCheckHandler(() => false);
  // Behind the page's own policy, in case something that is not the page makes a request.
  session.defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !/^(stowage|blob|data|devtools):/.test(url) }),
  );
  // The spell checker would fetch its dictionaries from the network.
  session.defaultSession.setSpellCheckerEnabled(false);
  session.defaultSession.setSpellCheckerLanguages([]);
}
