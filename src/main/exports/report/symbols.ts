import type { Figure } from '@shared/figure'
import { shown } from './blocks'

type Symbols = Record<string, string | RegExp>

const FACTORS: Symbols = { '\\gamma_E': /γ_E$/, '\\gamma_G': /γ_G$/, '\\gamma_R': /γ_R$/, W: /^Weight/ }
const ICE: Symbols = {
  h: 'Ice thickness',
  w: 'Width at the ice',
  '\\sigma_f': 'Flexural strength',
  '\\rho_w': 'Water density',
  '\\rho_i': 'Ice density',
  '\\alpha': 'Slope from the horizontal',
  '\\mu': 'Ice–structure friction',
  E: 'Elastic modulus of ice',
}
const DISCOUNTED: Symbols = {
  R: 'Revenue, discounted',
  O: 'OPEX, discounted',
  C: 'CAPEX, discounted',
  A: 'Abandonment, discounted',
  T: 'Taxes, discounted',
}
const LEG: Symbols = {
  L_i: 'Inner leg section',
  L_o: 'Outer leg section',
  'z_{\\text{hull}}': 'Least hull or deck level',
  '\\text{overlap}': 'Least overlap',
  '\\text{hull depth}': 'Hull depth',
  '\\text{penetration}': 'Penetration',
}

/** Which input, by its label, each symbol of a method stands for. A letter means different things in different methods.
 * A formula beside them takes the place of one that sums over years. */
const SYMBOLS: [title: RegExp, symbols: Symbols, formula?: string][] = [
  [/^Return levels from annual/, { T: /^Return period/, '\\mu': /^Location/, '\\sigma': /^Scale/, '\\xi': /^Shape/ }],
  [/^Individual design wave/, { k: /^Individual over/, H_s: 'Significant wave height' }],
  [/^Associated period/, { a: 'a', b: 'b', H_s: 'Significant wave height' }],
  [/^Ice on a (sloping face|cone)/, ICE],
  [/^The thickness whose/, ICE],
  [
    /^Ice crushing/,
    { ...ICE, '\\sigma_c': /^Compressive/, C_R: /^Compressive/, k_1: /^Shape factor/, k_2: /^Contact factor/ },
  ],
  [
    /^First-year ridge/,
    {
      ...ICE,
      F_c: /^Load of the consolidated/,
      h_k: /^Keel below/,
      c: 'Keel cohesion',
      '\\phi': 'Keel friction angle',
      e: 'Keel porosity',
    },
  ],
  [/^Ice load on several/, { F_1: 'Load on one leg', w: /^Width of a leg/ }],
  [/^Wind load/, { 'U_{10}': /^Wind speed/, A: /^Wind area/, z: /^Height of the centre/ }],
  [/^Sliding/, { ...FACTORS, F: /base shear$/, '\\mu': 'Seabed friction' }],
  [/^Overturning/, { ...FACTORS, M: /overturning moment$/, a: /radius$|^Least arm/ }],
  [
    /^Deck clearance/,
    { d: /^Water depth/, 'z_{\\text{least}}': /^Least hull/, '\\text{height of the deck}': /^Deck above/ },
  ],
  [/^Air gap/, { 'h_{\\text{tide}}': /^High tide/, 'h_{\\text{surge}}': 'Storm surge', '\\eta': 'Crest' }],
  [/^Ice on a collar/, { 'F_{\\text{ice}}': 'Ice on one collar', 'F_{\\text{design}}': 'Wave load on one leg' }],
  [
    /^Collar height/,
    { '\\text{tidal range}': 'Tidal range', h: /^Works in ice/, '\\text{collar height}': 'Collar height' },
  ],
  [/^Leg reach/, { d: /^Water depth/, 'd_{\\min}': /^Shallowest/, 'd_{\\max}': /^Deepest/ }],
  [/^Reach of the telescopic/, LEG],
  [/^Collar steel/, { '\\rho_w': 'Water density', '\\alpha': 'Slope from the horizontal' }],
  [/^Regular wave/, { d: 'Water depth' }],
  [/^Wave load on a slender/, { '\\rho': 'Water density' }],
  [/^Season from ice/, { 'h_{\\text{stop}}': 'Stops at ice thickness', 't_{\\text{clear}}': 'Ice clearance' }],
  [/^Net present value$/, DISCOUNTED, String.raw`\mathrm{NPV} = R - O - C - A - T`],
  [/^Profitability index/, { ...DISCOUNTED, N: 'NPV after tax' }, String.raw`\mathrm{PI} = 1 + N / C`],
  [/^NPV over/, { '\\mathrm{NPV}': 'NPV after tax', '\\text{CAPEX}': 'CAPEX' }],
  [/^Emissions/, { '\\text{intensity}': 'CO₂ intensity', '\\text{barrels}': 'Oil' }],
  [/^Availability of a well/, { '\\lambda': 'Failures a well', T_r: 'Repair time', 'T_{ice}': 'Ice season' }],
  [
    /^Natural period in heave/,
    {
      m: 'Displacement',
      N: 'Hulls',
      '\\rho': 'Water density',
      C_A: /^Added-mass/,
      A_w: 'Waterplane area',
      a: /breadth$/,
      b: /length$/,
    },
  ],
  [/^Distance from the wave periods/, { T: 'Heave period', 'T_{\\min}': /from$/, 'T_{\\max}': /to$/ }],
  [/^Heave in a sea state/, { c: 'Heave compensation', T_d: 'Draft', '\\zeta': 'Heave damping' }],
  [
    /^The lift against/,
    { '\\text{DAF}': 'Dynamic factor', m: 'Template weight', '\\text{capacity}': 'Crane capacity' },
  ],
  [
    /^Hire and mobilisation/,
    { '\\text{days}': /^Days/, '\\text{day rate}': 'Day rate', '\\text{mobilisation}': 'Mobilisation' },
  ],
  [/^Low tide/, { d_0: /^Water depth/, '\\text{range}': 'Tidal range' }],
  [
    /^Protection of a template/,
    {
      K: 'Keel depth',
      d: /^Water depth/,
      g: 'Gouge depth',
      c: /^Clearance/,
      h: 'Equipment height',
      L: 'Floor length',
      W: 'Floor width',
      s: /^Side slope/,
    },
  ],
]

