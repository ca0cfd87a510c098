version: 1
description: PDC-6X1, six LCD digits and a battery
chip: ht1621
digits:
  - at: SEG10..SEG0 step 2
    a: SEG10/COM3
    b: SEG10/COM2
    c: SEG10/COM1
    d: SEG11/COM0
    e: SEG11/COM1
    f: SEG11/COM3
    g: SEG11/COM2
points: {3: SEG4/COM0, 4: SEG2/COM0, 5: SEG0/COM0}
icons: {battery1: SEG6/COM0, battery2: SEG8/COM0, battery3: SEG10/COM0}
