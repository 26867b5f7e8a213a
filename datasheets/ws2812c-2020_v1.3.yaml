partproof_record: 1
mpn: WS2812C-2020
revision: V1.3
source: {name: ws2812c-2020-zh.pdf, sha256: d94ce9b1922493d888b5b94489765b834761acbfad1d9c2d7808a5d8a47883f5}
parameters:
- key: mpn
  value: WS2812C-2020
  evidence:
    page: 1
    box: [363.8, 44.4, 506.8, 67.9]
    text: WS2812C-2020
  status: extracted
- key: revision
  value: V1.3
  evidence:
    page: 7
    box: [36.9, 725.6, 406.4, 743.9]
    text: V1.3 | 20200922
  status: extracted
- key: date
  value: '2020-09-22'
  evidence:
    page: 7
    box: [36.9, 725.6, 406.4, 743.9]
    text: V1.3 | 20200922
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
    box: [159.7, 377.8, 415.9, 393.9]
    text: 发光 强度 | IV | Red | 100 | - | 150 | mcd
  status: extracted
- key: package.length
  typ: 2.2
  unit: mm
  method: picture
  evidence:
    page: 1
    box: [229, 690.6, 318.3, 760.4]
    method: picture
    text: 2.20 × 2.00
  status: extracted
- key: package.width
  typ: 2
  unit: mm
  method: picture
  evidence:
    page: 1
    box: [229, 690.6, 318.3, 760.4]
    method: picture
    text: 2.20 × 2.00
  status: extracted
- key: package.pads
  value: corners-din
  method: picture
  evidence:
    page: 1
    box: [160.9, 661.8, 301.7, 724.4]
    method: picture
    text: GND DO VDD DI
  status: extracted
- key: pin.1
  value: DOUT
  evidence:
    page: 2
    box: [78.1, 530.5, 516.9, 548.4]
    text: 1 | DO | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 2
    box: [78.1, 548.4, 516.9, 566.3]
    text: 2 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin.3
  value: DIN
  evidence:
    page: 2
    box: [78.1, 566.3, 516.9, 584.2]
    text: 3 | DI | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 2
    box: [78.1, 584.2, 516.9, 601.8]
    text: 4 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_name.1
  value: DO
  evidence:
    page: 2
    box: [78.1, 530.5, 516.9, 548.4]
    text: 1 | DO | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 2
    box: [78.1, 548.4, 516.9, 566.3]
    text: 2 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin_name.3
  value: DI
  evidence:
    page: 2
    box: [78.1, 566.3, 516.9, 584.2]
    text: 3 | DI | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_name.4
  value: VDD
  evidence:
    page: 2
    box: [78.1, 584.2, 516.9, 601.8]
    text: 4 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 2
    box: [78.1, 530.5, 516.9, 548.4]
    text: 1 | DO | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 2
    box: [78.1, 548.4, 516.9, 566.3]
    text: 2 | GND | 地 | 信号接地和电源接地
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 2
    box: [78.1, 566.3, 516.9, 584.2]
    text: 3 | DI | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 2
    box: [78.1, 584.2, 516.9, 601.8]
    text: 4 | VDD | 电源 | 供电管脚
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [64, 649.9, 531.1, 666]
    text: 电源电压 | VDD | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [64, 666, 531.1, 682.1]
    text: 逻辑输入电压 | VI | -0.3V～VDD+0.7 | V
  status: extracted
- key: rating.operating_temp
  min: -25
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [64, 682.1, 531.1, 698.2]
    text: 工作温度 | Topt | -25～+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 2
    box: [64, 698.2, 531.1, 714.1]
    text: 储存温度 | Tstg | -40~+105 | ℃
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
    box: [60.9, 289, 345.2, 305.8]
    text: 输入电容 | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 5
  unit: mA
  evidence:
    page: 3
    box: [159.7, 377.8, 217.9, 393.9]
    text: Red | 5mA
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
    box: [60.9, 240.4, 345.2, 272.5]
    text: 传输延迟时间 | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [60.9, 272.5, 345.2, 289]
    text: 下降时间 | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [57.4, 505.8, 537.6, 526.7]
    text: T0H | 0 码， 高电平时间 | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [57.4, 547.4, 537.6, 568]
    text: T0L | 0 码， 低电平时间 | 580ns~1µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [57.4, 526.7, 537.6, 547.4]
    text: T1H | 1 码， 高电平时间 | 580ns~1µs
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [57.4, 568, 537.6, 588.7]
    text: T1L | 1 码， 低电平时间 | 580ns~1µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [57.4, 588.7, 537.6, 611.1]
    text: RES | 帧单位，低电平时间 | 280µs 以上
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.6, 282.8, 192.8, 294]
    text: 数据发送速度可达800Kbps
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [36.9, 326.9, 569.8, 347.1]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 326.9, 569.8, 347.1]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  typ: 623
  max: 630
  unit: nm
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 426.1, 415.9, 442.2]
    text: 波长 | λd | Red | 620 | 623 | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 515
  typ: 520
  max: 525
  unit: nm
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 442.2, 415.9, 458.3]
    text: 波长 | λd | Green | 515 | 520 | 525 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 455
  typ: 460
  max: 465
  unit: nm
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 458.3, 415.9, 474.4]
    text: 波长 | λd | Blue | 455 | 460 | 465 | nm
  status: extracted
- key: optical.red.intensity
  min: 100
  max: 150
  unit: mcd
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 377.8, 415.9, 393.9]
    text: 发光 强度 | IV | Red | 100 | - | 150 | mcd
  status: extracted
