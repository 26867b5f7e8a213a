partproof_record: 1
mpn: 74AHC125/74AHCT125
revision: '7'
source: {name: 74ahct125.pdf, sha256: 6916d6b233c618f40aa242cbeb8eaa1a0a1214f967c88870f40177c4090390c7}
variants:
- {mpn: 74AHC125D, package: SO14}
- {mpn: 74AHCT125D, package: SO14}
- {mpn: 74AHC125PW, package: TSSOP14}
- {mpn: 74AHCT125PW, package: TSSOP14}
- {mpn: 74AHC125BQ, package: DHVQFN14}
- {mpn: 74AHCT125BQ, package: DHVQFN14}
parameters:
- key: mpn
  value: 74AHC125/74AHCT125
  evidence:
    page: 2
    box: [367.5, 34.1, 545.3, 51.3]
    text: 74AHC125; 74AHCT125
  status: extracted
- key: revision
  value: '7'
  evidence:
    page: 2
    box: [247.3, 807.4, 348, 815.9]
    text: Rev. 7 — 28 February
  status: extracted
- key: category
  value: logic
  evidence:
    page: 2
    box: [399.8, 58.5, 545.3, 69.2]
    text: Quad buffer/line driver
  status: extracted
- key: package.name
  value: SO14
  applies_to: [74AHC125D, 74AHCT125D]
  evidence:
    page: 1
    box: [243, 537.5, 298, 563.5]
    text: SO14
  status: extracted
  alternatives:
  - value: TSSOP14
    applies_to: [74AHC125PW, 74AHCT125PW]
    evidence:
      page: 1
      box: [243, 563.5, 298, 589.5]
      text: TSSOP14
  - value: DHVQFN14
    applies_to: [74AHC125BQ, 74AHCT125BQ]
    evidence:
      page: 1
      box: [243, 589.5, 298, 626.3]
      text: DHVQFN14
- key: package.pins
  value: '14'
  applies_to: [74AHC125D, 74AHCT125D]
  evidence:
    page: 1
    box: [243, 537.5, 298, 563.5]
    text: SO14
  status: extracted
  alternatives:
  - value: '14'
    applies_to: [74AHC125PW, 74AHCT125PW]
    evidence:
      page: 1
      box: [243, 563.5, 298, 589.5]
      text: TSSOP14
  - value: '14'
    applies_to: [74AHC125BQ, 74AHCT125BQ]
    evidence:
      page: 1
      box: [243, 589.5, 298, 626.3]
      text: DHVQFN14
- key: package.length
  typ: 2.5
  unit: mm
  evidence:
    page: 12
    box: [57.5, 93.9, 195.7, 102.5]
    text: body 2.5 x 3 x 0.85 mm
  status: extracted
- key: package.width
  typ: 3
  unit: mm
  evidence:
    page: 12
    box: [57.5, 93.9, 195.7, 102.5]
    text: body 2.5 x 3 x 0.85 mm
  status: extracted
- key: package.height
  typ: 0.85
  unit: mm
  evidence:
    page: 12
    box: [57.5, 93.9, 195.7, 102.5]
    text: body 2.5 x 3 x 0.85 mm
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin.7
  value: GND
  evidence:
    page: 3
    box: [49.8, 187, 545.3, 202.2]
    text: GND | 7 | ground (0 V)
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin.12
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin.14
  value: VDD
  evidence:
    page: 3
    box: [49.8, 202.2, 545.3, 217.4]
    text: VCC | 14 | supply voltage
  status: extracted
- key: pin_name.1
  value: /1OE
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin_name.2
  value: 1A
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin_name.3
  value: 1Y
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin_name.4
  value: /2OE
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin_name.5
  value: 2A
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin_name.6
  value: 2Y
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin_name.7
  value: GND
  evidence:
    page: 3
    box: [49.8, 187, 545.3, 202.2]
    text: GND | 7 | ground (0 V)
  status: extracted
- key: pin_name.8
  value: 3Y
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin_name.9
  value: 3A
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin_name.10
  value: /3OE
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin_name.11
  value: 4Y
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin_name.12
  value: 4A
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin_name.13
  value: /4OE
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin_name.14
  value: VCC
  evidence:
    page: 3
    box: [49.8, 202.2, 545.3, 217.4]
    text: VCC | 14 | supply voltage
  status: extracted
