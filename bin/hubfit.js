#!/usr/bin/env node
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
    : loadBundle()?.exports;
  (bundled?.isQuestion(args) ? bundled : require(entry)).main(args);
} else {
  console.error(`Hubfit is not built yet. Run "npm run build" in ${root}`);
  console.error(`Hubfit aún no está compilado. Ejecute "npm run build" en ${root}`);
  process.exitCode = 1;
}
