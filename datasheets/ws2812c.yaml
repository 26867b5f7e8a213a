partproof_record: 1
mpn: WS2812C
revision: V1.0
source: {name: ws2812c.pdf, sha256: eb6dbf72821fb414cfca32a148cde04cdc0bab21e0a9b5022e4828cab7d9ce9d}
parameters:
- key: mpn
  value: WS2812C
  evidence:
    page: 1
    box: [450.2, 45.5, 552.8, 71.2]
    text: WS2812C
  status: extracted
- key: revision
  value: V1.0
  evidence:
    page: 8
    box: [36.9, 612.1, 405, 630.9]
    text: V1.0 | 20170523
  status: extracted
- key: date
  value: '2017-05-23'
  evidence:
    page: 8
    box: [36.9, 612.1, 405, 630.9]
    text: V1.0 | 20170523
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [403.6, 72.4, 553.1, 88.4]
    text: Intelligent control LED
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [36.9, 455.8, 523.1, 473.6]
    text: RED Brightness (Central Value) | 60mcd
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  evidence:
    page: 2
    box: [69.5, 250, 379.9, 260.6]
    text: Dimension of 5.0*5.4*1.57mm, default
  status: extracted
- key: package.width
  typ: 5.4
  unit: mm
  evidence:
    page: 2
    box: [69.5, 250, 379.9, 260.6]
    text: Dimension of 5.0*5.4*1.57mm, default
  status: extracted
- key: package.height
  typ: 1.57
  unit: mm
  evidence:
    page: 2
    box: [69.5, 250, 379.9, 260.6]
    text: Dimension of 5.0*5.4*1.57mm, default
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 2
    box: [170.6, 317.6, 426.7, 423.7]
    method: picture
    text: VDD DOUT VSS DIN
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 2
    box: [36.9, 494.3, 558.2, 515.2]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 2
    box: [36.9, 515.2, 558.2, 536]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 2
    box: [36.9, 536, 558.2, 556.9]
    text: 3 | VSS | Ground
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [36.9, 556.9, 558.2, 577.5]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 2
    box: [36.9, 494.3, 558.2, 515.2]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 2
    box: [36.9, 515.2, 558.2, 536]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 2
    box: [36.9, 536, 558.2, 556.9]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 2
    box: [36.9, 556.9, 558.2, 577.5]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [36.9, 494.3, 558.2, 515.2]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [36.9, 515.2, 558.2, 536]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 2
    box: [36.9, 536, 558.2, 556.9]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [36.9, 556.9, 558.2, 577.5]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.3
  unit: V
  evidence:
    page: 2
    box: [36.9, 644.6, 558.2, 664.2]
    text: Power supply voltage | VDD | +3.5~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 2
    box: [36.9, 664.2, 558.2, 683]
    text: Input voltage | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [36.9, 683, 558.2, 702.6]
    text: Operation junction temperature | Topt | -25～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [36.9, 702.6, 558.2, 722]
    text: Storage temperature range | Tstg | -40~+105 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN,SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [151.9, 174.8, 558.2, 196.2]
    text: Input voltage level | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN,SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [151.9, 196.2, 558.2, 217.2]
    text: Input voltage level | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN,SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 217.2, 558.2, 238.7]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 152.5, 558.2, 174.8]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 348.4, 558.2, 370.5]
    text: Input capacity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  typ: 5
  unit: mA
  evidence:
    page: 3
    box: [36.9, 438, 523.1, 455.8]
    text: RGB Channel Constant Current | 5mA
  status: extracted
- key: electrical.quiescent_current
  typ: 0.3
  unit: mA
  evidence:
    page: 3
    box: [36.9, 420.2, 523.1, 438]
    text: Quiescent Current | 0.3mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 2
  unit: kHz
  evidence:
    page: 1
    box: [63.5, 281, 231.5, 292.1]
    text: is of 2KHz.
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 293.1, 558.2, 322.5]
    text: Transmission delay time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 322.5, 558.2, 348.4]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [36.9, 612.9, 544.1, 636.7]
    text: T0H | 0 code, high voltage time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1600
  unit: ns
  evidence:
    page: 3
    box: [36.9, 660.4, 544.1, 684]
    text: T0L | 0 code, low voltage time | 580ns~1.6µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1600
  unit: ns
  evidence:
    page: 3
    box: [36.9, 636.7, 544.1, 660.4]
    text: T1H | 1 code, high voltage time | 580ns~1.6µs
  status: extracted
