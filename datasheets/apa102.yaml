partproof_record: 1
mpn: APA102
revision: '1'
source: {name: apa102.pdf, sha256: e70f1109646d0c0926c9710be52ab9c68b84ebe436fc74acbc9e1b0e1ddcdb15}
parameters:
- key: mpn
  value: APA102
  evidence:
    page: 1
    box: [210.7, 35.3, 373.9, 74.7]
    text: APA102 Datasheet
  status: extracted
- key: kind
  value: led
  evidence:
    page: 1
    box: [139.8, 525.1, 218.6, 572.2]
    text: 1677216 R:500-650mcd G:370-530mcd
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 2
    box: [84.4, 228.7, 510.7, 260.4]
    text: 1 | VDD | P | Power is terminal
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [84.4, 260.4, 510.7, 292.1]
    text: 2 | VREG | O | 4.5V regulator output
  status: extracted
- key: pin.3
  value: COUT
  evidence:
    page: 2
    box: [84.4, 292.1, 510.7, 323.8]
    text: 3 | CKO | O | Series with the output clock signal
  status: extracted
- key: pin.4
  value: DOUT
  evidence:
    page: 2
    box: [84.4, 323.8, 510.7, 355.5]
    text: 4 | SDO | O | Series with the output data
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 2
    box: [84.4, 355.5, 510.7, 387.2]
    text: 5 | VEN | I | Self-test function selection
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 2
    box: [84.4, 387.2, 510.7, 418.9]
    text: 6 | CSEL | I | Invert the clock signal cascade
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 2
    box: [84.4, 418.9, 510.7, 450.6]
    text: 7 | POLAR | I | Positive and negative output options
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 2
    box: [84.4, 450.6, 510.7, 482.3]
    text: 8 | OSCI | I | Oscillator input
  status: extracted
- key: pin.9
  value: DIN
  evidence:
    page: 2
    box: [84.4, 482.3, 510.7, 514]
    text: 9 | SDI | I | Series with the input data
  status: extracted
- key: pin.10
  value: CIN
  evidence:
    page: 2
    box: [84.4, 514, 510.7, 545.7]
    text: 10 | CKI | I | Series with the input clock signal
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 2
    box: [84.4, 545.7, 510.7, 577.4]
    text: 11 | REXT | I | Constant current source to adjust side
  status: extracted
- key: pin.12
  value: GND
  evidence:
    page: 2
    box: [84.4, 577.4, 510.7, 609.1]
    text: 12 | VSS | P | Power supply negative terminal
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 2
    box: [84.4, 609.1, 510.7, 640.8]
    text: 13 | G | O | Green LED output
  status: extracted
- key: pin.14
  value: OTHER
  evidence:
    page: 2
    box: [84.4, 640.8, 510.7, 672.5]
    text: 14 | R | O | Red LED output
  status: extracted
- key: pin.15
  value: OTHER
  evidence:
    page: 2
    box: [84.4, 672.5, 510.7, 704]
    text: 15 | B | O | Blue LED output
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 2
    box: [84.4, 228.7, 510.7, 260.4]
    text: 1 | VDD | P | Power is terminal
  status: extracted
- key: pin_name.2
  value: VREG
  evidence:
    page: 2
    box: [84.4, 260.4, 510.7, 292.1]
    text: 2 | VREG | O | 4.5V regulator output
  status: extracted
- key: pin_name.3
  value: CKO
  evidence:
    page: 2
    box: [84.4, 292.1, 510.7, 323.8]
    text: 3 | CKO | O | Series with the output clock signal
  status: extracted
- key: pin_name.4
  value: SDO
  evidence:
    page: 2
    box: [84.4, 323.8, 510.7, 355.5]
    text: 4 | SDO | O | Series with the output data
  status: extracted
- key: pin_name.5
  value: VEN
  evidence:
    page: 2
    box: [84.4, 355.5, 510.7, 387.2]
    text: 5 | VEN | I | Self-test function selection
  status: extracted
- key: pin_name.6
  value: CSEL
  evidence:
    page: 2
    box: [84.4, 387.2, 510.7, 418.9]
    text: 6 | CSEL | I | Invert the clock signal cascade
  status: extracted
- key: pin_name.7
  value: POLAR
  evidence:
    page: 2
    box: [84.4, 418.9, 510.7, 450.6]
    text: 7 | POLAR | I | Positive and negative output options
  status: extracted
