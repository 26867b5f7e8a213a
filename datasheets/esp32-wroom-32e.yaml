partproof_record: 1
mpn: ESP32-WROOM-32E
revision: v1.4
source: {name: esp32-wroom-32e-zh.pdf, sha256: 657fdb9a71f6971b2e5f37c1966283035a7f8945707c5bd4dc26ba4edde63e16}
variants:
- {mpn: ESP32-WROOM-32E}
- {mpn: ESP32-WROOM-32UE}
parameters:
- key: mpn
  value: ESP32-WROOM-32E
  evidence:
    page: 1
    box: [41.1, 97.8, 386.6, 136.2]
    text: ESP32-WROOM-32E
  status: extracted
- key: revision
  value: v1.4
  evidence:
    page: 29
    box: [56.7, 117.2, 180.8, 148.7]
    text: v1.4 | 2022-02-22
  status: extracted
- key: date
  value: '2022-02-22'
  evidence:
    page: 29
    box: [56.7, 117.2, 180.8, 148.7]
    text: v1.4 | 2022-02-22
  status: extracted
- key: category
  value: module
  evidence:
    page: 1
    box: [70.9, 283, 292, 296.8]
    text: ® + 低功耗蓝牙模组 内置 ESP32 系列
  status: extracted
- key: package.pins
  value: '38'
  evidence:
    page: 9
    box: [56.7, 657.2, 241, 667.9]
    text: 模组共有 38 个管脚
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 10
    box: [68.2, 98.3, 526.9, 114.3]
    text: GND | 1 | P | 接地
  status: extracted
- key: pin.2
  value: VDD
  evidence:
    page: 10
    box: [68.2, 114.3, 526.9, 130.2]
    text: 3V3 | 2 | P | 供电
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 130.2, 526.9, 177.2]
    text: EN | 3 | I | 高电平：芯片使能； 低电平：芯片关闭； 注意：不能让 EN 管脚浮空。
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 177.2, 526.9, 193.2]
    text: SENSOR_VP | 4 | I | GPIO36, ADC1_CH0, RTC_GPIO0
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 193.2, 526.9, 209.1]
    text: SENSOR_VN | 5 | I | GPIO39, ADC1_CH3, RTC_GPIO3
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 209.1, 526.9, 225.1]
    text: IO34 | 6 | I | GPIO34, ADC1_CH6, RTC_GPIO4
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 225.1, 526.9, 241]
    text: IO35 | 7 | I | GPIO35, ADC1_CH7, RTC_GPIO5
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 241, 526.9, 272.5]
    text: IO32 | 8 | I/O | GPIO32, XTAL_32K_P (32.768 kHz 晶振输入), ADC1_CH4, TOUCH9, RTC…
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 272.5, 526.9, 304]
    text: IO33 | 9 | I/O | GPIO33, XTAL_32K_N (32.768 kHz 晶振输出), ADC1_CH5, TOUCH8, RTC…
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 304, 526.9, 319.9]
    text: IO25 | 10 | I/O | GPIO25, DAC_1, ADC2_CH8, RTC_GPIO6, EMAC_RXD0
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 319.9, 526.9, 335.8]
    text: IO26 | 11 | I/O | GPIO26, DAC_2, ADC2_CH9, RTC_GPIO7, EMAC_RXD1
  status: extracted
- key: pin.12
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 335.8, 526.9, 351.8]
    text: IO27 | 12 | I/O | GPIO27, ADC2_CH7, TOUCH7, RTC_GPIO17, EMAC_RX_DV
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 351.8, 526.9, 383.3]
    text: IO14 | 13 | I/O | GPIO14, ADC2_CH6, TOUCH6, RTC_GPIO16, MTMS, HSPICLK, HS2_CL…
  status: extracted
- key: pin.14
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 383.3, 526.9, 414.8]
    text: IO12 | 14 | I/O | GPIO12, ADC2_CH5, TOUCH5, RTC_GPIO15, MTDI, HSPIQ, HS2_DATA…
  status: extracted
- key: pin.15
  value: GND
  evidence:
    page: 10
    box: [68.2, 414.8, 526.9, 430.7]
    text: GND | 15 | P | 接地
  status: extracted
- key: pin.16
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 430.7, 526.9, 462.2]
    text: IO13 | 16 | I/O | GPIO13, ADC2_CH4, TOUCH4, RTC_GPIO14, MTCK, HSPID, HS2_DATA…
  status: extracted
