// `npm run bench`: sets up, strips the types from this folder, and runs it against the same build that the server runs.
const { mkdirSync, readFileSync, readdirSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { root } = require('../scripts/run');
const { fail, setUp } = require('../scripts/set-up');

async function launch() {
  await setUp({ tools: true });
  const { transformSync } = require('@swc/core');
  const built = join(root, 'dist', 'bench');
  for (const file of readdirSync(__dirname, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.ts')) continue;
    const { code } = transformSync(readFileSync(join(__dirname, file), 'utf8'), {
      jsc: { target: 'es2022', parser: { syntax: 'typescript' }, transform: { useDefineForClassFields: false } },
      module: { type: 'commonjs' },
    });
    const output = join(built, file.replace(/\.ts$/, '.js'));
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, code);
  }
  await require(join(built, 'runner.js')).run(process.argv.slice(2));
}

launch().catch(fail);
