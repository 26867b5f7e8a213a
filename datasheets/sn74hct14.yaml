partproof_record: 1
mpn: SN54HCT14/SN74HCT14
revision: '1'
source: {name: sn74hct14.pdf, sha256: d54cfdcaaf8875fe6f1cfbfb8f0822a892f2f4ddb26ed7c2907e9be204f625e2}
variants:
- {mpn: SN74HCT14N, package: PDIP-14}
- {mpn: SN74HCT14D, package: SOIC-14}
- {mpn: SN74HCT14DR, package: SOIC-14}
- {mpn: SN74HCT14DT, package: SOIC-14}
- {mpn: SN74HCT14DBR, package: SSOP-14}
- {mpn: SN74HCT14PWR, package: TSSOP-14}
- {mpn: SN74HCT14PWT, package: TSSOP-14}
- {mpn: SN74HCT14DGVR, package: TVSOP-14}
- {mpn: SN74HCT14DBLE, package: SSOP-14}
- {mpn: SN74HCT14DBRE4, package: SSOP-14}
- {mpn: SN74HCT14DBRG4, package: SSOP-14}
- {mpn: SN74HCT14DE4, package: SOIC-14}
- {mpn: SN74HCT14DG4, package: SOIC-14}
- {mpn: SN74HCT14DGVRE4, package: TVSOP-14}
- {mpn: SN74HCT14DGVRG4, package: TVSOP-14}
- {mpn: SN74HCT14DRE4, package: SOIC-14}
- {mpn: SN74HCT14DRG4, package: SOIC-14}
- {mpn: SN74HCT14DTE4, package: SOIC-14}
- {mpn: SN74HCT14DTG4, package: SOIC-14}
- {mpn: SN74HCT14NE4, package: PDIP-14}
- {mpn: SN74HCT14PWLE, package: TSSOP-14}
- {mpn: SN74HCT14PWRE4, package: TSSOP-14}
- {mpn: SN74HCT14PWRG4, package: TSSOP-14}
- {mpn: SN74HCT14PWTE4, package: TSSOP-14}
- {mpn: SN74HCT14PWTG4, package: TSSOP-14}
parameters:
- key: mpn
  value: SN54HCT14/SN74HCT14
  evidence:
    page: 1
    box: [431.8, 16.2, 568.4, 31.1]
    text: SN54HCT14, SN74HCT14
  status: extracted
- key: category
  value: logic
  evidence:
    page: 1
    box: [366.3, 30.2, 568.4, 45.1]
    text: HEX SCHMITT-TRIGGER INVERTERS
  status: extracted
- key: package.name
  value: PDIP-14
  applies_to: [SN74HCT14N]
  evidence:
    page: 1
    box: [191.3, 410.4, 269, 423.8]
    text: PDIP – N
  status: extracted
  alternatives:
  - value: SOIC-14
    applies_to: [SN74HCT14D, SN74HCT14DR, SN74HCT14DT]
    evidence:
      page: 1
      box: [191.3, 423.8, 269, 464.2]
      text: SOIC – D
  - value: SSOP-14
    applies_to: [SN74HCT14DBR]
    evidence:
      page: 1
      box: [191.3, 464.2, 269, 477.6]
      text: SSOP – DB
  - value: TSSOP-14
    applies_to: [SN74HCT14PWR, SN74HCT14PWT]
    evidence:
      page: 1
      box: [191.3, 477.6, 269, 504.6]
      text: TSSOP – PW
  - value: TVSOP-14
    applies_to: [SN74HCT14DGVR]
    evidence:
      page: 1
      box: [191.3, 504.6, 269, 518]
      text: TVSOP – DGV
  - value: SSOP-14
    applies_to: [SN74HCT14DBLE, SN74HCT14DBRE4, SN74HCT14DBRG4]
    evidence:
      page: 7
      box: [221.1, 198.7, 258, 211.9]
      text: SSOP
  - value: SOIC-14
    applies_to: [SN74HCT14DE4, SN74HCT14DG4, SN74HCT14DRE4, SN74HCT14DRG4, SN74HCT14DTE4, SN74HCT14DTG4]
    evidence:
      page: 7
      box: [221.1, 278.8, 258, 301.1]
      text: SOIC
  - value: TVSOP-14
    applies_to: [SN74HCT14DGVRE4, SN74HCT14DGVRG4]
    evidence:
      page: 7
      box: [221.1, 345.7, 258, 368]
      text: TVSOP
  - value: PDIP-14
    applies_to: [SN74HCT14NE4]
    evidence:
      page: 7
      box: [221.1, 546.4, 258, 568.7]
      text: PDIP
  - value: TSSOP-14
    applies_to: [SN74HCT14PWLE, SN74HCT14PWRE4, SN74HCT14PWRG4, SN74HCT14PWTE4, SN74HCT14PWTG4]
    evidence:
      page: 7
      box: [221.1, 568.7, 258, 582]
      text: TSSOP
