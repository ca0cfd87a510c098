# Each kind of digit and mark that format 2 adds.
version: 2
chip: bl55077
digits:
  - {e+f: S0/COM0}
  - {a1: S1/COM0, a2: S1/COM1, b: S1/COM2, c: S1/COM3, d1: S2/COM0, d2: S2/COM1, e: S2/COM2, f: S2/COM3, g1: S3/COM0, g2: S3/COM1, h: S3/COM2, j: S3/COM3, k: S4/COM0, l: S4/COM1, m: S4/COM2, n: S4/COM3, dp: S0/COM1, colon: [S0/COM2, S0/COM1]}
  - {a: S5/COM0, b: S5/COM2, c: S5/COM3, d: S6/COM0, e: S6/COM2, f: S6/COM3, g: S7/COM0, h: S7/COM2, j: S7/COM3, k: S8/COM0, l: S8/COM1, m: S8/COM2, n: S8/COM3, colon: [S5/COM1, S6/COM1]}
  - {a+d: S9/COM0, b: S9/COM1, c: S9/COM2, e: S9/COM3, f: S10/COM0, g: S10/COM1, dp: [S10/COM2, S10/COM3]}
icons:
  power: [S11/COM0, S11/COM1]
  电池: S11/COM2
