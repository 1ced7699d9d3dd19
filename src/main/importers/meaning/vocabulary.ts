import { type FileUnit, VARIABLES, type Variable } from '@shared/variables'
import type { Heading } from '../table/headings'

/** A column holds a variable itself, or one of two parts that give it. */
export type Part = 'whole' | 'highest' | 'lowest' | 'east' | 'north'

export interface Meaning {
  variable: Variable
  part: Part
  /** `usual` names are taken unless a sure one is there, and said; `possible` ones are asked about. */
  confidence: 'sure' | 'usual' | 'possible'
  /** Metres above the surface, if the name gives it. */
  height: number | null
}

/** Whole words in any alphabet; a trailing `~` lets one run on, a leading one lets it end a compound. */
function words(list: string): RegExp {
  return new RegExp(`(?:^| )(?:${list.replaceAll('~', '\\p{L}*')})(?: |$)`, 'u')
}

const NOT_A_READING = words(
  'flag~|flagg|qc|qf|qn|quality|attributes?|code|kvalitet~|qualität~|флаг|качеств~|std~|sd|sigma|deviation|error|uncertainty|count|anomal~|avvik~|abweichung|spread~|time|date|normal|days|change|trend|percentile|p\\d\\d|source|method|sensor height|height of sensor',
)
const HIGHEST = words('max~|maks~|high|highest|høyeste|höchst~|макс~|наибольш~')
const LOWEST = words('min|minim~|low|lowest|laveste|tiefst~|мин|минимал~|минимум')
const DIRECTION = words('dir|dirn|~direction|~retning|~richtung|направлени~|напр|from')
const TEMPERATURE = words('temp|~temperatur~|~temp|температур~|темп|t|т')
const NOT_AIR = words(
  'dew~|dugg~|taupunkt~|росы|wet|wetbulb|feuchtt~|feuchtk~|våt~|chill|windchill|apparent|feels?|felt|gefühlt~|effektiv~|ощущ~|soil|ground|grass|jord~|bakke~|gress~|boden~|erdboden~|почв~|грунт~|skin|surface|overflate~|поверхност~|ice|is|eis~|льда|snow|snø~|schnee~|снег~|potential|virtual|indoor|inside|internal|battery|logger|panel|road|heat|cool|index|range|\\d+ ?hpa|\\d+ ?cm',
)
const WATER = words('sea|seawater|water|ocean|sjø~|hav~|vann~|wasser~|meer~|see~|воды|моря')
const AIR = words('air|~airtemp~|luft~|воздуха|dry ?bulb|ambient')
const WIND = words('wind~|vind~|middelvind|wnd|ветра|ветер')
const GUST = words(
  'gust~|gst|~kast|~böe~|~spitze|порыв~|peak|chill|windchill|stress|run|force|styrke|~stärke|power|energy|shear|bft|beaufort|neutral',
)
const WAVE = words('wave~|bølge~|wellen~|seegang~|волн~')
const PART_OF_SEA = words(
  'swell~|windsea|wind sea|wind waves?|windwaves?|dønning~|vindsjø~|dünung~|windsee|зыб~|ветров~|(hs|hm0|tp|tz|thq) (sea|wind|ww|sw\\d?)|partition',
)
const CURRENT = words('current~|curr|cur|strøm~|strömung~|течени~|sea water (speed|velocity)')
const ICE = words('ice~|is|istykkelse|iskonsentrasjon|isdekke|eis~|льда|лед~')
const PERIOD = words('~period~|период~')
const HEIGHT = words('~height|ht|hgt|~høyde|~höhe|высот~')
const SPEED = words('~speed|spd|velocity|vel|~hastighet|~fart|~geschwindigkeit|скорость')

type Match = [Variable, Meaning['confidence'], Part?]

