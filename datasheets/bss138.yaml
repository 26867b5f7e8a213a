partproof_record: 1
mpn: BSS138
revision: '7'
source: {name: bss138.pdf, sha256: db30b4d3daee6bfcede9f2d7ac2732e1a03862cc4c5ee00089fd8d85b9464386}
variants:
- {mpn: BSS138, package: SOT-23-3}
- {mpn: BSS138-G, package: SOT-23-3}
- {mpn: BSS138/D, package: SOT-23-3}
parameters:
- key: revision
  value: '7'
  evidence:
    page: 2
    box: [62.6, 763.3, 205.2, 772.1]
    text: April, 2024 − Rev. 7
  status: extracted
- key: date
  value: '2023-03-01'
  evidence:
    page: 7
    box: [466.6, 114, 547.4, 123.6]
    text: DATE 01 MAR 2023
  status: extracted
- key: category
  value: mosfet
  evidence:
    page: 3
    box: [114.9, 83.5, 394.6, 98.9]
    text: Drain−Source Voltage
  status: extracted
- key: package.name
  value: SOT-23-3
  applies_to: [BSS138, BSS138-G]
  evidence:
    page: 2
    box: [418.8, 512.1, 483, 537.3]
    text: SOT−23−3 (Pb−Free)
  status: extracted
  alternatives:
  - value: SOT-23-3
    applies_to: [BSS138/D]
    evidence:
      page: 2
      box: [436.8, 231.7, 475.4, 240.3]
      text: SOT−23−3
- key: package.pins
  value: '3'
  applies_to: [BSS138, BSS138-G]
  evidence:
    page: 2
    box: [418.8, 512.1, 483, 537.3]
    text: SOT−23−3 (Pb−Free)
  status: extracted
  alternatives:
  - value: '3'
    applies_to: [BSS138/D]
    evidence:
      page: 2
      box: [436.8, 231.7, 475.4, 240.3]
      text: SOT−23−3
- key: pin_name.1
  value: Gate
  evidence:
    page: 2
    box: [427.3, 360.3, 444.6, 378.8]
    text: 1 Gate
  status: extracted
- key: pin_name.2
  value: Source
  evidence:
    page: 2
    box: [462.7, 360.3, 488.1, 378.8]
    text: 2 Source
  status: extracted
- key: pin_name.3
  value: Drain
  evidence:
    page: 2
    box: [445.7, 292.1, 464.8, 310.6]
    text: 3 Drain
  status: extracted
- key: pin_type.1
  value: passive
  evidence:
    page: 2
    box: [427.3, 360.3, 444.6, 378.8]
    text: 1 Gate
  status: extracted
- key: pin_type.2
  value: passive
  evidence:
    page: 2
    box: [462.7, 360.3, 488.1, 378.8]
    text: 2 Source
  status: extracted
- key: pin_type.3
  value: passive
  evidence:
    page: 2
    box: [445.7, 292.1, 464.8, 310.6]
    text: 3 Drain
  status: extracted
- key: rating.power
  max: 360
  unit: mW
  conditions: TA = 25°C
  evidence:
    page: 3
    box: [114.9, 145, 552.6, 160.3]
    text: PD | Maximum Power Dissipation (Note 1) | 0.36 | W
  status: extracted
- key: rating.operating_temp
  min: -55
  max: 150
  unit: °C
  conditions: TJ
  evidence:
    page: 3
    box: [59.8, 175.7, 504, 191.1]
    text: TJ, TSTG | Operating and Storage Junction Temperature Range | −55 to +150 | °C
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [59.8, 175.7, 504, 191.1]
    text: TJ, TSTG | Operating and Storage Junction Temperature Range | −55 to +150 | °C
  status: extracted
- key: electrical.input_capacitance
  typ: 27
  unit: pF
  conditions: VDS = 25 V, VGS = 0 V, f = 1.0 MHz
  evidence:
    page: 3
    box: [59.8, 635, 552.6, 650.8]
    text: Ciss | Input Capacitance | − | 27 | − | pF
  status: extracted
- key: transistor.polarity
  value: N
  evidence:
    page: 2
    box: [59.8, 71, 283.1, 90.2]
    text: N-Channel Logic Level
  status: extracted
- key: transistor.voltage
  max: 50
  unit: V
  conditions: TA = 25°C
  evidence:
    page: 3
    box: [59.8, 83.5, 504, 98.9]
    text: VDSS | Drain−Source Voltage | 50 | V
  status: extracted
- key: transistor.current
  max: 220
  unit: mA
  conditions: TA = 25°C
  evidence:
    page: 3
    box: [114.9, 114.2, 504, 129.6]
    text: ID | Drain Current – Continuous (Note 1) | 0.22 | A
  status: extracted
- key: transistor.threshold
  min: 0.8
  typ: 1.3
  max: 1.5
  unit: V
  conditions: VDS = VGS, ID = 1 mA
  evidence:
    page: 3
    box: [59.8, 487.3, 552.6, 503]
    text: VGS(th) | Gate Threshold Voltage | 0.8 | 1.3 | 1.5 | V
  status: extracted
- key: switching.delay
  typ: 2.5
  max: 5
  unit: ns
  conditions: VDD = 30 V, ID = 0.29 A, VGS = 10 V, RGEN = 6 �
  evidence:
    page: 4
    box: [59.8, 100.9, 552.6, 116.7]
    text: td(on) | Turn–On Delay Time | − | 2.5 | 5 | ns
  status: extracted
  alternatives:
  - typ: 20
    max: 36
    unit: ns
    conditions: VDD = 30 V, ID = 0.29 A, VGS = 10 V, RGEN = 6 �
    evidence:
      page: 4
      box: [59.8, 132, 552.6, 147.4]
      text: td(off) | Turn–Off Delay Time | − | 20 | 36 | ns
- key: switching.rise_time
  typ: 9
  max: 18
  unit: ns
  conditions: VDD = 30 V, ID = 0.29 A, VGS = 10 V, RGEN = 6 �
  evidence:
    page: 4
    box: [59.8, 116.7, 552.6, 132]
    text: tr | Turn–On Rise Time | − | 9 | 18 | ns
  status: extracted
- key: switching.fall_time
  typ: 7
  max: 14
  unit: ns
  conditions: VDD = 30 V, ID = 0.29 A, VGS = 10 V, RGEN = 6 �
  evidence:
    page: 4
    box: [59.8, 147.4, 552.6, 162.8]
    text: tf | Turn–Off Fall Time | − | 7 | 14 | ns
  status: extracted
findings:
- {rule: sheet.missing, subject: mpn, verdict: warn, message: The sheet gives no part number.}
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
