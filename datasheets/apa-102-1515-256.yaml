partproof_record: 1
mpn: APA-102-1515-256
revision: '1'
source: {name: apa102-1515.pdf, sha256: 9b8f51787db14658e8fde249e69a44d4a91d89b5b4a54ffd4fbcbd340e51da34}
parameters:
- key: mpn
  value: APA-102-1515-256
  evidence:
    page: 5
    box: [53.7, 237.1, 234.2, 251.7]
    text: '■APA P/N: APA-102-1515-256'
  status: extracted
- key: date
  value: '2019-04-24'
  evidence:
    page: 16
    box: [52.9, 240.4, 484.3, 253.2]
    text: '- | 04/24/2019'
  status: extracted
- key: category
  value: pixel
  method: picture
  evidence:
    page: 7
    box: [280.7, 409.3, 291.3, 424.5]
    method: picture
    text: 6 SDI
  status: extracted
- key: kind
  value: led
  evidence:
    page: 6
    box: [215.3, 129, 382.9, 147.5]
    text: R | 100-210 mcd
  status: extracted
- key: package.length
  typ: 1.6
  unit: mm
  method: picture
  evidence:
    page: 7
    box: [88.2, 330.9, 165.5, 396.8]
    method: picture
    text: 1.60 × 1.60
  status: extracted
- key: package.width
  typ: 1.6
  unit: mm
  method: picture
  evidence:
    page: 7
    box: [88.2, 330.9, 165.5, 396.8]
    method: picture
    text: 1.60 × 1.60
  status: extracted
- key: packing.reel_quantity
  typ: 3000
  evidence:
    page: 4
    box: [459.2, 347.6, 545, 366]
    text: black tape 3000 ea/reel
  status: extracted
- key: pin.1
  value: GND
  method: picture
  evidence:
    page: 7
    box: [320.9, 426.1, 333.1, 438.8]
    method: picture
    text: 1 GND
  status: extracted
- key: pin.2
  value: DOUT
  method: picture
  evidence:
    page: 7
    box: [364.7, 409.3, 375.7, 423]
    method: picture
    text: 2 SDO
  status: extracted
- key: pin.3
  value: COUT
  method: picture
  evidence:
    page: 7
    box: [362.7, 358.7, 375.4, 373.1]
    method: picture
    text: 3 CKO
  status: extracted
- key: pin.4
  value: VDD
  method: picture
  evidence:
    page: 7
    box: [321, 341.3, 332.5, 356.7]
    method: picture
    text: 4 VDD
  status: extracted
- key: pin.5
  value: CIN
  method: picture
  evidence:
    page: 7
    box: [280.2, 360.5, 290.9, 373.7]
    method: picture
    text: 5 CKI
  status: extracted
- key: pin.6
  value: DIN
  method: picture
  evidence:
    page: 7
    box: [280.7, 409.3, 291.3, 424.5]
    method: picture
    text: 6 SDI
  status: extracted
- key: pin_name.1
  value: GND
  method: picture
  evidence:
    page: 7
    box: [320.9, 426.1, 333.1, 438.8]
    method: picture
    text: 1 GND
  status: extracted
- key: pin_name.2
  value: SDO
  method: picture
  evidence:
    page: 7
    box: [364.7, 409.3, 375.7, 423]
    method: picture
    text: 2 SDO
  status: extracted
- key: pin_name.3
  value: CKO
  method: picture
  evidence:
    page: 7
    box: [362.7, 358.7, 375.4, 373.1]
    method: picture
    text: 3 CKO
  status: extracted
- key: pin_name.4
  value: VDD
  method: picture
  evidence:
    page: 7
    box: [321, 341.3, 332.5, 356.7]
    method: picture
    text: 4 VDD
  status: extracted
- key: pin_name.5
  value: CKI
  method: picture
  evidence:
    page: 7
    box: [280.2, 360.5, 290.9, 373.7]
    method: picture
    text: 5 CKI
  status: extracted
- key: pin_name.6
  value: SDI
  method: picture
  evidence:
    page: 7
    box: [280.7, 409.3, 291.3, 424.5]
    method: picture
    text: 6 SDI
  status: extracted
- key: pin_type.1
  value: ground
  method: picture
  evidence:
    page: 7
    box: [320.9, 426.1, 333.1, 438.8]
    method: picture
    text: 1 GND
  status: extracted
- key: pin_type.4
  value: power
  method: picture
  evidence:
    page: 7
    box: [321, 341.3, 332.5, 356.7]
    method: picture
    text: 4 VDD
  status: extracted
