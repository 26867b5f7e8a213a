partproof_record: 1
mpn: XL-1010RGBC-WS2812B
revision: '1'
source: {name: xl-1010rgbc-old.pdf, sha256: c505dde3d71a160e8777b64e8088a2675bb4bb7813a8ad37fc0e2bbc11781b3a}
parameters:
- key: mpn
  value: XL-1010RGBC-WS2812B
  evidence:
    page: 1
    box: [49.4, 92.6, 226.4, 109.6]
    text: XL-1010RGBC-WS2812B
  status: extracted
- key: category
  value: pixel
  evidence:
    page: 1
    box: [46.1, 141.9, 109.3, 159]
    text: 1010幻彩
  status: extracted
- key: kind
  value: led
  evidence:
    page: 3
    box: [211.9, 507.7, 499.3, 534.3]
    text: 光强 light intensity | IV | 红red | / | 200 | / | mcd
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [46.3, 296.1, 164.6, 308.9]
    text: 环保工艺符合ROHS要求
  status: extracted
- key: package.length
  typ: 1
  unit: mm
  evidence:
    page: 1
    box: [46.3, 237.9, 212, 250.7]
    text: 外观尺寸（L/W/H）:1.0*1.0*0.8mm Outline
  status: extracted
- key: package.width
  typ: 1
  unit: mm
  evidence:
    page: 1
    box: [46.3, 237.9, 212, 250.7]
    text: 外观尺寸（L/W/H）:1.0*1.0*0.8mm Outline
  status: extracted
- key: package.height
  typ: 0.8
  unit: mm
  evidence:
    page: 1
    box: [46.3, 237.9, 212, 250.7]
    text: 外观尺寸（L/W/H）:1.0*1.0*0.8mm Outline
  status: extracted
- key: package.pads
  value: corners-din
  method: picture
  evidence:
    page: 10
    box: [52.8, 266.7, 160.2, 361]
    method: picture
    text: 1 3 4 2
  status: extracted
- key: pin.1
  value: DOUT
  evidence:
    page: 11
    box: [67.5, 116.8, 521, 145.6]
    text: 1 | DOUT | 数据输出 data output | 控制数据信号输出 Control data signal output
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 11
    box: [67.5, 145.6, 521, 174.4]
    text: 2 | VDD | 电源 Power Supply | 供电管脚 Power supply pin
  status: extracted
- key: pin.3
  value: GND
  evidence:
    page: 11
    box: [67.5, 174.4, 521, 213.2]
    text: 3 | GND | 地 land | 信号接地和电源接地 Signal grounding and power grounding
  status: extracted
- key: pin.4
  value: DIN
  evidence:
    page: 11
    box: [67.5, 213.2, 521, 241.5]
    text: 4 | DIN | 数据输入 data input | 控制数据信号输入 Control data signal input
  status: extracted
- key: pin_name.1
  value: DOUT
  evidence:
    page: 11
    box: [67.5, 116.8, 521, 145.6]
    text: 1 | DOUT | 数据输出 data output | 控制数据信号输出 Control data signal output
  status: extracted
- key: pin_name.2
  value: VDD
  evidence:
    page: 11
    box: [67.5, 145.6, 521, 174.4]
    text: 2 | VDD | 电源 Power Supply | 供电管脚 Power supply pin
  status: extracted
- key: pin_name.3
  value: GND
  evidence:
    page: 11
    box: [67.5, 174.4, 521, 213.2]
    text: 3 | GND | 地 land | 信号接地和电源接地 Signal grounding and power grounding
  status: extracted
- key: pin_name.4
  value: DIN
  evidence:
    page: 11
    box: [67.5, 213.2, 521, 241.5]
    text: 4 | DIN | 数据输入 data input | 控制数据信号输入 Control data signal input
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 11
    box: [67.5, 116.8, 521, 145.6]
    text: 1 | DOUT | 数据输出 data output | 控制数据信号输出 Control data signal output
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 11
    box: [67.5, 145.6, 521, 174.4]
    text: 2 | VDD | 电源 Power Supply | 供电管脚 Power supply pin
  status: extracted
