partproof_record: 1
mpn: SM16703P
revision: '1'
source: {name: sm16703p.pdf, sha256: 3bf1c1793e3d39eb73ed5d01b26d16be0de5915de20a0926c5db3c6e18e0ce33}
parameters:
- key: mpn
  value: SM16703P
  evidence:
    page: 1
    box: [411.9, 61.1, 558, 99.6]
    text: SM16703P
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [305.2, 146.3, 552.7, 157.6]
    text: tri-channel LED driver, which adopts
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 1
    box: [41.4, 431.6, 507.5, 454.1]
    text: Interior LED decorative lighting | OUTR | 1 | 8 | VDD
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 1
    box: [41.4, 431.6, 507.5, 454.1]
    text: Interior LED decorative lighting | OUTR | 1 | 8 | VDD
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [35.8, 379.2, 558, 399.8]
    text: 2 | OUTG | Constant current drive port
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [35.8, 399.8, 558, 420.3]
    text: 3 | OUTB | Constant current drive port
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 2
    box: [35.8, 420.3, 558, 440.8]
    text: 4 | GND | Ground
  status: extracted
- key: pin.5
  value: DOUT
  evidence:
    page: 2
    box: [35.8, 440.8, 558, 461.2]
    text: 5 | DOUT | Cascaded signal output port
  status: extracted
- key: pin.6
  value: DIN
  evidence:
    page: 2
    box: [35.8, 461.2, 558, 481.7]
    text: 6 | DIN | Signal input port
  status: extracted
- key: pin.7
  value: NC
  evidence:
    page: 2
    box: [35.8, 481.7, 558, 502.3]
    text: 7 | NC | No connection(cannot connect to GND or VDD)
  status: extracted
- key: pin.8
  value: VDD
  evidence:
    page: 2
    box: [35.8, 502.3, 558, 522.5]
    text: 8 | VDD | Chip power port
  status: extracted
- key: pin_name.1
  value: OUTR
  evidence:
    page: 1
    box: [41.4, 431.6, 507.5, 454.1]
    text: Interior LED decorative lighting | OUTR | 1 | 8 | VDD
  status: extracted
- key: pin_name.2
  value: OUTG
  evidence:
    page: 2
    box: [35.8, 379.2, 558, 399.8]
    text: 2 | OUTG | Constant current drive port
  status: extracted
- key: pin_name.3
  value: OUTB
  evidence:
    page: 2
    box: [35.8, 399.8, 558, 420.3]
    text: 3 | OUTB | Constant current drive port
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 2
    box: [35.8, 420.3, 558, 440.8]
    text: 4 | GND | Ground
  status: extracted
- key: pin_name.5
  value: DOUT
  evidence:
    page: 2
    box: [35.8, 440.8, 558, 461.2]
    text: 5 | DOUT | Cascaded signal output port
  status: extracted
- key: pin_name.6
  value: DIN
  evidence:
    page: 2
    box: [35.8, 461.2, 558, 481.7]
    text: 6 | DIN | Signal input port
  status: extracted
- key: pin_name.7
  value: NC
  evidence:
    page: 2
    box: [35.8, 481.7, 558, 502.3]
    text: 7 | NC | No connection(cannot connect to GND or VDD)
  status: extracted
- key: pin_name.8
  value: VDD
  evidence:
    page: 2
    box: [35.8, 502.3, 558, 522.5]
    text: 8 | VDD | Chip power port
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 2
    box: [35.8, 420.3, 558, 440.8]
    text: 4 | GND | Ground
  status: extracted
- key: pin_type.7
  value: unconnected
  evidence:
    page: 2
    box: [35.8, 481.7, 558, 502.3]
    text: 7 | NC | No connection(cannot connect to GND or VDD)
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 2
    box: [35.8, 502.3, 558, 522.5]
    text: 8 | VDD | Chip power port
  status: extracted
- key: rating.supply
  min: -0.4
  max: 5.4
  unit: V
  evidence:
    page: 3
    box: [46.4, 118, 547.3, 137.8]
    text: VDD | Chip operation voltage | -0.4~5.4 | V
  status: extracted
- key: rating.input_voltage
  min: -0.4
  max: VDD+0.4
  unit: V
  evidence:
    page: 3
    box: [46.4, 137.8, 547.3, 157.5]
    text: VI | Logic Input voltage | -0.4~VDD+0.4 | V
  status: extracted
- key: rating.output_voltage
  max: 30
  unit: V
  evidence:
    page: 3
    box: [46.4, 157.5, 547.3, 177.3]
    text: BVOUT | OUT R/G/B withstand voltage | 30 | V
  status: extracted
