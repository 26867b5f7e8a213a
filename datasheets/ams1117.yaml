partproof_record: 1
mpn: AMS1117
revision: '3'
source: {name: ams1117.pdf, sha256: a9260a4937399d23d09aea84e5e9a31b0a437b4887369274a729827f2cd40e8d}
variants:
- {mpn: AMS1117CD, package: TO-252}
- {mpn: AMS1117, package: SOT-223}
- {mpn: AMS1117CS, package: SOIC-8}
- {mpn: AMS1117CD-1.5, package: TO-252}
- {mpn: AMS1117-1.5, package: SOT-223}
- {mpn: AMS1117CS-1.5, package: SOIC-8}
- {mpn: AMS1117CD-1.8, package: TO-252}
- {mpn: AMS1117-1.8, package: SOT-223}
- {mpn: AMS1117CS-1.8, package: SOIC-8}
- {mpn: AMS1117CD-2.5, package: TO-252}
- {mpn: AMS1117-2.5, package: SOT-223}
- {mpn: AMS1117CS-2.5, package: SOIC-8}
- {mpn: AMS1117CD-2.85, package: TO-252}
- {mpn: AMS1117-2.85, package: SOT-223}
- {mpn: AMS1117CS-2.85, package: SOIC-8}
- {mpn: AMS1117CD-3.3, package: TO-252}
- {mpn: AMS1117-3.3, package: SOT-223}
- {mpn: AMS1117CS-3.3, package: SOIC-8}
- {mpn: AMS1117CD-5.0, package: TO-252}
- {mpn: AMS1117-5.0, package: SOT-223}
- {mpn: AMS1117CS-5.0, package: SOIC-8}
parameters:
- key: mpn
  value: AMS1117
  evidence:
    page: 1
    box: [476.6, 47.5, 561.5, 69]
    text: AMS1117
  status: extracted
- key: revision
  value: '3'
  evidence:
    page: 1
    box: [50.4, 635.1, 515.6, 651]
    text: VERSION 3
  status: extracted
- key: category
  value: regulator
  evidence:
    page: 1
    box: [50.4, 221.1, 179.1, 232]
    text: 'Line Regulation: 0.2% Max.'
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [432.1, 122.8, 561.6, 142.1]
    text: RoHs Compliant
  status: extracted
