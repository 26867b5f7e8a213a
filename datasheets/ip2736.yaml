partproof_record: 1
mpn: IP2736
revision: '1'
source: {name: ip2736.pdf, sha256: bdaed9f26fd3389699baf770bb09356a75929733bdd270252cd1c1414399b061}
variants:
- {mpn: IP2736, package: QFN24}
parameters:
- key: mpn
  value: IP2736
  evidence:
    page: 1
    box: [438.2, 31.9, 540, 70.4]
    text: IP2736
  status: extracted
- key: category
  value: interface
  evidence:
    page: 1
    box: [124, 83, 471.5, 102.3]
    text: USB 端口的快充协议 IC
  status: extracted
- key: package.name
  value: QFN24
  evidence:
    page: 1
    box: [75, 715.5, 123.9, 726.1]
    text: QFN24
  status: extracted
- key: package.pins
  value: '24'
  evidence:
    page: 1
    box: [75, 715.5, 123.9, 726.1]
    text: QFN24
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 116.3, 546.6, 136.3]
    text: 1 | VCC | 内部电源输出，需外接 2.2uF
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 136.3, 546.6, 156.5]
    text: 2 | CMPV | 光耦反馈环路电压补偿
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 156.5, 546.6, 172.6]
    text: 3 | CMPI/SDA | 光耦反馈环路电流补偿 / I2C 总线数据
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 172.6, 546.6, 188.7]
    text: 4 | SCL | I2C 总线时钟
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 188.7, 546.6, 204.7]
    text: 5 | FB | 反馈环路的驱动输出端
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 204.7, 546.6, 220.8]
    text: 6 | GPIO1 | 通用输入输出接口 1，可配置为 ADC
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 220.8, 546.6, 236.9]
    text: 7 | GPIO0 | 通用输入输出接口 0，可配置为 ADC
  status: extracted
- key: pin.8
  value: NC
  evidence:
    page: 6
    box: [48.6, 236.9, 546.6, 253.1]
    text: 8 | NC | 浮空
  status: extracted
- key: pin.9
  value: NC
  evidence:
    page: 6
    box: [48.6, 253.1, 546.6, 269.2]
    text: 9 | NC | 浮空
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 269.2, 546.6, 285.3]
    text: 10 | CSN | 低端电流采样负端
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 285.3, 546.6, 301.4]
    text: 11 | CSP | 低端电流采样正端
  status: extracted
- key: pin.12
  value: NC
  evidence:
    page: 6
    box: [48.6, 301.4, 546.6, 317.4]
    text: 12 | NC | 浮空
  status: extracted
- key: pin.13
  value: NC
  evidence:
    page: 6
    box: [48.6, 317.4, 546.6, 333.5]
    text: 13 | NC | 浮空
  status: extracted
- key: pin.14
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 333.5, 546.6, 349.7]
    text: 14 | CC2 | Type-C 检测引脚 CC2
  status: extracted
- key: pin.15
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 349.7, 546.6, 365.8]
    text: 15 | DP | USB DP，可配置为 UART_TX/UART_RX/GPIO
  status: extracted
- key: pin.16
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 365.8, 546.6, 381.9]
    text: 16 | DM | USB DM，可配置为 UART_TX/UART_RX/GPIO
  status: extracted
- key: pin.17
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 381.9, 546.6, 398]
    text: 17 | CC1 | Type-C 检测引脚 CC1
  status: extracted
- key: pin.18
  value: GND
  evidence:
    page: 6
    box: [48.6, 398, 546.6, 414.1]
    text: 18 | GND | 接地
  status: extracted
- key: pin.19
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 414.1, 546.6, 434.2]
    text: 19 | NTC | 温度 ADC 输入，可配置内部上拉电流源；可复用为通用输入输出接口
  status: extracted
- key: pin.20
  value: NC
  evidence:
    page: 6
    box: [48.6, 434.2, 546.6, 454.3]
    text: 20 | NC | 浮空
  status: extracted
