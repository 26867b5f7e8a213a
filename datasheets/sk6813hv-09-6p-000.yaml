partproof_record: 1
mpn: SK6813HV-09-6P-000
revision: A/2
source: {name: sk6813hv.pdf, sha256: 36a18c4a245ce9b0a3f8a4471c5c89f6a62c36b38e8ad624ac600f307d42d51d}
parameters:
- key: mpn
  value: SK6813HV-09-6P-000
  evidence:
    page: 1
    box: [24.4, 166.5, 281.2, 183.6]
    text: 'Product No.: SK6813HV-09-6P-000 Sample numbe.:'
  status: extracted
- key: revision
  value: A/2
  evidence:
    page: 2
    box: [58.2, 247.8, 172.7, 257.5]
    text: A/2 | 2023-05-09
  status: extracted
- key: date
  value: '2023-05-09'
  evidence:
    page: 2
    box: [58.2, 247.8, 172.7, 257.5]
    text: A/2 | 2023-05-09
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 7
    box: [35.1, 617.7, 511.1, 648.9]
    text: T0H | 0 code, high level time | 0.2 | 0.25 | 0.4 | µs
  status: extracted
- key: kind
  value: led
  evidence:
    page: 6
    box: [29.8, 617, 328.1, 638]
    text: Red | 620-625
  status: extracted
- key: package.length
  typ: 5.4
  unit: mm
  evidence:
    page: 1
    box: [135.6, 222.3, 494.5, 239.4]
    text: 5.4x5.0x1.6mm top SMD 0.15W
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [135.6, 222.3, 494.5, 239.4]
    text: 5.4x5.0x1.6mm top SMD 0.15W
  status: extracted
- key: package.height
  typ: 1.6
  unit: mm
  evidence:
    page: 1
    box: [135.6, 222.3, 494.5, 239.4]
    text: 5.4x5.0x1.6mm top SMD 0.15W
  status: extracted
- key: package.pads
  value: VDD NC DOUT; GND DIN BIN
  evidence:
    page: 5
    box: [77.8, 190.8, 236.4, 264.4]
    text: 4 5 6 1 2 3
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 5
    box: [43.6, 401.1, 498.4, 421.6]
    text: 1 | GND | Ground | power ground
  status: extracted
- key: pin.2
  value: DIN
  evidence:
    page: 5
    box: [43.6, 421.6, 498.4, 442]
    text: 2 | DIN 1 | Data Input | control signal input data
  status: extracted
- key: pin.3
  value: BIN
  evidence:
    page: 5
    box: [43.6, 442, 498.4, 463.5]
    text: 3 | DIN 2 | Thermal data processing | Thermal data signal processing
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 5
    box: [43.6, 463.5, 498.4, 483.9]
    text: 4 | HVDD | Power | power supply pin
  status: extracted
- key: pin.5
  value: NC
  evidence:
    page: 5
    box: [43.6, 483.9, 498.4, 504.3]
    text: 5 | NC | NC | NC
  status: extracted
- key: pin.6
  value: DOUT
  evidence:
    page: 5
    box: [43.6, 504.3, 498.4, 524.7]
    text: 6 | DOUT | Data Output | control signal output data
  status: extracted
- key: pin_name.1
  value: GND
  evidence:
    page: 5
    box: [43.6, 401.1, 498.4, 421.6]
    text: 1 | GND | Ground | power ground
  status: extracted
- key: pin_name.2
  value: DIN 1
  evidence:
    page: 5
    box: [43.6, 421.6, 498.4, 442]
    text: 2 | DIN 1 | Data Input | control signal input data
  status: extracted
- key: pin_name.3
  value: DIN 2
  evidence:
    page: 5
    box: [43.6, 442, 498.4, 463.5]
    text: 3 | DIN 2 | Thermal data processing | Thermal data signal processing
  status: extracted
- key: pin_name.4
  value: HVDD
  evidence:
    page: 5
    box: [43.6, 463.5, 498.4, 483.9]
    text: 4 | HVDD | Power | power supply pin
  status: extracted
