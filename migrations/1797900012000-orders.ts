import type { MigrationInterface, QueryRunner } from 'typeorm';
import { GENESIS } from '../src/modules/platform/audit/trail';
import { startSealing, stopSealing } from './audit-seals/sealing';

// An accepted quote with no `customer_order` was ordered as quoted.
const ORDERS = `
  ALTER TABLE quotes ADD customer_order jsonb, ADD decided_at timestamptz;
  UPDATE quotes SET decided_at = updated_at WHERE status IN ('accepted', 'lost');`;

// Writers only add to `quote_changes`, so they never wait for a poll. See quote-feed.ts.
const FEED = `
  CREATE TABLE quote_changes (quote_id uuid NOT NULL, at timestamptz NOT NULL);
  CREATE TABLE quote_feed (quote_id uuid PRIMARY KEY, stamp timestamptz NOT NULL);
  CREATE INDEX quote_feed_in_order ON quote_feed (stamp);
  CREATE TABLE quote_feed_state (moment timestamptz NOT NULL, day date NOT NULL, sequence bigint NOT NULL, origin text NOT NULL);

  CREATE FUNCTION note_quote_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    INSERT INTO quote_changes VALUES (NEW.id, clock_timestamp());
    RETURN NULL;
  END $$;
  CREATE TRIGGER note_change AFTER INSERT OR UPDATE ON quotes FOR EACH ROW EXECUTE FUNCTION note_quote_change();
  INSERT INTO quote_changes SELECT id, now() FROM quotes;

  DO $$ BEGIN EXECUTE format('COMMENT ON TABLE quote_feed_state IS %L', gen_random_uuid()); END $$;
  INSERT INTO quote_feed_state
  SELECT now(), current_date - 1, coalesce(max(sequence), 0),
    obj_description('quote_feed_state'::regclass, 'pg_class') || pg_current_xact_id()::xid::text
  FROM audit_entries;`;

export class Orders1797900012000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [ORDERS, FEED]) await runner.query(statements);
    await startSealing(runner, 'order');
    await runner.query(`SELECT append_to_audit('[]', $1)`, [GENESIS]);
  }

  async down(runner: QueryRunner): Promise<void> {
    await stopSealing(runner, 'order');
    await runner.query(`
      DROP FUNCTION note_quote_change CASCADE;
      DROP TABLE quote_changes, quote_feed, quote_feed_state;
      ALTER TABLE quotes DROP customer_order, DROP decided_at`);
  }
}
