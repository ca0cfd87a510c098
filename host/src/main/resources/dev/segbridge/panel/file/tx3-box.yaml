version: 1
description: Tanix TX3 TV box, four LED digits and icons
chip: tm1628
digits:
  - {at: GRID4..GRID1, a: SEG4, b: SEG5, c: SEG6, d: SEG1, e: SEG2, f: SEG3, g: SEG7}
colons:
  2: SEG5/GRID5
icons:
  alarm: SEG1/GRID5
  usb: SEG2/GRID5
  play: SEG3/GRID5
  pause: SEG4/GRID5
  lan: SEG6/GRID5
  wlan: SEG7/GRID5