- key: pin_name.8
  value: OSCI
  evidence:
    page: 2
    box: [84.4, 450.6, 510.7, 482.3]
    text: 8 | OSCI | I | Oscillator input
  status: extracted
- key: pin_name.9
  value: SDI
  evidence:
    page: 2
    box: [84.4, 482.3, 510.7, 514]
    text: 9 | SDI | I | Series with the input data
  status: extracted
- key: pin_name.10
  value: CKI
  evidence:
    page: 2
    box: [84.4, 514, 510.7, 545.7]
    text: 10 | CKI | I | Series with the input clock signal
  status: extracted
- key: pin_name.11
  value: REXT
  evidence:
    page: 2
    box: [84.4, 545.7, 510.7, 577.4]
    text: 11 | REXT | I | Constant current source to adjust side
  status: extracted
- key: pin_name.12
  value: VSS
  evidence:
    page: 2
    box: [84.4, 577.4, 510.7, 609.1]
    text: 12 | VSS | P | Power supply negative terminal
  status: extracted
- key: pin_name.13
  value: G
  evidence:
    page: 2
    box: [84.4, 609.1, 510.7, 640.8]
    text: 13 | G | O | Green LED output
  status: extracted
- key: pin_name.14
  value: R
  evidence:
    page: 2
    box: [84.4, 640.8, 510.7, 672.5]
    text: 14 | R | O | Red LED output
  status: extracted
- key: pin_name.15
  value: B
  evidence:
    page: 2
    box: [84.4, 672.5, 510.7, 704]
    text: 15 | B | O | Blue LED output
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [84.4, 228.7, 510.7, 260.4]
    text: 1 | VDD | P | Power is terminal
  status: extracted
- key: pin_type.2
  value: power_out
  evidence:
    page: 2
    box: [84.4, 260.4, 510.7, 292.1]
    text: 2 | VREG | O | 4.5V regulator output
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 2
    box: [84.4, 292.1, 510.7, 323.8]
    text: 3 | CKO | O | Series with the output clock signal
  status: extracted
- key: pin_type.4
  value: output
  evidence:
    page: 2
    box: [84.4, 323.8, 510.7, 355.5]
    text: 4 | SDO | O | Series with the output data
  status: extracted
- key: pin_type.5
  value: input
  evidence:
    page: 2
    box: [84.4, 355.5, 510.7, 387.2]
    text: 5 | VEN | I | Self-test function selection
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [84.4, 387.2, 510.7, 418.9]
    text: 6 | CSEL | I | Invert the clock signal cascade
  status: extracted
- key: pin_type.7
  value: input
  evidence:
    page: 2
    box: [84.4, 418.9, 510.7, 450.6]
    text: 7 | POLAR | I | Positive and negative output options
  status: extracted
- key: pin_type.8
  value: input
  evidence:
    page: 2
    box: [84.4, 450.6, 510.7, 482.3]
    text: 8 | OSCI | I | Oscillator input
  status: extracted
- key: pin_type.9
  value: input
  evidence:
    page: 2
    box: [84.4, 482.3, 510.7, 514]
    text: 9 | SDI | I | Series with the input data
  status: extracted
- key: pin_type.10
  value: input
  evidence:
    page: 2
    box: [84.4, 514, 510.7, 545.7]
    text: 10 | CKI | I | Series with the input clock signal
  status: extracted
- key: pin_type.11
  value: input
  evidence:
    page: 2
    box: [84.4, 545.7, 510.7, 577.4]
    text: 11 | REXT | I | Constant current source to adjust side
  status: extracted
- key: pin_type.12
  value: ground
  evidence:
    page: 2
    box: [84.4, 577.4, 510.7, 609.1]
    text: 12 | VSS | P | Power supply negative terminal
  status: extracted
- key: pin_type.13
  value: output
  evidence:
    page: 2
    box: [84.4, 609.1, 510.7, 640.8]
    text: 13 | G | O | Green LED output
  status: extracted
- key: pin_type.14
  value: output
  evidence:
    page: 2
    box: [84.4, 640.8, 510.7, 672.5]
    text: 14 | R | O | Red LED output
  status: extracted
- key: pin_type.15
  value: output
  evidence:
    page: 2
    box: [84.4, 672.5, 510.7, 704]
    text: 15 | B | O | Blue LED output
  status: extracted
