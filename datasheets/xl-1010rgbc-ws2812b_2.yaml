partproof_record: 1
mpn: XL-1010RGBC-WS2812B
revision: '2'
source: {name: xl-1010rgbc.pdf, sha256: 6d4f13f2c2ed3bb16805d15b42b5ffde9566e926dbfd1ae9e9eae03d766d3a37}
parameters:
- key: mpn
  value: XL-1010RGBC-WS2812B
  evidence:
    page: 1
    box: [50.8, 76.4, 227.8, 93.4]
    text: XL-1010RGBC-WS2812B
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [51.2, 111.5, 252.1, 128.6]
    text: 1010 幻彩 贴片式发光二极管
  status: extracted
- key: kind
  value: led
  evidence:
    page: 4
    box: [140.2, 553, 513.3, 574.5]
    text: 光强 light intensity | 红 red | IV | - | 200 | - | mcd
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [55.8, 255.3, 179.3, 268.1]
    text: 环保工艺符合 ROHS 要求
  status: extracted
- key: package.length
  typ: 1
  unit: mm
  evidence:
    page: 1
    box: [55.8, 188.3, 221.8, 201.2]
    text: 外观尺寸（L/W/H）:1.0*1.0*0.8mm Outline
  status: extracted
- key: package.width
  typ: 1
  unit: mm
  evidence:
    page: 1
    box: [55.8, 188.3, 221.8, 201.2]
    text: 外观尺寸（L/W/H）:1.0*1.0*0.8mm Outline
  status: extracted
- key: package.height
  typ: 0.8
  unit: mm
  evidence:
    page: 1
    box: [55.8, 188.3, 221.8, 201.2]
    text: 外观尺寸（L/W/H）:1.0*1.0*0.8mm Outline
  status: extracted
- key: pin.1
  value: DOUT
  evidence:
    page: 11
    box: [58.4, 641.6, 546.6, 673.3]
    text: 1 | DO | 显示数据级联输出 Display data cascade output
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 11
    box: [58.4, 673.3, 546.6, 705]
    text: 2 | VDD | 内部IC电源正及RGB正极 Internal IC power positive and RGB positive
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 11
    box: [58.4, 705, 546.6, 736.7]
    text: 3 | GND | 信号地及电源地 Signal ground and power ground
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 11
    box: [58.4, 736.7, 546.6, 768.2]
    text: 4 | DI | 显示数据输入 Display data input
  status: extracted
- key: pin_name.1
  value: DO
  evidence:
    page: 11
    box: [58.4, 641.6, 546.6, 673.3]
    text: 1 | DO | 显示数据级联输出 Display data cascade output
  status: extracted
- key: pin_name.2
  value: VDD
  evidence:
    page: 11
    box: [58.4, 673.3, 546.6, 705]
    text: 2 | VDD | 内部IC电源正及RGB正极 Internal IC power positive and RGB positive
  status: extracted
- key: pin_name.3
  value: GND
  evidence:
    page: 11
    box: [58.4, 705, 546.6, 736.7]
    text: 3 | GND | 信号地及电源地 Signal ground and power ground
  status: extracted
- key: pin_name.4
  value: DI
  evidence:
    page: 11
    box: [58.4, 736.7, 546.6, 768.2]
    text: 4 | DI | 显示数据输入 Display data input
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 11
    box: [58.4, 641.6, 546.6, 673.3]
    text: 1 | DO | 显示数据级联输出 Display data cascade output
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 11
    box: [58.4, 673.3, 546.6, 705]
    text: 2 | VDD | 内部IC电源正及RGB正极 Internal IC power positive and RGB positive
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 11
    box: [58.4, 705, 546.6, 736.7]
    text: 3 | GND | 信号地及电源地 Signal ground and power ground
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 11
    box: [58.4, 736.7, 546.6, 768.2]
    text: 4 | DI | 显示数据输入 Display data input
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.5
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [51.3, 183.6, 532.8, 217.1]
    text: 供电电压 Supply Voltage | VDD | 3.5-5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.4
  max: VDD+0.4
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [51.3, 217.1, 532.8, 255.2]
    text: 逻辑输入电压 Logic input Voltage | VDI | -0.4～VDD+0.4 | V
  status: extracted