- key: pin.17
  value: NC
  evidence:
    page: 10
    box: [68.2, 462.2, 526.9, 478.1]
    text: NC | 17 | - | 请见表格下方说明^2
  status: extracted
- key: pin.18
  value: NC
  evidence:
    page: 10
    box: [68.2, 478.1, 526.9, 494.1]
    text: NC | 18 | - | 请见表格下方说明^2
  status: extracted
- key: pin.19
  value: NC
  evidence:
    page: 10
    box: [68.2, 494.1, 526.9, 510]
    text: NC | 19 | - | 请见表格下方说明^2
  status: extracted
- key: pin.20
  value: NC
  evidence:
    page: 10
    box: [68.2, 510, 526.9, 525.9]
    text: NC | 20 | - | 请见表格下方说明^2
  status: extracted
- key: pin.21
  value: NC
  evidence:
    page: 10
    box: [68.2, 525.9, 526.9, 541.9]
    text: NC | 21 | - | 请见表格下方说明^2
  status: extracted
- key: pin.22
  value: NC
  evidence:
    page: 10
    box: [68.2, 541.9, 526.9, 557.8]
    text: NC | 22 | - | 请见表格下方说明^2
  status: extracted
- key: pin.23
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 557.8, 526.9, 589.3]
    text: IO15 | 23 | I/O | GPIO15, ADC2_CH3, TOUCH3, MTDO, HSPICS0, RTC_GPIO13, HS2_CM…
  status: extracted
- key: pin.24
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 589.3, 526.9, 620.8]
    text: IO2 | 24 | I/O | GPIO2, ADC2_CH2, TOUCH2, RTC_GPIO12, HSPIWP, HS2_DATA0, SD_…
  status: extracted
- key: pin.25
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 620.8, 526.9, 652.3]
    text: IO0 | 25 | I/O | GPIO0, ADC2_CH1, TOUCH1, RTC_GPIO11, CLK_OUT1, EMAC_TX_CLK
  status: extracted
- key: pin.26
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 652.3, 526.9, 683.7]
    text: IO4 | 26 | I/O | GPIO4, ADC2_CH0, TOUCH0, RTC_GPIO10, HSPIHD, HS2_DATA1, SD_…
  status: extracted
- key: pin.27
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 683.7, 526.9, 699.7]
    text: IO16 | 27 | I/O | GPIO16, HS1_DATA4, U2RXD, EMAC_CLK_OUT
  status: extracted
- key: pin.28
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 699.7, 526.9, 715.6]
    text: IO17 | 28 | I/O | GPIO17, HS1_DATA5, U2TXD, EMAC_CLK_OUT_180
  status: extracted
- key: pin.29
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 715.6, 526.9, 731.6]
    text: IO5 | 29 | I/O | GPIO5, VSPICS0, HS1_DATA6, EMAC_RX_CLK
  status: extracted
- key: pin.30
  value: OTHER
  evidence:
    page: 10
    box: [68.2, 731.6, 526.9, 747.3]
    text: IO18 | 30 | I/O | GPIO18, VSPICLK, HS1_DATA7
  status: extracted
- key: pin.31
  value: OTHER
  evidence:
    page: 11
    box: [68.2, 88.4, 526.9, 104.3]
    text: IO19 | 31 | I/O | GPIO19, VSPIQ, U0CTS, EMAC_TXD0
  status: extracted
- key: pin.32
  value: NC
  evidence:
    page: 11
    box: [68.2, 104.3, 526.9, 120.3]
    text: NC | 32 | - | -
  status: extracted
- key: pin.33
  value: OTHER
  evidence:
    page: 11
    box: [68.2, 120.3, 526.9, 136.2]
    text: IO21 | 33 | I/O | GPIO21, VSPIHD, EMAC_TX_EN
  status: extracted
- key: pin.34
  value: OTHER
  evidence:
    page: 11
    box: [68.2, 136.2, 526.9, 152.1]
    text: RXD0 | 34 | I/O | GPIO3, U0RXD, CLK_OUT2
  status: extracted
- key: pin.35
  value: OTHER
  evidence:
    page: 11
    box: [68.2, 152.1, 526.9, 168.1]
    text: TXD0 | 35 | I/O | GPIO1, U0TXD, CLK_OUT3, EMAC_RXD2
  status: extracted
