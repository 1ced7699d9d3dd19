import type { Study } from '@shared/study/study'
import type { Display } from '@shared/units/display'
import { quantityTextIn } from '@shared/units/labels'
import { chartIn } from '@shared/views/restatedChart'
import { tableIn } from '@shared/views/restatedTable'
import { type Block, chartPicture, type Fact, type Picture } from './blocks'

/** A report is in the project's units and its own currency. */
export const displayOf = ({ units, economics }: Study): Display => ({
  system: units,
  barrelsPerTonne: economics.barrelsPerTonne,
})

export function pictureIn(picture: Picture, display: Display): Picture {
  const chart = picture.chart && chartIn(picture.chart, display)
  return chart && chart !== picture.chart ? chartPicture(chart, picture.width, picture.height) : picture
}

export const factsIn = (facts: Fact[], display: Display): Fact[] =>
  facts.map((fact) => ({ ...fact, value: quantityTextIn(fact.value, fact.label, display) }))

/** A calculation sheet stays in the units of its formula. */
export function blockIn(block: Block, display: Display): Block {
  if (block.kind === 'table') return { ...block, table: tableIn(block.table, display) }
  if (block.kind === 'facts') return { ...block, facts: factsIn(block.facts, display) }
  if (block.kind === 'pictures') return { ...block, drawings: block.drawings.map((each) => pictureIn(each, display)) }
  return block
}
