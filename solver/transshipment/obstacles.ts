/** Why the demand cannot be carried, by name and amount. */
import { indexesOf, sumOf } from '../core/arithmetic.ts';
import { fromUnits } from '../core/decimal.ts';
import { NumberFormat } from '../core/format.ts';
import { InputError } from '../core/problems.ts';
import type { Brief } from './network.ts';
import { FREE, openIn, tablesOf } from './problem.ts';
import type { Facility, Siting } from './problem.ts';
import { reachOf, unreached } from './reach.ts';
import type { Failure } from './routing/router.ts';

const MOST_NAMED = 8;
const MOST_RANGES = 2000;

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
  if (obstacles.length > 0) throw refusal([...warnings, ...obstacles]);
  return { brief: usable, warnings };
}

function refusal(causes: readonly string[]): InputError {
  return new InputError(causes.map((cause) => ({ cause })));
}

/** What can be seen without a search. */
function obstaclesIn(brief: Brief): string[] {
  const general = [
    shortSupply(brief),
    wrongCount(brief) ?? shortCapacity(brief) ?? excessMinimum(brief) ?? gapInThroughputs(brief),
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
  if (mostOpen === 0) return 'max_open is 0, but all goods must pass through a hub.';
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

/** Each choice of hubs handles a range of totals, and the demand may fall between two such ranges. */
function gapInThroughputs(brief: Brief): string | undefined {
  const { facilities, fixings, total } = brief;
  let ranges: Range[] = [{ min: 0, max: 0 }];
  for (const [at, { min, max }] of facilities.entries()) {
    if (fixings[at] === 0) continue;
    const raised = ranges.map((range) => ({ min: range.min + min, max: range.max + max }));
    ranges = merged(fixings[at] === 1 ? raised : [...ranges, ...raised]);
    if (ranges.length > MOST_RANGES) return undefined;
  }
  const above = ranges.findIndex(({ max }) => max >= total);
  if (above < 1 || ranges[above].min <= total) return undefined;
  const [less, more] = [ranges[above - 1].max, ranges[above].min];
  return (
    `The demand is ${amountOf(brief, total)}, but any choice of hubs can handle at most ${amountOf(brief, less)} ` +
    `or needs at least ${amountOf(brief, more)}. The least throughputs are ${minsOf(brief)}. ` +
    `Lower the mins by ${amountOf(brief, more - total)}, or raise a max by ${amountOf(brief, total - less)}.`
  );
}

type Range = Pick<Facility, 'min' | 'max'>;

function merged(ranges: readonly Range[]): Range[] {
  const result: Range[] = [];
  for (const { min, max } of ranges.toSorted((a, b) => a.min - b.min)) {
    const overlapped = (result.at(-1)?.max ?? -1) >= min ? result.pop() : undefined;
    result.push({ min: overlapped?.min ?? min, max: Math.max(max, overlapped?.max ?? 0) });
  }
  return result;
}

function minsOf(brief: Brief): string {
  const { facilities, fixings } = brief;
  const needy = indexesOf(facilities).filter((at) => fixings[at] !== 0 && facilities[at].min > 0);
  return listOf(
    needy.map((at) => `${amountOf(brief, facilities[at].min)} for ${hubs(brief, [at])}`),
  );
}

function unreachable(brief: Brief): string[] {
  const lost = unreached(brief, brief.fixings);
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
  const lacksLanes = tablesOf(brief.lanes)
    .flat()
    .some((costs) => costs.includes(Infinity));
  const mends = [
    minsOf(brief) !== '' && 'lower a min',
    'raise a max',
    lacksLanes && 'add a lane or supply',
    brief.mostOpen < brief.facilities.length && 'allow more hubs',
  ].filter((mend) => mend !== false);
  const opening = brief.isTyped
    ? 'At best'
    : `The nearest found opens ${hubs(brief, open) || 'none'}, and then`;
  return refusal([
    `${lead} ${opening} ${listOf([...starved, ...short])}. To mend it, ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(mends)}.`,
  ]);
}
