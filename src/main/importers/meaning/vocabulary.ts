import { VARIABLES, type Variable } from '@shared/variables'
import type { Heading } from '../table/heading'
import { standardMeaning } from './standardNames'
import * as terms from './terms'
import { unitFor } from './units'

/** A column holds a variable itself, or one of two parts that give it. */
type Part = 'whole' | 'highest' | 'lowest' | 'east' | 'north'

export interface Meaning {
  variable: Variable
  part: Part
  /** `usual` names are taken unless a sure one is there, and said; `possible` ones are asked about. */
  confidence: 'sure' | 'usual' | 'possible'
  /** Metres above the surface, if the name gives it. */
  height: number | null
}

type Match = [Variable, Meaning['confidence'], Part?]

/** Short names and agency codes, compared without spaces and without a height. */
const CODES: [RegExp, ...Match][] = [
  [/^(t?air|tair|airtc?|ta|t2m|tas|atmp|tam|tavg|tmean|meant|dryt|tmk|tttu|tt|tl|tвозд)$/, 'airTemperature', 'sure'],
  [/^(tmax|t2mmax|tx|tax|txk|tasmax)$/, 'airTemperature', 'usual', 'highest'],
  [/^(tmin|t2mmin|tn|tan|tnk|tasmin)$/, 'airTemperature', 'usual', 'lowest'],
  [/^(sst|sstp|wtmp|tsea|twater|tos|thetao)$/, 'seaTemperature', 'sure'],
  [/^(ws|ws10|ws\d+m|wspd|wsp|wdsp|awnd|ff|ffm|si10|sfcwind)$/, 'windSpeed', 'sure'],
  [/^(u10|10u|uas|uwnd|uwind|windu|xwind)$/, 'windSpeed', 'usual', 'east'],
  [/^(v10|10v|vas|vwnd|vwind|windv|ywind)$/, 'windSpeed', 'usual', 'north'],
  [/^(wd|wd10|wd\d+m|wdir|dd)$/, 'windDirection', 'usual'],
  [/^(hs|hm0|hmo|hsig|swh|vhm0|wvht|h13|hstotal|hstot|vavh|vtdh)$/, 'significantWaveHeight', 'sure'],
  [/^(hmax|vcmx|vzmx)$/, 'maximumWaveHeight', 'sure'],
  [/^(tp|tpeak|pp1d|vtpk|dpd|tptotal)$/, 'peakPeriod', 'sure'],
  [/^(tz|tm02|tm2|t02|mp2|vtm02|vtza|apd)$/, 'zeroCrossingPeriod', 'sure'],
  [/^(mwd|thq|vmdr|mdir)$/, 'waveDirection', 'sure'],
  [/^(cspd|hcsp)$/, 'currentSpeed', 'sure'],
  [/^(uo|ucur)$/, 'currentSpeed', 'usual', 'east'],
  [/^(vo|vcur)$/, 'currentSpeed', 'usual', 'north'],
  [/^(cdir|hcdt)$/, 'currentDirection', 'sure'],
  [/^(wl|ssh|zos|slev|tide|aslv[a-z]{2}\d\d)$/, 'waterLevel', 'usual'],
  [/^(sit|sithick|hice)$/, 'iceThickness', 'sure'],
  [/^(sic|siconc|aice)$/, 'iceConcentration', 'sure'],
]

function componentOf(name: string): Part {
  if (terms.EAST.test(name)) return 'east'
  return terms.NORTH.test(name) ? 'north' : 'whole'
}

