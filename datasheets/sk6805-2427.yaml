partproof_record: 1
mpn: SK6805-2427
revision: '01'
source: {name: sk6805-2427.pdf, sha256: 0bd417f5a15675fc2b45a19956acf99d64c9dfd0b46a22f2156bcc8ff15462e2}
parameters:
- key: mpn
  value: SK6805-2427
  evidence:
    page: 2
    box: [183.8, 149.8, 357.9, 169]
    text: 'Model: SK6805-2427'
  status: extracted
- key: vendor
  value: OPSCO
  evidence:
    page: 9
    box: [39.6, 159.5, 494.9, 169.1]
    text: of making OPSCO’s customers and users to
  status: extracted
- key: revision
  value: '01'
  evidence:
    page: 12
    box: [138.2, 150.1, 248.5, 159.8]
    text: 01 | 2016-08-08
  status: extracted
- key: date
  value: '2016-08-08'
  evidence:
    page: 12
    box: [138.2, 150.1, 248.5, 159.8]
    text: 01 | 2016-08-08
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [33.1, 233.1, 488.4, 252.4]
    text: INTEGRATED LIGHT SOURCE INTELLIGENT
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [43.5, 470.4, 500, 490.9]
    text: 1 | DOUT | Control data signal output
  status: extracted
- key: package.length
  typ: 2.4
  unit: mm
  evidence:
    page: 1
    box: [9.1, 428.9, 520.2, 446]
    text: 'Description: 2.4X2.7X1.1mm Top SMD Type'
  status: extracted
- key: package.width
  typ: 2.7
  unit: mm
  evidence:
    page: 1
    box: [9.1, 428.9, 520.2, 446]
    text: 'Description: 2.4X2.7X1.1mm Top SMD Type'
  status: extracted
- key: package.height
  typ: 1.1
  unit: mm
  evidence:
    page: 1
    box: [9.1, 428.9, 520.2, 446]
    text: 'Description: 2.4X2.7X1.1mm Top SMD Type'
  status: extracted
- key: package.pads
  value: corners-din
  method: picture
  evidence:
    page: 3
    box: [220, 172.5, 300.3, 215.2]
    method: picture
    text: 3 4 1 2
  status: extracted
- key: pin.1
  value: DOUT
  evidence:
    page: 3
    box: [43.5, 470.4, 500, 490.9]
    text: 1 | DOUT | Control data signal output
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 3
    box: [43.5, 490.9, 500, 511.2]
    text: 2 | VSS | Ground
  status: extracted
- key: pin.3
  value: DIN
  evidence:
    page: 3
    box: [43.5, 511.2, 500, 531.8]
    text: 3 | DIN | Control data signal input
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 3
    box: [43.5, 531.8, 500, 552.2]
    text: 4 | VDD | Power supply LED
  status: extracted
- key: pin_name.1
  value: DOUT
  evidence:
    page: 3
    box: [43.5, 470.4, 500, 490.9]
    text: 1 | DOUT | Control data signal output
  status: extracted
- key: pin_name.2
  value: VSS
  evidence:
    page: 3
    box: [43.5, 490.9, 500, 511.2]
    text: 2 | VSS | Ground
  status: extracted
- key: pin_name.3
  value: DIN
  evidence:
    page: 3
    box: [43.5, 511.2, 500, 531.8]
    text: 3 | DIN | Control data signal input
  status: extracted
- key: pin_name.4
  value: VDD
  evidence:
    page: 3
    box: [43.5, 531.8, 500, 552.2]
    text: 4 | VDD | Power supply LED
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 3
    box: [43.5, 470.4, 500, 490.9]
    text: 1 | DOUT | Control data signal output
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 3
    box: [43.5, 490.9, 500, 511.2]
    text: 2 | VSS | Ground
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 3
    box: [43.5, 511.2, 500, 531.8]
    text: 3 | DIN | Control data signal input
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 3
    box: [43.5, 531.8, 500, 552.2]
    text: 4 | VDD | Power supply LED
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [42.5, 149.2, 496, 170.4]
    text: Power supply voltage | VDD | +3.5～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [42.5, 170.4, 496, 191.6]
    text: Logic input voltage | VIN | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [42.5, 191.6, 496, 210.8]
    text: Working temperature | Topt | -40~+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence:
    page: 4
    box: [42.5, 210.8, 496, 230]
    text: Storage temperature | Tstg | -50~+150 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [42.5, 230, 496, 251.2]
    text: ESD pressure | VESD | 4K | V
  status: extracted