- key: rating.supply
  min: 2.5
  max: 7.5
  unit: V
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 8
    box: [44.2, 148.1, 554, 166.6]
    text: Voltage | VDD | 2.5~7.5 | V
  status: extracted
- key: rating.output_current
  max: 18
  unit: mA
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 8
    box: [44.2, 203.5, 554, 222]
    text: Maximum LED output current | Iomax | 18 | mA
  status: extracted
- key: rating.power
  max: 400
  unit: mW
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 8
    box: [44.2, 258.5, 554, 277.1]
    text: Power loss | PD | <400 | mW
  status: extracted
- key: rating.operating_temp
  min: -30
  max: 85
  unit: °C
  evidence:
    page: 8
    box: [44.2, 295.6, 554, 314.1]
    text: Operating temperature | Topt | -30~+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -60
  max: 120
  unit: °C
  evidence:
    page: 8
    box: [44.2, 314.1, 554, 332.3]
    text: Storage temperature | Tstg | -60~+120 | ℃
  status: extracted
- key: electrical.supply
  min: 4.5
  typ: 5
  max: 5.5
  unit: V
  evidence:
    page: 8
    box: [44.2, 406.6, 554, 425.1]
    text: Supply voltage | VDD | 4.5~5.5 | V
  more_evidence:
  - page: 9
    box: [44.2, 368.1, 459.8, 386.6]
    text: Logic supply voltage | VDD | - | 5 | - | V
  status: extracted
- key: electrical.stated_supply
  min: 4.5
  max: 5.5
  unit: V
  evidence:
    page: 1
    box: [70, 253.4, 205, 266.2]
    text: input voltage 4.5v~5.5v
  status: extracted
- key: electrical.operating_temp
  min: -25
  max: 80
  unit: °C
  evidence:
    page: 8
    box: [44.2, 591.6, 554, 609.9]
    text: Operating temperature | TOP | -25~+80 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  max: VDD
  unit: V
  conditions: Ta = -20 to +80 ° C, Vss = 0 V
  evidence:
    page: 9
    box: [44.2, 386.6, 459.8, 405.1]
    text: High level input voltage | VIH | 0.7 VDD | - | VDD | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: Ta = -20 to +80 ° C, Vss = 0 V
  evidence:
    page: 9
    box: [44.2, 405.1, 459.8, 423.4]
    text: Low level input voltage | VIL | - | - | 0.3 VDD | V
  status: extracted
- key: electrical.stated_channel_current
  typ: 18
  unit: mA
  evidence:
    page: 1
    box: [70, 273.4, 224.1, 286.2]
    text: 18mA,Contant
  status: extracted
- key: electrical.power
  max: 300
  unit: mW
  evidence:
    page: 8
    box: [44.2, 573.1, 554, 591.6]
    text: Power consumption | PD | <300 | mW
  status: extracted
- key: protocol.color_order
  value: BGR
  evidence:
    page: 10
    box: [67.6, 545.3, 421.1, 558.1]
    text: and it is blue green and red order
  status: extracted
- key: optical.red.wavelength
  min: 620
  typ: 624
  max: 625
  unit: nm
  evidence:
    page: 6
    box: [215.3, 239.6, 382.9, 258]
    text: R | 620-625 nm
  more_evidence:
  - page: 7
    box: [123.7, 160.6, 316.7, 181.9]
    text: B3DK3BRG | R | 624
  status: extracted
- key: optical.green.wavelength
  min: 520
  typ: 523
  max: 535
  unit: nm
  evidence:
    page: 6
    box: [215.3, 258, 382.9, 276.5]
    text: G | 520-535 nm
  more_evidence:
  - page: 7
    box: [123.7, 181.9, 316.7, 203.3]
    text: B3DK3BRG | G | 523
  status: extracted
- key: optical.blue.wavelength
  min: 460
  typ: 470
  max: 472
  unit: nm
  evidence:
    page: 6
    box: [215.3, 276.5, 382.9, 294.9]
    text: B | 460-472 nm
  more_evidence:
  - page: 7
    box: [123.7, 203.3, 316.7, 224.5]
    text: B3DK3BRG | B | 470
  status: extracted
- key: optical.red.peak_wavelength
  typ: 630
  unit: nm
  evidence:
    page: 7
    box: [123.7, 160.6, 364.9, 181.9]
    text: B3DK3BRG | R | 630
  status: extracted
