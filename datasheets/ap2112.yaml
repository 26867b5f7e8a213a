partproof_record: 1
mpn: AP2112
revision: '2'
source: {name: ap2112.pdf, sha256: ef8d376f2ec356e29172eb9e053819a0ebdcc576dba7fc9ab0505c568427920f}
variants:
- {mpn: AP2112K-1.2TRG1, package: SOT25}
- {mpn: AP2112K-1.8TRG1, package: SOT25}
- {mpn: AP2112K-2.5TRG1, package: SOT25}
- {mpn: AP2112K-2.6TRG1, package: SOT25}
- {mpn: AP2112K-3.3TRG1, package: SOT25}
- {mpn: AP2112M-1.2TRG1, package: SO-8}
- {mpn: AP2112M-1.8TRG1, package: SO-8}
- {mpn: AP2112M-2.5TRG1, package: SO-8}
- {mpn: AP2112M-2.6TRG1, package: SO-8}
- {mpn: AP2112M-3.3TRG1, package: SO-8}
- {mpn: AP2112R5-1.2TRG1, package: SOT89-5}
- {mpn: AP2112R5-1.8TRG1, package: SOT89-5}
- {mpn: AP2112R5-2.5TRG1, package: SOT89-5}
- {mpn: AP2112R5-2.6TRG1, package: SOT89-5}
- {mpn: AP2112R5-3.3TRG1, package: SOT89-5}
- {mpn: AP2112R5A-1.2TRG1, package: SOT89-5}
- {mpn: AP2112R5A-1.8TRG1, package: SOT89-5}
- {mpn: AP2112R5A-2.5TRG1, package: SOT89-5}
- {mpn: AP2112R5A-2.6TRG1, package: SOT89-5}
- {mpn: AP2112R5A-3.3TRG1, package: SOT89-5}
parameters:
- key: mpn
  value: AP2112
  evidence:
    page: 1
    box: [57.6, 759.5, 93.1, 770.2]
    text: AP2112
  status: extracted
- key: revision
  value: '2'
  evidence:
    page: 1
    box: [57.6, 770.8, 182.5, 778.3]
    text: DS39724 Rev. 2 - 2
  status: extracted
- key: category
  value: regulator
  evidence:
    page: 1
    box: [348.2, 63.7, 575.9, 74.3]
    text: 600mA CMOS LDO REGULATOR WITH
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [55.5, 534.9, 284.9, 543.5]
    text: '& Fully RoHS Compliant (Notes 1 & 2)'
  status: extracted
- key: package.name
  value: SOT25
  applies_to: [SOT25]
  evidence:
    page: 12
    box: [55.9, 266.6, 114.4, 379.5]
    text: SOT25
  status: extracted
  alternatives:
  - value: SO-8
    applies_to: [SO-8]
    evidence:
      page: 12
      box: [55.9, 379.5, 114.4, 492.6]
      text: SO-8
  - value: SOT89-5
    applies_to: [SOT89-5]
    evidence:
      page: 12
      box: [55.9, 492.6, 114.4, 605.6]
      text: SOT89-5
- key: package.pins
  value: '5'
  applies_to: [SOT25]
  evidence:
    page: 12
    box: [55.9, 266.6, 114.4, 379.5]
    text: SOT25
  status: extracted
  alternatives:
  - value: '8'
    applies_to: [SO-8]
    evidence:
      page: 12
      box: [55.9, 379.5, 114.4, 492.6]
      text: SO-8
  - value: '5'
    applies_to: [SOT89-5]
    evidence:
      page: 12
      box: [55.9, 492.6, 114.4, 605.6]
      text: SOT89-5
- key: pin.1
  value: VDD
  applies_to: [SOT25]
  evidence:
    page: 2
    box: [55.6, 384.2, 577.9, 402]
    text: 1 | 4 | 8 | VIN | Input Voltage
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [55.6, 490.6, 577.9, 509.3]
      text: 5 | 5 | 1 | VOUT | Output Voltage
  - value: NC
    applies_to: [AP2112R5-1.2TRG1, AP2112R5-1.8TRG1, AP2112R5-2.5TRG1, AP2112R5-2.6TRG1, AP2112R5-3.3TRG1]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
  - value: OTHER
    applies_to: [AP2112R5A-1.2TRG1, AP2112R5A-1.8TRG1, AP2112R5A-2.5TRG1, AP2112R5A-2.6TRG1, AP2112R5A-3.3TRG1]
    evidence:
      page: 2
      box: [121.5, 437.4, 192.4, 455.1]
      text: 3 | 1 (R5A) | 5 | EN | Chip Enable, H – normal work, L – shutdown output
