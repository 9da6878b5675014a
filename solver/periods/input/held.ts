import { withoutNoise } from '../../core/format.ts';
import { InputError } from '../../core/problems.ts';
import type { InputProblem } from '../../core/problems.ts';
import { numberAt, textAt } from '../../core/table.ts';
import type { Row } from '../../core/table.ts';
import type { Horizon } from '../problem.ts';
import { placeAmong } from './calendar.ts';

/** The capacity that is already held in each period. Its ends may lie outside the horizon. */
export function heldByPeriod(rows: readonly Row[], { periods, startsEarly }: Horizon): number[] {
  const own = periods.slice(Number(startsEarly));
  const held = own.map(() => 0);
  const problems: InputProblem[] = [];
  rows.forEach((cells, row) => {
    const placeOf = (column: string, blank: number): number => {
      const label = textAt(cells, column);
      const place = label === '' ? blank : placeAmong(own, label);
      const cause = `"${label}" is not a period. They run from "${own[0]}" to "${own.at(-1)}".`;
      if (place === undefined) problems.push({ table: 'held', row, column, cause });
      return place ?? blank;
    };
    const [from, until] = [placeOf('from', -Infinity), placeOf('until', Infinity)];
    if (until < from) {
      const cause = `It ends in "${cells.until}", before it starts in "${cells.from}".`;
      problems.push({ table: 'held', row, column: 'until', cause });
    }
    for (const period of own.keys()) {
      if (period >= from && period <= until) held[period] += numberAt(cells, 'capacity');
    }
  });
  if (problems.length > 0) throw new InputError(problems);
  return [...(startsEarly ? [0] : []), ...held.map(withoutNoise)];
}
