/** The Canad instances of network design: a .dow file for the network, and a .scen file for its demand. */
import { largestOf, sumOf } from '../../../../solver/core/arithmetic.ts';
import { describeInputProblem } from '../../../../solver/core/problems.ts';
import type { Row } from '../../../../solver/core/table.ts';
import { validateInput } from '../../../../solver/core/validate.ts';
import { network } from '../../../../solver/network/model.ts';
import { ImportError } from '../../problems.ts';
import type { SourceFile } from '../../sheet.ts';
import type { ReadLines } from '../by-line.ts';
import { expectLength, linesOf } from './lines.ts';
import type { Line } from './lines.ts';

export interface DowFiles {
  readonly dow: SourceFile;
  readonly scen?: SourceFile;
}

type Placed = { readonly cells: Row; readonly line: Line }[];

/** Matching moments leaves some demands below zero, by up to this share of the commodity's largest. */
const SLIGHTLY_NEGATIVE = 0.1;
/** Sixty probabilities of 0.017 still pass. */
const ROUNDING = 0.025;

export function readDow({ dow, scen }: DowFiles, encoding?: string): ReadLines {
  const own = readNetwork(linesOf(dow, encoding));
  const { notes, ...uncertain } = scen
    ? readScenarios(linesOf(scen, encoding), own.commodities.length)
    : { notes: [`${dow.name}: There is no .scen file, so the demand is certain.`] };
  const found: Partial<Record<string, Placed>> = { ...own, ...uncertain };
  const placed = Object.fromEntries(network.tables.map(({ name }) => [name, found[name] ?? []]));
  const entries = Object.entries(placed);
  const tables = Object.fromEntries(
    entries.map(([name, rows]) => [name, rows.map(({ cells }) => cells)]),
  );
  const input = { tables, settings: {}, units: {} };
  const problems = validateInput(network, input).map((problem) => {
    const line = placed[problem.table ?? '']?.[problem.row ?? -1]?.line;
    return line
      ? { file: line.file, row: line.number, cause: problem.cause }
      : { file: dow.name, cause: describeInputProblem(problem) };
  });
  if (problems.length > 0) throw new ImportError(problems);
  const sources = Object.fromEntries(
    entries.filter(([, rows]) => rows.length > 0).map(([name, rows]) => [name, rows[0].line.file]),
  );
  return { input, placed, sources, notes };
}

function readNetwork(
  lines: readonly Line[],
): Record<'arcs' | 'commodities' | 'demand' | 'nodes', Placed> {
  const hasTitle = lines.length > 1 && /^\p{L}/u.test(lines[0].words[0]);
  const [head, ...body] = lines.slice(Number(hasTitle));
  head.expectWidth(3, 3, 'the numbers of nodes, arcs and commodities');
  const [nodeCount, arcCount, commodityCount] = ['nodes', 'arcs', 'commodities'].map((what, at) =>
    head.wholeAt(at, `the number of ${what}`),
  );
  const nodes = new Map<number, Line>();
  function nodeAt(line: Line, index: number, what: string): string {
    const node = line.wholeAt(index, what, nodeCount);
    if (!nodes.has(node)) nodes.set(node, line);
    return String(node);
  }
  const arcs = body.slice(0, arcCount).map((line, at) => {
    line.expectWidth(5, 7, `arc ${at + 1}, with its two nodes, unit cost, capacity and fixed cost`);
    const cells = {
      arc: String(at + 1),
      from: nodeAt(line, 0, 'the node at which the arc starts'),
      to: nodeAt(line, 1, 'the node at which the arc ends'),
      unit_cost: line.numberAt(2, 'a unit cost'),
      capacity: line.numberAt(3, 'a capacity'),
      fixed_cost: line.numberAt(4, 'a fixed cost'),
    };
    return { cells, line };
  });
  const commodities = body.slice(arcCount, arcCount + commodityCount).map((line, at) => {
    line.expectWidth(3, 3, `commodity ${at + 1}, with its origin, destination and demand`);
    const [origin, destination] = [nodeAt(line, 0, 'an origin'), nodeAt(line, 1, 'a destination')];
    return { cells: { commodity: String(at + 1), origin, destination }, line };
  });
  expectLength(
    head,
    body,
    arcCount + commodityCount,
    `${arcCount} arcs and ${commodityCount} commodities`,
  );
  return {
    arcs,
    commodities,
    demand: commodities.map(({ cells: { commodity }, line }) => ({
      cells: { commodity, quantity: line.numberAt(2, 'a demand') },
      line,
    })),
    nodes: [...nodes]
      .sort(([a], [b]) => a - b)
      .map(([node, line]) => ({ cells: { node: String(node) }, line })),
  };
}

function readScenarios(
  [head, ...body]: readonly Line[],
  commodities: number,
): { demand: Placed; scenarios: Placed; notes: string[] } {
  head.expectWidth(1, 1, 'the number of scenarios');
  const count = head.wholeAt(0, 'the number of scenarios');
  const rows = body.slice(0, count).map((line, at) => {
    const what = `a probability and the demands of the network's ${commodities} commodities`;
    line.expectWidth(commodities + 1, commodities + 1, what);
    const probability = line.numberAt(0, 'a probability');
    if (probability < 0) throw line.error(`A probability cannot be ${probability}.`);
    const demands = line.words.slice(1).map((_, index) => line.numberAt(index + 1, 'a demand'));
    return { line, scenario: String(at + 1), probability, demands };
  });
  expectLength(head, body, count, `${count} scenarios`);
  const total = sumOf(rows, ({ probability }) => probability);
  const sum = `The probabilities add up to ${Number(total.toPrecision(6))}`;
  if (Math.abs(total - 1) > ROUNDING) throw body[count - 1].error(`${sum}, and must add up to 1.`);

  const floors = rows[0].demands.map(
    (_, at) => -SLIGHTLY_NEGATIVE * largestOf(rows, ({ demands }) => demands[at]),
  );
  const demand = rows.flatMap(({ line, scenario, demands }) =>
    demands.map((amount, at) => {
      if (amount < floors[at])
        throw line.error(`The demand of commodity ${at + 1} cannot be ${amount}.`);
      return {
        cells: { scenario, commodity: String(at + 1), quantity: Math.max(0, amount) },
        line,
      };
    }),
  );
  const negative = sumOf(rows, ({ demands }) => demands.filter((amount) => amount < 0).length);
  const notes = [
    negative > 0 &&
      `Read ${negative} slightly negative ${negative === 1 ? 'demand' : 'demands'} as 0.`,
    Math.abs(total - 1) > 1e-6 && `${sum}, and were scaled to 1.`,
  ];
  return {
    demand,
    scenarios: rows.map(({ line, scenario, probability }) => ({
      cells: { scenario, probability: probability / total },
      line,
    })),
    notes: notes.filter((note) => note !== false).map((note) => `${head.file}: ${note}`),
  };
}
