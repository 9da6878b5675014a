/** Small files, and cheap ones, that are past a limit. */
import { constants, deflateRawSync } from 'node:zlib';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { workbook } from './files.ts';

const MB = 2 ** 20;
const ROWS = [
  ['item', 'size'],
  ['crate', 4],
];
const SHEET = 'xl/worksheets/sheet1.xml';

function withPart(bookType, name, change) {
  const parts = unzipSync(workbook({ items: ROWS }, bookType));
  return Buffer.from(zipSync({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) }));
}

/** Its sheet unpacks to 3 GB of blanks, whatever size the archive states for it. */
export function bloatedWorkbook(statedSize = 3072 * MB) {
  const megabyte = deflateRawSync(Buffer.alloc(MB, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([...Array(3072).fill(megabyte), deflateRawSync('')]);
  const parts = { ...unzipSync(workbook({ items: ROWS })), [SHEET]: packed };
  const archive = Buffer.from(zipSync(parts, { level: 0 }));
  // It was stored as it is. Both of its headers now say that it is deflated.
  const [local, central] = [
    archive.indexOf(SHEET + packed.toString('latin1', 0, 4), 0, 'latin1') - 30,
    archive.lastIndexOf(SHEET) - 46,
  ];
  for (const method of [local + 8, central + 10]) {
    archive.writeUInt16LE(8, method);
    archive.writeUInt32LE(statedSize, method + 14);
  }
  return archive;
}

export function repeatedRows() {
  return withPart('ods', 'content.xml', (xml) =>
    xml.replace('<table:table-row', '<table:table-row table:number-rows-repeated="900000000"'),
  );
}

/** Each row has one cell, in the last column that a sheet has. */
export function farFlungCells() {
  const rows = Array.from(
    { length: 20_000 },
    (_, at) => `<row r="${at + 3}"><c r="XFD${at + 3}"><v>1</v></c></row>`,
  );
  return withPart('xlsx', SHEET, (xml) =>
    xml.replace('</sheetData>', `${rows.join('')}</sheetData>`),
  );
}

export const manyRows = () => Buffer.from(`size\n${'1\n'.repeat(2_000_001)}`);
export const manyCells = () => Buffer.from(`${'1,'.repeat(1000)}\n`.repeat(21_000));

export function manyRowsInWorkbook() {
  const rows = '<row><c><v>1</v></c><c><v>2</v></c></row>'.repeat(2_100_000);
  return withPart('xlsx', SHEET, (xml) => xml.replace('</sheetData>', `${rows}</sheetData>`));
}

/** No one row is past the limit. */
export function twiceRepeatedRows(bookType = 'ods') {
  const repeat = (xml) =>
    xml.replaceAll('<table:table-row', '<table:table-row table:number-rows-repeated="1500000"');
  return bookType === 'ods'
    ? withPart('ods', 'content.xml', repeat)
    : Buffer.from(repeat(workbook({ items: ROWS }, 'fods').toString()));
}

/** Within every limit: the cell at the end of each row has only a style. */
export function formattedRows() {
  const rows = Array.from({ length: 1500 }, (_, at) => at + 3).map(
    (row) => `<row r="${row}"><c r="B${row}"><v>1</v></c><c r="XFD${row}" s="0"/></row>`,
  );
  return withPart('xlsx', SHEET, (xml) =>
    xml.replace('</sheetData>', `${rows.join('')}</sheetData>`),
  );
}

/** As a writer that streams leaves it: the header before each part does not know its sizes yet. */
export function streamedWorkbook() {
  const archive = Buffer.from(zipSync(unzipSync(workbook({ items: ROWS }))));
  for (let at = 0; at >= 0; at = archive.indexOf('PK\x03\x04', at + 1)) {
    archive.fill(0xff, at + 18, at + 26);
  }
  return archive;
}