- key: timing.t1l
  min: 220
  max: 420
  unit: ns
  evidence:
    page: 3
    box: [36.9, 684, 544.1, 707.7]
    text: T1L | 1 code, low voltage time | 220ns~420ns
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 707.7, 544.1, 732.3]
    text: RES | Frame unit, low voltage time | >280µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.5, 343.4, 199.9, 354.5]
    text: at speeds of 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [36.9, 565.1, 569.7, 585.3]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 565.1, 569.7, 585.3]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  evidence:
    page: 3
    box: [36.9, 527, 523.1, 544.8]
    text: RED Wavelength | 620-625nm
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 525
  unit: nm
  evidence:
    page: 3
    box: [36.9, 544.8, 523.1, 562.6]
    text: GREEN Wavelength | 515-525nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  evidence:
    page: 3
    box: [36.9, 562.6, 523.1, 581.2]
    text: BLUE Wavelength | 465-475nm
  status: extracted
- key: optical.red.intensity
  typ: 60
  unit: mcd
  evidence:
    page: 3
    box: [36.9, 455.8, 523.1, 473.6]
    text: RED Brightness (Central Value) | 60mcd
  status: extracted
- key: optical.green.intensity
  typ: 245
  unit: mcd
  evidence:
    page: 3
    box: [36.9, 473.6, 523.1, 491.4]
    text: GREEN Brightness (Central Value) | 245mcd
  status: extracted
- key: optical.blue.intensity
  typ: 65
  unit: mcd
  evidence:
    page: 3
    box: [36.9, 491.4, 523.1, 509.2]
    text: BLUE Brightness (Central Value) | 65mcd
  status: extracted
- key: optical.white.intensity
  typ: 365
  unit: mcd
  evidence:
    page: 3
    box: [36.9, 509.2, 523.1, 527]
    text: WHITE Brightness (Central Value) | 365mcd
  status: extracted
- key: msl.floor_life
  max: 2
  unit: h
  evidence:
    page: 5
    box: [42.5, 708.8, 263.7, 719.9]
    text: 2. Use up with 2 hours after taking
  status: extracted
- key: msl.shelf_life
  max: 7
  unit: d
  conditions: 40 to 60 %RH
  evidence:
    page: 6
    box: [66.5, 499.4, 488.5, 510.5]
    text: is valid for ONE week.
  status: extracted
  alternatives:
  - max: 14
    unit: d
    conditions: 25 to 60 %RH
    evidence:
      page: 6
      box: [66.5, 515, 480.5, 526.1]
      text: is valid for TWO weeks.
- key: storage.temp
  min: 20
  max: 30
  unit: °C
  evidence:
    page: 6
    box: [66.5, 499.4, 488.5, 510.5]
    text: 'storage: 20℃～30℃, 40%～60%RH,'
  status: extracted
- key: storage.humidity
  min: 40
  max: 60
  unit: '%RH'
  evidence:
    page: 6
    box: [66.5, 499.4, 488.5, 510.5]
    text: 20℃～30℃, 40%～60%RH, product is
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 5
    box: [42.5, 693.2, 445.2, 704.3]
    text: temperature of 70-75℃ before being
  status: extracted
- key: bake.time
  min: 48
  unit: h
  evidence:
    page: 5
    box: [42.5, 693.2, 445.2, 704.3]
    text: be baked for 48 hours at the baking
  status: extracted
- key: bake.mandatory
  value: 'yes'
  evidence:
    page: 5
    box: [42.5, 693.2, 445.2, 704.3]
    text: of 70-75℃ before being used.
  status: extracted