- key: pin.2
  value: GND
  applies_to: [SOT25, SOT89-5]
  evidence:
    page: 2
    box: [55.6, 402, 577.9, 419.7]
    text: 2 | 2 | 6, 7 | GND | GND
  status: extracted
  alternatives:
  - value: NC
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
- key: pin.3
  value: OTHER
  applies_to: [SOT25, AP2112R5-1.2TRG1, AP2112R5-1.8TRG1, AP2112R5-2.5TRG1, AP2112R5-2.6TRG1, AP2112R5-3.3TRG1]
  evidence:
    page: 2
    box: [121.5, 419.7, 192.4, 437.4]
    text: 3 | 3 (R5) | 5 | EN | Chip Enable, H – normal work, L – shutdown output
  status: extracted
  alternatives:
  - value: NC
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
  - value: NC
    applies_to: [AP2112R5A-1.2TRG1, AP2112R5A-1.8TRG1, AP2112R5A-2.5TRG1, AP2112R5A-2.6TRG1, AP2112R5A-3.3TRG1]
    evidence:
      page: 2
      box: [121.5, 472.9, 192.4, 490.6]
      text: — | 3 (R5A) | 2, 3, 4 | NC | No Connection
- key: pin.4
  value: NC
  applies_to: [SOT25]
  evidence:
    page: 1
    box: [413.6, 205.2, 436.6, 213.1]
    text: 4 NC
  status: extracted
  alternatives:
  - value: NC
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
  - value: VDD
    applies_to: [SOT89-5]
    evidence:
      page: 2
      box: [55.6, 384.2, 577.9, 402]
      text: 1 | 4 | 8 | VIN | Input Voltage
- key: pin.5
  value: OTHER
  applies_to: [SOT25, SOT89-5]
  evidence:
    page: 2
    box: [55.6, 490.6, 577.9, 509.3]
    text: 5 | 5 | 1 | VOUT | Output Voltage
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 419.7, 192.4, 437.4]
      text: 3 | 3 (R5) | 5 | EN | Chip Enable, H – normal work, L – shutdown output
- key: pin.6
  value: GND
  applies_to: [SO-8]
  evidence:
    page: 2
    box: [55.6, 402, 577.9, 419.7]
    text: 2 | 2 | 6, 7 | GND | GND
  status: extracted
- key: pin.7
  value: GND
  applies_to: [SO-8]
  evidence:
    page: 2
    box: [55.6, 402, 577.9, 419.7]
    text: 2 | 2 | 6, 7 | GND | GND
  status: extracted
- key: pin.8
  value: VDD
  applies_to: [SO-8]
  evidence:
    page: 2
    box: [55.6, 384.2, 577.9, 402]
    text: 1 | 4 | 8 | VIN | Input Voltage
  status: extracted
- key: pin_name.1
  value: VIN
  applies_to: [SOT25]
  evidence:
    page: 2
    box: [55.6, 384.2, 577.9, 402]
    text: 1 | 4 | 8 | VIN | Input Voltage
  status: extracted
  alternatives:
  - value: VOUT
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [55.6, 490.6, 577.9, 509.3]
      text: 5 | 5 | 1 | VOUT | Output Voltage
  - value: NC
    applies_to: [AP2112R5-1.2TRG1, AP2112R5-1.8TRG1, AP2112R5-2.5TRG1, AP2112R5-2.6TRG1, AP2112R5-3.3TRG1]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
  - value: EN
    applies_to: [AP2112R5A-1.2TRG1, AP2112R5A-1.8TRG1, AP2112R5A-2.5TRG1, AP2112R5A-2.6TRG1, AP2112R5A-3.3TRG1]
    evidence:
      page: 2
      box: [121.5, 437.4, 192.4, 455.1]
      text: 3 | 1 (R5A) | 5 | EN | Chip Enable, H – normal work, L – shutdown output
