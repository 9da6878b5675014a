/** Carries the API's messages between the preload script and the main process, in both directions. */
export const CHANNEL = 'stowage';

/** On this one, the page says which commands it can run. */
export const COMMANDS_CHANNEL = 'stowage:commands';
