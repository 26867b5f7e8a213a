partproof_record: 1
mpn: WS2812B-Mini
revision: V1.4
source: {name: ws2812b-mini.pdf, sha256: c3aaf2fe16103171d73ef73c11e18617a7666f8e761a3c1cafeff7fd95c2ef25}
parameters:
- key: mpn
  value: WS2812B-Mini
  evidence:
    page: 1
    box: [312.5, 46.5, 550.5, 85]
    text: WS2812B-Mini
  status: extracted
- key: vendor
  value: WORLDSEMI
  evidence:
    page: 5
    box: [74.3, 182, 531.3, 193.1]
    text: best use of WORLDSEMI’s LED, please refer
  status: extracted
- key: revision
  value: V1.4
  evidence:
    page: 7
    box: [36.9, 590.9, 414.4, 611.9]
    text: V1.4 | 20180719
  status: extracted
- key: date
  value: '2018-07-19'
  evidence:
    page: 7
    box: [36.9, 590.9, 414.4, 611.9]
    text: V1.4 | 20180719
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [52.8, 450.8, 554.5, 461.9]
    text: control LED light source that the
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [36.9, 496.7, 508.1, 514.3]
    text: RED Brightness (Central Value) | 600mcd
  status: extracted
- key: package.length
  typ: 3.68
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [121.2, 162.5, 225.6, 257.9]
    method: picture
    text: 3.48±0.05 × 368±0.05
  status: extracted
- key: package.width
  typ: 3.48
  unit: mm
  method: picture
  evidence:
    page: 2
    box: [121.2, 162.5, 225.6, 257.9]
    method: picture
    text: 3.48±0.05 × 368±0.05
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 2
    box: [205.3, 390.4, 380.4, 455.7]
    method: picture
    text: VDD DOUT VSS DIN
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 2
    box: [36.9, 541.2, 524.1, 563.9]
    text: 1 | VDD | LED Power supply
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 2
    box: [36.9, 563.9, 524.1, 586.6]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 2
    box: [36.9, 586.6, 524.1, 609.3]
    text: 3 | VSS | Ground
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [36.9, 609.3, 524.1, 632.3]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 2
    box: [36.9, 541.2, 524.1, 563.9]
    text: 1 | VDD | LED Power supply
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 2
    box: [36.9, 563.9, 524.1, 586.6]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 2
    box: [36.9, 586.6, 524.1, 609.3]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 2
    box: [36.9, 609.3, 524.1, 632.3]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [36.9, 541.2, 524.1, 563.9]
    text: 1 | VDD | LED Power supply
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [36.9, 563.9, 524.1, 586.6]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 2
    box: [36.9, 586.6, 524.1, 609.3]
    text: 3 | VSS | Ground
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [36.9, 609.3, 524.1, 632.3]
    text: 4 | DIN | Control data signal input
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  evidence:
    page: 2
    box: [36.9, 677.6, 525.1, 698.7]
    text: Power supply voltage | VDD | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: VDD-0.7
  max: VDD+0.7
  unit: V
  evidence:
    page: 2
    box: [36.9, 698.7, 525.1, 719]
    text: Logical Input Voltage | VI | VDD-0.7～VDD+0.7 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [36.9, 719, 525.1, 741.6]
    text: Operation junction temperature | Topt | -25～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [36.9, 741.6, 525.1, 763.6]
    text: Storage temperature range | Tstg | -40~+105 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN, SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [130.4, 189.4, 361, 211.2]
    text: Input voltage level | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN, SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [130.4, 211.2, 361, 232.7]
    text: Input voltage level | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN, SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 232.7, 361, 255.1]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 166.7, 361, 189.4]
    text: Input current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 388.3, 381, 411.9]
    text: Input capacity | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  typ: 16
  unit: mA
  evidence:
    page: 3
    box: [36.9, 479.1, 508.1, 496.7]
    text: RGB Channel Constant Current | 16mA
  status: extracted
