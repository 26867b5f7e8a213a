partproof_record: 1
mpn: HC2912C-2020
revision: '1'
source: {name: hc2912c-2020.pdf, sha256: 5a333eee88470ea8ca2713b2728d6ebd6371ba3578e2a766e42e031d9cadaefe}
parameters:
- key: mpn
  value: HC2912C-2020
  evidence:
    page: 1
    box: [363.9, 41.9, 503.1, 65.4]
    text: HC2912C-2020
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 3
    box: [57.6, 321, 537.6, 341.7]
    text: T0H | 0 code, high level time | 200µs~400µs
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [159.7, 170.8, 416, 186.7]
    text: Luminous Intensity | IV | Red | 50 | 62 | 100 | mcd
  status: extracted
- key: package.length
  typ: 2
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [131.9, 176.1, 230.1, 250.5]
    method: picture
    text: 2.0 × 18
  status: extracted
- key: package.width
  typ: 1.8
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [131.9, 176.1, 230.1, 250.5]
    method: picture
    text: 2.0 × 18
  status: extracted
- key: pin.1
  value: DOUT
  evidence:
    page: 2
    box: [78.4, 319.7, 516.7, 337.6]
    text: 1 | DO | Data output | Control data signal output
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 2
    box: [78.4, 337.6, 516.7, 355.4]
    text: 2 | GND | GND | Signal and power grounding
  status: extracted
- key: pin.3
  value: DIN
  evidence:
    page: 2
    box: [78.4, 355.4, 516.7, 373.2]
    text: 3 | DI | Data input | Control data signal input
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 2
    box: [78.4, 373.2, 516.7, 391]
    text: 4 | VDD | Power | Power supply pin
  status: extracted
- key: pin_name.1
  value: DO
  evidence:
    page: 2
    box: [78.4, 319.7, 516.7, 337.6]
    text: 1 | DO | Data output | Control data signal output
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 2
    box: [78.4, 337.6, 516.7, 355.4]
    text: 2 | GND | GND | Signal and power grounding
  status: extracted
- key: pin_name.3
  value: DI
  evidence:
    page: 2
    box: [78.4, 355.4, 516.7, 373.2]
    text: 3 | DI | Data input | Control data signal input
  status: extracted
- key: pin_name.4
  value: VDD
  evidence:
    page: 2
    box: [78.4, 373.2, 516.7, 391]
    text: 4 | VDD | Power | Power supply pin
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 2
    box: [78.4, 319.7, 516.7, 337.6]
    text: 1 | DO | Data output | Control data signal output
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 2
    box: [78.4, 337.6, 516.7, 355.4]
    text: 2 | GND | GND | Signal and power grounding
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 2
    box: [78.4, 355.4, 516.7, 373.2]
    text: 3 | DI | Data input | Control data signal input
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 2
    box: [78.4, 373.2, 516.7, 391]
    text: 4 | VDD | Power | Power supply pin
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.5
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [64.2, 447.5, 531, 463.6]
    text: Power Voltage | VDD | +3.7~+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [64.2, 463.6, 531, 479.8]
    text: Logic Input Voltage | VI | -0.3V～VDD+0.7 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [64.2, 479.8, 531, 495.8]
    text: Working Temp. | Topt | -25～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [64.2, 495.8, 531, 511.9]
    text: Storage Temp. | Tstg | -40~+105 | ℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [64.2, 511.9, 531, 527.9]
    text: HBM Human Discharge Mode | V ESD | >2 | KV
  status: extracted
- key: electrical.stated_supply
  min: 3.7
  max: 5.5
  unit: V
  evidence:
    page: 1
    box: [42.5, 132, 228.1, 143.3]
    text: input voltage：3.7V-5.5V.
  status: extracted
- key: electrical.vih
  min: 2.8
  max: VDD+0.7
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [63.1, 602.6, 398.5, 618.9]
    text: High Level Input | VIH | 2.8V | —— | VDD+0.7V | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 1.6
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [63.1, 618.9, 398.5, 635.9]
    text: Low Level Input | VIL | -0.3V | —— | 1.6V | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [63.1, 585.6, 398.5, 602.6]
    text: Input Current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [61.1, 741.6, 345.2, 758.5]
    text: Input Capacitance | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 5
  unit: mA
  evidence:
    page: 3
    box: [159.7, 170.8, 218, 186.7]
    text: Red | 5mA
  status: extracted
- key: switching.delay
  max: 100
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [61.1, 693, 345.2, 725.1]
    text: Transmission Delay Time | tPLZ | —— | —— | 100 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [61.1, 725.1, 345.2, 741.6]
    text: Descent Time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 200000
  max: 400000
  unit: ns
  implausible: true
  evidence:
    page: 3
    box: [57.6, 321, 537.6, 341.7]
    text: T0H | 0 code, high level time | 200µs~400µs
  status: extracted
- key: timing.t0l
  min: 800000
  max: 1000
  unit: ns
  implausible: true
  evidence:
    page: 3
    box: [57.6, 362.3, 537.6, 383]
    text: T0L | 0 code, low level time | 800µs~1µs
  status: extracted
- key: timing.t1h
  min: 800000
  max: 1000
  unit: ns
  implausible: true
  evidence:
    page: 3
    box: [57.6, 341.7, 537.6, 362.3]
    text: T1H | 1 code, high level time | 800µs~1µs
  status: extracted
