/** The exact model where a split shipment is as late as its last part. That takes a binary for each risk. */
import type { Budget } from '../../core/budget.ts';
import type { Constraint, Highs, Variable } from '../../core/highs.ts';
import { FlowForm, rowOf } from '../../flows/form.ts';
import type { Design, DesignProblem } from '../../flows/problem.ts';
import { extended } from '../../linear/program.ts';
import type { Question } from '../problem.ts';
import type { Risk } from '../statement.ts';
import { designIn, solveWithCuts } from './exact.ts';

export interface LatestOptions {
  readonly gap?: number;
  /** With the risks that the solution does not take. */
  readonly onDesign: (design: Design, shunned: readonly Risk[]) => void;
  readonly onBound?: (bound: number) => void;
}

interface Switch extends Risk {
  readonly flow: number;
  readonly column: number;
}

function atMostZero(indices: number[], values: number[]): Constraint {
  return { lower: -Infinity, upper: 0, entries: { indices, values } };
}

/**
 * A shipment's penalty in a scenario is at least that of each last leg that it takes. So it is also
 * at least their mean by volume, which keeps the relaxation as strong as that of the shares.
 */
function penaltyRows(
  own: readonly Switch[],
  scenario: number,
  column: number,
  volume: number,
): Constraint[] {
  const late = own.filter(({ penalties }) => penalties[scenario] > 0);
  return [
    ...late.map((risk) => atMostZero([risk.column, column], [risk.penalties[scenario], -1])),
    atMostZero(
      [...late.map(({ flow }) => flow), column],
      [...late.map(({ penalties }) => penalties[scenario] / volume), -1],
    ),
  ];
}

function additionsTo(
  form: FlowForm,
  { shipments, scenarios }: Question,
  switches: readonly Switch[],
): [Variable[], Constraint[]] {
  const variables = switches.map((): Variable => ({ cost: 0, lower: 0, upper: 1, integer: true }));
  const rows = form.links.map(rowOf);
  for (const [shipment, own] of Map.groupBy(switches, (risk) => risk.shipment)) {
    const { volume } = shipments[shipment];
    for (const { flow, column } of own) rows.push(atMostZero([flow, column], [1, -volume]));
    scenarios.forEach(({ probability }, scenario) => {
      if (own.every(({ penalties }) => penalties[scenario] === 0)) return;
      const column = form.program.costs.length + variables.length;
      variables.push({ cost: probability, lower: 0, upper: Infinity });
      rows.push(...penaltyRows(own, scenario, column, volume));
    });
  }
  return [variables, rows];
}

/** The problem's costs must be without the deliveries' penalties. Gives the bound. */
export function solveByLatest(
  {
    problem,
    question,
    risks,
  }: { problem: DesignProblem; question: Question; risks: readonly Risk[] },
  highs: Highs,
  budget: Budget,
  { gap, onDesign, onBound }: LatestOptions,
): number {
  const form = new FlowForm(problem);
  const flowOf = ({ shipment, leg }: Risk): number => form.columns[0][shipment].get(leg) ?? -1;
  const unusable = risks.filter((risk) => flowOf(risk) < 0);
  const switches = risks
    .filter((risk) => flowOf(risk) >= 0)
    .map((risk, at) => ({ ...risk, flow: flowOf(risk), column: form.program.costs.length + at }));
  const onSolution = (values: Float64Array): void =>
    onDesign(designIn(values, question), [
      ...unusable,
      ...switches.filter(({ column }) => values[column] < 0.5),
    ]);
  const program = extended(form.program, ...additionsTo(form, question, switches));
  const options = { relativeGap: gap, onSolution, onBound };
  return solveWithCuts({ question, form, program }, highs, budget, options);
}
