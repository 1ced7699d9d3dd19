import { useComputedColorScheme } from '@mantine/core'
import type { Backdrop } from '@shared/results/map'
import type { Coordinates } from '@shared/study/place'
import type { MapLook } from '@shared/views/map/draw'
import { type Frame, type Size, windowOf } from '@shared/views/map/frame'
import { useQuery } from '@tanstack/react-query'
import { api } from '../api/client'

const KEPT = { staleTime: Infinity, gcTime: 60_000, structuralSharing: false }

/** The coast comes after the rest of a map, and the last one serves until the next is there. */
export function useMapLook(centre: Coordinates | null, frame: Frame, size: Size, isThumbnail = false): MapLook {
  const isDark = useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark'
  const window = windowOf(frame, size)
  const about = JSON.stringify(centre)
  const backdrop = useQuery<Backdrop | null>({
    ...KEPT,
    queryKey: ['backdrop', about, window],
    queryFn: () => centre && api.map.backdrop.query({ centre, window }),
    enabled: centre !== null && size.width > 0,
    placeholderData: (last, query) => (query?.queryKey[1] === about ? last : undefined),
  })
  const region = useQuery({
    ...KEPT,
    queryKey: ['region', about],
    queryFn: () => centre && api.map.region.query({ centre }),
    enabled: centre !== null && !isThumbnail,
  })
  return { ...size, frame, isDark, isThumbnail, backdrop: backdrop.data ?? undefined, region: region.data ?? undefined }
}
