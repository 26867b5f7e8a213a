partproof_record: 1
mpn: SK6812RGBW
revision: '07'
source: {name: sk6812rgbw-rev07.pdf, sha256: 8ab34d73cb28a223a0dabff7e16abbb02e8eb36cf718d48a4f2d697f08e14e34}
parameters:
- key: mpn
  value: SK6812RGBW-BW
  evidence:
    page: 1
    box: [49.3, 255.8, 291, 272.9]
    text: 'SK6812RGBW-BW Model No.: SK6812RGBW-BW'
  status: extracted
- key: vendor
  value: Shenzhen Normand Electronic Co.,Ltd
  evidence:
    page: 1
    box: [111.1, 52.5, 487, 76.1]
    text: Shenzhen Normand Electronic Co.,Ltd
  status: extracted
- key: revision
  value: '07'
  evidence:
    page: 2
    box: [70.8, 665, 225.6, 694.3]
    text: 07 | 2019-01-15
  status: extracted
- key: date
  value: '2019-01-15'
  evidence:
    page: 2
    box: [70.8, 665, 225.6, 694.3]
    text: 07 | 2019-01-15
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 7
    box: [48.6, 489.2, 543.6, 520.1]
    text: T0H | 0 code, high level time | 0.2 | 0.35 | 0.4 | µs
  status: extracted
- key: kind
  value: led
  evidence:
    page: 6
    box: [62.4, 391.9, 276.4, 412.8]
    text: Red | 620-630
  status: extracted
- key: package.length
  typ: 5.4
  unit: mm
  evidence:
    page: 1
    box: [49.3, 275, 539.3, 292.1]
    text: 'Description: 5.4x5.0x1.6mm Top SMD Type'
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [49.3, 275, 539.3, 292.1]
    text: 'Description: 5.4x5.0x1.6mm Top SMD Type'
  status: extracted
- key: package.height
  typ: 1.6
  unit: mm
  evidence:
    page: 1
    box: [49.3, 275, 539.3, 292.1]
    text: 'Description: 5.4x5.0x1.6mm Top SMD Type'
  status: extracted
- key: package.pads
  value: corners-dout
  evidence:
    page: 4
    box: [124.9, 612.4, 288.8, 686.8]
    text: VDD DOUT VSS DIN
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 5
    box: [78.2, 180.1, 534.8, 200.5]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 5
    box: [78.2, 200.5, 534.8, 220.9]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 5
    box: [78.2, 220.9, 534.8, 241.3]
    text: 3 | VSS | Ground
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 5
    box: [78.2, 241.3, 534.8, 261.7]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 5
    box: [78.2, 180.1, 534.8, 200.5]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 5
    box: [78.2, 200.5, 534.8, 220.9]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 5
    box: [78.2, 220.9, 534.8, 241.3]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 5
    box: [78.2, 241.3, 534.8, 261.7]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 5
    box: [78.2, 180.1, 534.8, 200.5]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 5
    box: [78.2, 200.5, 534.8, 220.9]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 5
    box: [78.2, 220.9, 534.8, 241.3]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 5
    box: [78.2, 241.3, 534.8, 261.7]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [70.4, 189, 523.9, 208.3]
    text: Power supply voltage | VDD | +3.7～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [70.4, 208.3, 523.9, 227.5]
    text: Logic input voltage | VIN | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 6
    box: [70.4, 227.5, 523.9, 246.7]
    text: Working temperature | Topt | -40~+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence:
    page: 6
    box: [70.4, 246.7, 523.9, 266]
    text: Storage temperature | Tstg | -50~+150 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [70.4, 266, 523.9, 285.2]
    text: ESD pressure(HBM) | VESD | 4K | V
  status: extracted