function temperatureMeaning(name: string): Match | null {
  const isExtreme = terms.HIGHEST.test(name) || terms.LOWEST.test(name)
  if (terms.WATER.test(name) && !terms.AIR.test(name))
    return isExtreme || terms.ICE.test(name) ? null : ['seaTemperature', 'sure']
  if (terms.NOT_AIR.test(terms.AIR.test(name) ? name.replace('surface', '') : name)) return null
  if (isExtreme) return ['airTemperature', 'usual', terms.HIGHEST.test(name) ? 'highest' : 'lowest']
  if (terms.AIR.test(name) || /^(middel|mittel)/.test(name)) return ['airTemperature', 'sure']
  const rest = name
    .replace(terms.TEMPERATURE, ' ')
    .replace(
      /mean|avg|average|daily|hourly|monthly|annual|yearly|outdoor|outside|døgn|средн\S*|mittlere|\d+ ?m?|\s/g,
      '',
    )
  return ['airTemperature', rest === '' ? 'usual' : 'possible']
}

function waveMeaning(name: string): Match | null {
  if (terms.PART_OF_SEA.test(name.replace(/combined wind waves and swell/, 'waves'))) return null
  if (terms.DIRECTION.test(name) && !terms.PERIOD.test(name))
    return ['waveDirection', terms.PEAK.test(name) ? 'usual' : 'sure']
  if (terms.PERIOD.test(name) || terms.PERIOD_SYMBOL.test(name)) {
    if (terms.HIGHEST.test(name) && !/spectral density maximum/.test(name)) return null
    if (terms.PEAK_PERIOD.test(name)) return ['peakPeriod', 'sure']
    if (terms.ZERO_CROSSING.test(name)) return ['zeroCrossingPeriod', 'sure']
    if (terms.OTHER_PERIOD.test(name)) return null
    return [terms.MEAN_PERIOD.test(name) ? 'zeroCrossingPeriod' : 'peakPeriod', 'possible']
  }
  if (!terms.HEIGHT.test(name) && !terms.HEIGHT_SYMBOL.test(name)) return null
  if (terms.SIGNIFICANT.test(name)) return ['significantWaveHeight', terms.HIGHEST.test(name) ? 'possible' : 'sure']
  if (terms.HIGHEST.test(name)) return ['maximumWaveHeight', 'sure']
  if (terms.OTHER_HEIGHT.test(name)) return null
  return ['significantWaveHeight', terms.BY_EXCEEDANCE.test(name) ? 'possible' : 'usual']
}

function flowMeaning(name: string, speed: Variable, direction: Variable): Match | null {
  if (terms.GUST.test(name) || terms.HIGHEST.test(name) || terms.LOWEST.test(name) || terms.VERTICAL.test(name))
    return null
  if (terms.DIRECTION.test(name) || /^winddir/.test(name)) return [direction, 'sure']
  const part = componentOf(name)
  return [speed, part === 'whole' && (terms.SPEED.test(name) || name.includes('middelvind')) ? 'sure' : 'usual', part]
}

function matchName(name: string): Match | null {
  const code = name.replace(/(^| )(at )?\d+ ?m( |$)|\b(mean|avg)\b/g, ' ').replaceAll(' ', '')
  const known = CODES.find(([pattern]) => pattern.test(code))
  if (known) return known.slice(1) as Match
  if (terms.WAVE.test(name) || terms.WAVE_SYMBOL.test(name) || terms.WAVE_PERIOD.test(name)) {
    return waveMeaning(name)
  }
  if (terms.TEMPERATURE.test(name)) return temperatureMeaning(name)
  if (terms.PART_OF_SEA.test(name)) return null
  if (terms.WIND.test(name)) return flowMeaning(name, 'windSpeed', 'windDirection')
  if (terms.ICE.test(name) && !terms.SNOW.test(name) && !terms.DEFORMED_ICE.test(name)) {
    if (terms.THICKNESS.test(name)) return ['iceThickness', terms.ICE_LAYER.test(name) ? 'usual' : 'sure']
    if (terms.CONCENTRATION.test(name)) return ['iceConcentration', 'sure']
  }
  if (terms.CURRENT.test(name) && !terms.ELECTRIC.test(name))
    return flowMeaning(name, 'currentSpeed', 'currentDirection')
  const isLevel = terms.LEVEL.test(name)
  return isLevel && !terms.NOT_A_LEVEL.test(name.replace(/above (geoid|mean|chart)/, ''))
    ? ['waterLevel', 'sure']
    : null
}

