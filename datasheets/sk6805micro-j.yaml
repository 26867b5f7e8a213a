partproof_record: 1
mpn: SK6805MICRO-J
revision: '05'
source: {name: sk6805micro-j.pdf, sha256: 27335abcb549d985f641973f60228a2e121f0ba8503ef6395db7ba4384ec7f66}
parameters:
- key: mpn
  value: SK6805MICRO-J
  evidence:
    page: 1
    box: [175.9, 133.3, 390.6, 163.2]
    text: SK6805MICRO-J
  status: extracted
- key: vendor
  value: 东莞市欧思科光电科技有限公司
  evidence:
    page: 1
    box: [114.1, 40.4, 478.2, 68.2]
    text: 东莞市欧思科光电科技有限公司
  status: extracted
- key: revision
  value: '05'
  evidence:
    page: 1
    box: [65.4, 557.7, 220.2, 587]
    text: 05 | 2019-10-17
  status: extracted
- key: date
  value: '2019-10-17'
  evidence:
    page: 1
    box: [65.4, 557.7, 220.2, 587]
    text: 05 | 2019-10-17
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [156.4, 259, 427.7, 278.3]
    text: 毫米 0.1W 智能外控表 面贴装SMD型
  status: extracted
- key: kind
  value: led
  evidence:
    page: 5
    box: [67.1, 397, 279.5, 424.7]
    text: 红色（Red) | 620-630
  status: extracted
- key: package.length
  typ: 2.7
  unit: mm
  method: picture
  evidence:
    page: 3
    box: [170.3, 519.9, 305.4, 603.7]
    method: picture
    text: 2.70 × 2.40
  status: extracted
- key: package.width
  typ: 2.4
  unit: mm
  method: picture
  evidence:
    page: 3
    box: [170.3, 519.9, 305.4, 603.7]
    method: picture
    text: 2.70 × 2.40
  status: extracted
- key: package.pads
  value: corners-din
  evidence:
    page: 3
    box: [98.8, 555.4, 291.9, 623.4]
    text: DIN VDD DOUT VSS
  status: extracted
- key: pin.1
  value: DOUT
  evidence:
    page: 4
    box: [71, 188.8, 524.5, 206.8]
    text: 1 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 4
    box: [71, 206.8, 524.5, 224.8]
    text: 2 | VSS | 地 | 信号接地和电源接地
  status: extracted
- key: pin.3
  value: DIN
  evidence:
    page: 4
    box: [71, 224.8, 524.5, 242.8]
    text: 3 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 4
    box: [71, 242.8, 524.5, 260.8]
    text: 4 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_name.1
  value: DOUT
  evidence:
    page: 4
    box: [71, 188.8, 524.5, 206.8]
    text: 1 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_name.2
  value: VSS
  evidence:
    page: 4
    box: [71, 206.8, 524.5, 224.8]
    text: 2 | VSS | 地 | 信号接地和电源接地
  status: extracted
- key: pin_name.3
  value: DIN
  evidence:
    page: 4
    box: [71, 224.8, 524.5, 242.8]
    text: 3 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_name.4
  value: VDD
  evidence:
    page: 4
    box: [71, 242.8, 524.5, 260.8]
    text: 4 | VDD | 电源 | 供电管脚
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 4
    box: [71, 188.8, 524.5, 206.8]
    text: 1 | DOUT | 数据输出 | 控制数据信号输出
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 4
    box: [71, 206.8, 524.5, 224.8]
    text: 2 | VSS | 地 | 信号接地和电源接地
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 4
    box: [71, 224.8, 524.5, 242.8]
    text: 3 | DIN | 数据输入 | 控制数据信号输入
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 4
    box: [71, 242.8, 524.5, 260.8]
    text: 4 | VDD | 电源 | 供电管脚
  status: extracted
