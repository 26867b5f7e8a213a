partproof_record: 1
mpn: ME6211
revision: '1'
source: {name: me6211.pdf, sha256: 23084e9d0d0fd762c7419509ee656856be36f08ffc39f184e22a2acf7cfae5e6}
variants:
- {mpn: ME6211A12PG-N, package: SOT89-3}
- {mpn: ME6211C33M5G-N, package: SOT23-5}
- {mpn: ME6211C33R4G-N, package: SOT343R}
- {mpn: ME6211C33U4AG-N, package: FBP1*1-4L}
- {mpn: ME6211C25N6AG-N, package: DFN2*2-6L}
- {mpn: ME6211H15M5G-N, package: SOT23-5}
parameters:
- key: mpn
  value: ME6211
  evidence:
    page: 2
    box: [461.1, 23.5, 541.3, 47]
    text: ME6211
  status: extracted
- key: category
  value: regulator
  evidence:
    page: 1
    box: [58.4, 105.6, 542, 121.6]
    text: High Speed LDO Regulators,
  status: extracted
- key: package.name
  value: SOT89-3
  applies_to: [ME6211A12PG-N]
  evidence:
    page: 3
    box: [431.6, 519.3, 558.9, 551]
    text: SOT89-3
  status: extracted
  alternatives:
  - value: SOT23-5
    applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
    evidence:
      page: 3
      box: [431.6, 551, 558.9, 581.5]
      text: SOT23-5
  - value: SOT343R
    applies_to: [ME6211C33R4G-N]
    evidence:
      page: 3
      box: [431.6, 581.5, 558.9, 612]
      text: SOT343R
  - value: FBP1*1-4L
    applies_to: [ME6211C33U4AG-N]
    evidence:
      page: 3
      box: [431.6, 612, 558.9, 642.6]
      text: FBP1*1-4L (0.37)
  - value: DFN2*2-6L
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 3
      box: [431.6, 642.6, 558.9, 673.1]
      text: DFN2*2-6L(0.75)
- key: package.pins
  value: '3'
  applies_to: [ME6211A12PG-N]
  evidence:
    page: 3
    box: [431.6, 519.3, 558.9, 551]
    text: SOT89-3
  status: extracted
  alternatives:
  - value: '5'
    applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
    evidence:
      page: 3
      box: [431.6, 551, 558.9, 581.5]
      text: SOT23-5
  - value: '4'
    applies_to: [ME6211C33R4G-N]
    evidence:
      page: 3
      box: [431.6, 581.5, 558.9, 612]
      text: SOT343R
  - value: '4'
    applies_to: [ME6211C33U4AG-N]
    evidence:
      page: 3
      box: [431.6, 612, 558.9, 642.6]
      text: FBP1*1-4L (0.37)
  - value: '6'
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 3
      box: [431.6, 642.6, 558.9, 673.1]
      text: DFN2*2-6L(0.75)
- key: pin.1
  value: VDD
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 4
    box: [22.9, 719.9, 572.2, 736]
    text: 1 | 3 | 4 | 4 | VIN | Power Input
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [ME6211C33R4G-N, ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 752.3, 572.2, 768.5]
      text: 3 | 1 | 1 | 3 | CE | ON / OFF Control
  - value: OTHER
    applies_to: [ME6211C33U4AG-N]
    evidence:
      page: 4
      box: [22.9, 784.8, 572.2, 800.6]
      text: 5 | 4 | 3 | 1 | VOUT | Output
- key: pin.2
  value: GND
  applies_to: [SOT23-5, SOT343R, FBP1*1-4L, DFN2*2-6L]
  evidence:
    page: 4
    box: [22.9, 736, 572.2, 752.3]
    text: 2 | 2 | 2 | 2 | VSS | Ground
  status: extracted
- key: pin.3
  value: OTHER
  applies_to: [SOT23-5, FBP1*1-4L]
  evidence:
    page: 4
    box: [22.9, 752.3, 572.2, 768.5]
    text: 3 | 1 | 1 | 3 | CE | ON / OFF Control
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [ME6211C33R4G-N]
    evidence:
      page: 4
      box: [22.9, 784.8, 572.2, 800.6]
      text: 5 | 4 | 3 | 1 | VOUT | Output
  - value: VDD
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 719.9, 572.2, 736]
      text: 1 | 3 | 4 | 4 | VIN | Power Input
