partproof_record: 1
mpn: APDS-9190
revision: R
source: {name: apds-9190.pdf, sha256: aa730a829551b39f6bd6b06e8fc8f4208b7f6a97bec464f128578acdc6c2998b}
variants:
- {mpn: APDS-9190}
parameters:
- key: mpn
  value: APDS-9190
  evidence:
    page: 1
    box: [60, 46.3, 124.2, 64.5]
    text: APDS-9190
  status: extracted
- key: revision
  value: R
  evidence:
    page: 14
    box: [120, 309.6, 264, 324.4]
    text: REV R
  status: extracted
- key: category
  value: sensor
  evidence:
    page: 1
    box: [60, 66.4, 177.3, 83.5]
    text: Proximity Sensor
  status: extracted
- key: package.pins
  value: '8'
  method: derived
  evidence:
    page: 3
    box: [60, 88.9, 552, 102.9]
    text: 1 | SDA | I/O | I^2C serial data I/O terminal – serial data I/O for I^2C.
  status: extracted
- key: packing.reel_quantity
  typ: 5000
  evidence:
    page: 1
    box: [222, 554.8, 298.5, 569.6]
    text: Tape & Reel 5000 per reel
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 3
    box: [60, 88.9, 552, 102.9]
    text: 1 | SDA | I/O | I^2C serial data I/O terminal – serial data I/O for I^2C.
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 3
    box: [60, 102.9, 552, 116.9]
    text: 2 | INT | O | Interrupt – open drain.
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 3
    box: [60, 116.9, 552, 130.9]
    text: 3 | LDR | I | LED driver for proximity emitter – up to 100 mA, open drain.
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 3
    box: [60, 130.9, 552, 144.9]
    text: 4 | LEDK | O | LED Cathode, connect to LDR pin in most systems to use inte…
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 3
    box: [60, 144.9, 552, 158.9]
    text: 5 | LEDA | I | LED Anode, connect to VBATT on PCB
  status: extracted
- key: pin.6
  value: GND
  evidence:
    page: 3
    box: [60, 158.9, 552, 172.9]
    text: 6 | GND | Power supply ground. All voltages are referenced to GND.
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 3
    box: [60, 172.9, 552, 186.9]
    text: 7 | SCL | I | I^2C serial clock input terminal – clock signal for I^2C se…
  status: extracted
- key: pin.8
  value: VDD
  evidence:
    page: 3
    box: [60, 186.9, 552, 200.9]
    text: 8 | VDD | Power Supply voltage.
  status: extracted
- key: pin_name.1
  value: SDA
  evidence:
    page: 3
    box: [60, 88.9, 552, 102.9]
    text: 1 | SDA | I/O | I^2C serial data I/O terminal – serial data I/O for I^2C.
  status: extracted
- key: pin_name.2
  value: INT
  evidence:
    page: 3
    box: [60, 102.9, 552, 116.9]
    text: 2 | INT | O | Interrupt – open drain.
  status: extracted
- key: pin_name.3
  value: LDR
  evidence:
    page: 3
    box: [60, 116.9, 552, 130.9]
    text: 3 | LDR | I | LED driver for proximity emitter – up to 100 mA, open drain.
  status: extracted
- key: pin_name.4
  value: LEDK
  evidence:
    page: 3
    box: [60, 130.9, 552, 144.9]
    text: 4 | LEDK | O | LED Cathode, connect to LDR pin in most systems to use inte…
  status: extracted
- key: pin_name.5
  value: LEDA
  evidence:
    page: 3
    box: [60, 144.9, 552, 158.9]
    text: 5 | LEDA | I | LED Anode, connect to VBATT on PCB
  status: extracted
- key: pin_name.6
  value: GND
  evidence:
    page: 3
    box: [60, 158.9, 552, 172.9]
    text: 6 | GND | Power supply ground. All voltages are referenced to GND.
  status: extracted
- key: pin_name.7
  value: SCL
  evidence:
    page: 3
    box: [60, 172.9, 552, 186.9]
    text: 7 | SCL | I | I^2C serial clock input terminal – clock signal for I^2C se…
  status: extracted
- key: pin_name.8
  value: VDD
  evidence:
    page: 3
    box: [60, 186.9, 552, 200.9]
    text: 8 | VDD | Power Supply voltage.
  status: extracted
- key: pin_type.1
  value: bidirectional
  evidence:
    page: 3
    box: [60, 88.9, 552, 102.9]
    text: 1 | SDA | I/O | I^2C serial data I/O terminal – serial data I/O for I^2C.
  status: extracted
