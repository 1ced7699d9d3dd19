import { STRUCTURE_PRESETS, structureFrom } from '@shared/study/structurePresets'
import { parseStudy } from '@shared/study/study'
import { resultsOf } from './study'

const CALM = { currentSpeed: 0, windSpeed: 26, iceStrengthCoefficient: 2.8e6, consolidatedLayer: 0, keelDepth: 0 }

export const profileOf = (...numbers) =>
  numbers.flatMap((height, i) => (i % 2 ? [] : [{ id: `p${i / 2}`, height, diameter: numbers[i + 1] }]))

export function studyOf(preset, { basis, ice, ...changes } = {}) {
  const start = structureFrom(preset, 's')
  const structure = {
    ...start,
    ...changes,
    ice: start.kind === 'latticeJackUp' ? undefined : { ...start.ice, ...ice },
    basis: { ...CALM, ...STRUCTURE_PRESETS[preset].conditions, ...basis },
  }
  return parseStudy(JSON.parse(JSON.stringify({ name: 'Test', structures: [structure] })))
}

export const readable = (result) => ({
  ...result,
  values: (...keys) => keys.map((key) => result.figures[key].value),
  load: (name, key = 'shear') => result.cases.find((each) => each.name === name)[key].value,
  check: (name) => result.checks.find((each) => each.name === name),
})
export const analyse = (preset, changes) => readable(resultsOf(studyOf(preset, changes)).structures[0])
export const inputOf = ({ utilisation }, label) => utilisation.inputs.find((input) => input.label.includes(label)).value
