partproof_record: 1
mpn: XL-5050RGBC-WS2812B
revision: '1'
source: {name: xl-5050rgbc.pdf, sha256: ac8933a44c40296bae69a35ac90234d84328eff9df883d2e1be23fbd4ae66009}
parameters:
- key: mpn
  value: XL-5050RGBC-WS2812B
  evidence:
    page: 1
    box: [340.2, 45.1, 559.3, 60.6]
    text: Part NO：XL-5050RGBC-WS2812B
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [45.1, 139.9, 332.3, 156.5]
    text: 5050幻彩透明（四脚）贴片式
  status: extracted
- key: kind
  value: led
  evidence:
    page: 13
    box: [49.4, 642.9, 556, 662.2]
    text: 1 | VDD | 电源Power Supply | 供电管脚正极Positive pole of power supply pin
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [46.7, 285.8, 174, 298.6]
    text: 符合ROHS要求
  status: extracted
- key: package.length
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [46.7, 218.7, 211.7, 231.5]
    text: 外观尺寸（L/W/H）:5.0*5.0* 1.6mm Appearance
  status: extracted
- key: package.width
  typ: 5
  unit: mm
  evidence:
    page: 1
    box: [46.7, 218.7, 211.7, 231.5]
    text: 外观尺寸（L/W/H）:5.0*5.0* 1.6mm Appearance
  status: extracted
- key: package.height
  typ: 1.6
  unit: mm
  evidence:
    page: 1
    box: [46.7, 218.7, 211.7, 231.5]
    text: 外观尺寸（L/W/H）:5.0*5.0* 1.6mm Appearance
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 13
    box: [49.4, 642.9, 556, 662.2]
    text: 1 | VDD | 电源Power Supply | 供电管脚正极Positive pole of power supply pin
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 13
    box: [49.4, 662.2, 556, 681.4]
    text: 2 | DOU | 数据输出data output | 信号数据输出Signal data output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 13
    box: [49.4, 681.4, 556, 700.7]
    text: 3 | GND | 地land | 接地Grounding
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 13
    box: [49.4, 700.7, 556, 719.9]
    text: 4 | DIN | 数据输入data input | 信号数据输入Signal data input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 13
    box: [49.4, 642.9, 556, 662.2]
    text: 1 | VDD | 电源Power Supply | 供电管脚正极Positive pole of power supply pin
  status: extracted
- key: pin_name.2
  value: DOU
  evidence:
    page: 13
    box: [49.4, 662.2, 556, 681.4]
    text: 2 | DOU | 数据输出data output | 信号数据输出Signal data output
  status: extracted
- key: pin_name.3
  value: GND
  evidence:
    page: 13
    box: [49.4, 681.4, 556, 700.7]
    text: 3 | GND | 地land | 接地Grounding
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 13
    box: [49.4, 700.7, 556, 719.9]
    text: 4 | DIN | 数据输入data input | 信号数据输入Signal data input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 13
    box: [49.4, 642.9, 556, 662.2]
    text: 1 | VDD | 电源Power Supply | 供电管脚正极Positive pole of power supply pin
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 13
    box: [49.4, 662.2, 556, 681.4]
    text: 2 | DOU | 数据输出data output | 信号数据输出Signal data output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 13
    box: [49.4, 681.4, 556, 700.7]
    text: 3 | GND | 地land | 接地Grounding
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 13
    box: [49.4, 700.7, 556, 719.9]
    text: 4 | DIN | 数据输入data input | 信号数据输入Signal data input
  status: extracted
- key: rating.supply
  min: 3
  max: 7.5
  unit: V
  evidence:
    page: 6
    box: [49.4, 176.7, 556, 222.9]
    text: 逻辑电源电压 Logic supply voltage | Vin | 3.0~7.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: 5.5
  unit: V
  evidence:
    page: 6
    box: [49.4, 269.2, 556, 315.5]
    text: 逻辑输入电压 Logic input voltage | V1 | -0.5~5.5 | V
  status: extracted
- key: rating.output_voltage
  max: 7.5
  unit: V
  evidence:
    page: 6
    box: [49.4, 222.9, 556, 269.2]
    text: RGB 输出端口耐压 RGB output port withstand voltage | Vds | 7.5 | V
  status: extracted
