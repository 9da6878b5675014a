import { Budget } from '../../solver/core/budget.ts';
import { Random } from '../../solver/core/random.ts';
import { runtime } from './highs.ts';

/**
 * A small program with unequal probabilities, in which every kind of number is random. Unless it is
 * `tight`, each row has a dear slack, so any first stage has a way on.
 */
export function randomProgram(
  seed,
  { stages = 2, integers = 'none', tight = false, covering = false },
) {
  const random = new Random(seed);
  const tables = { variables: [], constraints: [], coefficients: [], outcomes: [], changes: [] };
  const wholeAt = {
    none: () => false,
    first: (stage) => stage === 1,
    all: () => true,
    some: () => random.chance(0.6),
  };
  for (let stage = 1; stage <= stages; stage++) {
    const costIn = (low, high) =>
      covering && stage > 1 ? 0 : random.integer(covering ? 1 : low, high);
    for (let at = random.integer(2, 3); at > 0; at--) {
      const integer = wholeAt[integers](stage) ? 'yes' : 'no';
      tables.variables.push({
        variable: `x${stage}.${at}`,
        stage,
        cost: costIn(-3, 9),
        upper: random.integer(1, 4),
        integer,
      });
    }
    const usable = tables.variables.filter(({ variable }) => variable.startsWith('x'));
    const block = `chance ${stage}`;
    const weights = Array.from(
      { length: stage > 1 ? random.integer(2, stages > 2 ? 3 : 5) : 0 },
      () => random.integer(1, 5),
    );
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const vary = (change, draw) =>
      tables.changes.push(
        ...weights.map((_, at) => ({ block, outcome: `${at}`, ...change, value: draw() })),
      );
    tables.outcomes.push(
      ...weights.map((weight, at) => ({
        block,
        outcome: `${at}`,
        stage,
        probability: weight / total,
      })),
    );
    vary({ variable: `x${stage}.1`, part: 'cost' }, () => costIn(-3, 9));
    for (let at = stage > 1 ? 2 : 1; at > 0; at--) {
      const constraint = `row ${stage}.${at}`;
      tables.constraints.push({ constraint, stage, lower: random.integer(0, 3) });
      for (const { variable } of usable)
        tables.coefficients.push({ constraint, variable, value: random.integer(-1, 3) });
      vary({ constraint, part: 'lower' }, () => random.integer(0, 9));
      vary({ constraint, variable: 'x1.1', part: 'coefficient' }, () => random.integer(0, 3));
      if (tight) continue;
      tables.variables.push({
        variable: `short ${constraint}`,
        stage,
        cost: random.integer(6, 20),
      });
      tables.coefficients.push({ constraint, variable: `short ${constraint}`, value: 1 });
    }
  }
  return { tables, settings: {}, units: {} };
}

/**
 * The optimum of a `randomProgram`, from an extensive form that is written here and shares nothing
 * with the model's. A service level is met by trying every set of scenarios. Infinite if there is no plan.
 */
export async function optimumOf({ tables, settings }) {
  const { service_level: level = 1 } = settings;
  const highs = await runtime.ready();
  if (level === 1) return solveTree(highs, tables, settings, tables.outcomes);
  let best = Infinity;
  for (let mask = 1; mask < 2 ** tables.outcomes.length; mask++) {
    const kept = tables.outcomes.filter((_, at) => mask & (1 << at));
    const mass = kept.reduce((sum, { probability }) => sum + probability, 0);
    if (mass >= level - 1e-9) best = Math.min(best, solveTree(highs, tables, settings, kept));
  }
  return best;
}

function solveTree(
  highs,
  tables,
  { risk_weight: weight = 0, risk_level: level = 0.9, constant = 0 },
  outcomes,
) {
  const variables = [{ cost: weight, lower: weight ? -Infinity : 0, upper: Infinity }];
  const constraints = [];
  function addNode(stage, chance, changes, above) {
    const changed = (wanted, usual) =>
      changes.find((change) =>
        Object.entries(wanted).every(([key, value]) => change[key] === value),
      )?.value ?? usual;
    const path = [...above];
    for (const { variable, cost, upper = Infinity, integer } of tables.variables.filter(
      (row) => row.stage === stage,
    )) {
      const own = changed({ variable, part: 'cost' }, cost);
      path.push({ variable, cost: own, column: variables.length });
      variables.push({
        cost: (1 - weight) * chance * own,
        lower: 0,
        upper,
        integer: integer === 'yes',
      });
    }
    for (const { constraint, lower } of tables.constraints.filter((row) => row.stage === stage)) {
      const terms = tables.coefficients.filter((row) => row.constraint === constraint);
      const indices = terms.map(
        ({ variable }) => path.find((one) => one.variable === variable).column,
      );
      const values = terms.map(({ variable, value }) => changed({ constraint, variable }, value));
      constraints.push({
        lower: changed({ constraint, part: 'lower' }, lower),
        upper: Infinity,
        entries: { indices, values },
      });
    }
    const next = outcomes.filter((row) => row.stage === stage + 1);
    for (const { block, outcome, probability } of next) {
      const own = tables.changes.filter((row) => row.block === block && row.outcome === outcome);
      addNode(stage + 1, chance * probability, own, path);
    }
    if (next.length > 0 || weight === 0) return;
    const excess =
      variables.push({ cost: (weight * chance) / (1 - level), lower: 0, upper: Infinity }) - 1;
    const entries = {
      indices: [0, excess, ...path.map(({ column }) => column)],
      values: [1, 1, ...path.map(({ cost }) => -cost)],
    };
    constraints.push({ lower: 0, upper: Infinity, entries });
  }
  addNode(1, 1, [], []);
  return highs.withProgram((program) => {
    program.addVariables(variables);
    program.addConstraints(constraints);
    return constant + (program.solveMip(new Budget({ seconds: 60 })).best?.objective ?? Infinity);
  });
}