/** Short names and agency codes, compared without spaces and without a height. */
const CODES: [RegExp, ...Match][] = [
  [/^(t?air|tair|airt|ta|t2m|tas|atmp|tam|tavg|tmean|meant|dryt|tmk|tttu|tt|tl|tвозд)$/, 'airTemperature', 'sure'],
  [/^(tmax|tx|tax|txk|tasmax)$/, 'airTemperature', 'usual', 'highest'],
  [/^(tmin|tn|tan|tnk|tasmin)$/, 'airTemperature', 'usual', 'lowest'],
  [/^(sst|sstp|wtmp|tsea|twater|tos)$/, 'seaTemperature', 'sure'],
  [/^(ws|ws10|wspd|wsp|wdsp|awnd|ff|ffm|si10|sfcwind)$/, 'windSpeed', 'sure'],
  [/^(u10|10u|uas|uwnd|uwind|windu|xwind)$/, 'windSpeed', 'usual', 'east'],
  [/^(v10|10v|vas|vwnd|vwind|windv|ywind)$/, 'windSpeed', 'usual', 'north'],
  [/^(wd|wd10|wdir|dd)$/, 'windDirection', 'usual'],
  [/^(hs|hm0|hmo|hsig|swh|vhm0|wvht|h13|hstotal|hstot)$/, 'significantWaveHeight', 'sure'],
  [/^(hmax|vcmx|vzmx)$/, 'maximumWaveHeight', 'sure'],
  [/^(tp|tpeak|pp1d|vtpk|dpd|tptotal)$/, 'peakPeriod', 'sure'],
  [/^(tz|tm02|tm2|t02|mp2|vtm02|vtza|apd)$/, 'zeroCrossingPeriod', 'sure'],
  [/^(mwd|thq|vmdr|mdir)$/, 'waveDirection', 'sure'],
  [/^(cspd|hcsp)$/, 'currentSpeed', 'sure'],
  [/^(uo|ucur)$/, 'currentSpeed', 'usual', 'east'],
  [/^(vo|vcur)$/, 'currentSpeed', 'usual', 'north'],
  [/^(cdir|hcdt)$/, 'currentDirection', 'sure'],
  [/^(wl|ssh|zos|slev|tide)$/, 'waterLevel', 'usual'],
  [/^(sit|sithick|hice)$/, 'iceThickness', 'sure'],
  [/^(sic|siconc|aice)$/, 'iceConcentration', 'sure'],
]

function componentOf(name: string): Part {
  return words('u|x|east|eastward|zonal').test(name)
    ? 'east'
    : words('v|y|north|northward|meridional').test(name)
      ? 'north'
      : 'whole'
}

function temperatureMeaning(name: string): Match | null {
  const isExtreme = HIGHEST.test(name) || LOWEST.test(name)
  if (WATER.test(name) && !AIR.test(name)) return isExtreme || ICE.test(name) ? null : ['seaTemperature', 'sure']
  if (NOT_AIR.test(AIR.test(name) ? name.replace('surface', '') : name)) return null
  if (isExtreme) return ['airTemperature', 'usual', HIGHEST.test(name) ? 'highest' : 'lowest']
  if (AIR.test(name) || /^(middel|mittel)/.test(name)) return ['airTemperature', 'sure']
  const rest = name
    .replace(TEMPERATURE, ' ')
    .replace(/mean|avg|average|daily|hourly|døgn|средн\S*|mittlere|\d+ ?m?|\s/g, '')
  return ['airTemperature', rest === '' || words('mean|avg|average').test(name) ? 'usual' : 'possible']
}

function waveMeaning(name: string): Match | null {
  if (PART_OF_SEA.test(name.replace(/combined wind waves and swell/, 'waves'))) return null
  if (DIRECTION.test(name) && !PERIOD.test(name)) return ['waveDirection', words('peak').test(name) ? 'usual' : 'sure']
  if (PERIOD.test(name) || words('tp|tz').test(name)) {
    if (HIGHEST.test(name) && !/spectral density maximum/.test(name)) return null
    if (words('tp|peak~|dominant|topp~|pik~|spitzen~|пик~|density maximum').test(name)) return ['peakPeriod', 'sure']
    if (words('tz|zero~|null~|tm02|second|нул~').test(name)) return ['zeroCrossingPeriod', 'sure']
    if (words('energy|significant|first|inverse|tm01').test(name)) return null
    return [words('mean|average|avg|mid~|mittlere|средн~').test(name) ? 'zeroCrossingPeriod' : 'peakPeriod', 'possible']
  }
  if (!HEIGHT.test(name) && !words('hs|hm0|swh').test(name)) return null
  if (words('hs|hm0|swh|sig|sign~|значит~').test(name))
    return ['significantWaveHeight', HIGHEST.test(name) ? 'possible' : 'sure']
  if (HIGHEST.test(name)) return ['maximumWaveHeight', 'sure']
  return words('crest|mean|average|средн~|rms').test(name) ? null : ['significantWaveHeight', 'usual']
}

