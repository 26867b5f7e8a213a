partproof_record: 1
mpn: GS8208B
revision: '2020-09-01'
source: {name: gs8208b.pdf, sha256: c9aa2893bc3abfd81ef23b3d55d739fa1476aba49355183a544b468344f28d2e}
parameters:
- key: mpn
  value: GS8208B
  evidence:
    page: 1
    box: [66, 146.4, 338, 163.6]
    text: Product No.： GS8208B
  status: extracted
- key: date
  value: '2020-09-01'
  evidence:
    page: 1
    box: [66, 242.1, 383.6, 258.1]
    text: 'Date: 2020-9-1'
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 5
    box: [43.5, 129.4, 540, 154]
    text: T0H | 0 code, high level time | - | 0.3 | - | ±0.05 | US
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [44.5, 663, 274, 687.1]
    text: Red | 620-630
  status: extracted
- key: package.length
  typ: 5.4
  unit: mm
  method: picture
  evidence:
    page: 3
    box: [267.2, 171.6, 347.8, 251.8]
    method: picture
    text: 5.4 × 5
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 3
    box: [267.2, 171.6, 347.8, 251.8]
    method: picture
    text: 5.4 × 5
  status: extracted
- key: package.pads
  value: VDD NC DOUT; GND DIN BIN
  method: picture
  evidence:
    page: 3
    box: [208.2, 345.2, 373.4, 410.1]
    method: picture
    text: GND DIN BIN VDD NC DOUT
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 3
    box: [46.5, 459.1, 544, 480.1]
    text: 1 | GND | Ground
  status: extracted
- key: pin.2
  value: DIN
  evidence:
    page: 3
    box: [46.5, 480.1, 544, 501.2]
    text: 2 | DIN | Control data signal input
  status: extracted
- key: pin.3
  value: BIN
  evidence:
    page: 3
    box: [46.5, 501.2, 544, 522.5]
    text: 3 | BIN | Auxiliary data signal input
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 3
    box: [46.5, 522.5, 544, 544.4]
    text: 4 | VDD | Power supply
  status: extracted
- key: pin.5
  value: NC
  evidence:
    page: 3
    box: [46.5, 544.4, 544, 566.2]
    text: 5 | NC | Empty feet
  status: extracted
- key: pin.6
  value: DOUT
  evidence:
    page: 3
    box: [46.5, 566.2, 544, 588.5]
    text: 6 | DOUT | Control data signal output
  status: extracted
- key: pin_name.1
  value: GND
  evidence:
    page: 3
    box: [46.5, 459.1, 544, 480.1]
    text: 1 | GND | Ground
  status: extracted
- key: pin_name.2
  value: DIN
  evidence:
    page: 3
    box: [46.5, 480.1, 544, 501.2]
    text: 2 | DIN | Control data signal input
  status: extracted
- key: pin_name.3
  value: BIN
  evidence:
    page: 3
    box: [46.5, 501.2, 544, 522.5]
    text: 3 | BIN | Auxiliary data signal input
  status: extracted
- key: pin_name.4
  value: VDD
  evidence:
    page: 3
    box: [46.5, 522.5, 544, 544.4]
    text: 4 | VDD | Power supply
  status: extracted
- key: pin_name.5
  value: NC
  evidence:
    page: 3
    box: [46.5, 544.4, 544, 566.2]
    text: 5 | NC | Empty feet
  status: extracted
- key: pin_name.6
  value: DOUT
  evidence:
    page: 3
    box: [46.5, 566.2, 544, 588.5]
    text: 6 | DOUT | Control data signal output
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 3
    box: [46.5, 459.1, 544, 480.1]
    text: 1 | GND | Ground
  status: extracted
- key: pin_type.2
  value: input
  evidence:
    page: 3
    box: [46.5, 480.1, 544, 501.2]
    text: 2 | DIN | Control data signal input
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 3
    box: [46.5, 501.2, 544, 522.5]
    text: 3 | BIN | Auxiliary data signal input
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 3
    box: [46.5, 522.5, 544, 544.4]
    text: 4 | VDD | Power supply
  status: extracted
