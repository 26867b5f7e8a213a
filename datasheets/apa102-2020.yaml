partproof_record: 1
mpn: APA102-2020
revision: '1'
source: {name: apa102-2020.pdf, sha256: 0f72834736d8ee565b0a53bf61e93e039e961f148d8cb68ac22ca41ea4ea15fa}
parameters:
- key: category
  value: pixel
  evidence:
    page: 7
    box: [30, 532.4, 542.9, 556.7]
    text: 6 | DI | Data input
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [202.9, 492.3, 393.4, 516.9]
    text: Luminous Intensity | Iv | R | - | 360 | - | mcd
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [332.5, 259.3, 431, 270]
    text: RoHS2.0 Compliant
  status: extracted
- key: package.length
  typ: 2
  unit: mm
  evidence:
    page: 1
    box: [17.3, 140.1, 213.9, 152.9]
    text: '(L* W*H): 2.0*2.0*0.75mm �Good thermal'
  status: extracted
- key: package.width
  typ: 2
  unit: mm
  evidence:
    page: 1
    box: [17.3, 140.1, 213.9, 152.9]
    text: '(L* W*H): 2.0*2.0*0.75mm �Good thermal'
  status: extracted
- key: package.height
  typ: 0.75
  unit: mm
  evidence:
    page: 1
    box: [17.3, 140.1, 213.9, 152.9]
    text: '(L* W*H): 2.0*2.0*0.75mm �Good thermal'
  status: extracted
- key: packing.reel_quantity
  typ: 4000
  evidence:
    page: 10
    box: [77.9, 774.5, 169.1, 787.3]
    text: 4. 4000pcs per reel
  status: extracted
- key: pin.1
  value: COUT
  evidence:
    page: 7
    box: [30, 409.4, 542.9, 434]
    text: 1 | CO | Clock output
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 7
    box: [30, 434, 542.9, 458.6]
    text: 2 | VDD | supply voltage
  status: extracted
- key: pin.3
  value: CIN
  evidence:
    page: 7
    box: [30, 458.6, 542.9, 483.2]
    text: 3 | CI | Clock input
  status: extracted
- key: pin.4
  value: DOUT
  evidence:
    page: 7
    box: [30, 483.2, 542.9, 507.8]
    text: 4 | DO | Data output
  status: extracted
- key: pin.5
  value: GND
  evidence:
    page: 7
    box: [30, 507.8, 542.9, 532.4]
    text: 5 | GND | Ground
  status: extracted
- key: pin.6
  value: DIN
  evidence:
    page: 7
    box: [30, 532.4, 542.9, 556.7]
    text: 6 | DI | Data input
  status: extracted
- key: pin_name.1
  value: CO
  evidence:
    page: 7
    box: [30, 409.4, 542.9, 434]
    text: 1 | CO | Clock output
  status: extracted
- key: pin_name.2
  value: VDD
  evidence:
    page: 7
    box: [30, 434, 542.9, 458.6]
    text: 2 | VDD | supply voltage
  status: extracted
- key: pin_name.3
  value: CI
  evidence:
    page: 7
    box: [30, 458.6, 542.9, 483.2]
    text: 3 | CI | Clock input
  status: extracted
- key: pin_name.4
  value: DO
  evidence:
    page: 7
    box: [30, 483.2, 542.9, 507.8]
    text: 4 | DO | Data output
  status: extracted
- key: pin_name.5
  value: GND
  evidence:
    page: 7
    box: [30, 507.8, 542.9, 532.4]
    text: 5 | GND | Ground
  status: extracted
- key: pin_name.6
  value: DI
  evidence:
    page: 7
    box: [30, 532.4, 542.9, 556.7]
    text: 6 | DI | Data input
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 7
    box: [30, 409.4, 542.9, 434]
    text: 1 | CO | Clock output
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 7
    box: [30, 434, 542.9, 458.6]
    text: 2 | VDD | supply voltage
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 7
    box: [30, 458.6, 542.9, 483.2]
    text: 3 | CI | Clock input
  status: extracted
- key: pin_type.4
  value: output
  evidence:
    page: 7
    box: [30, 483.2, 542.9, 507.8]
    text: 4 | DO | Data output
  status: extracted
- key: pin_type.5
  value: ground
  evidence:
    page: 7
    box: [30, 507.8, 542.9, 532.4]
    text: 5 | GND | Ground
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 7
    box: [30, 532.4, 542.9, 556.7]
    text: 6 | DI | Data input
  status: extracted
- key: pin_type.EP
  value: tab
  evidence:
    page: 8
    box: [119.6, 172.4, 135, 220.2]
    text: 0 | Pre�heating�� 150-180℃ 230℃ � max 2-5℃/sec 120sec.Max 25℃
  status: extracted
