// Writes STEP models as a server's thread does, and reads them with another build of OpenCascade. Jest's sandbox
// cannot load the ES modules that they need.
const { parentPort } = require('node:worker_threads');
const startReader = require('occt-import-js');
const { kernelBytes } = require('../../dist/src/drawing/step-kernel');
const { stepModel } = require('../../dist/src/drawing/step-model');

const reader = startReader();
const FINE = {
  linearUnit: 'millimeter',
  linearDeflectionType: 'absolute_value',
  linearDeflection: 1,
  angularDeflection: 0.05,
};

parentPort.on('message', async ({ result, identity, language, times }) => {
  let file;
  const held = [];
  for (let time = 0; time < times; time++) {
    file = await stepModel(result, identity, language);
    held.push(await kernelBytes());
  }
  parentPort.postMessage({ file, held, read: (await reader).ReadStepFile(Buffer.from(file), FINE) });
});
