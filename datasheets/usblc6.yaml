partproof_record: 1
mpn: USBLC6-2
revision: '5'
source: {name: usblc6.pdf, sha256: 8ba7ab4ec1781b7f6052f5999a2304bd611c0ed2b5e8f36ffa5092552932a42e}
variants:
- {mpn: USBLC6-2SC6, package: SOT23-6L}
- {mpn: USBLC6-2P6, package: SOT-666}
parameters:
- key: mpn
  value: USBLC6-2
  evidence:
    page: 2
    box: [479, 59.2, 527.9, 69.8]
    text: USBLC6-2
  status: extracted
- key: revision
  value: '5'
  evidence:
    page: 13
    box: [123.7, 422.5, 266, 439.4]
    text: 5 | 24-Oct-2011
  status: extracted
- key: date
  value: '2011-10-24'
  evidence:
    page: 13
    box: [123.7, 422.5, 266, 439.4]
    text: 5 | 24-Oct-2011
  status: extracted
- key: category
  value: protection
  evidence:
    page: 1
    box: [274.1, 144.6, 528, 161.1]
    text: capacitance ESD protection
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [67.3, 292.9, 153.6, 303.5]
    text: RoHS compliant
  status: extracted
- key: package.name
  value: SOT23-6L
  applies_to: [USBLC6-2SC6]
  evidence:
    page: 13
    box: [267.7, 166.5, 327.5, 183.4]
    text: SOT23-6L
  status: extracted
  alternatives:
  - value: SOT-666
    applies_to: [USBLC6-2P6]
    evidence:
      page: 13
      box: [267.7, 183.4, 327.5, 200.5]
      text: SOT-666
- key: package.pins
  value: '6'
  applies_to: [USBLC6-2SC6]
  evidence:
    page: 13
    box: [267.7, 166.5, 327.5, 183.4]
    text: SOT23-6L
  status: extracted
  alternatives:
  - value: '6'
    applies_to: [USBLC6-2P6]
    evidence:
      page: 13
      box: [267.7, 183.4, 327.5, 200.5]
      text: SOT-666
- key: pin.1
  value: OTHER
  evidence:
    page: 1
    box: [367.7, 327.6, 387.6, 333.4]
    text: 1 I/O1
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 1
    box: [365.2, 352.1, 387.6, 357.9]
    text: 2 GND
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 1
    box: [367, 374.8, 387.6, 380.6]
    text: 3 I/O2
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 1
    box: [449.9, 374.8, 469.3, 380.6]
    text: 4 I/O2
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 1
    box: [450, 352.1, 471.3, 357.9]
    text: 5 VBUS
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 1
    box: [450, 327.6, 469.3, 333.4]
    text: 6 I/O1
  status: extracted
- key: pin_name.1
  value: I/O1
  evidence:
    page: 1
    box: [367.7, 327.6, 387.6, 333.4]
    text: 1 I/O1
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 1
    box: [365.2, 352.1, 387.6, 357.9]
    text: 2 GND
  status: extracted
- key: pin_name.3
  value: I/O2
  evidence:
    page: 1
    box: [367, 374.8, 387.6, 380.6]
    text: 3 I/O2
  status: extracted
- key: pin_name.4
  value: I/O2
  evidence:
    page: 1
    box: [449.9, 374.8, 469.3, 380.6]
    text: 4 I/O2
  status: extracted
- key: pin_name.5
  value: VBUS
  evidence:
    page: 1
    box: [450, 352.1, 471.3, 357.9]
    text: 5 VBUS
  status: extracted
- key: pin_name.6
  value: I/O1
  evidence:
    page: 1
    box: [450, 327.6, 469.3, 333.4]
    text: 6 I/O1
  status: extracted
- key: pin_type.1
  value: bidirectional
  evidence:
    page: 1
    box: [367.7, 327.6, 387.6, 333.4]
    text: 1 I/O1
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 1
    box: [365.2, 352.1, 387.6, 357.9]
    text: 2 GND
  status: extracted
- key: pin_type.3
  value: bidirectional
  evidence:
    page: 1
    box: [367, 374.8, 387.6, 380.6]
    text: 3 I/O2
  status: extracted
- key: pin_type.4
  value: bidirectional
  evidence:
    page: 1
    box: [449.9, 374.8, 469.3, 380.6]
    text: 4 I/O2
  status: extracted
- key: pin_type.5
  value: power
  evidence:
    page: 1
    box: [450, 352.1, 471.3, 357.9]
    text: 5 VBUS
  status: extracted
- key: pin_type.6
  value: bidirectional
  evidence:
    page: 1
    box: [450, 327.6, 469.3, 333.4]
    text: 6 I/O1
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 125
  unit: °C
  conditions: TJ
  evidence:
    page: 2
    box: [123.7, 226.4, 527.9, 243.4]
    text: Tj | Operating junction temperature range | -40 to +125 | °C
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [123.7, 209.5, 527.9, 226.4]
    text: Tstg | Storage temperature range | -55 to +150 | °C
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