- key: rating.supply
  min: -0.4
  max: 5.5
  unit: V
  conditions: Ta=25°C
  evidence:
    page: 2
    box: [53.5, 523.4, 550.2, 552.7]
    text: IC Power Supply Voltage | VDD | -0.4~+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.4
  max: VDD+0.4
  unit: V
  conditions: Ta=25°C
  evidence:
    page: 2
    box: [53.5, 552.7, 550.2, 585]
    text: Logic input voltage | VI | -0.4~VDD +0.4 | V
  status: extracted
- key: rating.output_current
  max: 18
  unit: mA
  conditions: Ta=25°C
  evidence:
    page: 2
    box: [53.5, 643.7, 550.2, 672.9]
    text: The max led output Current | IOMAX | 18 | mA
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  method: picture
  evidence:
    page: 2
    box: [53.5, 695, 550.2, 720.3]
    method: picture
    text: Operating Temperature Range | -40℃to+85℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  method: picture
  evidence:
    page: 2
    box: [53.5, 720.3, 550.2, 742.4]
    method: picture
    text: Storage Temperature Range | -40℃to+105℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: Ta=25°C
  evidence:
    page: 2
    box: [53.5, 614.3, 550.2, 643.7]
    text: ESD pressure | VESD | 2000 | V
  status: extracted
- key: electrical.supply
  typ: 5
  max: 5.5
  unit: V
  conditions: Ta=25, VDD=5V
  evidence:
    page: 3
    box: [40.6, 144.3, 558.1, 168.9]
    text: Supply voltage | Vdd | 5.0 | 5.5 | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: Ta=25, VDD=5V
  evidence:
    page: 3
    box: [40.6, 191.7, 558.1, 218.1]
    text: Input high voltage | VIH | 0.7 VDD | - | - | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: Ta=25, VDD=5V
  evidence:
    page: 3
    box: [40.6, 218.1, 558.1, 240.9]
    text: Input low voltage | VIL | - | - | 0.3 VDD | V
  status: extracted
- key: electrical.quiescent_current
  typ: 0.7
  unit: mA
  conditions: Ta=25, VDD=5V
  evidence:
    page: 3
    box: [40.6, 365.7, 558.1, 388.5]
    text: Static power consumpiton | IDD | 0.7 | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 20
  unit: kHz
  conditions: Ta=25, VDD=5V
  evidence:
    page: 3
    box: [40.6, 339.3, 558.1, 365.7]
    text: The frequency of PWM | FPWM | 20 | KHz
  status: extracted
- key: optical.red.wavelength
  min: 615
  max: 630
  unit: nm
  conditions: IF=18mA; Ta=25, VDD=5V
  evidence:
    page: 3
    box: [202.9, 590.7, 393.4, 613.6]
    text: Dominant Wavelength | �� | R | 615 | - | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 535
  unit: nm
  conditions: IF=18mA; Ta=25, VDD=5V
  evidence:
    page: 3
    box: [202.9, 613.6, 393.4, 638.2]
    text: Dominant Wavelength | �� | G | 520 | - | 535 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 475
  unit: nm
  conditions: IF=18mA; Ta=25, VDD=5V
  evidence:
    page: 3
    box: [202.9, 638.2, 393.4, 662.8]
    text: Dominant Wavelength | �� | B | 460 | - | 475 | nm
  status: extracted
- key: optical.red.intensity
  typ: 360
  unit: mcd
  conditions: IF=18mA; Ta=25, VDD=5V
  evidence:
    page: 3
    box: [202.9, 492.3, 393.4, 516.9]
    text: Luminous Intensity | Iv | R | - | 360 | - | mcd
  status: extracted
- key: optical.green.intensity
  typ: 510
  unit: mcd
  conditions: IF=18mA; Ta=25, VDD=5V
  evidence:
    page: 3
    box: [202.9, 516.9, 393.4, 541.5]
    text: Luminous Intensity | Iv | G | - | 510 | - | mcd
  status: extracted
- key: optical.blue.intensity
  typ: 100
  unit: mcd
  conditions: IF=18mA; Ta=25, VDD=5V
  evidence:
    page: 3
    box: [202.9, 541.5, 393.4, 566.1]
    text: Luminous Intensity | Iv | B | - | 100 | - | mcd
  status: extracted
- key: optical.white.intensity
  min: 400
  typ: 800
  unit: mcd
  conditions: IF=18mA; Ta=25, VDD=5V
  evidence:
    page: 3
    box: [202.9, 566.1, 393.4, 590.7]
    text: Luminous Intensity | Iv | W | 400 | 800 | - | mcd
  status: extracted
