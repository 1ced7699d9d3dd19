import { attempt, InputError } from '@shared/errors'
import { type Figure, type FigureInput, noFigure } from '@shared/figure'
import { countOf, formatNumber, formatQuantity } from '@shared/format'
import {
  type BergyResult,
  designEnergyOf,
  impactsOf,
  isOutsideBand,
  MEGAJOULE,
  type MemberStatistics,
} from '@shared/results/bergy'
import type { Check } from '@shared/results/structure'
import { capacityOf, type FloatingRig, SEA_STATES } from '@shared/study/floatingRig'
import { draftOf, volumeOf } from '@shared/study/floatingRigGeometry'
import { bergyBitModel, impactsModel } from '../../models/bergy/models'
import { SlenderRig } from '../../models/bergy/slenderRig'
import { methodOf, warningsOf } from '../../models/model'
import { derive, type Known, orReason, statics } from '../figures'
import type { Records } from '../records'
import type { Analysis } from '../structures/analysis'
import type { Findings } from '../structures/checks'
import { BERGY_RUN, bergySpecOf } from './spec'

type RigAnalysis = Analysis<FloatingRig>

const CHECK = 'Impact energy'
const GUMBEL = statics(
  'Gumbel 90th percentile, fitted by moments',
  String.raw`E_{90} = \bar E + 1.305\, s_E,\quad E = \tfrac12 (m + A_n)\, u_n^2`,
  impactsModel.source,
)
const LARGEST = statics(
  'Largest of too few hits to fit',
  String.raw`E = \max \tfrac12 (m + A_n)\, u_n^2`,
  GUMBEL.source,
)

function freshResult(analysis: RigAnalysis, records?: Records): BergyResult {
  const spec = bergySpecOf(analysis)
  const result = records?.freshRun(BERGY_RUN, analysis.structure.id, spec)
  if (!result) throw new InputError('The impact study has not been run for these inputs.')
  return result
}

const fromRun = (label: string, value: number | string, unit = ''): FigureInput => ({
  label,
  unit,
  value,
  origin: 'From the simulated runs',
})

function seaInputs(analysis: RigAnalysis): (Figure | FigureInput)[] {
  const { state, hasCurrent } = analysis.structure.sea
  return [
    ...(state === 'basis'
      ? [analysis.site('significantWaveHeight'), analysis.site('peakPeriod')]
      : [{ label: 'Sea state', unit: '', value: SEA_STATES[state], origin: 'Ommani et al., table 3' }]),
    ...(hasCurrent ? [analysis.site('currentSpeed')] : []),
  ]
}

function energyOn(analysis: RigAnalysis, { warnings, mass }: BergyResult, member: MemberStatistics): Known {
  const { kind, hits, energy, meanAddedMass } = member
  const ends = energy.gumbel && [energy.gumbel.p90.low, energy.gumbel.p90.high]
  const found = derive(
    `${ends ? '90th-percentile' : 'Largest'} energy, on a ${kind}`,
    'MJ',
    designEnergyOf(member) / MEGAJOULE,
    ends ? GUMBEL : LARGEST,
    [
      fromRun('Hits', hits),
      fromRun('Mean energy', energy.mean / MEGAJOULE, 'MJ'),
      ...(ends ? [fromRun('95% interval', `${ends.map((end) => formatNumber(end / MEGAJOULE)).join(' to ')} MJ`)] : []),
      fromRun('Ice mass', mass, 'kg'),
      fromRun('Mean added mass', meanAddedMass, 'kg'),
      ...seaInputs(analysis),
    ],
  )
  return { ...found, warnings: [...found.warnings, ...warnings] }
}

function energyCheck(analysis: RigAnalysis, result: BergyResult, member: MemberStatistics): Check {
  const { limits } = analysis.structure
  const { key } = capacityOf(limits, member.kind)
  const [energy, capacity] = [energyOn(analysis, result, member), analysis.own(`limits.${key}`)]
  const method = statics('Energy over the stated capacity', 'U = E / E_{cap}')
  const used = derive('Utilisation', '', energy.value / capacity.value, method, [energy, capacity])
  const [p90, limit] = [member.energy.gumbel?.p90, capacity.value * MEGAJOULE]
  const cautions = warningsOf([
    p90 &&
      p90.low < limit &&
      limit < p90.high && {
        code: 'undecided',
        message: `The capacity lies within the interval of the 90th-percentile energy on a ${member.kind}: more seeds may change the verdict.`,
      },
    key === 'capacityMj' &&
      impactsOf(result.trials).some((impact) => impact.kind === member.kind && isOutsideBand(impact, limits)) && {
        code: 'outside-band',
        message: `Hits outside the strengthened band are checked against the band's ${formatQuantity(capacity.value, 'MJ')}. Those parts may take far less.`,
      },
  ])
  const utilisation = { ...used, warnings: [...used.warnings, ...cautions] }
  return { name: `${CHECK} on a ${member.kind}`, utilisation, otherUtilisation: null }
}

