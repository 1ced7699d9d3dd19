/** The page's function that finishes saving. Electron calls it by name, since there is no preload script. */
export const PREPARE_TO_LEAVE = 'prepareToLeave'

/** What would be lost if the project were closed now. */
export interface Unfinished {
  isSaved: boolean
  runs: number
}

export const runsWillStop = (runs: number): string =>
  runs === 1
    ? 'A calculation is still running. Closing stops it, and it will have to be run again from the start.'
    : `${runs} calculations are still running. Closing stops them, and they will have to be run again from the start.`
