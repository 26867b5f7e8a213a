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
- key: electrical.stated_supply
  min: 5
  max: 6.5
  unit: V
  evidence:
    page: 1
    box: [57.8, 338.3, 397.7, 351.2]
    text: input voltage 5V-6.5V
  status: extracted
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
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 5
  box: [46.7, 159.1, 563.8, 207.1]
  text: Resistance | 24KΩ | 10KΩ | 6.8KΩ
- page: 5
  box: [46.7, 207.1, 563.8, 255.2]
  text: Output Current | 20mA | 36mA | 46mA
...
