partproof_record: 1
mpn: HD108
revision: '1'
source: {name: hd108.pdf, sha256: 329506446b0771729bc80377db41a3b75f6ca5476183b46e44d2570700f8d170}
parameters:
- key: mpn
  value: HD108 5050RGB
  evidence:
    page: 1
    box: [66, 230.4, 369.5, 246.5]
    text: Product No.： HD108 5050RGB
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 6
    box: [58.1, 649, 552.7, 669.2]
    text: B15 | B14 | B13 | B12 | B11 | B10 | B9 | B8 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: kind
  value: led
  evidence:
    page: 4
    box: [54, 160.6, 272.9, 180.8]
    text: Red | 620-630
  status: extracted
- key: package.length
  typ: 5.4
  unit: mm
  method: picture
  evidence:
    page: 3
    box: [253.3, 228.7, 333.9, 308.9]
    method: picture
    text: 5.4 × 5
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 3
    box: [253.3, 228.7, 333.9, 308.9]
    method: picture
    text: 5.4 × 5
  status: extracted
- key: package.pads
  value: VDD COUT DOUT; DIN CIN GND
  method: picture
  evidence:
    page: 3
    box: [195.7, 455.2, 393.1, 532.5]
    method: picture
    text: SDI CKI GND VCC CKO SDO
  status: extracted
- key: pin.1
  value: DIN
  evidence:
    page: 3
    box: [52.6, 613.8, 541.9, 634.9]
    text: 1 | SDI | Data input port
  status: extracted
- key: pin.2
  value: CIN
  evidence:
    page: 3
    box: [52.6, 634.9, 541.9, 656.2]
    text: 2 | CKI | CLOCK input port
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 3
    box: [52.6, 656.2, 541.9, 677.4]
    text: 3 | GND | Ground
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 3
    box: [52.6, 677.4, 541.9, 699.2]
    text: 4 | VCC | Power supply
  status: extracted
- key: pin.5
  value: COUT
  evidence:
    page: 3
    box: [52.6, 699.2, 541.9, 721]
    text: 5 | CKO | CLOCK output port
  status: extracted
- key: pin.6
  value: DOUT
  evidence:
    page: 3
    box: [52.6, 721, 541.9, 742.9]
    text: 6 | SDO | Data output port for cascading
  status: extracted
- key: pin_name.1
  value: SDI
  evidence:
    page: 3
    box: [52.6, 613.8, 541.9, 634.9]
    text: 1 | SDI | Data input port
  status: extracted
- key: pin_name.2
  value: CKI
  evidence:
    page: 3
    box: [52.6, 634.9, 541.9, 656.2]
    text: 2 | CKI | CLOCK input port
  status: extracted
- key: pin_name.3
  value: GND
  evidence:
    page: 3
    box: [52.6, 656.2, 541.9, 677.4]
    text: 3 | GND | Ground
  status: extracted
- key: pin_name.4
  value: VCC
  evidence:
    page: 3
    box: [52.6, 677.4, 541.9, 699.2]
    text: 4 | VCC | Power supply
  status: extracted
- key: pin_name.5
  value: CKO
  evidence:
    page: 3
    box: [52.6, 699.2, 541.9, 721]
    text: 5 | CKO | CLOCK output port
  status: extracted
- key: pin_name.6
  value: SDO
  evidence:
    page: 3
    box: [52.6, 721, 541.9, 742.9]
    text: 6 | SDO | Data output port for cascading
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 3
    box: [52.6, 656.2, 541.9, 677.4]
    text: 3 | GND | Ground
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 3
    box: [52.6, 677.4, 541.9, 699.2]
    text: 4 | VCC | Power supply
  status: extracted
- key: rating.supply
  min: -0.5
  max: 5.5
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [53.5, 311.6, 540.5, 331.5]
    text: Voltage | VDD | -0.5～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.3
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [53.5, 331.5, 540.5, 351.7]
    text: Logic input voltage | VI | GND-0.3～VDD+0.3 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [53.5, 351.7, 540.5, 371.6]
    text: Working temperature | Topt | -40～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [53.5, 371.6, 540.5, 391.5]
    text: Storage temperature | Tstg | -50～+85 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [53.5, 415.5, 540.5, 435.2]
    text: ESD pressure（body mode） | VESD | 4000 | V
  status: extracted
- key: electrical.supply
  typ: 5
  unit: V
  conditions: VDD=5V, Ta=25℃
  evidence:
    page: 4
    box: [53.5, 550.2, 431.5, 575.4]
    text: The chip supply Voltage | VDD | - | 5 | - | V
  status: extracted
