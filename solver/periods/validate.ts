import type { CheckedRows, Settings } from '../core/model.ts';
import type { InputProblem } from '../core/problems.ts';
import { namesIn, problemsIn } from '../core/row-checks.ts';
import { textAt } from '../core/table.ts';
import type { Row } from '../core/table.ts';
import { parseBranching } from './input/branching.ts';
import { priceKey } from './input/market.ts';
import { pathProblems } from './input/paths.ts';
import { treeProblems } from './input/tree-sheet.ts';

export function validatePeriods(
  tables: CheckedRows,
  _resources?: unknown,
  settings: Settings = {},
): InputProblem[] {
  return [...demandProblems(tables), ...priceProblems(tables), ...branchingProblems(settings)];
}

function demandProblems({ paths, tree }: CheckedRows): InputProblem[] {
  if (paths.length === 0 && tree.length === 0) {
    const cause =
      'There is no demand. Add paths, with the columns "path", "period" and "demand", or a tree, with "node", "parent" and "demand".';
    return [{ cause }];
  }
  if (paths.length > 0 && tree.length > 0) {
    return [
      { table: 'tree', cause: 'There are both a tree and demand paths. Keep one of the two.' },
    ];
  }
  const rows = [...paths, ...tree];
  // A row that is missing for a fault of its own would make others look wrong.
  if (!rows.every((row): row is Row => row !== null)) return [];
  return tree.length > 0 ? treeProblems(rows) : pathProblems(rows);
}

function priceProblems({ prices, paths, tree }: CheckedRows): InputProblem[] {
  const known = tree.length > 0 ? new Set<string>() : namesIn(paths, 'path');
  const seen = new Set<string>();
  return problemsIn('prices', prices, (cells) => {
    const [path, period] = [textAt(cells, 'path'), textAt(cells, 'period')];
    if (path !== '' && known?.has(path) === false)
      return ['path', `There is no demand path "${path}".`];
    if (seen.has(priceKey(path, period)))
      return ['period', `Period "${period}" has a price already.`];
    seen.add(priceKey(path, period));
    return undefined;
  });
}

function branchingProblems(settings: Settings): InputProblem[] {
  const text = textAt(settings, 'branching');
  if (text === '' || parseBranching(text)) return [];
  const cause = `"${text}" is no branching. Write whole numbers from 1 up, as 3 x 2 x 1, or "exact".`;
  return [{ setting: 'branching', cause }];
}