- key: rating.output_current
  max: 12
  unit: mA
  evidence:
    page: 6
    box: [49.4, 315.5, 556, 361.7]
    text: RGB 输出电流 RGB output current | Lol1 | 12 | MA
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 80
  unit: °C
  evidence:
    page: 6
    box: [49.4, 361.7, 556, 408]
    text: 工作温度 working temperature | Topt | -40~80 | °C
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 80
  unit: °C
  evidence:
    page: 6
    box: [49.4, 408, 556, 454.2]
    text: 储存温度 Storage temperature | Tstg | -40~80 | °C
  status: extracted
- key: rating.esd
  max: 5000
  unit: V
  evidence:
    page: 6
    box: [49.4, 454.2, 556, 500.5]
    text: ESD 耐压 ESD withstand voltage | Vesd | 5K | V
  status: extracted
- key: electrical.supply
  min: 3.5
  typ: 5
  max: 7.5
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 5
    box: [49.4, 277.3, 549, 315.9]
    text: 输入电压 input voltage | Vin | 3.5 | 5 | 7.5 | V
  status: extracted
- key: electrical.stated_supply
  min: 3.5
  max: 7.5
  unit: V
  method: picture
  evidence:
    page: 4
    box: [33.5, 229.1, 205.7, 240.6]
    method: picture
    text: 电源输入电压： 3.5-7.5V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 5
    box: [49.4, 404.9, 549, 455.5]
    text: 高电平输入电压 High level input voltage | Vih | 0.7VDD | --- | --- | V
  status: extracted
- key: electrical.vil
  max: 0.3
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 5
    box: [49.4, 455.5, 549, 494]
    text: 低电平输入 Low level input | Vil | --- | --- | 0.3 | V
  status: extracted
- key: electrical.output_voltage
  max: 7.5
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 5
    box: [49.4, 315.9, 549, 366.4]
    text: RGB 输出端口耐压 RGB output port withstand voltage | Vds | --- | --- | 7.5 | V
  status: extracted
- key: electrical.channel_current
  typ: 12
  unit: mA
  conditions: Ta=25℃
  evidence:
    page: 5
    box: [49.4, 366.4, 549, 404.9]
    text: RGB 输出电流 RGB output current | Lol1 | --- | 12 | --- | MA
  status: extracted
- key: electrical.stated_channel_current
  typ: 12
  unit: mA
  method: picture
  evidence:
    page: 4
    box: [33.1, 261.6, 300.2, 286.2]
    method: picture
    text: R/G/B 恒流值： 12mA Top SMD 内部集
  status: extracted
- key: electrical.quiescent_current
  typ: 0.3
  unit: mA
  conditions: Ta=25℃
  evidence:
    page: 5
    box: [49.4, 532.5, 549, 584]
    text: 静态功耗 Static power consumption | LDD | --- | 0.3 | --- | MA
  status: extracted
- key: electrical.pwm_frequency
  typ: 4
  unit: kHz
  conditions: Ta=25℃
  evidence:
    page: 5
    box: [49.4, 494, 549, 532.5]
    text: PWM 频率 PWM frequency | Fpwm | --- | 4 | --- | KHZ
  status: extracted
- key: switching.delay
  max: 500
  unit: ns
  evidence:
    page: 5
    box: [49.4, 704.4, 493.4, 742.8]
    text: 传输延迟时间 Transmission delay time | tPLZ | --- | --- | 500 | ns
  status: extracted
- key: switching.delay_falling
  max: 500
  unit: ns
  conditions: DIN→DOUT; Ta=25
  evidence:
    page: 9
    box: [158.4, 243.1, 443.2, 275.6]
    text: DOUT 传输延迟 DOUT transmission delay | TPHL | --- | --- | 500 | ns
  status: extracted
- key: switching.rise_time
  typ: 100
  unit: ns
  conditions: VDS=1.5V; Ta=25
  evidence:
    page: 9
    box: [48.1, 275.6, 443.2, 312.8]
    text: Iout上升时间 Iout rise time | Tr | --- | 100 | --- | ns
  status: extracted
