partproof_record: 1
mpn: XT30PW
revision: V1.2
source: {name: xt30pw.pdf, sha256: 2731ce164897e31397dbd21f40ecd885d57783b724904827db56504190b7855d}
parameters:
- key: revision
  value: V1.2
  evidence:
    page: 1
    box: [442.3, 80.8, 500, 92.1]
    text: 版本号:V1.2
  status: extracted
- key: category
  value: connector
  evidence:
    page: 1
    box: [298.4, 368.4, 396.2, 406.7]
    text: 接触电阻 CR
  status: extracted
- key: rating.operating_temp
  min: -20
  max: 120
  unit: °C
  evidence:
    page: 1
    box: [84.5, 580.1, 510.7, 611.6]
    text: 安规认证 CERTIFICATION | CE/UL | 工作温度 TEMPERATURE | .-20℃ to 120℃
  status: extracted
- key: electrical.operating_temp
  min: -20
  max: 120
  unit: °C
  evidence:
    page: 1
    box: [84.5, 580.1, 510.7, 611.6]
    text: 安规认证 CERTIFICATION | CE/UL | 工作温度 TEMPERATURE | .-20℃ to 120℃
  status: extracted
findings:
- {rule: sheet.missing, subject: mpn, verdict: warn, message: The sheet gives no part number.}
...
