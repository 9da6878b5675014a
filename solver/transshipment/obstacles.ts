/** Why the demand cannot be carried, by name and amount. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import { fromUnits } from '../core/decimal.ts';
import { NumberFormat } from '../core/format.ts';
import { InputError } from '../core/problems.ts';
import type { Brief } from './network.ts';
import { FREE, openIn } from './problem.ts';
import type { Siting } from './problem.ts';
import { Lagrangian } from './relaxation/lagrangian.ts';
import type { Failure } from './routing/router.ts';

const MOST_NAMED = 8;

function amountOf({ scale, unit }: Brief, units: number): string {
  return new NumberFormat('en').number(fromUnits(units, scale), unit);
}

function listOf(phrases: readonly string[]): string {
  const shown =
    phrases.length > MOST_NAMED
      ? [...phrases.slice(0, MOST_NAMED), `${phrases.length - MOST_NAMED} more`]
      : phrases;
  return new Intl.ListFormat('en-GB').format(shown);
}

function hubs({ names }: Brief, facilities: readonly number[]): string {
  return listOf(facilities.map((at) => `"${names.facility[at]}"`));
}

/** For each facility, the destinations that it can serve. */
function reachOf(brief: Brief): number[][] {
  const { demands, supplies, facilities } = brief;
  if (supplies.length === 0) return facilities.map(() => []);
  const lagrangian = new Lagrangian(brief);
  return facilities.map((_, facility) => {
    lagrangian.survey(facility, new Float64Array(demands.length + supplies.length));
    return indexesOf(demands).filter((at) => lagrangian.delivered[at] < Infinity);
  });
}

/** Closes the hubs that could never reach their least throughput, and refuses what plainly cannot work. */
export function admit(brief: Brief): { brief: Brief; warnings: string[] } {
  const faults = reachOf(brief).map((destinations, at) => {
    const [within, { min }] = [
      sumOf(destinations, (end) => brief.demands[end]),
      brief.facilities[at],
    ];
    if (within >= min || brief.fixings[at] === 0) return null;
    return (
      `Hub ${hubs(brief, [at])} needs a throughput of ${amountOf(brief, min)}, ` +
      `but the destinations that it can reach take only ${amountOf(brief, within)}.`
    );
  });
  const fatal = faults.filter((_, at) => brief.fixings[at] === 1).filter((fault) => fault !== null);
  if (fatal.length > 0)
    throw refusal(fatal.map((fault) => `${fault} Lower its min, or let it be closed.`));
  const warnings = faults
    .filter((fault) => fault !== null)
    .map((fault) => `${fault} It stays closed.`);
  const usable = {
    ...brief,
    fixings: brief.fixings.map((fixing, at) => (faults[at] ? 0 : fixing)),
  };
  // If closing them leaves too little, they are a part of the reason.
  const obstacles = obstaclesIn(usable);
  if (obstacles.length > 0) throw refusal([...obstacles, ...warnings]);
  return { brief: usable, warnings };
}

function refusal(causes: readonly string[]): InputError {
  return new InputError(causes.map((cause) => ({ cause })));
}

/** What can be seen without a search. */
function obstaclesIn(brief: Brief): string[] {
  const general = [
    shortSupply(brief),
    wrongCount(brief) ?? shortCapacity(brief) ?? excessMinimum(brief),
  ];
  return [
    ...general.filter((cause) => cause !== undefined),
    ...(brief.supplies.length > 0 ? unreachable(brief) : []),
  ];
}

function shortSupply(brief: Brief): string | undefined {
  const supply = sumOf(brief.supplies, (amount) => amount);
  if (supply >= brief.total) return undefined;
  return (
    `The origins supply ${amountOf(brief, supply)}, but the destinations need ${amountOf(brief, brief.total)}. ` +
    `Add ${amountOf(brief, brief.total - supply)} of supply, or lower the demand.`
  );
}

function wrongCount(brief: Brief): string | undefined {
  const { fixings, leastOpen, mostOpen } = brief;
  const forced = openIn(fixings);
  const possible = fixings.filter((fixing) => fixing !== 0).length;
  if (forced.length > mostOpen)
    return `max_open is ${mostOpen}, but ${forced.length} are forced open: ${hubs(brief, forced)}.`;
  return possible < leastOpen
    ? `min_open is ${leastOpen}, but only ${possible} can be opened.`
    : undefined;
}

