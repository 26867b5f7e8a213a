partproof_record: 1
mpn: 1N4001-1N4007
revision: '8'
source: {name: 1n4001-1n4007.pdf, sha256: db695795662523ec8f0b1fa7ac6f12ab71ed4862b3d4f83711897b593172a40d}
variants:
- {mpn: 1N4001, package: DO-41}
- {mpn: 1N4001-B, package: DO-41}
- {mpn: 1N4001-T, package: DO-41}
- {mpn: 1N4002-B, package: DO-41}
- {mpn: 1N4002-T, package: DO-41}
- {mpn: 1N4003-B, package: DO-41}
- {mpn: 1N4003-T, package: DO-41}
- {mpn: 1N4004-B, package: DO-41}
- {mpn: 1N4004-T, package: DO-41}
- {mpn: 1N4005-B, package: DO-41}
- {mpn: 1N4005-T, package: DO-41}
- {mpn: 1N4006-B, package: DO-41}
- {mpn: 1N4006-T, package: DO-41}
- {mpn: 1N4007-B, package: DO-41}
- {mpn: 1N4007-T, package: DO-41}
parameters:
- key: mpn
  value: 1N4001-1N4007
  evidence:
    page: 1
    box: [517.3, 757.4, 575.9, 765.9]
    text: 1N4001-1N4007
  status: extracted
- key: revision
  value: '8'
  evidence:
    page: 1
    box: [57.6, 757.4, 127.8, 765.9]
    text: DS28002 Rev. 8 - 2
  status: extracted
- key: category
  value: diode
  evidence:
    page: 1
    box: [499.3, 69.5, 576, 80.3]
    text: 1.0A RECTIFIER
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [57.6, 161.6, 238.7, 170.1]
    text: Free Finish, RoHS Compliant (Note 3)
  status: extracted
- key: package.name
  value: DO-41
  applies_to: [1N4001]
  evidence:
    page: 1
    box: [57.6, 196.1, 124.4, 204.7]
    text: 'Case: DO-41'
  status: extracted
  alternatives:
  - value: DO-41
    applies_to: [1N4001-B, 1N4001-T, 1N4002-B, 1N4002-T, 1N4003-B, 1N4003-T, 1N4004-B, 1N4004-T, 1N4005-B, 1N4005-T, 1N4006-B, 1N4006-T, 1N4007-B, 1N4007-T]
    evidence:
      page: 2
      box: [260.6, 574.1, 418.1, 584]
      text: DO-41 Plastic
- key: package.pins
  value: '2'
  applies_to: [1N4001]
  evidence:
    page: 1
    box: [57.6, 196.1, 124.4, 204.7]
    text: 'Case: DO-41'
  status: extracted
  alternatives:
  - value: '2'
    applies_to: [1N4001-B, 1N4001-T, 1N4002-B, 1N4002-T, 1N4003-B, 1N4003-T, 1N4004-B, 1N4004-T, 1N4005-B, 1N4005-T, 1N4006-B, 1N4006-T, 1N4007-B, 1N4007-T]
    evidence:
      page: 2
      box: [260.6, 574.1, 418.1, 584]
      text: DO-41 Plastic
- key: rating.operating_temp
  min: -65
  max: 150
  unit: °C
  conditions: TJ
  evidence:
    page: 1
    box: [52.7, 559.9, 575.9, 572.9]
    text: Operating and Storage Temperature Range | TJ, TSTG | -65 to +150 | °C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 1
    box: [52.7, 559.9, 575.9, 572.9]
    text: Operating and Storage Temperature Range | TJ, TSTG | -65 to +150 | °C
  status: extracted
- key: diode.type
  value: standard
  evidence:
    page: 1
    box: [499.3, 69.5, 576, 80.3]
    text: 1.0A RECTIFIER
  status: extracted
- key: diode.reverse_voltage
  max: 50
  unit: V
  conditions: 1N4001; TA = 25°C
  applies_to: [1N4001, 1N4001-B, 1N4001-T]
  evidence:
    page: 1
    box: [52.7, 421.4, 575.9, 452.9]
    text: Peak Repetitive Reverse Voltage Working Peak Reverse Voltag… | VRRM VRWM VR | 50 | V
  status: extracted
  alternatives:
  - max: 100
    unit: V
    conditions: 1N4002; TA = 25°C
    applies_to: [1N4002-B, 1N4002-T]
    evidence:
      page: 1
      box: [52.7, 421.4, 575.9, 452.9]
      text: Peak Repetitive Reverse Voltage Working Peak Reverse Voltag… | VRRM VRWM VR | 100 | V
  - max: 200
    unit: V
    conditions: 1N4003; TA = 25°C
    applies_to: [1N4003-B, 1N4003-T]
    evidence:
      page: 1
      box: [52.7, 421.4, 575.9, 452.9]
      text: Peak Repetitive Reverse Voltage Working Peak Reverse Voltag… | VRRM VRWM VR | 200 | V
  - max: 400
    unit: V
    conditions: 1N4004; TA = 25°C
    applies_to: [1N4004-B, 1N4004-T]
    evidence:
      page: 1
      box: [52.7, 421.4, 575.9, 452.9]
      text: Peak Repetitive Reverse Voltage Working Peak Reverse Voltag… | VRRM VRWM VR | 400 | V
  - max: 600
    unit: V
    conditions: 1N4005; TA = 25°C
    applies_to: [1N4005-B, 1N4005-T]
    evidence:
      page: 1
      box: [52.7, 421.4, 575.9, 452.9]
      text: Peak Repetitive Reverse Voltage Working Peak Reverse Voltag… | VRRM VRWM VR | 600 | V
  - max: 800
    unit: V
    conditions: 1N4006; TA = 25°C
    applies_to: [1N4006-B, 1N4006-T]
    evidence:
      page: 1
      box: [52.7, 421.4, 575.9, 452.9]
      text: Peak Repetitive Reverse Voltage Working Peak Reverse Voltag… | VRRM VRWM VR | 800 | V
  - max: 1000
    unit: V
    conditions: 1N4007; TA = 25°C
    applies_to: [1N4007-B, 1N4007-T]
    evidence:
      page: 1
      box: [52.7, 421.4, 575.9, 452.9]
      text: Peak Repetitive Reverse Voltage Working Peak Reverse Voltag… | VRRM VRWM VR | 1000 | V
- key: diode.forward_current
  max: 1000
  unit: mA
  conditions: TA = 25°C
  evidence:
    page: 1
    box: [52.7, 463.7, 575.9, 474.6]
    text: Average Rectified Output Current (Note 1) @ TA = 75°C | IO | 1.0 | A
  status: extracted
- key: diode.forward_voltage
  max: 1
  unit: V
  conditions: TA = 25°C
  evidence:
    page: 1
    box: [52.7, 493.5, 575.9, 504.4]
    text: Forward Voltage @ IF = 1.0A | VFM | 1.0 | V
  status: extracted
- key: msl.level
  value: '1'
  evidence:
    page: 1
    box: [57.6, 226.8, 237.3, 235.3]
    text: 'Moisture Sensitivity: Level 1 per J-STD-020D'
  status: extracted
findings:
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
