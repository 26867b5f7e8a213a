partproof_record: 1
mpn: IRFZ44N
revision: '1'
source: {name: irfz44n.pdf, sha256: 714266fe6ea090842c9046817fb68a68bb3e938c15a2cf5eb4c648f7fc9be377}
variants:
- {mpn: IRFZ44N, package: TO-220}
parameters:
- key: mpn
  value: IRFZ44N
  evidence:
    page: 2
    box: [90, 107.1, 171.4, 128.5]
    text: IRFZ44N
  status: extracted
- key: category
  value: mosfet
  evidence:
    page: 1
    box: [379, 161.3, 523.7, 175.4]
    text: HEXFET® Power MOSFET
  status: extracted
- key: package.name
  value: TO-220
  evidence:
    page: 1
    box: [90.7, 369.2, 313.5, 378.8]
    text: The TO-220 package is
  status: extracted
- key: package.pins
  value: '3'
  evidence:
    page: 1
    box: [90.7, 369.2, 313.5, 378.8]
    text: The TO-220 package is
  status: extracted
- key: pin_name.1
  value: GATE
  evidence:
    page: 8
    box: [413.5, 253.2, 433.5, 258.3]
    text: 1 GATE
  status: extracted
- key: pin_name.2
  value: DRAIN
  evidence:
    page: 8
    box: [413.5, 259.9, 435.4, 265.1]
    text: 2 DRAIN
  status: extracted
- key: pin_name.3
  value: SOURCE
  evidence:
    page: 8
    box: [413.5, 266.4, 441.4, 271.5]
    text: 3 SOURCE
  status: extracted
- key: pin_type.1
  value: passive
  evidence:
    page: 8
    box: [413.5, 253.2, 433.5, 258.3]
    text: 1 GATE
  status: extracted
- key: pin_type.2
  value: passive
  evidence:
    page: 8
    box: [413.5, 259.9, 435.4, 265.1]
    text: 2 DRAIN
  status: extracted
- key: pin_type.3
  value: passive
  evidence:
    page: 8
    box: [413.5, 266.4, 441.4, 271.5]
    text: 3 SOURCE
  status: extracted
- key: rating.power
  max: 94000
  unit: mW
  evidence:
    page: 1
    box: [90, 499, 522.2, 510.2]
    text: PD @TC = 25°C | Power Dissipation | 94 | W
  status: extracted
- key: rating.operating_temp
  min: -55
  max: 175
  unit: °C
  conditions: TJ
  evidence:
    page: 1
    box: [90, 566.9, 484.3, 588.2]
    text: TJ TSTG | Operating Junction and Storage Temperature Range | -55 to + 175 | °C
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 175
  unit: °C
  evidence:
    page: 1
    box: [90, 566.9, 484.3, 588.2]
    text: TJ TSTG | Operating Junction and Storage Temperature Range | -55 to + 175 | °C
  status: extracted
- key: electrical.input_capacitance
  typ: 1470
  unit: pF
  conditions: VGS = 0V VDS = 25V � = 1.0MHz, See Fig. 5
  evidence:
    page: 2
    box: [90, 402.5, 356.6, 413.3]
    text: Ciss | Input Capacitance | ––– | 1470 | ––– | pF
  status: extracted
- key: transistor.polarity
  value: N
  method: derived
  evidence:
    page: 2
    box: [90, 208.8, 380.6, 220.3]
    text: VGS(th) | Gate Threshold Voltage | 2.0 | ––– | 4.0 | V
  status: extracted
- key: transistor.voltage
  max: 55
  unit: V
  conditions: VGS = 0V, ID = 250µA
  evidence:
    page: 2
    box: [90, 174.7, 380.6, 186]
    text: V(BR)DSS | Drain-to-Source Breakdown Voltage | 55 | ––– | ––– | V
  status: extracted
- key: transistor.current
  max: 49000
  unit: mA
  evidence:
    page: 1
    box: [90, 465.1, 484.3, 476.2]
    text: ID @ TC = 25°C | Continuous Drain Current, VGS @ 10V | 49 | A
  status: extracted
  alternatives:
  - max: 35000
    unit: mA
    evidence:
      page: 1
      box: [90, 476.2, 484.3, 487.4]
      text: ID @ TC = 100°C | Continuous Drain Current, VGS @ 10V | 35 | A
- key: transistor.threshold
  min: 2
  max: 4
  unit: V
  conditions: VDS = VGS, ID = 250µA
  evidence:
    page: 2
    box: [90, 208.8, 380.6, 220.3]
    text: VGS(th) | Gate Threshold Voltage | 2.0 | ––– | 4.0 | V
  status: extracted
- key: transistor.on_resistance
  max: 0.0175
  unit: Ω
  conditions: VGS = 10V, ID = 25A��
  evidence:
    page: 2
    box: [90, 197.5, 380.6, 208.8]
    text: RDS(on) | Static Drain-to-Source On-Resistance | ––– | ––– | 17.5 | mΩ
  status: extracted
- key: switching.delay
  typ: 12
  unit: ns
  conditions: VDD = 28V ID = 25A RG = 12Ω VGS = 10V, See Fig. 10 �
  evidence:
    page: 2
    box: [90, 311.5, 356.6, 322.3]
    text: td(on) | Turn-On Delay Time | ––– | 12 | ––– | ns
  status: extracted
  alternatives:
  - typ: 44
    unit: ns
    conditions: VDD = 28V ID = 25A RG = 12Ω VGS = 10V, See Fig. 10 �
    evidence:
      page: 2
      box: [90, 334.3, 356.6, 345.4]
      text: td(off) | Turn-Off Delay Time | ––– | 44 | ––– | ns
- key: switching.rise_time
  typ: 60
  unit: ns
  conditions: VDD = 28V ID = 25A RG = 12Ω VGS = 10V, See Fig. 10 �
  evidence:
    page: 2
    box: [90, 322.3, 356.6, 334.3]
    text: tr | Rise Time | ––– | 60 | ––– | ns
  status: extracted
- key: switching.fall_time
  typ: 45
  unit: ns
  conditions: VDD = 28V ID = 25A RG = 12Ω VGS = 10V, See Fig. 10 �
  evidence:
    page: 2
    box: [90, 345.4, 356.6, 357.1]
    text: tf | Fall Time | ––– | 45 | ––– | ns
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