- key: pin.21
  value: NC
  evidence:
    page: 6
    box: [48.6, 454.3, 546.6, 474.4]
    text: 21 | NC | 浮空
  status: extracted
- key: pin.22
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 474.4, 546.6, 494.5]
    text: 22 | VOUT | 功率路径电源检测引脚
  status: extracted
- key: pin.23
  value: OTHER
  evidence:
    page: 6
    box: [48.6, 494.5, 546.6, 514.6]
    text: 23 | VOUTG | 功率路径 NMOS 控制
  status: extracted
- key: pin.24
  value: VDD
  evidence:
    page: 6
    box: [48.6, 514.6, 546.6, 534.7]
    text: 24 | VIN | 电源输入
  status: extracted
- key: pin.25
  value: GND
  evidence:
    page: 6
    box: [48.6, 534.7, 546.6, 554.6]
    text: 25 | EPAD | 接地
  status: extracted
- key: pin_name.1
  value: VCC
  evidence:
    page: 6
    box: [48.6, 116.3, 546.6, 136.3]
    text: 1 | VCC | 内部电源输出，需外接 2.2uF
  status: extracted
- key: pin_name.2
  value: CMPV
  evidence:
    page: 6
    box: [48.6, 136.3, 546.6, 156.5]
    text: 2 | CMPV | 光耦反馈环路电压补偿
  status: extracted
- key: pin_name.3
  value: CMPI/SDA
  evidence:
    page: 6
    box: [48.6, 156.5, 546.6, 172.6]
    text: 3 | CMPI/SDA | 光耦反馈环路电流补偿 / I2C 总线数据
  status: extracted
- key: pin_name.4
  value: SCL
  evidence:
    page: 6
    box: [48.6, 172.6, 546.6, 188.7]
    text: 4 | SCL | I2C 总线时钟
  status: extracted
- key: pin_name.5
  value: FB
  evidence:
    page: 6
    box: [48.6, 188.7, 546.6, 204.7]
    text: 5 | FB | 反馈环路的驱动输出端
  status: extracted
- key: pin_name.6
  value: GPIO1
  evidence:
    page: 6
    box: [48.6, 204.7, 546.6, 220.8]
    text: 6 | GPIO1 | 通用输入输出接口 1，可配置为 ADC
  status: extracted
- key: pin_name.7
  value: GPIO0
  evidence:
    page: 6
    box: [48.6, 220.8, 546.6, 236.9]
    text: 7 | GPIO0 | 通用输入输出接口 0，可配置为 ADC
  status: extracted
- key: pin_name.8
  value: NC
  evidence:
    page: 6
    box: [48.6, 236.9, 546.6, 253.1]
    text: 8 | NC | 浮空
  status: extracted
- key: pin_name.9
  value: NC
  evidence:
    page: 6
    box: [48.6, 253.1, 546.6, 269.2]
    text: 9 | NC | 浮空
  status: extracted
- key: pin_name.10
  value: CSN
  evidence:
    page: 6
    box: [48.6, 269.2, 546.6, 285.3]
    text: 10 | CSN | 低端电流采样负端
  status: extracted
- key: pin_name.11
  value: CSP
  evidence:
    page: 6
    box: [48.6, 285.3, 546.6, 301.4]
    text: 11 | CSP | 低端电流采样正端
  status: extracted
- key: pin_name.12
  value: NC
  evidence:
    page: 6
    box: [48.6, 301.4, 546.6, 317.4]
    text: 12 | NC | 浮空
  status: extracted
- key: pin_name.13
  value: NC
  evidence:
    page: 6
    box: [48.6, 317.4, 546.6, 333.5]
    text: 13 | NC | 浮空
  status: extracted
- key: pin_name.14
  value: CC2
  evidence:
    page: 6
    box: [48.6, 333.5, 546.6, 349.7]
    text: 14 | CC2 | Type-C 检测引脚 CC2
  status: extracted