- key: package.name
  value: TO-252
  applies_to: [AMS1117CD]
  evidence:
    page: 1
    box: [52.6, 482.3, 136.2, 495.4]
    text: TO-252 | AMS1117CD
  status: extracted
  alternatives:
  - value: SOT-223
    applies_to: [AMS1117]
    evidence:
      page: 1
      box: [136.2, 482.3, 219.8, 495.4]
      text: SOT-223 | AMS1117
  - value: SOIC-8
    applies_to: [AMS1117CS]
    evidence:
      page: 1
      box: [219.8, 482.3, 303.6, 495.4]
      text: SOIC-8 | AMS1117CS
  - value: TO-252
    applies_to: [AMS1117CD-1.5]
    evidence:
      page: 1
      box: [52.6, 495.4, 136.2, 508.4]
      text: TO-252 | AMS1117CD-1.5
  - value: SOT-223
    applies_to: [AMS1117-1.5]
    evidence:
      page: 1
      box: [136.2, 495.4, 219.8, 508.4]
      text: SOT-223 | AMS1117-1.5
  - value: SOIC-8
    applies_to: [AMS1117CS-1.5]
    evidence:
      page: 1
      box: [219.8, 495.4, 303.6, 508.4]
      text: SOIC-8 | AMS1117CS-1.5
  - value: TO-252
    applies_to: [AMS1117CD-1.8]
    evidence:
      page: 1
      box: [52.6, 508.4, 136.2, 521.5]
      text: TO-252 | AMS1117CD-1.8
  - value: SOT-223
    applies_to: [AMS1117-1.8]
    evidence:
      page: 1
      box: [136.2, 508.4, 219.8, 521.5]
      text: SOT-223 | AMS1117-1.8
  - value: SOIC-8
    applies_to: [AMS1117CS-1.8]
    evidence:
      page: 1
      box: [219.8, 508.4, 303.6, 521.5]
      text: SOIC-8 | AMS1117CS-1.8
  - value: TO-252
    applies_to: [AMS1117CD-2.5]
    evidence:
      page: 1
      box: [52.6, 521.5, 136.2, 534.6]
      text: TO-252 | AMS1117CD-2.5
  - value: SOT-223
    applies_to: [AMS1117-2.5]
    evidence:
      page: 1
      box: [136.2, 521.5, 219.8, 534.6]
      text: SOT-223 | AMS1117-2.5
  - value: SOIC-8
    applies_to: [AMS1117CS-2.5]
    evidence:
      page: 1
      box: [219.8, 521.5, 303.6, 534.6]
      text: SOIC-8 | AMS1117CS-2.5
  - value: TO-252
    applies_to: [AMS1117CD-2.85]
    evidence:
      page: 1
      box: [52.6, 534.6, 136.2, 547.7]
      text: TO-252 | AMS1117CD-2.85
  - value: SOT-223
    applies_to: [AMS1117-2.85]
    evidence:
      page: 1
      box: [136.2, 534.6, 219.8, 547.7]
      text: SOT-223 | AMS1117-2.85
  - value: SOIC-8
    applies_to: [AMS1117CS-2.85]
    evidence:
      page: 1
      box: [219.8, 534.6, 303.6, 547.7]
      text: SOIC-8 | AMS1117CS-2.85
  - value: TO-252
    applies_to: [AMS1117CD-3.3]
    evidence:
      page: 1
      box: [52.6, 547.7, 136.2, 560.8]
      text: TO-252 | AMS1117CD-3.3
  - value: SOT-223
    applies_to: [AMS1117-3.3]
    evidence:
      page: 1
      box: [136.2, 547.7, 219.8, 560.8]
      text: SOT-223 | AMS1117-3.3
  - value: SOIC-8
    applies_to: [AMS1117CS-3.3]
    evidence:
      page: 1
      box: [219.8, 547.7, 303.6, 560.8]
      text: SOIC-8 | AMS1117CS-3.3
  - value: TO-252
    applies_to: [AMS1117CD-5.0]
    evidence:
      page: 1
      box: [52.6, 560.8, 136.2, 573.6]
      text: TO-252 | AMS1117CD-5.0
  - value: SOT-223
    applies_to: [AMS1117-5.0]
    evidence:
      page: 1
      box: [136.2, 560.8, 219.8, 573.6]
      text: SOT-223 | AMS1117-5.0
  - value: SOIC-8
    applies_to: [AMS1117CS-5.0]
    evidence:
      page: 1
      box: [219.8, 560.8, 303.6, 573.6]
      text: SOIC-8 | AMS1117CS-5.0