- key: electrical.quiescent_current
  typ: 0.7
  unit: mA
  evidence:
    page: 3
    box: [36.9, 461.4, 508.1, 479.1]
    text: Quiescent Current | 0.7mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 2
  unit: kHz
  evidence:
    page: 1
    box: [63.5, 248, 264.9, 259.1]
    text: is higher than 2KHz.
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 341.3, 381, 365.8]
    text: Transmission delay time | TPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 3
    box: [36.9, 365.8, 381, 388.3]
    text: Fall time | TTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [36.9, 654.6, 505.1, 677.9]
    text: T0H | 0 code, high voltage time | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 701, 505.1, 724.1]
    text: T0L | 0 code, low voltage time | 580ns~1µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 677.9, 505.1, 701]
    text: T1H | 1 code, high voltage time | 580ns~1µs
  status: extracted
- key: timing.t1l
  min: 220
  max: 420
  unit: ns
  evidence:
    page: 3
    box: [36.9, 724.1, 505.1, 747.2]
    text: T1L | 1 code, low voltage time | 220ns~420ns
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [36.9, 747.2, 505.1, 770.1]
    text: RES | low voltage time | > 280µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.5, 310.4, 215.7, 321.5]
    text: speeds up to 800Kbps.
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [36.9, 533.9, 569.7, 554]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 533.9, 569.7, 554]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  evidence:
    page: 3
    box: [36.9, 567.1, 508.1, 584.7]
    text: RED Wavelength | 620-630nm
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 530
  unit: nm
  evidence:
    page: 3
    box: [36.9, 584.7, 508.1, 602.3]
    text: GREEN Wavelength | 520-530nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  evidence:
    page: 3
    box: [36.9, 602.3, 508.1, 622.9]
    text: BLUE Wavelength | 465-475nm
  status: extracted
- key: optical.red.intensity
  typ: 600
  unit: mcd
  evidence:
    page: 3
    box: [36.9, 496.7, 508.1, 514.3]
    text: RED Brightness (Central Value) | 600mcd
  status: extracted
- key: optical.green.intensity
  typ: 1200
  unit: mcd
  evidence:
    page: 3
    box: [36.9, 514.3, 508.1, 531.9]
    text: GREEN Brightness (Central Value) | 1200mcd
  status: extracted
- key: optical.blue.intensity
  typ: 300
  unit: mcd
  evidence:
    page: 3
    box: [36.9, 531.9, 508.1, 549.5]
    text: BLUE Brightness (Central Value) | 300mcd
  status: extracted
- key: optical.white.intensity
  typ: 2100
  unit: mcd
  evidence:
    page: 3
    box: [36.9, 549.5, 508.1, 567.1]
    text: WHITE Brightness (Central Value) | 2100mcd
  status: extracted
- key: msl.level
  value: '6'
  evidence:
    page: 5
    box: [62.4, 562.4, 539.7, 589.1]
    text: 'storage. The moisture resistance rating of WORLDSEMI’s LED is: LEVEL 6.'
  status: extracted
- key: msl.time_on_paste
  max: 4
  unit: h
  evidence:
    page: 6
    box: [62.4, 166.4, 514, 177.5]
    text: within 4 hours after SMT
  status: extracted
- key: msl.between_passes
  max: 2
  unit: h
  evidence:
    page: 6
    box: [63.7, 339.2, 520.9, 350.3]
    text: It can’t be more than 2 hours to be exposed
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 6
    box: [62.4, 197.6, 275.1, 208.7]
    text: to rebake at “70℃-75℃/48 hours”
  status: extracted
- key: bake.time
  min: 48
  unit: h
  evidence:
    page: 6
    box: [62.4, 197.6, 275.1, 208.7]
    text: at “70℃-75℃/48 hours” before next
  status: extracted
