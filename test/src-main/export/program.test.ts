import { describe, expect, it } from 'vitest';
import { fanOf } from '../../../charts/program/fan.ts';
import { droppedOf, scenariosOf } from '../../../charts/program/scenarios.ts';
import { stageCosts } from '../../../charts/program/stages.ts';
import { assignmentsAt, isLeaf, nodesOf } from '../../../charts/program/tree.ts';
import { NumberFormat } from '../../../solver/core/format.ts';
import { program } from '../../../solver/program/model.ts';
import { exportPlan } from '../../../src-main/export/export.ts';
import { planReport } from '../../../src-main/export/report/plan-report.ts';
import { summarise } from '../../../src-main/hosts/cli/summary.ts';
import { recheck } from '../../../src-main/study-file/recheck.ts';
import { judgeCosts } from '../../../src-renderer/views/history/wording.ts';
import { readBack } from '../../support/files.ts';
import { stall } from '../../support/program-views.ts';
import { exampleInput, planOf } from './plans.ts';

const format = new NumberFormat('en-GB');
const depots = await planOf(program, exampleInput(program, 0), 1e6);
const salt = await planOf(program, exampleInput(program, 1), 1e6);
const sampled = await planOf(program, stall(3, { max_scenarios: 10, sample_size: 20 }), 1e6);

const picturesOf = (plan) => planReport(plan).blocks.flatMap(({ pictures = [] }) => pictures);
const textsOf = (plan, title) =>
  picturesOf(plan)
    .find((picture) => picture.title === title)
    ?.labels.map(({ text }) => text);
const withTables = (plan, tables) => ({
  ...plan,
  result: { ...plan.result, tables: { ...plan.result.tables, ...tables } },
});

describe('the tree', () => {
  it.each([depots, salt])('adds up to the cost of an example, both ways', ({ result }) => {
    const nodes = nodesOf(result.tables);
    const byStage = stageCosts(nodes).map(({ expected }) => expected);
    expect(result.status).toBe('optimal');
    expect(byStage).toHaveLength(result.figures.stages);
    expect(byStage.reduce((a, b) => a + b)).toBeCloseTo(result.objective, 4);
    expect(nodes[0].outlook).toBeCloseTo(result.objective, 4);
    expect(nodes[0].scenarios).toBe(result.figures.scenarios);
  });

  it('reads packed values as it reads listed ones', () => {
    const { tables } = salt.result;
    const { variables } = salt.input.tables;
    const node = nodesOf(tables).at(-1);
    const listed = assignmentsAt(node, tables, variables);
    const numberOf = (name) => 1 + variables.findIndex(({ variable }) => variable === name);
    const values = listed.map(({ variable, value }) => `${numberOf(variable)}:${value}`).join(' ');
    const nodes = tables.nodes.with(-1, { ...tables.nodes.at(-1), values });
    expect(listed.length).toBeGreaterThan(0);
    expect(assignmentsAt(node, { ...tables, nodes, recourse: [] }, variables)).toEqual(listed);
  });

  it('draws a hundred of 50,000 scenarios, with the cheapest and the dearest', () => {
    const root = { node: 1, parent: null, stage: 1, probability: 1, cost: 0, total: 0 };
    const leaves = Array.from({ length: 50_000 }, (_, at) => {
      const leaf = { node: at + 2, parent: 1, stage: 2, probability: 2e-5, cost: -at, total: -at };
      return { ...leaf, dropped: at === 7 ? 'yes' : null };
    });
    const nodes = nodesOf({ nodes: [root, ...leaves] });
    const drawn = fanOf(nodes).filter(isLeaf);
    expect([drawn.length, drawn[0].number, drawn.at(-1).number]).toEqual([100, 50_001, 2]);
    expect(droppedOf(scenariosOf(nodes, format)).map(({ name }) => name)).toEqual(['Node 9']);
  });
});

it('writes numbers of any size', () => {
  const written = [0, -0, 1 / 3, -1234.56789, 123456789.4, 2.5e-12, -3e21].map((value) =>
    format.rounded(value),
  );
  expect(written).toEqual(['0', '0', '0.333333', '-1,234.57', '123,456,789', '2.5E-12', '-3E21']);
  expect(format.number(-1e30)).toBe('-1E30');
  expect(format.percent(2e-5)).toBe('0.002%');
});

describe("hedging's charts", () => {
  const opinion = (decision, state, agreement, high) => {
    const since = state === 'contested' ? null : 2;
    return { decision, state, agreement, low: 0, mean: high / 2, high, since };
  };

  it('are left out where there is no data', () => {
    const titles = picturesOf(withTables(salt, { consensus: [], iterations: [] })).map(
      ({ title }) => title,
    );
    expect(titles).toEqual([
      'What to decide now',
      'Cost by stage',
      'What it may cost',
      'How the costs branch',
    ]);
  });

  it('list the most contested of thousands first, and count them all', () => {
    const consensus = [
      ...Array.from({ length: 3000 }, (_, at) => opinion(`x${at}`, 'settled', 1, 0)),
      opinion('forced', 'fixed', 1, 0),
      opinion('huge', 'contested', 0.9, 4e18),
      opinion('{tiny|x}', 'contested', 0.4, 2e-9),
    ];
    const texts = textsOf(withTables(depots, { consensus }), 'Settled and contested');
    const names = texts.filter((text) => consensus.some(({ decision }) => decision === text));
    expect(names.slice(0, 4)).toEqual(['{tiny|x}', 'huge', 'forced', 'x0']);
    expect(texts).toEqual(
      expect.arrayContaining(['0 to 2E-9', '0 to 4E18', 'Contested: 2', 'Settled: 3,000']),
    );
  });
});

describe('an estimate', () => {
  const { result, input, settings } = sampled;
  const { low, high } = result.estimate;
  const interval = `95% confidence interval is ${format.money(low)} to ${format.money(high)}`;

  it('has an interval around its cost, and no bound', () => {
    expect(low).toBeLessThan(result.objective);
    expect((low + high) / 2).toBeCloseTo(result.objective, 6);
    expect(result).toMatchObject({ status: 'feasible', bound: null, gap: null });
    expect(salt.result).not.toHaveProperty('estimate');
  });

  it('is called one in the summary, the report and the workbook', async () => {
    const texts = [
      summarise(program, result, { sources: {} }, format),
      JSON.stringify(planReport(sampled).blocks),
      JSON.stringify(readBack(await exportPlan(sampled, 'xlsx')).summary),
    ];
    for (const text of texts) {
      expect(text).toContain(interval);
      expect(text).toContain('Estimated total cost');
      expect(text).not.toContain('Complete plan');
    }
  });

  it('stays one in a study file that claims a proof', () => {
    const filed = { ...result, estimate: undefined, status: 'optimal', bound: result.objective };
    expect(recheck(program, { ...input, settings }, filed, result.tables, format)).toMatchObject({
      status: 'feasible',
      bound: null,
      estimate: { low, high },
    });
  });

  it('is not called cheaper or dearer within its interval', () => {
    const against = (objective) => {
      const other = { ...result, objective, estimate: undefined };
      return judgeCosts(
        { before: { plan: { result } }, after: { plan: { result: other } } },
        format,
      );
    };
    expect(against(high).caveat).toContain('may be chance');
    expect(against(high + 1).caveat).toContain('beyond the 95%');
  });
});
