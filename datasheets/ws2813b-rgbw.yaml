partproof_record: 1
mpn: WS2813B-RGBW
revision: V1.4
source: {name: ws2813b-rgbw.pdf, sha256: f0d1f55f1964ec572a61e62f893c9926bbf4d460e1f780546e3b60008bb37f33}
parameters:
- key: mpn
  value: WS2813B-RGBW
  evidence:
    page: 1
    box: [382.9, 45.5, 552.7, 69]
    text: WS2813B-RGBW
  status: extracted
- key: vendor
  value: WORLDSEMI
  evidence:
    page: 6
    box: [74.3, 165.8, 531.4, 176.9]
    text: best use of WORLDSEMI’s LED, please refer
  status: extracted
- key: revision
  value: V1.4
  evidence:
    page: 8
    box: [36.9, 489.8, 414, 509.4]
    text: V1.4 | 20211105
  status: extracted
- key: date
  value: '2021-11-05'
  evidence:
    page: 8
    box: [36.9, 489.8, 414, 509.4]
    text: V1.4 | 20211105
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [402.8, 70.1, 552.8, 86.2]
    text: Intelligent control LED
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [168.6, 497.2, 396.8, 518.3]
    text: Brightness | IV | RED | 300 | / | 500 | mcd
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  evidence:
    page: 2
    box: [42.5, 239.3, 186.8, 251.1]
    text: '1. Dimension: 5.0*5.4*1.65mm'
  status: extracted
- key: package.width
  typ: 5.4
  unit: mm
  evidence:
    page: 2
    box: [42.5, 239.3, 186.8, 251.1]
    text: '1. Dimension: 5.0*5.4*1.65mm'
  status: extracted
- key: package.height
  typ: 1.65
  unit: mm
  evidence:
    page: 2
    box: [42.5, 239.3, 186.8, 251.1]
    text: '1. Dimension: 5.0*5.4*1.65mm'
  status: extracted
- key: package.pads
  value: VDD VDD DOUT; DIN GND BIN
  method: picture
  evidence:
    page: 2
    box: [217.4, 331.9, 376.5, 408.5]
    method: picture
    text: DIN GND BIN VCC VDD DO
  status: extracted
- key: packing.reel_quantity
  typ: 1000
  evidence:
    page: 5
    box: [57.6, 211.2, 169.5, 220.8]
    text: 'Packing: 1K/Reel: 167*12mm'
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 2
    box: [39.8, 492, 555.2, 512.9]
    text: 1 | VCC | VCC | PCB LAYOUT is connected with VDD directly or with series re…
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 2
    box: [39.8, 512.9, 555.2, 533.7]
    text: 2 | VDD | VDD | LED POWER SUPPLY, connect to “+5V”
  status: extracted
- key: pin.3
  value: DOUT
  evidence:
    page: 2
    box: [39.8, 533.7, 555.2, 554.6]
    text: 3 | DO | DO | Control data signal output
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [39.8, 554.6, 555.2, 575.4]
    text: 4 | DIN1 | DIN1 | Control data-1 signal input
  status: extracted
- key: pin.5
  value: GND
  evidence:
    page: 2
    box: [39.8, 575.4, 555.2, 591.5]
    text: 5 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin.6
  value: BIN
  evidence:
    page: 2
    box: [39.8, 591.5, 555.2, 612.2]
    text: 6 | DIN2 | DIN2 | Control data-2 signal input
  status: extracted
- key: pin_name.1
  value: VCC
  evidence:
    page: 2
    box: [39.8, 492, 555.2, 512.9]
    text: 1 | VCC | VCC | PCB LAYOUT is connected with VDD directly or with series re…
  status: extracted
- key: pin_name.2
  value: VDD
  evidence:
    page: 2
    box: [39.8, 512.9, 555.2, 533.7]
    text: 2 | VDD | VDD | LED POWER SUPPLY, connect to “+5V”
  status: extracted
- key: pin_name.3
  value: DO
  evidence:
    page: 2
    box: [39.8, 533.7, 555.2, 554.6]
    text: 3 | DO | DO | Control data signal output
  status: extracted
- key: pin_name.4
  value: DIN1
  evidence:
    page: 2
    box: [39.8, 554.6, 555.2, 575.4]
    text: 4 | DIN1 | DIN1 | Control data-1 signal input
  status: extracted
- key: pin_name.5
  value: GND
  evidence:
    page: 2
    box: [39.8, 575.4, 555.2, 591.5]
    text: 5 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin_name.6
  value: DIN2
  evidence:
    page: 2
    box: [39.8, 591.5, 555.2, 612.2]
    text: 6 | DIN2 | DIN2 | Control data-2 signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [39.8, 492, 555.2, 512.9]
    text: 1 | VCC | VCC | PCB LAYOUT is connected with VDD directly or with series re…
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 2
    box: [39.8, 512.9, 555.2, 533.7]
    text: 2 | VDD | VDD | LED POWER SUPPLY, connect to “+5V”
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 2
    box: [39.8, 533.7, 555.2, 554.6]
    text: 3 | DO | DO | Control data signal output
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [39.8, 554.6, 555.2, 575.4]
    text: 4 | DIN1 | DIN1 | Control data-1 signal input
  status: extracted
