import { type ReactNode, useEffect, useRef } from 'react'

interface Props {
  html: string
  /** A newer one is on its way. */
  isBehind: boolean
  /** A new object each time that the user asks to see a section. */
  shown?: { section: string }
}

/** The report as it will be exported. It keeps its place when it is written anew. */
export function Preview({ html, isBehind, shown }: Props): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null)
  const scrolled = useRef(0)
  useEffect(() => {
    if (shown) frame.current?.contentDocument?.getElementById(shown.section)?.scrollIntoView()
  }, [shown])

  function keepPlace(): void {
    const view = frame.current?.contentWindow
    view?.scrollTo(0, scrolled.current)
    view?.addEventListener('scroll', () => {
      scrolled.current = view.scrollY
    })
    // In a frame without an address, a link to a section would load the app itself.
    view?.addEventListener('click', (event) => {
      const link = (event.target as Element).closest('a')
      if (!link) return
      event.preventDefault()
      view.document.getElementById(link.hash.slice(1))?.scrollIntoView()
    })
  }

  return (
    <iframe
      ref={frame}
      className="preview"
      title="The report"
      sandbox="allow-same-origin"
      srcDoc={html}
      aria-busy={isBehind}
      onLoad={keepPlace}
    />
  )
}
