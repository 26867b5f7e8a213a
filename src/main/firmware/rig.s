; The bench rig, for an ATmega328P at 16 MHz: takes a program from the serial port, plays it on D6,
; and answers with what came back on D5 or D8. docs/rig.md has the protocol.
; It is plain assembly, so every assembler gives the same bytes. Interrupts stay off.

        .equ VERSION, 1

; I/O addresses, for in and out
        .equ PORTB, 0x05
        .equ DDRD, 0x0a
        .equ PORTD, 0x0b
        .equ TIFR1, 0x16
        .equ SPL, 0x3d
        .equ SPH, 0x3e
; Memory addresses, for lds and sts
        .equ TCCR1A, 0x80
        .equ TCCR1B, 0x81
        .equ TCNT1, 0x84
        .equ ICR1, 0x86
        .equ UCSR0A, 0xc0
        .equ UCSR0B, 0xc1
        .equ UCSR0C, 0xc2
        .equ UBRR0, 0xc4
        .equ UDR0, 0xc6
        .equ PROGRAM, 0x100
        .equ RAMEND, 0x8ff
; Bit numbers
        .equ TOV1, 0
        .equ ICF1, 5
        .equ UDRE0, 5
        .equ RXC0, 7

        .equ CAPACITY, 2016             ; leaves the checksum and the stack 32 bytes
        .equ IDLE_CYCLES, 40000

        .equ REQUEST, 0xa5
        .equ REPLY, 0x5a
        .equ DONE, 0
        .equ NO_EDGE, 1
        .equ BAD_CHECKSUM, 2
        .equ CUT_SHORT, 3
        .equ REFUSED, 4
        .equ OVERFLOW, 5

; r1 zero   r2, r3 PORTD with D6 low, high   r4 sequence   r16 the byte in hand   r17 command
; r18 status   r19 scratch   r21:r20 checksum   r25:r24 length, repeats, value   Y delay

        .text
start:  cli
        clr r1
        ldi r16, hi8(RAMEND)
        out SPH, r16
        ldi r16, lo8(RAMEND)
        out SPL, r16
        clr r2
        ldi r16, 1 << 6
        mov r3, r16
        out PORTD, r2
        out DDRD, r3
        sbi PORTB, 0                    ; pulls D8 up, and D5 with it, so a loose wire counts nothing
        sts TCCR1A, r1
        sts UCSR0A, r1                  ; a bootloader may leave double speed on
        sts UBRR0 + 1, r1
        ldi r16, 1                      ; 500,000 baud
        sts UBRR0, r16
        ldi r16, 0x06                   ; 8N1
        sts UCSR0C, r16
        ldi r16, 0x18                   ; receiver and transmitter on
        sts UCSR0B, r16
        rcall idle

listen: rcall receive
        brts listen
        cpi r16, REQUEST
        brne listen
        ser r20
        ser r21
        ldi r18, CUT_SHORT
        rcall receive
        brts listen
        mov r4, r16
        rcall receive
        brts fail
        mov r17, r16
        rcall receive
        brts fail
        mov r24, r16
        rcall receive
        brts fail
        mov r25, r16
        ldi r16, hi8(CAPACITY + 1)
        cpi r24, lo8(CAPACITY + 1)
        cpc r25, r16
        brsh refuse
        adiw r24, 2                     ; with its own two bytes, the checksum comes to zero
        ldi r26, lo8(PROGRAM)
        ldi r27, hi8(PROGRAM)
1:      rcall receive
        brts fail
        st X+, r16
        sbiw r24, 1
        brne 1b
        ldi r18, BAD_CHECKSUM
        or r20, r21
        brne drain
        sbiw r26, 2
        ldi r16, STOP
        st X, r16

        ldi r18, DONE
        ldi r24, VERSION                ; r25 is zero
        cpi r17, 'H'
        breq answer
        ldi r16, 0x07                   ; timer 1 counts rising edges on D5
        cpi r17, 'C'
        breq run
        ldi r16, 0x41                   ; it counts cycles, and notes the last rising edge on D8
        cpi r17, 'R'
        breq run
        ldi r16, 0x01                   ; or the last falling edge
        cpi r17, 'F'
        breq run
refuse: ldi r18, REFUSED
drain:  rcall receive                   ; the rest of a bad request must not start a new one
        brtc drain
fail:   clr r24
        clr r25
        rjmp answer

run:    sts TCCR1B, r16
        sts TCNT1 + 1, r1
        sts TCNT1, r1
        ldi r16, 1 << ICF1 | 1 << TOV1
        out TIFR1, r16
        rcall play
        rcall idle                      ; the last bit leaves a long strip, and the strip resets
        in r16, TIFR1
        cpi r17, 'C'
        brne 1f
        lds r24, TCNT1
        lds r25, TCNT1 + 1
        sbrc r16, TOV1
        ldi r18, OVERFLOW
        rjmp answer
1:      lds r24, ICR1
        lds r25, ICR1 + 1
        sbrs r16, ICF1
        ldi r18, NO_EDGE

answer: ldi r16, REPLY
        rcall send
        ser r20
        ser r21
        mov r16, r4
        rcall send
        mov r16, r18
        rcall send
        mov r16, r24
        rcall send
        mov r16, r25
        rcall send
        movw r24, r20
        mov r16, r25
        rcall send
        mov r16, r24
        rcall send
        rjmp listen

idle:   out PORTD, r2
        ldi r28, lo8(IDLE_CYCLES / 4)
        ldi r29, hi8(IDLE_CYCLES / 4)
1:      sbiw r28, 1
        brne 1b
        ret

; Gives a byte in r16, or sets T after 65,536 rounds of 12 cycles, which is 49 ms.
receive:
        clt
        clr r28
        clr r29
1:      lds r16, UCSR0A
        sbrc r16, RXC0
        rjmp 2f
        rjmp .
        rjmp .
        sbiw r28, 1
        brne 1b
        set
        ret
2:      lds r16, UDR0
        rjmp checksum

send:   lds r19, UCSR0A
        sbrs r19, UDRE0
        rjmp send
        sts UDR0, r16
; Adds r16 to the CRC-16/CCITT-FALSE in under 90 cycles. A byte arrives every 320.
checksum:
        eor r21, r16
        ldi r28, 0x21
        ldi r29, 0x10
        ldi r19, 8
1:      lsl r20
        rol r21
        brcc 2f
        eor r20, r28
        eor r21, r29
2:      dec r19
        brne 1b
        ret

        .include "player.s"
