/** From the lightest to the heaviest. */
export const ICE_CLASSES = {
  none: 'No ice class',
  IC: 'IC',
  IB: 'IB',
  IA: 'IA',
  IASuper: 'IA Super',
  PC7: 'PC7',
  PC6: 'PC6',
  PC5: 'PC5',
  PC4: 'PC4',
  PC3: 'PC3',
  PC2: 'PC2',
  PC1: 'PC1',
}
export type IceClass = keyof typeof ICE_CLASSES
