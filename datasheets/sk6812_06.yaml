partproof_record: 1
mpn: SK6812
revision: '06'
source: {name: sk6812-rev06.pdf, sha256: 046dfcc274d90f758c436684df46648c58e8729e7475af479c327e5f122d9116}
parameters:
- key: mpn
  value: SK6812
  evidence:
    page: 1
    box: [249.5, 114.7, 344, 144.6]
    text: SK6812
  status: extracted
- key: vendor
  value: Shenzhen Normand Electronic Co.,Ltd
  evidence:
    page: 1
    box: [110.7, 52.5, 486.6, 76.1]
    text: Shenzhen Normand Electronic Co.,Ltd
  status: extracted
- key: revision
  value: '06'
  evidence:
    page: 1
    box: [70.8, 667.2, 225.6, 696.5]
    text: 06 | 2019-01-02
  status: extracted
- key: date
  value: '2019-01-02'
  evidence:
    page: 1
    box: [70.8, 667.2, 225.6, 696.5]
    text: 06 | 2019-01-02
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 6
    box: [60.2, 654.8, 555.2, 685.7]
    text: T0H | 0 code, high level time | 0.2 | 0.32 | 0.4 | µs
  status: extracted
- key: kind
  value: led
  evidence:
    page: 5
    box: [96, 687.5, 280.1, 716.3]
    text: Red | 620-630
  status: extracted
- key: package.length
  typ: 5.4
  unit: mm
  evidence:
    page: 1
    box: [116.6, 278.9, 464.4, 298.2]
    text: 5.4x5.0x1.6 mm 0.2W
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [116.6, 278.9, 464.4, 298.2]
    text: 5.4x5.0x1.6 mm 0.2W
  status: extracted
- key: package.height
  typ: 1.6
  unit: mm
  evidence:
    page: 1
    box: [116.6, 278.9, 464.4, 298.2]
    text: 5.4x5.0x1.6 mm 0.2W
  status: extracted
- key: package.pads
  value: corners-dout
  evidence:
    page: 4
    box: [136.9, 176.7, 316.6, 254.8]
    text: VDD DOUT VSS DIN
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 4
    box: [76.2, 421.6, 532.7, 442]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 4
    box: [76.2, 442, 532.7, 462.4]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 4
    box: [76.2, 462.4, 532.7, 482.8]
    text: 3 | VSS | Ground
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 4
    box: [76.2, 482.8, 532.7, 503.2]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 4
    box: [76.2, 421.6, 532.7, 442]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 4
    box: [76.2, 442, 532.7, 462.4]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 4
    box: [76.2, 462.4, 532.7, 482.8]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 4
    box: [76.2, 482.8, 532.7, 503.2]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 4
    box: [76.2, 421.6, 532.7, 442]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 4
    box: [76.2, 442, 532.7, 462.4]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 4
    box: [76.2, 462.4, 532.7, 482.8]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 4
    box: [76.2, 482.8, 532.7, 503.2]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 5
    box: [77.6, 455.4, 531.1, 474.6]
    text: Power supply voltage | VDD | +3.5～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 5
    box: [77.6, 474.6, 531.1, 493.8]
    text: Logic input voltage | VIN | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 5
    box: [77.6, 493.8, 531.1, 513]
    text: Working temperature | Topt | -40~+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence:
    page: 5
    box: [77.6, 513, 531.1, 532.2]
    text: Storage temperature | Tstg | -50~+150 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 5
    box: [77.6, 532.2, 531.1, 551.4]
    text: ESD pressure(HBM) | VESD | >4K | V
  status: extracted
- key: electrical.supply
  typ: 5.2
  unit: V
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 6
    box: [74.2, 173.6, 392, 204.8]
    text: The chip supply voltage | VDD | --- | 5.2 | --- | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=5.0V; TA=-20 ~ +70 ℃, VSS=0V
  evidence:
    page: 6
    box: [161, 204.8, 392, 236.2]
    text: The signal input flip threshold | VIH | 0.7* VDD | --- | --- | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: VDD=5.0V; TA=-20 ~ +70 ℃, VSS=0V
  evidence:
    page: 6
    box: [161, 236.2, 392, 267.4]
    text: The signal input flip threshold | VIL | --- | --- | 0.3*V DD | V
  status: extracted
