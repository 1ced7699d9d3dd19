// The words that column names are made of, in English, Norwegian, German and Russian.

/** Whole words in any alphabet; a trailing `~` lets one run on, a leading one lets it end a compound. */
function words(list: string): RegExp {
  return new RegExp(`(?:^| )(?:${list.replaceAll('~', '\\p{L}*')})(?: |$)`, 'u')
}

export const NOT_A_READING = words(
  'flag~|flagg|fl|qc|qf|qn|quality|attributes?|code|kvalitet~|qualität~|флаг|качеств~|std~|sd|sigma|deviation|error|uncertainty|count|anomal~|avvik~|abweichung|spread~|time|date|normal|days|change|trend|percentile|p\\d\\d|predict~|astronom~|residual|range|growth|прирост|source|method|sensor height|height of sensor',
)
export const HIGHEST = words('max~|maks~|high|highest|høyeste|höchst~|макс~|наибольш~')
export const LOWEST = words('min|minim~|low|lowest|laveste|tiefst~|мин|минимал~|минимум')
/** In "10 min mean", min is no minimum. */
export const MINUTES = words('(1|2|5|10|15|20|30|60) ?min(utes?)?')
export const IN_WATER = /^(depth|salinity|conductivity|salinitet|salzgehalt|глубина|соленость)( |$)/
export const DIRECTION = words('dir|dirn|~direction|~retning|~richtung|направлени~|напр|from')
export const TEMPERATURE = words('temp|~temperatur~|~temp|температур~|темп|t|т')
export const NOT_AIR = words(
  'dew~|dugg~|taupunkt~|росы|wet|wetbulb|feuchtt~|feuchtk~|våt~|chill|windchill|apparent|feels?|felt|gefühlt~|effektiv~|ощущ~|soil|ground|grass|jord~|bakke~|gress~|boden~|erdboden~|почв~|грунт~|skin|surface|overflate~|поверхност~|ice|is|eis~|льда|snow|snø~|schnee~|снег~|potential|virtual|indoor|inside|internal|battery|ptemp|cabin|logger|panel|road|heat|cool|index|range|\\d+ ?cm',
)
export const WATER = words('sea|seawater|water|ocean|sjø~|hav~|vann~|wasser~|meer~|see~|воды|моря')
export const AIR = words('air|~airtemp~|luft~|воздуха|dry ?bulb|ambient')
export const WIND = words('wind~|vind~|middelvind|wnd|ветра|ветер')
export const GUST = words(
  'gust~|gst|~kast|~böe~|~spitze|порыв~|peak|chill|windchill|stress|run|force|styrke|~stärke|power|energy|shear|bft|beaufort|neutral|apparent|rel(ative)?(?! (to|true|north))',
)
export const WAVE = words('wave~|bølge~|wellen~|seegang~|волн~')
export const PART_OF_SEA = words(
  'swell~|windsea|wind sea|wind waves?|windwaves?|dønning~|vindsjø~|dünung~|windsee|зыб~|ветров~|(hs|hm0|tp|tz|thq) (sea|wind|ww|sw\\d?)|partition\\d*|(part|system|train) ?\\d',
)
export const CURRENT = words('current~|curr|cur|strøm~|strömung~|течени~|sea water (speed|velocity)')
export const ELECTRIC = words('fan|heater|battery|batt|motor|pump|panel|solar|charg~|supply|load|electric~|amps?|ma')
export const BARE_CURRENT =
  /^((sea|surface|tidal|total|ocean|water|mean|bottom|at|\d+ ?m?) )*\p{L}+( (at|mean|avg|\d+ ?m?))*$/u
export const ICE = words('ice~|is|istykkelse|iskonsentrasjon|isdekke|eis~|льда|лед~')
export const PERIOD = words('~period~|период~')
export const HEIGHT = words('~height|ht|hgt|~høyde|~höhe|высот~')
export const SPEED = words('~speed|spd|velocity|vel|~hastighet|~fart|~geschwindigkeit|скорость')

export const ALOFT = words('\\d{2,} ?(hpa|mb|mbar|millibars?|гпа)')
export const EAST = words('u|x|east|eastward|zonal')
export const NORTH = words('v|y|north|northward|meridional')
export const ALONG_GRID = words('[xy]|[xy]wind')
export const PEAK = words('peak')
export const PERIOD_SYMBOL = words('tp|tz')
export const HEIGHT_SYMBOL = words('hs|hm0|swh')
export const WAVE_SYMBOL = words('hs|hm0|swh|tp|tz')
export const PEAK_PERIOD = words('tp|peak~|dominant|topp~|pik~|spitzen~|пик~|density maximum')
export const ZERO_CROSSING = words('tz|zero~|null~|tm02|second|нул~')
export const OTHER_PERIOD = words('energy|significant|first|inverse|tm01')
export const MEAN_PERIOD = words('mean|average|avg|mid~|mittlere|средн~')
export const SIGNIFICANT = words('hs|hm0|swh|sig|sign~|значит~')
export const OTHER_HEIGHT = words('crest|mean|average|средн~|rms')
export const VERTICAL = words('vertical|upward|w')
export const WAVE_PERIOD = words(
  '(peak|zero \\S*( ?crossing)?|dominant) period|peakperiode?|topperiode|пиковый период|период пика',
)
export const SNOW = words('snow|snø~|schnee~|снег~')
export const THICKNESS = words('~thick~|~tykkelse|~dicke|толщин~')
export const CONCENTRATION = words(
  '~conc~|cover~|fraction|~konsentrasjon|isdekke|~konzentration|~bedeckung~|сплоченност~',
)
export const NOT_A_LEVEL = words('pressure|~trykk|~druck|давлени~|above')
export const LOOK_ALIKE = words('gust~|dew~|soil')
export const LEVEL = words(
  '(water|sea|tide|tidal) ?(level|elevation|surface height)|vannstand|waterhoogte|waterstand|havnivå|wasserstand|pegel~|уровень( моря| воды)?',
)
/** The height that a share of the waves exceeds, such as H1/10 or the 3% height of Russian practice. */
export const BY_EXCEEDANCE = words('h?\\d+|обеспеченност~|exceed~')
export const ICE_LAYER = words('black|white|clear|blue|frazil|slush')
export const DEFORMED_ICE = words('ridge~|keel~|sail|rubble|торос~|стамух~')
