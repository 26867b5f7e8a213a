partproof_record: 1
mpn: TX1812Z5
revision: '1'
source: {name: tc2020rgb.pdf, sha256: 92c14b2b2245b75d9cac4a22d9cb503b9c81006678a06a50e8ab978013b9dd22}
parameters:
- key: mpn
  value: TX1812Z5
  evidence:
    page: 2
    box: [63.6, 113.7, 552.8, 124.9]
    text: TX1812Z5 是一个集控制电路与发光
  status: extracted
- key: vendor
  value: 深圳市天成照明有限公司
  evidence:
    page: 1
    box: [99, 40.7, 496.4, 79.2]
    text: 深圳市天成照明有限公司
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 2
    box: [63.6, 113.7, 552.8, 124.9]
    text: 一体的智能外控 LED 光源
  status: extracted
- key: kind
  value: led
  evidence:
    page: 4
    box: [190.1, 179.2, 399.1, 204.9]
    text: Dominant wavelength （主波长） | λd | G | 525 | 530 | nm
  status: extracted
- key: package.length
  typ: 2.1
  unit: mm
  evidence:
    page: 2
    box: [263.9, 791.7, 411.8, 802.9]
    text: 3.封装尺寸：2.1X 2.1 X 1.0mm
  status: extracted
- key: package.width
  typ: 2.1
  unit: mm
  evidence:
    page: 2
    box: [263.9, 791.7, 411.8, 802.9]
    text: 3.封装尺寸：2.1X 2.1 X 1.0mm
  status: extracted
- key: package.height
  typ: 1
  unit: mm
  evidence:
    page: 2
    box: [263.9, 791.7, 411.8, 802.9]
    text: 3.封装尺寸：2.1X 2.1 X 1.0mm
  status: extracted
- key: package.pads
  value: corners-din
  evidence:
    page: 3
    box: [96.4, 334.6, 326, 453.4]
    text: 3 4 1 2
  status: extracted
- key: pin.1
  value: DIN
  evidence:
    page: 3
    box: [39.9, 614.5, 555.2, 656.1]
    text: 1 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 3
    box: [39.9, 656.1, 555.2, 697.8]
    text: 2 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin.3
  value: DOUT
  evidence:
    page: 3
    box: [39.9, 697.8, 555.2, 739.4]
    text: 3 | DO | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 3
    box: [39.9, 739.4, 555.2, 781.4]
    text: 4 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin_name.1
  value: DIN
  evidence:
    page: 3
    box: [39.9, 614.5, 555.2, 656.1]
    text: 1 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_name.2
  value: VDD
  evidence:
    page: 3
    box: [39.9, 656.1, 555.2, 697.8]
    text: 2 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_name.3
  value: DO
  evidence:
    page: 3
    box: [39.9, 697.8, 555.2, 739.4]
    text: 3 | DO | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 3
    box: [39.9, 739.4, 555.2, 781.4]
    text: 4 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin_type.1
  value: input
  evidence:
    page: 3
    box: [39.9, 614.5, 555.2, 656.1]
    text: 1 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 3
    box: [39.9, 656.1, 555.2, 697.8]
    text: 2 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 3
    box: [39.9, 697.8, 555.2, 739.4]
    text: 3 | DO | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 3
    box: [39.9, 739.4, 555.2, 781.4]
    text: 4 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: rating.supply
  min: 3
  max: 7.5
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [59.4, 399.7, 535.6, 425.6]
    text: 逻辑电源电压 | VDD | 3.0～+7.5 | V
  status: extracted
- key: rating.output_current
  max: 5
  unit: mA
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [59.4, 425.6, 535.6, 451.5]
    text: R/G/B输出端口电流 | Lol1 | 5 | mA
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [59.4, 451.5, 535.6, 477.4]
    text: 工作温度 | Topt | -40-85℃ | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 120
  unit: °C
  evidence:
    page: 4
    box: [59.4, 477.4, 535.6, 507.9]
    text: 储存温度 | Tstg | -40-120℃ | ℃
  status: extracted
