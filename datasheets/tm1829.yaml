partproof_record: 1
mpn: TM1829
revision: '1'
source: {name: tm1829.pdf, sha256: ca2ab7a03d12522a298c2629fca3707f0d867407a3e374072246eff71b992370}
parameters:
- key: mpn
  value: TM1829
  evidence:
    page: 1
    box: [268.2, 59, 311.6, 71.9]
    text: TM1829
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [268.2, 45.2, 523.8, 58.1]
    text: Three-channel LED Constant-current Drive
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 3
    box: [119.4, 177.5, 492.5, 192.3]
    text: OUTR | 1 | O | Red PWM constant-current output.
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 3
    box: [119.4, 177.5, 492.5, 192.3]
    text: OUTR | 1 | O | Red PWM constant-current output.
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 3
    box: [119.4, 192.3, 492.5, 206.9]
    text: OUTG | 2 | O | Green PWM constant-current output.
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 3
    box: [119.4, 206.9, 492.5, 221.7]
    text: OUTB | 3 | O | Blue PWM constant-current output.
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 3
    box: [119.4, 236.3, 492.5, 250.8]
    text: GND | 4 | - | Negative pole
  status: extracted
- key: pin.5
  value: DOUT
  evidence:
    page: 3
    box: [119.4, 148.1, 492.5, 162.9]
    text: DO | 5 | O | Data output
  status: extracted
- key: pin.6
  value: DIN
  evidence:
    page: 3
    box: [119.4, 133.5, 492.5, 148.1]
    text: DIN | 6 | I | Data input
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 3
    box: [119.4, 162.9, 492.5, 177.5]
    text: SET | 7 | - | NC
  status: extracted
- key: pin.8
  value: VDD
  evidence:
    page: 3
    box: [119.4, 221.7, 492.5, 236.3]
    text: VDD | 8 | - | Logic power source
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 3
    box: [119.4, 177.5, 492.5, 192.3]
    text: OUTR | 1 | O | Red PWM constant-current output.
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 3
    box: [119.4, 192.3, 492.5, 206.9]
    text: OUTG | 2 | O | Green PWM constant-current output.
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 3
    box: [119.4, 206.9, 492.5, 221.7]
    text: OUTB | 3 | O | Blue PWM constant-current output.
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 3
    box: [119.4, 236.3, 492.5, 250.8]
    text: GND | 4 | - | Negative pole
  status: extracted
- key: pin_name.5
  value: DO
  evidence:
    page: 3
    box: [119.4, 148.1, 492.5, 162.9]
    text: DO | 5 | O | Data output
  status: extracted
- key: pin_name.6
  value: DIN
  evidence:
    page: 3
    box: [119.4, 133.5, 492.5, 148.1]
    text: DIN | 6 | I | Data input
  status: extracted
- key: pin_name.7
  value: SET
  evidence:
    page: 3
    box: [119.4, 162.9, 492.5, 177.5]
    text: SET | 7 | - | NC
  status: extracted
- key: pin_name.8
  value: VDD
  evidence:
    page: 3
    box: [119.4, 221.7, 492.5, 236.3]
    text: VDD | 8 | - | Logic power source
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 3
    box: [119.4, 177.5, 492.5, 192.3]
    text: OUTR | 1 | O | Red PWM constant-current output.
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 3
    box: [119.4, 192.3, 492.5, 206.9]
    text: OUTG | 2 | O | Green PWM constant-current output.
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 3
    box: [119.4, 206.9, 492.5, 221.7]
    text: OUTB | 3 | O | Blue PWM constant-current output.
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 3
    box: [119.4, 236.3, 492.5, 250.8]
    text: GND | 4 | - | Negative pole
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 3
    box: [119.4, 148.1, 492.5, 162.9]
    text: DO | 5 | O | Data output
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 3
    box: [119.4, 133.5, 492.5, 148.1]
    text: DIN | 6 | I | Data input
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 3
    box: [119.4, 221.7, 492.5, 236.3]
    text: VDD | 8 | - | Logic power source
  status: extracted
