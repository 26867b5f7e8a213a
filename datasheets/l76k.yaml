partproof_record: 1
mpn: L76K
revision: '1.1'
source: {name: l76k-zh.pdf, sha256: 58909bfbdac0cab507482b07a170b95f9327ac12dc9b3d5fe6ca56e5c9771a5d}
variants:
- {mpn: L76K, package: LCC-18}
parameters:
- key: mpn
  value: L76K
  evidence:
    page: 2
    box: [449.9, 36.4, 541.5, 47.7]
    text: L76K 硬件设计手册
  status: extracted
- key: vendor
  value: 上海移远通信技术股份有限公司
  evidence:
    page: 2
    box: [54, 799, 201.6, 810.3]
    text: 上海移远通信技术股份有限公司
  status: extracted
- key: revision
  value: '1.1'
  evidence:
    page: 4
    box: [51.6, 501.1, 164.1, 533.9]
    text: 1.1 | 2021-08-23
  status: extracted
- key: date
  value: '2021-08-23'
  evidence:
    page: 4
    box: [51.6, 501.1, 164.1, 533.9]
    text: 1.1 | 2021-08-23
  status: extracted
- key: category
  value: module
  evidence:
    page: 1
    box: [75, 307, 174.4, 322]
    text: GNSS 模块系列
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 10
    box: [75, 309.9, 234.4, 321.2]
    text: 该模块完全符合欧盟 RoHS 标准
  status: extracted
- key: package.name
  value: LCC-18
  evidence:
    page: 10
    box: [75, 278.7, 513.9, 290]
    text: 有 18 个 LCC 焊盘，封装紧凑，尺寸仅为 10.1 mm × 9.7 mm ×
  status: extracted
- key: package.pins
  value: '18'
  evidence:
    page: 10
    box: [75, 278.7, 513.9, 290]
    text: 有 18 个 LCC 焊盘，封装紧凑，尺寸仅为 10.1 mm × 9.7 mm ×
  status: extracted
- key: package.length
  typ: 10.1
  unit: mm
  evidence:
    page: 10
    box: [75, 278.7, 513.9, 290]
    text: 尺寸仅为 10.1 mm × 9.7 mm × 2.0 mm
  status: extracted
- key: package.width
  typ: 9.7
  unit: mm
  evidence:
    page: 10
    box: [75, 278.7, 513.9, 290]
    text: 尺寸仅为 10.1 mm × 9.7 mm × 2.0 mm
  status: extracted
- key: package.height
  typ: 2
  unit: mm
  evidence:
    page: 10
    box: [75, 278.7, 513.9, 290]
    text: 尺寸仅为 10.1 mm × 9.7 mm × 2.0 mm
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 15
    box: [59.4, 559.2, 252.9, 586.1]
    text: GND | 1、10、 12 | 地
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 14
    box: [54, 728.6, 544.5, 760.9]
    text: TXD | 2 | DO | 模块发送数据 | VOLmax = 0.4 V VOHmin = VCC - 0.4 | UART 接口用于命令输入和 NMEA 语句输出。
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 13
    box: [153.8, 362.4, 203.2, 372.7]
    text: 3 RXD
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 15
    box: [59.4, 402.2, 512, 429.1]
    text: 1PPS | 4 | DO | 每秒 1 个脉冲 | VOHmin = VCC - 0.4 | 高电平脉宽：100 ms； 不用则悬空。
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 15
    box: [59.4, 463.2, 456.6, 482.4]
    text: WAKE_UP | 5 | DI | Standby 模式 | VILmax = 0.2 × VCC | 内部上拉；
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 14
    box: [54, 542, 544.5, 589.9]
    text: V_BCKP | 6 | PI | RTC 备用电源 | Vmax = 3.6 V Vmin = 1.4 V Vnorm = 3.3 V | 当主电源断开时为 RTC 供电。
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 15
    box: [59.4, 591.6, 541.4, 618.5]
    text: RESERVED | 7、15、 16、17 | 预留 | 请保持悬空。
  status: extracted
