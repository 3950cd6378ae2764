// Makes dist/web: the page, and the licences of what it holds.
const { join } = require('node:path');
const { writeLicences } = require('./licences');
const { root } = require('./run');

async function bundlePage() {
  // Any other NODE_ENV would bundle React's development build.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  const { output } = await build({ root: join(root, 'web') });
  const bundled = output.flatMap((file) => file.moduleIds ?? []);
  writeLicences(join(root, 'dist', 'web'), bundled);
}

void bundlePage();
