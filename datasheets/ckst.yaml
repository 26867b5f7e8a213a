partproof_record: 1
mpn: CKST
revision: B3
source: {name: ckst.pdf, sha256: ff17c5fc8e0dfa3d66de5b45b5bb22866e9432b350fd2204ee0cbcde0b73a47c}
parameters:
- key: revision
  value: B3
  evidence:
    page: 18
    box: [26.2, 376.4, 179.9, 402]
    text: B3 | 2022/4/9
  status: extracted
- key: date
  value: '2022-04-09'
  evidence:
    page: 18
    box: [26.2, 376.4, 179.9, 402]
    text: B3 | 2022/4/9
  status: extracted
- key: category
  value: inductor
  evidence:
    page: 3
    box: [234.9, 120.1, 321.9, 130.7]
    text: DCR (mΩ) @25℃
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 3
    box: [70.9, 728.3, 461.3, 739]
    text: range -40℃ to +125℃(Including self
  status: extracted
- key: passive.inductance
  min: 0.376
  typ: 0.47
  max: 0.564
  unit: µH
  evidence:
    page: 3
    box: [27.6, 165.2, 220.3, 196]
    text: CKST201210-0.47uH/M | 0.47±20%
  status: extracted
  alternatives:
  - min: 0.8
    typ: 1
    max: 1.2
    unit: µH
    evidence:
      page: 3
      box: [27.6, 196, 220.3, 226.7]
      text: CKST201210-1uH/M | 1±20%
  - min: 1.76
    typ: 2.2
    max: 2.64
    unit: µH
    evidence:
      page: 3
      box: [27.6, 226.7, 220.3, 257.4]
      text: CKST201210-2.2uH/M | 2.2±20%
  - min: 0.192
    typ: 0.24
    max: 0.288
    unit: µH
    evidence:
      page: 3
      box: [27.6, 351.4, 220.3, 382.1]
      text: CKST201610-0.24uH/M | 0.24±20%
  - min: 0.264
    typ: 0.33
    max: 0.396
    unit: µH
    evidence:
      page: 3
      box: [27.6, 382.1, 220.3, 412.8]
      text: CKST201610-0.33uH/M | 0.33±20%
  - min: 0.544
    typ: 0.68
    max: 0.816
    unit: µH
    evidence:
      page: 3
      box: [27.6, 443.5, 220.3, 474.2]
      text: CKST201610-0.68uH/M | 0.68±20%
  - min: 1.2
    typ: 1.5
    max: 1.8
    unit: µH
    evidence:
      page: 3
      box: [27.6, 505, 220.3, 535.7]
      text: CKST201610-1.5uH/M | 1.5±20%
  - min: 2.64
    typ: 3.3
    max: 3.96
    unit: µH
    evidence:
      page: 3
      box: [27.6, 566.4, 220.3, 597.1]
      text: CKST201610-3.3uH/M | 3.3±20%
  - min: 3.76
    typ: 4.7
    max: 5.64
    unit: µH
    evidence:
      page: 3
      box: [27.6, 597.1, 220.3, 627.8]
      text: CKST201610-4.7uH/M | 4.7±20%
findings:
- {rule: sheet.missing, subject: mpn, verdict: warn, message: The sheet gives no part number.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
