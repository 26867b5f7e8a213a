partproof_record: 1
mpn: TM1914
revision: '1'
source: {name: tm1914.pdf, sha256: f53245ad945ae995c5711ffc5932c07ab88babf15d0e6f1a5859cfa9bc8c20e2}
parameters:
- key: mpn
  value: TM1914
  evidence:
    page: 1
    box: [281.1, 59.6, 400.7, 72.4]
    text: Current Drive TM1914
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [464.5, 622.4, 483, 632.3]
    text: OUTR
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [102.8, 375.3, 506.5, 390]
    text: OUTR | 1 | O | N tube open-drain, constant-current output
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [102.8, 375.3, 506.5, 390]
    text: OUTR | 1 | O | N tube open-drain, constant-current output
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [102.8, 390, 506.5, 404.7]
    text: OUTG | 2 | O | N tube open-drain, constant-current output
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [102.8, 404.7, 506.5, 419.4]
    text: OUTB | 3 | O | N tube open-drain, constant-current output
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 2
    box: [102.8, 434.1, 506.5, 448.9]
    text: GND | 4 | -- | Power ground
  status: extracted
- key: pin.5
  value: BOUT
  evidence:
    page: 2
    box: [102.8, 339.4, 506.5, 354.1]
    text: DO2 | 5 | O | Data output 2
  status: extracted
- key: pin.6
  value: DOUT
  evidence:
    page: 2
    box: [102.8, 324.7, 506.5, 339.4]
    text: DO1 | 6 | O | Data output 1
  status: extracted
- key: pin.7
  value: DIN
  evidence:
    page: 2
    box: [102.8, 295.3, 506.5, 310]
    text: DIN | 7 | I | Data input
  status: extracted
- key: pin.8
  value: BIN
  evidence:
    page: 2
    box: [102.8, 310, 506.5, 324.7]
    text: FDIN | 8 | I | Backup data input
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 2
    box: [102.8, 354.1, 506.5, 375.3]
    text: SET | 9 | I | Test pin, must connect GND in normal application
  status: extracted
- key: pin.10
  value: VDD
  evidence:
    page: 2
    box: [102.8, 419.4, 506.5, 434.1]
    text: VDD | 10 | -- | Positive pole of power supply
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 2
    box: [102.8, 375.3, 506.5, 390]
    text: OUTR | 1 | O | N tube open-drain, constant-current output
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 2
    box: [102.8, 390, 506.5, 404.7]
    text: OUTG | 2 | O | N tube open-drain, constant-current output
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 2
    box: [102.8, 404.7, 506.5, 419.4]
    text: OUTB | 3 | O | N tube open-drain, constant-current output
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 2
    box: [102.8, 434.1, 506.5, 448.9]
    text: GND | 4 | -- | Power ground
  status: extracted
  alternatives:
  - value: DO2
    evidence:
      page: 2
      box: [102.8, 692.3, 506.5, 707]
      text: DO2 | 4 | O | Data output 2
- key: pin_name.5
  value: DO2
  evidence:
    page: 2
    box: [102.8, 339.4, 506.5, 354.1]
    text: DO2 | 5 | O | Data output 2
  status: extracted
  alternatives:
  - value: DO1
    evidence:
      page: 2
      box: [102.8, 677.6, 506.5, 692.3]
      text: DO1 | 5 | O | Data output 1
- key: pin_name.6
  value: DO1
  evidence:
    page: 2
    box: [102.8, 324.7, 506.5, 339.4]
    text: DO1 | 6 | O | Data output 1
  status: extracted
  alternatives:
  - value: DIN
    evidence:
      page: 2
      box: [102.8, 648.2, 506.5, 662.9]
      text: DIN | 6 | I | Data input
- key: pin_name.7
  value: DIN
  evidence:
    page: 2
    box: [102.8, 295.3, 506.5, 310]
    text: DIN | 7 | I | Data input
  status: extracted
  alternatives:
  - value: FDIN
    evidence:
      page: 2
      box: [102.8, 662.9, 506.5, 677.6]
      text: FDIN | 7 | I | Backup data input
- key: pin_name.8
  value: FDIN
  evidence:
    page: 2
    box: [102.8, 310, 506.5, 324.7]
    text: FDIN | 8 | I | Backup data input
  status: extracted
  alternatives:
  - value: VDD
    evidence:
      page: 2
      box: [102.8, 751.1, 506.5, 765.8]
      text: VDD | 8 | -- | Positive pole of power supply