- key: electrical.supply
  typ: 5.2
  unit: V
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 6
    box: [69.1, 560.9, 387, 592.1]
    text: The chip supply voltage | VDD | --- | 5.2 | --- | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=5.0V; TA=-20 ~ +70 ℃, VSS=0V
  evidence:
    page: 6
    box: [156, 592.1, 387, 623.3]
    text: The signal input flip threshold | VIH | 0.7* VDD | --- | --- | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: VDD=5.0V; TA=-20 ~ +70 ℃, VSS=0V
  evidence:
    page: 6
    box: [156, 623.3, 387, 654.5]
    text: The signal input flip threshold | VIL | --- | --- | 0.3*V DD | V
  status: extracted
- key: electrical.quiescent_current
  typ: 1
  unit: mA
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 6
    box: [69.1, 685.8, 387, 717]
    text: Static power consumption | IDD | --- | 1 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.2
  unit: kHz
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 6
    box: [69.1, 654.5, 387, 685.8]
    text: The frequency of PWM | FPWM | --- | 1.2 | --- | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25 ℃
  evidence:
    page: 7
    box: [182.9, 225, 417.1, 244.2]
    text: DOUT transmission delay | TPLH | --- | --- | 500 | ns
  status: extracted
- key: switching.delay_falling
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25 ℃
  evidence:
    page: 7
    box: [182.9, 244.2, 417.1, 263.4]
    text: DOUT transmission delay | TPHL | --- | --- | 500 | ns
  status: extracted
- key: switching.rise_time
  typ: 100
  unit: ns
  conditions: VDS=1.5 IOUT=9~18mA; Ta=25 ℃
  evidence:
    page: 7
    box: [182.9, 263.4, 417.1, 285.4]
    text: IOUT Rise/Drop Time | Tr | --- | 100 | --- | ns
  status: extracted
- key: switching.fall_time
  typ: 100
  unit: ns
  conditions: VDS=1.5 IOUT=9~18mA; Ta=25 ℃
  evidence:
    page: 7
    box: [182.9, 285.4, 417.1, 304.6]
    text: IOUT Rise/Drop Time | Tf | --- | 100 | --- | ns
  status: extracted
- key: timing.t0h
  min: 200
  typ: 350
  max: 400
  unit: ns
  evidence:
    page: 7
    box: [48.6, 489.2, 543.6, 520.1]
    text: T0H | 0 code, high level time | 0.2 | 0.35 | 0.4 | µs
  status: extracted
- key: timing.t0l
  min: 800
  max: 20000
  unit: ns
  evidence:
    page: 7
    box: [48.6, 520.1, 543.6, 541.8]
    text: T0L | 0 code, low level time | 0.8 | -- | -- | µs
  more_evidence:
  - page: 7
    box: [57.8, 733.6, 184.3, 748.7]
    text: is less than 20μs.
  status: extracted
- key: timing.t1h
  min: 580
  typ: 640
  max: 1000
  unit: ns
  evidence:
    page: 7
    box: [48.6, 541.8, 543.6, 572.6]
    text: T1H | 1 code, high level time | 0.58 | 0.64 | 1.0 | µs
  status: extracted
- key: timing.t1l
  min: 200
  max: 20000
  unit: ns
  evidence:
    page: 7
    box: [48.6, 572.6, 543.6, 592.7]
    text: T1L | 1 code, low level time | 0.2 | -- | -- | µs
  more_evidence:
  - page: 7
    box: [57.8, 733.6, 184.3, 748.7]
    text: is less than 20μs.
  status: extracted
- key: timing.period
  min: 1200
  unit: ns
  evidence:
    page: 7
    box: [48.6, 469.2, 543.6, 489.2]
    text: T | Code period | 1.20 | -- | -- | µs
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 7
    box: [48.6, 592.7, 543.6, 623.9]
    text: Trst | Reset code，low level time | >80 | -- | -- | µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: The duty ratio of 67% (data 1); Ta=25 ℃
  evidence:
    page: 7
    box: [70.2, 191.4, 417.1, 225]
    text: The speed of data transmission | fDIN | --- | 800 | --- | KHZ
  status: extracted