/** The hubs that are forced open, and then the free ones in the given order, up to a count. */
function completed(
  { fixings }: Brief,
  count: number,
  rankOf: (facility: number) => number,
): number[] {
  const forced = openIn(fixings);
  const free = indexesOf(fixings).filter((at) => fixings[at] === FREE);
  return [...forced, ...free.sort((a, b) => rankOf(a) - rankOf(b))].slice(
    0,
    Math.max(count, forced.length),
  );
}

function shortCapacity(brief: Brief): string | undefined {
  const { facilities, fixings, mostOpen, total, isTyped } = brief;
  const largest = completed(brief, mostOpen, (at) => -facilities[at].max);
  const room = sumOf(largest, (at) => facilities[at].max);
  if (room >= total) return undefined;
  const isLimited = largest.length < fixings.filter((fixing) => fixing !== 0).length;
  const which = isLimited
    ? `With max_open at ${mostOpen}, the largest hubs`
    : `The hubs that ${isTyped ? 'you chose' : 'can be opened'}`;
  return (
    `${which} (${hubs(brief, largest) || 'none'}) can handle ${amountOf(brief, room)}, but the demand is ${amountOf(brief, total)}. ` +
    `Add ${amountOf(brief, total - room)} of capacity, or allow more hubs.`
  );
}

function excessMinimum(brief: Brief): string | undefined {
  const { facilities, leastOpen, total } = brief;
  const lightest = completed(brief, leastOpen, (at) => facilities[at].min);
  const least = sumOf(lightest, (at) => facilities[at].min);
  if (least <= total) return undefined;
  return (
    `The hubs that must be open (at best ${hubs(brief, lightest)}) need a throughput of ${amountOf(brief, least)}, ` +
    `but the demand is only ${amountOf(brief, total)}. Lower their min by ${amountOf(brief, least - total)}, or open fewer.`
  );
}

function unreachable(brief: Brief): string[] {
  const reach = reachOf(brief);
  const served = new Set(reach.filter((_, at) => brief.fixings[at] !== 0).flat());
  const lost = indexesOf(brief.demands).filter((at) => !served.has(at));
  if (lost.length === 0) return [];
  const named = listOf(
    lost.map((at) => `"${brief.names.destination[at]}" (${amountOf(brief, brief.demands[at])})`),
  );
  return [
    `No route leads from an origin with supply, through a hub that can be open, to ${named}. Add a lane, or allow another hub.`,
  ];
}

export interface NearMiss {
  readonly siting: Siting;
  readonly failure: Failure;
}

/** For when the search has proved that no siting works. */
export function cannotCarry(brief: Brief, nearest: NearMiss | undefined): InputError {
  const lead = brief.isTyped
    ? 'These hubs cannot carry the demand within their limits.'
    : 'No choice of hubs can carry the demand within their limits.';
  if (!nearest) return refusal([lead]);
  const { names } = brief;
  const open = openIn(nearest.siting);
  const { unmet, idle } = nearest.failure;
  const short = unmet.flatMap((amount, at) =>
    amount > 0 ? `"${names.destination[at]}" lacks ${amountOf(brief, amount)}` : [],
  );
  const starved = idle.flatMap((amount, rank) =>
    amount > 0
      ? `${hubs(brief, [open[rank]])} is ${amountOf(brief, amount)} below its least throughput`
      : [],
  );
  const mends = [
    starved.length > 0 && 'lower a min',
    short.length > 0 && 'allow more throughput',
    short.length > 0 && 'add supply',
    'add a lane',
  ].filter((mend) => mend !== false);
  const opening = brief.isTyped
    ? 'At best'
    : `The nearest found opens ${hubs(brief, open) || 'none'}, and then`;
  return refusal([
    `${lead} ${opening} ${listOf([...starved, ...short])}. To mend it, ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(mends)}.`,
    ...crowdedMinimums(brief),
  ]);
}

function crowdedMinimums(brief: Brief): string[] {
  const { facilities, fixings, total } = brief;
  const needy = indexesOf(facilities).filter((at) => fixings[at] !== 0 && facilities[at].min > 0);
  const excess = sumOf(needy, (at) => facilities[at].min) - total;
  if (excess <= 0) return [];
  const mins = listOf(
    needy.map((at) => `${amountOf(brief, facilities[at].min)} for ${hubs(brief, [at])}`),
  );
  return [
    `The hubs cannot all be open, since their least throughputs (${mins}) exceed the demand by ${amountOf(brief, excess)}.`,
  ];
}
