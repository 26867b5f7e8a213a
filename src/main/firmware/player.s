; Plays a program to the cycle. Each operation is a word address in one 256-word page, and an entry
; further up a run of OUTs holds the level for longer. PulseProgram.java has the same addresses.

        .equ PAGE, 0x200
        .equ STOP, 184

        .macro at operation
        .org PAGE + 2 * \operation
        .endm

        .macro hold level, cycles
        .rept \cycles
        out PORTD, \level
        .endr
        .endm

        .macro next                     ; 4 cycles
        ld r30, X+
        ijmp
        .endm

        .macro long level               ; takes n; 4n + 8 to 4n + 11 cycles
        hold \level, 4
        ld r28, X+
        ld r29, X+
1:      sbiw r28, 1
        brne 1b
        next
        .endm

play:   ldi r26, lo8(PROGRAM)
        ldi r27, hi8(PROGRAM)
        ldi r31, hi8(PAGE / 2)
        ld r24, X+
        ld r25, X+
        next

        at 0                            ; high for 44 to 5 cycles
        hold r3, 40
        next

        at 42                           ; low for 44 to 5 cycles
        hold r2, 40
        next

        at 84
        long r3

        at 94
        long r2

; A high of 4 to 1 cycles is over before the next fetch, so it comes with a low of 5 to 9.
        .irp low, 5, 6, 7, 8, 9
        at (104+12*(\low-5))
        hold r3, 4
        hold r2, (\low-4)
        next
        .endr

; Low for 19 to 15 cycles, then back by the distance that follows. There is no time to load a count
; before a burst, so each repeat ends by loading the next one's, and the program opens with the first.
        at 164
        hold r2, 5
        sbiw r24, 1
        breq 1f
        ld r0, X
        sub r26, r0
        sbc r27, r1
        nop
        nop
        nop
        next
1:      adiw r26, 1
        ld r24, X+
        ld r25, X+
        next

        at STOP
        .rept 256 - STOP
        ret
        .endr