- key: optical.green.peak_wavelength
  typ: 518
  unit: nm
  evidence:
    page: 7
    box: [123.7, 181.9, 364.9, 203.3]
    text: B3DK3BRG | G | 518
  status: extracted
- key: optical.blue.peak_wavelength
  typ: 465
  unit: nm
  evidence:
    page: 7
    box: [123.7, 203.3, 364.9, 224.5]
    text: B3DK3BRG | B | 465
  status: extracted
- key: optical.red.intensity
  min: 100
  typ: 150
  max: 210
  unit: mcd
  evidence:
    page: 6
    box: [215.3, 129, 382.9, 147.5]
    text: R | 100-210 mcd
  more_evidence:
  - page: 7
    box: [123.7, 160.6, 484.9, 181.9]
    text: B3DK3BRG | R | 150
  status: extracted
- key: optical.green.intensity
  min: 210
  typ: 260
  max: 320
  unit: mcd
  evidence:
    page: 6
    box: [215.3, 147.5, 382.9, 166.1]
    text: G | 210-320 mcd
  more_evidence:
  - page: 7
    box: [123.7, 181.9, 484.9, 203.3]
    text: B3DK3BRG | G | 260
  status: extracted
- key: optical.blue.intensity
  min: 58
  typ: 66
  max: 75
  unit: mcd
  evidence:
    page: 6
    box: [215.3, 166.1, 382.9, 184.3]
    text: B | 58-75 mcd
  more_evidence:
  - page: 7
    box: [123.7, 203.3, 484.9, 224.5]
    text: B3DK3BRG | B | 66
  status: extracted
- key: optical.viewing_angle
  typ: 120
  unit: °
  evidence:
    page: 1
    box: [70, 313.4, 285.7, 326.2]
    text: 'View angle : >=120ﾟ (min 50%'
  status: extracted
- key: msl.floor_life
  max: 672
  unit: h
  evidence:
    page: 11
    box: [49.6, 203.4, 548.7, 216.3]
    text: be used within 4 weeks after
  status: extracted
- key: msl.shelf_life
  max: 90
  unit: d
  evidence:
    page: 11
    box: [73.6, 185.4, 486.1, 198.3]
    text: period is over 3 months after shipping.
  status: extracted
- key: bake.temp
  min: 57
  typ: 60
  max: 63
  unit: °C
  evidence:
    page: 14
    box: [49.6, 454.8, 328.3, 467.6]
    text: 1. 60±3℃
  status: extracted
- key: bake.time
  min: 12
  unit: h
  evidence:
    page: 14
    box: [49.6, 454.8, 328.3, 467.6]
    text: 1. 60±3℃×(12~24hrs)and<5%RH,
  status: extracted
- key: bake.humidity
  max: 5
  unit: '%RH'
  evidence:
    page: 14
    box: [49.6, 454.8, 328.3, 467.6]
    text: 5%RH, taped reel
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 15
    box: [49.6, 130.7, 263.6, 143.5]
    text: 2. Peak temp.:260 ℃Max.,10sec Max.
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  evidence:
    page: 15
    box: [49.6, 130.7, 263.6, 143.5]
    text: ℃Max.,10sec Max.
  status: extracted
- key: reflow.liquidus
  typ: 220
  unit: °C
  evidence:
    page: 15
    box: [49.6, 112.7, 281.2, 125.5]
    text: 'temp.: Above 220℃ ,60 sec.'
  status: extracted
- key: reflow.time_above_liquidus
  max: 60
  unit: s
  method: picture
  evidence:
    page: 15
    box: [362.9, 336.9, 396.7, 345.6]
    method: picture
    text: 60sec. Max.
  status: extracted
- key: reflow.soak_temp
  min: 180
  max: 200
  unit: °C
  method: picture
  evidence:
    page: 15
    box: [166.7, 365.4, 231.9, 373.5]
    method: picture
    text: Pre-heating 180-200℃
  status: extracted
- key: reflow.soak_time
  max: 120
  unit: s
  method: picture
  evidence:
    page: 15
    box: [250.5, 390.2, 287.4, 399]
    method: picture
    text: 120sec.Max.
  status: extracted
- key: reflow.ramp_up
  max: 4
  unit: °C/s
  method: picture
  evidence:
    page: 15
    box: [301.7, 324.1, 341.3, 332.6]
    method: picture
    text: 4°C /sec. Max.
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  method: picture
  evidence:
    page: 15
    box: [416.8, 323.1, 456.3, 331.9]
    method: picture
    text: 6°C /sec. Max.
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 15
    box: [49.6, 149.4, 382.6, 162.3]
    text: done more than two times.
  status: extracted
