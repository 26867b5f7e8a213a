partproof_record: 1
mpn: 74AHCT1G125
revision: '1'
source: {name: 74ahct1g125.pdf, sha256: 1dc08dc39c2d40266c4a044fc2ba65253c8b5666f5e988a27e03948c768b6af3}
variants:
- {mpn: 74AHCT1G125W5-7, package: SOT25}
- {mpn: 74AHCT1G125SE-7, package: SOT353}
- {mpn: 74AHCT1G125W5, package: SOT25}
- {mpn: 74AHCT1G125SE, package: SOT353}
parameters:
- key: mpn
  value: 74AHCT1G125
  evidence:
    page: 1
    box: [57.5, 759.4, 125.9, 770.1]
    text: 74AHCT1G125
  status: extracted
- key: category
  value: logic
  evidence:
    page: 1
    box: [286.8, 69.5, 560.2, 82.3]
    text: SINGLE BUFFER GATE WITH 3-STATE
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [57.5, 507.3, 252.6, 516.9]
    text: Free Finish / RoHS Compliant (Note 1)
  status: extracted
- key: package.name
  value: SOT25
  applies_to: [74AHCT1G125W5-7, 74AHCT1G125W5]
  evidence:
    page: 7
    box: [223.9, 293.7, 306.6, 307.2]
    text: SOT25
  status: extracted
  alternatives:
  - value: SOT353
    applies_to: [74AHCT1G125SE-7, 74AHCT1G125SE]
    evidence:
      page: 7
      box: [223.9, 307.2, 306.6, 320.7]
      text: SOT353
- key: package.pins
  value: '5'
  applies_to: [74AHCT1G125W5-7, 74AHCT1G125W5]
  evidence:
    page: 7
    box: [223.9, 293.7, 306.6, 307.2]
    text: SOT25
  status: extracted
  alternatives:
  - value: '5'
    applies_to: [74AHCT1G125SE-7, 74AHCT1G125SE]
    evidence:
      page: 7
      box: [223.9, 307.2, 306.6, 320.7]
      text: SOT353
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [57.3, 153.5, 381.5, 170]
    text: OE | 1 | Output Enable
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [57.3, 170, 381.5, 183.5]
    text: A | 2 | Data Input
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 2
    box: [57.3, 183.5, 381.5, 197]
    text: GND | 3 | Ground
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 2
    box: [57.3, 197, 381.5, 210.5]
    text: Y | 4 | Data Output
  status: extracted
- key: pin.5
  value: VDD
  evidence:
    page: 2
    box: [57.3, 210.5, 381.5, 224.7]
    text: VCC | 5 | Supply Voltage
  status: extracted
- key: pin_name.1
  value: /OE
  evidence:
    page: 2
    box: [57.3, 153.5, 381.5, 170]
    text: OE | 1 | Output Enable
  status: extracted
- key: pin_name.2
  value: A
  evidence:
    page: 2
    box: [57.3, 170, 381.5, 183.5]
    text: A | 2 | Data Input
  status: extracted
- key: pin_name.3
  value: GND
  evidence:
    page: 2
    box: [57.3, 183.5, 381.5, 197]
    text: GND | 3 | Ground
  status: extracted
- key: pin_name.4
  value: Y
  evidence:
    page: 2
    box: [57.3, 197, 381.5, 210.5]
    text: Y | 4 | Data Output
  status: extracted
- key: pin_name.5
  value: VCC
  evidence:
    page: 2
    box: [57.3, 210.5, 381.5, 224.7]
    text: VCC | 5 | Supply Voltage
  status: extracted
- key: pin_type.1
  value: enable_low
  evidence:
    page: 2
    box: [57.3, 153.5, 381.5, 170]
    text: OE | 1 | Output Enable
  status: extracted
- key: pin_type.2
  value: input
  evidence:
    page: 2
    box: [57.3, 170, 381.5, 183.5]
    text: A | 2 | Data Input
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 2
    box: [57.3, 183.5, 381.5, 197]
    text: GND | 3 | Ground
  status: extracted
- key: pin_type.4
  value: output
  evidence:
    page: 2
    box: [57.3, 197, 381.5, 210.5]
    text: Y | 4 | Data Output
  status: extracted
- key: pin_type.5
  value: power
  evidence:
    page: 2
    box: [57.3, 210.5, 381.5, 224.7]
    text: VCC | 5 | Supply Voltage
  status: extracted
- key: pin_rating.5
  min: -0.5
  max: 6.5
  unit: V
  evidence:
    page: 3
    box: [57.3, 191.8, 557, 205.9]
    text: VCC | Supply Voltage Range | -0.5 to 6.5 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 6.5
  unit: V
  evidence:
    page: 3
    box: [57.3, 191.8, 557, 205.9]
    text: VCC | Supply Voltage Range | -0.5 to 6.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: 6.5
  unit: V
  evidence:
    page: 3
    box: [57.3, 205.9, 557, 220]
    text: VI | Input Voltage Range | -0.5 to 6.5 | V
  status: extracted
- key: rating.quiescent_current
  max: 50
  unit: mA
  evidence:
    page: 3
    box: [57.3, 276.6, 557, 290.8]
    text: ICC | Continuous current through VCC | 50 | mA
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 3
    box: [57.3, 537.4, 557, 562.9]
    text: TA | Operating free-air temperature | -40 | 125 | ºC
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [57.3, 319.1, 557, 333.2]
    text: TSTG | Storage Temperature | -65 to 150 | °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 3
    box: [57.3, 151.3, 557, 164.8]
    text: ESD HBM | Human Body Model ESD Protection | 2 | KV
  status: extracted