- key: electrical.channel_current
  typ: 17
  max: 20
  unit: mA
  conditions: VDD=5V, Ta=25℃
  evidence:
    page: 4
    box: [53.5, 575.4, 431.5, 600.6]
    text: R/G/B port output current | lOUT_R | - | 17 | 20 | mA
  status: extracted
- key: electrical.quiescent_current
  typ: 0.001
  unit: mA
  conditions: VDD=5V, Ta=25℃
  evidence:
    page: 4
    box: [53.5, 701.6, 431.5, 726.6]
    text: Static current | IDD | - | 1 | - | uA
  status: extracted
- key: electrical.pwm_frequency
  typ: 28
  unit: kHz
  conditions: VDD=5V, Ta=25℃
  evidence:
    page: 4
    box: [53.5, 676.4, 431.5, 701.6]
    text: PWM output frequency | Fpwm | - | 28 | - | KHz
  status: extracted
- key: protocol.color_order
  value: BGR
  evidence:
    page: 6
    box: [58.1, 649, 552.7, 669.2]
    text: B15 | B14 | B13 | B12 | B11 | B10 | B9 | B8 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '48'
  evidence:
    page: 6
    box: [58.1, 649, 552.7, 669.2]
    text: B15 | B14 | B13 | B12 | B11 | B10 | B9 | B8 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [54, 160.6, 272.9, 180.8]
    text: Red | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 535
  unit: nm
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [54, 180.8, 272.9, 200.7]
    text: Green | 520-535
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 475
  unit: nm
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [54, 200.7, 272.9, 220.4]
    text: Blue | 460-475
  status: extracted
- key: optical.red.intensity
  min: 480
  max: 800
  unit: mcd
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [54, 160.6, 403.7, 180.8]
    text: Red | 480-800
  status: extracted
- key: optical.green.intensity
  min: 1400
  max: 1800
  unit: mcd
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [54, 180.8, 403.7, 200.7]
    text: Green | 1400-1800
  status: extracted
- key: optical.blue.intensity
  min: 300
  max: 600
  unit: mcd
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [54, 200.7, 403.7, 220.4]
    text: Blue | 300-600
  status: extracted
- key: optical.red.flux
  min: 1.5
  max: 2.5
  unit: lm
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [54, 160.6, 541, 180.8]
    text: Red | 1.5-2.5
  status: extracted
- key: optical.green.flux
  min: 4.5
  max: 5.5
  unit: lm
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [54, 180.8, 541, 200.7]
    text: Green | 4.5-5.5
  status: extracted
- key: optical.blue.flux
  min: 1
  max: 2
  unit: lm
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [54, 200.7, 541, 220.4]
    text: Blue | 1.0-2.0
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 2
    box: [56.9, 627.4, 207.3, 638.6]
    text: '■ Moisture-proof grade: LEVEL5a.'
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 11
    box: [128.4, 651.9, 466.8, 666.1]
    text: LEVEL5a | 24hours | ≦30℃/60 % RH
  status: extracted
- key: msl.shelf_life
  max: 30
  unit: d
  evidence:
    page: 11
    box: [56.9, 752.2, 549.7, 763.4]
    text: is within 1 month under
  status: extracted
- key: msl.reseal_within
  max: 2
  unit: h
  evidence:
    page: 12
    box: [36, 319.4, 560.9, 330.6]
    text: not exceed 2H, the remaining
  status: extracted
- key: msl.time_on_paste
  max: 2
  unit: h
  evidence:
    page: 12
    box: [36, 225.8, 561, 237]
    text: within 2H. It is not
  status: extracted
- key: msl.between_passes
  max: 2
  unit: h
  evidence:
    page: 12
    box: [36, 428.6, 561.2, 439.8]
    text: No more than 2H. If the time
  status: extracted
- key: bake.temp
  min: 65
  typ: 70
  max: 75
  unit: °C
  evidence:
    page: 12
    box: [36, 491, 561.1, 502.2]
    text: 'conditions: 70°C±5°C for no less'
  status: extracted
- key: bake.time
  min: 12
  unit: h
  evidence:
    page: 12
    box: [36, 491, 561.1, 517.8]
    text: 70°C±5°C for no less than 12 hours
  status: extracted