- key: pin_type.1
  value: enable_low
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin_type.2
  value: input
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin_type.4
  value: enable_low
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin_type.5
  value: input
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin_type.6
  value: output
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin_type.7
  value: ground
  evidence:
    page: 3
    box: [49.8, 187, 545.3, 202.2]
    text: GND | 7 | ground (0 V)
  status: extracted
- key: pin_type.8
  value: output
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin_type.9
  value: input
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin_type.10
  value: enable_low
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin_type.11
  value: output
  evidence:
    page: 3
    box: [49.8, 171.8, 545.3, 187]
    text: 1Y, 2Y, 3Y, 4Y | 3, 6, 8, 11 | data output
  status: extracted
- key: pin_type.12
  value: input
  evidence:
    page: 3
    box: [49.8, 156.6, 545.3, 171.8]
    text: 1A, 2A, 3A, 4A | 2, 5, 9, 12 | data input
  status: extracted
- key: pin_type.13
  value: enable_low
  evidence:
    page: 3
    box: [49.8, 141.4, 545.3, 156.6]
    text: 1OE, 2OE, 3OE, 4OE | 1, 4, 10, 13 | output enable input (active LOW)
  status: extracted
- key: pin_type.14
  value: power
  evidence:
    page: 3
    box: [49.8, 202.2, 545.3, 217.4]
    text: VCC | 14 | supply voltage
  status: extracted
- key: pin_rating.14
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 3
    box: [49.8, 456.8, 545.3, 472]
    text: VCC | supply voltage | -0.5 | +7.0 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 3
    box: [49.8, 456.8, 545.3, 472]
    text: VCC | supply voltage | -0.5 | +7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 3
    box: [49.8, 472, 545.3, 487.2]
    text: VI | input voltage | -0.5 | +7.0 | V
  status: extracted
- key: rating.quiescent_current
  max: 75
  unit: mA
  evidence:
    page: 3
    box: [49.8, 532.8, 545.3, 548]
    text: ICC | supply current | - | 75 | mA
  status: extracted
- key: rating.power
  max: 500
  unit: mW
  conditions: Tamb = -40 °C to +125 °C [2]
  evidence:
    page: 3
    box: [49.8, 578.4, 545.3, 593.6]
    text: Ptot | total power dissipation | - | 500 | mW
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 1
    box: [155, 537.5, 243, 563.5]
    text: -40 °C to +125 °C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [49.8, 563.2, 545.3, 578.4]
    text: Tstg | storage temperature | -65 | +150 | °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 1
    box: [164.2, 405.8, 411.7, 415.4]
    text: 2 exceeds 2000 V
  status: extracted
- key: electrical.supply
  min: 2
  typ: 5
  max: 5.5
  unit: V
  conditions: 74AHC125
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  evidence:
    page: 4
    box: [49.8, 175.5, 545, 190.7]
    text: VCC | supply voltage | 2.0 | 5.0 | 5.5 | V
  status: extracted
  alternatives:
  - min: 4.5
    typ: 5
    max: 5.5
    unit: V
    conditions: 74AHCT125
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 4
      box: [49.8, 175.5, 545, 190.7]
      text: VCC | supply voltage | 4.5 | 5.0 | 5.5 | V
- key: electrical.stated_supply
  min: 2
  max: 5.5
  unit: V
  evidence:
    page: 1
    box: [150, 270.5, 347.6, 280.1]
    text: range from 2.0 V to 5.5 V
  status: extracted
- key: electrical.operating_temp
  min: -40
  typ: 25
  max: 125
  unit: °C
  conditions: 74AHC125
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  evidence:
    page: 4
    box: [49.8, 221.1, 545, 236.3]
    text: Tamb | ambient temperature | -40 | +25 | +125 | °C
  status: extracted
  alternatives:
  - min: -40
    typ: 25
    max: 125
    unit: °C
    conditions: 74AHCT125
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 4
      box: [49.8, 221.1, 545, 236.3]
      text: Tamb | ambient temperature | -40 | +25 | +125 | °C
