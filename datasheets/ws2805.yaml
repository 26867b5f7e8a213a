partproof_record: 1
mpn: WS2805
revision: V0.3
source: {name: ws2805.pdf, sha256: 752a461292ba6fe5115abfec0eb1a9614fbe702f1c20400347a0786edcb96313}
parameters:
- key: mpn
  value: WS2805
  evidence:
    page: 1
    box: [427, 53.1, 511.4, 76.6]
    text: WS2805
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 2
    box: [414.5, 115.8, 539.2, 125.6]
    text: current LED driver IC
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [71.7, 391.4, 500.9, 400.4]
    text: 1 | OUTR | LED driver output | RED (red) PWM control output
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [71.7, 391.4, 500.9, 400.4]
    text: 1 | OUTR | LED driver output | RED (red) PWM control output
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [71.7, 412.7, 500.9, 421.8]
    text: 2 | OUTG | LED driver output | GREEN (green) PWM control output
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [71.7, 434.3, 500.9, 443.2]
    text: 3 | OUTB | LED driver output | BLUE (blue) PWM control output
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 2
    box: [71.7, 455.5, 500.9, 464.6]
    text: 4 | OUTW1 | LED driver output | WHITE1 (white) PWM control output
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 2
    box: [71.7, 477, 500.9, 485.9]
    text: 5 | OUTW2 | LED driver output | WHITE2 (white) PWM control output
  status: extracted
- key: pin.6
  value: GND
  evidence:
    page: 2
    box: [71.7, 498.4, 500.9, 507.1]
    text: 6 | GND | land | Signal ground and power ground
  status: extracted
- key: pin.7
  value: DOUT
  evidence:
    page: 2
    box: [71.7, 519.8, 500.9, 528.7]
    text: 7 | DO | data output | Show data cascade output
  status: extracted
- key: pin.8
  value: BIN
  evidence:
    page: 2
    box: [71.7, 541.7, 500.9, 550.6]
    text: 8 | DIN2 | Data 2 input | Display data 2 input
  status: extracted
- key: pin.9
  value: DIN
  evidence:
    page: 2
    box: [71.7, 564.1, 500.9, 573]
    text: 9 | DIN1 | Data 1 input | Display data 1 input
  status: extracted
- key: pin.10
  value: VDD
  evidence:
    page: 2
    box: [71.7, 586.8, 500.9, 595.6]
    text: 10 | VDD | Logic power | IC power supply
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 2
    box: [71.7, 391.4, 500.9, 400.4]
    text: 1 | OUTR | LED driver output | RED (red) PWM control output
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 2
    box: [71.7, 412.7, 500.9, 421.8]
    text: 2 | OUTG | LED driver output | GREEN (green) PWM control output
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 2
    box: [71.7, 434.3, 500.9, 443.2]
    text: 3 | OUTB | LED driver output | BLUE (blue) PWM control output
  status: extracted
- key: pin_name.4
  value: OUTW1
  evidence:
    page: 2
    box: [71.7, 455.5, 500.9, 464.6]
    text: 4 | OUTW1 | LED driver output | WHITE1 (white) PWM control output
  status: extracted
- key: pin_name.5
  value: OUTW2
  evidence:
    page: 2
    box: [71.7, 477, 500.9, 485.9]
    text: 5 | OUTW2 | LED driver output | WHITE2 (white) PWM control output
  status: extracted
- key: pin_name.6
  value: GND
  evidence:
    page: 2
    box: [71.7, 498.4, 500.9, 507.1]
    text: 6 | GND | land | Signal ground and power ground
  status: extracted
- key: pin_name.7
  value: DO
  evidence:
    page: 2
    box: [71.7, 519.8, 500.9, 528.7]
    text: 7 | DO | data output | Show data cascade output
  status: extracted
- key: pin_name.8
  value: DIN2
  evidence:
    page: 2
    box: [71.7, 541.7, 500.9, 550.6]
    text: 8 | DIN2 | Data 2 input | Display data 2 input
  status: extracted
- key: pin_name.9
  value: DIN1
  evidence:
    page: 2
    box: [71.7, 564.1, 500.9, 573]
    text: 9 | DIN1 | Data 1 input | Display data 1 input
  status: extracted
- key: pin_name.10
  value: VDD
  evidence:
    page: 2
    box: [71.7, 586.8, 500.9, 595.6]
    text: 10 | VDD | Logic power | IC power supply
  status: extracted
