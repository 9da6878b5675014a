import type { Constraint } from '../../../solver/core/highs.ts';
import type { Mip } from './mip.ts';

/** The model in CPLEX's LP format, a term to a line, since readers limit a line's length. */
export function lpFile({ variables, constraints }: Mip): string {
  return [
    'Minimize',
    'cost:',
    ...variables.map(({ cost }, at) => term(cost, at)),
    'Subject To',
    ...constraints.flatMap(rowLines),
    'Bounds',
    ...variables.map(({ lower, upper }, at) =>
      upper < Infinity ? `${lower} <= x${at} <= ${upper}` : `x${at} >= ${lower}`,
    ),
    'Generals',
    ...variables.map((_, at) => `x${at}`),
    'End\n',
  ].join('\n');
}

function term(coefficient: number, variable: number): string {
  return ` ${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient)} x${variable}`;
}

function rowLines({ lower, upper, entries }: Required<Constraint>, row: number): string[] {
  const terms = entries.indices.map((variable, at) => term(entries.values[at], variable));
  if (lower === upper) return [`e${row}:`, ...terms, ` = ${lower}`];
  return [
    ...(lower > -Infinity ? [`g${row}:`, ...terms, ` >= ${lower}`] : []),
    ...(upper < Infinity ? [`l${row}:`, ...terms, ` <= ${upper}`] : []),
  ];
}