- key: package.pins
  value: '3'
  applies_to: [AMS1117CD]
  evidence:
    page: 1
    box: [52.6, 482.3, 136.2, 495.4]
    text: TO-252 | AMS1117CD
  status: extracted
  alternatives:
  - value: '3'
    applies_to: [AMS1117]
    evidence:
      page: 1
      box: [136.2, 482.3, 219.8, 495.4]
      text: SOT-223 | AMS1117
  - value: '8'
    applies_to: [AMS1117CS]
    evidence:
      page: 1
      box: [219.8, 482.3, 303.6, 495.4]
      text: SOIC-8 | AMS1117CS
  - value: '3'
    applies_to: [AMS1117CD-1.5]
    evidence:
      page: 1
      box: [52.6, 495.4, 136.2, 508.4]
      text: TO-252 | AMS1117CD-1.5
  - value: '3'
    applies_to: [AMS1117-1.5]
    evidence:
      page: 1
      box: [136.2, 495.4, 219.8, 508.4]
      text: SOT-223 | AMS1117-1.5
  - value: '8'
    applies_to: [AMS1117CS-1.5]
    evidence:
      page: 1
      box: [219.8, 495.4, 303.6, 508.4]
      text: SOIC-8 | AMS1117CS-1.5
  - value: '3'
    applies_to: [AMS1117CD-1.8]
    evidence:
      page: 1
      box: [52.6, 508.4, 136.2, 521.5]
      text: TO-252 | AMS1117CD-1.8
  - value: '3'
    applies_to: [AMS1117-1.8]
    evidence:
      page: 1
      box: [136.2, 508.4, 219.8, 521.5]
      text: SOT-223 | AMS1117-1.8
  - value: '8'
    applies_to: [AMS1117CS-1.8]
    evidence:
      page: 1
      box: [219.8, 508.4, 303.6, 521.5]
      text: SOIC-8 | AMS1117CS-1.8
  - value: '3'
    applies_to: [AMS1117CD-2.5]
    evidence:
      page: 1
      box: [52.6, 521.5, 136.2, 534.6]
      text: TO-252 | AMS1117CD-2.5
  - value: '3'
    applies_to: [AMS1117-2.5]
    evidence:
      page: 1
      box: [136.2, 521.5, 219.8, 534.6]
      text: SOT-223 | AMS1117-2.5
  - value: '8'
    applies_to: [AMS1117CS-2.5]
    evidence:
      page: 1
      box: [219.8, 521.5, 303.6, 534.6]
      text: SOIC-8 | AMS1117CS-2.5
  - value: '3'
    applies_to: [AMS1117CD-2.85]
    evidence:
      page: 1
      box: [52.6, 534.6, 136.2, 547.7]
      text: TO-252 | AMS1117CD-2.85
  - value: '3'
    applies_to: [AMS1117-2.85]
    evidence:
      page: 1
      box: [136.2, 534.6, 219.8, 547.7]
      text: SOT-223 | AMS1117-2.85
  - value: '8'
    applies_to: [AMS1117CS-2.85]
    evidence:
      page: 1
      box: [219.8, 534.6, 303.6, 547.7]
      text: SOIC-8 | AMS1117CS-2.85
  - value: '3'
    applies_to: [AMS1117CD-3.3]
    evidence:
      page: 1
      box: [52.6, 547.7, 136.2, 560.8]
      text: TO-252 | AMS1117CD-3.3
  - value: '3'
    applies_to: [AMS1117-3.3]
    evidence:
      page: 1
      box: [136.2, 547.7, 219.8, 560.8]
      text: SOT-223 | AMS1117-3.3
  - value: '8'
    applies_to: [AMS1117CS-3.3]
    evidence:
      page: 1
      box: [219.8, 547.7, 303.6, 560.8]
      text: SOIC-8 | AMS1117CS-3.3
  - value: '3'
    applies_to: [AMS1117CD-5.0]
    evidence:
      page: 1
      box: [52.6, 560.8, 136.2, 573.6]
      text: TO-252 | AMS1117CD-5.0
  - value: '3'
    applies_to: [AMS1117-5.0]
    evidence:
      page: 1
      box: [136.2, 560.8, 219.8, 573.6]
      text: SOT-223 | AMS1117-5.0
  - value: '8'
    applies_to: [AMS1117CS-5.0]
    evidence:
      page: 1
      box: [219.8, 560.8, 303.6, 573.6]
      text: SOIC-8 | AMS1117CS-5.0
- key: pin.1
  value: GND
  applies_to: [TO-252, SOT-223]
  evidence:
    page: 1
    box: [50.4, 658.6, 121, 669.3]
    text: 1- Ground/Adjust
  status: extracted
  alternatives:
  - value: GND
    applies_to: [SOIC-8]
    evidence:
      page: 1
      box: [452.2, 553.8, 489.2, 561.3]
      text: 1 GND/ADJ
- key: pin.2
  value: OTHER
  applies_to: [TO-252, SOT-223]
  evidence:
    page: 1
    box: [50.4, 670.4, 81.7, 681.8]
    text: 2- VOUT
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SOIC-8]
    evidence:
      page: 1
      box: [464.3, 564.7, 489.2, 572.3]
      text: 2 VOUT
- key: pin.3
  value: VDD
  applies_to: [TO-252, SOT-223]
  evidence:
    page: 1
    box: [50.4, 682.1, 75.1, 693.6]
    text: 3- VIN
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SOIC-8]
    evidence:
      page: 1
      box: [465.4, 575.5, 489.2, 583.1]
      text: 3 VOUT
- key: pin.4
  value: VDD
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [466.7, 586.5, 489.2, 594]
    text: 4 VIN
  status: extracted
- key: pin.5
  value: NC
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 586.6, 548.6, 594.1]
    text: 5 N/C
  status: extracted