- key: pin_type.6
  value: ground
  evidence:
    page: 2
    box: [71.7, 498.4, 500.9, 507.1]
    text: 6 | GND | land | Signal ground and power ground
  status: extracted
- key: pin_type.7
  value: output
  evidence:
    page: 2
    box: [71.7, 519.8, 500.9, 528.7]
    text: 7 | DO | data output | Show data cascade output
  status: extracted
- key: pin_type.8
  value: input
  evidence:
    page: 2
    box: [71.7, 541.7, 500.9, 550.6]
    text: 8 | DIN2 | Data 2 input | Display data 2 input
  status: extracted
- key: pin_type.9
  value: input
  evidence:
    page: 2
    box: [71.7, 564.1, 500.9, 573]
    text: 9 | DIN1 | Data 1 input | Display data 1 input
  status: extracted
- key: pin_type.10
  value: power
  evidence:
    page: 2
    box: [71.7, 586.8, 500.9, 595.6]
    text: 10 | VDD | Logic power | IC power supply
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.7
  unit: V
  conditions: TA=25, VSS=0V
  evidence:
    page: 2
    box: [51.1, 676.8, 514.5, 687]
    text: Logic supply voltage | VDD | +3.5~+5.7 | V
  status: extracted
- key: rating.output_voltage
  max: 20
  unit: V
  conditions: TA=25, VSS=0V
  evidence:
    page: 2
    box: [51.1, 697.7, 514.5, 707.9]
    text: R, G, B, W1, W2 output port voltage resistance | VOUT | 20 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  conditions: TA=25, VSS=0V
  evidence:
    page: 2
    box: [51.1, 739, 514.5, 749.5]
    text: Operating temperature | Topt | -40ÿ+85 | ÿ
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  evidence:
    page: 3
    box: [165.4, 295.5, 283.1, 306.1]
    text: level input VIH 0.7VDD ———— V DIN
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  evidence:
    page: 3
    box: [165.4, 318.1, 283.1, 328.7]
    text: low level input VIL —— 0.3 VDD V DIN
  status: extracted
- key: electrical.pwm_frequency
  typ: 4
  unit: kHz
  evidence:
    page: 1
    box: [43.9, 263.7, 343.3, 269.8]
    text: frequency of 4KHz. • Serial
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [97.2, 605.1, 482.5, 615.4]
    text: T0H | 0 code, high level time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [97.2, 655, 482.5, 665.1]
    text: T0L | 0 code, low level time | 580ns~1us
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [97.2, 629.9, 482.5, 640.3]
    text: T1H | 1 code, high level time | 580ns~1us
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [97.2, 679.8, 482.5, 690]
    text: T1L | 1 code, low level time | 580ns~1us
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [97.2, 704.9, 482.5, 715.9]
    text: RES | Frame unit, low level time | 280µs or more
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [43.8, 336.8, 218.4, 342.9]
    text: can reach 800Kbps.
  status: extracted
- key: protocol.bits_per_pixel
  value: '40'
  evidence:
    page: 1
    box: [43, 605.2, 548.5, 611.4]
    text: the incoming 40-bit data is extracted
  status: extracted
findings:
- {rule: sheet.missing, subject: text, verdict: warn, message: Page 6 is a scan or picture with no text to read. Type in the values that it gives.}
- {rule: sheet.missing, subject: protocol.color_order, verdict: warn, message: No colour order was found.}
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 2
  box: [51.1, 718.2, 514.5, 728.7]
  text: Logic input voltage | VI | VDD-0.7ÿVDD+0.7V | V
- page: 3
  box: [55.3, 250.4, 524.2, 260.7]
  text: Low level output current Idout | 10 | ————mA | Vo=0.4V, DOUT
- page: 3
  box: [55.3, 272.9, 524.2, 284.8]
  text: Signal input current | II | ———— | ±1 | µA | VI=VDD/VSS
- page: 3
  box: [65.7, 295.5, 505.1, 306.1]
  text: High level input | VIH | 0.7VDD ———— | V | DIN
- page: 3
  box: [65.7, 342.3, 505.1, 352.3]
  text: hysteresis voltage | VH | —— 0.35 —— | V | DIN
- page: 7
  box: [49.5, 175, 523.4, 184.2]
  text: V0.1 N | 20230210 Yu Xinghui Yin Huaping
- page: 7
  box: [54.5, 215.6, 523.4, 224.9]
  text: V0.3 | M | Pin definition adjustment, package size adjustment | 20230324 Yu Xinghui Yin Huaping
...
