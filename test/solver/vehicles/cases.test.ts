import { expect, it } from 'vitest';
import { Random } from '../../../solver/core/random.ts';
import { prepareValid } from '../../../solver/core/referee.ts';
import { generateVehicles } from '../../../solver/vehicles/generator.ts';
import { vehicles } from '../../../solver/vehicles/model.ts';
import { SHUTTLE, solveVehicles } from '../../support/vehicles.ts';

const [FISH] = SHUTTLE.tables.commodities;
const [THERE, BACK] = SHUTTLE.tables.moves;
const MUST_CARRY = { outsourcing_cost: null };

function changed(tables, settings = {}) {
  return {
    ...SHUTTLE,
    tables: { ...SHUTTLE.tables, ...tables },
    settings: { ...SHUTTLE.settings, ...settings },
  };
}

it('runs two vehicles together, brings them back, and says what that saves', async () => {
  const result = await solveVehicles(SHUTTLE);
  expect(result).toMatchObject({ status: 'optimal', objective: 120 });
  expect(result.figures).toMatchObject({ vehicles: 2, rotations: 2, emptyCost: 60, vss: 40 });
  expect(result.decision).toBe(
    'Run 2 vehicles on 4 moves every 2 periods, for 120. Nothing is outsourced.',
  );
});

it('needs two vehicles for a rotation that lasts two cycles, and charges for both', async () => {
  const moves = [
    { ...THERE, max: 1 },
    { ...BACK, duration: 3 },
  ];
  const { objective, figures } = await solveVehicles(changed({ moves }, { vehicle_cost: 5 }));
  expect(figures).toMatchObject({ vehicles: 2, rotations: 1, outsourcingCost: 100 });
  expect(objective).toBe(170);
});

it('carries freight over the end of the cycle, and counts from 0 if the tables do', async () => {
  const commodities = [{ ...FISH, release: 1, deadline: 0 }];
  const { tables } = await solveVehicles(changed({ commodities }));
  expect(tables.moves[0]).toMatchObject({ from: 'Port', departs: 1, arrives: 0, load_high: 20 });
});

it('lets a row for one period replace the row for all', async () => {
  const moves = [THERE, BACK, { ...THERE, departs: 1, max: 0 }];
  expect((await solveVehicles(changed({ moves }))).decision).toBe(
    'Run no vehicles. Outsourcing everything costs 200 on average.',
  );
});

it('warns of a commodity that cannot arrive in time, and refuses it if it must be carried', async () => {
  const moves = [{ ...THERE, duration: 2 }, BACK];
  const fault =
    'commodities, row 1, column deadline: "Fish" cannot arrive in time: it has 1 period, and the quickest way from "Port" to "Town" takes 2.';
  const { warnings } = await solveVehicles(changed({ moves }));
  expect(warnings).toEqual([`${fault} All of it is outsourced.`]);
  await expect(solveVehicles(changed({ moves }, MUST_CARRY))).rejects.toThrow(fault);
});

it('proves that there is no plan where vehicles cannot return', async () => {
  const result = await solveVehicles(changed({ moves: [THERE] }, MUST_CARRY));
  expect(result.status).toBe('infeasible');
  expect(result.warnings[0]).toContain('No balanced timetable');
});

it('says how often a plan for the average could not carry the freight', async () => {
  const { figures } = await solveVehicles(changed({}, MUST_CARRY));
  expect(figures.averagePlanShort).toBe(0.5);
});

it.each([
  [
    { commodities: [{ ...FISH, origin: 'Prot' }] },
    'row 1, column origin: No move starts or ends at "Prot"',
  ],
  [{ commodities: [{ ...FISH, release: 3 }] }, 'column release: Period 3 is not in the cycle'],
  [{ commodities: [{ ...FISH, deadline: 4 }] }, 'column deadline: Period 4 is more than a cycle'],
  [{ moves: [THERE, BACK, THERE] }, 'moves, row 3, column to: An earlier row'],
  [{ demand: [{ commodity: 'Fosh', quantity: 1 }] }, 'demand, row 1, column commodity: "Fosh"'],
])('names the place of bad input: %#', (tables, message) => {
  expect(() => prepareValid(vehicles, changed(tables))).toThrow(message);
});

it('has a checker that finds each kind of broken plan', async () => {
  const { problem } = prepareValid(vehicles, SHUTTLE);
  const { tables } = await solveVehicles(SHUTTLE);
  const faultsWith = (table, change) =>
    vehicles.check(problem, { ...tables, [table]: change(tables[table]) }).violations.join();
  const each = (cells) => (rows) => rows.map((row) => ({ ...row, ...cells }));
  expect(faultsWith('moves', (rows) => rows.slice(0, 1))).toContain('do not balance');
  expect(faultsWith('moves', each({ vehicles: 1 }))).toContain('no room');
  expect(faultsWith('moves', each({ vehicles: 3 }))).toContain('cannot have 3');
  expect(faultsWith('flows', each({ departs: 2 }))).toContain('after its deadline');
  expect(faultsWith('flows', each({ quantity: 5 }))).toContain('does not arrive in full');
  expect(faultsWith('flows', each({ quantity: 25 }))).toContain('before it is there');
  expect(faultsWith('rotations', (rows) => rows.slice(1))).toContain('breaks');
});

it("generates the paper's 180 arcs", () => {
  const input = generateVehicles(new Random(1), { correlation: 'M', scenarios: 20, costs: 3 });
  const { brief } = prepareValid(vehicles, input).problem;
  expect(
    [brief.fixedCosts, brief.commodities, brief.scenarios].map(({ length }) => length),
  ).toEqual([180, 12, 20]);
  expect(new Set(brief.fixedCosts)).toEqual(new Set([50, 100, 250, 550]));
});
