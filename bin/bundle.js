// The command line as one file with V8's bytecode for it, which starts far sooner than its hundreds of modules.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire, wrap } = require('node:module');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

/** The commands that need only the solver. */
const QUESTIONS = join(__dirname, '..', 'dist', 'cli', 'hubfit.js');
/** Every command, with the server and its libraries. */
const WHOLE = join(__dirname, '..', 'dist', 'whole', 'hubfit.js');

/** V8 checks only its own version, which releases of Node share while patching it differently. */
const bytecodeOf = (file) =>
  join(dirname(file), `node-${process.version}-${process.platform}-${process.arch}.bytecode`);

/** Undefined where it was not built. Under another Node, it is compiled afresh. */
function loadBundle(file) {
  if (!existsSync(file)) return undefined;
  const cachedData = existsSync(bytecodeOf(file)) ? readFileSync(bytecodeOf(file)) : undefined;
  const script = new Script(wrap(readFileSync(file, 'utf8')), { filename: file, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded.exports, createRequire(file), loaded, file, dirname(file));
  return { exports: loaded.exports, script };
}

module.exports = { QUESTIONS, WHOLE, bytecodeOf, loadBundle };
