const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { root, run } = require('./run');

// npm writes this record last, so an interrupted first install has none.
const INSTALLED_RECORD = join(root, 'node_modules', '.package-lock.json');

function packagesOf(lockFile) {
  return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
}

function isInstalled({ tools }) {
  if (!existsSync(INSTALLED_RECORD)) return false;
  const installed = packagesOf(INSTALLED_RECORD);
  return Object.entries(packagesOf(join(root, 'package-lock.json'))).every(
    ([path, { version, dev, optional, devOptional }]) =>
      path === '' || optional || ((dev || devOptional) && !tools) || installed[path]?.version === version,
  );
}

function install() {
  const args = [
    ...(existsSync(INSTALLED_RECORD) ? ['install', '--no-save'] : ['ci']),
    // Nothing here needs an install script, and our own `prepare` would start this set-up again.
    '--ignore-scripts',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    // These overrule NODE_ENV=production, and the flags of an outer `npm install --global` or `npm pack --dry-run`.
    '--include=dev',
    '--include=optional',
    '--global=false',
    '--dry-run=false',
  ];
  run('Installing dependencies', 'npm', args, { shell: process.platform === 'win32' });
}

module.exports = { isInstalled, install };