export const isKnownName = (words: string): boolean => matchName(words) !== null

/** A CF standard name leaves no doubt, unless the column is a maximum, a minimum or a part of the sea state. */
function matchStandardName({ code, remarks, words }: Heading): Match | null {
  const [standard] = [code, ...remarks].flatMap((name) => standardMeaning(name) ?? [])
  const isNarrowed = (text: string): boolean =>
    !standardMeaning(text) && [terms.HIGHEST, terms.LOWEST, terms.PART_OF_SEA].some((term) => term.test(text))
  if (!standard) return null
  const isPlain =
    standardMeaning(code) || /^max|Period/.test(standard.variable) || ![words, ...remarks].some(isNarrowed)
  return isPlain ? [standard.variable, 'sure', standard.component] : null
}

/** A sure name stands by itself, unless a row above or below makes it a maximum or a minimum. */
function matchHeading(heading: Heading): Match | null {
  const [name, context] = [heading.words, heading.context].map((text) => text.replace(terms.MINUTES, ' ').trim())
  const own = matchName(name)
  if (!context) return own
  const ofWholeSea = context.replace('combined wind waves and swell', '')
  if (terms.PART_OF_SEA.test(ofWholeSea) || terms.LOOK_ALIKE.test(context) || /precipitation/.test(context)) return null
  const isExtreme = terms.HIGHEST.test(context.replace('density maximum', '')) || terms.LOWEST.test(context)
  if (own?.[1] === 'sure' && !isExtreme) return own
  const needsSupport = own?.[1] === 'possible' || own?.[0] === 'airTemperature'
  return matchName(`${context} ${name}`) ?? (needsSupport ? null : own)
}

/** What a column holds, going by its name. A unit of another kind overrules the name: "tp" in mm is rain. */
export function meaningOf(heading: Heading): Meaning | null {
  const { words: name, context, unitText, unit, label } = heading
  const isStatistic = terms.NOT_A_READING.test(name) || /standard error|status flag|number of obs/.test(context)
  if (isStatistic || terms.ALOFT.test(label.toLowerCase().replace(/[_()]/g, ' '))) return null
  const match = matchStandardName(heading) ?? matchHeading(heading)
  if (!match) return null
  const [variable, confidence, part = 'whole'] = match
  const fits = unitFor(variable, unitText, heading) !== null
  const isSomeTemperatureScale = unit === 'deg' && VARIABLES[variable].unit === '°C'
  // Under a name, Fortran's "f" only says that the numbers have decimals.
  if (unitText && unitText !== 'f' && !fits && !isSomeTemperatureScale) return null
  // A logger has many currents, and only a unit of speed or a plain name shows one to be the sea's.
  if (
    variable === 'currentSpeed' &&
    confidence === 'usual' &&
    part === 'whole' &&
    !fits &&
    !terms.BARE_CURRENT.test(name)
  )
    return null
  const height = /(?:^|\D)(\d+) ?(?:m|м|metres?|meters?)(?: |$)/.exec(`${name} ${context}`)
  const isBareLetter = /^[tт]$/.test(name) && !context && !fits
  return {
    variable,
    part,
    confidence: isBareLetter ? 'possible' : confidence,
    height: height ? Number(height[1]) : null,
  }
}

/** In a table of years, "Max wind speed" is the annual maximum of the wind speed, and no gust. */
export function yearlyMeaningOf(heading: Heading): Meaning | null {
  const meaning = meaningOf(heading)
  if (meaning && meaning.confidence !== 'possible') return meaning
  return meaningOf({ ...heading, words: heading.words.replace(terms.HIGHEST, ' ').trim() }) ?? meaning
}
