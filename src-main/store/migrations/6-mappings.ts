/** Each mapping is what a user corrected about one imported table, which is known by its headers. */
export default `
  CREATE TABLE mappings (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    model        TEXT NOT NULL,
    table_name   TEXT NOT NULL,
    headers      TEXT NOT NULL, -- JSON
    sheet_name   TEXT NOT NULL,
    corrections  TEXT NOT NULL, -- JSON
    UNIQUE (model, table_name, headers)
  ) STRICT;
`;
