partproof_record: 1
mpn: HD107S
revision: '01'
source: {name: hd107s.pdf, sha256: 5c3a5a52f947fef0b4b61b2fb718b58970c371f46671d7f801354e7b0590c757}
parameters:
- key: mpn
  value: HD107S
  evidence:
    page: 1
    box: [199.9, 149.6, 416.5, 188.2]
    text: HD107S LED
  status: extracted
- key: vendor
  value: Shenzhen led color opto electronic Co.,ltd
  evidence:
    page: 9
    box: [90.3, 411.2, 239.9, 425.2]
    text: Shenzhen led color opto electronic Co.,ltd HD107S LED
  status: extracted
- key: revision
  value: '01'
  evidence:
    page: 14
    box: [176.2, 433.6, 510.7, 449.7]
    text: 01 | 2019-07-10
  status: extracted
- key: date
  value: '2019-07-10'
  evidence:
    page: 14
    box: [176.2, 433.6, 510.7, 449.7]
    text: 01 | 2019-07-10
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 3
    box: [68.6, 506.2, 544.4, 526.6]
    text: 1 | SDI | Data Input | control signal Input data
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [76.4, 738.4, 232.3, 754.5]
    text: Red | 620-630
  status: extracted
- key: package.length
  typ: 5.5
  unit: mm
  evidence:
    page: 1
    box: [159.3, 420.2, 455.2, 433]
    text: 'Description: 5.5x5.0x1.6mm Intelligent'
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [159.3, 420.2, 455.2, 433]
    text: 'Description: 5.5x5.0x1.6mm Intelligent'
  status: extracted
- key: package.height
  typ: 1.6
  unit: mm
  evidence:
    page: 1
    box: [159.3, 420.2, 455.2, 433]
    text: 'Description: 5.5x5.0x1.6mm Intelligent'
  status: extracted
- key: package.pads
  value: VDD COUT DOUT; DIN CIN GND
  method: picture
  evidence:
    page: 3
    box: [113.3, 130, 210.6, 179.4]
    method: picture
    text: 4 5 6 1 2 3
  status: extracted
- key: packing.reel_quantity
  typ: 4000
  evidence:
    page: 9
    box: [405.6, 215, 566.5, 225.2]
    text: Standared is 4000pcs /reel
  status: extracted
- key: pin.1
  value: DIN
  evidence:
    page: 3
    box: [68.6, 506.2, 544.4, 526.6]
    text: 1 | SDI | Data Input | control signal Input data
  status: extracted
- key: pin.2
  value: CIN
  evidence:
    page: 3
    box: [68.6, 526.6, 544.4, 547]
    text: 2 | CKI | CLK Input | control signal Input Clock data
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 3
    box: [68.6, 547, 544.4, 580.6]
    text: 3 | GND | Ground | The signal and power supply and grounding
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 3
    box: [68.6, 580.6, 544.4, 601]
    text: 4 | VCC | Power | power supply pin
  status: extracted
- key: pin.5
  value: COUT
  evidence:
    page: 3
    box: [68.6, 601, 544.4, 621.4]
    text: 5 | CKO | CLK Output | control signal output Clock data
  status: extracted
- key: pin.6
  value: DOUT
  evidence:
    page: 3
    box: [68.6, 621.4, 544.4, 655]
    text: 6 | SDO | Data Input | control signal output data
  status: extracted
- key: pin_name.1
  value: SDI
  evidence:
    page: 3
    box: [68.6, 506.2, 544.4, 526.6]
    text: 1 | SDI | Data Input | control signal Input data
  status: extracted
- key: pin_name.2
  value: CKI
  evidence:
    page: 3
    box: [68.6, 526.6, 544.4, 547]
    text: 2 | CKI | CLK Input | control signal Input Clock data
  status: extracted
- key: pin_name.3
  value: GND
  evidence:
    page: 3
    box: [68.6, 547, 544.4, 580.6]
    text: 3 | GND | Ground | The signal and power supply and grounding
  status: extracted
- key: pin_name.4
  value: VCC
  evidence:
    page: 3
    box: [68.6, 580.6, 544.4, 601]
    text: 4 | VCC | Power | power supply pin
  status: extracted
- key: pin_name.5
  value: CKO
  evidence:
    page: 3
    box: [68.6, 601, 544.4, 621.4]
    text: 5 | CKO | CLK Output | control signal output Clock data
  status: extracted
