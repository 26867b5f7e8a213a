partproof_record: 1
mpn: TM1804
revision: '1'
source: {name: tm1804.pdf, sha256: 58c656eae88e684e5fc0bb39b47ea8668c1825a43072c464a3a19284676787f4}
parameters:
- key: mpn
  value: TM1804
  evidence:
    page: 1
    box: [218.6, 108.6, 451.6, 118.2]
    text: circuit TM1804
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [218.6, 108.6, 451.6, 118.2]
    text: Three channels LED driving control
  status: extracted
- key: pin.1
  value: OTHER
  method: picture
  evidence:
    page: 1
    box: [193.6, 700.9, 257.1, 714.3]
    method: picture
    text: 1 OUTR
  status: extracted
- key: pin.2
  value: OTHER
  method: picture
  evidence:
    page: 1
    box: [192.7, 713.2, 257.1, 726.6]
    method: picture
    text: 2 OUTG
  status: extracted
- key: pin.3
  value: OTHER
  method: picture
  evidence:
    page: 1
    box: [193.4, 725.5, 257.1, 738.5]
    method: picture
    text: 3 OUTB
  status: extracted
- key: pin.4
  value: GND
  method: picture
  evidence:
    page: 1
    box: [199.6, 738.3, 257.5, 750.9]
    method: picture
    text: 4 GND
  status: extracted
- key: pin.5
  value: DOUT
  method: picture
  evidence:
    page: 1
    box: [338.3, 738.3, 387.9, 749]
    method: picture
    text: 5 DO
  status: extracted
- key: pin.6
  value: DIN
  method: picture
  evidence:
    page: 1
    box: [338, 725.6, 394.9, 737.2]
    method: picture
    text: 6 DIN
  status: extracted
- key: pin.7
  value: OTHER
  method: picture
  evidence:
    page: 1
    box: [338.4, 713.2, 394.4, 724.7]
    method: picture
    text: 7 SET
  status: extracted
- key: pin.8
  value: VDD
  method: picture
  evidence:
    page: 1
    box: [338.4, 700.6, 398.6, 712.1]
    method: picture
    text: 8 VDD
  status: extracted
- key: pin_name.1
  value: OUTR
  method: picture
  evidence:
    page: 1
    box: [193.6, 700.9, 257.1, 714.3]
    method: picture
    text: 1 OUTR
  status: extracted
- key: pin_name.2
  value: OUTG
  method: picture
  evidence:
    page: 1
    box: [192.7, 713.2, 257.1, 726.6]
    method: picture
    text: 2 OUTG
  status: extracted
- key: pin_name.3
  value: OUTB
  method: picture
  evidence:
    page: 1
    box: [193.4, 725.5, 257.1, 738.5]
    method: picture
    text: 3 OUTB
  status: extracted
- key: pin_name.4
  value: GND
  method: picture
  evidence:
    page: 1
    box: [199.6, 738.3, 257.5, 750.9]
    method: picture
    text: 4 GND
  status: extracted
- key: pin_name.5
  value: DO
  method: picture
  evidence:
    page: 1
    box: [338.3, 738.3, 387.9, 749]
    method: picture
    text: 5 DO
  status: extracted
- key: pin_name.6
  value: DIN
  method: picture
  evidence:
    page: 1
    box: [338, 725.6, 394.9, 737.2]
    method: picture
    text: 6 DIN
  status: extracted
- key: pin_name.7
  value: SET
  method: picture
  evidence:
    page: 1
    box: [338.4, 713.2, 394.4, 724.7]
    method: picture
    text: 7 SET
  status: extracted
- key: pin_name.8
  value: VDD
  method: picture
  evidence:
    page: 1
    box: [338.4, 700.6, 398.6, 712.1]
    method: picture
    text: 8 VDD
  status: extracted
- key: pin_type.1
  value: output
  method: picture
  evidence:
    page: 1
    box: [193.6, 700.9, 257.1, 714.3]
    method: picture
    text: 1 OUTR
  status: extracted
- key: pin_type.3
  value: output
  method: picture
  evidence:
    page: 1
    box: [193.4, 725.5, 257.1, 738.5]
    method: picture
    text: 3 OUTB
  status: extracted
