partproof_record: 1
mpn: WS2816B-2020
revision: V1.0
source: {name: ws2816b-2020-zh.pdf, sha256: 3427b13cadae4c70c008d081259d047b136bf2de3b75b1cb8f145d5eded617ac}
parameters:
- key: mpn
  value: WS2816B-2020
  evidence:
    page: 1
    box: [421.4, 46.1, 554.3, 69.6]
    text: WS2816B-2020
  status: extracted
- key: revision
  value: V1.0
  evidence:
    page: 9
    box: [42.7, 146.2, 412.6, 166.8]
    text: V1.0 | 20211206
  status: extracted
- key: date
  value: '2021-12-06'
  evidence:
    page: 9
    box: [42.7, 146.2, 412.6, 166.8]
    text: V1.0 | 20211206
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [275.9, 73.3, 553.7, 88.3]
    text: 字 LED 断点续传 LED 光源
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [198.8, 574.3, 455, 592.9]
    text: 发光 强度 | IV | Red | 210 | 285 | 360 | mcd
  status: extracted
- key: package.length
  typ: 2.2
  unit: mm
  evidence:
    page: 1
    box: [42.6, 604.6, 207.5, 615.8]
    text: 2.2mm*2.0mm*0.84mm超小尺寸
  status: extracted
- key: package.width
  typ: 2
  unit: mm
  evidence:
    page: 1
    box: [42.6, 604.6, 207.5, 615.8]
    text: 2.2mm*2.0mm*0.84mm超小尺寸
  status: extracted
- key: package.height
  typ: 0.84
  unit: mm
  evidence:
    page: 1
    box: [42.6, 604.6, 207.5, 615.8]
    text: 2.2mm*2.0mm*0.84mm超小尺寸
  status: extracted
- key: pin.1
  value: BIN
  evidence:
    page: 2
    box: [69.5, 508.1, 525.6, 526]
    text: 1 | BI | 辅助信号输入 | 辅助信号输入引脚
  status: extracted
- key: pin.2
  value: DIN
  evidence:
    page: 2
    box: [69.5, 526, 525.6, 543.9]
    text: 2 | DI | 主路信号输入 | 主路信号输入引脚
  status: extracted
- key: pin.3
  value: VDD
  evidence:
    page: 2
    box: [69.5, 543.9, 525.6, 561.8]
    text: 3 | VDD | 电源 | 供电引脚
  status: extracted
- key: pin.4
  value: DOUT
  evidence:
    page: 2
    box: [69.5, 561.8, 525.6, 580.1]
    text: 4 | DO | 主路信号输出 | 控制信号输出引脚
  status: extracted
- key: pin.5
  value: BOUT
  evidence:
    page: 2
    box: [69.5, 580.1, 525.6, 598.3]
    text: 5 | BO | 辅助信号输出 | 辅助信号输出引脚
  status: extracted
- key: pin.6
  value: GND
  evidence:
    page: 2
    box: [69.5, 598.3, 525.6, 616]
    text: 6 | GND | 地 | 信号接地和电源接地引脚
  status: extracted
- key: pin_name.1
  value: BI
  evidence:
    page: 2
    box: [69.5, 508.1, 525.6, 526]
    text: 1 | BI | 辅助信号输入 | 辅助信号输入引脚
  status: extracted
- key: pin_name.2
  value: DI
  evidence:
    page: 2
    box: [69.5, 526, 525.6, 543.9]
    text: 2 | DI | 主路信号输入 | 主路信号输入引脚
  status: extracted
- key: pin_name.3
  value: VDD
  evidence:
    page: 2
    box: [69.5, 543.9, 525.6, 561.8]
    text: 3 | VDD | 电源 | 供电引脚
  status: extracted
- key: pin_name.4
  value: DO
  evidence:
    page: 2
    box: [69.5, 561.8, 525.6, 580.1]
    text: 4 | DO | 主路信号输出 | 控制信号输出引脚
  status: extracted
- key: pin_name.5
  value: BO
  evidence:
    page: 2
    box: [69.5, 580.1, 525.6, 598.3]
    text: 5 | BO | 辅助信号输出 | 辅助信号输出引脚
  status: extracted
- key: pin_name.6
  value: GND
  evidence:
    page: 2
    box: [69.5, 598.3, 525.6, 616]
    text: 6 | GND | 地 | 信号接地和电源接地引脚
  status: extracted
- key: pin_type.1
  value: input
  evidence:
    page: 2
    box: [69.5, 508.1, 525.6, 526]
    text: 1 | BI | 辅助信号输入 | 辅助信号输入引脚
  status: extracted
- key: pin_type.2
  value: input
  evidence:
    page: 2
    box: [69.5, 526, 525.6, 543.9]
    text: 2 | DI | 主路信号输入 | 主路信号输入引脚
  status: extracted