- key: pin.6
  value: OTHER
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 575.5, 552.3, 583.1]
    text: 6 VOUT
  status: extracted
- key: pin.7
  value: OTHER
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 564.6, 552.3, 572.1]
    text: 7 VOUT
  status: extracted
- key: pin.8
  value: NC
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 554.8, 548.8, 562.3]
    text: 8 N/C
  status: extracted
- key: pin_name.1
  value: Ground/Adjust
  applies_to: [TO-252, SOT-223]
  evidence:
    page: 1
    box: [50.4, 658.6, 121, 669.3]
    text: 1- Ground/Adjust
  status: extracted
  alternatives:
  - value: GND/ADJ
    applies_to: [SOIC-8]
    evidence:
      page: 1
      box: [452.2, 553.8, 489.2, 561.3]
      text: 1 GND/ADJ
- key: pin_name.2
  value: VOUT
  applies_to: [TO-252, SOT-223]
  evidence:
    page: 1
    box: [50.4, 670.4, 81.7, 681.8]
    text: 2- VOUT
  status: extracted
  alternatives:
  - value: VOUT
    applies_to: [SOIC-8]
    evidence:
      page: 1
      box: [464.3, 564.7, 489.2, 572.3]
      text: 2 VOUT
- key: pin_name.3
  value: VIN
  applies_to: [TO-252, SOT-223]
  evidence:
    page: 1
    box: [50.4, 682.1, 75.1, 693.6]
    text: 3- VIN
  status: extracted
  alternatives:
  - value: VOUT
    applies_to: [SOIC-8]
    evidence:
      page: 1
      box: [465.4, 575.5, 489.2, 583.1]
      text: 3 VOUT
- key: pin_name.4
  value: VIN
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [466.7, 586.5, 489.2, 594]
    text: 4 VIN
  status: extracted
- key: pin_name.5
  value: N/C
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 586.6, 548.6, 594.1]
    text: 5 N/C
  status: extracted
- key: pin_name.6
  value: VOUT
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 575.5, 552.3, 583.1]
    text: 6 VOUT
  status: extracted
- key: pin_name.7
  value: VOUT
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 564.6, 552.3, 572.1]
    text: 7 VOUT
  status: extracted
- key: pin_name.8
  value: N/C
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 554.8, 548.8, 562.3]
    text: 8 N/C
  status: extracted
- key: pin_type.2
  value: power_out
  applies_to: [TO-252, SOT-223]
  evidence:
    page: 1
    box: [50.4, 670.4, 81.7, 681.8]
    text: 2- VOUT
  status: extracted
  alternatives:
  - value: power_out
    applies_to: [SOIC-8]
    evidence:
      page: 1
      box: [464.3, 564.7, 489.2, 572.3]
      text: 2 VOUT
- key: pin_type.3
  value: power
  applies_to: [TO-252, SOT-223]
  evidence:
    page: 1
    box: [50.4, 682.1, 75.1, 693.6]
    text: 3- VIN
  status: extracted
  alternatives:
  - value: power_out
    applies_to: [SOIC-8]
    evidence:
      page: 1
      box: [465.4, 575.5, 489.2, 583.1]
      text: 3 VOUT
- key: pin_type.4
  value: power
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [466.7, 586.5, 489.2, 594]
    text: 4 VIN
  status: extracted
- key: pin_type.5
  value: unconnected
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 586.6, 548.6, 594.1]
    text: 5 N/C
  status: extracted
- key: pin_type.6
  value: power_out
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 575.5, 552.3, 583.1]
    text: 6 VOUT
  status: extracted
- key: pin_type.7
  value: power_out
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 564.6, 552.3, 572.1]
    text: 7 VOUT
  status: extracted
- key: pin_type.8
  value: unconnected
  applies_to: [SOIC-8]
  evidence:
    page: 1
    box: [528, 554.8, 548.8, 562.3]
    text: 8 N/C
  status: extracted
- key: rating.supply
  max: 15
  unit: V
  evidence:
    page: 2
    box: [50.4, 104.6, 297, 115.8]
    text: Input Voltage | 15V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 1
    box: [303.6, 482.3, 429.2, 495.4]
    text: -40 to 125° C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [50.4, 153.4, 297, 165.5]
    text: Storage temperature | - 65°C to +150°C
  status: extracted