- key: pin_type.3
  value: ground
  evidence:
    page: 11
    box: [67.5, 174.4, 521, 213.2]
    text: 3 | GND | 地 land | 信号接地和电源接地 Signal grounding and power grounding
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 11
    box: [67.5, 213.2, 521, 241.5]
    text: 4 | DIN | 数据输入 data input | 控制数据信号输入 Control data signal input
  status: extracted
- key: rating.supply
  min: 3.5
  max: 5.5
  unit: V
  evidence:
    page: 3
    box: [53, 210.1, 534, 239.7]
    text: 电压电压 Voltage Voltage | VDD | 3.5～+5.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.4
  max: VDD+0.4
  unit: V
  evidence:
    page: 3
    box: [53, 239.7, 534, 269.3]
    text: 逻辑输入电压 Logic input voltage | VIN | -0.4～VDD+0.4 | V
  status: extracted
- key: rating.output_voltage
  max: 16
  unit: V
  evidence:
    page: 3
    box: [53, 333.7, 534, 370.4]
    text: OUT R/G/B端口耐压 OUT R/G/B port withstand voltage | BVout | 16 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [53, 269.3, 534, 299.3]
    text: 工作温度 working temperature | Topt | -40~+150 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [53, 299.3, 534, 333.7]
    text: 储存温度 Storage temperature | Tstg | -55~+150 | ℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 3
    box: [53, 370.4, 534, 400.4]
    text: ESD耐压 ESD withstand voltage | VESD | >2K | V
  status: extracted
- key: electrical.supply
  min: 2.5
  max: 5.5
  unit: V
  evidence:
    page: 5
    box: [49.7, 168.5, 534.8, 203.1]
    text: 芯片工作电压 Chip operating voltage | VDD | 2.5 | --- | 5.5 | V
  status: extracted
- key: electrical.stated_supply
  min: 3.5
  max: 5.5
  unit: V
  evidence:
    page: 11
    box: [46.9, 275.8, 189.6, 288.8]
    text: VDD 输入电压：3.5V~5.5V
  status: extracted
- key: electrical.vih
  min: 2.8
  unit: V
  conditions: VDD=5V,调节DIN输入电 平 VDD=5V, adjust DIN input level
  evidence:
    page: 5
    box: [166.5, 232.7, 534.8, 260.4]
    text: 输入信号阈值电压 Input signal threshold voltage | VIH | 2.8 | --- | --- | V
  status: extracted
- key: electrical.vil
  max: 1.6
  unit: V
  conditions: VDD=5V,调节DIN输入电 平 VDD=5V, adjust DIN input level
  evidence:
    page: 5
    box: [166.5, 260.4, 534.8, 291.7]
    text: 输入信号阈值电压 Input signal threshold voltage | VIL | --- | --- | 1.6 | V
  status: extracted
- key: electrical.channel_current
  typ: 5
  unit: mA
  conditions: VDD=5V,VDS=1.0V
  evidence:
    page: 5
    box: [49.7, 437.3, 534.8, 480.7]
    text: OUT R/G/B输出电流 OUT R/G/B output current | IOUT | --- | 5 | --- | mA
  status: extracted
- key: electrical.stated_channel_current
  typ: 5
  unit: mA
  evidence:
    page: 11
    box: [46.9, 305.2, 180.9, 318]
    text: R/G/B 恒流值：5mA
  status: extracted
- key: electrical.dout_source_current
  typ: -35
  unit: mA
  conditions: DOUT输出高，串接10Ω 电阻至 DOUT output is high, and 10 Ω resistance is connected in seri…
  evidence:
    page: 5
    box: [49.7, 291.7, 534.8, 364.5]
    text: DOUT输出电流 DOUT output current | IOH | --- | -35 | --- | mA
  status: extracted
- key: electrical.dout_sink_current
  typ: 35
  unit: mA
  conditions: DOUT输出低，电源对 DOUT灌电流 The output of DOUT is low, and the power supply injects cur…
  evidence:
    page: 5
    box: [49.7, 364.5, 534.8, 437.3]
    text: DOUT灌电流 DOUT perfusion current | IOL | --- | 35 | --- | mA
  status: extracted
