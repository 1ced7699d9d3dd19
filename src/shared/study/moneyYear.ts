export const MONEY_YEAR = 2024
export const FIRST_INDEXED_YEAR = 1985

/** US consumer prices, all urban consumers, as yearly means with 1982–84 at 100 (Bureau of Labor Statistics). */
const CONSUMER_PRICES = [
  107.6, 109.6, 113.6, 118.3, 124, 130.7, 136.2, 140.3, 144.5, 148.2, 152.4, 156.9, 160.5, 163, 166.6, 172.2, 177.1,
  179.9, 184, 188.9, 195.3, 201.6, 207.3, 215.3, 214.5, 218.1, 224.9, 229.6, 233, 236.7, 237, 240, 245.1, 251.1, 255.7,
  258.8, 271, 292.7, 304.7, 313.7,
]

/** Dollars of a year from 1985 to 2024, as dollars of 2024. */
export const inDollarsOf2024 = (dollars: number, year: number): number =>
  (dollars * CONSUMER_PRICES[MONEY_YEAR - FIRST_INDEXED_YEAR]) / CONSUMER_PRICES[year - FIRST_INDEXED_YEAR]
