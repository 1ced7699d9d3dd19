import { type ReactNode, useState } from 'react'
import { Answer } from '../components/Notices'
import { EvidencePage } from '../estimate/EvidencePage'
import { useRoute } from '../shell/route'
import { AllChecks } from './AllChecks'
import { ESTIMATES, MethodList } from './MethodList'
import { MethodPage } from './MethodPage'
import { useChecks, useSheets, type Values } from './queries'
import './methods.css'

export function MethodsScreen(): ReactNode {
  const { place } = useRoute()
  const sheets = useSheets()
  const checks = useChecks()
  // Kept here, so that a look at another method does not lose what was typed.
  const [typed, setTyped] = useState<Record<string, Values>>({})
  if (!sheets.data) return <Answer to={sheets}>{() => null}</Answer>
  const sheet = sheets.data.find(({ id }) => id === place)
  return (
    <div className="workbench methods">
      <MethodList sheets={sheets.data} chosen={place === ESTIMATES ? place : sheet?.id} />
      <div className="stack" key={place}>
        {sheet ? (
          <MethodPage
            sheet={sheet}
            checks={checks}
            inputs={typed[sheet.id] ?? sheet.worked.inputs}
            onInputs={(change) =>
              setTyped((all) => ({ ...all, [sheet.id]: change(all[sheet.id] ?? sheet.worked.inputs) }))
            }
          />
        ) : place === ESTIMATES ? (
          <EvidencePage />
        ) : (
          <AllChecks sheets={sheets.data} checks={checks} />
        )}
      </div>
    </div>
  )
}
