// `npm start`: sets up, then becomes `hubfit serve`.
require('../bin/node-version').requireSupportedNode();

const { runMain } = require('node:module');
const { join } = require('node:path');
const { root } = require('./run');
const { fail, setUp } = require('./set-up');

/** npm passes a signal on to its shell, and some shells die of it without passing it on to us. */
function stopWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 100).unref();
}

if (['start', 'demo'].includes(process.env.npm_lifecycle_event)) stopWithParent();
setUp().then(() => {
  process.argv.splice(1, 1, join(root, 'bin', 'hubfit.js'), 'serve');
  runMain();
}, fail);
