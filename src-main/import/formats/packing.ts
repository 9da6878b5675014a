/** The plain-text formats of the packing literature. Items and types are numbered from 1. */
import type { Row, Tables } from '../../../solver/core/table.ts';
import type { Tokens } from './tokens.ts';

/** The number of items, the capacity, and each item's size. */
export function readBpplib(tokens: Tokens): Tables {
  return readOneBinType(tokens, () => ({ size: tokens.number('a size') }));
}

/** As BPPLIB, with a demand after each size. */
export function readCuttingStock(tokens: Tokens): Tables {
  return readOneBinType(tokens, () => readSizeAndDemand(tokens));
}

/** The number of types, each type's capacity, availability and cost, and then the items. */
export function readVariableSized(tokens: Tokens): Tables {
  const bins = numbered('type', tokens.count('the number of bin types'), () => ({
    capacity: tokens.number('a capacity'),
    max: tokens.number('an availability'),
    cost: tokens.number('a cost'),
  }));
  const items = numbered('item', tokens.count('the number of items'), () =>
    readSizeAndDemand(tokens),
  );
  return { items, bins };
}

function readOneBinType(tokens: Tokens, readItem: () => Row): Tables {
  const count = tokens.count('the number of items');
  const bins = [{ type: 'bin', capacity: tokens.number('the capacity') }];
  return { items: numbered('item', count, readItem), bins };
}

function readSizeAndDemand(tokens: Tokens): Row {
  return { size: tokens.number('a size'), quantity: tokens.number('a demand') };
}

export function numbered(idColumn: string, count: number, readRow: () => Row): Row[] {
  return Array.from({ length: count }, (_, index) => ({
    [idColumn]: String(index + 1),
    ...readRow(),
  }));
}
