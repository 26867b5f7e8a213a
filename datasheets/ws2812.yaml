partproof_record: 1
mpn: WS2812
revision: '1'
source: {name: ws2812.pdf, sha256: f1186c5cd1c3966dedaed7762d2b01f1e3c8d973ce970a177065060c533ebe1c}
parameters:
- key: mpn
  value: WS2812
  evidence:
    page: 1
    box: [361.9, 48.8, 470.6, 87.4]
    text: WS2812
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [367.7, 95.4, 541.6, 111.6]
    text: Intelligent control LED
  status: extracted
- key: kind
  value: led
  evidence:
    page: 4
    box: [37, 215, 214.3, 238.1]
    text: Red | 620-630
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [53.5, 181.2, 128.8, 243.4]
    method: picture
    text: 5.0 × 5.0
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [53.5, 181.2, 128.8, 243.4]
    method: picture
    text: 5.0 × 5.0
  status: extracted
- key: pin.1
  value: DOUT
  evidence:
    page: 2
    box: [115.9, 618.2, 479, 639.1]
    text: 1 | DOUT | Control data signal output
  status: extracted
- key: pin.2
  value: DIN
  evidence:
    page: 2
    box: [115.9, 639.1, 479, 660]
    text: 2 | DIN | Control data signal input
  status: extracted
- key: pin.3
  value: VDD
  evidence:
    page: 2
    box: [115.9, 660, 479, 680.9]
    text: 3 | VCC | Power supply control circuit
  status: extracted
- key: pin.4
  value: NC
  evidence:
    page: 2
    box: [115.9, 680.9, 202.6, 701.8]
    text: 4 | NC
  status: extracted
- key: pin.5
  value: VDD
  evidence:
    page: 2
    box: [115.9, 701.8, 479, 722.6]
    text: 5 | VDD | Power supply LED
  status: extracted
- key: pin.6
  value: GND
  evidence:
    page: 2
    box: [115.9, 722.6, 479, 743.3]
    text: 6 | VSS | Ground
  status: extracted
- key: pin_name.1
  value: DOUT
  evidence:
    page: 2
    box: [115.9, 618.2, 479, 639.1]
    text: 1 | DOUT | Control data signal output
  status: extracted
- key: pin_name.2
  value: DIN
  evidence:
    page: 2
    box: [115.9, 639.1, 479, 660]
    text: 2 | DIN | Control data signal input
  status: extracted
- key: pin_name.3
  value: VCC
  evidence:
    page: 2
    box: [115.9, 660, 479, 680.9]
    text: 3 | VCC | Power supply control circuit
  status: extracted
- key: pin_name.4
  value: NC
  evidence:
    page: 2
    box: [115.9, 680.9, 202.6, 701.8]
    text: 4 | NC
  status: extracted
- key: pin_name.5
  value: VDD
  evidence:
    page: 2
    box: [115.9, 701.8, 479, 722.6]
    text: 5 | VDD | Power supply LED
  status: extracted
- key: pin_name.6
  value: VSS
  evidence:
    page: 2
    box: [115.9, 722.6, 479, 743.3]
    text: 6 | VSS | Ground
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 2
    box: [115.9, 618.2, 479, 639.1]
    text: 1 | DOUT | Control data signal output
  status: extracted
- key: pin_type.2
  value: input
  evidence:
    page: 2
    box: [115.9, 639.1, 479, 660]
    text: 2 | DIN | Control data signal input
  status: extracted
- key: pin_type.3
  value: power
  evidence:
    page: 2
    box: [115.9, 660, 479, 680.9]
    text: 3 | VCC | Power supply control circuit
  status: extracted
- key: pin_type.4
  value: unconnected
  evidence:
    page: 2
    box: [115.9, 680.9, 202.6, 701.8]
    text: 4 | NC
  status: extracted
- key: pin_type.5
  value: power
  evidence:
    page: 2
    box: [115.9, 701.8, 479, 722.6]
    text: 5 | VDD | Power supply LED
  status: extracted
- key: pin_type.6
  value: ground
  evidence:
    page: 2
    box: [115.9, 722.6, 479, 743.3]
    text: 6 | VSS | Ground
  status: extracted
- key: rating.supply
  min: 6
  max: 7
  unit: V
  implausible: true
  evidence:
    page: 3
    box: [37, 195.8, 397.4, 215.5]
    text: Power supply voltage | VCC | +6.0~+7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 3
    box: [37, 235, 397.4, 253.9]
    text: Input voltage | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 80
  unit: °C
  evidence:
    page: 3
    box: [37, 253.9, 397.4, 285.6]
    text: Operation junction temperature | Topt | -25～+80 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [37, 285.6, 397.4, 304.8]
    text: Storage temperature range | Tstg | -55~+150 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [138.5, 423.1, 497.5, 444.5]
    text: Input voltage level | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [138.5, 444.5, 497.5, 465.6]
    text: Input voltage level | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37, 465.6, 497.5, 487]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37, 401, 497.5, 423.1]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37, 668.4, 499, 690.5]
    text: Input capcity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  typ: 18.5
  unit: mA
  conditions: ROUT; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [138.5, 359, 497.5, 378]
    text: Low voltage output current | IOL | —— | 18.5 | —— | mA
  status: extracted
