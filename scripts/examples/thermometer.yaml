# An example of fields, units and a bar. The wiring is not that of a real product.
version: 2
name: thermometer
chip: ht1621
digits:
  - {b+c: SEG0/COM3}
  - {at: SEG2..SEG10 step 2, a: SEG2/COM0, b: SEG2/COM1, c: SEG2/COM2, d: SEG2/COM3,
     e: SEG3/COM0, f: SEG3/COM1, g: SEG3/COM2}
points:
  3: SEG5/COM3
icons:
  minus: SEG0/COM0
  °C: SEG0/COM1
  °F: SEG0/COM2
  '%': SEG1/COM0
  low: SEG12/COM0
  half: SEG12/COM1
  full: SEG12/COM2
fields:
  temperature: {digits: 1..4, align: right, minus: minus, units: [°C, °F]}
  humidity: {digits: 5..6, align: right, units: ['%']}
bars:
  battery: [low, half, full]
