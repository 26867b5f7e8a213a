partproof_record: 1
mpn: 74LVC1T45/74LVCH1T45
revision: '10'
source: {name: 74lvc1t45.pdf, sha256: 2edba4df07cea429beb749f52cce86c6b21506f568c64bc258f79ef2a70610e3}
variants:
- {mpn: 74LVC1T45GW, package: TSSOP6}
- {mpn: 74LVCH1T45GW, package: TSSOP6}
- {mpn: 74LVC1T45GM, package: XSON6}
- {mpn: 74LVCH1T45GM, package: XSON6}
- {mpn: 74LVC1T45GN, package: XSON6}
- {mpn: 74LVCH1T45GN, package: XSON6}
- {mpn: 74LVC1T45GS, package: XSON6}
- {mpn: 74LVCH1T45GS, package: XSON6}
parameters:
- key: mpn
  value: 74LVC1T45/74LVCH1T45
  evidence:
    page: 2
    box: [353.9, 34.1, 545.3, 51.3]
    text: 74LVC1T45; 74LVCH1T45
  status: extracted
- key: revision
  value: '10'
  evidence:
    page: 2
    box: [250.6, 807.4, 344.7, 815.9]
    text: Rev. 10 — 4 August 2023
  status: extracted
- key: category
  value: logic
  evidence:
    page: 2
    box: [340.4, 58.5, 545.3, 69.2]
    text: Dual supply translating transceiver
  status: extracted
- key: package.name
  value: TSSOP6
  applies_to: [74LVC1T45GW, 74LVCH1T45GW]
  evidence:
    page: 2
    box: [238.9, 159.7, 289.9, 185.7]
    text: TSSOP6
  status: extracted
  alternatives:
  - value: XSON6
    applies_to: [XSON6]
    evidence:
      page: 2
      box: [238.9, 185.7, 289.9, 211.7]
      text: XSON6
- key: package.pins
  value: '6'
  applies_to: [74LVC1T45GW, 74LVCH1T45GW]
  evidence:
    page: 2
    box: [238.9, 159.7, 289.9, 185.7]
    text: TSSOP6
  status: extracted
  alternatives:
  - value: '6'
    applies_to: [XSON6]
    evidence:
      page: 2
      box: [238.9, 185.7, 289.9, 211.7]
      text: XSON6
- key: package.length
  typ: 1
  unit: mm
  evidence:
    page: 25
    box: [57.5, 85.1, 364.6, 92.6]
    text: body 1 x 1.45 x 0.5 mm
  status: extracted
- key: package.width
  typ: 1.45
  unit: mm
  evidence:
    page: 25
    box: [57.5, 85.1, 364.6, 92.6]
    text: body 1 x 1.45 x 0.5 mm
  status: extracted
- key: package.height
  typ: 0.5
  unit: mm
  evidence:
    page: 25
    box: [57.5, 85.1, 364.6, 92.6]
    text: body 1 x 1.45 x 0.5 mm
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 3
    box: [49.8, 526, 545.3, 541.2]
    text: VCC(A) | 1 | supply voltage port A and DIR
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 3
    box: [49.8, 541.2, 545.3, 556.4]
    text: GND | 2 | ground (0 V)
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 556.4, 545.3, 571.6]
    text: A | 3 | data input or output
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 571.6, 545.3, 586.8]
    text: B | 4 | data input or output
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 3
    box: [49.8, 586.8, 545.3, 602]
    text: DIR | 5 | direction control
  status: extracted
- key: pin.6
  value: VDD
  evidence:
    page: 3
    box: [49.8, 602, 545.3, 617.2]
    text: VCC(B) | 6 | supply voltage port B
  status: extracted
- key: pin_name.1
  value: VCC(A)
  evidence:
    page: 3
    box: [49.8, 526, 545.3, 541.2]
    text: VCC(A) | 1 | supply voltage port A and DIR
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 3
    box: [49.8, 541.2, 545.3, 556.4]
    text: GND | 2 | ground (0 V)
  status: extracted