- key: electrical.quiescent_current
  typ: 5
  max: 11
  unit: mA
  conditions: AMS1117-1.5/-1.8/-2.5/- 2.85/-3.3/-5.0; (VIN - VOUT) = 1.5V
  applies_to: [AMS1117CD-1.5, AMS1117-1.5, AMS1117CS-1.5]
  evidence:
    page: 3
    box: [43.9, 291.5, 577.7, 318.6]
    text: Quiescent Current | AMS1117-1.5/-1.8/-2.5/- 2.85/-3.3/-5.0 | 5 | 11 | mA
  status: extracted
- key: output.voltage
  min: 1.478
  typ: 1.5
  max: 1.522
  unit: V
  conditions: AMS1117-1.5; 3.0V≤ VIN ≤ 12V
  applies_to: [AMS1117CD-1.5, AMS1117-1.5, AMS1117CS-1.5]
  evidence:
    page: 2
    box: [43.9, 307.4, 577.7, 316]
    text: Output Voltage | AMS1117-1.5 | 1.478 | 1.500 | 1.522 | V
  status: extracted
  alternatives:
  - typ: 1.8
    unit: V
    applies_to: [AMS1117CD-1.8, AMS1117-1.8, AMS1117CS-1.8]
    method: derived
    evidence:
      page: 1
      box: [52.6, 508.4, 136.2, 521.5]
      text: AMS1117CD-1.8
  - typ: 2.5
    unit: V
    applies_to: [AMS1117CD-2.5, AMS1117-2.5, AMS1117CS-2.5]
    method: derived
    evidence:
      page: 1
      box: [52.6, 521.5, 136.2, 534.6]
      text: AMS1117CD-2.5
  - typ: 2.85
    unit: V
    applies_to: [AMS1117CD-2.85, AMS1117-2.85, AMS1117CS-2.85]
    method: derived
    evidence:
      page: 1
      box: [52.6, 534.6, 136.2, 547.7]
      text: AMS1117CD-2.85
  - typ: 3.3
    unit: V
    applies_to: [AMS1117CD-3.3, AMS1117-3.3, AMS1117CS-3.3]
    method: derived
    evidence:
      page: 1
      box: [52.6, 547.7, 136.2, 560.8]
      text: AMS1117CD-3.3
  - typ: 5
    unit: V
    applies_to: [AMS1117CD-5.0, AMS1117-5.0, AMS1117CS-5.0]
    method: derived
    evidence:
      page: 1
      box: [52.6, 560.8, 136.2, 573.6]
      text: AMS1117CD-5.0
- key: output.current
  max: 1000
  unit: mA
  evidence:
    page: 1
    box: [50.4, 196.9, 154.3, 207.8]
    text: Current of 1A
  status: extracted
- key: output.dropout
  typ: 1.1
  max: 1.3
  unit: V
  conditions: AMS1117-1.5/-1.8/-2.5/- 2.85/-3.3/-5.0; ∆VOUT , ∆VREF = 1%, IOUT = 1A (Note 4)
  applies_to: [AMS1117CD-1.5, AMS1117-1.5, AMS1117CS-1.5]
  evidence:
    page: 3
    box: [43.9, 212.9, 577.7, 240]
    text: Dropout Voltage (VIN - VOUT) | AMS1117-1.5/-1.8/-2.5/- 2.85/-3.3/-5.0 | 1.1 | 1.3 | V
  status: extracted
- key: output.reference
  min: 1.232
  typ: 1.25
  max: 1.268
  unit: V
  conditions: AMS1117; IOUT = 10 mA
  evidence:
    page: 2
    box: [43.9, 282.6, 577.7, 291.2]
    text: Reference Voltage | AMS1117 | 1.232 | 1.250 | 1.268 | V
  status: extracted
- key: design.output_capacitor_type
  value: tantalum
  evidence:
    page: 4
    box: [50.4, 251.2, 292.6, 271.4]
    text: of 22µF solid tantalum on the output will ensure stability for all
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 5
    box: [330.4, 520.1, 571.5, 529.7]
    text: an adjust pin bypass capacitor. The output
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: design.output_capacitor, verdict: warn, message: No value was found for “Capacitor at the output”.}
...
