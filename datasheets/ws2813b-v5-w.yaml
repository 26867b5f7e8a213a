partproof_record: 1
mpn: WS2813B-V5/W
revision: V6.0
source: {name: ws2813b-v5w.pdf, sha256: 579520d4fabd54c8bde3008fb22c651f6d8e771fe4d9384aee709e1097efb97a}
parameters:
- key: mpn
  value: WS2813B-V5/W
  evidence:
    page: 1
    box: [395.9, 44.4, 548.6, 67.9]
    text: WS2813B-V5/W
  status: extracted
- key: vendor
  value: WORLDSEMI
  evidence:
    page: 5
    box: [53, 662, 544.3, 673.1]
    text: best use of WORLDSEMI’s LED, please refer
  status: extracted
- key: revision
  value: V6.0
  evidence:
    page: 8
    box: [36.9, 349.2, 401.8, 385.5]
    text: V6.0 | 20211202
  status: extracted
- key: date
  value: '2021-12-02'
  evidence:
    page: 8
    box: [36.9, 349.2, 401.8, 385.5]
    text: V6.0 | 20211202
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [403.1, 70.9, 552.6, 87]
    text: Intelligent control LED
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [165.7, 418.7, 381.8, 434.8]
    text: Brightness | IV | Red | 300 | 380 | 600 | mcd
  status: extracted
- key: packing.reel_quantity
  typ: 1000
  evidence:
    page: 5
    box: [78.2, 229.3, 190.1, 238.9]
    text: 'Packing: 1K/Reel: 167*12mm'
  status: extracted
- key: pin.1
  value: BOUT
  evidence:
    page: 2
    box: [51.3, 544.8, 548.3, 562.7]
    text: 1 | BO | BO | Backup Control data signal output
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 2
    box: [51.3, 562.7, 548.3, 579.4]
    text: 2 | VCC | VCC | LED POWER SUPPLY
  status: extracted
- key: pin.3
  value: DOUT
  evidence:
    page: 2
    box: [51.3, 579.4, 548.3, 595.5]
    text: 3 | DO | DO | Control data signal output
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [51.3, 595.5, 548.3, 613.4]
    text: 4 | DIN | DIN | Control data signal input
  status: extracted
- key: pin.5
  value: GND
  evidence:
    page: 2
    box: [51.3, 613.4, 548.3, 631.3]
    text: 5 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin.6
  value: BIN
  evidence:
    page: 2
    box: [51.3, 631.3, 548.3, 649]
    text: 6 | BIN | BIN | Backup Control data signal input
  status: extracted
- key: pin_name.1
  value: BO
  evidence:
    page: 2
    box: [51.3, 544.8, 548.3, 562.7]
    text: 1 | BO | BO | Backup Control data signal output
  status: extracted
- key: pin_name.2
  value: VCC
  evidence:
    page: 2
    box: [51.3, 562.7, 548.3, 579.4]
    text: 2 | VCC | VCC | LED POWER SUPPLY
  status: extracted
- key: pin_name.3
  value: DO
  evidence:
    page: 2
    box: [51.3, 579.4, 548.3, 595.5]
    text: 3 | DO | DO | Control data signal output
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 2
    box: [51.3, 595.5, 548.3, 613.4]
    text: 4 | DIN | DIN | Control data signal input
  status: extracted
- key: pin_name.5
  value: GND
  evidence:
    page: 2
    box: [51.3, 613.4, 548.3, 631.3]
    text: 5 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin_name.6
  value: BIN
  evidence:
    page: 2
    box: [51.3, 631.3, 548.3, 649]
    text: 6 | BIN | BIN | Backup Control data signal input
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 2
    box: [51.3, 544.8, 548.3, 562.7]
    text: 1 | BO | BO | Backup Control data signal output
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 2
    box: [51.3, 562.7, 548.3, 579.4]
    text: 2 | VCC | VCC | LED POWER SUPPLY
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 2
    box: [51.3, 579.4, 548.3, 595.5]
    text: 3 | DO | DO | Control data signal output
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [51.3, 595.5, 548.3, 613.4]
    text: 4 | DIN | DIN | Control data signal input
  status: extracted
