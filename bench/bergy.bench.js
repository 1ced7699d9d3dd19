import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { polynya, report, scratch } from './measure.js'

/** Case 4 of Ommani et al., the slowest: a beam sea, with the repelling force. */
const CASE = {
  significantWaveHeight: 9.8,
  peakPeriod: 14.8,
  gamma: 1.4,
  waveDirectionDeg: 270,
  starts: [{ id: 'start', x: 0, y: 80, headingDeg: 90 }],
}
const SEEDS = 40
const LEAST_PACE = 200

function study(run) {
  const input = JSON.stringify({ ...CASE, run: { seeds: SEEDS, hasRepulsion: true, ...run } })
  const start = performance.now()
  const { outputs } = JSON.parse(polynya(['calc', 'ice.bergyBitImpacts', '-'], input))
  return { ...outputs, ms: performance.now() - start }
}

/** The largest move of any Gumbel figure, as a share of half its interval. */
function largestMove(usual, finer) {
  const moves = usual.members.flatMap((member) =>
    ['speed', 'height', 'energy'].flatMap((quantity) => {
      const [fit, refit] = [member, finer.members.find(({ kind }) => kind === member.kind)].map(
        (m) => m?.[quantity].gumbel,
      )
      // Hits on a pontoon's deck all have one height.
      if (!fit || !refit || fit.scale < 1e-3) return []
      return ['mode', 'median', 'mean', 'p90'].map(
        (key) => (2 * Math.abs(refit[key].value - fit[key].value)) / (fit[key].high - fit[key].low),
      )
    }),
  )
  return `${(100 * Math.max(...moves)).toFixed(1)}% of half an interval`
}

/** As the Run button does it: on all threads, through the browser host. */
async function runExample(id) {
  const project = 'bergy-bit.polynya'
  polynya(['example', 'bergy-bit', join(scratch, project)])
  const server = spawn(process.execPath, ['bin/polynya.js', 'serve', '--dir', scratch], {
    stdio: ['ignore', 'pipe', 'ignore'],
    env: { ...process.env, POLYNYA_HOME: scratch },
  })
  try {
    const address = new URL(String((await once(server.stdout, 'data'))[0]).trim())
    const headers = { authorization: `Bearer ${address.searchParams.get('token')}`, 'content-type': 'application/json' }
    const call = async (route, input) => {
      const answer = await fetch(new URL(`/api/${route}`, address), {
        method: 'POST',
        headers,
        body: JSON.stringify(input),
      })
      const { result, error } = await answer.json()
      if (error) throw new Error(error.message)
      return result.data
    }
    const start = performance.now()
    const jobId = await call('bergy.run.start', { project, id })
    for (;;) {
      const { state, message } = await call('jobs.status', { jobId })
      if (state === 'done') return performance.now() - start
      if (state !== 'running') throw new Error(message)
    }
  } finally {
    server.kill()
    await once(server, 'exit')
  }
}

export default async function bench() {
  const usual = study({})
  const pace = Math.round((1000 * usual.simulatedTime) / usual.ms)
  report(`${SEEDS} seeds on one core, start-up and panel method included, ${pace} simulated s/s`, usual.ms, {
    target: (1000 * usual.simulatedTime) / LEAST_PACE,
  })
  console.log(`  half the step moves the statistics by at most ${largestMove(usual, study({ timeStep: 0.1 }))}`)
  console.log(`  half the cell size moves them by at most ${largestMove(usual, study({ meshDivisions: 8 }))}`)
  report('120 seeds on all cores', await runExample('case-4'), { target: 60_000 })
}