- key: rating.output_voltage
  max: 16
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [51.3, 255.2, 532.8, 294]
    text: 输出端口耐压 Output port withstand voltage | VOUT | 16 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [51.3, 294, 532.8, 328.3]
    text: 工作温度 Operating Temperature | Topr | -40 ~ +85℃
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [51.3, 328.3, 532.8, 364.5]
    text: 存储温度 Storage Temperature | Tstg | -40 ~ +85℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [51.3, 399.6, 532.8, 436.2]
    text: 抗静电能力 ESD Sensitivity | ESD | 2000V HBM
  status: extracted
- key: electrical.supply
  min: 3.5
  max: 5.5
  unit: V
  conditions: ta=25℃
  evidence:
    page: 5
    box: [54.3, 156.8, 451.8, 188.5]
    text: 芯片电源电压 Chip power supply voltage | VDD | 3.5 | - | 5.5 | V
  status: extracted
- key: electrical.stated_supply
  min: 4.5
  max: 5.5
  unit: V
  evidence:
    page: 2
    box: [55.8, 548.7, 382.8, 561.5]
    text: VDD 在 4.5-5.5V 之间
  status: extracted
- key: electrical.vih
  min: 2.8
  unit: V
  conditions: DIN 输入高电平; ta=25℃
  evidence:
    page: 5
    box: [190.4, 220.2, 451.8, 251.3]
    text: 输入信号阀值电压 Input signal threshold voltage | VIH | 2.8 | - | - | V
  status: extracted
- key: electrical.vil
  max: 1.6
  unit: V
  conditions: DIN 输入低电平; ta=25℃
  evidence:
    page: 5
    box: [190.4, 251.3, 451.8, 286]
    text: 输入信号阀值电压 Input signal threshold voltage | VIL | - | - | 1.6 | V
  status: extracted
- key: electrical.channel_current
  typ: 5
  unit: mA
  conditions: VDD=5V VDS=1V; ta=25℃
  evidence:
    page: 5
    box: [54.3, 349.4, 451.8, 381.1]
    text: OUT RGB 输出电流 OUT RGB output current | Lout | - | 5 | - | mA
  status: extracted
- key: electrical.stated_channel_current
  typ: 5
  unit: mA
  evidence:
    page: 2
    box: [55.8, 460.6, 556.8, 473.4]
    text: 6.采用优化预置 5mA/通道恒流模式
  status: extracted
- key: electrical.dout_source_current
  typ: -35
  unit: mA
  conditions: DOUT 输出高，串接 10Ω电阻至 GND; ta=25℃
  evidence:
    page: 5
    box: [54.3, 286, 451.8, 317.7]
    text: DOUT 输出电流 DOUT output current | LOH | - | -35 | - | mA
  status: extracted
- key: electrical.dout_sink_current
  typ: 35
  unit: mA
  conditions: DOUT 输出低，电源 对 DOUT 灌电流; ta=25℃
  evidence:
    page: 5
    box: [54.3, 317.7, 451.8, 349.4]
    text: DOUT 灌电流 DOUT current injection | IOL | - | 35 | - | mA
  status: extracted
- key: electrical.quiescent_current
  typ: 0.35
  unit: mA
  conditions: VDD=4.5V,IOUT“OFF”; ta=25℃
  evidence:
    page: 5
    box: [54.3, 188.5, 451.8, 220.2]
    text: 静态电流 Static current | IDD | - | 0.35 | - | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1
  unit: kHz
  conditions: Iout=5mA，OUT 端口串 200Ω电 阻至 VDD; ta=-40 ~ +85 ℃
  evidence:
    page: 6
    box: [48.9, 171.5, 419.8, 208.9]
    text: OUT/RGB 输出 PWM 频率 Output PWM frequency | Fpwm | - | 1.0 | - | KHZ
  status: extracted
  alternatives:
  - typ: 1.5
    unit: kHz
    evidence:
      page: 2
      box: [55.8, 395.8, 445.8, 408.6]
      text: 端口扫描频率 1.5KHz/s
