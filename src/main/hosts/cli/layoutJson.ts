import type { LayoutResult } from '@shared/results/layout'

/** A layout for scripts: plain numbers in SI units, without the figures' explanations. */
export const layoutJson = ({ facilities, lines, exports, reached }: LayoutResult): object => ({
  facilities: facilities.map(({ id, kind, coordinates, east, north, reach, obstacle }) => ({
    id,
    kind,
    latitudeDeg: coordinates?.latitudeDeg ?? null,
    longitudeDeg: coordinates?.longitudeDeg ?? null,
    east,
    north,
    reach,
    obstacle,
  })),
  reached,
  lines: lines.map(({ id, service, fromId, toId, duty, size, profile }) => ({
    id,
    service,
    fromId,
    toId,
    length: duty.length,
    ...(size.reason === null ? size : { reason: size.reason }),
    profile,
  })),
  tankers: exports.map(({ figures: _, ...shipping }) => shipping),
})
