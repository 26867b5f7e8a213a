partproof_record: 1
mpn: Si2301DS
revision: E
source: {name: si2301ds.pdf, sha256: 87d7027f2da7be967446be59012fcdbc320f97d66bd5cca87cc36ef31e62aed2}
variants:
- {mpn: Si2301DS, package: TO-236}
parameters:
- key: mpn
  value: Si2301DS
  evidence:
    page: 1
    box: [480.7, 37.3, 553.6, 54.4]
    text: Si2301DS
  status: extracted
- key: revision
  value: E
  evidence:
    page: 1
    box: [50.6, 754.6, 139.2, 762.1]
    text: S-31990—Rev. E, 13-Oct-03
  status: extracted
- key: category
  value: mosfet
  evidence:
    page: 1
    box: [175.9, 89.1, 429.9, 106.2]
    text: 1.25-W, 2.5-V MOSFET
  status: extracted
- key: package.name
  value: TO-236
  evidence:
    page: 1
    box: [272.4, 236.3, 299.2, 244.9]
    text: TO-236
  status: extracted
- key: package.pins
  value: '3'
  evidence:
    page: 1
    box: [272.4, 236.3, 299.2, 244.9]
    text: TO-236
  status: extracted
- key: pin_name.1
  value: G
  evidence:
    page: 1
    box: [236.2, 274.8, 256.4, 282.3]
    text: 1 G
  status: extracted
- key: pin_name.2
  value: S
  evidence:
    page: 1
    box: [237.1, 305.1, 256.4, 312.6]
    text: 2 S
  status: extracted
- key: pin_name.3
  value: D
  evidence:
    page: 1
    box: [313.9, 290, 334.1, 297.5]
    text: 3 D
  status: extracted
- key: pin_type.1
  value: passive
  evidence:
    page: 1
    box: [236.2, 274.8, 256.4, 282.3]
    text: 1 G
  status: extracted
- key: pin_type.2
  value: passive
  evidence:
    page: 1
    box: [237.1, 305.1, 256.4, 312.6]
    text: 2 S
  status: extracted
- key: pin_type.3
  value: passive
  evidence:
    page: 1
    box: [313.9, 290, 334.1, 297.5]
    text: 3 D
  status: extracted
- key: rating.power
  max: 1250
  unit: mW
  conditions: TA = 25°C
  evidence:
    page: 1
    box: [280.7, 533.4, 526, 546.8]
    text: Power Dissipation | TA= 25°C | PD | 1.25 | W
  status: extracted
  alternatives:
  - max: 800
    unit: mW
    conditions: TA = 25°C
    evidence:
      page: 1
      box: [280.7, 546.8, 526, 560.3]
      text: Power Dissipation | TA= 70°C | PD | 0.8 | W
- key: rating.operating_temp
  min: -55
  max: 150
  unit: °C
  conditions: TJ
  evidence:
    page: 1
    box: [50.6, 560.3, 555.5, 573.2]
    text: Operating Junction and Storage Temperature Range | TJ, Tstg | -55 to 150 | °C
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 1
    box: [50.6, 560.3, 555.5, 573.2]
    text: Operating Junction and Storage Temperature Range | TJ, Tstg | -55 to 150 | °C
  status: extracted
- key: electrical.input_capacitance
  typ: 415
  unit: pF
  conditions: VDS = -6 V, VGS = 0, f = 1 MHz
  evidence:
    page: 2
    box: [56.6, 391.6, 477.7, 406]
    text: Input Capacitance | Ciss | 415 | pF
  status: extracted
- key: transistor.polarity
  value: P
  evidence:
    page: 1
    box: [175.9, 89.1, 429.9, 106.2]
    text: P-Channel 1.25-W, 2.5-V
  status: extracted
- key: transistor.voltage
  max: 20
  unit: V
  conditions: TA = 25°C
  evidence:
    page: 1
    box: [50.6, 449.9, 526, 466.2]
    text: Drain-Source Voltage | VDS | -20 | V
  status: extracted
- key: transistor.current
  max: 2300
  unit: mA
  conditions: TA = 25°C
  evidence:
    page: 1
    box: [280.7, 479.6, 526, 493.1]
    text: Continuous Drain Current (TJ = 150°C) | TA= 25°C | ID | -2.3 | A
  status: extracted
  alternatives:
  - max: 1500
    unit: mA
    conditions: TA = 25°C
    evidence:
      page: 1
      box: [280.7, 493.1, 526, 506.5]
      text: Continuous Drain Current (TJ = 150°C) | TA= 70°C | ID | -1.5 | A
- key: transistor.threshold
  min: 0.45
  unit: V
  conditions: VDS = VGS, ID = -250 µA
  evidence:
    page: 2
    box: [56.6, 184.2, 438.1, 198.6]
    text: Gate-Threshold Voltage | VGS(th) | -0.45 | V
  status: extracted
- key: transistor.on_resistance
  typ: 0.105
  max: 0.13
  unit: Ω
  conditions: VGS = -4.5 V, ID = -2.8 A
  evidence:
    page: 2
    box: [438.1, 270.1, 521.9, 284.5]
    text: Drain-Source On-Resistance | rDS(on) | 0.105 | 0.130 | Ω
  status: extracted
  alternatives:
  - typ: 0.145
    max: 0.19
    unit: Ω
    conditions: VGS = -2.5 V, ID = -2.0 A
    evidence:
      page: 2
      box: [438.1, 284.5, 521.9, 298.9]
      text: Drain-Source On-Resistance | rDS(on) | 0.145 | 0.190 | Ω
- key: switching.rise_time
  typ: 36
  max: 60
  unit: ns
  conditions: VDD = -6 V, RL = 6 Ω ID ≅ -1.0 A, VGEN = -4.5 V RG = 6 Ω
  evidence:
    page: 2
    box: [205.3, 470.8, 521.9, 485.2]
    text: Turn-On Time | tr | 36.0 | 60 | ns
  status: extracted
- key: switching.fall_time
  typ: 34
  max: 60
  unit: ns
  conditions: VDD = -6 V, RL = 6 Ω ID ≅ -1.0 A, VGEN = -4.5 V RG = 6 Ω
  evidence:
    page: 2
    box: [205.3, 499.6, 521.9, 513]
    text: Turn-Off Time | tf | 34 | 60 | ns
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