- key: electrical.dout_sink_current
  min: 10
  unit: mA
  conditions: Vo=0.4V，DOUT; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [138.5, 378, 497.5, 401]
    text: Low voltage output current | Idout | 10 | —— | —— | mA
  status: extracted
- key: electrical.pwm_frequency
  min: 0.4
  unit: kHz
  evidence:
    page: 1
    box: [63.6, 264.4, 275.5, 275.7]
    text: scan frequency not less than 400Hz/s.
  status: extracted
- key: switching.oscillator
  typ: 800
  unit: kHz
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37, 541.4, 499, 560.2]
    text: Operation frequency | Fosc2 | —— | 800 | —— | KHz
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF,DIN→ DOUT,RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37, 560.2, 499, 599.5]
    text: Transmission delay time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF,OUTR/OU TG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37, 599.5, 499, 636.7]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 200
  typ: 350
  max: 500
  unit: ns
  evidence:
    page: 4
    box: [37, 315.8, 492.5, 339.1]
    text: T0H | 0 code ,high voltage time | 0.35us | ±150ns
  status: extracted
- key: timing.t0l
  min: 650
  typ: 800
  max: 950
  unit: ns
  evidence:
    page: 4
    box: [37, 362.2, 492.5, 385.2]
    text: T0L | 0 code , low voltage time | 0.8us | ±150ns
  status: extracted
- key: timing.t1h
  min: 550
  typ: 700
  max: 850
  unit: ns
  evidence:
    page: 4
    box: [37, 339.1, 492.5, 362.2]
    text: T1H | 1 code ,high voltage time | 0.7us | ±150ns
  status: extracted
- key: timing.t1l
  min: 450
  typ: 600
  max: 750
  unit: ns
  evidence:
    page: 4
    box: [37, 385.2, 492.5, 408.2]
    text: T1L | 1 code ,low voltage time | 0.6us | ±150ns
  status: extracted
- key: timing.period
  min: 650
  typ: 1250
  max: 1850
  unit: ns
  evidence:
    page: 4
    box: [42.5, 298, 257.7, 310.8]
    text: time( TH+TL=1.25µs±600ns)
  status: extracted
- key: timing.reset
  min: 50000
  unit: ns
  evidence:
    page: 4
    box: [37, 408.2, 376.1, 431.3]
    text: RES | low voltage time | Above 50µs
  status: extracted
- key: timing.data_rate
  min: 400
  typ: 800
  unit: kbit/s
  conditions: Duty ratio50%; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37, 636.7, 499, 668.4]
    text: Data transmission rate | FMAX | 400 | —— | —— | Kbps
  more_evidence:
  - page: 1
    box: [42.5, 342.4, 199.9, 353.7]
    text: at speeds of 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 5
    box: [37, 576.7, 569.5, 596.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 5
    box: [37, 576.7, 569.5, 596.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  evidence:
    page: 4
    box: [37, 215, 214.3, 238.1]
    text: Red | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 530
  unit: nm
  evidence:
    page: 4
    box: [37, 238.1, 214.3, 261.1]
    text: Green | 515-530
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  evidence:
    page: 4
    box: [37, 261.1, 214.3, 283.9]
    text: Blue | 465-475
  status: extracted
- key: optical.red.intensity
  min: 550
  max: 700
  unit: mcd
  evidence:
    page: 4
    box: [37, 215, 350.4, 238.1]
    text: Red | 550-700
  status: extracted
- key: optical.green.intensity
  min: 1100
  max: 1400
  unit: mcd
  evidence:
    page: 4
    box: [37, 238.1, 350.4, 261.1]
    text: Green | 1100-1400
  status: extracted
- key: optical.blue.intensity
  min: 200
  max: 400
  unit: mcd
  evidence:
    page: 4
    box: [37, 261.1, 350.4, 283.9]
    text: Blue | 200-400
  status: extracted
findings:
- rule: sheet.implausible
  subject: rating.supply
  verdict: warn
  message: Supply voltage rating of 6 to 7 V (page 3) lies above every supply that the sheet measures at.
  places:
  - page: 3
    box: [37, 195.8, 397.4, 215.5]
    text: Power supply voltage | VCC | +6.0~+7.0 | V
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
...
