/** The formats of the vector packing literature, where each dimension is a resource. */
import type { Input } from '../../../solver/core/model.ts';
import { placeResources } from '../../../solver/core/resources.ts';
import type { Resource } from '../../../solver/core/resources.ts';
import type { Row } from '../../../solver/core/table.ts';
import { numbered } from './packing.ts';
import type { Tokens } from './tokens.ts';

type Data = Pick<Input, 'tables' | 'resources'>;

/** The number of dimensions, the capacities, the number of items, and their sizes and demands. */
export function readVbp(tokens: Tokens): Data {
  const resources = dimensions(tokens.count('the number of dimensions'));
  const bins = [{ type: 'bin', ...readVector(tokens, 'capacity', resources) }];
  const items = numbered('item', tokens.count('the number of items'), () => ({
    ...readVector(tokens, 'size', resources),
    quantity: tokens.number('a demand'),
  }));
  return { tables: { items, bins }, resources };
}

/** The number of items, two capacities, and each item's number and two sizes. */
export function readCapraraToth(tokens: Tokens): Data {
  const resources = dimensions(2);
  const count = tokens.count('the number of items');
  const bins = [{ type: 'bin', ...readVector(tokens, 'capacity', resources) }];
  const items = numbered('item', count, () => {
    tokens.number("an item's number");
    return readVector(tokens, 'size', resources);
  });
  return { tables: { items, bins }, resources };
}

function dimensions(count: number): Resource[] {
  return Array.from({ length: count }, (_, index) => ({ name: `dimension ${index + 1}` }));
}

function readVector(tokens: Tokens, column: string, resources: readonly Resource[]): Row {
  return Object.fromEntries(
    placeResources(resources).map(({ suffix }) => [column + suffix, tokens.number(`a ${column}`)]),
  );
}