- key: pin_type.4
  value: ground
  method: picture
  evidence:
    page: 1
    box: [199.6, 738.3, 257.5, 750.9]
    method: picture
    text: 4 GND
  status: extracted
- key: pin_type.5
  value: output
  method: picture
  evidence:
    page: 1
    box: [338.3, 738.3, 387.9, 749]
    method: picture
    text: 5 DO
  status: extracted
- key: pin_type.6
  value: input
  method: picture
  evidence:
    page: 1
    box: [338, 725.6, 394.9, 737.2]
    method: picture
    text: 6 DIN
  status: extracted
- key: pin_type.8
  value: power
  method: picture
  evidence:
    page: 1
    box: [338.4, 700.6, 398.6, 712.1]
    method: picture
    text: 8 VDD
  status: extracted
- key: rating.supply
  min: -5
  max: 7
  unit: V
  conditions: Ta=25℃, Vss=0V
  implausible: true
  evidence:
    page: 2
    box: [56.5, 373.9, 538.7, 390]
    text: Logic power voltage | VDD | -5.0～+7.0 | v
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta=25℃, Vss=0V
  evidence:
    page: 2
    box: [56.5, 390, 538.7, 406.2]
    text: input voltage range | Vin | -0.5~VDD+0.5 | v
  status: extracted
- key: rating.output_voltage
  min: -5
  max: 30
  unit: V
  conditions: Ta=25℃, Vss=0V
  evidence:
    page: 2
    box: [56.5, 422.3, 538.7, 438.5]
    text: Port drive pressure | Vout | -5.0～+30 | v
  status: extracted
- key: rating.output_current
  max: 60
  unit: mA
  conditions: Ta=25℃, Vss=0V
  evidence:
    page: 2
    box: [56.5, 406.2, 538.7, 422.3]
    text: Port drive current | Iout | 60 | mA
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [56.5, 454.7, 538.7, 470.9]
    text: Working temperature | Topr | -40～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 155
  unit: °C
  evidence:
    page: 2
    box: [56.5, 470.9, 538.7, 486.9]
    text: Storage temperature | Tstg | -55～+155 | ℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: Ta=25℃, Vss=0V
  evidence:
    page: 2
    box: [179.5, 486.9, 538.7, 518.6]
    text: Static electricity(ESD) | Human Body odel(HBM) | 2000 | v
  status: extracted
- key: electrical.supply
  min: 4.5
  typ: 5
  max: 6.5
  unit: V
  conditions: Ta=-45～+85℃, Vss=0V
  evidence:
    page: 2
    box: [56.4, 619.1, 538.8, 635.1]
    text: Logic power voltage | VDD | 4.5 | 5.0 | 6.5 | V
  status: extracted
- key: electrical.stated_supply
  min: 5
  max: 24
  unit: V
  evidence:
    page: 1
    box: [74.7, 334.6, 268.1, 345.9]
    text: of the chip is 5v-24v
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 3
    box: [56.4, 118.7, 538.8, 148.2]
    text: Working temperature | Ta | -40 | +85 | ℃
  status: extracted
- key: electrical.vih
  min: 3.8
  max: VDD
  unit: V
  conditions: Ta=-45～+85℃, Vss=0V
  evidence:
    page: 2
    box: [56.4, 651.2, 538.8, 667.3]
    text: High level input voltage | VIH | 3.8 | VDD | V
  status: extracted
- key: electrical.vil
  min: 0
  max: 1.5
  unit: V
  conditions: Ta=-45～+85℃, Vss=0V
  evidence:
    page: 2
    box: [56.4, 667.3, 538.8, 683.5]
    text: Low level input voltage | VIL | GND | 1.5 | V
  status: extracted
- key: electrical.voh
  min: VDD-0.5
  max: VDD
  unit: V
  conditions: Voh=-6mA; Ta=-40～+85℃, VDD=3.0V~5.0V
  evidence:
    page: 3
    box: [56, 242.9, 539.1, 274.8]
    text: High level output voltage | Voh | VDD-0.5 | VDD | V
  status: extracted
- key: electrical.vol
  max: 0.5
  unit: V
  conditions: Vol =10mA; Ta=-40～+85℃, VDD=3.0V~5.0V
  evidence:
    page: 3
    box: [56, 274.8, 539.1, 306.1]
    text: Low level output oltage | Vol | 0.5 | V
  status: extracted
