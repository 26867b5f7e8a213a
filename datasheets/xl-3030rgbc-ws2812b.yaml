partproof_record: 1
mpn: XL-3030RGBC-WS2812B
revision: '1'
source: {name: xl-3030rgbc.pdf, sha256: 29e2aa9238822f69fd2011187aafc1b2cd78edd5f6ec2ebd7ff7b1a3271c6da6}
parameters:
- key: mpn
  value: XL-3030RGBC-WS2812B
  evidence:
    page: 1
    box: [50.8, 74, 227.8, 91]
    text: XL-3030RGBC-WS2812B
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [51.2, 109.1, 252.1, 126.2]
    text: 3030 幻彩 贴片式发光二极管
  status: extracted
- key: kind
  value: led
  evidence:
    page: 4
    box: [133.9, 537.4, 513.3, 558.9]
    text: 光强 light intensity | 红 red | IV | - | 200 | - | mcd
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [55.8, 237.9, 179.3, 250.7]
    text: 环保工艺符合 ROHS 要求
  status: extracted
- key: package.length
  typ: 3
  unit: mm
  evidence:
    page: 1
    box: [55.8, 166.4, 221.8, 179.2]
    text: 外观尺寸（L/W/H）:3.0*3.0*1.1mm outline
  status: extracted
- key: package.width
  typ: 3
  unit: mm
  evidence:
    page: 1
    box: [55.8, 166.4, 221.8, 179.2]
    text: 外观尺寸（L/W/H）:3.0*3.0*1.1mm outline
  status: extracted
- key: package.height
  typ: 1.1
  unit: mm
  evidence:
    page: 1
    box: [55.8, 166.4, 221.8, 179.2]
    text: 外观尺寸（L/W/H）:3.0*3.0*1.1mm outline
  status: extracted
- key: package.pads
  value: corners-dout
  method: picture
  evidence:
    page: 11
    box: [72.4, 483.8, 264.2, 541.9]
    method: picture
    text: VDD DOUT GND/VSS DIN
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 11
    box: [52.4, 630.8, 540.6, 662.5]
    text: 1 | VDD | 内部IC电源正及RGB正极 Internal IC power positive and RGB positive
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 11
    box: [52.4, 662.5, 540.6, 694.2]
    text: 2 | DO | 显示数据级联输出 Display data cascade output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 11
    box: [52.4, 694.2, 540.6, 725.9]
    text: 3 | GND | 信号地及电源地 Signal ground and power ground
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 11
    box: [52.4, 725.9, 540.6, 757.4]
    text: 4 | DI | 显示数据输入 Display data input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 11
    box: [52.4, 630.8, 540.6, 662.5]
    text: 1 | VDD | 内部IC电源正及RGB正极 Internal IC power positive and RGB positive
  status: extracted
- key: pin_name.2
  value: DO
  evidence:
    page: 11
    box: [52.4, 662.5, 540.6, 694.2]
    text: 2 | DO | 显示数据级联输出 Display data cascade output
  status: extracted
- key: pin_name.3
  value: GND
  evidence:
    page: 11
    box: [52.4, 694.2, 540.6, 725.9]
    text: 3 | GND | 信号地及电源地 Signal ground and power ground
  status: extracted
- key: pin_name.4
  value: DI
  evidence:
    page: 11
    box: [52.4, 725.9, 540.6, 757.4]
    text: 4 | DI | 显示数据输入 Display data input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 11
    box: [52.4, 630.8, 540.6, 662.5]
    text: 1 | VDD | 内部IC电源正及RGB正极 Internal IC power positive and RGB positive
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 11
    box: [52.4, 662.5, 540.6, 694.2]
    text: 2 | DO | 显示数据级联输出 Display data cascade output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 11
    box: [52.4, 694.2, 540.6, 725.9]
    text: 3 | GND | 信号地及电源地 Signal ground and power ground
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 11
    box: [52.4, 725.9, 540.6, 757.4]
    text: 4 | DI | 显示数据输入 Display data input
  status: extracted
- key: rating.supply
  min: 4.5
  typ: 5
  max: 5.5
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [51.3, 183.6, 532.8, 217.1]
    text: 供电电压 Supply Voltage | VDD | 5±0.5V | V
  status: extracted