- key: pin_type.3
  value: power
  evidence:
    page: 2
    box: [69.5, 543.9, 525.6, 561.8]
    text: 3 | VDD | 电源 | 供电引脚
  status: extracted
- key: pin_type.4
  value: output
  evidence:
    page: 2
    box: [69.5, 561.8, 525.6, 580.1]
    text: 4 | DO | 主路信号输出 | 控制信号输出引脚
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 2
    box: [69.5, 580.1, 525.6, 598.3]
    text: 5 | BO | 辅助信号输出 | 辅助信号输出引脚
  status: extracted
- key: pin_type.6
  value: ground
  evidence:
    page: 2
    box: [69.5, 598.3, 525.6, 616]
    text: 6 | GND | 地 | 信号接地和电源接地引脚
  status: extracted
- key: rating.supply
  min: 3.3
  max: 5.5
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [69.1, 679.6, 525.6, 695.8]
    text: 电源电压 | VDD | +3.3~+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.7
  unit: V
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [69.1, 695.8, 525.6, 711.9]
    text: 逻辑输入电压 | VI | -0.3V～VDD+0.7 | V
  status: extracted
- key: rating.quiescent_current
  max: 0.8
  unit: mA
  conditions: TA=25℃, VSS=0V
  evidence:
    page: 2
    box: [69.1, 711.9, 525.6, 728]
    text: 静态电流 | IDD | <0.8 | mA
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 65
  unit: °C
  evidence:
    page: 2
    box: [69.1, 728, 525.6, 744.1]
    text: 工作温度 | Topt | -40～+65 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [69.1, 744.1, 525.6, 760]
    text: 储存温度 | Tstg | -40~+85 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [67.1, 192.7, 409.5, 212.5]
    text: 高电平输入电压 | VIH | 0.7VDD | —— | —— | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [67.1, 212.5, 409.5, 232.9]
    text: 低电平输入电压 | VIL | —— | —— | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [67.1, 232.9, 409.5, 254.2]
    text: 滞后电压 | VH | —— | 0.35 | —— | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: VI=VDD/VSS; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [67.1, 172.3, 409.5, 192.7]
    text: 输入电流 | II | —— | —— | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [66.5, 455.2, 351.8, 479.4]
    text: 输入电容 | CI | —— | —— | 15 | pF
  status: extracted
- key: electrical.channel_current
  typ: 20
  unit: mA
  conditions: OUTR+OUTG+OUTB; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [67.1, 152.5, 409.5, 172.3]
    text: 端口输出电流 | Iout | —— | 20 | —— | mA
  status: extracted
- key: electrical.power
  max: 250
  unit: mW
  conditions: Ta=25℃; VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [67.1, 289.4, 409.5, 310.7]
    text: 消耗功率 | PD | —— | —— | 250 | mW
  status: extracted
- key: electrical.pwm_frequency
  typ: 10
  unit: kHz
  evidence:
    page: 1
    box: [42.6, 557.8, 164.3, 569]
    text: 端口扫描频率10KHz
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CL=15pF, DIN→DOUT, RL=10KΩ; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [66.5, 408.2, 351.8, 432.7]
    text: 传输延迟时间 | tPLZ | —— | —— | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL=300pF, OUTR/OUTG/OUTB; TA=25℃, VDD=5V, VSS=0V
  evidence:
    page: 3
    box: [66.5, 432.7, 351.8, 455.2]
    text: 下降时间 | tTHZ | —— | —— | 120 | µs
  status: extracted
- key: timing.t0h
  min: 200
  max: 320
  unit: ns
  evidence:
    page: 4
    box: [69.9, 122.2, 525.6, 143.5]
    text: T0H | 0 码， 高电平时间 | 200ns~320ns
  status: extracted
- key: timing.t0l
  min: 800
  max: 1200
  unit: ns
  evidence:
    page: 4
    box: [69.9, 164.5, 525.6, 185.6]
    text: T0L | 0 码， 低电平时间 | 800ns~1.2µs
  status: extracted
- key: timing.t1h
  min: 520
  max: 800
  unit: ns
  evidence:
    page: 4
    box: [69.9, 143.5, 525.6, 164.5]
    text: T1H | 1 码， 高电平时间 | 520ns~800ns
  status: extracted
- key: timing.t1l
  min: 480
  max: 1000
  unit: ns
  evidence:
    page: 4
    box: [69.9, 185.6, 525.6, 206.6]
    text: T1L | 1 码， 低电平时间 | 480ns-1µs
  status: extracted
- key: timing.period
  min: 1250
  unit: ns
  evidence:
    page: 4
    box: [69.9, 227.7, 525.6, 248.7]
    text: T1H+T1L≥1.25µs
  status: extracted
