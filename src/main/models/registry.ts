import { findModel, PLAIN_MODELS } from './catalogue'
import type { AnyModel } from './model'
import { monteCarlo } from './reliability/monteCarlo'

export const MODELS: AnyModel[] = [...PLAIN_MODELS, monteCarlo]

export const modelById = (id: string): AnyModel => findModel(MODELS, id)
