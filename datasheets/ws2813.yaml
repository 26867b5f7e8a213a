partproof_record: 1
mpn: WS2813
revision: '1'
source: {name: ws2813-2016.pdf, sha256: 5397399fe995e6e20ad8628675c1eb0f8d7e5e5139b7dcc4362ad68002da602e}
parameters:
- key: mpn
  value: WS2813
  evidence:
    page: 2
    box: [453.2, 45.9, 552.8, 75.8]
    text: WS2813
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 2
    box: [403.6, 76.9, 553.1, 93]
    text: Intelligent control LED
  status: extracted
- key: kind
  value: led
  evidence:
    page: 5
    box: [36.9, 237.7, 282.2, 257.8]
    text: Brightness-RED (Centering) | 480mcd
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  evidence:
    page: 3
    box: [42.5, 338.5, 352.3, 353.5]
    text: 1. Dimension=5.0*5.4*1.5mm 2. Default
  status: extracted
- key: package.width
  typ: 5.4
  unit: mm
  evidence:
    page: 3
    box: [42.5, 338.5, 352.3, 353.5]
    text: 1. Dimension=5.0*5.4*1.5mm 2. Default
  status: extracted
- key: package.height
  typ: 1.5
  unit: mm
  evidence:
    page: 3
    box: [42.5, 338.5, 352.3, 353.5]
    text: 1. Dimension=5.0*5.4*1.5mm 2. Default
  status: extracted
- key: package.pads
  value: NC VDD DOUT; DIN GND BIN
  method: picture
  evidence:
    page: 3
    box: [82.2, 213.2, 177.5, 271.7]
    method: picture
    text: 4 5 6 1 2 3
  status: extracted
- key: pin.1
  value: NC
  evidence:
    page: 3
    box: [39.8, 600.3, 555.2, 632]
    text: 1 | NC | HANGING | Suspended in PCB layout, the circuit will be out of operati…
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 3
    box: [39.8, 632, 555.2, 652.9]
    text: 2 | VDD | POWER VOLTAGE | Power Voltage, connect to “+5V”
  status: extracted
- key: pin.3
  value: DOUT
  evidence:
    page: 3
    box: [39.8, 652.9, 555.2, 673.7]
    text: 3 | DO | DATA OUT | Control data signal output
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 3
    box: [39.8, 673.7, 555.2, 694.6]
    text: 4 | DIN | DATA IN | Control data signal input
  status: extracted
- key: pin.5
  value: GND
  evidence:
    page: 3
    box: [39.8, 694.6, 555.2, 710.7]
    text: 5 | GND | GROUND | Data & Power Grounding
  status: extracted
- key: pin.6
  value: BIN
  evidence:
    page: 3
    box: [39.8, 710.7, 555.2, 731.3]
    text: 6 | BIN | BACKUP DATA IN | Backup Control data signal input
  status: extracted
- key: pin_name.1
  value: NC
  evidence:
    page: 3
    box: [39.8, 600.3, 555.2, 632]
    text: 1 | NC | HANGING | Suspended in PCB layout, the circuit will be out of operati…
  status: extracted
- key: pin_name.2
  value: VDD
  evidence:
    page: 3
    box: [39.8, 632, 555.2, 652.9]
    text: 2 | VDD | POWER VOLTAGE | Power Voltage, connect to “+5V”
  status: extracted
- key: pin_name.3
  value: DO
  evidence:
    page: 3
    box: [39.8, 652.9, 555.2, 673.7]
    text: 3 | DO | DATA OUT | Control data signal output
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 3
    box: [39.8, 673.7, 555.2, 694.6]
    text: 4 | DIN | DATA IN | Control data signal input
  status: extracted
- key: pin_name.5
  value: GND
  evidence:
    page: 3
    box: [39.8, 694.6, 555.2, 710.7]
    text: 5 | GND | GROUND | Data & Power Grounding
  status: extracted
- key: pin_name.6
  value: BIN
  evidence:
    page: 3
    box: [39.8, 710.7, 555.2, 731.3]
    text: 6 | BIN | BACKUP DATA IN | Backup Control data signal input
  status: extracted