- key: rating.output_current
  max: 18
  unit: mA
  evidence:
    page: 3
    box: [46.4, 177.3, 547.3, 196.9]
    text: IOUT | OUT R/G/B output current | 18 | mA
  status: extracted
- key: rating.power
  max: 500
  unit: mW
  evidence:
    page: 3
    box: [46.4, 216.7, 547.3, 236.6]
    text: PD | Power Dissipation(Note 3) | 0.5 | W
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [46.4, 256.2, 547.3, 276]
    text: TSTG | Storage temperature range | -55~150 | ° C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 3
    box: [46.4, 276, 547.3, 295.5]
    text: VESD | HBM ESD | 2 | KV
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN input high level
  evidence:
    page: 4
    box: [46.6, 171.6, 547.2, 191.3]
    text: VIH | Input signal threshold voltage | 0.7xVDD | - | - | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN input low level
  evidence:
    page: 4
    box: [46.6, 191.3, 547.2, 211]
    text: VIL | Input signal threshold voltage | - | - | 0.3× VDD | V
  status: extracted
- key: electrical.dout_source_current
  typ: -40
  unit: mA
  conditions: DOUT output high level, serially connected 10Ω resistor to GND
  evidence:
    page: 4
    box: [46.6, 211, 547.2, 245.1]
    text: IOH | DOUT output current | - | -40 | - | mA
  status: extracted
- key: electrical.dout_sink_current
  typ: 40
  unit: mA
  conditions: DOUT output low level, the power supply sinks current to DOUT
  evidence:
    page: 4
    box: [46.6, 245.1, 547.2, 279]
    text: IOL | DOUT sink current | - | 40 | - | mA
  status: extracted
- key: electrical.quiescent_current
  typ: 0.7
  unit: mA
  conditions: VDD = 4. 5V，IOUT ”OFF”
  evidence:
    page: 4
    box: [46.6, 151.9, 547.2, 171.6]
    text: IDD | Quiescent Current | - | 0.7 | - | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.2
  unit: kHz
  conditions: IOUT=17mA, OUT series resistor 200Ω to VDD
  evidence:
    page: 5
    box: [34.8, 117.9, 559.1, 157.1]
    text: fPWM | OUT R/G/B output PWM frequency | - | 1.2 | - | KHz
  status: extracted
- key: switching.delay
  typ: 85
  unit: ns
  conditions: DOUT port to ground load capacitance 30pF, Signal transmission delay from DIN t…
  evidence:
    page: 5
    box: [34.8, 157.1, 559.1, 176.8]
    text: tPLH | signal transmission delay （note 6） | - | 85 | - | ns
  status: extracted
- key: switching.delay_falling
  typ: 70
  unit: ns
  conditions: DOUT port to ground load capacitance 30pF, Signal transmission delay from DIN t…
  evidence:
    page: 5
    box: [34.8, 176.8, 559.1, 196.5]
    text: tPHL | signal transmission delay （note 6） | - | 70 | - | ns
  status: extracted
- key: switching.rise_time
  typ: 55
  unit: ns
  conditions: IOUT =17mA，OUT R/G/B series resistor 200Ω to VDD, the load capacitance to groun…
  evidence:
    page: 5
    box: [34.8, 235.7, 559.1, 255.4]
    text: tr | OUT R/G/B transfer time （note 8） | - | 55 | - | ns
  status: extracted
- key: switching.fall_time
  typ: 75
  unit: ns
  conditions: IOUT =17mA，OUT R/G/B series resistor 200Ω to VDD, the load capacitance to groun…
  evidence:
    page: 5
    box: [34.8, 255.4, 559.1, 274.8]
    text: tf | OUT R/G/B transfer time （note 8） | - | 75 | - | ns
  status: extracted
- key: timing.t0h
  min: 200
  typ: 300
  max: 400
  unit: ns
  evidence:
    page: 6
    box: [58, 319.2, 535.8, 339.8]
    text: T0H | 0, HIGH level time | 200 | 300 | 400 | ns
  status: extracted
- key: timing.t0l
  min: 800
  typ: 900
  max: 20000
  unit: ns
  evidence:
    page: 6
    box: [58, 339.8, 535.8, 360.3]
    text: T0L | 0, LOW level time | 800 | 900 | - | ns
  more_evidence:
  - page: 6
    box: [36, 447.8, 551.3, 457.4]
    text: is less than 20us
  status: extracted
- key: timing.t1h
  min: 800
  typ: 900
  max: 1000
  unit: ns
  evidence:
    page: 6
    box: [58, 360.3, 535.8, 380.8]
    text: T1H | 1, HIGH level time | 800 | 900 | 1000 | ns
  status: extracted
