import { asFindings, blocking, type Found, note, serious } from '@shared/findings'
import { formatQuantity } from '@shared/format'
import type { LaidLine, Layout, PlacedFacility, TankerExport } from '@shared/results/layout'
import { LINE_MACHINES } from '@shared/results/lines'
import { gasRouteFrom, routeFrom } from '@shared/study/routes'
import type { Facility, Scenario } from '@shared/study/scenario'
import { lineCautions } from '../../models/flow/sizing/model'
import { isWellStream } from '../../models/flow/sizing/rules'
import { subseaProtection } from '../../models/operations/protection'
import { shippingCautions } from '../../models/ships/tankerCycle'
import type { Duty } from '../scenario/duty'
import type { Setting } from '../setting'
import type { Designed } from './layout'
import { governs, governsTankers, whyLineFails } from './layout'
import { layoutSiteOf, TYPICAL_MARKET_KM } from './site'
import { LIGHT_ICE } from './standing'

/** Less than this share out of reach or lost at sea is not worth a finding, and more than this could change the answer. */
const LOSS = { small: 0.005, large: 0.05 }

const percent = (share: number): string => formatQuantity(share, 'fraction', 2)

interface At {
  setting: Setting
  scenario: Scenario
  facility: Facility
  path: string
}

function standing({ setting, facility, path }: At, { kind, name, obstacle, waterDepth }: PlacedFacility): Found[] {
  const { keelDepth } = layoutSiteOf(setting)
  const isBare =
    !facility.isEstimated && !facility.isProtected && !facility.costs.some(({ line }) => line === 'protection')
  const isStruck =
    kind === 'template' &&
    isBare &&
    waterDepth !== null &&
    keelDepth > 0 &&
    subseaProtection.compute({ ...setting.study.operations.protection, waterDepth, keelDepth }).need !== 'none'
  return [
    obstacle !== null && blocking('cannot-stand', `${path}.kind`, `${name} cannot stand here. ${obstacle}`),
    isStruck &&
      serious('keels', `${path}.isProtected`, `Ice keels come down to ${name}, and nothing is costed to protect it.`),
  ]
}

const isOutlet = ({ kind }: Facility): boolean => kind === 'existingHost' || kind === 'landTerminal' || kind === null

/** Typed costs may hold an export that the scenario does not show, so there a missing way is only in doubt. */
function waysOut({ scenario, facility, path }: At, duty: Duty): Found[] {
  const { id, name, isEstimated, hostId, loadsTankers } = facility
  const stranded = isEstimated ? blocking : serious
  if (duty.role === 'wellhead')
    return [
      hostId === null &&
        stranded(
          'no-host',
          `${path}.hostId`,
          `${name} does not separate its well stream, and has no host to send it to.`,
        ),
      loadsTankers &&
        serious(
          'raw-cargo',
          `${path}.loadsTankers`,
          `${name} cannot load tankers, since its well stream is not separated.`,
        ),
    ]
  const shipsOil = routeFrom(scenario, id).some((each) => each.loadsTankers || isOutlet(each))
  return [
    isEstimated &&
      duty.oilPerDay > 0 &&
      !shipsOil &&
      blocking(
        'no-oil-route',
        `${path}.loadsTankers`,
        `The oil of ${name} has no way to the market: neither tankers nor a line to a host or the shore.`,
      ),
    duty.salesGasPerDay > 0 &&
      !gasRouteFrom(scenario, id).some(isOutlet) &&
      stranded(
        'no-gas-route',
        `${path}.gasToId`,
        `The gas of ${name} is sold, but no line takes it to a host or the shore.`,
      ),
  ]
}