- key: electrical.supply
  typ: 5.2
  unit: V
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [42, 322.5, 359.5, 356.5]
    text: The chip supply voltage | VDD | --- | 5.2 | --- | V
  status: extracted
- key: electrical.vih
  min: 3.4
  unit: V
  conditions: VDD=5.0V; TA=-20 ~ +70 ℃, VSS=0V
  evidence:
    page: 4
    box: [128.5, 470.5, 359.5, 492.5]
    text: The signal input flip threshold | VIH | 3.4 | --- | --- | V
  status: extracted
- key: electrical.vil
  max: 1.6
  unit: V
  conditions: VDD=5.0V; TA=-20 ~ +70 ℃, VSS=0V
  evidence:
    page: 4
    box: [128.5, 492.5, 359.5, 516.5]
    text: The signal input flip threshold | VIL | --- | --- | 1.6 | V
  status: extracted
- key: electrical.output_voltage
  max: 26
  unit: V
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [42, 356.5, 359.5, 390.5]
    text: R/G/B port pressure | VDS,MA X | --- | --- | 26 | V
  status: extracted
- key: electrical.dout_source_current
  typ: 49
  unit: mA
  conditions: DOUT conect ground, the maximum drive current; TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [128.5, 390.5, 359.5, 436.5]
    text: DOUT drive capability | IDOH | --- | 49 | --- | mA
  status: extracted
- key: electrical.dout_sink_current
  typ: -50
  unit: mA
  conditions: DOUT conect +, the largest current; TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [128.5, 436.5, 359.5, 470.5]
    text: DOUT drive capability | IDOL | --- | -50 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.2
  unit: kHz
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [42, 516.5, 359.5, 550.5]
    text: The frequency of PWM | FPWM | --- | 1.2 | --- | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: DIN→DOUT; TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [151.5, 652.5, 388.5, 674.5]
    text: DOUT transmission delay | TPLH | --- | --- | 500 | ns
  status: extracted
- key: switching.delay_falling
  max: 500
  unit: ns
  conditions: DIN→DOUT; TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [151.5, 674.5, 388.5, 696.5]
    text: DOUT transmission delay | TPHL | --- | --- | 500 | ns
  status: extracted
- key: switching.rise_time
  typ: 100
  unit: ns
  conditions: VDS=1.5 IOUT=13mA; TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [151.5, 696.5, 388.5, 718.5]
    text: IOUT Rise/Drop Time | Tr | --- | 100 | --- | ns
  status: extracted
- key: switching.fall_time
  typ: 100
  unit: ns
  conditions: VDS=1.5 IOUT=13mA; TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [151.5, 718.5, 388.5, 740]
    text: IOUT Rise/Drop Time | Tf | --- | 100 | --- | ns
  status: extracted
- key: timing.t0h
  min: 150
  typ: 300
  max: 450
  unit: ns
  evidence:
    page: 5
    box: [37.5, 251.5, 495.2, 274]
    text: T0H | 0 code, high level time | 0.3µs | ±0.15µs
  status: extracted
- key: timing.t0l
  min: 750
  typ: 900
  max: 1050
  unit: ns
  evidence:
    page: 5
    box: [37.5, 274, 495.2, 296]
    text: T0L | 0 code, low level time | 0.9µs | ±0.15µs
  status: extracted
- key: timing.t1h
  min: 450
  typ: 600
  max: 750
  unit: ns
  evidence:
    page: 5
    box: [37.5, 296, 495.2, 318.1]
    text: T1H | 1 code, high level time | 0.6µs | ±0.15µs
  status: extracted
- key: timing.t1l
  min: 450
  typ: 600
  max: 750
  unit: ns
  evidence:
    page: 5
    box: [37.5, 318.1, 495.2, 340.1]
    text: T1L | 1 code, low level time | 0.6µs | ±0.15µs
  status: extracted
