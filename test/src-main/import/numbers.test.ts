import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseNumber } from '../../../src-main/import/numbers.ts';
import { seeded } from '../../support/properties.ts';

describe('parseNumber', () => {
  it.each([
    ['1.5', 1.5, undefined],
    ['1,5', undefined, 1.5],
    ['0,125', undefined, 0.125],
    ['1.200', 1.2, 1200],
    ['1,200', 1200, 1.2],
    ['1,234,567', 1234567, undefined],
    ['1.234,5', undefined, 1234.5],
    ['1\u202f234,5', undefined, 1234.5],
    ["1'234.5", 1234.5, undefined],
    ['12,34,567', 1234567, undefined],
    ['.5', 0.5, undefined],
    ['1.5E+03', 1500, undefined],
    ['(12)', -12, -12],
    ['−3', -3, -3],
    ['12,-', 12, 12],
    ['10-', -10, -10],
    ['1.234,50- €', undefined, -1234.5],
    ['１２', 12, 12],
    ['12 3/8', 12.375, 12.375],
    ['1½', 1.5, 1.5],
  ])('reads %s', (text, withPoint, withComma) => {
    expect(parseNumber(text)).toMatchObject({ '.': withPoint, ',': withComma });
  });

  it.each([
    ['$1,200.50', '$'],
    ['12 kg', 'kg'],
    ['EUR 7', '€'],
    ['3m³', 'm³'],
  ])('finds the unit in %s', (text, symbol) => {
    expect(parseNumber(text).unit.symbol).toBe(symbol);
  });

  it.each(['', '-', 'n/a', '1-2', '1.2.3', '12 3', '1,2,3', '3/5', '0x10', '1e999', '5%', '-10-'])(
    'refuses "%s"',
    (text) => expect(parseNumber(text)).toBeNull(),
  );

  it.each([
    ['en-US', '.'],
    ['en-IN', '.'],
    ['de-CH', '.'],
    ['de-DE', ','],
    ['fr-FR', ','],
    ['sv-SE', ','],
  ])('reads back what %s writes', async (locale, mark) => {
    const format = new Intl.NumberFormat(locale, { maximumFractionDigits: 3 });
    const property = fc.property(fc.integer(), (thousandths) => {
      expect(parseNumber(format.format(thousandths / 1000))[mark]).toBe(thousandths / 1000);
    });
    await fc.assert(property, seeded(300));
  });
});