- key: pin_name.3
  value: A
  evidence:
    page: 3
    box: [49.8, 556.4, 545.3, 571.6]
    text: A | 3 | data input or output
  status: extracted
- key: pin_name.4
  value: B
  evidence:
    page: 3
    box: [49.8, 571.6, 545.3, 586.8]
    text: B | 4 | data input or output
  status: extracted
- key: pin_name.5
  value: DIR
  evidence:
    page: 3
    box: [49.8, 586.8, 545.3, 602]
    text: DIR | 5 | direction control
  status: extracted
- key: pin_name.6
  value: VCC(B)
  evidence:
    page: 3
    box: [49.8, 602, 545.3, 617.2]
    text: VCC(B) | 6 | supply voltage port B
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 3
    box: [49.8, 526, 545.3, 541.2]
    text: VCC(A) | 1 | supply voltage port A and DIR
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 3
    box: [49.8, 541.2, 545.3, 556.4]
    text: GND | 2 | ground (0 V)
  status: extracted
- key: pin_type.3
  value: bidirectional
  evidence:
    page: 3
    box: [49.8, 556.4, 545.3, 571.6]
    text: A | 3 | data input or output
  status: extracted
- key: pin_type.4
  value: bidirectional
  evidence:
    page: 3
    box: [49.8, 571.6, 545.3, 586.8]
    text: B | 4 | data input or output
  status: extracted
- key: pin_type.6
  value: power
  evidence:
    page: 3
    box: [49.8, 602, 545.3, 617.2]
    text: VCC(B) | 6 | supply voltage port B
  status: extracted
- key: pin_rating.1
  min: -0.5
  max: 6.5
  unit: V
  evidence:
    page: 4
    box: [49.8, 338.6, 545.3, 353.8]
    text: VCC(A) | supply voltage A | -0.5 | +6.5 | V
  status: extracted
- key: pin_rating.6
  min: -0.5
  max: 6.5
  unit: V
  evidence:
    page: 4
    box: [49.8, 353.8, 545.3, 369]
    text: VCC(B) | supply voltage B | -0.5 | +6.5 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 6.5
  unit: V
  conditions: VCCA
  evidence:
    page: 4
    box: [49.8, 338.6, 545.3, 353.8]
    text: VCC(A) | supply voltage A | -0.5 | +6.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: 6.5
  unit: V
  conditions: '[1]'
  evidence:
    page: 4
    box: [49.8, 384.2, 545.3, 399.4]
    text: VI | input voltage | -0.5 | +6.5 | V
  status: extracted
- key: rating.quiescent_current
  max: 100
  unit: mA
  conditions: ICC(A) or ICC(B)
  evidence:
    page: 4
    box: [49.8, 460.2, 545.3, 475.4]
    text: ICC | supply current | - | 100 | mA
  status: extracted
- key: rating.power
  max: 250
  unit: mW
  conditions: Tamb = -40 °C to +125 °C [4]
  evidence:
    page: 4
    box: [49.8, 505.8, 545.3, 521]
    text: Ptot | total power dissipation | - | 250 | mW
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 2
    box: [147, 159.7, 238.9, 185.7]
    text: -40 °C to +125 °C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 4
    box: [49.8, 490.6, 545.3, 505.8]
    text: Tstg | storage temperature | -65 | +150 | °C
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  evidence:
    page: 1
    box: [164.2, 649.1, 417.7, 658.7]
    text: 3A exceeds 4000 V
  status: extracted
