partproof_record: 1
mpn: SK6812
revision: '01'
source: {name: sk6812-ledcolor.pdf, sha256: 6ef959baa1ec3ab761bf8a64a5b4ab385419b1b3d3209053a88acc8ef21bd04a}
parameters:
- key: mpn
  value: SK6812
  evidence:
    page: 1
    box: [61.4, 46.9, 230.4, 89.7]
    text: SK6812
  status: extracted
- key: revision
  value: '01'
  evidence:
    page: 1
    box: [309.3, 794.3, 454.2, 801.8]
    text: 'SPC / SK6812 Rev. No.: 01'
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 5
    box: [70.5, 585.6, 501, 600.7]
    text: T0H | 0 code, high level time | 0.3µs | ±0.15µs
  status: extracted
- key: kind
  value: led
  evidence:
    page: 5
    box: [31, 402.2, 286.5, 445.2]
    text: Red | 620-625
  status: extracted
- key: package.length
  typ: 5.4
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [68.8, 667.9, 146.6, 740]
    method: picture
    text: 5.40 × 50
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [68.8, 667.9, 146.6, 740]
    method: picture
    text: 5.40 × 50
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 2
    box: [88.6, 647.2, 188.9, 696.3]
    method: picture
    text: 3 4 1 2
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 3
    box: [48.5, 363.8, 549.3, 404.6]
    text: 1 | VSS | Ground | The signal and power supply and grounding
  status: extracted
- key: pin.2
  value: DIN
  evidence:
    page: 3
    box: [48.5, 414.2, 549.3, 433.4]
    text: 2 | DIN | Data Input | control signal input data
  status: extracted
- key: pin.3
  value: VDD
  evidence:
    page: 3
    box: [48.5, 448.9, 549.3, 468.2]
    text: 3 | VDD | Power | power supply pin
  status: extracted
- key: pin.4
  value: DOUT
  evidence:
    page: 3
    box: [48.5, 483.5, 549.3, 502.8]
    text: 4 | DOUT | Data | control signal output data
  status: extracted
- key: pin_name.1
  value: VSS
  evidence:
    page: 3
    box: [48.5, 363.8, 549.3, 404.6]
    text: 1 | VSS | Ground | The signal and power supply and grounding
  status: extracted
- key: pin_name.2
  value: DIN
  evidence:
    page: 3
    box: [48.5, 414.2, 549.3, 433.4]
    text: 2 | DIN | Data Input | control signal input data
  status: extracted
- key: pin_name.3
  value: VDD
  evidence:
    page: 3
    box: [48.5, 448.9, 549.3, 468.2]
    text: 3 | VDD | Power | power supply pin
  status: extracted
- key: pin_name.4
  value: DOUT
  evidence:
    page: 3
    box: [48.5, 483.5, 549.3, 502.8]
    text: 4 | DOUT | Data | control signal output data
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 3
    box: [48.5, 363.8, 549.3, 404.6]
    text: 1 | VSS | Ground | The signal and power supply and grounding
  status: extracted
- key: pin_type.3
  value: power
  evidence:
    page: 3
    box: [48.5, 448.9, 549.3, 468.2]
    text: 3 | VDD | Power | power supply pin
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+5.5
  unit: V
  conditions: Ta=25, VSS=0V
  evidence:
    page: 3
    box: [52.9, 644.9, 536.1, 667.3]
    text: Logic input voltage | VI | -0.5～VDD+5.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [52.9, 677.8, 536.1, 697.2]
    text: Working temperature | Topt | -40~+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [52.9, 714.2, 536.1, 733.7]
    text: Storage temperature | Tstg | -50~+150 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta=25, VSS=0V
  evidence:
    page: 3
    box: [52.9, 748.3, 536.1, 770.7]
    text: EST pressure | VESD | 4K | V
  status: extracted
- key: electrical.supply
  typ: 5.2
  unit: V
  conditions: TA=- 20 ~ +70 ~ 5.5V, VDD=4.5, VSS=0V
  evidence:
    page: 4
    box: [30.1, 236.5, 451.3, 277.3]
    text: The chip supply voltage | VDD | --- | 5.2 | V
  status: extracted
- key: electrical.vih
  typ: 3.4
  unit: V
  conditions: VDD=5.0V; TA=- 20 ~ +70 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [158.2, 450.1, 398.7, 479.2]
    text: The signal input flip threshold | VIH | --- | 3.4 | ---
  status: extracted
- key: electrical.vil
  typ: 1.6
  unit: V
  conditions: VDD=5.0V; TA=- 20 ~ +70 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [158.2, 479.2, 398.7, 508.6]
    text: The signal input flip threshold | VIL | --- | 1.6 | ---
  status: extracted
- key: electrical.output_voltage
  max: 26
  unit: V
  conditions: TA=- 20 ~ +70 ~ 5.5V, VDD=4.5, VSS=0V
  evidence:
    page: 4
    box: [30.1, 277.3, 451.3, 318.1]
    text: R/G/B port pressure | VDS,MA X | --- | --- | 26 | V
  status: extracted
- key: electrical.dout_source_current
  typ: 49
  unit: mA
  conditions: DOUT conect ground, the maximum drive current; TA=- 20 ~ +70 ~ 5.5V, VDD=4.5, VSS=0V
  evidence:
    page: 4
    box: [158.2, 318.1, 451.3, 392.5]
    text: DOUT drive capability | IDOH | --- | 49 | --- | mA
  status: extracted