- key: pin.4
  value: NC
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 4
    box: [22.9, 768.5, 572.2, 784.8]
    text: 4 | 5,6 | - | - | NC | No Connect
  status: extracted
  alternatives:
  - value: VDD
    applies_to: [ME6211C33R4G-N, ME6211C33U4AG-N]
    evidence:
      page: 4
      box: [22.9, 719.9, 572.2, 736]
      text: 1 | 3 | 4 | 4 | VIN | Power Input
  - value: OTHER
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 784.8, 572.2, 800.6]
      text: 5 | 4 | 3 | 1 | VOUT | Output
- key: pin.5
  value: OTHER
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 4
    box: [22.9, 784.8, 572.2, 800.6]
    text: 5 | 4 | 3 | 1 | VOUT | Output
  status: extracted
  alternatives:
  - value: NC
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 768.5, 572.2, 784.8]
      text: 4 | 5,6 | - | - | NC | No Connect
- key: pin.6
  value: NC
  applies_to: [ME6211C25N6AG-N]
  evidence:
    page: 4
    box: [22.9, 768.5, 572.2, 784.8]
    text: 4 | 5,6 | - | - | NC | No Connect
  status: extracted
- key: pin_name.1
  value: VIN
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 4
    box: [22.9, 719.9, 572.2, 736]
    text: 1 | 3 | 4 | 4 | VIN | Power Input
  status: extracted
  alternatives:
  - value: CE
    applies_to: [ME6211C33R4G-N, ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 752.3, 572.2, 768.5]
      text: 3 | 1 | 1 | 3 | CE | ON / OFF Control
  - value: VOUT
    applies_to: [ME6211C33U4AG-N]
    evidence:
      page: 4
      box: [22.9, 784.8, 572.2, 800.6]
      text: 5 | 4 | 3 | 1 | VOUT | Output
- key: pin_name.2
  value: VSS
  applies_to: [SOT23-5, SOT343R, FBP1*1-4L, DFN2*2-6L]
  evidence:
    page: 4
    box: [22.9, 736, 572.2, 752.3]
    text: 2 | 2 | 2 | 2 | VSS | Ground
  status: extracted
- key: pin_name.3
  value: CE
  applies_to: [SOT23-5, FBP1*1-4L]
  evidence:
    page: 4
    box: [22.9, 752.3, 572.2, 768.5]
    text: 3 | 1 | 1 | 3 | CE | ON / OFF Control
  status: extracted
  alternatives:
  - value: VOUT
    applies_to: [ME6211C33R4G-N]
    evidence:
      page: 4
      box: [22.9, 784.8, 572.2, 800.6]
      text: 5 | 4 | 3 | 1 | VOUT | Output
  - value: VIN
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 719.9, 572.2, 736]
      text: 1 | 3 | 4 | 4 | VIN | Power Input
- key: pin_name.4
  value: NC
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 4
    box: [22.9, 768.5, 572.2, 784.8]
    text: 4 | 5,6 | - | - | NC | No Connect
  status: extracted
  alternatives:
  - value: VIN
    applies_to: [ME6211C33R4G-N, ME6211C33U4AG-N]
    evidence:
      page: 4
      box: [22.9, 719.9, 572.2, 736]
      text: 1 | 3 | 4 | 4 | VIN | Power Input
  - value: VOUT
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 784.8, 572.2, 800.6]
      text: 5 | 4 | 3 | 1 | VOUT | Output
- key: pin_name.5
  value: VOUT
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 4
    box: [22.9, 784.8, 572.2, 800.6]
    text: 5 | 4 | 3 | 1 | VOUT | Output
  status: extracted
  alternatives:
  - value: NC
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 768.5, 572.2, 784.8]
      text: 4 | 5,6 | - | - | NC | No Connect
- key: pin_name.6
  value: NC
  applies_to: [ME6211C25N6AG-N]
  evidence:
    page: 4
    box: [22.9, 768.5, 572.2, 784.8]
    text: 4 | 5,6 | - | - | NC | No Connect
  status: extracted
- key: pin_type.1
  value: power
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 4
    box: [22.9, 719.9, 572.2, 736]
    text: 1 | 3 | 4 | 4 | VIN | Power Input
  status: extracted
  alternatives:
  - value: input
    applies_to: [ME6211C33R4G-N, ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 752.3, 572.2, 768.5]
      text: 3 | 1 | 1 | 3 | CE | ON / OFF Control
  - value: power_out
    applies_to: [ME6211C33U4AG-N]
    evidence:
      page: 4
      box: [22.9, 784.8, 572.2, 800.6]
      text: 5 | 4 | 3 | 1 | VOUT | Output
