import { describe, expect, it } from 'vitest';
import { importFiles, importItems } from '../../support/imports.ts';

const importRows = (rows) => importItems(`item,size,quantity\n${rows.replaceAll('|', '\n')}`);
const namesOf = ({ items }) => items.map((row) => row.item).join('|');

describe('totals', () => {
  it.each([
    ['size times quantity', 'a,2,3|b,5,2|Total load,16,5', 'a|b'],
    ['size times a blank quantity', 'a,2,3|b,5,|Total,11,|c,1,1', 'a|b|c'],
    ['a section of one row', 'a,2,3|North total,2,3|b,5,2', 'a|b'],
    ['one row beside longer sections', 'a,2,3|Total N,2,3|b,5,2|c,1,1|Total S,6,3', 'a|b|c'],
    ['subtotals', 'a,2,1|b,3,1|N total,5,2|c,4,1|d,5,1|S total,9,2|Total of all,14,4', 'a|b|c|d'],
    ['some subtotals', 'a,1,1|Total,1,1|b,2,1|Total,2,1|c,4,1|Total,4,1|Total EU,6,2', 'a|b|c'],
    ['a label in German', 'a,2,1|b,3,1|Zwischensumme,5,2|c,1,1', 'a|b|c'],
  ])('skips a total of %s', (_, rows, names) => {
    const imported = importRows(rows);
    expect([namesOf(imported), imported.problems]).toEqual([names, []]);
    expect(imported.notes).toEqual([expect.stringMatching(/skipped rows? .* as a total \("/)]);
  });

  it('finds the label behind a column that is not used', () => {
    expect(namesOf(importItems('depot,item,size\nN,a,1\nN,b,2\nN,Total,3\nS,c,4'))).toBe('a|b|c');
  });

  it('says when a last total does not add up', () => {
    expect(importRows('a,2,1|b,3,1|Total,9,2').notes).toEqual([
      'items.csv: skipped row 4 as a total ("Total"), although the rows above do not add up to it.',
    ]);
  });
});

describe('items that resemble totals', () => {
  it.each(['Summer tyres', 'Sumac', 'Totally nuts'])('keeps %s without a word', (name) => {
    const imported = importRows(`a,2,1|b,3,1|${name},5,2`);
    expect([namesOf(imported), imported.notes]).toEqual([`a|b|${name}`, []]);
  });

  it('keeps a row of which only one column adds up, and says so', () => {
    const imported = importRows('a,2,1|b,3,1|Total oil,40,2');
    expect(namesOf(imported)).toBe('a|b|Total oil');
    expect(imported.notes).toEqual([
      'items.csv: kept row 4 as data ("Total oil"). Delete any row that is a total.',
    ]);
  });

  it.each(['Total 5W30,5,1|Total 10W40,5,1', 'Rice,5,1|Dim sum,5,1'])(
    'keeps both of %s',
    (rows) => {
      expect(importRows(rows).items).toHaveLength(2);
    },
  );

  it('keeps a rule about a group called Total', () => {
    const { conflicts } = importFiles({
      'items.csv': 'item,size,group\na,1,Total\nb,1,Food',
      'bins.csv': 'type,capacity\nvan,9',
      'conflicts.csv': 'group,other\nTotal,Food',
    });
    expect(conflicts).toEqual([{ group: 'Total', other: 'Food' }]);
  });
});
