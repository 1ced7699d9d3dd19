import type { Spot } from '@shared/results/layout'
import { valueAt } from '@shared/study/paths'
import type { Coordinates, Place } from '@shared/study/place'
import { fieldAt } from '@shared/study/provenance'
import { coordinatesText, courseText, placeAt } from '@shared/views/map/words'
import { type ReactNode, useState } from 'react'
import { set, update } from '../api/edits'
import { useProject } from '../api/project'
import { codecAt, optional } from '../fields/codecs'
import { Provenance } from '../fields/Field'
import { Choice, TypedInput } from '../fields/Inputs'

const FORMS = { course: 'From the centre', degrees: 'In degrees' }
type Form = keyof typeof FORMS

const KEYS = { course: ['distanceKm', 'bearingDeg'], degrees: ['latitudeDeg', 'longitudeDeg'] }
const formOf = (place: Place): Form => ('latitudeDeg' in place ? 'degrees' : 'course')

const rounded = ({ latitudeDeg, longitudeDeg }: Coordinates): Coordinates => ({
  latitudeDeg: Number(latitudeDeg.toFixed(5)),
  longitudeDeg: Number(longitudeDeg.toFixed(5)),
})

interface Props {
  /** Of a place in the study. */
  path: string
  /** Where the evaluation has it. */
  spot?: Spot
  centre: Coordinates | null
  /** What an empty place means. */
  placeholder: string
}

/** A place in degrees, or as a distance and bearing. A change of form leaves it where it is. */
export function PlaceFields({ path, spot, centre, placeholder }: Props): ReactNode {
  const { study, tryEdit } = useProject()
  const place = valueAt(study, path) as Place | null
  const [formWhileEmpty, setForm] = useState<Form>('course')
  const form = place ? formOf(place) : formWhileEmpty
  const start =
    form === 'course' ? { distanceKm: 0, bearingDeg: 0 } : rounded(centre ?? { latitudeDeg: 0, longitudeDeg: 0 })

  async function changeForm(to: Form): Promise<void> {
    if (to === 'degrees' && !centre)
      throw new Error("Type the coordinates of the field's centre on the Field screen first.")
    setForm(to)
    if (place)
      await tryEdit([
        set(path, !spot ? null : to === 'degrees' && spot.coordinates ? rounded(spot.coordinates) : placeAt(spot)),
      ])
  }
  const typed = (key: string, value: unknown) =>
    update<Place | null>(path, (present) =>
      value === null ? null : { ...(present && formOf(present) === form ? present : start), [key]: value },
    )
  const otherwise =
    place &&
    spot &&
    (form === 'degrees' ? `${courseText(spot)} of the centre` : spot.coordinates && coordinatesText(spot.coordinates))

  return (
    <div className="place">
      {KEYS[form].map((key, i) => (
        <TypedInput
          key={key}
          label={key === 'distanceKm' ? 'Distance' : fieldAt(`${path}.${key}`).label}
          aside={place && <Provenance path={`${path}.${key}`} />}
          value={valueAt(place, key)}
          codec={optional(codecAt(`${path}.${key}`, {}))}
          placeholder={i === 0 ? placeholder : ''}
          onValue={(value) => tryEdit(typed(key, value))}
        />
      ))}
      <Choice label="Placed" value={form} options={FORMS} onValue={changeForm} />
      {otherwise && <p className="note">That is {otherwise}.</p>}
    </div>
  )
}
