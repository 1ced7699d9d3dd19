/** The report's colours, as Office writes them. */
export const TONES = {
  ink: '1B2630',
  muted: '566270',
  accent: '0F659F',
  wash: 'E6F1F9',
  rule: 'DFE5EA',
  good: '0B6B4F',
  bad: 'B3261E',
  warning: '5F3E00',
  warningWash: 'FDF4DD',
  mark: 'B06F00',
}

/** A colour of the views as six digits, and as it looks on white if it is see-through. */
export function hexOf(colour: string, opacity = 1): string {
  const digits = /^#(\w{3}|\w{6})$/.exec(colour)?.[1] ?? TONES.ink
  const channels = digits.match(digits.length === 3 ? /./g : /../g) ?? []
  return channels
    .map((channel) => Math.round(255 - opacity * (255 - Number.parseInt(channel.padEnd(2, channel), 16))))
    .map((level) => level.toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase()
}
