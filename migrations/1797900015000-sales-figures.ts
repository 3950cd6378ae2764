import type { MigrationInterface, QueryRunner } from 'typeorm';

// Narrow rows for the sales report, derived from each quote's standing revision. `day` is the quote's printed date,
// which is in the company's time zone. A report reads most of them, so they have no index for it.
const SHARED = `
  quote_id uuid NOT NULL, day date NOT NULL, valid_until date NOT NULL, currency text COLLATE "C" NOT NULL,
  status text COLLATE "C" NOT NULL, quoted numeric NOT NULL, won numeric NOT NULL`;
const TABLES = `
  CREATE TABLE sales_by_quote (
    ${SHARED}, month text COLLATE "C" NOT NULL, owner_id uuid NOT NULL, reason text NOT NULL, PRIMARY KEY (quote_id)
  );
  CREATE TABLE sales_by_maker (${SHARED}, share text COLLATE "C" NOT NULL, maker text COLLATE "C" NOT NULL);
  CREATE INDEX sales_by_maker_of_quote ON sales_by_maker (quote_id);`;

// A quote that was mangled outside Hubfit is for the audit to report, and must not stop an upgrade.
const STANDS = `status IN ('issued', 'expired', 'accepted', 'lost')
  AND content ?& ARRAY['date', 'currency', 'net'] AND jsonb_typeof(content -> 'lines') = 'array'`;
const listValue = (item: number): string =>
  `(line #>> '{items,${item},unitPrice}')::numeric * (line #>> '{items,${item},quantity}')::numeric`;
/** Rounded as the line is, and the part takes the rest, so the shares add up. Unless both are listed, it takes all. */
const screwsShare = (net: string): string =>
  `coalesce(round(${net} * screws / nullif(part + screws, 0), scale(${net})), 0)`;

const count = (quotes: string): string => `
  INSERT INTO sales_by_quote
  SELECT id, (content ->> 'date')::date, valid_until, content ->> 'currency', status, (content ->> 'net')::numeric,
    CASE WHEN status = 'accepted' THEN coalesce(customer_order ->> 'net', content ->> 'net')::numeric ELSE 0 END,
    left(content ->> 'date', 7), owner_id, reason
  FROM ${quotes} WHERE ${STANDS};

  WITH lines AS MATERIALIZED (
    SELECT id, line ->> 'type' AS type, line #>> '{items,0,maker}' AS maker,
      ${listValue(0)} AS part, ${listValue(1)} AS screws, coalesce((line ->> 'net')::numeric, 0) AS quoted,
      coalesce(CASE
        WHEN status <> 'accepted' THEN NULL
        WHEN customer_order IS NULL THEN line ->> 'net'
        ELSE jsonb_path_query_first(customer_order, '$.lines[*] ? (@.line == $position).net', line) #>> '{}'
      END::numeric, 0) AS won
    FROM ${quotes}, jsonb_array_elements(content -> 'lines') AS line WHERE ${STANDS}
  ), shares AS (
    SELECT id, share.share, share.maker, sum(share.quoted) AS quoted, sum(share.won) AS won
    FROM lines, LATERAL (VALUES
      (CASE WHEN type = 'free' THEN 'free' WHEN maker IS NULL THEN 'no-maker' ELSE 'maker' END, coalesce(maker, ''),
        quoted - ${screwsShare('quoted')}, won - ${screwsShare('won')}),
      ('screws', '', ${screwsShare('quoted')}, ${screwsShare('won')})
    ) AS share (share, maker, quoted, won)
    WHERE share.share <> 'screws' OR part + screws > 0
    GROUP BY 1, 2, 3
  )
  INSERT INTO sales_by_maker
  SELECT id, day, valid_until, currency, status, shares.quoted, shares.won, share, maker
  FROM shares JOIN sales_by_quote ON quote_id = id;`;

const TRIGGERS = `
  CREATE FUNCTION count_sales() RETURNS trigger LANGUAGE plpgsql SET jit = off AS $$
  DECLARE
    issued uuid[] := ARRAY(SELECT id FROM changed WHERE issued_at IS NOT NULL);
  BEGIN
    IF issued = '{}' THEN RETURN NULL; END IF;
    DELETE FROM sales_by_quote WHERE quote_id = ANY (issued);
    DELETE FROM sales_by_maker WHERE quote_id = ANY (issued);
    ${count('changed')}
    RETURN NULL;
  END $$;
  CREATE TRIGGER count_added AFTER INSERT ON quotes REFERENCING NEW TABLE AS changed EXECUTE FUNCTION count_sales();
  CREATE TRIGGER count_changed AFTER UPDATE ON quotes REFERENCING NEW TABLE AS changed EXECUTE FUNCTION count_sales();`;

export class SalesFigures1797900015000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const statements of [TABLES, TRIGGERS, count('quotes')]) await runner.query(statements);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP FUNCTION count_sales CASCADE; DROP TABLE sales_by_maker, sales_by_quote');
  }
}
