/** The rules of the input that span cells and tables. */
import type { CheckedRows, Settings } from '../../core/model.ts';
import type { InputProblem } from '../../core/problems.ts';
import { namesIn, problemsIn } from '../../core/row-checks.ts';
import { numberAt, textAt } from '../../core/table.ts';
import { validateLanes } from '../../network/validate.ts';
import { firstPeriodOf } from './terms.ts';

export function validateVehicles(tables: CheckedRows, settings: Settings): InputProblem[] {
  return [
    ...unknownTerminals(tables),
    ...moveProblems(tables),
    ...periodProblems(tables, numberAt(settings, 'periods')),
    // Without lanes, that leaves the rules for commodities, demand and scenarios.
    ...validateLanes({ ...tables, arcs: [], nodes: [], arc_costs: [] }),
  ];
}

function unknownTerminals({ moves, commodities }: CheckedRows): InputProblem[] {
  const known = namesIn(moves, 'from', 'to');
  if (!known) return [];
  return ['origin', 'destination'].flatMap((column) =>
    problemsIn('commodities', commodities, (row) => {
      const name = textAt(row, column);
      if (known.has(name)) return undefined;
      return [column, `No move starts or ends at "${name}". Correct the name, or add a move.`];
    }),
  );
}

function moveProblems({ moves }: CheckedRows): InputProblem[] {
  const seen = new Set<string>();
  return problemsIn('moves', moves, (row) => {
    const { from, to, departs = null } = row;
    if (from === to && numberAt(row, 'duration', 1) > 1)
      return ['duration', `A vehicle waits at "${from}" one period at a time. Leave this blank.`];
    const key = JSON.stringify([from, to, departs]);
    if (seen.has(key))
      return ['to', `An earlier row has the move from "${from}" to "${to}". Keep one of the two.`];
    seen.add(key);
    return undefined;
  });
}

function periodProblems(tables: CheckedRows, periods: number): InputProblem[] {
  const first = firstPeriodOf(tables);
  const last = first + periods - 1;
  const outside = (period: number): string =>
    `Period ${period} is not in the cycle, which runs from ${first} to ${last}. Correct it, or the setting "periods".`;
  return [
    ...problemsIn('moves', tables.moves, (row) => {
      const departs = numberAt(row, 'departs');
      return departs > last ? ['departs', outside(departs)] : undefined;
    }),
    ...problemsIn('commodities', tables.commodities, (row) => {
      const [release, deadline] = [numberAt(row, 'release'), numberAt(row, 'deadline')];
      if (release > last) return ['release', outside(release)];
      if (!(deadline > release + periods)) return undefined;
      const cause = `Period ${deadline} is more than a cycle after the release. Give ${release + periods} at most, or lengthen the cycle.`;
      return ['deadline', cause];
    }),
  ];
}
