partproof_record: 1
mpn: AP62150
revision: '2'
source: {name: ap62150.pdf, sha256: 1bf597ad76963e53963f89f0b139260a30f25e4ea52c95fcbc2718ef0cecf207}
variants:
- {mpn: AP62150Z6-7, package: SOT563}
- {mpn: AP62150WU-7, package: TSOT26}
parameters:
- key: mpn
  value: AP62150
  evidence:
    page: 1
    box: [57.6, 759.5, 98.7, 770.2]
    text: AP62150
  status: extracted
- key: revision
  value: '2'
  evidence:
    page: 1
    box: [57.6, 770.8, 180.5, 778.3]
    text: DS42700 Rev. 2 - 2
  status: extracted
- key: category
  value: converter
  evidence:
    page: 1
    box: [240.5, 63.7, 575.9, 74.3]
    text: IQ SYNCHRONOUS BUCK CONVERTER
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [57.6, 492.9, 287.2, 501.5]
    text: '& Fully RoHS Compliant (Notes 1 & 2)'
  status: extracted
- key: package.name
  value: SOT563
  applies_to: [AP62150Z6-7]
  evidence:
    page: 18
    box: [206, 179.6, 313.4, 190.5]
    text: 'Z6 : SOT563 (Standard)'
  status: extracted
  alternatives:
  - value: TSOT26
    applies_to: [AP62150WU-7]
    evidence:
      page: 18
      box: [203.3, 191.6, 316.1, 202.5]
      text: 'WU : TSOT26 (Standard)'
- key: package.pins
  value: '6'
  applies_to: [AP62150Z6-7]
  evidence:
    page: 18
    box: [206, 179.6, 313.4, 190.5]
    text: 'Z6 : SOT563 (Standard)'
  status: extracted
  alternatives:
  - value: '6'
    applies_to: [AP62150WU-7]
    evidence:
      page: 18
      box: [203.3, 191.6, 316.1, 202.5]
      text: 'WU : TSOT26 (Standard)'
- key: pin.1
  value: VDD
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 137.4, 576.6, 169.6]
    text: VIN | 1 | 3 | Power Input. VIN supplies the power to the IC as well as th…
  status: extracted
  alternatives:
  - value: GND
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 191.3, 576.6, 202.3]
      text: GND | 3 | 1 | Power Ground.
- key: pin.2
  value: OTHER
  evidence:
    page: 3
    box: [56.9, 169.6, 576.6, 191.3]
    text: SW | 2 | 2 | Power Switching Output. SW is the switching node that suppl…
  status: extracted
- key: pin.3
  value: GND
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 191.3, 576.6, 202.3]
    text: GND | 3 | 1 | Power Ground.
  status: extracted
  alternatives:
  - value: VDD
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 137.4, 576.6, 169.6]
      text: VIN | 1 | 3 | Power Input. VIN supplies the power to the IC as well as th…
- key: pin.4
  value: OTHER
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 202.3, 576.6, 223.9]
    text: BST | 4 | 6 | High-Side Gate Drive Boost Input. BST supplies the drive fo…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 256.2, 576.6, 278.9]
      text: FB | 6 | 4 | Feedback sensing terminal for the output voltage. Connect t…
- key: pin.5
  value: OTHER
  evidence:
    page: 3
    box: [56.9, 223.9, 576.6, 256.2]
    text: EN | 5 | 5 | Enable Input. EN is a digital input that turns the regulato…
  status: extracted
- key: pin.6
  value: OTHER
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 256.2, 576.6, 278.9]
    text: FB | 6 | 4 | Feedback sensing terminal for the output voltage. Connect t…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 202.3, 576.6, 223.9]
      text: BST | 4 | 6 | High-Side Gate Drive Boost Input. BST supplies the drive fo…
- key: pin_name.1
  value: VIN
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 137.4, 576.6, 169.6]
    text: VIN | 1 | 3 | Power Input. VIN supplies the power to the IC as well as th…
  status: extracted
  alternatives:
  - value: GND
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 191.3, 576.6, 202.3]
      text: GND | 3 | 1 | Power Ground.
- key: pin_name.2
  value: SW
  evidence:
    page: 3
    box: [56.9, 169.6, 576.6, 191.3]
    text: SW | 2 | 2 | Power Switching Output. SW is the switching node that suppl…
  status: extracted
- key: pin_name.3
  value: GND
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 191.3, 576.6, 202.3]
    text: GND | 3 | 1 | Power Ground.
  status: extracted
  alternatives:
  - value: VIN
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 137.4, 576.6, 169.6]
      text: VIN | 1 | 3 | Power Input. VIN supplies the power to the IC as well as th…