- key: pin_name.9
  value: SET
  evidence:
    page: 2
    box: [102.8, 354.1, 506.5, 375.3]
    text: SET | 9 | I | Test pin, must connect GND in normal application
  status: extracted
- key: pin_name.10
  value: VDD
  evidence:
    page: 2
    box: [102.8, 419.4, 506.5, 434.1]
    text: VDD | 10 | -- | Positive pole of power supply
  status: extracted
- key: pin_type.1
  value: open_drain
  evidence:
    page: 2
    box: [102.8, 375.3, 506.5, 390]
    text: OUTR | 1 | O | N tube open-drain, constant-current output
  status: extracted
- key: pin_type.2
  value: open_drain
  evidence:
    page: 2
    box: [102.8, 390, 506.5, 404.7]
    text: OUTG | 2 | O | N tube open-drain, constant-current output
  status: extracted
- key: pin_type.3
  value: open_drain
  evidence:
    page: 2
    box: [102.8, 404.7, 506.5, 419.4]
    text: OUTB | 3 | O | N tube open-drain, constant-current output
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 2
    box: [102.8, 434.1, 506.5, 448.9]
    text: GND | 4 | -- | Power ground
  status: extracted
  alternatives:
  - value: output
    evidence:
      page: 2
      box: [102.8, 692.3, 506.5, 707]
      text: DO2 | 4 | O | Data output 2
- key: pin_type.5
  value: output
  evidence:
    page: 2
    box: [102.8, 339.4, 506.5, 354.1]
    text: DO2 | 5 | O | Data output 2
  status: extracted
- key: pin_type.6
  value: output
  evidence:
    page: 2
    box: [102.8, 324.7, 506.5, 339.4]
    text: DO1 | 6 | O | Data output 1
  status: extracted
  alternatives:
  - value: input
    evidence:
      page: 2
      box: [102.8, 648.2, 506.5, 662.9]
      text: DIN | 6 | I | Data input
- key: pin_type.7
  value: input
  evidence:
    page: 2
    box: [102.8, 295.3, 506.5, 310]
    text: DIN | 7 | I | Data input
  status: extracted
- key: pin_type.8
  value: input
  evidence:
    page: 2
    box: [102.8, 310, 506.5, 324.7]
    text: FDIN | 8 | I | Backup data input
  status: extracted
  alternatives:
  - value: power
    evidence:
      page: 2
      box: [102.8, 751.1, 506.5, 765.8]
      text: VDD | 8 | -- | Positive pole of power supply
- key: pin_type.9
  value: input
  evidence:
    page: 2
    box: [102.8, 354.1, 506.5, 375.3]
    text: SET | 9 | I | Test pin, must connect GND in normal application
  status: extracted
- key: pin_type.10
  value: power
  evidence:
    page: 2
    box: [102.8, 419.4, 506.5, 434.1]
    text: VDD | 10 | -- | Positive pole of power supply
  status: extracted
- key: rating.supply
  min: -0.4
  max: 7
  unit: V
  evidence:
    page: 3
    box: [71, 397.1, 538.4, 411.8]
    text: Logic supply voltage | VDD | -0.4～+7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.4
  max: VDD+0.7
  unit: V
  evidence:
    page: 3
    box: [71, 411.8, 538.4, 426.5]
    text: Voltage of DIN and FDIN ports | Vin | -0.4～VDD+0.7 | V
  status: extracted
- key: rating.output_voltage
  min: -0.4
  max: 32
  unit: V
  evidence:
    page: 3
    box: [71, 426.5, 538.4, 441.2]
    text: OUT port voltage | Vout | -0.4～+32.0 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [71, 441.2, 538.4, 455.9]
    text: Operating temperate range | Topr | -40～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [71, 455.9, 538.4, 470.6]
    text: Storage temperature range | Tstg | -50～+150 | ℃
  status: extracted
- key: rating.esd
  max: 3000
  unit: V
  evidence:
    page: 3
    box: [200, 470.6, 538.4, 481.5]
    text: ESD | Human body model (HBM) | 3000 | V
  status: extracted
- key: electrical.supply
  min: 4.5
  typ: 5
  max: 6.5
  unit: V
  evidence:
    page: 3
    box: [70.9, 597.2, 538.4, 608]
    text: Supply voltage | VDD | 4.5 | 5.0 | 6.5 | V
  status: extracted
