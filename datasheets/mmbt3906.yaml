partproof_record: 1
mpn: MMBT3906
revision: '11'
source: {name: mmbt3906.pdf, sha256: 58ca0f68a165b6f7780cb2fa0a86df738d75a8f4a6e20e7803a28d0fd080bdcd}
variants:
- {mpn: MMBT3906, package: SOT-23}
parameters:
- key: mpn
  value: MMBT3906
  evidence:
    page: 1
    box: [508.8, 756.8, 558, 766.9]
    text: MMBT3906
  status: extracted
- key: revision
  value: '11'
  evidence:
    page: 1
    box: [54, 756.8, 142.9, 766.9]
    text: DS30059 Rev. 11 - 2
  status: extracted
- key: category
  value: bjt
  evidence:
    page: 1
    box: [250.3, 75.3, 558, 88.2]
    text: PNP SMALL SIGNAL
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [54, 184.3, 253.4, 195]
    text: in Lead Free/RoHS Compliant Version (Note
  status: extracted
- key: package.name
  value: SOT-23
  evidence:
    page: 2
    box: [241.7, 509, 399.1, 523.6]
    text: SOT-23
  status: extracted
- key: package.pins
  value: '3'
  evidence:
    page: 2
    box: [241.7, 509, 399.1, 523.6]
    text: SOT-23
  status: extracted
- key: rating.power
  max: 300
  unit: mW
  conditions: TA = 25°C
  evidence:
    page: 1
    box: [54.2, 476.2, 557.8, 489.4]
    text: Power Dissipation (Note 1) | Pd | 300 | mW
  status: extracted
- key: rating.operating_temp
  min: -55
  max: 150
  unit: °C
  conditions: TJ
  evidence:
    page: 1
    box: [54.2, 502.6, 557.8, 517.2]
    text: Operating and Storage and Temperature Range | Tj, TSTG | -55 to +150 | °C
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 1
    box: [54.2, 502.6, 557.8, 517.2]
    text: Operating and Storage and Temperature Range | Tj, TSTG | -55 to +150 | °C
  status: extracted
- key: transistor.polarity
  value: PNP
  evidence:
    page: 1
    box: [250.3, 75.3, 558, 88.2]
    text: PNP SMALL SIGNAL
  status: extracted
- key: transistor.voltage
  max: 40
  unit: V
  conditions: TA = 25°C
  evidence:
    page: 1
    box: [54.2, 436.6, 557.8, 449.8]
    text: Collector-Emitter Voltage | VCEO | -40 | V
  status: extracted
- key: transistor.current
  max: 200
  unit: mA
  conditions: TA = 25°C
  evidence:
    page: 1
    box: [54.2, 463, 557.8, 476.2]
    text: Collector Current - Continuous (Note 1) | IC | -200 | mA
  status: extracted
- key: transistor.gain
  min: 100
  max: 300
  conditions: IC = -10mA, VCE = -1.0V
  evidence:
    page: 2
    box: [313, 196, 394.1, 204.6]
    text: DC Current Gain | hFE | 100 | 300 | 
  status: extracted
- key: msl.level
  value: '1'
  evidence:
    page: 1
    box: [54, 269.5, 231.5, 280.2]
    text: 'Moisture Sensitivity: Level 1 per J-STD-020C'
  status: extracted
findings:
- {rule: sheet.missing, subject: pin, verdict: warn, message: No pin table was found; the pinout may be only a drawing.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
