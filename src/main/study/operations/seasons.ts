import { winterDayOf } from '@shared/calendar'
import { attempt } from '@shared/errors'
import { asInput, type Figure, type FigureInput, figure, noFigure, withSymbol } from '@shared/figure'
import { countOf, formatQuantity } from '@shared/format'
import type { StructureResult } from '@shared/results/structure'
import { inputAt, originAt } from '@shared/study/provenance'
import { jackUpsOf } from '@shared/study/routes'
import { PLANNING_SEASONS, type Rig, type Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import type { Winter } from '../../models/ice/winters'
import { type Caution, warningsOf } from '../../models/model'
import { quantile, sorted } from '../../models/statistics/descriptive'
import { type Records, sourceOf } from '../records'
import { type Clearance, clearanceOf } from '../site/clearance'
import {
  dateOfThickness,
  growthCautions,
  growthInputs,
  NO_TEMPERATURES,
  recordWarnings,
  usableDay,
  wintersIn,
} from '../site/iceClimate'
import { GROWING_SHARE, type TypedIce, typedDayOfThickness } from '../site/typedIce'
import type { StructureById } from '../structures/evaluate'
import { iceDaysAfter, type SeasonPlan, WHOLE_YEAR } from './seasonPlan'

const PLANNING_QUANTILE = { median: 0.5, cautious: 0.1 }

/** A span of days that starts when the ice clears. */
export interface Season {
  planned: Figure
  /** By winter of the record, null where that has too little data. Empty if the season is typed. */
  byWinter: (number | null)[]
}

export interface ScenarioSeasons {
  rigs: Map<string, Season>
  iceSeason: Figure
  plan: SeasonPlan
}

/** Time taken off the end of a season, with the inputs that set it. */
interface Margin {
  days: number
  inputs: FigureInput[]
}

/** All of a rig that its season, or what is said of it, depends on. */
const SEASON_INPUTS = [
  'id',
  'name',
  'kind',
  'structureId',
  'seasonDays',
  'stopThickness',
  'leaveBeforeIceDays',
  'keepsReliefTime',
] as const

type Planning = Pick<Scenario, 'id' | 'planningSeason'>

const seasonMethod = (end: string): Figure['method'] => ({
  title: 'Season from ice clearance',
  formula: String.raw`T = t(${end}) - t_{\text{clear}} - \text{margins}, \qquad \theta(t) = \sum_{d \le t} \max(0,\ -1.8 - \bar T_d)`,
  source: 'Urycheva (2013), section 7.1, worked out for each winter of the record',
})

const IN_TYPED_ICE: Figure['method'] = {
  title: 'Season in typed ice',
  formula: String.raw`T = t_1 + s\,T_{\text{ice}}\left(\frac{h_{\text{stop}}}{h_d}\right)^2 - t_{\text{clear}} - \text{margins}`,
  source: "Growth as the root of time, as in Stefan's law, from first ice to the design thickness",
}

const unknown = (label: string, reason = ''): Season => ({ byWinter: [], planned: noFigure(label, 'days', reason) })
const warned = ({ planned, byWinter }: Season, cautions: Caution[]): Season => ({
  byWinter,
  planned: { ...planned, warnings: [...planned.warnings, ...warningsOf(cautions)] },
})

/** The lower of an Arctic jack-up's two allowable thicknesses, or the reason why one is missing. */
export function allowableIceOf({ figures }: StructureResult): Figure {
  const both = [figures.allowableElastic, figures.allowablePlastic]
  return both.find(({ value }) => value === null) ?? both.reduce((a, b) => ((b.value ?? 0) < (a.value ?? 0) ? b : a))
}

/** The drilling seasons that the site's winters give. */
export class Seasons {
  readonly winters: Winter[]
  readonly clearance: Clearance
  /** Why there are no winters, where the site's temperatures cannot be read. */
  private readonly unreadable: string | null
  private readonly study: Study
  private readonly structure: StructureById
  private readonly known = new Map<string, ScenarioSeasons>()

  constructor(study: Study, records: Records, structure: StructureById) {
    const dataset = sourceOf(study, 'airTemperature')
    const read = attempt(() => (dataset ? wintersIn(dataset, study.site.ice, records) : []))
    this.winters = read.ok ? read.value : []
    this.unreadable = read.ok ? null : read.reason
    this.clearance = clearanceOf(study, records)
    this.study = study
    this.structure = structure
  }

  clearanceBefore({ startYear }: Winter): number {
    return this.clearance.byYear.get(startYear) ?? this.clearance.usual.value ?? 0
  }

  /** Infinity if the ice never gets so thick, and null if the winter has too little data. */
  dayOfThickness(winter: Winter, thickness: number): number | null {
    return usableDay(dateOfThickness(winter, this.study.site.ice.growthMethod, thickness))
  }

  structureOf({ structureId }: Rig): StructureResult | undefined {
    return this.structure(structureId)
  }

  /** Without a record, the design basis's thickness and dates must do. */
  private inTypedIce(label: string, thickness: number, { days, inputs }: Margin): Season {
    const { study, clearance } = this
    const { iceThickness, firstIce, assumesTheRest } = study.site.designBasis
    const design = withSymbol('h_d', inputAt(study, 'site.designBasis.iceThickness.value'))
    const isAssumedOpen =
      assumesTheRest && iceThickness.value === null && !iceThickness.fit && !sourceOf(study, 'iceThickness')
    if (iceThickness.value === 0 || isAssumedOpen)
      return {
        byWinter: [],
        planned: figure(label, 'days', WHOLE_YEAR, {
          origin: 'The design basis has no ice, so the water is open all year',
          inputs: isAssumedOpen ? [] : [design],
        }),
      }
    if (iceThickness.value === null || firstIce === null || clearance.usual.value === null)
      return unknown(label, NO_TEMPERATURES)
    const ice: TypedIce = {
      thickness: iceThickness.value,
      firstIce: winterDayOf(firstIce),
      clearance: WHOLE_YEAR + clearance.usual.value,
    }
    const length = typedDayOfThickness(ice, thickness) - clearance.usual.value - days
    return {
      byWinter: [],
      planned: figure(label, 'days', Math.max(0, Math.min(WHOLE_YEAR, length)), {
        method: IN_TYPED_ICE,
        inputs: [
          withSymbol('t_{\\text{clear}}', clearance.usual),
          withSymbol('t_1', { ...inputAt(study, 'site.designBasis.firstIce'), value: ice.firstIce, unit: 'winterDay' }),
          withSymbol('s', {
            label: 'Share of the ice season in which it grows',
            unit: 'fraction',
            value: GROWING_SHARE,
            origin: 'Assumed',
          }),
          design,
          ...inputs,
        ],
        warnings: [
          {
            code: 'typed-ice',
            message: 'The site has no temperatures, so the ice is dated from its design thickness and its two dates.',
          },
        ],
      }),
    }
  }

  private untilThickness(label: string, scenario: Planning, thickness: number, margin: Margin): Season {
    const { study, winters } = this
    const dataset = sourceOf(study, 'airTemperature')
    if (!dataset) return this.inTypedIce(label, thickness, margin)
    if (this.unreadable) return unknown(label, this.unreadable)
    const byWinter = winters.map((winter) => {
      const day = this.dayOfThickness(winter, thickness)
      return day === null ? null : Math.max(0, Math.min(WHOLE_YEAR, day - this.clearanceBefore(winter) - margin.days))
    })
    const used = winters.filter((_, i) => byWinter[i] !== null)
    if (used.length === 0)
      return unknown(label, `No winter of "${dataset.name}" has enough autumn data to date the ice.`)
    const days = quantile(
      sorted(byWinter.filter((length) => length !== null)),
      PLANNING_QUANTILE[scenario.planningSeason],
    )
    const unobserved = used.filter(({ startYear }) => !this.clearance.byYear.has(startYear)).length
    const plansOn = {
      label: 'Plans on',
      unit: '',
      value: PLANNING_SEASONS[scenario.planningSeason],
      origin: 'The scenario',
    }
    const planned = figure(label, 'days', days, {
      method: seasonMethod(String.raw`h = h_{\text{stop}}`),
      inputs: [
        withSymbol('t_{\\text{clear}}', this.clearance.usual),
        ...margin.inputs,
        ...growthInputs(study, dataset, used.length),
        plansOn,
      ],
      warnings: [
        ...recordWarnings(used, winters.length),
        ...growthCautions(study.site.ice),
        ...warningsOf([
          study.site.ice.clearanceFrom === 'observed' &&
            unobserved > 0 && {
              code: 'usual-clearance',
              message: `The ice observations miss the clearance before ${countOf(unobserved, 'winter')}, so the median date stands in.`,
            },
        ]),
      ],
    })
    return { planned, byWinter }
  }

  private untilFirstIce(label: string, scenario: Planning, { days, inputs }: Margin): Season {
    const { study, clearance } = this
    const { ice, designBasis } = study.site
    if (clearance.usual.value === null) return unknown(label, clearance.usual.reason)
    if (designBasis.firstIce === null) {
      return this.untilThickness(label, scenario, ice.firstIceThickness, {
        days,
        inputs: [inputAt(study, 'site.ice.firstIceThickness'), ...inputs],
      })
    }
    const firstIce = {
      ...inputAt(study, 'site.designBasis.firstIce'),
      value: winterDayOf(designBasis.firstIce),
      unit: 'winterDay',
    }
    const length = Math.max(0, Math.min(WHOLE_YEAR, firstIce.value - clearance.usual.value - days))
    return {
      byWinter: [],
      planned: figure(label, 'days', length, {
        method: seasonMethod(String.raw`\text{first ice}`),
        inputs: [withSymbol('t_{\\text{clear}}', clearance.usual), firstIce, ...inputs],
      }),
    }
  }

  ofRig(scenario: Planning, rig: Rig): Season {
    const { study, clearance } = this
    const path = `scenarios.${scenario.id}.rigs.${rig.id}`
    const label = 'Drilling season'
    const own = (key: 'leaveBeforeIceDays' | 'stopThickness'): FigureInput => ({
      ...inputAt(study, `${path}.${key}`),
      value: rig[key],
    })
    if (clearance.usual.value === null) return unknown(label, clearance.usual.reason)
    if (rig.seasonDays !== null) {
      const typed = {
        byWinter: [],
        planned: figure(label, 'days', rig.seasonDays, { origin: originAt(study, `${path}.seasonDays`) }),
      }
      return warned(typed, [
        { code: 'overridden', message: `The season of ${rig.name} is typed, not taken from the site's data.` },
      ])
    }
    const relief: Margin = rig.keepsReliefTime
      ? { days: study.operations.reliefWellDays, inputs: [inputAt(study, 'operations.reliefWellDays')] }
      : { days: 0, inputs: [] }
    if (rig.kind !== 'arcticJackUp') {
      return this.untilFirstIce(label, scenario, {
        days: relief.days + rig.leaveBeforeIceDays,
        inputs: [own('leaveBeforeIceDays'), ...relief.inputs],
      })
    }
    const structure = this.structureOf(rig)
    const inputs = [withSymbol('h_{\\text{stop}}', own('stopThickness')), ...relief.inputs]
    if (!structure) return this.untilThickness(label, scenario, rig.stopThickness, { ...relief, inputs })
    const allowable = allowableIceOf(structure)
    if (allowable.value === null) return unknown(label, `"${structure.name}" has no allowable ice. ${allowable.reason}`)
    const [allowed, wanted] = [allowable.value, rig.stopThickness].map((thickness) => formatQuantity(thickness, 'm'))
    return warned(
      this.untilThickness(label, scenario, Math.min(rig.stopThickness, allowable.value), {
        ...relief,
        inputs: [...inputs, asInput(allowable)],
      }),
      [
        allowable.value < rig.stopThickness && {
          code: 'bounded-by-structure',
          message: `${rig.name} stops at ${allowed}, the ice that "${structure.name}" can take, not at ${wanted}.`,
        },
        structure.verdict === 'fails' && {
          code: 'structure-fails',
          message: `"${structure.name}" fails its checks on the Structures screen.`,
        },
      ],
    )
  }

  /** Kept, since a search asks for the same rigs a thousand times. */
  of(scenario: Scenario): ScenarioSeasons {
    const isStored = this.study.scenarios.some(({ id }) => id === scenario.id)
    const rigs = jackUpsOf(scenario).map((rig) => SEASON_INPUTS.map((key) => rig[key]))
    const key = JSON.stringify([isStored && scenario.id, scenario.planningSeason, rigs])
    const seasons = this.known.get(key) ?? this.workOut(scenario)
    this.known.set(key, seasons)
    return seasons
  }

  private workOut(scenario: Scenario): ScenarioSeasons {
    const { planned: openWater, byWinter } = this.untilFirstIce('Ice season', scenario, { days: 0, inputs: [] })
    const rigs = new Map(jackUpsOf(scenario).map((rig) => [rig.id, this.ofRig(scenario, rig)]))
    return {
      rigs,
      iceSeason: { ...openWater, value: openWater.value === null ? null : iceDaysAfter(openWater.value) },
      plan: {
        clearance: this.clearance.usual.value ?? 0,
        clearances: this.winters.map((winter) => this.clearanceBefore(winter)),
        openWaterDays: openWater.value ?? WHOLE_YEAR,
        openWaterByWinter: byWinter,
        rigs: Object.fromEntries(
          [...rigs].map(([id, { planned, byWinter }]) => [id, { days: planned.value ?? 0, byWinter }]),
        ),
      },
    }
  }
}
