partproof_record: 1
mpn: XL-2020RGBC-WS2812B
revision: '1'
source: {name: xl-2020rgbc.pdf, sha256: 50ad0c89dd28468778e1cc52398297c7dc1f9a809bb8431852cfb4746e4abe0a}
parameters:
- key: mpn
  value: XL-2020RGBC-WS2812B
  evidence:
    page: 1
    box: [49.4, 92.6, 226.4, 109.6]
    text: XL-2020RGBC-WS2812B
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 10
    box: [48.2, 149.2, 550.6, 173]
    text: TOH | 0 码， 高电平时间 | - | 0.25 | 0.47 | µs
  status: extracted
- key: kind
  value: led
  evidence:
    page: 6
    box: [36.3, 396, 225, 414.4]
    text: R | 620-630
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [50.4, 287.4, 177.4, 300.3]
    text: 环保工艺符合ROHS标准
  status: extracted
- key: package.length
  typ: 2
  unit: mm
  evidence:
    page: 1
    box: [50.5, 231.4, 221.1, 244.2]
    text: 外观尺寸（L/W/H）:2.0*2.0*0.65mm Outline
  status: extracted
- key: package.width
  typ: 2
  unit: mm
  evidence:
    page: 1
    box: [50.5, 231.4, 221.1, 244.2]
    text: 外观尺寸（L/W/H）:2.0*2.0*0.65mm Outline
  status: extracted
- key: package.height
  typ: 0.65
  unit: mm
  evidence:
    page: 1
    box: [50.5, 231.4, 221.1, 244.2]
    text: 外观尺寸（L/W/H）:2.0*2.0*0.65mm Outline
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 13
    box: [49.5, 647.4, 439.8, 666.7]
    text: 1 | VDD | 供电管脚正极Positive pole of power supply pin
  status: extracted
- key: pin.2
  value: DOUT
  evidence:
    page: 13
    box: [49.5, 666.7, 439.8, 686]
    text: 2 | DOU | 信号数据输出Signal data output
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 13
    box: [49.5, 686, 439.8, 705.3]
    text: 3 | GND | 接地Grounding
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 13
    box: [49.5, 705.3, 439.8, 724.5]
    text: 4 | DIN | 信号数据输入Signal data input
  status: extracted
- key: pin_name.1
  value: VDD
  evidence:
    page: 13
    box: [49.5, 647.4, 439.8, 666.7]
    text: 1 | VDD | 供电管脚正极Positive pole of power supply pin
  status: extracted
- key: pin_name.2
  value: DOU
  evidence:
    page: 13
    box: [49.5, 666.7, 439.8, 686]
    text: 2 | DOU | 信号数据输出Signal data output
  status: extracted
- key: pin_name.3
  value: GND
  evidence:
    page: 13
    box: [49.5, 686, 439.8, 705.3]
    text: 3 | GND | 接地Grounding
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 13
    box: [49.5, 705.3, 439.8, 724.5]
    text: 4 | DIN | 信号数据输入Signal data input
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 13
    box: [49.5, 647.4, 439.8, 666.7]
    text: 1 | VDD | 供电管脚正极Positive pole of power supply pin
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 13
    box: [49.5, 666.7, 439.8, 686]
    text: 2 | DOU | 信号数据输出Signal data output
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 13
    box: [49.5, 686, 439.8, 705.3]
    text: 3 | GND | 接地Grounding
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 13
    box: [49.5, 705.3, 439.8, 724.5]
    text: 4 | DIN | 信号数据输入Signal data input
  status: extracted
- key: rating.supply
  min: -0.5
  max: 5.5
  unit: V
  conditions: TA = 25 ℃
  evidence:
    page: 5
    box: [54.5, 501.3, 542.6, 531.2]
    text: 供电电压 Supply Voltage | Vdd | -0.5～5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: TA = 25 ℃
  evidence:
    page: 5
    box: [54.5, 567.3, 542.6, 597.2]
    text: 逻辑输入电压 Logic input voltage | Vi | −0.5～Vdd＋0.5 | V
  status: extracted
