partproof_record: 1
mpn: WS2812B
revision: 2-50us
source: {name: ws2812b-early.pdf, sha256: 670517e400d01f76e91187e173c9bb105e5470741604f81243364c5f13d37448}
parameters:
- key: mpn
  value: WS2812B
  evidence:
    page: 1
    box: [362.4, 49.2, 488.7, 87.7]
    text: WS2812B
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [367.9, 95.5, 541.8, 111.6]
    text: Intelligent control LED
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [37.1, 500.7, 285.5, 523.7]
    text: Red | 620-625
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [63.7, 182.2, 137.5, 243.2]
    method: picture
    text: 5.0 × 5.0
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [63.7, 182.2, 137.5, 243.2]
    method: picture
    text: 5.0 × 5.0
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 2
    box: [84.4, 208.7, 182.3, 264.9]
    method: picture
    text: 1 2 3 4
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 2
    box: [115.9, 524.7, 479.3, 545.6]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 2
    box: [115.9, 545.6, 479.3, 566.5]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 2
    box: [115.9, 566.5, 479.3, 587.3]
    text: 3 | VSS | Ground
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [115.9, 587.3, 479.3, 608]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 2
    box: [115.9, 524.7, 479.3, 545.6]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 2
    box: [115.9, 545.6, 479.3, 566.5]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 2
    box: [115.9, 566.5, 479.3, 587.3]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 2
    box: [115.9, 587.3, 479.3, 608]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [115.9, 524.7, 479.3, 545.6]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [115.9, 545.6, 479.3, 566.5]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 2
    box: [115.9, 566.5, 479.3, 587.3]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [115.9, 587.3, 479.3, 608]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.3
  unit: V
  evidence:
    page: 2
    box: [37.1, 675.1, 397.5, 694.7]
    text: Power supply voltage | VDD | +3.5~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 2
    box: [37.1, 694.7, 397.5, 713.5]
    text: Input voltage | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 80
  unit: °C
  evidence:
    page: 2
    box: [37.1, 713.5, 397.5, 745.2]
    text: Operation junction temperature | Topt | -25～+80 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [37.1, 745.2, 397.5, 764.6]
    text: Storage temperature range | Tstg | -40~+105 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [138.5, 197.3, 497.6, 218.8]
    text: Input voltage level | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [138.5, 218.8, 497.6, 239.8]
    text: Input voltage level | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN，SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37.1, 239.8, 497.6, 261]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37.1, 175.1, 497.6, 197.3]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37.1, 392.3, 499.2, 414.4]
    text: Input capcity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.pwm_frequency
  min: 0.4
  unit: kHz
  evidence:
    page: 1
    box: [63.5, 295.6, 275.7, 306.9]
    text: scan frequency not less than 400Hz/s.
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF,DIN→ DOUT,RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37.1, 315.8, 499.2, 355.1]
    text: Transmission delay time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF,OUTR/OU TG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [37.1, 355.1, 499.2, 392.3]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 250
  typ: 400
  max: 550
  unit: ns
  evidence:
    page: 3
    box: [37.1, 601.7, 492.7, 624.8]
    text: T0H | 0 code ,high voltage time | 0.4us | ±150ns
  status: extracted
- key: timing.t0l
  min: 700
  typ: 850
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [37.1, 648, 492.7, 671]
    text: T0L | 0 code , low voltage time | 0.85us | ±150ns
  status: extracted
- key: timing.t1h
  min: 650
  typ: 800
  max: 950
  unit: ns
  evidence:
    page: 3
    box: [37.1, 624.8, 492.7, 648]
    text: T1H | 1 code ,high voltage time | 0.8us | ±150ns
  status: extracted
- key: timing.t1l
  min: 300
  typ: 450
  max: 600
  unit: ns
  evidence:
    page: 3
    box: [37.1, 671, 492.7, 694.2]
    text: T1L | 1 code ,low voltage time | 0.45us | ±150ns
  status: extracted
- key: timing.period
  min: 650
  typ: 1250
  max: 1850
  unit: ns
  evidence:
    page: 3
    box: [42.5, 583.9, 258, 596.7]
    text: time( TH+TL=1.25µs±600ns)
  status: extracted
- key: timing.reset
  min: 50000
  unit: ns
  evidence:
    page: 3
    box: [37.1, 694.2, 376.3, 717]
    text: RES | low voltage time | Above 50µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.5, 358, 200.1, 369.3]
    text: at speeds of 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 5
    box: [37.1, 230.9, 569.5, 250.8]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 5
    box: [37.1, 230.9, 569.5, 250.8]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  evidence:
    page: 3
    box: [37.1, 500.7, 285.5, 523.7]
    text: Red | 620-625
  status: extracted
- key: optical.green.wavelength
  min: 522
  max: 525
  unit: nm
  evidence:
    page: 3
    box: [37.1, 523.7, 285.5, 546.9]
    text: Green | 522-525
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 467
  unit: nm
  evidence:
    page: 3
    box: [37.1, 546.9, 285.5, 569.8]
    text: Blue | 465-467
  status: extracted
- key: optical.red.intensity
  min: 390
  max: 420
  unit: mcd
  evidence:
    page: 3
    box: [37.1, 500.7, 420.6, 523.7]
    text: Red | 390-420
  status: extracted
- key: optical.green.intensity
  min: 660
  max: 720
  unit: mcd
  evidence:
    page: 3
    box: [37.1, 523.7, 420.6, 546.9]
    text: Green | 660-720
  status: extracted
- key: optical.blue.intensity
  min: 180
  max: 200
  unit: mcd
  evidence:
    page: 3
    box: [37.1, 546.9, 420.6, 569.8]
    text: Blue | 180-200
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 5
  box: [201.6, 308.6, 364.5, 328.7]
  text: 5V 1 | VDD DOUT | DIN VSS | 4DIN
- page: 5
  box: [325.3, 328.7, 364.5, 358.3]
  text: VDD DOUT | DIN VSS | 3
- page: 5
  box: [325.3, 328.7, 364.5, 358.3]
  text: WS2812B 3 | VDD DOUT | DIN VSS | WS2812B 3 | 3
- page: 5
  box: [273.5, 308.6, 320.8, 366.7]
  text: WS2812B 3 | VDD DOUT | DIN VSS | WS2812B 3
- page: 5
  box: [201.6, 437.1, 267.6, 475.1]
  text: 2 | VDD DOUT | DIN VSS | WS2812B 3
- page: 5
  box: [201.6, 545.1, 267.6, 565.2]
  text: 5V 1 | VDD DOUT | DIN VSS | 4 3
- page: 5
  box: [201.6, 545.1, 364.5, 603.2]
  text: DOUT2 | VDD DOUT | DIN VSS | 4 3
...
