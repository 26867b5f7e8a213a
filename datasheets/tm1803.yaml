partproof_record: 1
mpn: TM1803
revision: '1'
source: {name: tm1803.pdf, sha256: 1b245d169446ce40cd2040738412bfc19511917f20c4d9c8a77c679cfab57aad}
parameters:
- key: mpn
  value: TM1803
  evidence:
    page: 1
    box: [122.3, 150.6, 448.3, 163.4]
    text: TM1803 is a 3 bits LED
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 2
    box: [98, 265, 545.6, 279.2]
    text: 1 | OUTR | Red PWM Control Output
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [98, 265, 545.6, 279.2]
    text: 1 | OUTR | Red PWM Control Output
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [98, 265, 545.6, 279.2]
    text: 1 | OUTR | Red PWM Control Output
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [98, 279.2, 545.6, 293.3]
    text: 2 | OUTG | Green PWM Control Output
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [98, 293.3, 545.6, 311.8]
    text: 3 | OUTB | Blue PWM Control Output
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 2
    box: [98, 311.8, 545.6, 333.2]
    text: 4 | VSS | Logical gnd ; system gnd
  status: extracted
- key: pin.5
  value: DOUT
  evidence:
    page: 2
    box: [98, 333.2, 545.6, 355.5]
    text: 5 | DOUT | Data Output
  status: extracted
- key: pin.6
  value: DIN
  evidence:
    page: 2
    box: [98, 355.5, 545.6, 375.5]
    text: 6 | DIN | Data Input
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 2
    box: [98, 375.5, 545.6, 424]
    text: '7 | SET | Mode setting 1)SET toVDD：Low-speed mode 2)SET flaoting: Hig…'
  status: extracted
- key: pin.8
  value: VDD
  evidence:
    page: 2
    box: [98, 424, 545.6, 444.2]
    text: 8 | VDD | Logic Power ,5V±10%
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 2
    box: [98, 265, 545.6, 279.2]
    text: 1 | OUTR | Red PWM Control Output
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 2
    box: [98, 279.2, 545.6, 293.3]
    text: 2 | OUTG | Green PWM Control Output
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 2
    box: [98, 293.3, 545.6, 311.8]
    text: 3 | OUTB | Blue PWM Control Output
  status: extracted
- key: pin_name.4
  value: VSS
  evidence:
    page: 2
    box: [98, 311.8, 545.6, 333.2]
    text: 4 | VSS | Logical gnd ; system gnd
  status: extracted
- key: pin_name.5
  value: DOUT
  evidence:
    page: 2
    box: [98, 333.2, 545.6, 355.5]
    text: 5 | DOUT | Data Output
  status: extracted
- key: pin_name.6
  value: DIN
  evidence:
    page: 2
    box: [98, 355.5, 545.6, 375.5]
    text: 6 | DIN | Data Input
  status: extracted
- key: pin_name.7
  value: SET
  evidence:
    page: 2
    box: [98, 375.5, 545.6, 424]
    text: '7 | SET | Mode setting 1)SET toVDD：Low-speed mode 2)SET flaoting: Hig…'
  status: extracted
- key: pin_name.8
  value: VDD
  evidence:
    page: 2
    box: [98, 424, 545.6, 444.2]
    text: 8 | VDD | Logic Power ,5V±10%
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 2
    box: [98, 265, 545.6, 279.2]
    text: 1 | OUTR | Red PWM Control Output
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [98, 279.2, 545.6, 293.3]
    text: 2 | OUTG | Green PWM Control Output
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 2
    box: [98, 293.3, 545.6, 311.8]
    text: 3 | OUTB | Blue PWM Control Output
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 2
    box: [98, 311.8, 545.6, 333.2]
    text: 4 | VSS | Logical gnd ; system gnd
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 2
    box: [98, 333.2, 545.6, 355.5]
    text: 5 | DOUT | Data Output
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [98, 355.5, 545.6, 375.5]
    text: 6 | DIN | Data Input
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 2
    box: [98, 424, 545.6, 444.2]
    text: 8 | VDD | Logic Power ,5V±10%
  status: extracted
- key: rating.supply
  min: -0.5
  max: 7
  unit: V
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 2
    box: [93.2, 555.4, 545.2, 577.9]
    text: Logic Supply Voltage | VDD | -0.5 ～+7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 2
    box: [93.2, 594.3, 545.2, 619.8]
    text: Logic input voltage | VI1 | -0.5 ～ VDD + 0.5 | V
  status: extracted
- key: rating.output_voltage
  max: 24
  unit: V
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 2
    box: [93.2, 577.9, 545.2, 594.3]
    text: Output voltage | VOUT | 24 | V
  status: extracted