- key: electrical.vih
  min: 3.5
  max: VDD
  unit: V
  conditions: VDD=5.0V
  evidence:
    page: 4
    box: [70.5, 196.7, 538.8, 207.6]
    text: High level input voltage | Vih | 3.5 | VDD | V
  status: extracted
- key: electrical.vil
  min: 0
  max: 1.5
  unit: V
  conditions: VDD=5.0V
  evidence:
    page: 4
    box: [70.5, 207.6, 538.8, 218.4]
    text: Low level input voltage | Vil | 0 | 1.5 | V
  status: extracted
- key: electrical.voh
  min: VDD-0.5
  unit: V
  conditions: Ioh=3mA
  evidence:
    page: 4
    box: [70.5, 154.3, 538.8, 175.5]
    text: High level output voltage | Voh | VDD-0.5 | V
  status: extracted
- key: electrical.vol
  max: 0.4
  unit: V
  conditions: Iol=10mA
  evidence:
    page: 4
    box: [70.5, 175.5, 538.8, 196.7]
    text: Low level output voltage | Vol | 0.4 | V
  status: extracted
- key: electrical.input_current
  typ: 1
  unit: µA
  conditions: DIN and FDIN connect with VDD
  evidence:
    page: 4
    box: [70.5, 260.8, 538.8, 282]
    text: Input current | Iin | 1 | μA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  evidence:
    page: 4
    box: [70.9, 556.5, 538.5, 567.4]
    text: Input capacitance | Ci | 15 | pF
  status: extracted
- key: electrical.output_voltage
  max: 24
  unit: V
  conditions: OUT＝OFF
  evidence:
    page: 3
    box: [70.9, 682, 538.4, 694.1]
    text: OUT port voltage | Vout | 24.0 | V
  status: extracted
- key: electrical.channel_current
  min: 17.1
  typ: 18
  max: 18.9
  unit: mA
  conditions: OUTR, OUTG, OUTB=ON, Vout=3.0V
  evidence:
    page: 4
    box: [70.5, 303.2, 538.8, 324.4]
    text: OUT output constant current | Iout | 17.1 | 18 | 18.9 | mA
  status: extracted
- key: electrical.quiescent_current
  min: 0.5
  typ: 1.2
  max: 1.5
  unit: mA
  conditions: VDD=4.0V, GND=0V, other ports are suspended
  evidence:
    page: 4
    box: [70.5, 282, 538.8, 303.2]
    text: Quiescent current | IDD | 0.5 | 1.2 | 1.5 | mA
  status: extracted
- key: electrical.power
  max: 250
  unit: mW
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [70.5, 388, 538.8, 400.2]
    text: Consumed power | Pd | 250 | mW
  status: extracted
- key: electrical.pwm_frequency
  typ: 0.666
  unit: kHz
  conditions: OUTR, OUTG, OUTB
  evidence:
    page: 4
    box: [70.9, 514.1, 538.5, 535.3]
    text: OUT PWM output frequency | Fout | 666 | Hz
  status: extracted
- key: switching.delay
  typ: 155
  unit: ns
  conditions: DIN → DO1, DO2 FDIN → DO1, DO2
  evidence:
    page: 4
    box: [70.9, 535.3, 538.5, 556.5]
    text: Propagation delay time | Tplz | 155 | ns
  status: extracted
- key: timing.t0l
  min: 310
  typ: 360
  max: 410
  unit: ns
  conditions: VDD=5.0V GND=0V
  evidence:
    page: 4
    box: [70.8, 633.9, 538.6, 644.8]
    text: Input 0 ode, low level time | T0l | 310 | 360 | 410 | ns
  status: extracted
- key: timing.t1l
  min: 650
  typ: 720
  max: 1000
  unit: ns
  conditions: VDD=5.0V GND=0V
  evidence:
    page: 4
    box: [70.8, 644.8, 538.6, 655.6]
    text: Input 1 ode, low level time | T1l | 650 | 720 | 1000 | ns
  status: extracted
- key: timing.period
  typ: 1250
  unit: ns
  conditions: VDD=5.0V GND=0V
  evidence:
    page: 4
    box: [70.8, 677.3, 538.6, 688.1]
    text: 0 code or 1 code cycle | T0/T1 | 1.25 | μs
  status: extracted
- key: timing.reset
  min: 200000
  unit: ns
  conditions: VDD=5.0V GND=0V
  evidence:
    page: 4
    box: [70.8, 688.1, 538.6, 707.4]
    text: Reset code, high level time | Treset | 200 | μs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 4
    box: [70.9, 503.3, 538.5, 514.1]
    text: Data rate | Fin | 800 | KHz
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 5
    box: [70.9, 595.5, 538.9, 606.7]
    text: When the 24-bit data are received,
  status: extracted