- key: pin.36
  value: OTHER
  evidence:
    page: 11
    box: [68.2, 168.1, 526.9, 184]
    text: IO22 | 36 | I/O | GPIO22, VSPIWP, U0RTS, EMAC_TXD1
  status: extracted
- key: pin.37
  value: OTHER
  evidence:
    page: 11
    box: [68.2, 184, 526.9, 200]
    text: IO23 | 37 | I/O | GPIO23, VSPID, HS1_STROBE
  status: extracted
- key: pin.38
  value: GND
  evidence:
    page: 11
    box: [68.2, 200, 526.9, 215.7]
    text: GND | 38 | P | 接地
  status: extracted
- key: pin_name.1
  value: GND
  evidence:
    page: 10
    box: [68.2, 98.3, 526.9, 114.3]
    text: GND | 1 | P | 接地
  status: extracted
- key: pin_name.2
  value: 3V3
  evidence:
    page: 10
    box: [68.2, 114.3, 526.9, 130.2]
    text: 3V3 | 2 | P | 供电
  status: extracted
- key: pin_name.3
  value: EN
  evidence:
    page: 10
    box: [68.2, 130.2, 526.9, 177.2]
    text: EN | 3 | I | 高电平：芯片使能； 低电平：芯片关闭； 注意：不能让 EN 管脚浮空。
  status: extracted
- key: pin_name.4
  value: SENSOR_VP
  evidence:
    page: 10
    box: [68.2, 177.2, 526.9, 193.2]
    text: SENSOR_VP | 4 | I | GPIO36, ADC1_CH0, RTC_GPIO0
  status: extracted
- key: pin_name.5
  value: SENSOR_VN
  evidence:
    page: 10
    box: [68.2, 193.2, 526.9, 209.1]
    text: SENSOR_VN | 5 | I | GPIO39, ADC1_CH3, RTC_GPIO3
  status: extracted
- key: pin_name.6
  value: IO34
  evidence:
    page: 10
    box: [68.2, 209.1, 526.9, 225.1]
    text: IO34 | 6 | I | GPIO34, ADC1_CH6, RTC_GPIO4
  status: extracted
- key: pin_name.7
  value: IO35
  evidence:
    page: 10
    box: [68.2, 225.1, 526.9, 241]
    text: IO35 | 7 | I | GPIO35, ADC1_CH7, RTC_GPIO5
  status: extracted
- key: pin_name.8
  value: IO32
  evidence:
    page: 10
    box: [68.2, 241, 526.9, 272.5]
    text: IO32 | 8 | I/O | GPIO32, XTAL_32K_P (32.768 kHz 晶振输入), ADC1_CH4, TOUCH9, RTC…
  status: extracted
- key: pin_name.9
  value: IO33
  evidence:
    page: 10
    box: [68.2, 272.5, 526.9, 304]
    text: IO33 | 9 | I/O | GPIO33, XTAL_32K_N (32.768 kHz 晶振输出), ADC1_CH5, TOUCH8, RTC…
  status: extracted
- key: pin_name.10
  value: IO25
  evidence:
    page: 10
    box: [68.2, 304, 526.9, 319.9]
    text: IO25 | 10 | I/O | GPIO25, DAC_1, ADC2_CH8, RTC_GPIO6, EMAC_RXD0
  status: extracted
- key: pin_name.11
  value: IO26
  evidence:
    page: 10
    box: [68.2, 319.9, 526.9, 335.8]
    text: IO26 | 11 | I/O | GPIO26, DAC_2, ADC2_CH9, RTC_GPIO7, EMAC_RXD1
  status: extracted
- key: pin_name.12
  value: IO27
  evidence:
    page: 10
    box: [68.2, 335.8, 526.9, 351.8]
    text: IO27 | 12 | I/O | GPIO27, ADC2_CH7, TOUCH7, RTC_GPIO17, EMAC_RX_DV
  status: extracted
- key: pin_name.13
  value: IO14
  evidence:
    page: 10
    box: [68.2, 351.8, 526.9, 383.3]
    text: IO14 | 13 | I/O | GPIO14, ADC2_CH6, TOUCH6, RTC_GPIO16, MTMS, HSPICLK, HS2_CL…
  status: extracted
- key: pin_name.14
  value: IO12
  evidence:
    page: 10
    box: [68.2, 383.3, 526.9, 414.8]
    text: IO12 | 14 | I/O | GPIO12, ADC2_CH5, TOUCH5, RTC_GPIO15, MTDI, HSPIQ, HS2_DATA…
  status: extracted
