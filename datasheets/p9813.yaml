partproof_record: 1
mpn: P9813
revision: '1'
source: {name: p9813.pdf, sha256: 8cf387f9c2e895dd94429fbf836bfb487628e707e6d311497aa304e573c305b9}
parameters:
- key: mpn
  value: P9813
  evidence:
    page: 1
    box: [239, 80.5, 314.2, 108.3]
    text: P9813
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [99, 149.7, 485.8, 162.5]
    text: a full-color LED driver, using CMOS
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 2
    box: [36.3, 311.5, 530, 336.2]
    text: 5,6,7 | R,G,B | RGB output of three=way drive external feedback mode,access…
  status: extracted
- key: pin.1
  value: DIN
  evidence:
    page: 2
    box: [36.3, 236.5, 530, 253.2]
    text: 1 | Din | Serial data input. Built-in pull. high
  status: extracted
- key: pin.2
  value: CIN
  evidence:
    page: 2
    box: [36.3, 253.2, 530, 269.9]
    text: 2 | Cin | Serial clock input, built-in pull. high
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [36.3, 269.9, 530, 294.7]
    text: 3 | JEN | JEN=1,timing no parity,JEN=0,timing verification,drive mode…
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 2
    box: [36.3, 294.7, 530, 311.5]
    text: 4 | GND | GDN
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 2
    box: [36.3, 311.5, 530, 336.2]
    text: 5,6,7 | R,G,B | RGB output of three=way drive external feedback mode,access…
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 2
    box: [36.3, 311.5, 530, 336.2]
    text: 5,6,7 | R,G,B | RGB output of three=way drive external feedback mode,access…
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 2
    box: [36.3, 311.5, 530, 336.2]
    text: 5,6,7 | R,G,B | RGB output of three=way drive external feedback mode,access…
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 2
    box: [36.3, 336.2, 530, 384]
    text: 8 | R-EXT | Adjustable output current resistance
  status: extracted
- key: pin.9
  value: VDD
  evidence:
    page: 2
    box: [36.3, 384, 530, 400.7]
    text: 9 | VCC | Supply voltage,5-6.5V
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 2
    box: [36.3, 400.7, 530, 433]
    text: 10 | VOUT | Internal operating voltage.VCC>5V time,5V regulator output,…
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 2
    box: [36.3, 433, 530, 465.2]
    text: 11 | CLKSEL | CLKSEL=1,output clock back,CLKSEL=0,output clck forward
  status: extracted
- key: pin.12
  value: OTHER
  evidence:
    page: 2
    box: [36.3, 465.2, 530, 490]
    text: 12 | MODE | MODE=1,output is constant current drive mode,mode=0,output …
  status: extracted
- key: pin.13
  value: COUT
  evidence:
    page: 2
    box: [36.3, 490, 530, 506.8]
    text: 13 | COUT | Serial clock output.
  status: extracted
- key: pin.14
  value: DOUT
  evidence:
    page: 2
    box: [36.3, 506.8, 530, 523.5]
    text: 14 | DOUT | Serial Date output.
  status: extracted
- key: pin_name.1
  value: Din
  evidence:
    page: 2
    box: [36.3, 236.5, 530, 253.2]
    text: 1 | Din | Serial data input. Built-in pull. high
  status: extracted
- key: pin_name.2
  value: Cin
  evidence:
    page: 2
    box: [36.3, 253.2, 530, 269.9]
    text: 2 | Cin | Serial clock input, built-in pull. high
  status: extracted
- key: pin_name.3
  value: JEN
  evidence:
    page: 2
    box: [36.3, 269.9, 530, 294.7]
    text: 3 | JEN | JEN=1,timing no parity,JEN=0,timing verification,drive mode…
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 2
    box: [36.3, 294.7, 530, 311.5]
    text: 4 | GND | GDN
  status: extracted
- key: pin_name.5
  value: R
  evidence:
    page: 2
    box: [36.3, 311.5, 530, 336.2]
    text: 5,6,7 | R,G,B | RGB output of three=way drive external feedback mode,access…
  status: extracted
- key: pin_name.6
  value: G
  evidence:
    page: 2
    box: [36.3, 311.5, 530, 336.2]
    text: 5,6,7 | R,G,B | RGB output of three=way drive external feedback mode,access…
  status: extracted
