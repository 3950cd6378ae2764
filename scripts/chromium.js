// The browser that the tests drive.
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { run } = require('./run');

// The headless shell comes first: it opens a page several times faster.
// Not chromium-browser: on Ubuntu that may be a stub that asks for a snap.
const PROGRAM_NAMES = ['chromium-headless-shell', 'chromium', 'google-chrome', 'google-chrome-stable'];

function onPath(name) {
  return (process.env.PATH ?? '').split(delimiter).map((directory) => join(directory, name));
}

/** HUBFIT_CHROMIUM, else one on the PATH, else the one in Playwright's cache. */
function findChromium() {
  if (process.env.HUBFIT_CHROMIUM) return process.env.HUBFIT_CHROMIUM;
  const installed = PROGRAM_NAMES.flatMap(onPath).find(existsSync);
  return installed ?? [require('playwright-core').chromium.executablePath()].find(existsSync);
}

function installFromApt(name) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('Reading the package lists', 'apt-get', ['update', '-qq'], { env });
  run(
    'Installing Chromium',
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', name, 'fonts-dejavu-core'],
    { env },
  );
}

function download() {
  run('Downloading Chromium', process.execPath, [
    'node_modules/playwright-core/cli.js',
    'install',
    '--no-shell',
    'chromium',
  ]);
}

/** A failure is only reported: the browser tests then fail, and the others still run. */
function installChromiumIfMissing() {
  const mayUseApt = process.getuid?.() === 0 && onPath('apt-get').some(existsSync);
  const fromApt = mayUseApt ? PROGRAM_NAMES.slice(0, 2).map((name) => () => installFromApt(name)) : [];
  for (const install of [...fromApt, download]) {
    if (findChromium()) return;
    try {
      install();
    } catch (error) {
      console.error(error.message);
    }
  }
}

module.exports = { findChromium, installChromiumIfMissing };