/** A word, command or letter of TeX, with its subscript. */
const TOKEN =
  /(?:\\(?:text|mathrm|begin|end)(?:\{[^{}]*\}| \w)|\\[a-zA-Z]+|\\.|[a-zA-Z])(?:_(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\[a-zA-Z]+|\w))?/g

const asTex = (words: string): string =>
  `\\text{${words.replace(/[\\{}$&#^_%~]/g, (sign) => (sign === '%' ? '\\%' : ' '))}}`

/** Where a formula lists alternatives by name, keeps the one that the figure's inputs choose. */
function chosenPart(formula: string, { inputs }: Figure): string {
  const parts = formula.replace(/\\(begin|end)\{aligned\}|&/g, '').split(/(?:\\\\|\\qquad)?\s*\\text\{(\w+): \}/)
  const chosen = parts.findIndex(
    (name, i) => i % 2 === 1 && inputs.some(({ value }) => String(value).toLowerCase().startsWith(name.toLowerCase())),
  )
  return chosen < 0 ? formula : parts[chosen + 1]
}

/** The figure's formula with its values in place of their symbols, or null if none of them is an input. */
export function withValues(figure: Figure): string | null {
  const { method, inputs } = figure
  const [, symbols, summed] = SYMBOLS.find(([title]) => title.test(method?.title ?? '')) ?? []
  if (!method || !symbols) return null
  const formula = summed ?? chosenPart(method.formula, figure).replace(/, \\qquad \\xi \\to 0.*/, '')
  const worked = formula.replace(TOKEN, (token) => {
    const wanted = Object.hasOwn(symbols, token) ? symbols[token] : null
    const [input, rival] = inputs.filter(({ label }) =>
      typeof wanted === 'string' ? label === wanted : wanted?.test(label),
    )
    return input && !rival && typeof input.value === 'number' ? `{(${asTex(shown(input.value, input.unit))})}` : token
  })
  // The NPV before tax has no term for taxes.
  return worked === formula ? null : worked.replace(/ - T$/, '')
}
