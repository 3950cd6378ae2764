// Prints, as JSON, what the built command line and library offer: one line of text for each thing promised.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { buildProgram } = require('../../dist/src/cli/main');
const library = require('../../dist/src/index');
const { root } = require('../run');

const valueOf = ({ required, optional }) => (required || optional ? ' VALUE' : '');

function commandLines(command, path) {
  const flags = command.options.flatMap((option) =>
    [option.short, option.long].filter(Boolean).map((flag) => `${path} ${flag}${valueOf(option)}`),
  );
  const { registeredArguments: taken } = command;
  const fewest = taken.filter(({ required }) => required).length;
  const mandatory = command.options.filter((option) => option.mandatory).map(({ long }) => ` ${long}`);
  // Each way to call it, so that an argument or flag that becomes required takes a line away.
  const calls = Array.from(
    { length: taken.length - fewest + 1 },
    (_, more) => path + mandatory.join('') + ' ARGUMENT'.repeat(fewest + more),
  );
  return [...calls, ...flags, ...command.commands.flatMap((inner) => commandLines(inner, `${path} ${inner.name()}`))];
}

function libraryNames() {
  const declarations = readFileSync(join(root, 'dist', 'src', 'index.d.ts'), 'utf8');
  const types = [...declarations.matchAll(/export type \{([^}]*)\}/g)].flatMap(([, names]) => names.match(/\w+/g));
  return [
    ...Object.keys(library),
    ...Object.keys(library.createSolver({ parts: [] })).map((method) => `Solver.${method}`),
    ...types.map((name) => `type ${name}`),
  ];
}

const surface = { commands: commandLines(buildProgram('en'), 'hubfit').sort(), library: libraryNames().sort() };
console.log(JSON.stringify(surface, null, 2));
