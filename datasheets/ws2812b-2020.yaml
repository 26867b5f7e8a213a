partproof_record: 1
mpn: WS2812B-2020
revision: V1.5
source: {name: ws2812b-2020.pdf, sha256: 578bbc7944c4396263d0be0c7de9a1ad3bfa2d59506fb3d3705350c2388ead64}
parameters:
- key: mpn
  value: WS2812B-2020
  evidence:
    page: 1
    box: [382.2, 44.7, 552.7, 72.6]
    text: WS2812B-2020
  status: extracted
- key: vendor
  value: WORLDSEMI
  evidence:
    page: 7
    box: [42.6, 518.3, 534.6, 531.2]
    text: best use of WORLDSEMI’s LED, please refer
  status: extracted
- key: revision
  value: V1.5
  evidence:
    page: 10
    box: [34.5, 303, 387.8, 335.5]
    text: V1.5 | 20220823
  status: extracted
- key: date
  value: '2022-08-23'
  evidence:
    page: 10
    box: [34.5, 303, 387.8, 335.5]
    text: V1.5 | 20220823
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [412, 73.7, 552.6, 89.8]
    text: Intelligent control LED
  status: extracted
- key: kind
  value: led
  evidence:
    page: 4
    box: [180, 172.4, 368.8, 188.6]
    text: Brightness | IV | Red | 140 | 200 | 270 | mcd
  status: extracted
- key: package.length
  typ: 2.2
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [179.8, 193.1, 247.9, 246.4]
    method: picture
    text: 2.20 × 2.00
  status: extracted
- key: package.width
  typ: 2
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [179.8, 193.1, 247.9, 246.4]
    method: picture
    text: 2.20 × 2.00
  status: extracted
- key: package.pads
  value: corners-din
  method: picture
  evidence:
    page: 2
    box: [309.8, 172.5, 417.2, 219.7]
    method: picture
    text: DI VDD DO GND
  status: extracted
- key: packing.reel_quantity
  typ: 4500
  evidence:
    page: 7
    box: [49.6, 288.5, 173.2, 303.5]
    text: 'packing SPQ: 4500PCS /Reel'
  status: extracted
- key: pin.1
  value: DOUT
  evidence:
    page: 3
    box: [69.5, 169.7, 525.6, 187.6]
    text: 1 | DO | DO | Control data signal output
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 3
    box: [69.5, 187.6, 525.6, 205.5]
    text: 2 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin.3
  value: DIN
  evidence:
    page: 3
    box: [69.5, 205.5, 525.6, 223.8]
    text: 3 | DI | DI | Control data signal input
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 3
    box: [69.5, 223.8, 525.6, 241.5]
    text: 4 | VDD | VDD | LED POWER SUPPLY, connect to “+5V”
  status: extracted
- key: pin_name.1
  value: DO
  evidence:
    page: 3
    box: [69.5, 169.7, 525.6, 187.6]
    text: 1 | DO | DO | Control data signal output
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 3
    box: [69.5, 187.6, 525.6, 205.5]
    text: 2 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin_name.3
  value: DI
  evidence:
    page: 3
    box: [69.5, 205.5, 525.6, 223.8]
    text: 3 | DI | DI | Control data signal input
  status: extracted
- key: pin_name.4
  value: VDD
  evidence:
    page: 3
    box: [69.5, 223.8, 525.6, 241.5]
    text: 4 | VDD | VDD | LED POWER SUPPLY, connect to “+5V”
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 3
    box: [69.5, 169.7, 525.6, 187.6]
    text: 1 | DO | DO | Control data signal output
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 3
    box: [69.5, 187.6, 525.6, 205.5]
    text: 2 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 3
    box: [69.5, 205.5, 525.6, 223.8]
    text: 3 | DI | DI | Control data signal input
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 3
    box: [69.5, 223.8, 525.6, 241.5]
    text: 4 | VDD | VDD | LED POWER SUPPLY, connect to “+5V”
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  conditions: TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [66, 355.2, 529.1, 382.5]
    text: Power supply voltage | VDD | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [66, 382.5, 529.1, 410.9]
    text: Logical Input Voltage | VI | -0.3V～VDD+0.7 | V
  status: extracted