- key: electrical.quiescent_current
  typ: 0.35
  unit: mA
  conditions: VDD=4.5V,lour“OFF”
  evidence:
    page: 5
    box: [49.7, 203.1, 534.8, 232.7]
    text: 静态电流 Quiescent current | lDD | --- | 0.35 | --- | mA
  status: extracted
- key: electrical.pwm_frequency
  typ: 1
  unit: kHz
  conditions: Lour=5mA，OUT端口串 接200Ω电阻至VDD Loop=5mA, OUT port is connected in series with 200 …; VCC=5V, Ta=25 ℃
  evidence:
    page: 6
    box: [49.7, 173.8, 534.8, 276.3]
    text: OUT R/G/B输出PWM 频率 OUT R/G/B output PWM frequency | fpwm | --- | 1.0 | --- | KHz
  status: extracted
- key: switching.delay
  typ: 67
  unit: ns
  conditions: DOUT端口对地负载电容 30pF,DIN至DOUT的信号 传输延时 Load capacitance of DOUT port to ground 30pF…; VCC=5V, Ta=25 ℃
  evidence:
    page: 6
    box: [173.2, 276.3, 534.8, 328]
    text: 信号传输延时（注4） Signal transmission delay (Note 4) | tplh | --- | 67 | --- | ns
  status: extracted
- key: switching.delay_falling
  typ: 93
  unit: ns
  conditions: DOUT端口对地负载电容 30pF,DIN至DOUT的信号 传输延时 Load capacitance of DOUT port to ground 30pF…; VCC=5V, Ta=25 ℃
  evidence:
    page: 6
    box: [173.2, 328, 534.8, 378.4]
    text: 信号传输延时（注4） Signal transmission delay (Note 4) | tphl | --- | 93 | --- | ns
  status: extracted
- key: switching.rise_time
  typ: 104
  unit: ns
  conditions: Lout R/B=5mA,OUT R/G/B端口串接200Ω电阻 至VDD，对地负载电容 Lout R/B=5mA, OUT R/G/B port is co…; VCC=5V, Ta=25 ℃
  evidence:
    page: 6
    box: [173.2, 486.6, 534.8, 562.3]
    text: OUT R/G/B转换时间 （注6） OUT R/G/B conversion time (Note 6) | tr | --- | 104 | --- | ns
  status: extracted
- key: switching.fall_time
  typ: 298
  unit: ns
  conditions: Lout R/B=5mA,OUT R/G/B端口串接200Ω电阻 至VDD，对地负载电容 Lout R/B=5mA, OUT R/G/B port is co…; VCC=5V, Ta=25 ℃
  evidence:
    page: 6
    box: [173.2, 562.3, 534.8, 650]
    text: OUT R/G/B转换时间 （注6） OUT R/G/B conversion time (Note 6) | tf | --- | 298 | --- | ns
  status: extracted
- key: timing.data_rate
  typ: 800
  unit: kbit/s
  evidence:
    page: 11
    box: [46.9, 512.4, 174.2, 525.4]
    text: 信号传输速率：800Kbps
  status: extracted
- key: protocol.color_order
  value: GRB
  evidence:
    page: 7
    box: [73.3, 355.4, 502.2, 368]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: protocol.bits_per_pixel
  value: '24'
  evidence:
    page: 7
    box: [73.3, 355.4, 502.2, 368]
    text: G7 | G6 | G5 | G4 | G3 | G2 | G1 | G0 | R7 | R6 | R5 | R4 | R3 | R2 | R1 | R0 | B7 | B6 | B5 | B4 | B3 | B2 | B1 | B0
  status: extracted
- key: optical.red.wavelength
  min: 620
  max: 625
  unit: nm
  conditions: IF = 20mA
  evidence:
    page: 3
    box: [211.9, 638, 499.3, 664.6]
    text: 主波长 Dominant wavelength | λD | 红red | 620 | / | 625 | nm
  status: extracted
- key: optical.green.wavelength
  min: 520
  max: 530
  unit: nm
  conditions: IF = 20mA
  evidence:
    page: 3
    box: [211.9, 664.6, 499.3, 691.2]
    text: 主波长 Dominant wavelength | λD | 绿green | 520 | / | 530 | nm
  status: extracted
