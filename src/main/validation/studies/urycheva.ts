import { winterDayOf } from '@shared/calendar'
import type { CheckRow } from '@shared/results/methods'
import { arcticJackUp } from '../../examples/arcticJackUp'
import { exampleInMemory } from '../../examples/read'
import { settingOf, structuresOf } from '../../study/setting'
import { evaluateSite } from '../../study/site/evaluate'
import { atFault, type Claim, judge, unlike, within } from '../check'

const PUBLISHED_LEG_LOAD = 2.4e6
const DATES_OF_ICE = [
  ['khodovarikha', 'Khodovarikha', '12-10'],
  ['konstantinovsky', 'Mys Konstantinovsky', '11-29'],
  ['varandey', 'Varandey', '12-03'],
]

/** Through the Arctic jack-up example. */
export async function urychevaRows(): Promise<CheckRow[]> {
  const { study, records } = await exampleInMemory(arcticJackUp)
  const structures = study.structures.map((rig) => ({ ...rig, designLoad: PUBLISHED_LEG_LOAD, capsClearance: true }))
  const [{ figures }] = structuresOf(settingOf({ ...study, structures }, records))
  const row = (key: string, what: string, theirs: number, claim: Claim): CheckRow => {
    const { unit, value } = figures[key]
    return judge(
      {
        model: null,
        quantity: `Arctic jack-up: ${what}`,
        unit,
        theirs,
        ours: value,
        by: 'Urycheva (2013), chapters 5 and 6',
      },
      claim,
    )
  }
  const atHerLoad = within(0.01, 'At the published leg load of 2.4 MN, and the width of the collar at half its height.')
  const angles = unlike('The thesis judges the range from a chart. Ours is cut from a sweep by a fixed rule.')
  return [
    row('allowableElastic', 'allowable ice, elastic beam', 0.54, atHerLoad),
    row('allowablePlastic', 'allowable ice, plastic', 0.76, atHerLoad),
    row(
      'hullElevation',
      'hull above mean level',
      15.96,
      atFault('It stands on too high a crest, and on more clearance than its own cap.'),
    ),
    row('bestAngleFrom', 'best cone angles, from', 40, angles),
    row('bestAngleTo', 'best cone angles, to', 60, angles),
    ...DATES_OF_ICE.map(([airTemperature, station, date]) => {
      const { iceClimate } = evaluateSite({ ...study, site: { ...study.site, sources: { airTemperature } } }, records)
      return judge(
        {
          model: null,
          quantity: `0.3 m of ice at ${station}, 2012`,
          unit: 'winterDay',
          theirs: winterDayOf(date),
          ours: iceClimate.ok ? iceClimate.value.winters[0].chosenThickness.day : null,
          by: 'Urycheva (2013), chapter 7',
        },
        unlike(
          'The thesis lets each reading stand for all the days since the one before. We interpolate between readings, day by day.',
        ),
      )
    }),
  ]
}
