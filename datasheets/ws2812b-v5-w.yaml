partproof_record: 1
mpn: WS2812B-V5/W
revision: V6.1
source: {name: ws2812b-v5w.pdf, sha256: 01e61408de6271e685fe51d9b5c05fa85edd5ae53082284f8d9e2c57782c29b8}
parameters:
- key: mpn
  value: WS2812B-V5/W
  evidence:
    page: 1
    box: [395.9, 44.4, 551, 67.9]
    text: WS2812B-V5/W
  status: extracted
- key: vendor
  value: WORLDSEMI
  evidence:
    page: 5
    box: [74.3, 708.2, 531.3, 719.3]
    text: best use of WORLDSEMI’s LED, please refer
  status: extracted
- key: revision
  value: V6.1
  evidence:
    page: 8
    box: [36.9, 598.7, 399, 635]
    text: V6.1 | 2022/9/8
  status: extracted
- key: date
  value: '2022-09-08'
  evidence:
    page: 8
    box: [36.9, 598.7, 399, 635]
    text: V6.1 | 2022/9/8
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
    box: [165.7, 474.7, 388.4, 490.8]
    text: Brightness | IV | Red | 300 | 310 | 500 | mcd
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  evidence:
    page: 2
    box: [74, 247.9, 337.7, 257.5]
    text: Dimension of 5.0*5.4*1.57mm, default
  status: extracted
- key: package.width
  typ: 5.4
  unit: mm
  evidence:
    page: 2
    box: [74, 247.9, 337.7, 257.5]
    text: Dimension of 5.0*5.4*1.57mm, default
  status: extracted
- key: package.height
  typ: 1.57
  unit: mm
  evidence:
    page: 2
    box: [74, 247.9, 337.7, 257.5]
    text: Dimension of 5.0*5.4*1.57mm, default
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 2
    box: [59.1, 156.3, 134.6, 204.9]
    method: picture
    text: 1 2 3 4
  status: extracted
- key: packing.reel_quantity
  typ: 1000
  evidence:
    page: 5
    box: [57.6, 225.9, 169.5, 235.6]
    text: 'Packing: 1K/Reel: 167*12mm'
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 2
    box: [42.4, 518.2, 552.6, 536.1]
    text: 1 | VDD | POWER SUPPLY | Power supply
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 2
    box: [42.4, 536.1, 552.6, 554]
    text: 2 | DOUT | DATA OUT | Control data signal output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 2
    box: [42.4, 554, 552.6, 571.9]
    text: 3 | VSS | GROUND | Ground,data & power grounding
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [42.4, 571.9, 552.6, 589.6]
    text: 4 | DIN | DATA IN | Control data signal input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 2
    box: [42.4, 518.2, 552.6, 536.1]
    text: 1 | VDD | POWER SUPPLY | Power supply
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 2
    box: [42.4, 536.1, 552.6, 554]
    text: 2 | DOUT | DATA OUT | Control data signal output
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 2
    box: [42.4, 554, 552.6, 571.9]
    text: 3 | VSS | GROUND | Ground,data & power grounding
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 2
    box: [42.4, 571.9, 552.6, 589.6]
    text: 4 | DIN | DATA IN | Control data signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [42.4, 518.2, 552.6, 536.1]
    text: 1 | VDD | POWER SUPPLY | Power supply
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [42.4, 536.1, 552.6, 554]
    text: 2 | DOUT | DATA OUT | Control data signal output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 2
    box: [42.4, 554, 552.6, 571.9]
    text: 3 | VSS | GROUND | Ground,data & power grounding
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [42.4, 571.9, 552.6, 589.6]
    text: 4 | DIN | DATA IN | Control data signal input
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  evidence:
    page: 2
    box: [43.8, 653.2, 551.3, 669.4]
    text: Power supply voltage | VDD | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.7
  unit: V
  evidence:
    page: 2
    box: [43.8, 669.4, 551.3, 685.5]
    text: Logical Input Voltage | VI | -0.3V～VDD+0.7 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 65
  unit: °C
  evidence:
    page: 2
    box: [43.8, 685.5, 551.3, 701.6]
    text: Operation temperature | Topt | -40～+65 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [43.8, 701.6, 551.3, 717.5]
    text: Storage temperature | Tstg | -40~+85 | ℃
  status: extracted
