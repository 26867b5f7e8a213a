partproof_record: 1
mpn: WS2818
revision: '1'
source: {name: ws2818.pdf, sha256: d2b58ef630a98842eb8fd2112229fe3a11649bbd97c4ec85a6539ec1bbd49faa}
parameters:
- key: mpn
  value: WS2818
  evidence:
    page: 1
    box: [425, 46.5, 553.2, 85]
    text: WS2818
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [295.2, 107.2, 553.2, 126.4]
    text: Current LED Driver IC
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [39.6, 404.8, 555.4, 425.7]
    text: 1 | OUTR | LED Driver Output | Output of Red PWM control
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [39.6, 404.8, 555.4, 425.7]
    text: 1 | OUTR | LED Driver Output | Output of Red PWM control
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [39.6, 425.7, 555.4, 446.5]
    text: 2 | OUTG | LED Driver Output | Output of Green PWM control
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [39.6, 446.5, 555.4, 467.4]
    text: 3 | OUTB | LED Driver Output | Output of Blue PWM control
  status: extracted
- key: pin.4
  value: DOUT
  evidence:
    page: 2
    box: [39.6, 467.4, 555.4, 488.2]
    text: 4 | DO | Data Output | Data cascade output
  status: extracted
- key: pin.5
  value: DIN
  evidence:
    page: 2
    box: [39.6, 488.2, 555.4, 509.1]
    text: 5 | DIN | Data Input | Control data input
  status: extracted
- key: pin.6
  value: GND
  evidence:
    page: 2
    box: [39.6, 509.1, 555.4, 529.9]
    text: 6 | GND | Ground | Data & Power Grounding
  status: extracted
- key: pin.7
  value: BIN
  evidence:
    page: 2
    box: [39.6, 529.9, 555.4, 550.8]
    text: 7 | BIN | Backup Data Input | Backup control data input
  status: extracted
- key: pin.8
  value: VDD
  evidence:
    page: 2
    box: [39.6, 550.8, 555.4, 572]
    text: 8 | VDD | Power Voltage | IC power supply
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 2
    box: [39.6, 404.8, 555.4, 425.7]
    text: 1 | OUTR | LED Driver Output | Output of Red PWM control
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 2
    box: [39.6, 425.7, 555.4, 446.5]
    text: 2 | OUTG | LED Driver Output | Output of Green PWM control
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 2
    box: [39.6, 446.5, 555.4, 467.4]
    text: 3 | OUTB | LED Driver Output | Output of Blue PWM control
  status: extracted
- key: pin_name.4
  value: DO
  evidence:
    page: 2
    box: [39.6, 467.4, 555.4, 488.2]
    text: 4 | DO | Data Output | Data cascade output
  status: extracted
- key: pin_name.5
  value: DIN
  evidence:
    page: 2
    box: [39.6, 488.2, 555.4, 509.1]
    text: 5 | DIN | Data Input | Control data input
  status: extracted
- key: pin_name.6
  value: GND
  evidence:
    page: 2
    box: [39.6, 509.1, 555.4, 529.9]
    text: 6 | GND | Ground | Data & Power Grounding
  status: extracted
- key: pin_name.7
  value: BIN
  evidence:
    page: 2
    box: [39.6, 529.9, 555.4, 550.8]
    text: 7 | BIN | Backup Data Input | Backup control data input
  status: extracted
- key: pin_name.8
  value: VDD
  evidence:
    page: 2
    box: [39.6, 550.8, 555.4, 572]
    text: 8 | VDD | Power Voltage | IC power supply
  status: extracted
- key: pin_type.4
  value: output
  evidence:
    page: 2
    box: [39.6, 467.4, 555.4, 488.2]
    text: 4 | DO | Data Output | Data cascade output
  status: extracted
- key: pin_type.5
  value: input
  evidence:
    page: 2
    box: [39.6, 488.2, 555.4, 509.1]
    text: 5 | DIN | Data Input | Control data input
  status: extracted
- key: pin_type.6
  value: ground
  evidence:
    page: 2
    box: [39.6, 509.1, 555.4, 529.9]
    text: 6 | GND | Ground | Data & Power Grounding
  status: extracted