- key: electrical.input_current
  min: -1
  max: 1
  unit: µA
  conditions: DIN= ConnectVDD or GND; Ta=-40～+85℃, VDD=3.0V~5.0V
  evidence:
    page: 3
    box: [56, 306.1, 539.1, 353]
    text: Input current | Lin | -1 | 1 | uA
  status: extracted
- key: electrical.output_voltage
  max: 24
  unit: V
  conditions: Ta=-45～+85℃, Vss=0V
  evidence:
    page: 2
    box: [56.4, 635.1, 538.8, 651.2]
    text: Port drive pressure | Vout | 24.0 | V
  status: extracted
- key: electrical.channel_current
  typ: 40
  max: 45
  unit: mA
  conditions: OUTR,OUTG,OUTB=0.5V; Ta=-45～+85℃, Vss=0V
  evidence:
    page: 2
    box: [56.4, 748.1, 538.8, 780.9]
    text: Driver Port Sink Current | Lolc | 40 | 45 | mA
  status: extracted
- key: electrical.quiescent_current
  min: 1
  typ: 3
  max: 5
  unit: mA
  conditions: OUTR,OUTG,OUTB, DIN,DO= open circuit,VDD=5.0V; Ta=-40～+85℃
  evidence:
    page: 3
    box: [56, 353, 539.1, 431.6]
    text: VDD current | ldd | 1 | 3 | 5 | mA
  status: extracted
- key: electrical.power
  max: 250
  unit: mW
  conditions: Ts=25℃; Ta=-40～+85℃, VDD=3.0V~5.0V
  evidence:
    page: 3
    box: [56, 614.5, 539.1, 631.5]
    text: Power consumption | PD | 250 | mW
  status: extracted
- key: electrical.pwm_frequency
  min: 0.4
  unit: kHz
  evidence:
    page: 1
    box: [56.7, 485.8, 535.4, 497.1]
    text: frequency is more than 400hz/s
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: DIN→DOUT; Ta=-40～+85℃, VDD=3.0～5.5V
  evidence:
    page: 4
    box: [51.7, 170.9, 543.5, 202.5]
    text: Propagation Delay | TD | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; Ta=-40～+85℃, VDD=3.0～5.5V
  evidence:
    page: 4
    box: [51.7, 202.5, 543.5, 234.2]
    text: Fall time | Th1 | 120 | us
  status: extracted
- key: timing.t0h
  min: 500
  typ: 700
  max: 900
  unit: ns
  conditions: low-speed; VDD= 5V,GND =0V
  evidence:
    page: 5
    box: [56.1, 181.7, 538.9, 197.7]
    text: T0H | 0 Code,high level time | 500 | 700 | 900 | ns
  status: extracted
  alternatives:
  - min: 350
    typ: 400
    max: 450
    unit: ns
    conditions: high-speed; VDD= 5V,GND =0V
    evidence:
      page: 5
      box: [56.5, 407.4, 538.7, 423.5]
      text: T0H | 0 Code,high level time | 350 | 400 | 450 | ns
- key: timing.t1h
  min: 1600
  typ: 1800
  max: 2000
  unit: ns
  conditions: low-speed; VDD= 5V,GND =0V
  evidence:
    page: 5
    box: [56.1, 197.7, 538.9, 213.8]
    text: T1H | 1 code, high level time | 1600 | 1800 | 2000 | ns
  status: extracted
  alternatives:
  - min: 700
    typ: 850
    max: 1000
    unit: ns
    conditions: high-speed; VDD= 5V,GND =0V
    evidence:
      page: 5
      box: [56.5, 423.5, 538.7, 439.5]
      text: T1H | 1 code, high level time | 700 | 850 | 1000 | ns
- key: timing.period
  typ: 2500
  unit: ns
  conditions: low-speed; VDD= 5V,GND =0V
  evidence:
    page: 5
    box: [56.1, 246, 538.9, 277.7]
    text: T | 0 code or 1 code cycle time | 2.5 | uS
  status: extracted
  alternatives:
  - typ: 1250
    unit: ns
    conditions: high-speed; VDD= 5V,GND =0V
    evidence:
      page: 5
      box: [56.5, 471.7, 538.7, 487.9]
      text: T | 0 code or 1 code cycle time | 1.25 | uS