- key: optical.blue.wavelength
  min: 465
  max: 475
  unit: nm
  conditions: IF = 20mA
  evidence:
    page: 3
    box: [211.9, 691.2, 499.3, 717.8]
    text: 主波长 Dominant wavelength | λD | 蓝blue | 465 | / | 475 | nm
  status: extracted
- key: optical.red.intensity
  typ: 200
  unit: mcd
  conditions: IF = 20mA
  evidence:
    page: 3
    box: [211.9, 507.7, 499.3, 534.3]
    text: 光强 light intensity | IV | 红red | / | 200 | / | mcd
  status: extracted
- key: optical.green.intensity
  typ: 800
  unit: mcd
  conditions: IF = 20mA
  evidence:
    page: 3
    box: [211.9, 534.3, 499.3, 560.9]
    text: 光强 light intensity | IV | 绿green | / | 800 | / | mcd
  status: extracted
- key: optical.blue.intensity
  typ: 300
  unit: mcd
  conditions: IF = 20mA
  evidence:
    page: 3
    box: [211.9, 560.9, 499.3, 587.5]
    text: 光强 light intensity | IV | 蓝blue | / | 300 | / | mcd
  status: extracted
- key: optical.viewing_angle
  typ: 120
  unit: °
  conditions: IF = 20mA
  evidence:
    page: 3
    box: [49.7, 587.5, 544.7, 638]
    text: 半光强视角 Half intensity viewing angle | 2θ1/2 | / | / | 120 | / | deg
  status: extracted
- key: msl.floor_life
  max: 24
  unit: h
  evidence:
    page: 16
    box: [56.9, 278.6, 541, 289.7]
    text: 且应该在 24小时（1天） 内使 用完
  status: extracted
- key: msl.use_within
  max: 24
  unit: h
  evidence:
    page: 16
    box: [56.9, 278.6, 541, 289.7]
    text: 且应该在 24小时（1天） 内使 用完
  status: extracted
- key: msl.shelf_life
  max: 365
  unit: d
  evidence:
    page: 16
    box: [56.8, 161.7, 467.8, 172.9]
    text: 未开封的产品有一年的保存时间
  status: extracted
- key: storage.temp
  max: 30
  unit: °C
  evidence:
    page: 16
    box: [56.8, 219.8, 404.5, 230.9]
    text: 放在温度不高于 30℃
  status: extracted
- key: storage.humidity
  max: 40
  unit: '%RH'
  evidence:
    page: 16
    box: [56.8, 219.8, 404.5, 230.9]
    text: 湿度不高于 40%RH 的环境中
  status: extracted
- key: storage.open_humidity
  max: 10
  unit: '%RH'
  evidence:
    page: 16
    box: [56.9, 278.6, 541, 289.7]
    text: 湿度不高于 10%RH 的环境中
  status: extracted
- key: bake.temp
  min: 55
  typ: 60
  max: 65
  unit: °C
  evidence:
    page: 16
    box: [70, 416.9, 332.8, 428.1]
    text: 烘焙条件： （60±5）℃
  status: extracted
- key: bake.time
  min: 24
  unit: h
  evidence:
    page: 16
    box: [70, 416.9, 332.8, 428.1]
    text: 持续 24 小时
  status: extracted
- key: reflow.peak
  max: 255
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [360.9, 378.6, 373, 385.4]
    method: picture
    text: 255°C
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  method: picture
  evidence:
    page: 14
    box: [473, 364.5, 490.3, 371.4]
    method: picture
    text: 10S Max
  status: extracted
- key: reflow.liquidus
  typ: 220
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [361.5, 395.1, 373.7, 401.6]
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
    box: [459.6, 423.4, 477.1, 430]
    method: picture
    text: 10-50 S
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 180
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [360.8, 411.7, 374.5, 431.9]
    method: picture
    text: 180°C 150°C
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  method: picture
  evidence:
    page: 14
    box: [392.9, 440.7, 444, 447.2]
    method: picture
    text: 60-120S Preheheating
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [422.6, 387.3, 445.3, 395.4]
    method: picture
    text: 3²C/S Max
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [488.9, 409.4, 511.6, 416.2]
    method: picture
    text: 6℃/S Max
  status: extracted
