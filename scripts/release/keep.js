// `npm run keep-release`: writes test/fixtures/releases/<version>, which every later version is tested against.
const { execFileSync } = require('node:child_process');
const { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join, relative } = require('node:path');
const { version } = require('../../package.json');
const { announce, root } = require('../run');
const { fail, setUp } = require('../set-up');

const ADMIN = { email: 'admin@example.test', password: 'the password of admin' };
const SITE = 'https://hubfit.example.test';

/** No running system keeps these for long: the first admin ends the link, a job is gone when done, and a key expires. */
const PASSING_ROWS = `
  INSERT INTO setup_links VALUES ('expired', now());
  INSERT INTO idempotency_keys (id, fingerprint) VALUES ('', '');
  INSERT INTO jobs (queue, record_id, due_at) VALUES ('inquiries', gen_random_uuid(), '9999-01-01')`;

/** Differs from this release in one limit, so that this one arrives as it does at a firm that upgrades. */
function earlierRelease() {
  const release = require('../../dist/src/modules/app/storage/seed').shippedRelease();
  const rulebook = structuredClone(release.rulebook);
  rulebook.parameters.find(({ name }) => name === 'starDisc.maxCycles').value -= 1;
  return { ...release, rulebook };
}

async function record(dataDirectory, folder) {
  const { startServer } = require('../../dist/src/modules/app/server');
  const { backUp } = require('../../dist/src/modules/app/backup/back-up');
  const { withSession } = require('../../dist/src/modules/app/backup/backup-session');
  const { readMailSettings } = require('../../dist/src/modules/platform/smtp/mail-settings');
  const { startRelay } = require('./mail-work');
  const { doWork } = require('./work');
  const settings = { dataDirectory, port: 0, host: '127.0.0.1', demo: true, logLevel: 'error', firstAdmin: ADMIN };
  await (await startServer({ ...settings, release: earlierRelease() })).close();
  const relay = await startRelay();
  const server = await startServer({ ...settings, mail: readMailSettings({ SMTP_URL: relay.url }, SITE) });
  try {
    const { openApi, rulebook, answers } = await doWork(server.url, ADMIN);
    await withSession({ dataDirectory }, 'join', ({ client }) => client.query(PASSING_ROWS));
    const { tables } = await backUp({ dataDirectory }, join(folder, 'hubfit.backup'), { version, replace: false });
    const empty = tables.filter(({ rows }) => rows === 0).map(({ name }) => name);
    if (empty.length > 0) throw new Error(`Add work to scripts/release/work.js that fills: ${empty.join(', ')}.`);
    const surface = JSON.parse(execFileSync(process.execPath, [join(__dirname, 'surface.js')]));
    for (const [name, content] of Object.entries({ openapi: openApi, rulebook, answers, surface }))
      writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(content, null, 1)}\n`);
  } finally {
    await server.close();
    await relay.close();
  }
}

async function keep() {
  const kept = join(root, 'test', 'fixtures', 'releases', version);
  if (existsSync(kept) && !process.argv.includes('--force')) {
    throw new Error(
      `${relative(root, kept)} exists. Raise the version in package.json or, if ${version} was never released, run "npm run keep-release -- --force".`,
    );
  }
  await setUp();
  announce(`Recording version ${version}`);
  const scratch = mkdtempSync(join(tmpdir(), 'hubfit-release-'));
  try {
    const folder = join(scratch, 'kept');
    mkdirSync(folder);
    await record(join(scratch, 'data'), folder);
    rmSync(kept, { recursive: true, force: true });
    cpSync(folder, kept, { recursive: true });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

keep().catch(fail);