- key: rating.output_voltage
  max: 13
  unit: V
  conditions: TA = 25 ℃
  evidence:
    page: 5
    box: [54.5, 531.2, 542.6, 567.3]
    text: R/G/B输出端口耐压 R/g/b output port voltage withstand | Vout | 13 | V
  status: extracted
- key: rating.operating_temp
  min: -30
  max: 70
  unit: °C
  evidence:
    page: 5
    box: [54.5, 597.2, 542.6, 632.5]
    text: 工作温度 Operating Temperature Range | Topt | −30～＋70 | ℃
  status: extracted
- key: rating.storage_temp
  min: -20
  max: 60
  unit: °C
  evidence:
    page: 5
    box: [54.5, 632.5, 542.6, 662.4]
    text: 储存温度 Operating Temperature Range | Tstg | −20～＋60 | ℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  conditions: TA = 25 ℃
  evidence:
    page: 5
    box: [54.5, 699.2, 542.6, 742.6]
    text: ESD 耐压（HBM） ESD WITHSTAND VOLTAGE (HBM) | VESD | 2K | V
  status: extracted
- key: electrical.supply
  min: 3.5
  typ: 5
  max: 5.5
  unit: V
  conditions: Ta＝25℃, VDD＝5V
  evidence:
    page: 6
    box: [50.8, 207.5, 539.4, 242.3]
    text: 供电电压 Supply Voltage | VDD | 3.5 | 5 | 5.5 | V
  status: extracted
- key: electrical.operating_temp
  min: -30
  max: 70
  unit: °C
  evidence:
    page: 6
    box: [50.8, 242.3, 539.4, 276.9]
    text: 工作温度 Operating temperature | Ta | -30 | - | 70 | ℃
  status: extracted
- key: electrical.vih
  min: 0.5*VDD
  unit: V
  evidence:
    page: 5
    box: [49.5, 338.3, 549.1, 370.6]
    text: DI 高电平输入 Di High level input | VIH | 0.5VDD | - | - | V
  status: extracted
- key: electrical.vil
  max: 0.25*VDD
  unit: V
  evidence:
    page: 5
    box: [49.5, 370.6, 549.1, 403.8]
    text: DI 低电平输入 Di Low level input | VIL | - | - | 0.25VDD | V
  status: extracted
- key: electrical.channel_current
  typ: 5
  unit: mA
  conditions: ILED01
  evidence:
    page: 5
    box: [49.5, 303.7, 549.1, 338.3]
    text: R/G/B 驱动电流 R/G/B drive current | ILED01 | - | 5 | - | mA
  status: extracted
- key: electrical.quiescent_current
  typ: 0.5
  unit: mA
  evidence:
    page: 5
    box: [49.5, 269.2, 549.1, 303.7]
    text: 工作电流 Operating Current | IDD | - | 0.5 | - | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1.5
  unit: kHz
  conditions: VDD = 5 V, Ta = 25℃
  evidence:
    page: 6
    box: [35.9, 595.9, 404, 636.5]
    text: R/G/B 口的 PWM 频率 PWM FREQUENCY OF R/G/B port | fPWM | - | 1.5 | - | kHz
  status: extracted
- key: switching.delay
  typ: 210
  unit: ns
  conditions: DI DO 信号延时，DO 端口 对地负载电容30pF; VDD = 5 V, Ta = 25℃
  evidence:
    page: 6
    box: [190.6, 636.5, 404, 655]
    text: 数据转发传输延迟 Data forward transmission delay | tPLH | - | 0.21 | - | us
  status: extracted
- key: switching.delay_falling
  typ: 210
  unit: ns
  conditions: DI DO 信号延时，DO 端口 对地负载电容30pF; VDD = 5 V, Ta = 25℃
  evidence:
    page: 6
    box: [190.6, 655, 404, 674.6]
    text: 数据转发传输延迟 Data forward transmission delay | tPHL | - | 0.21 | - | us
  status: extracted