- key: pin_type.1
  value: unconnected
  evidence:
    page: 3
    box: [39.8, 600.3, 555.2, 632]
    text: 1 | NC | HANGING | Suspended in PCB layout, the circuit will be out of operati…
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 3
    box: [39.8, 632, 555.2, 652.9]
    text: 2 | VDD | POWER VOLTAGE | Power Voltage, connect to “+5V”
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 3
    box: [39.8, 652.9, 555.2, 673.7]
    text: 3 | DO | DATA OUT | Control data signal output
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 3
    box: [39.8, 673.7, 555.2, 694.6]
    text: 4 | DIN | DATA IN | Control data signal input
  status: extracted
- key: pin_type.5
  value: ground
  evidence:
    page: 3
    box: [39.8, 694.6, 555.2, 710.7]
    text: 5 | GND | GROUND | Data & Power Grounding
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 3
    box: [39.8, 710.7, 555.2, 731.3]
    text: 6 | BIN | BACKUP DATA IN | Backup Control data signal input
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.3
  unit: V
  evidence:
    page: 4
    box: [36.9, 193.5, 558.2, 213.1]
    text: Power supply voltage | VDD | +3.5~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [36.9, 213.1, 558.2, 231.9]
    text: Input voltage | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 60
  unit: °C
  evidence:
    page: 4
    box: [36.9, 231.9, 558.2, 251.5]
    text: Operating Temperature | Topt | -25～+60 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 120
  unit: °C
  evidence:
    page: 4
    box: [36.9, 251.5, 558.2, 270.9]
    text: Storage Temperature | Tstg | -40~+120 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN, SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 4
    box: [49.3, 380.4, 437.7, 402.7]
    text: High-level Input | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN, SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 4
    box: [49.3, 402.7, 437.7, 425.9]
    text: Low-level Input | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN, SET; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 4
    box: [49.3, 425.9, 437.7, 445.6]
    text: Hysteresis voltage | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 4
    box: [49.3, 357.2, 437.7, 380.4]
    text: Input Current | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 4
    box: [36.9, 600, 561.1, 620.9]
    text: Input-capacitance | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  typ: 18
  unit: mA
  conditions: WS2813A
  evidence:
    page: 5
    box: [36.9, 217.7, 282.2, 237.7]
    text: RGB Channel Constant Current | 18mA
  status: extracted
  alternatives:
  - typ: 5
    unit: mA
    conditions: WS2813C
    evidence:
      page: 5
      box: [36.9, 217.7, 465.2, 237.7]
      text: RGB Channel Constant Current | 5mA
- key: electrical.quiescent_current
  typ: 0.6
  unit: mA
  conditions: WS2813A
  evidence:
    page: 5
    box: [36.9, 193.9, 282.2, 217.7]
    text: Quiescent Current | 0.6mA
  status: extracted
  alternatives:
  - typ: 0.2
    unit: mA
    conditions: WS2813C
    evidence:
      page: 5
      box: [36.9, 193.9, 465.2, 217.7]
      text: Quiescent Current | 0.2mA
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 4
    box: [36.9, 529.8, 561.1, 565.9]
    text: Transmission Delay Time | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 4
    box: [36.9, 565.9, 561.1, 600]
    text: Fall time | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 300
  max: 450
  unit: ns
  evidence:
    page: 5
    box: [36.9, 426.3, 550.1, 452.9]
    text: T0H | 0-code, High-level time | 300ns~450ns
  status: extracted
- key: timing.t0l
  min: 300
  max: 100000
  unit: ns
  evidence:
    page: 5
    box: [36.9, 479.3, 550.1, 505.7]
    text: T0L | 0-code, Low-level time | 300ns~100us
  status: extracted
- key: timing.t1h
  min: 750
  max: 1000
  unit: ns
  evidence:
    page: 5
    box: [36.9, 452.9, 550.1, 479.3]
    text: T1H | 1-code, High-level time | 750ns~1000ns
  status: extracted
- key: timing.t1l
  min: 300
  max: 100000
  unit: ns
  evidence:
    page: 5
    box: [36.9, 505.7, 550.1, 532.1]
    text: T1L | 1-code, Low-level time | 300ns~100us
  status: extracted