- key: timing.t0h
  min: 200
  typ: 295
  max: 350
  unit: ns
  evidence:
    page: 10
    box: [48.1, 153, 550.5, 176.7]
    text: TOH | 0 码， 高电平时间 | 0.2 | 0.295 | 0.35 | µs
  status: extracted
- key: timing.t0l
  min: 550
  typ: 595
  max: 1200
  unit: ns
  evidence:
    page: 10
    box: [48.1, 176.7, 550.5, 200.5]
    text: TOL | 0 码， 低电平时间 | 0.55 | 0.595 | 1.2 | µs
  status: extracted
  alternatives:
  - min: 550
    typ: 595
    max: 15000
    unit: ns
    evidence:
      page: 10
      box: [56, 309.4, 488.8, 320]
      text: 平时间要求小于 15us
    more_evidence:
    - page: 10
      box: [48.1, 176.7, 550.5, 200.5]
      text: TOL | 0 码， 低电平时间 | 0.55 | 0.595 | 1.2 | µs
- key: timing.t1h
  min: 550
  typ: 595
  max: 1200
  unit: ns
  evidence:
    page: 10
    box: [48.1, 200.5, 550.5, 224.2]
    text: T1H | 1 码， 高电平时间 | 0.55 | 0.595 | 1.2 | µs
  status: extracted
- key: timing.t1l
  min: 200
  typ: 295
  max: 350
  unit: ns
  evidence:
    page: 10
    box: [48.1, 224.2, 550.5, 248]
    text: T1L | 1 码， 低电平时间 | 0.2 | 0.295 | 0.35 | µs
  status: extracted
  alternatives:
  - min: 200
    typ: 295
    max: 15000
    unit: ns
    evidence:
      page: 10
      box: [56, 309.4, 488.8, 320]
      text: 平时间要求小于 15us
    more_evidence:
    - page: 10
      box: [48.1, 224.2, 550.5, 248]
      text: T1L | 1 码， 低电平时间 | 0.2 | 0.295 | 0.35 | µs
- key: timing.period
  min: 890
  unit: ns
  evidence:
    page: 10
    box: [48.1, 129.2, 550.5, 153]
    text: T | 码元周期 | 0.89 | --- | --- | µs
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 10
    box: [48.1, 248, 550.5, 271.9]
    text: TRST | Reset 码，低电平时间 | 80 | --- | --- | µs
  status: extracted
- key: timing.data_rate
  typ: 800
  max: 1100
  unit: kbit/s
  evidence:
    page: 5
    box: [49.4, 665.9, 493.4, 704.4]
    text: 数据传输速率 Data transmission rate | FDIN | --- | 800 | 1100 | kHz
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 10
    box: [32, 381, 409.4, 391.6]
    text: Trst+第一颗芯片 24bits 数据+第二颗芯片
  status: extracted
- key: msl.reseal_within
  max: 2
  unit: h
  evidence:
    page: 18
    box: [56.5, 153.8, 562.8, 164.5]
    text: 中暴露时间未超出2h
  status: extracted
- key: bake.temp
  min: 60
  typ: 65
  max: 70
  unit: °C
  evidence:
    page: 18
    box: [32.9, 464.7, 532.8, 475.9]
    text: in an oven at 65 ℃± 5 ℃ for no less
  status: extracted
- key: bake.time
  min: 12
  unit: h
  evidence:
    page: 18
    box: [32.9, 464.7, 532.8, 475.9]
    text: 65 ℃± 5 ℃ for no less than 12 hours to eliminate
  status: extracted
- key: reflow.peak
  max: 250
  unit: °C
  evidence:
    page: 16
    box: [282.4, 667.4, 532.2, 700]
    text: 峰值温度 = 250℃ 最大
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  evidence:
    page: 16
    box: [282.4, 700, 532.2, 732.5]
    text: 时间不能超过 10s
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  evidence:
    page: 16
    box: [282.4, 732.5, 532.2, 765.4]
    text: 超过 217℃ 的温度的时间不能
  status: extracted
- key: reflow.time_above_liquidus
  max: 80
  unit: s
  evidence:
    page: 16
    box: [282.4, 732.5, 532.2, 765.4]
    text: 的时间不能超过 80s.
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 16
    box: [282.4, 569.6, 532.2, 602.1]
    text: 预热温度 = 150℃ ~200℃
  status: extracted
