partproof_record: 1
mpn: WS2815B-V1
revision: V2.2
source: {name: ws2815b-v1.pdf, sha256: 28ad395f385d7906d4c751e948b2782ee2c10ce86ac60601f0115b498e42035a}
parameters:
- key: mpn
  value: WS2815B-V1
  evidence:
    page: 1
    box: [425.6, 44.4, 552.7, 67.9]
    text: WS2815B-V1
  status: extracted
- key: vendor
  value: WORLDSEMI
  evidence:
    page: 6
    box: [74.3, 165.5, 531.3, 176.7]
    text: best use of WORLDSEMI’s LED, please refer
  status: extracted
- key: revision
  value: V2.2
  evidence:
    page: 8
    box: [36.9, 497.4, 399, 515.9]
    text: V2.2 | 20230315
  status: extracted
- key: date
  value: '2023-03-15'
  evidence:
    page: 8
    box: [36.9, 497.4, 399, 515.9]
    text: V2.2 | 20230315
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [399.6, 69, 549.1, 85.1]
    text: Intelligent control LED
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [165.7, 473.1, 388.4, 489.2]
    text: Brightness | IV | Red | 200 | 310 | 400 | mcd
  status: extracted
- key: package.pads
  value: NC VDD DOUT; DIN GND BIN
  method: picture
  evidence:
    page: 2
    box: [192.9, 317.9, 388.5, 406.1]
    method: picture
    text: DIN1 GND DIN2 NC VDD DO
  status: extracted
- key: packing.reel_quantity
  typ: 1000
  evidence:
    page: 5
    box: [57.6, 204.9, 169.5, 214.6]
    text: 'Packing: 1K/Reel: 167*12mm'
  status: extracted
- key: pin.1
  value: NC
  evidence:
    page: 2
    box: [42.4, 502.6, 552.6, 518.7]
    text: 1 | NC | NC | Suspended PIN
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 2
    box: [42.4, 518.7, 552.6, 534.8]
    text: 2 | VDD | LED POWER SUPPLY | LED POWER SUPPLY, connect to “+12V”
  status: extracted
- key: pin.3
  value: DOUT
  evidence:
    page: 2
    box: [42.4, 534.8, 552.6, 552.7]
    text: 3 | DO | Data Output | Control data signal output
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [42.4, 552.7, 552.6, 570.6]
    text: 4 | DIN1 | Data-1 Input | Control data-1 signal input
  status: extracted
- key: pin.5
  value: GND
  evidence:
    page: 2
    box: [42.4, 570.6, 552.6, 588.5]
    text: 5 | GND | GROUND | Ground, data & power grounding
  status: extracted
- key: pin.6
  value: BIN
  evidence:
    page: 2
    box: [42.4, 588.5, 552.6, 606.2]
    text: 6 | DIN2 | Data-2 Input | Control data-2 signal input
  status: extracted
- key: pin_name.1
  value: NC
  evidence:
    page: 2
    box: [42.4, 502.6, 552.6, 518.7]
    text: 1 | NC | NC | Suspended PIN
  status: extracted
- key: pin_name.2
  value: VDD
  evidence:
    page: 2
    box: [42.4, 518.7, 552.6, 534.8]
    text: 2 | VDD | LED POWER SUPPLY | LED POWER SUPPLY, connect to “+12V”
  status: extracted
- key: pin_name.3
  value: DO
  evidence:
    page: 2
    box: [42.4, 534.8, 552.6, 552.7]
    text: 3 | DO | Data Output | Control data signal output
  status: extracted
- key: pin_name.4
  value: DIN1
  evidence:
    page: 2
    box: [42.4, 552.7, 552.6, 570.6]
    text: 4 | DIN1 | Data-1 Input | Control data-1 signal input
  status: extracted
- key: pin_name.5
  value: GND
  evidence:
    page: 2
    box: [42.4, 570.6, 552.6, 588.5]
    text: 5 | GND | GROUND | Ground, data & power grounding
  status: extracted
- key: pin_name.6
  value: DIN2
  evidence:
    page: 2
    box: [42.4, 588.5, 552.6, 606.2]
    text: 6 | DIN2 | Data-2 Input | Control data-2 signal input
  status: extracted
- key: pin_type.1
  value: unconnected
  evidence:
    page: 2
    box: [42.4, 502.6, 552.6, 518.7]
    text: 1 | NC | NC | Suspended PIN
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 2
    box: [42.4, 518.7, 552.6, 534.8]
    text: 2 | VDD | LED POWER SUPPLY | LED POWER SUPPLY, connect to “+12V”
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 2
    box: [42.4, 534.8, 552.6, 552.7]
    text: 3 | DO | Data Output | Control data signal output
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [42.4, 552.7, 552.6, 570.6]
    text: 4 | DIN1 | Data-1 Input | Control data-1 signal input
  status: extracted
