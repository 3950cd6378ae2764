import type { MigrationInterface, QueryRunner } from 'typeorm';

const TABLES = `
  CREATE TABLE mail_preferences (
    user_id uuid PRIMARY KEY REFERENCES users,
    chosen_language text,
    page_language text,
    muted text[] NOT NULL DEFAULT '{}'
  );

  CREATE TABLE messages (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    kind text NOT NULL,
    user_id uuid NOT NULL REFERENCES users,
    quote_id uuid REFERENCES quotes,
    recipients text[] NOT NULL,
    unreached text[] NOT NULL,
    language text NOT NULL,
    subject text NOT NULL,
    body text NOT NULL,
    path text,
    with_files boolean NOT NULL DEFAULT false,
    units text,
    state text NOT NULL DEFAULT 'waiting' CHECK (state IN ('waiting', 'sent', 'failed')),
    attempts integer NOT NULL DEFAULT 0,
    fault jsonb,
    created_at timestamptz NOT NULL DEFAULT now(),
    queued_at timestamptz NOT NULL DEFAULT now(),
    sent_at timestamptz
  );
  CREATE INDEX messages_of_quote ON messages (quote_id) WHERE quote_id IS NOT NULL;
  CREATE INDEX unsent_messages ON messages (created_at) WHERE state <> 'sent';

  CREATE TABLE message_files (
    message_id uuid NOT NULL REFERENCES messages ON DELETE CASCADE,
    name text NOT NULL,
    type text NOT NULL,
    bytes bytea NOT NULL,
    PRIMARY KEY (message_id, name)
  );

  CREATE TABLE told_news (
    kind text NOT NULL,
    key text NOT NULL,
    PRIMARY KEY (kind, key)
  );`;

export class Mail1797900014000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(TABLES);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE told_news, message_files, messages, mail_preferences');
  }
}
