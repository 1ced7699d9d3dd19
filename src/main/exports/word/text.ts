import { type IParagraphOptions, type IRunOptions, Paragraph, SequentialIdentifier, TextRun } from 'docx'

const RIGHT_TO_LEFT =
  /([\p{sc=Arabic}\p{sc=Hebrew}](?:[\p{sc=Arabic}\p{sc=Hebrew}\p{M} ]*[\p{sc=Arabic}\p{sc=Hebrew}\p{M}])?)/u

/** Word orders the words of Arabic and Hebrew rightly only in a run that is marked as theirs. */
export const runsOf = (text: string, look: Pick<IRunOptions, 'style'> = {}): TextRun[] =>
  text
    .split(/\r?\n/)
    .flatMap((line, row) => [
      ...(row > 0 ? [new TextRun({ break: 1 })] : []),
      ...line
        .split(RIGHT_TO_LEFT)
        .flatMap((part, i) =>
          part === '' ? [] : new TextRun({ ...look, text: part, rightToLeft: i % 2 === 1 || undefined }),
        ),
    ])

export const styled = (style: string, text: string, more: IParagraphOptions = {}): Paragraph =>
  new Paragraph({ style, children: runsOf(text), ...more })

/** Its number is a field, so Word counts again when one is added or taken out. */
export const caption = (kind: 'Table' | 'Figure', title: string): Paragraph =>
  new Paragraph({
    style: 'Caption',
    keepNext: kind === 'Table' || undefined,
    children: [new TextRun(`${kind} `), new SequentialIdentifier(kind), ...runsOf(`. ${title}`)],
  })