- key: pin_type.7
  value: input
  evidence:
    page: 2
    box: [39.6, 529.9, 555.4, 550.8]
    text: 7 | BIN | Backup Data Input | Backup control data input
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 2
    box: [39.6, 550.8, 555.4, 572]
    text: 8 | VDD | Power Voltage | IC power supply
  status: extracted
- key: rating.supply
  min: 3
  max: 5.3
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 670.3, 558.1, 689.9]
    text: Power Supply Voltage | VDD | +3.0~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 689.9, 558.1, 708.7]
    text: Input Voltage | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [36.9, 708.7, 558.1, 728.3]
    text: Operation Temperature | Topt | -25～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [36.9, 728.3, 558.1, 747.7]
    text: Storage Temperature Range | Tstg | -55~+150 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 239.2, 435, 258.9]
    text: High-level Input | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 258.9, 435, 279.5]
    text: Low-level Input | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 279.5, 435, 300.9]
    text: Hysteresis Voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 218.6, 435, 239.2]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 478.3, 359.5, 496.7]
    text: Input-capacitance | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  min: 17.5
  typ: 18.5
  max: 19.5
  unit: mA
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [146.2, 178.3, 435, 198.1]
    text: Low voltage output current | IOL | 17.5 | 18.5 | 19.5 | mA
  status: extracted
- key: electrical.dout_sink_current
  min: 10
  unit: mA
  conditions: Vo=0.4V，DOUT; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [146.2, 198.1, 435, 218.6]
    text: Low voltage output current | Idout | 10 | —— | —— | mA
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF,DIN→DOUT,RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 397.2, 359.5, 428.9]
    text: Transmission Delay Time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF,OUTR/OUTG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 428.9, 359.5, 446.6]
    text: Fall Time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 480
  unit: ns
  conditions: low speed
  evidence:
    page: 3
    box: [36.9, 575.2, 559.2, 598.5]
    text: T0H | 0-code, High-level time | 220ns~480ns
  status: extracted
- key: timing.t0l
  min: 750
  max: 2000
  unit: ns
  conditions: low speed
  evidence:
    page: 3
    box: [36.9, 621.6, 559.2, 644.7]
    text: T0L | 0-code, Low-level time | 750ns~2us
  status: extracted
- key: timing.t1h
  min: 750
  max: 2000
  unit: ns
  conditions: low speed
  evidence:
    page: 3
    box: [36.9, 598.5, 559.2, 621.6]
    text: T1H | 1-code, High-level time | 750ns~2us
  status: extracted
- key: timing.t1l
  min: 220
  max: 480
  unit: ns
  conditions: low speed
  evidence:
    page: 3
    box: [36.9, 644.7, 559.2, 667.8]
    text: T1L | 1-code, Low-level time | 220ns~480ns
  status: extracted
- key: timing.reset
  min: 300000
  unit: ns
  conditions: low speed
  evidence:
    page: 3
    box: [36.9, 667.8, 559.2, 690.7]
    text: RES | Frame unit, Low-level time | 300µs or more
  status: extracted
- key: timing.data_rate
  min: 400
  typ: 800
  unit: kbit/s
  conditions: Duty Ratio 50%; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 446.6, 359.5, 478.3]
    text: Data Transmission Rate | FMAX | 400 | —— | —— | Kbps
  more_evidence:
  - page: 1
    box: [42.5, 316, 199.9, 327.6]
    text: at speeds of 800Kbps.
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 4
    box: [36.9, 726.1, 558.2, 742.2]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
  alternatives:
  - value: GRB
    evidence:
      page: 4
      box: [42.6, 744.8, 287.8, 756.1]
      text: transmit in order of GRB, high bit data
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 726.1, 558.2, 742.2]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
findings:
- rule: sheet.conflict
  subject: protocol.color_order
  verdict: warn
  message: Colour order is given as RGB (page 4) and as GRB (page 4).
  places:
  - page: 4
    box: [36.9, 726.1, 558.2, 742.2]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  - page: 4
    box: [42.6, 744.8, 287.8, 756.1]
    text: transmit in order of GRB, high bit data
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
...
