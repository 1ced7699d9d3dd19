import { isInDoubt } from '@shared/figure'
import { expect, test } from 'vitest'
import { readable, studyOf } from '../../support/structures'
import { resultsOf } from '../../support/study'

test("a warning on the design basis is marked there alone, and a method's own on all that rests on it", () => {
  const study = studyOf('monocone', { basis: { designWaveHeight: null, consolidatedLayer: 2, keelDepth: 10 } })
  study.site.designBasis.significantWaveHeight.value = 4
  study.site.designBasis.designWaveHeight.value = 4.7
  const { designBasis, structures } = resultsOf(study)
  const { check, warnings } = readable(structures[0])
  const [storm, ridge] = ['storm', 'ridge'].map((load) => check(`Sliding under ${load} load`).utilisation)
  expect([designBasis.designWaveHeight, storm, ridge].map(isInDoubt)).toEqual([true, false, true])
  for (const listed of [storm.warnings, warnings]) expect(listed.map(({ code }) => code)).toContain('overridden')
})
