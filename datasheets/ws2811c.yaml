partproof_record: 1
mpn: WS2811C
revision: V1.1
source: {name: ws2811c.pdf, sha256: 463f29d026b66903e93a39776c04cbc69cbfb06f2d67a662077611a7c92e652e}
parameters:
- key: mpn
  value: WS2811C
  evidence:
    page: 1
    box: [217.6, 45.7, 366.4, 84.2]
    text: WS2811C
  status: extracted
- key: revision
  value: V1.1
  evidence:
    page: 7
    box: [44.7, 203.3, 443.4, 224]
    text: V1.1 | 20190524
  status: extracted
- key: date
  value: '2019-05-24'
  evidence:
    page: 7
    box: [44.7, 203.3, 443.4, 224]
    text: V1.1 | 20190524
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [218.7, 108.2, 443.6, 127.5]
    text: current LED driver IC
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [36.9, 385.7, 558.2, 406.6]
    text: 1 | OUTR | LED driver output | RED (red) PWM control output
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [36.9, 385.7, 558.2, 406.6]
    text: 1 | OUTR | LED driver output | RED (red) PWM control output
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [36.9, 406.6, 558.2, 427.4]
    text: 2 | OUTG | LED driver output | GREEN PWM control output
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [36.9, 427.4, 558.2, 448.3]
    text: 3 | OUTB | LED driver output | BLUE (blue) PWM control output
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 2
    box: [36.9, 448.3, 558.2, 469.1]
    text: 4 | GND | Ground | Signal ground and power ground
  status: extracted
- key: pin.5
  value: DOUT
  evidence:
    page: 2
    box: [36.9, 469.1, 558.2, 490]
    text: 5 | DO | Data output | Display data cascade output
  status: extracted
- key: pin.6
  value: DIN
  evidence:
    page: 2
    box: [36.9, 490, 558.2, 510.8]
    text: 6 | DIN | Data input | Display data input
  status: extracted
- key: pin.7
  value: NC
  evidence:
    page: 2
    box: [36.9, 510.8, 558.2, 531.7]
    text: 7 | NC | Null pin | Null pin
  status: extracted
- key: pin.8
  value: VDD
  evidence:
    page: 2
    box: [36.9, 531.7, 558.2, 552.9]
    text: 8 | VDD | Logic Power Supply | IC power supply
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 2
    box: [36.9, 385.7, 558.2, 406.6]
    text: 1 | OUTR | LED driver output | RED (red) PWM control output
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 2
    box: [36.9, 406.6, 558.2, 427.4]
    text: 2 | OUTG | LED driver output | GREEN PWM control output
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 2
    box: [36.9, 427.4, 558.2, 448.3]
    text: 3 | OUTB | LED driver output | BLUE (blue) PWM control output
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 2
    box: [36.9, 448.3, 558.2, 469.1]
    text: 4 | GND | Ground | Signal ground and power ground
  status: extracted
- key: pin_name.5
  value: DO
  evidence:
    page: 2
    box: [36.9, 469.1, 558.2, 490]
    text: 5 | DO | Data output | Display data cascade output
  status: extracted
- key: pin_name.6
  value: DIN
  evidence:
    page: 2
    box: [36.9, 490, 558.2, 510.8]
    text: 6 | DIN | Data input | Display data input
  status: extracted
- key: pin_name.7
  value: NC
  evidence:
    page: 2
    box: [36.9, 510.8, 558.2, 531.7]
    text: 7 | NC | Null pin | Null pin
  status: extracted
- key: pin_name.8
  value: VDD
  evidence:
    page: 2
    box: [36.9, 531.7, 558.2, 552.9]
    text: 8 | VDD | Logic Power Supply | IC power supply
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [36.9, 406.6, 558.2, 427.4]
    text: 2 | OUTG | LED driver output | GREEN PWM control output
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 2
    box: [36.9, 448.3, 558.2, 469.1]
    text: 4 | GND | Ground | Signal ground and power ground
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 2
    box: [36.9, 469.1, 558.2, 490]
    text: 5 | DO | Data output | Display data cascade output
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [36.9, 490, 558.2, 510.8]
    text: 6 | DIN | Data input | Display data input
  status: extracted
