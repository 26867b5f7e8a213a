partproof_record: 1
mpn: SK6812-012
revision: A0
source: {name: sk6812-012.pdf, sha256: 0c03c169686d58525fc96364a9547a80b14594ead8e2252e9ab1edbfd04b1e77}
parameters:
- key: mpn
  value: SK6812-012
  evidence:
    page: 1
    box: [138.4, 172.8, 219.8, 189.9]
    text: SK6812-012
  status: extracted
- key: revision
  value: A0
  evidence:
    page: 2
    box: [51.3, 159.4, 177.9, 172.2]
    text: A0 | 2022-07-13
  status: extracted
- key: date
  value: '2022-07-13'
  evidence:
    page: 2
    box: [51.3, 159.4, 177.9, 172.2]
    text: A0 | 2022-07-13
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 4
    box: [45.5, 142.2, 481.1, 152.1]
    text: SK6812-012 is a smart LED control
  status: extracted
- key: kind
  value: led
  evidence:
    page: 6
    box: [67.2, 660.7, 317, 685.7]
    text: Red | 620-625
  status: extracted
- key: package.length
  typ: 5.4
  unit: mm
  evidence:
    page: 1
    box: [24.5, 230.3, 500.3, 247.5]
    text: 'Description: 5.4x5.0x1.6 mm 0.2W'
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [24.5, 230.3, 500.3, 247.5]
    text: 'Description: 5.4x5.0x1.6 mm 0.2W'
  status: extracted
- key: package.height
  typ: 1.6
  unit: mm
  evidence:
    page: 1
    box: [24.5, 230.3, 500.3, 247.5]
    text: 'Description: 5.4x5.0x1.6 mm 0.2W'
  status: extracted
- key: package.pads
  value: corners-dout
  evidence:
    page: 5
    box: [82.2, 152.4, 222.1, 212.5]
    text: 1 2 3 4
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 5
    box: [48.5, 390.6, 505, 411]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 5
    box: [48.5, 411, 505, 431.4]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 5
    box: [48.5, 431.4, 505, 451.8]
    text: 3 | VSS | Ground
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 5
    box: [48.5, 451.8, 505, 472.2]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 5
    box: [48.5, 390.6, 505, 411]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 5
    box: [48.5, 411, 505, 431.4]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 5
    box: [48.5, 431.4, 505, 451.8]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 5
    box: [48.5, 451.8, 505, 472.2]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 5
    box: [48.5, 390.6, 505, 411]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 5
    box: [48.5, 411, 505, 431.4]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 5
    box: [48.5, 431.4, 505, 451.8]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 5
    box: [48.5, 451.8, 505, 472.2]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [50, 424.5, 503.5, 443.7]
    text: Power supply voltage | VDD | +3.7～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [50, 443.7, 503.5, 462.9]
    text: Logic input voltage | VIN | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 6
    box: [50, 462.9, 503.5, 482.1]
    text: Working temperature | Topt | -40~+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 6
    box: [50, 482.1, 503.5, 501.3]
    text: Storage temperature | Tstg | -40~+85 | ℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 6
    box: [50, 520.5, 503.5, 539.8]
    text: ESD pressure(HBM) | VESD | 2K | V
  status: extracted
- key: electrical.supply
  typ: 5.2
  unit: V
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 7
    box: [46.5, 142.7, 423.8, 162.6]
    text: The chip supply voltage | VDD | --- | 5.2 | --- | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=5.0V; TA=-20 ~ +70 ℃, VSS=0V
  evidence:
    page: 7
    box: [166.5, 162.6, 423.8, 182.6]
    text: The signal input flip threshold | VIH | 0.7*VDD | --- | --- | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: VDD=5.0V; TA=-20 ~ +70 ℃, VSS=0V
  evidence:
    page: 7
    box: [166.5, 182.6, 423.8, 201.8]
    text: The signal input flip threshold | VIL | --- | --- | 0.3*VDD | V
  status: extracted
- key: electrical.quiescent_current
  typ: 0.65
  unit: mA
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 7
    box: [46.5, 222.4, 423.8, 250.2]
    text: Static power consumption | IDD | --- | 0.65 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1
  unit: kHz
  conditions: TA=-20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 7
    box: [46.5, 201.8, 423.8, 222.4]
    text: The frequency of PWM | FPWM | --- | 1.0 | --- | KHZ
  status: extracted
- key: switching.delay
  typ: 67
  unit: ns
  conditions: The load capacitance of doutport to ground is 30pf,Signal transmission delay fr…; VCC=5V, Ta=25 ℃
  evidence:
    page: 7
    box: [147.2, 334.8, 387, 364.7]
    text: DOUT transmission delay （Note 4） | TPLH | --- | 67 | --- | ns
  status: extracted
- key: switching.delay_falling
  typ: 82
  unit: ns
  conditions: The load capacitance of doutport to ground is 30pf,Signal transmission delay fr…; VCC=5V, Ta=25 ℃
  evidence:
    page: 7
    box: [147.2, 364.7, 387, 402]
    text: DOUT transmission delay （Note 4） | TPHL | --- | 82 | --- | ns
  status: extracted
