partproof_record: 1
mpn: UCS1903N
revision: '2011-09-11'
source: {name: ucs1903n.pdf, sha256: e295350c1b811edf7b93139bc94c6d0e5197514383dd0d6d1fed059897b8d607}
variants:
- {mpn: UCS1903N, package: SOP8}
parameters:
- key: mpn
  value: UCS1903N
  evidence:
    page: 1
    box: [272.5, 139.4, 343.4, 154.5]
    text: UCS1903N
  status: extracted
- key: date
  value: '2011-09-11'
  evidence:
    page: 8
    box: [71.4, 478.1, 355.6, 494]
    text: VER2.0 | 2011-9-11
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [209.5, 108, 401.6, 123]
    text: 3-channel LED display driver
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [70.2, 401.3, 538.6, 423.4]
    text: 1 | OUTR | LED drive output | Red PWM control output
  status: extracted
- key: package.name
  value: SOP8
  evidence:
    page: 2
    box: [213.8, 153.3, 247.3, 166.1]
    text: SOP8
  status: extracted
- key: package.pins
  value: '8'
  evidence:
    page: 2
    box: [213.8, 153.3, 247.3, 166.1]
    text: SOP8
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [70.2, 401.3, 538.6, 423.4]
    text: 1 | OUTR | LED drive output | Red PWM control output
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [70.2, 423.4, 538.6, 445.6]
    text: 2 | OUTG | LED drive output | Green PWM control output
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [70.2, 445.6, 538.6, 467.7]
    text: 3 | OUTB | LED drive output | Blue PWM control output
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 2
    box: [70.2, 467.7, 538.6, 489.9]
    text: 4 | GND | Ground | Ground
  status: extracted
- key: pin.5
  value: DOUT
  evidence:
    page: 2
    box: [70.2, 489.9, 538.6, 512]
    text: 5 | DOUT | Data output | Display data cascaded output
  status: extracted
- key: pin.6
  value: DIN
  evidence:
    page: 2
    box: [70.2, 512, 538.6, 534.2]
    text: 6 | DIN | Data input | Display data cascaded input
  status: extracted
- key: pin.7
  value: NC
  evidence:
    page: 2
    box: [70.2, 534.2, 188.6, 556.3]
    text: 7 | NC
  status: extracted
- key: pin.8
  value: VDD
  evidence:
    page: 2
    box: [70.2, 556.3, 538.6, 578.8]
    text: 8 | VDD | Logic power supply
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 2
    box: [70.2, 401.3, 538.6, 423.4]
    text: 1 | OUTR | LED drive output | Red PWM control output
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 2
    box: [70.2, 423.4, 538.6, 445.6]
    text: 2 | OUTG | LED drive output | Green PWM control output
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 2
    box: [70.2, 445.6, 538.6, 467.7]
    text: 3 | OUTB | LED drive output | Blue PWM control output
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 2
    box: [70.2, 467.7, 538.6, 489.9]
    text: 4 | GND | Ground | Ground
  status: extracted
- key: pin_name.5
  value: DOUT
  evidence:
    page: 2
    box: [70.2, 489.9, 538.6, 512]
    text: 5 | DOUT | Data output | Display data cascaded output
  status: extracted
- key: pin_name.6
  value: DIN
  evidence:
    page: 2
    box: [70.2, 512, 538.6, 534.2]
    text: 6 | DIN | Data input | Display data cascaded input
  status: extracted
- key: pin_name.7
  value: NC
  evidence:
    page: 2
    box: [70.2, 534.2, 188.6, 556.3]
    text: 7 | NC
  status: extracted
