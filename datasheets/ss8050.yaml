partproof_record: 1
mpn: SS8050
revision: '1'
source: {name: ss8050.pdf, sha256: 11ad015d48e25844ac83d2745f8feb99532b23f7d5164ff76188dc28763b7ec4}
variants:
- {mpn: SS8050, package: SOT-23}
parameters:
- key: mpn
  value: SS8050
  evidence:
    page: 1
    box: [77.2, 117.1, 254.6, 134.3]
    text: SS8050 TRANSISTOR
  status: extracted
- key: vendor
  value: JIANGSU CHANGJING ELECTRONICS TECHNOLOGY CO., LTD
  evidence:
    page: 1
    box: [148.8, 40.9, 509.3, 53.7]
    text: JIANGSU CHANGJING ELECTRONICS TECHNOLOGY CO., LTD
  status: extracted
- key: category
  value: bjt
  evidence:
    page: 1
    box: [168.5, 70.8, 489.5, 89.2]
    text: Transistors
  status: extracted
- key: package.name
  value: SOT-23
  evidence:
    page: 1
    box: [168.5, 70.8, 489.5, 89.2]
    text: SOT-23
  status: extracted
- key: package.pins
  value: '3'
  evidence:
    page: 1
    box: [168.5, 70.8, 489.5, 89.2]
    text: SOT-23
  status: extracted
- key: pin_name.1
  value: BASE
  evidence:
    page: 1
    box: [412.4, 165, 436.9, 171.9]
    text: 1. BASE
  status: extracted
- key: pin_name.2
  value: EMITTER
  evidence:
    page: 1
    box: [412.4, 177, 448.1, 183.9]
    text: 2. EMITTER
  status: extracted
- key: pin_name.3
  value: COLLECTOR
  evidence:
    page: 1
    box: [412.4, 188.9, 459.2, 195.9]
    text: 3. COLLECTOR
  status: extracted
- key: pin_type.1
  value: passive
  evidence:
    page: 1
    box: [412.4, 165, 436.9, 171.9]
    text: 1. BASE
  status: extracted
- key: pin_type.2
  value: passive
  evidence:
    page: 1
    box: [412.4, 177, 448.1, 183.9]
    text: 2. EMITTER
  status: extracted
- key: pin_type.3
  value: passive
  evidence:
    page: 1
    box: [412.4, 188.9, 459.2, 195.9]
    text: 3. COLLECTOR
  status: extracted
- key: rating.power
  max: 300
  unit: mW
  conditions: Ta=25℃
  evidence:
    page: 1
    box: [42.5, 389, 560.4, 406]
    text: PC | Collector Power Dissipation | 300 | mW
  status: extracted
- key: rating.operating_temp
  min: -55
  max: 150
  unit: °C
  conditions: TJ
  evidence:
    page: 1
    box: [42.5, 423.1, 560.4, 439.2]
    text: TJ,Tstg | Operation Junction and Storage Temperature Range | -55～+150 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 1
    box: [42.5, 423.1, 560.4, 439.2]
    text: TJ,Tstg | Operation Junction and Storage Temperature Range | -55～+150 | ℃
  status: extracted
- key: transistor.polarity
  value: NPN
  evidence:
    page: 1
    box: [77.2, 117.1, 254.6, 134.3]
    text: TRANSISTOR (NPN)
  status: extracted
- key: transistor.voltage
  max: 25
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 1
    box: [42.5, 338.1, 560.4, 355.2]
    text: VCEO | Collector-Emitter Voltage | 25 | V
  status: extracted
- key: transistor.current
  max: 1500
  unit: mA
  conditions: Ta=25℃
  evidence:
    page: 1
    box: [42.5, 372, 560.4, 389]
    text: IC | Collector Current | 1.5 | A
  status: extracted
- key: transistor.gain
  min: 120
  max: 400
  conditions: VCE=1V, IC= 100mA; Ta=25℃
  evidence:
    page: 1
    box: [236.8, 633.6, 525.5, 655.9]
    text: DC current gain | hFE(1) | 120 | 400
  status: extracted
  alternatives:
  - min: 40
    conditions: VCE=1V, IC= 800mA; Ta=25℃
    evidence:
      page: 1
      box: [236.8, 655.9, 441.5, 678.2]
      text: DC current gain | hFE(2) | 40
- key: transistor.frequency
  min: 100
  unit: MHz
  conditions: VCE=10V, IC= 50mA f=30MHz; Ta=25℃
  evidence:
    page: 1
    box: [47.6, 722.8, 562.3, 755.1]
    text: Transition frequency | fT | 100 | MHz
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