- key: pin_name.2
  value: GND
  applies_to: [SOT25, SOT89-5]
  evidence:
    page: 2
    box: [55.6, 402, 577.9, 419.7]
    text: 2 | 2 | 6, 7 | GND | GND
  status: extracted
  alternatives:
  - value: NC
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
- key: pin_name.3
  value: EN
  applies_to: [SOT25, AP2112R5-1.2TRG1, AP2112R5-1.8TRG1, AP2112R5-2.5TRG1, AP2112R5-2.6TRG1, AP2112R5-3.3TRG1]
  evidence:
    page: 2
    box: [121.5, 419.7, 192.4, 437.4]
    text: 3 | 3 (R5) | 5 | EN | Chip Enable, H – normal work, L – shutdown output
  status: extracted
  alternatives:
  - value: NC
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
  - value: NC
    applies_to: [AP2112R5A-1.2TRG1, AP2112R5A-1.8TRG1, AP2112R5A-2.5TRG1, AP2112R5A-2.6TRG1, AP2112R5A-3.3TRG1]
    evidence:
      page: 2
      box: [121.5, 472.9, 192.4, 490.6]
      text: — | 3 (R5A) | 2, 3, 4 | NC | No Connection
- key: pin_name.4
  value: NC
  applies_to: [SOT25]
  evidence:
    page: 1
    box: [413.6, 205.2, 436.6, 213.1]
    text: 4 NC
  status: extracted
  alternatives:
  - value: NC
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
  - value: VIN
    applies_to: [SOT89-5]
    evidence:
      page: 2
      box: [55.6, 384.2, 577.9, 402]
      text: 1 | 4 | 8 | VIN | Input Voltage
- key: pin_name.5
  value: VOUT
  applies_to: [SOT25, SOT89-5]
  evidence:
    page: 2
    box: [55.6, 490.6, 577.9, 509.3]
    text: 5 | 5 | 1 | VOUT | Output Voltage
  status: extracted
  alternatives:
  - value: EN
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 419.7, 192.4, 437.4]
      text: 3 | 3 (R5) | 5 | EN | Chip Enable, H – normal work, L – shutdown output
- key: pin_name.6
  value: GND
  applies_to: [SO-8]
  evidence:
    page: 2
    box: [55.6, 402, 577.9, 419.7]
    text: 2 | 2 | 6, 7 | GND | GND
  status: extracted
- key: pin_name.7
  value: GND
  applies_to: [SO-8]
  evidence:
    page: 2
    box: [55.6, 402, 577.9, 419.7]
    text: 2 | 2 | 6, 7 | GND | GND
  status: extracted
- key: pin_name.8
  value: VIN
  applies_to: [SO-8]
  evidence:
    page: 2
    box: [55.6, 384.2, 577.9, 402]
    text: 1 | 4 | 8 | VIN | Input Voltage
  status: extracted
- key: pin_type.1
  value: power
  applies_to: [SOT25]
  evidence:
    page: 2
    box: [55.6, 384.2, 577.9, 402]
    text: 1 | 4 | 8 | VIN | Input Voltage
  status: extracted
  alternatives:
  - value: power_out
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [55.6, 490.6, 577.9, 509.3]
      text: 5 | 5 | 1 | VOUT | Output Voltage
  - value: unconnected
    applies_to: [AP2112R5-1.2TRG1, AP2112R5-1.8TRG1, AP2112R5-2.5TRG1, AP2112R5-2.6TRG1, AP2112R5-3.3TRG1]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
  - value: enable_high
    applies_to: [AP2112R5A-1.2TRG1, AP2112R5A-1.8TRG1, AP2112R5A-2.5TRG1, AP2112R5A-2.6TRG1, AP2112R5A-3.3TRG1]
    evidence:
      page: 2
      box: [121.5, 437.4, 192.4, 455.1]
      text: 3 | 1 (R5A) | 5 | EN | Chip Enable, H – normal work, L – shutdown output
- key: pin_type.2
  value: ground
  applies_to: [SOT25, SOT89-5]
  evidence:
    page: 2
    box: [55.6, 402, 577.9, 419.7]
    text: 2 | 2 | 6, 7 | GND | GND
  status: extracted
  alternatives:
  - value: unconnected
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
- key: pin_type.3
  value: enable_high
  applies_to: [SOT25, AP2112R5-1.2TRG1, AP2112R5-1.8TRG1, AP2112R5-2.5TRG1, AP2112R5-2.6TRG1, AP2112R5-3.3TRG1]
  evidence:
    page: 2
    box: [121.5, 419.7, 192.4, 437.4]
    text: 3 | 3 (R5) | 5 | EN | Chip Enable, H – normal work, L – shutdown output
  status: extracted
  alternatives:
  - value: unconnected
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
  - value: unconnected
    applies_to: [AP2112R5A-1.2TRG1, AP2112R5A-1.8TRG1, AP2112R5A-2.5TRG1, AP2112R5A-2.6TRG1, AP2112R5A-3.3TRG1]
    evidence:
      page: 2
      box: [121.5, 472.9, 192.4, 490.6]
      text: — | 3 (R5A) | 2, 3, 4 | NC | No Connection
