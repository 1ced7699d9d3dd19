import type { Concept } from './screening'

interface Hazard {
  name: string
  mitigation: string
  appliesTo?(blocks: Concept['blocks']): boolean
}

const hasSurface = ({ substructure }: Concept['blocks']): boolean => substructure !== null
const hasSubsea = ({ subsea }: Concept['blocks']): boolean => subsea !== null
const isMobile = ({ drilling }: Concept['blocks']): boolean => drilling !== null && drilling !== 'platformRig'

/** After Egorov (2018), table 2-1 and section 3.4.5, and Urycheva (2013), section 3.2. */
const HAZARDS: Hazard[] = [
  {
    name: 'Oil spill in or under ice',
    mitigation: 'Leak detection, and a response plan that works in ice and darkness',
  },
  {
    name: 'Ridge or iceberg beyond the design',
    mitigation: 'Ice watch and management; shut in on alarm',
    appliesTo: hasSurface,
  },
  {
    name: 'Keel gouges a line or template',
    mitigation: 'Burial, excavated holes or covers',
    appliesTo: (blocks) => hasSubsea(blocks) || blocks.export !== 'tankers',
  },
  { name: 'Subsea failure in the ice season', mitigation: 'Redundancy, and spare well capacity', appliesTo: hasSubsea },
  { name: 'Hydrates or wax plug a flowline', mitigation: 'Insulation, heating and chemicals', appliesTo: hasSubsea },
  {
    name: 'Early ice ends the drilling season',
    mitigation: 'Plan on a cautious season; be ready to suspend',
    appliesTo: isMobile,
  },
  {
    name: 'No time for a same-season relief well',
    mitigation: 'Keep time free, or a second rig near',
    appliesTo: isMobile,
  },
  {
    name: 'Ice or weather stops offloading',
    mitigation: 'Storage, and an icebreaker standing by',
    appliesTo: (blocks) => blocks.export !== 'pipeline',
  },
  { name: 'Spray and atmospheric icing', mitigation: 'Wind walls, and heated walkways and safety gear' },
  {
    name: 'Brittle steel, frozen fire water or thick hydraulics',
    mitigation: 'Cold-rated materials, insulation and heat tracing',
  },
  { name: 'Explosion in an enclosed module', mitigation: 'Small modules, ventilation and ignition isolation' },
  { name: 'Cold injury to the crew', mitigation: 'Sheltered workplaces, and short spells outside' },
  { name: 'Evacuation onto ice or in darkness', mitigation: 'Craft that work in ice, and a standby vessel' },
  { name: 'Poor forecasts and visibility', mitigation: 'Margins on weather limits; local observations' },
  { name: 'Long supply lines and few skilled people', mitigation: 'Stores on site, and early training' },
  { name: 'Unproven technology, or no standard', mitigation: 'Qualification before the concept is chosen' },
]

/** The hazards of the checklist that bear on a concept and are not yet in its register. They come unrated. */
export function hazardsFor({ blocks, risks }: Concept): Pick<Hazard, 'name' | 'mitigation'>[] {
  return HAZARDS.filter(
    ({ name, appliesTo }) => (appliesTo?.(blocks) ?? true) && !risks.some((risk) => risk.name === name),
  ).map(({ name, mitigation }) => ({ name, mitigation }))
}