- key: electrical.supply
  min: 3.5
  typ: 5
  max: 5.5
  unit: V
  evidence:
    page: 4
    box: [56, 602.8, 415, 636.9]
    text: 电源电压 | VDD | 3.5 | 5.0 | 5.5 | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=5.0V
  evidence:
    page: 4
    box: [56, 671.1, 415, 705.8]
    text: 高电平输入电压 | Vin | 0.7VDD | -- | -- | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: VDD=5.0V
  evidence:
    page: 4
    box: [56, 705.8, 415, 739.9]
    text: 低电平输入电压 | Vil | -- | -- | 0.3VDD | V
  status: extracted
- key: electrical.channel_current
  typ: 5
  unit: mA
  evidence:
    page: 4
    box: [56, 636.9, 415, 671.1]
    text: OUT输出电流 | Iout | -- | 5 | -- | mA
  status: extracted
- key: electrical.quiescent_current
  typ: 0.3
  unit: mA
  evidence:
    page: 4
    box: [56, 774.1, 415, 808.3]
    text: 静态功耗 | IDD | -- | 0.3 | -- | mA
  status: extracted
- key: electrical.reverse_current
  max: 5
  unit: µA
  conditions: VR = 5V; Ta=25℃
  evidence:
    page: 4
    box: [58, 150.8, 452.4, 179.2]
    text: Reverse current （反向电流） | IR | -- | -- | 5 | μA
  status: extracted
- key: electrical.pwm_frequency
  typ: 4
  unit: kHz
  evidence:
    page: 4
    box: [56, 739.9, 415, 774.1]
    text: PWM频率 | FPWM | -- | 4 | -- | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: DIN-DO
  evidence:
    page: 5
    box: [47.4, 173.3, 419.2, 206.5]
    text: 传输延迟时间 | Tpzl | -- | -- | 500 | ns
  status: extracted
- key: timing.t0h
  min: 245
  typ: 295
  max: 345
  unit: ns
  conditions: VDD=5.0V
  evidence:
    page: 5
    box: [47.4, 407.9, 547.6, 433.7]
    text: 输入 0 码对应高电平时间 | Tin0h | 245 | 295 | 345 | ns
  status: extracted
- key: timing.t1h
  min: 545
  typ: 595
  max: 645
  unit: ns
  conditions: VDD=5.0V
  evidence:
    page: 5
    box: [47.4, 433.7, 547.6, 470.5]
    text: 输入 1 码对应高电平时间 | Tin1h | 545 | 595 | 645 | ns
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 5
    box: [47.4, 536.6, 547.6, 568.5]
    text: RST 码低电平时间 | Trst | 80 | -- | -- | us
  status: extracted
- key: timing.data_rate
  typ: 800
  max: 1100
  unit: kbit/s
  evidence:
    page: 5
    box: [47.4, 140.6, 419.2, 173.3]
    text: 数据速率 | FIN | -- | 800 | 1100 | KHZ
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 6
    box: [36.9, 437.6, 589.2, 464.8]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 6
    box: [36.9, 437.6, 589.2, 464.8]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 627.5
  max: 632.5
  unit: nm
  conditions: IF=5mA; Ta=25℃
  evidence:
    page: 4
    box: [190.1, 204.9, 399.1, 230.6]
    text: Dominant wavelength （主波长） | λd | R | 627.5 | 632.5 | nm
  status: extracted
- key: optical.green.wavelength
  min: 525
  max: 530
  unit: nm
  conditions: IF=5mA; Ta=25℃
  evidence:
    page: 4
    box: [190.1, 179.2, 399.1, 204.9]
    text: Dominant wavelength （主波长） | λd | G | 525 | 530 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 467.5
  max: 472.5
  unit: nm
  conditions: IF=5mA; Ta=25℃
  evidence:
    page: 4
    box: [190.1, 230.6, 399.1, 256.3]
    text: Dominant wavelength （主波长） | λd | B | 467.5 | 472.5 | nm
  status: extracted