- key: optical.green.intensity
  min: 250
  max: 350
  unit: mcd
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 393.9, 415.9, 410]
    text: 发光 强度 | IV | Green | 250 | - | 350 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 30
  max: 60
  unit: mcd
  conditions: 5mA
  evidence:
    page: 3
    box: [159.7, 410, 415.9, 426.1]
    text: 发光 强度 | IV | Blue | 30 | - | 60 | mcd
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 6
    box: [42.6, 447.6, 546.8, 460.5]
    text: 此款产品防潮等级为：LEVEL5a 表一：IPC/JEDEC
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 6
    box: [42.6, 746.7, 407.5, 759.6]
    text: 袋后的 LED 需在 24H 内完成 SMT
  status: extracted
- key: msl.shelf_life
  max: 90
  unit: d
  evidence:
    page: 6
    box: [78.6, 723.3, 553.1, 736.2]
    text: 储存期限 3 个月（储 存超期 LED
  status: extracted
- key: bake.temp
  typ: 70
  unit: °C
  evidence:
    page: 7
    box: [42.6, 122.1, 342.6, 135]
    text: 除湿条件:70℃×24H
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 7
    box: [42.6, 122.1, 342.6, 135]
    text: 除湿条件:70℃×24H
  status: extracted
- key: bake.mandatory
  value: advised
  evidence:
    page: 7
    box: [78.6, 98.7, 553, 111.6]
    text: 所有 LED 在 SMT 上线前拆袋烘烤 除湿
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: 峰值温度(Tp)
  evidence:
    page: 7
    box: [52.3, 329.3, 275.4, 346.3]
    text: 峰值温度(Tp) | 240℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: 高温区停留时间(tp)
  evidence:
    page: 7
    box: [52.3, 346.3, 275.4, 363.3]
    text: 高温区停留时间(tp) | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 液相温度(TL)
  evidence:
    page: 7
    box: [52.3, 295.3, 275.4, 312.3]
    text: 液相温度(TL) | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 液相区保温时间(tL)
  evidence:
    page: 7
    box: [52.3, 312.3, 275.4, 329.3]
    text: 液相区保温时间(tL) | 60-150 S
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 7
    box: [52.3, 227.3, 275.4, 244.3]
    text: 最低预热温度(Tsmin) | 150℃
  more_evidence:
  - page: 7
    box: [52.3, 244.3, 275.4, 261.3]
    text: 最高预热温度(Tsmax) | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 预热区时间(Tsmin to Tsmax)(ts)
  evidence:
    page: 7
    box: [52.3, 261.3, 275.4, 278.3]
    text: 预热区时间(Tsmin to Tsmax)(ts) | 60-180 S
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: 平均升温速率(Tsmax to Tp)
  evidence:
    page: 7
    box: [52.3, 278.3, 275.4, 295.3]
    text: 平均升温速率(Tsmax to Tp) | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: 降温速率
  evidence:
    page: 7
    box: [52.3, 363.3, 275.4, 380.3]
    text: 降温速率 | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: 室温至峰值温度停留时间
  evidence:
    page: 7
    box: [52.3, 380.3, 275.4, 397]
    text: 室温至峰值温度停留时间 | <6 min
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 4
    box: [42.6, 490.6, 289.8, 501.8]
    text: 为灯珠 VDD 脚的滤波电容
  status: extracted
- key: design.decoupling_capacitance
  typ: 100
  unit: nF
  evidence:
    page: 4
    box: [42.6, 490.6, 289.8, 501.8]
    text: 一般取值 100NF.
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 6
    box: [42.6, 298.8, 552.7, 311.7]
    text: 可使用一此异丙基的溶液
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 6
    box: [42.6, 283.2, 552.7, 296.1]
    text: 使用三氨乙烯或者丙酮等溶液会出现使
  more_evidence:
  - page: 6
    box: [42.6, 314.4, 552.7, 327.3]
    text: 请不要用超声波的方法清洁 LED
  status: extracted
findings: []
other_rows:
- page: 5
  box: [45.5, 462.6, 549.1, 479.6]
  text: SPEC | 2.20 | 2.40 | 1.01 | 4.00 | 4.00 | 2.00 | 0.18 | 1.75 | 3.50 | 1.50 | 1.00 | 8.00
- page: 6
  box: [84.4, 531.7, 510.7, 552.9]
  text: LEVEL1 | 无限制 | ≤30℃/85%RH
- page: 6
  box: [84.4, 552.9, 510.7, 574.2]
  text: LEVEL2 | 1 年 | ≤30℃/60%RH
- page: 6
  box: [84.4, 574.2, 510.7, 595.4]
  text: LEVEL2a | 4 周 | ≤30℃/60%RH
- page: 6
  box: [84.4, 595.4, 510.7, 616.7]
  text: LEVEL3 | 168 小时 | ≤30℃/60%RH
- page: 6
  box: [84.4, 616.7, 510.7, 637.9]
  text: LEVEL4 | 72 小时 | ≤30℃160%RH
- page: 6
  box: [84.4, 637.9, 510.7, 659.2]
  text: LEVEL5 | 48 小时 | ≤30℃/60%RH
- page: 6
  box: [84.4, 659.2, 510.7, 680.4]
  text: LEVEL5a | 24 小时 | ≤30℃/60%RH
- page: 6
  box: [84.4, 680.4, 510.7, 701.7]
  text: LEVEL6 | 取出即用 | ≤30℃/60%RH
- page: 7
  box: [42.7, 462.5, 552.4, 510.1]
  text: 1. 通过使用适当的工 具从材料侧面夹取 | 2. 不可直接用手或尖锐 金属压胶体表面，它可能 会损坏内部电路 | 3. 不可将模组材料堆积在一 起，它可能会损坏内部电路 | 4.不可用在 PH<7 的酸 性场所
...