- key: protocol.color_order
  value: GRBW
  evidence:
    page: 9
    box: [70, 153.7, 527.3, 180.1]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: protocol.bits_per_pixel
  value: '32'
  evidence:
    page: 9
    box: [70, 153.7, 527.3, 180.1]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 391.9, 276.4, 412.8]
    text: Red | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 530
  unit: nm
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 412.8, 276.4, 433.8]
    text: Green | 515-530
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 475
  unit: nm
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 433.8, 276.4, 453]
    text: Blue | 460-475
  status: extracted
- key: optical.red.intensity
  min: 300
  max: 500
  unit: mcd
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 391.9, 400.3, 412.8]
    text: Red | 300-500
  status: extracted
- key: optical.green.intensity
  min: 1000
  max: 1500
  unit: mcd
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 412.8, 400.3, 433.8]
    text: Green | 1000-1500
  status: extracted
- key: optical.blue.intensity
  min: 200
  max: 400
  unit: mcd
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 433.8, 400.3, 453]
    text: Blue | 200-400
  status: extracted
- key: optical.white.intensity
  min: 3300
  max: 5000
  unit: mcd
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 472.2, 400.3, 491.4]
    text: WHITE | 3300-5000
  status: extracted
- key: optical.red.flux
  min: 0.5
  max: 1.5
  unit: lm
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 391.9, 516.6, 412.8]
    text: Red | 0.5-1.5
  status: extracted
- key: optical.green.flux
  min: 2
  max: 3
  unit: lm
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 412.8, 516.6, 433.8]
    text: Green | 2.0-3.0
  status: extracted
- key: optical.blue.flux
  min: 0.5
  max: 1
  unit: lm
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 433.8, 516.6, 453]
    text: Blue | 0.5-1.0
  status: extracted
- key: optical.white.flux
  min: 5.5
  max: 6.5
  unit: lm
  conditions: SK6812RGBX-XX
  evidence:
    page: 6
    box: [62.4, 472.2, 516.6, 491.4]
    text: WHITE | 5.5-6.5
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 2
    box: [75.8, 312.1, 498.7, 331.3]
    text: control LED(MSL:5a)
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 19
    box: [70.8, 308.9, 540.4, 326.9]
    text: LEVEL5a | 24 Hours | ≦30℃/60 % RH
  status: extracted
- key: msl.shelf_life
  max: 60
  unit: d
  evidence:
    page: 19
    box: [70.8, 412.8, 552.4, 422.5]
    text: for less than 2 months at <30 ° C /
  status: extracted
- key: msl.reseal_within
  max: 2
  unit: h
  evidence:
    page: 20
    box: [78.8, 544.1, 528.5, 553.7]
    text: not exceed 2H, the remaining
  status: extracted
- key: msl.time_on_paste
  max: 0.5
  unit: h
  evidence:
    page: 19
    box: [76.8, 561.3, 541.8, 570.9]
    text: within 0.5H welding work,
  status: extracted
- key: msl.between_passes
  max: 2
  unit: h
  evidence:
    page: 20
    box: [78.8, 695.4, 532.4, 705.1]
    text: not more than 2H, Connaught
  status: extracted
- key: msl.card.use
  max: 10
  unit: '%RH'
  evidence:
    page: 19
    box: [67.8, 628.6, 546.9, 638.2]
    text: moisture card 10% of the
  status: extracted
- key: msl.card.bake
  min: 20
  unit: '%RH'
  evidence:
    page: 19
    box: [67.8, 655.6, 541.5, 665.2]
    text: beads 10%, 20% at all become
  status: extracted
- key: msl.card.return
  min: 30
  unit: '%RH'
  evidence:
    page: 19
    box: [67.8, 682.6, 534.3, 692.2]
    text: 10%, 20%, 30% more than
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence:
    page: 19
    box: [70.8, 412.8, 552.4, 422.5]
    text: 2 months at <30 ° C / 60% RH
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence:
    page: 19
    box: [70.8, 412.8, 552.8, 433.4]
    text: at <30 ° C / 60% RH
  status: extracted