- key: electrical.supply
  min: 1.2
  max: 5.5
  unit: V
  conditions: VCCA
  evidence:
    page: 5
    box: [49.8, 144.5, 545.3, 159.7]
    text: VCC(A) | supply voltage A | 1.2 | 5.5 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 125
  unit: °C
  evidence:
    page: 5
    box: [49.8, 220.5, 545.3, 235.7]
    text: Tamb | ambient temperature | -40 | +125 | °C
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=VCCI; VCCI = 4.5 V to 5.5 V
  evidence:
    page: 6
    box: [427.6, 214, 545.3, 229.2]
    text: VIH | HIGH-level input voltage | 0.7VCCI | - | V
  status: extracted
  alternatives:
  - min: 2
    unit: V
    conditions: VCCI = 3.0 V to 3.6 V
    evidence:
      page: 6
      box: [427.6, 198.8, 545.3, 214]
      text: VIH | HIGH-level input voltage | 2.0 | - | V
  - min: 1.7
    unit: V
    conditions: VCCI = 2.3 V to 2.7 V
    evidence:
      page: 6
      box: [427.6, 183.6, 545.3, 198.8]
      text: VIH | HIGH-level input voltage | 1.7 | - | V
  - min: 0.65*VDD
    unit: V
    conditions: VDD=VCCI; VCCI = 1.4 V to 1.95 V
    evidence:
      page: 6
      box: [427.6, 168.4, 545.3, 183.6]
      text: VIH | HIGH-level input voltage | 0.65VCCI | - | V
  - min: 0.8*VDD
    unit: V
    conditions: VDD=VCCI; VCCI = 1.2 V
    evidence:
      page: 6
      box: [427.6, 153.2, 545.3, 168.4]
      text: VIH | HIGH-level input voltage | 0.8VCCI | - | V
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: VDD=VCCI; data input; VCCI = 4.5 V to 5.5 V
  evidence:
    page: 6
    box: [427.6, 396.4, 545.3, 411.6]
    text: VIL | LOW-level input voltage | - | 0.3VCCI | V
  status: extracted
  alternatives:
  - max: 0.8
    unit: V
    conditions: data input; VCCI = 3.0 V to 3.6 V
    evidence:
      page: 6
      box: [427.6, 381.2, 545.3, 396.4]
      text: VIL | LOW-level input voltage | - | 0.8 | V
  - max: 0.7
    unit: V
    conditions: data input; VCCI = 2.3 V to 2.7 V
    evidence:
      page: 6
      box: [427.6, 366, 545.3, 381.2]
      text: VIL | LOW-level input voltage | - | 0.7 | V
  - max: 0.35*VDD
    unit: V
    conditions: VDD=VCCI; data input; VCCI = 1.4 V to 1.95 V
    evidence:
      page: 6
      box: [427.6, 350.8, 545.3, 366]
      text: VIL | LOW-level input voltage | - | 0.35VCCI | V
  - max: 0.2*VDD
    unit: V
    conditions: VDD=VCCI; data input; VCCI = 1.2 V
    evidence:
      page: 6
      box: [427.6, 335.6, 545.3, 350.8]
      text: VIL | LOW-level input voltage | - | 0.2VCCI | V
- key: electrical.voh
  min: VDD-0.1
  unit: V
  conditions: VDD=VCCO; VI = VIH; IO = -100 μA; VCCO = 1.2 V to 4.5 V
  evidence:
    page: 6
    box: [427.6, 518, 545.3, 533.2]
    text: VOH | HIGH-level output voltage | VCCO - 0.1 | - | V
  status: extracted
  alternatives:
  - min: 3.8
    unit: V
    conditions: VI = VIH; IO = -32 mA; VCCO = 4.5 V
    evidence:
      page: 6
      box: [427.6, 594, 545.3, 609.2]
      text: VOH | HIGH-level output voltage | 3.8 | - | V
  - min: 2.4
    unit: V
    conditions: VI = VIH; IO = -24 mA; VCCO = 3.0 V
    evidence:
      page: 6
      box: [427.6, 578.8, 545.3, 594]
      text: VOH | HIGH-level output voltage | 2.4 | - | V
  - min: 1.9
    unit: V
    conditions: VI = VIH; IO = -12 mA; VCCO = 2.3 V
    evidence:
      page: 6
      box: [427.6, 563.6, 545.3, 578.8]
      text: VOH | HIGH-level output voltage | 1.9 | - | V
  - min: 1.2
    unit: V
    conditions: VI = VIH; IO = -8 mA; VCCO = 1.65 V
    evidence:
      page: 6
      box: [427.6, 548.4, 545.3, 563.6]
      text: VOH | HIGH-level output voltage | 1.2 | - | V
  - min: 1
    unit: V
    conditions: VI = VIH; IO = -6 mA; VCCO = 1.4 V
    evidence:
      page: 6
      box: [427.6, 533.2, 545.3, 548.4]
      text: VOH | HIGH-level output voltage | 1.0 | - | V
