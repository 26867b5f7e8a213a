partproof_record: 1
mpn: WS2814
revision: V1.4
source: {name: ws2814.pdf, sha256: 2b10ca91206f21ee684c6d907b6ef50d26bc74be422a289c596752b36ad6c1cc}
parameters:
- key: mpn
  value: WS2814
  evidence:
    page: 1
    box: [440.5, 46, 568.4, 84.5]
    text: WS2814
  status: extracted
- key: revision
  value: V1.4
  evidence:
    page: 7
    box: [25.4, 247.8, 393.5, 266.6]
    text: V1.4 | 20220726
  status: extracted
- key: date
  value: '2022-07-26'
  evidence:
    page: 7
    box: [25.4, 247.8, 393.5, 266.6]
    text: V1.4 | 20220726
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [227, 106.6, 568.5, 125.8]
    text: current LED driver IC
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [39.8, 492, 555.7, 513.5]
    text: 8 | OUTR | LED Driver Output | Output of RED PWM control
  status: extracted
- key: packing.reel_quantity
  typ: 4000
  evidence:
    page: 6
    box: [42.4, 146.9, 245.2, 159.8]
    text: SOP12 package, 4000PCS per Reel
  status: extracted
- key: pin.1
  value: DIN
  evidence:
    page: 2
    box: [39.8, 387.9, 555.7, 408.7]
    text: 1 | DIN1 | Data1 Input | Display data 1 input
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 2
    box: [39.8, 408.7, 555.7, 429.5]
    text: 2 | GND | Ground | Data & Power Grounding
  status: extracted
- key: pin.3
  value: NC
  evidence:
    page: 2
    box: [39.8, 429.5, 555.7, 450.4]
    text: 3/4/5 | NC | NC | -
  status: extracted
- key: pin.4
  value: NC
  evidence:
    page: 2
    box: [39.8, 429.5, 555.7, 450.4]
    text: 3/4/5 | NC | NC | -
  status: extracted
- key: pin.5
  value: NC
  evidence:
    page: 2
    box: [39.8, 429.5, 555.7, 450.4]
    text: 3/4/5 | NC | NC | -
  status: extracted
- key: pin.6
  value: BIN
  evidence:
    page: 2
    box: [39.8, 450.4, 555.7, 471.2]
    text: 6 | DIN2 | Auxiliary data input | Display data 2 input
  status: extracted
- key: pin.7
  value: VDD
  evidence:
    page: 2
    box: [39.8, 471.2, 555.7, 492]
    text: 7 | VDD | Logic Power Supply | IC power supply
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 2
    box: [39.8, 492, 555.7, 513.5]
    text: 8 | OUTR | LED Driver Output | Output of RED PWM control
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 2
    box: [39.8, 513.5, 555.7, 534.9]
    text: 9 | OUTG | LED Driver Output | Output of GREEN PWM control
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 2
    box: [39.8, 534.9, 555.7, 556.3]
    text: 10 | OUTB | LED Driver Output | Output of BLUE PWM control
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 2
    box: [39.8, 556.3, 555.7, 577.7]
    text: 11 | OUTW | LED Driver Output | Output of WHITE PWM control
  status: extracted
- key: pin.12
  value: DOUT
  evidence:
    page: 2
    box: [39.8, 577.7, 555.7, 599]
    text: 12 | DOUT | Data Output | Display data cascade output
  status: extracted
- key: pin_name.1
  value: DIN1
  evidence:
    page: 2
    box: [39.8, 387.9, 555.7, 408.7]
    text: 1 | DIN1 | Data1 Input | Display data 1 input
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 2
    box: [39.8, 408.7, 555.7, 429.5]
    text: 2 | GND | Ground | Data & Power Grounding
  status: extracted
- key: pin_name.3
  value: NC
  evidence:
    page: 2
    box: [39.8, 429.5, 555.7, 450.4]
    text: 3/4/5 | NC | NC | -
  status: extracted