- key: bake.temp
  min: 65
  typ: 70
  max: 75
  unit: °C
  evidence:
    page: 20
    box: [77.9, 754.7, 524.9, 764.3]
    text: 'conditions: 70 ° C ± 5 ° C baking not'
  status: extracted
- key: bake.time
  min: 12
  unit: h
  evidence:
    page: 20
    box: [77.9, 754.7, 524.9, 764.3]
    text: ± 5 ° C baking not less than 12 hours high
  status: extracted
- key: bake_bulk.temp
  min: 125
  typ: 130
  max: 135
  unit: °C
  evidence:
    page: 20
    box: [78.8, 765.5, 486, 775.1]
    text: 'conditions: 130 ° C ± 5 ° C baking not'
  status: extracted
- key: bake_bulk.time
  min: 6
  unit: h
  evidence:
    page: 20
    box: [78.8, 765.5, 486, 775.1]
    text: ± 5 ° C baking not less than 6 hours (lamp beads
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 21
    box: [77, 628.3, 531.1, 648.7]
    text: Peak/Classification Temperature (T P) | 215 ℃ | 240 ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 21
    box: [77, 648.7, 531.1, 669.2]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 21
    box: [77, 587.4, 531.1, 607.8]
    text: 'Time Maintained Above: Temperature (TL) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 21
    box: [77, 607.8, 531.1, 628.3]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 21
    box: [77, 525.8, 531.1, 546.4]
    text: 'Preheat: Temperature Min (Ts min) | 100℃ | 150℃'
  more_evidence:
  - page: 21
    box: [77, 546.4, 531.1, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 21
    box: [77, 566.9, 531.1, 587.4]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 21
    box: [77, 505.4, 531.1, 525.8]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max. | 3℃/second max.
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 21
    box: [77, 669.2, 531.1, 689.8]
    text: Ramp-Down Rate | 6℃/second max. | 6℃/second max.
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 21
    box: [77, 689.8, 531.1, 710.3]
    text: Time 25 ℃ to Peak Temperature | <6 minutes max. | <6 minutes max.
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 21
    box: [77, 628.3, 531.1, 648.7]
    text: Peak/Classification Temperature (T P) | 215 ℃ | 240 ℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 21
    box: [77, 648.7, 531.1, 669.2]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 21
    box: [77, 587.4, 531.1, 607.8]
    text: 'Time Maintained Above: Temperature (TL) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 21
    box: [77, 607.8, 531.1, 628.3]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 21
    box: [77, 525.8, 531.1, 546.4]
    text: 'Preheat: Temperature Min (Ts min) | 100℃ | 150℃'
  more_evidence:
  - page: 21
    box: [77, 546.4, 531.1, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 21
    box: [77, 566.9, 531.1, 587.4]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 21
    box: [77, 505.4, 531.1, 525.8]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max. | 3℃/second max.
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 21
    box: [77, 669.2, 531.1, 689.8]
    text: Ramp-Down Rate | 6℃/second max. | 6℃/second max.
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 21
    box: [77, 689.8, 531.1, 710.3]
    text: Time 25 ℃ to Peak Temperature | <6 minutes max. | <6 minutes max.
  status: extracted
- key: design.series_resistor
  value: required
  evidence:
    page: 23
    box: [67.1, 217.5, 523.6, 227.1]
    text: connected in series protection resistor to prevent
  status: extracted
- key: design.series_resistance
  typ: 500
  unit: Ω
  evidence:
    page: 9
    box: [58.8, 739.8, 466.1, 750.5]
    text: R1=R0 of about 500 ohms.
  status: extracted
- key: design.pin_temp
  max: 40
  unit: °C
  evidence:
    page: 22
    box: [62.5, 668.7, 529, 678.3]
    text: easy to exceed 40 ° C ( ≤ 40 ° C,
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 18
    box: [69.5, 466, 524.5, 475.6]
    text: that isopropyl be used as a
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 18
    box: [69.5, 466, 524.5, 475.6]
    text: Avoid using organic solvent, it is
  more_evidence:
  - page: 18
    box: [69.5, 503.8, 499.2, 513.4]
    text: LEDs by the ultrasonic. When it is
  status: extracted
- key: reliability.1
  value: Thermal Shock
  conditions: 100 ± 5°C ~ -40°C ± 5°C 30min~30min 300 cycles; MIL-STD-202G; 0/22
  evidence:
    page: 17
    box: [61, 208.7, 542.6, 259.1]
    text: 1 | Thermal Shock | 100 ± 5°C ~ -40°C ± 5°C 30min~30min 300 cycles | MIL-STD-202G | 0/22
  status: extracted
- key: reliability.2
  value: High Temperature Storage
  conditions: Ta= +100ºC 1000hrs; JEITA ED-4701 200 201; 0/22
  evidence:
    page: 17
    box: [61, 259.1, 542.6, 331.3]
    text: 2 | High Temperature Storage | Ta= +100ºC 1000hrs | JEITA ED-4701 200 201 | 0/22
  status: extracted
- key: reliability.3
  value: Low Temperature Storage
  conditions: Ta= -40ºC 1000hrs; JEITA ED-4701 200 202; 0/22
  evidence:
    page: 17
    box: [61, 331.3, 542.6, 380]
    text: 3 | Low Temperature Storage | Ta= -40ºC 1000hrs | JEITA ED-4701 200 202 | 0/22
  status: extracted
- key: reliability.4
  value: High Temperature High Humidity Storage
  conditions: Ta=60ºC RH=90% 1000hrs; JEITA ED-4701 100 103; 0/22
  evidence:
    page: 17
    box: [61, 380, 542.6, 428]
    text: 4 | High Temperature High Humidity Storage | Ta=60ºC RH=90% 1000hrs | JEITA ED-4701 100 103 | 0/22
  status: extracted
- key: reliability.5
  value: Temperature Cycle
  conditions: -55ºC~25ºC~100ºC~25ºC 30min~5min~30min~5mi n 100 cycles; JEITA ED-4701 100 105; 0/22
  evidence:
    page: 17
    box: [61, 428, 542.6, 492.8]
    text: 5 | Temperature Cycle | -55ºC~25ºC~100ºC~25ºC 30min~5min~30min~5mi n 100 cycles | JEITA ED-4701 100 105 | 0/22
  status: extracted
- key: reliability.6
  value: Resistance to Soldering Heat
  conditions: Tsld = 260°C, 10sec. 3 times; JEITA ED-4701 300 301; 0/22
  evidence:
    page: 17
    box: [61, 492.8, 542.6, 542.4]
    text: 6 | Resistance to Soldering Heat | Tsld = 260°C, 10sec. 3 times | JEITA ED-4701 300 301 | 0/22
  status: extracted
- key: reliability.7
  value: Room temp Life Test
  conditions: '25°C, IF: Typical current , 1000hrs; JESD22-A 108D; 0/22'
  evidence:
    page: 17
    box: [61, 542.4, 542.6, 600.1]
    text: '7 | Room temp Life Test | 25°C, IF: Typical current , 1000hrs | JESD22-A 108D | 0/22'
  status: extracted
findings:
- rule: sheet.repaired
  subject: reflow_snpb.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 21
    box: [77, 546.4, 531.1, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
- rule: sheet.repaired
  subject: reflow.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 21
    box: [77, 546.4, 531.1, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “for less than 12 hours, To remove the” (page 20).'
  places:
  - page: 20
    box: [78.8, 635.9, 527.5, 645.5]
    text: for less than 12 hours, To remove the
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “℃ oven baking no less than 12 hours), and then” (page 20).'
  places:
  - page: 20
    box: [78.8, 706.1, 539.4, 715.7]
    text: ℃ oven baking no less than 12 hours), and then
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “oven baking no less than 12 hours) , To ensure” (page 20).'
  places:
  - page: 20
    box: [78.8, 727.7, 546.9, 748.3]
    text: oven baking no less than 12 hours) , To ensure
other_rows:
- page: 1
  box: [49.3, 332.6, 368, 349.7]
  text: 'Rev. No.: | 01'
- page: 1
  box: [49.3, 351.8, 368, 368.9]
  text: 'Date: | 2019-01-21'
- page: 1
  box: [228.6, 493, 362.6, 510.7]
  text: 'R/G/B/W | BW-B:7000-8300K BW-C:6000-7000K | R | 1.0 | 2.0 | A: 50% Power Angle is 120° B:The proportion of different co…'
- page: 1
  box: [228.6, 510.7, 362.6, 528.6]
  text: 'R/G/B/W | BW-B:7000-8300K BW-C:6000-7000K | G | 3.0 | 5.0 | A: 50% Power Angle is 120° B:The proportion of different co…'
- page: 1
  box: [228.6, 528.6, 362.6, 546.6]
  text: 'R/G/B/W | BW-B:7000-8300K BW-C:6000-7000K | B | 1.0 | 2.0 | A: 50% Power Angle is 120° B:The proportion of different co…'
- page: 1
  box: [228.6, 546.6, 362.6, 577.6]
  text: 'R/G/B/W | BW-B:7000-8300K BW-C:6000-7000K | W | 5.0 | 7.0 | A: 50% Power Angle is 120° B:The proportion of different co…'
- page: 4
  box: [121.1, 612.4, 286.1, 625.1]
  text: 1 VDD | 4 DIN
- page: 6
  box: [70.4, 285.2, 523.9, 304.6]
  text: ESD pressure(DM) | VESD | 200 | V
- page: 6
  box: [62.4, 453, 516.6, 472.2]
  text: Yellew | 580-590 | 300-500 | 0.5-1.5
- page: 10
  box: [175.6, 203.5, 500.2, 220.8]
  text: YELLOW | YL1 | 585 | 590
- page: 10
  box: [175.6, 220.8, 500.2, 238.2]
  text: YELLOW | YL2 | 590 | 595
- page: 10
  box: [175.6, 238.2, 500.2, 255.5]
  text: RED | HR1 | 620 | 625
- page: 10
  box: [175.6, 255.5, 500.2, 272.9]
  text: RED | HR2 | 625 | 630
- page: 10
  box: [175.6, 272.9, 500.2, 290.2]
  text: BLUE | BL5 | 460 | 465
- page: 10
  box: [175.6, 290.2, 500.2, 307.6]
  text: BLUE | BL6 | 465 | 470
- page: 10
  box: [175.6, 307.6, 500.2, 324.8]
  text: GREEN | PG2 | 515 | 520
- page: 10
  box: [175.6, 324.8, 500.2, 341.8]
  text: GREEN | PG3 | 520 | 525
- page: 10
  box: [175.6, 341.8, 500.2, 358.6]
  text: GREEN | PG4 | 525 | 530
- page: 19
  box: [70.8, 200.9, 540.4, 218.9]
  text: LEVEL1 | unlimited | ≦30℃/85 % RH
- page: 19
  box: [70.8, 218.9, 540.4, 236.9]
  text: LEVEL2 | 1 year | ≦30℃/60 % RH
- page: 19
  box: [70.8, 236.9, 540.4, 254.9]
  text: LEVEL2a | 4 Weeks | ≦30℃/60 % RH
- page: 19
  box: [70.8, 254.9, 540.4, 272.9]
  text: LEVEL3 | 168 Hours | ≦30℃/60 % RH
- page: 19
  box: [70.8, 272.9, 540.4, 290.9]
  text: LEVEL4 | 72 Hours | ≦30℃/60 % RH
- page: 19
  box: [70.8, 290.9, 540.4, 308.9]
  text: LEVEL5 | 48 Hours | ≦30℃/60 % RH
- page: 19
  box: [70.8, 308.9, 540.4, 326.9]
  text: LEVEL5a | 24 Hours | ≦30℃/60 % RH
- page: 19
  box: [70.8, 326.9, 540.4, 344.9]
  text: LEVEL6 | Take off and use immediately | ≦30℃/60 % RH
...
