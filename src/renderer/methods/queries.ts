import type { CheckRow } from '@shared/results/methods'
import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query'
import { api, type Outputs } from '../api/client'

export type Sheet = Outputs['models']['sheets'][number]
export type Values = Record<string, unknown>
export type Checks = UseQueryResult<CheckRow[]>

export interface Calculation {
  /** What it was computed from, which lags behind the fields while the next is on its way. */
  inputs: Values
  outputs: Values
  warnings: { message: string }[]
}

const FOR_GOOD = { staleTime: Infinity, gcTime: Infinity }

export const useSheets = (): UseQueryResult<Sheet[]> =>
  useQuery({ queryKey: ['methods'], queryFn: () => api.models.sheets.query(), ...FOR_GOOD })

export const useChecks = (): Checks =>
  useQuery({ queryKey: ['checks'], queryFn: () => api.models.checks.query(), ...FOR_GOOD })

/** A refusal is the query's error, so that no earlier answer stays in its place. */
export function useCalculation(model: string, inputs: Values): UseQueryResult<Calculation> {
  return useQuery({
    queryKey: ['calculation', model, inputs],
    async queryFn() {
      const answer = await api.models.run.query({ model, inputs })
      if ('error' in answer) throw new Error(answer.error.message)
      return { inputs, outputs: answer.outputs as Values, warnings: answer.warnings }
    },
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  })
}

export const MONTE_CARLO = 'reliability.monteCarlo'
/** Seconds a run, where the others take milliseconds at most. */
export const SIMULATION = 'ice.bergyBitImpacts'
