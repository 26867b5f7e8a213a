partproof_record: 1
mpn: SK9822
revision: '07'
source: {name: sk9822.pdf, sha256: eb852181adb856bf38a36c68231bc0813512136583af6316b0286a54f530227f}
parameters:
- key: mpn
  value: SK9822
  evidence:
    page: 1
    box: [242.7, 145.9, 337.1, 175.8]
    text: SK9822
  status: extracted
- key: vendor
  value: Shenzhen Normand Electronic Co.,Ltd
  evidence:
    page: 1
    box: [128.8, 59.3, 470.1, 80.7]
    text: Shenzhen Normand Electronic Co.,Ltd
  status: extracted
- key: revision
  value: '07'
  evidence:
    page: 1
    box: [59.5, 651.5, 214.4, 680.8]
    text: 07 | 2019-01-16
  status: extracted
- key: date
  value: '2019-01-16'
  evidence:
    page: 1
    box: [59.5, 651.5, 214.4, 680.8]
    text: 07 | 2019-01-16
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [77.8, 300.1, 495, 340.9]
    text: light source Intelligent control LED (MSL:5a)
  status: extracted
- key: kind
  value: led
  evidence:
    page: 5
    box: [58.2, 422.5, 272.2, 443.4]
    text: Red | 620-630
  status: extracted
- key: package.length
  typ: 5.4
  unit: mm
  evidence:
    page: 1
    box: [58.8, 274.1, 509, 293.4]
    text: 5.4x5.0x1.6mm Top SMD Type
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [58.8, 274.1, 509, 293.4]
    text: 5.4x5.0x1.6mm Top SMD Type
  status: extracted
- key: package.height
  typ: 1.6
  unit: mm
  evidence:
    page: 1
    box: [58.8, 274.1, 509, 293.4]
    text: 5.4x5.0x1.6mm Top SMD Type
  status: extracted
- key: pin.1
  value: DIN
  evidence:
    page: 4
    box: [72.2, 187.3, 548, 207.7]
    text: 1 | SDI | Data Input | control signal Input data
  status: extracted
- key: pin.2
  value: CIN
  evidence:
    page: 4
    box: [72.2, 207.7, 548, 228.1]
    text: 2 | CKI | CLK Input | control signal Input Clock data
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 4
    box: [72.2, 228.1, 548, 261.7]
    text: 3 | GND | Ground | The signal and power supply and grounding
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 4
    box: [72.2, 261.7, 548, 282.1]
    text: 4 | VCC | Power | power supply pin
  status: extracted
- key: pin.5
  value: COUT
  evidence:
    page: 4
    box: [72.2, 282.1, 548, 302.5]
    text: 5 | CKO | CLK Output | control signal output Clock data
  status: extracted
- key: pin.6
  value: DOUT
  evidence:
    page: 4
    box: [72.2, 302.5, 548, 336.1]
    text: 6 | SDO | Data Input | control signal output data
  status: extracted
- key: pin_name.1
  value: SDI
  evidence:
    page: 4
    box: [72.2, 187.3, 548, 207.7]
    text: 1 | SDI | Data Input | control signal Input data
  status: extracted
- key: pin_name.2
  value: CKI
  evidence:
    page: 4
    box: [72.2, 207.7, 548, 228.1]
    text: 2 | CKI | CLK Input | control signal Input Clock data
  status: extracted
- key: pin_name.3
  value: GND
  evidence:
    page: 4
    box: [72.2, 228.1, 548, 261.7]
    text: 3 | GND | Ground | The signal and power supply and grounding
  status: extracted
- key: pin_name.4
  value: VCC
  evidence:
    page: 4
    box: [72.2, 261.7, 548, 282.1]
    text: 4 | VCC | Power | power supply pin
  status: extracted
- key: pin_name.5
  value: CKO
  evidence:
    page: 4
    box: [72.2, 282.1, 548, 302.5]
    text: 5 | CKO | CLK Output | control signal output Clock data
  status: extracted
