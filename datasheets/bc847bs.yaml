partproof_record: 1
mpn: BC847BS
revision: '15'
source: {name: bc847bs.pdf, sha256: cae5bebc2f55d1c92eca01dabeaf4b25c49f6e9e0cf41771136aee05ca298284}
variants:
- {mpn: BC847BS-7-F, package: SOT363}
- {mpn: BC847BS-13-F, package: SOT363}
parameters:
- key: mpn
  value: BC847BS
  evidence:
    page: 1
    box: [57.6, 759.4, 101.4, 770.1]
    text: BC847BS
  status: extracted
- key: revision
  value: '15'
  evidence:
    page: 1
    box: [57.6, 770.7, 184.3, 778.2]
    text: DS30222 Rev. 15 - 2
  status: extracted
- key: category
  value: bjt
  evidence:
    page: 1
    box: [288.1, 63.9, 576, 74.6]
    text: DUAL NPN SMALL SIGNAL
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [55.4, 162.4, 283.8, 171]
    text: '& Fully RoHS compliant (Notes 1 & 2)'
  status: extracted
- key: package.name
  value: SOT363
  evidence:
    page: 1
    box: [222.5, 291.1, 252.4, 299.7]
    text: SOT363
  status: extracted
- key: package.pins
  value: '6'
  evidence:
    page: 1
    box: [222.5, 291.1, 252.4, 299.7]
    text: SOT363
  status: extracted
- key: rating.power
  max: 200
  unit: mW
  conditions: TA = +25°C
  evidence:
    page: 2
    box: [56.5, 282.8, 576.1, 295.9]
    text: Power Dissipation (Note 5) | PD | 200 | mW
  status: extracted
- key: rating.operating_temp
  min: -55
  max: 150
  unit: °C
  conditions: TJ
  evidence:
    page: 2
    box: [56.5, 309, 576.1, 323.6]
    text: Operating and Storage Temperature Range | TJ, TSTG | -55 to +150 | °C
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [56.5, 309, 576.1, 323.6]
    text: Operating and Storage Temperature Range | TJ, TSTG | -55 to +150 | °C
  status: extracted
- key: transistor.polarity
  value: NPN
  evidence:
    page: 1
    box: [288.1, 63.9, 576, 74.6]
    text: DUAL NPN SMALL SIGNAL
  status: extracted
- key: transistor.voltage
  max: 45
  unit: V
  conditions: TA = +25°C
  evidence:
    page: 2
    box: [56.5, 139, 576.1, 152.2]
    text: Collector-Emitter Voltage | VCEO | 45 | V
  status: extracted
- key: transistor.current
  max: 100
  unit: mA
  conditions: TA = +25°C
  evidence:
    page: 2
    box: [56.5, 165.2, 576.1, 178.3]
    text: Collector Current | IC | 100 | mA
  status: extracted
- key: transistor.gain
  min: 200
  max: 450
  conditions: VCE = 5.0V, IC = 2.0mA; TA = +25°C
  evidence:
    page: 2
    box: [56.5, 439.7, 455, 452.8]
    text: DC Current Gain | hFE | 200 | — | 450 | —
  status: extracted
- key: transistor.frequency
  min: 100
  unit: MHz
  conditions: VCE = 5.0V, IC = 10mA, f = 100MHz; TA = +25°C
  evidence:
    page: 2
    box: [56.5, 538.9, 455, 561.2]
    text: Gain Bandwidth Product | fT | 100 | — | — | MHz
  status: extracted
- key: msl.level
  value: '1'
  evidence:
    page: 1
    box: [325.9, 150.5, 497.8, 159.1]
    text: 'Moisture Sensitivity: Level 1 per J-STD-020'
  status: extracted
findings:
- {rule: sheet.missing, subject: pin, verdict: warn, message: No pin table was found; the pinout may be only a drawing.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