- key: electrical.vol
  max: 0.1
  unit: V
  conditions: VI = VIL; IO = 100 μA; VCCO = 1.2 V to 4.5 V
  evidence:
    page: 6
    box: [427.6, 624.4, 545.3, 639.6]
    text: VOL | LOW-level output voltage | - | 0.1 | V
  status: extracted
  alternatives:
  - max: 0.55
    unit: V
    conditions: VI = VIL; IO = 32 mA; VCCO = 4.5 V
    evidence:
      page: 6
      box: [427.6, 700.4, 545.3, 715.6]
      text: VOL | LOW-level output voltage | - | 0.55 | V
  - max: 0.55
    unit: V
    conditions: VI = VIL; IO = 24 mA; VCCO = 3.0 V
    evidence:
      page: 6
      box: [427.6, 685.2, 545.3, 700.4]
      text: VOL | LOW-level output voltage | - | 0.55 | V
  - max: 0.3
    unit: V
    conditions: VI = VIL; IO = 12 mA; VCCO = 2.3 V
    evidence:
      page: 6
      box: [427.6, 670, 545.3, 685.2]
      text: VOL | LOW-level output voltage | - | 0.3 | V
  - max: 0.45
    unit: V
    conditions: VI = VIL; IO = 8 mA; VCCO = 1.65 V
    evidence:
      page: 6
      box: [427.6, 654.8, 545.3, 670]
      text: VOL | LOW-level output voltage | - | 0.45 | V
  - max: 0.3
    unit: V
    conditions: VI = VIL; IO = 6 mA; VCCO = 1.4 V
    evidence:
      page: 6
      box: [427.6, 639.6, 545.3, 654.8]
      text: VOL | LOW-level output voltage | - | 0.3 | V
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: DIR input; VI = 0 V to 5.5 V; VCCI = 1.2 V to 5.5 V
  evidence:
    page: 5
    box: [49.8, 459.6, 545.3, 485.6]
    text: II | input leakage current | - | - | ±1 | μA
  status: extracted
- key: electrical.input_capacitance
  typ: 2.2
  unit: pF
  conditions: DIR input; VI = 0 V or 3.3 V; VCC(A) = VCC(B) = 3.3 V
  evidence:
    page: 5
    box: [49.8, 646, 545.3, 672]
    text: CI | input capacitance | - | 2.2 | - | pF
  status: extracted