- key: pin.8
  value: VDD
  evidence:
    page: 14
    box: [54, 494.1, 544.5, 542]
    text: VCC | 8 | PI | 主电源 | Vmax = 3.4 V Vmin = 2.7 V Vnorm = 3.3 V | 需确保供电电源负载能力不低 于 100 mA。
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 14
    box: [54, 643.2, 544.5, 675.5]
    text: RESET_N | 9 | DI | 模块复位 | VILmin = -0.3 V VILmax = 0.2 × VCC | 低电平有效；内部上拉。
  status: extracted
- key: pin.10
  value: GND
  evidence:
    page: 15
    box: [59.4, 559.2, 252.9, 586.1]
    text: GND | 1、10、 12 | 地
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 15
    box: [59.4, 271.6, 498.6, 282.9]
    text: RF_IN | 11 | AI | 射频信号输入 | - | 50 Ω 特性阻抗。
  status: extracted
- key: pin.12
  value: GND
  evidence:
    page: 15
    box: [59.4, 559.2, 252.9, 586.1]
    text: GND | 1、10、 12 | 地
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 15
    box: [59.4, 293.4, 498.6, 320.4]
    text: ANTON | 13 | DO | 控制有源天线外 | VOLmax = 0.4 V VOHmin = VCC - 0.4 | 不用则悬空。
  status: extracted
- key: pin.14
  value: OTHER
  evidence:
    page: 15
    box: [59.4, 242.2, 498.6, 261.3]
    text: VDD_RF | 14 | PO | 状态检测 | VDD_RF = VCC | 2.5~50 mA。
  status: extracted
- key: pin.15
  value: OTHER
  evidence:
    page: 15
    box: [59.4, 591.6, 541.4, 618.5]
    text: RESERVED | 7、15、 16、17 | 预留 | 请保持悬空。
  status: extracted
- key: pin.16
  value: OTHER
  evidence:
    page: 15
    box: [59.4, 591.6, 541.4, 618.5]
    text: RESERVED | 7、15、 16、17 | 预留 | 请保持悬空。
  status: extracted
- key: pin.17
  value: OTHER
  evidence:
    page: 15
    box: [59.4, 591.6, 541.4, 618.5]
    text: RESERVED | 7、15、 16、17 | 预留 | 请保持悬空。
  status: extracted
- key: pin.18
  value: OTHER
  evidence:
    page: 15
    box: [59.4, 521.6, 541.4, 540.9]
    text: SET | 18 | 星系设置 | VILmax = 0.2 × VCC | 低电平：GPS + GLONASS。
  status: extracted
- key: pin_name.1
  value: GND
  evidence:
    page: 15
    box: [59.4, 559.2, 252.9, 586.1]
    text: GND | 1、10、 12 | 地
  status: extracted
- key: pin_name.2
  value: TXD
  evidence:
    page: 14
    box: [54, 728.6, 544.5, 760.9]
    text: TXD | 2 | DO | 模块发送数据 | VOLmax = 0.4 V VOHmin = VCC - 0.4 | UART 接口用于命令输入和 NMEA 语句输出。
  status: extracted
- key: pin_name.3
  value: RXD
  evidence:
    page: 13
    box: [153.8, 362.4, 203.2, 372.7]
    text: 3 RXD
  status: extracted
- key: pin_name.4
  value: 1PPS
  evidence:
    page: 15
    box: [59.4, 402.2, 512, 429.1]
    text: 1PPS | 4 | DO | 每秒 1 个脉冲 | VOHmin = VCC - 0.4 | 高电平脉宽：100 ms； 不用则悬空。
  status: extracted
- key: pin_name.5
  value: WAKE_UP
  evidence:
    page: 15
    box: [59.4, 463.2, 456.6, 482.4]
    text: WAKE_UP | 5 | DI | Standby 模式 | VILmax = 0.2 × VCC | 内部上拉；
  status: extracted
- key: pin_name.6
  value: V_BCKP
  evidence:
    page: 14
    box: [54, 542, 544.5, 589.9]
    text: V_BCKP | 6 | PI | RTC 备用电源 | Vmax = 3.6 V Vmin = 1.4 V Vnorm = 3.3 V | 当主电源断开时为 RTC 供电。
  status: extracted
