/** What the map shows: the places that have coordinates, and the legs between them. */
import { largestOf } from '../../../solver/core/arithmetic.ts';
import { numberAt, textAt } from '../../../solver/core/table.ts';
import type { Row } from '../../../solver/core/table.ts';
import type { Key } from '../../keys.ts';
import { legsOf, totalOf } from '../network.ts';
import type { End, Flow, Hub, Kind, Leg } from '../network.ts';
import { overlap, project, TURN, westernEdge } from './projection.ts';
import type { Box, Point } from './projection.ts';

export interface Site extends Point {
  readonly id: string;
  readonly kind: Kind;
  readonly name: string;
  readonly quantity: number;
  /** In pixels. */
  readonly radius: number;
  /** An open hub itself, or the hub that sends a destination the most. */
  readonly hub?: Hub;
}

export interface Lane {
  readonly end: End;
  readonly place: Site;
  readonly hub: Site;
  /** In pixels. */
  readonly width: number;
}

export interface Scene {
  /** In the order of drawing: the most important last. */
  readonly sites: readonly Site[];
  readonly lanes: readonly Lane[];
  /** How many hubs and places with flows have no coordinates. */
  readonly missing: number;
}

export const MAP_KEYS: readonly Key[] = [
  { label: 'Origin', mark: 'triangle', colour: 'text' },
  { label: 'Open hub', mark: 'diamond', colour: 'accent' },
  { label: 'Closed hub', mark: 'ring', colour: 'muted' },
  { label: 'Destination, by demand', mark: 'dot', colour: 'tint' },
  { label: 'Inbound', mark: 'line', colour: 'muted' },
  { label: 'Outbound', mark: 'line', colour: 'accent' },
];

const RADII = { origin: 6, open: 7, closed: 3.5, leastDestination: 1.5, mostDestination: 8 };
const WIDEST_LANE = 6;
/** With more destinations than this, their dots shrink. */
const ROOMY_COUNT = 100;

function idOf(kind: Kind, name: string): string {
  return `${kind} ${name}`;
}

export function sceneOf(
  places: readonly Row[],
  flows: readonly Flow[],
  hubs: readonly Hub[],
): Scene {
  const legs = (['destination', 'origin'] as const).flatMap((end) =>
    legsOf(flows, end).map((leg) => ({ ...leg, end })),
  );
  const legsAt = Map.groupBy(legs, ({ end, place }) => idOf(end, place));
  const sites = sitesOf(places, legsAt, flows, hubs);
  const byId = new Map(sites.map((site) => [site.id, site]));
  const largest = largestOf(legs, ({ quantity }) => quantity);
  const lanes = legs.flatMap((leg) => {
    const [place, hub] = [byId.get(idOf(leg.end, leg.place)), byId.get(idOf('facility', leg.hub))];
    const width = WIDEST_LANE * Math.sqrt(leg.quantity / largest);
    return place && hub ? [{ end: leg.end, place, hub, width }] : [];
  });
  const wanted = [...legsAt.keys(), ...hubs.map(({ name }) => idOf('facility', name))];
  return { sites, lanes, missing: wanted.filter((id) => !byId.has(id)).length };
}

function sitesOf(
  places: readonly Row[],
  legsAt: ReadonlyMap<string, Leg[]>,
  flows: readonly Flow[],
  hubs: readonly Hub[],
): Site[] {
  const west = westernEdge(places.map((row) => numberAt(row, 'longitude')));
  const open = new Map(hubs.filter(({ isOpen }) => isOpen).map((hub) => [hub.name, hub]));
  const throughHub = Map.groupBy(flows, ({ facility }) => facility);
  const radiusFor = destinationRadii(flows);

  function siteOf(row: Row): Site {
    const [kind, name] = [textAt(row, 'kind') as Kind, textAt(row, 'place')];
    const longitude = numberAt(row, 'longitude');
    const point = project(
      longitude < west ? longitude + TURN : longitude,
      numberAt(row, 'latitude'),
    );
    const site = { ...point, id: idOf(kind, name), kind, name };
    if (kind === 'facility') {
      const hub = open.get(name);
      return {
        ...site,
        hub,
        quantity: totalOf(throughHub.get(name) ?? []),
        radius: hub ? RADII.open : RADII.closed,
      };
    }
    const legs = (legsAt.get(site.id) ?? []).toSorted((a, b) => b.quantity - a.quantity);
    const quantity = totalOf(legs);
    if (kind === 'origin') return { ...site, quantity, radius: RADII.origin };
    return { ...site, quantity, hub: open.get(legs[0]?.hub), radius: radiusFor(quantity) };
  }

  return places.map(siteOf).sort((a, b) => rankOf(a) - rankOf(b) || b.quantity - a.quantity);
}

/** A dot's area follows its demand. */
function destinationRadii(flows: readonly Flow[]): (demand: number) => number {
  const byDestination = Map.groupBy(flows, ({ destination }) => destination);
  const largest = largestOf(byDestination.values(), totalOf) || 1;
  const most = RADII.mostDestination * Math.min(1, Math.sqrt(ROOMY_COUNT / byDestination.size));
  return (demand) => Math.max(RADII.leastDestination, most * Math.sqrt(demand / largest));
}

function rankOf({ kind, hub }: Site): number {
  return { destination: 0, facility: hub ? 3 : 1, origin: 2 }[kind];
}

const LETTER_WIDTH = 6.5;
const LINE_HEIGHT = 14;

/** Where to centre the names of open hubs and origins, in pixels. A name with no room is left out. */
export function labelsOf(sites: readonly Site[], scale: number): { site: Site; at: Point }[] {
  const boxAt = ({ x, y }: Point, across: number, down: number): Box => ({
    left: x - across,
    right: x + across,
    top: y - down,
    bottom: y + down,
  });
  const named = sites.filter((site) => rankOf(site) >= 2).sort((a, b) => rankOf(b) - rankOf(a));
  const taken = named.map(({ x, y, radius }) =>
    boxAt({ x: x * scale, y: y * scale }, radius, radius),
  );
  return named.flatMap((site) => {
    const [across, down] = [(LETTER_WIDTH * site.name.length) / 2, LINE_HEIGHT / 2];
    const [x, y, clear] = [site.x * scale, site.y * scale, site.radius + 3];
    const at = [
      { x, y: y - clear - down },
      { x, y: y + clear + down },
      { x: x + clear + across, y },
      { x: x - clear - across, y },
    ].find((spot) => !taken.some((box) => overlap(box, boxAt(spot, across, down))));
    if (!at) return [];
    taken.push(boxAt(at, across, down));
    return [{ site, at }];
  });
}
