partproof_record: 1
mpn: WS2811
revision: '1'
source: {name: ws2811.pdf, sha256: b679e125ca8793e9c2fc5dbe19897c2ca92226409459f2e590b38634a832f59e}
parameters:
- key: mpn
  value: WS2811
  evidence:
    page: 1
    box: [313.7, 48.8, 422.4, 87.4]
    text: WS2811
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [241.4, 116.2, 504.4, 135.5]
    text: current LED drive IC
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [115.9, 337.4, 479, 358.3]
    text: 1 | OUTR | Output of Red PWM control
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [115.9, 337.4, 479, 358.3]
    text: 1 | OUTR | Output of Red PWM control
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [115.9, 358.3, 479, 379.2]
    text: 2 | OUTG | Output of Green PWM control
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [115.9, 379.2, 479, 400.1]
    text: 3 | OUTB | Output of Blue PWM control
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 2
    box: [115.9, 400.1, 479, 420.7]
    text: 4 | GND | Ground
  status: extracted
- key: pin.5
  value: DOUT
  evidence:
    page: 2
    box: [115.9, 420.7, 479, 441.6]
    text: 5 | DOUT | Data signal cascade output
  status: extracted
- key: pin.6
  value: DIN
  evidence:
    page: 2
    box: [115.9, 441.6, 479, 462.5]
    text: 6 | DIN | Data signal input
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 2
    box: [115.9, 462.5, 479, 494.2]
    text: 7 | SET | Set work mode of IC as low speed model(connect VDD) or high…
  status: extracted
- key: pin.8
  value: VDD
  evidence:
    page: 2
    box: [115.9, 494.2, 479, 515.5]
    text: 8 | VDD | Power supply voltage
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 2
    box: [115.9, 337.4, 479, 358.3]
    text: 1 | OUTR | Output of Red PWM control
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 2
    box: [115.9, 358.3, 479, 379.2]
    text: 2 | OUTG | Output of Green PWM control
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 2
    box: [115.9, 379.2, 479, 400.1]
    text: 3 | OUTB | Output of Blue PWM control
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 2
    box: [115.9, 400.1, 479, 420.7]
    text: 4 | GND | Ground
  status: extracted
- key: pin_name.5
  value: DOUT
  evidence:
    page: 2
    box: [115.9, 420.7, 479, 441.6]
    text: 5 | DOUT | Data signal cascade output
  status: extracted
- key: pin_name.6
  value: DIN
  evidence:
    page: 2
    box: [115.9, 441.6, 479, 462.5]
    text: 6 | DIN | Data signal input
  status: extracted
- key: pin_name.7
  value: SET
  evidence:
    page: 2
    box: [115.9, 462.5, 479, 494.2]
    text: 7 | SET | Set work mode of IC as low speed model(connect VDD) or high…
  status: extracted
- key: pin_name.8
  value: VDD
  evidence:
    page: 2
    box: [115.9, 494.2, 479, 515.5]
    text: 8 | VDD | Power supply voltage
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 2
    box: [115.9, 400.1, 479, 420.7]
    text: 4 | GND | Ground
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 2
    box: [115.9, 420.7, 479, 441.6]
    text: 5 | DOUT | Data signal cascade output
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [115.9, 441.6, 479, 462.5]
    text: 6 | DIN | Data signal input
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 2
    box: [115.9, 494.2, 479, 515.5]
    text: 8 | VDD | Power supply voltage
  status: extracted
- key: rating.supply
  min: 6
  max: 7
  unit: V
  implausible: true
  evidence:
    page: 2
    box: [117.4, 559.2, 477.6, 578.9]
    text: Power supply voltage | VDD | +6.0~+7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 2
    box: [117.4, 598.3, 477.6, 617.3]
    text: Input voltage | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.output_voltage
  max: 12
  unit: V
  evidence:
    page: 2
    box: [117.4, 578.9, 477.6, 598.3]
    text: Output voltage | VOUT | 12 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [117.4, 617.3, 477.6, 649]
    text: Operation junction temperature | Topt | -25～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [117.4, 649, 477.6, 668.2]
    text: Storage temperature range | Tstg | -55~+150 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [168.7, 247, 527.8, 268.3]
    text: Input voltage level | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [168.7, 268.3, 527.8, 289.4]
    text: Input voltage level | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [67.2, 289.4, 527.8, 310.6]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [67.2, 224.6, 527.8, 247]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [66.5, 503, 528.5, 525.6]
    text: Input capcity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  typ: 18.5
  unit: mA
  conditions: ROUT; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [168.7, 182.9, 527.8, 201.6]
    text: Low voltage output current | IOL | —— | 18.5 | —— | mA
  status: extracted
- key: electrical.dout_sink_current
  min: 10
  unit: mA
  conditions: Vo=0.4V，DOUT; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [168.7, 201.6, 527.8, 224.6]
    text: Low voltage output current | Idout | 10 | —— | —— | mA
  status: extracted
