partproof_record: 1
mpn: MP1584
revision: '1.0'
source: {name: mp1584.pdf, sha256: 8a56c28206836f033b6c9c8f0b983be5a4c3f5c622bf747c2f11115f9fd94ddb}
variants:
- {mpn: MP1584EN, package: SOIC8E}
parameters:
- key: mpn
  value: MP1584
  evidence:
    page: 1
    box: [476, 37.9, 558, 61.4]
    text: MP1584
  status: extracted
- key: vendor
  value: Diodes Inc.
  evidence:
    page: 11
    box: [197.3, 587.3, 286.7, 600.8]
    text: Diodes Inc.
  status: extracted
- key: revision
  value: '1.0'
  evidence:
    page: 1
    box: [54, 743, 115.8, 751.6]
    text: MP1584 Rev. 1.0
  status: extracted
- key: category
  value: converter
  evidence:
    page: 2
    box: [278.6, 36.9, 558, 48.7]
    text: 1.5MHz, 28V STEP-DOWN CONVERTER
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 2
    box: [145.1, 158.3, 466.8, 169]
    text: For RoHS Compliant Packaging,
  status: extracted
- key: package.name
  value: SOIC8E
  evidence:
    page: 2
    box: [164, 123.6, 284, 139.8]
    text: SOIC8E
  status: extracted
- key: package.pins
  value: '8'
  evidence:
    page: 2
    box: [164, 123.6, 284, 139.8]
    text: SOIC8E
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 4
    box: [54.5, 128.5, 558.8, 154.4]
    text: 1 | SW | Switch Node. This is the output from the high-side switch. …
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 4
    box: [54.5, 154.4, 558.8, 180.8]
    text: 2 | EN | Enable Input. Pulling this pin below the specified threshol…
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 4
    box: [54.5, 180.8, 558.8, 207.2]
    text: 3 | COMP | Compensation. This node is the output of the error amplifie…
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 4
    box: [54.5, 207.2, 558.8, 245.1]
    text: 4 | FB | Feedback. This is the input to the error amplifier. The out…
  status: extracted
- key: pin.5
  value: GND
  evidence:
    page: 4
    box: [54.5, 245.1, 558.8, 283]
    text: 5 | GND Exposed Pad | Ground. It should be connected as close as possible to the …
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 4
    box: [54.5, 283, 558.8, 309.4]
    text: 6 | FREQ | Switching Frequency Program Input. Connect a resistor from …
  status: extracted
- key: pin.7
  value: VDD
  evidence:
    page: 4
    box: [54.5, 309.4, 558.8, 347.3]
    text: 7 | VIN | Input Supply. This supplies power to all the internal contr…
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 4
    box: [54.5, 347.3, 558.8, 373.7]
    text: 8 | BST | Bootstrap. This is the positive power supply for the intern…
  status: extracted
- key: pin_name.1
  value: SW
  evidence:
    page: 4
    box: [54.5, 128.5, 558.8, 154.4]
    text: 1 | SW | Switch Node. This is the output from the high-side switch. …
  status: extracted
- key: pin_name.2
  value: EN
  evidence:
    page: 4
    box: [54.5, 154.4, 558.8, 180.8]
    text: 2 | EN | Enable Input. Pulling this pin below the specified threshol…
  status: extracted
- key: pin_name.3
  value: COMP
  evidence:
    page: 4
    box: [54.5, 180.8, 558.8, 207.2]
    text: 3 | COMP | Compensation. This node is the output of the error amplifie…
  status: extracted
- key: pin_name.4
  value: FB
  evidence:
    page: 4
    box: [54.5, 207.2, 558.8, 245.1]
    text: 4 | FB | Feedback. This is the input to the error amplifier. The out…
  status: extracted
- key: pin_name.5
  value: GND
  evidence:
    page: 4
    box: [54.5, 245.1, 558.8, 283]
    text: 5 | GND Exposed Pad | Ground. It should be connected as close as possible to the …
  status: extracted
- key: pin_name.6
  value: FREQ
  evidence:
    page: 4
    box: [54.5, 283, 558.8, 309.4]
    text: 6 | FREQ | Switching Frequency Program Input. Connect a resistor from …
  status: extracted
- key: pin_name.7
  value: VIN
  evidence:
    page: 4
    box: [54.5, 309.4, 558.8, 347.3]
    text: 7 | VIN | Input Supply. This supplies power to all the internal contr…
  status: extracted
- key: pin_name.8
  value: BST
  evidence:
    page: 4
    box: [54.5, 347.3, 558.8, 373.7]
    text: 8 | BST | Bootstrap. This is the positive power supply for the intern…
  status: extracted
- key: pin_type.1
  value: passive
  evidence:
    page: 4
    box: [54.5, 128.5, 558.8, 154.4]
    text: 1 | SW | Switch Node. This is the output from the high-side switch. …
  status: extracted