- key: bake_bulk.temp
  min: 125
  typ: 130
  max: 135
  unit: °C
  evidence:
    page: 12
    box: [36, 506.6, 560.9, 517.8]
    text: 'conditions: 130°C±5°C for 5 hours,'
  status: extracted
- key: bake_bulk.time
  min: 5
  unit: h
  evidence:
    page: 12
    box: [36, 506.6, 560.9, 517.8]
    text: 130°C±5°C for 5 hours, and the total
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: Peak/Classification Temperature (T P )
  evidence:
    page: 13
    box: [84.5, 409.8, 510.7, 425.8]
    text: Peak/Classification Temperature (T P ) | 215 ℃ | 240 ℃
  status: extracted
  alternatives:
  - max: 260
    unit: °C
    method: picture
    evidence:
      page: 13
      box: [197.3, 128.3, 217.1, 137.3]
      method: picture
      text: 260℃
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ ℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 13
    box: [84.5, 425.8, 510.7, 457.5]
    text: Time Within 5℃ ℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 'Time Maintained Above: Temperature (T L )'
  evidence:
    page: 13
    box: [84.5, 377.6, 510.7, 393.7]
    text: 'Time Maintained Above: Temperature (T L ) | 183 ℃ | 217 ℃'
  status: extracted
  alternatives:
  - typ: 220
    unit: °C
    method: picture
    evidence:
      page: 13
      box: [344.8, 168.6, 395.9, 177.8]
      method: picture
      text: above 220℃
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L )'
  evidence:
    page: 13
    box: [84.5, 393.7, 510.7, 409.8]
    text: 'Time Maintained Above: Time (t L ) | 60-150 seconds | 60-150 seconds'
  status: extracted
  alternatives:
  - min: 60
    max: 60
    unit: s
    method: picture
    evidence:
      page: 13
      box: [344.9, 182.5, 397.7, 191.6]
      method: picture
      text: 60 sec. max
    more_evidence:
    - page: 13
      box: [84.5, 393.7, 510.7, 409.8]
      text: 'Time Maintained Above: Time (t L ) | 60-150 seconds | 60-150 seconds'
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 13
    box: [84.5, 329.1, 510.7, 345.4]
    text: 'Preheat: Temperature Min (Ts min ) | 100℃ | 150℃'
  more_evidence:
  - page: 13
    box: [84.5, 345.4, 510.7, 361.5]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
  status: extracted
  alternatives:
  - min: 180
    max: 200
    unit: °C
    method: picture
    evidence:
      page: 13
      box: [199.3, 192, 236.7, 201.3]
      method: picture
      text: 180-200℃
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 13
    box: [84.5, 361.5, 510.7, 377.6]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 13
    box: [84.5, 313, 510.7, 329.1]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3 ℃/second max | 3℃/second max
  status: extracted
  alternatives:
  - max: 4
    unit: °C/s
    method: picture
    evidence:
      page: 13
      box: [295.6, 149.8, 324.1, 170.3]
      method: picture
      text: 4℃/sec max
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 13
    box: [84.5, 457.5, 510.7, 473.6]
    text: Ramp-Down Rate | 6 ℃/second max | 6 ℃/second max
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ ℃ to Peak Temperature
  evidence:
    page: 13
    box: [84.5, 473.6, 510.7, 489.4]
    text: Time 25 ℃ ℃ to Peak Temperature | <6 minutes max | <6 minutes max
  status: extracted
- key: reflow.passes
  max: 3
  evidence:
    page: 12
    box: [36, 522.2, 185, 533.4]
    text: not exceed 3 times.
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: Peak/Classification Temperature (T P )
  evidence:
    page: 13
    box: [84.5, 409.8, 510.7, 425.8]
    text: Peak/Classification Temperature (T P ) | 215 ℃ | 240 ℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ ℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 13
    box: [84.5, 425.8, 510.7, 457.5]
    text: Time Within 5℃ ℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: 'Time Maintained Above: Temperature (T L )'
  evidence:
    page: 13
    box: [84.5, 377.6, 510.7, 393.7]
    text: 'Time Maintained Above: Temperature (T L ) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L )'
  evidence:
    page: 13
    box: [84.5, 393.7, 510.7, 409.8]
    text: 'Time Maintained Above: Time (t L ) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 13
    box: [84.5, 329.1, 510.7, 345.4]
    text: 'Preheat: Temperature Min (Ts min ) | 100℃ | 150℃'
  more_evidence:
  - page: 13
    box: [84.5, 345.4, 510.7, 361.5]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 13
    box: [84.5, 361.5, 510.7, 377.6]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 13
    box: [84.5, 313, 510.7, 329.1]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3 ℃/second max | 3℃/second max
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 13
    box: [84.5, 457.5, 510.7, 473.6]
    text: Ramp-Down Rate | 6 ℃/second max | 6 ℃/second max
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ ℃ to Peak Temperature
  evidence:
    page: 13
    box: [84.5, 473.6, 510.7, 489.4]
    text: Time 25 ℃ ℃ to Peak Temperature | <6 minutes max | <6 minutes max
  status: extracted