- key: pin_name.15
  value: GND
  evidence:
    page: 10
    box: [68.2, 414.8, 526.9, 430.7]
    text: GND | 15 | P | 接地
  status: extracted
- key: pin_name.16
  value: IO13
  evidence:
    page: 10
    box: [68.2, 430.7, 526.9, 462.2]
    text: IO13 | 16 | I/O | GPIO13, ADC2_CH4, TOUCH4, RTC_GPIO14, MTCK, HSPID, HS2_DATA…
  status: extracted
- key: pin_name.17
  value: NC
  evidence:
    page: 10
    box: [68.2, 462.2, 526.9, 478.1]
    text: NC | 17 | - | 请见表格下方说明^2
  status: extracted
- key: pin_name.18
  value: NC
  evidence:
    page: 10
    box: [68.2, 478.1, 526.9, 494.1]
    text: NC | 18 | - | 请见表格下方说明^2
  status: extracted
- key: pin_name.19
  value: NC
  evidence:
    page: 10
    box: [68.2, 494.1, 526.9, 510]
    text: NC | 19 | - | 请见表格下方说明^2
  status: extracted
- key: pin_name.20
  value: NC
  evidence:
    page: 10
    box: [68.2, 510, 526.9, 525.9]
    text: NC | 20 | - | 请见表格下方说明^2
  status: extracted
- key: pin_name.21
  value: NC
  evidence:
    page: 10
    box: [68.2, 525.9, 526.9, 541.9]
    text: NC | 21 | - | 请见表格下方说明^2
  status: extracted
- key: pin_name.22
  value: NC
  evidence:
    page: 10
    box: [68.2, 541.9, 526.9, 557.8]
    text: NC | 22 | - | 请见表格下方说明^2
  status: extracted
- key: pin_name.23
  value: IO15
  evidence:
    page: 10
    box: [68.2, 557.8, 526.9, 589.3]
    text: IO15 | 23 | I/O | GPIO15, ADC2_CH3, TOUCH3, MTDO, HSPICS0, RTC_GPIO13, HS2_CM…
  status: extracted
- key: pin_name.24
  value: IO2
  evidence:
    page: 10
    box: [68.2, 589.3, 526.9, 620.8]
    text: IO2 | 24 | I/O | GPIO2, ADC2_CH2, TOUCH2, RTC_GPIO12, HSPIWP, HS2_DATA0, SD_…
  status: extracted
- key: pin_name.25
  value: IO0
  evidence:
    page: 10
    box: [68.2, 620.8, 526.9, 652.3]
    text: IO0 | 25 | I/O | GPIO0, ADC2_CH1, TOUCH1, RTC_GPIO11, CLK_OUT1, EMAC_TX_CLK
  status: extracted
- key: pin_name.26
  value: IO4
  evidence:
    page: 10
    box: [68.2, 652.3, 526.9, 683.7]
    text: IO4 | 26 | I/O | GPIO4, ADC2_CH0, TOUCH0, RTC_GPIO10, HSPIHD, HS2_DATA1, SD_…
  status: extracted
- key: pin_name.27
  value: IO16
  evidence:
    page: 10
    box: [68.2, 683.7, 526.9, 699.7]
    text: IO16 | 27 | I/O | GPIO16, HS1_DATA4, U2RXD, EMAC_CLK_OUT
  status: extracted
- key: pin_name.28
  value: IO17
  evidence:
    page: 10
    box: [68.2, 699.7, 526.9, 715.6]
    text: IO17 | 28 | I/O | GPIO17, HS1_DATA5, U2TXD, EMAC_CLK_OUT_180
  status: extracted
- key: pin_name.29
  value: IO5
  evidence:
    page: 10
    box: [68.2, 715.6, 526.9, 731.6]
    text: IO5 | 29 | I/O | GPIO5, VSPICS0, HS1_DATA6, EMAC_RX_CLK
  status: extracted
- key: pin_name.30
  value: IO18
  evidence:
    page: 10
    box: [68.2, 731.6, 526.9, 747.3]
    text: IO18 | 30 | I/O | GPIO18, VSPICLK, HS1_DATA7
  status: extracted
- key: pin_name.31
  value: IO19
  evidence:
    page: 11
    box: [68.2, 88.4, 526.9, 104.3]
    text: IO19 | 31 | I/O | GPIO19, VSPIQ, U0CTS, EMAC_TXD0
  status: extracted