- key: pin_type.5
  value: unconnected
  evidence:
    page: 3
    box: [46.5, 544.4, 544, 566.2]
    text: 5 | NC | Empty feet
  status: extracted
- key: pin_type.6
  value: output
  evidence:
    page: 3
    box: [46.5, 566.2, 544, 588.5]
    text: 6 | DOUT | Control data signal output
  status: extracted
- key: rating.supply
  min: -0.4
  max: 15
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [47.5, 140.4, 543, 165.2]
    text: Voltage | VDD | -0.4～+15 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [47.5, 165.2, 543, 189.9]
    text: Logic input voltage | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.output_current
  max: 9
  unit: mA
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [47.5, 189.9, 543, 214.7]
    text: R/G/B Output current | IOUT | 9 | mA
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [47.5, 214.7, 543, 239.4]
    text: Working temperature | Topt | -40～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [47.5, 239.4, 543, 264.2]
    text: Storage temperature | Tstg | -50～+85 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [47.5, 288.9, 543, 314.9]
    text: ESD pressure（body mode） | VESD | 4000 | V
  status: extracted
- key: electrical.supply
  min: 10.5
  typ: 12
  max: 13.5
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [45.5, 395.2, 542, 421.4]
    text: The chip supply Voltage | VDD | 10.5 | 12 | 13.5 | V
  status: extracted
- key: electrical.vih
  min: 4
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [45.5, 446.9, 542, 470.7]
    text: High level input voltage | VIH | 4 | - | - | V
  status: extracted
- key: electrical.vil
  max: 1
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [45.5, 470.7, 542, 498.3]
    text: Low level input voltage | VIL | - | - | 1 | V
  status: extracted
- key: electrical.channel_current
  typ: 9
  unit: mA
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [45.5, 421.4, 542, 446.9]
    text: R/G/B port output drive current | IOUT | - | 9 | - | mA
  status: extracted
- key: electrical.quiescent_current
  typ: 2
  unit: mA
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [45.5, 498.3, 542, 523]
    text: Static power | IDD | - | 2 | - | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 8
  unit: kHz
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [45.5, 523, 542, 551.1]
    text: PWM Frequency | fPWM | - | 8 | - | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [45.5, 669.1, 421, 701.7]
    text: Transmission delay time | tPLZ | - | - | 500 | ns
  status: extracted
- key: timing.t0h
  min: 250
  typ: 300
  max: 350
  unit: ns
  evidence:
    page: 5
    box: [43.5, 129.4, 540, 154]
    text: T0H | 0 code, high level time | - | 0.3 | - | ±0.05 | US
  status: extracted
- key: timing.t0l
  min: 850
  typ: 900
  max: 950
  unit: ns
  evidence:
    page: 5
    box: [43.5, 178.2, 540, 202.5]
    text: T0L | 0 code, low level time | - | 0.9 | - | ±0.05 | US
  status: extracted
- key: timing.t1h
  min: 850
  typ: 900
  max: 950
  unit: ns
  evidence:
    page: 5
    box: [43.5, 154, 540, 178.2]
    text: T1H | 1 code, high level time | - | 0.9 | - | ±0.05 | US
  status: extracted
- key: timing.t1l
  min: 250
  typ: 300
  max: 350
  unit: ns
  evidence:
    page: 5
    box: [43.5, 202.5, 540, 227]
    text: T1L | 1 code, low level time | - | 0.3 | - | ±0.05 | US
  status: extracted