- key: switching.delay
  typ: 67
  unit: ns
  conditions: DOUT 端口对地负载电容 30pF,DIN 至 DOUT 的信号传输 延迟; ta=-40 ~ +85 ℃
  evidence:
    page: 6
    box: [188.9, 208.9, 419.8, 240.6]
    text: 信号传输延迟（注 4） Signal transmission delay | tPLH | - | 67 | - | ns
  status: extracted
- key: switching.delay_falling
  typ: 93
  unit: ns
  conditions: DOUT 端口对地负载电容 30pF,DIN 至 DOUT 的信号传输 延迟; ta=-40 ~ +85 ℃
  evidence:
    page: 6
    box: [188.9, 240.6, 419.8, 272.3]
    text: 信号传输延迟（注 4） Signal transmission delay | tPHL | - | 93 | - | ns
  status: extracted
- key: switching.rise_time
  typ: 104
  unit: ns
  conditions: lOUT R/G/B=5MA OUT R/G/B 端 口串接 200Ω电阻至 VDD,对地负 载电容 30pF; ta=-40 ~ +85 ℃
  evidence:
    page: 6
    box: [188.9, 335.7, 419.8, 367.4]
    text: OUT R/G/B 转换时间（注 6） Conversion time | tr | - | 104 | - | ns
  status: extracted
- key: switching.fall_time
  typ: 298
  unit: ns
  conditions: lOUT R/G/B=5MA OUT R/G/B 端 口串接 200Ω电阻至 VDD,对地负 载电容 30pF; ta=-40 ~ +85 ℃
  evidence:
    page: 6
    box: [188.9, 367.4, 419.8, 399.1]
    text: OUT R/G/B 转换时间（注 6） Conversion time | tf | - | 298 | - | ns
  status: extracted
- key: timing.t0h
  min: 300
  unit: ns
  evidence:
    page: 8
    box: [46.8, 136.5, 542, 168.2]
    text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.3 | - | - | us
  status: extracted
- key: timing.t0l
  min: 900
  max: 20000
  unit: ns
  evidence:
    page: 8
    box: [46.8, 199.9, 542, 231.6]
    text: 输入 0 码低电平时间 Input 0 code low level time | T0L | 0.9 | - | - | us
  more_evidence:
  - page: 8
    box: [47, 345, 137.9, 356.8]
    text: 低 电平时间小于 20us
  status: extracted
- key: timing.t1h
  min: 900
  unit: ns
  evidence:
    page: 8
    box: [46.8, 168.2, 542, 199.9]
    text: 输入 1 码高电平时间 Input 1 code high level time | Tin1h | 0.9 | - | - | us
  status: extracted
- key: timing.t1l
  min: 300
  max: 20000
  unit: ns
  evidence:
    page: 8
    box: [46.8, 231.6, 542, 263.3]
    text: 输入 1 码低电平时间 Input 1 code low level time | T1L | 0.3 | - | - | us
  more_evidence:
  - page: 8
    box: [47, 345, 137.9, 356.8]
    text: 低 电平时间小于 20us
  status: extracted
- key: timing.period
  min: 1200
  unit: ns
  evidence:
    page: 8
    box: [46.8, 263.3, 542, 295]
    text: 0 码/1 码周期 0 code /1 code cycle | T0/T1 | 1.2 | - | - | us
  status: extracted
- key: timing.reset
  min: 200000
  unit: ns
  evidence:
    page: 8
    box: [46.8, 295, 542, 326.5]
    text: RESET 码低电平时间 Reset code low level time | reset | ＞200 | - | - | us
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 2
    box: [55.8, 331.1, 489.7, 344]
    text: 4.数据传输频率 800Kbps/秒
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 7
    box: [51.2, 521.7, 267.2, 534.5]
    text: 按照 GRB 的顺序发送数据
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 7
    box: [51.2, 450.3, 287.2, 465.4]
    text: 24bit 数据结构：24bit data
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [140.2, 617.6, 513.3, 639]
    text: 主波长 Main wavelength | 红 red | λD | 620 | - | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 530
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [140.2, 639, 513.3, 660.4]
    text: 主波长 Main wavelength | 绿 green | λD | 520 | - | 530 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [140.2, 660.4, 513.3, 681.9]
    text: 主波长 Main wavelength | 蓝 blue | λD | 465 | - | 475 | nm
  status: extracted