- key: pin_type.4
  value: unconnected
  applies_to: [SOT25]
  evidence:
    page: 1
    box: [413.6, 205.2, 436.6, 213.1]
    text: 4 NC
  status: extracted
  alternatives:
  - value: unconnected
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 455.1, 192.4, 472.9]
      text: — | 1 (R5) | 2, 3, 4 | NC | No Connection
  - value: power
    applies_to: [SOT89-5]
    evidence:
      page: 2
      box: [55.6, 384.2, 577.9, 402]
      text: 1 | 4 | 8 | VIN | Input Voltage
- key: pin_type.5
  value: power_out
  applies_to: [SOT25, SOT89-5]
  evidence:
    page: 2
    box: [55.6, 490.6, 577.9, 509.3]
    text: 5 | 5 | 1 | VOUT | Output Voltage
  status: extracted
  alternatives:
  - value: enable_high
    applies_to: [SO-8]
    evidence:
      page: 2
      box: [121.5, 419.7, 192.4, 437.4]
      text: 3 | 3 (R5) | 5 | EN | Chip Enable, H – normal work, L – shutdown output
- key: pin_type.6
  value: ground
  applies_to: [SO-8]
  evidence:
    page: 2
    box: [55.6, 402, 577.9, 419.7]
    text: 2 | 2 | 6, 7 | GND | GND
  status: extracted
- key: pin_type.7
  value: ground
  applies_to: [SO-8]
  evidence:
    page: 2
    box: [55.6, 402, 577.9, 419.7]
    text: 2 | 2 | 6, 7 | GND | GND
  status: extracted
- key: pin_type.8
  value: power
  applies_to: [SO-8]
  evidence:
    page: 2
    box: [55.6, 384.2, 577.9, 402]
    text: 1 | 4 | 8 | VIN | Input Voltage
  status: extracted
- key: pin_rating.1
  max: 6.5
  unit: V
  applies_to: [SOT25]
  evidence:
    page: 3
    box: [57.4, 124.8, 576.1, 142.6]
    text: VCC | Power Supply Voltage | 6.5 | V
  status: extracted
- key: pin_rating.4
  max: 6.5
  unit: V
  applies_to: [SOT89-5]
  evidence:
    page: 3
    box: [57.4, 124.8, 576.1, 142.6]
    text: VCC | Power Supply Voltage | 6.5 | V
  status: extracted
- key: pin_rating.8
  max: 6.5
  unit: V
  applies_to: [SO-8]
  evidence:
    page: 3
    box: [57.4, 124.8, 576.1, 142.6]
    text: VCC | Power Supply Voltage | 6.5 | V
  status: extracted
- key: rating.supply
  max: 6.5
  unit: V
  evidence:
    page: 3
    box: [57.4, 124.8, 576.1, 142.6]
    text: VCC | Power Supply Voltage | 6.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 12
    box: [114.4, 266.6, 178.1, 379.5]
    text: -40 to +85°C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [57.4, 160.3, 576.1, 178.1]
    text: TSTG | Storage Temperature Range | -65 to +150 | °C
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  evidence:
    page: 3
    box: [57.4, 266.9, 576.1, 285.5]
    text: — | ESD (Human Body Model) | 4000 | V
  status: extracted
- key: electrical.supply
  min: 2.5
  max: 6
  unit: V
  evidence:
    page: 3
    box: [57.4, 431.5, 576.1, 449.2]
    text: VIN | Supply Voltage | 2.5 | 6.0 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [57.4, 449.2, 576.1, 467.8]
    text: TA | Ambient Operation Temperature Range | -40 | +85 | °C
  status: extracted
