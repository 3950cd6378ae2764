const { renameSync, rmSync, writeFileSync } = require('node:fs');
const { dirname } = require('node:path');
const { build } = require('esbuild');
const { bytecodeOf } = require('../bin/bundle');
const { writeLicences } = require('./licences');
const { root } = require('./run');

/** Bundles the script `contents` as `file`, in a folder of its own. The other options are esbuild's. */
async function bundle(file, { contents, ...options }) {
  rmSync(dirname(file), { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    // Its usual entry hides its imports from a bundler.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    outfile: `${file}.new`,
    bundle: true,
    minifyWhitespace: true,
    platform: 'node',
    supported: { 'dynamic-import': false },
    logLevel: 'error',
    metafile: true,
    ...options,
  });
  writeLicences(dirname(file), Object.keys(metafile.inputs));
  renameSync(`${file}.new`, file);
}

/** V8 compiles a function when it is first called, so the bytecode holds what the script has run so far. */
function saveBytecode(file, script) {
  writeFileSync(`${file}.new`, script.createCachedData());
  renameSync(`${file}.new`, bytecodeOf(file));
}

module.exports = { bundle, saveBytecode };
