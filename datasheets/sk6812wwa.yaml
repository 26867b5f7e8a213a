partproof_record: 1
mpn: SK6812WWA
revision: '02'
source: {name: sk6812wwa.pdf, sha256: c2b64fadae85d4f907dfc3c396b9a30789996039f8e3c6766a1479d5a1803dbb}
parameters:
- key: mpn
  value: SK6812WWA
  evidence:
    page: 1
    box: [40.2, 434.9, 251.2, 452]
    text: 'Model No.: SK6812WWA'
  status: extracted
- key: vendor
  value: Shenzhen led color opto electronic Co.,Ltd
  evidence:
    page: 1
    box: [151.1, 21.9, 442.3, 57.3]
    text: Shenzhen led color opto electronic Co.,Ltd
  status: extracted
- key: revision
  value: '02'
  evidence:
    page: 15
    box: [166, 201.9, 276.5, 211.5]
    text: 02 | 2015-07-09
  status: extracted
- key: date
  value: '2015-07-09'
  evidence:
    page: 15
    box: [166, 201.9, 276.5, 211.5]
    text: 02 | 2015-07-09
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [60.7, 262.9, 515.8, 282.2]
    text: INTEGRATED LIGHT SOURCE INTELLIGENT
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [70.7, 278.8, 527.3, 299.2]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: package.length
  typ: 5.5
  unit: mm
  evidence:
    page: 1
    box: [40.2, 463.7, 546.4, 480.8]
    text: 'Description: 5.5x5.0x1.6mm Top SMD Type'
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [40.2, 463.7, 546.4, 480.8]
    text: 'Description: 5.5x5.0x1.6mm Top SMD Type'
  status: extracted
- key: package.height
  typ: 1.6
  unit: mm
  evidence:
    page: 1
    box: [40.2, 463.7, 546.4, 480.8]
    text: 'Description: 5.5x5.0x1.6mm Top SMD Type'
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 2
    box: [127.8, 696, 207.5, 729.4]
    method: picture
    text: 1 2 3 4
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 3
    box: [70.7, 278.8, 527.3, 299.2]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 3
    box: [70.7, 299.2, 527.3, 319.6]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 3
    box: [70.7, 319.6, 527.3, 340]
    text: 3 | VSS | Ground
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 3
    box: [70.7, 340, 527.3, 360.4]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 3
    box: [70.7, 278.8, 527.3, 299.2]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 3
    box: [70.7, 299.2, 527.3, 319.6]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 3
    box: [70.7, 319.6, 527.3, 340]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 3
    box: [70.7, 340, 527.3, 360.4]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 3
    box: [70.7, 278.8, 527.3, 299.2]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 3
    box: [70.7, 299.2, 527.3, 319.6]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 3
    box: [70.7, 319.6, 527.3, 340]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 3
    box: [70.7, 340, 527.3, 360.4]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [70.3, 180, 523.8, 199.2]
    text: Power supply voltage | VDD | +3.5～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [70.3, 199.2, 523.8, 218.4]
    text: Logic input voltage | VIN | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [70.3, 218.4, 523.8, 237.6]
    text: Working temperature | Topt | -40~+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence:
    page: 4
    box: [70.3, 237.6, 523.8, 256.8]
    text: Storage temperature | Tstg | -50~+150 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [70.3, 256.8, 523.8, 276.1]
    text: ESD pressure | VESD | 4K | V
  status: extracted
- key: electrical.supply
  typ: 5.2
  unit: V
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [69, 338.9, 386.9, 370.1]
    text: The chip supply voltage | VDD | --- | 5.2 | --- | V
  status: extracted
- key: electrical.vih
  min: 3.4
  unit: V
  conditions: VDD=5.0V; TA=-20 ~ +70 ℃, VSS=0V
  evidence:
    page: 4
    box: [155.9, 475.7, 386.9, 494.9]
    text: The signal input flip threshold | VIH | 3.4 | --- | --- | V
  status: extracted
- key: electrical.vil
  max: 1.6
  unit: V
  conditions: VDD=5.0V; TA=-20 ~ +70 ℃, VSS=0V
  evidence:
    page: 4
    box: [155.9, 494.9, 386.9, 518.9]
    text: The signal input flip threshold | VIL | --- | --- | 1.6 | V
  status: extracted
