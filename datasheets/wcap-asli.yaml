partproof_record: 1
mpn: '865080140004'
revision: A
source: {name: wcap-asli.pdf, sha256: 3fe32e458483dbcd6c60ebc1a8b480c68beb5e0f354248f583cc9ded31469346}
parameters:
- key: revision
  value: A
  evidence:
    page: 2
    box: [320.8, 546.4, 329.9, 553.4]
    text: 'REV A Dimensions:'
  status: extracted
- key: category
  value: capacitor
  evidence:
    page: 1
    box: [580.7, 436.9, 827.3, 503]
    text: Electrolytic Capacitors
  status: extracted
- key: passive.capacitance
  typ: 47
  unit: µF
  conditions: 0.25V; 120Hz
  evidence:
    page: 1
    box: [537.2, 155.6, 820.3, 168.8]
    text: Capacitance | C | 47 | µF | ± 20%
  status: extracted
- key: storage.temp
  max: 35
  unit: °C
  evidence:
    page: 5
    box: [430.9, 217.1, 827.7, 225.6]
    text: conditions of 35 °C or above and more than
  status: extracted
- key: storage.humidity
  max: 75
  unit: '%RH'
  evidence:
    page: 5
    box: [430.9, 188.3, 747.1, 196.8]
    text: and less than 75 % rel. humidity.
  status: extracted
- key: reflow.peak
  max: 250
  unit: °C
  method: derived
  evidence:
    page: 4
    box: [425.2, 383.2, 816, 396.4]
    text: PB-Free Assembly | ≥ 2.5 mm | 250°C | 245°C | 245°C
  status: extracted
- key: reflow.time_at_peak
  min: 20
  max: 30
  unit: s
  conditions: Time within 5°C of actual peak temperature (tp)
  evidence:
    page: 4
    box: [425.2, 245.6, 816, 261.6]
    text: Time within 5°C of actual peak temperature (tp) | 20-30 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: Liquidous temperature (TL)
  evidence:
    page: 4
    box: [425.2, 206.1, 816, 214.6]
    text: Liquidous temperature (TL) | 217°C
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: Time (tL) maintained above TL
  evidence:
    page: 4
    box: [425.2, 215.7, 816, 224.2]
    text: Time (tL) maintained above TL | 60-150 seconds
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 4
    box: [425.2, 143.1, 816, 187.9]
    text: Preheat - Temperature Min (Tsmin) | 150°C
  more_evidence:
  - page: 4
    box: [425.2, 143.1, 816, 187.9]
    text: Preheat - Temperature Max (Tsmax) | 200°C
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  conditions: Preheat - Time (ts) from (Tsmin to Tsmax)
  evidence:
    page: 4
    box: [425.2, 143.1, 816, 187.9]
    text: Preheat - Time (ts) from (Tsmin to Tsmax) | 60-120 seconds
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Ramp-up rate (TL to TP)
  evidence:
    page: 4
    box: [425.2, 187.9, 816, 204]
    text: Ramp-up rate (TL to TP) | 3°C/ second max.
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-down rate (TP to TL)
  evidence:
    page: 4
    box: [425.2, 261.6, 816, 277.6]
    text: Ramp-down rate (TP to TL) | 6°C/ second max.
  status: extracted
- key: reflow.time_to_peak
  max: 480
  unit: s
  conditions: Time 25°C to peak temperature
  evidence:
    page: 4
    box: [425.2, 277.6, 816, 293.7]
    text: Time 25°C to peak temperature | 8 minutes max.
  status: extracted
findings:
- {rule: sheet.missing, subject: mpn, verdict: warn, message: The sheet gives no part number.}
...