- key: switching.rise_time
  typ: 150
  unit: ns
  conditions: ILED=5mA，RGB 端口串接 200Ω电阻至 VDD，对地负载 电容 30pF; VDD = 5 V, Ta = 25℃
  evidence:
    page: 6
    box: [190.6, 707.9, 404, 726.3]
    text: RGB 口电平转换时间(注 1) RGB Port Level Conversion Time (Note 1) | tr | - | 0.15 | - | us
  status: extracted
- key: switching.fall_time
  typ: 400
  unit: ns
  conditions: ILED=5mA，RGB 端口串接 200Ω电阻至 VDD，对地负载 电容 30pF; VDD = 5 V, Ta = 25℃
  evidence:
    page: 6
    box: [190.6, 726.3, 404, 751.7]
    text: RGB 口电平转换时间(注 1) RGB Port Level Conversion Time (Note 1) | tf | - | 0.40 | - | us
  status: extracted
- key: timing.t0h
  typ: 250
  max: 470
  unit: ns
  evidence:
    page: 10
    box: [48.2, 149.2, 550.6, 173]
    text: TOH | 0 码， 高电平时间 | - | 0.25 | 0.47 | µs
  status: extracted
- key: timing.t0l
  typ: 1000
  unit: ns
  evidence:
    page: 10
    box: [48.2, 173, 550.6, 196.8]
    text: TOL | 0 码， 低电平时间 | - | 1 | - | µs
  status: extracted
- key: timing.t1h
  min: 580
  typ: 850
  max: 1000
  unit: ns
  evidence:
    page: 10
    box: [48.2, 196.8, 550.6, 220.6]
    text: T1H | 1 码， 高电平时间 | 0.58 | 0.85 | 1 | µs
  status: extracted
- key: timing.t1l
  typ: 400
  unit: ns
  evidence:
    page: 10
    box: [48.2, 220.6, 550.6, 244.4]
    text: T1L | 1 码， 低电平时间 | - | 0.4 | - | µs
  status: extracted
- key: timing.period
  min: 890
  unit: ns
  evidence:
    page: 10
    box: [48.2, 125.4, 550.6, 149.2]
    text: T | 码元周期 | 0.89 | --- | --- | µs
  status: extracted
- key: timing.reset
  min: 80000
  unit: ns
  evidence:
    page: 10
    box: [48.2, 244.4, 550.6, 268.2]
    text: TRST | Reset 码，低电平时间 | 80 | --- | --- | µs
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  conditions: VDD = 5 V, Ta = 25℃
  evidence:
    page: 6
    box: [35.9, 567.3, 404, 595.9]
    text: 数据传输速度 Data transfer speed | fDATA | - | 800 | - | kHz
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 3
    box: [31.9, 201.1, 565.6, 213]
    text: 将数据帧里的头 24bit 数据锁存 下来
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 630
  unit: nm
  conditions: DC5V; IF=12mA
  evidence:
    page: 6
    box: [36.3, 396, 225, 414.4]
    text: R | 620-630
  status: extracted
- key: optical.green.wavelength
  min: 515
  max: 525
  unit: nm
  conditions: DC5V; IF=12mA
  evidence:
    page: 6
    box: [36.3, 414.4, 225, 432.8]
    text: G | 515-525
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  conditions: DC5V; IF=12mA
  evidence:
    page: 6
    box: [36.3, 432.8, 225, 451]
    text: B | 465-475
  status: extracted
- key: optical.red.intensity
  min: 200
  max: 300
  unit: mcd
  conditions: DC5V; IF=12mA
  evidence:
    page: 6
    box: [36.3, 396, 329.2, 414.4]
    text: R | 200-300
  status: extracted
- key: optical.green.intensity
  min: 550
  max: 750
  unit: mcd
  conditions: DC5V; IF=12mA
  evidence:
    page: 6
    box: [36.3, 414.4, 329.2, 432.8]
    text: G | 550-750
  status: extracted
- key: optical.blue.intensity
  min: 100
  max: 200
  unit: mcd
  conditions: DC5V; IF=12mA
  evidence:
    page: 6
    box: [36.3, 432.8, 329.2, 451]
    text: B | 100-200
  status: extracted
