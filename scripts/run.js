const { spawnSync } = require('node:child_process');
const { join } = require('node:path');

const root = join(__dirname, '..');

// Set-up writes to standard error only: standard output belongs to the command that needed it (`npm pack --json`).
function announce(doing) {
  console.error(`${doing}…`);
}

function run(doing, program, args, options = {}) {
  announce(doing);
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) throw new Error(`${doing} failed${error ? `: ${error.message}` : '; the reason is above.'}`);
}

module.exports = { root, announce, run };