- key: timing.period
  min: 950
  typ: 1250
  max: 1550
  unit: ns
  evidence:
    page: 5
    box: [42.5, 403.8, 307.8, 418.8]
    text: Time (TH+TL=1.25µs±300ns)
  status: extracted
- key: timing.reset
  min: 300000
  unit: ns
  evidence:
    page: 5
    box: [36.9, 532.1, 550.1, 559.4]
    text: RES | Frame unit, Low-level time | 300µs or more
  status: extracted
  alternatives:
  - min: 250000
    unit: ns
    evidence:
      page: 2
      box: [53, 675.5, 554.7, 686.7]
      text: 250us or more of reset time,
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 2
    box: [42.5, 347.9, 255.9, 359.1]
    text: of up to 800Kbps.
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 6
    box: [36.9, 540.3, 570.1, 560.4]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
  alternatives:
  - value: GRB
    evidence:
      page: 6
      box: [42.5, 562.9, 320.8, 575.7]
      text: transmit in order of GRB, high bit data
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 6
    box: [36.9, 540.3, 570.1, 560.4]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 622
  unit: nm
  conditions: WS2813A
  evidence:
    page: 5
    box: [36.9, 317.9, 282.2, 338]
    text: Wavelength-RED | 620-622nm
  status: extracted
- key: optical.green.wavelength
  min: 522
  max: 525
  unit: nm
  conditions: WS2813A
  evidence:
    page: 5
    box: [36.9, 338, 282.2, 358]
    text: Wavelength-GREEN | 522-525nm
  status: extracted
- key: optical.blue.wavelength
  min: 467
  max: 470
  unit: nm
  conditions: WS2813A
  evidence:
    page: 5
    box: [36.9, 358, 282.2, 379]
    text: Wavelength-BLUE | 467-470nm
  status: extracted
- key: optical.red.intensity
  typ: 480
  unit: mcd
  conditions: WS2813A
  evidence:
    page: 5
    box: [36.9, 237.7, 282.2, 257.8]
    text: Brightness-RED (Centering) | 480mcd
  status: extracted
  alternatives:
  - typ: 360
    unit: mcd
    conditions: WS2813B
    evidence:
      page: 5
      box: [36.9, 237.7, 369.9, 257.8]
      text: Brightness-RED (Centering) | 360mcd
  - typ: 120
    unit: mcd
    conditions: WS2813C
    evidence:
      page: 5
      box: [36.9, 237.7, 465.2, 257.8]
      text: Brightness-RED (Centering) | 120mcd
  - typ: 100
    unit: mcd
    conditions: WS2813D
    evidence:
      page: 5
      box: [36.9, 237.7, 551.1, 257.8]
      text: Brightness-RED (Centering) | 100mcd
- key: optical.green.intensity
  typ: 1500
  unit: mcd
  conditions: WS2813A
  evidence:
    page: 5
    box: [36.9, 257.8, 282.2, 277.8]
    text: Brightness-GREEN (Centering) | 1500 mcd
  status: extracted
  alternatives:
  - typ: 1150
    unit: mcd
    conditions: WS2813B
    evidence:
      page: 5
      box: [36.9, 257.8, 369.9, 277.8]
      text: Brightness-GREEN (Centering) | 1150 mcd
  - typ: 540
    unit: mcd
    conditions: WS2813C
    evidence:
      page: 5
      box: [36.9, 257.8, 465.2, 277.8]
      text: Brightness-GREEN (Centering) | 540 mcd
  - typ: 420
    unit: mcd
    conditions: WS2813D
    evidence:
      page: 5
      box: [36.9, 257.8, 551.1, 277.8]
      text: Brightness-GREEN (Centering) | 420mcd
- key: optical.blue.intensity
  typ: 320
  unit: mcd
  conditions: WS2813A
  evidence:
    page: 5
    box: [36.9, 277.8, 282.2, 297.9]
    text: Brightness-BLUE (Centering) | 320mcd
  status: extracted
  alternatives:
  - typ: 220
    unit: mcd
    conditions: WS2813B
    evidence:
      page: 5
      box: [36.9, 277.8, 369.9, 297.9]
      text: Brightness-BLUE (Centering) | 220mcd
  - typ: 130
    unit: mcd
    conditions: WS2813C
    evidence:
      page: 5
      box: [36.9, 277.8, 465.2, 297.9]
      text: Brightness-BLUE (Centering) | 130mcd
  - typ: 110
    unit: mcd
    conditions: WS2813D
    evidence:
      page: 5
      box: [36.9, 277.8, 551.1, 297.9]
      text: Brightness-BLUE (Centering) | 110mcd
