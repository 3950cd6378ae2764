// Runs before anything is installed, and in syntax that an old Node can read.

/**
 * The Nodes that can `require` an ES module, as the printing of PDFs and the build do. It is `engines` in package.json.
 * @param {string} version
 */
function isSupportedNode(version) {
  const [major, minor] = version.split('.').map(Number);
  return (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major >= 23;
}

/** Ends the process on any other Node, which would fail later and obscurely. */
function requireSupportedNode() {
  const version = process.versions.node;
  if (isSupportedNode(version)) return;
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  console.error(
    /^es(?![a-z])/i.test(LC_ALL || LC_MESSAGES || LANG || '')
      ? `hubfit: Este es Node.js ${version}, y Hubfit necesita el 22.12 o posterior, o un Node.js 20 desde el 20.19: instale la versión LTS actual desde nodejs.org.`
      : `hubfit: This is Node.js ${version}, and Hubfit needs 22.12 or later, or a Node.js 20 from 20.19 on: install the current LTS from nodejs.org.`,
  );
  process.exit(2);
}

/**
 * Only the server prints PDFs. Every other command, a backup among them, runs on any Node from 20 on.
 * @param {string[]} args
 */
function checkNodeFor(args) {
  if (args.includes('serve') || parseInt(process.versions.node, 10) < 20) requireSupportedNode();
}

module.exports = { checkNodeFor, isSupportedNode, requireSupportedNode };
