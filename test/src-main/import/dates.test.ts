import { utils, write } from '@e965/xlsx';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { importCapacity } from '../../support/imports.ts';

const BINS = { 'bins.csv': 'type,capacity\nbox,100\n' };

function withDates(result) {
  return { ...result, dates: result.items.map(({ date }) => date) };
}

function importDates(texts, choices = {}) {
  const rows = texts.map((text) => `"${text}",a,1`);
  const items = ['date,item,size', ...rows].join('\n');
  return withDates(importCapacity({ 'items.csv': items, ...BINS }, choices));
}

afterEach(() => vi.unstubAllEnvs());

describe('a date in text', () => {
  it.each([
    ...['2026-01-31', '2026-1-31', '2026/01/31', '2026.01.31', '20260131', '2026-W05-6'],
    ...['2026-01-31T23:30:00-05:00', '2026-01-31T00:10:00.123Z', '2026-01-31 08:00', '2026-01-31Z'],
    ...['2026-01-31 23:59:59 CET', '20260131T101500Z', '2026-01-31 00:00:00+00', '2026. 01. 31.'],
    ...['31.01.2026', '31.1.26', '31/01/26', '31-01-2026', '1/31/2026', '1/31/26 11:05 PM'],
    ...['31-Jan-26', '31JAN2026', 'Jan 31, 2026', 'January 31st, 2026', '31st of January 2026'],
    ...['Saturday, January 31, 2026', 'Sat 31/01/2026', 'Sat, 31 Jan 2026 10:00:00 +0100'],
    ...['Sat Jan 31 10:00:00 UTC 2026', 'Sa., 31. Januar 2026', '31. Jänner 2026 14:00 Uhr'],
    ...['samedi 31 janvier 2026', '31 janv. 2026', 'sábado, 31 de enero de 2026', '31 gen 2026'],
    ...['31 stycznia 2026', '31 januari 2026', '31 de janeiro de 2026', '2026年1月31日'],
  ])('reads %s', (text) => {
    expect(importDates([text])).toMatchObject({ dates: ['2026-01-31'], problems: [], notes: [] });
  });

  it('tells a Spanish Tuesday from March', () => {
    expect(importDates(['mar, 3 feb 2026', 'mar 3 2026', '3. Mrz 26']).dates).toEqual([
      '2026-02-03',
      '2026-03-03',
      '2026-03-03',
    ]);
  });

  it.each([
    ['30.02.2026', 'is not a day of the calendar'],
    ['2026-13-01', 'is not a day of the calendar'],
    ['2025-W53', 'is not a week of the calendar'],
    ['Mon 31 Jan 2026', 'does not fall on that day of the week'],
    ['Jan 26', 'is not a date'],
    ['31.01.', 'is not a date'],
    ['12', 'is not a date'],
    ['2026-02', 'is a month, but other rows have a day'],
  ])('refuses %s, once', (text, cause) => {
    expect(importDates(['2026-01-30', '2026-01-31', text]).problems).toEqual([
      expect.stringContaining(`items.csv, row 4, column A "date": "${text}" ${cause}`),
    ]);
  });
});

