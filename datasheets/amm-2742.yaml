partproof_record: 1
mpn: AMM-2742-T-R
revision: A
source: {name: amm-2742.pdf, sha256: 57b5e67e4df424004fc28f6b3650cefda1850758582e19aef1cd3c7bd8f1cd8a}
variants:
- {mpn: AMM-2742-T-R}
parameters:
- key: mpn
  value: AMM-2742-T-R
  evidence:
    page: 1
    box: [417.5, 114.5, 510.9, 129.5]
    text: AMM-2742-T-R
  status: extracted
- key: revision
  value: A
  evidence:
    page: 11
    box: [90.4, 83.4, 527.7, 95.4]
    text: A | 5/19/2020
  status: extracted
- key: date
  value: '2020-05-19'
  evidence:
    page: 11
    box: [90.4, 83.4, 527.7, 95.4]
    text: A | 5/19/2020
  status: extracted
- key: category
  value: sensor
  evidence:
    page: 4
    box: [49.1, 49.6, 415.2, 64.6]
    text: Microphone Output versus
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 100
  unit: °C
  evidence:
    page: 1
    box: [49.3, 541.2, 527.6, 569]
    text: Operating Temperature (VDD < 3 VDC) | -40 ~ +100 | °C
  status: extracted
  alternatives:
  - min: -40
    max: 70
    unit: °C
    evidence:
      page: 1
      box: [49.3, 569, 527.6, 596.7]
      text: Operating Temperature (VDD > 3 VDC) | -40 ~ +70 | °C
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 1
    box: [49.3, 596.7, 527.6, 611.6]
    text: Storage Temperature | -55 ~ +150 | °C
  status: extracted
- key: rating.esd
  max: 8000
  unit: V
  evidence:
    page: 5
    box: [211.1, 542.2, 527.6, 595.8]
    text: passage of 8000V Human Body
  status: extracted
- key: electrical.supply
  min: 1.5
  max: 3.6
  unit: V
  evidence:
    page: 1
    box: [49.3, 239.8, 527.6, 254.7]
    text: Operating Voltage Range | 1.5 to 3.6 | VDC
  status: extracted
- key: msl.level
  value: '1'
  evidence:
    page: 1
    box: [49.3, 611.6, 368.4, 626.3]
    text: MSL (Moisture Sensitivity Level)* 1 -
  status: extracted
findings:
- {rule: sheet.missing, subject: pin, verdict: warn, message: No pin table was found; the pinout may be only a drawing.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
