partproof_record: 1
mpn: WS2812B-2020
revision: V1.3
source: {name: ws2812b-2020-zh.pdf, sha256: cfcc17e49b2b9502ea03a362a04a3792572dd13377c31c79e17b90c32e211034}
parameters:
- key: mpn
  value: WS2812B-2020
  evidence:
    page: 1
    box: [363.8, 44.4, 506.8, 67.9]
    text: WS2812B-2020
  status: extracted
- key: revision
  value: V1.3
  evidence:
    page: 9
    box: [36.9, 198.5, 406.4, 230.2]
    text: V1.3 | 20190125
  status: extracted
- key: date
  value: '2019-01-25'
  evidence:
    page: 9
    box: [36.9, 198.5, 406.4, 230.2]
    text: V1.3 | 20190125
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [343.6, 70.5, 531.5, 89.8]
    text: 智能外控集成 LED 光源
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [165.8, 360.6, 422, 376.7]
    text: 发光强度 | IV | Red | 150 | 200 | 250 | mcd
  status: extracted
- key: package.length
  typ: 2.2
  unit: mm
  method: picture
  evidence:
    page: 1
    box: [258.9, 689.8, 333.2, 747.8]
    method: picture
    text: 2.20 × 2.00
  status: extracted
- key: package.width
  typ: 2
  unit: mm
  method: picture
  evidence:
    page: 1
    box: [258.9, 689.8, 333.2, 747.8]
    method: picture
    text: 2.20 × 2.00
  status: extracted
- key: package.pads
  value: corners-din
  method: picture
  evidence:
    page: 1
    box: [401, 667.5, 518, 718.8]
    method: picture
    text: DI VDD DO GND
  status: extracted
- key: pin.1
  value: DOUT
  evidence:
    page: 2
    box: [78.1, 561.7, 516.9, 579.6]
    text: 1 | DO | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 2
    box: [78.1, 579.6, 516.9, 597.5]
    text: 2 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin.3
  value: DIN
  evidence:
    page: 2
    box: [78.1, 597.5, 516.9, 615.4]
    text: 3 | DI | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 2
    box: [78.1, 615.4, 516.9, 633]
    text: 4 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_name.1
  value: DO
  evidence:
    page: 2
    box: [78.1, 561.7, 516.9, 579.6]
    text: 1 | DO | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 2
    box: [78.1, 579.6, 516.9, 597.5]
    text: 2 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin_name.3
  value: DI
  evidence:
    page: 2
    box: [78.1, 597.5, 516.9, 615.4]
    text: 3 | DI | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_name.4
  value: VDD
  evidence:
    page: 2
    box: [78.1, 615.4, 516.9, 633]
    text: 4 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 2
    box: [78.1, 561.7, 516.9, 579.6]
    text: 1 | DO | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 2
    box: [78.1, 579.6, 516.9, 597.5]
    text: 2 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 2
    box: [78.1, 597.5, 516.9, 615.4]
    text: 3 | DI | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 2
    box: [78.1, 615.4, 516.9, 633]
    text: 4 | VDD | 电源 | 供电管脚
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [64, 712.3, 531.1, 728.4]
    text: 电源电压 | VDD | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [64, 728.4, 531.1, 744.3]
    text: 逻辑输入电压 | VI | -0.3V～VDD+0.7 | V
  status: extracted
- key: electrical.vih
  min: 2.7
  max: VDD+0.7
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [63, 158.6, 398.5, 175]
    text: 高电平输入 | VIH | 2.7V | —— | VDD+0.7V | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 0.7
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [63, 175, 398.5, 191.9]
    text: 低电平输入 | VIL | -0.3V | —— | 0.7V | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [63, 141.5, 398.5, 158.6]
    text: 输入电流 | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [60.9, 277.7, 345.2, 294.6]
    text: 输入电容 | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 12
  unit: mA
  evidence:
    page: 3
    box: [165.8, 360.6, 224, 376.7]
    text: Red | 12mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 2
  unit: kHz
  evidence:
    page: 1
    box: [42.6, 220.4, 166.1, 231.5]
    text: 端口扫描频率2KHz/s
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [60.9, 240.4, 345.2, 261.2]
    text: 传输延迟时间 | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [60.9, 261.2, 345.2, 277.7]
    text: 下降时间 | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [57.4, 488.7, 537.6, 509.5]
    text: T0H | 0 码， 高电平时间 | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [57.4, 530.2, 537.6, 550.8]
    text: T0L | 0 码， 低电平时间 | 580ns~1µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [57.4, 509.5, 537.6, 530.2]
    text: T1H | 1 码， 高电平时间 | 580ns~1µs
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [57.4, 550.8, 537.6, 571.5]
    text: T1L | 1 码， 低电平时间 | 580ns~1µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [57.4, 571.5, 537.6, 594]
    text: RES | 帧单位，低电平时间 | 280µs 以上
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.6, 267.2, 192.8, 278.4]
    text: 数据发送速度可达800Kbps
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [36.9, 327, 569.8, 347.1]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 327, 569.8, 347.1]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  typ: 622.6
  max: 630
  unit: nm
  conditions: 12mA
  evidence:
    page: 3
    box: [165.8, 408.9, 422, 425]
    text: 波长 | λd | Red | 620 | 622.6 | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 515
  typ: 515.6
  max: 525
  unit: nm
  conditions: 12mA
  evidence:
    page: 3
    box: [165.8, 425, 422, 441.1]
    text: 波长 | λd | Green | 515 | 515.6 | 525 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  typ: 470.4
  max: 475
  unit: nm
  conditions: 12mA
  evidence:
    page: 3
    box: [165.8, 441.1, 422, 457.2]
    text: 波长 | λd | Blue | 465 | 470.4 | 475 | nm
  status: extracted
