partproof_record: 1
mpn: SHT4x
revision: '6'
source: {name: sht4x.pdf, sha256: 6abf277de684fff3b513337ba8a72b8ffa9074237797e782dc4efa03c59e4b96}
variants:
- {mpn: SHT40-AD1B-R2, package: DFN-4}
- {mpn: SHT40-AD1B-R3, package: DFN-4}
- {mpn: SHT40-AD1F-R2, package: DFN-4}
- {mpn: SHT40-AD1P-R2, package: DFN-4}
- {mpn: SHT40-BD1B-R2, package: DFN-4}
- {mpn: SHT40-BD1F-R2, package: DFN-4}
- {mpn: SHT40-BD1B-R3, package: DFN-4}
- {mpn: SHT40-CD1B-R3, package: DFN-4}
- {mpn: SHT41-AD1B-R2, package: DFN-4}
- {mpn: SHT41-AD1B-R3, package: DFN-4}
- {mpn: SHT41-AD1F-R2, package: DFN-4}
- {mpn: SHT43-ADCB-R2, package: DFN-4}
- {mpn: SHT43-ADCB-R3, package: DFN-4}
- {mpn: SHT43-BDCB-R3, package: DFN-4}
- {mpn: SHT45-AD1B-R2, package: DFN-4}
- {mpn: SHT45-AD1F-R2, package: DFN-4}
- {mpn: SHT45-AD1B-R3, package: DFN-4}
parameters:
- key: mpn
  value: SHT4x
  evidence:
    page: 1
    box: [65.2, 79.5, 121.2, 98.8]
    text: SHT4x
  status: extracted
- key: vendor
  value: Sensirion Taiwan Co. Ltd
  evidence:
    page: 22
    box: [70.6, 703.8, 169, 714.4]
    text: Sensirion Taiwan Co. Ltd
  status: extracted
- key: revision
  value: '6'
  evidence:
    page: 1
    box: [249.3, 809.8, 356, 819.4]
    text: Version 6 – February 2023
  status: extracted
- key: category
  value: sensor
  evidence:
    page: 1
    box: [65.2, 118.6, 371.8, 135.7]
    text: Temperature Sensor
  status: extracted
- key: package.name
  value: DFN-4
  evidence:
    page: 19
    box: [65.4, 282.3, 540.1, 297.2]
    text: 8 | D | DFN package
  status: extracted
- key: package.pins
  value: '4'
  evidence:
    page: 19
    box: [65.4, 282.3, 540.1, 297.2]
    text: 8 | D | DFN package
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 15
    box: [65.3, 432.2, 370.1, 447.9]
    text: 1 | SDA | Serial data, bidirectional
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 15
    box: [65.3, 447.9, 370.1, 462.7]
    text: 2 | SCL | Serial clock, unidirectional input
  status: extracted
- key: pin.3
  value: VDD
  evidence:
    page: 15
    box: [65.3, 462.7, 370.1, 477.5]
    text: 3 | VDD | Supply voltage
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 15
    box: [65.3, 477.5, 370.1, 493]
    text: 4 | VSS | Ground
  status: extracted
- key: pin_name.1
  value: SDA
  evidence:
    page: 15
    box: [65.3, 432.2, 370.1, 447.9]
    text: 1 | SDA | Serial data, bidirectional
  status: extracted
- key: pin_name.2
  value: SCL
  evidence:
    page: 15
    box: [65.3, 447.9, 370.1, 462.7]
    text: 2 | SCL | Serial clock, unidirectional input
  status: extracted
- key: pin_name.3
  value: VDD
  evidence:
    page: 15
    box: [65.3, 462.7, 370.1, 477.5]
    text: 3 | VDD | Supply voltage
  status: extracted
- key: pin_name.4
  value: VSS
  evidence:
    page: 15
    box: [65.3, 477.5, 370.1, 493]
    text: 4 | VSS | Ground
  status: extracted
- key: pin_type.1
  value: bidirectional
  evidence:
    page: 15
    box: [65.3, 432.2, 370.1, 447.9]
    text: 1 | SDA | Serial data, bidirectional
  status: extracted