- key: electrical.vih
  min: 3.85
  unit: V
  conditions: 74AHC125; VCC = 5.5 V
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  evidence:
    page: 4
    box: [438.3, 416.8, 545.3, 432]
    text: VIH | HIGH-level input voltage | 3.85 | - | V
  status: extracted
  alternatives:
  - min: 2
    unit: V
    conditions: 74AHCT125; VCC = 4.5 V to 5.5 V
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [49.8, 178.6, 545.3, 204.6]
      text: VIH | HIGH-level input voltage | 2.0 | - | V
  - min: 2.1
    unit: V
    conditions: 74AHC125; VCC = 3.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 401.6, 545.3, 416.8]
      text: VIH | HIGH-level input voltage | 2.1 | - | V
  - min: 1.5
    unit: V
    conditions: 74AHC125; VCC = 2.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 386.4, 545.3, 401.6]
      text: VIH | HIGH-level input voltage | 1.5 | - | V
- key: electrical.vil
  max: 1.65
  unit: V
  conditions: 74AHC125; VCC = 5.5 V
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  evidence:
    page: 4
    box: [438.3, 462.4, 545.3, 477.6]
    text: VIL | LOW-level input voltage | - | 1.65 | V
  status: extracted
  alternatives:
  - max: 0.8
    unit: V
    conditions: 74AHCT125; VCC = 4.5 V to 5.5 V
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [49.8, 204.6, 545.3, 230.6]
      text: VIL | LOW-level input voltage | - | 0.8 | V
  - max: 0.9
    unit: V
    conditions: 74AHC125; VCC = 3.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 447.2, 545.3, 462.4]
      text: VIL | LOW-level input voltage | - | 0.9 | V
  - max: 0.5
    unit: V
    conditions: 74AHC125; VCC = 2.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 432, 545.3, 447.2]
      text: VIL | LOW-level input voltage | - | 0.5 | V
- key: electrical.voh
  min: 4.4
  unit: V
  conditions: 74AHC125; VI = VIH or VIL; IO = -50 μA; VCC = 4.5 V
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  evidence:
    page: 4
    box: [438.3, 523.2, 545.3, 538.4]
    text: VOH | HIGH-level output voltage | 4.4 | - | V
  status: extracted
  alternatives:
  - min: 4.4
    unit: V
    conditions: 74AHCT125; VI = VIH or VIL; VCC = 4.5 V; IO = -50 μA
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [438.3, 245.8, 545.3, 261]
      text: VOH | HIGH-level output voltage | 4.4 | - | V
  - min: 3.7
    unit: V
    conditions: 74AHC125; VI = VIH or VIL; IO = -8.0 mA; VCC = 4.5 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 553.6, 545.3, 568.8]
      text: VOH | HIGH-level output voltage | 3.70 | - | V
  - min: 2.9
    unit: V
    conditions: 74AHC125; VI = VIH or VIL; IO = -50 μA; VCC = 3.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 508, 545.3, 523.2]
      text: VOH | HIGH-level output voltage | 2.9 | - | V
  - min: 2.4
    unit: V
    conditions: 74AHC125; VI = VIH or VIL; IO = -4.0 mA; VCC = 3.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 538.4, 545.3, 553.6]
      text: VOH | HIGH-level output voltage | 2.40 | - | V
  - min: 1.9
    unit: V
    conditions: 74AHC125; VI = VIH or VIL; IO = -50 μA; VCC = 2.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 492.8, 545.3, 508]
      text: VOH | HIGH-level output voltage | 1.9 | - | V
  - min: 3.7
    unit: V
    conditions: 74AHCT125; VI = VIH or VIL; VCC = 4.5 V; IO = -8.0 mA
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [438.3, 261, 545.3, 276.2]
      text: VOH | HIGH-level output voltage | 3.70 | - | V
