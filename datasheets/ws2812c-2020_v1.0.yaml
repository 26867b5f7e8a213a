partproof_record: 1
mpn: WS2812C-2020
revision: V1.0
source: {name: ws2812c-2020.pdf, sha256: 23d9a2637f209e8546464dc5d07c2d63a94a8bd96e676f33845ce0a954bead4b}
parameters:
- key: mpn
  value: WS2812C-2020
  evidence:
    page: 1
    box: [409, 45.5, 567.6, 71.2]
    text: WS2812C-2020
  status: extracted
- key: vendor
  value: WORLDSEMI
  evidence:
    page: 6
    box: [74.3, 494, 531.3, 505.1]
    text: best use of WORLDSEMI’s LED, please refer
  status: extracted
- key: revision
  value: V1.0
  evidence:
    page: 9
    box: [36.9, 499.2, 414, 518.2]
    text: V1.0 | 20180701
  status: extracted
- key: date
  value: '2018-07-01'
  evidence:
    page: 9
    box: [36.9, 499.2, 414, 518.2]
    text: V1.0 | 20180701
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [418.2, 72.4, 567.9, 88.4]
    text: Intelligent control LED
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [176.8, 414.8, 401.8, 431.5]
    text: Luminous intensity | IV | RED | 33 | -- | 40 | mcd
  status: extracted
- key: package.pads
  value: corners-din
  method: picture
  evidence:
    page: 1
    box: [156.5, 664.8, 287.6, 722.1]
    method: picture
    text: DI VDD4 DO GND
  status: extracted
- key: packing.reel_quantity
  typ: 4000
  evidence:
    page: 6
    box: [42.5, 136.1, 130.8, 146.7]
    text: 'SPQ: 4000PCS /Reel'
  status: extracted
- key: pin.1
  value: DOUT
  evidence:
    page: 2
    box: [41.9, 525.5, 557.8, 546.4]
    text: 1 | DO | DATA OUT | Control data signal output
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 2
    box: [41.9, 546.4, 557.8, 567.2]
    text: 2 | GND | GROUND | Ground, data & power grounding
  status: extracted
- key: pin.3
  value: DIN
  evidence:
    page: 2
    box: [41.9, 567.2, 557.8, 588.1]
    text: 3 | DI | DATA IN | Control data signal input
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 2
    box: [41.9, 588.1, 557.8, 608.7]
    text: 4 | VDD | POWER SUPPLY | Power supply
  status: extracted
- key: pin_name.1
  value: DO
  evidence:
    page: 2
    box: [41.9, 525.5, 557.8, 546.4]
    text: 1 | DO | DATA OUT | Control data signal output
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 2
    box: [41.9, 546.4, 557.8, 567.2]
    text: 2 | GND | GROUND | Ground, data & power grounding
  status: extracted
- key: pin_name.3
  value: DI
  evidence:
    page: 2
    box: [41.9, 567.2, 557.8, 588.1]
    text: 3 | DI | DATA IN | Control data signal input
  status: extracted
- key: pin_name.4
  value: VDD
  evidence:
    page: 2
    box: [41.9, 588.1, 557.8, 608.7]
    text: 4 | VDD | POWER SUPPLY | Power supply
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 2
    box: [41.9, 525.5, 557.8, 546.4]
    text: 1 | DO | DATA OUT | Control data signal output
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 2
    box: [41.9, 546.4, 557.8, 567.2]
    text: 2 | GND | GROUND | Ground, data & power grounding
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 2
    box: [41.9, 567.2, 557.8, 588.1]
    text: 3 | DI | DATA IN | Control data signal input
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 2
    box: [41.9, 588.1, 557.8, 608.7]
    text: 4 | VDD | POWER SUPPLY | Power supply
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  evidence:
    page: 2
    box: [26.9, 679.8, 556.1, 699.2]
    text: Power supply voltage | VDD | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: VDD-0.7
  max: VDD+0.7
  unit: V
  evidence:
    page: 2
    box: [26.9, 699.2, 556.1, 718.7]
    text: Logical Input Voltage | VI | VDD-0.7～VDD+0.7 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [26.9, 718.7, 556.1, 738.1]
    text: Operation junction temperature | Topt | -25～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [26.9, 738.1, 556.1, 757.9]
    text: Storage temperature range | Tstg | -40~+105 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN,SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [132.2, 171, 410.2, 188.4]
    text: Input voltage level | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN,SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [132.2, 188.4, 410.2, 205.8]
    text: Input voltage level | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN,SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [26.9, 205.8, 410.2, 223.7]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [26.9, 153.6, 410.2, 171]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [26.9, 315.6, 385.1, 333.7]
    text: Input capacity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 5
  unit: mA
  evidence:
    page: 3
    box: [176.8, 414.8, 234, 431.5]
    text: RED | 5mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 2
  unit: kHz
  evidence:
    page: 1
    box: [53.5, 218.6, 187.1, 229.7]
    text: is of 2KHz.
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [26.9, 280.2, 385.1, 297.9]
    text: Transmission delay time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [26.9, 297.9, 385.1, 315.6]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [26.9, 547.3, 568.1, 570.9]
    text: T0H | 0 code, high voltage time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [26.9, 594.3, 568.1, 617.7]
    text: T0L | 0 code, low voltage time | 580ns~1µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [26.9, 570.9, 568.1, 594.3]
    text: T1H | 1 code, high voltage time | 580ns~1µs
  status: extracted
