import { Button, FileButton } from '@mantine/core'
import { ClipboardPaste, Upload } from 'lucide-react'
import { type DragEvent, type ReactNode, useRef, useState } from 'react'
import { Columns } from '../components/Panel'
import { ScreenTabs } from '../components/ScreenTabs'
import { DatasetList } from './DatasetList'
import { DesignBasisPanel } from './DesignBasisPanel'
import { IcePage } from './IcePage'
import { ImportDialog, type ImportSource } from './import/ImportDialog'
import { PasteDialog } from './import/PasteDialog'
import { StatisticsPage } from './statistics/StatisticsPage'

export function SiteScreen(): ReactNode {
  const [source, setSource] = useState<ImportSource | 'paste' | null>(null)
  const [isDropping, setDropping] = useState(false)
  const resetPicker = useRef<() => void>(null)
  const importFiles = (files: File[]): void => {
    if (files.length > 0) setSource({ files })
    resetPicker.current?.()
  }
  const dropTarget = {
    onDragOver: (event: DragEvent) => setDropping(event.dataTransfer.types.includes('Files')),
    onDragLeave: () => setDropping(false),
    onDrop(event: DragEvent) {
      setDropping(false)
      importFiles([...event.dataTransfer.files])
    },
  }
  const basis = (
    <Columns shares={[5, 2]}>
      <DesignBasisPanel />
      <DatasetList onRemap={(dataset) => setSource({ dataset })} />
    </Columns>
  )
  return (
    <div className={isDropping ? 'stack dropping' : 'stack'} style={{ flex: 1, minHeight: 0 }} {...dropTarget}>
      <ScreenTabs
        screen="site"
        pages={{
          basis: ['Design basis', basis],
          ice: ['Ice', <IcePage key="ice" />],
          statistics: ['Statistics', <StatisticsPage key="statistics" />],
        }}
        actions={
          <>
            <Button leftSection={<ClipboardPaste size={14} />} onClick={() => setSource('paste')}>
              Paste a table…
            </Button>
            <FileButton
              multiple
              resetRef={resetPicker}
              inputProps={{ 'aria-label': 'Data files' }}
              onChange={importFiles}
            >
              {({ onClick }) => (
                <Button variant="filled" leftSection={<Upload size={14} />} onClick={onClick}>
                  Import files…
                </Button>
              )}
            </FileButton>
          </>
        }
      />
      {source === 'paste' && (
        <PasteDialog
          onText={(text) => importFiles([new File([text], 'Pasted table.txt')])}
          onClose={() => setSource(null)}
        />
      )}
      {source && source !== 'paste' && <ImportDialog source={source} onClose={() => setSource(null)} />}
    </div>
  )
}