- key: rating.input_voltage
  min: 3.5
  max: 5
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [51.3, 217.1, 532.8, 255.2]
    text: 逻辑输入电压 Logic input Voltage | VDI | 3.5 -5.0 | V
  status: extracted
- key: rating.output_voltage
  max: 24
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [51.3, 255.2, 532.8, 294]
    text: 输出端口耐压 Output port withstand voltage | VOUT | 24 | V
  status: extracted
- key: rating.operating_temp
  min: -20
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [51.3, 294, 532.8, 328.3]
    text: 工作温度 Operating Temperature | Topr | -20 ~ +85℃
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
  max: 3000
  unit: V
  conditions: Ta=25℃
  evidence:
    page: 4
    box: [51.3, 399.6, 532.8, 436.2]
    text: 抗静电能力 ESD Sensitivity | ESD | 3000V HBM
  status: extracted
- key: electrical.stated_supply
  min: 4.5
  max: 5.5
  unit: V
  evidence:
    page: 2
    box: [55.8, 530.7, 373.8, 543.5]
    text: VDD 在 4.5-5.5V 以上 100%正常工作
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: DIN，SET; ta=25 ℃
  evidence:
    page: 5
    box: [54.3, 249.5, 451.8, 284.1]
    text: 高电平输入电压 High level input voltage | VIH | 0.7Vdd | - | - | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: DIN，SET; ta=25 ℃
  evidence:
    page: 5
    box: [54.3, 284.1, 451.8, 315.8]
    text: 低电平输入电压 Low level input voltage | VIL | - | - | 0.3Vdd | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  conditions: DIN，SET; ta=25 ℃
  evidence:
    page: 5
    box: [54.3, 315.8, 451.8, 347.5]
    text: 滞后电压 Hysteresis voltage | VH | - | 0.35 | - | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: ta=25 ℃
  evidence:
    page: 5
    box: [54.3, 186.1, 451.8, 217.8]
    text: 输入电流 Input current | Ii | - | - | ±1 | µA
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: ta=-40 ~ +85 ℃
  evidence:
    page: 5
    box: [55.8, 690.6, 419.8, 726.2]
    text: 输入电容 Input capacitance | Ci | - | - | 15 | pF
  status: extracted
- key: electrical.channel_current
  typ: 12
  unit: mA
  conditions: R，G，B; ta=25 ℃
  evidence:
    page: 5
    box: [54.3, 154.4, 451.8, 186.1]
    text: 低电平输出电流 Low level output current | Iout | - | 12 | - | mA
  status: extracted
- key: electrical.stated_channel_current
  typ: 12
  unit: mA
  evidence:
    page: 2
    box: [55.8, 442.6, 560.6, 455.4]
    text: 6.采用优化预置 12mA/通道恒流模式
  status: extracted
- key: electrical.quiescent_power
  typ: 2
  unit: mW
  conditions: ta=25 ℃
  evidence:
    page: 5
    box: [54.3, 382, 451.8, 413.5]
    text: 静态功耗 Static power onsumption | LDD | - | 2 | - | mW
  status: extracted
- key: electrical.power
  typ: 200
  unit: mW
  conditions: ta=25 ℃
  evidence:
    page: 5
    box: [54.3, 347.5, 451.8, 382]
    text: 消耗功率 Consumed power | PD | - | 200 | - | mW
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.5
  unit: kHz
  evidence:
    page: 2
    box: [55.8, 377.8, 445.8, 390.6]
    text: 端口扫描频率 1.5KHz/s
  status: extracted
- key: switching.oscillator
  typ: 800
  unit: kHz
  conditions: ta=-40 ~ +85 ℃
  evidence:
    page: 5
    box: [55.8, 557.5, 419.8, 589.2]
    text: 振荡频率 Frequency | FOSC | - | 800 | - | KHZ
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: Cl＝ 15pF，DIN → DOUT， Rl ＝ 10kΩ; ta=-40 ~ +85 ℃
  evidence:
    page: 5
    box: [55.8, 589.2, 419.8, 621.2]
    text: 传输延迟时间 Transmission delay time | Tflz | - | - | 300 | ns
  status: extracted
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: Cl ＝ 300pF， OUTR/ OUTG/ OUTB; ta=-40 ~ +85 ℃
  evidence:
    page: 5
    box: [55.8, 621.2, 419.8, 654.8]
    text: 下降时间 Descent time | Tthz | - | - | 120 | μs
  status: extracted
