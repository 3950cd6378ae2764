// The command line as one file with V8's bytecode for it, which starts far sooner than its hundreds of modules.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire, wrap } = require('node:module');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

/** The commands that need only the solver. */
const QUESTIONS = join(__dirname, '..', 'dist', 'cli', 'hubfit.js');
/** Every command, with the server and its libraries. */
const WHOLE = join(__dirname, '..', 'dist', 'whole', 'hubfit.js');

const bytecodeOf = (file) => join(dirname(file), 'hubfit.bytecode');

/** Undefined where it was not built. V8 ignores bytecode that another version of Node made. */
function loadBundle(file) {
  if (!existsSync(file)) return undefined;
  const cachedData = existsSync(bytecodeOf(file)) ? readFileSync(bytecodeOf(file)) : undefined;
  const script = new Script(wrap(readFileSync(file, 'utf8')), { filename: file, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded.exports, createRequire(file), loaded, file, dirname(file));
  return { exports: loaded.exports, script };
}

module.exports = { QUESTIONS, WHOLE, bytecodeOf, loadBundle };
