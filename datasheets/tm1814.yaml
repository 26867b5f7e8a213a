partproof_record: 1
mpn: TM1814
revision: '1'
source: {name: tm1814.pdf, sha256: a8ad5099affe04e7811eee2d501bcf080e4ec31da314d2e45d6239c601585b72}
parameters:
- key: mpn
  value: TM1814
  evidence:
    page: 1
    box: [289.6, 49.5, 422.6, 62.3]
    text: Private Circuit TM1814
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [283.7, 34, 531.3, 46.8]
    text: Four Channels LED Constant Current Driving
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [102.8, 315.2, 506.5, 336.4]
    text: OUTR | 1 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [102.8, 315.2, 506.5, 336.4]
    text: OUTR | 1 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [102.8, 336.4, 506.5, 357.7]
    text: OUTG | 2 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [102.8, 357.7, 506.5, 378.8]
    text: OUTB | 3 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 2
    box: [102.8, 400, 506.5, 414.8]
    text: GND | 4 | -- | Power ground
  status: extracted
- key: pin.5
  value: DOUT
  evidence:
    page: 2
    box: [102.8, 285.8, 506.5, 300.5]
    text: DO | 5 | O | Data output
  status: extracted
- key: pin.6
  value: DIN
  evidence:
    page: 2
    box: [102.8, 271.1, 506.5, 285.8]
    text: DIN | 6 | I | Data input
  status: extracted
- key: pin.7
  value: VDD
  evidence:
    page: 2
    box: [102.8, 300.5, 506.5, 315.2]
    text: VDD | 7 | -- | Positive power supply
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 2
    box: [102.8, 378.8, 506.5, 400]
    text: OUTW | 8 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 2
    box: [102.8, 315.2, 506.5, 336.4]
    text: OUTR | 1 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 2
    box: [102.8, 336.4, 506.5, 357.7]
    text: OUTG | 2 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 2
    box: [102.8, 357.7, 506.5, 378.8]
    text: OUTB | 3 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 2
    box: [102.8, 400, 506.5, 414.8]
    text: GND | 4 | -- | Power ground
  status: extracted
- key: pin_name.5
  value: DO
  evidence:
    page: 2
    box: [102.8, 285.8, 506.5, 300.5]
    text: DO | 5 | O | Data output
  status: extracted
- key: pin_name.6
  value: DIN
  evidence:
    page: 2
    box: [102.8, 271.1, 506.5, 285.8]
    text: DIN | 6 | I | Data input
  status: extracted
- key: pin_name.7
  value: VDD
  evidence:
    page: 2
    box: [102.8, 300.5, 506.5, 315.2]
    text: VDD | 7 | -- | Positive power supply
  status: extracted
- key: pin_name.8
  value: OUTW
  evidence:
    page: 2
    box: [102.8, 378.8, 506.5, 400]
    text: OUTW | 8 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin_type.1
  value: open_drain
  evidence:
    page: 2
    box: [102.8, 315.2, 506.5, 336.4]
    text: OUTR | 1 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin_type.2
  value: open_drain
  evidence:
    page: 2
    box: [102.8, 336.4, 506.5, 357.7]
    text: OUTG | 2 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin_type.3
  value: open_drain
  evidence:
    page: 2
    box: [102.8, 357.7, 506.5, 378.8]
    text: OUTB | 3 | O | Open-drain of N tube and constant current output
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 2
    box: [102.8, 400, 506.5, 414.8]
    text: GND | 4 | -- | Power ground
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 2
    box: [102.8, 285.8, 506.5, 300.5]
    text: DO | 5 | O | Data output
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [102.8, 271.1, 506.5, 285.8]
    text: DIN | 6 | I | Data input
  status: extracted
- key: pin_type.7
  value: power
  evidence:
    page: 2
    box: [102.8, 300.5, 506.5, 315.2]
    text: VDD | 7 | -- | Positive power supply
  status: extracted
- key: pin_type.8
  value: open_drain
  evidence:
    page: 2
    box: [102.8, 378.8, 506.5, 400]
    text: OUTW | 8 | O | Open-drain of N tube and constant current output
  status: extracted
- key: rating.supply
  min: -0.4
  max: 7
  unit: V
  evidence:
    page: 3
    box: [70.9, 121.2, 538.4, 135.9]
    text: Logic supply voltage | VDD | -0.4～+7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.4
  max: VDD+0.7
  unit: V
  evidence:
    page: 3
    box: [70.9, 135.9, 538.4, 150.6]
    text: Din port voltage | Vin | -0.4～VDD+0.7 | V
  status: extracted
- key: rating.output_voltage
  min: -0.4
  max: 32
  unit: V
  evidence:
    page: 3
    box: [70.9, 150.6, 538.4, 165.3]
    text: Out port voltage | Vout | -0.4～+32.0 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [70.9, 165.3, 538.4, 180]
    text: Operating temperature range | Topr | -40～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [70.9, 180, 538.4, 194.7]
    text: Storage temperature range | Tstg | -50～+150 | ℃
  status: extracted