- key: pin_type.5
  value: ground
  evidence:
    page: 2
    box: [51.3, 613.4, 548.3, 631.3]
    text: 5 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [51.3, 631.3, 548.3, 649]
    text: 6 | BIN | BIN | Backup Control data signal input
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  conditions: TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 2
    box: [51.3, 743.8, 490.2, 759.9]
    text: Power supply voltage | VCC | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 2
    box: [51.3, 759.9, 490.2, 775.8]
    text: Logical Input Voltage | VI | -0.3V～VDD+0.7V | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  max: VDD+0.7
  unit: V
  conditions: DIN; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [52.7, 169.7, 388.2, 186.1]
    text: High-level Input | VIH | 0.7VDD | —— | VDD+0.7V | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 0.7
  unit: V
  conditions: DIN; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [52.7, 186.1, 388.2, 203]
    text: Low-level Input | VIL | -0.3V | —— | 0.7V | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [52.7, 152.6, 388.2, 169.7]
    text: Input Current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [48.4, 322.7, 360.5, 339]
    text: Input-capacitance | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 16
  unit: mA
  evidence:
    page: 3
    box: [165.7, 418.7, 220.1, 434.8]
    text: Red | 16mA
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [48.4, 274.9, 360.5, 306.6]
    text: Transmission Delay Time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, Vcc=5V, VSS=0V
  evidence:
    page: 3
    box: [48.4, 306.6, 360.5, 322.7]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [36.9, 570.2, 550.2, 596.8]
    text: T0H | 0-code, High-level time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 623.2, 550.2, 649.6]
    text: T0L | 0-code, Low-level time | 580ns~1µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 596.8, 550.2, 623.2]
    text: T1H | 1-code, High-level time | 580ns~1µs
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 649.6, 550.2, 676]
    text: T1L | 1-code, Low-level time | 580ns~1µs
  status: extracted
- key: timing.period
  min: 1250
  unit: ns
  evidence:
    page: 3
    box: [36.9, 703.5, 550.2, 727.4]
    text: T0H+T0L、T1H+T1L≥1.25µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 676, 550.2, 703.5]
    text: RES | Frame unit, Low-level time | > 280µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.6, 302.9, 255.9, 314.2]
    text: of up to 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [36.9, 559.7, 569.8, 579.9]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 559.7, 569.8, 579.9]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  typ: 623
  max: 630
  unit: nm
  conditions: IF=16mA
  evidence:
    page: 3
    box: [165.7, 467, 381.8, 483.1]
    text: Wavelength | λd | Red | 620 | 623 | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 510
  typ: 520
  max: 520
  unit: nm
  conditions: IF=16mA
  evidence:
    page: 3
    box: [165.7, 483.1, 381.8, 499.2]
    text: Wavelength | λd | Green | 510 | 520 | 520 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  typ: 471
  max: 475
  unit: nm
  conditions: IF=16mA
  evidence:
    page: 3
    box: [165.7, 499.2, 381.8, 515.3]
    text: Wavelength | λd | Blue | 465 | 471 | 475 | nm
  status: extracted
- key: optical.red.intensity
  min: 300
  typ: 380
  max: 600
  unit: mcd
  conditions: IF=16mA
  evidence:
    page: 3
    box: [165.7, 418.7, 381.8, 434.8]
    text: Brightness | IV | Red | 300 | 380 | 600 | mcd
  status: extracted
- key: optical.green.intensity
  min: 800
  typ: 1050
  max: 1500
  unit: mcd
  conditions: IF=16mA
  evidence:
    page: 3
    box: [165.7, 434.8, 381.8, 450.9]
    text: Brightness | IV | Green | 800 | 1050 | 1500 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 200
  typ: 270
  max: 400
  unit: mcd
  conditions: IF=16mA
  evidence:
    page: 3
    box: [165.7, 450.9, 381.8, 467]
    text: Brightness | IV | Blue | 200 | 270 | 400 | mcd
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 6
    box: [62.4, 336.8, 536, 363.5]
    text: '2 months. The Moisture Sensitivity Level of WORLDSEMI’s LED is: LEVEL 5a. Please refer'
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 6
    box: [62.4, 694.1, 522.1, 705.3]
    text: within 24 hours (under the
  status: extracted
- key: msl.shelf_life
  min: 30
  max: 60
  unit: d
  evidence:
    page: 6
    box: [62.4, 336.8, 532.6, 347.9]
    text: only last for 1 ~ 2 months. The Moisture
  status: extracted
- key: msl.time_on_paste
  max: 1
  unit: h
  evidence:
    page: 6
    box: [62.4, 737.3, 198.7, 748.5]
    text: not to exceed 1H
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 6
    box: [62.4, 635.3, 263.4, 646.5]
    text: (baking at 70 ~ 75 ℃ for ≥ 24h)
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 6
    box: [62.4, 635.3, 263.4, 646.5]
    text: 70 ~ 75 ℃ for ≥ 24h)
  status: extracted
