import type { Study } from '@shared/study/study'
import { AS_COMPUTED, type Display } from '@shared/units/display'
import { createContext, type ReactNode, use, useMemo, useState } from 'react'

const DisplayContext = createContext<Display>(AS_COMPUTED)
const SecondCurrencyContext = createContext<(isChosen: boolean) => void>(() => {})

/** The units and the currency in which numbers are to be shown. */
export const useDisplay = (): Display => use(DisplayContext)
export const useChooseSecondCurrency = (): ((isChosen: boolean) => void) => use(SecondCurrencyContext)

/** The units are the project's. The currency is this window's, until the project is closed. */
export function DisplayProvider({ study, children }: { study: Study; children: ReactNode }): ReactNode {
  const [inSecond, chooseSecond] = useState(false)
  const { units: system } = study
  const { barrelsPerTonne, currency: from, secondCurrency: to, exchangeRate } = study.economics
  const display = useMemo(
    () => ({ system, barrelsPerTonne, exchange: inSecond ? { from, to, rate: 1 / exchangeRate } : undefined }),
    [system, barrelsPerTonne, inSecond, from, to, exchangeRate],
  )
  return (
    <DisplayContext value={display}>
      <SecondCurrencyContext value={chooseSecond}>{children}</SecondCurrencyContext>
    </DisplayContext>
  )
}
