import fitted from './calibration.json'

/**
 * The factors that scale the estimate to what Norwegian fields cost and how long they took, and the scatter of
 * ln(estimate / outturn) that is left. `npm run calibrate` writes them.
 */
export const CALIBRATION = fitted

/** The factor that scales each line of cost. The records leave out export and ships, so those have none. */
export const CALIBRATED_LINES: Record<string, keyof typeof CALIBRATION.cost | undefined> = {
  topside: 'facilities',
  substructure: 'facilities',
  installation: 'facilities',
  subsea: 'subsea',
  pipeline: 'subsea',
  protection: 'subsea',
  wells: 'wells',
  rigHire: 'wells',
}
