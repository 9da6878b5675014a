import type { NumberFormat } from '../../solver/core/format.ts';
import type { Result } from '../../solver/core/result.ts';
import type { Figure } from '../figure.ts';
import type { Share } from '../shared/bars.ts';
import { averageMoney } from '../shared/money.ts';

/** What will it cost, and what is the risk? */
export function capacityFigures(
  result: Result,
  riskWeight: number,
  format: NumberFormat,
): Figure[] {
  const { expectedCost, tailCost, tailShare, spotChance, serviceLevel, scenariosShort, profit } =
    result.figures;
  const money = averageMoney(format, result.units.money);
  const objective = result.objective ?? expectedCost;
  const scenarios = format.count(result.tables.scenarios.length, 'scenario');
  return [
    {
      label: 'Expected cost',
      value: money(expectedCost),
      detail: profit > 0 ? `after ${money(profit)} of profit` : 'booked and spot bins',
    },
    {
      label: 'Cost in bad periods',
      value: money(tailCost),
      detail: `dearest ${format.percent(tailShare)}, on average`,
    },
    money(objective) !== money(expectedCost) && {
      label: 'Risk-weighted cost',
      value: money(objective),
      detail: `${format.percent(riskWeight)} on bad periods`,
    },
    { label: 'Needs spot bins', value: format.percent(spotChance), detail: 'of the time' },
    {
      label: 'Carried in full',
      value: format.percent(serviceLevel),
      detail:
        scenariosShort > 0
          ? `${format.number(scenariosShort)} of ${scenarios} short`
          : `over ${scenarios}`,
      alarming: scenariosShort > 0,
    },
  ].filter((figure) => figure !== false);
}

export function bookingShares({ figures }: Result): Share[] {
  return [
    { label: 'Booked', amount: figures.bookedCost, colour: 'accent' },
    { label: 'Spot', amount: figures.spotCost, colour: 'spot' },
  ];
}
