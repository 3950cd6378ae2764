// Plain JavaScript with no dependency: the set-up scripts take this lock before anything is installed or built.
const { closeSync, constants, openSync, statSync } = require('node:fs');
const { createServer } = require('node:net');
const { join } = require('node:path');

const MACOS_EXCLUSIVE_LOCK = 0x20;
const SOCKET_NAME_BYTES = 108;

/**
 * Takes a lock that the operating system releases when this process ends, however it ends, so it is never stale.
 * @param {string} directory
 * @returns {Promise<(() => void) | undefined>} what releases it; undefined when it is held already
 */
async function tryLock(directory) {
  try {
    return process.platform === 'darwin' ? lockFile(directory) : await lockSocketName(directory);
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error);
    if (code === 'EADDRINUSE' || code === 'EAGAIN') return undefined;
    throw error;
  }
}

/** @param {string} directory */
function lockFile(directory) {
  const flags = constants.O_CREAT | constants.O_RDWR | constants.O_NONBLOCK | MACOS_EXCLUSIVE_LOCK;
  const descriptor = openSync(join(directory, '.lock'), flags, 0o600);
  return () => closeSync(descriptor);
}

/**
 * @param {string} directory
 * @returns {Promise<() => void>}
 */
function lockSocketName(directory) {
  const { dev, ino } = statSync(directory, { bigint: true });
  const name = `hubfit-${dev}-${ino}`;
  // Node versions pad a short abstract name differently, so leave them nothing to pad.
  const address = process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(SOCKET_NAME_BYTES, '-');
  return new Promise((resolve, reject) => {
    const server = createServer((socket) => socket.destroy()).unref();
    server.once('error', reject).listen(address, () => resolve(() => void server.close()));
  });
}

module.exports = { tryLock };