- key: pin_name.5
  value: NC
  evidence:
    page: 5
    box: [43.6, 483.9, 498.4, 504.3]
    text: 5 | NC | NC | NC
  status: extracted
- key: pin_name.6
  value: DOUT
  evidence:
    page: 5
    box: [43.6, 504.3, 498.4, 524.7]
    text: 6 | DOUT | Data Output | control signal output data
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 5
    box: [43.6, 401.1, 498.4, 421.6]
    text: 1 | GND | Ground | power ground
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 5
    box: [43.6, 463.5, 498.4, 483.9]
    text: 4 | HVDD | Power | power supply pin
  status: extracted
- key: pin_type.5
  value: unconnected
  evidence:
    page: 5
    box: [43.6, 483.9, 498.4, 504.3]
    text: 5 | NC | NC | NC
  status: extracted
- key: rating.supply
  min: 0.4
  max: 13
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [29.8, 394.4, 501.6, 413.9]
    text: Power supply voltage | VDD | +0.4～+13 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [29.8, 413.9, 501.6, 433.4]
    text: Logic input voltage | VIN | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 80
  unit: °C
  evidence:
    page: 6
    box: [29.8, 433.4, 501.6, 452.8]
    text: Working temperature | Topt | -40~+80 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 80
  unit: °C
  evidence:
    page: 6
    box: [29.8, 452.8, 501.6, 472.2]
    text: Storage temperature | Tstg | -40~+80 | ℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [29.8, 472.2, 501.6, 491.7]
    text: ESD pressure(HBM) | VESD | 2K | V
  status: extracted
- key: electrical.supply
  min: 10.8
  typ: 12
  max: 13.2
  unit: V
  conditions: TA=-20 ~ +70 ℃
  evidence:
    page: 7
    box: [35.1, 169.9, 352.5, 201.1]
    text: The chip supply voltage | VDD | 10.8 | 12 | 13.2 | V
  status: extracted
- key: electrical.vih
  min: 4
  unit: V
  conditions: TA=-20 ~ +70 ℃
  evidence:
    page: 7
    box: [121.5, 201.1, 352.5, 220.4]
    text: The signal input flip threshold | VIH | 4.0 | --- | --- | V
  status: extracted
- key: electrical.vil
  max: 1
  unit: V
  conditions: TA=-20 ~ +70 ℃
  evidence:
    page: 7
    box: [121.5, 220.4, 352.5, 244.3]
    text: The signal input flip threshold | VIL | --- | --- | 1.0 | V
  status: extracted
- key: electrical.quiescent_current
  typ: 2
  unit: mA
  conditions: TA=-20 ~ +70 ℃
  evidence:
    page: 7
    box: [35.1, 275.6, 352.5, 306.9]
    text: Static power consumption | IDD | --- | 2 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 8
  unit: kHz
  conditions: TA=-20 ~ +70 ℃
  evidence:
    page: 7
    box: [35.1, 244.3, 352.5, 275.6]
    text: The frequency of PWM | FPWM | --- | 8 | --- | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25 ℃
  evidence:
    page: 7
    box: [143.6, 400.4, 380.6, 419.6]
    text: DOUT transmission delay | TPLH | --- | --- | 500 | ns
  status: extracted
- key: switching.delay_falling
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25 ℃
  evidence:
    page: 7
    box: [143.6, 419.6, 380.6, 438.8]
    text: DOUT transmission delay | TPHL | --- | --- | 500 | ns
  status: extracted
- key: timing.t0h
  min: 200
  typ: 250
  max: 400
  unit: ns
  evidence:
    page: 7
    box: [35.1, 617.7, 511.1, 648.9]
    text: T0H | 0 code, high level time | 0.2 | 0.25 | 0.4 | µs
  status: extracted
- key: timing.t0l
  min: 800
  unit: ns
  evidence:
    page: 7
    box: [35.1, 648.9, 511.1, 670.9]
    text: T0L | 0 code, low level time | 0.8 | -- | -- | µs
  status: extracted
- key: timing.t1h
  min: 650
  typ: 750
  max: 1000
  unit: ns
  evidence:
    page: 7
    box: [35.1, 670.9, 511.1, 702.1]
    text: T1H | 1 code, high level time | 0.65 | 0.75 | 1.0 | µs
  status: extracted