- key: timing.reset
  min: 280000
  unit: ns
  evidence:
    page: 4
    box: [69.9, 206.6, 525.6, 227.7]
    text: RES | 帧单位，低电平时间 | 280µs 以上
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 4
    box: [55.5, 654.6, 558, 670.7]
    text: G15 | G14 | G13 | G12 | G11 | G10 | G9 | G8 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | …接下…
  status: extracted
- key: protocol.bits_per_pixel
  value: '48'
  evidence:
    page: 4
    box: [55.5, 654.6, 558, 670.7]
    text: G15 | G14 | G13 | G12 | G11 | G10 | G9 | G8 | G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | …接下…
  status: extracted
- key: optical.red.wavelength
  min: 620
  typ: 623
  max: 625
  unit: nm
  evidence:
    page: 3
    box: [198.8, 630.5, 455, 649.2]
    text: 波长 | λd | Red | 620 | 623 | 625 | nm
  status: extracted
- key: optical.green.wavelength
  min: 522
  typ: 525
  max: 527
  unit: nm
  evidence:
    page: 3
    box: [198.8, 649.2, 455, 667.8]
    text: 波长 | λd | Green | 522 | 525 | 527 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 467
  typ: 469
  max: 472
  unit: nm
  evidence:
    page: 3
    box: [198.8, 667.8, 455, 686.5]
    text: 波长 | λd | Blue | 467 | 469 | 472 | nm
  status: extracted
- key: optical.red.intensity
  min: 210
  typ: 285
  max: 360
  unit: mcd
  evidence:
    page: 3
    box: [198.8, 574.3, 455, 592.9]
    text: 发光 强度 | IV | Red | 210 | 285 | 360 | mcd
  status: extracted
- key: optical.green.intensity
  min: 400
  typ: 520
  max: 650
  unit: mcd
  evidence:
    page: 3
    box: [198.8, 592.9, 455, 611.9]
    text: 发光 强度 | IV | Green | 400 | 520 | 650 | mcd
  status: extracted
- key: optical.blue.intensity
  min: 70
  typ: 90
  max: 120
  unit: mcd
  evidence:
    page: 3
    box: [198.8, 611.9, 455, 630.5]
    text: 发光 强度 | IV | Blue | 70 | 90 | 120 | mcd
  status: extracted
- key: optical.viewing_angle
  typ: 120
  unit: °
  evidence:
    page: 3
    box: [69.9, 723.8, 525.2, 751.2]
    text: 发光角度 | Θ1/2 | - | 120 | - | Deg
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 7
    box: [42.6, 500.9, 552.7, 513.8]
    text: 此款产品防潮等级(MSL)为：5a. SMT 时请 参照
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 7
    box: [84.4, 718.3, 510.7, 739.6]
    text: LEVEL5a | 24 小时 | ≤30℃/60%RH
  status: extracted
- key: msl.shelf_life
  min: 30
  max: 60
  unit: d
  evidence:
    page: 7
    box: [42.6, 500.9, 552.7, 513.8]
    text: 护时间仅能维持 1～2 个月
  status: extracted
- key: msl.time_on_paste
  max: 1
  unit: h
  evidence:
    page: 8
    box: [66.6, 170.9, 478.6, 183.8]
    text: 建议不超过 1H
  status: extracted
- key: bake.temp
  min: 70
  max: 75
  unit: °C
  evidence:
    page: 8
    box: [66.6, 124.1, 537.2, 137]
    text: 箱中进行除湿干燥（70～75℃烘烤≧24H）
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 8
    box: [66.6, 124.1, 537.2, 137]
    text: 干燥（70～75℃烘烤≧24H）
  status: extracted
- key: bake.mandatory
  value: advised
  evidence:
    page: 8
    box: [66.6, 124.1, 537.2, 137]
    text: 建议 LED 在 SMT 前拆袋
  status: extracted
- key: bake_bulk.temp
  typ: 120
  unit: °C
  evidence:
    page: 8
    box: [42.6, 202.1, 509.9, 215]
    text: 或 散料烘烤：120℃*4H
  status: extracted
- key: bake_bulk.time
  min: 4
  unit: h
  evidence:
    page: 8
    box: [42.6, 202.1, 509.9, 215]
    text: 散料烘烤：120℃*4H
  status: extracted