- key: rating.supply
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 3
    box: [90, 362.4, 521.9, 377.2]
    text: VDD | Logic power source voltage | -0.5～+7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.7
  unit: V
  evidence:
    page: 3
    box: [90, 377.2, 521.9, 398.3]
    text: VIN | Input terminal voltage range | DIN,SET | -0.5～VDD+0.7 | V
  status: extracted
- key: rating.output_voltage
  min: -0.5
  max: 30
  unit: V
  evidence:
    page: 3
    box: [90, 419.6, 521.9, 440.8]
    text: VOUT | Output terminal voltage range | OUTR,OUTG,OUTB | -0.5～+30.0 | V
  status: extracted
- key: rating.output_current
  max: 41
  unit: mA
  evidence:
    page: 3
    box: [90, 398.3, 521.9, 419.6]
    text: IOUT | Output terminal current (DC) | OUTR,OUTG,OUTB | 41 | mA
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [90, 455.5, 521.9, 470.2]
    text: Topr | Working temperature range | -40～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [90, 470.2, 521.9, 484.9]
    text: Tstg | Storage temperature range | -55～+150 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  evidence:
    page: 3
    box: [138.5, 484.9, 521.9, 498]
    text: ESD | Human body mode（HBM） | 4000 | V
  status: extracted
- key: electrical.supply
  min: 4.5
  typ: 5
  max: 5.5
  unit: V
  evidence:
    page: 4
    box: [90, 164.8, 529.3, 175.6]
    text: VDD | Power voltage | 4.5 | 5.0 | 5.5 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [90, 239.2, 529.3, 260.5]
    text: TA | Working temperature range | -40 | +85 | ℃
  status: extracted
- key: electrical.vih
  min: 3.5
  max: VDD
  unit: V
  conditions: VDD=5.0V
  evidence:
    page: 4
    box: [90, 396.2, 529.3, 407]
    text: VIH | High level input voltage | 3.5 | VDD | V
  status: extracted
- key: electrical.vil
  min: 0
  max: 1.35
  unit: V
  conditions: VDD=5.0V
  evidence:
    page: 4
    box: [90, 407, 529.3, 417.9]
    text: VIL | Low level input voltage | 0 | 1.35 | V
  status: extracted
- key: electrical.voh
  min: VDD-0.5
  typ: VDD
  max: VDD+0.5
  unit: V
  conditions: IOH=-6mA：DO
  evidence:
    page: 4
    box: [90, 369.9, 529.3, 383.1]
    text: VOH | High level output voltage | VDD-0.5 | VDD | VDD+0.5 | V
  status: extracted
- key: electrical.vol
  max: 0.4
  unit: V
  conditions: IOL=10mA：DO
  evidence:
    page: 4
    box: [90, 383.1, 529.3, 396.2]
    text: VOL | Low level output voltage | 0.4 | V
  status: extracted
- key: electrical.input_current
  min: -1
  max: 1
  unit: µA
  conditions: DIN connected with VDD or GND
  evidence:
    page: 4
    box: [90, 439.6, 529.3, 460.8]
    text: IIN | Input current | -1 | 1 | uA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  evidence:
    page: 5
    box: [90, 208.2, 527.3, 218.8]
    text: CI | Input capacitance | 15 | pF
  status: extracted
- key: electrical.channel_current
  min: 10
  max: 41
  unit: mA
  conditions: OUTR,OUTG,OUTB=3.0 V
  evidence:
    page: 4
    box: [90, 484.3, 529.3, 505.5]
    text: IOLC | Constant output current range | 10 | 41 | mA
  status: extracted
- key: electrical.stated_channel_current
  typ: 41
  unit: mA
  evidence:
    page: 9
    box: [108, 511.4, 467.4, 521.1]
    text: only output 41mA constant
  status: extracted
- key: electrical.power
  max: 250
  unit: mW
  conditions: (Ta=25°C)
  evidence:
    page: 4
    box: [90, 675, 529.3, 685.7]
    text: PD | Consume power | 250 | mW
  status: extracted
- key: electrical.pwm_frequency
  min: 6.5
  typ: 7
  max: 7.5
  unit: kHz
  conditions: OUTR, OUTG, OUTB
  evidence:
    page: 5
    box: [90, 131.5, 527.3, 152.7]
    text: FOUT | OUT PWM output frequency | 6.5 | 7 | 7.5 | KHZ
  status: extracted
