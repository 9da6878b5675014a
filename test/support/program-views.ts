/** A stall that buys stock now and sells it to `markets` independent markets, each of six sizes. */
export function stall(markets, settings = {}) {
  const names = Array.from({ length: markets }, (_, at) => `Market ${at + 1}`);
  const sizes = [1, 2, 3, 4, 5, 6];
  const outcomesOf = (make) =>
    names.flatMap((block, at) =>
      sizes.map((size) => ({ block, outcome: `Size ${size}`, ...make(block, size * (10 + at)) })),
    );
  const tables = {
    variables: [
      { variable: 'Stock', stage: 1, cost: 1 },
      ...names.map((variable, at) => ({ variable, stage: 2, cost: -2 - at / 10 })),
    ],
    constraints: [{ constraint: 'Sales', stage: 2, upper: 0 }],
    coefficients: [
      { constraint: 'Sales', variable: 'Stock', value: -1 },
      ...names.map((variable) => ({ constraint: 'Sales', variable, value: 1 })),
    ],
    outcomes: outcomesOf(() => ({ stage: 2, probability: 1 / sizes.length })),
    changes: outcomesOf((variable, value) => ({ variable, part: 'upper', value })),
  };
  return { model: 'program', tables, settings, units: {} };
}