- key: hand_solder.temp
  max: 350
  unit: °C
  evidence:
    page: 14
    box: [36, 718.6, 555.1, 729.8]
    text: not to exceed 350℃. The electric
  status: extracted
- key: hand_solder.power
  max: 60
  unit: W
  evidence:
    page: 14
    box: [56.9, 699.1, 536.4, 710.4]
    text: not more than 60W, and control
  status: extracted
- key: reliability.1
  value: Resistance to Soldering Heat
  conditions: 260℃/10sec; 3 Min.; 22PCS; 0/1
  evidence:
    page: 9
    box: [42, 222.8, 553.2, 291.4]
    text: Resistance to Soldering Heat | 260℃/10sec | 3 Min. | 22PCS | 0/1
  status: extracted
- key: reliability.2
  value: Temperature cycle
  conditions: -40℃ 30min ↑↓25℃(5min) 100℃ 30min; 200 cycles; 22PCS; 0/1
  evidence:
    page: 9
    box: [42, 291.4, 553.2, 358.6]
    text: Temperature cycle | -40℃ 30min ↑↓25℃(5min) 100℃ 30min | 200 cycles | 22PCS | 0/1
  status: extracted
- key: reliability.3
  value: Thermal Shock
  conditions: -40℃ 20min ↑↓ 10sec 100℃ 20min; 300 cycles; 100PCS; 0/1
  evidence:
    page: 9
    box: [42, 358.6, 553.2, 427]
    text: Thermal Shock | -40℃ 20min ↑↓ 10sec 100℃ 20min | 300 cycles | 100PCS | 0/1
  status: extracted
- key: reliability.4
  value: High temperature and humidity storage
  conditions: Ta=85℃ RH=85%; 1000 hours; 22PCS; 0/1
  evidence:
    page: 9
    box: [42, 427, 553.2, 500.7]
    text: High temperature and humidity storage | Ta=85℃ RH=85% | 1000 hours | 22PCS | 0/1
  status: extracted
- key: reliability.5
  value: High Temperature Storage
  conditions: Ta=100℃; 1000 hours; 22PCS; 0/1
  evidence:
    page: 9
    box: [42, 500.7, 553.2, 571.5]
    text: High Temperature Storage | Ta=100℃ | 1000 hours | 22PCS | 0/1
  status: extracted
- key: reliability.6
  value: Low Temperature Storage
  conditions: Ta=-40℃; 1000 hours; 22PCS; 0/1
  evidence:
    page: 9
    box: [42, 571.5, 553.2, 646.9]
    text: Low Temperature Storage | Ta=-40℃ | 1000 hours | 22PCS | 0/1
  status: extracted
- key: reliability.7
  value: Room Temperature Operation life
  conditions: Ta=25℃ IF=Typical value; 1000 hours; 22PCS; 0/1
  evidence:
    page: 9
    box: [42, 646.9, 553.2, 717.7]
    text: Room Temperature Operation life | Ta=25℃ IF=Typical value | 1000 hours | 22PCS | 0/1
  status: extracted
findings:
- rule: sheet.conflict
  subject: reflow.ramp_up
  verdict: warn
  message: Ramp up is given as ≤ 3 °C/s (page 13) and as ≤ 4 °C/s (picture on page 13).
  places:
  - page: 13
    box: [84.5, 313, 510.7, 329.1]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3 ℃/second max | 3℃/second max
  - page: 13
    box: [295.6, 149.8, 324.1, 170.3]
    method: picture
    text: 4℃/sec max
- rule: sheet.conflict
  subject: reflow.soak_temp
  verdict: warn
  message: Soak temperature is given as 150 to 200 °C (page 13) and as 180 to 200 °C (picture on page 13).
  places:
  - page: 13
    box: [84.5, 329.1, 510.7, 345.4]
    text: 'Preheat: Temperature Min (Ts min ) | 100℃ | 150℃'
  - page: 13
    box: [199.3, 192, 236.7, 201.3]
    method: picture
    text: 180-200℃