- key: switching.rise_time
  typ: 22
  unit: ns
  conditions: IOUT = 12mA, out R / B port series connection 200 Ω electricResistance to VDD, …; VCC=5V, Ta=25 ℃
  evidence:
    page: 7
    box: [147.2, 456.9, 387, 500]
    text: IOUT R/B Rise/Drop Tim （Note 6） | Tr | --- | 22 | --- | ns
  status: extracted
  alternatives:
  - typ: 18
    unit: ns
    conditions: IOUT=12mA，The Out G port connects 200ω resistor to VDD in series, and the groun…; VCC=5V, Ta=25 ℃
    evidence:
      page: 7
      box: [147.2, 538.5, 387, 577]
      text: OUT G Rise/Drop Tim（Note 6） | Tr | --- | 18 | --- | ns
- key: switching.fall_time
  typ: 75
  unit: ns
  conditions: IOUT = 12mA, out R / B port series connection 200 Ω electricResistance to VDD, …; VCC=5V, Ta=25 ℃
  evidence:
    page: 7
    box: [147.2, 500, 387, 538.5]
    text: IOUT R/B Rise/Drop Tim （Note 6） | Tf | --- | 75 | --- | ns
  status: extracted
  alternatives:
  - typ: 110
    unit: ns
    conditions: IOUT=12mA，The Out G port connects 200ω resistor to VDD in series, and the groun…; VCC=5V, Ta=25 ℃
    evidence:
      page: 7
      box: [147.2, 577, 387, 615.5]
      text: OUT G Rise/Drop Tim（Note 6） | Tf | --- | 110 | --- | ns
- key: timing.t0h
  min: 200
  typ: 300
  max: 400
  unit: ns
  evidence:
    page: 8
    box: [25.1, 206.3, 520.1, 235.9]
    text: T0H | 0 code, high level time | 0.2 | 0.3 | 0.4 | µs
  status: extracted
- key: timing.t0l
  min: 800
  max: 20000
  unit: ns
  evidence:
    page: 8
    box: [25.1, 235.9, 520.1, 256.7]
    text: T0L | 0 code, low level time | 0.8 | -- | -- | µs
  more_evidence:
  - page: 8
    box: [34.6, 403.2, 254.6, 413.1]
    text: is less than 20μs.
  status: extracted
- key: timing.t1h
  min: 600
  typ: 670
  max: 1000
  unit: ns
  evidence:
    page: 8
    box: [25.1, 256.7, 520.1, 286.2]
    text: T1H | 1 code, high level time | 0.6 | 0.67 | 1.0 | µs
  status: extracted
- key: timing.t1l
  min: 200
  max: 20000
  unit: ns
  evidence:
    page: 8
    box: [25.1, 286.2, 520.1, 305.5]
    text: T1L | 1 code, low level time | 0.2 | -- | -- | µs
  more_evidence:
  - page: 8
    box: [34.6, 403.2, 254.6, 413.1]
    text: is less than 20μs.
  status: extracted
- key: timing.period
  min: 1200
  unit: ns
  evidence:
    page: 8
    box: [25.1, 187.1, 520.1, 206.3]
    text: T | Code period | 1.20 | -- | -- | µs
  status: extracted
  alternatives:
  - min: 650
    typ: 1250
    max: 1850
    unit: ns
    evidence:
      page: 8
      box: [32.8, 134.8, 320.7, 147.7]
      text: 'time (TH+TL=1.25µs±600ns):'
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 8
    box: [25.1, 305.5, 520.1, 336.8]
    text: Trst | Reset code，low level time | >80 | -- | -- | µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: The duty ratio of 67% (data 1); VCC=5V, Ta=25 ℃
  evidence:
    page: 7
    box: [33.2, 303.6, 387, 334.8]
    text: The speed of data transmission | fDIN | --- | 800 | --- | KHZ
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 9
    box: [26.4, 417, 483.2, 443.4]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 9
    box: [26.4, 417, 483.2, 443.4]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  conditions: SK6812-012
  evidence:
    page: 6
    box: [67.2, 660.7, 317, 685.7]
    text: Red | 620-625
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 530
  unit: nm
  conditions: SK6812-012
  evidence:
    page: 6
    box: [67.2, 685.7, 317, 709]
    text: Green | 520-530
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 470
  unit: nm
  conditions: SK6812-012
  evidence:
    page: 6
    box: [67.2, 709, 317, 734]
    text: Blue | 460-470
  status: extracted
- key: optical.red.intensity
  min: 320
  max: 580
  unit: mcd
  conditions: SK6812-012
  evidence:
    page: 6
    box: [67.2, 660.7, 467.5, 685.7]
    text: Red | 320-580
  status: extracted
- key: optical.green.intensity
  min: 815
  max: 1275
  unit: mcd
  conditions: SK6812-012
  evidence:
    page: 6
    box: [67.2, 685.7, 467.5, 709]
    text: Green | 815-1275
  status: extracted