- key: timing.period
  min: 650
  typ: 1250
  max: 1850
  unit: ns
  evidence:
    page: 5
    box: [36, 76.1, 340.8, 91.1]
    text: 'time(TH+TL=1.25µs±600ns):'
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 5
    box: [43.5, 227, 540, 251.7]
    text: TRST | Reset code，low level time | - | 80 | - | - | US
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [45.5, 640, 421, 669.1]
    text: Data transfer rate | fDIN | - | 800 | - | KHz
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 6
    box: [53.5, 135.4, 383, 160.8]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 6
    box: [53.5, 135.4, 383, 160.8]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: Ta=25℃
  evidence:
    page: 3
    box: [44.5, 663, 274, 687.1]
    text: Red | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 535
  unit: nm
  conditions: Ta=25℃
  evidence:
    page: 3
    box: [44.5, 687.1, 274, 711.1]
    text: Green | 520-535
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 475
  unit: nm
  conditions: Ta=25℃
  evidence:
    page: 3
    box: [44.5, 711.1, 274, 735.6]
    text: Blue | 460-475
  status: extracted
- key: optical.red.intensity
  min: 350
  max: 600
  unit: mcd
  conditions: Ta=25℃
  evidence:
    page: 3
    box: [44.5, 663, 406, 687.1]
    text: Red | 350-600
  status: extracted
- key: optical.green.intensity
  min: 800
  max: 1200
  unit: mcd
  conditions: Ta=25℃
  evidence:
    page: 3
    box: [44.5, 687.1, 406, 711.1]
    text: Green | 800-1200
  status: extracted
- key: optical.blue.intensity
  min: 300
  max: 500
  unit: mcd
  conditions: Ta=25℃
  evidence:
    page: 3
    box: [44.5, 711.1, 406, 735.6]
    text: Blue | 300-500
  status: extracted
- key: optical.red.flux
  min: 0.8
  max: 1.5
  unit: lm
  conditions: Ta=25℃
  evidence:
    page: 3
    box: [44.5, 663, 544, 687.1]
    text: Red | 0.8-1.5
  status: extracted
- key: optical.green.flux
  min: 2.5
  max: 3.5
  unit: lm
  conditions: Ta=25℃
  evidence:
    page: 3
    box: [44.5, 687.1, 544, 711.1]
    text: Green | 2.5-3.5
  status: extracted
- key: optical.blue.flux
  min: 0.5
  max: 1.2
  unit: lm
  conditions: Ta=25℃
  evidence:
    page: 3
    box: [44.5, 711.1, 544, 735.6]
    text: Blue | 0.5-1.2
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 2
    box: [56.9, 648.8, 207.3, 659.9]
    text: '■ Moisture-proof grade: LEVEL5a.'
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 10
    box: [127.5, 596.2, 468, 610.4]
    text: LEVEL5a | 24hours | ≦30℃/60 % RH
  status: extracted
- key: msl.shelf_life
  max: 30
  unit: d
  evidence:
    page: 10
    box: [57, 696, 549.8, 707.2]
    text: is within 1 month under
  status: extracted
- key: msl.reseal_within
  max: 2
  unit: h
  evidence:
    page: 11
    box: [36, 298.6, 560.9, 309.8]
    text: not exceed 2H, the remaining
  status: extracted
- key: msl.time_on_paste
  max: 2
  unit: h
  evidence:
    page: 11
    box: [36, 204.2, 560.9, 215.3]
    text: within 2H. It is not
  status: extracted
- key: msl.between_passes
  max: 2
  unit: h
  evidence:
    page: 11
    box: [36, 408.2, 560.9, 419.3]
    text: No more than 2H. If the time
  status: extracted
- key: bake.temp
  min: 65
  typ: 70
  max: 75
  unit: °C
  evidence:
    page: 11
    box: [36, 469.7, 561, 480.9]
    text: 'conditions: 70°C±5°C for no less'
  status: extracted
- key: bake.time
  min: 12
  unit: h
  evidence:
    page: 11
    box: [36, 469.7, 561, 496.3]
    text: 70°C±5°C for no less than 12 hours
  status: extracted
- key: bake_bulk.temp
  min: 125
  typ: 130
  max: 135
  unit: °C
  evidence:
    page: 11
    box: [36, 485.1, 560.9, 496.3]
    text: 'conditions: 130°C±5°C for 5 hours,'
  status: extracted
