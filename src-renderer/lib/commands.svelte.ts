/** What the commands do. Their labels and shortcuts are in src-main/app/commands.ts. */
import { untrack } from 'svelte';
import type { CommandId } from '../../src-main/app/commands.ts';
import { attempt } from './alerts.svelte.ts';

interface Offer {
  readonly id: CommandId;
  readonly run: () => unknown;
  readonly enabled: () => boolean;
}

let offers = $state.raw<readonly Offer[]>([]);
/** The same list. An effect's clean-up would read the state as it was before the latest change. */
let latest: readonly Offer[] = [];

/**
 * Offers a command for as long as the calling component is shown. `enabled` may read its state.
 * If `run` fails, the user is told why.
 */
export function offerCommand(
  id: CommandId,
  run: () => unknown,
  enabled: () => boolean = () => true,
): void {
  const offer = { id, run, enabled };
  $effect(() => {
    offers = latest = [...latest, offer];
    return () => (offers = latest = latest.filter((other) => other !== offer));
  });
}

function findOffer(id: CommandId): Offer | undefined {
  return offers.findLast((offer) => offer.id === id && offer.enabled());
}

export function canRun(id: CommandId): boolean {
  return findOffer(id) !== undefined;
}

/** Does nothing if no view offers it. */
export function runCommand(id: CommandId): void {
  void untrack(() => attempt(async () => findOffer(id)?.run()));
}