- key: pin_name.6
  value: SDO
  evidence:
    page: 3
    box: [68.6, 621.4, 544.4, 655]
    text: 6 | SDO | Data Input | control signal output data
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 3
    box: [68.6, 547, 544.4, 580.6]
    text: 3 | GND | Ground | The signal and power supply and grounding
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 3
    box: [68.6, 580.6, 544.4, 601]
    text: 4 | VCC | Power | power supply pin
  status: extracted
- key: rating.supply
  min: -0.5
  max: 5.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [84.4, 152.8, 510.7, 168.9]
    text: Power supply voltage | VDD | -0.5～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.3
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [84.4, 168.9, 510.7, 185]
    text: Logic input voltage | VIN | -0.3～VDD+0.3 | V
  status: extracted
- key: rating.operating_temp
  min: -20
  max: 80
  unit: °C
  evidence:
    page: 4
    box: [84.4, 185, 510.7, 201.1]
    text: Working temperature | Topt | -20~+80 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 125
  unit: °C
  evidence:
    page: 4
    box: [84.4, 201.1, 510.7, 217.2]
    text: Storage temperature | Tstg | -50~+125 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 4
    box: [84.4, 217.2, 510.7, 233.1]
    text: ESD pressure | VESD | 4K | V
  status: extracted
- key: electrical.supply
  typ: 5
  max: 5.3
  unit: V
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [84.4, 327.9, 427.8, 359.6]
    text: The chip supply Voltage | VDD | --- | 5.0 | 5.3 | V
  status: extracted
- key: electrical.channel_current
  max: 20
  unit: mA
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [84.4, 359.6, 427.8, 391.3]
    text: The biggest LED output current | I omax | --- | --- | 20 | mA
  status: extracted
- key: electrical.stated_channel_current
  min: 12
  max: 14
  unit: mA
  evidence:
    page: 2
    box: [122.3, 592.7, 506.3, 603.9]
    text: white surface ,12-14ma/channel
  status: extracted
- key: electrical.quiescent_current
  typ: 1
  unit: mA
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [84.4, 502.5, 427.8, 534]
    text: Static power consumption | IDD | --- | 1 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 26
  unit: kHz
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [84.4, 470.8, 427.8, 502.5]
    text: The frequency of PWM | FPWM | --- | 26 | --- | KHZ
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  evidence:
    page: 3
    box: [76.4, 738.4, 232.3, 754.5]
    text: Red | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 530
  unit: nm
  evidence:
    page: 3
    box: [76.4, 754.5, 232.3, 770.6]
    text: Green | 515-530
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 475
  unit: nm
  evidence:
    page: 3
    box: [76.4, 770.6, 232.3, 786.5]
    text: Blue | 460-475
  status: extracted
- key: optical.red.intensity
  min: 400
  max: 700
  unit: mcd
  evidence:
    page: 3
    box: [76.4, 738.4, 377, 754.5]
    text: Red | 400-700
  status: extracted
- key: optical.green.intensity
  min: 1000
  max: 1500
  unit: mcd
  evidence:
    page: 3
    box: [76.4, 754.5, 377, 770.6]
    text: Green | 1000-1500
  status: extracted
- key: optical.blue.intensity
  min: 300
  max: 500
  unit: mcd
  evidence:
    page: 3
    box: [76.4, 770.6, 377, 786.5]
    text: Blue | 300-500
  status: extracted
- key: optical.red.flux
  min: 1
  max: 2
  unit: lm
  evidence:
    page: 3
    box: [76.4, 738.4, 542.8, 754.5]
    text: Red | 1.0-2.0
  status: extracted
- key: optical.green.flux
  min: 4
  max: 5
  unit: lm
  evidence:
    page: 3
    box: [76.4, 754.5, 542.8, 770.6]
    text: Green | 4.0-5.0
  status: extracted
- key: optical.blue.flux
  min: 1
  max: 1.5
  unit: lm
  evidence:
    page: 3
    box: [76.4, 770.6, 542.8, 786.5]
    text: Blue | 1.0-1.5
  status: extracted
- key: msl.level
  value: '6'
  evidence:
    page: 11
    box: [90, 419.9, 506.7, 431.1]
    text: J-STD-020 MSL Level is 6. No Matter the
  status: extracted