- key: electrical.supply
  min: 4.5
  max: 5.5
  unit: V
  evidence:
    page: 3
    box: [57.3, 412.8, 557, 427]
    text: VCC | Operating Voltage | 4.5 | 5.5 | V
  status: extracted
- key: electrical.stated_supply
  min: 4.5
  max: 5.5
  unit: V
  evidence:
    page: 1
    box: [57.5, 339.4, 240.2, 349]
    text: Range from 4.5V to 5.5V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 3
    box: [57.3, 537.4, 557, 562.9]
    text: TA | Operating free-air temperature | -40 | 125 | ºC
  status: extracted
- key: electrical.vih
  min: 2
  unit: V
  evidence:
    page: 3
    box: [57.3, 427, 557, 441.1]
    text: VIH | High-level Input Voltage | 2.0 | V
  status: extracted
- key: electrical.vil
  max: 0.8
  unit: V
  evidence:
    page: 3
    box: [57.3, 441.1, 557, 455.3]
    text: VIL | Low-level input voltage | 0.8 | V
  status: extracted
- key: electrical.voh
  min: 4.4
  unit: V
  conditions: IOH = -50μA, VCC=4.5V
  evidence:
    page: 4
    box: [377, 165.1, 413.7, 178.2]
    text: VOH | High Level Output Voltage | 4.4 | V
  status: extracted
  alternatives:
  - min: 3.8
    unit: V
    conditions: IOH = -8mA, VCC=4.5V
    evidence:
      page: 4
      box: [377, 178.2, 413.7, 196]
      text: VOH | High Level Output Voltage | 3.8 | V
- key: electrical.vol
  max: 0.1
  unit: V
  conditions: IOL = 50μA, VCC=4.5V
  evidence:
    page: 4
    box: [413.7, 196, 450.4, 209.2]
    text: VOL | Low Level Output Voltage | 0.1 | V
  status: extracted
  alternatives:
  - max: 0.44
    unit: V
    conditions: IOL = 8mA, VCC=4.5V
    evidence:
      page: 4
      box: [413.7, 209.2, 450.4, 223.3]
      text: VOL | Low Level Output Voltage | 0.44 | V
- key: electrical.input_current
  max: 0.1
  unit: µA
  conditions: VI = 5.5V or GND, VCC=0 to 5.5V
  evidence:
    page: 4
    box: [57.3, 223.3, 557, 241.1]
    text: II | Input Current | ±0.1 | μA
  status: extracted
  alternatives:
  - max: 1
    unit: µA
    conditions: VI = 5.5V or GND, VCC=0 to 5.5V
    evidence:
      page: 4
      box: [57.3, 223.3, 557, 241.1]
      text: II | Input Current | ±1 | μA
- key: electrical.input_capacitance
  typ: 2
  max: 10
  unit: pF
  conditions: VI = VCC – or GND, VCC=5.5V
  evidence:
    page: 4
    box: [57.3, 303.4, 557, 328.6]
    text: Ci | Input Capacitance | 2.0 | 10 | pF
  status: extracted
- key: electrical.quiescent_current
  max: 0.001
  unit: mA
  conditions: VI = 5.5V or GND IO=0, VCC=5.5V
  evidence:
    page: 4
    box: [57.3, 277.6, 557, 303.4]
    text: ICC | Supply Current | 1 | μA
  status: extracted
  alternatives:
  - max: 0.01
    unit: mA
    conditions: VI = 5.5V or GND IO=0, VCC=5.5V
    evidence:
      page: 4
      box: [57.3, 277.6, 557, 303.4]
      text: ICC | Supply Current | 10 | μA
- key: output.drive
  min: 8
  unit: mA
  conditions: IOH = -8mA, VCC=4.5V
  method: derived
  evidence:
    page: 4
    box: [377, 178.2, 413.7, 196]
    text: VOH | High Level Output Voltage | 3.8 | V
  status: extracted
- key: switching.delay
  min: 0.6
  typ: 3.4
  max: 5.5
  unit: ns
  conditions: CL=15pF
  evidence:
    page: 5
    box: [244.8, 196, 557, 210.2]
    text: tpd | A | Y | 0.6 | 3.4 | 5.5 | ns
  status: extracted
  alternatives:
  - min: 0.6
    typ: 3.4
    max: 6.5
    unit: ns
    conditions: CL=15pF
    evidence:
      page: 5
      box: [350, 196, 557, 210.2]
      text: tpd | A | Y | 0.6 | 6.5 | ns
    more_evidence:
    - page: 5
      box: [244.8, 196, 557, 210.2]
      text: tpd | A | Y | 0.6 | 3.4 | 5.5 | ns
  - min: 0.6
    typ: 4.7
    max: 7.5
    unit: ns
    conditions: CL=50pF
    evidence:
      page: 5
      box: [244.8, 210.2, 557, 224.3]
      text: tpd | A | Y | 0.6 | 4.7 | 7.5 | ns
  - min: 0.6
    max: 8.5
    unit: ns
    conditions: CL=50pF
    evidence:
      page: 5
      box: [350, 210.2, 557, 224.3]
      text: tpd | A | Y | 0.6 | 8.5 | ns
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
