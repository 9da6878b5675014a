/** Decides which resources an import has, and which headers state each of them. */
import type { Input, ModelDeclaration } from '../../solver/core/model.ts';
import { PLAIN_RESOURCE, resourceKey } from '../../solver/core/resources.ts';
import type { Column } from '../../solver/core/table.ts';
import type { Choices, ResourceChoice } from './choices.ts';
import { matchesFor, measureOf, PALLET_PLACES, parseHeader } from './headers.ts';
import type { Header, Match } from './headers.ts';
import type { Located } from './locate.ts';

export interface FoundResource {
  readonly name: string;
  /** By table name, the headers that could state it. */
  readonly matches: ReadonlyMap<string, readonly Match[]>;
  /** By table name, the header that the user asked for. */
  readonly wanted?: ReadonlyMap<string, string>;
}

/** A table that states the resources: the items, or the bins. */
interface Side {
  readonly name: string;
  readonly column: Column;
  readonly headers: readonly Header[];
  readonly offers: readonly Match[];
  /** The header that the user chose for the first resource. */
  readonly chosen: Match | undefined;
}

/** There is always one at least. `kept` is a study that keeps a table, and so its resources. */
export function findResources(
  tables: readonly Located[],
  choices: Choices,
  kept?: Input,
): FoundResource[] {
  const sides = tables.flatMap((table) => (table.schema.optional ? [] : sideOf(table, choices)));
  const optional = tables.flatMap((table) => (table.schema.optional ? sideOf(table, choices) : []));
  return resourcesOf(sides, choices, kept).map((resource, index) => {
    const own = optional.map((side) => [side.name, inOptional(side, resource, index)] as const);
    return { ...resource, matches: new Map([...resource.matches, ...own]) };
  });
}

export function hasResources({ tables }: ModelDeclaration): boolean {
  return tables.some(({ columns }) => columns.some(({ perResource }) => perResource));
}

/** `a,b`, where each may be `ITEMS:BINS`. */
export function parseResourceChoices(text: string): ResourceChoice[] {
  return text
    .split(/[,;]/)
    .filter((part) => part.trim() !== '')
    .map((part) => part.split(':').map((header) => header.trim()));
}

function resourcesOf(sides: readonly Side[], choices: Choices, kept?: Input): FoundResource[] {
  if (kept) return keptResources(sides, kept);
  if (sides.length === 0) return [{ name: PLAIN_RESOURCE, matches: new Map() }];
  if (!choices.resources?.length) return sharedResources(sides);
  return kerfFirst(chosenResources(sides, choices.resources));
}

function sideOf({ schema, headers }: Located, choices: Choices): Side[] {
  const column = schema.columns.find((candidate) => candidate.perResource);
  if (!column) return [];
  const columns = choices.tables?.[schema.name]?.columns ?? {};
  const taken = schema.columns.map(({ name }) => columns[name]);
  const free = headers.filter(({ index }) => !taken.includes(index));
  const header = headers.find(({ index }) => index === columns[column.name]);
  const chosen = header && { header, rank: 0, measure: measureIn(column, header) };
  const offers = withoutPalletCounts(matchesFor(column, free));
  return [{ name: schema.name, column, headers, offers, chosen }];
}

function measureIn(column: Column, header: Header): string | undefined {
  return matchesFor(column, [header]).at(0)?.measure ?? measureOf(header);
}

/** Beside "Weight per pallet", "Pallets" says how many pieces there are. */
function withoutPalletCounts(offers: readonly Match[]): readonly Match[] {
  const perPallet = offers.some(
    ({ header, measure }) => measure !== PALLET_PLACES && header.words.includes('pallet'),
  );
  return offers.filter(({ header }) => !perPallet || header.words.join() !== 'pallets');
}

function resourceFrom(
  sides: readonly Side[],
  name: string | undefined,
  matchesOf: (side: Side, index: number) => readonly Match[],
): FoundResource {
  const matches = new Map(sides.map((side, index) => [side.name, matchesOf(side, index)]));
  return { name: name ?? PLAIN_RESOURCE, matches };
}

function offersOf({ offers }: Side, measure: string | undefined): Match[] {
  return offers.filter((offer) => offer.measure === measure);
}

/** Every measure that all sides have. `undefined` stands for a plain size and capacity. */
function sharedResources(sides: readonly Side[]): FoundResource[] {
  const measures = [...new Set(inSheetOrder(sides[0].offers).map(({ measure }) => measure))].filter(
    (measure) => sides.every((side) => offersOf(side, measure).length > 0),
  );
  // Pallets that only one side has are more likely a quantity or a remark than the size.
  const unpaired = (side: Side): Match[] =>
    side.offers.filter(({ measure }) => !measures.includes(measure) && measure !== PALLET_PLACES);
  const shared = kerfFirst(
    measures.map((measure) => resourceFrom(sides, measure, (side) => offersOf(side, measure))),
  );
  if (sides.some((side) => side.chosen)) return withChosenFirst(sides, shared, unpaired);

  // A "Weight" goes with a bare "Capacity", where neither has another partner.
  const rest = sides.map(unpaired);
  const pairsUp =
    rest.every((offers) => offers.length === 1) && rest.some(([offer]) => !offer.measure);
  if (shared.length > 0 && !pairsUp) return shared;
  const name = statedMeasure(rest.flat());
  return kerfFirst([resourceFrom(sides, name, unpaired), ...shared]);
}

