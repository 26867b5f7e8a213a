partproof_record: 1
mpn: WS2801
revision: '1'
source: {name: ws2801.pdf, sha256: 81f27affe3724af25db0878baea9597bb2989c4781021d48cafd2fa35599e6d4}
parameters:
- key: mpn
  value: WS2801
  evidence:
    page: 1
    box: [279.8, 72.4, 528.2, 100.2]
    text: Preliminary WS2801
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [280.4, 122.2, 548.4, 141.5]
    text: LED Driver With
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 5
    box: [57.4, 381.2, 554.2, 397.3]
    text: 8 | BOUT | The output of the B channel
  status: extracted
- key: pin.1
  value: CIN
  evidence:
    page: 5
    box: [57.4, 206.1, 554.2, 222.2]
    text: 1 | CKI | Data clock input
  status: extracted
- key: pin.2
  value: DIN
  evidence:
    page: 5
    box: [57.4, 222.2, 554.2, 238.3]
    text: 2 | SDI | Serial gray scale data input
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 5
    box: [57.4, 238.3, 554.2, 270]
    text: 3 | POL | Output polarity control. When this pin is pull to GND, the …
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 5
    box: [57.4, 270, 554.2, 301.7]
    text: 4 | RFB | The feed back of the R channel, a resistor connected to thi…
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 5
    box: [57.4, 301.7, 554.2, 333.4]
    text: 5 | GFB | The feed back of the G channel, a resistor connected to thi…
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 5
    box: [57.4, 333.4, 554.2, 365.1]
    text: 6 | BFB | The feed back of the B channel, a resistor connected to thi…
  status: extracted
- key: pin.7
  value: GND
  evidence:
    page: 5
    box: [57.4, 365.1, 554.2, 381.2]
    text: 7 | GND | Ground
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 5
    box: [57.4, 381.2, 554.2, 397.3]
    text: 8 | BOUT | The output of the B channel
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 5
    box: [57.4, 397.3, 554.2, 413.4]
    text: 9 | GOUT | The output of the G channel
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 5
    box: [57.4, 413.4, 554.2, 429.5]
    text: 10 | ROUT | The output of the R channel
  status: extracted
- key: pin.11
  value: NC
  evidence:
    page: 5
    box: [57.4, 429.5, 554.2, 445.6]
    text: 11 | NC | None connection
  status: extracted
- key: pin.12
  value: DOUT
  evidence:
    page: 5
    box: [57.4, 445.6, 554.2, 461.7]
    text: 12 | SDO | The output of the serial gray scale data.
  status: extracted
- key: pin.13
  value: COUT
  evidence:
    page: 5
    box: [57.4, 461.7, 554.2, 477.8]
    text: 13 | CKO | The output of the buffered clock
  status: extracted
- key: pin.14
  value: VDD
  evidence:
    page: 5
    box: [57.4, 477.8, 554.2, 509.5]
    text: 14 | VCC | Power supply input, a capacitor can be connected from this …
  status: extracted
- key: pin_name.1
  value: CKI
  evidence:
    page: 5
    box: [57.4, 206.1, 554.2, 222.2]
    text: 1 | CKI | Data clock input
  status: extracted
- key: pin_name.2
  value: SDI
  evidence:
    page: 5
    box: [57.4, 222.2, 554.2, 238.3]
    text: 2 | SDI | Serial gray scale data input
  status: extracted
- key: pin_name.3
  value: POL
  evidence:
    page: 5
    box: [57.4, 238.3, 554.2, 270]
    text: 3 | POL | Output polarity control. When this pin is pull to GND, the …
  status: extracted
- key: pin_name.4
  value: RFB
  evidence:
    page: 5
    box: [57.4, 270, 554.2, 301.7]
    text: 4 | RFB | The feed back of the R channel, a resistor connected to thi…
  status: extracted
- key: pin_name.5
  value: GFB
  evidence:
    page: 5
    box: [57.4, 301.7, 554.2, 333.4]
    text: 5 | GFB | The feed back of the G channel, a resistor connected to thi…
  status: extracted
- key: pin_name.6
  value: BFB
  evidence:
    page: 5
    box: [57.4, 333.4, 554.2, 365.1]
    text: 6 | BFB | The feed back of the B channel, a resistor connected to thi…
  status: extracted
- key: pin_name.7
  value: GND
  evidence:
    page: 5
    box: [57.4, 365.1, 554.2, 381.2]
    text: 7 | GND | Ground
  status: extracted