- key: pin_name.6
  value: SDO
  evidence:
    page: 4
    box: [72.2, 302.5, 548, 336.1]
    text: 6 | SDO | Data Input | control signal output data
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 4
    box: [72.2, 228.1, 548, 261.7]
    text: 3 | GND | Ground | The signal and power supply and grounding
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 4
    box: [72.2, 261.7, 548, 282.1]
    text: 4 | VCC | Power | power supply pin
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.5
  unit: V
  evidence:
    page: 5
    box: [61.4, 196.4, 514.9, 215.8]
    text: Power supply voltage | VDD | +3.7～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.3
  unit: V
  evidence:
    page: 5
    box: [61.4, 215.8, 514.9, 235]
    text: Logic input voltage | VIN | -0.3～VDD+0.3 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 5
    box: [61.4, 235, 514.9, 254.2]
    text: Working temperature | Topt | -40~+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence:
    page: 5
    box: [61.4, 254.2, 514.9, 273.4]
    text: Storage temperature | Tstg | -50~+150 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  evidence:
    page: 5
    box: [61.4, 273.4, 514.9, 292.6]
    text: ESD pressure(HBM) | VESD | 4K | V
  status: extracted
- key: electrical.supply
  typ: 5
  max: 5.3
  unit: V
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 5
    box: [58.3, 583.4, 450.6, 608.6]
    text: The chip supply voltage | VDD | --- | 5.0 | 5.3 | V
  status: extracted
- key: electrical.channel_current
  max: 20
  unit: mA
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 5
    box: [58.3, 608.6, 450.6, 630.2]
    text: The biggest LED output current | Imax | --- | --- | 20 | mA
  status: extracted
- key: electrical.quiescent_current
  typ: 1
  unit: mA
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 5
    box: [58.3, 716, 450.6, 740]
    text: Static power consumption | IDD | --- | 1 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 4.6
  unit: kHz
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 5
    box: [58.3, 693.8, 450.6, 716]
    text: The frequency of PWM | FPWM | --- | 4.6 | --- | KHZ
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 6
    box: [84.7, 442.7, 509.2, 453.4]
    text: 'structure: GRB order output light,'
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: SK9822
  evidence:
    page: 5
    box: [58.2, 422.5, 272.2, 443.4]
    text: Red | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 530
  unit: nm
  conditions: SK9822
  evidence:
    page: 5
    box: [58.2, 443.4, 272.2, 464.3]
    text: Green | 515-530
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 475
  unit: nm
  conditions: SK9822
  evidence:
    page: 5
    box: [58.2, 464.3, 272.2, 485.3]
    text: Blue | 460-475
  status: extracted
- key: optical.red.intensity
  min: 400
  max: 700
  unit: mcd
  conditions: SK9822
  evidence:
    page: 5
    box: [58.2, 422.5, 396.1, 443.4]
    text: Red | 400-700
  status: extracted
- key: optical.green.intensity
  min: 1000
  max: 1500
  unit: mcd
  conditions: SK9822
  evidence:
    page: 5
    box: [58.2, 443.4, 396.1, 464.3]
    text: Green | 1000-1500
  status: extracted
- key: optical.blue.intensity
  min: 300
  max: 500
  unit: mcd
  conditions: SK9822
  evidence:
    page: 5
    box: [58.2, 464.3, 396.1, 485.3]
    text: Blue | 300-500
  status: extracted
- key: optical.red.flux
  min: 1
  max: 2
  unit: lm
  conditions: SK9822
  evidence:
    page: 5
    box: [58.2, 422.5, 512.4, 443.4]
    text: Red | 1.0-2.0
  status: extracted
- key: optical.green.flux
  min: 4
  max: 5
  unit: lm
  conditions: SK9822
  evidence:
    page: 5
    box: [58.2, 443.4, 512.4, 464.3]
    text: Green | 4.0-5.0
  status: extracted
- key: optical.blue.flux
  min: 1
  max: 1.5
  unit: lm
  conditions: SK9822
  evidence:
    page: 5
    box: [58.2, 464.3, 512.4, 485.3]
    text: Blue | 1.0-1.5
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 1
    box: [194, 321.7, 373.8, 340.9]
    text: control LED (MSL:5a)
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
    box: [70.8, 412.8, 552.4, 422.5]
    text: for less than 2 months at <30 ° C /
  status: extracted
- key: msl.reseal_within
  max: 2
  unit: h
  evidence:
    page: 14
    box: [78.8, 544.1, 528.5, 553.7]
    text: not exceed 2H, the remaining
  status: extracted
- key: msl.time_on_paste
  max: 0.5
  unit: h
  evidence:
    page: 13
    box: [76.8, 561.3, 541.8, 570.9]
    text: within 0.5H welding work,
  status: extracted
- key: msl.between_passes
  max: 2
  unit: h
  evidence:
    page: 14
    box: [78.8, 695.4, 532.4, 705.1]
    text: not more than 2H, Connaught
  status: extracted