- key: msl.floor_life
  max: 4
  unit: h
  evidence:
    page: 11
    box: [90, 435.5, 507.4, 446.7]
    text: used within 4 hours, otherwise it
  status: extracted
- key: bake.temp
  typ: 70
  unit: °C
  evidence:
    page: 11
    box: [90, 435.5, 507.4, 446.7]
    text: 24 hours at 70 degree before use and
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 11
    box: [90, 435.5, 507.4, 446.7]
    text: the oven for 24 hours at 70 degree
  status: extracted
- key: bake.mandatory
  value: 'yes'
  evidence:
    page: 11
    box: [90, 435.5, 507.4, 446.7]
    text: at 70 degree before use and used
  status: extracted
- key: reflow.peak
  max: 238
  unit: °C
  conditions: Peak/Classification Temperature (T P )
  evidence:
    page: 12
    box: [84.4, 389.8, 510.7, 405.9]
    text: Peak/Classification Temperature (T P ) | 215 ℃ ℃ | 238 ℃ ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ ℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 12
    box: [84.4, 405.9, 510.7, 437.6]
    text: Time Within 5℃ ℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 'Time Maintained Above: Temperature (T L )'
  evidence:
    page: 12
    box: [84.4, 357.6, 510.7, 373.7]
    text: 'Time Maintained Above: Temperature (T L ) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L )'
  evidence:
    page: 12
    box: [84.4, 373.7, 510.7, 389.8]
    text: 'Time Maintained Above: Time (t L ) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 12
    box: [84.4, 309.3, 510.7, 325.4]
    text: 'Preheat: Temperature Min (Ts min ) | 100℃ | 150℃'
  more_evidence:
  - page: 12
    box: [84.4, 325.4, 510.7, 341.5]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 12
    box: [84.4, 341.5, 510.7, 357.6]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 12
    box: [84.4, 437.6, 510.7, 453.7]
    text: Ramp-Down Rate | 6 ℃/second max | 6 ℃/second max
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ ℃ to Peak Temperature
  evidence:
    page: 12
    box: [84.4, 453.7, 510.7, 469.6]
    text: Time 25 ℃ ℃ to Peak Temperature | <6 minutes max | <6 minutes max
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: Peak/Classification Temperature (T P )
  evidence:
    page: 12
    box: [84.4, 389.8, 510.7, 405.9]
    text: Peak/Classification Temperature (T P ) | 215 ℃ ℃ | 238 ℃ ℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ ℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 12
    box: [84.4, 405.9, 510.7, 437.6]
    text: Time Within 5℃ ℃ of Actual Peak Temperature ( tp) | <10 seconds | <10 seconds
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: 'Time Maintained Above: Temperature (T L )'
  evidence:
    page: 12
    box: [84.4, 357.6, 510.7, 373.7]
    text: 'Time Maintained Above: Temperature (T L ) | 183 ℃ | 217 ℃'
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L )'
  evidence:
    page: 12
    box: [84.4, 373.7, 510.7, 389.8]
    text: 'Time Maintained Above: Time (t L ) | 60-150 seconds | 60-150 seconds'
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 12
    box: [84.4, 309.3, 510.7, 325.4]
    text: 'Preheat: Temperature Min (Ts min ) | 100℃ | 150℃'
  more_evidence:
  - page: 12
    box: [84.4, 325.4, 510.7, 341.5]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 12
    box: [84.4, 341.5, 510.7, 357.6]
    text: 'Preheat: Time ( ts min to ts max ) | 60-120 seconds | 60-180 seconds'
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 12
    box: [84.4, 293.2, 410.2, 309.3]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3 ℃/second max.
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 12
    box: [84.4, 437.6, 510.7, 453.7]
    text: Ramp-Down Rate | 6 ℃/second max | 6 ℃/second max
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ ℃ to Peak Temperature
  evidence:
    page: 12
    box: [84.4, 453.7, 510.7, 469.6]
    text: Time 25 ℃ ℃ to Peak Temperature | <6 minutes max | <6 minutes max
  status: extracted
- key: design.series_resistor
  value: required
  evidence:
    page: 12
    box: [90, 581.9, 503.1, 608.7]
    text: connected in series with protective resistors to
  status: extracted