- key: pin_name.8
  value: BOUT
  evidence:
    page: 5
    box: [57.4, 381.2, 554.2, 397.3]
    text: 8 | BOUT | The output of the B channel
  status: extracted
- key: pin_name.9
  value: GOUT
  evidence:
    page: 5
    box: [57.4, 397.3, 554.2, 413.4]
    text: 9 | GOUT | The output of the G channel
  status: extracted
- key: pin_name.10
  value: ROUT
  evidence:
    page: 5
    box: [57.4, 413.4, 554.2, 429.5]
    text: 10 | ROUT | The output of the R channel
  status: extracted
- key: pin_name.11
  value: NC
  evidence:
    page: 5
    box: [57.4, 429.5, 554.2, 445.6]
    text: 11 | NC | None connection
  status: extracted
- key: pin_name.12
  value: SDO
  evidence:
    page: 5
    box: [57.4, 445.6, 554.2, 461.7]
    text: 12 | SDO | The output of the serial gray scale data.
  status: extracted
- key: pin_name.13
  value: CKO
  evidence:
    page: 5
    box: [57.4, 461.7, 554.2, 477.8]
    text: 13 | CKO | The output of the buffered clock
  status: extracted
- key: pin_name.14
  value: VCC
  evidence:
    page: 5
    box: [57.4, 477.8, 554.2, 509.5]
    text: 14 | VCC | Power supply input, a capacitor can be connected from this …
  status: extracted
- key: pin_type.1
  value: input
  evidence:
    page: 5
    box: [57.4, 206.1, 554.2, 222.2]
    text: 1 | CKI | Data clock input
  status: extracted
- key: pin_type.2
  value: input
  evidence:
    page: 5
    box: [57.4, 222.2, 554.2, 238.3]
    text: 2 | SDI | Serial gray scale data input
  status: extracted
- key: pin_type.7
  value: ground
  evidence:
    page: 5
    box: [57.4, 365.1, 554.2, 381.2]
    text: 7 | GND | Ground
  status: extracted
- key: pin_type.11
  value: unconnected
  evidence:
    page: 5
    box: [57.4, 429.5, 554.2, 445.6]
    text: 11 | NC | None connection
  status: extracted
- key: pin_type.14
  value: power
  evidence:
    page: 5
    box: [57.4, 477.8, 554.2, 509.5]
    text: 14 | VCC | Power supply input, a capacitor can be connected from this …
  status: extracted
- key: rating.supply
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 2
    box: [57.4, 207, 554.4, 224]
    text: Power Supply Voltage | VCC | -0.3 to 6V | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.3
  unit: V
  evidence:
    page: 2
    box: [57.4, 224, 554.4, 241]
    text: Input Voltage | VIN | -0.3 to VCC+0.3V | V
  status: extracted
- key: rating.output_voltage
  min: -0.4
  max: 7
  unit: V
  evidence:
    page: 2
    box: [57.4, 241, 554.4, 258]
    text: Output Voltage | VOUT | -0.4 to 7V | V
  status: extracted
- key: rating.power
  max: 600
  unit: mW
  evidence:
    page: 2
    box: [57.4, 358.8, 554.4, 376.8]
    text: Maximum Power Dissipation | PD | 600 | mW
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [57.4, 376.8, 495.7, 393.8]
    text: Operating Junction Temperature | Topr | -40 to + 150 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [57.4, 393.8, 495.7, 410.8]
    text: Storage Temperature Range | Tstg | -55 to + 150 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  evidence:
    page: 2
    box: [57.4, 427.8, 554.4, 444.8]
    text: ESD susceptibility | 4000 | V
  status: extracted
- key: electrical.supply
  min: 3.3
  max: 5.5
  unit: V
  conditions: VCC=5V, TA= 25℃
  evidence:
    page: 2
    box: [57.4, 493.5, 554.4, 510.5]
    text: Power Supply Voltage Range | VCC | 3.3 | -- | 5.5 | V
  status: extracted
- key: electrical.stated_supply
  min: 3.3
  max: 5.5
  unit: V
  evidence:
    page: 1
    box: [63, 364.9, 185.8, 374.1]
    text: supply voltage 3.3~5.5V General
  status: extracted
- key: electrical.vih
  min: 0.8*VDD
  max: VDD
  unit: V
  conditions: TA＝-40～125℃; VCC=5V
  evidence:
    page: 2
    box: [233, 689.4, 554.4, 705.5]
    text: Input Voltage Level | VIH | 0.8*VDD | -- | VDD | V
  status: extracted