- key: electrical.vih
  min: 0.63*VDD
  max: VDD+0.7
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [46, 185.4, 415.5, 201.8]
    text: High Voltage Input | VIH | 0.63VDD | —— | VDD+0.7V | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 0.7
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [46, 201.8, 415.5, 218.7]
    text: Low Voltage Input | VIL | -0.3V | —— | 0.7V | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [46, 168.3, 415.5, 185.4]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [47.5, 347, 362.6, 363.8]
    text: Input capacity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 12
  unit: mA
  evidence:
    page: 3
    box: [165.7, 474.7, 220.1, 490.8]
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
  conditions: CL=15pF, DIN→DOUT,RL=10KΩ; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [47.5, 298.4, 362.6, 330.4]
    text: Transmission delay time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [47.5, 330.4, 362.6, 347]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [47.6, 634, 547.5, 650.3]
    text: T0H | 0 code, high voltage time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [47.6, 666.4, 547.5, 682.5]
    text: T0L | 0 code, low voltage time | 580ns~1µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [47.6, 650.3, 547.5, 666.4]
    text: T1H | 1 code, high voltage time | 580ns~1µs
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [47.6, 682.5, 547.5, 698.6]
    text: T1L | 1 code, low voltage time | 580ns~1µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [47.6, 698.6, 547.5, 714.5]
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
    box: [36.9, 517.5, 569.8, 537.7]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 517.5, 569.8, 537.7]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  typ: 621
  max: 630
  unit: nm
  conditions: 12mA; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [165.7, 523, 388.4, 539.1]
    text: Wavelength | λd | Red | 620 | 621 | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 515
  typ: 520
  max: 525
  unit: nm
  conditions: 12mA; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [165.7, 539.1, 388.4, 555.2]
    text: Wavelength | λd | Green | 515 | 520 | 525 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  typ: 471
  max: 475
  unit: nm
  conditions: 12mA; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [165.7, 555.2, 388.4, 571.3]
    text: Wavelength | λd | Blue | 465 | 471 | 475 | nm
  status: extracted
- key: optical.red.intensity
  min: 300
  typ: 310
  max: 500
  unit: mcd
  conditions: 12mA; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [165.7, 474.7, 388.4, 490.8]
    text: Brightness | IV | Red | 300 | 310 | 500 | mcd
  status: extracted
- key: optical.green.intensity
  min: 600
  typ: 780
  max: 1000
  unit: mcd
  conditions: 12mA; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [165.7, 490.8, 388.4, 506.9]
    text: Brightness | IV | Green | 600 | 780 | 1000 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 200
  typ: 215
  max: 300
  unit: mcd
  conditions: 12mA; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [165.7, 506.9, 388.4, 523]
    text: Brightness | IV | Blue | 200 | 215 | 300 | mcd
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 6
    box: [62.4, 416.3, 539.7, 443.1]
    text: 'storage. The moisture resistance rating of WORLDSEMI’s LED is: LEVEL 5a.'
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 7
    box: [42.6, 137.9, 502.2, 149.1]
    text: within 24 hours (under the
  status: extracted
- key: msl.time_on_paste
  max: 1
  unit: h
  evidence:
    page: 7
    box: [42.6, 181.1, 178.9, 192.3]
    text: not to exceed 1H
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 6
    box: [42.6, 699.3, 225.9, 710.5]
    text: (baking at 70 ~ 75 ℃ for ≥ 24h)
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 6
    box: [42.6, 699.3, 225.9, 710.5]
    text: 70 ~ 75 ℃ for ≥ 24h)
  status: extracted
- key: bake.mandatory
  value: advised
  evidence:
    page: 6
    box: [42.6, 683.7, 539.5, 694.9]
    text: unpack the LED before SMT and put the
  status: extracted