- key: electrical.vol
  max: 0.1
  unit: V
  conditions: 74AHC125; VI = VIH or VIL; IO = 50 μA; VCC = 4.5 V
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  evidence:
    page: 4
    box: [438.3, 614.4, 545.3, 629.6]
    text: VOL | LOW-level output voltage | - | 0.1 | V
  status: extracted
  alternatives:
  - max: 0.1
    unit: V
    conditions: 74AHCT125; VI = VIH or VIL; VCC = 4.5 V; IO = 50 μA
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [438.3, 291.4, 545.3, 306.6]
      text: VOL | LOW-level output voltage | - | 0.1 | V
  - max: 0.55
    unit: V
    conditions: 74AHC125; VI = VIH or VIL; IO = 8.0 mA; VCC = 4.5 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 644.8, 545.3, 660]
      text: VOL | LOW-level output voltage | - | 0.55 | V
  - max: 0.1
    unit: V
    conditions: 74AHC125; VI = VIH or VIL; IO = 50 μA; VCC = 3.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 599.2, 545.3, 614.4]
      text: VOL | LOW-level output voltage | - | 0.1 | V
  - max: 0.55
    unit: V
    conditions: 74AHC125; VI = VIH or VIL; IO = 4.0 mA; VCC = 3.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 629.6, 545.3, 644.8]
      text: VOL | LOW-level output voltage | - | 0.55 | V
  - max: 0.1
    unit: V
    conditions: 74AHC125; VI = VIH or VIL; IO = 50 μA; VCC = 2.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [438.3, 584, 545.3, 599.2]
      text: VOL | LOW-level output voltage | - | 0.1 | V
  - max: 0.55
    unit: V
    conditions: 74AHCT125; VI = VIH or VIL; VCC = 4.5 V; IO = 8.0 mA
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [438.3, 306.6, 545.3, 321.8]
      text: VOL | LOW-level output voltage | - | 0.55 | V
- key: electrical.input_current
  max: 0.1
  unit: µA
  conditions: 74AHC125; VI = 5.5 V or GND; VCC = 0 V to 5.5 V
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  evidence:
    page: 4
    box: [49.8, 696.8, 545.3, 722.8]
    text: II | input leakage current | - | - | 0.1 | μA
  status: extracted
  alternatives:
  - max: 0.1
    unit: µA
    conditions: 74AHCT125; VI = 5.5 V or GND; VCC = 0 V to 5.5 V
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [49.8, 358.6, 545.3, 384.6]
      text: II | input leakage current | - | - | 0.1 | μA
  - max: 1
    unit: µA
    conditions: 74AHC125; VI = 5.5 V or GND; VCC = 0 V to 5.5 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [49.8, 696.8, 545.3, 722.8]
      text: II | input leakage current | - | 1.0 | μA
  - max: 2
    unit: µA
    conditions: 74AHC125; VI = 5.5 V or GND; VCC = 0 V to 5.5 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [49.8, 696.8, 545.3, 722.8]
      text: II | input leakage current | - | 2.0 | μA
  - max: 1
    unit: µA
    conditions: 74AHCT125; VI = 5.5 V or GND; VCC = 0 V to 5.5 V
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [49.8, 358.6, 545.3, 384.6]
      text: II | input leakage current | - | 1.0 | μA
  - max: 2
    unit: µA
    conditions: 74AHCT125; VI = 5.5 V or GND; VCC = 0 V to 5.5 V
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [49.8, 358.6, 545.3, 384.6]
      text: II | input leakage current | - | 2.0 | μA
- key: electrical.input_capacitance
  typ: 3
  max: 10
  unit: pF
  conditions: 74AHC125
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  evidence:
    page: 5
    box: [49.8, 111.4, 545.3, 137.4]
    text: CI | input capacitance | - | 3.0 | 10 | pF
  status: extracted
  alternatives:
  - typ: 3
    max: 10
    unit: pF
    conditions: 74AHCT125
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [49.8, 458.2, 545.3, 484.2]
      text: CI | input capacitance | - | 3.0 | 10 | pF
- key: electrical.quiescent_current
  max: 0.002
  unit: mA
  conditions: 74AHC125; VI = VCC or GND; IO = 0 A; VCC = 5.5 V
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  evidence:
    page: 4
    box: [49.8, 722.8, 545.3, 748.8]
    text: ICC | supply current | - | - | 2.0 | μA
  status: extracted
  alternatives:
  - max: 0.002
    unit: mA
    conditions: 74AHCT125; VI = VCC or GND; IO = 0 A; VCC = 5.5 V
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [49.8, 384.6, 545.3, 410.6]
      text: ICC | supply current | - | - | 2.0 | μA
  - max: 0.02
    unit: mA
    conditions: 74AHC125; VI = VCC or GND; IO = 0 A; VCC = 5.5 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [49.8, 722.8, 545.3, 748.8]
      text: ICC | supply current | - | 20 | μA
  - max: 0.04
    unit: mA
    conditions: 74AHC125; VI = VCC or GND; IO = 0 A; VCC = 5.5 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 4
      box: [49.8, 722.8, 545.3, 748.8]
      text: ICC | supply current | - | 40 | μA
  - max: 0.02
    unit: mA
    conditions: 74AHCT125; VI = VCC or GND; IO = 0 A; VCC = 5.5 V
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [49.8, 384.6, 545.3, 410.6]
      text: ICC | supply current | - | 20 | μA
  - max: 0.04
    unit: mA
    conditions: 74AHCT125; VI = VCC or GND; IO = 0 A; VCC = 5.5 V
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 5
      box: [49.8, 384.6, 545.3, 410.6]
      text: ICC | supply current | - | 40 | μA