- key: electrical.quiescent_current
  typ: 1
  unit: mA
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 6
    box: [74.2, 298.7, 392, 329.9]
    text: Static power consumption | IDD | --- | 1 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.2
  unit: kHz
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 6
    box: [74.2, 267.4, 392, 298.7]
    text: The frequency of PWM | FPWM | --- | 1.2 | --- | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: DIN→DOUT; VCC=5V, Ta=25 ℃
  evidence:
    page: 6
    box: [180.7, 412.1, 417.7, 431.3]
    text: DOUT transmission delay | TPLH | --- | --- | 500 | ns
  status: extracted
- key: switching.delay_falling
  max: 500
  unit: ns
  conditions: DIN→DOUT; VCC=5V, Ta=25 ℃
  evidence:
    page: 6
    box: [180.7, 431.3, 417.7, 450.5]
    text: DOUT transmission delay | TPHL | --- | --- | 500 | ns
  status: extracted
- key: switching.rise_time
  typ: 100
  unit: ns
  conditions: VDS=1.5 IOUT=13mA; VCC=5V, Ta=25 ℃
  evidence:
    page: 6
    box: [180.7, 450.5, 417.7, 472.4]
    text: IOUT Rise/Drop Time | Tr | --- | 100 | --- | ns
  status: extracted
- key: switching.fall_time
  typ: 100
  unit: ns
  conditions: VDS=1.5 IOUT=13mA; VCC=5V, Ta=25 ℃
  evidence:
    page: 6
    box: [180.7, 472.4, 417.7, 491.6]
    text: IOUT Rise/Drop Time | Tf | --- | 100 | --- | ns
  status: extracted
- key: timing.t0h
  min: 200
  typ: 320
  max: 400
  unit: ns
  evidence:
    page: 6
    box: [60.2, 654.8, 555.2, 685.7]
    text: T0H | 0 code, high level time | 0.2 | 0.32 | 0.4 | µs
  status: extracted
- key: timing.t0l
  min: 800
  max: 20000
  unit: ns
  evidence:
    page: 6
    box: [60.2, 685.7, 555.2, 707.4]
    text: T0L | 0 code, low level time | 0.8 | -- | -- | µs
  more_evidence:
  - page: 7
    box: [62.2, 230.8, 188.6, 245.8]
    text: is less than 20μs.
  status: extracted
- key: timing.t1h
  min: 580
  typ: 640
  max: 1000
  unit: ns
  evidence:
    page: 6
    box: [60.2, 707.4, 555.2, 738.2]
    text: T1H | 1 code, high level time | 0.58 | 0.64 | 1.0 | µs
  status: extracted
- key: timing.t1l
  min: 200
  max: 20000
  unit: ns
  evidence:
    page: 6
    box: [60.2, 738.2, 555.2, 758.3]
    text: T1L | 1 code, low level time | 0.2 | -- | -- | µs
  more_evidence:
  - page: 7
    box: [62.2, 230.8, 188.6, 245.8]
    text: is less than 20μs.
  status: extracted
- key: timing.period
  min: 1200
  unit: ns
  evidence:
    page: 6
    box: [60.2, 634.8, 555.2, 654.8]
    text: T | Code period | 1.20 | -- | -- | µs
  status: extracted
  alternatives:
  - min: 650
    typ: 1250
    max: 1850
    unit: ns
    evidence:
      page: 6
      box: [60.5, 588.8, 322.4, 601.7]
      text: 'time (TH+TL=1.25µs±600ns):'
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 6
    box: [60.2, 758.3, 555.2, 789.5]
    text: Trst | Reset code，low level time | >80 | -- | -- | µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: The duty ratio of 67% (data 1); VCC=5V, Ta=25 ℃
  evidence:
    page: 6
    box: [70.8, 378.5, 417.7, 412.1]
    text: The speed of data transmission | fDIN | --- | 800 | --- | KHZ
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 7
    box: [67.4, 720.7, 524.3, 747.1]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 7
    box: [67.4, 720.7, 524.3, 747.1]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: SK6812
  evidence:
    page: 5
    box: [96, 687.5, 280.1, 716.3]
    text: Red | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 535
  unit: nm
  conditions: SK6812
  evidence:
    page: 5
    box: [96, 716.3, 280.1, 743.2]
    text: Green | 520-535
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 475
  unit: nm
  conditions: SK6812
  evidence:
    page: 5
    box: [96, 743.2, 280.1, 771.8]
    text: Blue | 460-475
  status: extracted
