import { nonNegative, positive, quantity } from '@shared/fields'
import { symbol } from '../model'

export const STEEL_ROUGHNESS = 4.5e-5

export const lengthInput = symbol('L', positive('Length', 'm', 5e6))
export const boreInput = symbol('D', quantity('Bore', 'm', { min: 0.01, max: 3 }))
export const roughnessInput = symbol('\\varepsilon', nonNegative('Roughness', 'm', 0.005).default(STEEL_ROUGHNESS))
