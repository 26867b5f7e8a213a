partproof_record: 1
mpn: WS2814A
revision: V1.4
source: {name: ws2814a.pdf, sha256: 3312bf8394298b948f53c71b80fd4ba1f6ffdac3e6173e8cf21969fff8a73443}
parameters:
- key: mpn
  value: WS2814A
  evidence:
    page: 1
    box: [398.8, 46.5, 552.8, 85]
    text: WS2814A
  status: extracted
- key: revision
  value: V1.4
  evidence:
    page: 7
    box: [36.9, 648.2, 405, 666.8]
    text: V1.4 | 20230328
  status: extracted
- key: date
  value: '2023-03-28'
  evidence:
    page: 7
    box: [36.9, 648.2, 405, 666.8]
    text: V1.4 | 20230328
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [302.4, 107.2, 552.8, 126.4]
    text: current LED driver IC
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [39.6, 389.2, 555.4, 410.1]
    text: 1 | OUTR | LED Driver Output | Output of RED PWM control
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [39.6, 389.2, 555.4, 410.1]
    text: 1 | OUTR | LED Driver Output | Output of RED PWM control
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [39.6, 410.1, 555.4, 430.9]
    text: 2 | OUTG | LED Driver Output | Output of GREEN PWM control
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [39.6, 430.9, 555.4, 451.8]
    text: 3 | OUTB | LED Driver Output | Output of BLUE PWM control
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 2
    box: [39.6, 451.8, 555.4, 472.6]
    text: 4 | GND | Ground | Data & Power Grounding
  status: extracted
- key: pin.5
  value: DOUT
  evidence:
    page: 2
    box: [39.6, 472.6, 555.4, 493.5]
    text: 5 | DOUT | Data Output | Control data output
  status: extracted
- key: pin.6
  value: DIN
  evidence:
    page: 2
    box: [39.6, 493.5, 555.4, 514.3]
    text: 6 | DIN | Data Input | Control data input
  status: extracted
- key: pin.7
  value: VDD
  evidence:
    page: 2
    box: [39.6, 514.3, 555.4, 535.2]
    text: 7 | VDD | Logical power supply | IC power supply
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 2
    box: [39.6, 535.2, 555.4, 556.4]
    text: 8 | OUTW | LED Driver Output | Output of WHITE PWM control
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 2
    box: [39.6, 389.2, 555.4, 410.1]
    text: 1 | OUTR | LED Driver Output | Output of RED PWM control
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 2
    box: [39.6, 410.1, 555.4, 430.9]
    text: 2 | OUTG | LED Driver Output | Output of GREEN PWM control
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 2
    box: [39.6, 430.9, 555.4, 451.8]
    text: 3 | OUTB | LED Driver Output | Output of BLUE PWM control
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 2
    box: [39.6, 451.8, 555.4, 472.6]
    text: 4 | GND | Ground | Data & Power Grounding
  status: extracted
- key: pin_name.5
  value: DOUT
  evidence:
    page: 2
    box: [39.6, 472.6, 555.4, 493.5]
    text: 5 | DOUT | Data Output | Control data output
  status: extracted
- key: pin_name.6
  value: DIN
  evidence:
    page: 2
    box: [39.6, 493.5, 555.4, 514.3]
    text: 6 | DIN | Data Input | Control data input
  status: extracted
- key: pin_name.7
  value: VDD
  evidence:
    page: 2
    box: [39.6, 514.3, 555.4, 535.2]
    text: 7 | VDD | Logical power supply | IC power supply
  status: extracted
- key: pin_name.8
  value: OUTW
  evidence:
    page: 2
    box: [39.6, 535.2, 555.4, 556.4]
    text: 8 | OUTW | LED Driver Output | Output of WHITE PWM control
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 2
    box: [39.6, 451.8, 555.4, 472.6]
    text: 4 | GND | Ground | Data & Power Grounding
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 2
    box: [39.6, 472.6, 555.4, 493.5]
    text: 5 | DOUT | Data Output | Control data output
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [39.6, 493.5, 555.4, 514.3]
    text: 6 | DIN | Data Input | Control data input
  status: extracted
- key: pin_type.7
  value: power
  evidence:
    page: 2
    box: [39.6, 514.3, 555.4, 535.2]
    text: 7 | VDD | Logical power supply | IC power supply
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 623.5, 558.1, 643.1]
    text: Power Supply Voltage | VDD | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: VDD-0.7
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 662.7, 558.1, 681.5]
    text: Logical Input Voltage | VI | VDD-0.7～VDD+0.7V | V
  status: extracted