- key: pin_type.5
  value: ground
  evidence:
    page: 2
    box: [42.4, 570.6, 552.6, 588.5]
    text: 5 | GND | GROUND | Ground, data & power grounding
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [42.4, 588.5, 552.6, 606.2]
    text: 6 | DIN2 | Data-2 Input | Control data-2 signal input
  status: extracted
- key: rating.supply
  min: 9.5
  max: 13.5
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [43.8, 669.8, 551.3, 686]
    text: Power supply voltage | VDD | +9.5~+13.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: 5.7
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [43.8, 702.1, 551.3, 718.2]
    text: Logical Input Voltage | VI | -0.3~5.7 | V
  status: extracted
- key: rating.power
  min: 100
  max: 180
  unit: mW
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [43.8, 686, 551.3, 702.1]
    text: Power Consumption | P | 0.1~0.18 | W
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 65
  unit: °C
  evidence:
    page: 2
    box: [43.8, 718.2, 551.3, 734.3]
    text: Working Temperature | Topt | -40～+65 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [43.8, 734.3, 551.3, 750.2]
    text: Storage Temperature | Tstg | -40~+85 | ℃
  status: extracted
- key: electrical.vih
  min: 2.7
  max: 5.7
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=12V, VSS=0V
  evidence:
    page: 3
    box: [46, 169.8, 415.5, 186.2]
    text: High Voltage Input | VIH | 2.7 | —— | 5.7 | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 1.5
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=12V, VSS=0V
  evidence:
    page: 3
    box: [46, 186.2, 415.5, 203.1]
    text: Low Voltage Input | VIL | -0.3 | —— | 1.5 | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, VDD=12V, VSS=0V
  evidence:
    page: 3
    box: [46, 152.7, 415.5, 169.8]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, VDD=12V, VSS=0V
  evidence:
    page: 3
    box: [47.5, 326.7, 382.7, 346.6]
    text: Input capacity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 12
  unit: mA
  evidence:
    page: 3
    box: [165.7, 473.1, 220.1, 489.2]
    text: Red | 12mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 2
  unit: kHz
  evidence:
    page: 1
    box: [63.6, 231.5, 231.5, 242.7]
    text: is of 2KHz.
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT,RL=10KΩ; TA=25℃, VDD=12V, VSS=0V
  evidence:
    page: 3
    box: [47.5, 286.4, 382.7, 306.5]
    text: Transmission delay time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, VDD=12V, VSS=0V
  evidence:
    page: 3
    box: [47.5, 306.5, 382.7, 326.7]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [47.6, 632.4, 547.5, 651.1]
    text: T0H | 0 code, high voltage time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 900
  max: 5000
  unit: ns
  evidence:
    page: 3
    box: [47.6, 669.6, 547.5, 688.1]
    text: T0L | 0 code, low voltage time | 900ns~5000ns
  status: extracted
- key: timing.t1h
  min: 580
  max: 840
  unit: ns
  evidence:
    page: 3
    box: [47.6, 651.1, 547.5, 669.6]
    text: T1H | 1 code, high voltage time | 580ns~840ns
  status: extracted
- key: timing.t1l
  min: 600
  max: 5000
  unit: ns
  evidence:
    page: 3
    box: [47.6, 688.1, 547.5, 706.6]
    text: T1L | 1 code, low voltage time | 600ns~5000ns
  status: extracted
- key: timing.period
  min: 1250
  unit: ns
  evidence:
    page: 3
    box: [47.6, 722.7, 547.5, 738.6]
    text: TDATA | Data cycling time | ≥1.25µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [47.6, 706.6, 547.5, 722.7]
    text: RES | Frame unit, low voltage time | >280µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.6, 293.9, 200, 305.2]
    text: at speeds of 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [36.9, 525.3, 569.8, 545.5]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 525.3, 569.8, 545.5]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  typ: 623
  max: 630
  unit: nm
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 521.4, 388.4, 537.5]
    text: Wavelength | λd | Red | 620 | 623 | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 510
  typ: 520
  max: 520
  unit: nm
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 537.5, 388.4, 553.6]
    text: Wavelength | λd | Green | 510 | 520 | 520 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  typ: 471
  max: 475
  unit: nm
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 553.6, 388.4, 569.7]
    text: Wavelength | λd | Blue | 465 | 471 | 475 | nm
  status: extracted
- key: optical.red.intensity
  min: 200
  typ: 310
  max: 400
  unit: mcd
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 473.1, 388.4, 489.2]
    text: Brightness | IV | Red | 200 | 310 | 400 | mcd
  status: extracted
