import type { Variable } from '@shared/variables'

type Component = 'east' | 'north'

/** Names from the CF standard name table, and their older aliases. */
const NAMES: [RegExp, Variable, Component?][] = [
  [/^air_temperature$/, 'airTemperature'],
  [/^sea_(surface_(foundation_)?|water_(potential_|conservative_)?)temperature$/, 'seaTemperature'],
  [/^wind_speed$/, 'windSpeed'],
  [/^(eastward|x)_wind$/, 'windSpeed', 'east'],
  [/^(northward|y)_wind$/, 'windSpeed', 'north'],
  [/^wind_(from|to)_direction$/, 'windDirection'],
  [/^(sea_surface_wave_significant_height|significant_height_of_wind_and_swell_waves)$/, 'significantWaveHeight'],
  [/^sea_surface_wave_maximum_height$/, 'maximumWaveHeight'],
  [/^sea_surface_wave_period_at_variance_spectral_density_maximum$/, 'peakPeriod'],
  [
    /^sea_surface_wave_(zero_upcrossing_period|mean_period_from_variance_spectral_density_second_frequency_moment)$/,
    'zeroCrossingPeriod',
  ],
  [/^sea_surface_wave_(from|to)_direction$/, 'waveDirection'],
  [/^sea_water_speed$/, 'currentSpeed'],
  [/^((surface_)?eastward_sea_water|sea_water_x|x_sea_water)_velocity$/, 'currentSpeed', 'east'],
  [/^((surface_)?northward_sea_water|sea_water_y|y_sea_water)_velocity$/, 'currentSpeed', 'north'],
  [/^(direction_of_sea_water_velocity|sea_water_(velocity_)?(from|to)_direction)$/, 'currentDirection'],
  [/^((sea|water)_surface_height_above_\w+|sea_surface_(height|elevation))$/, 'waterLevel'],
  [/^sea_ice_thickness$/, 'iceThickness'],
  [/^sea_ice_area_fraction$/, 'iceConcentration'],
]

export function standardMeaning(name: string): { variable: Variable; component?: Component } | null {
  const found = NAMES.find(([pattern]) => pattern.test(name))
  return found ? { variable: found[1], component: found[2] } : null
}
