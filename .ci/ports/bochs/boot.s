# A boot sector: long mode with 1 GiB mapped, the AVX-512 state on, and the image loaded and run at 4 MiB.
        .intel_syntax noprefix
        .code16
        cli
        cld
        xor ax, ax
        mov ds, ax
        mov es, ax
        mov al, 2                       # the A20 line
        out 0x92, al
        mov di, 0x1000                  # page tables at 0x1000, 0x2000 and 0x3000
        mov cx, 0x3000
        xor al, al
        rep stosb
        mov word ptr [0x1000], 0x2003
        mov word ptr [0x2000], 0x3003
        mov di, 0x3000
        mov eax, 0x83
1:      mov [di], eax
        add eax, 0x200000
        add di, 8
        cmp di, 0x4000
        jne 1b
        mov eax, 0x1000
        mov cr3, eax
        mov eax, 0x40620                # PAE, OSFXSR, OSXMMEXCPT, OSXSAVE
        mov cr4, eax
        mov ecx, 0xc0000080             # EFER.LME
        rdmsr
        or ax, 0x100
        wrmsr
        lgdt [descriptor]
        mov eax, 0x80000023
        mov cr0, eax
        ljmp 8, offset long_mode

        .code64
long_mode:
        xor ecx, ecx
        xor edx, edx
        mov eax, 0xe7                   # x87, SSE, AVX and the three parts of AVX-512
        xsetbv
        mov esp, 0x3000000
        mov edi, 0x400000               # 16 MiB from the disk's second sector on, by ATA PIO
        mov ebx, 0xe0000001
2:      mov dx, 0x1f2
        mov al, 1
        out dx, al
        mov eax, ebx
3:      inc dx
        out dx, al
        shr eax, 8
        cmp dx, 0x1f6
        jne 3b
        inc dx
        mov al, 0x20
        out dx, al
4:      in al, dx
        and al, 0x88
        cmp al, 8
        jne 4b
        mov dx, 0x1f0
        mov ecx, 256
        rep insw
        inc ebx
        cmp edi, 0x1400000
        jne 2b
        mov eax, 0x400000
        call rax

table:  .quad 0, 0x00209a0000000000
descriptor:
        .word 15
        .long table
        .org 509
        .byte SETS
        .word 0xaa55