- key: design.decoupling
  value: required
  evidence:
    page: 7
    box: [70.9, 437.8, 538.8, 449]
    text: the 104 decoupling capacitance of each
  status: extracted
findings:
- {rule: sheet.missing, subject: protocol.color_order, verdict: warn, message: No colour order was found.}
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 2
  box: [201.8, 109.8, 406.6, 128]
  text: OUTR | 1 | 10 | VDD
- page: 2
  box: [201.8, 131.6, 406.6, 149.7]
  text: OUTG | 2 | 9 | SET
- page: 2
  box: [201.8, 153.4, 406.6, 171.5]
  text: OUTB | 3 Top View 8 | FDIN
- page: 2
  box: [201.8, 175.3, 406.6, 194]
  text: GND | 4 | 7 | DIN
- page: 2
  box: [169.7, 476.4, 432.5, 497.4]
  text: OUTR | 1 | 8 | VDD
- page: 2
  box: [169.7, 501.5, 432.5, 522.3]
  text: OUTG | 2 | 7 | FDIN
- page: 2
  box: [169.7, 523.4, 432.5, 547.3]
  text: OUTB | 3 | GND | 6 | DIN
- page: 3
  box: [200, 481.5, 538.4, 492.4]
  text: ESD | Machine model (MM) | 300 | V
- page: 3
  box: [70.9, 608, 538.4, 639.5]
  text: Voltage of DIN and FDIN ports | Vin | VDD = 5V, DIN and FDIN are connected in series with a 1KΩ r… | VDD+0 4 | V
- page: 3
  box: [70.9, 639.5, 538.4, 671.1]
  text: Voltage of DO1 and DO2 ports | Vdo | VDD = 5V, DO1 and DO2 are connected in series with a 1KΩ re… | VDD+0 4 | V
- page: 3
  box: [70.9, 671.1, 538.4, 682]
  text: SET port voltage | Vset | VDD=5V | VDD+0 4 | V
- page: 4
  box: [70.5, 218.4, 538.8, 239.6]
  text: High level output current | Ioh | VDD=5.0V, Vdo=4.9V | 1 | mA
- page: 4
  box: [70.5, 239.6, 538.8, 260.8]
  text: Low level output current | Iol | VDD=5.0V, Vdo=0.4V | 10 | mA
- page: 4
  box: [70.5, 324.4, 538.8, 345.6]
  text: OUT output leakage current | Iolkg | OUTR, OUTG, OUTB=OFF, Vout=24.0V | 0.5 | μA
- page: 4
  box: [70.5, 345.6, 538.8, 366.8]
  text: Constant-current error between channels | ΔIolc0 | OUTR, OUTG, OUTB=ON, Vout=3.0V | ±3 | %
- page: 4
  box: [70.5, 366.8, 538.8, 388]
  text: Constant-current error between chips | ΔIolc1 | OUTR, OUTG, OUTB=ON, Vout=3.0V | ±5 | %
- page: 4
  box: [70.8, 655.6, 538.6, 666.5]
  text: Output 0 ode, low level time | T0l’ | VDD=5.0V GND=0V | 350 | ns
- page: 4
  box: [70.8, 666.5, 538.6, 677.3]
  text: Output 1 ode, low level time | T1l’ | VDD=5.0V GND=0V | 700 | ns
- page: 7
  box: [88, 324.1, 579.5, 331.6]
  text: VCC | Di | 100R | 100R | 100R | 100R | 100R | NEXT
- page: 7
  box: [116.8, 339.9, 579.5, 347.4]
  text: Fi | 100R | 100R | 100R | 100R | 100R | NEXT
- page: 7
  box: [116.8, 352.6, 528.1, 361.2]
  text: Fi2 SET | GND | VDD | SET | GND | VDD | SET | GND | VDD | SET | GND | VDD
- page: 9
  box: [130.4, 111, 503.2, 131.2]
  text: DC | VDD | OUTR | LED
- page: 10
  box: [93.4, 656.2, 515.7, 670.7]
  text: e | 0.5(BSC) | 0.020(BSC) | 1.0(BSC) | 0.039(BSC)
- page: 10
  box: [93.4, 699.1, 515.7, 712.9]
  text: L | 0.95(BSC) | 0.037(BSC) | 1.05(BSC) | 0.041(BSC)
...