- key: optical.red.intensity
  min: 150
  typ: 200
  max: 250
  unit: mcd
  conditions: 12mA
  evidence:
    page: 3
    box: [165.8, 360.6, 422, 376.7]
    text: 发光强度 | IV | Red | 150 | 200 | 250 | mcd
  status: extracted
- key: optical.green.intensity
  min: 500
  typ: 600
  max: 700
  unit: mcd
  conditions: 12mA
  evidence:
    page: 3
    box: [165.8, 376.7, 422, 392.8]
    text: 发光强度 | IV | Green | 500 | 600 | 700 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 100
  typ: 160
  max: 200
  unit: mcd
  conditions: 12mA
  evidence:
    page: 3
    box: [165.8, 392.8, 422, 408.9]
    text: 发光强度 | IV | Blue | 100 | 160 | 200 | mcd
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 7
    box: [42.6, 475.3, 419.2, 488.1]
    text: 此款产品防潮等级为：LEVEL5a
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 8
    box: [63.6, 138.1, 321.2, 150.9]
    text: 成时间段控制在 24H 内
  status: extracted
- key: bake.temp
  typ: 75
  unit: °C
  evidence:
    page: 8
    box: [66.6, 184.9, 223.6, 197.7]
    text: 2.4. 除湿要求：75℃/>24H
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 8
    box: [66.6, 184.9, 223.6, 197.7]
    text: 除湿要求：75℃/>24H
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: 峰值温度(Tp)
  evidence:
    page: 8
    box: [53.3, 442.2, 276.4, 459.2]
    text: 峰值温度(Tp) | 240℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: 高温区停留时间(tp)
  evidence:
    page: 8
    box: [53.3, 459.2, 276.4, 476.2]
    text: 高温区停留时间(tp) | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 液相温度(TL)
  evidence:
    page: 8
    box: [53.3, 408.2, 276.4, 425.2]
    text: 液相温度(TL) | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 液相区保温时间(tL)
  evidence:
    page: 8
    box: [53.3, 425.2, 276.4, 442.2]
    text: 液相区保温时间(tL) | 60-150 S
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 8
    box: [53.3, 340.2, 276.4, 357.2]
    text: 最低预热温度(Tsmin) | 150℃
  more_evidence:
  - page: 8
    box: [53.3, 357.2, 276.4, 374.2]
    text: 最高预热温度(Tsmax) | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 预热区时间(Tsmin to Tsmax)(ts)
  evidence:
    page: 8
    box: [53.3, 374.2, 276.4, 391.2]
    text: 预热区时间(Tsmin to Tsmax)(ts) | 60-180 S
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: 平均升温速率(Tsmax to Tp)
  evidence:
    page: 8
    box: [53.3, 391.2, 276.4, 408.2]
    text: 平均升温速率(Tsmax to Tp) | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: 降温速率
  evidence:
    page: 8
    box: [53.3, 476.2, 276.4, 493.2]
    text: 降温速率 | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: 室温至峰值温度停留时间
  evidence:
    page: 8
    box: [53.3, 493.2, 276.4, 510]
    text: 室温至峰值温度停留时间 | <6 min
  status: extracted
- key: design.decoupling
  value: not needed
  evidence:
    page: 1
    box: [42.6, 314.3, 281.4, 324.9]
    text: 外围不需要包含电容在内的所有任何电
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 7
    box: [42.6, 326.5, 552.7, 339.3]
    text: 可使用一此异丙基的溶液
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 7
    box: [42.6, 310.9, 551.9, 323.7]
    text: 使用三氨乙烯或者丙酮等溶液会出现 使
  more_evidence:
  - page: 7
    box: [42.6, 342.1, 552.7, 354.9]
    text: 请不要用超声波的方法清洁 LED
  status: extracted
findings: []
other_rows:
- page: 5
  box: [45.5, 462.6, 549.1, 479.6]
  text: SPEC | 2.20 | 2.40 | 1.01 | 4.00 | 4.00 | 2.00 | 0.18 | 1.75 | 3.50 | 1.50 | 1.00 | 8.00
- page: 7
  box: [84.4, 563.9, 510.7, 585.1]
  text: LEVEL1 | 无限制 | ≤30℃/85%RH
- page: 7
  box: [84.4, 585.1, 510.7, 606.4]
  text: LEVEL2 | 1 年 | ≤30℃/60%RH
- page: 7
  box: [84.4, 606.4, 510.7, 627.6]
  text: LEVEL2a | 4 周 | ≤30℃/60%RH
- page: 7
  box: [84.4, 627.6, 510.7, 648.9]
  text: LEVEL3 | 168 小时 | ≤30℃/60%RH
- page: 7
  box: [84.4, 648.9, 510.7, 670.1]
  text: LEVEL4 | 72 小时 | ≤30℃160%RH
- page: 7
  box: [84.4, 670.1, 510.7, 691.4]
  text: LEVEL5 | 48 小时 | ≤30℃/60%RH
- page: 7
  box: [84.4, 691.4, 510.7, 712.6]
  text: LEVEL5a | 24 小时 | ≤30℃/60%RH
- page: 7
  box: [84.4, 712.6, 510.7, 733.9]
  text: LEVEL6 | 取出即用 | ≤30℃/60%RH
- page: 8
  box: [42.7, 598.2, 552.4, 645.7]
  text: 1. 通过使用适当的工 具从材料侧面夹取。 | 2. 不可直接用手或尖锐 金属压胶体表面，它可能 会损坏内部电路。 | 3. 不可将模组材料堆积在一 起，它可能会损坏内部电路。 | 4. 不可用在 PH<7 的酸 性场所。
...
