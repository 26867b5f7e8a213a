partproof_record: 1
mpn: WS2812B-V5
revision: V5.0
source: {name: ws2812b-v5-zh.pdf, sha256: f295d70c5e71620c64ce6930758f3416781e0aa2590edf3c48cccb80401b6186}
parameters:
- key: mpn
  value: WS2812B
  evidence:
    page: 1
    box: [348.7, 44.6, 535.3, 70.3]
    text: 'WS2812B Ver. No.: V5'
  status: extracted
- key: revision
  value: V5.0
  evidence:
    page: 7
    box: [36.9, 256.2, 432.8, 287.9]
    text: V5.0 | 20190323
  status: extracted
- key: date
  value: '2019-03-23'
  evidence:
    page: 7
    box: [36.9, 256.2, 432.8, 287.9]
    text: V5.0 | 20190323
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [343.6, 73, 531.5, 92.2]
    text: 智能外控集成 LED 光源
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [165.7, 158.9, 388.4, 175]
    text: 发光强度 | IV | Red | 300 | 310 | 500 | mcd
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 1
    box: [43, 655, 99.9, 707.6]
    method: picture
    text: 5.0 × 5.0
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  method: picture
  evidence:
    page: 1
    box: [43, 655, 99.9, 707.6]
    method: picture
    text: 5.0 × 5.0
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 1
    box: [59.1, 677.9, 134.6, 726.4]
    method: picture
    text: 1 2 3 4
  status: extracted
- key: packing.reel_quantity
  typ: 1000
  evidence:
    page: 4
    box: [86.2, 441.1, 194.5, 450.8]
    text: 卷盘： 1K/盘： 167*12mm
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 2
    box: [78.1, 345.6, 516.9, 363.5]
    text: 1 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 2
    box: [78.1, 363.5, 516.9, 381.4]
    text: 2 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 2
    box: [78.1, 381.4, 516.9, 399.3]
    text: 3 | VSS | 地 | 信号接地和电源接地
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 2
    box: [78.1, 399.3, 516.9, 417]
    text: 4 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 2
    box: [78.1, 345.6, 516.9, 363.5]
    text: 1 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_name.2
  value: DOUT
  evidence:
    page: 2
    box: [78.1, 363.5, 516.9, 381.4]
    text: 2 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_name.3
  value: VSS
  evidence:
    page: 2
    box: [78.1, 381.4, 516.9, 399.3]
    text: 3 | VSS | 地 | 信号接地和电源接地
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 2
    box: [78.1, 399.3, 516.9, 417]
    text: 4 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [78.1, 345.6, 516.9, 363.5]
    text: 1 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 2
    box: [78.1, 363.5, 516.9, 381.4]
    text: 2 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 2
    box: [78.1, 381.4, 516.9, 399.3]
    text: 3 | VSS | 地 | 信号接地和电源接地
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 2
    box: [78.1, 399.3, 516.9, 417]
    text: 4 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.3
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [64, 465, 531.1, 481.1]
    text: 电源电压 | VDD | +3.7~+5.3 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [64, 481.1, 531.1, 497]
    text: 逻辑输入电压 | VI | -0.3V～VDD+0.7V | V
  status: extracted
- key: electrical.vih
  min: 2.7
  max: VDD+0.7
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [63, 563.2, 398.5, 579.6]
    text: 高电平输入 | VIH | 2.7V | —— | VDD+0.7V | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 0.7
  unit: V
  conditions: DIN，SET; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [63, 579.6, 398.5, 596.5]
    text: 低电平输入 | VIL | -0.3V | —— | 0.7V | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [63, 546.1, 398.5, 563.2]
    text: 输入电流 | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [60.9, 719.3, 345.2, 740.6]
    text: 输入电容 | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.stated_channel_current
  typ: 12
  unit: mA
  evidence:
    page: 3
    box: [165.7, 158.9, 220.1, 175]
    text: Red | 12mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 2
  unit: kHz
  evidence:
    page: 1
    box: [42.6, 207.2, 166.1, 218.3]
    text: 端口扫描频率2KHz/s
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [60.9, 676.2, 345.2, 697.7]
    text: 传输延迟时间 | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 2
    box: [60.9, 697.7, 345.2, 719.3]
    text: 下降时间 | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 220
  max: 380
  unit: ns
  evidence:
    page: 3
    box: [81.4, 287, 513.6, 303.3]
    text: T0H | 0 码，高电平时间 | 220ns~380ns
  status: extracted
- key: timing.t0l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [81.4, 319.4, 513.6, 335.5]
    text: T0L | 0 码，低电平时间 | 580ns~1µs
  status: extracted
- key: timing.t1h
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [81.4, 303.3, 513.6, 319.4]
    text: T1H | 1 码，高电平时间 | 580ns~1µs
  status: extracted
- key: timing.t1l
  min: 580
  max: 1000
  unit: ns
  evidence:
    page: 3
    box: [81.4, 335.5, 513.6, 351.6]
    text: T1L | 1 码，低电平时间 | 580ns~1µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 3
    box: [81.4, 351.6, 513.6, 367.5]
    text: RES | 帧单位，低电平时间 | 280µs 以上
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 1
    box: [42.6, 254, 192.8, 265.1]
    text: 数据发送速度可达800Kbps
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [36.9, 126.5, 569.8, 146.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 4
    box: [36.9, 126.5, 569.8, 146.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  typ: 621
  max: 630
  unit: nm
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 207.2, 388.4, 223.3]
    text: 波长 | λd | Red | 620 | 621 | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 515
  typ: 520
  max: 525
  unit: nm
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 223.3, 388.4, 239.4]
    text: 波长 | λd | Green | 515 | 520 | 525 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  typ: 471
  max: 475
  unit: nm
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 239.4, 388.4, 255.5]
    text: 波长 | λd | Blue | 465 | 471 | 475 | nm
  status: extracted
