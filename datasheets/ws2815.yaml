partproof_record: 1
mpn: WS2815
revision: V1.1
source: {name: ws2815.pdf, sha256: a615cc30067de43a70df009ede979acc40cf0e135471aebd3d1f7a85c7c468e4}
parameters:
- key: mpn
  value: WS2815
  evidence:
    page: 1
    box: [453.2, 45.9, 552.8, 75.8]
    text: WS2815
  status: extracted
- key: revision
  value: V1.1
  evidence:
    page: 8
    box: [36.9, 639.1, 405, 657.9]
    text: V1.1 | 20171010
  status: extracted
- key: date
  value: '2017-10-10'
  evidence:
    page: 8
    box: [36.9, 639.1, 405, 657.9]
    text: V1.1 | 20171010
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [403.6, 76.9, 553.1, 93]
    text: Intelligent control LED
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [90.4, 447.5, 504.6, 469.2]
    text: RED Brightness (Central Value) | 360mcd
  status: extracted
- key: package.length
  typ: 5.4
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [72.5, 141.5, 148.6, 212.2]
    method: picture
    text: (F)5.40±0.05 × (G)5.00±0.05
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [72.5, 141.5, 148.6, 212.2]
    method: picture
    text: (F)5.40±0.05 × (G)5.00±0.05
  status: extracted
- key: package.pads
  value: VDD VDD DOUT; DIN GND BIN
  method: picture
  evidence:
    page: 2
    box: [187.8, 300.8, 407.5, 391.9]
    method: picture
    text: DIN GND BIN VCC VDD DO
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 2
    box: [39.8, 459.9, 555.2, 480.8]
    text: 1 | VCC | VCC | IC POWER SUPPLY, Suspended or connected with a filter capac…
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 2
    box: [39.8, 480.8, 555.2, 501.6]
    text: 2 | VDD | VDD | LED POWER SUPPLY, connect to “+12V”
  status: extracted
- key: pin.3
  value: DOUT
  evidence:
    page: 2
    box: [39.8, 501.6, 555.2, 522.5]
    text: 3 | DO | DO | Control data signal output
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [39.8, 522.5, 555.2, 543.3]
    text: 4 | DIN | DIN | Control data signal input
  status: extracted
- key: pin.5
  value: GND
  evidence:
    page: 2
    box: [39.8, 543.3, 555.2, 559.4]
    text: 5 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin.6
  value: BIN
  evidence:
    page: 2
    box: [39.8, 559.4, 555.2, 580.1]
    text: 6 | BIN | BIN | Backup Control data signal input
  status: extracted
- key: pin_name.1
  value: VCC
  evidence:
    page: 2
    box: [39.8, 459.9, 555.2, 480.8]
    text: 1 | VCC | VCC | IC POWER SUPPLY, Suspended or connected with a filter capac…
  status: extracted
- key: pin_name.2
  value: VDD
  evidence:
    page: 2
    box: [39.8, 480.8, 555.2, 501.6]
    text: 2 | VDD | VDD | LED POWER SUPPLY, connect to “+12V”
  status: extracted
- key: pin_name.3
  value: DO
  evidence:
    page: 2
    box: [39.8, 501.6, 555.2, 522.5]
    text: 3 | DO | DO | Control data signal output
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 2
    box: [39.8, 522.5, 555.2, 543.3]
    text: 4 | DIN | DIN | Control data signal input
  status: extracted
- key: pin_name.5
  value: GND
  evidence:
    page: 2
    box: [39.8, 543.3, 555.2, 559.4]
    text: 5 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin_name.6
  value: BIN
  evidence:
    page: 2
    box: [39.8, 559.4, 555.2, 580.1]
    text: 6 | BIN | BIN | Backup Control data signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [39.8, 459.9, 555.2, 480.8]
    text: 1 | VCC | VCC | IC POWER SUPPLY, Suspended or connected with a filter capac…
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 2
    box: [39.8, 480.8, 555.2, 501.6]
    text: 2 | VDD | VDD | LED POWER SUPPLY, connect to “+12V”
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 2
    box: [39.8, 501.6, 555.2, 522.5]
    text: 3 | DO | DO | Control data signal output
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [39.8, 522.5, 555.2, 543.3]
    text: 4 | DIN | DIN | Control data signal input
  status: extracted
- key: pin_type.5
  value: ground
  evidence:
    page: 2
    box: [39.8, 543.3, 555.2, 559.4]
    text: 5 | GND | GND | Data & Power Grounding
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 2
    box: [39.8, 559.4, 555.2, 580.1]
    text: 6 | BIN | BIN | Backup Control data signal input
  status: extracted
- key: rating.supply
  min: 9.5
  max: 13.5
  unit: V
  evidence:
    page: 2
    box: [36.9, 647.2, 558.2, 666.8]
    text: Power supply voltage | VDD | +9.5~+13.5 | V
  status: extracted