- key: pin_name.15
  value: DP
  evidence:
    page: 6
    box: [48.6, 349.7, 546.6, 365.8]
    text: 15 | DP | USB DP，可配置为 UART_TX/UART_RX/GPIO
  status: extracted
- key: pin_name.16
  value: DM
  evidence:
    page: 6
    box: [48.6, 365.8, 546.6, 381.9]
    text: 16 | DM | USB DM，可配置为 UART_TX/UART_RX/GPIO
  status: extracted
- key: pin_name.17
  value: CC1
  evidence:
    page: 6
    box: [48.6, 381.9, 546.6, 398]
    text: 17 | CC1 | Type-C 检测引脚 CC1
  status: extracted
- key: pin_name.18
  value: GND
  evidence:
    page: 6
    box: [48.6, 398, 546.6, 414.1]
    text: 18 | GND | 接地
  status: extracted
- key: pin_name.19
  value: NTC
  evidence:
    page: 6
    box: [48.6, 414.1, 546.6, 434.2]
    text: 19 | NTC | 温度 ADC 输入，可配置内部上拉电流源；可复用为通用输入输出接口
  status: extracted
- key: pin_name.20
  value: NC
  evidence:
    page: 6
    box: [48.6, 434.2, 546.6, 454.3]
    text: 20 | NC | 浮空
  status: extracted
- key: pin_name.21
  value: NC
  evidence:
    page: 6
    box: [48.6, 454.3, 546.6, 474.4]
    text: 21 | NC | 浮空
  status: extracted
- key: pin_name.22
  value: VOUT
  evidence:
    page: 6
    box: [48.6, 474.4, 546.6, 494.5]
    text: 22 | VOUT | 功率路径电源检测引脚
  status: extracted
- key: pin_name.23
  value: VOUTG
  evidence:
    page: 6
    box: [48.6, 494.5, 546.6, 514.6]
    text: 23 | VOUTG | 功率路径 NMOS 控制
  status: extracted
- key: pin_name.24
  value: VIN
  evidence:
    page: 6
    box: [48.6, 514.6, 546.6, 534.7]
    text: 24 | VIN | 电源输入
  status: extracted
- key: pin_name.25
  value: EPAD
  evidence:
    page: 6
    box: [48.6, 534.7, 546.6, 554.6]
    text: 25 | EPAD | 接地
  status: extracted
- key: pin_type.1
  value: power_out
  evidence:
    page: 6
    box: [48.6, 116.3, 546.6, 136.3]
    text: 1 | VCC | 内部电源输出，需外接 2.2uF
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 6
    box: [48.6, 188.7, 546.6, 204.7]
    text: 5 | FB | 反馈环路的驱动输出端
  status: extracted
- key: pin_type.6
  value: bidirectional
  evidence:
    page: 6
    box: [48.6, 204.7, 546.6, 220.8]
    text: 6 | GPIO1 | 通用输入输出接口 1，可配置为 ADC
  status: extracted
- key: pin_type.7
  value: bidirectional
  evidence:
    page: 6
    box: [48.6, 220.8, 546.6, 236.9]
    text: 7 | GPIO0 | 通用输入输出接口 0，可配置为 ADC
  status: extracted
- key: pin_type.8
  value: unconnected
  evidence:
    page: 6
    box: [48.6, 236.9, 546.6, 253.1]
    text: 8 | NC | 浮空
  status: extracted
- key: pin_type.9
  value: unconnected
  evidence:
    page: 6
    box: [48.6, 253.1, 546.6, 269.2]
    text: 9 | NC | 浮空
  status: extracted
- key: pin_type.12
  value: unconnected
  evidence:
    page: 6
    box: [48.6, 301.4, 546.6, 317.4]
    text: 12 | NC | 浮空
  status: extracted
- key: pin_type.13
  value: unconnected
  evidence:
    page: 6
    box: [48.6, 317.4, 546.6, 333.5]
    text: 13 | NC | 浮空
  status: extracted
