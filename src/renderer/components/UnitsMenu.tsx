import { Button, Menu } from '@mantine/core'
import { keysOf } from '@shared/fields'
import { formatNumber } from '@shared/format'
import { UNIT_SYSTEMS, type UnitSystem } from '@shared/units/display'
import { Check, ChevronDown, Ruler } from 'lucide-react'
import type { ReactNode } from 'react'
import { set } from '../api/edits'
import { useProject } from '../api/project'
import { useChooseSecondCurrency, useDisplay } from './display'

const EXAMPLES: Record<UnitSystem, string> = { metric: 'm, km, °C, MPa, Sm³', oilfield: 'ft, mi, °F, psi, bbl, scf' }

interface OptionProps {
  name: string
  remark: string
  isChosen: boolean
  onChoose(): void
}

function Option({ name, remark, isChosen, onChoose }: OptionProps): ReactNode {
  return (
    <Menu.Item
      aria-current={isChosen}
      leftSection={<Check size={13} visibility={isChosen ? 'visible' : 'hidden'} />}
      rightSection={<span className="note">{remark}</span>}
      onClick={() => isChosen || onChoose()}
    >
      {name}
    </Menu.Item>
  )
}

/** The project's units, and the currency in which this window shows results. */
export function UnitsMenu(): ReactNode {
  const { study, edit } = useProject()
  const { currency, secondCurrency, exchangeRate } = study.economics
  const [{ exchange }, chooseSecond] = [useDisplay(), useChooseSecondCurrency()]
  const chosen = `${UNIT_SYSTEMS[study.units]}, ${exchange?.to ?? currency}`
  // The rate starts at 1, which must not pass for a real one.
  const hasRate = currency !== secondCurrency && exchangeRate !== 1
  return (
    <Menu>
      <Menu.Target>
        <Button
          aria-label={`Units: ${chosen}`}
          style={{ flex: 'none' }}
          leftSection={<Ruler size={14} />}
          rightSection={<ChevronDown size={14} />}
        >
          {chosen}
        </Button>
      </Menu.Target>
      <Menu.Dropdown miw={290}>
        <Menu.Label>Units of this project</Menu.Label>
        {keysOf(UNIT_SYSTEMS).map((system) => (
          <Option
            key={system}
            name={UNIT_SYSTEMS[system]}
            remark={EXAMPLES[system]}
            isChosen={system === study.units}
            onChoose={() => edit([set('units', system)], `${UNIT_SYSTEMS[system]} units`)}
          />
        ))}
        <Menu.Divider />
        <Menu.Label>Show results in</Menu.Label>
        <Option name={currency} remark="as computed" isChosen={!exchange} onChoose={() => chooseSecond(false)} />
        {hasRate || exchange ? (
          <Option
            name={secondCurrency}
            remark={`at ${formatNumber(exchangeRate, 4)} ${currency} per ${secondCurrency}`}
            isChosen={!!exchange}
            onChoose={() => chooseSecond(true)}
          />
        ) : (
          <Menu.Label>For a second currency, give its rate under Economics.</Menu.Label>
        )}
        <Menu.Divider />
        <Menu.Label>Any field takes a unit, such as 150 ft or 7000 bbl/d.</Menu.Label>
      </Menu.Dropdown>
    </Menu>
  )
}