- key: pin_name.8
  value: VDD
  evidence:
    page: 2
    box: [70.2, 556.3, 538.6, 578.8]
    text: 8 | VDD | Logic power supply
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 2
    box: [70.2, 401.3, 538.6, 423.4]
    text: 1 | OUTR | LED drive output | Red PWM control output
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [70.2, 423.4, 538.6, 445.6]
    text: 2 | OUTG | LED drive output | Green PWM control output
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 2
    box: [70.2, 445.6, 538.6, 467.7]
    text: 3 | OUTB | LED drive output | Blue PWM control output
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 2
    box: [70.2, 467.7, 538.6, 489.9]
    text: 4 | GND | Ground | Ground
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 2
    box: [70.2, 489.9, 538.6, 512]
    text: 5 | DOUT | Data output | Display data cascaded output
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [70.2, 512, 538.6, 534.2]
    text: 6 | DIN | Data input | Display data cascaded input
  status: extracted
- key: pin_type.7
  value: unconnected
  evidence:
    page: 2
    box: [70.2, 534.2, 188.6, 556.3]
    text: 7 | NC
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 2
    box: [70.2, 556.3, 538.6, 578.8]
    text: 8 | VDD | Logic power supply
  status: extracted
- key: pin_rating.8
  max: 7
  unit: V
  conditions: TA =25℃, VSS =0 V
  evidence:
    page: 3
    box: [76.3, 134.7, 544.8, 155.3]
    text: Logic supply voltage | VDD | +7.0 | V
  status: extracted
- key: rating.supply
  max: 7
  unit: V
  conditions: TA =25℃, VSS =0 V
  evidence:
    page: 3
    box: [76.3, 134.7, 544.8, 155.3]
    text: Logic supply voltage | VDD | +7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: TA =25℃, VSS =0 V
  evidence:
    page: 3
    box: [76.3, 175.9, 544.8, 196.5]
    text: Logic input voltage | VI | −0.5 to VDD + 0.5 | V
  status: extracted
- key: rating.output_voltage
  max: 28
  unit: V
  conditions: TA =25℃, VSS =0 V
  evidence:
    page: 3
    box: [76.3, 155.3, 544.8, 175.9]
    text: Output port limitation voltage | VOUT | 28 | V
  status: extracted
- key: rating.power
  max: 400
  unit: mW
  conditions: TA =25℃, VSS =0 V
  evidence:
    page: 3
    box: [76.3, 258.3, 544.8, 279.2]
    text: output rating | Pd | 400 | mW
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [76.3, 196.5, 544.8, 217.1]
    text: Operating temperature | TOPT | −40 to +85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [76.3, 217.1, 544.8, 237.7]
    text: Storage temperature | TSTG | −55 to +150 | ℃
  status: extracted
- key: rating.esd
  max: 6000
  unit: V
  conditions: TA =25℃, VSS =0 V
  evidence:
    page: 3
    box: [76.3, 237.7, 544.8, 258.3]
    text: antistatic | ESD | 6000 | V
  status: extracted
- key: electrical.supply
  typ: 5.5
  unit: V
  conditions: TA =−20 to +70℃, VSS =0 V
  evidence:
    page: 3
    box: [76.9, 359.3, 551.8, 379.9]
    text: Logic supply voltage | VDD | - | 5.5 | - | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  max: VDD
  unit: V
  conditions: TA =−20 to +70℃, VSS =0 V
  evidence:
    page: 3
    box: [76.9, 379.9, 551.8, 400.5]
    text: High level input voltage | VIH | 0.7VDD | - | VDD | V
  status: extracted
  alternatives:
  - min: 0.6*VDD
    max: VDD
    unit: V
    conditions: TA =−20 to +70℃, VDD =4.5 to 5.5V, VSS =0 V
    evidence:
      page: 3
      box: [76.3, 578.9, 452.2, 599.5]
      text: High level input voltage | Vih | 0.6Vdd | - | V
    more_evidence:
    - page: 3
      box: [76.9, 379.9, 551.8, 400.5]
      text: High level input voltage | VIH | 0.7VDD | - | VDD | V
- key: electrical.vil
  min: 0
  max: 0.3*VDD
  unit: V
  conditions: TA =−20 to +70℃, VSS =0 V
  evidence:
    page: 3
    box: [76.9, 400.5, 551.8, 421.1]
    text: Low level input voltage | VIL | 0 | - | 0.3VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: TA =−20 to +70℃, VDD =4.5 to 5.5V, VSS =0 V
  evidence:
    page: 3
    box: [76.3, 620.1, 452.2, 640.7]
    text: Voltage hysteresis | Vh | - | 0.35 | - | V
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA =−20 to +70 ℃, VDD =4.5 to 5.5V, VSS =0 V
  evidence:
    page: 4
    box: [76.3, 233.3, 405.6, 254.3]
    text: Input capacitance | CI | - | - | 15 | pF
  status: extracted
