#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const entry = join(root, 'dist', 'src', 'cli', 'main.js');

if (existsSync(entry)) {
  require(entry).main(process.argv.slice(2));
} else {
  console.error(`Hubfit is not built yet. Run "npm run build" in ${root}`);
  console.error(`Hubfit aún no está compilado. Ejecute "npm run build" en ${root}`);
  process.exitCode = 1;
}
