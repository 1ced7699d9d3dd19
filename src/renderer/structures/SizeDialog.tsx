import { Button, Modal } from '@mantine/core'
import { infoOf, parseOrRefuse } from '@shared/fields'
import { countOf, formatQuantity, shownUnit } from '@shared/format'
import type { BaseProposal } from '@shared/results/structure'
import { BASE_SHAPES, type BaseDuty, baseDutyInputs, baseDutySchema } from '@shared/study/baseSizing'
import { valueAt } from '@shared/study/paths'
import { drawSketch, proposalTable } from '@shared/views/structures'
import { type ReactNode, useState } from 'react'
import { api, showError } from '../api/client'
import { add, freeName, newId, set } from '../api/edits'
import { useProject, useProjectQuery } from '../api/project'
import { DataTable } from '../components/DataTable'
import { Answer, Warnings } from '../components/Notices'
import { Columns } from '../components/Panel'
import { Picture } from '../components/Picture'
import { numberCodec } from '../fields/codecs'
import { Choice, TypedInput } from '../fields/Inputs'
import { useRoute } from '../shell/route'

const USUAL_DUTY = baseDutySchema.parse({ topsideMass: 25e6, wellSlots: 30 })
const NUMBERS = ['topsideMass', 'wellSlots', 'storageVolume', 'concretePrice', 'ballastPrice'] as const
const SIZED_INPUTS = ['profile', 'onBottomMass', 'windArea', 'windCentre', 'limitsWaveHeight', 'ice.rubbleHeight']

const dutyInWords = ({ topsideMass, wellSlots, storageVolume }: BaseDuty): string =>
  `Sized for a topside of ${formatQuantity(topsideMass, 'kg')}, ${countOf(wellSlots, 'well slot')} and ${formatQuantity(storageVolume, 'm³')} of oil`

function DutyInputs({ duty, onDuty }: { duty: BaseDuty; onDuty(duty: BaseDuty): void }): ReactNode {
  return (
    <div className="row">
      {NUMBERS.map((key) => {
        const { label, unit } = infoOf(baseDutyInputs[key])
        return (
          <TypedInput
            key={key}
            label={label}
            width={key === 'wellSlots' ? 90 : 150}
            value={duty[key]}
            codec={numberCodec(shownUnit(unit))}
            onValue={(value) => onDuty(parseOrRefuse(baseDutySchema, { ...duty, [key]: value }))}
          />
        )
      })}
      <Choice
        label="Shape"
        width={150}
        value={duty.shape}
        options={{ cheapest: 'The cheapest', ...BASE_SHAPES }}
        onValue={(shape) => onDuty({ ...duty, shape })}
      />
    </div>
  )
}

/** Sizes the gravity base that `id` names, or a new one. */
export function SizeDialog({ id, onClose }: { id: string | null; onClose(): void }): ReactNode {
  const { project, study, apply } = useProject()
  const { go } = useRoute()
  const [duty, setDuty] = useState(USUAL_DUTY)
  const proposal = useProjectQuery(['size', id, duty], () => api.structures.size.query({ project, id, duty }))
  async function take({ structure }: BaseProposal): Promise<void> {
    const [target, source] = [id ?? newId(), dutyInWords(duty)]
    const changes = [
      ...(id === null
        ? [add('structures', { ...structure, id: target, name: freeName(structure.name, study.structures) })]
        : []),
      ...SIZED_INPUTS.map((key) => set(`structures.${target}.${key}`, valueAt(structure, key))),
    ]
    await apply(() => api.study.edit.mutate({ project, changes, label: 'Size the base', source }))
    onClose()
    go('structures', target)
  }
  return (
    <Modal opened size={980} title="Size a gravity base" onClose={onClose}>
      <div className="stack">
        <DutyInputs duty={duty} onDuty={setDuty} />
        <Answer to={proposal}>
          {(found) => {
            const { sketch, shape, summary, warnings } = found
            return (
              <>
                <Columns shares={[6, 5]}>
                  <DataTable table={proposalTable(found)} />
                  {sketch && <Picture draw={(width) => drawSketch(sketch, BASE_SHAPES[shape], width, 270)} />}
                </Columns>
                <Warnings warnings={warnings} />
                <div className="row">
                  <p data-testid="proposal">{summary}</p>
                  <Button
                    className="push"
                    variant="filled"
                    disabled={proposal.isPlaceholderData}
                    onClick={() => take(found).catch(showError)}
                  >
                    {id === null ? 'Add' : 'Use'} this {shape}
                  </Button>
                </div>
                <p className="note">
                  The base is ballasted to stand without its topside, so its checks have room to spare. Its walls and
                  both prices are assumed.
                  {id !== null &&
                    ' This replaces the profile, weight, wind area and rubble height, and limits the wave to the depth.'}
                </p>
              </>
            )
          }}
        </Answer>
      </div>
    </Modal>
  )
}