- key: pin_type.15
  value: bidirectional
  evidence:
    page: 6
    box: [48.6, 349.7, 546.6, 365.8]
    text: 15 | DP | USB DP，可配置为 UART_TX/UART_RX/GPIO
  status: extracted
- key: pin_type.16
  value: bidirectional
  evidence:
    page: 6
    box: [48.6, 365.8, 546.6, 381.9]
    text: 16 | DM | USB DM，可配置为 UART_TX/UART_RX/GPIO
  status: extracted
- key: pin_type.18
  value: ground
  evidence:
    page: 6
    box: [48.6, 398, 546.6, 414.1]
    text: 18 | GND | 接地
  status: extracted
- key: pin_type.19
  value: input
  evidence:
    page: 6
    box: [48.6, 414.1, 546.6, 434.2]
    text: 19 | NTC | 温度 ADC 输入，可配置内部上拉电流源；可复用为通用输入输出接口
  status: extracted
- key: pin_type.20
  value: unconnected
  evidence:
    page: 6
    box: [48.6, 434.2, 546.6, 454.3]
    text: 20 | NC | 浮空
  status: extracted
- key: pin_type.21
  value: unconnected
  evidence:
    page: 6
    box: [48.6, 454.3, 546.6, 474.4]
    text: 21 | NC | 浮空
  status: extracted
- key: pin_type.22
  value: power_out
  evidence:
    page: 6
    box: [48.6, 474.4, 546.6, 494.5]
    text: 22 | VOUT | 功率路径电源检测引脚
  status: extracted
- key: pin_type.24
  value: power
  evidence:
    page: 6
    box: [48.6, 514.6, 546.6, 534.7]
    text: 24 | VIN | 电源输入
  status: extracted
- key: pin_type.25
  value: ground
  evidence:
    page: 6
    box: [48.6, 534.7, 546.6, 554.6]
    text: 25 | EPAD | 接地
  status: extracted
- key: pin_open.19
  value: high
  evidence:
    page: 6
    box: [48.6, 414.1, 546.6, 434.2]
    text: 19 | NTC | 温度 ADC 输入，可配置内部上拉电流源；可复用为通用输入输出接口
  status: extracted
- key: pin_rating.2
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 7
    box: [48.1, 261, 546.8, 281.2]
    text: 其他端口耐压范围 | -0.3 ~ 6 | V
  status: extracted
- key: pin_rating.3
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 7
    box: [48.1, 261, 546.8, 281.2]
    text: 其他端口耐压范围 | -0.3 ~ 6 | V
  status: extracted
- key: pin_rating.4
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 7
    box: [48.1, 261, 546.8, 281.2]
    text: 其他端口耐压范围 | -0.3 ~ 6 | V
  status: extracted
- key: pin_rating.5
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 7
    box: [48.1, 241, 546.8, 261]
    text: FB 端口输入电压范围 | VFB | -0.3 ~ 30 | V
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 7
    box: [48.1, 261, 546.8, 281.2]
    text: 其他端口耐压范围 | -0.3 ~ 6 | V
  status: extracted
- key: pin_rating.7
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 7
    box: [48.1, 261, 546.8, 281.2]
    text: 其他端口耐压范围 | -0.3 ~ 6 | V
  status: extracted
- key: pin_rating.10
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 7
    box: [48.1, 261, 546.8, 281.2]
    text: 其他端口耐压范围 | -0.3 ~ 6 | V
  status: extracted
- key: pin_rating.11
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 7
    box: [48.1, 261, 546.8, 281.2]
    text: 其他端口耐压范围 | -0.3 ~ 6 | V
  status: extracted
- key: pin_rating.14
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 7
    box: [48.1, 220.8, 546.8, 241]
    text: CC1, CC2 端口输入电压范围 | VCC1, VCC2 | -0.3 ~ 30 | V
  status: extracted
- key: pin_rating.15
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 7
    box: [48.1, 200.8, 546.8, 220.8]
    text: DP, DM 端口输入电压范围 | VDP, VDM | -0.3 ~ 30 | V
  status: extracted