- key: msl.level
  value: 5a
  evidence:
    page: 5
    box: [54.5, 662.4, 484.8, 699.2]
    text: 湿气敏感等级 Moisture sensitive level MSL 5a -
  status: extracted
- key: msl.floor_life
  max: 168
  unit: h
  evidence:
    page: 18
    box: [56.9, 296.8, 550, 308]
    text: 且应该在 168 小时（7 天） 内使 用完
  status: extracted
- key: msl.use_within
  max: 168
  unit: h
  evidence:
    page: 18
    box: [56.9, 296.8, 550, 308]
    text: 且应该在 168 小时（7 天） 内使 用完
  status: extracted
- key: msl.shelf_life
  max: 365
  unit: d
  evidence:
    page: 18
    box: [56.8, 180, 467.8, 191.2]
    text: 未开封的产品有一年的保存时间
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence:
    page: 18
    box: [56.8, 238, 404.3, 249.2]
    text: 放在温度不高于 30℃
  status: extracted
- key: storage.humidity
  max: 60
  unit: '%RH'
  evidence:
    page: 18
    box: [56.8, 238, 404.3, 249.2]
    text: 湿度不高于 60%RH 的环境中
  status: extracted
- key: storage.open_humidity
  max: 10
  unit: '%RH'
  evidence:
    page: 18
    box: [56.9, 296.8, 550, 308]
    text: 湿度不高于 10%RH 的环境中
  status: extracted
- key: bake.temp
  min: 55
  typ: 60
  max: 65
  unit: °C
  evidence:
    page: 18
    box: [70, 417.5, 332.8, 428.7]
    text: 烘焙条件： （60±5）℃
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 18
    box: [70, 417.5, 332.8, 428.7]
    text: 持续 24 小时
  status: extracted
- key: reflow.peak
  max: 240
  unit: °C
  conditions: 峰值温度(Tp)
  method: picture
  evidence:
    page: 16
    box: [43.6, 489.3, 273.4, 506.8]
    method: picture
    text: 峰值温度(Tp) | 240℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  conditions: 高温区停留时间(tp)
  method: picture
  evidence:
    page: 16
    box: [43.6, 506.8, 273.4, 524.4]
    method: picture
    text: 高温区停留时间(tp) | <10 S
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 液相温度(TL)
  method: picture
  evidence:
    page: 16
    box: [43.6, 454.3, 273.4, 471.9]
    method: picture
    text: 液相温度(TL) | 217℃
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 液相区保温时间(tL)
  method: picture
  evidence:
    page: 16
    box: [43.6, 471.9, 273.4, 489.3]
    method: picture
    text: 液相区保温时间(tL) | 60-150 S
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  method: picture
  evidence:
    page: 16
    box: [43.6, 384.3, 273.4, 402]
    method: picture
    text: 最低预热温度(Tsmin) | 150℃
  more_evidence:
  - page: 16
    box: [43.6, 402, 273.4, 419.3]
    method: picture
    text: 最高预热温度(Tsmax) | 200℃
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 180
  unit: s
  conditions: 预热区时间(Tsmin to Tsmax)(ts)
  method: picture
  evidence:
    page: 16
    box: [43.6, 419.3, 273.4, 436.8]
    method: picture
    text: 预热区时间(Tsmin to Tsmax)(ts) | 60-180 S
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: 平均升温速率(Tsmax to Tp)
  method: picture
  evidence:
    page: 16
    box: [43.6, 436.8, 273.4, 454.3]
    method: picture
    text: 平均升温速率(Tsmax to Tp) | <3℃/S
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: 降温速率
  method: picture
  evidence:
    page: 16
    box: [43.6, 524.4, 273.4, 541.9]
    method: picture
    text: 降温速率 | <6℃/S
  status: extracted