- key: electrical.output_voltage
  max: 26
  unit: V
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [69, 370.1, 386.9, 401.3]
    text: R/G/B port pressure | VDS,M AX | --- | --- | 26 | V
  status: extracted
- key: electrical.dout_source_current
  typ: 49
  unit: mA
  conditions: DOUT conect ground, the maximum drive current; TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [155.9, 401.3, 386.9, 444.5]
    text: DOUT drive capability | IDOH | --- | 49 | --- | mA
  status: extracted
- key: electrical.dout_sink_current
  typ: -50
  unit: mA
  conditions: DOUT conect +, the largest current; TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [155.9, 444.5, 386.9, 475.7]
    text: DOUT drive capability | IDOL | --- | -50 | --- | mA
  status: extracted
- key: electrical.quiescent_current
  typ: 1
  unit: mA
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [69, 550.1, 386.9, 581.3]
    text: Static power consumption | IDD | --- | 1 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.2
  unit: kHz
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [69, 518.9, 386.9, 550.1]
    text: The frequency of PWM | FPWM | --- | 1.2 | --- | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25 ℃
  evidence:
    page: 4
    box: [178.7, 673, 415.7, 692.2]
    text: DOUT transmission delay | TPLH | --- | --- | 500 | ns
  status: extracted
- key: switching.delay_falling
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25 ℃
  evidence:
    page: 4
    box: [178.7, 692.2, 415.7, 711.4]
    text: DOUT transmission delay | TPHL | --- | --- | 500 | ns
  status: extracted
- key: switching.rise_time
  typ: 100
  unit: ns
  conditions: VDS=1.5 IOUT=13mA; Ta=25 ℃
  evidence:
    page: 4
    box: [178.7, 711.4, 415.7, 733.4]
    text: IOUT Rise/Drop Time | Tr | --- | 100 | --- | ns
  status: extracted
- key: switching.fall_time
  typ: 100
  unit: ns
  conditions: VDS=1.5 IOUT=13mA; Ta=25 ℃
  evidence:
    page: 4
    box: [178.7, 733.4, 415.7, 752.6]
    text: IOUT Rise/Drop Time | Tf | --- | 100 | --- | ns
  status: extracted
- key: timing.t0h
  min: 150
  typ: 300
  max: 450
  unit: ns
  evidence:
    page: 5
    box: [64.9, 282.7, 522.6, 305.2]
    text: T0H | 0 code, high level time | 0.3µs | ±0.15µs
  status: extracted
- key: timing.t0l
  min: 750
  typ: 900
  max: 1050
  unit: ns
  evidence:
    page: 5
    box: [64.9, 305.2, 522.6, 327.2]
    text: T0L | 0 code, low level time | 0.9µs | ±0.15µs
  status: extracted
- key: timing.t1h
  min: 450
  typ: 600
  max: 750
  unit: ns
  evidence:
    page: 5
    box: [64.9, 327.2, 522.6, 349.3]
    text: T1H | 1 code, high level time | 0.6µs | ±0.15µs
  status: extracted
- key: timing.t1l
  min: 450
  typ: 600
  max: 750
  unit: ns
  evidence:
    page: 5
    box: [64.9, 349.3, 522.6, 371.3]
    text: T1L | 1 code, low level time | 0.6µs | ±0.15µs
  status: extracted
