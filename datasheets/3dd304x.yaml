partproof_record: 1
mpn: 3DD304X
revision: '2009-10-23'
source: {name: 3dd304x.pdf, sha256: 089f03aabe43bd52e94f2d666dbd6c3247baa808e8161067b3c8ffbf318dc938}
variants:
- {mpn: 3DD304X-O-C-N-B, package: TO-220C}
parameters:
- key: mpn
  value: 3DD304X
  evidence:
    page: 2
    box: [434.8, 50, 504.1, 67.2]
    text: 3DD304X
  status: extracted
- key: vendor
  value: 吉林华微电子股份有限公司
  evidence:
    page: 5
    box: [66.1, 371.9, 192.5, 383.1]
    text: 吉林华微电子股份有限公司
  status: extracted
- key: date
  value: '2009-10-23'
  evidence:
    page: 5
    box: [60.1, 676.3, 223.1, 692.3]
    text: 200905B | 2009-10-23
  status: extracted
- key: category
  value: bjt
  evidence:
    page: 1
    box: [401.9, 37.5, 532.1, 48.7]
    text: NPN 型高压功率开关晶
  status: extracted
- key: package.name
  value: TO-220C
  evidence:
    page: 1
    box: [364.9, 535.5, 443.7, 551.6]
    text: TO-220C
  status: extracted
- key: package.pins
  value: '3'
  evidence:
    page: 1
    box: [364.9, 535.5, 443.7, 551.6]
    text: TO-220C
  status: extracted
- key: rating.operating_temp
  max: 150
  unit: °C
  conditions: TJ
  evidence:
    page: 2
    box: [71.6, 245.6, 529.1, 261.7]
    text: 最高结温 | Junction Temperature | Tj | 150 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [71.6, 261.7, 529.1, 277.8]
    text: 贮存温度 | Storage Temperature | Tstg | -55~+150 | ℃
  status: extracted
- key: transistor.polarity
  value: NPN
  evidence:
    page: 1
    box: [401.9, 37.5, 532.1, 48.7]
    text: NPN 型高压功率开关晶
  status: extracted
- key: transistor.voltage
  max: 400
  unit: V
  evidence:
    page: 1
    box: [74.2, 166.3, 278, 182.3]
    text: VCEO | 400V
  status: extracted
- key: transistor.current
  max: 12000
  unit: mA
  evidence:
    page: 1
    box: [74.2, 150.1, 278, 166.3]
    text: IC | 12A
  status: extracted
- key: transistor.gain
  min: 8
  max: 40
  conditions: VCE =5V, IC=5A
  evidence:
    page: 2
    box: [65.9, 459.3, 472.6, 475.9]
    text: Hfe(1) | 8 | - | 40
  status: extracted
  alternatives:
  - min: 5
    conditions: VCE =5V, IC=8A
    evidence:
      page: 2
      box: [65.9, 475.9, 472.6, 492.5]
      text: Hfe(2) | 5 | - | -
- key: transistor.frequency
  min: 4
  unit: MHz
  conditions: VCE=10V, IC=0.5A
  evidence:
    page: 2
    box: [65.9, 575.5, 528.7, 592.2]
    text: fT | 4 | - | - | MHz
  status: extracted
- key: switching.fall_time
  max: 700
  unit: ns
  conditions: VCC=24V IC=5A,IB1=-IB2=1A
  evidence:
    page: 2
    box: [65.9, 542.3, 528.7, 558.9]
    text: tf | - | - | 0.7 | μS
  status: extracted
findings:
- {rule: sheet.missing, subject: pin, verdict: warn, message: No pin table was found; the pinout may be only a drawing.}
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