- key: reflow.time_to_peak
  max: 360
  unit: s
  conditions: 室温至峰值温度停留时间
  method: picture
  evidence:
    page: 16
    box: [43.6, 541.9, 273.4, 559.2]
    method: picture
    text: 室温至峰值温度停留时间 | <6 min
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 16
    box: [72.6, 603.6, 220.2, 614.8]
    text: 焊接最多只能进行两次
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence:
    page: 16
    box: [74.4, 172.2, 552.8, 183.4]
    text: 温度必须保持在 300℃以下
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence:
    page: 16
    box: [53.4, 192.9, 241.4, 204.1]
    text: 续时间不得超过 3 秒
  status: extracted
- key: hand_solder.power
  max: 20
  unit: W
  evidence:
    page: 16
    box: [74.4, 172.2, 552.8, 183.4]
    text: 荐使用功率低于 20W 的烙铁
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence:
    page: 16
    box: [74.4, 172.2, 552.8, 183.4]
    text: 每个电极只能进行一次焊 接
  status: extracted
- key: handling.cleaning
  value: alcohol
  evidence:
    page: 17
    box: [74.4, 200.4, 551, 211.6]
    text: 在焊接后推荐使用酒精进行清洗
  status: extracted
- key: reliability.1
  value: 回流焊耐热测试 Reflow soldering heat resistance test
  conditions: JESD22-B106; Tsld( 回 流 焊 温 度)=260℃，10sec; 2 次 2 times; 0/22
  evidence:
    page: 12
    box: [108.1, 194.3, 574.2, 233.7]
    text: 环境顺序 Environmental order | 回流焊耐热测试 Reflow soldering heat resistance test | JESD22-B106 | Tsld( 回 流 焊 温 度)=260℃，10sec | 2 次 2 times | 0/22
  status: extracted
- key: reliability.2
  value: 温度循环 Temperature cycle
  conditions: JESD22-A104; -40 ℃ 30min ↑ ↓ 5min 100℃ 30min; 100 周期 100 cycles; 0/22
  evidence:
    page: 12
    box: [108.1, 233.7, 574.2, 273.1]
    text: 环境顺序 Environmental order | 温度循环 Temperature cycle | JESD22-A104 | -40 ℃ 30min ↑ ↓ 5min 100℃ 30min | 100 周期 100 cycles | 0/22
  status: extracted
- key: reliability.3
  value: 冷热冲击 Thermal Shock
  conditions: JESD22-A106; -40 ℃ 15min ↑ ↓ 5min 100℃ 15min; 100 周期 100 cycles; 0/22
  evidence:
    page: 12
    box: [108.1, 273.1, 574.2, 312.5]
    text: 环境顺序 Environmental order | 冷热冲击 Thermal Shock | JESD22-A106 | -40 ℃ 15min ↑ ↓ 5min 100℃ 15min | 100 周期 100 cycles | 0/22
  status: extracted
- key: reliability.4
  value: 高温储存 High temperature storage
  conditions: JESD22-A103; Ta=100℃; 1000 小时 1000 hours; 0/22
  evidence:
    page: 12
    box: [108.1, 312.5, 574.2, 351.9]
    text: 环境顺序 Environmental order | 高温储存 High temperature storage | JESD22-A103 | Ta=100℃ | 1000 小时 1000 hours | 0/22
  status: extracted
- key: reliability.5
  value: 低温储存 Low temperature storage
  conditions: JESD22-A119; Ta=-40℃; 1000 小时 1000 hours; 0/22
  evidence:
    page: 12
    box: [108.1, 351.9, 574.2, 391.3]
    text: 环境顺序 Environmental order | 低温储存 Low temperature storage | JESD22-A119 | Ta=-40℃ | 1000 小时 1000 hours | 0/22
  status: extracted
- key: reliability.6
  value: 间断点亮测试 Intermittent lighting test
  conditions: JESD22-A105; On 5min -40 ℃ ＞ 15min ↑↓＜15min Off5min 100 ℃ ＞ 15min; 1000 周期 1000 cycles; 0/22
  evidence:
    page: 12
    box: [108.1, 391.3, 574.2, 453.7]
    text: 环境顺序 Environmental order | 间断点亮测试 Intermittent lighting test | JESD22-A105 | On 5min -40 ℃ ＞ 15min ↑↓＜15min Off5min 100 ℃ ＞ 15min | 1000 周期 1000 cycles | 0/22
  status: extracted
