partproof_record: 1
mpn: IN-PI55TAT
revision: '2018-12-25'
source: {name: in-pi55tat.pdf, sha256: 203ac50f296ca94bbedf4d04cf8f982898663b7df6b616a1ddf18e36ba7b8224}
parameters:
- key: mpn
  value: IN-PI55TAT(X)R(X)G(X)B
  evidence:
    page: 1
    box: [402.1, 54.9, 564, 69.9]
    text: IN-PI55TAT(X)R(X)G(X)B
  status: extracted
- key: vendor
  value: Inolux Corporation
  evidence:
    page: 1
    box: [32.4, 784.9, 105.1, 794.6]
    text: Inolux Corporation
  status: extracted
- key: date
  value: '2018-12-25'
  evidence:
    page: 13
    box: [50.5, 171.4, 545.4, 183.4]
    text: Revise the Spec. | 12-25-2018
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 6
    box: [32.2, 164.5, 563.8, 183.3]
    text: T0H | 0 code, high level time | - | 0.3μs | - | μs
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [49.1, 491.1, 213.2, 519.8]
    text: Red | 620-630
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [319.5, 165.1, 550.1, 175.7]
    text: is 5.0*5.0*1.6mm RGB LED with
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [319.5, 165.1, 550.1, 175.7]
    text: is 5.0*5.0*1.6mm RGB LED with
  status: extracted
- key: package.height
  typ: 1.6
  unit: mm
  evidence:
    page: 1
    box: [319.5, 165.1, 550.1, 175.7]
    text: is 5.0*5.0*1.6mm RGB LED with
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 1
    box: [127.4, 539.4, 319.8, 622.5]
    method: picture
    text: GND DIN VDD DOUT
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 2
    box: [54.4, 366.3, 540.7, 380.2]
    text: 1 | GND | Ground
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 2
    box: [54.4, 380.2, 540.7, 394.2]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin.3
  value: DIN
  evidence:
    page: 2
    box: [54.4, 394.2, 540.7, 408.2]
    text: 3 | DIN | Control data signal input
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 2
    box: [54.4, 408.2, 540.7, 422.2]
    text: 4 | VDD | Power supply LED
  status: extracted
- key: pin_name.1
  value: GND
  evidence:
    page: 2
    box: [54.4, 366.3, 540.7, 380.2]
    text: 1 | GND | Ground
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 2
    box: [54.4, 380.2, 540.7, 394.2]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_name.3
  value: DIN
  evidence:
    page: 2
    box: [54.4, 394.2, 540.7, 408.2]
    text: 3 | DIN | Control data signal input
  status: extracted
- key: pin_name.4
  value: VDD
  evidence:
    page: 2
    box: [54.4, 408.2, 540.7, 422.2]
    text: 4 | VDD | Power supply LED
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 2
    box: [54.4, 366.3, 540.7, 380.2]
    text: 1 | GND | Ground
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [54.4, 380.2, 540.7, 394.2]
    text: 2 | DOUT | Control data signal output
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 2
    box: [54.4, 394.2, 540.7, 408.2]
    text: 3 | DIN | Control data signal input
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 2
    box: [54.4, 408.2, 540.7, 422.2]
    text: 4 | VDD | Power supply LED
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.4
  unit: V
  conditions: Ta = 25 ℃, VSS=0V
  evidence:
    page: 3
    box: [48.8, 184.8, 546.5, 213.3]
    text: Logic supply voltage | VDD | +3.7～+5.4 | V
  status: extracted
- key: rating.input_voltage
  min: -0.4
  max: VDD+0.4
  unit: V
  conditions: Ta = 25 ℃, VSS=0V
  evidence:
    page: 3
    box: [48.8, 213.3, 546.5, 241.6]
    text: Logic input voltage | VIN | -0.4 ~VDD+0.4 | V
  status: extracted
