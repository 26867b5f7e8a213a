partproof_record: 1
mpn: W25X20CL
revision: F
source: {name: w25x20cl.pdf, sha256: 584530842b3c0ae5124e946da5e7c3f73c8d7ec2296b37e40e1a6c1caa0505a5}
variants:
- {mpn: W25X20CLSNIG, package: SOIC-8}
- {mpn: W25X20CLSVIG, package: VSOP-8}
- {mpn: W25X20CLZPIG, package: WSON-8}
- {mpn: W25X20CLUXIG, package: USON-8}
parameters:
- key: mpn
  value: W25X20CL
  evidence:
    page: 1
    box: [440.7, 35.7, 532.7, 55]
    text: W25X20CL
  status: extracted
- key: revision
  value: F
  evidence:
    page: 50
    box: [78.2, 232.6, 199.9, 262.5]
    text: F | 2015/08/06
  status: extracted
- key: date
  value: '2015-08-06'
  evidence:
    page: 50
    box: [78.2, 232.6, 199.9, 262.5]
    text: F | 2015/08/06
  status: extracted
- key: category
  value: memory
  evidence:
    page: 1
    box: [79.4, 238.5, 356.9, 257.8]
    text: SERIAL FLASH MEMORY WITH
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 48
    box: [104.1, 500.1, 472.6, 509]
    text: (Lead-free, RoHS Compliant, Halogen-free
  status: extracted
- key: package.name
  value: SOIC-8
  applies_to: [W25X20CLSNIG]
  evidence:
    page: 49
    box: [83.7, 189.4, 184.8, 213.4]
    text: SN SOIC-8 150-mil
  status: extracted
  alternatives:
  - value: VSOP-8
    applies_to: [W25X20CLSVIG]
    evidence:
      page: 49
      box: [83.7, 213.4, 184.8, 244.3]
      text: SV VSOP-8 150-mil
  - value: WSON-8
    applies_to: [W25X20CLZPIG]
    evidence:
      page: 49
      box: [83.7, 244.3, 184.8, 272.6]
      text: ZP(1) WSON-8 6x5mm
  - value: USON-8
    applies_to: [W25X20CLUXIG]
    evidence:
      page: 49
      box: [83.7, 272.6, 184.8, 300.1]
      text: UX(2) USON-8 2X3mm
- key: package.pins
  value: '8'
  applies_to: [W25X20CLSNIG]
  evidence:
    page: 49
    box: [83.7, 189.4, 184.8, 213.4]
    text: SN SOIC-8 150-mil
  status: extracted
  alternatives:
  - value: '8'
    applies_to: [W25X20CLSVIG]
    evidence:
      page: 49
      box: [83.7, 213.4, 184.8, 244.3]
      text: SV VSOP-8 150-mil
  - value: '8'
    applies_to: [W25X20CLZPIG]
    evidence:
      page: 49
      box: [83.7, 244.3, 184.8, 272.6]
      text: ZP(1) WSON-8 6x5mm
  - value: '8'
    applies_to: [W25X20CLUXIG]
    evidence:
      page: 49
      box: [83.7, 272.6, 184.8, 300.1]
      text: UX(2) USON-8 2X3mm
- key: pin.1
  value: OTHER
  evidence:
    page: 5
    box: [84.8, 492.2, 540.3, 506.3]
    text: 1 | /CS | I | Chip Select Input
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 5
    box: [84.8, 506.3, 540.3, 520.2]
    text: 2 | DO (IO1) | I/O | Data Input / Output(1)
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 5
    box: [84.8, 520.2, 540.3, 534.2]
    text: 3 | /WP | I | Write Protect Input
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 5
    box: [84.8, 534.2, 540.3, 548.3]
    text: 4 | GND | Ground
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 5
    box: [84.8, 548.3, 540.3, 562.2]
    text: 5 | DI (IO0) | I/O | Data Input / Output(1)
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 5
    box: [84.8, 562.2, 540.3, 576.2]
    text: 6 | CLK | I | Serial Clock Input
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 5
    box: [84.8, 576.2, 540.3, 590.3]
    text: 7 | /HOLD | I | Hold Input
  status: extracted
- key: pin.8
  value: VDD
  evidence:
    page: 5
    box: [84.8, 590.3, 540.3, 605.9]
    text: 8 | VCC | Power Supply
  status: extracted
- key: pin_name.1
  value: /CS
  evidence:
    page: 5
    box: [84.8, 492.2, 540.3, 506.3]
    text: 1 | /CS | I | Chip Select Input
  status: extracted
- key: pin_name.2
  value: DO (IO1)
  evidence:
    page: 5
    box: [84.8, 506.3, 540.3, 520.2]
    text: 2 | DO (IO1) | I/O | Data Input / Output(1)
  status: extracted
- key: pin_name.3
  value: /WP
  evidence:
    page: 5
    box: [84.8, 520.2, 540.3, 534.2]
    text: 3 | /WP | I | Write Protect Input
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 5
    box: [84.8, 534.2, 540.3, 548.3]
    text: 4 | GND | Ground
  status: extracted
- key: pin_name.5
  value: DI (IO0)
  evidence:
    page: 5
    box: [84.8, 548.3, 540.3, 562.2]
    text: 5 | DI (IO0) | I/O | Data Input / Output(1)
  status: extracted
- key: pin_name.6
  value: CLK
  evidence:
    page: 5
    box: [84.8, 562.2, 540.3, 576.2]
    text: 6 | CLK | I | Serial Clock Input
  status: extracted
- key: pin_name.7
  value: /HOLD
  evidence:
    page: 5
    box: [84.8, 576.2, 540.3, 590.3]
    text: 7 | /HOLD | I | Hold Input
  status: extracted
- key: pin_name.8
  value: VCC
  evidence:
    page: 5
    box: [84.8, 590.3, 540.3, 605.9]
    text: 8 | VCC | Power Supply
  status: extracted
- key: pin_type.1
  value: input
  evidence:
    page: 5
    box: [84.8, 492.2, 540.3, 506.3]
    text: 1 | /CS | I | Chip Select Input
  status: extracted
- key: pin_type.2
  value: bidirectional
  evidence:
    page: 5
    box: [84.8, 506.3, 540.3, 520.2]
    text: 2 | DO (IO1) | I/O | Data Input / Output(1)
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 5
    box: [84.8, 520.2, 540.3, 534.2]
    text: 3 | /WP | I | Write Protect Input
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 5
    box: [84.8, 534.2, 540.3, 548.3]
    text: 4 | GND | Ground
  status: extracted
- key: pin_type.5
  value: bidirectional
  evidence:
    page: 5
    box: [84.8, 548.3, 540.3, 562.2]
    text: 5 | DI (IO0) | I/O | Data Input / Output(1)
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 5
    box: [84.8, 562.2, 540.3, 576.2]
    text: 6 | CLK | I | Serial Clock Input
  status: extracted
- key: pin_type.7
  value: input
  evidence:
    page: 5
    box: [84.8, 576.2, 540.3, 590.3]
    text: 7 | /HOLD | I | Hold Input
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 5
    box: [84.8, 590.3, 540.3, 605.9]
    text: 8 | VCC | Power Supply
  status: extracted
- key: pin_rating.8
  min: -0.6
  max: 4.6
  unit: V
  evidence:
    page: 36
    box: [85.4, 153.7, 540.6, 170.5]
    text: Supply Voltage | VCC | –0.6 to +4.6 | V
  status: extracted
- key: rating.supply
  min: -0.6
  max: 4.6
  unit: V
  evidence:
    page: 36
    box: [85.4, 153.7, 540.6, 170.5]
    text: Supply Voltage | VCC | –0.6 to +4.6 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  applies_to: [W25X20CLSVIG, W25X20CLUXIG]
  evidence:
    page: 48
    box: [106.1, 446.1, 223.1, 454.6]
    text: I = Industrial (-40°C to +85°C)
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 36
    box: [85.4, 215.5, 540.6, 232.4]
    text: Storage Temperature | TSTG | –65 to +150 | °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: Human Body Model(3)
  evidence:
    page: 36
    box: [85.4, 249.3, 540.6, 267.1]
    text: Electrostatic Discharge Voltage | VESD | –2000 to +2000 | V
  status: extracted
- key: electrical.supply
  min: 2.3
  max: 2.7
  unit: V
  conditions: FR = 80MHz, fR = 33MHz
  evidence:
    page: 36
    box: [396.1, 426.5, 486.1, 437.2]
    text: Supply Voltage | VCC | 2.3 | 2.7 | V
  status: extracted
  alternatives:
  - min: 2.7
    max: 3.6
    unit: V
    conditions: FR = 104MHz, fR = 50MHz
    evidence:
      page: 36
      box: [396.1, 440.4, 486.1, 451.1]
      text: Supply Voltage | VCC | 2.7 | 3.6 | V
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  conditions: Industrial
  applies_to: [W25X20CLSVIG, W25X20CLUXIG]
  evidence:
    page: 36
    box: [85.4, 453.8, 545.1, 483.2]
    text: Ambient Temperature, Operating | TA | –40 | +85 | °C
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  evidence:
    page: 38
    box: [85.4, 482.1, 540.6, 498.9]
    text: Input High Voltage | VIH | VCCx0.7 | V
  status: extracted
- key: electrical.vil
  min: -0.5
  max: 0.3*VDD
  unit: V
  evidence:
    page: 38
    box: [85.4, 465.3, 540.6, 482.1]
    text: Input Low Voltage | VIL | –0.5 | VCCx0.3 | V
  status: extracted
- key: electrical.voh
  min: VDD-0.2
  unit: V
  conditions: IOH = –100 µA
  evidence:
    page: 38
    box: [85.4, 515.7, 540.6, 533.5]
    text: Output High Voltage | VOH | VCC–0.2 | V
  status: extracted
- key: electrical.vol
  max: 0.4
  unit: V
  conditions: IOL = 100 µA
  evidence:
    page: 38
    box: [85.4, 498.9, 540.6, 515.7]
    text: Output Low Voltage | VOL | 0.4 | V
  status: extracted
- key: electrical.input_capacitance
  max: 6
  unit: pF
  conditions: VIN = 0V
  evidence:
    page: 38
    box: [85.4, 138.1, 540.6, 154.9]
    text: Input Capacitance | CIN(1) | 6 | pF
  status: extracted
- key: electrical.quiescent_current
  typ: 0.01
  max: 0.05
  unit: mA
  conditions: /CS = VCC, VIN = GND or VCC
  evidence:
    page: 38
    box: [85.4, 205.3, 540.6, 233.6]
    text: Standby Current | ICC1 | 10 | 50 | µA
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