- key: reflow.soak_time
  max: 100
  unit: s
  evidence:
    page: 16
    box: [282.4, 602.1, 532.2, 634.8]
    text: 预热时间 = 100s 最大.
  status: extracted
- key: reflow.ramp_up
  max: 4
  unit: °C/s
  evidence:
    page: 16
    box: [282.4, 537, 532.2, 569.6]
    text: 温度上升斜率 =4℃/s 最大
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  evidence:
    page: 16
    box: [282.4, 634.8, 532.2, 667.4]
    text: 温度下降斜率为 6℃/s 最大
  status: extracted
- key: reflow.passes
  max: 1
  evidence:
    page: 17
    box: [79.4, 215.8, 530.3, 226.4]
    text: completed in one time, not in
  status: extracted
- key: reflow_snpb.peak
  max: 230
  unit: °C
  evidence:
    page: 16
    box: [35.2, 667.4, 282.4, 700]
    text: 峰值温度 = 230℃ 最大
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  evidence:
    page: 16
    box: [35.2, 700, 282.4, 732.5]
    text: 时间不能超过 10s
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  evidence:
    page: 16
    box: [35.2, 732.5, 282.4, 765.4]
    text: 超过 183℃的温度的时间不能
  status: extracted
- key: reflow_snpb.time_above_liquidus
  max: 80
  unit: s
  evidence:
    page: 16
    box: [35.2, 732.5, 282.4, 765.4]
    text: 的时间不能超过 80s.
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 16
    box: [35.2, 569.6, 282.4, 602.1]
    text: 预热温度 = 100℃ ~150℃
  status: extracted
- key: reflow_snpb.soak_time
  max: 100
  unit: s
  evidence:
    page: 16
    box: [35.2, 602.1, 282.4, 634.8]
    text: 预热时间 = 100s 最大
  status: extracted
- key: reflow_snpb.ramp_up
  max: 4
  unit: °C/s
  evidence:
    page: 16
    box: [35.2, 537, 282.4, 569.6]
    text: 温度上升斜率 = 4℃/s 最大
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  evidence:
    page: 16
    box: [35.2, 634.8, 282.4, 667.4]
    text: 温度下降斜率为 6℃/s 最大
  status: extracted
- key: hand_solder.temp
  max: 315
  unit: °C
  evidence:
    page: 16
    box: [55.1, 152.5, 427.8, 163.2]
    text: 持电烙铁温度在 315 摄氏度以下
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence:
    page: 16
    box: [55.1, 152.5, 427.8, 163.2]
    text: 且焊接时间小于 3 秒
  status: extracted
- key: handling.cleaning
  value: isopropanol
  evidence:
    page: 17
    box: [65.6, 400.8, 556, 411.4]
    text: LED, 可使用一此异丙基的溶液, 在使用任
  status: extracted
- key: handling.cleaning_ban
  value: solvents, ultrasound
  evidence:
    page: 17
    box: [65.6, 400.8, 556, 411.4]
    text: B. 不可使用具用溶解性的溶液清洁 LED,
  more_evidence:
  - page: 17
    box: [65.9, 460.1, 550.2, 470.7]
    text: C. 请不要用超声波的方法清洁 LED
  status: extracted
- key: reliability.1
  value: 回流焊耐热测试 Reflow soldering heat resistance test
  conditions: JESD22-B106; Tsld( 回 流 焊 温 度)=260℃, 10sec; 2 次 2 times; 0/22
  evidence:
    page: 12
    box: [108.2, 194.3, 574.2, 233.7]
    text: 环境顺序 Environmental order | 回流焊耐热测试 Reflow soldering heat resistance test | JESD22-B106 | Tsld( 回 流 焊 温 度)=260℃, 10sec | 2 次 2 times | 0/22
  status: extracted
- key: reliability.2
  value: 温度循环 Temperature cycle
  conditions: JESD22-A104; -40 ℃ 30min ↑ ↓ 5min 100℃ 30min; 100 周期 100 cycles; 0/22
  evidence:
    page: 12
    box: [108.2, 233.7, 574.2, 273.1]
    text: 环境顺序 Environmental order | 温度循环 Temperature cycle | JESD22-A104 | -40 ℃ 30min ↑ ↓ 5min 100℃ 30min | 100 周期 100 cycles | 0/22
  status: extracted