- key: pin_type.2
  value: ground
  applies_to: [SOT23-5, SOT343R, FBP1*1-4L, DFN2*2-6L]
  evidence:
    page: 4
    box: [22.9, 736, 572.2, 752.3]
    text: 2 | 2 | 2 | 2 | VSS | Ground
  status: extracted
- key: pin_type.3
  value: input
  applies_to: [SOT23-5, FBP1*1-4L]
  evidence:
    page: 4
    box: [22.9, 752.3, 572.2, 768.5]
    text: 3 | 1 | 1 | 3 | CE | ON / OFF Control
  status: extracted
  alternatives:
  - value: power_out
    applies_to: [ME6211C33R4G-N]
    evidence:
      page: 4
      box: [22.9, 784.8, 572.2, 800.6]
      text: 5 | 4 | 3 | 1 | VOUT | Output
  - value: power
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 719.9, 572.2, 736]
      text: 1 | 3 | 4 | 4 | VIN | Power Input
- key: pin_type.4
  value: unconnected
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 4
    box: [22.9, 768.5, 572.2, 784.8]
    text: 4 | 5,6 | - | - | NC | No Connect
  status: extracted
  alternatives:
  - value: power
    applies_to: [ME6211C33R4G-N, ME6211C33U4AG-N]
    evidence:
      page: 4
      box: [22.9, 719.9, 572.2, 736]
      text: 1 | 3 | 4 | 4 | VIN | Power Input
  - value: power_out
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 784.8, 572.2, 800.6]
      text: 5 | 4 | 3 | 1 | VOUT | Output
- key: pin_type.5
  value: power_out
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 4
    box: [22.9, 784.8, 572.2, 800.6]
    text: 5 | 4 | 3 | 1 | VOUT | Output
  status: extracted
  alternatives:
  - value: unconnected
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 4
      box: [22.9, 768.5, 572.2, 784.8]
      text: 4 | 5,6 | - | - | NC | No Connect
- key: pin_type.6
  value: unconnected
  applies_to: [ME6211C25N6AG-N]
  evidence:
    page: 4
    box: [22.9, 768.5, 572.2, 784.8]
    text: 4 | 5,6 | - | - | NC | No Connect
  status: extracted
- key: pin_rating.1
  max: 6.5
  unit: V
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 5
    box: [22.9, 447.5, 572.2, 463.6]
    text: Input Voltage | VIN | 6.5 | V
  status: extracted
  alternatives:
  - min: -0.3
    max: VDD+0.3
    unit: V
    applies_to: [ME6211C33R4G-N, ME6211C25N6AG-N]
    evidence:
      page: 5
      box: [22.9, 495.8, 572.2, 511.9]
      text: CE Pin Voltage | VCE | Vss-0.3～VIN +0.3 | V
  - min: -0.3
    max: VDD+0.3
    unit: V
    applies_to: [ME6211C33U4AG-N]
    evidence:
      page: 5
      box: [22.9, 479.7, 572.2, 495.8]
      text: Output Voltage | VOUT | Vss-0.3～VIN +0.3 | V
- key: pin_rating.3
  min: -0.3
  max: VDD+0.3
  unit: V
  applies_to: [SOT23-5, FBP1*1-4L]
  evidence:
    page: 5
    box: [22.9, 495.8, 572.2, 511.9]
    text: CE Pin Voltage | VCE | Vss-0.3～VIN +0.3 | V
  status: extracted
  alternatives:
  - min: -0.3
    max: VDD+0.3
    unit: V
    applies_to: [ME6211C33R4G-N]
    evidence:
      page: 5
      box: [22.9, 479.7, 572.2, 495.8]
      text: Output Voltage | VOUT | Vss-0.3～VIN +0.3 | V
  - max: 6.5
    unit: V
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 5
      box: [22.9, 447.5, 572.2, 463.6]
      text: Input Voltage | VIN | 6.5 | V
- key: pin_rating.4
  max: 6.5
  unit: V
  applies_to: [ME6211C33R4G-N, ME6211C33U4AG-N]
  evidence:
    page: 5
    box: [22.9, 447.5, 572.2, 463.6]
    text: Input Voltage | VIN | 6.5 | V
  status: extracted
  alternatives:
  - min: -0.3
    max: VDD+0.3
    unit: V
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 5
      box: [22.9, 479.7, 572.2, 495.8]
      text: Output Voltage | VOUT | Vss-0.3～VIN +0.3 | V
