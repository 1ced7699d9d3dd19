export const BLOCK_SLOTS = {
  drilling: 'Drilling unit',
  substructure: 'Substructure',
  subsea: 'Subsea system',
  host: 'Host',
  processing: 'Processing',
  storage: 'Storage',
  export: 'Export',
}
export type Slot = keyof typeof BLOCK_SLOTS

export interface Block {
  name: string
  description: string
  pros: string
  cons: string
  /** An SVG path in a box of 48 by 40, with the sea at y = 20 and the seabed at y = 38. */
  schematic: string
}

const block = (name: string, description: string, pros: string, cons: string, schematic: string): Block => ({
  name,
  description,
  pros,
  cons,
  schematic,
})

const DECK = 'M13 8h22v5H13z'
const DERRICK = 'M21 8l3-7 3 7'
const TANKER = 'M4 16h40l-4 8H8zM34 11h6v5h-6z'
const TEMPLATE = 'M6 38l3-6h10l3 6M12 32v6M16 32v6'

export const BLOCKS = {
  drilling: {
    platformRig: block(
      'Platform rig',
      'A derrick on the fixed platform.',
      'Drills and repairs wells all year.',
      'Reaches only what lies around the platform, and starts after it is in place.',
      `${DERRICK}${DECK}M20 13h8v25h-8z`,
    ),
    conventionalJackUp: block(
      'Conventional jack-up',
      'A mobile hull on open lattice legs.',
      'Widely available, and can drill before the field is built.',
      'Must be gone before the first ice, which may leave one well a year.',
      `M8 10h32v4H8zM11 3v35M15 3v35M33 3v35M37 3v35M11 16l4 5-4 5 4 5-4 5M33 16l4 5-4 5 4 5-4 5M21 10l3-8 3 8`,
    ),
    arcticJackUp: block(
      'Arctic jack-up',
      'Tubular legs with conical collars, drilling through one leg.',
      'Stays on in young ice, which can add a well each season.',
      'Heavier, with higher wave loads, and still a concept.',
      'M8 9h32v4H8zM12 3h3v35h-3zM33 3h3v35h-3zM12 17l-3 6h9l-3-6M33 17l-3 6h9l-3-6M21 9l3-8 3 8',
    ),
    floatingRig: block(
      'Floating rig',
      'A drillship or semi-submersible.',
      'Works in deep water, and can leave at short notice.',
      'Needs ice management, and is hard to hold on station in shallows.',
      `${DERRICK}${DECK}M16 13v12M32 13v12M11 25h26v3H11zM24 28v10`,
    ),
  },
  substructure: {
    caisson: block(
      'Caisson',
      'A wide, steep-sided box resting on the seabed.',
      'Carries the heaviest topsides and the most wells, with storage inside.',
      'Ice crushes on its whole width, so it takes the largest loads and suits only shallow water.',
      `${DECK}M9 14h30v24H9z`,
    ),
    monocone: block(
      'Monocone',
      'A gravity base that slopes at the waterline.',
      'Breaks ice in bending, at a fraction of the crushing load.',
      'Its width draws large wave loads, and run-up calls for a high deck.',
      `${DECK}M20 13h8l10 14v11H10V27z`,
    ),
    monopod: block(
      'Monopod',
      'One vertical shaft on a submerged caisson.',
      'Narrow at the surface, so wave loads are small; simple to build.',
      'Ice crushes on the shaft, which governs the design.',
      `${DECK}M20 13h8v14h10v11H10V27h10z`,
    ),
    multiColumn: block(
      'Multi-column',
      'Two to four shafts on a common base.',
      'A wide deck support for little waterline width.',
      'Ice can jam between the shafts, most of all in shallow water.',
      `${DECK}M15 13h4v17h-4zM29 13h4v17h-4zM9 30h30v8H9z`,
    ),
    truss: block(
      'Truss',
      'A piled steel jacket.',
      'Light and cheap.',
      'Bears only small topsides and few wells, and its members are weak in ice.',
      `${DECK}M18 13l-6 25M30 13l6 25M18 13l15 12H15l21 13M30 13L15 25M33 25L12 38`,
    ),
    floater: block(
      'Floater',
      'A moored hull that produces and stores.',
      'Indifferent to depth, and can be used again.',
      'Must disconnect for heavy ice, and needs subsea wells.',
      `M8 15h32l-3 9H11zM18 9h12v6H18zM11 24L3 38M37 24l8 14`,
    ),
  },
  subsea: {
    templates: block(
      'Subsea templates',
      'Wells in frames on the seabed, near the host.',
      'Reach the far parts of a field without a second platform, and can be drilled early.',
      'A failure under ice waits for open water, and keels may call for holes.',
      `${TEMPLATE}M26 38l3-6h10l3 6M32 32v6M36 32v6`,
    ),
    tieBack: block(
      'Subsea tie-back',
      'Templates joined by a long line to a distant host.',
      'The least new steel.',
      'Hydrates and wax in a long cold line, and a tariff to the host.',
      `${TEMPLATE}M22 37h18V13M34 8h12v5H34z`,
    ),
  },
  host: {
    ownPlatform: block(
      'Own platform',
      'The field has a host of its own.',
      'No dependence on another owner.',
      'The whole cost comes before first oil.',
      `${DECK}M18 13h12v25H18z`,
    ),
    twoPlatforms: block(
      'Process and wellhead platforms',
      'A second, simpler platform drills the far part.',
      'Every well can be reached all year.',
      'A second base to pay for.',
      'M3 8h20v5H3zM8 13h10v25H8zM30 9h14v4H30zM33 13h8v25h-8zM18 37h15',
    ),
    existingHost: block(
      'Existing host',
      'A neighbouring platform takes the flow.',
      'No process plant to build.',
      'Its spare capacity, rebuilding and tariff are uncertain.',
      'M26 8h19v5H26zM28 14h15v24H28zM3 37h25M22 34l4 3',
    ),
  },
  processing: {
    full: block(
      'Full processing',
      'Oil is stabilised offshore, and water and gas go back down.',
      'Saleable oil at the field.',
      'A heavy topside to keep warm and crewed.',
      'M6 15h36v3H6zM10 5h5v10h-5zM19 9h12v6H19zM37 15V2',
    ),
    wellheadOnly: block(
      'Wellhead only',
      'The well stream goes on untreated.',
      'A light topside.',
      'Needs a multiphase line and a plant elsewhere.',
      'M14 15h20v3H14zM20 8v7M17 11h6M28 8v7M25 11h6M34 16h12',
    ),
    subseaProcessing: block(
      'Subsea processing',
      'Separation or boosting on the seabed.',
      'Longer tie-backs, and more recovery.',
      'Needs power, and cannot be reached under ice.',
      'M12 30h18v8H12zM30 34h14M4 34h8M17 30v-4h8v4',
    ),
  },
  storage: {
    inBase: block(
      'In the base',
      'Oil cells inside the gravity base.',
      'Rides out days without a tanker.',
      'A larger base.',
      'M10 22h28v16H10zM17 22v16M24 22v16M31 22v16M20 12h8v10h-8z',
    ),
    floating: block(
      'Floating storage',
      'In the hull, or in a moored tanker.',
      'No base to enlarge.',
      'Exposed to drifting ice.',
      `${TANKER}M8 24L3 38M17 16v8M26 16v8`,
    ),
    atHost: block(
      'At the host',
      'The receiving platform or terminal stores it.',
      'Nothing to build.',
      'Production stops when the host does.',
      'M28 8h16v12H28zM28 12h16M4 37h32V20',
    ),
  },
  export: {
    tankers: block(
      'Shuttle tankers',
      'Ice-class tankers load at the field.',
      'Any market, and little fixed cost.',
      'Loading in drifting ice needs icebreakers, and may be delayed.',
      TANKER,
    ),
    pipeline: block(
      'Pipeline',
      'A line to shore or to another platform.',
      'Flows in any weather.',
      'Must be buried against gouging keels.',
      'M2 37h26l10-19h8M38 18v-7h8v7',
    ),
    tankersAndGasLine: block(
      'Tankers and a gas line',
      'Oil goes by ship, and gas by pipeline to shore.',
      'Sells the gas too.',
      'Pays only if there is enough gas.',
      `${TANKER}M2 37h44`,
    ),
  },
} satisfies Record<Slot, Record<string, Block>>