- key: pin_type.2
  value: open_drain
  evidence:
    page: 3
    box: [60, 102.9, 552, 116.9]
    text: 2 | INT | O | Interrupt – open drain.
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 3
    box: [60, 116.9, 552, 130.9]
    text: 3 | LDR | I | LED driver for proximity emitter – up to 100 mA, open drain.
  status: extracted
- key: pin_type.4
  value: output
  evidence:
    page: 3
    box: [60, 130.9, 552, 144.9]
    text: 4 | LEDK | O | LED Cathode, connect to LDR pin in most systems to use inte…
  status: extracted
- key: pin_type.5
  value: input
  evidence:
    page: 3
    box: [60, 144.9, 552, 158.9]
    text: 5 | LEDA | I | LED Anode, connect to VBATT on PCB
  status: extracted
- key: pin_type.6
  value: ground
  evidence:
    page: 3
    box: [60, 158.9, 552, 172.9]
    text: 6 | GND | Power supply ground. All voltages are referenced to GND.
  status: extracted
- key: pin_type.7
  value: input
  evidence:
    page: 3
    box: [60, 172.9, 552, 186.9]
    text: 7 | SCL | I | I^2C serial clock input terminal – clock signal for I^2C se…
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 3
    box: [60, 186.9, 552, 200.9]
    text: 8 | VDD | Power Supply voltage.
  status: extracted
- key: pin_rating.8
  max: 3.8
  unit: V
  conditions: '1'
  evidence:
    page: 3
    box: [60, 251, 480, 265.8]
    text: Power Supply voltage | VDD | 3.8 | V
  status: extracted
- key: rating.supply
  max: 3.8
  unit: V
  conditions: '1'
  evidence:
    page: 3
    box: [60, 251, 480, 265.8]
    text: Power Supply voltage | VDD | 3.8 | V
  status: extracted
- key: rating.operating_temp
  min: -30
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [60, 418.2, 552, 432.9]
    text: Operating Ambient Temperature | TA | -30 | 85 | °C
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [60, 295.3, 480, 310]
    text: Storage temperature range | Tstg | -40 | 85 | °C
  status: extracted
  alternatives:
  - min: 10
    max: 30
    unit: °C
    evidence:
      page: 23
      box: [313.5, 537.5, 551.8, 552.3]
      text: Storage Temperature | 10° C to 30° C
- key: electrical.supply
  min: 2.5
  typ: 3
  max: 3.6
  unit: V
  evidence:
    page: 3
    box: [60, 432.9, 552, 447.7]
    text: Supply voltage | VDD | 2.5 | 3.0 | 3.6 | V
  status: extracted
- key: electrical.operating_temp
  min: -30
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [60, 418.2, 552, 432.9]
    text: Operating Ambient Temperature | TA | -30 | 85 | °C
  status: extracted
- key: electrical.vih
  min: 1.25
  unit: V
  conditions: VDD = 3 V, TA = 25° C
  evidence:
    page: 3
    box: [60, 658.3, 450, 673.1]
    text: SCL, SDA input high voltage | VIH | 1.25 | V
  status: extracted
- key: electrical.vil
  max: 0.54
  unit: V
  conditions: VDD = 3 V, TA = 25° C
  evidence:
    page: 3
    box: [60, 673.1, 450, 687.8]
    text: SCL, SDA input low voltage | VIL | 0.54 | V
  status: extracted
- key: electrical.vol
  min: 0
  max: 0.4
  unit: V
  conditions: 3 mA sink current; VDD = 3 V, TA = 25° C
  evidence:
    page: 3
    box: [264, 599.1, 408, 613.9]
    text: INT SDA output low voltage | VOL | 0 | 0.4 | V
  status: extracted
  alternatives:
  - min: 0
    max: 0.6
    unit: V
    conditions: 6 mA sink current; VDD = 3 V, TA = 25° C
    evidence:
      page: 3
      box: [264, 613.9, 408, 628.6]
      text: INT SDA output low voltage | VOL | 0 | 0.6 | V
- key: electrical.quiescent_current
  typ: 0.175
  max: 0.25
  unit: mA
  conditions: Active; VDD = 3 V, TA = 25° C
  evidence:
    page: 3
    box: [312, 554.9, 408, 569.6]
    text: Supply current [1] | IDD | 175 | 250 | µA
  status: extracted
  alternatives:
  - typ: 0.07
    unit: mA
    conditions: Wait Mode; VDD = 3 V, TA = 25° C
    evidence:
      page: 3
      box: [312, 569.6, 360, 584.4]
      text: Supply current [1] | IDD | 70 | µA
  - typ: 0.0025
    max: 0.004
    unit: mA
    conditions: Sleep Mode; VDD = 3 V, TA = 25° C
    evidence:
      page: 3
      box: [312, 584.4, 408, 599.1]
      text: Supply current [1] | IDD | 2.5 | 4.0 | µA