- key: rating.supply
  min: 3.7
  max: 5.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 5
    box: [70.3, 168.8, 523.7, 186.8]
    text: 电压电压 | VDD | +3.7～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 5
    box: [70.3, 186.8, 523.7, 204.8]
    text: 逻辑输入电压 | VI | -0.5～VDD+0.5 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 5
    box: [70.3, 204.8, 523.7, 222.8]
    text: 工作温度 | Topt | -40~+85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 5
    box: [70.3, 222.8, 523.7, 240.8]
    text: 储存温度 | Tstg | -40~+85 | ℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: Ta=25℃, VSS=0V
  evidence:
    page: 5
    box: [70.3, 258.8, 523.7, 276.8]
    text: ESD耐压（人体模式） | VESD | 2K | V
  status: extracted
- key: electrical.supply
  typ: 5.2
  unit: V
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 5
    box: [68.5, 574.6, 434.8, 594.7]
    text: 芯片内部电源电压 | VDD | --- | 5.2 | --- | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=5.0V; TA=-20～+70℃, VSS=0V
  evidence:
    page: 5
    box: [181.8, 594.7, 434.8, 614.8]
    text: 信号输入翻转阀值 | VIH | 0.7*VDD | --- | --- | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: VDD=5.0V; TA=-20～+70℃, VSS=0V
  evidence:
    page: 5
    box: [181.8, 614.8, 434.8, 634.8]
    text: 信号输入翻转阀值 | VIL | --- | --- | 0.3*VDD | V
  status: extracted
- key: electrical.quiescent_current
  typ: 1
  unit: mA
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 5
    box: [68.5, 654.8, 434.8, 674.9]
    text: 静态功耗 | IDD | --- | 1 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.2
  unit: kHz
  conditions: TA=-20～+70℃, VDD=4.5～5.5V, VSS=0V
  evidence:
    page: 5
    box: [68.5, 634.8, 434.8, 654.8]
    text: PWM频率 | FPWM | --- | 1.2 | --- | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25℃
  evidence:
    page: 6
    box: [158.9, 201.8, 398.8, 223.8]
    text: DOUT传输延迟 | TPLH | --- | --- | 500 | ns
  status: extracted
- key: switching.delay_falling
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25℃
  evidence:
    page: 6
    box: [158.9, 223.8, 398.8, 245.8]
    text: DOUT传输延迟 | TPHL | --- | --- | 500 | ns
  status: extracted
- key: switching.rise_time
  typ: 100
  unit: ns
  conditions: VDS=1.5V IOUT=5mA; Ta=25℃
  evidence:
    page: 6
    box: [158.9, 245.8, 398.8, 267.9]
    text: Iout上升时间 | Tr | --- | 100 | --- | ns
  status: extracted
- key: switching.fall_time
  typ: 100
  unit: ns
  conditions: VDS=1.5V IOUT=5mA; Ta=25℃
  evidence:
    page: 6
    box: [158.9, 267.9, 398.8, 289.9]
    text: Iout上升时间 | Tf | --- | 100 | --- | ns
  status: extracted
- key: timing.t0h
  min: 200
  typ: 350
  max: 400
  unit: ns
  evidence:
    page: 6
    box: [60.9, 499.1, 537.4, 519.5]
    text: T0H | 0码， 高电平时间 | 0.2 | 0.35 | 0.4 | µs
  status: extracted
- key: timing.t0l
  min: 800
  max: 20000
  unit: ns
  evidence:
    page: 6
    box: [60.9, 519.5, 537.4, 541.5]
    text: T0L | 0码， 低电平时间 | 0.8 | -- | -- | µs
  more_evidence:
  - page: 6
    box: [64.3, 674.2, 115, 687]
    text: 平时间要求 小于20µs.
  status: extracted
- key: timing.t1h
  min: 580
  typ: 600
  max: 1000
  unit: ns
  evidence:
    page: 6
    box: [60.9, 541.5, 537.4, 563.5]
    text: T1H | 1码， 高电平时间 | 0.58 | 0.60 | 1.0 | µs
  status: extracted
- key: timing.t1l
  min: 200
  max: 20000
  unit: ns
  evidence:
    page: 6
    box: [60.9, 563.5, 537.4, 583.9]
    text: T1L | 1码， 低电平时间 | 0.2 | -- | -- | µs
  more_evidence:
  - page: 6
    box: [64.3, 674.2, 115, 687]
    text: 平时间要求 小于20µs.
  status: extracted
