import { countOf, formatQuantity } from '../format'
import { distanceOf, type Sensitivity, type SwitchingValue } from '../results/uncertainty'
import { circle, type Drawing, line, polygon, type Shape, text, textWidth, wrapped } from './drawing'
import { seriesColour } from './palette'
import type { TableSpec } from './table'

export const MOST_DRAWN = 7
const LINE = 13

const inOrder = ({ pair, npvs }: Sensitivity) => (npvs[0] >= npvs[1] ? pair : pair.toReversed())

function leadIn(sensitivity: Sensitivity): string {
  const [ahead, behind] = inOrder(sensitivity)
  return `“${behind.name}” overtakes “${ahead.name}” if…`
}

export const switchingNote = ({ swings }: Sensitivity): string =>
  `${countOf(swings.length, 'input')}, each moved alone from 2% of the plan to five times it. The nearest flip comes first.`

export const switchingTable = (sensitivity: Sensitivity): TableSpec => ({
  title: 'Switching values',
  headers: [leadIn(sensitivity)],
  rows: sensitivity.switching.map(({ condition }) => [condition]),
})

/** A season's change or a delay is planned at zero, so it has no percentage. */
function changeOf({ driver, value }: SwitchingValue): string {
  const change = value - driver.base
  const size = driver.step
    ? formatQuantity(change, driver.unit, 2)
    : formatQuantity(change / driver.base, 'fraction', 2)
  return (change > 0 ? '+' : '') + size
}

/** A line from the plan to each flip, in the leader's colour. One that is over twice the plan ends in an arrow. */
export function drawSwitching(sensitivity: Sensitivity, width: number): Drawing {
  const [ahead, behind] = inOrder(sensitivity).map(({ colour }) => seriesColour(colour))
  const drawn = sensitivity.switching.slice(0, MOST_DRAWN)
  const reach = Math.min(1, Math.max(0.01, ...drawn.map((each) => Math.abs(distanceOf(each)))))
  const margin = Math.max(0, ...drawn.map((each) => textWidth(changeOf(each)))) + 22
  const plan = width / 2
  const shapes: Shape[] = []
  let y = 8
  const write = (words: string, look = {}): void => {
    for (const part of wrapped(words, width)) {
      shapes.push(text([0, y], part, 'start', look))
      y += LINE
    }
  }
  write(drawn.length > 0 ? leadIn(sensitivity) : 'No single input flips the verdict.', { fontWeight: 650 })
  y += 8
  for (const each of drawn) {
    write(each.condition)
    y += 2
    const distance = distanceOf(each)
    const side = Math.sign(distance)
    const flip = plan + side * Math.min(1, Math.abs(distance) / reach) * (plan - margin)
    const arrow = polygon(
      [
        [flip + side * 6, y],
        [flip - side * 4, y - 6],
        [flip - side * 4, y + 6],
      ],
      behind,
    )
    shapes.push(
      { ...line([plan, y], [flip, y], { stroke: ahead, strokeWidth: 5 }), hint: each.sentence },
      line([plan, y - 6], [plan, y + 6], { strokeWidth: 1.5 }),
      Math.abs(distance) > reach ? arrow : circle([flip, y], 5, behind),
      text([flip + side * 10, y], changeOf(each), side > 0 ? 'start' : 'end', { fontWeight: 650 }),
    )
    y += 22
  }
  if (drawn.length > 0) shapes.push(text([plan, y - 6], 'The plan', 'middle'))
  return { title: 'Switching values: from the plan to the flip', width, height: y + 4, shapes }
}