- rule: sheet.conflict
  subject: reflow.liquidus
  verdict: warn
  message: Liquidus is given as 217 °C (page 13) and as 220 °C (picture on page 13).
  places:
  - page: 13
    box: [84.5, 377.6, 510.7, 393.7]
    text: 'Time Maintained Above: Temperature (T L ) | 183 ℃ | 217 ℃'
  - page: 13
    box: [344.8, 168.6, 395.9, 177.8]
    method: picture
    text: above 220℃
- rule: sheet.conflict
  subject: reflow.time_above_liquidus
  verdict: warn
  message: Time above liquidus is given as 60 to 150 s (page 13) and as ≤ 60 s (picture on page 13).
  places:
  - page: 13
    box: [84.5, 393.7, 510.7, 409.8]
    text: 'Time Maintained Above: Time (t L ) | 60-150 seconds | 60-150 seconds'
  - page: 13
    box: [344.9, 182.5, 397.7, 191.6]
    method: picture
    text: 60 sec. max
- rule: sheet.conflict
  subject: reflow.peak
  verdict: warn
  message: Peak temperature is given as ≤ 240 °C (page 13) and as ≤ 260 °C (picture on page 13).
  places:
  - page: 13
    box: [84.5, 409.8, 510.7, 425.8]
    text: Peak/Classification Temperature (T P ) | 215 ℃ | 240 ℃
  - page: 13
    box: [197.3, 128.3, 217.1, 137.3]
    method: picture
    text: 260℃
- rule: sheet.repaired
  subject: reflow_snpb.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 13
    box: [84.5, 345.4, 510.7, 361.5]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
- rule: sheet.repaired
  subject: reflow.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 13
    box: [84.5, 345.4, 510.7, 361.5]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “at 70℃±5℃ for no less than 12 hours), and then” (page 12).'
  places:
  - page: 12
    box: [36, 444.2, 560.9, 455.4]
    text: at 70℃±5℃ for no less than 12 hours), and then
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “70°C±5°C for no less than 12 hours) to ensure” (page 12).'
  places:
  - page: 12
    box: [36, 475.4, 561.1, 486.6]
    text: 70°C±5°C for no less than 12 hours) to ensure
other_rows:
- page: 4
  box: [53.5, 391.5, 540.5, 415.5]
  text: ESD pressure（Device mode） | VESD | 200 | V
- page: 4
  box: [53.5, 600.6, 541.4, 626]
  text: Clock high level width | TCLKH | - | - | ＞30 | ns | -
- page: 4
  box: [53.5, 626, 541.4, 651.2]
  text: Clock low level width | TCLKL | - | - | ＞30 | ns | -
- page: 4
  box: [53.5, 651.2, 541.4, 676.4]
  text: Data creation time | TSETUP | - | - | ＞10 | ns | -
- page: 5
  box: [146.4, 311.4, 546, 339.7]
  text: 16Bits | 16Bits | 16Bits | 16Bits
- page: 5
  box: [95.3, 415.5, 545.5, 448.9]
  text: 1Bits | 15Bits | 16Bits | 16Bits | 16Bits
- page: 5
  box: [112.6, 570.1, 546, 598.4]
  text: 16Bits | 16Bits | 16Bits | 16Bits
- page: 11
  box: [128.4, 567.4, 466.8, 581.4]
  text: LEVEL1 | Unlimited | ≦30℃/85 % RH
- page: 11
  box: [128.4, 581.4, 466.8, 595.5]
  text: LEVEL2 | 1year | ≦30℃/60 % RH
- page: 11
  box: [128.4, 595.5, 466.8, 609.7]
  text: LEVEL2a | 4weeks | ≦30℃/60 % RH
- page: 11
  box: [128.4, 609.7, 466.8, 623.8]
  text: LEVEL3 | 168hours | ≦30℃/60 % RH
- page: 11
  box: [128.4, 623.8, 466.8, 638]
  text: LEVEL4 | 72hours | ≦30℃/60 % RH
- page: 11
  box: [128.4, 638, 466.8, 651.9]
  text: LEVEL5 | 48hours | ≦30℃/60 % RH
- page: 11
  box: [128.4, 651.9, 466.8, 666.1]
  text: LEVEL5a | 24hours | ≦30℃/60 % RH
- page: 11
  box: [128.4, 666.1, 466.8, 680.2]
  text: LEVEL6 | Take out and use | ≦30℃/60 % RH
...