- key: pin_name.7
  value: RESERVED
  evidence:
    page: 15
    box: [59.4, 591.6, 541.4, 618.5]
    text: RESERVED | 7、15、 16、17 | 预留 | 请保持悬空。
  status: extracted
- key: pin_name.8
  value: VCC
  evidence:
    page: 14
    box: [54, 494.1, 544.5, 542]
    text: VCC | 8 | PI | 主电源 | Vmax = 3.4 V Vmin = 2.7 V Vnorm = 3.3 V | 需确保供电电源负载能力不低 于 100 mA。
  status: extracted
- key: pin_name.9
  value: RESET_N
  evidence:
    page: 14
    box: [54, 643.2, 544.5, 675.5]
    text: RESET_N | 9 | DI | 模块复位 | VILmin = -0.3 V VILmax = 0.2 × VCC | 低电平有效；内部上拉。
  status: extracted
- key: pin_name.10
  value: GND
  evidence:
    page: 15
    box: [59.4, 559.2, 252.9, 586.1]
    text: GND | 1、10、 12 | 地
  status: extracted
- key: pin_name.11
  value: RF_IN
  evidence:
    page: 15
    box: [59.4, 271.6, 498.6, 282.9]
    text: RF_IN | 11 | AI | 射频信号输入 | - | 50 Ω 特性阻抗。
  status: extracted
- key: pin_name.12
  value: GND
  evidence:
    page: 15
    box: [59.4, 559.2, 252.9, 586.1]
    text: GND | 1、10、 12 | 地
  status: extracted
- key: pin_name.13
  value: ANTON
  evidence:
    page: 15
    box: [59.4, 293.4, 498.6, 320.4]
    text: ANTON | 13 | DO | 控制有源天线外 | VOLmax = 0.4 V VOHmin = VCC - 0.4 | 不用则悬空。
  status: extracted
- key: pin_name.14
  value: VDD_RF
  evidence:
    page: 15
    box: [59.4, 242.2, 498.6, 261.3]
    text: VDD_RF | 14 | PO | 状态检测 | VDD_RF = VCC | 2.5~50 mA。
  status: extracted
- key: pin_name.15
  value: RESERVED
  evidence:
    page: 15
    box: [59.4, 591.6, 541.4, 618.5]
    text: RESERVED | 7、15、 16、17 | 预留 | 请保持悬空。
  status: extracted
- key: pin_name.16
  value: RESERVED
  evidence:
    page: 15
    box: [59.4, 591.6, 541.4, 618.5]
    text: RESERVED | 7、15、 16、17 | 预留 | 请保持悬空。
  status: extracted
- key: pin_name.17
  value: RESERVED
  evidence:
    page: 15
    box: [59.4, 591.6, 541.4, 618.5]
    text: RESERVED | 7、15、 16、17 | 预留 | 请保持悬空。
  status: extracted
- key: pin_name.18
  value: SET
  evidence:
    page: 15
    box: [59.4, 521.6, 541.4, 540.9]
    text: SET | 18 | 星系设置 | VILmax = 0.2 × VCC | 低电平：GPS + GLONASS。
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 15
    box: [59.4, 559.2, 252.9, 586.1]
    text: GND | 1、10、 12 | 地
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 14
    box: [54, 728.6, 544.5, 760.9]
    text: TXD | 2 | DO | 模块发送数据 | VOLmax = 0.4 V VOHmin = VCC - 0.4 | UART 接口用于命令输入和 NMEA 语句输出。
  status: extracted
- key: pin_type.4
  value: output
  evidence:
    page: 15
    box: [59.4, 402.2, 512, 429.1]
    text: 1PPS | 4 | DO | 每秒 1 个脉冲 | VOHmin = VCC - 0.4 | 高电平脉宽：100 ms； 不用则悬空。
  status: extracted
- key: pin_type.5
  value: input
  evidence:
    page: 15
    box: [59.4, 463.2, 456.6, 482.4]
    text: WAKE_UP | 5 | DI | Standby 模式 | VILmax = 0.2 × VCC | 内部上拉；
  status: extracted