- key: bake.mandatory
  value: advised
  evidence:
    page: 6
    box: [72.8, 619.7, 551.9, 630.9]
    text: unpack the LED before SMT and put the
  status: extracted
- key: bake_bulk.temp
  typ: 120
  unit: °C
  evidence:
    page: 7
    box: [62.4, 141.2, 373.4, 152.3]
    text: 'baking: 120℃*4H.'
  status: extracted
- key: bake_bulk.time
  min: 4
  unit: h
  evidence:
    page: 7
    box: [62.4, 141.2, 373.4, 152.3]
    text: 'baking: 120℃*4H.'
  status: extracted
- key: reflow.peak
  max: 245
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 7
    box: [48.1, 350.7, 280.8, 367.7]
    text: Peak Temperature (Tp) | 245℃
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature
  evidence:
    page: 7
    box: [48.1, 333.7, 280.8, 350.7]
    text: LIQUID REGION temperature | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 45
  max: 90
  unit: s
  conditions: Reflow time
  evidence:
    page: 7
    box: [48.1, 384.7, 280.8, 401.7]
    text: Reflow time | 45-90 s
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 7
    box: [48.1, 316.7, 280.8, 333.7]
    text: Constant temperature time of 150 ℃ ~ 200 ℃ | 60～120 s
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  conditions: Constant temperature time of 150 ℃ ~ 200 ℃
  evidence:
    page: 7
    box: [48.1, 316.7, 280.8, 333.7]
    text: Constant temperature time of 150 ℃ ~ 200 ℃ | 60～120 s
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Reflow slope
  evidence:
    page: 7
    box: [48.1, 367.7, 280.8, 384.7]
    text: Reflow slope | 0～3 ℃/s
  status: extracted
- key: reflow.ramp_down
  max: 4
  unit: °C/s
  conditions: cooling rate
  evidence:
    page: 7
    box: [48.1, 401.7, 280.8, 418.7]
    text: cooling rate | -4～0 ℃/s
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 7
    box: [48.1, 418.7, 280.8, 435.5]
    text: Room Temperature to Peak Holding Time | <6 min
  status: extracted
- key: handling.cleaning_ban
  value: ultrasound, solvents
  evidence:
    page: 6
    box: [62.4, 188, 530.8, 199.1]
    text: LEDs by the ultrasonic.
  more_evidence:
  - page: 6
    box: [62.4, 172.4, 550.4, 183.5]
    text: using the organic solvents to clean the
  status: extracted
findings: []
other_rows:
- page: 6
  box: [70.9, 447.3, 524.2, 460.9]
  text: LEVEL1 | Unlimited | ≤30℃/85%RH
- page: 6
  box: [70.9, 460.9, 524.2, 474.2]
  text: LEVEL2 | 1 Year | ≤30℃/60%RH
- page: 6
  box: [70.9, 474.2, 524.2, 489.7]
  text: LEVEL2a | 4 Weeks | ≤30℃/60%RH
- page: 6
  box: [70.9, 489.7, 524.2, 503.8]
  text: LEVEL3 | 168 Hours | ≤30℃/60%RH
- page: 6
  box: [70.9, 503.8, 524.2, 516.7]
  text: LEVEL4 | 72 Hours | ≤30℃160%RH
- page: 6
  box: [70.9, 516.7, 524.2, 530.7]
  text: LEVEL5 | 48 Hours | ≤30℃/60%RH
- page: 6
  box: [70.9, 530.7, 524.2, 545.8]
  text: LEVEL5a | 24 Hours | ≤30℃/60%RH
- page: 6
  box: [70.9, 545.8, 524.2, 561.6]
  text: LEVEL6 | Take-out and Use immediately | ≤30℃/60%RH
- page: 7
  box: [48.1, 265.7, 280.8, 282.7]
  text: 30 ℃ ~ 150 ℃ preheating slope | 1～4 ℃/s
- page: 7
  box: [48.1, 282.7, 280.8, 299.7]
  text: 30 ℃ ~ 150 ℃ preheating time | 60～120 s
- page: 7
  box: [48.1, 299.7, 280.8, 316.7]
  text: Constant temperature slope of 150 ℃ ~ 200 ℃ | 0～3 ℃/s
...