- key: bake_bulk.temp
  typ: 120
  unit: °C
  evidence:
    page: 7
    box: [42.6, 239.9, 305.7, 251.1]
    text: 'baking: 120℃*4H.'
  status: extracted
- key: bake_bulk.time
  min: 4
  unit: h
  evidence:
    page: 7
    box: [42.6, 239.9, 305.7, 251.1]
    text: 'baking: 120℃*4H.'
  status: extracted
- key: reflow.peak
  max: 245
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 7
    box: [46.6, 467.5, 279.2, 484.5]
    text: Peak Temperature (Tp) | 245℃
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature
  evidence:
    page: 7
    box: [46.6, 450.5, 279.2, 467.5]
    text: LIQUID REGION temperature | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 45
  max: 90
  unit: s
  conditions: Reflow time
  evidence:
    page: 7
    box: [46.6, 501.5, 279.2, 518.5]
    text: Reflow time | 45-90 s
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 7
    box: [46.6, 433.5, 279.2, 450.5]
    text: Constant temperature time of 150 ℃ ~ 200 ℃ | 60～120 s
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  conditions: Constant temperature time of 150 ℃ ~ 200 ℃
  evidence:
    page: 7
    box: [46.6, 433.5, 279.2, 450.5]
    text: Constant temperature time of 150 ℃ ~ 200 ℃ | 60～120 s
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Reflow slope
  evidence:
    page: 7
    box: [46.6, 484.5, 279.2, 501.5]
    text: Reflow slope | 0～3 ℃/s
  status: extracted
- key: reflow.ramp_down
  max: 4
  unit: °C/s
  conditions: cooling rate
  evidence:
    page: 7
    box: [46.6, 518.5, 279.2, 535.5]
    text: cooling rate | -4～0 ℃/s
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 7
    box: [46.6, 535.5, 279.2, 552.3]
    text: Room Temperature to Peak Holding Time | <6 min
  status: extracted
- key: design.decoupling
  value: not needed
  evidence:
    page: 1
    box: [42.6, 340.7, 408.8, 352]
    text: periphery does not need any electronic components including capacitors.
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 6
    box: [72.8, 224.3, 542.6, 235.5]
    text: Avoid using the organic solvents to clean the
  more_evidence:
  - page: 6
    box: [72.8, 267.5, 541.1, 278.7]
    text: LEDs by the ultrasonic. Some
  status: extracted
findings: []
other_rows:
- page: 6
  box: [66.6, 511.2, 528.4, 524.9]
  text: LEVEL1 | Unlimited | ≤30℃/85%RH
- page: 6
  box: [66.6, 524.9, 528.4, 538.1]
  text: LEVEL2 | 1 Year | ≤30℃/60%RH
- page: 6
  box: [66.6, 538.1, 528.4, 553.7]
  text: LEVEL2a | 4 Weeks | ≤30℃/60%RH
- page: 6
  box: [66.6, 553.7, 528.4, 567.7]
  text: LEVEL3 | 168 Hours | ≤30℃/60%RH
- page: 6
  box: [66.6, 567.7, 528.4, 580.7]
  text: LEVEL4 | 72 Hours | ≤30℃160%RH
- page: 6
  box: [66.6, 580.7, 528.4, 594.7]
  text: LEVEL5 | 48 Hours | ≤30℃/60%RH
- page: 6
  box: [66.6, 594.7, 528.4, 609.8]
  text: LEVEL5a | 24 Hours | ≤30℃/60%RH
- page: 6
  box: [66.6, 609.8, 528.4, 625.6]
  text: LEVEL6 | Take-out and Use immediately | ≤30℃/60%RH
- page: 7
  box: [46.6, 382.5, 279.2, 399.5]
  text: 30 ℃ ~ 150 ℃ preheating slope | 1～4 ℃/s
- page: 7
  box: [46.6, 399.5, 279.2, 416.5]
  text: 30 ℃ ~ 150 ℃ preheating time | 60～120 s
- page: 7
  box: [46.6, 416.5, 279.2, 433.5]
  text: Constant temperature slope of 150 ℃ ~ 200 ℃ | 0～3 ℃/s
...
