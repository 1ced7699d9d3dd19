import { formulaLines } from '@main/exports/report/symbols'
import { PLAIN_MODELS } from '@main/models/catalogue'
import { latexToMath } from 'docx/math'
import { expect, test } from 'vitest'

test("every method's formula can be set as an equation of Word's", () => {
  const failures = PLAIN_MODELS.flatMap(({ id, formula }) =>
    formulaLines(formula).flatMap((line) => {
      try {
        return latexToMath(line).length > 0 ? [] : `${id} has an empty line`
      } catch (error) {
        return `${id}: ${error.message}`
      }
    }),
  )
  expect(failures).toEqual([])
})
