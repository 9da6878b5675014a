import type { ModelDeclaration } from '../solver/core/model.ts';

/** Whether a model's plans say what goes in each bin. */
export function hasLoadingList({ resultTables }: Pick<ModelDeclaration, 'resultTables'>): boolean {
  return ['bins', 'assignments'].every((wanted) =>
    resultTables.some(({ name }) => name === wanted),
  );
}