- key: timing.period
  min: 650
  typ: 1250
  max: 1850
  unit: ns
  evidence:
    page: 5
    box: [30, 233.1, 306.7, 245.9]
    text: 'time (TH+TL=1.25µs±600ns):'
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 5
    box: [37.5, 340.1, 398.9, 362.1]
    text: Trst | Reset code，low level time | 80µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: The duty ratio of 67% (data 1); TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [42, 618.5, 388.5, 652.5]
    text: The speed of data transmission | fDIN | --- | 800 | --- | KHZ
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 6
    box: [42.5, 136.5, 499.4, 162]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 6
    box: [42.5, 136.5, 499.4, 162]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: msl.floor_life
  max: 1
  unit: h
  evidence:
    page: 9
    box: [32, 694, 336.5, 703.7]
    text: within 1 hours after opening
  status: extracted
- key: bake.temp
  min: 65
  typ: 70
  max: 75
  unit: °C
  evidence:
    page: 9
    box: [154.5, 726.1, 295.5, 735.8]
    text: 70℃±5℃ for more than
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 9
    box: [154.5, 726.1, 295.5, 735.8]
    text: 70℃±5℃ for more than 24 hours.
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 10
    box: [50, 598.1, 504, 618.8]
    text: Peak/Classification Temperature (T P) | 215 ℃ | 240 ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 10
    box: [50, 618.8, 504, 639.2]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 10
    box: [50, 556.9, 504, 577.5]
    text: 'Time Maintained Above: Temperature (TL) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 10
    box: [50, 577.5, 504, 598.1]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 10
    box: [50, 495.1, 504, 515.8]
    text: 'Preheat: Temperature Min (Ts min) | 100℃ | 150℃'
  more_evidence:
  - page: 10
    box: [50, 515.8, 504, 536.2]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 10
    box: [50, 536.2, 504, 556.9]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 10
    box: [50, 474.5, 504, 495.1]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max. | 3℃/second max.
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 10
    box: [50, 639.2, 504, 659.8]
    text: Ramp-Down Rate | 6℃/second max. | 6℃/second max.
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 10
    box: [50, 659.8, 504, 680.2]
    text: Time 25 ℃ to Peak Temperature | <6 minutes max. | <6 minutes max.
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 10
    box: [50, 598.1, 504, 618.8]
    text: Peak/Classification Temperature (T P) | 215 ℃ | 240 ℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 10
    box: [50, 618.8, 504, 639.2]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 10
    box: [50, 556.9, 504, 577.5]
    text: 'Time Maintained Above: Temperature (TL) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 10
    box: [50, 577.5, 504, 598.1]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 10
    box: [50, 495.1, 504, 515.8]
    text: 'Preheat: Temperature Min (Ts min) | 100℃ | 150℃'
  more_evidence:
  - page: 10
    box: [50, 515.8, 504, 536.2]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 10
    box: [50, 536.2, 504, 556.9]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 10
    box: [50, 474.5, 504, 495.1]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max. | 3℃/second max.
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 10
    box: [50, 639.2, 504, 659.8]
    text: Ramp-Down Rate | 6℃/second max. | 6℃/second max.
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 10
    box: [50, 659.8, 504, 680.2]
    text: Time 25 ℃ to Peak Temperature | <6 minutes max. | <6 minutes max.
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 9
    box: [33.4, 370.3, 488.1, 380]
    text: that isopropyl be used as a
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 9
    box: [33.4, 370.3, 488.1, 380]
    text: Avoid using organic solvent, it is
  more_evidence:
  - page: 9
    box: [33.7, 405.7, 501.7, 415.4]
    text: LEDs by the ultrasonic. When it is
  status: extracted
findings:
- rule: sheet.repaired
  subject: reflow_snpb.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 10
    box: [50, 515.8, 504, 536.2]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
- rule: sheet.repaired
  subject: reflow.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 10
    box: [50, 515.8, 504, 536.2]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
other_rows:
- page: 1
  box: [9.1, 484.1, 204.8, 501.2]
  text: 'Rev. No.: | 01'
- page: 1
  box: [9.1, 511.7, 204.8, 528.8]
  text: 'Date: | 2016-08-08'
- page: 12
  box: [54, 635.8, 293.3, 645.4]
  text: Prepared by | Kevin Zhu | 2016-08-08
...