- key: optical.red.intensity
  min: 100
  max: 200
  unit: mcd
  conditions: IF=5mA; Ta=25℃
  evidence:
    page: 4
    box: [190.1, 282, 399.1, 304.7]
    text: Luminous intensity （发光强度） | IV | R | 100 | 200 | mcd
  status: extracted
- key: optical.green.intensity
  min: 400
  max: 600
  unit: mcd
  conditions: IF=5mA; Ta=25℃
  evidence:
    page: 4
    box: [190.1, 256.3, 399.1, 282]
    text: Luminous intensity （发光强度） | IV | G | 400 | 600 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 100
  max: 200
  unit: mcd
  conditions: IF=5mA; Ta=25℃
  evidence:
    page: 4
    box: [190.1, 304.7, 399.1, 328.3]
    text: Luminous intensity （发光强度） | IV | B | 100 | 200 | mcd
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  method: picture
  evidence:
    page: 8
    box: [106.7, 183.4, 129.4, 206.3]
    method: picture
    text: MAX. 240
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  method: picture
  evidence:
    page: 8
    box: [212.4, 179.4, 265.3, 188.7]
    method: picture
    text: 10 SEC. MAX.
  status: extracted
- key: reflow.liquidus
  typ: 220
  unit: °C
  method: picture
  evidence:
    page: 8
    box: [291.9, 216.5, 339.1, 226.6]
    method: picture
    text: above 220℃
  status: extracted
- key: reflow.time_above_liquidus
  max: 60
  unit: s
  method: picture
  evidence:
    page: 8
    box: [297.3, 227.1, 335.2, 241.2]
    method: picture
    text: 60sec max
  status: extracted
- key: reflow.soak_time
  max: 120
  unit: s
  method: picture
  evidence:
    page: 8
    box: [179, 225.4, 234.2, 234.6]
    method: picture
    text: 120 SEC. MAX
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 8
    box: [74.8, 350, 360.1, 361.1]
    text: done more than two times 回流焊次数不应超
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence:
    page: 8
    box: [74, 430, 555.6, 441.2]
    text: the iron under 300℃, and at that
  status: extracted
  alternatives:
  - max: 240
    unit: °C
    evidence:
      page: 8
      box: [74, 524.9, 343.4, 536.1]
      text: 5 sec under 240℃ 温度保持在
- key: hand_solder.time
  max: 3
  unit: s
  evidence:
    page: 8
    box: [92, 445, 190, 456.2]
    text: the time under 3 sec.
  status: extracted
  alternatives:
  - max: 5
    unit: s
    evidence:
      page: 8
      box: [74, 524.9, 343.4, 536.1]
      text: rework within 5 sec under 240℃ 温度
- key: hand_solder.passes
  max: 1
  evidence:
    page: 8
    box: [92, 490, 196.9, 501.2]
    text: 手工焊接只可焊接一次
  status: extracted
- key: reliability.1
  value: Reflow Soldering （回流焊）
  conditions: JESD22-B106; Tsld=240℃,10sec; 3 times; 0/22
  evidence:
    page: 9
    box: [47.1, 253.9, 563.1, 311.3]
    text: Reflow Soldering （回流焊） | JESD22-B106 | Tsld=240℃,10sec | 3 times | 0/22
  status: extracted
- key: reliability.2
  value: Temperature Cycle （温度循环）
  conditions: JESD22-A104; -20℃ 30min ↑↓15min 120℃ 30min; 200 cycle; 0/100
  evidence:
    page: 9
    box: [47.1, 311.3, 563.1, 368.8]
    text: Temperature Cycle （温度循环） | JESD22-A104 | -20℃ 30min ↑↓15min 120℃ 30min | 200 cycle | 0/100
  status: extracted
- key: reliability.3
  value: Thermal Shock （冷热冲击）
  conditions: JESD22-A106; -40℃ 15min ↑↓15sec 125℃ 15min; 200 cycle; 0/100
  evidence:
    page: 9
    box: [47.1, 368.8, 563.1, 426.2]
    text: Thermal Shock （冷热冲击） | JESD22-A106 | -40℃ 15min ↑↓15sec 125℃ 15min | 200 cycle | 0/100
  status: extracted