- key: optical.viewing_angle
  typ: 120
  unit: °
  conditions: IF=18mA; Ta=25, VDD=5V
  evidence:
    page: 3
    box: [37.8, 713.7, 450.3, 736.6]
    text: View Angle | ��1/2 | - | 120 | - | deg
  status: extracted
- key: msl.level
  value: '3'
  evidence:
    page: 1
    box: [332.5, 349.3, 530.5, 359.9]
    text: accelerate to JEDEC level 3
  status: extracted
- key: msl.floor_life
  max: 168
  unit: h
  evidence:
    page: 9
    box: [70.9, 590.3, 575, 603.2]
    text: be used within 1 week or they should
  status: extracted
- key: msl.shelf_life
  max: 360
  unit: d
  evidence:
    page: 9
    box: [82.9, 565.4, 574.6, 578.2]
    text: 'in sealed bag: 12 month at �5�~30� and'
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 2
    box: [53.5, 672.9, 550.2, 695]
    text: Soldering Temperature^1 | TSD | 260 | °C
  status: extracted
  alternatives:
  - max: 240
    unit: °C
    method: picture
    evidence:
      page: 8
      box: [77.4, 374.4, 557.2, 386.9]
      method: picture
      text: temperature at 240℃ (±5°C), and
- key: reflow.time_at_peak
  max: 5
  unit: s
  evidence:
    page: 2
    box: [53.5, 748.6, 297, 760.1]
    text: time is 5 seconds in TSD
  status: extracted
  alternatives:
  - max: 10
    unit: s
    method: picture
    evidence:
      page: 8
      box: [383.5, 137.9, 425.4, 150.9]
      method: picture
      text: 10sec, max
- key: reflow.liquidus
  typ: 230
  unit: °C
  method: picture
  evidence:
    page: 8
    box: [283.3, 175.5, 326.6, 188.5]
    method: picture
    text: 230℃ max
  status: extracted
- key: reflow.time_above_liquidus
  max: 50
  unit: s
  method: picture
  evidence:
    page: 8
    box: [404.5, 239, 442.6, 250.8]
    method: picture
    text: 50sec.max
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 180
  unit: °C
  method: picture
  evidence:
    page: 8
    box: [167.4, 176.4, 255, 189]
    method: picture
    text: Pre heating 150-180℃
  status: extracted
- key: reflow.soak_time
  max: 120
  unit: s
  method: picture
  evidence:
    page: 8
    box: [241.5, 228.8, 284.5, 240]
    method: picture
    text: 120sec.Max
  status: extracted
- key: reflow.ramp_up
  max: 5
  unit: °C/s
  method: picture
  evidence:
    page: 8
    box: [143.8, 199.5, 179.6, 215.1]
    method: picture
    text: 2-5℃/sec
  status: extracted
- key: reflow.ramp_down
  max: 5
  unit: °C/s
  method: picture
  evidence:
    page: 8
    box: [423.8, 174.6, 459.1, 186.3]
    method: picture
    text: 2-5℃/sec
  status: extracted
- key: reflow.passes
  max: 1
  evidence:
    page: 8
    box: [77.4, 429.5, 361, 442.4]
    text: be more than 1 time.
  status: extracted
- key: reliability.1
  value: Normal Temperature Life
  conditions: Ta�23�(±5�) IF=10mA(5bit-level 15); 1008 hrs; 0/1; 0/22; JESD22 A-108
  evidence:
    page: 13
    box: [31.6, 197.5, 559.4, 252]
    text: Normal Temperature Life | Ta�23�(±5�) IF=10mA(5bit-level 15) | 1008 hrs | 0/1 | 0/22 | JESD22 A-108
  status: extracted
- key: reliability.2
  value: High Temperature Life
  conditions: Ta�85�(±5�) IF=10mA(5bit-level 15); 1008 hrs; 0/1; 0/22; JESD22 A-108
  evidence:
    page: 13
    box: [31.6, 252, 559.4, 306.5]
    text: High Temperature Life | Ta�85�(±5�) IF=10mA(5bit-level 15) | 1008 hrs | 0/1 | 0/22 | JESD22 A-108
  status: extracted
- key: reliability.3
  value: High Humidity Heat Life
  conditions: Ta�85�(±5�) RH=85% IF=10mA(5bit-level 15); 1008 hrs; 0/1; 0/22; JESD22 A-108
  evidence:
    page: 13
    box: [31.6, 306.5, 559.4, 379.1]
    text: High Humidity Heat Life | Ta�85�(±5�) RH=85% IF=10mA(5bit-level 15) | 1008 hrs | 0/1 | 0/22 | JESD22 A-108
  status: extracted