- key: optical.white.intensity
  typ: 2300
  unit: mcd
  conditions: WS2813A
  evidence:
    page: 5
    box: [36.9, 297.9, 282.2, 317.9]
    text: Brightness-WHITE (Centering) | 2300mcd
  status: extracted
  alternatives:
  - typ: 1710
    unit: mcd
    conditions: WS2813B
    evidence:
      page: 5
      box: [36.9, 297.9, 369.9, 317.9]
      text: Brightness-WHITE (Centering) | 1710mcd
  - typ: 790
    unit: mcd
    conditions: WS2813C
    evidence:
      page: 5
      box: [36.9, 297.9, 465.2, 317.9]
      text: Brightness-WHITE (Centering) | 790mcd
  - typ: 630
    unit: mcd
    conditions: WS2813D
    evidence:
      page: 5
      box: [36.9, 297.9, 551.1, 317.9]
      text: Brightness-WHITE (Centering) | 630mcd
- key: msl.floor_life
  max: 2
  unit: h
  evidence:
    page: 8
    box: [42.5, 454.6, 263.7, 465.8]
    text: 2. Use up with 2 hours after taking
  status: extracted
- key: msl.shelf_life
  max: 30
  unit: d
  conditions: 40 to 60 %RH
  evidence:
    page: 9
    box: [66.5, 410.3, 493.3, 421.5]
    text: is valid for ONE month.
  status: extracted
  alternatives:
  - max: 90
    unit: d
    conditions: 25 to 60 %RH
    evidence:
      page: 9
      box: [66.5, 425.9, 491.1, 437.1]
      text: is valid for THREE month.
- key: storage.temp
  min: 20
  max: 30
  unit: °C
  evidence:
    page: 9
    box: [66.5, 410.3, 493.3, 421.5]
    text: 'storage: 20℃～30℃, 40%～60%RH,'
  status: extracted
- key: storage.humidity
  min: 40
  max: 60
  unit: '%RH'
  evidence:
    page: 9
    box: [66.5, 410.3, 493.3, 421.5]
    text: 20℃～30℃, 40%～60%RH, product is
  status: extracted
- key: bake.temp
  min: 65
  max: 70
  unit: °C
  evidence:
    page: 8
    box: [42.5, 439, 445.2, 450.2]
    text: temperature of 65-70℃ before being
  status: extracted
  alternatives:
  - min: 70
    max: 75
    unit: °C
    evidence:
      page: 9
      box: [53, 535.1, 270.8, 546.3]
      text: 'Method: 70℃-75℃/22±2 Hours'
- key: bake.time
  min: 48
  unit: h
  evidence:
    page: 8
    box: [42.5, 439, 445.2, 450.2]
    text: be baked for 48 hours at the baking
  status: extracted
  alternatives:
  - min: 22
    unit: h
    evidence:
      page: 9
      box: [53, 535.1, 270.8, 546.3]
      text: 70℃-75℃/22±2 Hours
- key: bake.mandatory
  value: 'yes'
  evidence:
    page: 8
    box: [42.5, 439, 445.2, 450.2]
    text: of 65-70℃ before being used.
  status: extracted
