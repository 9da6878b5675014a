/** A sweep solves one input at several values of a number. It keeps each result without its tables. */
export default `
  CREATE TABLE sweeps (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    study_id    INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    dataset_id  INTEGER NOT NULL REFERENCES datasets,
    settings    TEXT NOT NULL, -- JSON
    options     TEXT NOT NULL, -- JSON
    dial        TEXT NOT NULL, -- JSON
    points      TEXT NOT NULL, -- JSON
    state       TEXT NOT NULL,
    created_at  TEXT NOT NULL
  ) STRICT;
  CREATE INDEX sweeps_by_study ON sweeps (study_id, id);
`;
