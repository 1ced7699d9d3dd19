import { createExample } from '@main/examples/examples'
import { withApi } from '@main/hosts/cli/connect'
import { evaluateStudy } from '@main/study/evaluate'
import { patched } from '@shared/patch'
import { expect, test } from 'vitest'
import { opened, scratchFolder } from '../support/projects'

const sent = (value) => JSON.parse(JSON.stringify(value))

/** Runs `use` with a window's side of the exchange. */
async function withWindow(use) {
  const project = `${scratchFolder()}/field.polynya`
  await createExample('dolginskoye', project)
  await withApi(async (api) => {
    const newWindow = () => {
      let view = null
      return async (focus, changes) => {
        const request = { project, focus, since: view?.stamp }
        view = patched(view, sent(await (changes ? api.view.edit({ ...request, changes }) : api.view.refresh(request))))
        return view
      }
    }
    await use({ project, newWindow })
  })
}

test('after each edit every screen shows what a fresh reading of the whole file gives', () =>
  withWindow(async ({ project, newWindow }) => {
    const look = newWindow()
    const { study } = await look({ screen: 'report' })
    const [scenario, base] = [study.scenarios.at(-1), study.structures.find(({ kind }) => kind === 'gravityBase')]
    const edits = {
      'economics.oilPrice.amount': 41,
      'site.designBasis.waterDepth.value': 38,
      'site.ice.growthMethod': 'zubov',
      [`structures.${base.id}.profile.${base.profile[0].id}.diameter`]: base.profile[0].diameter + 5,
      'operations.installation.templateMass': 90_000,
      [`scenarios.${scenario.id}.contingency`]: 0.33,
      scenarios: study.scenarios.slice(0, 1),
    }
    for (const [path, value] of Object.entries(edits)) {
      const { results } = await look({ screen: 'scenarios', place: scenario.id }, [{ op: 'set', path, value }])
      const file = opened(project)
      const whole = sent(evaluateStudy(file.study(), file.records))
      const { iceClimate, designBasis, structures, screening, scenarios, verdict, decks } = whole
      expect(results).toEqual({ scenarios: { shown: scenarios.at(-1) } })
      const others = {
        site: { iceClimate, designBasis },
        structures: { designBasis, structures },
        screening,
        compare: { scenarios, verdict, decks },
      }
      for (const [screen, shown] of Object.entries(others))
        expect((await look({ screen })).results).toEqual({ [screen]: shown })
    }
  }))

test('two windows on one project each get a patch of their own view', () =>
  withWindow(async ({ newWindow }) => {
    const [first, second] = [newWindow(), newWindow()]
    await first({ screen: 'compare' })
    const edited = await second({ screen: 'compare' }, [{ op: 'set', path: 'economics.oilPrice.amount', value: 30 }])
    const { study, results } = await first({ screen: 'compare' })
    expect(study.economics.oilPrice.amount).toBe(30)
    expect(results).toEqual(edited.results)
  }))

test('a window does not overwrite an input that another has changed, until it has seen that', () =>
  withWindow(async ({ newWindow }) => {
    const [first, second, focus] = [newWindow(), newWindow(), { screen: 'report' }]
    const named = (value) => [{ op: 'set', path: 'name', value }]
    await first(focus)
    await second(focus, named('Theirs'))
    await expect(first(focus, named('Ours'))).rejects.toThrow(/Another program/)
    await first(focus)
    expect((await first(focus, named('Ours'))).study.name).toBe('Ours')
  }))
