/** What Stowage takes from a file. docs/limits.md lists these, and those of each model. */
export const MB = 2 ** 20;
export const LARGEST_FILE_MB = 200;
export const LARGEST_WORKBOOK_UNPACKED_MB = 300;
/** For one sheet or text file. */
export const MOST_ROWS = 2_000_000;
/** For one file. A blank cell counts if anything stands to its right. */
export const MOST_CELLS = 20_000_000;
