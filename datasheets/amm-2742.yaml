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
- key: reflow.peak
  max: 260
  unit: °C
  method: picture
  evidence:
    page: 5
    box: [106.8, 105.2, 122.9, 117]
    method: picture
    text: '260'
  status: extracted
- key: reflow.time_at_peak
  max: 30
  unit: s
  method: picture
  evidence:
    page: 5
    box: [424.5, 93.9, 509.7, 117]
    method: picture
    text: Peak Temperature Max.260℃ @30Sec
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  method: picture
  evidence:
    page: 5
    box: [352.4, 122.4, 406.8, 133.8]
    method: picture
    text: Above 217℃
  status: extracted
- key: reflow.time_above_liquidus
  max: 90
  unit: s
  method: picture
  evidence:
    page: 5
    box: [355.5, 132.4, 403.3, 144]
    method: picture
    text: Max.90Sec
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 180
  unit: °C
  method: picture
  evidence:
    page: 5
    box: [240, 176.1, 296.3, 187.4]
    method: picture
    text: 150℃~180℃
  status: extracted
- key: reflow.soak_time
  max: 120
  unit: s
  method: picture
  evidence:
    page: 5
    box: [242.6, 185.8, 296.5, 197.5]
    method: picture
    text: Max.120Sec
  status: extracted
findings:
- {rule: sheet.missing, subject: pin, verdict: warn, message: No pin table was found; the pinout may be only a drawing.}
...