- key: electrical.vil
  min: 0
  max: 0.2*VDD
  unit: V
  conditions: TA＝-40～125℃; VCC=5V
  evidence:
    page: 2
    box: [233, 705.5, 554.4, 721.6]
    text: Input Voltage Level | VIL | GND | -- | 0.2*VDD | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: PIN：CKI，SDI VIN＝VDD or GND; VCC=5V, TA= 25℃
  evidence:
    page: 2
    box: [385.1, 642.3, 554.4, 664.9]
    text: Input Current | IIN | -- | -- | ±1 | uA
  status: extracted
  alternatives:
  - typ: 10
    max: 20
    unit: µA
    conditions: PIN：CKM，POL VIN＝VDD or GND; VCC=5V, TA= 25℃
    evidence:
      page: 2
      box: [385.1, 664.9, 554.4, 689.4]
      text: Input Current | IIN | -- | ±10 | ±20 | uA
- key: electrical.output_voltage
  min: -0.3
  max: 7
  unit: V
  conditions: IOUT=1uA; VCC=5V, TA= 25℃
  evidence:
    page: 2
    box: [57.4, 510.5, 554.4, 527.5]
    text: Output Voltage | VOUT | -0.3 | -- | 7.0 | V
  status: extracted
- key: electrical.channel_current
  min: 5
  max: 30
  unit: mA
  conditions: Constant Current Output; VCC=5V, TA= 25℃
  evidence:
    page: 2
    box: [385.1, 527.5, 554.4, 542.5]
    text: Output Current | IoutH | 5 | -- | 30 | mA
  status: extracted
  alternatives:
  - max: 50
    unit: mA
    conditions: Constant Voltage Output; VCC=5V, TA= 25℃
    evidence:
      page: 2
      box: [385.1, 542.5, 554.4, 557.5]
      text: Output Current | IoutH | -- | -- | 50 | mA
  - typ: 1.0E-4
    max: 0.001
    unit: mA
    conditions: Output Cut Off; VCC=5V, TA= 25℃
    evidence:
      page: 2
      box: [233, 557.5, 554.4, 573.2]
      text: Output Current | IoutL | -- | 0.1 | 1 | uA
- key: switching.delay
  typ: 8
  unit: ns
  conditions: VIH=VCC VIL=GND RXFBs=30 RL=180Ω CL=30pF; VCC=5V, TA=25℃
  evidence:
    page: 3
    box: [57.4, 256.1, 554.3, 276.6]
    text: Propagation Delay (‘L’ to ‘H’) | CKI-to-CKO | TpLH | -- | 8 | -- | ns
  status: extracted
  alternatives:
  - typ: 9
    unit: ns
    conditions: VIH=VCC VIL=GND RXFBs=30Ω RL=180Ω CL=30pF; VCC=3.3V, TA=25℃
    evidence:
      page: 3
      box: [57.4, 394.1, 554.3, 414.6]
      text: Propagation Delay (‘L’ to ‘H’) | CKI-to-CKO | TpLH | -- | 9.0 | -- | ns
- key: switching.delay_falling
  typ: 8.6
  unit: ns
  conditions: VIH=VCC VIL=GND RXFBs=30 RL=180Ω CL=30pF; VCC=5V, TA=25℃
  evidence:
    page: 3
    box: [57.4, 276.6, 554.3, 297.1]
    text: Propagation Delay (‘L’ to ‘H’) | CKI-to-CKO | TpHL | -- | 8.6 | -- | ns
  status: extracted
  alternatives:
  - typ: 13
    unit: ns
    conditions: VIH=VCC VIL=GND RXFBs=30Ω RL=180Ω CL=30pF; VCC=3.3V, TA=25℃
    evidence:
      page: 3
      box: [57.4, 414.6, 554.3, 436.6]
      text: Propagation Delay (‘L’ to ‘H’) | CKI-to-CKO | TpHL | -- | 13 | -- | ns
- key: switching.rise_time
  typ: 50
  unit: ns
  conditions: VIH=VCC VIL=GND RXFBs=30 RL=180Ω CL=30pF; VCC=5V, TA=25℃
  evidence:
    page: 3
    box: [57.4, 297.1, 554.3, 313.2]
    text: Output Current Rise Time | Tor | -- | 50 | -- | ns
  status: extracted
- key: switching.fall_time
  typ: 50
  unit: ns
  conditions: VIH=VCC VIL=GND RXFBs=30Ω RL=180Ω CL=30pF; VCC=3.3V, TA=25℃
  evidence:
    page: 3
    box: [57.4, 452.7, 554.3, 470.3]
    text: Output Current Fall Time | Tof | -- | 50 | -- | ns
  status: extracted