- key: reliability.4
  value: Thermal shock
  conditions: -45�/30min~105� /30min (±5�); 1008 hrs; 0/1; 0/22; JESD22 A-104
  evidence:
    page: 13
    box: [31.6, 379.1, 559.4, 433.6]
    text: Thermal shock | -45�/30min~105� /30min (±5�) | 1008 hrs | 0/1 | 0/22 | JESD22 A-104
  status: extracted
- key: reliability.5
  value: Electrostatic Discharge (ESD) Test
  conditions: According to the SPEC; 3 cycles; 0/1; 0/22; AEC Q101-001
  evidence:
    page: 13
    box: [31.6, 433.6, 559.4, 473.5]
    text: Electrostatic Discharge (ESD) Test | According to the SPEC | 3 cycles | 0/1 | 0/22 | AEC Q101-001
  status: extracted
- key: reliability.6
  value: Low Temperature Storage
  conditions: Ta=-40�; 1008 hrs; 0/1; 0/22; JESD22-A103D
  evidence:
    page: 13
    box: [31.6, 473.5, 559.4, 513.3]
    text: Low Temperature Storage | Ta=-40� | 1008 hrs | 0/1 | 0/22 | JESD22-A103D
  status: extracted
- key: reliability.7
  value: High Temperature Storage
  conditions: Ta=105�; 1008 hrs; 0/1; 0/22; JESD22-A103D
  evidence:
    page: 13
    box: [31.6, 513.3, 559.4, 553.3]
    text: High Temperature Storage | Ta=105� | 1008 hrs | 0/1 | 0/22 | JESD22-A103D
  status: extracted
findings:
- rule: sheet.conflict
  subject: reflow.peak
  verdict: warn
  message: Peak temperature is given as ≤ 260 °C (page 2) and as ≤ 240 °C (picture on page 8).
  places:
  - page: 2
    box: [53.5, 672.9, 550.2, 695]
    text: Soldering Temperature^1 | TSD | 260 | °C
  - page: 8
    box: [77.4, 374.4, 557.2, 386.9]
    method: picture
    text: temperature at 240℃ (±5°C), and
- rule: sheet.conflict
  subject: reflow.time_at_peak
  verdict: warn
  message: Time near the peak is given as ≤ 5 s (page 2) and as ≤ 10 s (picture on page 8).
  places:
  - page: 2
    box: [53.5, 748.6, 297, 760.1]
    text: time is 5 seconds in TSD
  - page: 8
    box: [383.5, 137.9, 425.4, 150.9]
    method: picture
    text: 10sec, max
- {rule: sheet.missing, subject: mpn, verdict: warn, message: The sheet gives no part number.}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “opened for more than 1 week, it is” (page 9).'
  places:
  - page: 9
    box: [92.4, 661.1, 587.4, 673.9]
    text: opened for more than 1 week, it is
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “1). 60±3� X 6hrs and �5%RH, for” (page 9).'
  places:
  - page: 9
    box: [101.4, 711.7, 304.2, 724.5]
    text: 1). 60±3� X 6hrs and �5%RH, for
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “2). 125±3� X 2hrs, for single LED” (page 9).'
  places:
  - page: 9
    box: [101.4, 736.8, 276.2, 749.7]
    text: 2). 125±3� X 2hrs, for single LED
other_rows:
- page: 2
  box: [53.5, 585, 550.2, 614.3]
  text: Rate of data signal | FCLK | 15 | MHZ
- page: 3
  box: [40.6, 168.9, 558.1, 191.7]
  text: Rate of data signal | FCLK | 5 | - | MHZ
- page: 3
  box: [40.6, 240.9, 558.1, 267.3]
  text: The clock high level widch | TCLKH | 30 | - | - | ns
- page: 3
  box: [40.6, 267.3, 558.1, 290.1]
  text: The clock low level widch | TCLKL | 30 | - | - | ns
- page: 3
  box: [40.6, 290.1, 558.1, 316.5]
  text: Data set up time | TSETUP | 10 | - | - | ns
- page: 3
  box: [40.6, 316.5, 558.1, 339.3]
  text: Data hold time | THOLD | 5 | - | - | ns
- page: 3
  box: [161.8, 662.8, 336.4, 689.1]
  text: Color Coordinate | x | 0.2752 | IF=18mA
- page: 3
  box: [161.8, 689.1, 336.4, 713.7]
  text: Color Coordinate | y | 0.2705 | IF=18mA
- page: 8
  box: [132.6, 319.7, 500.6, 337.9]
  text: 0 | 50 | 100 | Time | 150 | 200 | 250 | 3s0ec0
...