- key: electrical.stated_supply
  max: 7
  unit: V
  evidence:
    page: 1
    box: [42.6, 314.6, 552.5, 325.7]
    text: not exceed 7V). It will not
  status: extracted
- key: electrical.vih
  min: 0.65*VDD
  max: VDD+0.7
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [43.1, 549.6, 438.8, 571.4]
    text: High-level input voltage | VIH | 0.65VDD | —— | VDD+0.7V | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 0.7
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [43.1, 571.4, 438.8, 594.4]
    text: Low-level input voltage | VIL | -0.3V | —— | 0.7V | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [43.1, 527, 438.8, 549.6]
    text: Input Current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 3
    box: [41.5, 724.2, 373.9, 745.3]
    text: Input-capacitance | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 12
  unit: mA
  evidence:
    page: 4
    box: [180, 172.4, 226.2, 188.6]
    text: Red | 12mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 2
  unit: kHz
  evidence:
    page: 1
    box: [42.6, 236.6, 210.5, 247.7]
    text: is of 2KHz.
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=25℃, VSS=0V
  evidence:
    page: 3
    box: [41.5, 681.7, 373.9, 703]
    text: Transmission Delay Time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, VSS=0V
  evidence:
    page: 3
    box: [41.5, 703, 373.9, 724.2]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 4
    box: [36.9, 616.3, 475.1, 636.9]
    text: T0H | 0 code, high voltage time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 4
    box: [36.9, 657.4, 475.1, 677.8]
    text: T0L | 0 code, low voltage time | 580ns~1µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 4
    box: [36.9, 636.9, 475.1, 657.4]
    text: T1H | 1 code, high voltage time | 580ns~1µs
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 4
    box: [36.9, 677.8, 475.1, 698.3]
    text: T1L | 1 code, low voltage time | 580ns~1µs
  status: extracted
- key: timing.period
  min: 1250
  unit: ns
  evidence:
    page: 4
    box: [36.9, 718.7, 475.1, 740.4]
    text: T0H+T0L、T1H+T1L≥1.25µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 4
    box: [36.9, 698.3, 475.1, 718.7]
    text: RES | Frame unit, low voltage time | >280µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.6, 283.4, 197, 294.5]
    text: at speeds of 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 5
    box: [36.9, 536.9, 547.5, 557]
    text: G7 | G6 | G5 | G4 | G3 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 5
    box: [36.9, 536.9, 547.5, 557]
    text: G7 | G6 | G5 | G4 | G3 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  conditions: 12mA
  evidence:
    page: 4
    box: [180, 220.9, 368.8, 237]
    text: Wavelength | λd | Red | 620 | 625 | nm
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 520
  unit: nm
  conditions: 12mA
  evidence:
    page: 4
    box: [180, 237, 368.8, 253.2]
    text: Wavelength | λd | Green | 515 | 520 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 470
  unit: nm
  conditions: 12mA
  evidence:
    page: 4
    box: [180, 253.2, 368.8, 269.8]
    text: Wavelength | λd | Blue | 465 | 470 | nm
  status: extracted
- key: optical.red.intensity
  min: 140
  typ: 200
  max: 270
  unit: mcd
  conditions: 12mA
  evidence:
    page: 4
    box: [180, 172.4, 368.8, 188.6]
    text: Brightness | IV | Red | 140 | 200 | 270 | mcd
  status: extracted
