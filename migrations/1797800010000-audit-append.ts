import type { MigrationInterface, QueryRunner } from 'typeorm';

// An entry's `hashed` is a JSON list of its own fields. Its hash is of that list with the previous hash, its place and
// its time put in front, which is what the server checks.
const APPEND = `
  CREATE FUNCTION append_to_audit(entries json, genesis text) RETURNS void LANGUAGE plpgsql AS $$
  DECLARE
    entry record;
    place bigint;
    chained text;
    moment timestamptz;
  BEGIN
    PERFORM pg_advisory_xact_lock(hashtext('hubfit.audit'));
    SELECT sequence, hash INTO place, chained FROM audit_entries ORDER BY sequence DESC LIMIT 1;
    moment := date_trunc('milliseconds', clock_timestamp());
    FOR entry IN SELECT * FROM json_to_recordset(entries) AS given
      ("actorId" uuid, "actorName" text, action text, "subjectId" text, before text, after text, hashed text)
    LOOP
      place := coalesce(place, 0) + 1;
      chained := encode(sha256(convert_to(format('[%s,"%s","%s",%s',
        to_json(coalesce(chained, genesis)), place,
        to_char(moment AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), substr(entry.hashed, 2)), 'UTF8')), 'hex');
      INSERT INTO audit_entries (sequence, at, actor_id, actor_name, action, subject_id, before, after, hash)
      VALUES (place, moment, entry."actorId", entry."actorName", entry.action, entry."subjectId",
        entry.before::json, entry.after::json, chained);
    END LOOP;
  END $$;`;

export class AuditAppend1797800010000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(APPEND);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP FUNCTION append_to_audit');
  }
}