- key: rating.esd
  max: 3000
  unit: V
  evidence:
    page: 3
    box: [199.9, 194.7, 538.4, 205.6]
    text: Static electricity ESD | Human Body Mode (HBM) | 3000 | V
  status: extracted
- key: electrical.supply
  min: 4.5
  typ: 5
  max: 6.5
  unit: V
  evidence:
    page: 3
    box: [67.2, 344.9, 542.1, 355.8]
    text: Voltage Drain Drain | VDD | 4.5 | 5.0 | 6.5 | V
  status: extracted
- key: electrical.vih
  min: 3.5
  max: VDD
  unit: V
  conditions: VDD=5.0V
  evidence:
    page: 3
    box: [70.5, 548, 538.8, 569.2]
    text: High level input voltage | Vih | 3.5 | VDD | V
  status: extracted
- key: electrical.vil
  min: 0
  max: 1.5
  unit: V
  conditions: VDD=5.0V
  evidence:
    page: 3
    box: [70.5, 569.2, 538.8, 590.3]
    text: Low level input voltage | Vil | 0 | 1.5 | V
  status: extracted
- key: electrical.voh
  min: VDD-0.5
  unit: V
  conditions: Ioh=3mA
  evidence:
    page: 3
    box: [70.5, 505.6, 538.8, 526.7]
    text: High level output voltage | Voh | VDD-0.5 | V
  status: extracted
- key: electrical.vol
  max: 0.4
  unit: V
  conditions: Iol=10mA
  evidence:
    page: 3
    box: [70.5, 526.7, 538.8, 548]
    text: Low level output voltage | Vol | 0.4 | V
  status: extracted
- key: electrical.input_current
  typ: 1
  unit: µA
  conditions: DIN connects VDD
  evidence:
    page: 3
    box: [70.5, 632.8, 538.8, 643.6]
    text: Input current | Iin | 1 | μA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  evidence:
    page: 4
    box: [70.9, 267.7, 538.5, 278.5]
    text: Input capacitance | Ci | 15 | pF
  status: extracted
- key: electrical.output_voltage
  max: 24
  unit: V
  conditions: OUT＝OFF
  evidence:
    page: 3
    box: [67.2, 400.9, 542.1, 413]
    text: OUT port voltage | Vout | 24.0 | V
  status: extracted
- key: electrical.channel_current
  min: 6.5
  max: 38
  unit: mA
  conditions: OUTRW,OUTR,OUTG,OU TB=ON，Vout=3.0V
  evidence:
    page: 3
    box: [70.5, 666.1, 538.8, 688.6]
    text: OUT output constant current | Iout | 6.5 | 38 | mA
  status: extracted
- key: electrical.quiescent_current
  min: 0.5
  typ: 2.8
  max: 3.5
  unit: mA
  conditions: VDD=4.0V，GND=0V， other ports are hanging
  evidence:
    page: 3
    box: [70.5, 643.6, 538.8, 666.1]
    text: Quiescent current | IDD | 0.5 | 2.8 | 3.5 | mA
  status: extracted
- key: electrical.power
  max: 250
  unit: mW
  conditions: Ta=25℃
  evidence:
    page: 3
    box: [70.5, 756.2, 538.8, 768.4]
    text: Power consumption | Pd | 250 | mW
  status: extracted
- key: electrical.pwm_frequency
  min: 0.9
  typ: 1
  max: 1.1
  unit: kHz
  conditions: OUTR，OUTG，OUTB
  evidence:
    page: 4
    box: [70.9, 193.7, 538.5, 214.9]
    text: OUT PWM output frequency | Fout | 900 | 1000 | 1100 | Hz
  status: extracted
- key: switching.delay
  typ: 178
  unit: ns
  conditions: DIN → DO
  evidence:
    page: 4
    box: [70.9, 246.4, 538.5, 267.7]
    text: Transmission delay time | Tplz | 178 | ns
  status: extracted
- key: timing.t0l
  min: 310
  typ: 360
  max: 410
  unit: ns
  conditions: VDD=5.0V GND=0V
  evidence:
    page: 4
    box: [70.8, 345, 538.6, 355.9]
    text: Input 0 code, low level time | T0l | 310 | 360 | 410 | ns
  status: extracted
- key: timing.t1l
  min: 650
  typ: 720
  max: 1000
  unit: ns
  conditions: VDD=5.0V GND=0V
  evidence:
    page: 4
    box: [70.8, 355.9, 538.6, 366.7]
    text: Input 1 code, low level time | T1l | 650 | 720 | 1000 | ns
  status: extracted