- key: pin_rating.5
  min: -0.3
  max: VDD+0.3
  unit: V
  applies_to: [ME6211C33M5G-N, ME6211H15M5G-N]
  evidence:
    page: 5
    box: [22.9, 479.7, 572.2, 495.8]
    text: Output Voltage | VOUT | Vss-0.3～VIN +0.3 | V
  status: extracted
- key: rating.supply
  max: 6.5
  unit: V
  evidence:
    page: 5
    box: [22.9, 447.5, 572.2, 463.6]
    text: Input Voltage | VIN | 6.5 | V
  status: extracted
- key: rating.output_voltage
  min: -0.3
  max: VDD+0.3
  unit: V
  evidence:
    page: 5
    box: [22.9, 479.7, 572.2, 495.8]
    text: Output Voltage | VOUT | Vss-0.3～VIN +0.3 | V
  status: extracted
- key: rating.power
  max: 500
  unit: mW
  conditions: SOT89
  applies_to: [ME6211A12PG-N]
  evidence:
    page: 5
    box: [167.1, 560.2, 470, 576.3]
    text: Power Dissipation | SOT89 | PD | 500 | mW
  status: extracted
  alternatives:
  - max: 300
    unit: mW
    applies_to: [SOT23-5, FBP1*1-4L, DFN2*2-6L]
    evidence:
      page: 5
      box: [167.1, 544.1, 470, 560.2]
      text: Power Dissipation | DFN2*2-6L | PD | 300 | mW
  - max: 250
    unit: mW
    conditions: SOT343R
    applies_to: [ME6211C33R4G-N]
    evidence:
      page: 5
      box: [167.1, 576.3, 470, 592.4]
      text: Power Dissipation | SOT343R | PD | 250 | mW
  - max: 300
    unit: mW
    applies_to: [ME6211A12PG-N, ME6211C33R4G-N]
    evidence:
      page: 5
      box: [167.1, 544.1, 470, 560.2]
      text: Power Dissipation | DFN2*2-6L | PD | 300 | mW
  - max: 250
    unit: mW
    applies_to: [SOT89-3, SOT23-5, FBP1*1-4L, DFN2*2-6L]
    evidence:
      page: 5
      box: [167.1, 592.4, 470, 608.5]
      text: Power Dissipation | FBP1*1-4L | PD | 250 | mW
- key: rating.operating_temp
  min: -40
  max: 150
  unit: °C
  evidence:
    page: 5
    box: [22.9, 608.5, 572.2, 624.6]
    text: Operating Temperature Range | TOPR | －40～＋150 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 150
  unit: °C
  evidence:
    page: 5
    box: [22.9, 624.6, 572.2, 640.5]
    text: Storage Temperature Range | TSTG | －40～＋150 | ℃
  status: extracted
- key: electrical.stated_supply
  min: 1.2
  max: 6
  unit: V
  evidence:
    page: 1
    box: [314.6, 248.1, 513.8, 259.4]
    text: 'Voltage Range: 1.2V～6.0V'
  status: extracted
- key: electrical.enable_level
  value: high
  applies_to: [ME6211C33M5G-N, SOT343R, FBP1*1-4L]
  evidence:
    page: 9
    box: [28.3, 369.3, 574, 385.4]
    text: CE “High” Voltage | VCEH | Start up | 1.0 | V
  status: extracted
  alternatives:
  - value: high
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 7
      box: [28.3, 627.8, 574, 643.9]
      text: CE“High”Voltage | VCEH | Start up | 1.0 | V
- key: output.voltage
  typ: 1.2
  unit: V
  applies_to: [ME6211A12PG-N]
  evidence:
    page: 3
    box: [325.3, 519.3, 431.6, 551]
    text: 1.2V
  status: extracted
  alternatives:
  - typ: 3.3
    unit: V
    applies_to: [ME6211C33M5G-N, SOT343R, FBP1*1-4L]
    evidence:
      page: 3
      box: [325.3, 551, 431.6, 581.5]
      text: 3.3V
  - typ: 2.5
    unit: V
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 3
      box: [325.3, 642.6, 431.6, 673.1]
      text: 2.5V
  - typ: 1.5
    unit: V
    applies_to: [ME6211H15M5G-N]
    evidence:
      page: 3
      box: [325.3, 673.1, 431.6, 703.3]
      text: 1.5V