function flowMeaning(name: string, speed: Variable, direction: Variable): Match | null {
  if (GUST.test(name) || HIGHEST.test(name) || LOWEST.test(name) || words('vertical|upward|w').test(name)) return null
  if (DIRECTION.test(name) || /^winddir/.test(name)) return [direction, 'sure']
  const part = componentOf(name)
  return [speed, part === 'whole' && (SPEED.test(name) || name.includes('middelvind')) ? 'sure' : 'usual', part]
}

function matchName(name: string): Match | null {
  const code = name.replace(/(^| )(at )?\d+ ?m( |$)|\b(mean|avg)\b/g, ' ').replaceAll(' ', '')
  const known = CODES.find(([pattern]) => pattern.test(code))
  if (known) return known.slice(1) as Match
  if (
    WAVE.test(name) ||
    words('hs|hm0|swh|tp|tz').test(name) ||
    words('(peak|zero \\S*( ?crossing)?|dominant) period|peakperiode?|topperiode|пиковый период|период пика').test(name)
  ) {
    return waveMeaning(name)
  }
  if (TEMPERATURE.test(name)) return temperatureMeaning(name)
  if (PART_OF_SEA.test(name)) return null
  if (WIND.test(name)) return flowMeaning(name, 'windSpeed', 'windDirection')
  if (CURRENT.test(name)) return flowMeaning(name, 'currentSpeed', 'currentDirection')
  if (ICE.test(name) && !words('snow|snø~|schnee~|снег~').test(name)) {
    if (words('~thick~|~tykkelse|~dicke|толщин~').test(name)) return ['iceThickness', 'sure']
    if (words('~conc~|cover~|fraction|~konsentrasjon|isdekke|~konzentration|~bedeckung~|сплоченност~').test(name))
      return ['iceConcentration', 'sure']
  }
  const isLevel = words(
    '(water|sea|tide|tidal) ?(level|elevation|surface height)|vannstand|havnivå|wasserstand|pegel~|уровень( моря| воды)?',
  ).test(name)
  return isLevel && !words('pressure|~trykk|~druck|давлени~|above').test(name.replace(/above (geoid|mean|chart)/, ''))
    ? ['waterLevel', 'sure']
    : null
}

/** A bare degree sign on a temperature does not say which scale. */
export function statedUnit({ unit, unitText }: Heading, variable: Variable): FileUnit | null {
  // The Cyrillic letter for seconds is also the one for Celsius.
  const meant = unit === 'degC' && /^с$/i.test(unitText) && VARIABLES[variable].unit === 's' ? 's' : unit
  return meant && VARIABLES[variable].fileUnits.includes(meant) ? meant : null
}

/** What a column holds, going by its name. A unit of another kind overrules the name: "tp" in mm is rain. */
export function meaningOf(heading: Heading): Meaning | null {
  const { words: name, context, unitText, unit } = heading
  if (NOT_A_READING.test(name) || /precipitation/.test(context)) return null
  const own = matchName(name)
  const described = context ? matchName(`${context} ${name}`) : own
  const isVetoed = [PART_OF_SEA, words('gust~|dew~|soil')].some((pattern) =>
    pattern.test(context.replace('combined wind waves and swell', '')),
  )
  const match =
    own?.[1] === 'sure' && !HIGHEST.test(context.replace('density maximum', '')) && !LOWEST.test(context)
      ? own
      : (described ?? (own?.[1] === 'possible' || own?.[0] === 'airTemperature' ? null : own))
  if (!match || isVetoed) return null
  const [variable, confidence, part = 'whole'] = match
  const fits = statedUnit(heading, variable) !== null
  if (unitText && !fits && !(unit === 'deg' && VARIABLES[variable].unit === '°C')) return null
  const height = /(?:^|\D)(\d+) ?(?:m|м|metre|meter)(?: |$)/.exec(`${name} ${context}`)
  const isBareLetter = /^[tт]$/.test(name) && !context && !fits
  return {
    variable,
    part,
    confidence: isBareLetter ? 'possible' : confidence,
    height: height ? Number(height[1]) : null,
  }
}
