import { messageOf } from '@shared/errors'
import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  useState,
} from 'react'
import type { Codec } from './codecs'

export interface Framing {
  label: string
  /** In a table, the column names it. */
  hideLabel?: boolean
  wide?: boolean
  width?: number
  /** Beside the label. */
  aside?: ReactNode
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

function Frame({ label, hideLabel, wide, width, aside, error, children }: FrameProps): ReactNode {
  const id = useId()
  return (
    <div className={wide ? 'field wide' : 'field'} style={{ width }}>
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

interface TypedProps extends Framing {
  value: unknown
  codec: Codec
  /** May throw or reject with a refusal, which shows at the field. */
  onValue(value: unknown, text: string): unknown
  /** Told of each key, and with null once the text is saved or given up. */
  onDraft?(text: string | null): void
  placeholder?: string
  multiline?: boolean
  /** In place of the codec's unit. */
  unit?: ReactNode
  inputProps?: ComponentProps<'input'>
}

/** Hands over what was typed on Enter or on leaving. Refused text stays, with the reason, until it is mended or Esc is pressed. */
export function TypedInput({
  value,
  codec,
  onValue,
  onDraft,
  placeholder,
  multiline,
  unit,
  inputProps,
  ...framing
}: TypedProps): ReactNode {
  const shown = codec.show(value)
  const [draft, setDraft] = useState<{ text: string; error: string | null; isSent: boolean } | null>(null)
  const [lastShown, setLastShown] = useState(shown)
  const savesUnderWay = useRef(0)
  if (shown !== lastShown) {
    setLastShown(shown)
    if (draft?.error) setDraft(null)
  }

  const draftText = draft?.text
  const tellDraft = useEffectEvent((text: string | null) => onDraft?.(text))
  useEffect(() => {
    if (draftText !== undefined) tellDraft(draftText)
  }, [draftText])
  const hasDraft = draft !== null
  useEffect(() => (hasDraft ? () => tellDraft(null) : undefined), [hasDraft])

  async function commit(): Promise<void> {
    if (!draft || draft.isSent) return
    const sent = { ...draft, isSent: true }
    const settle = (next: typeof draft | null): void => setDraft((now) => (now === sent ? next : now))
    setDraft(sent)
    // While a save is under way, what is shown is about to change, so typing it back is an edit too.
    const isNew = savesUnderWay.current++ > 0 || draft.text !== shown
    try {
      if (isNew) await onValue(codec.read(draft.text, value), draft.text)
      settle(null)
    } catch (error) {
      settle({ ...draft, error: messageOf(error), isSent: false })
    } finally {
      savesUnderWay.current--
    }
  }

  const handlers = {
    value: draft?.text ?? shown,
    placeholder,
    'data-draft': draft ? '' : undefined,
    onChange: (event: { target: { value: string } }) =>
      setDraft({ text: event.target.value, error: null, isSent: false }),
    onBlur: commit,
    onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Enter' && !multiline) void commit()
      if (event.key === 'Escape') setDraft(null)
    },
  }
  return (
    <Frame {...framing} error={draft?.error ?? null}>
      {(control) => (
        <>
          {multiline ? (
            <textarea {...control} {...handlers} />
          ) : (
            <input
              {...inputProps}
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

/** Shows a choice while it is being saved, so that the next key or click starts from it. */
function useChosen<T>(stored: T, save: (value: T) => unknown): [T, (value: T) => Promise<void>] {
  const [unsaved, setUnsaved] = useState<{ value: T } | null>(null)
  async function choose(value: T): Promise<void> {
    const chosen = { value }
    setUnsaved(chosen)
    try {
      await save(value)
    } finally {
      setUnsaved((now) => (now === chosen ? null : now))
    }
  }
  return [unsaved ? unsaved.value : stored, choose]
}

interface ChoiceProps<T extends string> extends Framing {
  value: T
  options: Partial<Record<T, string>> | { value: T; label: string }[]
  onValue(value: T): unknown
}

export function Choice<T extends string>({ value, options, onValue, ...framing }: ChoiceProps<T>): ReactNode {
  const [error, setError] = useState<string | null>(null)
  const [shown, save] = useChosen(value, onValue)
  const entries = Array.isArray(options)
    ? options.map((option) => [option.value, option.label])
    : Object.entries<string>(options as Record<T, string>)
  async function choose(chosen: T): Promise<void> {
    setError(null)
    try {
      await save(chosen)
    } catch (failure) {
      setError(messageOf(failure))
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
