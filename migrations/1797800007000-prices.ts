import type { MigrationInterface, QueryRunner } from 'typeorm';

const COMPANY = `
  CREATE TABLE company (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    time_zone text NOT NULL,
    currency text NOT NULL DEFAULT 'EUR',
    version integer NOT NULL DEFAULT 1
  );`;

const RECORD = `
    valid_from date,
    valid_until date CHECK (valid_until >= valid_from),
    retired boolean NOT NULL DEFAULT false,
    version integer NOT NULL DEFAULT 1`;

const PRICES = `
  CREATE TABLE price_lists (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    ordinal integer GENERATED ALWAYS AS IDENTITY,
    name text NOT NULL,
    currency text NOT NULL CHECK (currency ~ '^[A-Z]{3}$'),
    demo boolean NOT NULL DEFAULT false,${RECORD}
  );
  CREATE UNIQUE INDEX price_lists_by_name ON price_lists (lower(name)) WHERE NOT retired;

  CREATE TABLE prices (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    list_id uuid NOT NULL REFERENCES price_lists,
    reference text NOT NULL,
    key text COLLATE "C" NOT NULL,
    min_quantity integer NOT NULL CHECK (min_quantity > 0),
    unit_price numeric CHECK (unit_price BETWEEN 0 AND 999999999),
    lead_time_days integer CHECK (lead_time_days >= 0),
    stock integer CHECK (stock >= 0),
    revision integer NOT NULL DEFAULT 0,${RECORD}
  );
  CREATE UNIQUE INDEX prices_by_place ON prices (list_id, key, min_quantity, coalesce(valid_from, '-infinity'));
  CREATE INDEX prices_by_revision ON prices (revision);`;

// Writers queue on the one row, so revisions commit in order and a server reads only the prices stamped since its own.
// A price that is deleted or moved leaves no stamp where it was: that is a new epoch, and all are read again.
const REVISIONS = `
  CREATE TABLE price_revision (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    revision integer NOT NULL DEFAULT 0,
    epoch integer NOT NULL DEFAULT 0
  );
  INSERT INTO price_revision DEFAULT VALUES;

  CREATE FUNCTION count_price_revision() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE reached integer;
  BEGIN
    UPDATE price_revision SET revision = revision + 1, epoch = epoch + TG_NARGS RETURNING revision INTO reached;
    PERFORM set_config('hubfit.price_revision', reached::text, true);
    RETURN NULL;
  END $$;
  CREATE TRIGGER count_revision BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON price_lists
    EXECUTE FUNCTION count_price_revision();
  CREATE TRIGGER count_revision BEFORE INSERT OR UPDATE ON prices EXECUTE FUNCTION count_price_revision();
  CREATE TRIGGER count_epoch BEFORE DELETE OR TRUNCATE OR UPDATE OF list_id, key, min_quantity, valid_from ON prices
    EXECUTE FUNCTION count_price_revision('epoch');

  CREATE FUNCTION stamp_price() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    NEW.revision := current_setting('hubfit.price_revision');
    RETURN NEW;
  END $$;
  CREATE TRIGGER stamp BEFORE INSERT OR UPDATE ON prices FOR EACH ROW EXECUTE FUNCTION stamp_price();`;

export class Prices1797800007000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [COMPANY, PRICES, REVISIONS]) await runner.query(statements);
    // Until an admin says otherwise, the company is where its server is.
    const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
    await runner.query('INSERT INTO company (time_zone) VALUES ($1)', [
      /^(?!Etc\/Unknown)\w/.test(timeZone ?? '') ? timeZone : 'UTC',
    ]);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE price_revision, prices, price_lists, company;
      DROP FUNCTION stamp_price, count_price_revision;`);
  }
}
