// Installs and builds whatever is missing or out of date, and nothing else. Runs with nothing installed.
require('../bin/node-version').requireSupportedNode();

const { mkdirSync } = require('node:fs');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { tryLock } = require('../src/modules/platform/database/embedded/directory-lock');
const { buildSteps, isBuilt, build } = require('./build-steps');
const { install, isInstalled } = require('./dependencies');
const { announce, root } = require('./run');

/** @param {{ tools?: boolean }} needs `tools`: the development dependencies too, even with nothing to build. */
async function setUp({ tools = false } = {}) {
  const staleSteps = () => buildSteps.filter((step) => !isBuilt(step));
  if (staleSteps().length === 0 && isInstalled({ tools })) return;

  const unlock = await waitForLock();
  try {
    const steps = staleSteps();
    if (!isInstalled({ tools: tools || steps.length > 0 })) install();
    steps.forEach(build);
  } finally {
    await unlock();
  }
}

async function waitForLock() {
  const directory = join(root, 'dist');
  mkdirSync(directory, { recursive: true });
  for (let attempt = 0; ; attempt++) {
    const unlock = await tryLock(directory, { acrossContainers: 'if-possible' });
    if (unlock) return unlock;
    if (attempt === 0) announce('Waiting for another set-up of this checkout');
    await sleep(200);
  }
}

function fail(error) {
  console.error(error.message);
  process.exit(1);
}

module.exports = { setUp, fail };

if (require.main === module) setUp({ tools: process.argv.includes('--tools') }).catch(fail);
