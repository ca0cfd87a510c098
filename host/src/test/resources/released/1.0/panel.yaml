version: 1
name: sample
description: Every key of format 1
chip: bl55077
settings: {bias: 1/2}
digits:
  - {at: S0..S2 step 2, a: S0/COM0, b: COM1, c: COM2, d: COM3, e: S1/COM0, f: S1/COM1, g: S1/COM2}
  - row: 2
    a: S8/COM0
    b: S8/COM1
    c: S8/COM2
    d: S8/COM3
    e: S9/COM0
    f: S9/COM1
    g1: S9/COM2
    g2: S9/COM3
    h: S10/COM0
    j: S10/COM1
    k: S10/COM2
    l: S10/COM3
    m: S11/COM0
    n: S11/COM1
    dp: S11/COM2
points: {2: S3/COM3}
colons: {1: S1/COM3}
icons: {电池: S40/COM0}