- key: switching.oscillator
  typ: 800
  unit: kHz
  conditions: DIN dangling or connect GND
  evidence:
    page: 5
    box: [90, 110.3, 527.3, 131.5]
    text: fosc | High -speed mode | 800 | KHz
  status: extracted
- key: switching.delay
  max: 200
  unit: ns
  conditions: DIN → DOUT
  evidence:
    page: 5
    box: [90, 152.7, 527.3, 173.9]
    text: tPLZ | Transmission delay time | 200 | ns
  status: extracted
- key: switching.fall_time
  max: 80000
  unit: ns
  conditions: CL = 300pF， OUTR/OUTG/OUTB
  evidence:
    page: 5
    box: [90, 184.7, 527.3, 208.2]
    text: TTHZ | Fall time | 80 | μs
  status: extracted
- key: timing.t0l
  min: 150
  typ: 300
  max: 450
  unit: ns
  conditions: VDD=5V GND=0V
  evidence:
    page: 7
    box: [95.3, 278.2, 516.6, 291.4]
    text: T0L | Input 0 code，low level time | 150 | 300 | 450 | ns
  status: extracted
- key: timing.t1l
  min: 600
  typ: 800
  max: 1000
  unit: ns
  conditions: VDD=5V GND=0V
  evidence:
    page: 7
    box: [95.3, 291.4, 516.6, 304.5]
    text: T1L | Input 1 code，low level time | 600 | 800 | 1000 | ns
  status: extracted
- key: timing.period
  min: 1200
  unit: ns
  conditions: VDD=5V GND=0V
  evidence:
    page: 7
    box: [95.3, 351.4, 516.6, 362.3]
    text: T | 0 code or 1 code cycle time | 1200 | -- | ns
  status: extracted
- key: timing.reset
  min: 140000
  typ: 500000
  unit: ns
  conditions: VDD=5V GND=0V
  evidence:
    page: 7
    box: [95.3, 362.3, 516.6, 375.2]
    text: Treset | Reset code，high level time | 140 | 500 | us
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [111, 371.3, 286.1, 380.9]
    text: rate can reach 800Kbps.
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 7
    box: [112.6, 141.2, 522.3, 150.8]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | BIT23-BIT16 | Set OUTR output PWM duty ration，can not be 1 fully
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 7
    box: [112.6, 141.2, 522.3, 150.8]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | BIT23-BIT16 | Set OUTR output PWM duty ration，can not be 1 fully
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 1
  box: [128.9, 564.1, 499.4, 571]
  text: 控制器 | VCC | R | D1 | R D1
- page: 1
  box: [128.9, 572.6, 512.4, 579.6]
  text: VCC | NC | TM1829 | VDD | DC | NC | TM1829 | VDD | DC
- page: 1
  box: [128.9, 589.4, 496.1, 596.4]
  text: GND | IC1 | GND | 104 | ICn | GND | 104
- page: 2
  box: [229.1, 376.1, 392.9, 391.5]
  text: 1 | (TO P VIE W) | 8
- page: 2
  box: [229.1, 398.3, 392.9, 413.8]
  text: 2 | (TO P VIE W) | 7
- page: 2
  box: [229.1, 420.6, 392.9, 436]
  text: 3 | (TO P VIE W) | 6
- page: 2
  box: [229.1, 442.9, 392.9, 458.3]
  text: 4 | (TO P VIE W) | 5
- page: 3
  box: [90, 440.8, 521.9, 455.5]
  text: FCLK | Clock frequency | DIN | 2.0 | MHZ
- page: 3
  box: [138.5, 498, 521.9, 510.9]
  text: ESD | Machine mode（MM） | 400 | V
- page: 4
  box: [90, 175.6, 529.3, 196.8]
  text: VDIN | DIN input range of withstanding voltage | DIN series 1k resistance | -0.5 | -- | VDD+0.7 | V
- page: 4
  box: [90, 196.8, 529.3, 217.9]
  text: VDO | DO output range of withstanding voltage | DO series 1K resistance | -0.5 | -- | VDD+0.7 | V