- key: optical.green.intensity
  min: 450
  typ: 520
  max: 650
  unit: mcd
  conditions: 12mA
  evidence:
    page: 4
    box: [180, 188.6, 368.8, 204.7]
    text: Brightness | IV | Green | 450 | 520 | 650 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 120
  typ: 160
  max: 190
  unit: mcd
  conditions: 12mA
  evidence:
    page: 4
    box: [180, 204.7, 368.8, 220.9]
    text: Brightness | IV | Blue | 120 | 160 | 190 | mcd
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 8
    box: [42.6, 216.2, 537, 229]
    text: 2 months.The moisture resistance level of the LED is:5a. For SMT,
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 8
    box: [42.6, 558.8, 412.3, 569.9]
    text: within 24Hours (Under
  status: extracted
- key: msl.shelf_life
  min: 30
  max: 60
  unit: d
  evidence:
    page: 8
    box: [42.6, 216.2, 537, 229]
    text: only last for 1 to 2 months.The moisture
  status: extracted
- key: msl.time_on_paste
  max: 1
  unit: h
  evidence:
    page: 8
    box: [42.6, 602, 178.9, 613.1]
    text: not to exceed 1H
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 8
    box: [42.6, 500, 280.1, 511.1]
    text: (Bake at 70 ~ 75℃≧24H)
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 8
    box: [42.6, 500, 280.1, 511.1]
    text: at 70 ~ 75℃≧24H)
  status: extracted
- key: bake.mandatory
  value: advised
  evidence:
    page: 8
    box: [42.6, 484.4, 525.1, 495.5]
    text: plastic bag before SMT, and put the
  status: extracted
- key: bake_bulk.temp
  typ: 120
  unit: °C
  evidence:
    page: 8
    box: [42.6, 672.8, 338.9, 683.9]
    text: 'led baking: 120℃*4H.'
  status: extracted
- key: bake_bulk.time
  min: 4
  unit: h
  evidence:
    page: 8
    box: [42.6, 672.8, 338.9, 683.9]
    text: 'baking: 120℃*4H.'
  status: extracted
- key: reflow.peak
  max: 245
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 9
    box: [44.5, 299.1, 277.2, 316.1]
    text: Peak Temperature (Tp) | 245℃
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature (TL)
  evidence:
    page: 9
    box: [44.5, 282.1, 277.2, 299.1]
    text: LIQUID REGION temperature (TL) | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 45
  max: 90
  unit: s
  conditions: Reflow soldering time
  evidence:
    page: 9
    box: [44.5, 333.1, 277.2, 350.1]
    text: Reflow soldering time | 45-90 s
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 9
    box: [44.5, 265.1, 277.2, 282.1]
    text: 150℃ ~ 200℃ constant temperature time | 60～120 s
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 150℃ ~ 200℃ constant temperature time
  evidence:
    page: 9
    box: [44.5, 265.1, 277.2, 282.1]
    text: 150℃ ~ 200℃ constant temperature time | 60～120 s
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Reflow slopeTime (tp)
  evidence:
    page: 9
    box: [44.5, 316.1, 277.2, 333.1]
    text: Reflow slopeTime (tp) | 0～3 ℃/s
  status: extracted
- key: reflow.ramp_down
  max: 4
  unit: °C/s
  conditions: Cooling Rate
  evidence:
    page: 9
    box: [44.5, 350.1, 277.2, 367.1]
    text: Cooling Rate | -4～0 ℃/s
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 9
    box: [44.5, 367.1, 277.2, 383.9]
    text: Room Temperature to Peak Holding Time | <6 min
  status: extracted
- key: design.decoupling
  value: not needed
  evidence:
    page: 1
    box: [42.6, 374.7, 387.1, 389.8]
    text: circuit does not need to add any filter capacitor.
  status: extracted
- key: handling.cleaning_ban
  value: ultrasound, solvents
  evidence:
    page: 7
    box: [42.6, 710.3, 547.7, 723.2]
    text: LEDs by the ultrasonic. Some
  more_evidence:
  - page: 7
    box: [42.6, 694.7, 543.2, 707.6]
    text: using the organic solvents to clean the
  status: extracted
findings:
- rule: sheet.conflict
  subject: rating.supply
  verdict: warn
  message: A supply of ≤ 7 V (page 1) goes beyond the absolute maximum ratings, 3.7 to 5.3 V (page 3).
  places:
  - page: 1
    box: [42.6, 314.6, 552.5, 325.7]
    text: not exceed 7V). It will not
  - page: 3
    box: [66, 355.2, 529.1, 382.5]
    text: Power supply voltage | VDD | +3.7~+5.3 | V