- key: output.current
  max: 400
  unit: mA
  conditions: VIN= VOUT+1V
  applies_to: [ME6211A12PG-N, ME6211H15M5G-N]
  evidence:
    page: 9
    box: [28.3, 641.7, 574, 657.8]
    text: Maximum Output Current | IOUTMAX | 400 | mA
  status: extracted
  alternatives:
  - max: 500
    unit: mA
    conditions: ME6211C33; VIN= VOUT+1V
    applies_to: [ME6211C33M5G-N, SOT343R, FBP1*1-4L]
    evidence:
      page: 9
      box: [28.3, 223.1, 574, 239.3]
      text: Maximum Output Current | IOUTMAX | 500 | mA
  - max: 400
    unit: mA
    conditions: ME6211C25; VIN= VOUT+1V
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 7
      box: [28.3, 476.3, 574, 497.8]
      text: Maximum Output Current | IOUTMAX | 400 | mA
  - max: 300
    unit: mA
    conditions: VIN= VOUT+1V
    evidence:
      page: 12
      box: [28.3, 317.1, 574, 338.6]
      text: Maximum Output Current | IOUTMAX | 300 | mA
  - max: 400
    unit: mA
    conditions: VIN= VOUT+1V
    applies_to: [ME6211C33M5G-N, SOT343R, FBP1*1-4L]
    evidence:
      page: 9
      box: [28.3, 641.7, 574, 657.8]
      text: Maximum Output Current | IOUTMAX | 400 | mA
- key: output.dropout
  typ: 0.26
  unit: V
  conditions: IOUT =200mA
  applies_to: [ME6211A12PG-N, ME6211H15M5G-N]
  evidence:
    page: 9
    box: [163.1, 705.6, 574, 721.8]
    text: Dropout Voltage (Note 1) | VDIF2 | 260 | mV
  status: extracted
  alternatives:
  - typ: 0.26
    unit: V
    conditions: ME6211C33; IOUT =200mA
    applies_to: [ME6211C33M5G-N, SOT343R, FBP1*1-4L]
    evidence:
      page: 9
      box: [163.1, 287.1, 574, 303.2]
      text: Dropout Voltage (Note 1) | VDIF2 | 260 | mV
  - typ: 0.22
    unit: V
    conditions: ME6211C25; IOUT =200mA
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 7
      box: [163.1, 545.6, 574, 561.7]
      text: Dropout Voltage (Note 1) | VDIF2 | 220 | mV
  - typ: 0.4
    unit: V
    conditions: IOUT =200mA
    evidence:
      page: 12
      box: [163.1, 386.3, 574, 402.5]
      text: Dropout Voltage (Note 1) | VDIF2 | 400 | mV
  - typ: 0.12
    unit: V
    conditions: IOUT =100mA
    applies_to: [SOT89-3, DFN2*2-6L, ME6211H15M5G-N]
    evidence:
      page: 9
      box: [163.1, 689.5, 574, 705.6]
      text: Dropout Voltage (Note 1) | VDIF1 | 120 | mV
  - typ: 0.2
    unit: V
    conditions: IOUT =100mA
    evidence:
      page: 12
      box: [163.1, 370.2, 574, 386.3]
      text: Dropout Voltage (Note 1) | VDIF1 | 200 | mV
  - typ: 0.12
    unit: V
    conditions: ME6211C33; IOUT =100mA
    applies_to: [ME6211C33M5G-N, SOT343R, FBP1*1-4L]
    evidence:
      page: 9
      box: [163.1, 271, 574, 287.1]
      text: Dropout Voltage (Note 1) | VDIF1 | 120 | mV
  - typ: 0.11
    unit: V
    conditions: ME6211C25; IOUT =100mA
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 7
      box: [163.1, 529.5, 574, 545.6]
      text: Dropout Voltage (Note 1) | VDIF1 | 110 | mV
  - typ: 0.26
    unit: V
    conditions: IOUT =200mA
    applies_to: [ME6211C25N6AG-N]
    evidence:
      page: 9
      box: [163.1, 705.6, 574, 721.8]
      text: Dropout Voltage (Note 1) | VDIF2 | 260 | mV
- key: design.output_capacitor_type
  value: ceramic
  evidence:
    page: 1
    box: [36, 427.9, 281.8, 439.2]
    text: is also fully compatible with low ESR ceramic capacitors,
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: design.output_capacitor, verdict: warn, message: No value was found for “Capacitor at the output”.}
...