- key: pin_type.5
  value: ground
  evidence:
    page: 2
    box: [39.8, 575.4, 555.2, 591.5]
    text: 5 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [39.8, 591.5, 555.2, 612.2]
    text: 6 | DIN2 | DIN2 | Control data-2 signal input
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 679.3, 558.2, 698.9]
    text: Power supply voltage | VDD | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.7
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 698.9, 558.2, 717.7]
    text: Logical Input Voltage | VI | -0.7～VDD+0.7 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [36.9, 717.7, 558.2, 736.5]
    text: Working Temperature | Topt | -25～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [36.9, 736.5, 558.2, 755.1]
    text: Storage Temperature | Tstg | -40~+105 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [36.2, 181.2, 433.7, 206.8]
    text: High-level Input | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [36.2, 206.8, 433.7, 233.8]
    text: Low-level Input | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [36.2, 233.8, 433.7, 261.2]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [36.2, 154.6, 433.7, 181.2]
    text: Input Current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 384.1, 390.6, 407.5]
    text: Input-capacitance | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 15
  unit: mA
  evidence:
    page: 3
    box: [168.6, 497.2, 224.4, 518.3]
    text: RED | 15mA
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 331.8, 390.6, 360.1]
    text: Transmission Delay Time | TPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 360.1, 390.6, 384.1]
    text: Fall time | TTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 4
    box: [52.9, 127.8, 499, 151.8]
    text: T0H | 0-code, High-level time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 4
    box: [52.9, 175.7, 499, 199.5]
    text: T0L | 0-code, Low-level time | 580ns~1µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 4
    box: [52.9, 151.8, 499, 175.7]
    text: T1H | 1-code, High-level time | 580ns~1µs
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 4
    box: [52.9, 199.5, 499, 223.4]
    text: T1L | 1-code, Low-level time | 580ns~1µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 4
    box: [52.9, 223.4, 499, 249.3]
    text: RES | Frame unit, Low-level time | > 280µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.5, 302, 255.9, 313.3]
    text: of up to 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRBW
  evidence:
    page: 4
    box: [36.9, 717.8, 571.5, 733.9]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0 | W7 | W6 | W5 | W4 | W3 | W2 | W1 | W0
  status: extracted
- key: protocol.bits_per_pixel
  value: '32'
  evidence:
    page: 4
    box: [36.9, 717.8, 571.5, 733.9]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0 | W7 | W6 | W5 | W4 | W3 | W2 | W1 | W0
  status: extracted
  alternatives:
  - value: '24'
    evidence:
      page: 1
      box: [42.5, 582.8, 552.7, 593.9]
      text: initial 24bit data then sent to
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: 15mA
  evidence:
    page: 3
    box: [168.6, 581.6, 396.8, 602.7]
    text: Wavelength | λd | RED | 620 | / | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 525
  unit: nm
  conditions: 15mA
  evidence:
    page: 3
    box: [168.6, 602.7, 396.8, 623.8]
    text: Wavelength | λd | GREEN | 515 | / | 525 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  conditions: 15mA
  evidence:
    page: 3
    box: [168.6, 623.8, 396.8, 644.9]
    text: Wavelength | λd | BLUE | 465 | / | 475 | nm
  status: extracted
- key: optical.red.intensity
  min: 300
  max: 500
  unit: mcd
  conditions: 15mA
  evidence:
    page: 3
    box: [168.6, 497.2, 396.8, 518.3]
    text: Brightness | IV | RED | 300 | / | 500 | mcd
  status: extracted
- key: optical.green.intensity
  min: 800
  max: 1500
  unit: mcd
  conditions: 15mA
  evidence:
    page: 3
    box: [168.6, 518.3, 396.8, 539.4]
    text: Brightness | IV | GREEN | 800 | / | 1500 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 200
  max: 400
  unit: mcd
  conditions: 15mA
  evidence:
    page: 3
    box: [168.6, 539.4, 396.8, 560.5]
    text: Brightness | IV | BLUE | 200 | / | 400 | mcd
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 6
    box: [62.4, 546.2, 539.7, 572.9]
    text: 'storage. The moisture resistance rating of WORLDSEMI’s LED is: LEVEL 5a.'
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 7
    box: [63.5, 208.6, 433.4, 219.8]
    text: within 24Hours (Under
  status: extracted
- key: msl.time_on_paste
  max: 1
  unit: h
  evidence:
    page: 7
    box: [63.5, 252.2, 199.9, 263.3]
    text: not to exceed 1H
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 7
    box: [63.5, 149.8, 301, 161]
    text: (Bake at 70 ~ 75℃≧24H)
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 7
    box: [63.5, 149.8, 301, 161]
    text: at 70 ~ 75℃≧24H)
  status: extracted
