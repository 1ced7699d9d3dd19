import { count } from '@shared/fields'
import { defineModel, output, outside, symbol } from '../model'
import { assumedInIce, siteInputs, TONNE, topsideInput } from './common'

/** Horizontal run for each metre of rise. */
const SIDE_SLOPE = 3
/** The largest significant wave height that a depth lets through. */
const BREAKING_RATIO = 0.6
/** Fill that settles or washes away while it is placed. */
const LOSSES = 1.2

export const islandSize = defineModel({
  id: 'sizing.island',
  title: 'Fill and slope protection of an island',
  source: 'The geometry of a truncated cone. The working area, freeboard, slope and losses are our assumptions',
  range: 'Round gravel islands with armoured slopes, in up to about 20 m of water, on a firm seabed.',
  formula: String.raw`\begin{aligned}\pi r^2 &= 6000 + 0.7\,W_t + 100\,n_s,\quad z = d + 2 + \min(H_s, 0.6\,d) + h,\quad R = r + 3z\\ V &= 1.2\,\tfrac{\pi z}{3}(r^2 + rR + R^2),\quad A = \pi(r + R)\,z\sqrt{10}\end{aligned}`,
  inputs: {
    waterDepth: siteInputs.waterDepth,
    topsideWeight: topsideInput,
    slots: symbol('n_s', count('Well slots', 500).default(0)),
    significantWaveHeight: siteInputs.significantWaveHeight,
    iceThickness: siteInputs.iceThickness,
  },
  outputs: {
    workingArea: output('Working area', 'm²'),
    freeboard: output('Freeboard', 'm'),
    fill: output('Fill', 'm³', 'V'),
    slopeArea: output('Slope protection', 'm²', 'A'),
  },
  compute({ waterDepth, topsideWeight, slots, significantWaveHeight, iceThickness }) {
    const workingArea = 6000 + (0.7 * topsideWeight) / TONNE + 100 * slots
    const freeboard = 2 + Math.min(significantWaveHeight, BREAKING_RATIO * waterDepth) + iceThickness
    const height = waterDepth + freeboard
    const top = Math.sqrt(workingArea / Math.PI)
    const foot = top + SIDE_SLOPE * height
    return {
      workingArea,
      freeboard,
      fill: (LOSSES * Math.PI * height * (top * top + top * foot + foot * foot)) / 3,
      slopeArea: Math.PI * (top + foot) * height * Math.hypot(1, SIDE_SLOPE),
    }
  },
  cautions: ({ waterDepth, iceThickness }) => [
    outside('The water depth of the island', waterDepth, [0, 20], 'm'),
    assumedInIce(iceThickness > 0, "An island's freeboard against ice that rides up"),
  ],
})