- key: switching.oscillator
  min: 705
  typ: 750
  max: 795
  unit: kHz
  conditions: PON = 1; VDD = 3 V, TA = 25° C
  evidence:
    page: 3
    box: [60, 687.8, 450, 702.6]
    text: Oscillator frequency | fosc | 705 | 750 | 795 | kHz
  status: extracted
- key: switching.rise_time
  typ: 20
  unit: ns
  conditions: IF = 100 mA; VDD = 3 V, TA = 25° C
  evidence:
    page: 4
    box: [60, 483.4, 456, 498.1]
    text: Optical Rise Time | TR | 20 | ns
  status: extracted
- key: switching.fall_time
  typ: 20
  unit: ns
  conditions: IF = 100 mA; VDD = 3 V, TA = 25° C
  evidence:
    page: 4
    box: [60, 498.1, 456, 512.9]
    text: Optical Fall Time | TF | 20 | ns
  status: extracted
- key: msl.level
  value: '3'
  evidence:
    page: 23
    box: [60, 90.5, 170.4, 101.2]
    text: to JEDEC MSL 3.
  status: extracted
- key: msl.floor_life
  max: 168
  unit: h
  evidence:
    page: 23
    box: [313.5, 612.7, 552, 623.4]
    text: within 168 hours if stored at
  status: extracted
- key: bake.temp
  typ: 60
  unit: °C
  evidence:
    page: 23
    box: [139.4, 553, 218.9, 567.8]
    text: In Reels 60° C 48 hours
  status: extracted
- key: bake.time
  min: 48
  unit: h
  evidence:
    page: 23
    box: [218.9, 553, 298.3, 567.8]
    text: In Reels 60° C 48 hours
  status: extracted
- key: bake_bulk.temp
  typ: 100
  unit: °C
  evidence:
    page: 23
    box: [139.4, 567.8, 218.9, 582.6]
    text: In Bulk 100° C 4 hours
  status: extracted
- key: bake_bulk.time
  min: 4
  unit: h
  evidence:
    page: 23
    box: [218.9, 567.8, 298.3, 582.6]
    text: In Bulk 100° C 4 hours
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 24
    box: [94.6, 312.5, 467.5, 322.2]
    text: Solder Reflow | P3, R3 | 200° C to 260° C | 3°C/s
  status: extracted
- key: reflow.time_at_peak
  max: 40
  unit: s
  evidence:
    page: 24
    box: [312.4, 379.1, 458.5, 388.7]
    text: '> 255° C | 20 s to 40 s'
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  evidence:
    page: 24
    box: [312.4, 351.1, 458.5, 360.7]
    text: '> 217° C | 60 s to 120 s'
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 120
  unit: s
  evidence:
    page: 24
    box: [312.4, 351.1, 458.5, 360.7]
    text: '> 217° C | 60 s to 120 s'
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 24
    box: [94.6, 298.5, 467.5, 308.2]
    text: Solder Paste Dry | P2, R2 | 150° C to 200° C | 100 s to 180 s
  status: extracted
- key: reflow.soak_time
  min: 100
  max: 180
  unit: s
  evidence:
    page: 24
    box: [94.6, 298.5, 467.5, 308.2]
    text: Solder Paste Dry | P2, R2 | 150° C to 200° C | 100 s to 180 s
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  evidence:
    page: 24
    box: [94.6, 284.5, 467.5, 294.2]
    text: Heat Up | P1, R1 | 25° C to 150° C | 3°C/s
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  evidence:
    page: 24
    box: [312.4, 323.3, 458.5, 333]
    text: 260° C to 200° C | -6°C/s
  status: extracted
- key: reflow.time_to_peak
  max: 480
  unit: s
  evidence:
    page: 24
    box: [312.4, 393.1, 458.5, 402.7]
    text: 25° C to 260° C | 8 mins
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 24
    box: [313.5, 651.7, 359.3, 662.4]
    text: no more than twice.
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 20
    box: [60, 90.5, 552, 101.2]
    text: The 1 µF decoupling capacitors should be
  status: extracted
findings:
- rule: sheet.conflict
  subject: rating.storage_temp
  verdict: warn
  message: Storage temperature is given as -40 to 85 °C (page 3) and as 10 to 30 °C (page 23).
  places:
  - page: 3
    box: [60, 295.3, 480, 310]
    text: Storage temperature range | Tstg | -40 | 85 | °C
  - page: 23
    box: [313.5, 537.5, 551.8, 552.3]
    text: Storage Temperature | 10° C to 30° C
...