- key: rating.input_voltage
  min: VDD-0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 2
    box: [36.9, 666.8, 558.2, 685.6]
    text: Logic input high voltage | VI | VDD-0.5～VCC+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [36.9, 685.6, 558.2, 705.2]
    text: Operating Temperature | Topt | -25～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [36.9, 705.2, 558.2, 724.6]
    text: Storage Temperature | Tstg | -40~+105 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN, SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 183.9, 433.6, 205.6]
    text: High-level Input | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN, SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 205.6, 433.6, 226]
    text: Low-level Input | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN, SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 226, 433.6, 247.3]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 161.2, 433.6, 183.9]
    text: Input Current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 340.3, 561.1, 361.2]
    text: Input-capacitance | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  typ: 15
  unit: mA
  evidence:
    page: 3
    box: [90.4, 426.1, 504.6, 447.5]
    text: RGB Channel Constant Current | 15mA
  status: extracted
- key: electrical.quiescent_current
  typ: 2.1
  unit: mA
  evidence:
    page: 3
    box: [90.4, 406.2, 504.6, 426.1]
    text: Quiescent Current | 2.1mA
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 292.5, 561.1, 318.4]
    text: Transmission Delay Time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 318.4, 561.1, 340.3]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [36.9, 628.7, 557.1, 652.4]
    text: T0H | 0-code, High-level time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1600
  unit: ns
  evidence:
    page: 3
    box: [36.9, 676, 557.1, 699.5]
    text: T0L | 0-code, Low-level time | 580ns~1.6µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1600
  unit: ns
  evidence:
    page: 3
    box: [36.9, 652.4, 557.1, 676]
    text: T1H | 1-code, High-level time | 580ns~1.6µs
  status: extracted
- key: timing.t1l
  min: 220
  max: 420
  unit: ns
  evidence:
    page: 3
    box: [36.9, 699.5, 557.1, 723.1]
    text: T1L | 1-code, Low-level time | 220ns~420ns
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 723.1, 557.1, 747.8]
    text: RES | Frame unit, Low-level time | > 280µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.5, 308.9, 255.9, 320.1]
    text: of up to 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [36.9, 462.3, 569.7, 478.7]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 462.3, 569.7, 478.7]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  evidence:
    page: 3
    box: [90.4, 538.9, 504.6, 559.9]
    text: RED Wavelength | 620-625nm
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 525
  unit: nm
  evidence:
    page: 3
    box: [90.4, 559.9, 504.6, 580.8]
    text: GREEN Wavelength | 515-525nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  evidence:
    page: 3
    box: [90.4, 580.8, 504.6, 604.8]
    text: BLUE Wavelength | 465-475nm
  status: extracted
- key: optical.red.intensity
  typ: 360
  unit: mcd
  evidence:
    page: 3
    box: [90.4, 447.5, 504.6, 469.2]
    text: RED Brightness (Central Value) | 360mcd
  status: extracted
- key: optical.green.intensity
  typ: 1150
  unit: mcd
  evidence:
    page: 3
    box: [90.4, 469.2, 504.6, 492.7]
    text: GREEN Brightness (Central Value) | 1150mcd
  status: extracted
- key: optical.blue.intensity
  typ: 220
  unit: mcd
  evidence:
    page: 3
    box: [90.4, 492.7, 504.6, 515.8]
    text: BLUE Brightness (Central Value) | 220mcd
  status: extracted
- key: optical.white.intensity
  typ: 1710
  unit: mcd
  evidence:
    page: 3
    box: [90.4, 515.8, 504.6, 538.9]
    text: WHITE Brightness (Central Value) | 1710mcd
  status: extracted
- key: msl.floor_life
  max: 2
  unit: h
  evidence:
    page: 5
    box: [42.5, 713.4, 263.7, 724.6]
    text: 2. Use up with 2 hours after taking
  status: extracted
- key: msl.shelf_life
  max: 7
  unit: d
  conditions: 40 to 60 %RH
  evidence:
    page: 6
    box: [66.5, 503.9, 488.5, 515.1]
    text: is valid for ONE week.
  status: extracted
  alternatives:
  - max: 14
    unit: d
    conditions: 25 to 60 %RH
    evidence:
      page: 6
      box: [66.5, 519.5, 480.5, 530.7]
      text: is valid for TWO weeks.
- key: storage.temp
  min: 20
  max: 30
  unit: °C
  evidence:
    page: 6
    box: [66.5, 503.9, 488.5, 515.1]
    text: 'storage: 20℃～30℃, 40%～60%RH,'
  status: extracted
- key: storage.humidity
  min: 40
  max: 60
  unit: '%RH'
  evidence:
    page: 6
    box: [66.5, 503.9, 488.5, 515.1]
    text: 20℃～30℃, 40%～60%RH, product is
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 5
    box: [42.5, 697.8, 445.2, 709]
    text: temperature of 70-75℃ before being
  status: extracted
