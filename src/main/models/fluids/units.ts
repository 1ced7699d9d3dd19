/** The petroleum correlations were fitted in field units. */
export const PSI = 6894.757293168
export const SCF_PER_STB = 5.614583
export const SECONDS_PER_DAY = 86_400

export const kelvin = (celsius: number): number => celsius + 273.15
export const rankine = (celsius: number): number => 1.8 * kelvin(celsius)
export const fahrenheit = (celsius: number): number => 1.8 * celsius + 32
export const celsiusFromFahrenheit = (degrees: number): number => (degrees - 32) / 1.8
