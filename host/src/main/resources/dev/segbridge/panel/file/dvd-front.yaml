version: 1
description: DVD player front, seven common-anode LED digits and icons
chip: tm1628
digits:
  - at: [SEG1, SEG2, SEG8, SEG3..SEG6]
    a: GRID1
    b: GRID2
    c: GRID3
    d: GRID4
    e: GRID5
    f: GRID6
    g: GRID7
# The board's driver shows hours, minutes and seconds as 888:88:88.
colons: {3: SEG7/GRID2, 5: SEG7/GRID3}
icons:
  return: SEG7/GRID1
  ddd: SEG7/GRID4
  dts: SEG7/GRID5
  dvd: SEG10/GRID1
  vcd: SEG10/GRID2
  mp3: SEG10/GRID3
  pbc: SEG10/GRID4
  play: SEG10/GRID5
  pause: SEG10/GRID6
  disc0: SEG9/GRID2
  disc1: SEG9/GRID6
  disc2: SEG9/GRID7
  disc3: SEG9/GRID4
  disc4: SEG9/GRID3
  disc5: SEG9/GRID5
  disc6: SEG10/GRID7
  disc7: SEG9/GRID1
