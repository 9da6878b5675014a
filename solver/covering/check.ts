/** Judges a cover by the user's names and costs, and knows nothing of rows and columns. */
import { sumOf } from '../core/arithmetic.ts';
import { fromUnits, toUnits } from '../core/decimal.ts';
import type { Verdict } from '../core/model.ts';
import { textAt } from '../core/table.ts';
import type { Tables } from '../core/table.ts';
import type { CoveringProblem } from './problem.ts';

export function checkCovering(problem: CoveringProblem, tables: Tables): Verdict {
  const { options, requirements, brief } = problem;
  const rows = new Map(tables.chosen.map((row) => [textAt(row, 'option'), row]));
  const chosen = options.filter(({ name }) => rows.has(name));
  const counts = new Map(requirements.map((requirement) => [requirement, 0]));
  for (const { covers } of chosen) {
    for (const requirement of covers) counts.set(requirement, (counts.get(requirement) ?? 0) + 1);
  }
  const missing = requirements.filter((requirement) => counts.get(requirement) === 0);
  const reported = new Set(tables.uncovered.map((row) => textAt(row, 'requirement')));

  const violations = missing
    .filter((requirement) => options.some(({ covers }) => covers.has(requirement)))
    .map((requirement) => `"${requirement}" could be covered, but is not.`);
  if (chosen.length !== tables.chosen.length)
    violations.push('An option is chosen twice, or is not on offer.');
  if (reported.size !== missing.length || missing.some((name) => !reported.has(name)))
    violations.push('The list of uncovered requirements is wrong.');
  for (const { name, cost, covers } of chosen) {
    const alone = [...covers].filter((requirement) => counts.get(requirement) === 1).length;
    const row = rows.get(name);
    if (row?.cost !== cost || row.covers !== covers.size || row.alone !== alone)
      violations.push(`The figures of "${name}" are wrong.`);
  }

  const units = sumOf(chosen, ({ cost }) => toUnits(cost, brief.scale));
  return {
    violations,
    objective: fromUnits(units, brief.scale),
    complete: missing.length === 0,
    figures: {
      chosen: chosen.length,
      options: options.length,
      covered: requirements.length - missing.length,
      coveredOnce: [...counts.values()].filter((count) => count === 1).length,
      uncovered: missing.length,
    },
  };
}