- key: electrical.vih
  min: 1.5
  max: 6
  unit: V
  conditions: AP2112-1.2; Enable logic high, regulator on; TA = +25°C
  applies_to: [AP2112K-1.2TRG1, AP2112M-1.2TRG1, AP2112R5-1.2TRG1]
  evidence:
    page: 4
    box: [56.9, 432.1, 532.7, 451.3]
    text: VIH | VEN High Voltage | 1.5 | — | 6.0 | V
  status: extracted
  alternatives:
  - min: 1.5
    max: 6
    unit: V
    conditions: AP2112-1.8; Enable logic high, regulator on; TA = +25°C
    applies_to: [AP2112K-1.8TRG1, AP2112M-1.8TRG1, AP2112R5-1.8TRG1]
    evidence:
      page: 5
      box: [56.9, 437.6, 532.7, 456.8]
      text: VIH | VEN High Voltage | 1.5 | — | 6.0 | V
  - min: 1.5
    max: 6
    unit: V
    conditions: AP2112-2.5; Enable logic high, regulator on; TA = +25°C
    applies_to: [AP2112K-2.5TRG1, AP2112M-2.5TRG1, AP2112R5-2.5TRG1]
    evidence:
      page: 6
      box: [56.9, 443.2, 532.7, 462.4]
      text: VIH | VEN High Voltage | 1.5 | — | 6.0 | V
  - min: 1.5
    max: 6
    unit: V
    conditions: AP2112-2.6; Enable logic high, regulator on; TA = +25°C
    applies_to: [AP2112K-2.6TRG1, AP2112M-2.6TRG1, AP2112R5-2.6TRG1]
    evidence:
      page: 7
      box: [56.9, 443.2, 532.7, 462.4]
      text: VIH | VEN High Voltage | 1.5 | — | 6.0 | V
  - min: 1.5
    max: 6
    unit: V
    conditions: AP2112-3.3; Enable logic high, regulator on; TA = +25°C
    applies_to: [AP2112K-3.3TRG1, AP2112M-3.3TRG1, AP2112R5-3.3TRG1]
    evidence:
      page: 8
      box: [56.9, 432.1, 532.7, 451.3]
      text: VIH | VEN High Voltage | 1.5 | — | 6.0 | V
- key: electrical.vil
  min: 0
  max: 0.4
  unit: V
  conditions: AP2112-1.2; Enable logic low, regulator off; TA = +25°C
  applies_to: [AP2112K-1.2TRG1, AP2112M-1.2TRG1, AP2112R5-1.2TRG1]
  evidence:
    page: 4
    box: [56.9, 451.3, 532.7, 470.5]
    text: VIL | VEN Low Voltage | 0 | — | 0.4 | V
  status: extracted
  alternatives:
  - min: 0
    max: 0.4
    unit: V
    conditions: AP2112-1.8; Enable logic low, regulator off; TA = +25°C
    applies_to: [AP2112K-1.8TRG1, AP2112M-1.8TRG1, AP2112R5-1.8TRG1]
    evidence:
      page: 5
      box: [56.9, 456.8, 532.7, 476]
      text: VIL | VEN Low Voltage | 0 | — | 0.4 | V
  - min: 0
    max: 0.4
    unit: V
    conditions: AP2112-2.5; Enable logic low, regulator off; TA = +25°C
    applies_to: [AP2112K-2.5TRG1, AP2112M-2.5TRG1, AP2112R5-2.5TRG1]
    evidence:
      page: 6
      box: [56.9, 462.4, 532.7, 481.6]
      text: VIL | VEN Low Voltage | 0 | — | 0.4 | V
  - min: 0
    max: 0.4
    unit: V
    conditions: AP2112-2.6; Enable logic low, regulator off; TA = +25°C
    applies_to: [AP2112K-2.6TRG1, AP2112M-2.6TRG1, AP2112R5-2.6TRG1]
    evidence:
      page: 7
      box: [56.9, 462.4, 532.7, 481.6]
      text: VIL | VEN Low Voltage | 0 | — | 0.4 | V
  - min: 0
    max: 0.4
    unit: V
    conditions: AP2112-3.3; Enable logic low, regulator off; TA = +25°C
    applies_to: [AP2112K-3.3TRG1, AP2112M-3.3TRG1, AP2112R5-3.3TRG1]
    evidence:
      page: 8
      box: [56.9, 451.3, 532.7, 470.5]
      text: VIL | VEN Low Voltage | 0 | — | 0.4 | V
