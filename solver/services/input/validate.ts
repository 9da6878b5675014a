/** The rules that span cells and tables. */
import type { CheckedRows, Settings } from '../../core/model.ts';
import { probabilityProblems } from '../../core/probabilities.ts';
import type { InputProblem } from '../../core/problems.ts';
import { namesIn, problemsIn } from '../../core/row-checks.ts';
import type { Names } from '../../core/row-checks.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import { endsOf, hopsOf, keyOf, legsByService, scenarioRows, viasOf, windowOf } from './rows.ts';

type Fault = readonly [column: string, cause: string] | undefined;

interface Known {
  readonly terminals: Names;
  readonly links: Names;
  readonly periods: number;
}

function validRows(rows: CheckedRows[string]): Row[] {
  return rows.filter((row) => row !== null);
}

function unknownTerminal(name: string, column: string, { terminals }: Known): Fault {
  if (!terminals || terminals.has(name)) return undefined;
  const alike = [...terminals].find((own) => own.toLowerCase() === name.toLowerCase());
  const advice = alike ? `Did you mean "${alike}"?` : 'Add it to the terminals.';
  return [column, `There is no terminal "${name}". ${advice}`];
}

function faultOfEnds(row: Row, known: Known, [start, end] = ['from', 'to']): Fault {
  const [from, to] = [textAt(row, start), textAt(row, end)];
  const unknown = unknownTerminal(from, start, known) ?? unknownTerminal(to, end, known);
  return unknown ?? (from === to ? [end, `It starts and ends at "${from}".`] : undefined);
}

function faultOfWay(row: Row, known: Known): Fault {
  const vias = viasOf(row).map((name) => unknownTerminal(name, 'via', known));
  const fault = faultOfEnds(row, known) ?? vias.find(Boolean);
  const missing = hopsOf(row).find((hop) => known.links && !known.links.has(keyOf(hop)));
  if (fault || !missing) return fault;
  const [from, to] = missing;
  const advice = known.links?.has(keyOf([to, from]))
    ? 'Each direction needs its own row in the links.'
    : 'Add it to the links.';
  return ['to', `There is no link from "${from}" to "${to}". ${advice}`];
}

function pastCycle(row: Row, column: string, { periods }: Known): Fault {
  const period = numberAt(row, column);
  if (!(period > periods)) return undefined;
  return [
    column,
    `There is no period ${period} in a cycle of ${periods}. Change it, or the setting "periods".`,
  ];
}

/** Gives a fault for each row whose key an earlier one had. */
function repeats(column: string, cause: string): (key: string) => Fault {
  const seen = new Set<string>();
  return (key) => (seen.has(key) ? [column, cause] : void seen.add(key));
}

function linkProblems(rows: CheckedRows[string], known: Known): InputProblem[] {
  const repeated = repeats('to', 'This link is listed twice.');
  return problemsIn('links', rows, (link) => {
    const usual = numberAt(link, 'usual_time');
    if (numberAt(link, 'min') > usual)
      return ['min', `The shortest time is above the usual ${usual}.`];
    if (numberAt(link, 'max') < usual)
      return ['max', `The longest time is below the usual ${usual}.`];
    return faultOfEnds(link, known) ?? repeated(keyOf(endsOf(link)));
  });
}

function faultOfRoute(service: Row, legs: readonly Row[] | undefined, known: Known): Fault {
  if (!legs) {
    const blank = ['from', 'to'].find((column) => textAt(service, column) === '');
    if (!blank) return faultOfWay(service, known);
    return [
      blank,
      `Service "${textAt(service, 'service')}" goes nowhere. Fill in from and to, or list its legs.`,
    ];
  }
  const ends = { from: textAt(legs[0], 'from'), to: textAt(legs[legs.length - 1], 'to') };
  const clash = Object.entries(ends).find(
    ([column, end]) => ![end, ''].includes(textAt(service, column)),
  );
  return clash && [clash[0], `Its legs run from "${ends.from}" to "${ends.to}".`];
}

function serviceProblems({ services, legs }: CheckedRows, known: Known): InputProblem[] {
  const routes = legsByService(validRows(legs));
  const names = namesIn(services, 'service');
  const areLegsWhole = !legs.includes(null);
  function faultOfLeg(leg: Row): Fault {
    const name = textAt(leg, 'service');
    if (names && !names.has(name)) return ['service', `There is no service "${name}".`];
    const own = routes.get(name) ?? [];
    const before = own[own.indexOf(leg) - 1] as Row | undefined;
    const fault = faultOfWay(leg, known);
    if (fault || !before || !areLegsWhole) return fault;
    if (typeof leg.order === 'number' && leg.order === before.order)
      return ['order', `Service "${name}" has two legs numbered ${leg.order}.`];
    if (before.to === leg.from) return undefined;
    return ['from', `The leg before this one ends at "${textAt(before, 'to')}".`];
  }
  return [
    ...problemsIn('services', services, (service) => {
      const own = routes.get(textAt(service, 'service'));
      return (
        pastCycle(service, 'departure', known) ??
        (areLegsWhole ? faultOfRoute(service, own, known) : undefined)
      );
    }),
    ...problemsIn('legs', legs, faultOfLeg),
  ];
}

function faultOfShipment(shipment: Row, known: Known): Fault {
  const fault =
    faultOfEnds(shipment, known, ['origin', 'destination']) ??
    pastCycle(shipment, 'available', known);
  const window = windowOf(shipment, known.periods);
  if (fault || !(window > known.periods)) return fault;
  return [
    'due',
    `It is due ${window} periods after it is available, and one cycle of ${known.periods} is the most. Make it due sooner, or plan a longer cycle.`,
  ];
}

function timeProblems(rows: CheckedRows[string], known: Known): InputProblem[] {
  const scenarios = scenarioRows(validRows(rows));
  const stated = new Map(scenarios.map((row) => [row.scenario, row.probability]));
  const repeated = repeats('to', 'This scenario has a time for this link already.');
  const inRows = problemsIn('travel_times', rows, (row) => {
    if (typeof row.probability === 'number' && row.probability !== stated.get(row.scenario))
      return ['probability', 'An earlier row gives this scenario another probability.'];
    return faultOfWay(row, known) ?? repeated(keyOf(endsOf(row)) + textAt(row, 'scenario'));
  });
  const inTotal = rows.includes(null) ? [] : probabilityProblems(scenarios);
  return [
    ...inRows,
    ...inTotal.map((problem) => ({
      ...problem,
      table: 'travel_times',
      row: rows.indexOf(scenarios[problem.row ?? 0]),
    })),
  ];
}

export function validateServices(tables: CheckedRows, settings: Settings = {}): InputProblem[] {
  const { terminals, links, shipments } = tables;
  const areLinksWhole = links.length > 0 && !links.includes(null);
  const places = {
    terminals: namesIn(terminals, 'terminal'),
    links: null,
    periods: numberAt(settings, 'periods'),
  };
  const inLinks = linkProblems(links, places);
  // A misspelt link would otherwise be blamed on every service that takes it.
  const keys = validRows(links).map((link) => keyOf(endsOf(link)));
  const known = { ...places, links: areLinksWhole && inLinks.length === 0 ? new Set(keys) : null };
  return [
    ...inLinks,
    ...serviceProblems(tables, known),
    ...problemsIn('shipments', shipments, (shipment) => faultOfShipment(shipment, known)),
    ...timeProblems(tables.travel_times, known),
  ];
}