- key: pin_type.2
  value: enable_high
  evidence:
    page: 4
    box: [54.5, 154.4, 558.8, 180.8]
    text: 2 | EN | Enable Input. Pulling this pin below the specified threshol…
  status: extracted
- key: pin_type.3
  value: passive
  evidence:
    page: 4
    box: [54.5, 180.8, 558.8, 207.2]
    text: 3 | COMP | Compensation. This node is the output of the error amplifie…
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 4
    box: [54.5, 207.2, 558.8, 245.1]
    text: 4 | FB | Feedback. This is the input to the error amplifier. The out…
  status: extracted
- key: pin_type.5
  value: ground
  evidence:
    page: 4
    box: [54.5, 245.1, 558.8, 283]
    text: 5 | GND Exposed Pad | Ground. It should be connected as close as possible to the …
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 4
    box: [54.5, 283, 558.8, 309.4]
    text: 6 | FREQ | Switching Frequency Program Input. Connect a resistor from …
  status: extracted
- key: pin_type.7
  value: power
  evidence:
    page: 4
    box: [54.5, 309.4, 558.8, 347.3]
    text: 7 | VIN | Input Supply. This supplies power to all the internal contr…
  status: extracted
- key: pin_type.8
  value: passive
  evidence:
    page: 4
    box: [54.5, 347.3, 558.8, 373.7]
    text: 8 | BST | Bootstrap. This is the positive power supply for the intern…
  status: extracted
- key: pin_rating.1
  min: -0.3
  max: VDD+0.3
  unit: V
  evidence:
    page: 2
    box: [54, 412, 288, 424.4]
    text: Switch Voltage (VSW) | –0.3V to VIN + 0.3V
  status: extracted
- key: pin_rating.2
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 2
    box: [54, 437.2, 288.1, 449]
    text: All Other Pins | –0.3V to +6V
  status: extracted
- key: pin_rating.3
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 2
    box: [54, 437.2, 288.1, 449]
    text: All Other Pins | –0.3V to +6V
  status: extracted
- key: pin_rating.4
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 2
    box: [54, 437.2, 288.1, 449]
    text: All Other Pins | –0.3V to +6V
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 2
    box: [54, 437.2, 288.1, 449]
    text: All Other Pins | –0.3V to +6V
  status: extracted
- key: pin_rating.7
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 2
    box: [54, 399.3, 288, 411.7]
    text: Supply Voltage (VIN) | –0.3V to +30V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 2
    box: [54, 399.3, 288, 411.7]
    text: Supply Voltage (VIN) | –0.3V to +30V
  status: extracted
- key: rating.operating_temp
  min: -20
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [409, 123.6, 551.6, 139.8]
    text: –20°C to +85°C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [54, 515.7, 287.9, 527.4]
    text: Storage Temperature | –65°C to +150°C
  status: extracted
- key: electrical.supply
  min: 4.5
  max: 28
  unit: V
  evidence:
    page: 2
    box: [54, 544.4, 288.1, 556.8]
    text: Supply Voltage VIN | 4.5V to 28V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  evidence:
    page: 3
    box: [53.8, 291.5, 560.6, 306.4]
    text: VIN UVLO Hysteresis | 0.35 | V
  status: extracted
  alternatives:
  - typ: 0.3
    unit: V
    evidence:
      page: 3
      box: [53.8, 442.4, 560.6, 457.4]
      text: EN Hysteresis | 300 | mV
- key: electrical.quiescent_current
  typ: 0.1
  max: 0.125
  unit: mA
  conditions: No load, VFB = 0.9V
  evidence:
    page: 3
    box: [53.8, 351.5, 560.6, 366.4]
    text: Quiescent Supply Current | 100 | 125 | µA
  status: extracted
- key: output.current
  max: 3000
  unit: mA
  evidence:
    page: 2
    box: [278.6, 36.9, 558, 48.7]
    text: MP1584 – 3A, 1.5MHz, 28V
  status: extracted
- key: output.reference
  min: 0.776
  typ: 0.8
  max: 0.824
  unit: V
  conditions: 4.5V < VIN < 28V
  evidence:
    page: 3
    box: [53.8, 130.5, 560.6, 145.9]
    text: Feedback Voltage | VFB | 0.776 | 0.8 | 0.824 | V
  status: extracted
- key: switching.oscillator
  typ: 900
  unit: kHz
  conditions: RFREQ = 100kΩ
  evidence:
    page: 3
    box: [53.8, 321.3, 560.6, 336.7]
    text: Oscillator Frequency | 900 | kHz
  status: extracted
- key: design.decoupling
  value: required
  evidence:
    page: 14
    box: [54, 275.9, 291, 300.3]
    text: the input decoupling capacitor, catch diode
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