- key: timing.t0h
  min: 200
  typ: 280
  max: 350
  unit: ns
  evidence:
    page: 7
    box: [57.8, 343.8, 553, 375.5]
    text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.20 | 0.28 | 0.35 | us
  status: extracted
  alternatives:
  - min: 200
    typ: 280
    max: 410
    unit: ns
    evidence:
      page: 7
      box: [63.5, 552.3, 557.2, 564.1]
      text: 高电平时间介于 200ns~410ns,IC 判断为“0” 码
    more_evidence:
    - page: 7
      box: [57.8, 343.8, 553, 375.5]
      text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.20 | 0.28 | 0.35 | us
- key: timing.t0l
  min: 1550
  typ: 1720
  max: 30000
  unit: ns
  evidence:
    page: 7
    box: [57.8, 407.2, 553, 438.9]
    text: 输入 0 码低电平时间 Input 0 code low level time | T0L | 1.55 | 1.72 | 30 | us
  status: extracted
- key: timing.t1h
  min: 650
  typ: 900
  max: 1000
  unit: ns
  evidence:
    page: 7
    box: [57.8, 375.5, 553, 407.2]
    text: 输入 1 码高电平时间 Input 1 code high level time | Tin1h | 0.65 | 0.9 | 1.0 | us
  status: extracted
  alternatives:
  - min: 640
    typ: 900
    max: 1000
    unit: ns
    evidence:
      page: 7
      box: [58, 567.9, 551.6, 579.7]
      text: 高电平时间介于 640ns~1000ns,判断为“1”码
    more_evidence:
    - page: 7
      box: [57.8, 375.5, 553, 407.2]
      text: 输入 1 码高电平时间 Input 1 code high level time | Tin1h | 0.65 | 0.9 | 1.0 | us
- key: timing.t1l
  min: 1100
  typ: 1100
  max: 30000
  unit: ns
  evidence:
    page: 7
    box: [57.8, 438.9, 553, 470.6]
    text: 输入 1 码低电平时间 Input 1 code low level time | T1L | 1.10 | 1.10 | 30 | us
  status: extracted
- key: timing.period
  min: 1750
  max: 35000
  unit: ns
  evidence:
    page: 7
    box: [57.8, 470.6, 553, 502.3]
    text: 0 码/1 码周期 0 code /1 code cycle | T0/T1 | 1.75 | - | 35 | us
  status: extracted
- key: timing.reset
  min: 30000
  typ: 150000
  unit: ns
  evidence:
    page: 7
    box: [57.8, 502.3, 553, 533.8]
    text: RESET 码低电平时间 Reset code low level time | reset | 30 | 150 | - | us
  status: extracted
  alternatives:
  - min: 100000
    typ: 150000
    unit: ns
    evidence:
      page: 7
      box: [58, 661.5, 551.6, 673.3]
      text: 复位时间最小为 100us
    more_evidence:
    - page: 7
      box: [57.8, 502.3, 553, 533.8]
      text: RESET 码低电平时间 Reset code low level time | reset | 30 | 150 | - | us
- key: timing.data_rate
  min: 800
  typ: 800
  unit: kbit/s
  conditions: 占空比 50% 50% duty cycle; ta=-40 ~ +85 ℃
  evidence:
    page: 5
    box: [55.8, 654.8, 419.8, 690.6]
    text: 数据传输率 Data transmission rate | Fd | 800 | - | - | Kbps
  more_evidence:
  - page: 2
    box: [55.8, 313.1, 489.7, 326]
    text: 4.数据传输频率 800Kbps/秒
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 6
    box: [51.2, 741.1, 267.2, 753.9]
    text: 按照 GRB 的顺序发送数据
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 6
    box: [51.2, 669.7, 287.2, 684.7]
    text: 24bit 数据结构：24bit data
  status: extracted
