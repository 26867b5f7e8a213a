partproof_record: 1
mpn: nSMD020-30V
revision: '1'
source: {name: nsmd020.pdf, sha256: 0570d55c9b619dd7cf43951ded05abb1ff045257b0cdf69c938de3a2fad22216}
variants:
- {mpn: nSMD020-30V, package: '1206'}
parameters:
- key: mpn
  value: nSMD020-30V
  evidence:
    page: 2
    box: [50.4, 76.7, 141.1, 89.5]
    text: nSMD020-30V
  status: extracted
- key: category
  value: protection
  evidence:
    page: 2
    box: [224.7, 109.8, 260.5, 146.1]
    text: Ihold @25°C (A)
  status: extracted
- key: package.name
  value: '1206'
  evidence:
    page: 4
    box: [96.5, 487.8, 180.6, 524.1]
    text: nSMD Product name Size 3216 mm / 1206 inch SMD：surface mount device
  status: extracted
- key: package.pins
  value: '2'
  evidence:
    page: 4
    box: [96.5, 487.8, 180.6, 524.1]
    text: nSMD Product name Size 3216 mm / 1206 inch SMD：surface mount device
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [190.2, 345.9, 236.6, 352.9]
    text: 40 °C to 85 °C
  status: extracted
- key: storage.temp
  max: 40
  unit: °C
  evidence:
    page: 4
    box: [49, 444.5, 180, 451.6]
    text: conditions：40°C max, 70% R.H.
  status: extracted
- key: reliability.1
  value: Passive aging
  conditions: +85°C, 1000 hrs.; ±5% typical
  evidence:
    page: 2
    box: [49.3, 300, 428.8, 307.1]
    text: Passive aging | +85°C, 1000 hrs. | ±5% typical
  status: extracted
- key: reliability.2
  value: Humidity aging
  conditions: +85°C, 85% R.H. , 168 hours; ±5% typical
  evidence:
    page: 2
    box: [49.3, 309.5, 428.8, 316.6]
    text: Humidity aging | +85°C, 85% R.H. , 168 hours | ±5% typical
  status: extracted
- key: reliability.3
  value: Thermal shock
  conditions: +85°C to -40°C, 20 times; ±33% typical
  evidence:
    page: 2
    box: [49.3, 318.9, 428.8, 325.9]
    text: Thermal shock | +85°C to -40°C, 20 times | ±33% typical
  status: extracted
- key: reliability.4
  value: Resistance to solvent
  conditions: MIL-STD-202,Method 215; No change
  evidence:
    page: 2
    box: [49.3, 327, 428.8, 334.1]
    text: Resistance to solvent | MIL-STD-202,Method 215 | No change
  status: extracted
- key: reliability.5
  value: Vibration
  conditions: MIL-STD-202,Method 201; No change
  evidence:
    page: 2
    box: [49.3, 336, 428.8, 343.1]
    text: Vibration | MIL-STD-202,Method 201 | No change
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
