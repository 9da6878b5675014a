import type { Row, Tables } from '../../../solver/core/table.ts';
import type { Tokens } from './tokens.ts';

/** OR-Library's set covering: the costs of the columns, and then the columns of each row. */
export function readOrlibScp(tokens: Tokens): Tables {
  const rows = tokens.count('the number of rows');
  const columns = tokens.count('the number of columns');
  const options = Array.from({ length: columns }, (_, at) => ({
    option: String(at + 1),
    cost: tokens.number(`the cost of column ${at + 1}`),
  }));
  const requirements = Array.from({ length: rows }, (_, at) => ({ requirement: String(at + 1) }));
  const coverage: Row[] = [];
  for (const { requirement } of requirements) {
    const what = `a column of row ${requirement}, from 1 to ${columns}`;
    for (let left = tokens.count(`the number of columns of row ${requirement}`); left > 0; left--) {
      coverage.push({ option: options[tokens.position(what, columns) - 1].option, requirement });
    }
  }
  return { options, coverage, requirements };
}