- key: reliability.3
  value: 冷热冲击 Thermal Shock
  conditions: JESD22-A106; -40 ℃ 15min ↑ ↓ 5min 100℃ 15min; 100 周期 100 cycles; 0/22
  evidence:
    page: 12
    box: [108.2, 273.1, 574.2, 312.5]
    text: 环境顺序 Environmental order | 冷热冲击 Thermal Shock | JESD22-A106 | -40 ℃ 15min ↑ ↓ 5min 100℃ 15min | 100 周期 100 cycles | 0/22
  status: extracted
- key: reliability.4
  value: 高温储存 High temperature storage
  conditions: JESD22-A103; Ta=100℃; 1000 小时 1000 hours; 0/22
  evidence:
    page: 12
    box: [108.2, 312.5, 574.2, 351.8]
    text: 环境顺序 Environmental order | 高温储存 High temperature storage | JESD22-A103 | Ta=100℃ | 1000 小时 1000 hours | 0/22
  status: extracted
- key: reliability.5
  value: 低温储存 Low temperature storage
  conditions: JESD22-A119; Ta=-40℃; 1000 小时 1000 hours; 0/22
  evidence:
    page: 12
    box: [108.2, 351.8, 574.2, 391.2]
    text: 环境顺序 Environmental order | 低温储存 Low temperature storage | JESD22-A119 | Ta=-40℃ | 1000 小时 1000 hours | 0/22
  status: extracted
- key: reliability.6
  value: 间断点亮测试 Intermittent lighting test
  conditions: JESD22-A105; On 5min -40 ℃ > 15min ↑↓＜15min Off5min 100 ℃ > 15min; 1000 周期 1000 cycles; 0/22
  evidence:
    page: 12
    box: [108.2, 391.2, 574.2, 453.5]
    text: 环境顺序 Environmental order | 间断点亮测试 Intermittent lighting test | JESD22-A105 | On 5min -40 ℃ > 15min ↑↓＜15min Off5min 100 ℃ > 15min | 1000 周期 1000 cycles | 0/22
  status: extracted
- key: reliability.7
  value: 老化寿命测试 Aging life test
  conditions: JESD22-A108; Ta=25℃ IF =5V; 1000 小时 1000 hours; 0/22
  evidence:
    page: 12
    box: [108.2, 453.5, 574.2, 492.9]
    text: 操作顺序 Operation sequence | 老化寿命测试 Aging life test | JESD22-A108 | Ta=25℃ IF =5V | 1000 小时 1000 hours | 0/22
  status: extracted
- key: reliability.8
  value: 高温高湿老化测试 High temperature and humidity aging test
  conditions: JESD22-A101; 60℃RH=90% IF =5V; 1000 小时 1000 hours; 0/22
  evidence:
    page: 12
    box: [108.2, 492.9, 574.2, 541]
    text: 操作顺序 Operation sequence | 高温高湿老化测试 High temperature and humidity aging test | JESD22-A101 | 60℃RH=90% IF =5V | 1000 小时 1000 hours | 0/22
  status: extracted
findings:
- rule: sheet.conflict
  subject: timing.t0l
  verdict: warn
  message: T0L, low time of a 0 is given as 550 to 1200 ns (typ. 595) (page 10) and as ≤ 15 µs (page 10).
  places:
  - page: 10
    box: [48.1, 176.7, 550.5, 200.5]
    text: TOL | 0 码， 低电平时间 | 0.55 | 0.595 | 1.2 | µs
  - page: 10
    box: [56, 309.4, 488.8, 320]
    text: 平时间要求小于 15us
- rule: sheet.conflict
  subject: timing.t1l
  verdict: warn
  message: T1L, low time of a 1 is given as 200 to 350 ns (typ. 295) (page 10) and as ≤ 15 µs (page 10).
  places:
  - page: 10
    box: [48.1, 224.2, 550.5, 248]
    text: T1L | 1 码， 低电平时间 | 0.2 | 0.295 | 0.35 | µs
  - page: 10
    box: [56, 309.4, 488.8, 320]
    text: 平时间要求小于 15us
