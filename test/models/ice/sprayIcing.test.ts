import { sprayIcing } from '@main/models/ice/sprayIcing'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes } from '../../support/study'

const icing = (windSpeed, airTemperature, seaTemperature) =>
  sprayIcing.run({ windSpeed, airTemperature, seaTemperature })

test.each([
  [10, -5, 3, 0.390232, 'Light'],
  [12, -8, 5, 0.83869, 'Moderate'],
  [15, -10, 2, 2.75308, 'Heavy'],
])("%s m/s at %s °C over a sea of %s °C gives the rate of MET Norway's mi-fieldcalc", (wind, air, sea, rate, name) => {
  const { rateCmPerHour, icingClass } = icing(wind, air, sea).outputs
  expectClose(rateCmPerHour, rate, 0.002)
  expect(icingClass).toBe(name)
})

test('mild air or a calm gives none, and an extreme rate is not to be trusted', () => {
  for (const none of [icing(20, -1, 2), icing(0, -20, 2)])
    expect(none.outputs).toMatchObject({ rateCmPerHour: 0, icingClass: 'None' })
  expect(codes(icing(25, -25, 0))).toEqual(['outside-range'])
})