- key: pin_name.4
  value: BST
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 202.3, 576.6, 223.9]
    text: BST | 4 | 6 | High-Side Gate Drive Boost Input. BST supplies the drive fo…
  status: extracted
  alternatives:
  - value: FB
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 256.2, 576.6, 278.9]
      text: FB | 6 | 4 | Feedback sensing terminal for the output voltage. Connect t…
- key: pin_name.5
  value: EN
  evidence:
    page: 3
    box: [56.9, 223.9, 576.6, 256.2]
    text: EN | 5 | 5 | Enable Input. EN is a digital input that turns the regulato…
  status: extracted
- key: pin_name.6
  value: FB
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 256.2, 576.6, 278.9]
    text: FB | 6 | 4 | Feedback sensing terminal for the output voltage. Connect t…
  status: extracted
  alternatives:
  - value: BST
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 202.3, 576.6, 223.9]
      text: BST | 4 | 6 | High-Side Gate Drive Boost Input. BST supplies the drive fo…
- key: pin_type.1
  value: power
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 137.4, 576.6, 169.6]
    text: VIN | 1 | 3 | Power Input. VIN supplies the power to the IC as well as th…
  status: extracted
  alternatives:
  - value: ground
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 191.3, 576.6, 202.3]
      text: GND | 3 | 1 | Power Ground.
- key: pin_type.2
  value: passive
  evidence:
    page: 3
    box: [56.9, 169.6, 576.6, 191.3]
    text: SW | 2 | 2 | Power Switching Output. SW is the switching node that suppl…
  status: extracted
- key: pin_type.3
  value: ground
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 191.3, 576.6, 202.3]
    text: GND | 3 | 1 | Power Ground.
  status: extracted
  alternatives:
  - value: power
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 137.4, 576.6, 169.6]
      text: VIN | 1 | 3 | Power Input. VIN supplies the power to the IC as well as th…
- key: pin_type.4
  value: passive
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 202.3, 576.6, 223.9]
    text: BST | 4 | 6 | High-Side Gate Drive Boost Input. BST supplies the drive fo…
  status: extracted
  alternatives:
  - value: input
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 256.2, 576.6, 278.9]
      text: FB | 6 | 4 | Feedback sensing terminal for the output voltage. Connect t…
- key: pin_type.5
  value: enable_high
  evidence:
    page: 3
    box: [56.9, 223.9, 576.6, 256.2]
    text: EN | 5 | 5 | Enable Input. EN is a digital input that turns the regulato…
  status: extracted
- key: pin_type.6
  value: input
  applies_to: [AP62150Z6-7]
  evidence:
    page: 3
    box: [56.9, 256.2, 576.6, 278.9]
    text: FB | 6 | 4 | Feedback sensing terminal for the output voltage. Connect t…
  status: extracted
  alternatives:
  - value: passive
    applies_to: [AP62150WU-7]
    evidence:
      page: 3
      box: [56.9, 202.3, 576.6, 223.9]
      text: BST | 4 | 6 | High-Side Gate Drive Boost Input. BST supplies the drive fo…
- key: pin_open.5
  value: allowed
  evidence:
    page: 3
    box: [56.9, 223.9, 576.6, 256.2]
    text: EN | 5 | 5 | Enable Input. EN is a digital input that turns the regulato…
  status: extracted
- key: pin_rating.1
  min: -0.3
  max: 20
  unit: V
  conditions: TA = +25°C
  applies_to: [AP62150Z6-7]
  evidence:
    page: 4
    box: [331.3, 115.5, 489.7, 126.6]
    text: VIN | Supply Pin Voltage | -0.3 to +20.0 (DC) | V
  status: extracted
- key: pin_rating.2
  min: -1
  max: VDD+0.3
  unit: V
  conditions: TA = +25°C
  evidence:
    page: 4
    box: [331.3, 137.7, 489.7, 148.7]
    text: VSW | Switch Pin Voltage | -1.0 to VIN + 0.3 (DC) | V
  status: extracted
- key: pin_rating.3
  min: -0.3
  max: 20
  unit: V
  conditions: TA = +25°C
  applies_to: [AP62150WU-7]
  evidence:
    page: 4
    box: [331.3, 115.5, 489.7, 126.6]
    text: VIN | Supply Pin Voltage | -0.3 to +20.0 (DC) | V
  status: extracted