- key: design.series_resistance
  typ: 500
  unit: Ω
  evidence:
    page: 7
    box: [90, 622, 220.4, 634.8]
    text: R1=R0 of about 500 ohms.
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 11
    box: [121.4, 232.7, 506.5, 243.9]
    text: that isopropyl be used as a
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 11
    box: [121.4, 232.7, 506.5, 243.9]
    text: Avoid using organic solvent, it is
  more_evidence:
  - page: 11
    box: [132, 279.5, 506.6, 290.7]
    text: LEDs by the ultrasonic. When it is
  status: extracted
- key: reliability.1
  value: Thermal shock
  conditions: 100±5°C ~ -40°C± 5°C 30min~30min 300cycles; MIL-STD-202G; 0/22
  evidence:
    page: 10
    box: [84.4, 184, 510.6, 231.3]
    text: 1 | Thermal shock | 100±5°C ~ -40°C± 5°C 30min~30min 300cycles | MIL-STD-202G | 0/22
  status: extracted
- key: reliability.2
  value: High temperature storage
  conditions: Ta= +100ºC 1000hrs; JEITA ED-4701 200 201; 0/22
  evidence:
    page: 10
    box: [84.4, 231.3, 510.6, 263]
    text: 2 | High temperature storage | Ta= +100ºC 1000hrs | JEITA ED-4701 200 201 | 0/22
  status: extracted
- key: reliability.3
  value: Low temperature storage
  conditions: Ta= -40ºC 1000hrs; JEITA ED-4701 200 202; 0/22
  evidence:
    page: 10
    box: [84.4, 263, 510.6, 294.7]
    text: 3 | Low temperature storage | Ta= -40ºC 1000hrs | JEITA ED-4701 200 202 | 0/22
  status: extracted
- key: reliability.4
  value: High temperature and humidity Storage
  conditions: Ta=60ºC RH=90% 1000hrs; JEITA ED-4701 100 103; 0/22
  evidence:
    page: 10
    box: [84.4, 294.7, 510.6, 342]
    text: 4 | High temperature and humidity Storage | Ta=60ºC RH=90% 1000hrs | JEITA ED-4701 100 103 | 0/22
  status: extracted
- key: reliability.5
  value: Temperature cycle
  conditions: -55ºC~25ºC~100ºC~25ºC 30min~5min~30min~5min 100 cycles; JEITA ED-4701 100 105; 0/22
  evidence:
    page: 10
    box: [84.4, 342, 510.6, 389.3]
    text: 5 | Temperature cycle | -55ºC~25ºC~100ºC~25ºC 30min~5min~30min~5min 100 cycles | JEITA ED-4701 100 105 | 0/22
  status: extracted
- key: reliability.6
  value: Resistance to soldering heat
  conditions: Tsld = 260°C, 10sec. 3 times; JEITA ED-4701 300 301; 0/22
  evidence:
    page: 10
    box: [84.4, 389.3, 510.6, 421]
    text: 6 | Resistance to soldering heat | Tsld = 260°C, 10sec. 3 times | JEITA ED-4701 300 301 | 0/22
  status: extracted
- key: reliability.7
  value: Normal temperature lifespan test
  conditions: '25°C, IF: Typical current , 1000hrs; JESD22-A 108D; 0/22'
  evidence:
    page: 10
    box: [84.4, 421, 510.6, 468.1]
    text: '7 | Normal temperature lifespan test | 25°C, IF: Typical current , 1000hrs | JESD22-A 108D | 0/22'
  status: extracted
findings:
- rule: sheet.repaired
  subject: reflow_snpb.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 12
    box: [84.4, 325.4, 510.7, 341.5]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
- rule: sheet.repaired
  subject: reflow.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 12
    box: [84.4, 325.4, 510.7, 341.5]
    text: 'Preheat: Temperature Min (Ts max ) | 150℃ | 200℃'
other_rows:
- page: 4
  box: [84.4, 391.3, 535, 423]
  text: The clock high level width | TCLKH | --- | --- | >30 | ns | ---
- page: 4
  box: [84.4, 423, 535, 454.7]
  text: The clock low level width | TCLKL | --- | --- | >30 | ns | ---
- page: 4
  box: [84.4, 454.7, 535, 470.8]
  text: Data set up time | TSETUP | --- | --- | >10 | ns | ---
...
