export const GRAVITY = 9.81
export const SEA_WATER_DENSITY = 1025
export const AIR_DENSITY = 1.3
export const STEEL = { density: 7850, elasticModulus: 210e9, shearModulus: 81e9 }

export const radians = (degrees: number): number => (degrees * Math.PI) / 180
export const degrees = (angle: number): number => (angle * 180) / Math.PI
