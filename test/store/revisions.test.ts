import { withApi } from '@main/hosts/cli/connect'
import { expect, test } from 'vitest'
import { expectClose } from '../support/matchers'
import { addDataset, newProject, removeDatasets, scratchFolder, stationReading } from '../support/projects'
import { smallStudy } from '../support/study'

async function withRevision(use) {
  const project = `${scratchFolder()}/field.polynya`
  const file = newProject(project)
  file.edit('Start', () => smallStudy({ economics: { discountRate: 0 } }))
  addDataset(file, await stationReading())
  await withApi(async (api) => {
    await api.revisions.save({ project, name: 'Sent' })
    const study = file.study()
    const [{ id }] = await api.revisions.list({ project })
    await use({ api, project, id, study, file })
  })
}
const priceAt = (value) => [{ op: 'set', path: 'economics.oilPrice.amount', value }]

test("a revision is compared with today's study, restored, and the restoring undone", () =>
  withRevision(async ({ api, project, id, study, file }) => {
    expect((await api.revisions.compare({ project, id })).differences).toEqual([])
    await api.study.edit({ project, changes: priceAt(60) })
    const today = file.study()
    const { npvs, differences } = await api.revisions.compare({ project, id })
    expectClose([npvs[0].before, npvs[0].after], [87_600 * 40 - 1e6, 87_600 * 50 - 1e6])
    expect(differences).toEqual([{ what: 'Oil price', before: '50 USD', after: '60 USD' }])
    await api.revisions.restore({ project, id })
    expect(file.study()).toEqual(study)
    await api.study.step({ project, direction: 'undo' })
    expect(file.study()).toEqual(today)
  }))

test('a revision brings back a dataset that was removed since', () =>
  withRevision(async ({ api, project, id, file }) => {
    removeDatasets(file)
    await api.study.state({ project })
    await api.revisions.restore({ project, id })
    expect((await api.study.state({ project })).readings.station.fileNames).toEqual(['station.csv'])
  }))

test('a name is used once, and a deleted revision is gone', () =>
  withRevision(async ({ api, project, id }) => {
    await expect(api.revisions.save({ project, name: 'Sent' })).rejects.toThrow(/already a revision/)
    await api.revisions.remove({ project, id })
    await expect(api.revisions.compare({ project, id })).rejects.toThrow(/no such revision/)
  }))
