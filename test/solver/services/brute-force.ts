/** Every timetable, with a program over listed paths for each. It reads the raw tables, and has no space–time network. */
import { sumOf } from '../../../solver/core/arithmetic.ts';
import { Budget } from '../../../solver/core/budget.ts';
import { allCounts } from '../../support/properties.ts';

const isOn = (row) => (other) => other.from === row.from && other.to === row.to;
const fine = (late, veryLate, delay) =>
  late * Math.max(0, delay) + veryLate * Math.max(0, delay - 0.25);

function legsOf({ tables, settings }) {
  const scenarios = [...Map.groupBy(tables.travel_times, (row) => row.scenario).values()];
  return tables.services.flatMap((service, index) => {
    let leaves = service.departure;
    let actual = scenarios.map(() => leaves);
    return tables.legs
      .filter((leg) => leg.service === service.service)
      .map((leg) => {
        const { usual_time: usual, unit_cost: cost } = tables.links.find(isOn(leg));
        const planned = leaves + usual;
        const ends = scenarios.map((rows, at) => {
          const { time } = rows.find(isOn(leg));
          return settings.recovery === 'yes'
            ? Math.max(planned, actual[at] + time)
            : actual[at] + Math.max(usual, time);
        });
        const own = {
          ...leg,
          index,
          leaves,
          usual,
          cost,
          capacity: service.capacity,
          delays: ends.map((end) => end - planned),
        };
        leaves = planned + settings.stop_time;
        actual = ends.map((end) => end + settings.stop_time);
        return own;
      });
  });
}

function pathsOf(shipment, legs, { tables, settings }) {
  const holding = (place) => tables.terminals.find((row) => row.terminal === place).holding_cost;
  function onwards(place, time, taken, cost) {
    if (time > shipment.due) return [];
    if (place === shipment.destination) {
      const wait = settings.hold_until_due === 'yes' ? (shipment.due - time) * holding(place) : 0;
      const fines = taken
        .at(-1)
        .delays.map((delay) =>
          fine(
            settings.delivery_late_penalty,
            settings.delivery_very_late_penalty,
            time + delay - shipment.due,
          ),
        );
      return [{ taken, cost: cost + wait, fines }];
    }
    const leaving = legs.filter(
      (leg) => leg.from === place && (time - leg.leaves) % settings.periods === 0,
    );
    return [
      ...onwards(place, time + 1, taken, cost + holding(place)),
      ...leaving.flatMap((leg) =>
        onwards(leg.to, time + leg.usual, [...taken, leg], cost + leg.cost),
      ),
    ];
  }
  return onwards(shipment.origin, shipment.available, [], 0);
}

function routingCost(highs, shipments, legs, paths, surchargeOf) {
  const variables = shipments.flatMap((shipment, row) => {
    const own = paths[row].map((path) => ({
      cost: path.cost + surchargeOf(path) / shipment.volume,
      indices: [row, ...path.taken.map((leg) => shipments.length + legs.indexOf(leg))],
    }));
    return shipment.outsourcing_cost === null
      ? own
      : [...own, { cost: shipment.outsourcing_cost, indices: [row] }];
  });
  if (variables.length === 0) return Infinity;
  return highs.withProgram((program) => {
    program.addConstraints([
      ...shipments.map(({ volume }) => ({ lower: volume, upper: volume })),
      ...legs.map(({ capacity }) => ({ lower: 0, upper: capacity })),
    ]);
    program.addVariables(
      variables.map(({ cost, indices }) => ({
        cost,
        lower: 0,
        upper: Infinity,
        entries: { indices, values: indices.map(() => 1) },
      })),
    );
    const { status, objective } = program.solveLp(new Budget({ seconds: 60 }));
    return status === 'optimal' ? objective : Infinity;
  });
}

/** By the latest part, every set of last legs that a shipment could keep to is tried. */
function carryingCost(highs, input, legs, chances) {
  const { shipments } = input.tables;
  const paths = shipments.map((shipment) => pathsOf(shipment, legs, input));
  const mean = (values) => sumOf(chances, (chance, at) => chance * values[at]);
  if (input.settings.split_lateness === 'share')
    return routingCost(highs, shipments, legs, paths, ({ fines }) => mean(fines));
  const risky = paths.map((own) => [
    ...new Set(own.filter(({ fines }) => mean(fines) > 0).map(({ taken }) => taken.at(-1))),
  ]);
  const costs = allCounts(risky.map((own) => 2 ** own.length - 1)).map((masks) => {
    const kept = paths.map((own, row) =>
      own.filter(
        ({ taken }) =>
          !risky[row].some((leg, at) => leg === taken.at(-1) && (masks[row] >> at) & 1),
      ),
    );
    const worst = (own) =>
      chances.map((_, at) => Math.max(0, ...own.map(({ fines }) => fines[at])));
    return (
      routingCost(highs, shipments, legs, kept, () => 0) + sumOf(kept, (own) => mean(worst(own)))
    );
  });
  return Math.min(...costs);
}

export function optimumOf(highs, original) {
  const settings = { ...original.settings };
  if (['services', 'none'].includes(settings.targets))
    settings.delivery_late_penalty = settings.delivery_very_late_penalty = 0;
  if (['deliveries', 'none'].includes(settings.targets))
    settings.service_late_penalty = settings.service_very_late_penalty = 0;
  const input = { ...original, settings };
  const { services, travel_times: times } = input.tables;
  const chances = [...new Map(times.map((row) => [row.scenario, row.probability])).values()];
  const legs = legsOf(input);
  const costs = allCounts(services.map(() => 1))
    .filter((design) => services.every(({ run }, at) => run !== ['yes', 'no'][design[at]]))
    .map((design) => {
      const running = legs.filter(({ index }) => design[index] === 1);
      const fines = sumOf(running, ({ delays }) =>
        sumOf(
          chances,
          (chance, at) =>
            chance *
            fine(settings.service_late_penalty, settings.service_very_late_penalty, delays[at]),
        ),
      );
      const fixed = sumOf(services, (service, at) => service.fixed_cost * design[at]);
      return fixed + fines + carryingCost(highs, input, running, chances);
    });
  return Math.min(...costs);
}
