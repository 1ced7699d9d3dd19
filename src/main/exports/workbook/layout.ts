/** The sheets that every workbook may have. A scenario's sheet takes none of these names. */
export const SHEETS = {
  summary: 'Summary',
  inputs: 'Inputs',
  estimate: 'Cost estimate',
  irr: 'IRR',
  scores: 'Scores',
  designBasis: 'Design basis',
  warnings: 'Warnings',
}

export const MILLION = 1e6

/** A dash is exactly nothing, which a rounded 0 is not. */
export const withDecimals = (decimals: number): string => {
  const digits = decimals > 0 ? `#,##0.${'0'.repeat(decimals)}` : '#,##0'
  return `${digits};-${digits};"–"`
}

export const FORMATS = {
  general: 'General',
  whole: '0',
  rate: '0.0%',
  exactRate: '0.00%',
  factor: '0.0000',
  ratio: '0.00',
  tenths: '0.0',
  price: '#,##0.00',
  gasPrice: '0.0000',
  volume: withDecimals(3),
}

/** What any of a workbook's scenarios has. All its sheets then have the lines for it. */
export interface Streams {
  gas: boolean
  reservoirs: boolean
}
