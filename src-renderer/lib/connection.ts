import type { Bridge } from '../../src-main/app/api.ts';

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    stowage?: Bridge;
  }
}

/** Electron's bridge if there is one, and otherwise a socket to the server that sent the page. */
export function connect(onLost: () => void): Bridge {
  if (window.stowage) return window.stowage;

  const address = new URL('socket', location.href);
  address.protocol = 'ws:';
  const socket = new WebSocket(address);
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  socket.addEventListener('close', onLost);
  return {
    send: (message) => void opened.then(() => socket.send(message)),
    onMessage: (listener) =>
      socket.addEventListener('message', ({ data }) => listener(data as string)),
  };
}
