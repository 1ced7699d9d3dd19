import { keysOf } from '@shared/fields'
import { DIRECTIONS, SCORE_LINKS, type ScoreLink } from '@shared/study/screening'
import { weightSetsTable } from '@shared/views/screening'
import type { ReactNode } from 'react'
import { add, freeName, newId, remove, set } from '../api/edits'
import { useProject, useResults } from '../api/project'
import { DataTable } from '../components/DataTable'
import { AddMenu } from '../components/EntryChips'
import { Columns, Panel, RemoveButton, Scroll } from '../components/Panel'
import { numberCodec } from '../fields/codecs'
import { Field } from '../fields/Field'
import { TypedInput } from '../fields/Inputs'
import { InputTable } from '../fields/InputTable'
import { linkedCriterion, newCriterion } from './matrixEdits'

function WeightSets(): ReactNode {
  const { study, edit, tryEdit } = useProject()
  const { criteria, screening } = study
  const create = (name: string): Promise<boolean> =>
    edit(
      (latest) => [
        add('screening.weightSets', {
          id: newId(),
          name: freeName(name, latest.screening.weightSets),
          weights: Object.fromEntries(latest.criteria.map(({ id, weight }) => [id, weight])),
        }),
      ],
      'Add a set of weights',
    )
  return (
    <Panel title="Other parties' weights">
      {screening.weightSets.length > 0 && (
        <Scroll label="Sets of weights">
          <table className="table inputs">
            <thead>
              <tr>
                <th>Criterion</th>
                {screening.weightSets.map(({ id, name }, i) => (
                  <th key={id}>
                    <div className="row" style={{ flexWrap: 'nowrap', gap: 0 }}>
                      <Field hideLabel path={`screening.weightSets.${id}.name`} label={`Name of set ${i + 1}`} />
                      <RemoveButton
                        name={name}
                        onClick={() => edit([remove(`screening.weightSets.${id}`)], `Remove ${name}`)}
                      />
                    </div>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {criteria.map((criterion) => (
                <tr key={criterion.id}>
                  <th scope="row">{criterion.name}</th>
                  {screening.weightSets.map(({ id, name, weights }) => (
                    <td key={id}>
                      <TypedInput
                        hideLabel
                        label={`${name}: weight of ${criterion.name}`}
                        value={weights[criterion.id] ?? criterion.weight}
                        codec={numberCodec({ symbol: '', scale: 1 })}
                        onValue={(weight) =>
                          tryEdit(
                            [set(`screening.weightSets.${id}.weights.${criterion.id}`, weight)],
                            `Weights of ${name}`,
                          )
                        }
                      />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroll>
      )}
      <AddMenu
        label="Add a set of weights"
        choices={['Operator', 'Regulator', 'Lender', 'Other party'].map((name) => [name, () => create(name)])}
      />
    </Panel>
  )
}

export function CriteriaPage(): ReactNode {
  const { study, editFromResults } = useProject()
  const screening = useResults('screening')
  const addLinked = (link: ScoreLink): Promise<boolean> =>
    editFromResults(
      ({ study: latest, results }) => [add('criteria', linkedCriterion(link, latest.criteria, results.scenarios))],
      'Add a criterion',
    )
  const columns = [
    { key: 'name' },
    { key: 'group' },
    { key: 'weight', width: 70 },
    { key: 'better', options: DIRECTIONS, width: 90 },
    { key: 'scaleFrom', width: 86, placeholder: 'none' },
    { key: 'fromWords', header: 'The low end means' },
    { key: 'scaleTo', width: 86, placeholder: 'none' },
    { key: 'toWords', header: 'The high end means' },
    { key: 'link', options: { '': 'Typed scores', ...SCORE_LINKS }, width: 130 },
  ]
  return (
    <>
      <Panel title="Criteria">
        <InputTable path="criteria" noun="criterion" create={() => newCriterion(study.criteria)} columns={columns} />
        <AddMenu
          label="Add a computed criterion"
          choices={keysOf(SCORE_LINKS).map((link) => [SCORE_LINKS[link], () => addLinked(link)])}
        />
        <p className="note">
          With a fixed scale, adding a weak concept cannot reorder the others. A criterion that follows NPV or CAPEX has
          its scale in million {study.economics.currency}.
        </p>
      </Panel>
      <Columns>
        <WeightSets />
        {study.screening.weightSets.length > 0 && <DataTable table={weightSetsTable(study, screening)} />}
      </Columns>
    </>
  )
}
