import { countOf, formatQuantity, lowerFirst } from '@shared/format'
import { byMainProduct, type FeasibleScenario } from '@shared/results/scenario'
import type { Display } from '@shared/units/display'
import type { ChartSpec } from '@shared/views/chart'
import type { SpanChart } from '@shared/views/drawing'
import type { MapScene } from '@shared/views/map/scene'
import { productionCharts } from '@shared/views/production'
import { tableIn } from '@shared/views/restatedTable'
import { ganttChart } from '@shared/views/scenarios'
import { structuresTable } from '@shared/views/structures'
import { cellText, muted, type TableSpec } from '@shared/views/table'
import { chanceSentence, trialsChart } from '@shared/views/uncertainty'
import type { Progress } from '../../jobs/pieces'
import { chartPicture, spansPicture } from '../report/blocks'
import { coverOf } from '../report/cover'
import type { Dossier } from '../report/dossier'
import { displayOf, factsIn, pictureIn } from '../report/restated'
import { costBasisOf } from '../report/sections/basis'
import { fieldSceneOf, fieldSentence, unitsOf } from '../report/sections/field'
import { descriptionOf } from '../report/sections/scenarios'
import { basisTable } from '../report/sections/site'
import { caveatsOf, structureFindings, turningPointsOf } from '../report/sections/summary'
import { amongShortList, doubtsTable, hazardsTable, mainTornado } from '../report/sections/uncertainty'
import { agreementOf, disagreementsOf, measuresTable } from '../report/story/disagreements'
import { consideredTables, setAsideTable } from '../report/story/dropped'
import {
  capexChart,
  costTable,
  decidingTable,
  factsOf,
  mainBridge,
  mapOf,
  npvRangeChart,
  sceneOf,
  sketchOf,
} from '../report/story/exhibits'
import { nextStepsOf } from '../report/story/nextSteps'
import { adviceOf, howSurely } from '../report/story/recommendation'
import { roughly } from '../report/story/rounding'
import { shortListOf } from '../report/story/shortList'
import { capexOf, moneyIn, monthOf, quoted } from '../report/story/words'
import { writeDeck } from './deck'
import type { Column, Part, Slide } from './slide'

type Maybe<T> = T | false | null | undefined

const MOST_SCENARIOS = 4
/** Under a map, for its key. */
const KEY_HEIGHT = 42

function points(items: Maybe<string>[], heading?: string): Maybe<Part> {
  const given = items.filter((item): item is string => !!item)
  return given.length > 0 && { kind: 'points', heading, items: given }
}
const table = (spec: TableSpec): Maybe<Part> => spec.rows.length > 0 && { kind: 'table', table: roughly(spec) }
const chart = (spec: ChartSpec): Part => ({
  kind: 'picture',
  draw: (width, height) => chartPicture(spec, width, height),
})
const bars = (spec: SpanChart): Maybe<Part> =>
  spec.rows.length > 0 && { kind: 'picture', draw: (width) => spansPicture(spec, width) }
const map = (scene: MapScene | null): Maybe<Part> =>
  scene && { kind: 'picture', draw: (width, height) => mapOf(scene, width, height - KEY_HEIGHT) }

const column = (share: number, ...parts: Maybe<Part>[]): Column => ({ share, parts: parts.filter((part) => !!part) })

/** A slide with no finding, or with nothing to show for it, is left out. */
function slide(title: Maybe<string>, ...all: Column[]): Maybe<Slide> {
  const columns = all.filter(({ parts }) => parts.length > 0)
  return !!title && columns.length > 0 && { title: title.replace(/\.$/, ''), columns }
}

function fieldSlide(dossier: Dossier): Maybe<Slide> {
  const basis = basisTable(dossier)
  const rows = basis.rows.map(([label, value, , origin]) => [
    label,
    value,
    muted(cellText(origin).startsWith('Assumed') ? 'assumed' : ''),
  ])
  return slide(
    fieldSentence(dossier),
    column(3, map(fieldSceneOf(dossier))),
    column(2, table({ ...basis, headers: ['Design basis', 'Value', ''], rows })),
  )
}

function conceptsSlide(dossier: Dossier, listed: number): Maybe<Slide> {
  const [tables, aside] = [consideredTables(dossier), setAsideTable(dossier)]
  const considered = tables.reduce((count, { rows }) => count + rows.length, 0)
  const outcome = `${listed === 0 ? 'none' : listed} ${listed > 1 ? 'are' : 'is'} on the short list`
  return considered === 0
    ? slide(`Of ${countOf(dossier.results.scenarios.length, 'scenario')}, ${outcome}`, column(1, table(aside)))
    : slide(
        `Of ${countOf(considered, 'concept')}, ${outcome}`,
        column(1, ...tables.map(table), considered <= 6 && table(aside)),
      )
}

function recommendationSlide(dossier: Dossier, shortList: FeasibleScenario[]): Maybe<Slide> {
  const [[best], own] = [shortList, dossier.study.report.recommendation.trim()]
  const [advice, ...why] = own ? [own] : adviceOf(dossier)
  const doubts = caveatsOf(dossier, shortList)
    .slice(0, 2)
    .map(({ message }) => message)
  const said = [...why, `${howSurely(dossier)} ${agreementOf(dossier)}`, ...doubts]
  // Under a title that names two scenarios, the figures of one would be taken for either's.
  const isShared = shortList.slice(1).some((other) => advice.includes(quoted(other)))
  const ranges = isShared && dossier.trials.ok && bars(npvRangeChart(dossier.trials.value, shortList))
  const made = slide(
    advice,
    column(1, points([...said, ...disagreementsOf(dossier).slice(0, 1)]), ranges),
    column(1, map(sceneOf(dossier, best))),
  )
  return made && { ...made, facts: isShared ? undefined : factsOf(dossier, best) }
}

