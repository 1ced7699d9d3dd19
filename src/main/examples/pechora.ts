import temperatures from './data/air-temperature-2012.csv?raw'
import waveMaxima from './data/annual-wave-maxima-1949-2005.csv?raw'
import type { ExampleDataset } from './example'

export function pechoraStation(id: string, station: string): ExampleDataset {
  return {
    id,
    name: `${station}, autumn 2012`,
    credit: 'Arctic and Antarctic Research Institute, as tabulated by Urycheva (2013), table 15',
    fileName: 'air-temperature-2012.csv',
    text: temperatures,
    choices: { columns: { airTemperature: `${station} air temperature (°C)` } },
  }
}

export const pechoraWaves: ExampleDataset = {
  id: 'waves',
  name: 'Pechora Sea wave maxima, 1949–2005',
  credit:
    'Dymov et al. (2012), as tabulated by Egorov (2018), table 2-3, which does not say if the heights are significant',
  fileName: 'annual-wave-maxima-1949-2005.csv',
  text: waveMaxima,
  choices: { columns: { significantWaveHeight: 'Wave height (m)', peakPeriod: 'Wave period (s)' } },
}
