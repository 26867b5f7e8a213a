partproof_record: 1
mpn: CL05B103KP5NNNC
revision: '1'
source: {name: cl05b103kp5nnnc.pdf, sha256: 9335663ac20df1daa0be27b20ea5cb6e8d195e6674c6f5be417a719ab6a57642}
parameters:
- key: category
  value: capacitor
  evidence:
    page: 1
    box: [32.6, 152.4, 218.6, 163.3]
    text: Ceramic Capacitor
  status: extracted
- key: package.name
  value: '0402'
  evidence:
    page: 1
    box: [137, 255.8, 215.2, 266.2]
    text: 0402 (inch code)
  status: extracted
- key: package.pins
  value: '2'
  evidence:
    page: 1
    box: [137, 255.8, 215.2, 266.2]
    text: 0402 (inch code)
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 2
    box: [52.1, 638.3, 316, 648.6]
    text: 'Temperature : 260+0/-5℃, 10sec. Max )'
  status: extracted
- key: reflow.time_at_peak
  max: 10
  unit: s
  evidence:
    page: 2
    box: [52.1, 638.3, 316, 648.6]
    text: ': 260+0/-5℃, 10sec. Max )'
  status: extracted
findings:
- {rule: sheet.missing, subject: mpn, verdict: warn, message: The sheet gives no part number.}
...