function planSlide(dossier: Dossier, best: FeasibleScenario): Maybe<Slide> {
  const { study } = dossier
  const [key] = byMainProduct(['oil'], [best])
  const [{ value, unit }, start, sketch] = [best.figures[key], best.figures.firstOil.value, sketchOf(dossier, best)]
  const volume = formatQuantity(Number((value ?? 0).toPrecision(3)), unit)
  return slide(
    start === null
      ? `${quoted(best)} produces nothing`
      : `${quoted(best)} starts in ${monthOf(start)}, and sells ${volume} of ${key}`,
    column(
      2,
      sketch && { kind: 'picture', draw: sketch },
      chart(productionCharts(best, study.economics, unitsOf(dossier).oil)[0]),
    ),
    column(3, points([descriptionOf(study, best.id)]), bars(ganttChart(best))),
  )
}

function costSlide(dossier: Dossier, shortList: FeasibleScenario[]): Maybe<Slide> {
  const [[best], money, { currency }] = [shortList, moneyIn(dossier), dossier.study.economics]
  const [low, high] = [best.estimate?.low.value, best.estimate?.high.value]
  const range = low && high && high > low ? `, and eight times in ten between ${money(low)} and ${money(high)}` : ''
  const { headers, rows, title } = costTable(best, currency)
  const totals = {
    title,
    headers: ['Line', `Million ${currency}`, headers[headers.length - 1]],
    rows: rows.map((row) => [row[0], ...row.slice(-2)]),
  }
  return slide(
    `${quoted(best)} costs ${money(capexOf(best))}${range}`,
    column(2, table(totals)),
    column(3, points(costBasisOf(dossier)), bars(capexChart(shortList, currency))),
  )
}

function sureSlide(dossier: Dossier, shortList: FeasibleScenario[]): Maybe<Slide> {
  const [{ trials }, [best, rival]] = [dossier, shortList]
  return slide(
    trials.ok && rival ? chanceSentence(trials.value, best.id, rival.id) : howSurely(dossier),
    column(1, trials.ok && chart(trialsChart(amongShortList(trials.value, shortList), trials.value.currency))),
    column(1, table(measuresTable(dossier, shortList)), points(disagreementsOf(dossier))),
  )
}

function turningSlide(dossier: Dossier): Maybe<Slide> {
  const { sensitivity, study } = dossier
  if (!sensitivity.ok) return null
  const [tornado, turning] = [mainTornado(sensitivity.value, study.economics.currency, 7), turningPointsOf(dossier, 4)]
  const [[nearest], [widest]] = [sensitivity.value.switching, tornado.rows]
  const title = turning
    ? nearest
      ? `The choice turns if ${nearest.condition}`
      : turning.opening
    : widest && `“${widest.label}” moves the NPV most`
  return slide(title, column(2, bars(tornado)), column(1, turning && points(turning.points, turning.opening)))
}

function nextSlide(dossier: Dossier, shortList: FeasibleScenario[]): Maybe<Slide> {
  const [steps, hazards] = [nextStepsOf(dossier, 4), hazardsTable(dossier, shortList)]
  const risks = hazards.rows
    .slice(0, 3)
    .map(([hazard, concept, , , mitigation]) => `${hazard} (${concept}). ${mitigation}`)
  const doubts = doubtsTable(shortList.slice(0, 1)).rows.map(([message]) => cellText(message))
  return slide(
    steps.length > 0 ? `Next, ${lowerFirst(steps[0].split('. ')[0])}` : 'These risks and doubts remain',
    column(1, points(steps, 'What to find out')),
    column(1, points(risks, 'The largest risks'), points(doubts.slice(0, 3), 'What is in doubt')),
  )
}

function slideIn({ title, facts, columns }: Slide, display: Display): Slide {
  function partIn(part: Part): Part {
    if (part.kind === 'table') return { ...part, table: tableIn(part.table, display) }
    return part.kind === 'picture' ? { ...part, draw: (...size) => pictureIn(part.draw(...size), display) } : part
  }
  return {
    title,
    facts: facts && factsIn(facts, display),
    columns: columns.map((each) => ({ ...each, parts: each.parts.map(partIn) })),
  }
}

export function slidesOf(dossier: Dossier): Slide[] {
  const { study, results, unevenConditions } = dossier
  const all = shortListOf(results.scenarios)
  const shortList = all.slice(0, MOST_SCENARIOS)
  const [best, rival] = shortList
  const [structures, ...ofEach] = structureFindings(dossier)
  const slides = best
    ? [
        recommendationSlide(dossier, shortList),
        fieldSlide(dossier),
        conceptsSlide(dossier, all.length),
        planSlide(dossier, best),
        costSlide(dossier, shortList),
        rival &&
          slide(
            results.verdict,
            column(1, table(decidingTable(shortList)), bars(mainBridge(rival, best, study.economics.currency))),
          ),
        sureSlide(dossier, shortList),
        turningSlide(dossier),
        nextSlide(dossier, shortList),
      ]
    : [
        fieldSlide(dossier),
        conceptsSlide(dossier, 0),
        structures !== undefined &&
          slide(
            structures,
            column(3, table(structuresTable(results.structures.slice(0, MOST_SCENARIOS), unevenConditions))),
            column(2, points(ofEach)),
          ),
      ]
  return slides.filter((each) => !!each).map((each) => slideIn(each, displayOf(study)))
}

export function writeSlides(dossier: Dossier, onProgress: Progress): Promise<Uint8Array> {
  const [advice = ''] = dossier.study.report.recommendation.trim() ? [] : adviceOf(dossier)
  return writeDeck(coverOf(dossier), lowerFirst(advice).replace(/\.$/, ''), slidesOf(dossier), onProgress)
}