- key: timing.period
  min: 1200
  unit: ns
  evidence:
    page: 6
    box: [60.9, 478.8, 537.4, 499.1]
    text: T | 码元周期 | 1.20 | -- | -- | µs
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 6
    box: [60.9, 583.9, 537.4, 604.2]
    text: Trst | Reset码，低电平时间 | >80 | -- | -- | µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: 占空比67%（数据1）; Ta=25℃
  evidence:
    page: 6
    box: [62.2, 179.7, 398.8, 201.8]
    text: 数据传输速度 | fDIN | --- | 800 | --- | KHZ
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 8
    box: [70.3, 167.2, 527.2, 193.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 8
    box: [70.3, 167.2, 527.2, 193.6]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  evidence:
    page: 5
    box: [67.1, 397, 279.5, 424.7]
    text: 红色（Red) | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 535
  unit: nm
  evidence:
    page: 5
    box: [67.1, 424.7, 279.5, 452.3]
    text: 绿色（Green) | 520-535
  status: extracted
- key: optical.blue.wavelength
  min: 460
  max: 475
  unit: nm
  evidence:
    page: 5
    box: [67.1, 452.3, 279.5, 480.1]
    text: 蓝色（Blue) | 460-475
  status: extracted
- key: optical.red.intensity
  min: 100
  max: 200
  unit: mcd
  evidence:
    page: 5
    box: [67.1, 397, 404.9, 424.7]
    text: 红色（Red) | 100-200
  status: extracted
- key: optical.green.intensity
  min: 400
  max: 700
  unit: mcd
  evidence:
    page: 5
    box: [67.1, 424.7, 404.9, 452.3]
    text: 绿色（Green) | 400-700
  status: extracted
- key: optical.blue.intensity
  min: 50
  max: 100
  unit: mcd
  evidence:
    page: 5
    box: [67.1, 452.3, 404.9, 480.1]
    text: 蓝色（Blue) | 50-100
  status: extracted
- key: optical.red.flux
  min: 0.4
  max: 0.6
  unit: lm
  evidence:
    page: 5
    box: [67.1, 397, 517.3, 424.7]
    text: 红色（Red) | 0.4-0.6
  status: extracted
- key: optical.green.flux
  min: 1
  max: 2
  unit: lm
  evidence:
    page: 5
    box: [67.1, 424.7, 517.3, 452.3]
    text: 绿色（Green) | 1.0-2.0
  status: extracted
- key: optical.blue.flux
  min: 0.2
  max: 0.4
  unit: lm
  evidence:
    page: 5
    box: [67.1, 452.3, 517.3, 480.1]
    text: 蓝色（Blue) | 0.2-0.4
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 1
    box: [175.7, 280.7, 408.5, 300]
    text: 面贴装SMD型LED (MSL：5a)
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 12
    box: [70.6, 735.9, 540.2, 753.9]
    text: LEVEL5a | 24小时 | ≦30℃/60 % RH
  status: extracted
- key: msl.shelf_life
  max: 60
  unit: d
  evidence:
    page: 13
    box: [69.4, 146.7, 559.7, 156.3]
    text: 为<30°C/60%RH下2个月以内
  status: extracted
- key: msl.reseal_within
  max: 2
  unit: h
  evidence:
    page: 14
    box: [61.1, 141.7, 557.8, 151.4]
    text: 中暴露时间未超出2H,则 余下材料应于
  status: extracted
- key: msl.time_on_paste
  max: 0.5
  unit: h
  evidence:
    page: 13
    box: [63.3, 316.5, 550.3, 333.6]
    text: 0.5H内完成焊接工作
  status: extracted
- key: msl.between_passes
  max: 4
  unit: h
  evidence:
    page: 14
    box: [70.7, 249.7, 555.6, 259.4]
    text: 最长不可超过4H,若二次高温工艺
  status: extracted
- key: msl.card.use
  max: 10
  unit: '%RH'
  evidence:
    page: 13
    box: [56, 383.6, 414.7, 393.2]
    text: 如果湿度卡防潮珠10%处变为粉红色
  status: extracted