- key: switching.oscillator
  typ: 400
  unit: kHz
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [168.7, 357.4, 528.5, 376.1]
    text: Operation frequency | Fosc1 | —— | 400 | —— | KHz
  status: extracted
  alternatives:
  - typ: 800
    unit: kHz
    conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
    evidence:
      page: 3
      box: [168.7, 376.1, 528.5, 394.6]
      text: Operation frequency | Fosc2 | —— | 800 | —— | KHz
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF,DIN→ DOUT,RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [66.5, 394.6, 528.5, 434.2]
    text: Transmission delay time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF,OUTR/ OUTG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [66.5, 434.2, 528.5, 471.4]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 350
  typ: 500
  max: 650
  unit: ns
  conditions: low speed
  evidence:
    page: 3
    box: [65.5, 549.8, 529.4, 580.6]
    text: T0H | 0 code,high voltage time | 0.5 µs | ±150ns
  status: extracted
  alternatives:
  - min: 175
    typ: 250
    max: 325
    unit: ns
    conditions: high speed, as half the table's time
    evidence:
      page: 3
      box: [42.5, 706.4, 430.5, 719.3]
      text: 'Note: It is one half of the time when high speed mode(reset'
    more_evidence:
    - page: 3
      box: [65.5, 549.8, 529.4, 580.6]
      text: T0H | 0 code,high voltage time | 0.5 µs | ±150ns
- key: timing.t0l
  min: 1850
  typ: 2000
  max: 2150
  unit: ns
  conditions: low speed
  evidence:
    page: 3
    box: [65.5, 611.3, 529.4, 642]
    text: T0L | 0 code,low voltage time | 2.0 µs | ±150ns
  status: extracted
  alternatives:
  - min: 925
    typ: 1000
    max: 1075
    unit: ns
    conditions: high speed, as half the table's time
    evidence:
      page: 3
      box: [42.5, 706.4, 430.5, 719.3]
      text: 'Note: It is one half of the time when high speed mode(reset'
    more_evidence:
    - page: 3
      box: [65.5, 611.3, 529.4, 642]
      text: T0L | 0 code,low voltage time | 2.0 µs | ±150ns
- key: timing.t1h
  min: 1050
  typ: 1200
  max: 1350
  unit: ns
  conditions: low speed
  evidence:
    page: 3
    box: [65.5, 580.6, 529.4, 611.3]
    text: T1H | 1 code,high voltage time | 1.2 µs | ±150ns
  status: extracted
  alternatives:
  - min: 525
    typ: 600
    max: 675
    unit: ns
    conditions: high speed, as half the table's time
    evidence:
      page: 3
      box: [42.5, 706.4, 430.5, 719.3]
      text: 'Note: It is one half of the time when high speed mode(reset'
    more_evidence:
    - page: 3
      box: [65.5, 580.6, 529.4, 611.3]
      text: T1H | 1 code,high voltage time | 1.2 µs | ±150ns
- key: timing.t1l
  min: 1150
  typ: 1300
  max: 1450
  unit: ns
  conditions: low speed
  evidence:
    page: 3
    box: [65.5, 642, 529.4, 672.7]
    text: T1L | 1 code,low voltage time | 1.3 µs | ±150ns
  status: extracted
  alternatives:
  - min: 575
    typ: 650
    max: 725
    unit: ns
    conditions: high speed, as half the table's time
    evidence:
      page: 3
      box: [42.5, 706.4, 430.5, 719.3]
      text: 'Note: It is one half of the time when high speed mode(reset'
    more_evidence:
    - page: 3
      box: [65.5, 642, 529.4, 672.7]
      text: T1L | 1 code,low voltage time | 1.3 µs | ±150ns
- key: timing.reset
  min: 50000
  unit: ns
  conditions: low speed
  evidence:
    page: 3
    box: [65.5, 672.7, 410.9, 703.9]
    text: RES | low voltage time | Above 50µs
  status: extracted
- key: timing.data_rate
  min: 400
  typ: 400
  unit: kbit/s
  conditions: Duty ratio50%; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [66.5, 471.4, 528.5, 503]
    text: Data transmission rate | FMAX | 400 | —— | —— | Kbps
  more_evidence:
  - page: 1
    box: [42.5, 428.1, 286.8, 439.4]
    text: of up to 400 Kbps and 800 Kbps
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 4
    box: [37, 722.4, 558, 738.2]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [37, 722.4, 558, 738.2]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: design.series_resistor
  value: advised
  evidence:
    page: 5
    box: [42.5, 381.3, 316.6, 392.6]
    text: a 33 ohm resistor at the data input or output port
  status: extracted
- key: design.series_resistance
  typ: 33
  unit: Ω
  evidence:
    page: 5
    box: [42.5, 365.7, 549.6, 392.6]
    text: to connect a 33 ohm resistor at
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 5
    box: [42.5, 365.7, 549.6, 377]
    text: itance 104 as bypass capacitor. To prevent
  status: extracted
findings:
- rule: sheet.implausible
  subject: rating.supply
  verdict: warn
  message: Supply voltage rating of 6 to 7 V (page 2) lies above every supply that the sheet measures at.
  places:
  - page: 2
    box: [117.4, 559.2, 477.6, 578.9]
    text: Power supply voltage | VDD | +6.0~+7.0 | V
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 5
  box: [175.4, 228.6, 193.4, 242.9]
  text: ller 10 33R | 4 | 33R
- page: 5
  box: [123.1, 228.6, 310.6, 292.1]
  text: ller 10 33R | VDD OUTB OUTG OUTR DIN DO WS2811 GND GND | 33R
- page: 5
  box: [330, 228.6, 517.7, 292.1]
  text: 33R 10 | VDD OUTB OUTG OUTR DIN DO WS2811 GND GND | 33R
- page: 5
  box: [161.8, 574.3, 233.8, 616.6]
  text: ller R1 104 33R | VDD OUTB OUTG OUTR DIN DO WS2811 GND GND | RR 33R
- page: 5
  box: [376.8, 574.3, 448.8, 616.6]
  text: 33R R1 104 | VDD OUTB OUTG OUTR DIN DO WS2811 GND GND | RR 33R
...