- key: hand_solder.temp
  max: 260
  unit: °C
  evidence:
    page: 15
    box: [67.6, 491.1, 407.6, 504]
    text: seconds under 260 ℃.
  status: extracted
- key: hand_solder.time
  max: 5
  unit: s
  evidence:
    page: 15
    box: [67.6, 491.1, 407.6, 504]
    text: within 5 seconds under 260 ℃.
  status: extracted
findings:
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “unsealed for 4 weeks.” (page 14).'
  places:
  - page: 14
    box: [49.6, 419.5, 541.2, 432.3]
    text: unsealed for 4 weeks.
other_rows:
- page: 4
  box: [52.4, 292.1, 301.6, 310.6]
  text: Applied voltage | 5V_DC
- page: 4
  box: [52.4, 310.6, 301.6, 329.1]
  text: View angle | 120°
- page: 4
  box: [52.4, 347.6, 545, 366]
  text: Carrier tape | Conductive black tape | 3000 ea/reel
- page: 4
  box: [52.4, 403.2, 545, 421.6]
  text: Packing bag | 220x240mm | Aluminum laminated bag/ no-zipper | One reel per bag
- page: 5
  box: [99.8, 548, 497.2, 659.2]
  method: picture
  text: Internal Tracing Code | 2010-A 2011-B 2012-C 2018-/J 2019-K 2022-N 2023-P | 1:Jan. 2:Feb. A:Oct. B:Nov. C:Dec. | 1:A 2:B 3:C 26:Z 27:7 28:8 29:9 30:3 31:4 | 01-ZZ | ���-���
- page: 8
  box: [44.2, 166.6, 554, 185.1]
  text: LED lamp voltage | VLED | 3~7.5 | V
- page: 8
  box: [44.2, 185.1, 554, 203.5]
  text: Data clock frequency | FCLK | 15 | MHZ
- page: 8
  box: [44.2, 277.1, 554, 295.6]
  text: Welding temperature | TM | 300(8S) | ℃
- page: 8
  box: [44.2, 425.1, 554, 443.6]
  text: LED lamp voltage | VLED | 3~7.5 | V
- page: 8
  box: [44.2, 443.6, 554, 462.1]
  text: Regulated output voltage | VOUT | 4.5±0.3% | V
- page: 8
  box: [44.2, 462.1, 554, 480.6]
  text: Input voltage | VIN | -0.4-VOUT+0.4 | V
- page: 8
  box: [44.2, 480.6, 554, 499.2]
  text: Data clock frequency | FCLK | 0-5 | MHZ
- page: 8
  box: [44.2, 499.2, 554, 517.6]
  text: Clock high width | TCLKH | >30 | ns
- page: 8
  box: [44.2, 517.6, 554, 536.1]
  text: Clock low width | TCLKL | >30 | ns
- page: 8
  box: [44.2, 536.1, 554, 554.6]
  text: Time when data was created | TSETUP | >10 | ns
- page: 8
  box: [44.2, 554.6, 554, 573.1]
  text: Data retention time | THOLD | >5 | ns
- page: 9
  box: [44.2, 129, 554, 147.5]
  text: Input signal maximum rise and fall times | TR | VCC=5V | <500 | ns
- page: 9
  box: [44.2, 147.5, 554, 166.1]
  text: Input signal maximum rise and fall times | TF | VCC=5V | <400 | ns
- page: 9
  box: [44.2, 166.1, 554, 202.6]
  text: Cascaded output signal maximum rise and fall times e | TTHH | CL=30pF，RL=1K | <15 | ns
- page: 9
  box: [44.2, 202.6, 554, 221.1]
  text: Cascaded output signal maximum rise and fall times | TTHL | CL=30pF，RL=1K | <15 | ns
- page: 9
  box: [44.2, 221.1, 554, 239.6]
  text: Cascaded output signal maximum delay time | TPD | CL=30pF，RL=1K | <15 | ns
- page: 9
  box: [44.2, 239.6, 554, 258]
  text: Cascaded output signal maximum delay time | TCO | CL=30pF，RL=1K | <15 | ns
- page: 9
  box: [44.2, 258, 554, 276.5]
  text: Drive output minimum PWM turn-on width | TONMIN | IOUT=0~20mA | 200 | ns
- page: 9
  box: [44.2, 276.5, 554, 294.9]
  text: Drive output signal maximum on and off time | TON | IOUT=0~20mA | <80 | ns
...