- key: electrical.quiescent_current
  typ: 0.055
  max: 0.08
  unit: mA
  conditions: AP2112-1.2; VIN = 2.5V, IOUT = 0mA; TA = +25°C
  applies_to: [AP2112K-1.2TRG1, AP2112M-1.2TRG1, AP2112R5-1.2TRG1]
  evidence:
    page: 4
    box: [56.9, 292.1, 575.6, 311.3]
    text: IQ | Quiescent Current | — | 55 | 80 | µA
  status: extracted
  alternatives:
  - typ: 0.055
    max: 0.08
    unit: mA
    conditions: AP2112-1.8; VIN = 2.8V, IOUT = 0mA; TA = +25°C
    applies_to: [AP2112K-1.8TRG1, AP2112M-1.8TRG1, AP2112R5-1.8TRG1]
    evidence:
      page: 5
      box: [56.9, 297.6, 575.6, 316.8]
      text: IQ | Quiescent Current | — | 55 | 80 | µA
  - typ: 0.055
    max: 0.08
    unit: mA
    conditions: AP2112-2.5; VIN = 3.5V, IOUT = 0mA; TA = +25°C
    applies_to: [AP2112K-2.5TRG1, AP2112M-2.5TRG1, AP2112R5-2.5TRG1]
    evidence:
      page: 6
      box: [56.9, 303.2, 575.6, 322.4]
      text: IQ | Quiescent Current | — | 55 | 80 | µA
  - typ: 0.055
    max: 0.08
    unit: mA
    conditions: AP2112-2.6; VIN = 3.6V, IOUT = 0mA; TA = +25°C
    applies_to: [AP2112K-2.6TRG1, AP2112M-2.6TRG1, AP2112R5-2.6TRG1]
    evidence:
      page: 7
      box: [56.9, 303.2, 575.6, 322.4]
      text: IQ | Quiescent Current | — | 55 | 80 | µA
  - typ: 0.055
    max: 0.08
    unit: mA
    conditions: AP2112-3.3; VIN = 4.3V, IOUT = 0mA; TA = +25°C
    applies_to: [AP2112K-3.3TRG1, AP2112M-3.3TRG1, AP2112R5-3.3TRG1]
    evidence:
      page: 8
      box: [56.9, 292.1, 575.6, 311.3]
      text: IQ | Quiescent Current | — | 55 | 80 | µA
  - typ: 1.0E-5
    max: 0.001
    unit: mA
    conditions: AP2112-1.2; VIN = 2.5V, VEN in OFF mode; TA = +25°C
    applies_to: [AP2112K-1.2TRG1, AP2112M-1.2TRG1, AP2112R5-1.2TRG1]
    evidence:
      page: 4
      box: [56.9, 311.3, 575.6, 330.5]
      text: ISTD | Standby Current | — | 0.01 | 1.0 | µA
  - typ: 1.0E-5
    max: 0.001
    unit: mA
    conditions: AP2112-1.8; VIN = 2.8V, VEN in OFF mode; TA = +25°C
    applies_to: [AP2112K-1.8TRG1, AP2112M-1.8TRG1, AP2112R5-1.8TRG1]
    evidence:
      page: 5
      box: [56.9, 316.8, 575.6, 336]
      text: ISTD | Standby Current | — | 0.01 | 1.0 | µA
  - typ: 1.0E-5
    max: 0.001
    unit: mA
    conditions: AP2112-2.5; VIN = 3.5V, VEN in OFF mode; TA = +25°C
    applies_to: [AP2112K-2.5TRG1, AP2112M-2.5TRG1, AP2112R5-2.5TRG1]
    evidence:
      page: 6
      box: [56.9, 322.4, 575.6, 341.6]
      text: ISTD | Standby Current | — | 0.01 | 1.0 | µA
  - typ: 1.0E-5
    max: 0.001
    unit: mA
    conditions: AP2112-2.6; VIN = 3.6V, VEN in OFF mode; TA = +25°C
    applies_to: [AP2112K-2.6TRG1, AP2112M-2.6TRG1, AP2112R5-2.6TRG1]
    evidence:
      page: 7
      box: [56.9, 322.4, 575.6, 341.6]
      text: ISTD | Standby Current | — | 0.01 | 1.0 | µA
  - typ: 1.0E-5
    max: 0.001
    unit: mA
    conditions: AP2112-3.3; VIN = 4.3V, VEN in OFF mode; TA = +25°C
    applies_to: [AP2112K-3.3TRG1, AP2112M-3.3TRG1, AP2112R5-3.3TRG1]
    evidence:
      page: 8
      box: [56.9, 311.3, 575.6, 330.5]
      text: ISTD | Standby Current | — | 0.01 | 1.0 | µA
