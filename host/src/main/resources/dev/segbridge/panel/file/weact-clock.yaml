version: 1
description: WeAct 0.8 inch clock, four LED digits
chip: tm1652
digits:
  - {at: GR1..GR4, a: SG1, b: SG2, c: SG3, d: SG4, e: SG5, f: SG6, g: SG7, dp: SG8}
colons:
  2: SG8/GR2