- key: optical.red.peak_wavelength
  typ: 625
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [140.2, 681.9, 513.3, 703.5]
    text: 峰值波长 Peak wavelength | 红 red | λP | - | 625 | - | nm
  status: extracted
- key: optical.green.peak_wavelength
  typ: 525
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [140.2, 703.5, 513.3, 725.2]
    text: 峰值波长 Peak wavelength | 绿 green | λP | - | 525 | - | nm
  status: extracted
- key: optical.blue.peak_wavelength
  typ: 470
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [140.2, 725.2, 513.3, 746.7]
    text: 峰值波长 Peak wavelength | 蓝 blue | λP | - | 470 | - | nm
  status: extracted
- key: optical.red.intensity
  typ: 200
  unit: mcd
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [140.2, 553, 513.3, 574.5]
    text: 光强 light intensity | 红 red | IV | - | 200 | - | mcd
  status: extracted
- key: optical.green.intensity
  typ: 800
  unit: mcd
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [140.2, 574.5, 513.3, 596.1]
    text: 光强 light intensity | 绿 green | IV | - | 800 | - | mcd
  status: extracted
- key: optical.blue.intensity
  typ: 300
  unit: mcd
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [140.2, 596.1, 513.3, 617.6]
    text: 光强 light intensity | 蓝 blue | IV | - | 300 | - | mcd
  status: extracted
- key: optical.viewing_angle
  typ: 120
  unit: °
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [52.3, 746.7, 560.6, 778.4]
    text: 半光强视角 Half light angle | - | 2θ1/2 | - | 120 | - | Deg
  status: extracted
- key: msl.level
  value: '5'
  evidence:
    page: 1
    box: [55.8, 290.2, 193, 300.8]
    text: 湿气敏感性等级（MSL）:5 级
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 16
    box: [59.9, 296.2, 535.7, 307.4]
    text: 且应该在 24 小时（1 天） 内 使 用
  status: extracted
- key: msl.shelf_life
  max: 90
  unit: d
  evidence:
    page: 16
    box: [59.9, 165.5, 468.2, 176.7]
    text: 未开封的产品有三个月的保存时间
  status: extracted
  alternatives:
  - max: 365
    unit: d
    evidence:
      page: 16
      box: [59.9, 269.1, 139.3, 280.3]
      text: be used within a year.
- key: msl.between_passes
  max: 8
  unit: h
  evidence:
    page: 14
    box: [71.9, 591.2, 362.5, 602.3]
    text: 焊间隔时间控制在8H 内完成
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence:
    page: 16
    box: [59.9, 225, 404, 236.2]
    text: 放在温度不高于 30℃
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence:
    page: 16
    box: [59.9, 225, 404, 236.2]
    text: 湿度不高于 60%RH 的环境中
  status: extracted
- key: bake.temp
  min: 55
  typ: 60
  max: 65
  unit: °C
  evidence:
    page: 16
    box: [59.9, 437.6, 305.3, 448.7]
    text: 烘焙条件：（60±5）℃
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 16
    box: [59.9, 437.6, 305.3, 448.7]
    text: 持续24 小时
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 4
    box: [51.3, 364.5, 532.8, 399.6]
    text: 回流焊温度 Circle solder Temperature | Tsol | 260°C For 6 Seconds
  status: extracted
  alternatives:
  - max: 255
    unit: °C
    method: picture
    evidence:
      page: 14
      box: [343.3, 401.3, 356.6, 407.9]
      method: picture
      text: 255℃
- key: reflow.time_at_peak
  max: 6
  unit: s
  evidence:
    page: 4
    box: [51.3, 364.5, 532.8, 399.6]
    text: 回流焊温度 Circle solder Temperature | Tsol | 260°C For 6 Seconds
  status: extracted
  alternatives:
  - max: 10
    unit: s
    method: picture
    evidence:
      page: 14
      box: [431.2, 393.6, 451, 400.1]
      method: picture
      text: 10s Max
