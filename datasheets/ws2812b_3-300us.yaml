partproof_record: 1
mpn: WS2812B
revision: 3-300us
source: {name: ws2812b-300us.pdf, sha256: 5093fda3fc01d7326b9e7f2f037704c077aa132922ee0ea959d9234646bbdaab}
parameters:
- key: mpn
  value: WS2812B
  evidence:
    page: 1
    box: [451.4, 45.5, 552.7, 71.2]
    text: WS2812B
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
    box: [36.9, 354.3, 197.2, 370.4]
    text: RED | 620-630
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [69.5, 749.2, 379.9, 759.8]
    text: Dimension of 5.0*5.4*1.57mm, default
  status: extracted
- key: package.width
  typ: 5.4
  unit: mm
  evidence:
    page: 1
    box: [69.5, 749.2, 379.9, 759.8]
    text: Dimension of 5.0*5.4*1.57mm, default
  status: extracted
- key: package.height
  typ: 1.57
  unit: mm
  evidence:
    page: 1
    box: [69.5, 749.2, 379.9, 759.8]
    text: Dimension of 5.0*5.4*1.57mm, default
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 1
    box: [79.9, 671.9, 155.8, 715.6]
    method: picture
    text: 1 2 3 4
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 2
    box: [36.9, 353.9, 558.2, 374.8]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 2
    box: [36.9, 374.8, 558.2, 395.6]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 2
    box: [36.9, 395.6, 558.2, 416.5]
    text: 3 | VSS | Ground
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [36.9, 416.5, 558.2, 437.1]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 2
    box: [36.9, 353.9, 558.2, 374.8]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 2
    box: [36.9, 374.8, 558.2, 395.6]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 2
    box: [36.9, 395.6, 558.2, 416.5]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 2
    box: [36.9, 416.5, 558.2, 437.1]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [36.9, 353.9, 558.2, 374.8]
    text: 1 | VDD | Power supply LED
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [36.9, 374.8, 558.2, 395.6]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 2
    box: [36.9, 395.6, 558.2, 416.5]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [36.9, 416.5, 558.2, 437.1]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.3
  unit: V
  evidence:
    page: 2
    box: [36.9, 504.2, 558.2, 523.8]
    text: Power supply voltage | VDD | +3.5~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 2
    box: [36.9, 523.8, 558.2, 542.6]
    text: Input voltage | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 80
  unit: °C
  evidence:
    page: 2
    box: [36.9, 542.6, 558.2, 562.2]
    text: Operation junction temperature | Topt | -25～+80 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [36.9, 562.2, 558.2, 581.6]
    text: Storage temperature range | Tstg | -40~+105 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN,SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 2
    box: [151.9, 689.2, 558.2, 710.6]
    text: Input voltage level | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN,SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 2
    box: [151.9, 710.6, 558.2, 731.7]
    text: Input voltage level | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN,SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 2
    box: [36.9, 731.7, 558.2, 753.1]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 2
    box: [36.9, 667, 558.2, 689.2]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 249.5, 558.2, 271.6]
    text: Input capacity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 16
  unit: mA
  evidence:
    page: 3
    box: [36.9, 354.3, 434.6, 370.4]
    text: RED | 16
  status: extracted
- key: electrical.pwm_frequency
  min: 2
  unit: kHz
  evidence:
    page: 1
    box: [63.5, 249.8, 265.5, 260.9]
    text: scan frequency not less than 2KHz.
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 184.2, 558.2, 223.6]
    text: Transmission delay time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 223.6, 558.2, 249.5]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [36.9, 465.3, 544.1, 489.2]
    text: T0H | 0 code, high voltage time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 750
  max: 1600
  unit: ns
  evidence:
    page: 3
    box: [36.9, 512.8, 544.1, 536.5]
    text: T0L | 0 code, low voltage time | 750ns~1.6µs
  status: extracted
- key: timing.t1h
  min: 750
  max: 1600
  unit: ns
  evidence:
    page: 3
    box: [36.9, 489.2, 544.1, 512.8]
    text: T1H | 1 code, high voltage time | 750ns~1.6µs
  status: extracted
- key: timing.t1l
  min: 220
  max: 420
  unit: ns
  evidence:
    page: 3
    box: [36.9, 536.5, 544.1, 560.1]
    text: T1L | 1 code, low voltage time | 220ns~420ns
  status: extracted
