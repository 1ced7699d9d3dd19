import type { Case } from '../check'
import { BERGY_CASES } from './bergy'
import { ECONOMICS_CASES } from './economics'
import { ESTIMATE_CASES } from './estimate'
import { FLOW_CASES } from './flow'
import { GRAVITY_BASE_CASES } from './gravityBases'
import { ICE_CASES } from './ice'
import { JACK_UP_CASES } from './jackUp'
import { MONTE_CARLO_CASES } from './monteCarlo'
import { OPERATIONS_CASES } from './operations'
import { RESERVOIR_CASES } from './reservoirs'
import { SCREENING_CASES } from './screening'
import { SHIP_CASES } from './ships'
import { STATISTICS_CASES } from './statistics'
import { WAVE_CASES } from './waves'

export const CASES: Case[] = [
  ...STATISTICS_CASES,
  ...WAVE_CASES,
  ...ICE_CASES,
  ...BERGY_CASES,
  ...JACK_UP_CASES,
  ...OPERATIONS_CASES,
  ...FLOW_CASES,
  ...SHIP_CASES,
  ...RESERVOIR_CASES,
  ...ECONOMICS_CASES,
  ...GRAVITY_BASE_CASES,
  ...ESTIMATE_CASES,
  ...SCREENING_CASES,
  ...MONTE_CARLO_CASES,
]