- page: 4
  box: [90, 217.9, 529.3, 239.2]
  text: VOUT | OUT output range of withstanding voltage | OUT＝OFF | -0.5 | -- | 24.0 | V
- page: 4
  box: [90, 260.5, 529.3, 281.4]
  text: TJ | Working temperature range | -40 | +125 | ℃
- page: 4
  box: [90, 417.9, 529.3, 428.7]
  text: IOH | High level output current | VDD=5.0V,SDO=5.0V | 1 | mA
- page: 4
  box: [90, 428.7, 529.3, 439.6]
  text: IOL | Low level output current | VDD=5.0V,SDO=1.0V | 10 | mA
- page: 4
  box: [90, 460.8, 529.3, 484.3]
  text: ICC0 | Logic power source current （VDD） | OUTR,OUTG,OUTB ,DI N,SET,DO=open circuit | 1.2 | 3.0 | 4.2 | mA
- page: 4
  box: [90, 505.5, 529.3, 526.7]
  text: IOLKG | Output leakage current | OUTR, OUTG, OUTB =OFF | 0 | 0.3 | uA
- page: 4
  box: [90, 526.7, 529.3, 547.9]
  text: TPWM | OUT port duty ration period | OUT connected resistance with | 135 | 140 | 145 | us
- page: 4
  box: [90, 547.9, 529.3, 571.4]
  text: ΔIOLC0 | Constant-current error (Channel to channel） | OUTR, OUTG, =ON,VOUTn =1V OUTB | ±3 | %
- page: 4
  box: [90, 571.4, 529.3, 594.8]
  text: ΔIOLC1 | Constant-current error （Chip to chip） | OUTR, OUTG, =ON,VOUTn =1V OUTB | ±6 | %
- page: 4
  box: [90, 594.8, 529.3, 616.1]
  text: ΔIOLC2 | Linear regulation | OUTR, OUTG, =ON,VOUTn =1V OUTB | ±0.5 | ±1 | %/V
- page: 4
  box: [90, 616.1, 529.3, 637.2]
  text: ΔIOLC3 | Load regulation | OUTR, OUTG, OUTB =ON,VOUTn =1V~3V | ±1 | ±3 | %/V
- page: 4
  box: [90, 637.2, 529.3, 661.9]
  text: IDDdyn | Dynamic current loss | OUTR, OUTG, OUTB =OFF DO=open | 3 | mA
- page: 4
  box: [90, 661.9, 529.3, 675]
  text: Rth(j-a) | Thermal resistance | 79.2 | 190 | ℃/W
- page: 5
  box: [90, 173.9, 527.3, 184.7]
  text: tPZL | CL = 15pF, RL = 10K Ω | 100 | ns
- page: 5
  box: [126.1, 451.2, 522.1, 460.8]
  text: 1 | 1 | 1 | 1 | 1 | 1 | 1 | 1 | BIT23-BIT16 | When all are 1，the following data set constant current.
- page: 7
  box: [95.3, 304.5, 516.6, 328]
  text: T0L’ | Output 0 code，low level time | VDD=5V GND=0V | -- | 340 | -- | ns
- page: 7
  box: [95.3, 328, 516.6, 351.4]
  text: T1L’ | Output 1code，low level time | VDD=5V GND=0V | -- | 680 | -- | ns
- page: 9
  box: [167.9, 582.4, 515.7, 631.4]
  text: Cascade higher level | 8 | LED DC
- page: 9
  box: [167.9, 590.8, 515.7, 631.4]
  text: Cascade higher level | DC | VCC | OUTR | 1 | R* | Cascade lower level
- page: 9
  box: [167.9, 599.2, 515.7, 631.4]
  text: Cascade higher level | OUTG | 2 | Cascade lower level
- page: 9
  box: [167.9, 607.7, 515.7, 631.4]
  text: Cascade higher level | 4 | GND | OUTB | 3 | Cascade lower level
- page: 9
  box: [167.9, 616.1, 515.7, 631.4]
  text: Cascade higher level | 7 | NC | Cascade lower level
- page: 9
  box: [167.9, 624.5, 515.7, 631.4]
  text: Cascade higher level | 6 | 5 | Cascade lower level
...