- key: pin_name.32
  value: NC
  evidence:
    page: 11
    box: [68.2, 104.3, 526.9, 120.3]
    text: NC | 32 | - | -
  status: extracted
- key: pin_name.33
  value: IO21
  evidence:
    page: 11
    box: [68.2, 120.3, 526.9, 136.2]
    text: IO21 | 33 | I/O | GPIO21, VSPIHD, EMAC_TX_EN
  status: extracted
- key: pin_name.34
  value: RXD0
  evidence:
    page: 11
    box: [68.2, 136.2, 526.9, 152.1]
    text: RXD0 | 34 | I/O | GPIO3, U0RXD, CLK_OUT2
  status: extracted
- key: pin_name.35
  value: TXD0
  evidence:
    page: 11
    box: [68.2, 152.1, 526.9, 168.1]
    text: TXD0 | 35 | I/O | GPIO1, U0TXD, CLK_OUT3, EMAC_RXD2
  status: extracted
- key: pin_name.36
  value: IO22
  evidence:
    page: 11
    box: [68.2, 168.1, 526.9, 184]
    text: IO22 | 36 | I/O | GPIO22, VSPIWP, U0RTS, EMAC_TXD1
  status: extracted
- key: pin_name.37
  value: IO23
  evidence:
    page: 11
    box: [68.2, 184, 526.9, 200]
    text: IO23 | 37 | I/O | GPIO23, VSPID, HS1_STROBE
  status: extracted
- key: pin_name.38
  value: GND
  evidence:
    page: 11
    box: [68.2, 200, 526.9, 215.7]
    text: GND | 38 | P | 接地
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 10
    box: [68.2, 98.3, 526.9, 114.3]
    text: GND | 1 | P | 接地
  status: extracted
- key: pin_type.2
  value: power
  evidence:
    page: 10
    box: [68.2, 114.3, 526.9, 130.2]
    text: 3V3 | 2 | P | 供电
  status: extracted
- key: pin_type.3
  value: enable_high
  evidence:
    page: 10
    box: [68.2, 130.2, 526.9, 177.2]
    text: EN | 3 | I | 高电平：芯片使能； 低电平：芯片关闭； 注意：不能让 EN 管脚浮空。
  status: extracted
- key: pin_type.4
  value: input
  evidence:
    page: 10
    box: [68.2, 177.2, 526.9, 193.2]
    text: SENSOR_VP | 4 | I | GPIO36, ADC1_CH0, RTC_GPIO0
  status: extracted
- key: pin_type.5
  value: input
  evidence:
    page: 10
    box: [68.2, 193.2, 526.9, 209.1]
    text: SENSOR_VN | 5 | I | GPIO39, ADC1_CH3, RTC_GPIO3
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 10
    box: [68.2, 209.1, 526.9, 225.1]
    text: IO34 | 6 | I | GPIO34, ADC1_CH6, RTC_GPIO4
  status: extracted
- key: pin_type.7
  value: input
  evidence:
    page: 10
    box: [68.2, 225.1, 526.9, 241]
    text: IO35 | 7 | I | GPIO35, ADC1_CH7, RTC_GPIO5
  status: extracted
- key: pin_type.8
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 241, 526.9, 272.5]
    text: IO32 | 8 | I/O | GPIO32, XTAL_32K_P (32.768 kHz 晶振输入), ADC1_CH4, TOUCH9, RTC…
  status: extracted
- key: pin_type.9
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 272.5, 526.9, 304]
    text: IO33 | 9 | I/O | GPIO33, XTAL_32K_N (32.768 kHz 晶振输出), ADC1_CH5, TOUCH8, RTC…
  status: extracted
- key: pin_type.10
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 304, 526.9, 319.9]
    text: IO25 | 10 | I/O | GPIO25, DAC_1, ADC2_CH8, RTC_GPIO6, EMAC_RXD0
  status: extracted
- key: pin_type.11
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 319.9, 526.9, 335.8]
    text: IO26 | 11 | I/O | GPIO26, DAC_2, ADC2_CH9, RTC_GPIO7, EMAC_RXD1
  status: extracted
- key: pin_type.12
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 335.8, 526.9, 351.8]
    text: IO27 | 12 | I/O | GPIO27, ADC2_CH7, TOUCH7, RTC_GPIO17, EMAC_RX_DV
  status: extracted
