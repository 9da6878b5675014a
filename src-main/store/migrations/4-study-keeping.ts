/** A study's tags, the study it is a what-if of, and when it was deleted; where a plan came from. */
export default `
  ALTER TABLE studies ADD COLUMN tags TEXT NOT NULL DEFAULT '[]'; -- JSON
  ALTER TABLE studies ADD COLUMN parent_id INTEGER REFERENCES studies ON DELETE SET NULL;
  ALTER TABLE studies ADD COLUMN deleted_at TEXT;

  ALTER TABLE plans ADD COLUMN remark TEXT;
  ALTER TABLE plans ADD COLUMN basis TEXT; -- JSON
`;
