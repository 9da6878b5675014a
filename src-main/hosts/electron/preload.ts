import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../../app/api.ts';
import { CHANNEL, COMMANDS_CHANNEL } from './channel.ts';

const bridge: Bridge = {
  send(message) {
    ipcRenderer.send(CHANNEL, message);
  },
  onMessage(listener) {
    // The event stays here: it would hand the page `ipcRenderer` itself.
    ipcRenderer.on(CHANNEL, (_event, message: string) => listener(message));
  },
  enableInMenu(commands) {
    ipcRenderer.send(COMMANDS_CHANNEL, commands);
  },
};

contextBridge.exposeInMainWorld('stowage', bridge);