- key: reflow.liquidus
  typ: 220
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [343.2, 418.1, 356.7, 424.7]
    method: picture
    text: 220℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 10
  max: 50
  unit: s
  method: picture
  evidence:
    page: 14
    box: [431.4, 446.4, 448.7, 452.9]
    method: picture
    text: 10~50s
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 180
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [343.5, 435.2, 356.9, 455.8]
    method: picture
    text: 180℃ 150℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  method: picture
  evidence:
    page: 14
    box: [371, 465.8, 419.8, 472.6]
    method: picture
    text: 60~120s preheating
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [398.5, 412, 422.6, 420.4]
    method: picture
    text: 3℃/s Max
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [460.8, 426, 485, 434.3]
    method: picture
    text: 6Cis Max
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 14
    box: [71.9, 591.2, 362.5, 602.3]
    text: 焊接最多只能进行两次
  status: extracted
- key: reflow_snpb.peak
  max: 225
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [96.5, 394.6, 111.2, 402]
    method: picture
    text: 225℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  method: picture
  evidence:
    page: 14
    box: [179.5, 386.6, 201.5, 394]
    method: picture
    text: 10s Max
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [97.1, 417.4, 111.4, 426.8]
    method: picture
    text: 183C
  status: extracted
- key: reflow_snpb.time_above_liquidus
  max: 90
  unit: s
  method: picture
  evidence:
    page: 14
    box: [175.8, 447.5, 200.3, 458.8]
    method: picture
    text: 90s Max
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [96.7, 434.4, 111.5, 465.4]
    method: picture
    text: 150℃ 100℃
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  method: picture
  evidence:
    page: 14
    box: [111.4, 481.5, 168, 489.2]
    method: picture
    text: 60~120s preheating
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [137.6, 410.7, 164.3, 420.1]
    method: picture
    text: 3℃/s Max
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [211.9, 414, 238.6, 423.4]
    method: picture
    text: 6℃/s Max
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence:
    page: 14
    box: [61.3, 180.9, 471.2, 192.1]
    text: 度必须 保 持在 300℃以下
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence:
    page: 14
    box: [61.3, 180.9, 471.2, 192.1]
    text: 续时间不得超过 3 秒
  status: extracted
- key: hand_solder.power
  max: 30
  unit: W
  evidence:
    page: 14
    box: [61.3, 158.8, 534.7, 170]
    text: 荐使用功率低于 30 W 的烙铁
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence:
    page: 14
    box: [61.3, 180.9, 471.2, 192.1]
    text: 每个电极只能进行一次焊接
  status: extracted
- key: design.series_resistor
  value: required
  evidence:
    page: 17
    box: [56.9, 371.3, 528.1, 382.5]
    text: 输入及输出端必需串接保护电阻 R1/R2,因线材及传
  status: extracted
- key: design.series_resistance
  min: 20
  typ: 500
  max: 2000
  unit: Ω
  evidence:
    page: 17
    box: [56.9, 418.8, 419.2, 430]
    text: 一般建议在 20-2KΩ之间取值
  more_evidence:
  - page: 17
    box: [56.9, 418.8, 419.2, 430]
    text: 通常建议取值 在 500 欧左右
  status: extracted
- key: design.decoupling
  value: required
  evidence:
    page: 17
    box: [56.9, 314.1, 526.6, 325.3]
    text: 各灯珠间的退偶电容则必不可少
  status: extracted
- key: handling.cleaning
  value: alcohol
  evidence:
    page: 15
    box: [74.6, 168.8, 519.1, 179.9]
    text: 在焊接后推荐使用酒精进行清洗
  status: extracted
- key: reliability.1
  value: 常温寿命测试 Lifetest(roomtemperature)
  conditions: JIS7021:B4; Ta=25℃±5℃，IF=5mA; 1000Hrs; 22; 0
  evidence:
    page: 10
    box: [51.3, 181.4, 547.8, 214.3]
    text: 寿命测试 Lifetest | 常温寿命测试 Lifetest(roomtemperature) | JIS7021:B4 | Ta=25℃±5℃，IF=5mA | 1000Hrs | 22 | 0
  status: extracted