- key: reflow.peak
  max: 245
  unit: °C
  conditions: 峰值温度
  evidence:
    page: 8
    box: [52.3, 403.9, 251.2, 420.9]
    text: 峰值温度 | 245℃
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 液相温度
  evidence:
    page: 8
    box: [52.3, 386.9, 251.2, 403.9]
    text: 液相温度 | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 45
  max: 90
  unit: s
  conditions: 回流焊时间
  evidence:
    page: 8
    box: [52.3, 437.9, 251.2, 454.9]
    text: 回流焊时间 | 45-90 s
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 8
    box: [52.3, 369.9, 251.2, 386.9]
    text: 150℃～200℃恒温时间 | 60～120 s
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 150℃～200℃恒温时间
  evidence:
    page: 8
    box: [52.3, 369.9, 251.2, 386.9]
    text: 150℃～200℃恒温时间 | 60～120 s
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: 回流焊斜率
  evidence:
    page: 8
    box: [52.3, 420.9, 251.2, 437.9]
    text: 回流焊斜率 | 0～3 ℃/s
  status: extracted
- key: reflow.ramp_down
  max: 4
  unit: °C/s
  conditions: 降温速率
  evidence:
    page: 8
    box: [52.3, 454.9, 251.2, 471.9]
    text: 降温速率 | -4～0 ℃/s
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: 室温至峰值温度停留时间
  evidence:
    page: 8
    box: [52.3, 471.9, 251.2, 488.7]
    text: 室温至峰值温度停留时间 | <6 min
  status: extracted
- key: design.decoupling
  value: not needed
  evidence:
    page: 1
    box: [63.6, 195, 362.2, 206.2]
    text: 的数字 LED 外部不需要包括电容在内的任何电子元
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 7
    box: [42.6, 352.1, 552.7, 365]
    text: 可使用一此异丙基的溶液
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 7
    box: [42.6, 336.5, 543.6, 349.4]
    text: 使用三氨乙烯或者丙酮等溶液会出现使
  more_evidence:
  - page: 7
    box: [42.6, 367.7, 552.7, 380.6]
    text: 请不要用超声波的方法清洁 LED
  status: extracted
findings:
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “制在 24 内（在 T<30℃” (page 8).'
  places:
  - page: 8
    box: [42.6, 155.3, 402.4, 168.2]
    text: 制在 24 内（在 T<30℃
other_rows:
- page: 3
  box: [67.1, 254.2, 528.2, 289.4]
  text: 动态电流功耗 | IDDdyn | —— | 0.7 | 1 | mA | OUTR,OUTG,OUTB =OFF DO=开路
- page: 3
  box: [67.1, 310.7, 409.5, 333.3]
  text: 信号输出灌电流 | Iodo | —— | —— | 45 | mA
- page: 3
  box: [257, 686.5, 525.2, 705.1]
  text: 色坐标 | CIE | - | 0.30 | - | /
- page: 3
  box: [257, 705.1, 525.2, 723.8]
  text: 色坐标 | CIE | - | 0.33 | - | /
- page: 6
  box: [45.5, 474.2, 549.1, 498]
  text: SPEC | 2.20 | 2.40 | 1.01 | 4.00 | 4.00 | 2.00 | 0.18 | 1.75 | 3.50 | 1.50 | 1.00 | 8.00
- page: 7
  box: [84.4, 590.8, 510.7, 612.1]
  text: LEVEL1 | 无限制 | ≤30℃/85%RH
- page: 7
  box: [84.4, 612.1, 510.7, 633.3]
  text: LEVEL2 | 1 年 | ≤30℃/60%RH
- page: 7
  box: [84.4, 633.3, 510.7, 654.6]
  text: LEVEL2a | 4 周 | ≤30℃/60%RH
- page: 7
  box: [84.4, 654.6, 510.7, 675.8]
  text: LEVEL3 | 168 小时 | ≤30℃/60%RH
- page: 7
  box: [84.4, 675.8, 510.7, 697.1]
  text: LEVEL4 | 72 小时 | ≤30℃160%RH
- page: 7
  box: [84.4, 697.1, 510.7, 718.3]
  text: LEVEL5 | 48 小时 | ≤30℃/60%RH
- page: 7
  box: [84.4, 718.3, 510.7, 739.6]
  text: LEVEL5a | 24 小时 | ≤30℃/60%RH
- page: 7
  box: [84.4, 739.6, 510.7, 760.8]
  text: LEVEL6 | 取出即用 | ≤30℃/60%RH
- page: 8
  box: [52.3, 318.9, 251.2, 335.9]
  text: 30℃～150℃预热斜率 | 1～4 ℃/s
- page: 8
  box: [52.3, 335.9, 251.2, 352.9]
  text: 30℃～150℃预热时间 | 60～120 s
- page: 8
  box: [52.3, 352.9, 251.2, 369.9]
  text: 150℃～200℃恒温斜率 | 0～3 ℃/s
- page: 8
  box: [42.7, 560.2, 552.4, 607.7]
  text: 1. 通过使用适当的工 具从材料侧面夹取 | 2. 不可直接用手或尖锐 金属压胶体表面，它可能 会损坏内部电路 | 3. 不可将模组材料堆积在一 起，它可能会损坏内部电路 | 4.不可用在 PH<7 的酸 性场所
...