- key: reflow.peak
  max: 245
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 5
    box: [51.3, 580.6, 535.5, 603.7]
    text: Peak Temperature (Tp) | 245 ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: High Temperature Region(Tp=-5℃) Holding Time (tp)
  evidence:
    page: 5
    box: [51.3, 603.7, 535.5, 628.5]
    text: High Temperature Region(Tp=-5℃) Holding Time (tp) | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature (TL)
  evidence:
    page: 5
    box: [51.3, 534.4, 535.5, 557.5]
    text: LIQUID REGION temperature (TL) | 217℃
  status: extracted
  alternatives:
  - typ: 215
    unit: °C
    method: picture
    evidence:
      page: 5
      box: [193.8, 231.9, 207.8, 240.3]
      method: picture
      text: '215'
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: LIQUID REGION Holding Time (tL)
  evidence:
    page: 5
    box: [51.3, 557.5, 535.5, 580.6]
    text: LIQUID REGION Holding Time (tL) | 60-150 S
  status: extracted
  alternatives:
  - min: 10
    max: 50
    unit: s
    method: picture
    evidence:
      page: 5
      box: [318.8, 273.5, 344.7, 283.5]
      method: picture
      text: 10~50s
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 5
    box: [51.3, 442, 535.5, 465.1]
    text: The lowest preheat temperature (Tsmin) | 150℃
  more_evidence:
  - page: 5
    box: [51.3, 465.1, 535.5, 488.2]
    text: The highest preheat temperature (Tsmax) | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: Preheating time (Tsmin to Tsmax) (ts)
  evidence:
    page: 5
    box: [51.3, 488.2, 535.5, 511.3]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-180 S
  status: extracted
  alternatives:
  - min: 60
    max: 120
    unit: s
    method: picture
    evidence:
      page: 5
      box: [227.4, 302.7, 301.1, 312.9]
      method: picture
      text: 60~120s preheating
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average rate of temperature rise (Tsmax to Tp)
  evidence:
    page: 5
    box: [51.3, 511.3, 535.5, 534.4]
    text: Average rate of temperature rise (Tsmax to Tp) | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Cooling Rate
  evidence:
    page: 5
    box: [51.3, 628.5, 535.5, 651.6]
    text: Cooling Rate | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 5
    box: [51.3, 651.6, 535.5, 674.5]
    text: Room Temperature to Peak Holding Time | <6 min
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 6
    box: [42.5, 125, 198, 136.1]
    text: 1. No more than two times of reflow.
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence:
    page: 6
    box: [42.5, 187.4, 471.7, 198.5]
    text: must be under 300℃, and operating
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence:
    page: 6
    box: [42.5, 187.4, 471.7, 198.5]
    text: be less than 3 seconds.
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence:
    page: 6
    box: [42.5, 203, 280, 214.1]
    text: be done only once for the manual
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 4
    box: [42.5, 744.4, 312.5, 755.6]
    text: C1 is the filter capacitor for VDD, its
  status: extracted
- key: design.decoupling_capacitance
  typ: 100
  unit: nF
  evidence:
    page: 4
    box: [42.5, 744.4, 312.5, 755.6]
    text: its value of 100NF.
  status: extracted
findings:
- rule: sheet.conflict
  subject: reflow.soak_time
  verdict: warn
  message: Soak time is given as 60 to 180 s (page 5) and as 60 to 120 s (picture on page 5).
  places:
  - page: 5
    box: [51.3, 488.2, 535.5, 511.3]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-180 S
  - page: 5
    box: [227.4, 302.7, 301.1, 312.9]
    method: picture
    text: 60~120s preheating
- rule: sheet.conflict
  subject: reflow.liquidus
  verdict: warn
  message: Liquidus is given as 217 °C (page 5) and as 215 °C (picture on page 5).
  places:
  - page: 5
    box: [51.3, 534.4, 535.5, 557.5]
    text: LIQUID REGION temperature (TL) | 217℃
  - page: 5
    box: [193.8, 231.9, 207.8, 240.3]
    method: picture
    text: '215'
- rule: sheet.conflict
  subject: reflow.time_above_liquidus
  verdict: warn
  message: Time above liquidus is given as 60 to 150 s (page 5) and as 10 to 50 s (picture on page 5).
  places:
  - page: 5
    box: [51.3, 557.5, 535.5, 580.6]
    text: LIQUID REGION Holding Time (tL) | 60-150 S
  - page: 5
    box: [318.8, 273.5, 344.7, 283.5]
    method: picture
    text: 10~50s
...