- key: bake_bulk.time
  min: 5
  unit: h
  evidence:
    page: 11
    box: [36, 485.1, 560.9, 496.3]
    text: 130°C±5°C for 5 hours, and the total
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: Peak/Classification Temperature (T P )
  evidence:
    page: 12
    box: [83.5, 379.8, 511, 395.9]
    text: Peak/Classification Temperature (T P ) | 215 ℃ | 240 ℃
  status: extracted
  alternatives:
  - max: 260
    unit: °C
    method: picture
    evidence:
      page: 12
      box: [198.2, 98.3, 218.6, 107.3]
      method: picture
      text: 260℃
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ ℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 12
    box: [83.5, 395.9, 511, 427.5]
    text: Time Within 5℃ ℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 'Time Maintained Above: Temperature (T L )'
  evidence:
    page: 12
    box: [83.5, 347.7, 511, 363.8]
    text: 'Time Maintained Above: Temperature (T L ) | 183 ℃ | 217 ℃'
  status: extracted
  alternatives:
  - typ: 220
    unit: °C
    method: picture
    evidence:
      page: 12
      box: [345.7, 138.5, 397.7, 147.7]
      method: picture
      text: above 220℃
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L )'
  evidence:
    page: 12
    box: [83.5, 363.8, 511, 379.8]
    text: 'Time Maintained Above: Time (t L ) | 60-150 seconds | 60-150 seconds'
  status: extracted
  alternatives:
  - min: 60
    max: 60
    unit: s
    method: picture
    evidence:
      page: 12
      box: [345.7, 152.6, 398.6, 161.5]
      method: picture
      text: 60 sec. max
    more_evidence:
    - page: 12
      box: [83.5, 363.8, 511, 379.8]
      text: 'Time Maintained Above: Time (t L ) | 60-150 seconds | 60-150 seconds'
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 12
    box: [83.5, 298.9, 511, 315.6]
    text: 'Preheat: Temperature Min (Ts min ) | 100℃ | 150℃'
  more_evidence:
  - page: 12
    box: [83.5, 315.6, 511, 331.7]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
  status: extracted
  alternatives:
  - min: 180
    max: 200
    unit: °C
    method: picture
    evidence:
      page: 12
      box: [200.3, 161.8, 238.3, 171.2]
      method: picture
      text: 180-200℃
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 12
    box: [83.5, 331.7, 511, 347.7]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 12
    box: [83.5, 282.8, 511, 298.9]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3 ℃/second max | 3℃/second max
  status: extracted
  alternatives:
  - max: 4
    unit: °C/s
    method: picture
    evidence:
      page: 12
      box: [296.4, 119.7, 325, 140.9]
      method: picture
      text: 4℃/sec max
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 12
    box: [83.5, 427.5, 511, 443.2]
    text: Ramp-Down Rate | 6 ℃/second max | 6 ℃/second max
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ ℃ to Peak Temperature
  evidence:
    page: 12
    box: [83.5, 443.2, 511, 459.3]
    text: Time 25 ℃ ℃ to Peak Temperature | <6 minutes max | <6 minutes max
  status: extracted
- key: reflow.passes
  max: 3
  evidence:
    page: 11
    box: [36, 500.6, 185.1, 511.7]
    text: not exceed 3 times.
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: Peak/Classification Temperature (T P )
  evidence:
    page: 12
    box: [83.5, 379.8, 511, 395.9]
    text: Peak/Classification Temperature (T P ) | 215 ℃ | 240 ℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ ℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 12
    box: [83.5, 395.9, 511, 427.5]
    text: Time Within 5℃ ℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: 'Time Maintained Above: Temperature (T L )'
  evidence:
    page: 12
    box: [83.5, 347.7, 511, 363.8]
    text: 'Time Maintained Above: Temperature (T L ) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L )'
  evidence:
    page: 12
    box: [83.5, 363.8, 511, 379.8]
    text: 'Time Maintained Above: Time (t L ) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 12
    box: [83.5, 298.9, 511, 315.6]
    text: 'Preheat: Temperature Min (Ts min ) | 100℃ | 150℃'
  more_evidence:
  - page: 12
    box: [83.5, 315.6, 511, 331.7]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 12
    box: [83.5, 331.7, 511, 347.7]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 12
    box: [83.5, 282.8, 511, 298.9]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3 ℃/second max | 3℃/second max
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 12
    box: [83.5, 427.5, 511, 443.2]
    text: Ramp-Down Rate | 6 ℃/second max | 6 ℃/second max
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ ℃ to Peak Temperature
  evidence:
    page: 12
    box: [83.5, 443.2, 511, 459.3]
    text: Time 25 ℃ ℃ to Peak Temperature | <6 minutes max | <6 minutes max
  status: extracted
