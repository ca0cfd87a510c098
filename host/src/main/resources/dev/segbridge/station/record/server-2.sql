-- What a server has in format 2, beside the tables.

-- Release 1.0 demands version = 1. So that column is the oldest format whose stations may sync.
ALTER TABLE format ADD COLUMN current_version INTEGER NOT NULL DEFAULT 2;

-- How far an attempt has come: 0 has begun, 1 has failed and goes on, 2 has ended.
CREATE FUNCTION stage(verdict TEXT, finished_utc TEXT) RETURNS INTEGER LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE WHEN finished_utc IS NOT NULL THEN 2 WHEN verdict <> 'ABORTED' THEN 1 ELSE 0 END
$$;

-- Stores attempts, and returns how many were new, further on, or incomplete here. It is one
-- statement, so a station holds no lock while the server waits for the network. It runs with the
-- owner's rights, so that a station needs no right to change or delete a finished record.
CREATE FUNCTION store(sent_sources JSONB, sent JSONB) RETURNS BIGINT LANGUAGE plpgsql
SECURITY DEFINER SET search_path = pg_catalog, segbridge, pg_temp AS $$
DECLARE
  item JSONB;
  unit units;
  changed BOOLEAN;
  total BIGINT := 0;
BEGIN
  IF NOT has_table_privilege(session_user, 'segbridge.units', 'INSERT') THEN
    RAISE insufficient_privilege USING MESSAGE = 'permission denied for table units';
  END IF;
  INSERT INTO sources SELECT * FROM jsonb_each_text(sent_sources) ORDER BY 1 ON CONFLICT DO NOTHING;
  FOR item IN SELECT value FROM jsonb_array_elements(sent) ORDER BY value ->> 'id' LOOP
    unit := jsonb_populate_record(NULL::units, item);
    INSERT INTO units AS u SELECT (unit).* ON CONFLICT (id) DO UPDATE
      SET finished_utc = unit.finished_utc, verdict = unit.verdict, firmware = unit.firmware,
        requests = unit.requests, retries = unit.retries, timeouts = unit.timeouts,
        damaged_frames = unit.damaged_frames, bytes_sent = unit.bytes_sent,
        bytes_received = unit.bytes_received
      WHERE stage(u.verdict, u.finished_utc) < stage(unit.verdict, unit.finished_utc);
    changed := FOUND;
    IF changed THEN
      DELETE FROM steps WHERE unit_id = unit.id;
      DELETE FROM attachments WHERE unit_id = unit.id;
    END IF;
    UPDATE units SET retest = unit.retest WHERE id = unit.id AND retest IS NULL;
    -- A late copy of an earlier stage must not add its steps.
    IF EXISTS (SELECT 1 FROM units WHERE id = unit.id
        AND stage(verdict, finished_utc) = stage(unit.verdict, unit.finished_utc)) THEN
      INSERT INTO steps SELECT * FROM jsonb_populate_recordset(NULL::steps, item -> 'steps')
        ON CONFLICT DO NOTHING;
      changed := changed OR FOUND;
      INSERT INTO attachments
        SELECT * FROM jsonb_populate_recordset(NULL::attachments, item -> 'attachments')
        ON CONFLICT DO NOTHING;
      changed := changed OR FOUND;
    END IF;
    total := total + changed::INTEGER;
  END LOOP;
  RETURN total;
END
$$;

-- Every attempt but the samples. first_judged marks the first PASS or FAIL of each unit: within a
-- station by the attempt's number, and between stations by the clock.
CREATE VIEW attempts AS
WITH own AS NOT MATERIALIZED (
  SELECT u.*, u.verdict IN ('PASS', 'FAIL') AND coalesce(u.retest = 0, NOT EXISTS (
    SELECT 1 FROM units p
    WHERE (p.serial, p.product, p.simulated, p.station) = (u.serial, u.product, u.simulated, u.station)
      AND p.sample = '' AND p.verdict IN ('PASS', 'FAIL') AND p.attempt < u.attempt
  )) AS first_of_station
  FROM units u WHERE u.sample = ''
)
SELECT id, product, lot, serial, attempt, station, fixture, operator, shift, simulated, verdict,
  started_utc::TIMESTAMPTZ AS started, finished_utc::TIMESTAMPTZ AS finished,
  (left(started_utc, 13) || ':00Z')::TIMESTAMPTZ AS hour,
  first_of_station AND NOT EXISTS (
    SELECT 1 FROM own e
    WHERE (e.serial, e.product, e.simulated) = (u.serial, u.product, u.simulated)
      AND (e.started_utc, e.id) < (u.started_utc, u.id) AND e.first_of_station
  ) AS first_judged
FROM own u;

DO $$
DECLARE
  item RECORD;
BEGIN
  -- The yield is rounded down, so that one failure never reads as 100.
  FOR item IN SELECT * FROM (VALUES ('product', 'product'), ('lot', 'product, lot'),
      ('fixture', 'station, fixture'), ('hour', 'hour')) AS views (name, keys) LOOP
    EXECUTE format($view$
      CREATE VIEW yield_by_%1$s AS
      SELECT *, trunc(100.0 * passed_first / nullif(units, 0), 1) AS yield_percent FROM (
        SELECT %2$s, count(*) AS attempts,
          count(*) FILTER (WHERE verdict = 'PASS') AS passed,
          count(*) FILTER (WHERE verdict = 'FAIL') AS failed,
          count(*) FILTER (WHERE first_judged) AS units,
          count(*) FILTER (WHERE first_judged AND verdict = 'PASS') AS passed_first
        FROM attempts GROUP BY %2$s
      ) AS counts
    $view$, item.name, item.keys);
  END LOOP;

  -- Whoever could read the attempts can read what is new.
  FOR item IN SELECT grantee FROM pg_class, aclexplode(relacl)
      WHERE oid = 'units'::REGCLASS AND privilege_type = 'SELECT' LOOP
    EXECUTE 'GRANT SELECT ON attachments, attempts, yield_by_product, yield_by_lot,'
      || ' yield_by_fixture, yield_by_hour TO '
      || CASE item.grantee WHEN 0 THEN 'PUBLIC' ELSE item.grantee::REGROLE::TEXT END;
  END LOOP;
END
$$;

GRANT EXECUTE ON FUNCTION stage, store TO PUBLIC;