- key: timing.period
  min: 650
  typ: 1250
  max: 1850
  unit: ns
  evidence:
    page: 3
    box: [42.5, 447.7, 264.4, 460.5]
    text: Time (TH+TL=1.25µs±600ns)
  status: extracted
- key: timing.reset
  min: 300000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 560.1, 544.1, 584.8]
    text: RES | low voltage time | >300µs
  status: extracted
  alternatives:
  - min: 50000
    unit: ns
    evidence:
      page: 4
      box: [271.5, 165.4, 318.2, 176.7]
      text: '>=50us'
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.5, 312.2, 199.9, 323.3]
    text: at speeds of 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [36.9, 465.5, 569.7, 485.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 465.5, 569.7, 485.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: IF=16mA
  evidence:
    page: 3
    box: [36.9, 354.3, 197.2, 370.4]
    text: RED | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 530
  unit: nm
  conditions: IF=16mA
  evidence:
    page: 3
    box: [36.9, 370.4, 197.2, 386.5]
    text: GREEN | 515-530
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  conditions: IF=16mA
  evidence:
    page: 3
    box: [36.9, 386.5, 197.2, 402.4]
    text: BLUE | 465-475
  status: extracted
- key: optical.red.intensity
  min: 550
  max: 700
  unit: mcd
  conditions: IF=16mA
  evidence:
    page: 3
    box: [36.9, 354.3, 291.6, 370.4]
    text: RED | 550-700
  status: extracted
- key: optical.green.intensity
  min: 1100
  max: 1400
  unit: mcd
  conditions: IF=16mA
  evidence:
    page: 3
    box: [36.9, 370.4, 291.6, 386.5]
    text: GREEN | 1100-1400
  status: extracted
- key: optical.blue.intensity
  min: 200
  max: 400
  unit: mcd
  conditions: IF=16mA
  evidence:
    page: 3
    box: [36.9, 386.5, 291.6, 402.4]
    text: BLUE | 200-400
  status: extracted
- key: optical.red.forward_voltage
  min: 1.8
  max: 2.2
  unit: V
  conditions: IF=16mA
  evidence:
    page: 3
    box: [36.9, 354.3, 558.2, 370.4]
    text: RED | 1.8-2.2
  status: extracted
- key: optical.green.forward_voltage
  min: 2.8
  max: 3.1
  unit: V
  conditions: IF=16mA
  evidence:
    page: 3
    box: [36.9, 370.4, 558.2, 386.5]
    text: GREEN | 2.8-3.1
  status: extracted
- key: optical.blue.forward_voltage
  min: 2.9
  max: 3.2
  unit: V
  conditions: IF=16mA
  evidence:
    page: 3
    box: [36.9, 386.5, 558.2, 402.4]
    text: BLUE | 2.9-3.2
  status: extracted
- key: msl.floor_life
  max: 2
  unit: h
  evidence:
    page: 6
    box: [42.5, 426.8, 263.7, 437.9]
    text: 2. Use up with 2 hours after taking
  status: extracted
- key: msl.shelf_life
  max: 30
  unit: d
  conditions: 40 to 60 %RH
  evidence:
    page: 7
    box: [66.5, 187.4, 493.3, 198.5]
    text: is valid for ONE month.
  status: extracted
  alternatives:
  - max: 90
    unit: d
    conditions: 25 to 60 %RH
    evidence:
      page: 7
      box: [66.5, 203, 491.1, 214.1]
      text: is valid for THREE month.
- key: storage.temp
  min: 20
  max: 30
  unit: °C
  evidence:
    page: 7
    box: [66.5, 187.4, 493.3, 198.5]
    text: 'storage: 20℃～30℃, 40%～60%RH,'
  status: extracted
- key: storage.humidity
  min: 40
  max: 60
  unit: '%RH'
  evidence:
    page: 7
    box: [66.5, 187.4, 493.3, 198.5]
    text: 20℃～30℃, 40%～60%RH, product is
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 6
    box: [42.5, 411.2, 445.2, 422.3]
    text: temperature of 70-75℃ before being
  status: extracted
- key: bake.time
  min: 48
  unit: h
  evidence:
    page: 6
    box: [42.5, 411.2, 445.2, 422.3]
    text: be baked for 48 hours at the baking
  status: extracted
  alternatives:
  - min: 22
    unit: h
    evidence:
      page: 7
      box: [53, 312.2, 270.8, 323.3]
      text: 70℃-75℃/22±2 Hours
- key: bake.mandatory
  value: 'yes'
  evidence:
    page: 6
    box: [42.5, 411.2, 445.2, 422.3]
    text: of 70-75℃ before being used.
  status: extracted
- key: reflow.peak
  max: 245
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 6
    box: [51.3, 294.8, 553.5, 319]
    text: Peak Temperature (Tp) | 215 ℃ | 245 ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: High Temperature Region(Tp=-5℃) Holding Time (tp)
  evidence:
    page: 6
    box: [51.3, 319, 553.5, 343.2]
    text: High Temperature Region(Tp=-5℃) Holding Time (tp) | <10 S | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature (TL)
  evidence:
    page: 6
    box: [51.3, 246.4, 553.5, 270.6]
    text: LIQUID REGION temperature (TL) | 183℃ | 217℃
  status: extracted
  alternatives:
  - typ: 215
    unit: °C
    method: picture
    evidence:
      page: 5
      box: [193.8, 551.7, 207.8, 560.1]
      method: picture
      text: '215'
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: LIQUID REGION Holding Time (tL)
  evidence:
    page: 6
    box: [51.3, 270.6, 553.5, 294.8]
    text: LIQUID REGION Holding Time (tL) | 60-150 S | 60-150 S
  status: extracted
  alternatives:
  - min: 10
    max: 50
    unit: s
    method: picture
    evidence:
      page: 5
      box: [318.8, 593.3, 344.7, 603.3]
      method: picture
      text: 10~50s
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 6
    box: [51.3, 149.6, 553.5, 173.8]
    text: The lowest preheat temperature (Tsmin) | 100℃ | 150℃
  more_evidence:
  - page: 6
    box: [51.3, 173.8, 553.5, 198]
    text: The highest preheat temperature (Tsmax) | 150℃ | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: Preheating time (Tsmin to Tsmax) (ts)
  evidence:
    page: 6
    box: [51.3, 198, 553.5, 222.2]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-120 S | 60-180 S
  status: extracted
  alternatives:
  - min: 60
    max: 120
    unit: s
    method: picture
    evidence:
      page: 5
      box: [227.4, 622.5, 301.1, 632.7]
      method: picture
      text: 60~120s preheating
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average rate of temperature rise (Tsmax to Tp)
  evidence:
    page: 6
    box: [51.3, 222.2, 553.5, 246.4]
    text: Average rate of temperature rise (Tsmax to Tp) | <3℃/S | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Cooling Rate
  evidence:
    page: 6
    box: [51.3, 343.2, 553.5, 367.4]
    text: Cooling Rate | <6℃/S | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 6
    box: [51.3, 367.4, 553.5, 392.4]
    text: Room Temperature to Peak Holding Time | <6 min | <6 min
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 6
    box: [42.5, 489.2, 198, 500.3]
    text: 1. No more than two times of reflow.
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 6
    box: [51.3, 294.8, 553.5, 319]
    text: Peak Temperature (Tp) | 215 ℃ | 245 ℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: High Temperature Region(Tp=-5℃) Holding Time (tp)
  evidence:
    page: 6
    box: [51.3, 319, 553.5, 343.2]
    text: High Temperature Region(Tp=-5℃) Holding Time (tp) | <10 S | <10 S
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: LIQUID REGION temperature (TL)
  evidence:
    page: 6
    box: [51.3, 246.4, 553.5, 270.6]
    text: LIQUID REGION temperature (TL) | 183℃ | 217℃
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: LIQUID REGION Holding Time (tL)
  evidence:
    page: 6
    box: [51.3, 270.6, 553.5, 294.8]
    text: LIQUID REGION Holding Time (tL) | 60-150 S | 60-150 S
  status: extracted
  alternatives:
  - min: 60
    max: 90
    unit: s
    method: picture
    evidence:
      page: 5
      box: [308.9, 305.7, 345, 320]
      method: picture
      text: 90s Max
    more_evidence:
    - page: 6
      box: [51.3, 270.6, 553.5, 294.8]
      text: LIQUID REGION Holding Time (tL) | 60-150 S | 60-150 S
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 6
    box: [51.3, 149.6, 553.5, 173.8]
    text: The lowest preheat temperature (Tsmin) | 100℃ | 150℃
  more_evidence:
  - page: 6
    box: [51.3, 173.8, 553.5, 198]
    text: The highest preheat temperature (Tsmax) | 150℃ | 200℃
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: Preheating time (Tsmin to Tsmax) (ts)
  evidence:
    page: 6
    box: [51.3, 198, 553.5, 222.2]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-120 S | 60-180 S
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average rate of temperature rise (Tsmax to Tp)
  evidence:
    page: 6
    box: [51.3, 222.2, 553.5, 246.4]
    text: Average rate of temperature rise (Tsmax to Tp) | <3℃/S | <3℃/S
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Cooling Rate
  evidence:
    page: 6
    box: [51.3, 343.2, 553.5, 367.4]
    text: Cooling Rate | <6℃/S | <6℃/S
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 6
    box: [51.3, 367.4, 553.5, 392.4]
    text: Room Temperature to Peak Holding Time | <6 min | <6 min
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence:
    page: 6
    box: [42.5, 551.6, 471.7, 562.7]
    text: must be under 300℃, and operating
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence:
    page: 6
    box: [42.5, 551.6, 471.7, 562.7]
    text: be less than 3 seconds.
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence:
    page: 6
    box: [42.5, 567.2, 280, 578.3]
    text: be done only once for the manual
  status: extracted
findings:
- rule: sheet.conflict
  subject: timing.reset
  verdict: warn
  message: Reset time is given as ≥ 300 µs (page 3) and as ≥ 50 µs (page 4).
  places:
  - page: 3
    box: [36.9, 560.1, 544.1, 584.8]
    text: RES | low voltage time | >300µs
  - page: 4
    box: [271.5, 165.4, 318.2, 176.7]
    text: '>=50us'
- rule: sheet.conflict
  subject: reflow.soak_time
  verdict: warn
  message: Soak time is given as 60 to 180 s (page 6) and as 60 to 120 s (picture on page 5).
  places:
  - page: 6
    box: [51.3, 198, 553.5, 222.2]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-120 S | 60-180 S
  - page: 5
    box: [227.4, 622.5, 301.1, 632.7]
    method: picture
    text: 60~120s preheating
- rule: sheet.conflict
  subject: reflow.liquidus
  verdict: warn
  message: Liquidus is given as 217 °C (page 6) and as 215 °C (picture on page 5).
  places:
  - page: 6
    box: [51.3, 246.4, 553.5, 270.6]
    text: LIQUID REGION temperature (TL) | 183℃ | 217℃
  - page: 5
    box: [193.8, 551.7, 207.8, 560.1]
    method: picture
    text: '215'
- rule: sheet.conflict
  subject: reflow_snpb.time_above_liquidus
  verdict: warn
  message: Time above liquidus, tin-lead is given as 60 to 150 s (page 6) and as ≤ 90 s (picture on page 5).
  places:
  - page: 6
    box: [51.3, 270.6, 553.5, 294.8]
    text: LIQUID REGION Holding Time (tL) | 60-150 S | 60-150 S
  - page: 5
    box: [308.9, 305.7, 345, 320]
    method: picture
    text: 90s Max
- rule: sheet.conflict
  subject: reflow.time_above_liquidus
  verdict: warn
  message: Time above liquidus is given as 60 to 150 s (page 6) and as 10 to 50 s (picture on page 5).
  places:
  - page: 6
    box: [51.3, 270.6, 553.5, 294.8]
    text: LIQUID REGION Holding Time (tL) | 60-150 S | 60-150 S
  - page: 5
    box: [318.8, 593.3, 344.7, 603.3]
    method: picture
    text: 10~50s
- rule: sheet.conflict
  subject: bake.time
  verdict: warn
  message: Bake time on the reel is given as ≥ 48 h (page 6) and as ≥ 22 h (page 7).
  places:
  - page: 6
    box: [42.5, 411.2, 445.2, 422.3]
    text: be baked for 48 hours at the baking
  - page: 7
    box: [53, 312.2, 270.8, 323.3]
    text: 70℃-75℃/22±2 Hours
...