- key: pin_type.7
  value: unconnected
  evidence:
    page: 2
    box: [36.9, 510.8, 558.2, 531.7]
    text: 7 | NC | Null pin | Null pin
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 2
    box: [36.9, 531.7, 558.2, 552.9]
    text: 8 | VDD | Logic Power Supply | IC power supply
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.5
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 620, 558.2, 639.6]
    text: Logic supply voltage | VDD | +3.5~+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: VDD-0.7
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 659.2, 558.2, 678]
    text: Logic input voltage | VI | VDD-0.7～VDD+0.7V | V
  status: extracted
- key: rating.output_voltage
  max: 20
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [36.9, 639.6, 558.2, 659.2]
    text: R, G, B output port withstand voltage | VOUT | 20 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 80
  unit: °C
  evidence:
    page: 2
    box: [36.9, 678, 558.2, 696.6]
    text: Operating temperature | Topt | -40～+80 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [36.9, 696.6, 558.2, 716]
    text: Storage temperature | Tstg | -40~+85 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 255.4, 435, 275.2]
    text: High level input | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 275.2, 435, 295.7]
    text: Low level input | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 295.7, 435, 317]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 234.9, 435, 255.4]
    text: Signal input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 467.4, 359.5, 485.8]
    text: Input capacitance | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  min: 30
  typ: 34
  max: 38
  unit: mA
  conditions: TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 182.6, 435, 214.3]
    text: R, G, B low level output current | IOL | 30 | 34 | 38 | mA
  status: extracted
- key: electrical.dout_sink_current
  min: 10
  unit: mA
  conditions: Vo=0.4V，DOUT; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 214.3, 435, 234.9]
    text: Low level output current | Idout | 10 | —— | —— | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 2
  unit: kHz
  evidence:
    page: 1
    box: [42.6, 326.5, 245.2, 337.7]
    text: frequency of 2KHz.
  status: extracted
- key: switching.oscillator
  typ: 800
  unit: kHz
  conditions: TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 397.8, 359.5, 414.9]
    text: Oscillation frequency | Fosc | —— | 800 | —— | KHz
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 414.9, 359.5, 432.6]
    text: Transmission delay time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 432.6, 359.5, 450.4]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [36.5, 555.7, 558.9, 579]
    text: T0H | 0 code，High level time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.5, 602.1, 558.9, 625.2]
    text: T0L | 0 code，Low level time | 580ns~1us
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.5, 579, 558.9, 602.1]
    text: T1H | 1 code，High level time | 580ns~1us
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.5, 625.2, 558.9, 648.3]
    text: T1L | 1 code，Low level time | 580ns~1us
  status: extracted
- key: timing.period
  min: 1250
  unit: ns
  evidence:
    page: 3
    box: [36.5, 671.4, 558.9, 694.5]
    text: ≧1.25us
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [36.5, 648.3, 558.9, 671.4]
    text: RES | Frame unit, low level time | 280µs or more
  status: extracted
- key: timing.data_rate
  min: 600
  typ: 800
  unit: kbit/s
  conditions: Duty cycle 50%; TA=25℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 450.4, 359.5, 467.4]
    text: Fall time Data transfer rate | FMAX | 600 | —— | —— | Kbps
  more_evidence:
  - page: 1
    box: [42.6, 414.3, 255, 425.5]
    text: can reach 800Kbps.
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 4
    box: [36.9, 663.5, 558.1, 679.6]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 663.5, 558.1, 679.6]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 4
  box: [119.3, 424, 505.1, 435.7]
  text: 2nd 24 bit | 3rd 24 bit | nth 24 bit | 2nd 24 bit | 3rd 24 bit | nth 24 bit
- page: 4
  box: [171.3, 451.8, 505.1, 463.4]
  text: 3rd 24 bit | nth 24 bit | 3rd 24 bit | nth 24 bit
...