- key: msl.card.use
  max: 10
  unit: '%RH'
  evidence:
    page: 13
    box: [67.8, 628.6, 546.9, 638.2]
    text: moisture card 10% of the
  status: extracted
- key: msl.card.bake
  min: 20
  unit: '%RH'
  evidence:
    page: 13
    box: [67.8, 655.6, 541.5, 665.2]
    text: beads 10%, 20% at all become
  status: extracted
- key: msl.card.return
  min: 30
  unit: '%RH'
  evidence:
    page: 13
    box: [67.8, 682.6, 534.3, 692.2]
    text: 10%, 20%, 30% more than
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence:
    page: 13
    box: [70.8, 412.8, 552.4, 422.5]
    text: 2 months at <30 ° C / 60% RH
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence:
    page: 13
    box: [70.8, 412.8, 552.8, 433.4]
    text: at <30 ° C / 60% RH
  status: extracted
- key: bake.temp
  min: 65
  typ: 70
  max: 75
  unit: °C
  evidence:
    page: 14
    box: [77.9, 754.7, 524.9, 764.3]
    text: 'conditions: 70 ° C ± 5 ° C baking not'
  status: extracted
- key: bake.time
  min: 12
  unit: h
  evidence:
    page: 14
    box: [77.9, 754.7, 524.9, 764.3]
    text: ± 5 ° C baking not less than 12 hours high
  status: extracted
- key: bake_bulk.temp
  min: 125
  typ: 130
  max: 135
  unit: °C
  evidence:
    page: 14
    box: [78.8, 765.5, 486, 775.1]
    text: 'conditions: 130 ° C ± 5 ° C baking not'
  status: extracted
- key: bake_bulk.time
  min: 6
  unit: h
  evidence:
    page: 14
    box: [78.8, 765.5, 486, 775.1]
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
    page: 17
    box: [67.1, 217.5, 523.6, 227.1]
    text: connected in series protection resistor to prevent
  status: extracted
- key: design.series_resistance
  typ: 500
  unit: Ω
  evidence:
    page: 8
    box: [58.8, 701.7, 466.1, 712.4]
    text: R1=R0 of about 500 ohms.
  status: extracted
- key: design.pin_temp
  max: 40
  unit: °C
  evidence:
    page: 16
    box: [62.5, 668.7, 529, 678.3]
    text: easy to exceed 40 ° C ( ≤ 40 ° C,
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 12
    box: [69.5, 466.5, 524.5, 476.1]
    text: that isopropyl be used as a
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 12
    box: [69.5, 466.5, 524.5, 476.1]
    text: Avoid using organic solvent, it is
  more_evidence:
  - page: 12
    box: [69.5, 504.3, 499.2, 513.9]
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
    box: [78.8, 635.9, 527.5, 645.5]
    text: for less than 12 hours, To remove the
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “℃ oven baking no less than 12 hours), and then” (page 14).'
  places:
  - page: 14
    box: [78.8, 706.1, 539.4, 715.7]
    text: ℃ oven baking no less than 12 hours), and then
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “oven baking no less than 12 hours) , To ensure” (page 14).'
  places:
  - page: 14
    box: [78.8, 727.7, 546.9, 748.3]
    text: oven baking no less than 12 hours) , To ensure
other_rows:
- page: 3
  box: [61.8, 528.2, 295.4, 549.3]
  text: 4 VCC | 3 GND
- page: 3
  box: [61.8, 565.3, 295.4, 586.6]
  text: 5 CKO | 2 CKI
- page: 3
  box: [61.8, 600.2, 295.4, 621.8]
  text: 6 SDO | 1 SDI
- page: 4
  box: [130.3, 403.1, 420.5, 423.3]
  text: 4 VCC | 3 GND
- page: 4
  box: [130.3, 440.3, 420.5, 460.3]
  text: 5 CKO | 2 CKI
- page: 4
  box: [130.3, 471.7, 420.5, 494.8]
  text: 6 SDO | 1 SDI
- page: 5
  box: [61.4, 292.6, 514.9, 311.8]
  text: ESD pressure(DM) | VESD | 200 | V
- page: 5
  box: [58.3, 630.2, 518.5, 650.6]
  text: The clock high level width | TCLKH | --- | 17 | --- | ns | ---
- page: 5
  box: [58.3, 650.6, 518.5, 672.2]
  text: The clock low level width | TCLKL | --- | 17 | --- | ns | ---
- page: 5
  box: [58.3, 672.2, 518.5, 693.8]
  text: Data set up time | TSETUP | --- | --- | 10 | ns | ---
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