- key: electrical.dout_sink_current
  typ: -50
  unit: mA
  conditions: DOUT conect +, the largest current; TA=- 20 ~ +70 ~ 5.5V, VDD=4.5, VSS=0V
  evidence:
    page: 4
    box: [158.2, 392.5, 451.3, 450.1]
    text: DOUT drive capability | IDOL | --- | -50 | --- | mA
  status: extracted
- key: electrical.quiescent_current
  typ: 1
  unit: mA
  conditions: TA=- 20 ~ +70 ~ 5.5V, VDD=4.5, VSS=0V
  evidence:
    page: 4
    box: [30.1, 549.4, 451.3, 590.2]
    text: Static power consumption | IDD | --- | 1 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.2
  unit: kHz
  conditions: TA=- 20 ~ +70 ~ 5.5V, VDD=4.5, VSS=0V
  evidence:
    page: 4
    box: [30.1, 508.6, 451.3, 549.4]
    text: The frequency of PWM | FPWM | --- | 1.2 | --- | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25
  evidence:
    page: 4
    box: [141.6, 728.4, 424.5, 753.1]
    text: DOUT transmission delay | TPLZ | --- | --- | 500 | ns
  status: extracted
- key: timing.t0h
  min: 150
  typ: 300
  max: 450
  unit: ns
  evidence:
    page: 5
    box: [70.5, 585.6, 501, 600.7]
    text: T0H | 0 code, high level time | 0.3µs | ±0.15µs
  status: extracted
- key: timing.t0l
  min: 750
  typ: 900
  max: 1050
  unit: ns
  evidence:
    page: 5
    box: [70.5, 650.4, 501, 665.5]
    text: T0L | 0 code, low level time | 0.9µs | ±0.15µs
  status: extracted
- key: timing.t1h
  min: 450
  typ: 600
  max: 750
  unit: ns
  evidence:
    page: 5
    box: [70.5, 618, 501, 633.1]
    text: T1H | 1 code, high level time | 0.6µs | ±0.15µs
  status: extracted
- key: timing.t1l
  min: 450
  typ: 600
  max: 750
  unit: ns
  evidence:
    page: 5
    box: [70.5, 691.3, 501, 714.7]
    text: T1L | 1 code, low level time | 0.6µs | ±0.15µs
  status: extracted
- key: timing.period
  min: 650
  typ: 1250
  max: 1850
  unit: ns
  evidence:
    page: 5
    box: [34.7, 545, 452.7, 564.3]
    text: 'time (TH+TL=1.25µs±600ns):'
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 5
    box: [70.5, 740.5, 379.4, 755.5]
    text: Trst | Reset code，low level time | 80µs
  status: extracted
  alternatives:
  - min: 50000
    unit: ns
    evidence:
      page: 6
      box: [265.7, 376, 323.2, 387.7]
      text: '>=50us'
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: The duty ratio of 67% (data 1); Ta=25
  evidence:
    page: 4
    box: [27.6, 666.1, 424.5, 728.4]
    text: The speed of data transmission | fDIN | --- | 800 | --- | KHZ
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 6
    box: [38.3, 677.4, 555.5, 713.2]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 6
    box: [38.3, 677.4, 555.5, 713.2]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  evidence:
    page: 5
    box: [31, 402.2, 286.5, 445.2]
    text: Red | 620-625
  status: extracted
- key: optical.green.wavelength
  min: 522.5
  max: 525
  unit: nm
  evidence:
    page: 5
    box: [31, 445.2, 286.5, 488.1]
    text: Green | 522.5-525
  status: extracted
- key: optical.blue.wavelength
  min: 467.5
  max: 470
  unit: nm
  evidence:
    page: 5
    box: [31, 488.1, 286.5, 531.1]
    text: Blue | 467.5-470
  status: extracted
- key: optical.red.intensity
  min: 700
  max: 1000
  unit: mcd
  evidence:
    page: 5
    box: [31, 402.2, 434.5, 445.2]
    text: Red | 700-1000
  status: extracted
- key: optical.green.intensity
  min: 1500
  max: 2200
  unit: mcd
  evidence:
    page: 5
    box: [31, 445.2, 434.5, 488.1]
    text: Green | 1500-2200
  status: extracted
- key: optical.blue.intensity
  min: 700
  max: 1000
  unit: mcd
  evidence:
    page: 5
    box: [31, 488.1, 434.5, 531.1]
    text: Blue | 700-1000
  status: extracted
- key: optical.red.forward_voltage
  min: 2
  max: 2.2
  unit: V
  evidence:
    page: 5
    box: [31, 402.2, 559.5, 445.2]
    text: Red | 2.0-2.2
  status: extracted
- key: optical.green.forward_voltage
  min: 3
  max: 3.3
  unit: V
  evidence:
    page: 5
    box: [31, 445.2, 559.5, 488.1]
    text: Green | 3.0-3.3
  status: extracted
- key: optical.blue.forward_voltage
  min: 3
  max: 3.3
  unit: V
  evidence:
    page: 5
    box: [31, 488.1, 559.5, 531.1]
    text: Blue | 3.0-3.3
  status: extracted
findings:
- rule: sheet.conflict
  subject: timing.reset
  verdict: warn
  message: Reset time is given as ≥ 80 µs (page 5) and as ≥ 50 µs (page 6).
  places:
  - page: 5
    box: [70.5, 740.5, 379.4, 755.5]
    text: Trst | Reset code，low level time | 80µs
  - page: 6
    box: [265.7, 376, 323.2, 387.7]
    text: '>=50us'
- {rule: sheet.missing, subject: text, verdict: warn, message: Page 7 is a scan or picture with no text to read. Type in the values that it gives.}
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 3
  box: [52.9, 608.4, 536.1, 630.8]
  text: Input voltage | VIN | +5 | V
...