- key: timing.t1l
  min: 200
  unit: ns
  evidence:
    page: 7
    box: [35.1, 702.1, 511.1, 722.4]
    text: T1L | 1 code, low level time | 0.2 | -- | -- | µs
  status: extracted
- key: timing.period
  min: 1200
  unit: ns
  evidence:
    page: 7
    box: [35.1, 597.4, 511.1, 617.7]
    text: T | Code period | 1.20 | -- | -- | µs
  status: extracted
  alternatives:
  - min: 650
    typ: 1250
    max: 1850
    unit: ns
    evidence:
      page: 7
      box: [42.3, 545.3, 329.9, 558.2]
      text: 'time (TH+TL=1.25µs±600ns):'
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 7
    box: [35.1, 722.4, 511.1, 753.6]
    text: Trst | Reset code，low level time | ≧80 | -- | -- | µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: The duty ratio of 67% (data 1); Ta=25 ℃
  evidence:
    page: 7
    box: [35.1, 366.8, 380.6, 400.4]
    text: The speed of data transmission | fDIN | --- | 800 | --- | KHZ
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 8
    box: [41.8, 589.6, 498.2, 615.4]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 8
    box: [41.8, 589.6, 498.2, 615.4]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  conditions: SK6813HV-09-6P-000
  evidence:
    page: 6
    box: [29.8, 617, 328.1, 638]
    text: Red | 620-625
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 525
  unit: nm
  conditions: SK6813HV-09-6P-000
  evidence:
    page: 6
    box: [29.8, 638, 328.1, 659]
    text: Green | 515-525
  status: extracted
- key: optical.blue.wavelength
  min: 455
  max: 465
  unit: nm
  conditions: SK6813HV-09-6P-000
  evidence:
    page: 6
    box: [29.8, 659, 328.1, 679.9]
    text: Blue | 455-465
  status: extracted
- key: optical.red.intensity
  min: 200
  max: 385
  unit: mcd
  conditions: SK6813HV-09-6P-000
  evidence:
    page: 6
    box: [29.8, 617, 501.6, 638]
    text: Red | 200-385
  status: extracted
- key: optical.green.intensity
  min: 580
  max: 1050
  unit: mcd
  conditions: SK6813HV-09-6P-000
  evidence:
    page: 6
    box: [29.8, 638, 501.6, 659]
    text: Green | 580-1050
  status: extracted
- key: optical.blue.intensity
  min: 100
  max: 200
  unit: mcd
  conditions: SK6813HV-09-6P-000
  evidence:
    page: 6
    box: [29.8, 659, 501.6, 679.9]
    text: Blue | 100-200
  status: extracted
- key: reliability.1
  value: Thermal Shock
  conditions: 100 ± 5°C ~ -40°C ± 5°C 30min~30min 100 cycles; MIL-STD-202G; 0/22
  evidence:
    page: 11
    box: [33.8, 177.8, 515, 228.2]
    text: 1 | Thermal Shock | 100 ± 5°C ~ -40°C ± 5°C 30min~30min 100 cycles | MIL-STD-202G | 0/22
  status: extracted
- key: reliability.2
  value: High Temperature Storage
  conditions: Ta= +100ºC 1000hrs; JEITA ED-4701 200 201; 0/22
  evidence:
    page: 11
    box: [33.8, 228.2, 515, 300.4]
    text: 2 | High Temperature Storage | Ta= +100ºC 1000hrs | JEITA ED-4701 200 201 | 0/22
  status: extracted
- key: reliability.3
  value: Low Temperature Storage
  conditions: Ta= -40ºC 1000hrs; JEITA ED-4701 200 202; 0/22
  evidence:
    page: 11
    box: [33.8, 300.4, 515, 349.2]
    text: 3 | Low Temperature Storage | Ta= -40ºC 1000hrs | JEITA ED-4701 200 202 | 0/22
  status: extracted