- key: rating.operating_temp
  min: -30
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [48.8, 241.6, 546.5, 270]
    text: Operating temperature | TOPT | −30 ~ +85 | °C
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 90
  unit: °C
  evidence:
    page: 3
    box: [48.8, 270, 546.5, 298.5]
    text: Storage temperature | TSTG | −40 ~ +90 | °C
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  conditions: Ta = 25 ℃, VSS=0V
  evidence:
    page: 3
    box: [48.8, 298.5, 546.5, 326.8]
    text: ESD pressure(HBM) | VESD | 4K | V
  status: extracted
- key: electrical.supply
  typ: 5
  unit: V
  conditions: Ta= -20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [40.1, 201.4, 443.6, 250.2]
    text: Supply voltage | VDD | - | 5.0 | - | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=5.0V; Ta= -20 ~ +70 ℃, VSS=0V
  evidence:
    page: 4
    box: [40.1, 250.2, 443.6, 299]
    text: High level input voltage | VIH | 0.7*VDD | - | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: VDD=5.0V; Ta= -20 ~ +70 ℃, VSS=0V
  evidence:
    page: 4
    box: [40.1, 299, 443.6, 350]
    text: Low level input voltage | VIL | - | - | 0.3*VDD | V
  status: extracted
- key: electrical.quiescent_current
  typ: 0.5
  unit: mA
  conditions: VDD=4.5V Iout ”OFF”; Ta= -20 ~ +70 ℃, VSS=0V
  evidence:
    page: 4
    box: [40.1, 401, 443.6, 451.3]
    text: Static power consumption | IDD | - | 0.5 | - | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.2
  unit: kHz
  conditions: Ta= -20 ~ +70 ℃, VDD=4.5 ~ 5.5V, VSS=0V
  evidence:
    page: 4
    box: [40.1, 350, 443.6, 401]
    text: The frequency of PWM | FPWM | - | 1.2 | - | KHZ
  status: extracted
- key: switching.delay
  typ: 80
  unit: ns
  conditions: The earth load capacitance of the dout port is 30pf.; Ta=25 ℃
  evidence:
    page: 5
    box: [215, 221.9, 439.7, 250.5]
    text: DOUT transmission delay | TPLH | - | 80 | - | ns
  status: extracted
- key: switching.delay_falling
  typ: 80
  unit: ns
  conditions: The earth load capacitance of the dout port is 30pf.; Ta=25 ℃
  evidence:
    page: 5
    box: [215, 250.5, 439.7, 278.7]
    text: DOUT transmission delay | TPHL | - | 80 | - | ns
  status: extracted
- key: switching.rise_time
  typ: 50
  unit: ns
  conditions: IOUT R/G/B = 12mA, out port is connected with 200 Ω resistor to VDD in series, …; Ta=25 ℃
  evidence:
    page: 5
    box: [215, 278.7, 439.7, 307.4]
    text: IOUT Rise/Drop Time | Tr | - | 50 | - | ns
  status: extracted
- key: switching.fall_time
  typ: 100
  unit: ns
  conditions: IOUT R/G/B = 12mA, out port is connected with 200 Ω resistor to VDD in series, …; Ta=25 ℃
  evidence:
    page: 5
    box: [215, 307.4, 439.7, 348]
    text: IOUT Rise/Drop Time | Tf | - | 100 | - | ns
  status: extracted
- key: timing.t0h
  typ: 300
  unit: ns
  evidence:
    page: 6
    box: [32.2, 164.5, 563.8, 183.3]
    text: T0H | 0 code, high level time | - | 0.3μs | - | μs
  status: extracted
- key: timing.t0l
  typ: 900
  unit: ns
  evidence:
    page: 6
    box: [32.2, 183.3, 563.8, 201.9]
    text: T0L | 0 code, low level time | - | 0.9μs | - | μs
  status: extracted
- key: timing.t1h
  typ: 600
  unit: ns
  evidence:
    page: 6
    box: [32.2, 201.9, 563.8, 220.6]
    text: T1H | 1 code, high level time | - | 0.6μs | - | μs
  status: extracted
- key: timing.t1l
  typ: 600
  unit: ns
  evidence:
    page: 6
    box: [32.2, 220.6, 563.8, 239.2]
    text: T1L | 1 code, low level time | - | 0.6μs | - | μs
  status: extracted