- key: timing_advice.t0h
  typ: 280
  unit: ns
  evidence:
    page: 8
    box: [50.9, 141.9, 558.3, 173.8]
    text: T0H | 0 码，高电平时间 0 code, high level time | 0.28us
  status: extracted
- key: timing_advice.t0l
  typ: 1720
  unit: ns
  evidence:
    page: 8
    box: [50.9, 205.8, 558.3, 237.7]
    text: T0L | 0 码，低电平时间 0 code, low level time | 1.72µs
  status: extracted
- key: timing_advice.t1h
  typ: 900
  unit: ns
  evidence:
    page: 8
    box: [50.9, 173.8, 558.3, 205.8]
    text: T1H | 1 码，高电平时间 1code, high level time | 0.9us
  status: extracted
- key: timing_advice.t1l
  typ: 1100
  unit: ns
  evidence:
    page: 8
    box: [50.9, 237.7, 558.3, 269.7]
    text: T1L | 1 码，低电平时间 1 code, low level time | 1.1µs
  status: extracted
- key: timing_advice.reset
  min: 80000
  unit: ns
  evidence:
    page: 8
    box: [50.9, 301.6, 558.3, 333.4]
    text: reset | Reset 码，低电平时间 Reset code, low level time | 80us
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [133.9, 602, 513.3, 623.4]
    text: 主波长 Main wavelength | 红 red | λD | 620 | - | 630 | nm
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 530
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [133.9, 623.4, 513.3, 644.8]
    text: 主波长 Main wavelength | 绿 green | λD | 520 | - | 530 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [133.9, 644.8, 513.3, 666.3]
    text: 主波长 Main wavelength | 蓝 blue | λD | 465 | - | 475 | nm
  status: extracted
- key: optical.red.peak_wavelength
  typ: 625
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [133.9, 666.3, 513.3, 687.9]
    text: 峰值波长 Peak wavelength | 红 red | λP | - | 625 | - | nm
  status: extracted
- key: optical.green.peak_wavelength
  typ: 525
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [133.9, 687.9, 513.3, 709.6]
    text: 峰值波长 Peak wavelength | 绿 green | λP | - | 525 | - | nm
  status: extracted
- key: optical.blue.peak_wavelength
  typ: 470
  unit: nm
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [133.9, 709.6, 513.3, 731.1]
    text: 峰值波长 Peak wavelength | 蓝 blue | λP | - | 470 | - | nm
  status: extracted
- key: optical.red.intensity
  typ: 200
  unit: mcd
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [133.9, 537.4, 513.3, 558.9]
    text: 光强 light intensity | 红 red | IV | - | 200 | - | mcd
  status: extracted
- key: optical.green.intensity
  typ: 800
  unit: mcd
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [133.9, 558.9, 513.3, 580.5]
    text: 光强 light intensity | 绿 green | IV | - | 800 | - | mcd
  status: extracted
- key: optical.blue.intensity
  typ: 300
  unit: mcd
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [133.9, 580.5, 513.3, 602]
    text: 光强 light intensity | 蓝 blue | IV | - | 300 | - | mcd
  status: extracted
- key: optical.viewing_angle
  typ: 120
  unit: °
  conditions: IF=20mA; Ta=25℃
  evidence:
    page: 4
    box: [40.8, 731.1, 560.6, 762.8]
    text: 半光强视角 Half light angle | - | 2θ1/2 | - | 120 | - | Deg
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 1
    box: [55.8, 272.8, 197.8, 283.4]
    text: 湿气敏感性等级（MSL）:5a 级
  status: extracted
- key: msl.floor_life
  max: 168
  unit: h
  evidence:
    page: 16
    box: [59.9, 304.5, 535.7, 315.7]
    text: 且应该在 168 小时（7 天） 内 使 用
  status: extracted
- key: msl.use_within
  max: 168
  unit: h
  evidence:
    page: 16
    box: [59.9, 304.5, 535.7, 315.7]
    text: 且应该在 168 小时（7 天） 内 使 用
  status: extracted
