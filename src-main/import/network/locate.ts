/** For programs that were written against a release which had it here. */
export { findTables } from '../find-tables.ts';