- key: timing.reset
  min: 10000
  typ: 24000
  unit: ns
  conditions: low-speed; VDD= 5V,GND =0V
  evidence:
    page: 5
    box: [56.1, 277.7, 538.9, 297]
    text: Treset | Reset code, ,low level time | 10 | 24 | uS
  status: extracted
- key: protocol.color_order
  value: RGB
  evidence:
    page: 6
    box: [61.9, 526.6, 368.1, 537.9]
    text: the turn of RGB it sends data.
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [56.7, 424.9, 519.2, 451.8]
    text: receiving the 24bit data,it will
  status: extracted
findings:
- rule: sheet.conflict
  subject: rating.supply
  verdict: warn
  message: A supply of 5 to 24 V (page 1) goes beyond the absolute maximum ratings, -5 to 7 V (page 2).
  places:
  - page: 1
    box: [74.7, 334.6, 268.1, 345.9]
    text: of the chip is 5v-24v
  - page: 2
    box: [56.5, 373.9, 538.7, 390]
    text: Logic power voltage | VDD | -5.0～+7.0 | v
- rule: sheet.implausible
  subject: rating.supply
  verdict: warn
  message: Supply voltage rating of -5 to 7 V (page 2) is far from what such parts have.
  places:
  - page: 2
    box: [56.5, 373.9, 538.7, 390]
    text: Logic power voltage | VDD | -5.0～+7.0 | v
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 2
  box: [56.5, 438.5, 538.7, 454.7]
  text: Clock frequency | Fclk | 800 | KHz
- page: 2
  box: [179.5, 518.6, 538.7, 539.9]
  text: Static electricity(ESD) | Mechanical mode(MM) | 200 | v
- page: 2
  box: [56.4, 683.5, 538.8, 715.8]
  text: High level output current | Loh | VCC=5.0V,SDO=4.8V | 1 | mA
- page: 2
  box: [56.4, 715.8, 538.8, 748.1]
  text: Low level output current | Lol | VCC=5.0V,SDO=0.5V | 10 | mA
- page: 3
  box: [56.4, 148.2, 538.8, 179.6]
  text: Operating junction temperature | Tj | -40 | +125 | ℃
- page: 3
  box: [56, 478.7, 539.1, 510.3]
  text: Output leakage current | Lolkg | OUTR,OUTG,OUTB= OFF | 0.1 | uA
- page: 3
  box: [56, 510.3, 539.1, 557.3]
  text: Driver Port PWM cycle | Tpwm | OUT Connect 1K Pull-up resisto | 3 | 3.5 | 4 | ms
- page: 3
  box: [56, 557.3, 539.1, 598.4]
  text: Dynamic current consumption | ldddyn | OUTR,OUTG,OUTB= OFF,DO= open circuit | 1 | mA
- page: 3
  box: [56, 598.4, 539.1, 614.5]
  text: Thermal resistance | Rth(j-a) | 79.2 | 190 | ℃/W
- page: 3
  box: [56, 631.5, 539.1, 655.3]
  text: Drive port on-resistance | Ron | VDD=5.0V | 13 | 14 | Ω
- page: 3
  box: [51.7, 718.4, 543.5, 750.3]
  text: Low-speed mode | Fc1 | 400 | KHz
- page: 4
  box: [51.7, 118.7, 543.5, 170.9]
  text: High-speed mode | Fc2 | 400 | KHz
- page: 4
  box: [51.7, 234.2, 543.5, 265.9]
  text: Input capacitance | CI | - | 15 | pF-
- page: 5
  box: [56.1, 213.8, 538.9, 229.9]
  text: T0H’ | O code, high level time | VDD= 5V,GND =0V | 700 | ns
- page: 5
  box: [56.1, 229.9, 538.9, 246]
  text: T1H’ | 1 code, high level time | VDD= 5V,GND =0V | 1300 | ns
- page: 5
  box: [56.5, 439.5, 538.7, 455.6]
  text: T0H’ | O code, high level time | VDD= 5V,GND =0V | 320 | ns
- page: 5
  box: [56.5, 455.6, 538.7, 471.7]
  text: T1H’ | 1 code, high level time | VDD= 5V,GND =0V | 700 | ns
...
