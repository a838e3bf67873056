//! The Linux target's code, run with no kernel: boot.s jumps here, and port 0xE9 is the console.
#![no_std]
#![no_main]

use cases::Instructions;
use core::arch::{asm, global_asm};
use core::fmt::Write;

// What libc would supply.
global_asm!(
    ".section .entry, \"ax\"", ".global _start, memcpy, memmove, memset, memcmp, bcmp, rust_eh_personality",
    "_start: jmp {main}",
    "memmove: cmp rdi, rsi; jbe memcpy; mov rax, rdi; mov rcx, rdx",
    "lea rdi, [rdi + rdx - 1]; lea rsi, [rsi + rdx - 1]; std; rep movsb; cld; ret",
    "memcpy: mov rax, rdi; mov rcx, rdx; rep movsb; ret",
    "memset: mov r8, rdi; mov eax, esi; mov rcx, rdx; rep stosb; mov rax, r8; ret",
    "memcmp: bcmp: xchg rdi, rsi; xor eax, eax; mov rcx, rdx; repe cmpsb; seta al; sbb eax, 0; ret",
    "rust_eh_personality: ud2",
    main = sym main,
);

fn send(port: u16, text: &str) {
    text.bytes().for_each(|byte| unsafe { asm!("out dx, al", in("dx") port, in("al") byte) });
}

struct Console;
impl Write for Console {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        Ok(send(0xe9, text))
    }
}

fn shut_down() -> ! {
    send(0x8900, "Shutdown");
    loop {}
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    _ = writeln!(Console, "{info}");
    shut_down()
}

extern "C" fn main() -> ! {
    // `run` leaves the bits of the allowed sets in the boot sector.
    let bits = unsafe { (0x7dfd as *const u8).read_volatile() };
    let (mut allowed, mut count) = (Instructions::ALL, 0);
    for set in Instructions::ALL.into_iter().filter(|&set| bits & set as u8 != 0) {
        (allowed[count], count) = (set, count + 1);
    }
    Instructions::limit_to(&allowed[..count]);
    _ = writeln!(Console, "\nIFMA in use: {}", Instructions::Ifma.in_use());
    cases::values::report(&mut Console);
    shut_down()
}