- key: timing.reset
  min: 200000
  unit: ns
  evidence:
    page: 6
    box: [32.2, 239.2, 563.8, 261.9]
    text: Trst | Reset code, low level time | 200 | - | - | μs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: The duty ratio of 67% (data 1); Ta=25 ℃
  evidence:
    page: 5
    box: [37.6, 195.6, 439.7, 221.9]
    text: The speed of data transmission | fDIN | - | 800 | - | KHZ
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 6
    box: [64, 765.3, 306.7, 774.9]
    text: to send data (G7 - G6 - ...... ..B0)
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 6
    box: [46, 693.1, 150.2, 704.9]
    text: 5. 24-bit data format
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: Ta = 25°C
  evidence:
    page: 3
    box: [49.1, 491.1, 213.2, 519.8]
    text: Red | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 535
  unit: nm
  conditions: Ta = 25°C
  evidence:
    page: 3
    box: [49.1, 519.8, 213.2, 548.3]
    text: Green | 520-535
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 475
  unit: nm
  conditions: Ta = 25°C
  evidence:
    page: 3
    box: [49.1, 548.3, 213.2, 577]
    text: Blue | 460-475
  status: extracted
- key: optical.red.intensity
  min: 100
  max: 200
  unit: mcd
  conditions: Ta = 25°C
  evidence:
    page: 3
    box: [49.1, 491.1, 324.2, 519.8]
    text: Red | 100-200
  status: extracted
  alternatives:
  - min: 400
    max: 700
    unit: mcd
    conditions: Ta = 25°C
    evidence:
      page: 3
      box: [49.1, 491.1, 546.5, 519.8]
      text: Red | 400-700
- key: optical.green.intensity
  min: 400
  max: 700
  unit: mcd
  conditions: Ta = 25°C
  evidence:
    page: 3
    box: [49.1, 519.8, 324.2, 548.3]
    text: Green | 400-700
  status: extracted
  alternatives:
  - min: 1000
    max: 1500
    unit: mcd
    conditions: Ta = 25°C
    evidence:
      page: 3
      box: [49.1, 519.8, 546.5, 548.3]
      text: Green | 1000-1500
- key: optical.blue.intensity
  min: 50
  max: 100
  unit: mcd
  conditions: Ta = 25°C
  evidence:
    page: 3
    box: [49.1, 548.3, 324.2, 577]
    text: Blue | 50-100
  status: extracted
  alternatives:
  - min: 200
    max: 400
    unit: mcd
    conditions: Ta = 25°C
    evidence:
      page: 3
      box: [49.1, 548.3, 546.5, 577]
      text: Blue | 200-400
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 10
    box: [28, 223.5, 440.3, 234.2]
    text: be used within 24 hours (1 days) after
  status: extracted
- key: msl.shelf_life
  max: 365
  unit: d
  evidence:
    page: 10
    box: [28, 191.5, 244.8, 202.1]
    text: be used within a year.
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence:
    page: 10
    box: [28, 175.5, 497.7, 186.2]
    text: be kept at 30℃ or less and
  status: extracted
- key: storage.humidity
  max: 80
  unit: '%RH'
  evidence:
    page: 10
    box: [28, 175.5, 497.7, 186.2]
    text: or less and 80%RH or less.
  status: extracted
