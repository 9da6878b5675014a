/** Bin catalogs. A study takes a copy of their rows, so nothing refers to them. */
export default `
  CREATE TABLE catalogs (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    name      TEXT NOT NULL,
    revision  INTEGER NOT NULL DEFAULT 1,
    contents  TEXT NOT NULL -- JSON: measures, units and rows
  ) STRICT;
`;