- key: package.pins
  value: '14'
  applies_to: [SN74HCT14N]
  evidence:
    page: 1
    box: [191.3, 410.4, 269, 423.8]
    text: PDIP – N
  status: extracted
  alternatives:
  - value: '14'
    applies_to: [SN74HCT14D, SN74HCT14DR, SN74HCT14DT]
    evidence:
      page: 1
      box: [191.3, 423.8, 269, 464.2]
      text: SOIC – D
  - value: '14'
    applies_to: [SN74HCT14DBR]
    evidence:
      page: 1
      box: [191.3, 464.2, 269, 477.6]
      text: SSOP – DB
  - value: '14'
    applies_to: [SN74HCT14PWR, SN74HCT14PWT]
    evidence:
      page: 1
      box: [191.3, 477.6, 269, 504.6]
      text: TSSOP – PW
  - value: '14'
    applies_to: [SN74HCT14DGVR]
    evidence:
      page: 1
      box: [191.3, 504.6, 269, 518]
      text: TVSOP – DGV
  - value: '14'
    applies_to: [SN74HCT14DBLE, SN74HCT14DBRE4, SN74HCT14DBRG4]
    evidence:
      page: 7
      box: [221.1, 198.7, 258, 211.9]
      text: SSOP
  - value: '14'
    applies_to: [SN74HCT14DE4, SN74HCT14DG4, SN74HCT14DRE4, SN74HCT14DRG4, SN74HCT14DTE4, SN74HCT14DTG4]
    evidence:
      page: 7
      box: [221.1, 278.8, 258, 301.1]
      text: SOIC
  - value: '14'
    applies_to: [SN74HCT14DGVRE4, SN74HCT14DGVRG4]
    evidence:
      page: 7
      box: [221.1, 345.7, 258, 368]
      text: TVSOP
  - value: '14'
    applies_to: [SN74HCT14NE4]
    evidence:
      page: 7
      box: [221.1, 546.4, 258, 568.7]
      text: PDIP
  - value: '14'
    applies_to: [SN74HCT14PWLE, SN74HCT14PWRE4, SN74HCT14PWRG4, SN74HCT14PWTE4, SN74HCT14PWTG4]
    evidence:
      page: 7
      box: [221.1, 568.7, 258, 582]
      text: TSSOP
- key: pin.1
  value: OTHER
  evidence:
    page: 1
    box: [143.7, 183.1, 168.9, 192.9]
    text: 1 1A
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 1
    box: [143.7, 195.7, 168.9, 205.3]
    text: 2 1Y
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 1
    box: [143.7, 208.2, 168.9, 217.9]
    text: 3 2A
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 1
    box: [143.7, 220.8, 168.9, 230.4]
    text: 4 2Y
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 1
    box: [143.7, 233.4, 168.9, 243]
    text: 5 3A
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 1
    box: [143.7, 245.7, 168.9, 255.5]
    text: 6 3Y
  status: extracted
- key: pin.7
  value: GND
  evidence:
    page: 1
    box: [134.6, 258, 168.9, 268.1]
    text: 7 GND
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 1
    box: [197.7, 257, 222.9, 268.1]
    text: 8 4Y
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 1
    box: [197.7, 244.7, 222.9, 255.5]
    text: 9 4A
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 1
    box: [193.3, 232.4, 222.9, 243]
    text: 10 5Y
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 1
    box: [193.8, 220.2, 222.9, 230.4]
    text: 11 5A
  status: extracted
- key: pin.12
  value: OTHER
  evidence:
    page: 1
    box: [193.3, 207.9, 222.9, 217.9]
    text: 12 6Y
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 1
    box: [193.3, 195.6, 222.9, 205.3]
    text: 13 6A
  status: extracted
- key: pin.14
  value: VDD
  evidence:
    page: 1
    box: [193.3, 183.1, 229.5, 192.7]
    text: 14 VCC
  status: extracted
- key: pin_name.1
  value: 1A
  evidence:
    page: 1
    box: [143.7, 183.1, 168.9, 192.9]
    text: 1 1A
  status: extracted
- key: pin_name.2
  value: 1Y
  evidence:
    page: 1
    box: [143.7, 195.7, 168.9, 205.3]
    text: 2 1Y
  status: extracted
- key: pin_name.3
  value: 2A
  evidence:
    page: 1
    box: [143.7, 208.2, 168.9, 217.9]
    text: 3 2A
  status: extracted
- key: pin_name.4
  value: 2Y
  evidence:
    page: 1
    box: [143.7, 220.8, 168.9, 230.4]
    text: 4 2Y
  status: extracted