- {rule: sheet.missing, subject: protocol.color_order, verdict: warn, message: No colour order was found.}
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “室温下清洗少于 1 分钟并且自然干燥 15” (page 17).'
  places:
  - page: 17
    box: [65.9, 328.6, 551.3, 339.2]
    text: 室温下清洗少于 1 分钟并且自然干燥 15
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “钟并且自然干燥 15 分钟” (page 17).'
  places:
  - page: 17
    box: [65.9, 328.6, 551.3, 339.2]
    text: 钟并且自然干燥 15 分钟
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “for less than 1 minute and dry it” (page 17).'
  places:
  - page: 17
    box: [65.8, 382.6, 377.4, 393.2]
    text: for less than 1 minute and dry it
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “naturally for 15 minutes before” (page 17).'
  places:
  - page: 17
    box: [65.8, 382.6, 377.4, 393.2]
    text: naturally for 15 minutes before
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “℃的烤箱中烘烤不少于12小时” (page 18).'
  places:
  - page: 18
    box: [56.5, 239.2, 556.4, 249.8]
    text: ℃的烤箱中烘烤不少于12小时
other_rows:
- page: 3
  box: [32.6, 328.4, 549.5, 339.8]
  method: picture
  text: XL-5050 | built-in output current setting module, | the default output current of OUT/RGB port | is | 12MA
- page: 4
  box: [33.5, 180.6, 559.6, 192]
  method: picture
  text: example, | we design a | 1024 cascade, | whose screen time | is | 1024x0.4 X2 | = 0.8192ms | (the data delay time
- page: 4
  box: [32.4, 244.9, 205.7, 256.4]
  method: picture
  text: 'Power input voltage : | 3.5-7.5V'
- page: 7
  box: [151.6, 184.7, 396.8, 208.5]
  text: 红Red | K07 | 200 | 400 | mcd | IF=20mA
- page: 7
  box: [151.6, 208.5, 396.8, 232.2]
  text: 红Red | R13 | 300 | 500 | mcd | IF=20mA
- page: 7
  box: [151.6, 232.2, 396.8, 256]
  text: 绿Green | K30 | 800 | 1000 | mcd | IF=20mA
- page: 7
  box: [151.6, 256, 396.8, 279.7]
  text: 绿Green | Z03 | 1300 | 1800 | mcd | IF=20mA
- page: 7
  box: [151.6, 279.7, 396.8, 303.5]
  text: 蓝Blue | K07 | 200 | 400 | mcd | IF=20mA
- page: 7
  box: [151.6, 303.5, 396.8, 327.4]
  text: 蓝Blue | R14 | 500 | 700 | mcd | IF=20mA
- page: 7
  box: [50.7, 419.4, 399.8, 443.1]
  text: 红Red | N20 | 2.0 | 2.4 | V | IF=20mA
- page: 7
  box: [50.7, 443.1, 399.8, 466.8]
  text: 绿Green | N22 | 2.8 | 3.2 | V | IF=20mA
- page: 7
  box: [50.7, 466.8, 399.8, 490.7]
  text: 蓝Blue | N22 | 2.8 | 3.2 | V | IF=20mA
- page: 7
  box: [152.4, 581.1, 397.5, 604.9]
  text: 红Red | RO | 620 | 625 | nm | IF=20mA
- page: 7
  box: [152.4, 604.9, 397.5, 628.6]
  text: 红Red | HR56 | 620 | 635 | nm | IF=20mA
- page: 7
  box: [152.4, 628.6, 397.5, 652.4]
  text: 绿Green | G13 | 525 | 530 | nm | IF=20mA
- page: 7
  box: [152.4, 652.4, 397.5, 676.1]
  text: 绿Green | HG53 | 520 | 530 | nm | IF=20mA
- page: 7
  box: [152.4, 676.1, 397.5, 699.9]
  text: 蓝Blue | PB12 | 465 | 470 | nm | IF=20mA
- page: 7
  box: [152.4, 699.9, 397.5, 723.8]
  text: 蓝Blue | HB35 | 465 | 475 | nm | IF=20mA
...