- key: timing.t1l
  min: 220
  max: 420
  unit: ns
  evidence:
    page: 3
    box: [26.9, 617.7, 568.1, 641.1]
    text: T1L | 1 code, low voltage time | 220ns~420ns
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [26.9, 641.1, 568.1, 666.4]
    text: RES | Frame unit, low voltage time | >280µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [32.5, 281, 189.9, 292.1]
    text: at speeds of 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [36.9, 541.7, 569.7, 561.9]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 541.7, 569.7, 561.9]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  conditions: 5mA
  evidence:
    page: 3
    box: [176.8, 465, 401.8, 481.8]
    text: Wavelength | λd | RED | 620 | -- | 625 | nm
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 525
  unit: nm
  conditions: 5mA
  evidence:
    page: 3
    box: [176.8, 481.8, 401.8, 498.5]
    text: Wavelength | λd | GREEN | 520 | -- | 525 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 465
  unit: nm
  conditions: 5mA
  evidence:
    page: 3
    box: [176.8, 498.5, 401.8, 515.8]
    text: Wavelength | λd | BLUE | 460 | -- | 465 | nm
  status: extracted
- key: optical.red.intensity
  min: 33
  max: 40
  unit: mcd
  conditions: 5mA
  evidence:
    page: 3
    box: [176.8, 414.8, 401.8, 431.5]
    text: Luminous intensity | IV | RED | 33 | -- | 40 | mcd
  status: extracted
- key: optical.green.intensity
  min: 120
  max: 144
  unit: mcd
  conditions: 5mA
  evidence:
    page: 3
    box: [176.8, 431.5, 401.8, 448.3]
    text: Luminous intensity | IV | GREEN | 120 | -- | 144 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 28
  max: 34
  unit: mcd
  conditions: 5mA
  evidence:
    page: 3
    box: [176.8, 448.3, 401.8, 465]
    text: Luminous intensity | IV | BLUE | 28 | -- | 34 | mcd
  status: extracted
- key: msl.level
  value: '6'
  evidence:
    page: 7
    box: [62.4, 199.4, 539.7, 226.1]
    text: 'storage. The moisture resistance rating of WORLDSEMI’s LED is: LEVEL 6.'
  status: extracted
- key: msl.time_on_paste
  max: 4
  unit: h
  evidence:
    page: 7
    box: [62.4, 509.8, 514, 521]
    text: within 4 hours after SMT
  status: extracted
- key: msl.between_passes
  max: 2
  unit: h
  evidence:
    page: 8
    box: [63.7, 140.6, 520.9, 151.7]
    text: It can’t be more than 2 hours to be exposed
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 7
    box: [62.4, 541, 275.1, 552.2]
    text: to rebake at “70℃-75℃/48 hours”
  status: extracted
- key: bake.time
  min: 48
  unit: h
  evidence:
    page: 7
    box: [62.4, 541, 275.1, 552.2]
    text: at “70℃-75℃/48 hours” before next
  status: extracted
