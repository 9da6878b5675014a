/** Scenarios that no booking can carry, with what would mend them. */
import { sumOf } from '../core/arithmetic.ts';
import { withoutNoise } from '../core/format.ts';
import { InputError } from '../core/problems.ts';
import { Reasons } from '../packing/tabulate/reasons.ts';
import { PROBABILITY_MARGIN } from './objective.ts';
import { offersAt } from './problem.ts';
import type { Problem, Scenario } from './problem.ts';
import type { Sheet, Study } from './study.ts';

const MOST_NAMED = 10;

/** What can be seen without a search: a piece that fits nothing, or too little room in all. */
export function refuseHopelessScenarios(study: Study): void {
  const obstacles = study.scenarios.flatMap((scenario, at) => {
    const obstacle = misfit(study, study.sheets[at]) ?? shortage(study, scenario);
    return obstacle ? [{ scenario, obstacle }] : [];
  });
  const lost = sumOf(obstacles, ({ scenario }) => scenario.probability);
  if (lost > 1 - study.attitude.serviceLevel + PROBABILITY_MARGIN) throw cannotCarry(obstacles);
}

/** For scenarios that the search has proved cannot be packed. */
export function cannotPack(scenarios: readonly Scenario[]): InputError {
  const obstacle =
    'Its items cannot be packed within the rules, even in every bin that can be had. ' +
    'Allow more bins, add a spot offer, or relax a rule such as max_bins or min_fill.';
  return cannotCarry(scenarios.map((scenario) => ({ scenario, obstacle })));
}

function cannotCarry(obstacles: readonly { scenario: Scenario; obstacle: string }[]): InputError {
  const named = obstacles.slice(0, MOST_NAMED).map(({ scenario, obstacle }) => ({
    cause: `Scenario "${scenario.name}" cannot be carried. ${obstacle}`,
  }));
  const more =
    obstacles.length > MOST_NAMED
      ? `The same goes for ${obstacles.length - MOST_NAMED} more. `
      : '';
  const rest = 1 - sumOf(obstacles, ({ scenario }) => scenario.probability);
  const level = Math.floor(1000 * (rest + PROBABILITY_MARGIN)) / 10;
  const wayOut =
    level > 0
      ? `Or set service_level to ${level}% or less, to plan without ${obstacles.length > 1 ? 'them' : 'it'}.`
      : '';
  const last = (more + wayOut).trim();
  return new InputError(last ? [...named, { cause: last }] : named);
}

function misfit({ isTyped }: Study, { instance }: Sheet): string | undefined {
  const parcel = instance.excluded.find(({ profit }) => profit === null);
  if (!parcel) return undefined;
  const { id } = instance.order.items[parcel.items[0]];
  if (isTyped)
    return `Item "${id}" fits no bin of this booking or of the spot market. Book one that takes it.`;
  const reason = new Reasons(instance, []).excluded(parcel);
  return `Item "${id}": ${reason} Correct the item, or add a bin type for it.`;
}

function shortage(study: Study, scenario: Scenario): string | undefined {
  const axis = scenario.volumes.findIndex((volume, at) => volume > roomFor(study, scenario, at));
  if (axis < 0) return undefined;
  const missing = scenario.volumes[axis] - roomFor(study, scenario, axis);
  const roomiest = study.types.reduce((a, b) => (b.limits[axis] > a.limits[axis] ? b : a));
  const bins = Math.max(1, Math.ceil(missing / roomiest.limits[axis]));
  const supply = study.isTyped ? 'this booking' : 'the largest booking allowed';
  const mend = study.isTyped ? 'Book more' : 'Raise a max in the bins table';
  return (
    `It needs ${amountOf(study, axis, missing)} than ${supply} and its spot offers hold. ` +
    `${mend}, or add a spot offer: at least ${bins} more of "${roomiest.name}", or the like.`
  );
}

function roomFor({ types }: Problem, scenario: Scenario, axis: number): number {
  const offers = offersAt(
    scenario,
    types.map(({ max }) => max),
  );
  return sumOf(
    offers,
    ({ type, available }) =>
      available && types[type].limits[axis] && available * types[type].limits[axis],
  );
}

/** The axes are the resources, and then the count of pieces. */
function amountOf({ catalog: { resources } }: Study, axis: number, units: number): string {
  if (axis >= resources.length) return 'more places for pieces';
  const { scale, unit, name } = resources[axis];
  const amount = withoutNoise(units / 10 ** scale.places).toLocaleString('en');
  return `${amount}${unit ? ` ${unit}` : ''} more${resources.length > 1 ? ` ${name}` : ''}`;
}
