-- Format 1. A line that ends in a database's name applies only to that database.
-- There are few indexes, because each one adds a page write for every unit.
CREATE TABLE units (
  -- The order in which attempts began, and the byte of FILE.lock that their process holds.
  sequence INTEGER PRIMARY KEY, -- [SQLite]
  owner BIGINT, -- [SQLite]
  id TEXT NOT NULL, -- [SQLite]
  id TEXT NOT NULL PRIMARY KEY, -- [PostgreSQL]
  serial TEXT NOT NULL,
  attempt INTEGER NOT NULL,
  station TEXT NOT NULL,
  fixture TEXT NOT NULL,
  operator TEXT NOT NULL,
  simulated INTEGER NOT NULL,
  started_utc TEXT NOT NULL,
  finished_utc TEXT,
  verdict TEXT NOT NULL,
  tool_version TEXT NOT NULL,
  firmware TEXT NOT NULL DEFAULT '',
  script_name TEXT NOT NULL,
  script_hash TEXT NOT NULL,
  panel_name TEXT NOT NULL,
  panel_hash TEXT NOT NULL,
  requests BIGINT NOT NULL DEFAULT 0,
  retries BIGINT NOT NULL DEFAULT 0,
  timeouts BIGINT NOT NULL DEFAULT 0,
  damaged_frames BIGINT NOT NULL DEFAULT 0,
  bytes_sent BIGINT NOT NULL DEFAULT 0,
  bytes_received BIGINT NOT NULL DEFAULT 0
);

CREATE INDEX units_by_serial ON units (serial);

CREATE TABLE steps (
  unit_id TEXT NOT NULL,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  verdict TEXT NOT NULL,
  judge TEXT NOT NULL,
  message TEXT NOT NULL,
  segments TEXT NOT NULL,
  causes TEXT NOT NULL,
  millis BIGINT NOT NULL,
  PRIMARY KEY (unit_id, position)
)
WITHOUT ROWID -- [SQLite]
;

-- The text of each script and panel that a unit names by its hash.
CREATE TABLE sources (
  hash TEXT NOT NULL PRIMARY KEY,
  text TEXT NOT NULL
);

-- For each PostgreSQL database: how far the sync has got, and the last unit that was sent.
CREATE TABLE synced (target TEXT PRIMARY KEY, sequence BIGINT, last_id TEXT); -- [SQLite]

CREATE TABLE format AS SELECT 1 AS version; -- [PostgreSQL]