- key: msl.shelf_life
  max: 365
  unit: d
  evidence:
    page: 16
    box: [59.9, 163.1, 458, 174.3]
    text: 未开封的产品有一年的保存时间
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence:
    page: 16
    box: [59.9, 233.3, 404, 244.5]
    text: 放在温度不高于 30℃
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence:
    page: 16
    box: [59.9, 233.3, 404, 244.5]
    text: 湿度不高于 60%RH 的环境中
  status: extracted
- key: storage.open_humidity
  max: 10
  unit: '%RH'
  evidence:
    page: 16
    box: [59.9, 304.5, 535.7, 315.7]
    text: 湿度不高于 10%RH 的环境中
  status: extracted
- key: bake.temp
  min: 55
  typ: 60
  max: 65
  unit: °C
  evidence:
    page: 16
    box: [59.9, 445.8, 305.3, 457]
    text: 烘焙条件：（60±5）℃
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 16
    box: [59.9, 445.8, 305.3, 457]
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
      box: [343.3, 398.9, 356.6, 405.5]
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
      box: [431.2, 391.2, 451, 397.7]
      method: picture
      text: 10s Max
- key: reflow.liquidus
  typ: 220
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [343.2, 415.7, 356.7, 422.3]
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
    box: [431.4, 444, 448.7, 450.5]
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
    box: [343.5, 432.8, 356.9, 453.4]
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
    box: [371, 463.4, 419.8, 470.2]
    method: picture
    text: 60~120s preheating
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [398.5, 409.6, 422.6, 418]
    method: picture
    text: 3℃/s Max
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [460.8, 423.6, 485, 431.9]
    method: picture
    text: 6Cis Max
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 14
    box: [71.9, 588.8, 196.3, 599.9]
    text: 焊接最多只能进行两次
  status: extracted
- key: reflow_snpb.peak
  max: 225
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [96.5, 392.2, 111.2, 399.6]
    method: picture
    text: 225℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  method: picture
  evidence:
    page: 14
    box: [179.5, 384.2, 201.5, 391.6]
    method: picture
    text: 10s Max
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [97.1, 415, 111.4, 424.4]
    method: picture
    text: 183C
  status: extracted
- key: reflow_snpb.time_above_liquidus
  max: 90
  unit: s
  method: picture
  evidence:
    page: 14
    box: [175.8, 445.1, 200.3, 456.4]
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
    box: [96.7, 432, 111.5, 463]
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
    box: [111.4, 479.1, 168, 486.8]
    method: picture
    text: 60~120s preheating
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [137.6, 408.3, 164.3, 417.7]
    method: picture
    text: 3℃/s Max
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [211.9, 411.6, 238.6, 421]
    method: picture
    text: 6℃/s Max
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence:
    page: 14
    box: [61.3, 178.5, 471.2, 189.7]
    text: 度必须 保 持在 300℃以下
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence:
    page: 14
    box: [61.3, 178.5, 471.2, 189.7]
    text: 续时间不得超过 3 秒
  status: extracted
- key: hand_solder.power
  max: 30
  unit: W
  evidence:
    page: 14
    box: [61.3, 156.4, 534.7, 167.6]
    text: 荐使用功率低于 30 W 的烙铁
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence:
    page: 14
    box: [61.3, 178.5, 471.2, 189.7]
    text: 每个电极只能进行一次焊接
  status: extracted
- key: design.series_resistor
  value: required
  evidence:
    page: 17
    box: [56.9, 368.9, 541.6, 380.1]
    text: 输入及输出端必需串接保护电阻 R1/R2,因线材及传
  status: extracted
- key: design.series_resistance
  min: 20
  typ: 500
  max: 2000
  unit: Ω
  evidence:
    page: 17
    box: [56.9, 392.7, 541.4, 427.6]
    text: 一般建议在 20-2K Ω之间取值
  more_evidence:
  - page: 17
    box: [56.9, 416.4, 400.7, 427.6]
    text: 通常建议取值 在 500 欧左右
  status: extracted
- key: design.decoupling
  value: required
  evidence:
    page: 17
    box: [56.9, 311.7, 507.6, 322.9]
    text: 各灯珠间的退偶电容则必不可少
  status: extracted