- key: msl.card.bake
  min: 20
  unit: '%RH'
  evidence:
    page: 13
    box: [56, 399.8, 488.2, 409.4]
    text: 湿度卡防潮珠10%、20%处均变为粉红色
  status: extracted
- key: msl.card.return
  min: 30
  unit: '%RH'
  evidence:
    page: 13
    box: [56, 416, 554.2, 425.6]
    text: 卡防潮珠10%、20%、30%三处以上均变为粉
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence:
    page: 13
    box: [69.4, 146.7, 559.7, 156.3]
    text: 件的保存时间为<30°C/60%RH下2个月以
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence:
    page: 13
    box: [69.4, 146.7, 559.7, 156.3]
    text: 保存时间为<30°C/60%RH下2个月以内
  status: extracted
- key: bake.temp
  min: 65
  typ: 70
  max: 75
  unit: °C
  evidence:
    page: 13
    box: [69.7, 184.6, 560.2, 194.2]
    text: 拆袋烘烤70℃/48H以上
  more_evidence:
  - page: 14
    box: [69.7, 298.4, 245.3, 308]
    text: 低温烘烤条件：70°C±5°C 烘烤不小于48小时
  status: extracted
- key: bake.time
  min: 48
  unit: h
  evidence:
    page: 13
    box: [69.7, 184.6, 560.2, 194.2]
    text: 拆袋烘烤70℃/48H以上
  status: extracted
  alternatives:
  - min: 24
    unit: h
    evidence:
      page: 14
      box: [232.1, 350.8, 303.4, 368.8]
      text: 40% 70℃ 24H 从静电袋中取出
- key: bake_bulk.temp
  min: 125
  typ: 130
  max: 135
  unit: °C
  evidence:
    page: 14
    box: [282.7, 298.4, 548.3, 308]
    text: 高温烘烤条件：130°C±5°C 烘烤不小于6小时
  status: extracted
- key: bake_bulk.time
  min: 6
  unit: h
  evidence:
    page: 14
    box: [282.7, 298.4, 548.3, 308]
    text: 烘烤不小于6小时（灯珠必需拆成散
  status: extracted
  alternatives:
  - min: 12
    unit: h
    evidence:
      page: 14
      box: [232.1, 422.8, 303.4, 440.8]
      text: 50% 130℃ 12H 灯珠必需拆成散粒
- key: reflow.peak
  max: 240
  unit: °C
  conditions: 峰值/分类温度(T P)
  evidence:
    page: 15
    box: [67.9, 287, 522, 307.6]
    text: 峰值/分类温度(T P) | 215 ℃ | 240 ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: 在实际峰值温度( tp)5℃内的时间
  evidence:
    page: 15
    box: [67.9, 307.6, 522, 328.1]
    text: 在实际峰值温度( tp)5℃内的时间 | <10 秒 | <10 秒
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 维持高温温度的时间：温度(TL)
  evidence:
    page: 15
    box: [67.9, 246.2, 522, 266.6]
    text: 维持高温温度的时间：温度(TL) | 183 ℃ | 217 ℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 维持高温温度的时间：时间(t L)
  evidence:
    page: 15
    box: [67.9, 266.6, 522, 287]
    text: 维持高温温度的时间：时间(t L) | 60-150 秒 | 60-150 秒
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 15
    box: [67.9, 184.7, 522, 205.2]
    text: 预热：最低温度 (Ts min) | 100℃ | 150℃
  more_evidence:
  - page: 15
    box: [67.9, 205.2, 522, 225.7]
    text: 预热：最高温度(Ts max) | 150℃ | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 预热：时间( ts min 至ts max )
  evidence:
    page: 15
    box: [67.9, 225.7, 522, 246.2]
    text: 预热：时间( ts min 至ts max ) | 60-120 秒 | 60-180 秒
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: 平均升温速度 (Ts max 至Tp )
  evidence:
    page: 15
    box: [67.9, 164.2, 522, 184.7]
    text: 平均升温速度 (Ts max 至Tp ) | 最高3℃/秒 | 最高3℃/秒
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: 降温速度
  evidence:
    page: 15
    box: [67.9, 328.1, 522, 348.5]
    text: 降温速度 | 最高6℃/秒 | 最高6℃/秒
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: 25 ℃升至峰值温度所需时间
  evidence:
    page: 15
    box: [67.9, 348.5, 522, 369.1]
    text: 25 ℃升至峰值温度所需时间 | 最多6分钟 | 最多6分钟
  status: extracted