- key: pin_rating.16
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 7
    box: [48.1, 200.8, 546.8, 220.8]
    text: DP, DM 端口输入电压范围 | VDP, VDM | -0.3 ~ 30 | V
  status: extracted
- key: pin_rating.17
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 7
    box: [48.1, 220.8, 546.8, 241]
    text: CC1, CC2 端口输入电压范围 | VCC1, VCC2 | -0.3 ~ 30 | V
  status: extracted
- key: pin_rating.19
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 7
    box: [48.1, 261, 546.8, 281.2]
    text: 其他端口耐压范围 | -0.3 ~ 6 | V
  status: extracted
- key: pin_rating.22
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 7
    box: [48.1, 160.2, 546.8, 180.5]
    text: VOUT 端口输入电压范围 | VOUT | -0.3 ~ 30 | V
  status: extracted
- key: pin_rating.23
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 7
    box: [48.1, 180.5, 546.8, 200.8]
    text: VOUTG 端口输入电压范围 | VOUTG | -0.3 ~ 30 | V
  status: extracted
- key: pin_rating.24
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 7
    box: [48.1, 139.8, 546.8, 160.2]
    text: VIN 端口输入电压范围 | VIN | -0.3 ~ 30 | V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 30
  unit: V
  evidence:
    page: 7
    box: [48.1, 139.8, 546.8, 160.2]
    text: VIN 端口输入电压范围 | VIN | -0.3 ~ 30 | V
  status: extracted
- key: rating.output_voltage
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 7
    box: [48.1, 261, 546.8, 281.2]
    text: 其他端口耐压范围 | -0.3 ~ 6 | V
  status: extracted
- key: rating.operating_temp
  min: -20
  max: 115
  unit: °C
  evidence:
    page: 7
    box: [48.1, 552.8, 546.8, 574.1]
    text: 工作环境温度 | TA | -20 | 115 | ℃
  status: extracted
- key: rating.storage_temp
  min: -60
  max: 150
  unit: °C
  evidence:
    page: 7
    box: [48.1, 301.2, 546.8, 321.4]
    text: 存储温度范围 | Tstg | -60 ~ 150 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  evidence:
    page: 7
    box: [48.1, 401.8, 546.8, 421.7]
    text: 人体模型（HBM） | ESD | 4 | KV
  status: extracted
- key: electrical.supply
  min: 3
  max: 25
  unit: V
  evidence:
    page: 7
    box: [48.1, 532.5, 546.8, 552.8]
    text: 输入电压 | VIN | 3 | 25 | V
  status: extracted
- key: electrical.operating_temp
  min: -20
  max: 115
  unit: °C
  evidence:
    page: 7
    box: [48.1, 552.8, 546.8, 574.1]
    text: 工作环境温度 | TA | -20 | 115 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  evidence:
    page: 8
    box: [48.6, 340.5, 543.2, 360.9]
    text: VIH | 最低输入高电平 | 0.7VCC | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  evidence:
    page: 8
    box: [48.6, 360.9, 543.2, 381.2]
    text: VIL | 最高输入低电平 | 0.3VCC | V
  status: extracted
- key: electrical.voh
  typ: VDD
  unit: V
  evidence:
    page: 8
    box: [48.6, 381.2, 543.2, 401.6]
    text: VOH | 输出高电平 | VCC | V
  status: extracted
- key: electrical.vol
  typ: 0
  unit: V
  evidence:
    page: 8
    box: [48.6, 401.6, 543.2, 421.9]
    text: VOL | 输出低电平 | GND | V
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 7
    box: [48.1, 321.4, 546.8, 341.4]
    text: 回流焊温度（10sec） | Ts | 260 | ℃
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  evidence:
    page: 7
    box: [48.1, 321.4, 546.8, 341.4]
    text: 回流焊温度（10sec） | Ts | 260 | ℃
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
...