- key: handling.cleaning
  value: alcohol
  evidence:
    page: 15
    box: [74.6, 166.4, 519.1, 177.5]
    text: 在焊接后推荐使用酒精进行清洗
  status: extracted
- key: reliability.1
  value: 常温寿命测试 Lifetest(roomtemperature)
  conditions: JIS7021:B4; Ta=25℃±5℃，IF=20mA; 1000Hrs; 22; 0
  evidence:
    page: 10
    box: [51.3, 179, 547.8, 211.9]
    text: 寿命测试 Lifetest | 常温寿命测试 Lifetest(roomtemperature) | JIS7021:B4 | Ta=25℃±5℃，IF=20mA | 1000Hrs | 22 | 0
  status: extracted
- key: reliability.2
  value: 高温存储 Hightemperaturestore
  conditions: JIS7021:B10 MIL-STD-202:210A MIL-STD-750:2031; Ta=85℃±5℃; 1000Hrs; 22; 0
  evidence:
    page: 10
    box: [103.8, 211.9, 547.8, 259.2]
    text: 环境测试 Ambience test | 高温存储 Hightemperaturestore | JIS7021:B10 MIL-STD-202:210A MIL-STD-750:2031 | Ta=85℃±5℃ | 1000Hrs | 22 | 0
  status: extracted
- key: reliability.3
  value: 低温存储 Low temperature store
  conditions: JIS7021:B12; Ta=-35℃±5℃; 1000Hrs; 22; 0
  evidence:
    page: 10
    box: [103.8, 259.2, 547.8, 289.6]
    text: 环境测试 Ambience test | 低温存储 Low temperature store | JIS7021:B12 | Ta=-35℃±5℃ | 1000Hrs | 22 | 0
  status: extracted
- key: reliability.4
  value: 高温高湿测试 High temperature/ humidity test
  conditions: JIS7021:B11 MIL-STD-202:103D; Ta=85℃±5℃ RH=85%; 1000Hrs; 22; 0
  evidence:
    page: 10
    box: [103.8, 289.6, 547.8, 344.1]
    text: 环境测试 Ambience test | 高温高湿测试 High temperature/ humidity test | JIS7021:B11 MIL-STD-202:103D | Ta=85℃±5℃ RH=85% | 1000Hrs | 22 | 0
  status: extracted
- key: reliability.5
  value: 冷热冲击测试 Cold / Heat strike test
  conditions: JIS7021::B4 MIL-STD-202:107D MIL-STD-750:1026; 30min -10℃±5℃←→100℃± 5℃ 5min 5min; 50Cycles; 22; 0
  evidence:
    page: 10
    box: [103.8, 344.1, 547.8, 407]
    text: 环境测试 Ambience test | 冷热冲击测试 Cold / Heat strike test | JIS7021::B4 MIL-STD-202:107D MIL-STD-750:1026 | 30min -10℃±5℃←→100℃± 5℃ 5min 5min | 50Cycles | 22 | 0
  status: extracted
- key: reliability.6
  value: 冷热循环测试 Cold and heat cycle test
  conditions: JIS7021:A3 MIL-STD-202:107D MIL-STD-705:105E; 5min 5min 5min -35℃～25℃～85℃～ -35℃ 30min 5min 30min 5min; 50Cycles; 22; 0
  evidence:
    page: 10
    box: [103.8, 407, 547.8, 485.5]
    text: 环境测试 Ambience test | 冷热循环测试 Cold and heat cycle test | JIS7021:A3 MIL-STD-202:107D MIL-STD-705:105E | 5min 5min 5min -35℃～25℃～85℃～ -35℃ 30min 5min 30min 5min | 50Cycles | 22 | 0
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
    box: [343.3, 398.9, 356.6, 405.5]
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
    box: [431.2, 391.2, 451, 397.7]
    method: picture
    text: 10s Max
- rule: sheet.conflict
  subject: timing.t0h
  verdict: warn
  message: T0H, high time of a 0 is given as 200 to 350 ns (typ. 280) (page 7) and as 200 to 410 ns (page 7).
  places:
  - page: 7
    box: [57.8, 343.8, 553, 375.5]
    text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.20 | 0.28 | 0.35 | us
  - page: 7
    box: [63.5, 552.3, 557.2, 564.1]
    text: 高电平时间介于 200ns~410ns,IC 判断为“0” 码