- key: electrical.quiescent_current
  max: 0.008
  unit: mA
  conditions: A port; VI = 0 V or VCCI; IO = 0 A; VCC(A), VCC(B) = 1.2 V to 5.5 V
  evidence:
    page: 7
    box: [334.9, 569.4, 545.3, 584.6]
    text: ICC | supply current | - | 8 | μA
  status: extracted
  alternatives:
  - max: 0.003
    unit: mA
    conditions: A port; VI = 0 V or VCCI; IO = 0 A; VCC(A), VCC(B) = 1.65 V to 5.5 V
    evidence:
      page: 7
      box: [334.9, 584.6, 545.3, 599.8]
      text: ICC | supply current | - | 3 | μA
  - max: 0.002
    unit: mA
    conditions: A port; VI = 0 V or VCCI; IO = 0 A; VCC(A) = 5.5 V; VCC(B) = 0 V
    evidence:
      page: 7
      box: [334.9, 599.8, 545.3, 615]
      text: ICC | supply current | - | 2 | μA
  - max: 0.016
    unit: mA
    conditions: A port; VI = 0 V or VCCI; IO = 0 A; B port; VI = 0 V or VCCI; IO = 0 A; A plus B port (ICC(A) + ICC(B)); IO = 0 A; VI = 0 V or VCCI; VCC(A), VCC(B) = 1.2 V to 5.5 V
    evidence:
      page: 7
      box: [334.9, 732.2, 545.3, 747.4]
      text: ICC | supply current | - | 16 | μA
  - max: 0.004
    unit: mA
    conditions: A port; VI = 0 V or VCCI; IO = 0 A; B port; VI = 0 V or VCCI; IO = 0 A; A plus B port (ICC(A) + ICC(B)); IO = 0 A; VI = 0 V or VCCI; VCC(A), VCC(B) = 1.65 V to 5.5 V
    evidence:
      page: 7
      box: [334.9, 747.4, 545.3, 762.6]
      text: ICC | supply current | - | 4 | μA
- key: output.drive
  min: 32
  unit: mA
  conditions: VI = VIH; IO = -32 mA; VCCO = 4.5 V
  method: derived
  evidence:
    page: 6
    box: [427.6, 594, 545.3, 609.2]
    text: VOH | HIGH-level output voltage | 3.8 | - | V
  status: extracted
  alternatives:
  - min: 24
    unit: mA
    conditions: VI = VIH; IO = -24 mA; VCCO = 3.0 V
    method: derived
    evidence:
      page: 6
      box: [427.6, 578.8, 545.3, 594]
      text: VOH | HIGH-level output voltage | 2.4 | - | V
  - min: 12
    unit: mA
    conditions: VI = VIH; IO = -12 mA; VCCO = 2.3 V
    method: derived
    evidence:
      page: 6
      box: [427.6, 563.6, 545.3, 578.8]
      text: VOH | HIGH-level output voltage | 1.9 | - | V
  - min: 8
    unit: mA
    conditions: VI = VIH; IO = -8 mA; VCCO = 1.65 V
    method: derived
    evidence:
      page: 6
      box: [427.6, 548.4, 545.3, 563.6]
      text: VOH | HIGH-level output voltage | 1.2 | - | V
  - min: 6
    unit: mA
    conditions: VI = VIH; IO = -6 mA; VCCO = 1.4 V
    method: derived
    evidence:
      page: 6
      box: [427.6, 533.2, 545.3, 548.4]
      text: VOH | HIGH-level output voltage | 1.0 | - | V