- key: timing.t1l
  min: 200
  typ: 300
  max: 20000
  unit: ns
  evidence:
    page: 6
    box: [58, 380.8, 535.8, 401.2]
    text: T1L | 1, LOW level time | 200 | 300 | - | ns
  more_evidence:
  - page: 6
    box: [36, 447.8, 551.3, 457.4]
    text: is less than 20us
  status: extracted
- key: timing.period
  min: 1200
  unit: ns
  evidence:
    page: 6
    box: [58, 298.7, 535.8, 319.2]
    text: T | Code element cycle | 1200 | - | - | ns
  status: extracted
- key: timing.reset
  min: 200000
  unit: ns
  evidence:
    page: 6
    box: [58, 401.2, 535.8, 421.5]
    text: Trst | Reset code, LOW level time | 200 | - | - | us
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [41.4, 306.3, 201.8, 317.6]
    text: 'speed: 800Kbps'
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 6
    box: [57, 522.3, 536.8, 542.6]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 6
    box: [57, 522.3, 536.8, 542.6]
    text: R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  method: picture
  evidence:
    page: 10
    box: [305.5, 330.2, 451.6, 340]
    method: picture
    text: Peak Temperature 245℃-260℃< 10s
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  method: picture
  evidence:
    page: 10
    box: [305.5, 330.2, 451.6, 340]
    method: picture
    text: Peak Temperature 245℃-260℃< 10s
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  method: picture
  evidence:
    page: 10
    box: [105.6, 219.4, 126.3, 229.5]
    method: picture
    text: 217℃
  status: extracted
- key: reflow.time_above_liquidus
  max: 100
  unit: s
  method: picture
  evidence:
    page: 10
    box: [399, 286.5, 436, 296.5]
    method: picture
    text: 100s max
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  method: picture
  evidence:
    page: 10
    box: [504.2, 244.8, 550.2, 263.1]
    method: picture
    text: Ramp-down 6℃/s (mak)
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 8
    box: [36, 297, 536.9, 308.4]
    text: resistor RD, filter capacitor of chip VDD
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
other_rows:
- page: 2
  box: [36.4, 612.1, 557.4, 632.3]
  text: SM16703P | SOP8 | 100000 pcs/box | 4000 pcs/tape | 13 inches
- page: 3
  box: [46.4, 196.9, 547.3, 216.7]
  text: RθJA | Thermal Resistance Junction-to-Ambient(Note 2) | 130 | ° C/W
- page: 3
  box: [46.4, 236.6, 547.3, 256.2]
  text: TJ | Operating junction temperature | -40~150 | ° C
- page: 4
  box: [46.6, 118, 547.2, 151.9]
  text: VDD | Internal clamp voltage | VCC=12V，limited-resistor between VCC and VDD is RD =1KΩ | 4.8 | 5.2 | 5.5 | V
- page: 4
  box: [46.6, 279, 547.2, 313]
  text: VDS_S | OUT R/G/B constant current knee point voltage | IOUT = 17mA | - | 0.9 | - | V
- page: 4
  box: [46.6, 313, 547.2, 332.8]
  text: '%VS.VDS | OUT R/G/B output current variation | IOUT = 17mA，VDS =1.0~3.0V | - | 0.5 | - | %'
- page: 4
  box: [46.6, 332.8, 547.2, 352.5]
  text: '%VS.VDD | OUT R/G/B output current variation | IOUT =17mA，VDD = 4.5~5.5V | - | 0.5 | - | %'
- page: 4
  box: [46.6, 352.5, 547.2, 372.2]
  text: '%VS.TA | OUT R/G/B output current variation | IOUT = 17mA，TA= -40~+85℃ | - | 4.0 | - | %'
- page: 4
  box: [46.6, 372.2, 547.2, 391.6]
  text: Ileak | OUT R/G/B Port leakage current | VDS =26V，IOUT ”OFF” | - | - | 1 | uA
- page: 5
  box: [34.8, 196.5, 559.1, 216.1]
  text: tTLH | DOUT transfer time（note 7） | DOUT port to ground load capacitance 30pF | - | 18 | - | ns
- page: 5
  box: [34.8, 216.1, 559.1, 235.7]
  text: tTHL | DOUT transfer time（note 7） | DOUT port to ground load capacitance 30pF | - | 20 | - | ns
- page: 5
  box: [60.7, 365.4, 492.2, 390.3]
  text: DOUT | 50% | 50 | 0% | 90%
- page: 5
  box: [60.7, 378.2, 513.3, 390.3]
  text: DOUT | 10%
- page: 8
  box: [55.9, 470.2, 537.8, 490.1]
  text: VCC(V) | 5 | 6 | 9 | 12 | 15 | 18 | 24
- page: 11
  box: [55.9, 601.8, 537.8, 622.3]
  text: e | 1.27(BSC)
...