- key: pin_type.6
  value: power
  evidence:
    page: 14
    box: [54, 542, 544.5, 589.9]
    text: V_BCKP | 6 | PI | RTC 备用电源 | Vmax = 3.6 V Vmin = 1.4 V Vnorm = 3.3 V | 当主电源断开时为 RTC 供电。
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 14
    box: [54, 494.1, 544.5, 542]
    text: VCC | 8 | PI | 主电源 | Vmax = 3.4 V Vmin = 2.7 V Vnorm = 3.3 V | 需确保供电电源负载能力不低 于 100 mA。
  status: extracted
- key: pin_type.9
  value: input
  evidence:
    page: 14
    box: [54, 643.2, 544.5, 675.5]
    text: RESET_N | 9 | DI | 模块复位 | VILmin = -0.3 V VILmax = 0.2 × VCC | 低电平有效；内部上拉。
  status: extracted
- key: pin_type.10
  value: ground
  evidence:
    page: 15
    box: [59.4, 559.2, 252.9, 586.1]
    text: GND | 1、10、 12 | 地
  status: extracted
- key: pin_type.11
  value: input
  evidence:
    page: 15
    box: [59.4, 271.6, 498.6, 282.9]
    text: RF_IN | 11 | AI | 射频信号输入 | - | 50 Ω 特性阻抗。
  status: extracted
- key: pin_type.12
  value: ground
  evidence:
    page: 15
    box: [59.4, 559.2, 252.9, 586.1]
    text: GND | 1、10、 12 | 地
  status: extracted
- key: pin_type.13
  value: output
  evidence:
    page: 15
    box: [59.4, 293.4, 498.6, 320.4]
    text: ANTON | 13 | DO | 控制有源天线外 | VOLmax = 0.4 V VOHmin = VCC - 0.4 | 不用则悬空。
  status: extracted
- key: pin_type.14
  value: power_out
  evidence:
    page: 15
    box: [59.4, 242.2, 498.6, 261.3]
    text: VDD_RF | 14 | PO | 状态检测 | VDD_RF = VCC | 2.5~50 mA。
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: 3.6
  unit: V
  evidence:
    page: 24
    box: [47.9, 382.2, 541.4, 408.9]
    text: RTC 备用电源电压（V_BCKP） | -0.3 | 3.6 | V
  status: extracted
- key: pin_rating.8
  min: -0.3
  max: 3.6
  unit: V
  evidence:
    page: 24
    box: [47.9, 355.2, 541.4, 382.2]
    text: 供电电压（VCC） | -0.3 | 3.6 | V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 3.6
  unit: V
  evidence:
    page: 24
    box: [47.9, 355.2, 541.4, 382.2]
    text: 供电电压（VCC） | -0.3 | 3.6 | V
  status: extracted
- key: rating.input_voltage
  min: -0.2
  max: VDD+0.3
  unit: V
  evidence:
    page: 24
    box: [47.9, 408.9, 541.4, 435.4]
    text: 数字信号输入电压 | -0.2 | VCC + 0.3 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 25
    box: [53.3, 279.5, 546.8, 306.2]
    text: TOPR | Full on 模式工作温度 | -40 | +25 | +85 | °C
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 90
  unit: °C
  evidence:
    page: 24
    box: [47.9, 462.1, 541.4, 488.7]
    text: 存储温度 | -40 | 90 | °C
  status: extracted
- key: electrical.supply
  min: 2.7
  typ: 3.3
  max: 3.4
  unit: V
  conditions: 实际输入电压必须保持在 最大值和最小值之间
  evidence:
    page: 25
    box: [53.3, 193.6, 546.8, 226.3]
    text: VCC | 供电 | 2.7 | 3.3 | 3.4 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  typ: 25
  max: 85
  unit: °C
  evidence:
    page: 25
    box: [53.3, 279.5, 546.8, 306.2]
    text: TOPR | Full on 模式工作温度 | -40 | +25 | +85 | °C
  status: extracted
- key: electrical.vih
  min: 0.8*VDD
  unit: V
  evidence:
    page: 15
    box: [296.6, 133.2, 388.3, 144.7]
    text: VIHmin = 0.8 × VCC
  status: extracted
- key: electrical.vil
  max: 0.2*VDD
  unit: V
  evidence:
    page: 15
    box: [296.6, 117.6, 390, 129.1]
    text: VILmax = 0.2 × VCC
  status: extracted