function withChosenFirst(
  sides: readonly Side[],
  shared: readonly FoundResource[],
  unpaired: (side: Side) => Match[],
): FoundResource[] {
  const measure = statedMeasure(sides.flatMap((side) => side.chosen ?? []));
  const partnersIn = (side: Side): readonly Match[] => {
    if (side.chosen) return [side.chosen];
    const ranked = [offersOf(side, measure), unpaired(side), shared.at(0)?.matches.get(side.name)];
    return ranked.find((offers) => offers?.length) ?? [];
  };
  const first = resourceFrom(sides, statedMeasure(sides.flatMap(partnersIn)), partnersIn);
  const used = new Set([...first.matches.values()].flat());
  const isFree = ({ name, matches }: FoundResource): boolean =>
    name !== first.name && ![...matches.values()].flat().some((match) => used.has(match));
  return [first, ...shared.filter(isFree)];
}

function statedMeasure(matches: readonly Match[]): string | undefined {
  return matches.find(({ measure }) => measure)?.measure;
}

function inSheetOrder(matches: readonly Match[]): Match[] {
  return matches.toSorted((a, b) => a.header.index - b.header.index);
}

/** Kerf applies to the first resource, so that should be a plain size or a length. */
function kerfFirst(resources: readonly FoundResource[]): FoundResource[] {
  const rank = ({ name }: FoundResource): number => ['length', PLAIN_RESOURCE].indexOf(name);
  return resources.toSorted((a, b) => rank(b) - rank(a));
}

function chosenResources(
  sides: readonly Side[],
  choices: readonly ResourceChoice[],
): FoundResource[] {
  const keys = new Set<string>();
  return choices.map((headers) => {
    const wanted = sides.map((_, at) => headers.at(at) ?? headers[0]);
    const found = sides.map((side, at) => called(side, wanted[at]));
    const isPlain = sides.every((side, at) =>
      found[at].some(({ header }) => offersOf(side, undefined).some((o) => o.header === header)),
    );
    const shortest = headers.map(withoutUnit).toSorted((a, b) => a.length - b.length)[0];
    const names = [isPlain ? PLAIN_RESOURCE : statedMeasure(found.flat()), shortest, ...headers];
    const name = names.find((text) => text && !keys.has(resourceKey(text))) ?? shortest;
    keys.add(resourceKey(name));
    return {
      ...resourceFrom(sides, name, (_, at) => found[at]),
      wanted: new Map(sides.map((side, at) => [side.name, wanted[at]])),
    };
  });
}

function withoutUnit(header: string): string {
  return header.replace(/\s*[([].*/, '') || header;
}

/** The headers that go by a name: as written, or as a measure, or with a word such as "max". */
function called(side: Side, name: string): Match[] {
  const { column, headers } = side;
  const words = parseHeader(name, 0).words.join(' ');
  const bare = (header: Header): string =>
    header.words.filter((word) => !column.qualifiers?.includes(word)).join(' ');
  const where = (test: (header: Header) => boolean): Match[] =>
    headers.filter(test).map((header) => ({ header, rank: 0, measure: measureIn(column, header) }));
  const ranked = [
    where((header) => header.text.toLowerCase() === name.toLowerCase()),
    where((header) => words !== '' && header.words.join(' ') === words),
    offersOf(side, words === PLAIN_RESOURCE ? undefined : words),
    where((header) => words !== '' && bare(header) === words),
    words === PLAIN_RESOURCE ? side.offers.filter(({ rank }) => rank === 0) : [],
  ];
  return ranked.find((matches) => matches.length > 0) ?? [];
}

function keptResources(sides: readonly Side[], { resources = [] }: Input): FoundResource[] {
  if (resources.length === 0) {
    const any = (side: Side): Match[] => side.offers.filter((o) => o.measure !== PALLET_PLACES);
    return [resourceFrom(sides, undefined, any)];
  }
  return resources.map(({ name }, index) =>
    resourceFrom(sides, name, (side) => orPlain(side, called(side, name), index)),
  );
}

function inOptional(side: Side, { name, matches }: FoundResource, index: number): Match[] {
  const texts = [...matches.values()].flat().map(({ header }) => header.text);
  const found = [name, ...texts].map((text) => called(side, text)).find(({ length }) => length > 0);
  return orPlain(side, found ?? [], index);
}

/** A header that names no measure can only mean the first resource. */
function orPlain(side: Side, matches: Match[], resource: number): Match[] {
  return matches.length > 0 || resource > 0 ? matches : offersOf(side, undefined);
}