- key: rating.power
  max: 400
  unit: mW
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 2
    box: [93.2, 637.8, 545.2, 657.9]
    text: Power loss | PD | 400 | mW
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 80
  unit: °C
  evidence:
    page: 2
    box: [93.2, 657.9, 545.2, 673]
    text: Operating Temperature | Topt | -40 ～ +80 | ℃
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [93.2, 673, 545.2, 698.7]
    text: Storage Temperature | Tstg | -65 ～+150 | ℃
  status: extracted
- key: electrical.supply
  typ: 5
  unit: V
  evidence:
    page: 3
    box: [93.2, 120.6, 467.6, 143]
    text: Logic Supply Voltage | VDD | 5 | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  max: VDD
  unit: V
  evidence:
    page: 3
    box: [93.2, 143, 467.6, 172.3]
    text: Hign-level input voltage | VIH | 0.7 VDD | - | VDD | V
  status: extracted
- key: electrical.vil
  min: 0
  max: 0.3*VDD
  unit: V
  evidence:
    page: 3
    box: [93.2, 172.3, 467.6, 197.3]
    text: Low-level input voltage | VIL | 0 | - | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN; Ta = -20 ～ +70℃, VDD = 4.5 ～ 5.5 V, Vss = 0 V
  evidence:
    page: 3
    box: [93.2, 385.5, 432, 411.2]
    text: Hysteresis voltage | VH | - | 0.35 | - | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI = VDD / VSS; Ta = -20 ～ +70℃, VDD = 4.5 ～ 5.5 V, Vss = 0 V
  evidence:
    page: 3
    box: [93.2, 308.6, 432, 334.2]
    text: Input Current | II | - | - | ±1 | μA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: Ta = -20 ～ +70℃, VDD = 4.5 ～ 5.5 V
  evidence:
    page: 3
    box: [93.2, 666, 410.4, 694.1]
    text: Input capacitance | CI | - | - | 15 | pF
  status: extracted
- key: electrical.channel_current
  min: 80
  typ: 140
  unit: mA
  conditions: OUTR/OUTG/OUTB Vo=0.3V; Ta = -20 ～ +70℃, VDD = 4.5 ～ 5.5 V, Vss = 0 V
  evidence:
    page: 3
    box: [93.2, 253.6, 432, 282.9]
    text: Low-level output current | IOL1 | 80 | 140 | - | mA
  status: extracted
- key: electrical.dout_sink_current
  min: 10
  unit: mA
  conditions: VO = 0.4V，DOUT; Ta = -20 ～ +70℃, VDD = 4.5 ～ 5.5 V, Vss = 0 V
  evidence:
    page: 3
    box: [93.2, 282.9, 432, 308.6]
    text: Low-level output current | Idout | 10 | - | - | mA
  status: extracted
- key: electrical.power
  max: 250
  unit: mW
  conditions: (Ta=25°C); VDD = 4.5 ～ 5.5 V, Vss = 0 V
  evidence:
    page: 3
    box: [93.2, 436.8, 432, 462.5]
    text: Power Dissipation | PD | 250 | mW
  status: extracted
- key: electrical.pwm_frequency
  min: 0.4
  unit: kHz
  evidence:
    page: 1
    box: [129, 462.6, 547.6, 475.4]
    text: scan frequency not less than 400hz / s
  status: extracted
- key: switching.oscillator
  typ: 500
  unit: kHz
  conditions: Ta = -20 ～ +70℃, VDD = 4.5 ～ 5.5 V
  evidence:
    page: 3
    box: [93.2, 559.1, 410.4, 584]
    text: Oscillation frequency | fosc | - | 500 | - | KHz
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: DIN → DOUT CL = 15pF, RL = 10K Ω; Ta = -20 ～ +70℃, VDD = 4.5 ～ 5.5 V
  evidence:
    page: 3
    box: [186.5, 584, 410.4, 599.1]
    text: Propagation delay time | tPLZ | - | - | 300 | ns
  status: extracted
  alternatives:
  - max: 100
    unit: ns
    conditions: DIN → DOUT CL = 15pF, RL = 10K Ω; Ta = -20 ～ +70℃, VDD = 4.5 ～ 5.5 V
    evidence:
      page: 3
      box: [186.5, 599.1, 410.4, 622.7]
      text: Propagation delay time | tPZL | - | - | 100 | ns
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL = 300pF， OUTR/OUTG/OUTB; Ta = -20 ～ +70℃, VDD = 4.5 ～ 5.5 V
  evidence:
    page: 3
    box: [93.2, 622.7, 410.4, 649.1]
    text: Fall Time | TTHZ | - | - | 120 | μs
  status: extracted
- key: timing.t0h
  min: 530
  typ: 680
  max: 830
  unit: ns
  conditions: low-speed
  evidence:
    page: 4
    box: [93.4, 604.1, 463.7, 620.6]
    text: T0H | 0 code, high time | 0.68us | ±150ns
  status: extracted
  alternatives:
  - min: 265
    typ: 340
    max: 415
    unit: ns
    conditions: high speed, as half the table's time
    evidence:
      page: 4
      box: [91.9, 696.2, 375.2, 709]
      text: 'Note: When on high-speed mode, half the above time only.'
    more_evidence:
    - page: 4
      box: [93.4, 604.1, 463.7, 620.6]
      text: T0H | 0 code, high time | 0.68us | ±150ns