- key: optical.red.intensity
  min: 300
  typ: 310
  max: 500
  unit: mcd
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 158.9, 388.4, 175]
    text: 发光强度 | IV | Red | 300 | 310 | 500 | mcd
  status: extracted
- key: optical.green.intensity
  min: 600
  typ: 780
  max: 1000
  unit: mcd
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 175, 388.4, 191.1]
    text: 发光强度 | IV | Green | 600 | 780 | 1000 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 200
  typ: 215
  max: 300
  unit: mcd
  conditions: 12mA
  evidence:
    page: 3
    box: [165.7, 191.1, 388.4, 207.2]
    text: 发光强度 | IV | Blue | 200 | 215 | 300 | mcd
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 5
    box: [42.6, 505.1, 419.2, 518.1]
    text: 此款产品防潮等级为：LEVEL5a
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 6
    box: [84.6, 128.3, 348.2, 141.3]
    text: 成时间段控制在 24H 内
  status: extracted
- key: bake.temp
  typ: 75
  unit: °C
  evidence:
    page: 6
    box: [66.6, 159.5, 205.6, 172.5]
    text: 2.4. 除湿要求：75℃/>24H
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 6
    box: [66.6, 159.5, 205.6, 172.5]
    text: 除湿要求：75℃/>24H
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: 峰值温度(Tp)
  evidence:
    page: 6
    box: [59.2, 378.9, 282.3, 395.9]
    text: 峰值温度(Tp) | 240℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: 高温区停留时间(tp)
  evidence:
    page: 6
    box: [59.2, 395.9, 282.3, 412.9]
    text: 高温区停留时间(tp) | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 液相温度(TL)
  evidence:
    page: 6
    box: [59.2, 344.9, 282.3, 361.9]
    text: 液相温度(TL) | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 液相区保温时间(tL)
  evidence:
    page: 6
    box: [59.2, 361.9, 282.3, 378.9]
    text: 液相区保温时间(tL) | 60-150 S
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 6
    box: [59.2, 276.9, 282.3, 293.9]
    text: 最低预热温度(Tsmin) | 150℃
  more_evidence:
  - page: 6
    box: [59.2, 293.9, 282.3, 310.9]
    text: 最高预热温度(Tsmax) | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 预热区时间(Tsmin to Tsmax)(ts)
  evidence:
    page: 6
    box: [59.2, 310.9, 282.3, 327.9]
    text: 预热区时间(Tsmin to Tsmax)(ts) | 60-180 S
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: 平均升温速率(Tsmax to Tp)
  evidence:
    page: 6
    box: [59.2, 327.9, 282.3, 344.9]
    text: 平均升温速率(Tsmax to Tp) | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: 降温速率
  evidence:
    page: 6
    box: [59.2, 412.9, 282.3, 429.9]
    text: 降温速率 | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: 室温至峰值温度停留时间
  evidence:
    page: 6
    box: [59.2, 429.9, 282.3, 446.7]
    text: 室温至峰值温度停留时间 | <6 min
  status: extracted
- key: design.decoupling
  value: not needed
  evidence:
    page: 1
    box: [42.6, 301, 281.4, 311.6]
    text: 外围不需要包含电容在内的所有任何电
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 5
    box: [42.6, 328.7, 552.7, 341.7]
    text: 可使用一此异丙基的溶液
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 5
    box: [42.6, 313.1, 551.9, 326.1]
    text: 使用三氨乙烯或者丙酮等溶液会出现 使
  more_evidence:
  - page: 5
    box: [42.6, 344.3, 552.7, 357.3]
    text: 请不要用超声波的方法清洁 LED
  status: extracted
findings: []
other_rows:
- page: 5
  box: [84.4, 589.2, 510.7, 610.4]
  text: LEVEL1 | 无限制 | ≤30℃/85%RH
- page: 5
  box: [84.4, 610.4, 510.7, 631.7]
  text: LEVEL2 | 1 年 | ≤30℃/60%RH
- page: 5
  box: [84.4, 631.7, 510.7, 652.9]
  text: LEVEL2a | 4 周 | ≤30℃/60%RH
- page: 5
  box: [84.4, 652.9, 510.7, 674.2]
  text: LEVEL3 | 168 小时 | ≤30℃/60%RH
- page: 5
  box: [84.4, 674.2, 510.7, 695.4]
  text: LEVEL4 | 72 小时 | ≤30℃160%RH
- page: 5
  box: [84.4, 695.4, 510.7, 716.7]
  text: LEVEL5 | 48 小时 | ≤30℃/60%RH
- page: 5
  box: [84.4, 716.7, 510.7, 737.9]
  text: LEVEL5a | 24 小时 | ≤30℃/60%RH
- page: 5
  box: [84.4, 737.9, 510.7, 759.2]
  text: LEVEL6 | 取出即用 | ≤30℃/60%RH
- page: 6
  box: [42.7, 588.5, 552.4, 636]
  text: 1. 通过使用适当的工 具从材料侧面夹取。 | 2. 不可直接用手或尖锐 金属压胶体表面，它可能 会损坏内部电路。 | 3. 不可将模组材料堆积在一 起，它可能会损坏内部电路。 | 4. 不可用在 PH<7 的酸 性场所。
...