- key: pin_rating.4
  min: -0.3
  max: 6
  unit: V
  conditions: TA = +25°C
  applies_to: [AP62150WU-7]
  evidence:
    page: 4
    box: [56.9, 184.6, 576.6, 197.1]
    text: VFB | Feedback Pin Voltage | -0.3 to +6.0 | V
  status: extracted
- key: pin_rating.5
  min: -0.3
  max: 6
  unit: V
  conditions: TA = +25°C
  evidence:
    page: 4
    box: [56.9, 172.2, 576.6, 184.6]
    text: VEN | Enable/UVLO Pin Voltage | -0.3 to +6.0 | V
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: 6
  unit: V
  conditions: TA = +25°C
  applies_to: [AP62150Z6-7]
  evidence:
    page: 4
    box: [56.9, 184.6, 576.6, 197.1]
    text: VFB | Feedback Pin Voltage | -0.3 to +6.0 | V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 20
  unit: V
  conditions: TA = +25°C
  evidence:
    page: 4
    box: [331.3, 115.5, 489.7, 126.6]
    text: VIN | Supply Pin Voltage | -0.3 to +20.0 (DC) | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [56.9, 533.2, 576.6, 545.6]
    text: TA | Operating Ambient Temperature | -40 | +85 | °C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 4
    box: [56.9, 197.1, 576.6, 209.4]
    text: TSTG | Storage Temperature | -65 to +150 | °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: TA = +25°C
  evidence:
    page: 4
    box: [56.9, 245.3, 576.6, 256.3]
    text: HBM | Human Body Model | ±2000 | V
  status: extracted
- key: electrical.supply
  min: 4.2
  max: 18
  unit: V
  conditions: TA = +25°C
  evidence:
    page: 4
    box: [56.9, 511, 576.6, 522.1]
    text: VIN | Supply Voltage | 4.2 | 18.0 | V
  status: extracted
- key: electrical.stated_supply
  min: 4.2
  max: 18
  unit: V
  evidence:
    page: 1
    box: [57.6, 123.1, 307.5, 131.7]
    text: range of 4.2V to 18V. The device
  status: extracted
  alternatives:
  - max: 3.6
    unit: V
    evidence:
      page: 12
      box: [57.6, 374.2, 576.3, 382.8]
      text: falls below 3.6V. In this UVLO
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [56.9, 533.2, 576.6, 545.6]
    text: TA | Operating Ambient Temperature | -40 | +85 | °C
  status: extracted
- key: electrical.input_current
  typ: 7
  unit: µA
  conditions: VEN = 1.5V
  evidence:
    page: 5
    box: [412.2, 298, 576.7, 311.3]
    text: IEN | EN Input Current | — | 7.0 | — | μA
  status: extracted
  alternatives:
  - min: 1
    typ: 1.5
    max: 2
    unit: µA
    conditions: VEN = 1V
    evidence:
      page: 5
      box: [412.2, 311.3, 576.7, 323.9]
      text: IEN | EN Input Current | 1.0 | 1.5 | 2.0 | μA
- key: electrical.quiescent_current
  typ: 0.135
  unit: mA
  conditions: VFB = 0.85V
  evidence:
    page: 5
    box: [56.9, 137.4, 576.7, 150.1]
    text: IQ | Quiescent Supply Current | — | 135 | — | μA
  status: extracted
- key: output.current
  max: 1500
  unit: mA
  evidence:
    page: 1
    box: [240.5, 63.7, 575.9, 74.3]
    text: TO 18V INPUT, 1.5A LOW IQ
  status: extracted
- key: output.reference
  min: 0.792
  typ: 0.8
  max: 0.808
  unit: V
  conditions: TA = +25°C, CCM
  evidence:
    page: 5
    box: [412.2, 248.7, 576.7, 261.4]
    text: VFB | Feedback Voltage | 0.792 | 0.800 | 0.808 | V
  status: extracted
  alternatives:
  - min: 0.784
    typ: 0.8
    max: 0.816
    unit: V
    conditions: CCM
    evidence:
      page: 5
      box: [412.2, 261.4, 576.7, 272.7]
      text: VFB | Feedback Voltage | 0.784 | 0.800 | 0.816 | V
- key: switching.oscillator
  typ: 1300
  unit: kHz
  conditions: VOUT = 5V, CCM
  evidence:
    page: 5
    box: [56.9, 210.7, 576.7, 223.3]
    text: fSW | Oscillator Frequency | — | 1.3 | — | MHz
  status: extracted
- key: msl.level
  value: '1'
  evidence:
    page: 20
    box: [57.6, 587.5, 229.5, 596.1]
    text: 'Moisture Sensitivity: Level 1 per J-STD-020'
  status: extracted
findings:
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
