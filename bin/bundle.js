// The command line as one file with V8's bytecode for it, which starts far sooner than its hundreds of modules.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire, wrap } = require('node:module');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

const BUNDLE = join(__dirname, '..', 'dist', 'cli', 'hubfit.js');
const BYTECODE = join(dirname(BUNDLE), 'hubfit.bytecode');

/** Undefined where it was not built. V8 ignores bytecode that another version of Node made. */
function loadBundle() {
  if (!existsSync(BUNDLE)) return undefined;
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new Script(wrap(readFileSync(BUNDLE, 'utf8')), { filename: BUNDLE, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded.exports, createRequire(BUNDLE), loaded, BUNDLE, dirname(BUNDLE));
  return { exports: loaded.exports, script };
}

module.exports = { BUNDLE, BYTECODE, loadBundle };