- key: switching.delay
  min: 2.8
  max: 21.3
  unit: ns
  conditions: A to B
  evidence:
    page: 10
    box: [249.8, 179.2, 545.3, 194.4]
    text: tPLH | LOW to HIGH propagation delay | 2.8 | 21.3 | ns
  status: extracted
  alternatives:
  - min: 2.4
    max: 17.6
    unit: ns
    conditions: A to B
    evidence:
      page: 10
      box: [303.9, 179.2, 545.3, 194.4]
      text: tPLH | LOW to HIGH propagation delay | 2.4 | 17.6 | ns
  - min: 2
    max: 13.5
    unit: ns
    conditions: A to B
    evidence:
      page: 10
      box: [358, 179.2, 545.3, 194.4]
      text: tPLH | LOW to HIGH propagation delay | 2.0 | 13.5 | ns
  - min: 1.7
    max: 11.8
    unit: ns
    conditions: A to B
    evidence:
      page: 10
      box: [412.1, 179.2, 545.3, 194.4]
      text: tPLH | LOW to HIGH propagation delay | 1.7 | 11.8 | ns
  - min: 1.6
    max: 10.5
    unit: ns
    conditions: A to B
    evidence:
      page: 10
      box: [466.2, 179.2, 545.3, 194.4]
      text: tPLH | LOW to HIGH propagation delay | 1.6 | 10.5 | ns
  - min: 2.6
    max: 19.1
    unit: ns
    conditions: B to A
    evidence:
      page: 10
      box: [303.9, 194.4, 545.3, 209.6]
      text: tPLH | LOW to HIGH propagation delay | 2.6 | 19.1 | ns
  - min: 2.3
    max: 14.9
    unit: ns
    conditions: B to A
    evidence:
      page: 10
      box: [358, 194.4, 545.3, 209.6]
      text: tPLH | LOW to HIGH propagation delay | 2.3 | 14.9 | ns
  - min: 2.3
    max: 12.4
    unit: ns
    conditions: B to A
    evidence:
      page: 10
      box: [412.1, 194.4, 545.3, 209.6]
      text: tPLH | LOW to HIGH propagation delay | 2.3 | 12.4 | ns
  - min: 2.2
    max: 12
    unit: ns
    conditions: B to A
    evidence:
      page: 10
      box: [466.2, 194.4, 545.3, 209.6]
      text: tPLH | LOW to HIGH propagation delay | 2.2 | 12.0 | ns
  - min: 3
    max: 18.7
    unit: ns
    conditions: DIR to A
    evidence:
      page: 10
      box: [249.8, 240, 545.3, 255.2]
      text: tPHZ | HIGH to OFF-state propagation delay | 3.0 | 18.7 | ns
  - min: 3.5
    max: 24.8
    unit: ns
    conditions: DIR to B
    evidence:
      page: 10
      box: [249.8, 255.2, 545.3, 270.4]
      text: tPHZ | HIGH to OFF-state propagation delay | 3.5 | 24.8 | ns
  - min: 3.5
    max: 23.6
    unit: ns
    conditions: DIR to B
    evidence:
      page: 10
      box: [303.9, 255.2, 545.3, 270.4]
      text: tPHZ | HIGH to OFF-state propagation delay | 3.5 | 23.6 | ns
  - min: 3
    max: 11
    unit: ns
    conditions: DIR to B
    evidence:
      page: 10
      box: [358, 255.2, 545.3, 270.4]
      text: tPHZ | HIGH to OFF-state propagation delay | 3.0 | 11.0 | ns
  - min: 3.3
    max: 11.3
    unit: ns
    conditions: DIR to B
    evidence:
      page: 10
      box: [412.1, 255.2, 545.3, 270.4]
      text: tPHZ | HIGH to OFF-state propagation delay | 3.3 | 11.3 | ns
  - min: 2.8
    max: 10.3
    unit: ns
    conditions: DIR to B
    evidence:
      page: 10
      box: [466.2, 255.2, 545.3, 270.4]
      text: tPHZ | HIGH to OFF-state propagation delay | 2.8 | 10.3 | ns
  - min: 2.4
    max: 11.4
    unit: ns
    conditions: DIR to A
    evidence:
      page: 10
      box: [249.8, 270.4, 545.3, 285.6]
      text: tPLZ | LOW to OFF-state propagation delay | 2.4 | 11.4 | ns
  - min: 2.8
    max: 18.3
    unit: ns
    conditions: DIR to B
    evidence:
      page: 10
      box: [249.8, 285.6, 545.3, 300.8]
      text: tPLZ | LOW to OFF-state propagation delay | 2.8 | 18.3 | ns
  - min: 3
    max: 17.2
    unit: ns
    conditions: DIR to B
    evidence:
      page: 10
      box: [303.9, 285.6, 545.3, 300.8]
      text: tPLZ | LOW to OFF-state propagation delay | 3.0 | 17.2 | ns
  - min: 2.5
    max: 9.4
    unit: ns
    conditions: DIR to B
    evidence:
      page: 10
      box: [358, 285.6, 545.3, 300.8]
      text: tPLZ | LOW to OFF-state propagation delay | 2.5 | 9.4 | ns
  - min: 3
    max: 10.1
    unit: ns
    conditions: DIR to B
    evidence:
      page: 10
      box: [412.1, 285.6, 545.3, 300.8]
      text: tPLZ | LOW to OFF-state propagation delay | 3.0 | 10.1 | ns
  - max: 39.6
    unit: ns
    conditions: DIR to A [1]
    evidence:
      page: 10
      box: [249.8, 300.8, 545.3, 316]
      text: tPZH | OFF-state to HIGH propagation delay | - | 39.6 | ns
  - max: 36.3
    unit: ns
    conditions: DIR to A [1]
    evidence:
      page: 10
      box: [303.9, 300.8, 545.3, 316]
      text: tPZH | OFF-state to HIGH propagation delay | - | 36.3 | ns
  - max: 24.3
    unit: ns
    conditions: DIR to A [1]
    evidence:
      page: 10
      box: [358, 300.8, 545.3, 316]
      text: tPZH | OFF-state to HIGH propagation delay | - | 24.3 | ns
  - max: 22.5
    unit: ns
    conditions: DIR to A [1]
    evidence:
      page: 10
      box: [412.1, 300.8, 545.3, 316]
      text: tPZH | OFF-state to HIGH propagation delay | - | 22.5 | ns
  - max: 21.4
    unit: ns
    conditions: DIR to A [1]
    evidence:
      page: 10
      box: [466.2, 300.8, 545.3, 316]
      text: tPZH | OFF-state to HIGH propagation delay | - | 21.4 | ns
