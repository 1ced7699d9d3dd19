import { messageOf } from '@shared/errors'
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useId, useRef, useState } from 'react'
import { showError } from '../api/client'
import { noteCopy, pasteNumbers } from '../components/decimalMark'
import { useDisplay } from '../components/display'
import type { Codec } from './codecs'
import { inUnits } from './inUnits'
import { useChosen } from './useChosen'

export interface Framing {
  label: string
  /** In a table, the column names it. */
  hideLabel?: boolean
  wide?: boolean
  width?: number
  /** Beside the label. */
  aside?: ReactNode
  /** Of the input in the study, by which a finding leads to it. */
  path?: string
}

interface FrameProps extends Framing {
  error: string | null
  children(control: {
    id: string
    'aria-label'?: string
    'aria-invalid': boolean
    'aria-describedby': string
  }): ReactNode
}

function Frame({ label, hideLabel, wide, width, aside, path, error, children }: FrameProps): ReactNode {
  const id = useId()
  return (
    <div className={wide ? 'field wide' : 'field'} style={{ width }} data-path={path}>
      {!hideLabel && (
        <div className="field-label">
          <label htmlFor={id}>{label}</label>
          {aside}
        </div>
      )}
      <div className="box">
        {children({
          id,
          'aria-label': hideLabel ? label : undefined,
          'aria-invalid': error !== null,
          'aria-describedby': `${id}-error`,
        })}
      </div>
      {error !== null && (
        <div className="field-error" id={`${id}-error`} role="alert">
          {error}
        </div>
      )}
    </div>
  )
}

/** Returns a refusal's words for the field to show, and shows them itself if the field has left the screen meanwhile. */
function useRefusal(label: string): (error: unknown) => string {
  const isGone = useRef(false)
  useEffect(() => {
    isGone.current = false
    return () => {
      isGone.current = true
    }
  }, [])
  return (error) => {
    if (isGone.current) showError(`“${label}” was not saved. ${messageOf(error)}`)
    return messageOf(error)
  }
}

interface TypedProps extends Framing {
  value: unknown
  codec: Codec
  /** May throw or reject with a refusal, which shows at the field. */
  onValue(value: unknown, text: string): unknown
  /** Told of each key, and with null once the text is saved, refused or given up. */
  onDraft?(text: string | null): void
  placeholder?: string
  multiline?: boolean
  /** In place of the codec's unit. */
  unit?: ReactNode
}

/** Hands over what was typed on Enter or on leaving. Refused text stays, with the reason, until it is mended or Esc is pressed. */
export function TypedInput({
  value,
  codec: given,
  onValue,
  onDraft,
  placeholder,
  multiline,
  unit,
  ...framing
}: TypedProps): ReactNode {
  const codec = inUnits(given, framing.label, useDisplay())
  const shown = codec.show(value)
  const [draft, setDraft] = useState<{ text: string; error: string | null; isSent: boolean } | null>(null)
  const wordsOf = useRefusal(framing.label)
  const error = draft?.error ?? null
  // Refused text gives way to a later value, such as that of an undo, but not to one that came with the refusal.
  const [last, setLast] = useState({ shown, error })
  if (shown !== last.shown || error !== last.error) {
    setLast({ shown, error })
    if (error !== null && error === last.error) setDraft(null)
  }

  const draftText = error === null ? draft?.text : undefined
  const tellDraft = useEffectEvent((text: string | null) => onDraft?.(text))
  useEffect(() => {
    if (draftText !== undefined) tellDraft(draftText)
  }, [draftText])
  const hasDraft = draftText !== undefined
  useEffect(() => (hasDraft ? () => tellDraft(null) : undefined), [hasDraft])

  useEffect(() => {
    if (error === null) return
    // In a table, Enter has moved the focus on by the time that the refusal comes.
    const giveUp = ({ key }: { key: string }): void => void (key === 'Escape' && setDraft(null))
    addEventListener('keydown', giveUp)
    return () => removeEventListener('keydown', giveUp)
  }, [error])

  async function commit(): Promise<void> {
    if (!draft || draft.isSent) return
    const sent = { ...draft, isSent: true }
    const settle = (next: typeof draft | null): void => setDraft((now) => (now === sent ? next : now))
    setDraft(sent)
    try {
      // Even if it is what is shown, since an edit on its way may be about to change that.
      await onValue(codec.read(draft.text, value), draft.text)
      settle(null)
    } catch (refusal) {
      settle({ ...draft, error: wordsOf(refusal), isSent: false })
    }
  }

  const handlers = {
    value: draft?.text ?? shown,
    placeholder: placeholder && (codec.hint?.(placeholder) ?? placeholder),
    'data-draft': draft ? '' : undefined,
    onChange: (event: { target: { value: string } }) =>
      setDraft({ text: event.target.value, error: null, isSent: false }),
    onBlur: commit,
    ...((codec.isNumeric || codec.holdsNumbers) && { onCopy: noteCopy, onCut: noteCopy, onPaste: pasteNumbers }),
    onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Enter' && !multiline) void commit()
      if (event.key === 'Escape') setDraft(null)
    },
  }
  return (
    <Frame {...framing} error={error}>
      {(control) => (
        <>
          {multiline ? (
            <textarea {...control} {...handlers} />
          ) : (
            <input
              {...control}
              {...handlers}
              inputMode={codec.isNumeric ? 'decimal' : undefined}
              autoComplete="off"
              spellCheck={false}
            />
          )}
          {unit ?? (codec.symbol && <span className="unit">{codec.symbol}</span>)}
        </>
      )}
    </Frame>
  )
}

interface ChoiceProps<T extends string> extends Framing {
  value: T
  options: Partial<Record<T, string>> | { value: T; label: string }[]
  onValue(value: T): unknown
}

export function Choice<T extends string>({ value, options, onValue, ...framing }: ChoiceProps<T>): ReactNode {
  const [error, setError] = useState<string | null>(null)
  const wordsOf = useRefusal(framing.label)
  const [shown, save] = useChosen(value, onValue)
  const entries = Array.isArray(options)
    ? options.map((option) => [option.value, option.label])
    : Object.entries<string>(options as Record<T, string>)
  async function choose(chosen: T): Promise<void> {
    setError(null)
    try {
      await save(chosen)
    } catch (failure) {
      setError(wordsOf(failure))
    }
  }
  return (
    <Frame {...framing} error={error}>
      {(control) => (
        <select
          {...control}
          value={shown}
          onChange={(event) => choose(event.target.value as T)}
          onBlur={() => setError(null)}
        >
          {entries.map(([key, label]) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Frame>
  )
}

export function Toggle({
  label,
  checked,
  onValue,
}: {
  label: string
  checked: boolean
  onValue(checked: boolean): unknown
}): ReactNode {
  const [shown, save] = useChosen(checked, onValue)
  return (
    <label className="toggle field wide" style={{ flexDirection: 'row' }}>
      <input type="checkbox" checked={shown} onChange={(event) => save(event.target.checked)} />
      {label}
    </label>
  )
}

export const byId = (entries: { id: string; name: string }[], none?: string): Record<string, string> =>
  Object.fromEntries([...(none === undefined ? [] : [['', none]]), ...entries.map(({ id, name }) => [id, name])])