- key: timing.t0l
  min: 1210
  typ: 1360
  max: 1510
  unit: ns
  conditions: low-speed
  evidence:
    page: 4
    box: [93.4, 633.2, 463.7, 645.8]
    text: T0L | 0 code, low time | 1.36us | ±150ns
  status: extracted
  alternatives:
  - min: 605
    typ: 680
    max: 755
    unit: ns
    conditions: high speed, as half the table's time
    evidence:
      page: 4
      box: [91.9, 696.2, 375.2, 709]
      text: 'Note: When on high-speed mode, half the above time only.'
    more_evidence:
    - page: 4
      box: [93.4, 633.2, 463.7, 645.8]
      text: T0L | 0 code, low time | 1.36us | ±150ns
- key: timing.t1h
  min: 1210
  typ: 1360
  max: 1510
  unit: ns
  conditions: low-speed
  evidence:
    page: 4
    box: [93.4, 620.6, 463.7, 633.2]
    text: T1H | 1 code, high time | 1.36us | ±150ns
  status: extracted
  alternatives:
  - min: 605
    typ: 680
    max: 755
    unit: ns
    conditions: high speed, as half the table's time
    evidence:
      page: 4
      box: [91.9, 696.2, 375.2, 709]
      text: 'Note: When on high-speed mode, half the above time only.'
    more_evidence:
    - page: 4
      box: [93.4, 620.6, 463.7, 633.2]
      text: T1H | 1 code, high time | 1.36us | ±150ns
- key: timing.t1l
  min: 530
  typ: 680
  max: 830
  unit: ns
  conditions: low-speed
  evidence:
    page: 4
    box: [93.4, 645.8, 463.7, 658.4]
    text: T1L | 1 code, low time | 0.68us | ±150ns
  status: extracted
  alternatives:
  - min: 265
    typ: 340
    max: 415
    unit: ns
    conditions: high speed, as half the table's time
    evidence:
      page: 4
      box: [91.9, 696.2, 375.2, 709]
      text: 'Note: When on high-speed mode, half the above time only.'
    more_evidence:
    - page: 4
      box: [93.4, 645.8, 463.7, 658.4]
      text: T1L | 1 code, low time | 0.68us | ±150ns
- key: timing.reset
  min: 24000
  unit: ns
  conditions: low-speed
  evidence:
    page: 4
    box: [93.4, 658.4, 463.7, 672.5]
    text: Treset | Resetcode，low time | 24us | -
  status: extracted
- key: timing.data_rate
  min: 400
  typ: 400
  unit: kbit/s
  conditions: 50% duty cycle; Ta = -20 ～ +70℃, VDD = 4.5 ～ 5.5 V
  evidence:
    page: 3
    box: [93.2, 649.1, 410.4, 666]
    text: Data rate | Fmax | 400 | - | - | Kbps
  more_evidence:
  - page: 1
    box: [129, 594.6, 469, 607.4]
    text: speed can be 400Kbps and 800Kbps
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 5
    box: [93.4, 406.5, 568.8, 427.7]
    text: R 7 | R 6 | R 5 | R 4 | R 3 | R 2 | R 1 | R 0 | G 7 | G 6 | G 5 | G 4 | G 3 | G 2 | G 1 | G 0 | B 7 | B 6 | B 5 | B 4 | B 3 | B 2 | B 1 | B 0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 5
    box: [93.4, 406.5, 568.8, 427.7]
    text: R 7 | R 6 | R 5 | R 4 | R 3 | R 2 | R 1 | R 0 | G 7 | G 6 | G 5 | G 4 | G 3 | G 2 | G 1 | G 0 | B 7 | B 6 | B 5 | B 4 | B 3 | B 2 | B 1 | B 0
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 2
  box: [179.7, 140.5, 380.9, 153.6]
  text: OUTR | 1 | 8 | VDD
- page: 2
  box: [179.7, 152.6, 380.9, 165.8]
  text: OUTG | 2 | 7 | SET
- page: 2
  box: [179.7, 164.7, 380.9, 177.8]
  text: OUTB | 3 | 6 | DIN
- page: 2
  box: [179.7, 176.7, 380.9, 189.9]
  text: GND | 4 | 5 | DO
- page: 2
  box: [93.2, 619.8, 545.2, 637.8]
  text: LED Driver Output Current | IO1 | 80 | mA
- page: 3
  box: [93.2, 411.2, 545.2, 436.8]
  text: Dynamic current consumption | IDDdyn | - | - | 1 | mA | No load, display off
- page: 3
  box: [93.2, 462.5, 432, 488.2]
  text: Thermal Resistance | Rth(j-a) | 79.2 | 190 | °C/W
...