- key: timing.reset
  min: 500000
  unit: ns
  evidence:
    page: 11
    box: [63, 415.2, 547.5, 424.3]
    text: pin keeps low more than 500uS will make the
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 11
    box: [63, 508.8, 547.7, 533.5]
    text: then is the MSB of the ROUT channel, the last one transferred into the data shift registe
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 11
    box: [63, 477.6, 547.7, 486.7]
    text: The gray scale data frame is comprised of 3 gray data words, each data word is composed of
  status: extracted
- key: design.series_resistor
  value: advised
  evidence:
    page: 13
    box: [63, 228.1, 509.5, 237.2]
    text: connect a 50Ω resistor at the data input or output port
  status: extracted
- key: design.series_resistance
  typ: 50
  unit: Ω
  evidence:
    page: 13
    box: [63, 228.1, 509.5, 237.2]
    text: to connect a 50Ω resistor at
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 2
  box: [57.4, 258, 554.4, 275]
  text: Output Pin Voltage | VXOUT | -0.3 to 7V | V
- page: 2
  box: [334.1, 287.4, 495.7, 296.5]
  text: Output Current Constant Current Drive Mode Constant Voltage… | IOUTCC | 0 to 50 | mA
- page: 2
  box: [334.1, 297.2, 495.7, 306.3]
  text: Output Current Constant Current Drive Mode Constant Voltage… | IOUTCV | 0 to 100 | mA
- page: 2
  box: [334.1, 320.8, 495.7, 330]
  text: Output Current Deviation (Constant Current Driving Mode) Be… | DIOI | ±1 | %
- page: 2
  box: [334.1, 330.6, 495.7, 339.7]
  text: Output Current Deviation (Constant Current Driving Mode) Be… | DIOE | ±3 | %
- page: 2
  box: [57.4, 341.8, 554.4, 358.8]
  text: Input Clock Frequency | FCLK | 25 | MHz
- page: 2
  box: [57.4, 410.8, 495.7, 427.8]
  text: Lead Temperature (Soldering, 10 seconds) | Tsolder | 300 | ℃
- page: 2
  box: [57.4, 604, 554.4, 621]
  text: Standby Supply Current | ISTBB | R/G/BOUT Floating | -- | 1 | 1.5 | mA
- page: 2
  box: [57.4, 621, 554.4, 642.3]
  text: Minimum Constant Current Output Time | IOH | VIN＝VIH or VIL, IOUT=20mA | -- | 14 | -- | uS
- page: 2
  box: [57.4, 721.6, 554.4, 737.7]
  text: Constant Current Feed Back Voltage | VXFBB | RR/G/BFB=B 20Ω | 0.582 | 0.6 | 0.618 | V
- page: 2
  box: [57.4, 737.7, 554.4, 752.9]
  text: Output Saturation Voltage | VSAT | IOUT=20mA | -- | 0.4 | 0.6 | V
- page: 3
  box: [57.4, 174.4, 554.4, 189.5]
  text: Output Voltage Regulation | %dVOUT | VOUT=0.9~4, RRGBFB=30Ω | -- | ±0.1 | -- | %/V
- page: 3
  box: [57.4, 189.5, 554.4, 205.6]
  text: Line Regulation | %dVCC | VCC＝4～5.5V | -- | ±0.1 | -- | %/V
- page: 3
  box: [57.4, 205.6, 554.4, 223]
  text: Pull High Resistance | RINHIGH | RPOL, RCKM | -- | 30 | -- | KΩ
- page: 3
  box: [57.4, 313.2, 554.3, 329.3]
  text: Maximum Turn ON and OFF time of Drive Current | Tof | VIH=VCC VIL=GND RXFBs=30 RL=180Ω CL=30pF | -- | 50 | -- | ns
- page: 3
  box: [57.4, 329.3, 554.3, 345.4]
  text: Output Current Propagation | ①TOP | VIH=VCC VIL=GND RXFBs=30 RL=180Ω CL=30pF | -- | -- | 3.3 | mS
- page: 3
  box: [57.4, 436.6, 514.8, 452.7]
  text: Output Current Rise Time | Tor | VIH=VCC VIL=GND RXFBs=30Ω RL=180Ω CL=30pF | -- | 50 | --
- page: 3
  box: [57.4, 470.3, 554.3, 486.5]
  text: Output Current Propagation | ①TOP | VIH=VCC VIL=GND RXFBs=30Ω RL=180Ω CL=30pF | -- | -- | 3.3 | mS
...