- key: timing.period
  typ: 1250
  unit: ns
  conditions: VDD=5.0V GND=0V
  evidence:
    page: 4
    box: [70.8, 388.4, 538.6, 399.3]
    text: Cycle of o code or 1 code | T0/T1 | 1.25 | μs
  status: extracted
- key: timing.reset
  min: 200000
  max: 20000000
  unit: ns
  conditions: VDD=5.0V GND=0V
  evidence:
    page: 4
    box: [70.8, 399.3, 538.6, 418.6]
    text: Reset code, high level time | Treset | 200 | 20000 | μs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 4
    box: [70.9, 182.8, 538.5, 193.7]
    text: Data rate | Fin | 800 | KHz
  status: extracted
- key: protocol.color_order
  value: WRGB
  evidence:
    page: 5
    box: [108.1, 360.8, 504.9, 381.3]
    text: W7 | W6 | W5 | W4 | W3 | W2 | W1 | W0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '32'
  evidence:
    page: 5
    box: [108.1, 360.8, 504.9, 381.3]
    text: W7 | W6 | W5 | W4 | W3 | W2 | W1 | W0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: design.decoupling
  value: required
  evidence:
    page: 7
    box: [65.8, 322.2, 533.7, 333.4]
    text: addition, 104 decoupling capacitors of chips in
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 2
  box: [222.4, 121.7, 386.2, 133.1]
  text: OUTR | 1 | 8 | OUTW
- page: 2
  box: [222.4, 137.6, 386.2, 155.1]
  text: OUTG | 2 Top View | 7 | VDD
- page: 2
  box: [222.4, 153.6, 386.2, 164.9]
  text: OUTB | 3 | 6 | DIN
- page: 2
  box: [222.4, 169.6, 386.2, 181.2]
  text: GND | 4 | 5 | DO
- page: 3
  box: [199.9, 205.6, 538.4, 216.4]
  text: Static electricity ESD | Machine Mode (MM) | 200 | V
- page: 3
  box: [67.2, 355.8, 542.1, 378.3]
  text: DIN port voltage | Vin | VDD=5V，DIN cascades 1KΩ resistor | VDD+0.4 | V
- page: 3
  box: [67.2, 378.3, 542.1, 400.9]
  text: DO port voltage | Vdo | VDD=5V，DO cascades 1KΩ resistor | VDD+0.4 | V
- page: 3
  box: [70.5, 590.3, 538.8, 611.6]
  text: High level output current | Ioh | VDD=5.0V，Vdo=4.9V | 1 | mA
- page: 3
  box: [70.5, 611.6, 538.8, 632.8]
  text: Low level output current | Iol | VDD=5.0V，Vdo=0.4V | 10 | mA
- page: 3
  box: [70.5, 688.6, 538.8, 711.2]
  text: OUT output leakage current | Iolkg | OUTRW,OUTR,OUTG,OU TB=OFF，Vout=12.0V | 0.5 | μA
- page: 3
  box: [70.5, 711.2, 538.8, 733.7]
  text: Constant current error between channels | ΔIolc0 | OUTRW,OUTR,OUTG,OU TB =ON，Vout=3.0V | ±3 | %
- page: 3
  box: [70.5, 733.7, 538.8, 756.2]
  text: Constant current error between chips | ΔIolc1 | OUTRW,OUTR,OUTG,OU TB =ON，Vout=3.0V | ±5 | %
- page: 4
  box: [70.9, 214.9, 538.5, 246.4]
  text: Time when external control is switched to internal control | Tos | DIN is input without pulse | 450 | 500 | 550 | ms
- page: 4
  box: [70.8, 366.7, 538.6, 377.6]
  text: Output 0 code, low level time | T0l’ | VDD=5.0V GND=0V | 350 | ns
- page: 4
  box: [70.8, 377.6, 538.6, 388.4]
  text: Output 1 code, low level time | T1l’ | VDD=5.0V GND=0V | 700 | ns
- page: 6
  box: [170.3, 256.7, 457.7, 282.5]
  text: S1 | C | 1 C2 | D1 | D2 | D3 | D4 | ... | Dn | Reset | C1 | C2 | D1 | D2 | D3 | D4 | ... | Dn | Reset
- page: 7
  box: [456.9, 239.4, 481.3, 261.8]
  text: OUTW OUTR OUTG OUTB DIN DO TM1814 VDD GND | 104
- page: 7
  box: [172.4, 239.4, 186.2, 261.8]
  text: DOUT VCC GND | 10
- page: 7
  box: [307.5, 239.4, 335.6, 261.8]
  text: OUTW OUTR OUTG OUTB DIN DO TM1814 VDD GND | 104
- page: 8
  box: [223, 669.7, 419.2, 709.9]
  text: e evel | VDD GND DIN | OUTW OUTR OUTG OUTB DO | Cascede lower level
- page: 10
  box: [112.9, 636.4, 496.5, 650.3]
  text: e | 1.270(BSC) | 0.050(BSC)
...