- key: pin_type.13
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 351.8, 526.9, 383.3]
    text: IO14 | 13 | I/O | GPIO14, ADC2_CH6, TOUCH6, RTC_GPIO16, MTMS, HSPICLK, HS2_CL…
  status: extracted
- key: pin_type.14
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 383.3, 526.9, 414.8]
    text: IO12 | 14 | I/O | GPIO12, ADC2_CH5, TOUCH5, RTC_GPIO15, MTDI, HSPIQ, HS2_DATA…
  status: extracted
- key: pin_type.15
  value: ground
  evidence:
    page: 10
    box: [68.2, 414.8, 526.9, 430.7]
    text: GND | 15 | P | 接地
  status: extracted
- key: pin_type.16
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 430.7, 526.9, 462.2]
    text: IO13 | 16 | I/O | GPIO13, ADC2_CH4, TOUCH4, RTC_GPIO14, MTCK, HSPID, HS2_DATA…
  status: extracted
- key: pin_type.17
  value: unconnected
  evidence:
    page: 10
    box: [68.2, 462.2, 526.9, 478.1]
    text: NC | 17 | - | 请见表格下方说明^2
  status: extracted
- key: pin_type.18
  value: unconnected
  evidence:
    page: 10
    box: [68.2, 478.1, 526.9, 494.1]
    text: NC | 18 | - | 请见表格下方说明^2
  status: extracted
- key: pin_type.19
  value: unconnected
  evidence:
    page: 10
    box: [68.2, 494.1, 526.9, 510]
    text: NC | 19 | - | 请见表格下方说明^2
  status: extracted
- key: pin_type.20
  value: unconnected
  evidence:
    page: 10
    box: [68.2, 510, 526.9, 525.9]
    text: NC | 20 | - | 请见表格下方说明^2
  status: extracted
- key: pin_type.21
  value: unconnected
  evidence:
    page: 10
    box: [68.2, 525.9, 526.9, 541.9]
    text: NC | 21 | - | 请见表格下方说明^2
  status: extracted
- key: pin_type.22
  value: unconnected
  evidence:
    page: 10
    box: [68.2, 541.9, 526.9, 557.8]
    text: NC | 22 | - | 请见表格下方说明^2
  status: extracted
- key: pin_type.23
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 557.8, 526.9, 589.3]
    text: IO15 | 23 | I/O | GPIO15, ADC2_CH3, TOUCH3, MTDO, HSPICS0, RTC_GPIO13, HS2_CM…
  status: extracted
- key: pin_type.24
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 589.3, 526.9, 620.8]
    text: IO2 | 24 | I/O | GPIO2, ADC2_CH2, TOUCH2, RTC_GPIO12, HSPIWP, HS2_DATA0, SD_…
  status: extracted
- key: pin_type.25
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 620.8, 526.9, 652.3]
    text: IO0 | 25 | I/O | GPIO0, ADC2_CH1, TOUCH1, RTC_GPIO11, CLK_OUT1, EMAC_TX_CLK
  status: extracted
- key: pin_type.26
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 652.3, 526.9, 683.7]
    text: IO4 | 26 | I/O | GPIO4, ADC2_CH0, TOUCH0, RTC_GPIO10, HSPIHD, HS2_DATA1, SD_…
  status: extracted
- key: pin_type.27
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 683.7, 526.9, 699.7]
    text: IO16 | 27 | I/O | GPIO16, HS1_DATA4, U2RXD, EMAC_CLK_OUT
  status: extracted
- key: pin_type.28
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 699.7, 526.9, 715.6]
    text: IO17 | 28 | I/O | GPIO17, HS1_DATA5, U2TXD, EMAC_CLK_OUT_180
  status: extracted
- key: pin_type.29
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 715.6, 526.9, 731.6]
    text: IO5 | 29 | I/O | GPIO5, VSPICS0, HS1_DATA6, EMAC_RX_CLK
  status: extracted
- key: pin_type.30
  value: bidirectional
  evidence:
    page: 10
    box: [68.2, 731.6, 526.9, 747.3]
    text: IO18 | 30 | I/O | GPIO18, VSPICLK, HS1_DATA7
  status: extracted
- key: pin_type.31
  value: bidirectional
  evidence:
    page: 11
    box: [68.2, 88.4, 526.9, 104.3]
    text: IO19 | 31 | I/O | GPIO19, VSPIQ, U0CTS, EMAC_TXD0
  status: extracted