- key: output.voltage
  typ: 1.2
  unit: V
  applies_to: [AP2112K-1.2TRG1, AP2112M-1.2TRG1]
  evidence:
    page: 12
    box: [178.1, 266.6, 249, 289.1]
    text: 1.2V
  status: extracted
  alternatives:
  - typ: 1.8
    unit: V
    applies_to: [AP2112K-1.8TRG1, AP2112M-1.8TRG1]
    evidence:
      page: 12
      box: [178.1, 289.1, 249, 311.7]
      text: 1.8V
  - typ: 2.5
    unit: V
    applies_to: [AP2112K-2.5TRG1, AP2112M-2.5TRG1]
    evidence:
      page: 12
      box: [178.1, 311.7, 249, 334.4]
      text: 2.5V
  - typ: 2.6
    unit: V
    applies_to: [AP2112K-2.6TRG1, AP2112M-2.6TRG1]
    evidence:
      page: 12
      box: [178.1, 334.4, 249, 356.9]
      text: 2.6V
  - typ: 3.3
    unit: V
    applies_to: [AP2112K-3.3TRG1, AP2112M-3.3TRG1]
    evidence:
      page: 12
      box: [178.1, 356.9, 249, 379.5]
      text: 3.3V
  - typ: 1.2
    unit: V
    applies_to: [AP2112R5-1.2TRG1]
    evidence:
      page: 12
      box: [178.1, 492.6, 249, 515.1]
      text: 1.2V(R5)
  - typ: 1.8
    unit: V
    applies_to: [AP2112R5-1.8TRG1]
    evidence:
      page: 12
      box: [178.1, 515.1, 249, 537.8]
      text: 1.8V(R5)
  - typ: 2.5
    unit: V
    applies_to: [AP2112R5-2.5TRG1]
    evidence:
      page: 12
      box: [178.1, 537.8, 249, 560.4]
      text: 2.5V(R5)
  - typ: 2.6
    unit: V
    applies_to: [AP2112R5-2.6TRG1]
    evidence:
      page: 12
      box: [178.1, 560.4, 249, 582.9]
      text: 2.6V(R5)
  - typ: 3.3
    unit: V
    applies_to: [AP2112R5-3.3TRG1]
    evidence:
      page: 12
      box: [178.1, 582.9, 249, 605.6]
      text: 3.3V(R5)
  - typ: 1.2
    unit: V
    applies_to: [AP2112R5A-1.2TRG1]
    evidence:
      page: 12
      box: [178.1, 605.6, 249, 628.2]
      text: 1.2V(R5A)
  - typ: 1.8
    unit: V
    applies_to: [AP2112R5A-1.8TRG1]
    evidence:
      page: 12
      box: [178.1, 628.2, 249, 650.7]
      text: 1.8V(R5A)
  - typ: 2.5
    unit: V
    applies_to: [AP2112R5A-2.5TRG1]
    evidence:
      page: 12
      box: [178.1, 650.7, 249, 673.4]
      text: 2.5V(R5A)
  - typ: 2.6
    unit: V
    applies_to: [AP2112R5A-2.6TRG1]
    evidence:
      page: 12
      box: [178.1, 673.4, 249, 696]
      text: 2.6V(R5A)
  - typ: 3.3
    unit: V
    applies_to: [AP2112R5A-3.3TRG1]
    evidence:
      page: 12
      box: [178.1, 696, 249, 719.5]
      text: 3.3V(R5A)
- key: output.current
  max: 600
  unit: mA
  evidence:
    page: 1
    box: [348.2, 63.7, 575.9, 74.3]
    text: 600mA CMOS LDO
  status: extracted
