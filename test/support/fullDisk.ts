import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { scratchPath } from './product'

function runLimited(shell, blocks, command) {
  const script = `trap "" XFSZ; ulimit -f ${blocks}; exec "$@"`
  return spawnSync(shell, ['-c', script, shell, ...command], { encoding: 'utf8' })
}

/** Runs a command that can write no file larger than this. Not for Windows. */
export function runWithRoomFor(bytes, command, shell = 'sh') {
  // A block of `ulimit` is 512 bytes in some shells and 1,024 in others, such as that of macOS, so one is measured.
  const probe = scratchPath('one block')
  runLimited(shell, 1, ['dd', 'if=/dev/zero', `of=${probe}`, 'bs=512', 'count=8'])
  return runLimited(shell, Math.ceil(bytes / statSync(probe).size), command)
}
