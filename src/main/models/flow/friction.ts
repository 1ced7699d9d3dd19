const LAMINAR_UP_TO = 2040
const TURBULENT_FROM = 4000
const TWO_OVER_LN10 = 2 / Math.LN10

/** Newton's method on 1/√f, which from this start is exact to nine digits in three steps. */
function colebrook(reynolds: number, relativeRoughness: number): number {
  const rough = relativeRoughness / 3.7
  const smooth = 2.51 / reynolds
  let x = 8
  for (let step = 0; step < 8; step++) {
    const sum = rough + smooth * x
    const change = (x + TWO_OVER_LN10 * Math.log(sum)) / (1 + (TWO_OVER_LN10 * smooth) / sum)
    x -= change
    if (Math.abs(change) < 1e-4) break
  }
  return 1 / (x * x)
}

export const isTransitional = (reynolds: number): boolean => reynolds > LAMINAR_UP_TO && reynolds < TURBULENT_FROM

/** Darcy's. Between laminar and turbulent flow it is interpolated, so that a line's loss has no jump in its rate. */
export function frictionFactor(reynolds: number, relativeRoughness: number): number {
  if (reynolds <= LAMINAR_UP_TO) return 64 / reynolds
  const turbulent = colebrook(reynolds, relativeRoughness)
  if (reynolds >= TURBULENT_FROM) return turbulent
  const share = (reynolds - LAMINAR_UP_TO) / (TURBULENT_FROM - LAMINAR_UP_TO)
  return share * turbulent + ((1 - share) * 64) / reynolds
}

export const boreArea = (bore: number): number => (Math.PI / 4) * bore * bore