- key: electrical.output_voltage
  min: 24
  unit: V
  conditions: TA =−20 to +70℃, VSS =0 V
  evidence:
    page: 3
    box: [76.9, 421.1, 551.8, 442]
    text: Output port rated voltage | Vout | 24 | V
  status: extracted
- key: electrical.channel_current
  min: 16.5
  typ: 17
  max: 17.5
  unit: mA
  conditions: R，G，B; TA =−20 to +70℃, VDD =4.5 to 5.5V, VSS =0 V
  evidence:
    page: 3
    box: [76.3, 522.1, 452.2, 547]
    text: Low level output current | Iout | 16.5 | 17 | 17.5 | mA
  status: extracted
- key: electrical.stated_channel_current
  typ: 17
  unit: mA
  evidence:
    page: 1
    box: [70.9, 441.6, 526.9, 452.8]
    text: the preset 17 mA/channel
  status: extracted
- key: electrical.power
  max: 250
  unit: mW
  conditions: （Ta=25℃）; VDD =4.5 to 5.5V, VSS =0 V
  evidence:
    page: 3
    box: [76.3, 661.3, 452.2, 681.9]
    text: rated power | PD | 250 | mW
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.5
  unit: kHz
  evidence:
    page: 1
    box: [91.9, 410.4, 197.9, 421.6]
    text: frequency of 1.5 KHz/s
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL =15pF, DIN→DOUT, RL =10kΩ; TA =−20 to +70 ℃, VDD =4.5 to 5.5V, VSS =0 V
  evidence:
    page: 4
    box: [76.3, 148.8, 405.6, 180.8]
    text: Propagation delay time | tPLZ | - | - | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL =300pF, OUTR/OUTG/ OUTB; TA =−20 to +70 ℃, VDD =4.5 to 5.5V, VSS =0 V
  evidence:
    page: 4
    box: [76.3, 180.8, 405.6, 212.7]
    text: Fall time | tTHZ | - | - | 120 | μs
  status: extracted
- key: timing.data_rate
  min: 800
  unit: kbit/s
  conditions: 50% duty cycle; TA =−20 to +70 ℃, VDD =4.5 to 5.5V, VSS =0 V
  evidence:
    page: 4
    box: [76.3, 212.7, 405.6, 233.3]
    text: Data transfer rate | FMAX | 800 | - | - | kbps
  status: extracted
findings:
- rule: sheet.conflict
  subject: electrical.vih
  verdict: warn
  message: Input-high threshold is given as 0.7*VDD to VDD (page 3) and as ≥ 0.6*VDD (page 3).
  places:
  - page: 3
    box: [76.9, 379.9, 551.8, 400.5]
    text: High level input voltage | VIH | 0.7VDD | - | VDD | V
  - page: 3
    box: [76.3, 578.9, 452.2, 599.5]
    text: High level input voltage | Vih | 0.6Vdd | - | V
- {rule: sheet.missing, subject: timing, verdict: warn, message: No bit timing was found.}
- {rule: sheet.missing, subject: timing.reset, verdict: warn, message: No reset time was found.}
- {rule: sheet.missing, subject: protocol.color_order, verdict: warn, message: No colour order was found.}
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 3
  box: [76.3, 547, 543.8, 578.9]
  text: Low level output current | Ido | 10 | - | - | mA | Vo ＝ 0.4V， Dout
- page: 3
  box: [76.3, 640.7, 543.8, 661.3]
  text: quiescent current | IDDdyn | 1 | mA | 无负载
- page: 3
  box: [76.3, 681.9, 452.2, 704.1]
  text: thermal resistance | Rth(j-a) | 80 | 190 | ℃/W
...