- key: pin_type.3
  value: power
  evidence:
    page: 15
    box: [65.3, 462.7, 370.1, 477.5]
    text: 3 | VDD | Supply voltage
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 15
    box: [65.3, 477.5, 370.1, 493]
    text: 4 | VSS | Ground
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 10
    box: [65.3, 522.5, 541.2, 537.2]
    text: Operating temperature range | −40 °C … 125 °C
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 150
  unit: °C
  evidence:
    page: 10
    box: [65.3, 537.2, 541.2, 551.7]
    text: Storage temperature range^12 | −40 °C …150 °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 10
    box: [65.3, 551.7, 541.2, 566.2]
    text: ESD HBM | 2 kV
  status: extracted
- key: electrical.supply
  min: 1.08
  typ: 3.3
  max: 3.6
  unit: V
  evidence:
    page: 9
    box: [65.3, 181.2, 426.8, 208.1]
    text: Supply voltage | VDD | 1.08 | 3.3 | 3.6 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 6
    box: [65.3, 476.6, 516.5, 491.2]
    text: Specified range^5 | –40 to +125 | °C
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  max: VDD
  unit: V
  evidence:
    page: 9
    box: [65.3, 510.5, 426.8, 536.6]
    text: High level input voltage | VIH | 0.7* VDD | - | VDD | V
  status: extracted
- key: electrical.vil
  min: 0
  max: 0.3*VDD
  unit: V
  evidence:
    page: 9
    box: [65.3, 484.5, 426.8, 510.5]
    text: Low level input voltage | VIL | 0 | - | 0.3* VDD | V
  status: extracted
- key: electrical.vol
  max: 0.4
  unit: V
  conditions: VDD > 2.0 V, Rpullup > 390 Ω
  evidence:
    page: 9
    box: [294.8, 619.7, 426.8, 645.7]
    text: Low level output voltage | VOL | - | - | 0.4 | V
  status: extracted
  alternatives:
  - max: 0.2*VDD
    unit: V
    conditions: VDD < 1.62 V, Rpullup > 820 Ω
    evidence:
      page: 9
      box: [294.8, 567.5, 426.8, 593.6]
      text: Low level output voltage | VOL | - | - | 0.2* VDD | V
- key: electrical.quiescent_current
  typ: 8.0E-5
  max: 0.001
  unit: mA
  conditions: Idle state
  evidence:
    page: 9
    box: [294.8, 285.6, 398.4, 296.2]
    text: Supply current (heater off) | IDD | - | 0.08 | 1.0 | µA
  status: extracted
  alternatives:
  - typ: 8.0E-5
    max: 0.0034
    unit: mA
    conditions: Idle state
    evidence:
      page: 9
      box: [294.8, 297.1, 398.4, 307.8]
      text: Supply current (heater off) | IDD | - | - | 3.4 | µA
    more_evidence:
    - page: 9
      box: [294.8, 285.6, 398.4, 296.2]
      text: Supply current (heater off) | IDD | - | 0.08 | 1.0 | µA
  - typ: 0.32
    max: 0.5
    unit: mA
    conditions: Measurement
    evidence:
      page: 9
      box: [294.8, 323.8, 426.8, 349.8]
      text: Supply current (heater off) | IDD | - | 320 | 500 | µA
  - typ: 60
    max: 100
    unit: mA
    conditions: Nomin. heater “200 mW”
    evidence:
      page: 9
      box: [294.8, 387.4, 426.8, 403.4]
      text: Supply current (heater on) | IDD | - | 60 | 100 | mA
  - typ: 33
    max: 55
    unit: mA
    conditions: Nomin. heater “110 mW”
    evidence:
      page: 9
      box: [294.8, 403.4, 426.8, 419.4]
      text: Supply current (heater on) | IDD | - | 33 | 55 | mA
  - typ: 6
    max: 10
    unit: mA
    conditions: Nomin. heater “20 mW”
    evidence:
      page: 9
      box: [294.8, 419.4, 426.8, 435.4]
      text: Supply current (heater on) | IDD | - | 6 | 10 | mA
- key: msl.level
  value: '1'
  evidence:
    page: 14
    box: [65.2, 177, 540.2, 188.8]
    text: level (MSL) of one according to
  status: extracted
findings:
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