- key: reliability.2
  value: 高温存储 Hightemperaturestore
  conditions: JIS7021:B10 MIL-STD-202:210A MIL-STD-750:2031; Ta=85℃±5℃; 1000Hrs; 22; 0
  evidence:
    page: 10
    box: [103.8, 214.3, 547.8, 261.6]
    text: 环境测试 Ambience test | 高温存储 Hightemperaturestore | JIS7021:B10 MIL-STD-202:210A MIL-STD-750:2031 | Ta=85℃±5℃ | 1000Hrs | 22 | 0
  status: extracted
- key: reliability.3
  value: 低温存储 Low temperature store
  conditions: JIS7021:B12; Ta=-35℃±5℃; 1000Hrs; 22; 0
  evidence:
    page: 10
    box: [103.8, 261.6, 547.8, 292]
    text: 环境测试 Ambience test | 低温存储 Low temperature store | JIS7021:B12 | Ta=-35℃±5℃ | 1000Hrs | 22 | 0
  status: extracted
- key: reliability.4
  value: 高温高湿测试 High temperature/ humidity test
  conditions: JIS7021:B11 MIL-STD-202:103D; Ta=85℃±5℃ RH=85%; 1000Hrs; 22; 0
  evidence:
    page: 10
    box: [103.8, 292, 547.8, 346.5]
    text: 环境测试 Ambience test | 高温高湿测试 High temperature/ humidity test | JIS7021:B11 MIL-STD-202:103D | Ta=85℃±5℃ RH=85% | 1000Hrs | 22 | 0
  status: extracted
- key: reliability.5
  value: 冷热冲击测试 Cold / Heat strike test
  conditions: JIS7021::B4 MIL-STD-202:107D MIL-STD-750:1026; 30min -10℃±5℃←→100℃± 5℃ 5min 5min; 100Cycles; 22; 0
  evidence:
    page: 10
    box: [103.8, 346.5, 547.8, 409.4]
    text: 环境测试 Ambience test | 冷热冲击测试 Cold / Heat strike test | JIS7021::B4 MIL-STD-202:107D MIL-STD-750:1026 | 30min -10℃±5℃←→100℃± 5℃ 5min 5min | 100Cycles | 22 | 0
  status: extracted
- key: reliability.6
  value: 冷热循环测试 Cold and heat cycle test
  conditions: JIS7021:A3 MIL-STD-202:107D MIL-STD-705:105E; 5min 5min 5min -35℃～25℃～85℃～ -35℃ 30min 5min 30min 5min; 100Cycles; 22; 0
  evidence:
    page: 10
    box: [103.8, 409.4, 547.8, 487.9]
    text: 环境测试 Ambience test | 冷热循环测试 Cold and heat cycle test | JIS7021:A3 MIL-STD-202:107D MIL-STD-705:105E | 5min 5min 5min -35℃～25℃～85℃～ -35℃ 30min 5min 30min 5min | 100Cycles | 22 | 0
  status: extracted
findings:
- rule: sheet.conflict
  subject: reflow.peak
  verdict: warn
  message: Peak temperature is given as ≤ 260 °C (page 4) and as ≤ 255 °C (picture on page 14).
  places:
  - page: 4
    box: [51.3, 364.5, 532.8, 399.6]
    text: 回流焊温度 Circle solder Temperature | Tsol | 260°C For 6 Seconds
  - page: 14
    box: [343.3, 401.3, 356.6, 407.9]
    method: picture
    text: 255℃
- rule: sheet.conflict
  subject: reflow.time_at_peak
  verdict: warn
  message: Time near the peak is given as ≤ 6 s (page 4) and as ≤ 10 s (picture on page 14).
  places:
  - page: 4
    box: [51.3, 364.5, 532.8, 399.6]
    text: 回流焊温度 Circle solder Temperature | Tsol | 260°C For 6 Seconds
  - page: 14
    box: [431.2, 393.6, 451, 400.1]
    method: picture
    text: 10s Max
