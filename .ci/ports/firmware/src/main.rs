//! Firmware for qemu's Cortex-M and RISC-V boards, with no `std`, allocator or runtime crate.
//! `--cfg program="…"` chooses `values`, `traces`, `pairing` or one case.
#![no_std]
#![no_main]
#![allow(unused, reason = "each program uses a part")]

use cases::steps::*;
use core::arch::{asm, global_asm};
use core::hint::black_box;

#[cfg(target_arch = "arm")]
mod cpu {
    use super::*;
    global_asm!(".section .vectors, \"a\"", ".word stack_top, reset, fault, fault");

    #[unsafe(no_mangle)]
    extern "C" fn reset() -> ! {
        // The FPU on; SysTick counts down on the CPU's clock.
        for (register, value) in [(0xe000_ed88_usize, 0xf0_0000), (0xe000_e014, 0xff_ffff), (0xe000_e010, 5)] {
            unsafe { (register as *mut u32).write_volatile(value) };
        }
        main()
    }
    #[unsafe(no_mangle)]
    extern "C" fn fault() -> ! {
        exit(false)
    }
    pub fn semihost(call: usize, argument: usize) {
        unsafe { asm!("bkpt 0xab", inout("r0") call => _, in("r1") argument) };
    }
    #[inline(always)]
    pub fn stack_pointer() -> *mut u32 {
        let pointer;
        unsafe { asm!("mov {}, sp", out(reg) pointer) };
        pointer
    }
    /// With `-icount shift=0` an instruction takes 1 ns, and the clock has 25 MHz.
    pub fn instructions() -> u32 {
        40 * (0xff_ffff - unsafe { (0xe000_e018 as *const u32).read_volatile() })
    }
}

#[cfg(target_arch = "riscv32")]
mod cpu {
    use super::*;
    global_asm!(".section .vectors, \"ax\"", ".global reset", "reset: la sp, stack_top", "tail {}", sym main);

    #[inline(never)]
    pub fn semihost(call: usize, argument: usize) {
        unsafe {
            asm!(".balign 16", ".option push", ".option norvc", "slli x0, x0, 31", "ebreak", "srai x0, x0, 7",
                 ".option pop", inout("a0") call => _, in("a1") argument)
        };
    }
    #[inline(always)]
    pub fn stack_pointer() -> *mut u32 {
        let pointer;
        unsafe { asm!("mv {}, sp", out(reg) pointer) };
        pointer
    }
    pub fn instructions() -> u32 {
        let count;
        unsafe { asm!("csrr {}, minstret", out(reg) count) };
        count
    }
}

fn exit(success: bool) -> ! {
    cpu::semihost(0x18, if success { 0x20026 } else { 0x20023 });
    loop {}
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(false)
}

fn print(text: &[u8]) {
    text.iter().for_each(|byte| cpu::semihost(3, byte as *const u8 as usize));
}

fn print_number(label: &str, number: u32) {
    print(label.as_bytes());
    print(&number.to_be_bytes().map(hex).as_flattened());
}

fn hex(byte: u8) -> [u8; 2] {
    [byte >> 4, byte & 15].map(|digit| b"0123456789abcdef"[digit as usize])
}

/// `traces.mjs` cuts the trace at each call of this.
#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn trace_mark() {
    unsafe { asm!("nop") };
}

macro_rules! programs {
    ($($case:ident $name:literal)*) => {$(
        #[cfg(program = $name)]
        #[inline(never)]
        fn step(secret: &[u8; 32]) -> impl AsRef<[u8]> + use<> {
            $case::step(secret)
        }
    )*};
}
programs!(Quasi127 "quasi127" Ristretto255 "ristretto255" PeerDalek "peer-dalek" P256 "p256" PeerP256 "peer-p256");

/// Prints the bytes, peak stack and instructions of some work.
#[inline(always)]
fn measure<R: AsRef<[u8]>>(work: impl FnOnce() -> R) {
    const PAINT: u32 = 0xdead_beef;
    const WORDS: usize = 16 * 1024;
    let top = cpu::stack_pointer();
    (16..WORDS).for_each(|i| unsafe { top.sub(i).write_volatile(PAINT) });
    let start = cpu::instructions();
    let bytes = work();
    black_box(&bytes);
    let count = cpu::instructions().checked_sub(start).expect("the counter did not wrap");
    let used = (16..WORDS).rfind(|&i| unsafe { top.sub(i).read_volatile() } != PAINT).unwrap_or(0);
    bytes.as_ref().iter().for_each(|&byte| print(&hex(byte)));
    print_number(" 0x", 4 * used as u32);
    print_number(" 0x", count);
    print(b"\n");
}

fn secret(seed: u8) -> [u8; 32] {
    core::array::from_fn(|i| seed.wrapping_mul(151).wrapping_add(i as u8).wrapping_mul(2 * seed + 77))
}

/// Measures a step, on its first and second call.
#[cfg(not(any(program = "values", program = "traces", program = "pairing")))]
#[inline(never)]
extern "C" fn main() -> ! {
    for seed in 0..2 {
        let secret = secret(seed);
        measure(|| step(black_box(&secret)));
    }
    exit(true)
}

/// Measures a pairing with its bytes, and then a decapsulation. Their inputs are made beforehand.
#[cfg(program = "pairing")]
#[inline(never)]
extern "C" fn main() -> ! {
    use cases::pairings::{arguments, decapsulate, delivery, pair};
    let (a, b) = arguments::<cases::Bls12381>(&secret(0));
    measure(|| pair::<cases::Bls12381>(black_box(&a), black_box(&b)));
    let (key, ciphertext, _) = delivery::<cases::Bls12381>(&secret(0));
    measure(|| decapsulate(black_box(&key), black_box(&ciphertext)));
    exit(true)
}

#[cfg(any(program = "values", program = "traces"))]
#[inline(never)]
extern "C" fn main() -> ! {
    struct Host;
    impl core::fmt::Write for Host {
        fn write_str(&mut self, text: &str) -> core::fmt::Result {
            Ok(print(text.as_bytes()))
        }
    }
    #[cfg(program = "values")]
    cases::values::report(&mut Host);
    #[cfg(program = "traces")]
    cases::traces::run(&mut Host, trace_mark);
    exit(true)
}
