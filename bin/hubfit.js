#!/usr/bin/env node
const { checkNodeFor } = require('./node-version');

checkNodeFor(process.argv.slice(2));

const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { loadBundle } = require('./bundle');

const root = join(__dirname, '..');
const entry = join(root, 'dist', 'src', 'cli', 'main.js');

if (existsSync(entry)) {
  const args = process.argv.slice(2);
  // Asking the bundle whether it can answer would only delay these.
  const bundled = ['serve', 'user', 'audit', 'backup', 'restore', 'catalog', 'rules', 'drawing'].includes(args[0])
    ? undefined
    : loadBundle();
  // No `?.`, which an old Node would fail to parse before it could be refused.
  (bundled && bundled.exports.isQuestion(args) ? bundled.exports : require(entry)).main(args);
} else {
  console.error(`Hubfit is not built yet. Run "npm run build" in ${root}`);
  console.error(`Hubfit aún no está compilado. Ejecute "npm run build" en ${root}`);
  process.exitCode = 1;
}
