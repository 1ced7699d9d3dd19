import { createExample } from '@main/examples/examples'
import { withApi } from '@main/hosts/cli/connect'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/projects'

test('an input opens its own figure, and so on down to the file, while a window is sent one step at a time', async () => {
  const project = `${scratchFolder()}/field.polynya`
  await createExample('dolginskoye', project)
  await withApi(async (api) => {
    const changes = [{ op: 'set', path: 'site.designBasis.designWaveHeight.value', value: null }]
    const [view] = await api.view.edit({ project, changes, focus: { screen: 'site' } })
    const from = view.results.site.designBasis.designWaveHeight
    expect(JSON.stringify(from)).not.toMatch(/Return period/)

    const steps = [from.inputs.findIndex(({ opens }) => opens)]
    const height = await api.view.trace({ project, from, steps })
    steps.push(height.inputs.findIndex(({ label }) => label === 'Record used'))
    const record = await api.view.trace({ project, from, steps })
    expect(record.origin).toMatch(/imported from .*\.csv/)
    expect(record.inputs).toHaveLength(record.value)

    await expect(api.view.trace({ project, from: { ...from, value: -1 }, steps })).rejects.toThrow(/cannot be followed/)
  })
})