- key: pin_name.5
  value: 3A
  evidence:
    page: 1
    box: [143.7, 233.4, 168.9, 243]
    text: 5 3A
  status: extracted
- key: pin_name.6
  value: 3Y
  evidence:
    page: 1
    box: [143.7, 245.7, 168.9, 255.5]
    text: 6 3Y
  status: extracted
- key: pin_name.7
  value: GND
  evidence:
    page: 1
    box: [134.6, 258, 168.9, 268.1]
    text: 7 GND
  status: extracted
- key: pin_name.8
  value: 4Y
  evidence:
    page: 1
    box: [197.7, 257, 222.9, 268.1]
    text: 8 4Y
  status: extracted
- key: pin_name.9
  value: 4A
  evidence:
    page: 1
    box: [197.7, 244.7, 222.9, 255.5]
    text: 9 4A
  status: extracted
- key: pin_name.10
  value: 5Y
  evidence:
    page: 1
    box: [193.3, 232.4, 222.9, 243]
    text: 10 5Y
  status: extracted
- key: pin_name.11
  value: 5A
  evidence:
    page: 1
    box: [193.8, 220.2, 222.9, 230.4]
    text: 11 5A
  status: extracted
- key: pin_name.12
  value: 6Y
  evidence:
    page: 1
    box: [193.3, 207.9, 222.9, 217.9]
    text: 12 6Y
  status: extracted
- key: pin_name.13
  value: 6A
  evidence:
    page: 1
    box: [193.3, 195.6, 222.9, 205.3]
    text: 13 6A
  status: extracted
- key: pin_name.14
  value: VCC
  evidence:
    page: 1
    box: [193.3, 183.1, 229.5, 192.7]
    text: 14 VCC
  status: extracted
- key: pin_type.7
  value: ground
  evidence:
    page: 1
    box: [134.6, 258, 168.9, 268.1]
    text: 7 GND
  status: extracted
- key: pin_type.14
  value: power
  evidence:
    page: 1
    box: [193.3, 183.1, 229.5, 192.7]
    text: 14 VCC
  status: extracted
- key: pin_rating.14
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 2
    box: [68.9, 158.6, 546.5, 171.6]
    text: Supply voltage range, VCC | –0.5 V to 7 V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 2
    box: [68.9, 158.6, 546.5, 171.6]
    text: Supply voltage range, VCC | –0.5 V to 7 V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 2
    box: [68.9, 170.6, 546.5, 183.6]
    text: Input voltage range, VI (see Note 1) | –0.5 V to VCC + 0.5 V
  status: extracted
- key: rating.output_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 2
    box: [68.9, 182.6, 546.5, 195.5]
    text: Output voltage range, VO (see Note 1) | –0.5 V to VCC + 0.5 V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  applies_to: [PDIP-14, SOIC-14, SN74HCT14DBR, SN74HCT14PWR, SN74HCT14PWT, TVSOP-14, SN74HCT14DBRE4, SN74HCT14DBRG4, SN74HCT14PWRE4, SN74HCT14PWRG4, SN74HCT14PWTE4, SN74HCT14PWTG4]
  evidence:
    page: 1
    box: [119.6, 410.4, 191.3, 518]
    text: –40°C to 85°C
  status: extracted
  alternatives:
  - min: -40
    max: 85
    unit: °C
    conditions: SN74HCT14
    applies_to: [SN74HCT14DBLE, SN74HCT14PWLE]
    evidence:
      page: 2
      box: [51.8, 465.4, 546.6, 479.2]
      text: TA | Operating free-air temperature | –40 | 85 | °C
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [68.9, 302.2, 546.5, 315.2]
    text: Storage temperature range, Tstg | –65°C to 150°C
  status: extracted
- key: electrical.supply
  min: 4.5
  max: 5.5
  unit: V
  conditions: SN74HCT14
  evidence:
    page: 2
    box: [51.8, 424.7, 546.6, 438.3]
    text: VCC | Supply voltage | 4.5 | 5.5 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  conditions: SN74HCT14
  evidence:
    page: 2
    box: [51.8, 465.4, 546.6, 479.2]
    text: TA | Operating free-air temperature | –40 | 85 | °C
  status: extracted
- key: electrical.voh
  min: 4.4
  unit: V
  conditions: SN74HCT14; IOH = –20 µA, VCC=4.5 V
  evidence:
    page: 3
    box: [483, 233.9, 497.7, 247.3]
    text: VOH | 4.4 | V
  status: extracted
  alternatives:
  - min: 3.84
    unit: V
    conditions: SN74HCT14; IOH = –4 mA, VCC=4.5 V
    evidence:
      page: 3
      box: [482.1, 247.3, 497.7, 260.7]
      text: VOH | 3.84 | V
