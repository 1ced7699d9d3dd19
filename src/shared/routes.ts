/** The part of the address that opens a project, at a screen if one is named. */
export const projectRoute = (project: string, ...place: string[]): string =>
  `#/${[project, ...place].map(encodeURIComponent).join('/')}`