- key: bake.time
  min: 48
  unit: h
  evidence:
    page: 5
    box: [42.5, 697.8, 445.2, 709]
    text: be baked for 48 hours at the baking
  status: extracted
- key: bake.mandatory
  value: 'yes'
  evidence:
    page: 5
    box: [42.5, 697.8, 445.2, 709]
    text: of 70-75℃ before being used.
  status: extracted
- key: reflow.peak
  max: 245
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 5
    box: [51.3, 585.2, 535.5, 608.3]
    text: Peak Temperature (Tp) | 245 ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: High Temperature Region(Tp=-5℃) Holding Time (tp)
  evidence:
    page: 5
    box: [51.3, 608.3, 535.5, 633.1]
    text: High Temperature Region(Tp=-5℃) Holding Time (tp) | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature (TL)
  evidence:
    page: 5
    box: [51.3, 539, 535.5, 562.1]
    text: LIQUID REGION temperature (TL) | 217℃
  status: extracted
  alternatives:
  - typ: 215
    unit: °C
    method: picture
    evidence:
      page: 5
      box: [187.6, 209.7, 202.6, 218.6]
      method: picture
      text: '215'
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: LIQUID REGION Holding Time (tL)
  evidence:
    page: 5
    box: [51.3, 562.1, 535.5, 585.2]
    text: LIQUID REGION Holding Time (tL) | 60-150 S
  status: extracted
  alternatives:
  - min: 10
    max: 50
    unit: s
    method: picture
    evidence:
      page: 5
      box: [320, 254, 347.4, 264.5]
      method: picture
      text: 10~50s
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 5
    box: [51.3, 446.6, 535.5, 469.7]
    text: The lowest preheat temperature (Tsmin) | 150℃
  more_evidence:
  - page: 5
    box: [51.3, 469.7, 535.5, 492.8]
    text: The highest preheat temperature (Tsmax) | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: Preheating time (Tsmin to Tsmax) (ts)
  evidence:
    page: 5
    box: [51.3, 492.8, 535.5, 515.9]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-180 S
  status: extracted
  alternatives:
  - min: 60
    max: 120
    unit: s
    method: picture
    evidence:
      page: 5
      box: [223.1, 284.9, 301.3, 295.5]
      method: picture
      text: 60~120s preheating
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average rate of temperature rise (Tsmax to Tp)
  evidence:
    page: 5
    box: [51.3, 515.9, 535.5, 539]
    text: Average rate of temperature rise (Tsmax to Tp) | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Cooling Rate
  evidence:
    page: 5
    box: [51.3, 633.1, 535.5, 656.2]
    text: Cooling Rate | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 5
    box: [51.3, 656.2, 535.5, 679.1]
    text: Room Temperature to Peak Holding Time | <6 min
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 6
    box: [42.5, 129.5, 198, 140.7]
    text: 1. No more than two times of reflow.
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence:
    page: 6
    box: [42.5, 191.9, 471.9, 203.1]
    text: must be under 300℃, and operating
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence:
    page: 6
    box: [42.5, 191.9, 471.9, 203.1]
    text: be less than 3 seconds.
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence:
    page: 6
    box: [42.5, 207.5, 280, 218.7]
    text: be done only once for the manual
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 4
    box: [42.5, 637.8, 287.7, 649]
    text: C1 is bypass filter capacitor, its value
  status: extracted
- key: design.decoupling_capacitance
  typ: 100
  unit: nF
  evidence:
    page: 4
    box: [42.5, 637.8, 287.7, 649]
    text: its value of 100NF.
  status: extracted
findings:
- rule: sheet.conflict
  subject: reflow.soak_time
  verdict: warn
  message: Soak time is given as 60 to 180 s (page 5) and as 60 to 120 s (picture on page 5).
  places:
  - page: 5
    box: [51.3, 492.8, 535.5, 515.9]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-180 S
  - page: 5
    box: [223.1, 284.9, 301.3, 295.5]
    method: picture
    text: 60~120s preheating
- rule: sheet.conflict
  subject: reflow.liquidus
  verdict: warn
  message: Liquidus is given as 217 °C (page 5) and as 215 °C (picture on page 5).
  places:
  - page: 5
    box: [51.3, 539, 535.5, 562.1]
    text: LIQUID REGION temperature (TL) | 217℃
  - page: 5
    box: [187.6, 209.7, 202.6, 218.6]
    method: picture
    text: '215'
- rule: sheet.conflict
  subject: reflow.time_above_liquidus
  verdict: warn
  message: Time above liquidus is given as 60 to 150 s (page 5) and as 10 to 50 s (picture on page 5).
  places:
  - page: 5
    box: [51.3, 562.1, 535.5, 585.2]
    text: LIQUID REGION Holding Time (tL) | 60-150 S
  - page: 5
    box: [320, 254, 347.4, 264.5]
    method: picture
    text: 10~50s
...
