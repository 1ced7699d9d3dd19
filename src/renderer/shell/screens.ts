import {
  BookOpenCheck,
  CalendarRange,
  ChartGantt,
  Coins,
  Compass,
  Cone,
  FileText,
  Layers,
  ListFilter,
  type LucideIcon,
  Scale,
  Snowflake,
} from 'lucide-react'
import type { ComponentType } from 'react'
import { CompareScreen } from '../compare/CompareScreen'
import { EconomicsScreen } from '../economics/EconomicsScreen'
import { FieldScreen } from '../field/FieldScreen'
import { MethodsScreen } from '../methods/MethodsScreen'
import { OperationsScreen } from '../operations/OperationsScreen'
import { OverviewScreen } from '../overview/OverviewScreen'
import { ReportScreen } from '../report/ReportScreen'
import { ScenariosScreen } from '../scenarios/ScenariosScreen'
import { ScreeningScreen } from '../screening/ScreeningScreen'
import { SiteScreen } from '../site/SiteScreen'
import { StructuresScreen } from '../structures/StructuresScreen'
import type { Route } from './route'

export interface Screen {
  id: string
  title: string
  question: string
  Icon: LucideIcon
  Content: ComponentType
  /** Its results are computed for one page or entry at a time. */
  dependsOnPlace?: boolean
}

/** In the order of the work. An id is part of an address, and stays when a title changes. */
export const WAY_THROUGH: Screen[] = [
  {
    id: 'overview',
    title: 'Overview',
    question: 'Where does the study stand?',
    Icon: Compass,
    Content: OverviewScreen,
  },
  { id: 'field', title: 'Field', question: 'What is there to develop?', Icon: Layers, Content: FieldScreen },
  { id: 'site', title: 'Site', question: 'What is it like out there?', Icon: Snowflake, Content: SiteScreen },
  {
    id: 'screening',
    title: 'Concepts',
    question: 'Which ways are there, and which deserve a closer look?',
    Icon: ListFilter,
    Content: ScreeningScreen,
  },
  {
    id: 'scenarios',
    title: 'Scenarios',
    question: 'What is built when, and what does it earn?',
    Icon: ChartGantt,
    Content: ScenariosScreen,
    dependsOnPlace: true,
  },
  {
    id: 'compare',
    title: 'Compare',
    question: 'A or B, by how much, and how surely?',
    Icon: Scale,
    Content: CompareScreen,
  },
  { id: 'report', title: 'Report', question: 'What do I hand over?', Icon: FileText, Content: ReportScreen },
]

export const FOR_REFERENCE: Screen[] = [
  {
    id: 'economics',
    title: 'Economics',
    question: 'Which prices, tax and rates hold for all?',
    Icon: Coins,
    Content: EconomicsScreen,
  },
  {
    id: 'structures',
    title: 'Structures',
    question: 'Does it stand, and what governs?',
    Icon: Cone,
    Content: StructuresScreen,
  },
  {
    id: 'operations',
    title: 'Operations',
    question: 'When can we work, and with what?',
    Icon: CalendarRange,
    Content: OperationsScreen,
    dependsOnPlace: true,
  },
  { id: 'methods', title: 'Methods', question: 'Can I trust it?', Icon: BookOpenCheck, Content: MethodsScreen },
]

export const screenAt = ({ screen }: Route): Screen =>
  [...WAY_THROUGH, ...FOR_REFERENCE].find(({ id }) => id === screen) ?? WAY_THROUGH[0]