- key: reliability.4
  value: High Temperature Storage （高温存储）
  conditions: JESD22-A103; Ta=100℃; 1000 hrs; 0/100
  evidence:
    page: 9
    box: [47.1, 426.2, 563.1, 483.7]
    text: High Temperature Storage （高温存储） | JESD22-A103 | Ta=100℃ | 1000 hrs | 0/100
  status: extracted
- key: reliability.5
  value: Low Temperature Storage（低温存储）
  conditions: JESD22-A119; Ta=-40℃; 1000 hrs; 0/100
  evidence:
    page: 9
    box: [47.1, 483.7, 563.1, 541.1]
    text: Low Temperature Storage（低温存储） | JESD22-A119 | Ta=-40℃ | 1000 hrs | 0/100
  status: extracted
- key: reliability.6
  value: Power temperature Cycling （点亮高低温循环）
  conditions: JESD22-A105; On5min-40℃>15min ↑ ↓ ↑ ↓<15min Off5min100℃>15min; 200 cycle; 0/100
  evidence:
    page: 9
    box: [47.1, 541.1, 563.1, 598.6]
    text: Power temperature Cycling （点亮高低温循环） | JESD22-A105 | On5min-40℃>15min ↑ ↓ ↑ ↓<15min Off5min100℃>15min | 200 cycle | 0/100
  status: extracted
- key: reliability.7
  value: Life Test （老化测试）
  conditions: JESD22-A108; Ta=25℃ IF=5mA; 1000 hrs; 0/100
  evidence:
    page: 9
    box: [47.1, 598.6, 563.1, 656]
    text: Life Test （老化测试） | JESD22-A108 | Ta=25℃ IF=5mA | 1000 hrs | 0/100
  status: extracted
- key: reliability.8
  value: High Humidity Heat Life Test （高温高湿）
  conditions: JESD22-A101; 60℃ RH=90% IF=5mA; 1000 hrs; 0/100
  evidence:
    page: 9
    box: [47.1, 656, 563.1, 714.3]
    text: High Humidity Heat Life Test （高温高湿） | JESD22-A101 | 60℃ RH=90% IF=5mA | 1000 hrs | 0/100
  status: extracted
findings:
- rule: sheet.conflict
  subject: hand_solder.temp
  verdict: warn
  message: Iron temperature is given as ≤ 300 °C (page 8) and as ≤ 240 °C (page 8).
  places:
  - page: 8
    box: [74, 430, 555.6, 441.2]
    text: the iron under 300℃, and at that
  - page: 8
    box: [74, 524.9, 343.4, 536.1]
    text: 5 sec under 240℃ 温度保持在
- rule: sheet.conflict
  subject: hand_solder.time
  verdict: warn
  message: Time on a joint is given as ≤ 3 s (page 8) and as ≤ 5 s (page 8).
  places:
  - page: 8
    box: [92, 445, 190, 456.2]
    text: the time under 3 sec.
  - page: 8
    box: [74, 524.9, 343.4, 536.1]
    text: rework within 5 sec under 240℃ 温度
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “5 秒内完成返工作业” (page 8).'
  places:
  - page: 8
    box: [92, 539.9, 299, 551.1]
    text: 5 秒内完成返工作业
other_rows:
- page: 5
  box: [47.4, 470.5, 547.6, 502.6]
  text: 输出 0 码对应低电平时间 | Tdo0h | VDD=5.0V | 545 | 595 | 645 | ns
- page: 5
  box: [47.4, 502.6, 547.6, 536.6]
  text: 输出 1 码对应低电平时间 | Tdo1h | VDD=5.0V | 245 | 295 | 345 | ns
- page: 7
  box: [92.1, 267.1, 524.8, 291.4]
  text: 400 | 450 | 500 550 600 Wavelength[nm] | 650 | 700 | 1.5 | 2.0 | 2.5 3.0 3.5 4.0 Forward Voltage VF(V) | 4.5 | 0 | 10 20 Forward Current (mA) | 30
...