- key: reliability.4
  value: High Temperature High Humidity Storage
  conditions: Ta=60ºC RH=90% 1000hrs; JEITA ED-4701 100 103; 0/22
  evidence:
    page: 11
    box: [33.8, 349.2, 515, 397.2]
    text: 4 | High Temperature High Humidity Storage | Ta=60ºC RH=90% 1000hrs | JEITA ED-4701 100 103 | 0/22
  status: extracted
- key: reliability.5
  value: Temperature Cycle
  conditions: -40ºC~25ºC~100ºC~25ºC 30min~5min~30min~5min 100 cycles; JEITA ED-4701 100 105; 0/22
  evidence:
    page: 11
    box: [33.8, 397.2, 515, 462]
    text: 5 | Temperature Cycle | -40ºC~25ºC~100ºC~25ºC 30min~5min~30min~5min 100 cycles | JEITA ED-4701 100 105 | 0/22
  status: extracted
- key: reliability.6
  value: Resistance to Soldering Heat
  conditions: Tsld = 260°C, 10sec. 2 times; JEITA ED-4701 300 301; 0/22
  evidence:
    page: 11
    box: [33.8, 462, 515, 511.5]
    text: 6 | Resistance to Soldering Heat | Tsld = 260°C, 10sec. 2 times | JEITA ED-4701 300 301 | 0/22
  status: extracted
- key: reliability.7
  value: Room temp Life Test
  conditions: '25°C, IF: Typical current , 1000hrs; JESD22-A 108D; 0/22'
  evidence:
    page: 11
    box: [33.8, 511.5, 515, 569.2]
    text: '7 | Room temp Life Test | 25°C, IF: Typical current , 1000hrs | JESD22-A 108D | 0/22'
  status: extracted
findings:
- rule: sheet.conflict
  subject: timing.period
  verdict: warn
  message: Bit period is given as ≥ 1200 ns (page 7) and as 650 to 1850 ns (typ. 1250) (page 7).
  places:
  - page: 7
    box: [35.1, 597.4, 511.1, 617.7]
    text: T | Code period | 1.20 | -- | -- | µs
  - page: 7
    box: [42.3, 545.3, 329.9, 558.2]
    text: 'time (TH+TL=1.25µs±600ns):'
- rule: sheet.conflict
  subject: electrical.supply
  verdict: warn
  message: A supply of 10.8 to 13.2 V (typ. 12) (page 7) goes beyond the absolute maximum ratings, 0.4 to 13 V (page 6).
  places:
  - page: 7
    box: [35.1, 169.9, 352.5, 201.1]
    text: The chip supply voltage | VDD | 10.8 | 12 | 13.2 | V
  - page: 6
    box: [29.8, 394.4, 501.6, 413.9]
    text: Power supply voltage | VDD | +0.4～+13 | V
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 1
  box: [24.4, 296.5, 201.8, 313.6]
  text: 'Date: | 2023-05-09'
- page: 5
  box: [77.8, 154.7, 408.3, 204.4]
  text: 4 HVDD | 1.0 | 1.0
- page: 5
  box: [77.8, 190.8, 437.5, 204.4]
  text: 4 HVDD | 3 DIN2 | 3 | 4
- page: 5
  box: [77.8, 221.6, 437.5, 234.3]
  text: 5 NC | 2 DIN1 | 2 | 5
- page: 5
  box: [77.8, 251.3, 437.5, 265.6]
  text: 6 DOUT | 1 GND | 1 | 6
- page: 5
  box: [87.9, 624.4, 422.2, 646.2]
  text: 4 HVDD | 3 DIN2
- page: 5
  box: [87.9, 666.4, 422.2, 688.1]
  text: 5 NC | 2 DIN1
- page: 5
  box: [87.9, 705.3, 422.2, 726.8]
  text: 6 DOUT | 1 GND
- page: 6
  box: [29.8, 255, 501.6, 336.5]
  text: 'The default is to integrate the RGB chip with the IC | Refers to the 6813 series IC HV：High voltage version 09：9mA | 6P: refers to 6 feet; | 000: internal code'
- page: 6
  box: [29.8, 491.7, 501.6, 511.2]
  text: ESD pressure(DM) | VESD | 200 | V
...