- key: optical.red.intensity
  min: 400
  max: 700
  unit: mcd
  conditions: SK6812
  evidence:
    page: 5
    box: [96, 687.5, 391, 716.3]
    text: Red | 400-700
  status: extracted
- key: optical.green.intensity
  min: 1000
  max: 1500
  unit: mcd
  conditions: SK6812
  evidence:
    page: 5
    box: [96, 716.3, 391, 743.2]
    text: Green | 1000-1500
  status: extracted
- key: optical.blue.intensity
  min: 200
  max: 400
  unit: mcd
  conditions: SK6812
  evidence:
    page: 5
    box: [96, 743.2, 391, 771.8]
    text: Blue | 200-400
  status: extracted
- key: optical.red.flux
  min: 1
  max: 2
  unit: lm
  conditions: SK6812
  evidence:
    page: 5
    box: [96, 687.5, 486.8, 716.3]
    text: Red | 1.0-2.0
  status: extracted
- key: optical.green.flux
  min: 3
  max: 4
  unit: lm
  conditions: SK6812
  evidence:
    page: 5
    box: [96, 716.3, 486.8, 743.2]
    text: Green | 3.0-4.0
  status: extracted
- key: optical.blue.flux
  min: 0.5
  max: 1
  unit: lm
  conditions: SK6812
  evidence:
    page: 5
    box: [96, 743.2, 486.8, 771.8]
    text: Blue | 0.5-1.0
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 1
    box: [116.8, 300.5, 464.3, 319.8]
    text: mount SMD LED (MSL:5a)
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 13
    box: [70.8, 308.9, 540.4, 326.9]
    text: LEVEL5a | 24 Hours | ≦30℃/60 % RH
  status: extracted
- key: msl.shelf_life
  max: 60
  unit: d
  evidence:
    page: 13
    box: [70.8, 412.8, 541.7, 422.5]
    text: for less than 2 months at <30 ° C /
  status: extracted
- key: msl.reseal_within
  max: 2
  unit: h
  evidence:
    page: 14
    box: [78.8, 544.2, 536.5, 553.9]
    text: not exceed 2H, the remaining
  status: extracted
- key: msl.time_on_paste
  max: 0.5
  unit: h
  evidence:
    page: 13
    box: [76.8, 550.5, 516.3, 560.1]
    text: within 0.5H welding work,
  status: extracted
- key: msl.between_passes
  max: 2
  unit: h
  evidence:
    page: 14
    box: [78.8, 695.4, 528.4, 705.1]
    text: not more than 2H, Connaught
  status: extracted
- key: msl.card.use
  max: 10
  unit: '%RH'
  evidence:
    page: 13
    box: [67.8, 628.6, 545.4, 638.2]
    text: moisture card 10% of the
  status: extracted
- key: msl.card.bake
  min: 20
  unit: '%RH'
  evidence:
    page: 13
    box: [67.8, 655.6, 545, 665.2]
    text: beads 10%, 20% at all become
  status: extracted
- key: msl.card.return
  min: 30
  unit: '%RH'
  evidence:
    page: 13
    box: [67.8, 682.6, 545.1, 692.2]
    text: 10%, 20%, 30% more than
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence:
    page: 13
    box: [70.8, 412.8, 541.7, 422.5]
    text: 2 months at <30 ° C / 60% RH
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence:
    page: 13
    box: [70.8, 412.8, 541.7, 422.5]
    text: at <30 ° C / 60% RH
  status: extracted
- key: bake.temp
  min: 65
  typ: 70
  max: 75
  unit: °C
  evidence:
    page: 14
    box: [77.9, 754.7, 540, 764.3]
    text: 'conditions: 70 ° C ± 5 ° C baking not'
  status: extracted
- key: bake.time
  min: 12
  unit: h
  evidence:
    page: 14
    box: [77.9, 754.7, 540, 764.3]
    text: ± 5 ° C baking not less than 12 hours high
  status: extracted
- key: bake_bulk.temp
  min: 125
  typ: 130
  max: 135
  unit: °C
  evidence:
    page: 14
    box: [78.8, 765.5, 412, 775.1]
    text: 130 ° C ± 5 ° C baking not
  status: extracted