- key: timing.period
  min: 650
  typ: 1250
  max: 1850
  unit: ns
  evidence:
    page: 5
    box: [61.1, 262.1, 322.7, 274.9]
    text: 'time (TH+TL=1.25µs±600ns):'
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 5
    box: [64.9, 371.3, 426.3, 393.3]
    text: Trst | Reset code，low level time | 80µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: The duty ratio of 67% (data 1); Ta=25 ℃
  evidence:
    page: 4
    box: [68.8, 639.4, 415.7, 673]
    text: The speed of data transmission | fDIN | --- | 800 | --- | KHZ
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 6
    box: [70.3, 167.2, 527.1, 193.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 6
    box: [70.3, 167.2, 527.1, 193.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: msl.floor_life
  max: 1
  unit: h
  evidence:
    page: 12
    box: [63.1, 727.4, 367.5, 737]
    text: within 1 hours after opening
  status: extracted
- key: bake.temp
  min: 65
  typ: 70
  max: 75
  unit: °C
  evidence:
    page: 12
    box: [185.6, 759.8, 326, 769.4]
    text: 70℃±5℃ for more than
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 12
    box: [185.6, 759.8, 326, 769.4]
    text: 70℃±5℃ for more than 24 hours.
  status: extracted
- key: reflow.peak
  max: 255
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 13
    box: [76.9, 628.3, 531, 648.8]
    text: Peak/Classification Temperature (T P) | 215 ℃ | 255 ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 13
    box: [76.9, 648.8, 531, 669.3]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 13
    box: [76.9, 587.4, 531, 607.8]
    text: 'Time Maintained Above: Temperature (TL) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 13
    box: [76.9, 607.8, 531, 628.3]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 13
    box: [76.9, 525.9, 531, 546.4]
    text: 'Preheat: Temperature Min (Ts min) | 100℃ | 150℃'
  more_evidence:
  - page: 13
    box: [76.9, 546.4, 531, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 13
    box: [76.9, 566.9, 531, 587.4]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 13
    box: [76.9, 505.4, 531, 525.9]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max. | 3℃/second max.
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 13
    box: [76.9, 669.3, 531, 689.8]
    text: Ramp-Down Rate | 6℃/second max. | 6℃/second max.
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 13
    box: [76.9, 689.8, 531, 710.3]
    text: Time 25 ℃ to Peak Temperature | <6 minutes max. | <6 minutes max.
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 13
    box: [76.9, 628.3, 531, 648.8]
    text: Peak/Classification Temperature (T P) | 215 ℃ | 255 ℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 13
    box: [76.9, 648.8, 531, 669.3]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 13
    box: [76.9, 587.4, 531, 607.8]
    text: 'Time Maintained Above: Temperature (TL) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 13
    box: [76.9, 607.8, 531, 628.3]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 13
    box: [76.9, 525.9, 531, 546.4]
    text: 'Preheat: Temperature Min (Ts min) | 100℃ | 150℃'
  more_evidence:
  - page: 13
    box: [76.9, 546.4, 531, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 13
    box: [76.9, 566.9, 531, 587.4]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 13
    box: [76.9, 505.4, 531, 525.9]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max. | 3℃/second max.
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 13
    box: [76.9, 669.3, 531, 689.8]
    text: Ramp-Down Rate | 6℃/second max. | 6℃/second max.
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 13
    box: [76.9, 689.8, 531, 710.3]
    text: Time 25 ℃ to Peak Temperature | <6 minutes max. | <6 minutes max.
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 12
    box: [64.8, 408.6, 519.8, 418.2]
    text: that isopropyl be used as a
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 12
    box: [64.8, 408.6, 519.8, 418.2]
    text: Avoid using organic solvent, it is
  more_evidence:
  - page: 12
    box: [64.8, 446.4, 494.4, 456]
    text: LEDs by the ultrasonic. When it is
  status: extracted
findings:
- rule: sheet.repaired
  subject: reflow_snpb.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 13
    box: [76.9, 546.4, 531, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
- rule: sheet.repaired
  subject: reflow.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 13
    box: [76.9, 546.4, 531, 566.9]
    text: 'Preheat: Temperature Min (Ts max) | 150℃ | 200℃'
other_rows:
- page: 1
  box: [40.2, 521.3, 237.3, 538.4]
  text: 'Rev. No.: | 01'
- page: 1
  box: [40.2, 550.1, 237.3, 567.2]
  text: 'Date: | 2015-07-08'
- page: 9
  box: [106.4, 191.4, 182.8, 201.5]
  text: Amber | 0.5923 | 0.394
- page: 9
  box: [106.4, 201.5, 182.8, 211.6]
  text: Amber | 0.536 | 0.449
- page: 9
  box: [106.4, 211.6, 182.8, 221.6]
  text: Amber | 0.545 | 0.454
- page: 9
  box: [106.4, 221.6, 182.8, 231.7]
  text: Amber | 0.6021 | 0.3969
- page: 10
  box: [84.2, 586.7, 511.1, 599.3]
  text: Thermal Pad Temperature vs. Forward Current | Typical Radiation Pattern | 120°
- page: 10
  box: [84.2, 717.3, 454.7, 735.6]
  text: 0 | 0 | 20 | 40 | 60 | 80 | 100 | 120 | Radiation Angle
...
