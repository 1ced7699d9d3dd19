import { Button, Modal } from '@mantine/core'
import { messageOf } from '@shared/errors'
import { infoOf, parseOrRefuse } from '@shared/fields'
import { formatNumber, type ShownUnit, shownUnit } from '@shared/format'
import { BRIEF_DEFAULTS, briefSchema, iceSchema } from '@shared/study/brief'
import { CUBIC_METRES_PER_BARREL } from '@shared/study/economics'
import { typicalIceDays } from '@shared/study/iceSeason'
import { type FormEvent, type ReactNode, useState } from 'react'
import type { z } from 'zod'
import { api } from '../api/client'
import { Problem } from '../components/Notices'
import { numberCodec, optional, TEXT } from '../fields/codecs'
import { TypedInput } from '../fields/Inputs'
import { openProject } from '../shell/route'

const SCHEMAS = { ...briefSchema.shape, ...iceSchema.shape }
type Fact = Exclude<keyof typeof SCHEMAS, 'name' | 'ice' | 'only' | 'drive'>
type Facts = Partial<Record<Fact, number>>

const UNNAMED = 'New field'
const OIL_UNIT: ShownUnit = { symbol: 'million bbl', scale: 1e-6 / CUBIC_METRES_PER_BARREL }

function briefOf(name: string, { thickness, keelDepth, seasonDays, ...facts }: Facts): object {
  const hasIce = [thickness, keelDepth, seasonDays].some((value) => value !== undefined)
  return { name: name.trim() || UNNAMED, ...facts, ...(hasIce && { ice: { thickness, keelDepth, seasonDays } }) }
}

/** A new project starts from the facts of its field. Two are enough. */
export function BriefDialog({ onClose }: { onClose(): void }): ReactNode {
  const [name, setName] = useState('')
  const [facts, setFacts] = useState<Facts>({})
  const [fault, setFault] = useState<string | null>(null)
  const [isCreating, setCreating] = useState(false)

  function fact(key: Fact, placeholder: string, shownAs?: ShownUnit): ReactNode {
    const schema: z.ZodType<number | undefined> = SCHEMAS[key]
    const { label, unit } = infoOf(schema)
    function onValue(value: unknown): void {
      const checked = value === null ? undefined : parseOrRefuse(schema, value)
      setFacts((present) => ({ ...present, [key]: checked }))
    }
    const codec = optional(numberCodec(shownAs ?? shownUnit(unit)))
    return <TypedInput label={label} value={facts[key]} codec={codec} placeholder={placeholder} onValue={onValue} />
  }
  const assumed = (value: number): string => `${formatNumber(value)}, assumed`
  const { thickness } = facts

  function create(creating: Promise<string | null>, screen: string): void {
    setCreating(true)
    creating
      .then((project) => {
        openProject(project, screen)
        if (project) onClose()
      })
      .catch((error) => setFault(messageOf(error)))
      .finally(() => setCreating(false))
  }
  function propose({ currentTarget }: FormEvent<HTMLElement>): void {
    if (currentTarget.closest('.brief')?.querySelector('[aria-invalid=true]'))
      setFault('Mend the value that is marked first.')
    else create(api.projects.createFromBrief.mutate({ brief: briefOf(name, facts) }), 'screening')
  }

  return (
    <Modal opened size={760} title="New project" closeOnClickOutside={false} onClose={onClose}>
      <div className="stack brief">
        <p className="muted">
          The water depth and one volume are enough. What you leave empty is assumed, is shown as such, and can be typed
          later.
        </p>
        <h3>The field</h3>
        <div className="fields">
          {fact('waterDepth', '')}
          {fact('oilM3', '', OIL_UNIT)}
          {fact('gasM3', '')}
          <TypedInput
            label="Name"
            value={name}
            codec={TEXT}
            placeholder={UNNAMED}
            onValue={(_, text) => setName(text)}
          />
          {fact('latitudeDeg', 'north is positive')}
          {fact('longitudeDeg', 'east is positive')}
        </div>
        <h3>Around it</h3>
        <div className="fields">
          {fact('shoreKm', assumed(BRIEF_DEFAULTS.shoreKm))}
          {fact('hostKm', 'none')}
          {fact('oilPrice', assumed(BRIEF_DEFAULTS.oilPrice))}
        </div>
        <h3>Ice and waves</h3>
        <div className="fields">
          {fact('thickness', 'none')}
          {fact('seasonDays', thickness ? assumed(typicalIceDays(thickness)) : '')}
          {fact('significantWaveHeight', 'assumed')}
        </div>
        <p className="note">
          A record of air temperature, ice or waves can be imported on the next page, and then takes the place of these.
        </p>
        {fault && <Problem>{fault}</Problem>}
        <div className="row">
          <Button
            disabled={isCreating}
            onClick={() => create(api.projects.create.mutate({ name: name.trim() || UNNAMED }), 'site')}
          >
            Start an empty project
          </Button>
          <Button className="push" variant="filled" disabled={isCreating} onClick={propose}>
            Propose concepts
          </Button>
        </div>
      </div>
    </Modal>
  )
}