- key: optical.green.intensity
  min: 600
  typ: 800
  max: 1000
  unit: mcd
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 489.2, 388.4, 505.3]
    text: Brightness | IV | Green | 600 | 800 | 1000 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 150
  typ: 190
  max: 300
  unit: mcd
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 505.3, 388.4, 521.4]
    text: Brightness | IV | Blue | 150 | 190 | 300 | mcd
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 6
    box: [62.4, 545.9, 539.7, 572.7]
    text: 'storage. The moisture resistance rating of WORLDSEMI’s LED is: LEVEL 5a.'
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 7
    box: [42.6, 208.7, 502.2, 219.9]
    text: within 24 hours (under the
  status: extracted
- key: msl.time_on_paste
  max: 1
  unit: h
  evidence:
    page: 7
    box: [42.6, 251.9, 178.9, 263.1]
    text: not to exceed 1H
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 7
    box: [42.6, 149.9, 225.9, 161.1]
    text: (baking at 70 ~ 75 ℃ for ≥ 24h)
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 7
    box: [42.6, 149.9, 225.9, 161.1]
    text: 70 ~ 75 ℃ for ≥ 24h)
  status: extracted
- key: bake.mandatory
  value: advised
  evidence:
    page: 7
    box: [42.6, 134.3, 539.5, 145.5]
    text: unpack the LED before SMT and put the
  status: extracted
- key: bake_bulk.temp
  typ: 120
  unit: °C
  evidence:
    page: 7
    box: [42.6, 310.7, 305.7, 321.9]
    text: 'baking: 120℃*4H.'
  status: extracted
- key: bake_bulk.time
  min: 4
  unit: h
  evidence:
    page: 7
    box: [42.6, 310.7, 305.7, 321.9]
    text: 'baking: 120℃*4H.'
  status: extracted
- key: reflow.peak
  max: 245
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 7
    box: [46.6, 538.3, 279.2, 555.3]
    text: Peak Temperature (Tp) | 245℃
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature
  evidence:
    page: 7
    box: [46.6, 521.3, 279.2, 538.3]
    text: LIQUID REGION temperature | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 45
  max: 90
  unit: s
  conditions: Reflow time
  evidence:
    page: 7
    box: [46.6, 572.3, 279.2, 589.3]
    text: Reflow time | 45-90 s
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 7
    box: [46.6, 504.3, 279.2, 521.3]
    text: Constant temperature time of 150 ℃ ~ 200 ℃ | 60～120 s
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  conditions: Constant temperature time of 150 ℃ ~ 200 ℃
  evidence:
    page: 7
    box: [46.6, 504.3, 279.2, 521.3]
    text: Constant temperature time of 150 ℃ ~ 200 ℃ | 60～120 s
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Reflow slope
  evidence:
    page: 7
    box: [46.6, 555.3, 279.2, 572.3]
    text: Reflow slope | 0～3 ℃/s
  status: extracted
- key: reflow.ramp_down
  max: 4
  unit: °C/s
  conditions: cooling rate
  evidence:
    page: 7
    box: [46.6, 589.3, 279.2, 606.3]
    text: cooling rate | -4～0 ℃/s
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 7
    box: [46.6, 606.3, 279.2, 623.1]
    text: Room Temperature to Peak Holding Time | <6 min
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 6
    box: [72.8, 353.9, 542.6, 365.1]
    text: Avoid using the organic solvents to clean the
  more_evidence:
  - page: 6
    box: [72.8, 397.1, 541.1, 408.3]
    text: LEDs by the ultrasonic. Some
  status: extracted
findings: []
other_rows:
- page: 6
  box: [66.6, 640.8, 528.4, 654.5]
  text: LEVEL1 | Unlimited | ≤30℃/85%RH
- page: 6
  box: [66.6, 654.5, 528.4, 667.7]
  text: LEVEL2 | 1 Year | ≤30℃/60%RH
- page: 6
  box: [66.6, 667.7, 528.4, 683.3]
  text: LEVEL2a | 4 Weeks | ≤30℃/60%RH
- page: 6
  box: [66.6, 683.3, 528.4, 697.3]
  text: LEVEL3 | 168 Hours | ≤30℃/60%RH
- page: 6
  box: [66.6, 697.3, 528.4, 710.3]
  text: LEVEL4 | 72 Hours | ≤30℃160%RH
- page: 6
  box: [66.6, 710.3, 528.4, 724.3]
  text: LEVEL5 | 48 Hours | ≤30℃/60%RH
- page: 6
  box: [66.6, 724.3, 528.4, 739.4]
  text: LEVEL5a | 24 Hours | ≤30℃/60%RH
- page: 6
  box: [66.6, 739.4, 528.4, 755.2]
  text: LEVEL6 | Take-out and Use immediately | ≤30℃/60%RH
- page: 7
  box: [46.6, 453.3, 279.2, 470.3]
  text: 30 ℃ ~ 150 ℃ preheating slope | 1～4 ℃/s
- page: 7
  box: [46.6, 470.3, 279.2, 487.3]
  text: 30 ℃ ~ 150 ℃ preheating time | 60～120 s
- page: 7
  box: [46.6, 487.3, 279.2, 504.3]
  text: Constant temperature slope of 150 ℃ ~ 200 ℃ | 0～3 ℃/s
...
