/** Each scenario set is the data and the settings from which its scenarios are made. */
export default `
  CREATE TABLE scenario_sets (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    name        TEXT NOT NULL,
    dataset_id  INTEGER NOT NULL REFERENCES datasets,
    settings    TEXT NOT NULL, -- JSON
    origin      TEXT NOT NULL, -- JSON
    created_at  TEXT NOT NULL
  ) STRICT;
`;
