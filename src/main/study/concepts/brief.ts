import { BRIEF_DEFAULTS, type Brief } from '@shared/study/brief'
import { ICE_SEASON_PATHS, typeIceSeason, typicalIceDays } from '@shared/study/iceSeason'
import { egorovVessels } from '@shared/study/operationPresets'
import { DECK_SHARES } from '@shared/study/prices'
import { noteProvenance } from '@shared/study/provenance'
import { GAS_PER_OIL_EQUIVALENT, type Reservoir, reservoirSchema } from '@shared/study/reservoir'
import { parseStudy, type Study } from '@shared/study/study'
import { TAX_PRESETS } from '@shared/study/taxPresets'

/** Chemicals, insurance and the like, in dollars a barrel. The fixed costs are estimated for each facility. */
const VARIABLE_OPEX = 3
const YEARS_OF_STUDY = 40
/** A brief gives distances only, so the map shows its host and its landfall in directions of our own. */
const BEARINGS = { host: 100, landfall: 190 }
/** The typical depth would lie too close under a deep seabed. */
const SHALLOWEST_BURIAL = 1500

export const FROM_BRIEF = 'The brief'

export const isGasField = ({ oilM3 = 0, gasM3 = 0 }: Brief): boolean => gasM3 / GAS_PER_OIL_EQUIVALENT > oilM3

function reservoirOf(brief: Brief): Reservoir {
  const { oilM3, gasM3, drive, waterDepth } = brief
  const isGas = isGasField(brief)
  const buried = waterDepth + SHALLOWEST_BURIAL
  return reservoirSchema.parse({
    id: 'main',
    name: 'Main reservoir',
    fluid: isGas ? 'gas' : 'oil',
    recoverable: { middle: isGas ? gasM3 : oilM3 },
    depth: brief.reservoirDepth ?? (buried > 2750 ? buried : null),
    areaKm2: brief.areaKm2,
    wellRatePerDay: brief.wellRatePerDay,
    ...(isGas
      ? { condensateRatio: oilM3 === undefined ? null : (1e6 * oilM3) / (gasM3 ?? 1) }
      : {
          gasOilRatio: gasM3 === undefined ? null : gasM3 / (oilM3 ?? 1),
          drive: drive && (drive === 'natural' ? 'aquifer' : drive),
        }),
  })
}

function fieldOf(brief: Brief, valuationYear: number) {
  const { latitudeDeg, longitudeDeg, hostKm, shoreKm, marketKm, hostSpareM3PerDay } = { ...BRIEF_DEFAULTS, ...brief }
  const host = {
    id: 'host',
    name: 'Host',
    place: { distanceKm: hostKm, bearingDeg: BEARINGS.host },
    spareCapacity: { firstYear: valuationYear, values: [hostSpareM3PerDay] },
  }
  return {
    latitudeDeg,
    longitudeDeg,
    marketKm,
    reservoirs: [reservoirOf(brief)],
    hosts: hostKm === undefined ? [] : [host],
    landfalls: [{ id: 'landfall', name: 'Landfall', place: { distanceKm: shoreKm, bearingDeg: BEARINGS.landfall } }],
  }
}

function noteOrigins(study: Study, brief: Brief): void {
  const note = (given: unknown, why: string, ...paths: string[]): void =>
    given === undefined
      ? noteProvenance(study, 'assumption', why, paths)
      : noteProvenance(study, 'source', FROM_BRIEF, paths)
  const typical = 'a typical value, since the brief gives none'
  note(brief.shoreKm, typical, 'field.landfalls.landfall.place.distanceKm')
  note(brief.marketKm, typical, 'field.marketKm')
  note(brief.oilPrice, typical, 'economics.oilPrice')
  note(brief.marketBrent, typical, 'costBasis.marketBrent')
  note(undefined, typical, 'economics.opexPerBarrel', 'economics.discountRate')
  note(undefined, 'the brief gives only the distance', 'field.landfalls.landfall.place.bearingDeg')
  note(
    undefined,
    'from the low deck to the high',
    ...study.uncertainty.inputs.map(({ id }) => `uncertainty.inputs.${id}.distribution`),
  )
  if (brief.hostKm !== undefined) {
    note(brief.hostSpareM3PerDay, typical, 'field.hosts.host.spareCapacity')
    note(undefined, 'the brief gives only the distance', 'field.hosts.host.place.bearingDeg')
  }
  for (const key of ['waterDepth', 'significantWaveHeight', 'iceThickness', 'keelDepth'] as const)
    if (study.site.designBasis[key].value !== null) note(true, '', `site.designBasis.${key}.value`)
  if (study.site.designBasis.firstIce)
    note(brief.ice?.seasonDays, 'a season that is typical of ice so thick', ...ICE_SEASON_PATHS)
}

/** A study with the field, the site and the economics of a brief, approved at the start of `approvalYear`. */
export function studyOfBrief(given: Brief, approvalYear = new Date().getFullYear() + 1): Study {
  const brief = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) as Brief
  const { waterDepth, significantWaveHeight, ice, oilPrice = BRIEF_DEFAULTS.oilPrice, gasPrice, marketBrent } = brief
  const spread = (id: string, middle: number, unit: string) => ({
    id,
    distribution: {
      distribution: 'lowMiddleHigh',
      low: DECK_SHARES.low * middle,
      middle,
      high: DECK_SHARES.high * middle,
    },
    typedAbout: { base: middle, unit, isShare: false },
  })
  const study = parseStudy({
    name: brief.name ?? 'New field',
    field: fieldOf(brief, approvalYear),
    site: {
      designBasis: {
        assumesTheRest: true,
        waterDepth: { value: waterDepth },
        significantWaveHeight: { value: significantWaveHeight },
        iceThickness: { value: ice?.thickness },
        keelDepth: { value: ice?.keelDepth },
      },
    },
    economics: {
      valuationYear: approvalYear,
      lastYear: approvalYear + YEARS_OF_STUDY,
      oilPrice: { amount: oilPrice, currency: 'main' },
      gasPrices: gasPrice === undefined ? null : { firstYear: approvalYear, values: [gasPrice] },
      opexPerBarrel: { amount: VARIABLE_OPEX, currency: 'main' },
      tax: TAX_PRESETS.royaltyAndProfit,
    },
    costBasis: { marketBrent },
    uncertainty: {
      inputs: [spread('oilPrice', oilPrice, 'USD/bbl'), ...(gasPrice ? [spread('gasPrice', gasPrice, 'USD/Sm³')] : [])],
      correlations: gasPrice ? [{ id: 'prices', first: 'oilPrice', second: 'gasPrice', coefficient: 0.7 }] : [],
    },
  })
  study.operations.vessels = parseStudy({
    name: 'Vessels',
    operations: { vessels: egorovVessels(study.economics) },
  }).operations.vessels
  if (ice?.thickness) typeIceSeason(study, ice.seasonDays ?? typicalIceDays(ice.thickness))
  noteOrigins(study, brief)
  return study
}