- key: pin_type.32
  value: unconnected
  evidence:
    page: 11
    box: [68.2, 104.3, 526.9, 120.3]
    text: NC | 32 | - | -
  status: extracted
- key: pin_type.33
  value: bidirectional
  evidence:
    page: 11
    box: [68.2, 120.3, 526.9, 136.2]
    text: IO21 | 33 | I/O | GPIO21, VSPIHD, EMAC_TX_EN
  status: extracted
- key: pin_type.34
  value: bidirectional
  evidence:
    page: 11
    box: [68.2, 136.2, 526.9, 152.1]
    text: RXD0 | 34 | I/O | GPIO3, U0RXD, CLK_OUT2
  status: extracted
- key: pin_type.35
  value: bidirectional
  evidence:
    page: 11
    box: [68.2, 152.1, 526.9, 168.1]
    text: TXD0 | 35 | I/O | GPIO1, U0TXD, CLK_OUT3, EMAC_RXD2
  status: extracted
- key: pin_type.36
  value: bidirectional
  evidence:
    page: 11
    box: [68.2, 168.1, 526.9, 184]
    text: IO22 | 36 | I/O | GPIO22, VSPIWP, U0RTS, EMAC_TXD1
  status: extracted
- key: pin_type.37
  value: bidirectional
  evidence:
    page: 11
    box: [68.2, 184, 526.9, 200]
    text: IO23 | 37 | I/O | GPIO23, VSPID, HS1_STROBE
  status: extracted
- key: pin_type.38
  value: ground
  evidence:
    page: 11
    box: [68.2, 200, 526.9, 215.7]
    text: GND | 38 | P | 接地
  status: extracted
- key: pin_open.3
  value: forbidden
  evidence:
    page: 10
    box: [68.2, 130.2, 526.9, 177.2]
    text: EN | 3 | I | 高电平：芯片使能； 低电平：芯片关闭； 注意：不能让 EN 管脚浮空。
  status: extracted
- key: rating.supply
  min: -0.3
  max: 3.6
  unit: V
  evidence:
    page: 13
    box: [113.3, 220.9, 481.8, 236.8]
    text: VDD33 | 供电电压 | –0.3 | 3.6 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  conditions: 85 °C 版
  evidence:
    page: 13
    box: [248, 405, 430.2, 420.9]
    text: T | 工作环境温度 | 85 °C 版 | –40 | — | 85 | °C
  status: extracted
  alternatives:
  - min: -40
    max: 105
    unit: °C
    conditions: 105 °C 版
    evidence:
      page: 13
      box: [248, 420.9, 430.2, 436.3]
      text: T | 工作环境温度 | 105 °C 版 | –40 | — | 105 | °C
- key: rating.storage_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 13
    box: [113.3, 236.8, 481.8, 252.6]
    text: TSTORE | 存储温度 | –40 | 105 | °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 27
    box: [71.6, 228.2, 217.7, 238.8]
    text: 放电模式 (HBM)：±2000 V
  status: extracted
- key: electrical.supply
  min: 3
  typ: 3.3
  max: 3.6
  unit: V
  evidence:
    page: 13
    box: [132.6, 373.1, 462.4, 389.1]
    text: VDD33 | 电源管脚电压 | 3.0 | 3.3 | 3.6 | V
  status: extracted
- key: electrical.stated_supply
  min: 3
  max: 3.6
  unit: V
  evidence:
    page: 2
    box: [317.6, 400.5, 468.1, 411.1]
    text: 作电压/供电电压：3.0 ~ 3.6 V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  conditions: 85 °C 版
  evidence:
    page: 13
    box: [248, 405, 430.2, 420.9]
    text: T | 工作环境温度 | 85 °C 版 | –40 | — | 85 | °C
  status: extracted
  alternatives:
  - min: -40
    max: 105
    unit: °C
    conditions: 105 °C 版
    evidence:
      page: 13
      box: [248, 420.9, 430.2, 436.3]
      text: T | 工作环境温度 | 105 °C 版 | –40 | — | 105 | °C