- key: msl.level
  value: '3'
  evidence:
    page: 30
    box: [75, 259.8, 507.6, 271.1]
    text: 模块的湿度敏感等级为 3（MSL 3）
  status: extracted
- key: msl.floor_life
  max: 168
  unit: h
  evidence:
    page: 30
    box: [75, 352.9, 541.4, 364.7]
    text: 后的车间寿命为 168 小时 ^1
  status: extracted
  alternatives:
  - max: 24
    unit: h
    evidence:
      page: 30
      box: [96, 587.4, 470.1, 598.7]
      text: 模块须在烘烤后 24 小时内完成焊接
- key: bake_bulk.temp
  min: 115
  typ: 120
  max: 125
  unit: °C
  evidence:
    page: 30
    box: [96, 571.8, 316.6, 583.1]
    text: 需要在 120 ±5 °C 条件下高温烘烤
  status: extracted
- key: bake_bulk.time
  min: 8
  unit: h
  evidence:
    page: 30
    box: [96, 571.8, 316.6, 583.1]
    text: 条件下高温烘烤 8 小时
  status: extracted
- key: reflow.peak
  min: 238
  max: 246
  unit: °C
  conditions: 最高温度
  evidence:
    page: 32
    box: [53.3, 176.3, 546.8, 202.2]
    text: 最高温度 | 238~246 °C
  status: extracted
- key: reflow.liquidus
  typ: 220
  unit: °C
  evidence:
    page: 32
    box: [53.3, 150.3, 546.8, 176.3]
    text: 回流时间（D：超过 220 °C 的期间） | 45~70 s
  status: extracted
- key: reflow.time_above_liquidus
  min: 45
  max: 70
  unit: s
  conditions: 回流时间（D：超过 220 °C 的期间）
  evidence:
    page: 32
    box: [53.3, 150.3, 546.8, 176.3]
    text: 回流时间（D：超过 220 °C 的期间） | 45~70 s
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 32
    box: [53.3, 72.2, 546.8, 98.3]
    text: 恒温时间（A 和 B 之间的时间：150 °C ~ 200 °C 期间） | 70~120 s
  status: extracted
- key: reflow.soak_time
  min: 70
  max: 120
  unit: s
  conditions: 恒温时间（A 和 B 之间的时间：150 °C ~ 200 °C 期间）
  evidence:
    page: 32
    box: [53.3, 72.2, 546.8, 98.3]
    text: 恒温时间（A 和 B 之间的时间：150 °C ~ 200 °C 期间） | 70~120 s
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: 最大升温斜率
  evidence:
    page: 31
    box: [53.3, 718.9, 546.8, 745.2]
    text: 最大升温斜率 | 1~3 °C/s
  status: extracted
- key: reflow.ramp_down
  max: 3
  unit: °C/s
  conditions: 冷却降温斜率
  evidence:
    page: 32
    box: [53.3, 202.2, 546.8, 228.3]
    text: 冷却降温斜率 | -1.5 ~ -3 °C/s
  status: extracted
- key: reflow.passes
  max: 1
  evidence:
    page: 32
    box: [320.6, 254.1, 546.8, 280.4]
    text: 最大回流次数 1 次
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 16
    box: [54, 160.5, 340.3, 171.8]
    text: 置 10 μF、100 nF 滤波电容和 TVS 管
  status: extracted
findings:
- rule: sheet.conflict
  subject: msl.floor_life
  verdict: warn
  message: Floor life is given as ≤ 168 h (page 30) and as ≤ 24 h (page 30).
  places:
  - page: 30
    box: [75, 352.9, 541.4, 364.7]
    text: 后的车间寿命为 168 小时 ^1
  - page: 30
    box: [96, 587.4, 470.1, 598.7]
    text: 模块须在烘烤后 24 小时内完成焊接
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “空密封袋中存放 12 个月” (page 30).'
  places:
  - page: 30
    box: [75, 322.2, 365.1, 333.5]
    text: 空密封袋中存放 12 个月
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “于相对湿度小于 10 %的环境中（例如” (page 30).'
  places:
  - page: 30
    box: [96, 384.6, 340.6, 395.9]
    text: 于相对湿度小于 10 %的环境中（例如
...