- rule: sheet.repaired
  subject: protocol.color_order
  verdict: warn
  message: A cell of the bit table is misprinted or missing; its neighbours give GRB.
  places:
  - page: 5
    box: [36.9, 536.9, 547.5, 557]
    text: G7 | G6 | G5 | G4 | G3 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
other_rows:
- page: 4
  box: [131.8, 269.8, 426.2, 301.5]
  text: 'Color-mixing | XY | White | —— | x: 0.21 y: 0.23 | —— | —— | 36mA'
- page: 4
  box: [131.8, 301.5, 426.2, 318.2]
  text: Color-mixing | CCT | White | 25000 | —— | —— | K | 36mA
- page: 4
  box: [108, 380.9, 330.7, 398.3]
  text: BIN1 | X | 0.215 | 0.205 | 0.225 | 0.235
- page: 4
  box: [108, 398.3, 330.7, 415.5]
  text: BIN1 | Y | 0.215 | 0.225 | 0.245 | 0.235
- page: 4
  box: [108, 415.5, 330.7, 432.7]
  text: BIN2 | X | 0.205 | 0.195 | 0.225 | 0.235
- page: 4
  box: [108, 432.7, 330.7, 449.9]
  text: BIN2 | Y | 0.225 | 0.235 | 0.265 | 0.255
- page: 4
  box: [108, 449.9, 330.7, 467.1]
  text: BIN3 | X | 0.245 | 0.225 | 0.235 | 0.255
- page: 4
  box: [108, 467.1, 330.7, 484.3]
  text: BIN3 | Y | 0.225 | 0.245 | 0.255 | 0.235
- page: 4
  box: [108, 484.3, 330.7, 501.5]
  text: BIN4 | X | 0.215 | 0.205 | 0.235 | 0.245
- page: 4
  box: [108, 501.5, 330.7, 518.7]
  text: BIN4 | Y | 0.195 | 0.205 | 0.235 | 0.225
- page: 4
  box: [108, 518.7, 330.7, 535.9]
  text: BIN5 | X | 0.205 | 0.185 | 0.195 | 0.215
- page: 4
  box: [108, 535.9, 330.7, 553.6]
  text: BIN5 | Y | 0.205 | 0.225 | 0.235 | 0.215
- page: 7
  box: [42.6, 178.7, 549.1, 195.7]
  text: SPEC | 2.20 | 2.40 | 1.01 | 4.00 | 4.00 | 2.00 | 0.18 | 1.75 | 3.50 | 1.50 | 1.00 | 8.00
- page: 8
  box: [70.9, 311.8, 524.2, 325.5]
  text: LEVEL1 | Unlimited | ≤30℃/85%RH
- page: 8
  box: [70.9, 325.5, 524.2, 338.7]
  text: LEVEL2 | 1 Year | ≤30℃/60%RH
- page: 8
  box: [70.9, 338.7, 524.2, 354.3]
  text: LEVEL2a | 4 Weeks | ≤30℃/60%RH
- page: 8
  box: [70.9, 354.3, 524.2, 368.3]
  text: LEVEL3 | 168 Hours | ≤30℃/60%RH
- page: 8
  box: [70.9, 368.3, 524.2, 381.3]
  text: LEVEL4 | 72 Hours | ≤30℃160%RH
- page: 8
  box: [70.9, 381.3, 524.2, 395.3]
  text: LEVEL5 | 48 Hours | ≤30℃/60%RH
- page: 8
  box: [70.9, 395.3, 524.2, 410.4]
  text: LEVEL5a | 24 Hours | ≤30℃/60%RH
- page: 8
  box: [70.9, 410.4, 524.2, 426.2]
  text: LEVEL6 | Take-out and Use immediately | ≤30℃/60%RH
- page: 9
  box: [44.5, 214.1, 277.2, 231.1]
  text: 30℃ ~ 150℃ preheating slope | 1～4 ℃/s
- page: 9
  box: [44.5, 231.1, 277.2, 248.1]
  text: 30℃ ~ 150℃ preheating time | 60～120 s
- page: 9
  box: [44.5, 248.1, 277.2, 265.1]
  text: 150℃ to 200℃ constant temperature slope | 0～3 ℃/s
...