- key: pin_name.7
  value: B
  evidence:
    page: 2
    box: [36.3, 311.5, 530, 336.2]
    text: 5,6,7 | R,G,B | RGB output of three=way drive external feedback mode,access…
  status: extracted
- key: pin_name.8
  value: R-EXT
  evidence:
    page: 2
    box: [36.3, 336.2, 530, 384]
    text: 8 | R-EXT | Adjustable output current resistance
  status: extracted
- key: pin_name.9
  value: VCC
  evidence:
    page: 2
    box: [36.3, 384, 530, 400.7]
    text: 9 | VCC | Supply voltage,5-6.5V
  status: extracted
- key: pin_name.10
  value: VOUT
  evidence:
    page: 2
    box: [36.3, 400.7, 530, 433]
    text: 10 | VOUT | Internal operating voltage.VCC>5V time,5V regulator output,…
  status: extracted
- key: pin_name.11
  value: CLKSEL
  evidence:
    page: 2
    box: [36.3, 433, 530, 465.2]
    text: 11 | CLKSEL | CLKSEL=1,output clock back,CLKSEL=0,output clck forward
  status: extracted
- key: pin_name.12
  value: MODE
  evidence:
    page: 2
    box: [36.3, 465.2, 530, 490]
    text: 12 | MODE | MODE=1,output is constant current drive mode,mode=0,output …
  status: extracted
- key: pin_name.13
  value: COUT
  evidence:
    page: 2
    box: [36.3, 490, 530, 506.8]
    text: 13 | COUT | Serial clock output.
  status: extracted
- key: pin_name.14
  value: DOUT
  evidence:
    page: 2
    box: [36.3, 506.8, 530, 523.5]
    text: 14 | DOUT | Serial Date output.
  status: extracted
- key: pin_type.1
  value: input
  evidence:
    page: 2
    box: [36.3, 236.5, 530, 253.2]
    text: 1 | Din | Serial data input. Built-in pull. high
  status: extracted
- key: pin_type.2
  value: input
  evidence:
    page: 2
    box: [36.3, 253.2, 530, 269.9]
    text: 2 | Cin | Serial clock input, built-in pull. high
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 2
    box: [36.3, 294.7, 530, 311.5]
    text: 4 | GND | GDN
  status: extracted
- key: pin_type.8
  value: passive
  evidence:
    page: 2
    box: [36.3, 336.2, 530, 384]
    text: 8 | R-EXT | Adjustable output current resistance
  status: extracted
- key: pin_type.9
  value: power
  evidence:
    page: 2
    box: [36.3, 384, 530, 400.7]
    text: 9 | VCC | Supply voltage,5-6.5V
  status: extracted
- key: pin_type.10
  value: power_out
  evidence:
    page: 2
    box: [36.3, 400.7, 530, 433]
    text: 10 | VOUT | Internal operating voltage.VCC>5V time,5V regulator output,…
  status: extracted
- key: pin_type.13
  value: output
  evidence:
    page: 2
    box: [36.3, 490, 530, 506.8]
    text: 13 | COUT | Serial clock output.
  status: extracted
- key: pin_type.14
  value: output
  evidence:
    page: 2
    box: [36.3, 506.8, 530, 523.5]
    text: 14 | DOUT | Serial Date output.
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 80
  unit: °C
  method: picture
  evidence:
    page: 3
    box: [55.7, 485.2, 439.2, 501.7]
    method: picture
    text: Operating temperature | Topt | -40 +80
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 120
  unit: °C
  method: picture
  evidence:
    page: 3
    box: [55.7, 501.7, 439.2, 518]
    method: picture
    text: Storage temperature | Tstg | -65 ～+120
  status: extracted
- key: electrical.supply
  min: 4.5
  max: 9
  unit: V
  method: picture
  evidence:
    page: 3
    box: [61, 341.3, 499.6, 355.9]
    method: picture
    text: Supply voltage | VDD | 4.5 ~9 | V
  status: extracted
- key: electrical.stated_supply
  min: 5
  max: 6.5
  unit: V
  evidence:
    page: 1
    box: [57.8, 338.3, 397.7, 351.2]
    text: input voltage 5V-6.5V
  status: extracted
  alternatives:
  - min: 4.5
    max: 7.5
    unit: V
    method: picture
    evidence:
      page: 3
      box: [286.7, 582.9, 548.3, 599.4]
      method: picture
      text: voltage VDD 4.5-7.5 V
