import { count, nonNegative, positive, toggle } from '@shared/fields'
import { STEEL } from '../constants'
import { defineModel, output, outside, symbol } from '../model'
import { KILOMETRE, siteInputs } from './common'

/** The umbilical from one template to the next. */
const TEMPLATE_SPACING = 2 * KILOMETRE
const WELLS_PER_RISER = 3

export const subseaSize = defineModel({
  id: 'sizing.subsea',
  title: 'Templates, umbilicals and risers',
  source: 'Counts and lengths by our own rules. The spacing of templates and the wells to a riser are assumptions',
  range: 'Wells on templates that are chained to one host, up to about 150 km away.',
  formula: String.raw`n_t = \left\lceil \frac{n}{s} \right\rceil,\quad L_u = L + d + 2000\,n_t,\quad L_r = \left(1 + \frac{n}{3}\right)(100 + k\,d),\quad k = 1.6\text{ to a floater, else }1`,
  inputs: {
    wells: symbol('n', count('Subsea wells', 50_000)),
    slotsPerTemplate: symbol('s', count('Slots per template', 50, 1).default(4)),
    distance: symbol('L', nonNegative('Distance to the host', 'm', 2e7).default(0)),
    waterDepth: siteInputs.waterDepth,
    isHostFloating: toggle('The host floats').default(false),
  },
  outputs: {
    templates: output('Templates', '', 'n_t'),
    umbilicalLength: output('Umbilicals', 'm', 'L_u'),
    riserLength: output('Risers', 'm', 'L_r'),
  },
  compute({ wells, slotsPerTemplate, distance, waterDepth, isHostFloating }) {
    if (wells === 0) return { templates: 0, umbilicalLength: 0, riserLength: 0 }
    const templates = Math.ceil(wells / slotsPerTemplate)
    return {
      templates,
      umbilicalLength: distance + waterDepth + TEMPLATE_SPACING * templates,
      riserLength: (1 + wells / WELLS_PER_RISER) * (100 + (isHostFloating ? 1.6 : 1) * waterDepth),
    }
  },
  cautions: ({ distance }) => [outside("The umbilical's reach", distance / KILOMETRE, [0, 150], 'km')],
})

export const pipeSteel = defineModel({
  id: 'sizing.pipeSteel',
  title: 'Steel in a line',
  source: 'The volume of a tube, at 7850 kg/m³',
  range: 'Plain pipe of one bore and wall, without its coating.',
  formula: String.raw`W = \rho_s\,\pi\,(D + t)\,t\,L`,
  inputs: {
    length: symbol('L', nonNegative('Length', 'm', 2e7)),
    bore: symbol('D', positive('Bore', 'm', 3)),
    wall: symbol('t', positive('Wall', 'm', 0.5)),
  },
  outputs: { weight: output('Line pipe', 'kg', 'W') },
  compute: ({ length, bore, wall }) => ({ weight: STEEL.density * Math.PI * (bore + wall) * wall * length }),
})
