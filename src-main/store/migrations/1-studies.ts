/** Studies and their plans. Columns that say so hold JSON. */
export default `
  -- Never updated, so a plan keeps exactly the data that produced it, at no cost in space.
  CREATE TABLE datasets (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    digest  TEXT NOT NULL UNIQUE,
    units   TEXT NOT NULL, -- JSON
    tables  TEXT NOT NULL  -- JSON
  ) STRICT;

  CREATE TABLE studies (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    model       TEXT NOT NULL,
    name        TEXT NOT NULL,
    dataset_id  INTEGER NOT NULL REFERENCES datasets,
    settings    TEXT NOT NULL, -- JSON
    origin      TEXT NOT NULL, -- JSON
    created_at  TEXT NOT NULL,
    updated_at  TEXT NOT NULL
  ) STRICT;

  CREATE TABLE plans (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    study_id     INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    dataset_id   INTEGER NOT NULL REFERENCES datasets,
    settings     TEXT NOT NULL, -- JSON
    options      TEXT NOT NULL, -- JSON
    app_version  TEXT NOT NULL,
    created_at   TEXT NOT NULL,
    state        TEXT NOT NULL,
    error        TEXT,
    summary      TEXT           -- JSON: the result without its tables
  ) STRICT;
  CREATE INDEX plans_by_study ON plans (study_id, id);

  -- Apart from the plan's row, so that lists and state changes never touch the bulk.
  CREATE TABLE plan_tables (
    plan_id  INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
    tables   TEXT NOT NULL -- JSON
  ) STRICT;

  CREATE TABLE plan_progress (
    plan_id    INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
    seconds    REAL NOT NULL,
    objective  REAL,
    bound      REAL
  ) STRICT;
  CREATE INDEX progress_by_plan ON plan_progress (plan_id);

  CREATE TABLE preferences (
    name   TEXT PRIMARY KEY,
    value  TEXT NOT NULL
  ) STRICT;
`;