- key: reflow.passes
  max: 2
  evidence:
    page: 14
    box: [69.8, 550.1, 217.6, 561.3]
    text: 焊接最多只能进行两次
  status: extracted
- key: reflow_snpb.peak
  max: 225
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [87.9, 382.9, 105.5, 390.1]
    method: picture
    text: 225℃
  status: extracted
- key: reflow_snpb.time_at_peak
  max: 10
  unit: s
  method: picture
  evidence:
    page: 14
    box: [204, 372.5, 229.5, 379.9]
    method: picture
    text: 10S Max
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [88.6, 401.4, 106.3, 409.7]
    method: picture
    text: 183C
  status: extracted
- key: reflow_snpb.time_above_liquidus
  max: 90
  unit: s
  method: picture
  evidence:
    page: 14
    box: [184.4, 424.9, 210.4, 432.1]
    method: picture
    text: 90S Max
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  method: picture
  evidence:
    page: 14
    box: [88.7, 418.3, 106.5, 449.4]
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
    box: [116.8, 455.5, 162.1, 471.3]
    method: picture
    text: 60-120S Preheheat ing
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [138, 395.9, 171.5, 403]
    method: picture
    text: 3℃/S Max
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  method: picture
  evidence:
    page: 14
    box: [217, 405.6, 250.6, 413]
    method: picture
    text: 6℃/S Max
  status: extracted
- key: hand_solder.temp
  max: 300
  unit: °C
  evidence:
    page: 14
    box: [52.4, 193.1, 448.8, 204.3]
    text: 温度必须保 持在 300℃以下
  status: extracted
- key: hand_solder.time
  max: 3
  unit: s
  evidence:
    page: 14
    box: [52.4, 193.1, 448.8, 204.3]
    text: 续时间不得超过 3 秒
  status: extracted
- key: hand_solder.power
  max: 30
  unit: W
  evidence:
    page: 14
    box: [74.4, 172.2, 558.2, 183.4]
    text: 荐使用功率低于 30 W 的烙铁
  status: extracted
- key: hand_solder.passes
  max: 1
  evidence:
    page: 14
    box: [52.4, 193.1, 448.8, 204.3]
    text: 每个电极只能进行一次焊接
  status: extracted
- key: design.series_resistor
  value: required
  evidence:
    page: 7
    box: [31.9, 653.8, 558.1, 663.5]
    text: 输入及输出端必需串接保护电阻R1/R2,因线材及传
  status: extracted
- key: design.series_resistance
  min: 20
  typ: 500
  max: 2000
  unit: Ω
  evidence:
    page: 7
    box: [31.9, 665.6, 568.8, 675.2]
    text: 一般建议在20-2KΩ之间取值
  more_evidence:
  - page: 7
    box: [31.9, 665.6, 568.8, 675.2]
    text: 通常建议取值 在500欧左右
  status: extracted
- key: design.decoupling
  value: required
  evidence:
    page: 7
    box: [31.9, 630.4, 349.2, 640.2]
    text: 各灯珠间的退偶电容则必不可少
  status: extracted
- key: handling.cleaning
  value: alcohol
  evidence:
    page: 15
    box: [74.4, 199.7, 551, 210.9]
    text: 在焊接后推荐使用酒精进行清洗
  status: extracted
- key: reliability.1
  value: 防潮等级 Moisture proof grade
  conditions: 1.回流焊最高温度=260℃,10秒，2次回流 焊； 2.回流焊之前存储条件：30℃，相对湿度 =70%，168H；1. The maximum temperature of reflow soldering=260 ℃, 10 seconds, two reflow soldering; 2. Storage co…
  evidence:
    page: 8
    box: [26.7, 197.3, 566.4, 326.4]
    text: 防潮等级 Moisture proof grade | 1.回流焊最高温度=260℃,10秒，2次回流 焊； 2.回流焊之前存储条件：30℃，相对湿度 =70%，168H；1… | - | JEITA ED-4701 300.301 | ﹟1 | 0/22
  status: extracted
