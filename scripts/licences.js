// A bundle holds copies of other packages, whose licences ask that their notices go with them.
const { readFileSync, readdirSync, writeFileSync } = require('node:fs');
const { join, resolve } = require('node:path');
const { root } = require('./run');

const PACKAGE_FOLDER = /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;

/** Writes into `directory` the licence of each package that one of the `bundled` files came from. */
function writeLicences(directory, bundled) {
  const folders = new Set(bundled.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = new Set([...folders].map((folder) => noticeOf(resolve(root, folder))));
  const parts = ['The files in this folder hold code from the packages below.', ...[...notices].sort()];
  writeFileSync(join(directory, 'THIRD-PARTY-LICENCES.txt'), `${parts.join(`\n\n${'='.repeat(80)}\n`)}\n`);
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license = 'see its package', author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => read(entry.name));
  const credit = author ? `, by ${author.name ?? author}` : '';
  return [`${name} ${version} (${license})${credit}`, ...texts].join('\n\n');
}

module.exports = { writeLicences };