- key: reflow.peak
  max: 245
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 8
    box: [51.3, 324.5, 538.5, 348.3]
    text: Peak Temperature (Tp) | 215 ℃ | 245℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: High Temperature Region(Tp=-5℃) Holding Time (tp)
  evidence:
    page: 8
    box: [51.3, 348.3, 538.5, 372.2]
    text: High Temperature Region(Tp=-5℃) Holding Time (tp) | <10 S | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: LIQUID REGION temperature (TL)
  evidence:
    page: 8
    box: [51.3, 276.8, 538.5, 300.6]
    text: LIQUID REGION temperature (TL) | 183℃ | 217℃
  status: extracted
  alternatives:
  - typ: 215
    unit: °C
    method: picture
    evidence:
      page: 7
      box: [193.7, 548.4, 207.8, 556.7]
      method: picture
      text: '215'
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: LIQUID REGION Holding Time (tL)
  evidence:
    page: 8
    box: [51.3, 300.6, 538.5, 324.5]
    text: LIQUID REGION Holding Time (tL) | 60-150 S | 60-150 S
  status: extracted
  alternatives:
  - min: 10
    max: 50
    unit: s
    method: picture
    evidence:
      page: 7
      box: [318.8, 590.1, 344.7, 600.1]
      method: picture
      text: 10~50s
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 8
    box: [51.3, 181.4, 538.5, 205.2]
    text: The lowest preheat temperature (Tsmin) | 100℃ | 150℃
  more_evidence:
  - page: 8
    box: [51.3, 205.2, 538.5, 229.1]
    text: The highest preheat temperature (Tsmax) | 150℃ | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: Preheating time (Tsmin to Tsmax) (ts)
  evidence:
    page: 8
    box: [51.3, 229.1, 538.5, 252.9]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-120 S | 60-180 S
  status: extracted
  alternatives:
  - min: 60
    max: 120
    unit: s
    method: picture
    evidence:
      page: 7
      box: [227.2, 619.2, 301.1, 629.5]
      method: picture
      text: 60~120s preheating
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average rate of temperature rise (Tsmax to Tp)
  evidence:
    page: 8
    box: [51.3, 252.9, 538.5, 276.8]
    text: Average rate of temperature rise (Tsmax to Tp) | <3℃/S | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Cooling Rate
  evidence:
    page: 8
    box: [51.3, 372.2, 538.5, 396]
    text: Cooling Rate | <6℃/S | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 8
    box: [51.3, 396, 538.5, 420.2]
    text: Room Temperature to Peak Holding Time | <6 min | <6 min
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 8
    box: [42.5, 517, 198, 528.2]
    text: 1. No more than two times of reflow.
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 8
    box: [51.3, 324.5, 538.5, 348.3]
    text: Peak Temperature (Tp) | 215 ℃ | 245℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: High Temperature Region(Tp=-5℃) Holding Time (tp)
  evidence:
    page: 8
    box: [51.3, 348.3, 538.5, 372.2]
    text: High Temperature Region(Tp=-5℃) Holding Time (tp) | <10 S | <10 S
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: LIQUID REGION temperature (TL)
  evidence:
    page: 8
    box: [51.3, 276.8, 538.5, 300.6]
    text: LIQUID REGION temperature (TL) | 183℃ | 217℃
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: LIQUID REGION Holding Time (tL)
  evidence:
    page: 8
    box: [51.3, 300.6, 538.5, 324.5]
    text: LIQUID REGION Holding Time (tL) | 60-150 S | 60-150 S
  status: extracted
  alternatives:
  - min: 60
    max: 90
    unit: s
    method: picture
    evidence:
      page: 7
      box: [308.6, 302.1, 345, 317.2]
      method: picture
      text: 90s Max
    more_evidence:
    - page: 8
      box: [51.3, 300.6, 538.5, 324.5]
      text: LIQUID REGION Holding Time (tL) | 60-150 S | 60-150 S
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 8
    box: [51.3, 181.4, 538.5, 205.2]
    text: The lowest preheat temperature (Tsmin) | 100℃ | 150℃
  more_evidence:
  - page: 8
    box: [51.3, 205.2, 538.5, 229.1]
    text: The highest preheat temperature (Tsmax) | 150℃ | 200℃
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: Preheating time (Tsmin to Tsmax) (ts)
  evidence:
    page: 8
    box: [51.3, 229.1, 538.5, 252.9]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-120 S | 60-180 S
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average rate of temperature rise (Tsmax to Tp)
  evidence:
    page: 8
    box: [51.3, 252.9, 538.5, 276.8]
    text: Average rate of temperature rise (Tsmax to Tp) | <3℃/S | <3℃/S
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Cooling Rate
  evidence:
    page: 8
    box: [51.3, 372.2, 538.5, 396]
    text: Cooling Rate | <6℃/S | <6℃/S
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Room Temperature to Peak Holding Time
  evidence:
    page: 8
    box: [51.3, 396, 538.5, 420.2]
    text: Room Temperature to Peak Holding Time | <6 min | <6 min
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence:
    page: 8
    box: [42.5, 579.4, 471.7, 590.6]
    text: must be under 300℃, and operating
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence:
    page: 8
    box: [42.5, 579.4, 471.7, 590.6]
    text: be less than 3 seconds.
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence:
    page: 8
    box: [42.5, 595, 280, 606.2]
    text: be done only once for the manual
  status: extracted