- key: reflow_snpb.peak
  max: 215
  unit: °C
  conditions: 峰值/分类温度(T P)
  evidence:
    page: 15
    box: [67.9, 287, 522, 307.6]
    text: 峰值/分类温度(T P) | 215 ℃ | 240 ℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  conditions: 在实际峰值温度( tp)5℃内的时间
  evidence:
    page: 15
    box: [67.9, 307.6, 522, 328.1]
    text: 在实际峰值温度( tp)5℃内的时间 | <10 秒 | <10 秒
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: 维持高温温度的时间：温度(TL)
  evidence:
    page: 15
    box: [67.9, 246.2, 522, 266.6]
    text: 维持高温温度的时间：温度(TL) | 183 ℃ | 217 ℃
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 维持高温温度的时间：时间(t L)
  evidence:
    page: 15
    box: [67.9, 266.6, 522, 287]
    text: 维持高温温度的时间：时间(t L) | 60-150 秒 | 60-150 秒
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 15
    box: [67.9, 184.7, 522, 205.2]
    text: 预热：最低温度 (Ts min) | 100℃ | 150℃
  more_evidence:
  - page: 15
    box: [67.9, 205.2, 522, 225.7]
    text: 预热：最高温度(Ts max) | 150℃ | 200℃
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: 预热：时间( ts min 至ts max )
  evidence:
    page: 15
    box: [67.9, 225.7, 522, 246.2]
    text: 预热：时间( ts min 至ts max ) | 60-120 秒 | 60-180 秒
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: 平均升温速度 (Ts max 至Tp )
  evidence:
    page: 15
    box: [67.9, 164.2, 522, 184.7]
    text: 平均升温速度 (Ts max 至Tp ) | 最高3℃/秒 | 最高3℃/秒
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: 降温速度
  evidence:
    page: 15
    box: [67.9, 328.1, 522, 348.5]
    text: 降温速度 | 最高6℃/秒 | 最高6℃/秒
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: 25 ℃升至峰值温度所需时间
  evidence:
    page: 15
    box: [67.9, 348.5, 522, 369.1]
    text: 25 ℃升至峰值温度所需时间 | 最多6分钟 | 最多6分钟
  status: extracted
- key: design.series_resistor
  value: required
  evidence:
    page: 16
    box: [64, 283.2, 413.6, 292.9]
    text: 输入输出端口必段串接防护电阻以防电涌或静电冲
  status: extracted
- key: design.series_resistance
  typ: 500
  unit: Ω
  evidence:
    page: 8
    box: [75, 739.4, 120.1, 749]
    text: 即R1 约500欧
  status: extracted
- key: design.decoupling
  value: required
  evidence:
    page: 8
    box: [75, 712.4, 463.7, 722]
    text: 各灯珠间的退偶电容则必不可少
  status: extracted