- key: switching.delay_falling
  min: 2.6
  max: 19.3
  unit: ns
  conditions: A to B
  evidence:
    page: 10
    box: [249.8, 209.6, 545.3, 224.8]
    text: tPHL | HIGH to LOW propagation delay | 2.6 | 19.3 | ns
  status: extracted
  alternatives:
  - min: 2.2
    max: 15.3
    unit: ns
    conditions: A to B
    evidence:
      page: 10
      box: [303.9, 209.6, 545.3, 224.8]
      text: tPHL | HIGH to LOW propagation delay | 2.2 | 15.3 | ns
  - min: 1.8
    max: 11.8
    unit: ns
    conditions: A to B
    evidence:
      page: 10
      box: [358, 209.6, 545.3, 224.8]
      text: tPHL | HIGH to LOW propagation delay | 1.8 | 11.8 | ns
  - min: 1.7
    max: 10.9
    unit: ns
    conditions: A to B
    evidence:
      page: 10
      box: [412.1, 209.6, 545.3, 224.8]
      text: tPHL | HIGH to LOW propagation delay | 1.7 | 10.9 | ns
  - min: 1.7
    max: 10.8
    unit: ns
    conditions: A to B
    evidence:
      page: 10
      box: [466.2, 209.6, 545.3, 224.8]
      text: tPHL | HIGH to LOW propagation delay | 1.7 | 10.8 | ns
  - min: 2.4
    max: 17.3
    unit: ns
    conditions: B to A
    evidence:
      page: 10
      box: [303.9, 224.8, 545.3, 240]
      text: tPHL | HIGH to LOW propagation delay | 2.4 | 17.3 | ns
  - min: 2.3
    max: 13.2
    unit: ns
    conditions: B to A
    evidence:
      page: 10
      box: [358, 224.8, 545.3, 240]
      text: tPHL | HIGH to LOW propagation delay | 2.3 | 13.2 | ns
  - min: 2.2
    max: 11.3
    unit: ns
    conditions: B to A
    evidence:
      page: 10
      box: [412.1, 224.8, 545.3, 240]
      text: tPHL | HIGH to LOW propagation delay | 2.2 | 11.3 | ns
  - min: 2.3
    max: 11
    unit: ns
    conditions: B to A
    evidence:
      page: 10
      box: [466.2, 224.8, 545.3, 240]
      text: tPHL | HIGH to LOW propagation delay | 2.3 | 11.0 | ns
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