findings:
- rule: sheet.conflict
  subject: timing.reset
  verdict: warn
  message: Reset time is given as ≥ 300 µs (page 5) and as ≥ 250 µs (page 2).
  places:
  - page: 5
    box: [36.9, 532.1, 550.1, 559.4]
    text: RES | Frame unit, Low-level time | 300µs or more
  - page: 2
    box: [53, 675.5, 554.7, 686.7]
    text: 250us or more of reset time,
- rule: sheet.conflict
  subject: reflow.soak_time
  verdict: warn
  message: Soak time is given as 60 to 180 s (page 8) and as 60 to 120 s (picture on page 7).
  places:
  - page: 8
    box: [51.3, 229.1, 538.5, 252.9]
    text: Preheating time (Tsmin to Tsmax) (ts) | 60-120 S | 60-180 S
  - page: 7
    box: [227.2, 619.2, 301.1, 629.5]
    method: picture
    text: 60~120s preheating
- rule: sheet.conflict
  subject: reflow.liquidus
  verdict: warn
  message: Liquidus is given as 217 °C (page 8) and as 215 °C (picture on page 7).
  places:
  - page: 8
    box: [51.3, 276.8, 538.5, 300.6]
    text: LIQUID REGION temperature (TL) | 183℃ | 217℃
  - page: 7
    box: [193.7, 548.4, 207.8, 556.7]
    method: picture
    text: '215'
- rule: sheet.conflict
  subject: reflow_snpb.time_above_liquidus
  verdict: warn
  message: Time above liquidus, tin-lead is given as 60 to 150 s (page 8) and as ≤ 90 s (picture on page 7).
  places:
  - page: 8
    box: [51.3, 300.6, 538.5, 324.5]
    text: LIQUID REGION Holding Time (tL) | 60-150 S | 60-150 S
  - page: 7
    box: [308.6, 302.1, 345, 317.2]
    method: picture
    text: 90s Max
- rule: sheet.conflict
  subject: reflow.time_above_liquidus
  verdict: warn
  message: Time above liquidus is given as 60 to 150 s (page 8) and as 10 to 50 s (picture on page 7).
  places:
  - page: 8
    box: [51.3, 300.6, 538.5, 324.5]
    text: LIQUID REGION Holding Time (tL) | 60-150 S | 60-150 S
  - page: 7
    box: [318.8, 590.1, 344.7, 600.1]
    method: picture
    text: 10~50s
- rule: sheet.conflict
  subject: protocol.color_order
  verdict: warn
  message: Colour order is given as RGB (page 6) and as GRB (page 6).
  places:
  - page: 6
    box: [36.9, 540.3, 570.1, 560.4]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  - page: 6
    box: [42.5, 562.9, 320.8, 575.7]
    text: transmit in order of GRB, high bit data
- rule: sheet.conflict
  subject: bake.temp
  verdict: warn
  message: Bake temperature on the reel is given as 65 to 70 °C (page 8) and as 70 to 75 °C (page 9).
  places:
  - page: 8
    box: [42.5, 439, 445.2, 450.2]
    text: temperature of 65-70℃ before being
  - page: 9
    box: [53, 535.1, 270.8, 546.3]
    text: 'Method: 70℃-75℃/22±2 Hours'
- rule: sheet.conflict
  subject: bake.time
  verdict: warn
  message: Bake time on the reel is given as ≥ 48 h (page 8) and as ≥ 22 h (page 9).
  places:
  - page: 8
    box: [42.5, 439, 445.2, 450.2]
    text: be baked for 48 hours at the baking
  - page: 9
    box: [53, 535.1, 270.8, 546.3]
    text: 70℃-75℃/22±2 Hours
...