- key: electrical.vih
  min: 0.75*VDD
  max: VDD+0.3
  unit: V
  evidence:
    page: 13
    box: [70.2, 547.9, 524.8, 563.9]
    text: VIH | 高电平输入电压 | 0.75 × VDD^1 | — | VDD^1+ 0.3 | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 0.25*VDD
  unit: V
  evidence:
    page: 13
    box: [70.2, 563.9, 524.8, 579.8]
    text: VIL | 低电平输入电压 | –0.3 | — | 0.25 × VDD^1 | V
  status: extracted
  alternatives:
  - min: -0.3
    max: 0.6
    unit: V
    evidence:
      page: 14
      box: [70.2, 260.9, 524.8, 276.7]
      text: VIL_nRST | CHIP_PU 关闭芯片的低电平输入电压 | — | — | 0.6 | V
    more_evidence:
    - page: 13
      box: [70.2, 563.9, 524.8, 579.8]
      text: VIL | 低电平输入电压 | –0.3 | — | 0.25 × VDD^1 | V
- key: electrical.voh
  min: 0.8*VDD
  unit: V
  evidence:
    page: 13
    box: [70.2, 611.7, 524.8, 627.6]
    text: VOH | 高电平输出电压 | 0.8 × VDD^1 | — | — | V
  status: extracted
- key: electrical.vol
  max: 0.1*VDD
  unit: V
  evidence:
    page: 13
    box: [70.2, 627.6, 524.8, 643.4]
    text: VOL | 低电平输出电压 | — | — | 0.1 × VDD^1 | V
  status: extracted
- key: electrical.input_current
  max: 0.05
  unit: µA
  evidence:
    page: 13
    box: [70.2, 579.8, 524.8, 595.7]
    text: IIH | 高电平输入电流 | — | — | 50 | nA
  status: extracted
- key: msl.level
  value: '3'
  evidence:
    page: 27
    box: [56.7, 147.4, 222.8, 158.1]
    text: 模组的潮湿敏感度等级 MSL 为 3 级
  status: extracted
- key: msl.floor_life
  max: 168
  unit: h
  evidence:
    page: 27
    box: [56.7, 168.9, 515.1, 179.6]
    text: 必须在 168 小时内使用完毕
  status: extracted
- key: reflow.peak
  max: 250
  unit: °C
  method: picture
  evidence:
    page: 27
    box: [392.2, 397.6, 459.5, 449.7]
    method: picture
    text: 峰值温度 235 ~ 250 ℃
  status: extracted
- key: reflow.time_at_peak
  min: 30
  max: 70
  unit: s
  method: picture
  evidence:
    page: 27
    box: [80.5, 687.2, 401.6, 695.8]
    method: picture
    text: ～ 250 ℃ 时间：ғ 30 ～ 70 s 冷却区 － 温度：ғ
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  method: picture
  evidence:
    page: 27
    box: [80.5, 687.2, 401.6, 695.8]
    method: picture
    text: 焊接区 － 温度：ғ > 217 ℃ 时间：ғ 60 ～ 90
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 90
  unit: s
  method: picture
  evidence:
    page: 27
    box: [80.5, 687.2, 401.6, 695.8]
    method: picture
    text: '> 217 ℃ 时间：ғ 60 ～ 90 s'
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  method: picture
  evidence:
    page: 27
    box: [80.1, 675.7, 266.3, 684.4]
    method: picture
    text: 恒温区－ 温度：ғ 150～ 200 ℃ 时间：ғ 60～ 120 s
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  method: picture
  evidence:
    page: 27
    box: [80.1, 675.7, 266.3, 684.4]
    method: picture
    text: 200 ℃ 时间：ғ 60～ 120 s
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  method: picture
  evidence:
    page: 27
    box: [80.1, 664.1, 321.1, 672.7]
    method: picture
    text: s 升温斜率：ғ 1 ～ 3 ℃/s 预热恒温区－ 温度
  status: extracted
- key: reflow.ramp_down
  max: 5
  unit: °C/s
  method: picture
  evidence:
    page: 27
    box: [80.1, 698.8, 285.6, 707.4]
    method: picture
    text: ℃ 降温斜率� -1 ～ -5 ℃/s 焊料 － 锡银铜合
  status: extracted
- key: reflow.passes
  max: 1
  evidence:
    page: 27
    box: [56.7, 352, 176.2, 362.6]
    text: 建议模组只过一次回流焊
  status: extracted
findings:
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “产品应储存在 < 40 °C/90%RH 的非冷凝” (page 27).'
  places:
  - page: 27
    box: [56.7, 125.9, 403.8, 136.6]
    text: 产品应储存在 < 40 °C/90%RH 的非冷凝
...
