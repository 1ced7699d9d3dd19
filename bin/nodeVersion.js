const system = `${process.platform.replace('win32', 'win')}-${process.arch}`

/** The optional dependency that holds a recent Node for this system. */
export const BUNDLED_NODE = `node-${system === 'darwin-arm64' ? 'bin-' : ''}${system}`

/**
 * What to tell the user of a Node outside package.json's "engines"; null for one inside. On such a Node, npm leaves out
 * the bundler's binary without a word, and the build then fails with a message that does not name the cause.
 */
export function wrongNode(version) {
  const [major, minor] = version.split('.').map(Number)
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return null
  return `Polynya needs Node 20.19 or a later 20, or Node 22.12 or later, but this is Node ${version}: install the current LTS release from nodejs.org.`
}
