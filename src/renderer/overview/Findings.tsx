import { Button, Drawer } from '@mantine/core'
import { SEVERITIES, type Severity } from '@shared/findings'
import { countOf } from '@shared/format'
import { STAKES, type StudyFinding } from '@shared/results/overview'
import { Info, OctagonX, TriangleAlert } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { useProject } from '../api/project'
import { Answer } from '../components/Notices'
import { useRoute } from '../shell/route'
import { useFindings } from './useFindings'
import './overview.css'

const ICONS = { blocking: OctagonX, serious: TriangleAlert, note: Info }

export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const Icon = ICONS[severity]
  return <Icon size={14} className={`severity is-${severity}`} role="img" aria-label={SEVERITIES[severity]} />
}

function Row({ finding, onFollow }: { finding: StudyFinding; onFollow(): void }): ReactNode {
  const { scenarios } = useProject().study
  const { hrefOfInput } = useRoute()
  const names = finding.scenarioIds.flatMap((id) => scenarios.find((each) => each.id === id)?.name ?? [])
  const isOfAll = names.length === 0 || names.length === scenarios.length
  return (
    <li>
      <a className="finding" href={hrefOfInput(finding.path)} onClick={onFollow}>
        <SeverityIcon severity={finding.severity} />
        <span>
          {finding.message}
          {scenarios.length > 1 && <span className="note">{isOfAll ? 'Every scenario' : names.join(' · ')}</span>}
        </span>
      </a>
    </li>
  )
}

/** The count in the header, and the study's one list behind it. */
export function Findings(): ReactNode {
  const findings = useFindings()
  const [isOpen, setOpen] = useState(false)
  const close = (): void => setOpen(false)
  const { data = [], error } = findings
  const deciding = data.filter(({ stake }) => stake === 'verdict')
  return (
    <>
      {(data.length > 0 || error) && (
        <Button
          data-testid="findings"
          title={`${deciding.length || 'None'} could change the verdict`}
          leftSection={<SeverityIcon severity={error ? 'serious' : (deciding.at(0)?.severity ?? 'note')} />}
          onClick={() => setOpen(true)}
        >
          {error ? 'Findings' : countOf(data.length, 'finding')}
        </Button>
      )}
      <Drawer
        opened={isOpen}
        onClose={close}
        position="right"
        size={520}
        title={<strong>Findings</strong>}
        returnFocus
        closeButtonProps={{ 'aria-label': 'Close' }}
        transitionProps={{ duration: 0 }}
      >
        <Answer to={findings}>
          {(all) => (
            <>
              <p className="note">Each leads to the input that mends it.</p>
              {[...Map.groupBy(all, ({ stake }) => stake)].map(([stake, group]) => (
                <section key={stake} aria-label={STAKES[stake]}>
                  <h3>{STAKES[stake]}</h3>
                  <ul className="findings">
                    {group.map((finding) => (
                      <Row key={finding.message} finding={finding} onFollow={close} />
                    ))}
                  </ul>
                </section>
              ))}
            </>
          )}
        </Answer>
      </Drawer>
    </>
  )
}