- key: rating.output_voltage
  max: 20
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 643.1, 558.1, 662.7]
    text: R/G/B/W Channel Output Port Withstand Voltage | Vout | 20 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [36.9, 681.5, 558.1, 701.1]
    text: Operation Temperature | Topt | -40～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [36.9, 701.1, 558.1, 720.7]
    text: Storage Temperature Range | Tstg | -40～+105 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 720.7, 558.1, 740.1]
    text: Electrostatic immunity | ESD | 4 | KV
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [59.6, 246.4, 438.4, 267.8]
    text: High level input | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [59.6, 267.8, 438.4, 289.3]
    text: Low level input | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [59.6, 289.3, 438.4, 310.5]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [59.6, 225.3, 438.4, 246.4]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [42.3, 461, 386, 484.5]
    text: Input capacity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  min: 15.5
  typ: 16.5
  max: 17.5
  unit: mA
  conditions: TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [59.6, 172.2, 438.4, 203.9]
    text: R/G/B Low level output current | IOL | 15.5 | 16.5 | 17.5 | mA
  status: extracted
- key: electrical.dout_sink_current
  min: 10
  unit: mA
  conditions: Vo=0.4V, DOUT; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [59.6, 203.9, 438.4, 225.3]
    text: Low level output current | Idout | 10 | —— | —— | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 2
  unit: kHz
  evidence:
    page: 1
    box: [42.5, 222.6, 315.7, 233.8]
    text: frequency is 2KHz.
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [42.3, 381.8, 386, 405.5]
    text: Transmission delay time | TPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB/OUTW; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [42.3, 405.5, 386, 437.2]
    text: Fall time | TTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [36.9, 547.4, 544.1, 572.5]
    text: T0H | 0 code, high voltage time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 597.4, 544.1, 622.3]
    text: T0L | 0 code, low voltage time | 580ns~1us
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 572.5, 544.1, 597.4]
    text: T1H | 1 code, high voltage time | 580ns~1us
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 622.3, 544.1, 647.2]
    text: T1L | 1 code, low voltage time | 580ns~1us
  status: extracted
- key: timing.period
  min: 1250
  unit: ns
  evidence:
    page: 3
    box: [36.9, 672.1, 544.1, 696.8]
    text: TDATA | Data cycle | ≥1.25µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 647.2, 544.1, 672.1]
    text: RES | Frame unit, low voltage time | >280µs
  status: extracted
- key: timing.data_rate
  min: 600
  unit: kbit/s
  conditions: Duty ratio 50%; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [42.3, 437.2, 386, 461]
    text: Data transmission rate | FMAX | 600 | —— | —— | Kbps
  status: extracted
- key: protocol.color_order
  value: WRGB
  evidence:
    page: 4
    box: [41, 565.8, 565.7, 597.5]
    text: W 7 | W 6 | W 5 | W 4 | W 3 | W 2 | W 1 | W 0 | R 7 | R 6 | R 5 | R 4 | R 3 | R 2 | R 1 | R 0 | G 7 | G 6 | G 5 | G 4 | G 3 | G 2 | G 1 | G 0 | B 7 | B 6 | B 5 | B 4 | B 3 | B 2 | B 1 | B 0
  status: extracted
- key: protocol.bits_per_pixel
  value: '32'
  evidence:
    page: 4
    box: [41, 565.8, 565.7, 597.5]
    text: W 7 | W 6 | W 5 | W 4 | W 3 | W 2 | W 1 | W 0 | R 7 | R 6 | R 5 | R 4 | R 3 | R 2 | R 1 | R 0 | G 7 | G 6 | G 5 | G 4 | G 3 | G 2 | G 1 | G 0 | B 7 | B 6 | B 5 | B 4 | B 3 | B 2 | B 1 | B 0
  status: extracted
  alternatives:
  - value: '24'
    evidence:
      page: 1
      box: [52.8, 573.6, 552.6, 584.8]
      text: the received 24bit data produce
findings:
- rule: sheet.conflict
  subject: protocol.bits_per_pixel
  verdict: warn
  message: Bits per pixel is given as 32 (page 4) and as 24 (page 1).
  places:
  - page: 4
    box: [41, 565.8, 565.7, 597.5]
    text: W 7 | W 6 | W 5 | W 4 | W 3 | W 2 | W 1 | W 0 | R 7 | R 6 | R 5 | R 4 | R 3 | R 2 | R 1 | R 0 | G 7 | G 6 | G 5 | G 4 | G 3 | G 2 | G 1 | G 0 | B 7 | B 6 | B 5 | B 4 | B 3 | B 2 | B 1 | B 0
  - page: 1
    box: [52.8, 573.6, 552.6, 584.8]
    text: the received 24bit data produce
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
...