- key: hand_solder.temp
  max: 350
  unit: °C
  evidence:
    page: 13
    box: [36, 678.4, 555.5, 689.6]
    text: not to exceed 350℃. The electric
  status: extracted
- key: hand_solder.power
  max: 60
  unit: W
  evidence:
    page: 13
    box: [57, 658.2, 537.5, 669.4]
    text: not more than 60W, and control
  status: extracted
- key: reliability.1
  value: Resistance to Soldering Heat
  conditions: 260℃/10sec; 3 Min.; 22PCS; 0/1
  evidence:
    page: 8
    box: [41.5, 217.9, 554, 286.6]
    text: Resistance to Soldering Heat | 260℃/10sec | 3 Min. | 22PCS | 0/1
  status: extracted
- key: reliability.2
  value: Temperature cycle
  conditions: -40℃ 30min ↑↓25℃(5min) 100℃ 30min; 200 cycles; 22PCS; 0/1
  evidence:
    page: 8
    box: [41.5, 286.6, 554, 353.8]
    text: Temperature cycle | -40℃ 30min ↑↓25℃(5min) 100℃ 30min | 200 cycles | 22PCS | 0/1
  status: extracted
- key: reliability.3
  value: Thermal Shock
  conditions: -40℃ 20min ↑↓ 10sec 100℃ 20min; 300 cycles; 100PCS; 0/1
  evidence:
    page: 8
    box: [41.5, 353.8, 554, 422.2]
    text: Thermal Shock | -40℃ 20min ↑↓ 10sec 100℃ 20min | 300 cycles | 100PCS | 0/1
  status: extracted
- key: reliability.4
  value: High temperature and humidity storage
  conditions: Ta=85℃ RH=85%; 1000 hours; 22PCS; 0/1
  evidence:
    page: 8
    box: [41.5, 422.2, 554, 495.9]
    text: High temperature and humidity storage | Ta=85℃ RH=85% | 1000 hours | 22PCS | 0/1
  status: extracted
- key: reliability.5
  value: High Temperature Storage
  conditions: Ta=100℃; 1000 hours; 22PCS; 0/1
  evidence:
    page: 8
    box: [41.5, 495.9, 554, 566.7]
    text: High Temperature Storage | Ta=100℃ | 1000 hours | 22PCS | 0/1
  status: extracted
- key: reliability.6
  value: Low Temperature Storage
  conditions: Ta=-40℃; 1000 hours; 22PCS; 0/1
  evidence:
    page: 8
    box: [41.5, 566.7, 554, 642]
    text: Low Temperature Storage | Ta=-40℃ | 1000 hours | 22PCS | 0/1
  status: extracted
- key: reliability.7
  value: Room Temperature Operation life
  conditions: Ta=25℃ IF=Typical value; 1000 hours; 22PCS; 0/1
  evidence:
    page: 8
    box: [41.5, 642, 554, 713.1]
    text: Room Temperature Operation life | Ta=25℃ IF=Typical value | 1000 hours | 22PCS | 0/1
  status: extracted
findings:
- rule: sheet.conflict
  subject: reflow.ramp_up
  verdict: warn
  message: Ramp up is given as ≤ 3 °C/s (page 12) and as ≤ 4 °C/s (picture on page 12).
  places:
  - page: 12
    box: [83.5, 282.8, 511, 298.9]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3 ℃/second max | 3℃/second max
  - page: 12
    box: [296.4, 119.7, 325, 140.9]
    method: picture
    text: 4℃/sec max