describe('the order of day and month', () => {
  it('is settled by one date of the column, or by a weekday', () => {
    expect(importDates(['01/02/2026', '13/02/2026'])).toMatchObject({
      dates: ['2026-02-01', '2026-02-13'],
      notes: [],
    });
    expect(importDates(['01/02/2026', '01/13/2026']).dates[0]).toBe('2026-01-02');
    expect(importDates(['Fri 01/02/2026'])).toMatchObject({ dates: ['2026-01-02'], notes: [] });
  });

  it('is otherwise the one that keeps the dates together, with a note', () => {
    expect(importDates(['03/02/2026', '03/09/2026'])).toMatchObject({
      dates: ['2026-03-02', '2026-03-09'],
      notes: [expect.stringContaining('read "03/02/2026" as 2 March 2026, not 3 February 2026')],
    });
    expect(importDates(['03.02.2026', '03.09.2026']).dates[0]).toBe('2026-02-03');
    expect(importDates(['26/01/05', '26/01/19', '26/02/02'])).toMatchObject({
      dates: ['2026-01-05', '2026-01-19', '2026-02-02'],
      notes: [expect.stringContaining('set the date order')],
    });
  });

  it('can be chosen', () => {
    expect(importDates(['03/02/2026', '03/09/2026'], { dateOrder: 'dmy' })).toMatchObject({
      dates: ['2026-02-03', '2026-09-03'],
      notes: [],
    });
  });

  it('cannot be both', () => {
    expect(importDates(['13/01/2026', '14/01/2026', '01/15/2026']).problems).toEqual([
      'items.csv, row 4, column A "date": "01/15/2026" has the month first, but "13/01/2026" in row 2 has the day first. Write them all alike.',
    ]);
  });
});

describe('weeks and months', () => {
  it('become their first day, and set the period', () => {
    expect(importDates(['2026-W01', 'KW 5/2026']).dates).toEqual(['2025-12-29', '2026-01-26']);
    expect(importDates(['2026-01', 'Feb 2026', '03/2026'])).toMatchObject({
      dates: ['2026-01-01', '2026-02-01', '2026-03-01'],
      input: { settings: { period: 'month' } },
    });
  });

  it('are refused with another period', () => {
    expect(importDates(['2026-01'], { settings: { period: 'week' } }).problems).toEqual([
      expect.stringContaining('column A "date": The dates are whole months, so the period cannot'),
    ]);
  });
});

describe('a date in a workbook', () => {
  function importSerials(serial, bookType, date1904) {
    const cells = [
      { t: 'n', v: serial, z: 'm/d/yy' },
      { t: 'n', v: serial + 0.99, z: 'm/d/yy' },
      serial,
    ];
    const book = utils.book_new();
    const rows = [['date', 'size'], ...cells.map((cell) => [cell, 1])];
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'items');
    book.Workbook = { WBProps: { date1904 } };
    const bytes = write(book, { type: 'buffer', bookType });
    return withDates(importCapacity({ [`a.${bookType}`]: bytes, ...BINS })).dates;
  }

  it.each(['xlsx', 'xls', 'ods'])('is the same day in every zone and calendar of %s', (type) => {
    for (const zone of ['Pacific/Auckland', 'America/Los_Angeles']) {
      vi.stubEnv('TZ', zone);
      expect(importSerials(46053, type, false)).toEqual(Array(3).fill('2026-01-31'));
      expect(importSerials(44591, type, true)).toEqual(Array(3).fill('2026-01-31'));
    }
  });
});

describe('the date column', () => {
  const importItems = (items) => withDates(importCapacity({ 'items.csv': items, ...BINS }));

  it('is the likeliest of several, and is named', () => {
    const { dates, notes } = importItems(
      'Order date,Ship date,item,size\n2026-01-02,2026-01-09,a,1',
    );
    expect(dates).toEqual(['2026-01-09']);
    expect(notes).toContain('items.csv: took the date from "Ship date", not from "Order date".');
  });

  it('goes before week numbers, which recur each year', () => {
    const { items, notes } = importItems('Week,Date,item,size\n5,2025-01-31,a,1\n5,2026-01-30,a,2');
    expect(items.map(({ scenario }) => scenario)).toEqual([null, null]);
    expect(notes).toContain('items.csv: ignored the column "Week".');
  });

  it('is found by its content, which an order number does not pass for', () => {
    expect(importItems('Job,Abholung,item,size\n46001,31.01.2026,a,1').dates).toEqual([
      '2026-01-31',
    ]);
    expect(importItems('Job,Day,item,size\n46001,Monday,a,1')).toMatchObject({
      dates: [null],
      problems: [],
    });
  });
});
