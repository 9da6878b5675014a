/** The rules of the input that span cells and tables. */
import type { CheckedRows } from '../../core/model.ts';
import type { InputProblem } from '../../core/problems.ts';
import { problemsIn, unknownNames } from '../../core/row-checks.ts';
import { numberAt } from '../../core/table.ts';
import { profileProblems } from './profiles.ts';

const REFERENCES = [
  [
    ['sources', 'node'],
    ['nodes', 'node'],
  ],
  [
    ['links', 'from'],
    ['nodes', 'node'],
  ],
  [
    ['links', 'to'],
    ['nodes', 'node'],
  ],
  [
    ['upgrades', 'link'],
    ['links', 'link'],
  ],
  [
    ['coefficients', 'policy'],
    ['policies', 'policy'],
  ],
  [
    ['coefficients', 'source'],
    ['sources', 'source'],
  ],
] as const;

export function validateInvestment(tables: CheckedRows): InputProblem[] {
  return [
    ...REFERENCES.flatMap(([from, home]) => unknownNames(tables, from, home)),
    ...problemsIn('sources', tables.sources, (row) =>
      numberAt(row, 'max') < numberAt(row, 'existing')
        ? ['max', `The maximum includes the existing ${row.existing}, so it cannot be ${row.max}.`]
        : undefined,
    ),
    ...problemsIn('links', tables.links, ({ from, to }) =>
      from === to ? ['to', `The link has both ends at "${to}".`] : undefined,
    ),
    ...policyProblems(tables),
    ...profileProblems(tables),
  ];
}

function policyProblems({ policies, coefficients }: CheckedRows): InputProblem[] {
  const counted = new Set(coefficients.map((row) => row?.policy));
  const pairs = new Set<string>();
  return [
    ...problemsIn('policies', policies, ({ policy, limit = null, share = null }) => {
      if ((limit === null) === (share === null))
        return ['limit', 'Give either a limit or a share of the demand.'];
      if (counted.has(policy) || counted.has(undefined)) return undefined;
      return [
        'policy',
        `No source counts for "${policy}". List its sources in the coefficients table.`,
      ];
    }),
    ...problemsIn('coefficients', coefficients, ({ policy, source }) => {
      const pair = JSON.stringify([policy, source]);
      if (pairs.has(pair))
        return ['source', `An earlier row has "${source}" for "${policy}". Keep one of the two.`];
      pairs.add(pair);
      return undefined;
    }),
  ];
}