- key: electrical.vol
  max: 0.1
  unit: V
  conditions: SN74HCT14; IOL = 20 µA, VCC=4.5 V
  evidence:
    page: 3
    box: [509.7, 260.7, 527.5, 274.2]
    text: VOL | 0.1 | V
  status: extracted
  alternatives:
  - max: 0.33
    unit: V
    conditions: SN74HCT14; IOL = 4 mA, VCC=4.5 V
    evidence:
      page: 3
      box: [509.7, 274.2, 527.6, 287.6]
      text: VOL | 0.33 | V
- key: electrical.hysteresis
  min: 0.4
  max: 1.4
  unit: V
  conditions: SN74HCT14; VCC=4.5 V
  evidence:
    page: 3
    box: [483, 199.3, 527.5, 216.6]
    text: ∆VT Hysteresis (VT+ – VT–) | 0.4 | 1.4 | V
  status: extracted
  alternatives:
  - min: 0.4
    max: 1.5
    unit: V
    conditions: SN74HCT14; VCC=5.5 V
    evidence:
      page: 3
      box: [483, 216.6, 527.5, 233.9]
      text: ∆VT Hysteresis (VT+ – VT–) | 0.4 | 1.5 | V
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: SN74HCT14; VI = VCC or GND, VCC=5.5 V
  evidence:
    page: 3
    box: [65.8, 287.6, 567.3, 301.2]
    text: II | ±1 | µA
  status: extracted
  alternatives:
  - max: 0.1
    unit: µA
    conditions: ta=25°c; VI = VCC or GND, VCC=5.5 V
    evidence:
      page: 3
      box: [65.8, 287.6, 567.3, 301.2]
      text: II | ±0.1 | µA
- key: electrical.input_capacitance
  max: 10
  unit: pF
  conditions: SN74HCT14; VI = VCC or GND, VCC=5 V
  evidence:
    page: 3
    box: [65.8, 338.9, 567.3, 352.7]
    text: Ci | 10 | pF
  status: extracted
- key: electrical.quiescent_current
  max: 0.02
  unit: mA
  conditions: SN74HCT14; VI = VCC or GND, IO = 0, VCC=5.5 V
  evidence:
    page: 3
    box: [65.8, 301.2, 567.3, 314.8]
    text: ICC | 20 | µA
  status: extracted
  alternatives:
  - max: 0.002
    unit: mA
    conditions: ta=25°c; VI = VCC or GND, IO = 0, VCC=5.5 V
    evidence:
      page: 3
      box: [65.8, 301.2, 567.3, 314.8]
      text: ICC | 2 | µA
- key: output.drive
  min: 4
  unit: mA
  conditions: SN74HCT14; IOH = –4 mA, VCC=4.5 V
  method: derived
  evidence:
    page: 3
    box: [482.1, 247.3, 497.7, 260.7]
    text: VOH | 3.84 | V
  status: extracted
- key: msl.level
  value: '1'
  applies_to: [PDIP-14, SN74HCT14DBLE, SN74HCT14PWLE]
  evidence:
    page: 8
    box: [487.6, 115.7, 572.6, 138]
    text: CU NIPDAU Level-1-260C-UNLIM
  status: extracted
  alternatives:
  - value: '1'
    applies_to: [SOIC-14, SN74HCT14DBR, SN74HCT14PWR, SN74HCT14PWT, TVSOP-14, SN74HCT14DBRE4, SN74HCT14DBRG4, SN74HCT14PWRE4, SN74HCT14PWRG4, SN74HCT14PWTE4, SN74HCT14PWTG4]
    evidence:
      page: 7
      box: [487.6, 176.4, 572.6, 198.7]
      text: Level-1-260C-UNLIM
- key: reflow.peak
  max: 260
  unit: °C
  applies_to: [PDIP-14, SN74HCT14DBLE, SN74HCT14PWLE]
  evidence:
    page: 8
    box: [487.6, 115.7, 572.6, 138]
    text: CU NIPDAU Level-1-260C-UNLIM
  status: extracted
  alternatives:
  - max: 260
    unit: °C
    applies_to: [SOIC-14, SN74HCT14DBR, SN74HCT14PWR, SN74HCT14PWT, TVSOP-14, SN74HCT14DBRE4, SN74HCT14DBRG4, SN74HCT14PWRE4, SN74HCT14PWRG4, SN74HCT14PWTE4, SN74HCT14PWTG4]
    evidence:
      page: 7
      box: [487.6, 176.4, 572.6, 198.7]
      text: Level-1-260C-UNLIM
findings:
- {rule: sheet.missing, subject: electrical.vih, verdict: warn, message: No input-high threshold was found.}
- {rule: sheet.missing, subject: electrical.vil, verdict: warn, message: No value was found for “Input-low threshold”.}
...
