// Makes dist/cli: the bundle, its bytecode, and the shipped data already read. The command works without them, slowly.
const { renameSync, rmSync, writeFileSync } = require('node:fs');
const { dirname } = require('node:path');
const { build } = require('esbuild');
const { BUNDLE, BYTECODE, loadBundle } = require('../bin/bundle');
const { writeLicences } = require('./licences');
const { root } = require('./run');

const APPLICATION = ['--shaft', '50', '--torque', '1200', '--hub-material', 'Ck45'];
const REHEARSALS = [
  ['select', ...APPLICATION],
  ['select', ...APPLICATION, '--hub-diameter', '90'],
  ['check', ...APPLICATION, '--part', 'RfN 7012 50x80'],
];

async function bundle() {
  rmSync(dirname(BUNDLE), { recursive: true, force: true });
  // A command uses most schemas once, so compiling them would cost more than it saves.
  const contents = "require('zod').config({ jitless: true }); module.exports = require('./dist/src/cli/main.js');";
  const { metafile } = await build({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    // The server, and the readers of unusual files, are loaded when they are needed.
    external: [
      './dist/src/modules/*',
      './dist/src/tables/workbook/workbook-readers.js',
      'write-excel-file',
      'fflate',
      'iconv-lite',
    ],
    // Its usual entry hides its imports from a bundler.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    outfile: `${BUNDLE}.new`,
    bundle: true,
    minifyWhitespace: true,
    platform: 'node',
    supported: { 'dynamic-import': false },
    logLevel: 'error',
    metafile: true,
  });
  writeLicences(dirname(BUNDLE), Object.keys(metafile.inputs));
  renameSync(`${BUNDLE}.new`, BUNDLE);
}

async function bundleCli() {
  await bundle();
  try {
    require('../dist/src/cli/arguments/shipped-data').saveShippedData();
  } catch {
    // A mistake in rulebook/ or data/ is reported by whatever reads them, and must not stop the build.
    return;
  }
  const { exports, script } = loadBundle();
  process.stdout.write = (_text, done) => done();
  for (const args of REHEARSALS) await exports.main(args);
  process.exitCode = 0;
  // V8 compiles a function when it is first called, so the bytecode holds what the rehearsals have run.
  writeFileSync(`${BYTECODE}.new`, script.createCachedData());
  renameSync(`${BYTECODE}.new`, BYTECODE);
}

void bundleCli();