- rule: sheet.conflict
  subject: reflow.soak_temp
  verdict: warn
  message: Soak temperature is given as 150 to 200 °C (page 12) and as 180 to 200 °C (picture on page 12).
  places:
  - page: 12
    box: [83.5, 298.9, 511, 315.6]
    text: 'Preheat: Temperature Min (Ts min ) | 100℃ | 150℃'
  - page: 12
    box: [200.3, 161.8, 238.3, 171.2]
    method: picture
    text: 180-200℃
- rule: sheet.conflict
  subject: reflow.liquidus
  verdict: warn
  message: Liquidus is given as 217 °C (page 12) and as 220 °C (picture on page 12).
  places:
  - page: 12
    box: [83.5, 347.7, 511, 363.8]
    text: 'Time Maintained Above: Temperature (T L ) | 183 ℃ | 217 ℃'
  - page: 12
    box: [345.7, 138.5, 397.7, 147.7]
    method: picture
    text: above 220℃
- rule: sheet.conflict
  subject: reflow.time_above_liquidus
  verdict: warn
  message: Time above liquidus is given as 60 to 150 s (page 12) and as ≤ 60 s (picture on page 12).
  places:
  - page: 12
    box: [83.5, 363.8, 511, 379.8]
    text: 'Time Maintained Above: Time (t L ) | 60-150 seconds | 60-150 seconds'
  - page: 12
    box: [345.7, 152.6, 398.6, 161.5]
    method: picture
    text: 60 sec. max
- rule: sheet.conflict
  subject: reflow.peak
  verdict: warn
  message: Peak temperature is given as ≤ 240 °C (page 12) and as ≤ 260 °C (picture on page 12).
  places:
  - page: 12
    box: [83.5, 379.8, 511, 395.9]
    text: Peak/Classification Temperature (T P ) | 215 ℃ | 240 ℃
  - page: 12
    box: [198.2, 98.3, 218.6, 107.3]
    method: picture
    text: 260℃
- rule: sheet.repaired
  subject: reflow_snpb.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 12
    box: [83.5, 315.6, 511, 331.7]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
- rule: sheet.repaired
  subject: reflow.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 12
    box: [83.5, 315.6, 511, 331.7]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “at 70℃±5℃ for no less than 12 hours), and then” (page 11).'
  places:
  - page: 11
    box: [36, 423.5, 560.9, 434.7]
    text: at 70℃±5℃ for no less than 12 hours), and then
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “70°C±5°C for no less than 12 hours) to ensure” (page 11).'
  places:
  - page: 11
    box: [36, 454.4, 561, 465.5]
    text: 70°C±5°C for no less than 12 hours) to ensure
other_rows:
- page: 1
  box: [66, 242.1, 383.6, 258.1]
  text: 'Date: | 2020-9-1'
- page: 4
  box: [47.5, 264.2, 543, 288.9]
  text: ESD pressure（Device mode） | VESD | 200 | V
- page: 10
  box: [127.5, 511.8, 468, 525.7]
  text: LEVEL1 | Unlimited | ≦30℃/85 % RH
- page: 10
  box: [127.5, 525.7, 468, 539.9]
  text: LEVEL2 | 1year | ≦30℃/60 % RH
- page: 10
  box: [127.5, 539.9, 468, 554]
  text: LEVEL2a | 4weeks | ≦30℃/60 % RH
- page: 10
  box: [127.5, 554, 468, 568.2]
  text: LEVEL3 | 168hours | ≦30℃/60 % RH
- page: 10
  box: [127.5, 568.2, 468, 582.3]
  text: LEVEL4 | 72hours | ≦30℃/60 % RH
- page: 10
  box: [127.5, 582.3, 468, 596.2]
  text: LEVEL5 | 48hours | ≦30℃/60 % RH
- page: 10
  box: [127.5, 596.2, 468, 610.4]
  text: LEVEL5a | 24hours | ≦30℃/60 % RH
- page: 10
  box: [127.5, 610.4, 468, 624.5]
  text: LEVEL6 | Take out and use | ≦30℃/60 % RH
...