- key: pin_name.4
  value: NC
  evidence:
    page: 2
    box: [39.8, 429.5, 555.7, 450.4]
    text: 3/4/5 | NC | NC | -
  status: extracted
- key: pin_name.5
  value: NC
  evidence:
    page: 2
    box: [39.8, 429.5, 555.7, 450.4]
    text: 3/4/5 | NC | NC | -
  status: extracted
- key: pin_name.6
  value: DIN2
  evidence:
    page: 2
    box: [39.8, 450.4, 555.7, 471.2]
    text: 6 | DIN2 | Auxiliary data input | Display data 2 input
  status: extracted
- key: pin_name.7
  value: VDD
  evidence:
    page: 2
    box: [39.8, 471.2, 555.7, 492]
    text: 7 | VDD | Logic Power Supply | IC power supply
  status: extracted
- key: pin_name.8
  value: OUTR
  evidence:
    page: 2
    box: [39.8, 492, 555.7, 513.5]
    text: 8 | OUTR | LED Driver Output | Output of RED PWM control
  status: extracted
- key: pin_name.9
  value: OUTG
  evidence:
    page: 2
    box: [39.8, 513.5, 555.7, 534.9]
    text: 9 | OUTG | LED Driver Output | Output of GREEN PWM control
  status: extracted
- key: pin_name.10
  value: OUTB
  evidence:
    page: 2
    box: [39.8, 534.9, 555.7, 556.3]
    text: 10 | OUTB | LED Driver Output | Output of BLUE PWM control
  status: extracted
- key: pin_name.11
  value: OUTW
  evidence:
    page: 2
    box: [39.8, 556.3, 555.7, 577.7]
    text: 11 | OUTW | LED Driver Output | Output of WHITE PWM control
  status: extracted
- key: pin_name.12
  value: DOUT
  evidence:
    page: 2
    box: [39.8, 577.7, 555.7, 599]
    text: 12 | DOUT | Data Output | Display data cascade output
  status: extracted
- key: pin_type.1
  value: input
  evidence:
    page: 2
    box: [39.8, 387.9, 555.7, 408.7]
    text: 1 | DIN1 | Data1 Input | Display data 1 input
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 2
    box: [39.8, 408.7, 555.7, 429.5]
    text: 2 | GND | Ground | Data & Power Grounding
  status: extracted
- key: pin_type.3
  value: unconnected
  evidence:
    page: 2
    box: [39.8, 429.5, 555.7, 450.4]
    text: 3/4/5 | NC | NC | -
  status: extracted
- key: pin_type.4
  value: unconnected
  evidence:
    page: 2
    box: [39.8, 429.5, 555.7, 450.4]
    text: 3/4/5 | NC | NC | -
  status: extracted
- key: pin_type.5
  value: unconnected
  evidence:
    page: 2
    box: [39.8, 429.5, 555.7, 450.4]
    text: 3/4/5 | NC | NC | -
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [39.8, 450.4, 555.7, 471.2]
    text: 6 | DIN2 | Auxiliary data input | Display data 2 input
  status: extracted
- key: pin_type.7
  value: power
  evidence:
    page: 2
    box: [39.8, 471.2, 555.7, 492]
    text: 7 | VDD | Logic Power Supply | IC power supply
  status: extracted
- key: pin_type.12
  value: output
  evidence:
    page: 2
    box: [39.8, 577.7, 555.7, 599]
    text: 12 | DOUT | Data Output | Display data cascade output
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  conditions: TA=25℃, VSS=0V, VDD=4.5~5.5V
  evidence:
    page: 2
    box: [37.1, 642.5, 558.4, 662.1]
    text: Power Supply Voltage | VDD | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: 0.7
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, VSS=0V, VDD=4.5~5.5V
  evidence:
    page: 2
    box: [37.1, 681.7, 558.4, 700.4]
    text: Logical Input Voltage | VI | 0.7～VDD+0.7 | V
  status: extracted
