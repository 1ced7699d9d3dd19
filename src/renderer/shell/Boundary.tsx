import { Button } from '@mantine/core'
import { messageOf } from '@shared/errors'
import { Component, type ReactNode } from 'react'
import { Empty } from '../components/Panel'

interface Props {
  /** An edit or an undo may have cured it, so a new version tries again. */
  version: string
  children: ReactNode
}

/** Keeps a screen that throws from taking the rest of the app with it. */
export class Boundary extends Component<Props, { message: string | null }> {
  override state: { message: string | null } = { message: null }

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) }
  }

  override componentDidUpdate(previous: Props): void {
    if (previous.version !== this.props.version && this.state.message !== null) this.setState({ message: null })
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children
    return (
      <Empty
        title="This screen could not be shown"
        advice={`Your project is saved, and the other screens and undo still work. The fault was: ${this.state.message}`}
      >
        <Button onClick={() => this.setState({ message: null })}>Try again</Button>
      </Empty>
    )
  }
}