- key: reliability.2
  value: 焊接信赖性 （无铅回流焊） Welding reliability (Lead free reflow soldering)
  conditions: 回流焊最高温度=245±5℃，5秒（无铅回 流焊） Maximum reflow temperature=245 ± 5 ℃, 5 seconds (lead-free reflow); -; JEITA ED-4701 303 303A; ﹟2; 0/22
  evidence:
    page: 8
    box: [26.7, 326.4, 566.4, 411]
    text: 焊接信赖性 （无铅回流焊） Welding reliability (Lead free reflow solderi… | 回流焊最高温度=245±5℃，5秒（无铅回 流焊） Maximum reflow temperature=245 ± … | - | JEITA ED-4701 303 303A | ﹟2 | 0/22
  status: extracted
- key: reliability.3
  value: 冷热循环 thermal cycling
  conditions: -40℃ 30分钟~25℃ 5分钟~ 100℃ 30分钟~25℃ 5分钟 -40 ℃ for 30 minutes to 25 ℃ for 5 minutes~ 100 ℃ for 30 minutes~25 ℃ for 5 minutes; 300 个循环 300 cycles; JESD22-A104; ﹟1; …
  evidence:
    page: 8
    box: [26.7, 411, 566.4, 490.3]
    text: 冷热循环 thermal cycling | -40℃ 30分钟~25℃ 5分钟~ 100℃ 30分钟~25℃ 5分钟 -40 ℃ for 30 minutes t… | 300 个循环 300 cycles | JESD22-A104 | ﹟1 | 0/22
  status: extracted
- key: reliability.4
  value: 冷热冲击 Thermal Shock
  conditions: '-35℃ 15分钟 转换时间3分钟 85℃ 15分钟 -35 ℃ for 15 minutes Conversion time: 3 minutes 85 ℃ for 15 minutes; 300 个循环 300 cycles; JESD22-A106; ﹟1; 0/22'
  evidence:
    page: 8
    box: [26.7, 490.3, 566.4, 581.7]
    text: 冷热冲击 Thermal Shock | -35℃ 15分钟 转换时间3分钟 85℃ 15分钟 -35 ℃ for 15 minutes Conversion … | 300 个循环 300 cycles | JESD22-A106 | ﹟1 | 0/22
  status: extracted
- key: reliability.5
  value: 高温存储 High temperature storage
  conditions: Ta=100℃; 1000 小时 300 cycles; JESD22-A103; ﹟1; 0/22
  evidence:
    page: 8
    box: [26.7, 581.7, 566.4, 639.5]
    text: 高温存储 High temperature storage | Ta=100℃ | 1000 小时 300 cycles | JESD22-A103 | ﹟1 | 0/22
  status: extracted
- key: reliability.6
  value: 低温存储 Low temperature storage
  conditions: Ta=-40℃; 1000 小时 300 cycles; JESD22-A119; ﹟1; 0/22
  evidence:
    page: 8
    box: [26.7, 639.5, 566.4, 692.9]
    text: 低温存储 Low temperature storage | Ta=-40℃ | 1000 小时 300 cycles | JESD22-A119 | ﹟1 | 0/22
  status: extracted
- key: reliability.7
  value: 常温老化 Normal temperature aging
  conditions: Ta=25℃ IF=20mA; 1000小时 300 cycles; JESD22-A108; ﹟1; 0/22
  evidence:
    page: 8
    box: [26.7, 692.9, 566.4, 756.2]
    text: 常温老化 Normal temperature aging | Ta=25℃ IF=20mA | 1000小时 300 cycles | JESD22-A108 | ﹟1 | 0/22
  status: extracted
findings:
- rule: sheet.conflict
  subject: electrical.supply
  verdict: warn
  message: A supply of 2.5 to 5.5 V (page 5) goes beyond the absolute maximum ratings, 3.5 to 5.5 V (page 3).
  places:
  - page: 5
    box: [49.7, 168.5, 534.8, 203.1]
    text: 芯片工作电压 Chip operating voltage | VDD | 2.5 | --- | 5.5 | V
  - page: 3
    box: [53, 210.1, 534, 239.7]
    text: 电压电压 Voltage Voltage | VDD | 3.5～+5.5 | V
- {rule: sheet.missing, subject: timing, verdict: warn, message: No bit timing was found.}
- {rule: sheet.missing, subject: timing.reset, verdict: warn, message: No reset time was found.}
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的条件下持续 3 分钟” (page 15).'
  places:
  - page: 15
    box: [74.4, 199.7, 551, 210.9]
    text: 的条件下持续 3 分钟
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “的条件下持续 30 秒” (page 15).'
  places:
  - page: 15
    box: [53.4, 199.7, 551, 231.4]
    text: 的条件下持续 30 秒
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “under 30℃ for 3 minutes or 50℃ for 30” (page 15).'
  places:
  - page: 15
    box: [53, 299.3, 556.4, 310.5]
    text: under 30℃ for 3 minutes or 50℃ for 30
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “or 50℃ for 30 seconds. When using” (page 15).'
  places:
  - page: 15
    box: [53, 299.3, 556.4, 310.5]
    text: or 50℃ for 30 seconds. When using
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “within 2 4 hours (1 day). And” (page 16).'
  places:
  - page: 16
    box: [69.1, 339.4, 556.5, 350.6]
    text: within 2 4 hours (1 day). And
other_rows:
- page: 3
  box: [53, 400.4, 534, 432.2]
  text: 灰度 Grayscale | --- | 256 | 级
- page: 4
  box: [49, 163.5, 305.2, 182.3]
  text: 红red | P00 | 200 | mcd | IF=20mA
- page: 4
  box: [49, 182.3, 305.2, 201]
  text: 绿green | P06 | 800 | mcd | IF=20mA
- page: 4
  box: [49, 201, 305.2, 219.6]
  text: 蓝biue | P01 | 300 | mcd | IF=20mA
- page: 4
  box: [49, 344.9, 388.4, 363.8]
  text: 红red | HR02 | 620 | 625 | nm | IF=20mA
- page: 4
  box: [49, 363.8, 388.4, 382.4]
  text: 绿green | HG52 | 520 | 530 | nm | IF=20mA
- page: 4
  box: [49, 382.4, 388.4, 401]
  text: 蓝biue | HB34 | 465 | 475 | nm | IF=20mA
- page: 5
  box: [49.7, 480.7, 534.8, 553.4]
  text: OUT R/G/B恒流拐点 电压 OUT R/G/B constant current knee point volt… | VDS-S | IOUT=5mA | --- | 0.6 | --- | V
- page: 5
  box: [166.5, 553.4, 534.8, 581.3]
  text: OUT R/G/B输出电流 变化量 OUT R/G/B output current change | ％VS.VDS | IOUT=5mA,VDS=1.0~3.0 V | --- | 0.5 | --- | ％
- page: 5
  box: [166.5, 581.3, 534.8, 609.1]
  text: OUT R/G/B输出电流 变化量 OUT R/G/B output current change | ％VS.VDD | IOUT=5mA,VDD=4.5~5.5 V | --- | 0.5 | --- | ％
- page: 5
  box: [166.5, 609.1, 534.8, 636.8]
  text: OUT R/G/B输出电流 变化量 OUT R/G/B output current change | ％VS.TA | IOUT=5mA,Ta=-40~+85℃ | --- | 5.0 | --- | ％
- page: 5
  box: [49.7, 636.8, 534.8, 695.8]
  text: OUT R/G/B端口漏电 流 OUT R/G/B port leakage current | Ileak | VDS=14V,lout“OFF” | --- | --- | 1 | uA
- page: 6
  box: [173.2, 378.4, 534.8, 430.9]
  text: DOUT转换时间 （注5） DOUT conversion time (Note 5) | tTLH | DOUT端口对地负载电容 30pF Load capacitance of DOUT port to ground 3… | --- | 15 | --- | ns
- page: 6
  box: [173.2, 430.9, 534.8, 486.6]
  text: DOUT转换时间 （注5） DOUT conversion time (Note 5) | tTHL | DOUT端口对地负载电容 30pF Load capacitance of DOUT port to ground 3… | --- | 23 | --- | ns
...