- key: optical.blue.intensity
  min: 160
  max: 320
  unit: mcd
  conditions: SK6812-012
  evidence:
    page: 6
    box: [67.2, 709, 467.5, 734]
    text: Blue | 160-320
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 1
    box: [137.8, 249.6, 319, 266.7]
    text: mount SMD LED (MSL:5a)
  status: extracted
- key: design.series_resistor
  value: advised
  evidence:
    page: 9
    box: [28.6, 699.2, 376.2, 709]
    text: connected in series protection resistors, R1=R2 of
  status: extracted
- key: design.series_resistance
  typ: 500
  unit: Ω
  evidence:
    page: 9
    box: [28.6, 699.2, 376.2, 709]
    text: R1=R2 of about 500 ohms.
  status: extracted
- key: reliability.1
  value: Thermal Shock
  conditions: 100 ± 5°C ~ -40°C ± 5°C 30min~30min 100 cycles; MIL-STD-202G; 0/22
  evidence:
    page: 12
    box: [33.2, 177.8, 515, 228.2]
    text: 1 | Thermal Shock | 100 ± 5°C ~ -40°C ± 5°C 30min~30min 100 cycles | MIL-STD-202G | 0/22
  status: extracted
- key: reliability.2
  value: High Temperature Storage
  conditions: Ta= +100ºC 1000hrs; JEITA ED-4701 200 201; 0/22
  evidence:
    page: 12
    box: [33.2, 228.2, 515, 300.4]
    text: 2 | High Temperature Storage | Ta= +100ºC 1000hrs | JEITA ED-4701 200 201 | 0/22
  status: extracted
- key: reliability.3
  value: Low Temperature Storage
  conditions: Ta= -40ºC 1000hrs; JEITA ED-4701 200 202; 0/22
  evidence:
    page: 12
    box: [33.2, 300.4, 515, 349.2]
    text: 3 | Low Temperature Storage | Ta= -40ºC 1000hrs | JEITA ED-4701 200 202 | 0/22
  status: extracted
- key: reliability.4
  value: High Temperature High Humidity Storage
  conditions: Ta=60ºC RH=90% 1000hrs; JEITA ED-4701 100 103; 0/22
  evidence:
    page: 12
    box: [33.2, 349.2, 515, 397.2]
    text: 4 | High Temperature High Humidity Storage | Ta=60ºC RH=90% 1000hrs | JEITA ED-4701 100 103 | 0/22
  status: extracted
- key: reliability.5
  value: Temperature Cycle
  conditions: -40ºC~25ºC~100ºC~25ºC 30min~5min~30min~5min 100 cycles; JEITA ED-4701 100 105; 0/22
  evidence:
    page: 12
    box: [33.2, 397.2, 515, 462]
    text: 5 | Temperature Cycle | -40ºC~25ºC~100ºC~25ºC 30min~5min~30min~5min 100 cycles | JEITA ED-4701 100 105 | 0/22
  status: extracted
- key: reliability.6
  value: Resistance to Soldering Heat
  conditions: Tsld = 260°C, 10sec. 2 times; JEITA ED-4701 300 301; 0/22
  evidence:
    page: 12
    box: [33.2, 462, 515, 511.5]
    text: 6 | Resistance to Soldering Heat | Tsld = 260°C, 10sec. 2 times | JEITA ED-4701 300 301 | 0/22
  status: extracted
- key: reliability.7
  value: Room temp Life Test
  conditions: '25°C, IF: Typical current , 1000hrs; JESD22-A 108D; 0/22'
  evidence:
    page: 12
    box: [33.2, 511.5, 515, 569.2]
    text: '7 | Room temp Life Test | 25°C, IF: Typical current , 1000hrs | JESD22-A 108D | 0/22'
  status: extracted
findings:
- rule: sheet.conflict
  subject: timing.period
  verdict: warn
  message: Bit period is given as ≥ 1200 ns (page 8) and as 650 to 1850 ns (typ. 1250) (page 8).
  places:
  - page: 8
    box: [25.1, 187.1, 520.1, 206.3]
    text: T | Code period | 1.20 | -- | -- | µs
  - page: 8
    box: [32.8, 134.8, 320.7, 147.7]
    text: 'time (TH+TL=1.25µs±600ns):'
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 1
  box: [24.5, 307.2, 200, 324.3]
  text: 'Date: | 2022/07/13'
- page: 6
  box: [30, 254.7, 467.5, 348]
  text: The default is to integrate the RGB chip with the IC in the… | Refers to the 68 series IC 12MA current version | 012:Represents Internal Cooding
- page: 6
  box: [50, 501.3, 503.5, 520.5]
  text: ESD pressure(DM) | VESD | 200 | V
- page: 7
  box: [147.2, 402, 337.8, 429.4]
  text: DOUT Conversion time （Note 5） | TTLH | --- | 9.6 | --- | The load capacitance of doutport to ground is 30pf
- page: 7
  box: [147.2, 429.4, 337.8, 456.9]
  text: DOUT Conversion time （Note 5） | TTHL | --- | 11.6 | --- | The load capacitance of doutport to ground is 30pf
...