const openCheck = (name: string, reason: string): Check => ({
  name,
  utilisation: noFigure('Utilisation', '', reason),
  otherUtilisation: null,
})

const NO_HITS = 'No run struck the rig, so there is no energy to check.'

function checksOf(analysis: RigAnalysis, result: BergyResult): Check[] {
  const checks = result.members.map((member) => energyCheck(analysis, result, member))
  const lost = result.trials.filter(({ outcome }) => outcome === 'unstable').length
  // The runs that broke down may well have been the most violent.
  if (lost > 0) return [...checks, openCheck('Unstable runs', `${countOf(lost, 'run')} went unstable.`)]
  return checks.length > 0 ? checks : [openCheck(CHECK, NO_HITS)]
}

function runFigures(analysis: RigAnalysis, found: () => BergyResult): Record<string, Figure> {
  const struck = (): BergyResult => {
    if (found().members.length === 0) throw new InputError(NO_HITS)
    return found()
  }
  const share = (part: FigureInput, whole: FigureInput, more: (Figure | FigureInput)[]): Figure =>
    derive('', 'fraction', Number(part.value) / Number(whole.value), methodOf(impactsModel), [part, whole, ...more])
  return {
    designEnergy: orReason('Highest 90th-percentile energy', 'MJ', () => {
      const [hardest] = struck().members.toSorted((a, b) => designEnergyOf(b) - designEnergyOf(a))
      return energyOn(analysis, found(), hardest)
    }),
    hitShare: orReason('Runs that strike', 'fraction', () => {
      const { trials } = found()
      return share(fromRun('Hits', impactsOf(trials).length), fromRun('Runs', trials.length), seaInputs(analysis))
    }),
    outsideBandShare: orReason('Hits outside the band', 'fraction', () => {
      const impacts = impactsOf(struck().trials)
      const exposed = impacts.filter((impact) => isOutsideBand(impact, analysis.structure.limits))
      const band = ['limits.bandBottom', 'limits.bandTop'].map((key) => analysis.input(key))
      return share(fromRun('Hits outside', exposed.length), fromRun('Hits', impacts.length), band)
    }),
  }
}

function particulars(analysis: RigAnalysis): Record<string, Figure> {
  const { berg, hull } = analysis.structure
  const ofIce = (label: string, unit: string, value: number): Figure =>
    derive(label, unit, value, methodOf(bergyBitModel), [
      ...['shape', 'length', 'density'].map((key) => analysis.input(`berg.${key}`)),
      ...(berg.breadth === null ? [] : [analysis.input('berg.breadth')]),
    ])
  const sizes = ['pontoonLength', 'pontoonWidth', 'pontoonHeight', 'columnLength', 'columnWidth', 'draft']
  const strips = statics(
    'Strip theory',
    String.raw`T = 2\pi\sqrt{(\rho\nabla + A_{33}) / \rho g A_w}`,
    'Slender-body theory',
  )
  return {
    iceMass: ofIce('Ice mass', 'kg', berg.density * volumeOf(berg)),
    iceDraft: ofIce('Ice draft', 'm', draftOf(berg)),
    heavePeriod: orReason("Rig's heave period", 's', () =>
      derive(
        '',
        's',
        new SlenderRig(hull).heavePeriod,
        strips,
        sizes.map((key) => analysis.input(`hull.${key}`)),
      ),
    ),
  }
}

/** Its checks stand only on a run that was made from just these inputs. */
export function analyseFloatingRig(analysis: RigAnalysis, records?: Records): Findings {
  const run = attempt(() => freshResult(analysis, records))
  const found = (): BergyResult => {
    if (!run.ok) throw new InputError(run.reason)
    return run.value
  }
  // A bare "none" would read as no hits.
  const instead = run.ok ? 'no hits' : 'not run'
  const ofRun = Object.entries(runFigures(analysis, found)).map(([key, each]): [string, Figure] => [
    key,
    each.value === null ? { ...each, instead } : each,
  ])
  return {
    cases: [],
    checks: run.ok ? checksOf(analysis, run.value) : [openCheck(CHECK, run.reason)],
    figures: { ...Object.fromEntries(ofRun), ...particulars(analysis) },
    sketch: null,
    tables: [],
    charts: [],
  }
}
