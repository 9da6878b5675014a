/** Periods that are written as dates get one spelling, and terms of time are held against them. */
import { textAt } from '../../../solver/core/table.ts';
import { inTimeOrder, momentOf } from '../../../solver/periods/input/calendar.ts';
import { answersAbout } from '../choices.ts';
import type { Choices } from '../choices.ts';
import { DateColumn, datesIn } from '../dates/column.ts';
import type { Extracted } from '../extract.ts';
import { withBasis } from '../network/basis.ts';
import { problemAt } from '../problems.ts';
import type { Findings } from '../problems.ts';
import { titleOf } from '../sheet.ts';
import { isPeriodsTable } from './locate.ts';

const PERIOD_COLUMNS = ['period', 'from', 'until'];
const IN_PERIODS = ['capacity', 'cost', 'lead_time', 'duration'];
const DAYS = { day: 1, week: 7, month: 30.4, quarter: 91.3, year: 365.25 };
const DAYS_IN_SCALE: Readonly<Partial<Record<string, number>>> = DAYS;

export function settlePeriods(
  tables: readonly Extracted[],
  choices: Choices,
  findings: Findings,
): Extracted[] {
  const contracts = tables.find(({ schema }) => isPeriodsTable(schema));
  if (
    !contracts &&
    !tables.some(({ schema }) => ['paths', 'prices', 'held', 'tree'].includes(schema.name))
  )
    return [...tables];
  const dated = tables.map((table) =>
    PERIOD_COLUMNS.reduce((own, column) => withDates(own, column, choices, findings), table),
  );
  const demand = dated.filter(({ schema }) => schema.name === 'paths' || schema.name === 'tree');
  const labels = new Set(demand.flatMap(({ rows }) => rows.map((row) => textAt(row, 'period'))));
  if (contracts) checkTerms(contracts, lengthOf([...labels]), findings);
  return dated;
}

function withDates(
  table: Extracted,
  name: string,
  choices: Choices,
  findings: Findings,
): Extracted {
  const source = [...table.sources].find(([column]) => column.name === name)?.[1];
  if (source === undefined) return table;
  const { sheet, sheetRows, schema } = table;
  const cells = sheetRows.map((row) => sheet.rows[row][source]);
  if (!datesIn(cells, sheet).some(Boolean)) return table;

  const place = `${titleOf(sheet)}, column "${name}"`;
  const dates = new DateColumn({
    sheet,
    sheetRows,
    cells,
    note: (text) => findings.note(`${place}: ${text}`),
    noteGuess: (text) => findings.guess('dateOrder', `${place}: ${text}`),
    chosenOrder: choices.dateOrder,
    answeredOrder: answersAbout(schema.name, choices).dateOrder,
  });
  if (dates.doubt)
    findings.ask({ topic: 'dateOrder', subject: schema.name, place, ...dates.doubt });
  const rows = table.rows.map((row, at) => {
    const reading = dates.read(at);
    if ('fault' in reading)
      findings.refuse(problemAt(table, { row: sheetRows[at], column: source }, reading.fault));
    if (!('value' in reading) || reading.value === null) return row;
    return {
      ...row,
      [name]: String(reading.value).slice(0, dates.grain === 'month' ? 7 : undefined),
    };
  });
  return { ...table, rows };
}

/** "month" and so on, if the periods' names tell how long one is. */
function lengthOf(labels: readonly string[]): string | undefined {
  const [first, second] = (inTimeOrder(labels) ?? []).map(momentOf);
  if (!first || !second) return undefined;
  const days = (second.rank - first.rank) * (DAYS_IN_SCALE[first.scale] ?? Number.NaN);
  return Object.entries(DAYS).find(([, usual]) => Math.abs(days / usual - 1) < 0.1)?.[0];
}

/** A lead time in weeks, counted as so many months, would give a plan that looks right and is not. */
function checkTerms(contracts: Extracted, length: string | undefined, findings: Findings): void {
  for (const [column, source] of contracts.sources) {
    const header = contracts.headers.find(({ index }) => index === source);
    const stated = header && IN_PERIODS.includes(column.name) && withBasis(header).period;
    if (!stated || stated === length) continue;
    if (length) {
      const cause = `This goes by the ${stated}, but a period is a ${length}. State it by the ${length}.`;
      findings.refuse(problemAt(contracts, { column: source }, cause));
    } else {
      findings.note(
        `${titleOf(contracts.sheet)}, column "${header.text}": a period is taken to be one ${stated}.`,
      );
    }
  }
}
