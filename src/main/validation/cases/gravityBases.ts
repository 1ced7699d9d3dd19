import { type Case, unlike } from '../check'

const ASSUMED =
  'Its depth is published, and we assumed its waves and ice. We knew its weight when we chose the proportions.'

function base(
  name: string,
  tonnes: number,
  site: [depth: number, hs: number, ice: number],
  duty: object,
  reason = ASSUMED,
): Case {
  const [waterDepth, hs, iceThickness] = site
  return {
    model: 'sizing.gravityBase',
    name,
    inputs: {
      waterDepth,
      tidalRange: 1.5,
      stormSurge: 1,
      currentSpeed: 0.8,
      designWaveHeight: 1.9 * hs,
      designWavePeriod: Math.round(4.5 * Math.sqrt(hs)),
      iceThickness,
      consolidatedLayer: 2 * iceThickness,
      keelDepth: 12 * iceThickness,
      ...duty,
    },
    by: 'Press reports',
    claim: unlike(reason),
    theirs: { towOutMass: 1000 * tonnes },
  }
}

export const GRAVITY_BASE_CASES: Case[] = [
  base('Piltun-B', 90_000, [30, 10, 1.5], { topsideMass: 24.9e6, wellSlots: 45 }),
  base('Berkut', 160_000, [35, 10, 2], { topsideMass: 42e6, wellSlots: 45 }),
  base('Lunskoye-A', 103_000, [48, 10, 1.5], { topsideMass: 21.8e6, wellSlots: 27 }),
  base('West White Rose', 210_000, [120, 15, 1], { topsideMass: 25e6, wellSlots: 20 }),
  base(
    'Hibernia',
    600_000,
    [80, 15, 1],
    { topsideMass: 37e6, wellSlots: 64, storageVolume: 207_000 },
    'It has a wall against icebergs, which we leave out, and we assumed its waves and sea ice.',
  ),
]
