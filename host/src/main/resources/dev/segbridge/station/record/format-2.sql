-- Turns format 1 into format 2. A line that ends in a database's name is only for that database.
ALTER TABLE units ADD COLUMN product TEXT NOT NULL DEFAULT '';
ALTER TABLE units ADD COLUMN lot TEXT NOT NULL DEFAULT '';
-- 'good' or 'bad' for a known sample, which does not count towards the yield.
ALTER TABLE units ADD COLUMN sample TEXT NOT NULL DEFAULT '';
-- The time at which the operator's shift began.
ALTER TABLE units ADD COLUMN shift TEXT NOT NULL DEFAULT '';
-- 1 if the station's file held an earlier PASS or FAIL of this unit. Release 1.0 leaves it null.
ALTER TABLE units ADD COLUMN retest INTEGER; -- [PostgreSQL]

-- The evidence of a step, such as a photo. The table steps must keep its columns, because
-- release 1.0 fills them by position.
CREATE TABLE attachments (
  unit_id TEXT NOT NULL,
  position INTEGER NOT NULL,
  number INTEGER NOT NULL,
  name TEXT NOT NULL,
  media_type TEXT NOT NULL,
  content BLOB NOT NULL, -- [SQLite]
  content BYTEA NOT NULL, -- [PostgreSQL]
  PRIMARY KEY (unit_id, position, number)
);

-- The attempts that the command of "after" has not yet taken, and the process that delivers each.
CREATE TABLE after_queue (sequence INTEGER PRIMARY KEY, id TEXT NOT NULL, owner BIGINT NOT NULL); -- [SQLite]

-- The sync starts again from the first attempt, and so repairs what release 1.0 left wrong.
DROP TABLE synced; -- [SQLite]
-- For each server: the last attempt that was compared, and the last finished one that was sent.
CREATE TABLE synced (target TEXT PRIMARY KEY, sequence BIGINT, last_id TEXT, last_sent BIGINT); -- [SQLite]
-- For each server: the attempts that had no end when they were compared, and so may still change.
CREATE TABLE unsettled (target TEXT, sequence BIGINT, PRIMARY KEY (target, sequence)); -- [SQLite]