- key: bake.mandatory
  value: advised
  evidence:
    page: 7
    box: [63.5, 134.6, 546, 145.7]
    text: plastic bag before SMT, and put the
  status: extracted
- key: bake_bulk.temp
  typ: 120
  unit: °C
  evidence:
    page: 7
    box: [84.5, 322.6, 380.9, 333.8]
    text: 'led baking: 120℃*4H.'
  status: extracted
- key: bake_bulk.time
  min: 4
  unit: h
  evidence:
    page: 7
    box: [84.5, 322.6, 380.9, 333.8]
    text: 'baking: 120℃*4H.'
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 7
    box: [66.8, 578.1, 299.4, 595.1]
    text: Peak Temperature (Tp) | 240℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: High Temperature Region(Tp=-5℃) Holding
  evidence:
    page: 7
    box: [66.8, 595.1, 299.4, 612.1]
    text: High Temperature Region(Tp=-5℃) Holding | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature (TL)
  evidence:
    page: 7
    box: [66.8, 544.1, 299.4, 561.1]
    text: LIQUID REGION temperature (TL) | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: LIQUID REGION Holding Time (tL)
  evidence:
    page: 7
    box: [66.8, 561.1, 299.4, 578.1]
    text: LIQUID REGION Holding Time (tL) | 60-150 S
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 7
    box: [66.8, 476.1, 299.4, 493.1]
    text: The lowest preheat temperature (Tsmin) | 150℃
  more_evidence:
  - page: 7
    box: [66.8, 493.1, 299.4, 510.1]
    text: The highest preheat temperature (Tsmax) | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: Preheating time (Tsmin to Tsmax) (ts)
  evidence:
    page: 7
    box: [66.8, 510.1, 299.4, 527.1]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-180 S
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average rate of temperature rise (Tsmax to Tp)
  evidence:
    page: 7
    box: [66.8, 527.1, 299.4, 544.1]
    text: Average rate of temperature rise (Tsmax to Tp) | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Cooling Rate
  evidence:
    page: 7
    box: [66.8, 612.1, 299.4, 629.1]
    text: Cooling Rate | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 7
    box: [66.8, 629.1, 299.4, 645.9]
    text: Room Temperature to Peak Holding Time | <6 min
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 6
    box: [72.8, 354.2, 542.6, 365.3]
    text: Avoid using the organic solvents to clean the
  more_evidence:
  - page: 6
    box: [72.8, 397.4, 541, 408.5]
    text: LEDs by the ultrasonic. Some
  status: extracted
findings:
- rule: sheet.conflict
  subject: protocol.bits_per_pixel
  verdict: warn
  message: Bits per pixel is given as 32 (page 4) and as 24 (page 1).
  places:
  - page: 4
    box: [36.9, 717.8, 571.5, 733.9]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0 | W7 | W6 | W5 | W4 | W3 | W2 | W1 | W0
  - page: 1
    box: [42.5, 582.8, 552.7, 593.9]
    text: initial 24bit data then sent to
other_rows:
- page: 3
  box: [168.6, 560.5, 396.8, 581.6]
  text: Brightness | IV | W | 1500 | / | 2500
- page: 3
  box: [119.6, 644.9, 396.8, 666]
  text: Color Temperature | Pure White | 6000 | - | 8000 | K | 15mA
- page: 3
  box: [119.6, 666, 396.8, 687.1]
  text: Color Temperature | Natural White | 4000 | - | 5000 | K | 15mA
- page: 3
  box: [119.6, 687.1, 396.8, 709.3]
  text: Color Temperature | Warm White | 3000 | - | 3500 | K | 15mA
- page: 6
  box: [70.9, 641.1, 524.2, 654.7]
  text: LEVEL1 | Unlimited | ≤30℃/85%RH
- page: 6
  box: [70.9, 654.7, 524.2, 668]
  text: LEVEL2 | 1 Year | ≤30℃/60%RH
- page: 6
  box: [70.9, 668, 524.2, 683.5]
  text: LEVEL2a | 4 Weeks | ≤30℃/60%RH
- page: 6
  box: [70.9, 683.5, 524.2, 697.6]
  text: LEVEL3 | 168 Hours | ≤30℃/60%RH
- page: 6
  box: [70.9, 697.6, 524.2, 710.5]
  text: LEVEL4 | 72 Hours | ≤30℃160%RH
- page: 6
  box: [70.9, 710.5, 524.2, 724.5]
  text: LEVEL5 | 48 Hours | ≤30℃/60%RH
- page: 6
  box: [70.9, 724.5, 524.2, 739.6]
  text: LEVEL5a | 24 Hours | ≤30℃/60%RH
- page: 6
  box: [70.9, 739.6, 524.2, 755.4]
  text: LEVEL6 | Take-out and Use immediately | ≤30℃/60%RH
- page: 8
  box: [36.9, 132, 555, 207.1]
  text: 1 Clip the LED from its side. | 2 Neither directly touch the gel surface with the hand or s… | 3 Not to be double stacked, it may damage its internal circ… | 4 Can not be stored in or applied in the …
...
