import { sumOf } from '../core/arithmetic.ts';
import { withoutNoise } from '../core/format.ts';
import type { Input } from '../core/model.ts';
import { InputError } from '../core/problems.ts';
import type { InputProblem } from '../core/problems.ts';
import { numberAt, readYesNo, textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import { choicesIn } from '../hedging/settings.ts';
import { attitudeOf } from '../program/settings.ts';
import { assemble } from '../program/tree/assemble.ts';
import { firstGap } from './input/calendar.ts';
import { heldByPeriod } from './input/held.ts';
import { treeFromPaths } from './input/tree-from-paths.ts';
import { readTree } from './input/tree-sheet.ts';
import type { Contract, PeriodsProblem, Terms } from './problem.ts';
import { canSign, signedFor } from './signing.ts';
import { needAt, statePeriods } from './statement.ts';

const MOST_NODES = 20_000;
const MOST_LISTED = 5;

export function preparePeriods(input: Input): { problem: PeriodsProblem; warnings: string[] } {
  const { terms, warnings } = readTerms(input);
  const { statement, variables } = statePeriods(terms);
  const offered = terms.contracts.filter((contract) => canSign(terms, contract, 0));
  const brief = {
    tree: assemble(statement, terms.attitude),
    samples: [],
    decisionNames: [...offered.map(({ name }) => name), 'Spot now', 'Shortage now'],
    choices: choicesIn(input.settings),
  };
  return { problem: { ...terms, variables, brief }, warnings };
}

export function readTerms(input: Input): { terms: Terms; warnings: string[] } {
  const { tables, settings } = input;
  const { horizon, warnings } = tables.tree?.length > 0 ? readTree(input) : treeFromPaths(input);
  if (horizon.nodes.length > MOST_NODES) {
    const [has, most] = [horizon.nodes.length, MOST_NODES].map((count) =>
      count.toLocaleString('en'),
    );
    const cause = `The tree has ${has} nodes, and ${most} is the most. Use fewer periods or branches.`;
    throw new InputError([
      { cause, ...(tables.tree?.length > 0 ? { table: 'tree' } : { setting: 'branching' }) },
    ]);
  }
  const terms = {
    ...horizon,
    contracts: tables.contracts.map(contractOf),
    held: heldByPeriod(tables.held ?? [], horizon),
    shortageCost: typeof settings.shortage_cost === 'number' ? settings.shortage_cost : null,
    discountRate: numberAt(settings, 'discount_rate'),
    pastHorizon: numberAt(settings, 'past_horizon'),
    attitude: attitudeOf(settings),
  };
  const uncovered = terms.shortageCost === null ? uncoveredDemand(terms) : [];
  if (uncovered.length > 0) throw new InputError(uncovered);
  return { terms, warnings: [...warnings, ...doubtsAbout(terms)] };
}

function contractOf(row: Row): Contract {
  return {
    name: textAt(row, 'contract'),
    capacity: numberAt(row, 'capacity'),
    cost: numberAt(row, 'cost'),
    fee: numberAt(row, 'fee', 0),
    leadTime: numberAt(row, 'lead_time', 0),
    duration: numberAt(row, 'duration', 1),
    maxSigned: numberAt(row, 'max_signed', Infinity),
    maxRunning: numberAt(row, 'max_running', Infinity),
    nowOnly: readYesNo(row.now_only) ?? false,
  };
}

/** Signing all that one may, always, reaches every period's most at once. So no other input lacks a plan. */
function uncoveredDemand(terms: Terms): InputProblem[] {
  const most = terms.periods.map((_, period) =>
    sumOf(terms.contracts, (contract) => {
      const chances = signedFor(terms, contract, period).length;
      const count = chances === 0 ? 0 : Math.min(contract.maxRunning, chances * contract.maxSigned);
      return count * contract.capacity;
    }),
  );
  return terms.nodes
    .filter((node) => needAt(terms, node) > withoutNoise(most[node.period] + node.spotLimit))
    .slice(0, MOST_LISTED)
    .map(({ period, demand, spotPrice, spotLimit, source }) => {
      const sources = [
        `${terms.held[period]} is held`,
        most[period] > 0
          ? `contracts can add ${withoutNoise(most[period])}`
          : 'no contract can run then',
        spotPrice === null ? 'there is no spot price' : `the spot market has ${spotLimit}`,
      ];
      const cause = `Nothing can cover a demand of ${demand} in period "${terms.periods[period]}": ${new Intl.ListFormat('en-GB').format(sources)}. Add capacity, or set shortage_cost to allow a shortage.`;
      return { ...source, column: 'demand', cause };
    });
}

function doubtsAbout(terms: Terms): string[] {
  const own = terms.periods.slice(Number(terms.startsEarly));
  const gap = firstGap(own);
  const late = terms.contracts.filter((contract) => !canSign(terms, contract, 0));
  return [
    ...(gap < 0
      ? []
      : [
          `The periods jump from "${own[gap - 1]}" to "${own[gap]}". Lead times and durations count that as one period.`,
        ]),
    ...late.map(
      ({ name }) =>
        `"${name}" could not start before the last period is over, so it is never signed.`,
    ),
  ];
}