- rule: sheet.conflict
  subject: electrical.pwm_frequency
  verdict: warn
  message: PWM frequency is given as 1 kHz (page 6) and as 1.5 kHz (page 2).
  places:
  - page: 6
    box: [48.9, 171.5, 419.8, 208.9]
    text: OUT/RGB 输出 PWM 频率 Output PWM frequency | Fpwm | - | 1.0 | - | KHZ
  - page: 2
    box: [55.8, 395.8, 445.8, 408.6]
    text: 端口扫描频率 1.5KHz/s
- rule: sheet.conflict
  subject: msl.shelf_life
  verdict: warn
  message: Shelf life in the sealed bag is given as ≤ 90 d (page 16) and as ≤ 365 d (page 16).
  places:
  - page: 16
    box: [59.9, 165.5, 468.2, 176.7]
    text: 未开封的产品有三个月的保存时间
  - page: 16
    box: [59.9, 269.1, 139.3, 280.3]
    text: be used within a year.
- {rule: sheet.missing, subject: text, verdict: warn, message: Page 13 is a scan or picture with no text to read. Type in the values that it gives.}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的条件下持续 3 分钟” (page 15).'
  places:
  - page: 15
    box: [74.6, 168.8, 519.1, 179.9]
    text: 的条件下持续 3 分钟
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的条件下持 续 30 秒” (page 15).'
  places:
  - page: 15
    box: [65, 192.2, 115.1, 203.3]
    text: 的条件下持 续 30 秒
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “under 30℃ for 3 minutes or 50℃ for 30” (page 15).'
  places:
  - page: 15
    box: [65, 321.8, 524.5, 332.9]
    text: under 30℃ for 3 minutes or 50℃ for 30
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “or 50℃ for 30 seconds. When using” (page 15).'
  places:
  - page: 15
    box: [65, 321.8, 524.5, 332.9]
    text: or 50℃ for 30 seconds. When using
other_rows:
- page: 5
  box: [54.3, 381.1, 553.8, 428.4]
  text: OUT RGB 拐点电压 OUT RGB inflection point voltage | VDS-S | - | 0.6 | - | V | Lout=5mA
- page: 5
  box: [190.4, 428.4, 553.8, 460.1]
  text: OUT R/G/B 输出电流变化量 output current variation | %VS.V DS | - | 0.5 | - | % | IOUT=5mA VDS=1.0-3.0V
- page: 5
  box: [190.4, 460.1, 553.8, 491.8]
  text: OUT R/G/B 输出电流变化量 output current variation | %VS.V DD | - | 0.5 | - | % | IOUT=5mA VDD=4.5-5.5V
- page: 5
  box: [190.4, 491.8, 553.8, 523.5]
  text: OUT R/G/B 输出电流变化量 output current variation | %VS.VT A | - | 5.0 | - | % | IOUT=5mA TA=-40℃~﹢85℃
- page: 6
  box: [188.9, 272.3, 419.8, 304]
  text: DOUT 转换时间(注 5） Conversion time | tTLH | - | 15 | - | ns | DOUT 端口对地负载电容 30pF
- page: 6
  box: [188.9, 304, 419.8, 335.7]
  text: DOUT 转换时间(注 5） Conversion time | tTHL | - | 23 | - | ns | DOUT 端口对地负载电容 30pF
- page: 8
  box: [163.2, 523.7, 527.7, 570.9]
  method: picture
  text: R1 | VDD DOUT DIN GND | VDD DOUT DIN GND | VDD DOUT DIN GND | R2
- page: 8
  box: [87.7, 541.7, 392.8, 570.9]
  method: picture
  text: Controller DOUT VSS | R1 | VDD DOUT DIN GND | C2 104 | VDD DOUT DIN GND | C2 104 | VDD DOUT DIN GND | C2 104
- page: 10
  box: [51.9, 622.5, 540.3, 654.2]
  text: Reverse Current 反向电流 | IR | VR=5V | ---- | 1μA
...