- key: bake.leftovers
  value: 'yes'
  evidence:
    page: 6
    box: [62.4, 166.4, 514, 177.5]
    text: for the remaining LEDs, they
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 6
    box: [66.8, 609.8, 299.4, 626.8]
    text: Peak Temperature (Tp) | 240℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: High Temperature Region(Tp=-5℃) Holding
  evidence:
    page: 6
    box: [66.8, 626.8, 299.4, 643.8]
    text: High Temperature Region(Tp=-5℃) Holding | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature (TL)
  evidence:
    page: 6
    box: [66.8, 575.8, 299.4, 592.8]
    text: LIQUID REGION temperature (TL) | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: LIQUID REGION Holding Time (tL)
  evidence:
    page: 6
    box: [66.8, 592.8, 299.4, 609.8]
    text: LIQUID REGION Holding Time (tL) | 60-150 S
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 6
    box: [66.8, 507.8, 299.4, 524.8]
    text: The lowest preheat temperature (Tsmin) | 150℃
  more_evidence:
  - page: 6
    box: [66.8, 524.8, 299.4, 541.8]
    text: The highest preheat temperature (Tsmax) | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: Preheating time (Tsmin to Tsmax) (ts)
  evidence:
    page: 6
    box: [66.8, 541.8, 299.4, 558.8]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-180 S
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average rate of temperature rise (Tsmax to Tp)
  evidence:
    page: 6
    box: [66.8, 558.8, 299.4, 575.8]
    text: Average rate of temperature rise (Tsmax to Tp) | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Cooling Rate
  evidence:
    page: 6
    box: [66.8, 643.8, 299.4, 660.8]
    text: Cooling Rate | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 6
    box: [66.8, 660.8, 299.4, 677.6]
    text: Room Temperature to Peak Holding Time | <6 min
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 4
    box: [42.5, 717, 316.7, 728.2]
    text: C1 is external filter capacitor, its value
  status: extracted
- key: design.decoupling_capacitance
  typ: 100
  unit: nF
  evidence:
    page: 4
    box: [42.5, 717, 316.7, 728.2]
    text: its value of 100NF.
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 5
    box: [72.8, 370.4, 542.6, 381.5]
    text: Avoid using the organic solvents to clean the
  more_evidence:
  - page: 5
    box: [72.8, 413.6, 541, 424.7]
    text: LEDs by the ultrasonic. Some
  status: extracted
findings:
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “temperature:70℃-75℃)” (page 6).'
  places:
  - page: 6
    box: [42.5, 225.4, 411, 236]
    text: temperature:70℃-75℃)
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “a. MD within 2 weeks, baking time:” (page 6).'
  places:
  - page: 6
    box: [63.5, 252.8, 258.9, 263.9]
    text: 'a. MD within 2 weeks, baking time:'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “baking time: 24 hours.” (page 6).'
  places:
  - page: 6
    box: [63.5, 252.8, 258.9, 263.9]
    text: 'baking time: 24 hours.'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “b. MD exceeds 2 weeks, baking time:” (page 6).'
  places:
  - page: 6
    box: [63.5, 280.4, 265.8, 291.5]
    text: 'b. MD exceeds 2 weeks, baking time:'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “baking time: 48 hours.” (page 6).'
  places:
  - page: 6
    box: [63.5, 280.4, 265.8, 291.5]
    text: 'baking time: 48 hours.'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “70℃-75℃, ≥12 hours).” (page 6).'
  places:
  - page: 6
    box: [63.7, 370.4, 498.3, 381.5]
    text: 70℃-75℃, ≥12 hours).
other_rows:
- page: 3
  box: [36.9, 255.1, 556.1, 286.8]
  text: 'LED Lifespan | tled | 50000 | —— | —— | H | Test Current: 16mA Test Temperature: Room Temp.(25℃±5℃)'
- page: 5
  box: [70.9, 657.2, 524.2, 670.8]
  text: LEVEL1 | Unlimited | ≤30℃/85%RH
- page: 5
  box: [70.9, 670.8, 524.2, 684.1]
  text: LEVEL2 | 1 Year | ≤30℃/60%RH
- page: 5
  box: [70.9, 684.1, 524.2, 699.6]
  text: LEVEL2a | 4 Weeks | ≤30℃/60%RH
- page: 5
  box: [70.9, 699.6, 524.2, 713.7]
  text: LEVEL3 | 168 Hours | ≤30℃/60%RH
- page: 5
  box: [70.9, 713.7, 524.2, 726.6]
  text: LEVEL4 | 72 Hours | ≤30℃160%RH
- page: 5
  box: [70.9, 726.6, 524.2, 740.6]
  text: LEVEL5 | 48 Hours | ≤30℃/60%RH
- page: 5
  box: [70.9, 740.6, 524.2, 755.7]
  text: LEVEL5a | 24 Hours | ≤30℃/60%RH
- page: 5
  box: [70.9, 755.7, 524.2, 771.5]
  text: LEVEL6 | Take-out and Use immediately | ≤30℃/60%RH
...