function ofLine({ facility, path }: At, line: LaidLine): Found[] {
  const { name, duty, size, input } = line
  const mend = `${path}.${duty.bore === null ? 'place' : `${input}.bore`}`
  if (size.reason !== null) return [blocking('line-fails', mend, whyLineFails(line))]
  const needs = [
    isWellStream(line.service) && size.machine !== 'none' && `a ${LINE_MACHINES[size.machine].toLowerCase()}`,
    size.protection === 'heated' && 'heating',
  ].filter((need) => !!need)
  return [
    size.carriedShare < 1 &&
      serious(
        'line-holds-back',
        mend,
        `${name} carries only ${percent(size.carriedShare)} of its design rate${governs(facility, line) && line.ownerId === line.fromId ? ', and holds production back' : ''}.`,
      ),
    needs.length > 0 &&
      !facility.isEstimated &&
      note(
        'line-needs',
        `${path}.costs`,
        `${name} needs ${needs.join(' and ')}. See that its typed costs allow for that.`,
      ),
    ...asFindings(lineCautions(duty, size), 'note', `${path}.${input}.bore`),
  ]
}

function ofTankers({ setting, facility, path }: At, { lostShare }: TankerExport): Found[] {
  const site = layoutSiteOf(setting)
  const { route, planned } = site.seaway()
  const counted = governsTankers(facility)
    ? ''
    : ' That is not counted, since neither its storage nor its fleet is typed.'
  const lost = `The storage of ${facility.name} fills, which shuts in ${percent(lostShare)} of a year's oil at the full rate.${counted}`
  return [
    lostShare > LOSS.small && (lostShare > LOSS.large ? serious : note)('storage-full', `${path}.storageM3`, lost),
    setting.study.field.marketKm === null &&
      note(
        'market-assumed',
        'field.marketKm',
        `The market is assumed to be ${formatQuantity(TYPICAL_MARKET_KM, 'km')} away by sea.`,
      ),
    ...asFindings(
      shippingCautions(site.iceYears().planned.thickest * (1 + route.ridgeAllowance), planned),
      'note',
      'field.ridgeAllowance',
    ),
  ]
}

function ofReach(scenario: Scenario, layout: Layout): Found[] {
  return layout.reservoirs.flatMap(({ id, name }) => {
    const group = scenario.wells.find(
      ({ reservoirId, role, count }) => reservoirId === id && role === 'producer' && count > 0,
    )
    const missed = 1 - (layout.reached[id] ?? 1)
    if (!group || missed <= LOSS.small) return []
    const path = `scenarios.${scenario.id}.facilities.${group.facilityId}.place`
    const part = missed === 1 ? 'All' : percent(missed)
    return (missed > LOSS.large ? serious : note)(
      'out-of-reach',
      path,
      `${part} of ${name} lies beyond the reach of its producers.`,
    )
  })
}

/** What the design basis lacks is taken as no ice, which must not pass unsaid. */
function unknownIce(setting: Setting, { lines }: Layout): Found[] {
  const { iceThickness, keelDepth } = setting.designBasis
  const ice = layoutSiteOf(setting).iceThickness
  return [
    iceThickness.value === null &&
      ice === 0 &&
      note(
        'ice-unknown',
        'site.designBasis.iceThickness.value',
        'The design basis has no ice thickness, so the layout is checked for open water.',
      ),
    keelDepth.value === null &&
      ice > LIGHT_ICE &&
      lines.length > 0 &&
      serious(
        'keel-unknown',
        'site.designBasis.keelDepth.value',
        'The site has ice but no keel depth, so no line is buried.',
      ),
  ]
}

/** Worded apart from the layout itself, which a search works out a thousand times without reading. */
export function layoutFindings(setting: Setting, scenario: Scenario, { layout, duties }: Designed): Found[] {
  if (!layout) return []
  const ofFacilities = layout.facilities.flatMap((placed) => {
    const facility = scenario.facilities.find(({ id }) => id === placed.id)
    const duty = duties.get(placed.id)
    if (!facility || !duty) return []
    const at = { setting, scenario, facility, path: `scenarios.${scenario.id}.facilities.${facility.id}` }
    return [
      ...standing(at, placed),
      ...waysOut(at, duty),
      ...layout.lines.filter(({ ownerId }) => ownerId === placed.id).flatMap((line) => ofLine(at, line)),
      ...layout.exports
        .filter(({ facilityId }) => facilityId === placed.id)
        .flatMap((shipping) => ofTankers(at, shipping)),
    ]
  })
  return [...ofFacilities, ...ofReach(scenario, layout), ...unknownIce(setting, layout)]
}