- rule: sheet.conflict
  subject: timing.t1h
  verdict: warn
  message: T1H, high time of a 1 is given as 650 to 1000 ns (typ. 900) (page 7) and as 640 to 1000 ns (page 7).
  places:
  - page: 7
    box: [57.8, 375.5, 553, 407.2]
    text: 输入 1 码高电平时间 Input 1 code high level time | Tin1h | 0.65 | 0.9 | 1.0 | us
  - page: 7
    box: [58, 567.9, 551.6, 579.7]
    text: 高电平时间介于 640ns~1000ns,判断为“1”码
- rule: sheet.conflict
  subject: timing.reset
  verdict: warn
  message: Reset time is given as ≥ 30 µs (typ. 150) (page 7) and as ≥ 100 µs (page 7).
  places:
  - page: 7
    box: [57.8, 502.3, 553, 533.8]
    text: RESET 码低电平时间 Reset code low level time | reset | 30 | 150 | - | us
  - page: 7
    box: [58, 661.5, 551.6, 673.3]
    text: 复位时间最小为 100us
- rule: sheet.conflict
  subject: timing.data_rate
  verdict: warn
  message: A data rate of ≥ 800 kbit/s (typ. 800) (page 5) is 1250 ns a bit, but the bit times add up to at least 1750 ns.
  places:
  - page: 5
    box: [55.8, 654.8, 419.8, 690.6]
    text: 数据传输率 Data transmission rate | Fd | 800 | - | - | Kbps
  - page: 7
    box: [57.8, 343.8, 553, 375.5]
    text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.20 | 0.28 | 0.35 | us
- rule: sheet.conflict
  subject: msl.floor_life
  verdict: warn
  message: The sheet allows ≤ 168 h (page 16) after opening, but level 5a (page 1) allows 24 h.
  places:
  - page: 16
    box: [59.9, 304.5, 535.7, 315.7]
    text: 且应该在 168 小时（7 天） 内 使 用
  - page: 1
    box: [55.8, 272.8, 197.8, 283.4]
    text: 湿气敏感性等级（MSL）:5a 级
- rule: sheet.repaired
  subject: timing.t0h
  verdict: warn
  message: The cells stand one column off their header; they were read as min, typ, max and unit.
  places:
  - page: 7
    box: [57.8, 343.8, 553, 375.5]
    text: 输入 0 码高电平时间 Input 0 code high level time | Tin0h | 0.20 | 0.28 | 0.35 | us
- {rule: sheet.missing, subject: text, verdict: warn, message: Page 9 is a scan or picture with no text to read. Type in the values that it gives.}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的条件下持续 3 分钟” (page 15).'
  places:
  - page: 15
    box: [74.6, 166.4, 519.1, 177.5]
    text: 的条件下持续 3 分钟
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的条件下持 续 30 秒” (page 15).'
  places:
  - page: 15
    box: [65, 189.8, 115.1, 200.9]
    text: 的条件下持 续 30 秒
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “under 30℃ for 3 minutes or 50℃ for 30” (page 15).'
  places:
  - page: 15
    box: [65, 319.4, 524.5, 330.5]
    text: under 30℃ for 3 minutes or 50℃ for 30
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “or 50℃ for 30 seconds. When using” (page 15).'
  places:
  - page: 15
    box: [65, 319.4, 524.5, 330.5]
    text: or 50℃ for 30 seconds. When using
other_rows:
- page: 5
  box: [54.3, 217.8, 553.8, 249.5]
  text: 输出管脚电流 Output pin current | Isink | - | 12 | - | mA | -
- page: 8
  box: [50.9, 269.7, 558.3, 301.6]
  text: T | “0”码或“1”码周期 "0" code or "1" code cycle | >2.0us | --
- page: 10
  box: [51.9, 620.1, 540.3, 651.8]
  text: Reverse Current 反向电流 | IR | VR=5V | ---- | 5μA
...