- key: timing.t1l
  min: 200000
  max: 400000
  unit: ns
  implausible: true
  evidence:
    page: 3
    box: [57.6, 383, 537.6, 403.5]
    text: T1L | 1 code, low level time | 200µs~400µs
  status: extracted
- key: timing.period
  min: 1200000
  unit: ns
  implausible: true
  evidence:
    page: 3
    box: [57.6, 300.5, 537.6, 321]
    text: T | Code Cycle | 1200µs or more
  status: extracted
- key: timing.reset
  min: 200000
  unit: ns
  evidence:
    page: 3
    box: [57.6, 403.5, 537.6, 425.9]
    text: RES | Frame unit, low level time | 200µs or more
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.5, 276.4, 200.1, 287.7]
    text: rate：800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [37.1, 301.7, 569.6, 321.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [37.1, 301.7, 569.6, 321.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  typ: 623
  max: 630
  unit: nm
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 218.9, 416, 235]
    text: Wavelength | λd | Red | 620 | 623 | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 515
  typ: 526
  max: 525
  unit: nm
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 235, 416, 251.1]
    text: Wavelength | λd | Green | 515 | 526 | 525 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 455
  typ: 460
  max: 465
  unit: nm
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 251.1, 416, 266.9]
    text: Wavelength | λd | Blue | 455 | 460 | 465 | nm
  status: extracted
- key: optical.red.intensity
  min: 50
  typ: 62
  max: 100
  unit: mcd
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 170.8, 416, 186.7]
    text: Luminous Intensity | IV | Red | 50 | 62 | 100 | mcd
  status: extracted
- key: optical.green.intensity
  min: 300
  typ: 350
  max: 400
  unit: mcd
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 186.7, 416, 202.8]
    text: Luminous Intensity | IV | Green | 300 | 350 | 400 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 70
  typ: 85
  max: 120
  unit: mcd
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 202.8, 416, 218.9]
    text: Luminous Intensity | IV | Blue | 70 | 85 | 120 | mcd
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 4
    box: [42.5, 460.5, 377.4, 471.8]
    text: C1 is the filter capacitor of VDD pin
  status: extracted
findings:
- rule: sheet.conflict
  subject: timing.t0l
  verdict: warn
  message: 'T0L, low time of a 0 has its minimum, typical and maximum out of order: 800000 to 1000 ns (page 3).'
  places:
  - page: 3
    box: [57.6, 362.3, 537.6, 383]
    text: T0L | 0 code, low level time | 800µs~1µs
- rule: sheet.conflict
  subject: timing.t1h
  verdict: warn
  message: 'T1H, high time of a 1 has its minimum, typical and maximum out of order: 800000 to 1000 ns (page 3).'
  places:
  - page: 3
    box: [57.6, 341.7, 537.6, 362.3]
    text: T1H | 1 code, high level time | 800µs~1µs
- rule: sheet.conflict
  subject: optical.green.wavelength
  verdict: warn
  message: 'Green dominant wavelength has its minimum, typical and maximum out of order: 515 to 525 nm (typ. 526) (page 3).'
  places:
  - page: 3
    box: [159.7, 235, 416, 251.1]
    text: Wavelength | λd | Green | 515 | 526 | 525 | nm
- rule: sheet.conflict
  subject: timing.data_rate
  verdict: warn
  message: A data rate of 800 kbit/s (page 1) is 1250 ns a bit, but the bit times add up to at least 1000000 ns.
  places:
  - page: 1
    box: [42.5, 276.4, 200.1, 287.7]
    text: rate：800Kbps.
  - page: 3
    box: [57.6, 321, 537.6, 341.7]
    text: T0H | 0 code, high level time | 200µs~400µs
- rule: sheet.implausible
  subject: timing.t0h
  verdict: warn
  message: T0H, high time of a 0 of 200 to 400 µs (page 3) is far from what such parts have.
  places:
  - page: 3
    box: [57.6, 321, 537.6, 341.7]
    text: T0H | 0 code, high level time | 200µs~400µs
- rule: sheet.implausible
  subject: timing.t0l
  verdict: warn
  message: T0L, low time of a 0 of 800000 to 1000 ns (page 3) is far from what such parts have.
  places:
  - page: 3
    box: [57.6, 362.3, 537.6, 383]
    text: T0L | 0 code, low level time | 800µs~1µs
- rule: sheet.implausible
  subject: timing.t1h
  verdict: warn
  message: T1H, high time of a 1 of 800000 to 1000 ns (page 3) is far from what such parts have.
  places:
  - page: 3
    box: [57.6, 341.7, 537.6, 362.3]
    text: T1H | 1 code, high level time | 800µs~1µs
- rule: sheet.implausible
  subject: timing.t1l
  verdict: warn
  message: T1L, low time of a 1 of 200 to 400 µs (page 3) is far from what such parts have.
  places:
  - page: 3
    box: [57.6, 383, 537.6, 403.5]
    text: T1L | 1 code, low level time | 200µs~400µs
- rule: sheet.implausible
  subject: timing.period
  verdict: warn
  message: Bit period of ≥ 1200 µs (page 3) is far from what such parts have.
  places:
  - page: 3
    box: [57.6, 300.5, 537.6, 321]
    text: T | Code Cycle | 1200µs or more
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
...