- key: rating.output_voltage
  max: 20
  unit: V
  conditions: TA=25℃, VSS=0V, VDD=4.5~5.5V
  evidence:
    page: 2
    box: [37.1, 662.1, 558.4, 681.7]
    text: R/G/B/W Channel Output Port Withstand Voltage | Vout | 20 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [37.1, 700.4, 558.4, 720]
    text: Operation Temperature | Topt | -25～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [37.1, 720, 558.4, 739.4]
    text: Storage Temperature Range | Tstg | -40~150 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  max: VDD+0.7
  unit: V
  conditions: DIN; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [189.6, 249.3, 438.6, 270.6]
    text: Input voltage level | VIH | 0.7VDD | —— | VDD+0.7 | V
  status: extracted
- key: electrical.vil
  min: -0.7
  max: 0.3*VDD
  unit: V
  conditions: DIN; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [189.6, 270.6, 438.6, 291.6]
    text: Input voltage level | VIL | -0.7 | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [59.9, 291.6, 438.6, 313.1]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [59.9, 227, 438.6, 249.3]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [42.5, 455.4, 386.2, 478.9]
    text: Input capacity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  min: 15.5
  typ: 16.5
  max: 17.5
  unit: mA
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [59.9, 172.3, 438.6, 204]
    text: R/G/B/W Low voltage output current | IOL | 15.5 | 16.5 | 17.5 | mA
  status: extracted
- key: electrical.dout_sink_current
  min: 10
  unit: mA
  conditions: Vo=0.4V，DOUT; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [59.9, 204, 438.6, 227]
    text: Low voltage output current | Idout | 10 | —— | —— | mA
  status: extracted
- key: electrical.pwm_frequency
  min: 2
  unit: kHz
  evidence:
    page: 1
    box: [42.4, 176, 344.5, 187.1]
    text: frequency is more than 2KHz.
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [42.5, 384.1, 386.2, 407.9]
    text: Transmission delay time | TPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [42.5, 407.9, 386.2, 431.6]
    text: Fall time | TTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [45.7, 531.5, 551.8, 553]
    text: T0H | 0 code, high voltage time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [45.7, 574.2, 551.8, 595.5]
    text: T0L | 0 code, low voltage time | 580ns~1µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [45.7, 553, 551.8, 574.2]
    text: T1H | 1 code, high voltage time | 580ns~1µs
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [45.7, 595.5, 551.8, 616.7]
    text: T1L | 1 code, low voltage time | 580ns~1µs
  status: extracted
- key: timing.period
  min: 1250
  unit: ns
  evidence:
    page: 3
    box: [214.6, 638, 551.8, 660.8]
    text: T1H+T1L≥1.25µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [45.7, 616.7, 551.8, 638]
    text: RES | Frame unit, low voltage time | >280µs
  status: extracted
- key: timing.data_rate
  min: 600
  unit: kbit/s
  conditions: Duty ratio 50%; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [42.5, 431.6, 386.2, 455.4]
    text: Data transmission rate | FMAX | 600 | —— | —— | Kbps
  status: extracted
- key: protocol.color_order
  value: RGBW
  evidence:
    page: 4
    box: [29.5, 572.6, 542.2, 588.9]
    text: R 7 | R 6 | R 5 | R 4 | R 3 | R 2 | R 1 | R 0 | G 7 | G 6 | G 5 | G 4 | G 3 | G 2 | G 1 | G 0 | B 7 | B 6 | B 5 | B 4 | B 3 | B 2 | B 1 | B 0 | W 7 | W 6 | W 5 | W 4 | W 3 | W 2 | W 1 | W 0
  status: extracted
- key: protocol.bits_per_pixel
  value: '32'
  evidence:
    page: 4
    box: [29.5, 572.6, 542.2, 588.9]
    text: R 7 | R 6 | R 5 | R 4 | R 3 | R 2 | R 1 | R 0 | G 7 | G 6 | G 5 | G 4 | G 3 | G 2 | G 1 | G 0 | B 7 | B 6 | B 5 | B 4 | B 3 | B 2 | B 1 | B 0 | W 7 | W 6 | W 5 | W 4 | W 3 | W 2 | W 1 | W 0
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
...
