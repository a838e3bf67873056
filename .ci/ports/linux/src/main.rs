//! On libc alone, so that only `core` has to be built for the target.
#![no_std]
#![no_main]

#[link(name = "c")]
unsafe extern "C" {
    safe fn putchar(byte: i32) -> i32;
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}

#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

/// `traces.mjs` cuts the trace at each call of this.
#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn trace_mark() {
    core::hint::black_box(());
}

struct Output;
impl core::fmt::Write for Output {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        Ok(text.bytes().for_each(|byte| _ = putchar(byte.into())))
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    #[cfg(program = "values")]
    cases::values::report(&mut Output);
    #[cfg(program = "traces")]
    cases::traces::run(&mut Output, trace_mark);
    0
}