- key: bake_bulk.time
  min: 6
  unit: h
  evidence:
    page: 14
    box: [78.8, 765.5, 412, 775.1]
    text: ± 5 ° C baking not less than 6 hours (lamp beads
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 15
    box: [77, 628.3, 531.1, 648.7]
    text: Peak/Classification Temperature (T P) | 215 ℃ | 240 ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 15
    box: [77, 648.7, 531.1, 669.2]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 15
    box: [77, 587.4, 531.1, 607.8]
    text: 'Time Maintained Above: Temperature (TL) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 15
    box: [77, 607.8, 531.1, 628.3]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 15
    box: [77, 525.8, 531.1, 546.4]
    text: 'Preheat: Temperature Min (Ts min) | 100℃ | 150℃'
  more_evidence:
  - page: 15
    box: [77, 546.4, 531.1, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 15
    box: [77, 566.9, 531.1, 587.4]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 15
    box: [77, 505.4, 531.1, 525.8]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max. | 3℃/second max.
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 15
    box: [77, 669.2, 531.1, 689.8]
    text: Ramp-Down Rate | 6℃/second max. | 6℃/second max.
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 15
    box: [77, 689.8, 531.1, 710.3]
    text: Time 25 ℃ to Peak Temperature | <6 minutes max. | <6 minutes max.
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 15
    box: [77, 628.3, 531.1, 648.7]
    text: Peak/Classification Temperature (T P) | 215 ℃ | 240 ℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 15
    box: [77, 648.7, 531.1, 669.2]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 15
    box: [77, 587.4, 531.1, 607.8]
    text: 'Time Maintained Above: Temperature (TL) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 15
    box: [77, 607.8, 531.1, 628.3]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 15
    box: [77, 525.8, 531.1, 546.4]
    text: 'Preheat: Temperature Min (Ts min) | 100℃ | 150℃'
  more_evidence:
  - page: 15
    box: [77, 546.4, 531.1, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 15
    box: [77, 566.9, 531.1, 587.4]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 15
    box: [77, 505.4, 531.1, 525.8]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max. | 3℃/second max.
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 15
    box: [77, 669.2, 531.1, 689.8]
    text: Ramp-Down Rate | 6℃/second max. | 6℃/second max.
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 15
    box: [77, 689.8, 531.1, 710.3]
    text: Time 25 ℃ to Peak Temperature | <6 minutes max. | <6 minutes max.
  status: extracted
- key: design.series_resistor
  value: required
  evidence:
    page: 16
    box: [53.8, 387.7, 510.2, 397.4]
    text: connected in series protection resistor to prevent
  status: extracted
- key: design.series_resistance
  typ: 500
  unit: Ω
  evidence:
    page: 8
    box: [67.8, 708.8, 475.1, 719.4]
    text: R1=R0 of about 500 ohms.
  status: extracted
- key: design.pin_temp
  max: 40
  unit: °C
  evidence:
    page: 16
    box: [59, 271.8, 525.6, 281.5]
    text: easy to exceed 40 ° C ( ≤ 40 ° C,
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 12
    box: [64.9, 484.8, 519.9, 494.5]
    text: that isopropyl be used as a
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 12
    box: [64.9, 484.8, 519.9, 494.5]
    text: Avoid using organic solvent, it is
  more_evidence:
  - page: 12
    box: [64.9, 522.6, 494.6, 532.3]
    text: LEDs by the ultrasonic. When it is
  status: extracted
- key: reliability.1
  value: Thermal Shock
  conditions: 100 ± 5°C ~ -40°C ± 5°C 30min~30min 300 cycles; MIL-STD-202G; 0/22
  evidence:
    page: 11
    box: [61, 208.7, 542.6, 259.1]
    text: 1 | Thermal Shock | 100 ± 5°C ~ -40°C ± 5°C 30min~30min 300 cycles | MIL-STD-202G | 0/22
  status: extracted
- key: reliability.2
  value: High Temperature Storage
  conditions: Ta= +100ºC 1000hrs; JEITA ED-4701 200 201; 0/22
  evidence:
    page: 11
    box: [61, 259.1, 542.6, 331.3]
    text: 2 | High Temperature Storage | Ta= +100ºC 1000hrs | JEITA ED-4701 200 201 | 0/22
  status: extracted
- key: reliability.3
  value: Low Temperature Storage
  conditions: Ta= -40ºC 1000hrs; JEITA ED-4701 200 202; 0/22
  evidence:
    page: 11
    box: [61, 331.3, 542.6, 380]
    text: 3 | Low Temperature Storage | Ta= -40ºC 1000hrs | JEITA ED-4701 200 202 | 0/22
  status: extracted
- key: reliability.4
  value: High Temperature High Humidity Storage
  conditions: Ta=60ºC RH=90% 1000hrs; JEITA ED-4701 100 103; 0/22
  evidence:
    page: 11
    box: [61, 380, 542.6, 428]
    text: 4 | High Temperature High Humidity Storage | Ta=60ºC RH=90% 1000hrs | JEITA ED-4701 100 103 | 0/22
  status: extracted
- key: reliability.5
  value: Temperature Cycle
  conditions: -55ºC~25ºC~100ºC~25ºC 30min~5min~30min~5mi n 100 cycles; JEITA ED-4701 100 105; 0/22
  evidence:
    page: 11
    box: [61, 428, 542.6, 492.8]
    text: 5 | Temperature Cycle | -55ºC~25ºC~100ºC~25ºC 30min~5min~30min~5mi n 100 cycles | JEITA ED-4701 100 105 | 0/22
  status: extracted
- key: reliability.6
  value: Resistance to Soldering Heat
  conditions: Tsld = 260°C, 10sec. 3 times; JEITA ED-4701 300 301; 0/22
  evidence:
    page: 11
    box: [61, 492.8, 542.6, 542.4]
    text: 6 | Resistance to Soldering Heat | Tsld = 260°C, 10sec. 3 times | JEITA ED-4701 300 301 | 0/22
  status: extracted
- key: reliability.7
  value: Room temp Life Test
  conditions: '25°C, IF: Typical current , 1000hrs; JESD22-A 108D; 0/22'
  evidence:
    page: 11
    box: [61, 542.4, 542.6, 600.1]
    text: '7 | Room temp Life Test | 25°C, IF: Typical current , 1000hrs | JESD22-A 108D | 0/22'
  status: extracted
findings:
- rule: sheet.conflict
  subject: timing.period
  verdict: warn
  message: Bit period is given as ≥ 1200 ns (page 6) and as 650 to 1850 ns (typ. 1250) (page 6).
  places:
  - page: 6
    box: [60.2, 634.8, 555.2, 654.8]
    text: T | Code period | 1.20 | -- | -- | µs
  - page: 6
    box: [60.5, 588.8, 322.4, 601.7]
    text: 'time (TH+TL=1.25µs±600ns):'
- rule: sheet.repaired
  subject: reflow_snpb.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 15
    box: [77, 546.4, 531.1, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
- rule: sheet.repaired
  subject: reflow.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 15
    box: [77, 546.4, 531.1, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “for less than 12 hours, To remove the” (page 14).'
  places:
  - page: 14
    box: [78.8, 635.9, 535.4, 645.5]
    text: for less than 12 hours, To remove the
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “℃ oven baking no less than 12 hours), and then” (page 14).'
  places:
  - page: 14
    box: [78.8, 706.1, 552, 715.7]
    text: ℃ oven baking no less than 12 hours), and then
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “oven baking no less than 12 hours) , To ensure” (page 14).'
  places:
  - page: 14
    box: [78.8, 727.7, 531.9, 737.3]
    text: oven baking no less than 12 hours) , To ensure
other_rows:
- page: 4
  box: [135.2, 176.7, 313.8, 189.7]
  text: 1 VDD | 4 DIN
- page: 5
  box: [77.6, 551.4, 531.1, 570.6]
  text: ESD pressure(DM) | VESD | 200 | V
- page: 13
  box: [70.8, 200.9, 540.4, 218.9]
  text: LEVEL1 | unlimited | ≦30℃/85 % RH
- page: 13
  box: [70.8, 218.9, 540.4, 236.9]
  text: LEVEL2 | 1 year | ≦30℃/60 % RH
- page: 13
  box: [70.8, 236.9, 540.4, 254.9]
  text: LEVEL2a | 4 Weeks | ≦30℃/60 % RH
- page: 13
  box: [70.8, 254.9, 540.4, 272.9]
  text: LEVEL3 | 168 Hours | ≦30℃/60 % RH
- page: 13
  box: [70.8, 272.9, 540.4, 290.9]
  text: LEVEL4 | 72 Hours | ≦30℃/60 % RH
- page: 13
  box: [70.8, 290.9, 540.4, 308.9]
  text: LEVEL5 | 48 Hours | ≦30℃/60 % RH
- page: 13
  box: [70.8, 308.9, 540.4, 326.9]
  text: LEVEL5a | 24 Hours | ≦30℃/60 % RH
- page: 13
  box: [70.8, 326.9, 540.4, 344.9]
  text: LEVEL6 | Take off and use immediately | ≦30℃/60 % RH
...