- key: output.dropout
  typ: 1
  max: 1.3
  unit: V
  conditions: AP2112-1.2; IOUT = 600mA; TA = +25°C
  applies_to: [AP2112K-1.2TRG1, AP2112M-1.2TRG1, AP2112R5-1.2TRG1]
  evidence:
    page: 4
    box: [412.1, 272.9, 532.7, 292.1]
    text: VDROP | Dropout Voltage | — | 1000 | 1300 | mV
  status: extracted
  alternatives:
  - typ: 0.5
    max: 0.7
    unit: V
    conditions: AP2112-1.8; IOUT = 600mA; TA = +25°C
    applies_to: [AP2112K-1.8TRG1, AP2112M-1.8TRG1, AP2112R5-1.8TRG1]
    evidence:
      page: 5
      box: [412.1, 278.4, 532.7, 297.6]
      text: VDROP | Dropout Voltage | — | 500 | 700 | mV
  - typ: 0.25
    max: 0.4
    unit: V
    conditions: AP2112-2.5; IOUT = 600mA; TA = +25°C
    applies_to: [AP2112K-2.5TRG1, AP2112M-2.5TRG1, AP2112R5-2.5TRG1]
    evidence:
      page: 6
      box: [412.1, 284, 532.7, 303.2]
      text: VDROP | Dropout Voltage | — | 250 | 400 | mV
  - typ: 0.25
    max: 0.4
    unit: V
    conditions: AP2112-2.6; IOUT = 600mA; TA = +25°C
    applies_to: [AP2112K-2.6TRG1, AP2112M-2.6TRG1, AP2112R5-2.6TRG1]
    evidence:
      page: 7
      box: [412.1, 284, 532.7, 303.2]
      text: VDROP | Dropout Voltage | — | 250 | 400 | mV
  - typ: 0.25
    max: 0.4
    unit: V
    conditions: AP2112-3.3; IOUT = 600mA; TA = +25°C
    applies_to: [AP2112K-3.3TRG1, AP2112M-3.3TRG1, AP2112R5-3.3TRG1]
    evidence:
      page: 8
      box: [412.1, 272.9, 532.7, 292.1]
      text: VDROP | Dropout Voltage | — | 250 | 400 | mV
  - typ: 0.125
    max: 0.2
    unit: V
    conditions: AP2112-2.5; IOUT = 300mA; TA = +25°C
    applies_to: [AP2112K-2.5TRG1, AP2112M-2.5TRG1, AP2112R5-2.5TRG1]
    evidence:
      page: 6
      box: [412.1, 264.8, 532.7, 284]
      text: VDROP | Dropout Voltage | — | 125 | 200 | mV
  - typ: 0.005
    max: 0.008
    unit: V
    conditions: AP2112-2.5; IOUT = 10mA; TA = +25°C
    applies_to: [AP2112K-2.5TRG1, AP2112M-2.5TRG1, AP2112R5-2.5TRG1]
    evidence:
      page: 6
      box: [412.1, 245.6, 532.7, 264.8]
      text: VDROP | Dropout Voltage | — | 5 | 8 | mV
  - typ: 0.125
    max: 0.2
    unit: V
    conditions: AP2112-2.6; IOUT = 300mA; TA = +25°C
    applies_to: [AP2112K-2.6TRG1, AP2112M-2.6TRG1, AP2112R5-2.6TRG1]
    evidence:
      page: 7
      box: [412.1, 264.8, 532.7, 284]
      text: VDROP | Dropout Voltage | — | 125 | 200 | mV
  - typ: 0.005
    max: 0.008
    unit: V
    conditions: AP2112-2.6; IOUT = 10mA; TA = +25°C
    applies_to: [AP2112K-2.6TRG1, AP2112M-2.6TRG1, AP2112R5-2.6TRG1]
    evidence:
      page: 7
      box: [412.1, 245.6, 532.7, 264.8]
      text: VDROP | Dropout Voltage | — | 5 | 8 | mV
  - typ: 0.125
    max: 0.2
    unit: V
    conditions: AP2112-3.3; IOUT = 300mA; TA = +25°C
    applies_to: [AP2112K-3.3TRG1, AP2112M-3.3TRG1, AP2112R5-3.3TRG1]
    evidence:
      page: 8
      box: [412.1, 253.7, 532.7, 272.9]
      text: VDROP | Dropout Voltage | — | 125 | 200 | mV
  - typ: 0.005
    max: 0.008
    unit: V
    conditions: AP2112-3.3; IOUT = 10mA; TA = +25°C
    applies_to: [AP2112K-3.3TRG1, AP2112M-3.3TRG1, AP2112R5-3.3TRG1]
    evidence:
      page: 8
      box: [412.1, 234.5, 532.7, 253.7]
      text: VDROP | Dropout Voltage | — | 5 | 8 | mV
- key: design.output_capacitor_type
  value: ceramic
  evidence:
    page: 1
    box: [73.3, 487, 303.5, 495.6]
    text: 'Stable | with | 1.0µF | Flexible | Cap: | Ceramic, | Tantalum | and'
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: design.output_capacitor, verdict: warn, message: No value was found for “Capacitor at the output”.}
...