- key: bake.leftovers
  value: 'yes'
  evidence:
    page: 7
    box: [62.4, 509.8, 514, 521]
    text: for the remaining LEDs, they
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 8
    box: [66.8, 438.8, 299.4, 455.8]
    text: Peak Temperature (Tp) | 240℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: High Temperature Region(Tp=-5℃) Holding
  evidence:
    page: 8
    box: [66.8, 455.8, 299.4, 472.8]
    text: High Temperature Region(Tp=-5℃) Holding | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature (TL)
  evidence:
    page: 8
    box: [66.8, 404.8, 299.4, 421.8]
    text: LIQUID REGION temperature (TL) | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: LIQUID REGION Holding Time (tL)
  evidence:
    page: 8
    box: [66.8, 421.8, 299.4, 438.8]
    text: LIQUID REGION Holding Time (tL) | 60-150 S
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 8
    box: [66.8, 336.8, 299.4, 353.8]
    text: The lowest preheat temperature (Tsmin) | 150℃
  more_evidence:
  - page: 8
    box: [66.8, 353.8, 299.4, 370.8]
    text: The highest preheat temperature (Tsmax) | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: Preheating time (Tsmin to Tsmax) (ts)
  evidence:
    page: 8
    box: [66.8, 370.8, 299.4, 387.8]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-180 S
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average rate of temperature rise (Tsmax to Tp)
  evidence:
    page: 8
    box: [66.8, 387.8, 299.4, 404.8]
    text: Average rate of temperature rise (Tsmax to Tp) | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Cooling Rate
  evidence:
    page: 8
    box: [66.8, 472.8, 299.4, 489.8]
    text: Cooling Rate | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 8
    box: [66.8, 489.8, 299.4, 506.6]
    text: Room Temperature to Peak Holding Time | <6 min
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 4
    box: [42.5, 721, 310.2, 732.2]
    text: C1 is the filter capacitor for VDD, its
  status: extracted
- key: design.decoupling_capacitance
  typ: 100
  unit: nF
  evidence:
    page: 4
    box: [42.5, 721, 310.2, 732.2]
    text: its value of 100nF.
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 6
    box: [72.8, 682.4, 542.6, 693.5]
    text: Avoid using the organic solvents to clean the
  more_evidence:
  - page: 6
    box: [72.8, 725.6, 541, 736.7]
    text: LEDs by the ultrasonic. Some
  status: extracted
findings:
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “temperature:70℃-75℃)” (page 7).'
  places:
  - page: 7
    box: [42.5, 596.5, 411, 607.2]
    text: temperature:70℃-75℃)
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “a. MD within 2 weeks, baking time:” (page 7).'
  places:
  - page: 7
    box: [63.5, 623.8, 258.9, 635]
    text: 'a. MD within 2 weeks, baking time:'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “baking time: 24 hours.” (page 7).'
  places:
  - page: 7
    box: [63.5, 623.8, 258.9, 635]
    text: 'baking time: 24 hours.'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “b. MD exceeds 2 weeks, baking time:” (page 7).'
  places:
  - page: 7
    box: [63.5, 651.4, 265.8, 662.6]
    text: 'b. MD exceeds 2 weeks, baking time:'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “baking time: 48 hours.” (page 7).'
  places:
  - page: 7
    box: [63.5, 651.4, 265.8, 662.6]
    text: 'baking time: 48 hours.'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “70℃-75℃, ≥12 hours).” (page 8).'
  places:
  - page: 8
    box: [63.7, 171.8, 498.3, 182.9]
    text: 70℃-75℃, ≥12 hours).
other_rows:
- page: 5
  box: [45.5, 481.6, 549.1, 498.6]
  text: SPEC | 2.20 | 2.40 | 1.01 | 4.00 | 4.00 | 2.00 | 0.18 | 1.75 | 3.50 | 1.50 | 1.00 | 8.00
- page: 7
  box: [70.9, 294.2, 524.2, 307.8]
  text: LEVEL1 | Unlimited | ≤30℃/85%RH
- page: 7
  box: [70.9, 307.8, 524.2, 321.1]
  text: LEVEL2 | 1 Year | ≤30℃/60%RH
- page: 7
  box: [70.9, 321.1, 524.2, 336.6]
  text: LEVEL2a | 4 Weeks | ≤30℃/60%RH
- page: 7
  box: [70.9, 336.6, 524.2, 350.7]
  text: LEVEL3 | 168 Hours | ≤30℃/60%RH
- page: 7
  box: [70.9, 350.7, 524.2, 363.6]
  text: LEVEL4 | 72 Hours | ≤30℃160%RH
- page: 7
  box: [70.9, 363.6, 524.2, 377.6]
  text: LEVEL5 | 48 Hours | ≤30℃/60%RH
- page: 7
  box: [70.9, 377.6, 524.2, 392.7]
  text: LEVEL5a | 24 Hours | ≤30℃/60%RH
- page: 7
  box: [70.9, 392.7, 524.2, 408.5]
  text: LEVEL6 | Take-out and Use immediately | ≤30℃/60%RH
...
