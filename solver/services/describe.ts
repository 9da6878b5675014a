import type { NumberFormat } from '../core/format.ts';
import type { Result } from '../core/result.ts';
import type { Question } from './problem.ts';

const AIMS = {
  both: false,
  services: "only the services' penalties",
  deliveries: "only the deliveries' penalties",
  none: 'no penalties',
} as const;

export function describeTimetable(result: Omit<Result, 'decision'>, format: NumberFormat): string {
  const { figures, tables, units } = result;
  const money = (amount: number): string => format.money(Number(amount.toFixed(2)), units.money);
  const penalties = figures.servicePenalty + figures.deliveryPenalty;
  const setUp =
    figures.fixedCost + figures.transportCost + figures.holdingCost + figures.outsourcingCost;
  const outsourcing =
    figures.outsourced > 0
      ? ` and outsource ${format.number(Number(figures.outsourced.toPrecision(6)), units.measure ?? 'units')}`
      : '';
  const average = tables.scenarios.length > 1 ? ' on average' : '';
  const delays = penalties > 0 ? ` Delays add ${money(penalties)}${average}.` : '';
  return `Run ${format.number(figures.servicesRun)} of ${format.count(tables.services.length, 'service')}${outsourcing}, at a cost of ${money(setUp)} a cycle.${delays}`;
}

export function describeRules(question: Question, format: NumberFormat): string[] {
  const { services, scenarios, sampling, targets } = question;
  const [barred, forced] = [0, 1].map(
    (state) => services.filter(({ fixing }) => fixing === state).length,
  );
  return [
    sampling !== null && `${format.count(scenarios.length, 'drawn scenario')} of travel times`,
    AIMS[targets],
    question.goesByLatest && 'a shipment is as late as its last part',
    question.recovers && 'delays can be made up',
    question.holdsUntilDue && 'early goods wait until due',
    forced > 0 && `${format.count(forced, 'service')} that must run`,
    barred > 0 && `${format.count(barred, 'service')} that must not run`,
  ].filter((phrase) => phrase !== false);
}
