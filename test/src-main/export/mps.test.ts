import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { packing } from '../../../solver/packing/model.ts';
import { program } from '../../../solver/program/model.ts';
import { exportMps } from '../../../src-main/export/mps.ts';
import { planOutputs } from '../../../src-main/hosts/cli/outputs.ts';
import { withSettings, withTables } from '../../support/inputs.ts';
import { seeded } from '../../support/properties.ts';
import { DEPOT, readTexts } from '../../support/smps.ts';
import { planOf } from './plans.ts';

const { input: depot } = readTexts(DEPOT);
const readBack = (input) => readTexts({ 'form.mps': exportMps(program, input).bytes }).input;
const optimumOf = async (input) => (await planOf(program, input, 1000)).result.objective;

describe('the extensive form as MPS', () => {
  it.each([
    [{}, 50],
    [{ constant: -7.5 }, 42.5],
    // Stocking 30 costs 60 whatever happens, against a mean of 50 and a CVaR of 90 for 20.
    [{ risk_weight: 0.5 }, 60],
    // Without the demand of 30, stocking 10 costs 20 + 0.5 × 50, and stocking 20 costs 40.
    [{ service_level: 0.8 }, 40],
  ])('has the optimum of the program with %j', async (settings, optimum) => {
    expect(await optimumOf(readBack(withSettings(depot, settings)))).toBeCloseTo(optimum, 6);
  });

  it('keeps every limit and integer, under names that are legal and unique', async () => {
    const name = fc.oneof(
      fc.constantFrom('COST', 'rhs', 'a b', 'a_b', 'A_B', 'a_b~2', '箱', '*', 'x'.repeat(99)),
      fc.string({ unit: 'grapheme', minLength: 1 }),
    );
    const limits = fc
      .tuple(fc.constantFrom(-1e30, -4, 0, 2.5), fc.constantFrom(-4, -1, 0, 7, null))
      .filter(([lower, upper]) => upper === null || lower <= upper);
    const line = fc.tuple(name, limits, fc.constantFrom('yes', 'no'));
    const lines = fc.uniqueArray(line, { minLength: 1, selector: ([text]) => text });
    const property = fc.property(lines, (drawn) => {
      const variables = drawn.map(([variable, [lower, upper], integer]) => ({
        variable,
        stage: 1,
        cost: 0,
        lower,
        upper,
        integer,
      }));
      const constraints = drawn.map(([constraint, [lower, upper]]) => ({
        constraint,
        stage: 1,
        lower: lower === -1e30 ? null : lower,
        upper,
      }));
      const { tables } = readBack({ tables: { variables, constraints }, settings: {}, units: {} });
      const legal = expect.stringMatching(/^[\w.]{1,60}(~\d+)?$/);
      const limited = constraints.filter(({ lower, upper }) => lower !== null || upper !== null);
      expect(tables.variables).toEqual(variables.map((row) => ({ ...row, variable: legal })));
      expect(tables.constraints).toEqual(limited.map((row) => ({ ...row, constraint: legal })));
    });
    await fc.assert(property, seeded(200));
  });

  it('keeps a scenario impossible whose limits cross', () => {
    const constraints = depot.tables.constraints.map((row) => ({ ...row, upper: 25 }));
    const { tables } = readBack(withTables(depot, { constraints }));
    expect(tables.constraints.slice(-2)).toMatchObject([
      { constraint: 'DEMAND@3', lower: 30 },
      { upper: 25 },
    ]);
  });

  it('says when it is a sample', () => {
    const { bytes, warning } = exportMps(
      program,
      withSettings(depot, { max_scenarios: 2, sample_size: 4 }),
    );
    expect(warning).toMatch(/a sample of 20 scenarios/);
    expect(String(bytes)).toContain(`* ${warning}`);
    expect(exportMps(program, depot).warning).toBeUndefined();
  });

  it('is offered only for a model that has one', () => {
    expect(planOutputs(['x.MPS'], [], program)).toEqual([{ path: 'x.MPS', format: 'mps' }]);
    expect(() => planOutputs(['x.mps'], [], packing)).toThrow('the name must end in');
  });
});