- key: electrical.operating_temp
  min: -40
  max: 80
  unit: °C
  method: picture
  evidence:
    page: 3
    box: [55.7, 734, 548.3, 750.7]
    method: picture
    text: Operating temperature | TOP | -40-+80℃ | C
  status: extracted
- key: electrical.channel_current
  max: 60
  unit: mA
  method: picture
  evidence:
    page: 3
    box: [61, 384.9, 499.6, 399.1]
    method: picture
    text: Maximum LED output current | lomax | 60 | mA
  status: extracted
- key: electrical.power
  max: 400
  unit: mW
  method: picture
  evidence:
    page: 3
    box: [61, 427.7, 499.6, 442.7]
    method: picture
    text: Power dissipation | PD | <400 | mW
  status: extracted
  alternatives:
  - max: 350
    unit: mW
    method: picture
    evidence:
      page: 3
      box: [55.7, 717.5, 548.3, 734]
      method: picture
      text: Dissipation | PD | <350 | mW
- key: protocol.color_order
  value: BGR
  evidence:
    page: 3
    box: [42, 214.9, 421.8, 227.8]
    text: ',and the sortorder is blue ,green, red'
  status: extracted
- key: protocol.bits_per_pixel
  value: '32'
  evidence:
    page: 2
    box: [182.3, 716.7, 395.6, 729.5]
    text: 32bit gray data for the first pixel
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 7
    box: [81, 705.6, 305.8, 718.4]
    text: of two 20P decoupling capacitors.
  status: extracted
findings:
- rule: sheet.conflict
  subject: electrical.power
  verdict: warn
  message: Power consumption is given as ≤ 400 mW (picture on page 3) and as ≤ 350 mW (picture on page 3).
  places:
  - page: 3
    box: [61, 427.7, 499.6, 442.7]
    method: picture
    text: Power dissipation | PD | <400 | mW
  - page: 3
    box: [55.7, 717.5, 548.3, 734]
    method: picture
    text: Dissipation | PD | <350 | mW
- rule: sheet.conflict
  subject: electrical.stated_supply
  verdict: warn
  message: Supply voltage stated in prose is given as 5 to 6.5 V (page 1) and as 4.5 to 7.5 V (picture on page 3).
  places:
  - page: 1
    box: [57.8, 338.3, 397.7, 351.2]
    text: input voltage 5V-6.5V
  - page: 3
    box: [286.7, 582.9, 548.3, 599.4]
    method: picture
    text: voltage VDD 4.5-7.5 V
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 3
  box: [61, 355.9, 499.6, 370.1]
  method: picture
  text: LED light voltage | VLED | 3-12 | V
- page: 3
  box: [61, 370.1, 499.6, 384.9]
  method: picture
  text: Data clock frequency | FCLK | 20 | MHZ
- page: 3
  box: [55.7, 467.4, 439.2, 485.2]
  method: picture
  text: Welding temperature | TM | 300(8S)
- page: 3
  box: [55.7, 582.9, 548.3, 599.4]
  method: picture
  text: Supply voltage | VDD | 4.5-7.5 | V
- page: 3
  box: [55.7, 599.4, 548.3, 615.9]
  method: picture
  text: Regulator output voltage | VOUT | 4.5 ±0.3% | V
- page: 3
  box: [55.7, 615.9, 548.3, 631.9]
  method: picture
  text: Input voltage | VIN | -0.4VOUT+0.4 | V
- page: 3
  box: [55.7, 631.9, 548.3, 648.5]
  method: picture
  text: Data clock frequency | FCLK | 0-15 | MHZ
- page: 3
  box: [55.7, 648.5, 548.3, 664.5]
  method: picture
  text: high level width of Clock | TCLKH | >30 | ns
- page: 3
  box: [55.7, 664.5, 548.3, 681]
  method: picture
  text: low level width of Clock | TCLKL | >30 | ns
- page: 3
  box: [55.7, 681, 548.3, 697]
  method: picture
  text: data set-up time | TSETUP | >10 | ns
- page: 3
  box: [55.7, 697, 548.3, 717.5]
  method: picture
  text: Data hold time | THOLD | >5 | ns
- page: 5
  box: [46.7, 159.1, 563.8, 207.1]
  text: Resistance | 24KΩ | 10KΩ | 6.8KΩ
- page: 5
  box: [46.7, 207.1, 563.8, 255.2]
  text: Output Current | 20mA | 36mA | 46mA
...