- key: design.pin_temp
  max: 60
  unit: °C
  evidence:
    page: 16
    box: [67, 231.5, 409, 243.3]
    text: 工作温度不易超过60°C(即≤60°C,指产品
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 12
    box: [70.7, 383.4, 544.9, 393.1]
    text: 可使用一此异丙基的溶液, 在使用任
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 12
    box: [70.7, 383.4, 544.9, 393.1]
    text: 不可使用具用溶解性的溶液清洁LED,
  more_evidence:
  - page: 12
    box: [70.7, 410.4, 541.9, 420.1]
    text: 请不要用超声波的方法清洁LED
  status: extracted
- key: reliability.1
  value: 冷热冲击
  conditions: 100 ± 5°C ~ -40°C ± 5°C 30min~30min 300cycles; MIL-STD-202G; 0/22
  evidence:
    page: 11
    box: [60.8, 203.8, 536, 244.7]
    text: 1 | 冷热冲击 | 100 ± 5°C ~ -40°C ± 5°C 30min~30min 300cycles | MIL-STD-202G | 0/22
  status: extracted
- key: reliability.2
  value: 高温储藏
  conditions: Ta= +100ºC 1000hrs; JEITA ED-4701 200 201; 0/22
  evidence:
    page: 11
    box: [60.8, 244.7, 536, 296.2]
    text: 2 | 高温储藏 | Ta= +100ºC 1000hrs | JEITA ED-4701 200 201 | 0/22
  status: extracted
- key: reliability.3
  value: 低温储藏
  conditions: Ta= -40ºC 1000hrs; JEITA ED-4701 200 202; 0/22
  evidence:
    page: 11
    box: [60.8, 296.2, 536, 349.4]
    text: 3 | 低温储藏 | Ta= -40ºC 1000hrs | JEITA ED-4701 200 202 | 0/22
  status: extracted
- key: reliability.4
  value: 高温高湿 储藏
  conditions: Ta=60ºC RH=90% 1000hrs; JEITA ED-4701 100 103; 0/22
  evidence:
    page: 11
    box: [60.8, 349.4, 536, 401.7]
    text: 4 | 高温高湿 储藏 | Ta=60ºC RH=90% 1000hrs | JEITA ED-4701 100 103 | 0/22
  status: extracted
- key: reliability.5
  value: 温度循环
  conditions: -55ºC~25ºC~100ºC~25ºC 30min~5min~30min~5min 100 cycles; JEITA ED-4701 100 105; 0/22
  evidence:
    page: 11
    box: [60.8, 401.7, 536, 463]
    text: 5 | 温度循环 | -55ºC~25ºC~100ºC~25ºC 30min~5min~30min~5min 100 cycles | JEITA ED-4701 100 105 | 0/22
  status: extracted
- key: reliability.6
  value: 耐焊接热
  conditions: Tsld = 260°C, 10sec. 3 times; JEITA ED-4701 300 301; 0/22
  evidence:
    page: 11
    box: [60.8, 463, 536, 517]
    text: 6 | 耐焊接热 | Tsld = 260°C, 10sec. 3 times | JEITA ED-4701 300 301 | 0/22
  status: extracted
- key: reliability.7
  value: 常温寿命 测试
  conditions: '25°C, IF: Typical current , 1000hrs; JESD22-A 108D; 0/22'
  evidence:
    page: 11
    box: [60.8, 517, 536, 579.9]
    text: '7 | 常温寿命 测试 | 25°C, IF: Typical current , 1000hrs | JESD22-A 108D | 0/22'
  status: extracted
findings:
- rule: sheet.conflict
  subject: bake.time
  verdict: warn
  message: Bake time on the reel is given as ≥ 48 h (page 13) and as ≥ 24 h (page 14).
  places:
  - page: 13
    box: [69.7, 184.6, 560.2, 194.2]
    text: 拆袋烘烤70℃/48H以上
  - page: 14
    box: [232.1, 350.8, 303.4, 368.8]
    text: 40% 70℃ 24H 从静电袋中取出
- rule: sheet.conflict
  subject: bake_bulk.time
  verdict: warn
  message: Bake time off the reel is given as ≥ 6 h (page 14) and as ≥ 12 h (page 14).
  places:
  - page: 14
    box: [282.7, 298.4, 548.3, 308]
    text: 烘烤不小于6小时（灯珠必需拆成散
  - page: 14
    box: [232.1, 422.8, 303.4, 440.8]
    text: 50% 130℃ 12H 灯珠必需拆成散粒
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “但未超过包装日期6个月” (page 13).'
  places:
  - page: 13
    box: [69.7, 184.6, 560.2, 194.2]
    text: 但未超过包装日期6个月
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “未使用的保留在70℃的烤箱中” (page 13).'
  places:
  - page: 13
    box: [70.7, 195.4, 556.3, 205]
    text: 未使用的保留在70℃的烤箱中
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “最长除湿时间不可大于96H” (page 13).'
  places:
  - page: 13
    box: [70.7, 206.2, 536.6, 215.8]
    text: 最长除湿时间不可大于96H
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “灯珠超过包装日期6个月” (page 13).'
  places:
  - page: 13
    box: [67.9, 222.4, 271.7, 232]
    text: 灯珠超过包装日期6个月
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “湿度卡10%、20%处变为粉红色” (page 13).'
  places:
  - page: 13
    box: [130.2, 648.4, 273.4, 660.1]
    text: 湿度卡10%、20%处变为粉红色
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “湿度卡10%、20%、30%处变为粉” (page 13).'
  places:
  - page: 13
    box: [127.7, 778.9, 298.2, 790.6]
    text: 湿度卡10%、20%、30%处变为粉
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的烤箱中烘 烤不少于48小时” (page 14).'
  places:
  - page: 14
    box: [70.7, 211.9, 559.9, 221.5]
    text: 的烤箱中烘 烤不少于48小时
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的烤箱中烘烤不少于48小时）” (page 14).'
  places:
  - page: 14
    box: [70.7, 260.5, 564.2, 270.1]
    text: 的烤箱中烘烤不少于48小时）
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的烤箱中烘烤不少于48小时）” (page 14).'
  places:
  - page: 14
    box: [70.7, 271.3, 555.4, 280.9]
    text: 的烤箱中烘烤不少于48小时）
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “>60% 70℃ 无效除湿烘烤 无” (page 14).'
  places:
  - page: 14
    box: [181.1, 386.8, 232.1, 404.8]
    text: '>60% 70℃ 无效除湿烘烤 无'
other_rows:
- page: 4
  box: [90.2, 732.9, 524, 768.9]
  text: 默认为RGB晶片与 IC集 成在一起 | 指68系列IC 5MA电流版 本 | 2.4x2.7x1.1毫米外形封 装
- page: 5
  box: [70.3, 240.8, 523.7, 258.8]
  text: ESD耐压（设备模式） | VESD | 200 | V
- page: 12
  box: [70.6, 627.9, 540.2, 645.9]
  text: LEVEL1 | 无限制 | ≦30℃/85 % RH
- page: 12
  box: [70.6, 645.9, 540.2, 663.9]
  text: LEVEL2 | 1年 | ≦30℃/60 % RH
- page: 12
  box: [70.6, 663.9, 540.2, 681.9]
  text: LEVEL2a | 4周 | ≦30℃/60 % RH
- page: 12
  box: [70.6, 681.9, 540.2, 699.9]
  text: LEVEL3 | 168小时 | ≦30℃/60 % RH
- page: 12
  box: [70.6, 699.9, 540.2, 717.9]
  text: LEVEL4 | 72小时 | ≦30℃/60 % RH
- page: 12
  box: [70.6, 717.9, 540.2, 735.9]
  text: LEVEL5 | 48小时 | ≦30℃/60 % RH
- page: 12
  box: [70.6, 735.9, 540.2, 753.9]
  text: LEVEL5a | 24小时 | ≦30℃/60 % RH
- page: 12
  box: [70.6, 753.9, 540.2, 771.9]
  text: LEVEL6 | 取出即用 | ≦30℃/60 % RH
- page: 14
  box: [91.3, 350.8, 475.9, 368.8]
  text: 40% | 70℃ | 24H | 从静电袋中取出，与卷盘一起烘烤除湿
- page: 14
  box: [91.3, 368.8, 475.9, 386.8]
  text: 50% | 70℃ | 48H | 从静电袋中取出，与卷盘一起烘烤除湿
- page: 14
  box: [91.3, 386.8, 475.9, 404.8]
  text: '>60% | 70℃ | 无效除湿烘烤 | 无效除湿烘烤'
- page: 14
  box: [91.3, 404.8, 475.9, 422.8]
  text: 40% | 130℃ | 6H | 灯珠必需拆成散粒烘烤除湿
- page: 14
  box: [91.3, 422.8, 475.9, 440.8]
  text: 50% | 130℃ | 12H | 灯珠必需拆成散粒烘烤除湿
...