- key: bake.temp
  min: 55
  typ: 60
  max: 65
  unit: °C
  evidence:
    page: 10
    box: [48, 255.5, 553.1, 266.1]
    text: 'treatment: 60±5℃ for 24 hours.'
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 10
    box: [48, 271.5, 96, 282.2]
    text: 60±5℃ for 24 hours.
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: Peak/Classification Temperature (T P)
  evidence:
    page: 11
    box: [100.2, 570.8, 495.1, 586.2]
    text: Peak/Classification Temperature (T P) | 240 ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: Time Within 5℃ of Actual Peak Temperature ( tp)
  evidence:
    page: 11
    box: [100.2, 586.2, 495.1, 615.5]
    text: Time Within 5℃ of Actual Peak Temperature ( tp) | <10 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 'Time Maintained Above: Temperature (TL)'
  evidence:
    page: 11
    box: [100.2, 543.8, 495.1, 559.1]
    text: 'Time Maintained Above: Temperature (TL) | 217 ℃'
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above: Time (t L)'
  evidence:
    page: 11
    box: [100.2, 559.1, 495.1, 570.8]
    text: 'Time Maintained Above: Time (t L) | 60-150 seconds'
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 11
    box: [100.2, 463.1, 495.1, 482.9]
    text: 'Preheat: Temperature Min (Ts min) | 150℃'
  more_evidence:
  - page: 11
    box: [100.2, 482.9, 495.1, 513.9]
    text: 'Preheat: Temperature Min (Ts max) | 200℃'
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 'Preheat: Time ( ts min to ts max )'
  evidence:
    page: 11
    box: [100.2, 513.9, 495.1, 543.8]
    text: 'Preheat: Time ( ts min to ts max ) | 60-180 seconds'
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp-Up Rate (Ts max to Tp )
  evidence:
    page: 11
    box: [100.2, 429.3, 495.1, 463.1]
    text: Average Ramp-Up Rate (Ts max to Tp ) | 3℃/second max.
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp-Down Rate
  evidence:
    page: 11
    box: [100.2, 615.5, 495.1, 630.8]
    text: Ramp-Down Rate | 6℃/second max.
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: Time 25 ℃ to Peak Temperature
  evidence:
    page: 11
    box: [100.2, 630.8, 495.1, 646.1]
    text: Time 25 ℃ to Peak Temperature | <6 minutes max.
  status: extracted
- key: hand_solder.temp
  max: 260
  unit: °C
  evidence:
    page: 12
    box: [44.5, 121.9, 553.6, 132.5]
    text: less than 260℃ for 5 seconds
  status: extracted
- key: hand_solder.time
  max: 5
  unit: s
  evidence:
    page: 12
    box: [44.5, 121.9, 553.6, 132.5]
    text: than 260℃ for 5 seconds within once in
  status: extracted
- key: hand_solder.power
  max: 25
  unit: W
  evidence:
    page: 12
    box: [44.5, 134.7, 563.2, 145.4]
    text: iron capacity 25W. Leave two
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence:
    page: 12
    box: [44.5, 121.9, 553.6, 132.5]
    text: seconds within once in less than
  status: extracted
- key: design.series_resistor
  value: required
  evidence:
    page: 7
    box: [56.2, 259.3, 536.9, 267.9]
    text: connected in series with protection resistor R1. R1
  status: extracted
- key: design.series_resistance
  min: 200
  typ: 500
  max: 2000
  unit: Ω
  evidence:
    page: 7
    box: [56.2, 268.5, 527.1, 277.1]
    text: is between 200-2KΩ, usually the
  more_evidence:
  - page: 7
    box: [56.2, 277.7, 132.1, 286.3]
    text: is typical 500Ω.
  status: extracted
findings:
- rule: sheet.repaired
  subject: reflow.soak_temp
  verdict: warn
  message: The row of the highest preheat temperature is labelled as the lowest.
  places:
  - page: 11
    box: [100.2, 482.9, 495.1, 513.9]
    text: 'Preheat: Temperature Min (Ts max) | 200℃'
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “be kept at 30℃ or less and” (page 10).'
  places:
  - page: 10
    box: [28, 207.4, 489.5, 218.1]
    text: be kept at 30℃ or less and
other_rows:
- page: 3
  box: [48.8, 326.8, 546.5, 355.2]
  text: ESD pressure(DM) | VESD | 200 | V
- page: 9
  box: [12.8, 530.1, 509.1, 608.4]
  text: Inolux | PI- Single trace IC PC- Clock Function IC | 55TA = 5.0 x 5.0 x 1.6 mm (4 pins) | T = Top Mount | P=12mA 5 = 5mA | R = 624 nm | P=12mA 5 = 5mA | G = 520 nm | P=12mA 5 = 5mA | B = 470 nm
...