- key: reliability.7
  value: 老化寿命测试 Aging life test
  conditions: JESD22-A108; Ta=25℃ IF =5V; 1000 小时 1000 hours; 0/22
  evidence:
    page: 12
    box: [108.1, 453.7, 574.2, 493.1]
    text: 操作顺序 Operation sequence | 老化寿命测试 Aging life test | JESD22-A108 | Ta=25℃ IF =5V | 1000 小时 1000 hours | 0/22
  status: extracted
- key: reliability.8
  value: 高温高湿老化测试 High temperature and humidity aging test
  conditions: JESD22-A101; 60℃RH=90% IF =5V; 1000 小时 1000 hours; 0/22
  evidence:
    page: 12
    box: [108.1, 493.1, 574.2, 541.1]
    text: 操作顺序 Operation sequence | 高温高湿老化测试 High temperature and humidity aging test | JESD22-A101 | 60℃RH=90% IF =5V | 1000 小时 1000 hours | 0/22
  status: extracted
findings:
- rule: sheet.conflict
  subject: msl.floor_life
  verdict: warn
  message: The sheet allows ≤ 168 h (page 18) after opening, but level 5a (page 5) allows 24 h.
  places:
  - page: 18
    box: [56.9, 296.8, 550, 308]
    text: 且应该在 168 小时（7 天） 内使 用完
  - page: 5
    box: [54.5, 662.4, 484.8, 699.2]
    text: 湿气敏感等级 Moisture sensitive level MSL 5a -
- {rule: sheet.missing, subject: protocol.color_order, verdict: warn, message: No colour order was found.}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的条件下持续 3 分钟” (page 17).'
  places:
  - page: 17
    box: [74.4, 200.4, 551, 211.6]
    text: 的条件下持续 3 分钟
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的条件下持续 30 秒” (page 17).'
  places:
  - page: 17
    box: [53.4, 200.4, 551, 232.1]
    text: 的条件下持续 30 秒
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “under 30℃ for 3 minutes or 50℃ for 30” (page 17).'
  places:
  - page: 17
    box: [53, 300.2, 556.4, 311.3]
    text: under 30℃ for 3 minutes or 50℃ for 30
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “or 50℃ for 30 seconds. When using” (page 17).'
  places:
  - page: 17
    box: [53, 300.2, 556.4, 311.3]
    text: or 50℃ for 30 seconds. When using
other_rows:
- page: 5
  box: [54.5, 662.4, 542.6, 699.2]
  text: 湿气敏感等级 Moisture sensitive level | MSL | 5a | -
- page: 6
  box: [190.6, 674.6, 404, 693]
  text: DO 电平转换时间 Do level transition time | tTLH | - | 0.018 | - | us | DO 端口对地负载电容30pF
- page: 6
  box: [190.6, 693, 404, 707.9]
  text: DO 电平转换时间 Do level transition time | tTHL | - | 0.018 | - | us | DO 端口对地负载电容30pF
- page: 7
  box: [47.7, 184.8, 396.9, 208.6]
  text: 红Red | T17 | 50 | 150 | mcd | IF=20mA
- page: 7
  box: [47.7, 208.6, 396.9, 232.4]
  text: 绿Green | P11 | 200 | 400 | mcd | IF=20mA
- page: 7
  box: [47.7, 232.4, 396.9, 256.2]
  text: 蓝Blue | T17 | 50 | 150 | mcd | IF=20mA
- page: 7
  box: [48.5, 382, 397.6, 405.8]
  text: 红Red | HR02 | 620 | 625 | nm | IF=20mA
- page: 7
  box: [48.5, 405.8, 397.6, 429.6]
  text: 绿Green | HG25 | 525 | 530 | nm | IF=20mA
- page: 7
  box: [48.5, 429.6, 397.6, 453.4]
  text: 蓝Blue | HB45 | 470 | 475 | nm | IF=20mA
...