- key: output.drive
  min: 8
  unit: mA
  conditions: 74AHC125; VI = VIH or VIL; IO = -8.0 mA; VCC = 4.5 V
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  method: derived
  evidence:
    page: 4
    box: [438.3, 553.6, 545.3, 568.8]
    text: VOH | HIGH-level output voltage | 3.70 | - | V
  status: extracted
  alternatives:
  - min: 8
    unit: mA
    conditions: 74AHCT125; VI = VIH or VIL; VCC = 4.5 V; IO = -8.0 mA
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    method: derived
    evidence:
      page: 5
      box: [438.3, 261, 545.3, 276.2]
      text: VOH | HIGH-level output voltage | 3.70 | - | V
  - min: 4
    unit: mA
    conditions: 74AHC125; VI = VIH or VIL; IO = -4.0 mA; VCC = 3.0 V
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    method: derived
    evidence:
      page: 4
      box: [438.3, 538.4, 545.3, 553.6]
      text: VOH | HIGH-level output voltage | 2.40 | - | V
- key: switching.delay
  typ: 4.4
  max: 8
  unit: ns
  conditions: 74AHC125; nA to nY; see Fig. 4 [2]; VCC = 3.0 V to 3.6 V; CL = 15 pF
  applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
  evidence:
    page: 6
    box: [302.8, 221.1, 545, 236.3]
    text: tpd | propagation delay | 4.4 | ns
  more_evidence:
  - page: 6
    box: [334.4, 221.1, 545, 236.3]
    text: tpd | propagation delay | 8.0 | ns
  status: extracted
  alternatives:
  - typ: 3
    max: 5.5
    unit: ns
    conditions: 74AHCT125; nA to nY; see Fig. 4 [2]; VCC = 4.5 V to 5.5 V; CL = 15 pF
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 7
      box: [302.8, 157, 545, 172.2]
      text: tpd | propagation delay | 3.0 | ns
    more_evidence:
    - page: 7
      box: [334.4, 157, 545, 172.2]
      text: tpd | propagation delay | 5.5 | ns
  - min: 1
    typ: 4.4
    max: 9.5
    unit: ns
    conditions: 74AHC125; nA to nY; see Fig. 4 [2]; VCC = 3.0 V to 3.6 V; CL = 15 pF
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 6
      box: [359.4, 221.1, 545, 236.3]
      text: tpd | propagation delay | 1.0 | 9.5 | ns
    more_evidence:
    - page: 6
      box: [302.8, 221.1, 545, 236.3]
      text: tpd | propagation delay | 4.4 | ns
    - page: 6
      box: [334.4, 221.1, 545, 236.3]
      text: tpd | propagation delay | 8.0 | ns
  - min: 1
    typ: 4.4
    max: 11.5
    unit: ns
    conditions: 74AHC125; nA to nY; see Fig. 4 [2]; VCC = 3.0 V to 3.6 V; CL = 15 pF
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 6
      box: [436.8, 221.1, 545, 236.3]
      text: tpd | propagation delay | 1.0 | 11.5 | ns
    more_evidence:
    - page: 6
      box: [302.8, 221.1, 545, 236.3]
      text: tpd | propagation delay | 4.4 | ns
    - page: 6
      box: [334.4, 221.1, 545, 236.3]
      text: tpd | propagation delay | 8.0 | ns
  - min: 1
    max: 13
    unit: ns
    conditions: 74AHC125; nA to nY; see Fig. 4 [2]; VCC = 3.0 V to 3.6 V; CL = 50 pF
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 6
      box: [359.4, 236.3, 545, 251.5]
      text: tpd | propagation delay | 1.0 | 13.0 | ns
  - min: 1
    max: 14.5
    unit: ns
    conditions: 74AHC125; nA to nY; see Fig. 4 [2]; VCC = 3.0 V to 3.6 V; CL = 50 pF
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 6
      box: [436.8, 236.3, 545, 251.5]
      text: tpd | propagation delay | 1.0 | 14.5 | ns
  - max: 5.5
    unit: ns
    conditions: 74AHC125; nA to nY; see Fig. 4 [2]; VCC = 3.0 V to 3.6 V; VCC = 4.5 V to 5.5 V; CL = 15 pF
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 6
      box: [334.4, 266.7, 545, 281.9]
      text: tpd | propagation delay | 5.5 | ns
  - min: 1
    max: 6.5
    unit: ns
    conditions: 74AHC125; nA to nY; see Fig. 4 [2]; VCC = 3.0 V to 3.6 V; VCC = 4.5 V to 5.5 V; CL = 15 pF
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 6
      box: [359.4, 266.7, 545, 281.9]
      text: tpd | propagation delay | 1.0 | 6.5 | ns
  - min: 1
    max: 7
    unit: ns
    conditions: 74AHC125; nA to nY; see Fig. 4 [2]; VCC = 3.0 V to 3.6 V; VCC = 4.5 V to 5.5 V; CL = 15 pF
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 6
      box: [436.8, 266.7, 545, 281.9]
      text: tpd | propagation delay | 1.0 | 7.0 | ns
  - max: 7.5
    unit: ns
    conditions: 74AHC125; nA to nY; see Fig. 4 [2]; VCC = 3.0 V to 3.6 V; VCC = 4.5 V to 5.5 V; CL = 50 pF
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 6
      box: [334.4, 281.9, 545, 297.1]
      text: tpd | propagation delay | 7.5 | ns
  - min: 1
    max: 8.5
    unit: ns
    conditions: 74AHC125; nA to nY; see Fig. 4 [2]; VCC = 3.0 V to 3.6 V; VCC = 4.5 V to 5.5 V; CL = 50 pF
    applies_to: [74AHC125D, 74AHC125PW, 74AHC125BQ]
    evidence:
      page: 6
      box: [359.4, 281.9, 545, 297.1]
      text: tpd | propagation delay | 1.0 | 8.5 | ns
  - min: 1
    typ: 3
    max: 6.5
    unit: ns
    conditions: 74AHCT125; nA to nY; see Fig. 4 [2]; VCC = 4.5 V to 5.5 V; CL = 15 pF
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 7
      box: [359.4, 157, 545, 172.2]
      text: tpd | propagation delay | 1.0 | 6.5 | ns
    more_evidence:
    - page: 7
      box: [302.8, 157, 545, 172.2]
      text: tpd | propagation delay | 3.0 | ns
    - page: 7
      box: [334.4, 157, 545, 172.2]
      text: tpd | propagation delay | 5.5 | ns
  - min: 1
    typ: 3
    max: 7
    unit: ns
    conditions: 74AHCT125; nA to nY; see Fig. 4 [2]; VCC = 4.5 V to 5.5 V; CL = 15 pF
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 7
      box: [436.8, 157, 545, 172.2]
      text: tpd | propagation delay | 1.0 | 7.0 | ns
    more_evidence:
    - page: 7
      box: [302.8, 157, 545, 172.2]
      text: tpd | propagation delay | 3.0 | ns
    - page: 7
      box: [334.4, 157, 545, 172.2]
      text: tpd | propagation delay | 5.5 | ns
  - max: 7.5
    unit: ns
    conditions: 74AHCT125; nA to nY; see Fig. 4 [2]; VCC = 4.5 V to 5.5 V; CL = 50 pF
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 7
      box: [334.4, 172.2, 545, 187.4]
      text: tpd | propagation delay | 7.5 | ns
  - min: 1
    max: 8.5
    unit: ns
    conditions: 74AHCT125; nA to nY; see Fig. 4 [2]; VCC = 4.5 V to 5.5 V; CL = 50 pF
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 7
      box: [359.4, 172.2, 545, 187.4]
      text: tpd | propagation delay | 1.0 | 8.5 | ns
  - min: 1
    max: 9.5
    unit: ns
    conditions: 74AHCT125; nA to nY; see Fig. 4 [2]; VCC = 4.5 V to 5.5 V; CL = 50 pF
    applies_to: [74AHCT125D, 74AHCT125PW, 74AHCT125BQ]
    evidence:
      page: 7
      box: [436.8, 172.2, 545, 187.4]
      text: tpd | propagation delay | 1.0 | 9.5 | ns
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