- key: pin_rating.1
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 3
    box: [90, 548.6, 393.8, 563.7]
    text: Supply volage -------------- | -0.3-6.0V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 3
    box: [90, 548.6, 393.8, 563.7]
    text: Supply volage -------------- | -0.3-6.0V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.3
  unit: V
  evidence:
    page: 3
    box: [90, 579.8, 393.8, 594.9]
    text: Input voltage---------------- | VSS-0.3 to VDD +0.3V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 70
  unit: °C
  evidence:
    page: 3
    box: [90, 611, 393.8, 626.2]
    text: Operating temperature | -40 to +70℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 125
  unit: °C
  evidence:
    page: 3
    box: [90, 642.2, 396.6, 657.4]
    text: Storage temperature | -50 to +125℃
  status: extracted
- key: electrical.supply
  typ: 5
  max: 5.5
  unit: V
  evidence:
    page: 4
    box: [84.4, 133.9, 546.3, 150]
    text: VDD | Supply Voltage | 5.0 | 5.5 | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  max: VDD+0.3
  unit: V
  evidence:
    page: 4
    box: [84.4, 150, 546.3, 181.7]
    text: VIH | Input High Voltage | 0.7VDD | VDD +0.3 | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 0.3*VDD
  unit: V
  evidence:
    page: 4
    box: [84.4, 181.7, 546.3, 213.4]
    text: VH | Input Low Voltage | VSS-0.3 | 0.3V DD | V
  status: extracted
- key: electrical.channel_current
  min: 22.5
  typ: 24.5
  max: 26.5
  unit: mA
  conditions: VDD=5V, VOL>1V
  evidence:
    page: 4
    box: [84.4, 213.4, 546.3, 245.1]
    text: LOL | Sink Current Voltage(RGB) | 22.5 | 24.5 | 26.5 | mA
  status: extracted
- key: switching.oscillator
  min: 800
  max: 1200
  unit: kHz
  evidence:
    page: 4
    box: [84.4, 277.3, 546.3, 293.2]
    text: FOSC | Oscillator Frequency | 800 | 1200 | KHz
  status: extracted
- key: optical.red.intensity
  min: 500
  max: 650
  unit: mcd
  evidence:
    page: 1
    box: [139.8, 525.1, 218.6, 572.2]
    text: 1677216 R:500-650mcd G:370-530mcd
  status: extracted
- key: optical.green.intensity
  min: 370
  max: 530
  unit: mcd
  evidence:
    page: 1
    box: [139.8, 525.1, 218.6, 572.2]
    text: R:500-650mcd G:370-530mcd B:120-165mcd
  status: extracted
- key: optical.blue.intensity
  min: 120
  max: 165
  unit: mcd
  evidence:
    page: 1
    box: [139.8, 525.1, 218.6, 572.2]
    text: G:370-530mcd B:120-165mcd 400 cycle DC5V
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 1
  box: [84.4, 525.1, 551.6, 572.2]
  text: Full color 1677216 | R:500-650mcd G:370-530mcd B:120-165mcd | 400 cycle | DC5V | 0.2W (MAX:1 W) | 1 | 160 | 5x5x1.4 | -40-70℃
- page: 4
  box: [84.4, 245.1, 546.3, 261.2]
  text: RIN | Pull High | VDD=5V | 570 | kΩ
- page: 4
  box: [84.4, 261.2, 546.3, 277.3]
  text: VREG | Regulator Voltage(VREG) | VDD=5V | 4.4 | 4.5 | 4.7 | V
- page: 4
  box: [180.8, 572.2, 303.8, 582]
  method: picture
  text: 8Bit | s 8Bits | 8Bits | 8Bits
- page: 4
  box: [110.6, 590.1, 229.9, 600.8]
  method: picture
  text: LED | Frame | 32 | Bits
- page: 4
  box: [137.8, 636, 305.1, 650.5]
  method: picture
  text: 3Bits | 5Bits | 8Bits | 8Bits | 8Bits
- page: 5
  box: [84.4, 246.8, 397, 262.7]
  text: 11111 | 31/31(max)
- page: 5
  box: [84.4, 451.1, 398.6, 467.2]
  text: 00000000 | 0/256(min)
- page: 5
  box: [84.4, 547.7, 398.6, 563.6]
  text: 11111111 | 255/256(max)
...
