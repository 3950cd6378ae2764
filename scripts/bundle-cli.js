// Makes dist/cli: the bundle, its bytecode, and the shipped data already read. The command works without them, slowly.
const { renameSync, rmSync, writeFileSync } = require('node:fs');
const { dirname } = require('node:path');
const { buildSync } = require('esbuild');
const { BUNDLE, BYTECODE, loadBundle } = require('../bin/bundle');
const { root } = require('./run');

const APPLICATION = ['--shaft', '50', '--torque', '1200', '--hub-material', 'Ck45'];
/** V8 compiles a function when it is first called, so the bytecode holds what these have run. */
const REHEARSALS = [
  ['select', ...APPLICATION],
  ['select', ...APPLICATION, '--hub-diameter', '90'],
  ['check', ...APPLICATION, '--part', 'RfN 7012 50x80'],
];

async function bundleCli() {
  rmSync(dirname(BUNDLE), { recursive: true, force: true });
  buildSync({
    absWorkingDir: root,
    // A command uses most schemas once, so compiling them would cost more than it saves.
    stdin: {
      contents: "require('zod').config({ jitless: true }); module.exports = require('./dist/src/cli/main.js');",
      resolveDir: root,
    },
    // Its usual entry hides its imports from a bundler.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    outfile: BUNDLE,
    bundle: true,
    minifyWhitespace: true,
    platform: 'node',
    // The server, and the readers of unusual files, are loaded when they are needed.
    external: ['./dist/src/modules/*', 'read-excel-file', 'fflate', 'iconv-lite'],
    supported: { 'dynamic-import': false },
    logLevel: 'error',
  });
  try {
    require('../dist/src/cli/shipped-data').saveShippedData();
  } catch {
    // A mistake in rulebook/ or data/ is reported by whatever reads them, and must not stop the build.
    return;
  }
  const { exports, script } = loadBundle();
  process.stdout.write = (_text, done) => done();
  for (const args of REHEARSALS) await exports.main(args);
  process.exitCode = 0;
  writeFileSync(`${BYTECODE}.new`, script.createCachedData());
  renameSync(`${BYTECODE}.new`, BYTECODE);
}

void bundleCli();
