/** The one IPC channel between the preload script and the main process, in both directions. */
export const CHANNEL = 'stowage';
