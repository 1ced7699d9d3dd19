// Ends with one sentence on a Node that cannot build Polynya.
import { wrongNode } from '../bin/nodeVersion.js'

// npm's own Node decides what is installed, while this script may be run by the one in node_modules.
const ofNpm = /^npm\/\S+ node\/v(\S+)/.exec(process.env.npm_config_user_agent || '')
const advice = wrongNode(ofNpm ? ofNpm[1] : process.versions.node)
if (advice) {
  console.error(advice)
  process.exit(1)
}
